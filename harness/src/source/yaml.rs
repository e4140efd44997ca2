//! YAML as a tree in which every scalar is text and knows its place.

use std::sync::Arc;

use super::{File, Place, Problem, tape};

/// Cheap to clone, since lists and maps are shared.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub place: Place,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub(crate) enum Content {
    /// A key with no value has empty text.
    Text(String),
    List(Arc<[Node]>),
    /// Keys are always text.
    Map(Arc<[(Node, Node)]>),
}

impl Node {
    pub fn parse(file: &Arc<File>) -> Result<Self, Problem> {
        if let Some(mut tape) = file.tape {
            return Ok(Self::take(&mut tape, file));
        }
        let tape = tape::scan(&file.text).map_err(|(offset, message)| {
            let problem = Place { file: file.clone(), offset }.problem(message);
            match file.text[offset..].chars().next() {
                Some('\t') => problem.hint("indent with spaces: YAML allows no tab here"),
                Some('`') => problem.hint("remove the Markdown fence, or put this value in quotes"),
                _ => problem,
            }
        })?;
        Ok(Self::take(&mut &tape[..], file))
    }

    /// Takes the next value off a tape. A list or a map stands where its first scalar does.
    fn take(tape: &mut &[u8], file: &Arc<File>) -> Self {
        let (kind, offset, size) = tape::take_head(tape);
        let mut next = || Self::take(tape, file);
        let (first, content) = match kind {
            tape::LIST => {
                let items: Arc<[_]> = (0..size).map(|_| next()).collect();
                (items.first().map(|item| item.place.offset), Content::List(items))
            }
            tape::MAP => {
                let entries: Arc<[_]> = (0..size).map(|_| (next(), next())).collect();
                (entries.first().map(|(key, _)| key.place.offset), Content::Map(entries))
            }
            _ => {
                let text = tape.split_off(..size).and_then(|octets| str::from_utf8(octets).ok());
                (None, Content::Text(text.expect("a tape holds whole text").to_owned()))
            }
        };
        Self { place: Place { file: file.clone(), offset: first.unwrap_or(offset) }, content }
    }

    pub fn text(&self) -> Result<&str, Problem> {
        match &self.content {
            Content::Text(text) => Ok(text),
            _ => Err(self.place.problem("expected a single value here")),
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(&self.content, Content::Text(text) if text.is_empty())
    }

    /// A list's items. A lone value counts as a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.content {
            Content::List(items) => items,
            _ if self.is_empty() => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn entries(&self) -> Result<&[(Node, Node)], Problem> {
        match &self.content {
            Content::Map(entries) => Ok(entries),
            _ if self.is_empty() => Ok(&[]),
            _ => Err(self.place.problem("expected `key: value` pairs here")),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        let Content::Map(entries) = &self.content else { return None };
        let named = |name: &Node| name.text().is_ok_and(|name| name.eq_ignore_ascii_case(key));
        entries.iter().find(|(name, _)| named(name)).map(|(_, value)| value)
    }

    /// Refuses a file whose `format` is newer than `newest`. A file that states none has format 1.
    pub fn check_format(&self, newest: u32) -> Result<(), Problem> {
        let Some(node) = self.get("format") else { return Ok(()) };
        let format: u32 = node.read()?;
        if (1..=newest).contains(&format) {
            return Ok(());
        }
        Err(node
            .place
            .problem(format!("this isitest reads format {newest}, not format {format}"))
            .hint("upgrade isitest"))
    }
}

/// `text` as a YAML scalar that reads back unchanged, inside brackets too.
pub(crate) fn quote(text: &str) -> String {
    let plain = |c: char| c.is_ascii_alphanumeric() || " _-./$".contains(c);
    let safe = text.chars().all(plain) && !text.starts_with([' ', '-']) && !text.ends_with(' ');
    if safe && !text.is_empty() {
        return text.to_owned();
    }
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        ' '..='~' => c.to_string(),
        _ => format!("\\U{:08x}", u32::from(c)),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
