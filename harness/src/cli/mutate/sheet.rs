//! The text that `mutate` prints, and how many flaws it names.

use crate::source::printable;

pub(super) struct Sheet {
    pub text: String,
    pub verbose: bool,
    pub flaws: usize,
}

impl Sheet {
    pub fn heading(&mut self, heading: String) {
        self.text += &format!("\n{heading}\n");
    }

    pub fn line(&mut self, label: &str, text: &str) {
        self.text += &format!("  {label:<11} {}\n", printable(text));
    }

    pub fn detail(&mut self, label: &str, text: &str) {
        if self.verbose {
            self.line(label, text);
        }
    }

    pub fn flaw(&mut self, label: &str, text: &str) {
        self.flaws += 1;
        self.line(label, text);
    }
}

pub(super) fn percent(part: usize, whole: usize) -> f64 {
    100.0 * part as f64 / whole.max(1) as f64
}
