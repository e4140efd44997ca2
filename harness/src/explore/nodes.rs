//! Builds YAML trees, and writes them as text.

use crate::source::{Content, Node, Place, quote};

const WIDEST_LINE: usize = 130;

pub(super) fn text(place: &Place, text: impl Into<String>) -> Node {
    Node { place: place.clone(), content: Content::Text(text.into()) }
}

pub(super) fn list(place: &Place, items: impl IntoIterator<Item = Node>) -> Node {
    Node { place: place.clone(), content: Content::List(items.into_iter().collect()) }
}

pub(super) fn map(place: &Place, entries: impl IntoIterator<Item = (Node, Node)>) -> Node {
    Node { place: place.clone(), content: Content::Map(entries.into_iter().collect()) }
}

pub(super) fn keyed<'k>(place: &Place, entries: impl IntoIterator<Item = (&'k str, Node)>) -> Node {
    map(place, entries.into_iter().map(|(key, value)| (text(place, key), value)))
}

pub(super) fn is_named(key: &Node, name: &str) -> bool {
    key.text().is_ok_and(|text| text.eq_ignore_ascii_case(name))
}

/// Whether any value in it, at any depth, is such a text.
pub(super) fn holds_text(node: &Node, is_such: &impl Fn(&str) -> bool) -> bool {
    match &node.content {
        Content::Text(text) => is_such(text),
        Content::List(items) => items.iter().any(|item| holds_text(item, is_such)),
        Content::Map(entries) => entries.iter().any(|(_, value)| holds_text(value, is_such)),
    }
}

/// Adds `node` after `lead`, which is `key: ` or `- ` with its indentation: on that line if it fits.
pub(super) fn write(yaml: &mut String, lead: &str, node: &Node) {
    let flow = flow(node);
    let is_item = lead.ends_with("- ");
    let (mut first, inner) = match &node.content {
        Content::List(_) | Content::Map(_) if lead.len() + flow.len() > WIDEST_LINE => {
            let depth = lead.len() - lead.trim_start_matches([' ', '-']).len();
            (Some(lead).filter(|_| is_item), " ".repeat(if is_item { depth } else { depth + 2 }))
        }
        _ => return yaml.extend([lead, &flow, "\n"]),
    };
    if !is_item {
        yaml.extend([lead.trim_end(), "\n"]);
    }
    let mut indent = || first.take().unwrap_or(&inner);
    match &node.content {
        Content::Map(entries) => {
            for (key, value) in entries.iter() {
                write(yaml, &format!("{}{}: ", indent(), self::flow(key)), value);
            }
        }
        _ => node.items().iter().for_each(|item| write(yaml, &format!("{}- ", indent()), item)),
    }
}

fn flow(node: &Node) -> String {
    match &node.content {
        Content::Text(text) => quote(text),
        Content::List(items) => format!("[{}]", Vec::from_iter(items.iter().map(flow)).join(", ")),
        Content::Map(entries) if entries.is_empty() => "{}".to_owned(),
        Content::Map(entries) => {
            let entries = entries.iter().map(|(key, value)| format!("{}: {}", flow(key), flow(value)));
            format!("{{ {} }}", Vec::from_iter(entries).join(", "))
        }
    }
}
