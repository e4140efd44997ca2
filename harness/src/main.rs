fn main() -> std::process::ExitCode {
    isitest::main()
}
