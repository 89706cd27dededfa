//! Any bytes as an exchange file.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stepmap::fuzzing::read_step(bytes));
