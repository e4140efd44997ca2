//! Holds this build to what release 1 wrote and read: the files in `harness/tests/release1`.
//!
//! Anything may be added and any sentence reworded, so these tests compare names, types and values, never prose.

mod files;
mod json;
mod upper_tester;

use std::collections::HashSet;
use std::process::ExitCode;

use crate::support::{Lab, Ran, project};

// The library's public items.
const _: [fn() -> ExitCode; 2] = [isitest::main, isitest::test_purposes];
const _: fn() -> Vec<libtest_mimic::Trial> = isitest::vector_trials;

/// A lab that holds the samples.
fn lab() -> Lab {
    let lab = Lab::new();
    for sample in std::fs::read_dir(project("harness/tests/release1")).unwrap().map(Result::unwrap) {
        lab.write(sample.file_name().to_str().unwrap(), std::fs::read(sample.path()).unwrap());
    }
    lab
}

fn isitest(lab: &Lab, line: &str) -> Ran {
    lab.isitest(&line.split_whitespace().collect::<Vec<_>>())
}

/// That each line of the sample is a word that `command` prints.
#[track_caller]
fn assert_lists(command: &str, sample: &str) {
    let lab = lab();
    let (listed, names) = (isitest(&lab, command).exits(0).stdout, lab.read(sample));
    let listed: HashSet<_> = listed.split_whitespace().collect();
    let lost: Vec<_> = names.lines().filter(|name| !listed.contains(name)).collect();
    assert!(lost.is_empty(), "`isitest {command}` has lost {lost:?}");
}

#[test]
fn every_command_takes_its_flags() {
    let lab = lab();
    for line in lab.read("flags.txt").lines() {
        // Arguments are read in order, so help comes only if all before it were understood.
        let ran = isitest(&lab, &format!("{line} --help"));
        assert_eq!(ran.status, 0, "isitest {line}\n{}", ran.stderr);
    }
}

#[test]
fn every_fault_and_personality_keeps_its_name() {
    assert_lists("swmi --list", "variants.txt");
}

#[test]
fn every_purpose_keeps_its_id() {
    assert_lists("list", "purposes.txt");
}

#[test]
fn commands_keep_their_exit_statuses() {
    let lab = lab();
    for (status, line) in lab.read("statuses.txt").lines().map(|line| line.split_once(' ').unwrap()) {
        let ran = isitest(&lab, line);
        assert_eq!(ran.status.to_string(), status, "isitest {line}\n{}{}", ran.stdout, ran.stderr);
    }
}
