//! `--write`: the profile's own text, comments and all, with the values that were found.

use std::fs;
use std::path::Path;

use super::findings::Change;
use crate::cli::init::create;
use crate::cli::init::starter::Starter;
use crate::source::{Content, File, Node, Problem, Problems, quote};
use crate::suite::profile_items::{self, NONE, dotted};
use crate::suite::{Profile, Selection, Setup};
use crate::wire::Carrier;

/// What a lab that has only an address and a subscriber can test.
const FIRST_FEATURES: [&str; 2] = ["isiic", "gfp"];

pub(super) enum Source<'a> {
    File(&'a Path),
    Address { scheme: String, rest: &'a str, subscriber: Vec<Change> },
}

impl<'a> Source<'a> {
    pub fn of(iut: &'a str, subscriber: Option<(&str, &str)>) -> Result<Self, Problem> {
        let address = iut.split_once(':').map(|(scheme, rest)| (scheme.to_lowercase(), rest));
        match (address.filter(|(scheme, _)| ["sip", "sips", "pss1"].contains(&scheme.as_str())), subscriber) {
            (Some((scheme, rest)), _) => {
                let pairs =
                    subscriber.into_iter().flat_map(|(mni, user)| [("iut.mni", mni), ("iut.user", user)]);
                let subscriber = pairs.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
                Ok(Self::Address { scheme, rest, subscriber })
            }
            (None, None) => Ok(Self::File(Path::new(iut))),
            (None, Some(_)) => Err(Problem::new("--mni and --user go with an address")
                .hint("a profile states them as `iut.mni` and `iut.user`")),
        }
    }

    /// An address stands for the profile that would be written for it.
    pub fn narrow(&self, profile: &mut Profile) {
        if let Self::Address { .. } = self {
            profile.left_out = profile_items::features();
            profile.left_out.retain(|feature| !FIRST_FEATURES.contains(&feature.as_str()));
        }
    }

    /// Returns a remark for the user.
    pub fn write(
        &self,
        path: &Path,
        setup: &Setup,
        changes: &[Change],
        carrier: Option<Carrier>,
    ) -> Result<&'static str, Problems> {
        let (mut text, given) = match self {
            Self::File(source) => (File::read(source)?.text.to_string(), &[][..]),
            Self::Address { scheme, rest, subscriber } => {
                let starter = Starter::new(setup, &FIRST_FEATURES.map(String::from))?;
                (starter.profile(Some(&carrier_section(scheme, rest))), &subscriber[..])
            }
        };
        for change in given.iter().chain(changes) {
            let section = if setup.profile.pics.contains_key(&change.0) { "pics" } else { "identities" };
            text = with_value(&text, section, change)?;
        }
        let unable = |why: String| Problem::new(format!("cannot write {}: {why}", path.display()));
        if !create(path, &text).map_err(|error| unable(error.to_string()))? {
            return Err(unable("it is there already".to_owned()).into());
        }
        let folder = |path: &Path| std::path::absolute(path).ok()?.parent()?.canonicalize().ok();
        if matches!(self, Self::File(source) if folder(source) != folder(path)) {
            return Ok(" Any file that it names is now looked for in its own folder.");
        }
        let written = Setup::load(&Selection {
            iut: Some(path.display().to_string()),
            carrier,
            ..Selection::default()
        });
        if !written.is_ok_and(|written| differs_only_by(&written, &setup.profile, changes)) {
            fs::remove_file(path).ok();
            return Err(unable("its YAML cannot be edited safely".to_owned())
                .hint("make the corrections by hand")
                .into());
        }
        Ok("")
    }
}

/// An alias, say, could carry an edit to another item.
fn differs_only_by(written: &Setup, old: &Profile, changes: &[Change]) -> bool {
    let value = |profile: &Profile, name: &str| {
        let identity = profile.identities.get(name).map(|value| written.suite.items.spell(name, value));
        identity.or(profile.pics.get(name).map(bool::to_string)).unwrap_or(NONE.to_owned())
    };
    old.places.keys().chain(old.pics.keys()).chain(changes.iter().map(|change| &change.0)).all(|name| {
        let changed = changes.iter().find(|change| change.0 == *name);
        value(&written.profile, name) == changed.map_or_else(|| value(old, name), |change| change.1.clone())
    })
}

