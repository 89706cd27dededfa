//! Any bytes as a schema or a dictionary.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| stepmap::fuzzing::read_express(bytes));
