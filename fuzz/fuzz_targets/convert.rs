//! Any bytes as a model, converted by the built-in rules.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stepmap::fuzzing::convert(bytes));

libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, room: usize, seed: u32| {
    stepmap_fuzz::mutate(bytes, size, room, seed, stepmap::fuzzing::damage_values)
});
