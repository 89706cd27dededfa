//! Any bytes as a rule file, loaded and run.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stepmap::fuzzing::load_rules(bytes));

libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, room: usize, seed: u32| {
    stepmap_fuzz::mutate(bytes, size, room, seed, stepmap::fuzzing::damage_lines)
});
