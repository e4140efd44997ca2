//! Errors that name a place and a cause.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::File;

/// A position in a file.
#[derive(Clone)]
pub(crate) struct Place {
    pub file: Arc<File>,
    /// Octets from the start of the file's text.
    pub offset: usize,
}

impl Place {
    pub fn line(&self) -> usize {
        self.file.line_at(self.offset).0
    }

    pub fn column(&self) -> usize {
        let (_, line) = self.file.line_at(self.offset);
        self.file.text[line.start..self.file.text.floor_char_boundary(self.offset)].chars().count() + 1
    }

    /// The whole line that holds this place.
    pub fn line_text(&self) -> &str {
        &self.file.text[self.file.line_at(self.offset).1]
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        Problem::new(message).at(self)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.file.name, self.line())
    }
}

impl fmt::Debug for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Why the tool cannot do its job.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub message: String,
    pub place: Option<Place>,
    pub hint: Option<String>,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None, hint: None }
    }

    /// Gives the problem a place, unless it has a more exact one already.
    pub fn at(mut self, place: &Place) -> Self {
        self.place.get_or_insert_with(|| place.clone());
        self
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const WIDEST_QUOTED_LINE: usize = 200;
        write!(f, "error: {}", printable(&self.message))?;
        if let Some(place) = &self.place {
            let (line, column) = (place.line(), place.column());
            write!(f, "\n  --> {}:{line}:{column}", printable(&place.file.name))?;
            if place.line_text().len() <= WIDEST_QUOTED_LINE {
                write!(f, "\n{line:>5} | {}", printable(place.line_text()))?;
                write!(f, "\n      | {:>column$}", "^")?;
            }
        }
        match &self.hint {
            Some(hint) => write!(f, "\n  hint: {}", printable(hint)),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Problem {}

/// Every problem that was found, so that a user mends them in one go.
#[derive(Clone, Debug, Default)]
pub(crate) struct Problems(pub Vec<Problem>);

impl Problems {
    /// Records the error, if there is one, and lets the caller carry on.
    pub fn note<T>(&mut self, result: Result<T, impl Into<Problems>>) -> Option<T> {
        result.map_err(|error| self.0.extend(error.into().0)).ok()
    }

    pub fn push(&mut self, problem: Problem) {
        self.0.push(problem);
    }

    /// `value`, if nothing was recorded.
    pub fn or<T>(self, value: T) -> Result<T, Self> {
        if self.0.is_empty() { Ok(value) } else { Err(self) }
    }
}

impl From<Problem> for Problems {
    fn from(problem: Problem) -> Self {
        Self(vec![problem])
    }
}

impl fmt::Display for Problems {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const MOST_SHOWN: usize = 20;
        // A faulty preamble or table is met once for each purpose that uses it.
        let mut seen = std::collections::HashSet::new();
        let texts = self.0.iter().map(Problem::to_string);
        let mut distinct: Vec<_> = texts.filter(|text| seen.insert(text.clone())).collect();
        if distinct.len() > MOST_SHOWN + 1 {
            let rest = distinct.split_off(MOST_SHOWN).len();
            distinct.push(format!("… and {rest} more errors. Mend these first: one mistake may bring many."));
        }
        f.write_str(&distinct.join("\n\n"))
    }
}

/// "unknown `what`", with the nearest known name, or a list of them, as the hint.
pub(crate) fn unknown<S: AsRef<str>>(what: &str, name: &str, known: impl IntoIterator<Item = S>) -> Problem {
    let known: Vec<S> = known.into_iter().collect();
    unknown_among(what, name, &Vec::from_iter(known.iter().map(AsRef::as_ref)))
}

/// Not generic, so it is compiled once.
fn unknown_among(what: &str, name: &str, known: &[&str]) -> Problem {
    const LONGEST_NAME: usize = 100;
    const MOST_LISTED: usize = 24;
    let name: String = name.chars().take(LONGEST_NAME).collect();
    let lower = name.to_lowercase();
    let likeness = |other: &str| {
        let other = other.to_lowercase();
        let part = lower.len() > 2 && other.contains(&lower);
        strsim::normalized_damerau_levenshtein(&lower, &other) + if part { 0.4 } else { 0.0 }
    };
    let nearest = known.iter().map(|other| (likeness(other), other)).max_by(|a, b| a.0.total_cmp(&b.0));
    // Text from a web page or a PDF may differ from the right name only in what cannot be seen.
    let is_unseen = |c: char| {
        c != ' ' && c.is_whitespace() || matches!(c, '\u{ad}' | '\u{200b}'..='\u{2011}' | '\u{feff}')
    };
    let problem = Problem::new(format!("unknown {what} `{}`", escaping(&name, is_unseen)));
    match nearest {
        Some((likeness, other)) if likeness >= 0.55 => problem.hint(format!("did you mean `{other}`?")),
        Some(_) if known.len() > MOST_LISTED => {
            problem.hint(format!("expected one of: {}, ...", known[..MOST_LISTED].join(", ")))
        }
        Some(_) => problem.hint(format!("expected one of: {}", known.join(", "))),
        None => problem,
    }
}

/// Text from a user or an IUT, with whatever could steer a terminal written as an escape.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    let steers = |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    escaping(text, steers)
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed or full.
pub(crate) fn complain(text: impl fmt::Display) {
    use std::io::Write;
    std::io::stderr().write_all(format!("{text}\n").as_bytes()).ok();
}

fn escaping(text: &str, needs_escape: impl Fn(char) -> bool) -> Cow<'_, str> {
    if !text.contains(&needs_escape) {
        return Cow::Borrowed(text);
    }
    let escaped = |c: char| if needs_escape(c) { c.escape_default().to_string() } else { c.to_string() };
    Cow::Owned(text.chars().map(escaped).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_misspelt_name_gets_the_nearest() {
        let problem = unknown("key", "expcet", ["send", "expect"]);
        assert_eq!(problem.hint.as_deref(), Some("did you mean `expect`?"));
    }

    #[test]
    fn a_strange_name_gets_the_list() {
        let problem = unknown("key", "zzz", ["send", "expect"]);
        assert_eq!(problem.hint.as_deref(), Some("expected one of: send, expect"));
    }

    #[test]
    fn an_unseen_difference_is_spelt_out() {
        assert_eq!(unknown("key", "anf\u{a0}", ["anf"]).message, "unknown key `anf\\u{a0}`");
    }

    #[test]
    fn a_place_knows_its_line_and_column() {
        let file = File::new("f", "ab\n\néc\n");
        let cases = [(0, 1, 1, "ab"), (2, 1, 3, "ab"), (3, 2, 1, ""), (6, 3, 2, "éc"), (8, 4, 1, "")];
        for (offset, line, column, text) in cases {
            let place = Place { file: file.clone(), offset };
            assert_eq!((place.line(), place.column(), place.line_text()), (line, column, text));
        }
    }

    #[test]
    fn control_characters_are_escaped() {
        assert_eq!(printable("a\x1b[2J\n\u{202e}é"), "a\\u{1b}[2J\\n\\u{202e}é");
    }
}
