//! What the monitor alone finds in recordings.

use std::collections::BTreeSet;

use super::sheet::{Sheet, percent};
use crate::proof::{Notice, Recordings};

const COMMANDS: [&str; 2] = ["check", "check --iut"];

impl Sheet {
    pub(super) fn recordings(&mut self, Recordings { faults, blamed }: &Recordings) {
        for (way, command) in COMMANDS.iter().enumerate() {
            let count = |notice| faults.iter().filter(|(_, notices)| notices[way] == notice).count();
            let (caught, doubted, total) = (count(Notice::Caught), count(Notice::Doubted), faults.len());
            self.heading(format!(
                "Seeded faults that `{command}` catches in a recording: {caught} of {total} ({:.1} %); {doubted} more leave a call inconclusive",
                percent(caught, total)
            ));
            for (fault, _) in faults.iter().filter(|(_, notices)| notices[way] == Notice::Missed) {
                self.detail("unseen", &format!("{} ({})", fault.name, fault.requirement));
            }
        }
        self.heading(format!(
            "Failures that they lay on the usual SwMI and its personalities: {}",
            blamed.len()
        ));
        for (personality, has_profile, finding) in BTreeSet::from_iter(blamed) {
            let (name, command) = (personality.unwrap_or("(usual)"), COMMANDS[usize::from(*has_profile)]);
            self.flaw("BLAMED", &format!("{name}, by `{command}`: {finding}"));
        }
    }
}