fn carrier_section(scheme: &str, rest: &str) -> String {
    let mut parts = rest.split(';');
    let remote = parts.next().unwrap_or_default().rsplit('@').next().unwrap_or_default();
    let mut lines = vec![
        format!("{}:", if scheme == "pss1" { "pss1" } else { "sip" }),
        format!("  remote: {}", quote(remote)),
    ];
    for part in parts.map(str::to_lowercase) {
        let (key, value) = part.split_once('=').unwrap_or((&part, "true"));
        lines.push(format!("  {}: {}", quote(key), quote(value)));
    }
    if scheme == "sips" && lines.len() == 2 {
        lines.push("  transport: tls".to_owned());
    }
    if scheme != "pss1" {
        lines.push(
            "  # listen: 192.0.2.9:5060   # where the IUT calls the tester: route peer.mni to it".to_owned(),
        );
    }
    lines.join("\n") + "\n"
}

fn with_value(text: &str, section: &str, (name, value): &Change) -> Result<String, Problem> {
    let root = Node::parse(&File::new("the new profile", text))?;
    let entries = dotted(root.get(section), &mut Problems::default());
    let entry = format!("{name}: {}", quote(value));
    let splice =
        |start: usize, length: usize, new: &str| [&text[..start], new, &text[start + length..]].concat();
    if let Some((.., node)) = entries.iter().find(|(stated, ..)| stated.eq_ignore_ascii_case(name)) {
        let (start, old) = (node.place.offset, node.text()?);
        let within =
            text[start..].find(old).ok_or_else(|| node.place.problem("this value cannot be edited"))?;
        return Ok(splice(start + within, old.len(), &quote(value)));
    }
    let insert = |map: &Node, entry: &str| {
        let before = &text[..map.place.offset];
        let start = before.trim_end_matches(['"', '\'']).len();
        match before[..start].trim_end().ends_with('{') {
            true => splice(start, 0, &format!("{entry}, ")),
            false => splice(
                start,
                0,
                &format!("{entry}\n{}", &before[before.rfind('\n').map_or(0, |end| end + 1)..start]),
            ),
        }
    };
    let key =
        root.entries()?.iter().find(|(key, _)| key.text().is_ok_and(|key| key.eq_ignore_ascii_case(section)));
    Ok(match key {
        Some((_, map)) if matches!(&map.content, Content::Map(entries) if !entries.is_empty()) => {
            insert(map, &entry)
        }
        Some((key, _)) => {
            let rest_of_line = text[key.place.offset..].lines().next().unwrap_or_default();
            splice(key.place.offset, rest_of_line.len(), &format!("{section}: {{ {entry} }}"))
        }
        None if text.trim_end().ends_with('}') && text.trim_start().starts_with('{') => {
            insert(&root, &format!("{section}: {{ {entry} }}"))
        }
        None => format!("{}\n{section}:\n  {entry}\n", text.trim_end()),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_set_however_the_section_is_written() {
        for (old, new) in [
            ("pics:\n  a.b: true # why\n", "pics:\n  a.b: false # why\n"),
            ("PICS: { A: { B: \"true\" } }\n", "PICS: { A: { B: \"false\" } }\n"),
            ("pics:\n    c.d: true\n", "pics:\n    a.b: false\n    c.d: true\n"),
            ("pics: { c.d: true }\n", "pics: { a.b: false, c.d: true }\n"),
            ("pics:\nname: x\n", "pics: { a.b: false }\nname: x\n"),
            ("pics: {}\n", "pics: { a.b: false }\n"),
            ("name: x", "name: x\npics:\n  a.b: false\n"),
            ("{\"name\": \"x\"}", "{pics: { a.b: false }, \"name\": \"x\"}"),
        ] {
            assert_eq!(with_value(old, "pics", &("a.b".into(), "false".into())).unwrap(), new);
        }
    }
}
