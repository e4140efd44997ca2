//! A profile's answers to what the suites ask: its features, its PICS and its identities.

use std::collections::{BTreeMap, BTreeSet};

use super::items::look_up;
use super::library::builtin_files;
use super::purpose::USUAL_PEER;
use super::{IdentityKind, Items};
use crate::source::{Located, Node, Place, Problems, unknown};

/// In place of an identity's value: the lab has no such thing, whatever the default.
pub(crate) const NONE: &str = "none";

/// The folders of the built-in suites, which are also how their purposes' ids start.
pub(crate) fn features() -> BTreeSet<String> {
    let files = builtin_files();
    let folders = files.iter().map(|file| file.name.strip_suffix("/items.yaml")?.split_once("suites/"));
    folders.flatten().map(|(_, folder)| folder.to_owned()).collect()
}

/// The features that a profile which lists some does not list.
pub(super) fn left_out(listed: &[Located<String>], problems: &mut Problems) -> BTreeSet<String> {
    let (all, mut rest) = (features(), features());
    for feature in listed {
        if !all.contains(&feature.to_lowercase()) {
            problems.push(unknown("feature", feature, &all).at(&feature.place));
        }
        rest.remove(&feature.to_lowercase());
    }
    rest
}

pub(super) struct Reader<'a> {
    items: &'a Items,
    /// Where each item's value stands.
    pub places: BTreeMap<String, Place>,
    pub warnings: Vec<String>,
}

impl<'a> Reader<'a> {
    pub fn new(items: &'a Items) -> Self {
        Self { items, places: BTreeMap::new(), warnings: Vec::new() }
    }

    pub fn pics(&mut self, section: Option<&Node>, problems: &mut Problems) -> BTreeMap<String, bool> {
        let known = &self.items.pics;
        let mut pics: BTreeMap<_, _> =
            known.iter().map(|(name, item)| (name.clone(), item.default)).collect();
        for (name, key, value) in dotted(section, problems) {
            let item =
                problems.note(look_up(known, "PICS item", &name).map_err(|problem| problem.at(&key.place)));
            if let Some(((name, _), is_true)) = item.zip(problems.note(value.read())) {
                self.places.insert(name.clone(), value.place.clone());
                pics.insert(name.clone(), is_true);
            }
        }
        pics
    }

    /// A profile that states identities has only those of the IUT that it states, and only the peers that it names.
    /// With `is_exact`, the same goes for the peers' groups and roamers, which the IUT must know too.
    pub fn identities(
        &mut self,
        section: Option<&Node>,
        is_exact: bool,
        problems: &mut Problems,
    ) -> BTreeMap<String, String> {
        let stated = self.stated(section, problems);
        let has = |name: &str| stated.get(name).is_some_and(Option::is_some);
        if let Some(section) = section.filter(|_| problems.0.is_empty()) {
            let missing = ["iut.mni", "iut.user"].into_iter().filter(|name| !has(name));
            problems.0.extend(
                missing.map(|name| section.place.problem(format!("the identity `{name}` is missing"))),
            );
        }
        let keeps_default = |name: &str, kind| match name.split_once('.') {
            _ if stated.contains_key(name) => false,
            _ if section.is_none() || name == "iut.number" => true,
            Some(("iut", _)) => false,
            Some((_, part)) if is_exact && (part.ends_with("group") || part.ends_with("roamer")) => false,
            Some((swmi, _)) if swmi.starts_with(USUAL_PEER) => {
                swmi == USUAL_PEER || has(&format!("{swmi}.mni"))
            }
            _ => kind == IdentityKind::Time,
        };
        let defaults = self.items.identities.iter().filter(|(name, item)| keeps_default(name, item.kind));
        let defaults = defaults.map(|(name, item)| (name.clone(), item.kind.canonical(&item.default).ok()));
        defaults.chain(stated.clone()).filter_map(|(name, value)| Some((name, value?))).collect()
    }

    fn stated(
        &mut self,
        section: Option<&Node>,
        problems: &mut Problems,
    ) -> BTreeMap<String, Option<String>> {
        let mut stated = BTreeMap::new();
        for (name, key, node) in dotted(section, problems) {
            let known = look_up(&self.items.identities, "identity", &name);
            let Some((name, item)) = problems.note(known.map_err(|problem| problem.at(&key.place))) else {
                continue;
            };
            let text = node.text().unwrap_or_default();
            let value = (!text.eq_ignore_ascii_case(NONE)).then(|| item.kind.canonical(node));
            let Some(value) = problems.note(value.transpose()) else { continue };
            if let Some(mni) =
                value.as_ref().filter(|_| item.kind == IdentityKind::Mni && !text.contains('-'))
            {
                self.warnings.push(format!(
                    "{}: `{name}: {text}` is read as one 24-bit number, which is {}. For an MCC and an MNC, put a hyphen between them.",
                    node.place,
                    item.kind.spell(mni)
                ));
            }
            self.places.insert(name.clone(), node.place.clone());
            stated.insert(name.clone(), value);
        }
        stated
    }
}

/// The entries of a section, with `a: { b: 1 }` read as `a.b: 1`: the name, its key and its value.
pub(crate) fn dotted<'a>(
    section: Option<&'a Node>,
    problems: &mut Problems,
) -> Vec<(String, &'a Node, &'a Node)> {
    let mut flat = Vec::new();
    for (key, value) in section.and_then(|section| problems.note(section.entries())).unwrap_or_default() {
        let name = key.text().unwrap_or_default();
        match value.entries() {
            Ok(inner) if !name.contains('.') => {
                flat.extend(
                    inner.iter().map(|(key, value)| {
                        (format!("{name}.{}", key.text().unwrap_or_default()), key, value)
                    }),
                );
            }
            _ => flat.push((name.to_owned(), key, value)),
        }
    }
    flat
}
