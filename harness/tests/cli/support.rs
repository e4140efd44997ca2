//! What the end-to-end tests share.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

/// A scratch folder in which `isitest` runs.
pub struct Lab(tempfile::TempDir);

pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Lab {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// The tests in the results of a report folder.
    pub fn tests(&self, folder: &str) -> Vec<Value> {
        serde_json::from_value(self.json(&format!("{folder}/results.json"))["tests"].take()).unwrap()
    }

    /// Each one's verdict and reason, by its id.
    pub fn verdicts(&self, folder: &str) -> BTreeMap<String, (String, String)> {
        let text = |test: &Value, key: &str| test[key].as_str().unwrap().to_owned();
        let verdict = |test: &Value| (text(test, "id"), (text(test, "verdict"), text(test, "reason")));
        self.tests(folder).iter().map(verdict).collect()
    }

    /// A command that runs in this folder.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env_remove("CLICOLOR_FORCE").stdin(Stdio::null());
        command
    }

    pub fn isitest(&self, args: &[&str]) -> Ran {
        self.isitest_with_input(args, b"")
    }

    pub fn isitest_with_input(&self, args: &[&str], input: &[u8]) -> Ran {
        let mut command = self.command(ISITEST);
        command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            // The command may rightly stop reading early.
            scope.spawn(move || stdin.write_all(input).ok());
            child.wait_with_output().unwrap()
        });
        Ran {
            status: output.status.code().expect("isitest was killed"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that either output holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text) || self.stderr.contains(text),
            "no `{text}` in:\n{}{}",
            self.stdout,
            self.stderr
        );
        self
    }

    pub fn json_lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub const ISITEST: &str = env!("CARGO_BIN_EXE_isitest");

/// A file of this project.
pub fn project(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

/// Says aloud that a test is skipped: past the test runner's capture of `eprintln!`.
fn announce_skip(reason: &str) {
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    std::io::stderr().write_all(format!("SKIPPED {test}: {reason}\n").as_bytes()).unwrap();
}

/// Whether an outside tool is there. `.ci/run` forbids its absence.
pub fn have(tool: &str, present: bool) -> bool {
    if !present {
        assert!(std::env::var_os("ISITEST_REQUIRE_TOOLS").is_none(), "{tool} is not installed");
        announce_skip(&format!("{tool} is not installed"));
    }
    present
}

pub fn have_program(program: &str) -> bool {
    let folders = std::env::var_os("PATH").unwrap_or_default();
    have(program, std::env::split_paths(&folders).any(|folder| folder.join(program).is_file()))
}

/// A file of the outside material, which is not part of the project.
pub fn interop(name: &str) -> Option<PathBuf> {
    let path = Path::new(&project("../shared/interop")).join(name);
    if !path.exists() {
        announce_skip("../shared/interop is absent");
    }
    path.exists().then_some(path)
}
