//! Each test purpose as a test. `ISITEST_IUT` may name a profile.

fn main() -> std::process::ExitCode {
    isitest::test_purposes()
}
