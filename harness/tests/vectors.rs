//! Each built-in vector as tests of its own: decoded, encoded, and through JSON.

fn main() -> std::process::ExitCode {
    libtest_mimic::run(&libtest_mimic::Arguments::from_args(), isitest::vector_trials()).exit_code()
}
