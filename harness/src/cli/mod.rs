//! The command line: a file for each subcommand.

mod check;
mod completions;
mod coverage;
mod decode;
mod diff;
mod dissector;
mod encode;
mod explore;
mod init;
mod lint;
mod list;
mod mutate;
mod plan;
mod probe;
mod report;
mod run;
mod show;
mod swmi;

use std::fs;
use std::path::Path;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::source::{Problems, complain, printable};
use crate::suite::Profile;

/// How a command that did its job ended. A [`Problems`] is exit status 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Well = 0,
    /// A failure, a difference or an error finding.
    Failed = 1,
    /// The command has already said why it could not do its job.
    Unable = 2,
    Inconclusive = 3,
}

pub(crate) type Ending = Result<Status, Problems>;

const EXIT_STATUSES: &str = "Exit status: 0 all well; 1 a failure, a difference or an error finding; \
    2 isitest could not do its job; 3 no failure, but something inconclusive.";

/// Conformance tester for the TETRA Inter-System Interface (ISI)
#[derive(Parser)]
#[command(name = "isitest", version, after_help = EXIT_STATUSES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run test purposes against a SwMI and report the verdicts
    Run(Box<run::Args>),
    /// Walk calls at random through lawful stimuli, and shrink a breach to a short purpose
    Explore(Box<explore::Args>),
    /// Check the link to a SwMI, and its profile, before a run
    Probe(probe::Args),
    /// Say what a profile leaves untested, and what to provision next
    Plan(plan::Args),
    /// List test purposes
    List(list::Args),
    /// Explain a purpose, a PDU, a requirement, an act or an item of the profile
    Show(show::Args),
    /// Show the ISI PDUs in a capture or in hex
    Decode(decode::Args),
    /// Turn field values into an APDU in hex
    Encode(encode::Args),
    /// Judge the ISI traffic in a capture
    Check(check::Args),
    /// Compare a capture with another, or with an expected trace
    Diff(diff::Args),
    /// Run the reference SwMI as a process of its own
    Swmi(swmi::Args),
    /// Write a profile, a sample purpose, a sample upper tester and editor schemas
    Init(init::Args),
    /// Check suites, vectors, layouts and profiles
    Lint(lint::Args),
    /// Show which purposes check each requirement
    Coverage(coverage::Args),
    /// Prove the suites against faulty and unusual versions of the reference SwMI
    Mutate(mutate::Args),
    /// Write a Wireshark plug-in for ISI PDUs
    Dissector(dissector::Args),
    /// Merge or compare stored results
    Report(report::Args),
    /// Print shell completions
    Completions(completions::Args),
}

/// Runs the `isitest` command with this process's arguments.
pub fn main() -> ExitCode {
    let ending = match Cli::parse().command {
        Command::Run(args) => run::run(*args),
        Command::Explore(args) => explore::run(*args),
        Command::Probe(args) => probe::run(args),
        Command::Plan(args) => plan::run(args),
        Command::List(args) => list::run(args),
        Command::Show(args) => show::run(args),
        Command::Decode(args) => decode::run(args),
        Command::Encode(args) => encode::run(args),
        Command::Check(args) => check::run(args),
        Command::Diff(args) => diff::run(args),
        Command::Swmi(args) => swmi::run(args),
        Command::Init(args) => init::run(args),
        Command::Lint(args) => lint::run(args),
        Command::Coverage(args) => coverage::run(args),
        Command::Mutate(args) => mutate::run(args),
        Command::Dissector(args) => dissector::run(args),
        Command::Report(args) => report::run(args),
        Command::Completions(args) => completions::run(args),
    };
    let status = ending.unwrap_or_else(|problems| {
        complain(problems);
        Status::Unable
    });
    ExitCode::from(status as u8)
}

fn warn(profile: &Profile) {
    profile.warnings.iter().for_each(|warning| complain(format!("warning: {}", printable(warning))));
}

/// Writes a file that an option names, and makes its folder.
fn write_file(path: &Path, text: &str) -> Result<(), crate::source::Problem> {
    let written = path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, text));
    written.map_err(|error| crate::source::Problem::new(format!("cannot write {}: {error}", path.display())))
}

/// Writes to standard output, with colour only where it is wanted. A closed pipe (`| head`) is no
/// error, so that the exit status still tells the verdict.
pub(crate) fn print(text: &str) -> Result<(), crate::source::Problem> {
    use std::io::{ErrorKind, Write};
    match anstream::stdout().lock().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(crate::source::Problem::new(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}
