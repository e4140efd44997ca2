//! The command line that repeats a verdict.

use serde::{Deserialize, Serialize};

/// Not the usual folder, where it would replace the report that is being read.
const FOLDER: &str = "reports/latest/repeat";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Command {
    /// After the program's name, and not quoted.
    arguments: Vec<String>,
    /// Whether a test's id narrows it to that test.
    takes_id: bool,
}

impl Command {
    /// `isitest run` with these options, each written as `--flag` or `--flag any value`.
    pub fn run(options: impl IntoIterator<Item = String>) -> Self {
        let mut arguments = vec!["run".to_owned()];
        for option in options {
            match option.split_once(' ') {
                Some((flag, value)) if value.starts_with('-') => arguments.push(format!("{flag}={value}")),
                Some((flag, value)) => arguments.extend([flag.to_owned(), value.to_owned()]),
                None => arguments.push(option),
            }
        }
        arguments.extend(["--report".to_owned(), FOLDER.to_owned()]);
        Self { arguments, takes_id: true }
    }

    /// This process's own, less its `--report`. `None` if it reads standard input, which cannot be repeated.
    pub fn as_typed() -> Option<Self> {
        let mut typed = std::env::args_os().skip(1);
        let mut arguments = Vec::new();
        while let Some(argument) = typed.next() {
            match argument.into_string().ok()? {
                input if input == "-" => return None,
                flag if flag == "--report" => drop(typed.next()),
                joined if joined.starts_with("--report=") => {}
                argument => arguments.push(argument),
            }
        }
        Some(Self { arguments, takes_id: false })
    }

    /// Quoted for a POSIX shell.
    pub(super) fn repeating(&self, id: &str) -> Option<String> {
        let mut words: Vec<_> = self.arguments.iter().map(String::as_str).collect();
        match self.takes_id {
            true if id.starts_with('-') || words.is_empty() => words.extend(["--", id]),
            true => words.insert(1, id),
            false => {}
        }
        Some(format!("isitest {}", shlex::try_join(words).ok()?))
    }
}
