//! What the reports say of a cause beside the details of its lead.

use super::Cause;
use crate::report::words::{self, count};

impl Cause<'_> {
    /// As labels and values, for the terminal and `summary.md`.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        const MOST_SYMPTOMS: usize = 4;
        let mut facts = Vec::new();
        for (index, requirement) in self.requirements.iter().enumerate() {
            facts.push((self.blame_label(index), format!("{}: {}", requirement.id, requirement.text)));
        }
        facts.extend(self.with_values());
        let symptoms = self.symptoms();
        for (index, (symptom, ids)) in symptoms.iter().enumerate().take(MOST_SYMPTOMS) {
            match index {
                0 if ids.len() > 1 => facts.push(("also in", words::some_of(&ids[1..]))),
                0 => {}
                _ => facts.push(("also as", format!("{symptom} ({})", words::first_of(ids, 1)))),
            }
        }
        if let Some(more @ 1..) = symptoms.len().checked_sub(MOST_SYMPTOMS) {
            facts.push(("also as", format!("{} in report.html", count(more, "more symptom"))));
        }
        facts
    }

    /// What stands before the requirement at `index`.
    pub fn blame_label(&self, index: usize) -> &'static str {
        match index {
            _ if self.is_certain => "breaks",
            0 => "suspect",
            _ => "or",
        }
    }

    pub fn with_values(&self) -> Option<(&'static str, String)> {
        let label = if self.needs_a_variant() { "only with" } else { "also with" };
        (!self.values.is_empty()).then(|| (label, words::first_of(&self.values, 6).replace(", ", ", or ")))
    }
}
