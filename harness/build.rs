//! The binary embeds these folders, so a file added to one must rebuild it.

fn main() {
    for folder in ["harness/layouts", "suites", "vectors", "reports/templates"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
