//! YAML as a tree in which every scalar is text and knows its place. The only user of serde_yaml.
//!
//! serde_yaml gives a scalar's own spelling (`6.10`, `1e10`) only when asked for a string, and
//! tells places only by where a borrowed string points. So a file is read twice: once for its
//! shape, then, led by the shape, asking for each scalar as a string.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{File, Place, Problem};

const DEEPEST_NESTING: usize = 48;
/// With aliases expanded.
const MOST_NODES: usize = 500_000;
const MOST_TEXT: usize = 16 << 20;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub place: Place,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub(crate) enum Content {
    /// A key with no value has empty text.
    Text(String),
    List(Vec<Node>),
    /// Keys are always text.
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn parse(file: &Arc<File>) -> Result<Self, Problem> {
        let place = |offset| Place { file: file.clone(), offset };
        // The YAML scanner takes time quadratic in the depth, before any of our limits can act.
        if let Some(offset) = too_many_brackets(&file.text) {
            return Err(place(offset).problem(too_deep()));
        }
        let budget = Budget { nodes: Cell::new(0), text: Cell::new(0) };
        let reader = || serde_yaml::Deserializer::from_str(&file.text);
        let shape = ShapeSeed { depth: 0, budget: &budget }.deserialize(reader());
        let latest = Cell::new(0);
        let node = shape.and_then(|shape| match shape {
            Shape::Empty => Ok(Node { place: place(0), content: Content::Text(String::new()) }),
            _ => NodeSeed { shape: &shape, file, latest: &latest }.deserialize(reader()),
        });
        let node = node.map_err(|error| {
            let offset = error.location().map_or(0, |at| offset_of(&file.text, at.line(), at.column()));
            let problem = place(offset).problem(format!("bad YAML: {error}"));
            match file.text[offset..].chars().next() {
                Some('\t') => problem.hint("indent with spaces: YAML allows no tab here"),
                Some('`') => problem.hint("remove the Markdown fence, or put this value in quotes"),
                _ => problem,
            }
        })?;
        node.refuse_repeated_keys()?;
        Ok(node)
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

    fn refuse_repeated_keys(&self) -> Result<(), Problem> {
        match &self.content {
            Content::Text(_) => Ok(()),
            Content::List(items) => items.iter().try_for_each(Self::refuse_repeated_keys),
            Content::Map(entries) => {
                let mut seen = HashSet::new();
                entries.iter().try_for_each(|(key, value)| {
                    if !seen.insert(key.text()?.to_ascii_lowercase()) {
                        return Err(key.place.problem(format!("`{}` is given twice", key.text()?)));
                    }
                    value.refuse_repeated_keys()
                })
            }
        }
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

fn too_deep() -> String {
    format!("nested deeper than the limit of {DEEPEST_NESTING} levels")
}

/// Quotes and comments are told only roughly, and brackets in plain text count too: hence the wide margin.
fn too_many_brackets(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    // What ends the quoted string or the comment in hand.
    let mut closer = None;
    let (mut previous, mut previous_mark) = (b'\n', b'\n');
    text.bytes().position(|octet| {
        match (closer, octet) {
            (Some(b'"'), b'"' | b'\\') if previous == b'\\' => {
                previous = b' ';
                return false;
            }
            (Some(end), _) => closer = closer.filter(|_| octet != end),
            (None, b'"' | b'\'') if b"\n[{,:-?'".contains(&previous_mark) => closer = Some(octet),
            (None, b'#') if previous.is_ascii_whitespace() => closer = Some(b'\n'),
            (None, b'[' | b'{') => depth += 1,
            (None, b']' | b'}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = octet;
        if octet != b' ' {
            previous_mark = octet;
        }
        depth > DEEPEST_NESTING * 10
    })
}

fn offset_of(text: &str, line: usize, column: usize) -> usize {
    let start: usize = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
    start + text[start..].chars().take(column.saturating_sub(1)).map(char::len_utf8).sum::<usize>()
}

enum Shape {
    /// A file with no document.
    Empty,
    Scalar,
    List(Vec<Shape>),
    Map(Vec<Shape>),
}

struct Budget {
    nodes: Cell<usize>,
    text: Cell<usize>,
}

#[derive(Clone, Copy)]
struct ShapeSeed<'a> {
    depth: usize,
    budget: &'a Budget,
}

impl ShapeSeed<'_> {
    fn inner(self) -> Self {
        Self { depth: self.depth + 1, ..self }
    }
}

impl<'de> DeserializeSeed<'de> for ShapeSeed<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<Shape, D::Error> {
        self.budget.nodes.update(|nodes| nodes + 1);
        if self.depth > DEEPEST_NESTING {
            return Err(de::Error::custom(too_deep()));
        }
        if self.budget.nodes.get() > MOST_NODES || self.budget.text.get() > MOST_TEXT {
            let mebibytes = MOST_TEXT >> 20;
            let limit =
                format!("over the limit of {MOST_NODES} values or {mebibytes} MiB, with aliases expanded");
            return Err(de::Error::custom(limit));
        }
        reader.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E>(self, _: $type) -> Result<Shape, E> {
            Ok(Shape::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for ShapeSeed<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value with no `!` tag")
    }

    scalars!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64)
    );

    fn visit_str<E>(self, text: &str) -> Result<Shape, E> {
        self.budget.text.update(|total| total + text.len());
        Ok(Shape::Scalar)
    }

    fn visit_unit<E>(self) -> Result<Shape, E> {
        Ok(Shape::Scalar)
    }

    fn visit_none<E>(self) -> Result<Shape, E> {
        Ok(Shape::Empty)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let items = std::iter::from_fn(|| list.next_element_seed(self.inner()).transpose());
        items.collect::<Result<_, _>>().map(Shape::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        let entries = std::iter::from_fn(|| map.next_entry_seed(self.inner(), self.inner()).transpose());
        entries.map(|entry| Ok(entry?.1)).collect::<Result<_, _>>().map(Shape::Map)
    }
}

#[derive(Clone, Copy)]
struct NodeSeed<'a> {
    shape: &'a Shape,
    file: &'a Arc<File>,
    /// Where the last borrowed scalar stood: the best place for one that could not be borrowed.
    latest: &'a Cell<usize>,
}

impl NodeSeed<'_> {
    fn node(self, first: Option<Place>, content: Content) -> Node {
        let place = first.unwrap_or_else(|| Place { file: self.file.clone(), offset: self.latest.get() });
        Node { place, content }
    }
}

impl<'de> DeserializeSeed<'de> for NodeSeed<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Empty | Shape::Scalar => reader.deserialize_str(self),
            Shape::List(_) => reader.deserialize_seq(self),
            Shape::Map(_) => reader.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for NodeSeed<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a single value as the key")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let offset = text.as_ptr().addr().checked_sub(self.file.text.as_ptr().addr());
        if let Some(offset) = offset.filter(|offset| *offset < self.file.text.len() && !text.is_empty()) {
            self.latest.set(offset);
        }
        self.visit_str(text)
    }

    fn visit_str<E>(self, text: &str) -> Result<Node, E> {
        Ok(self.node(None, Content::Text(text.to_owned())))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let Shape::List(shapes) = self.shape else { return Err(de::Error::custom("unexpected list")) };
        let mut items = Vec::with_capacity(shapes.len());
        for shape in shapes {
            items.extend(list.next_element_seed(Self { shape, ..self })?);
        }
        Ok(self.node(items.first().map(|item: &Node| item.place.clone()), Content::List(items)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let Shape::Map(shapes) = self.shape else { return Err(de::Error::custom("unexpected map")) };
        let mut entries = Vec::with_capacity(shapes.len());
        for shape in shapes {
            entries
                .extend(map.next_entry_seed(Self { shape: &Shape::Scalar, ..self }, Self { shape, ..self })?);
        }
        Ok(self.node(entries.first().map(|(key, _): &(Node, Node)| key.place.clone()), Content::Map(entries)))
    }
}
