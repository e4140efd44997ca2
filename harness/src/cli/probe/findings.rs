//! What the probe says of each thing that it checks.

use anstyle::{AnsiColor, Style};

use crate::source::printable;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    Ok,
    Wrong,
    Unclear,
    Unchecked,
}

/// An item of the profile, and the value that it should have.
pub(super) type Change = (String, String);

pub(super) struct Finding {
    pub mark: Mark,
    pub subject: String,
    pub words: String,
    pub advice: Option<String>,
    pub change: Option<Change>,
}

impl Finding {
    pub fn new(mark: Mark, subject: &str, words: impl Into<String>) -> Self {
        Self { mark, subject: subject.to_owned(), words: words.into(), advice: None, change: None }
    }

    pub fn advising(self, advice: impl Into<String>) -> Self {
        Self { advice: Some(advice.into()), ..self }
    }

    /// Whether a written profile leaves the user nothing to do about it.
    pub fn is_settled(&self) -> bool {
        self.mark != Mark::Wrong || self.change.is_some()
    }

    pub fn text(&self) -> String {
        let (mark, style) = match self.mark {
            Mark::Ok => ("ok", AnsiColor::Green.on_default()),
            Mark::Wrong => ("WRONG", AnsiColor::Red.on_default().bold()),
            Mark::Unclear => ("unclear", AnsiColor::Yellow.on_default()),
            Mark::Unchecked => ("unchecked", Style::new().dimmed()),
        };
        let advice = self.advice.as_ref().map(|advice| format!("{:11}-> {}\n", "", printable(advice)));
        let (subject, words) = (printable(&self.subject), printable(&self.words));
        format!("{style}{mark:<10}{style:#} {subject}: {words}\n{}", advice.unwrap_or_default())
    }
}
