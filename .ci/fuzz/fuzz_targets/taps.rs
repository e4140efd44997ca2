#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| isitest::fuzzing::taps(data));
