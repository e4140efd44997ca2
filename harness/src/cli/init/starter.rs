//! The short profile with which a lab gets its first verdicts.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use crate::source::{Problems, quote, unknown};
use crate::suite::{Purpose, Setup, profile_items};

const MOST_LINES: usize = 79;
const BASIC: [&str; 6] = ["iut.mni", "iut.number", "iut.user", "peer.mni", "peer.number", "peer.user"];
/// The purposes for the protocol beneath every ANF make individual calls.
const COMPANIONS: [(&str, &str); 1] = [("isiic", "gfp")];
const SAMPLE_CARRIER: &str = "\
sip:
  remote: 127.0.0.1:5060   # where the IUT listens
  transport: udp           # udp, tcp or tls
  listen: 127.0.0.1:5070   # where the IUT calls the tester: route peer.mni to it
";

pub(in crate::cli) struct Starter<'a> {
    setup: &'a Setup,
    /// Each with its purposes.
    features: BTreeMap<String, Vec<Arc<Purpose>>>,
}

impl<'a> Starter<'a> {
    pub fn new(setup: &'a Setup, named: &[String]) -> Result<Self, Problems> {
        let (known, mut features) = (profile_items::features(), BTreeMap::new());
        for name in named.iter().map(|name| name.trim().to_lowercase()) {
            if !known.contains(&name) {
                return Err(unknown("feature", &name, &known).into());
            }
            let companions = COMPANIONS.iter().filter(|(feature, _)| *feature == name).map(|pair| pair.1);
            for feature in companions.chain([name.as_str()]) {
                let start = format!("{}/", feature.to_uppercase());
                features
                    .insert(feature.to_owned(), setup.suite.purposes(|one| one.id().starts_with(&start))?);
            }
        }
        Ok(Self { setup, features })
    }

    pub fn acts(&self) -> BTreeSet<&str> {
        self.features.values().flatten().flat_map(|purpose| purpose.needs(&self.setup.profile).acts).collect()
    }

    /// `carrier` is a `sip` or `pss1` section, in place of the sample.
    pub fn profile(&self, carrier: Option<&str>) -> String {
        let items = &self.setup.suite.items;
        let identities = self.identities().into_iter().map(|name| {
            let item = &items.identities[name];
            entry(name, &quote(item.default.text().unwrap_or_default()), &item.about)
        });
        let identities: String = identities.collect();
        let is_wanted = |name: &str| self.features.contains_key(name.split('.').next().unwrap_or_default());
        let pics = || items.pics.iter().filter(|(name, _)| is_wanted(name));
        let text = |pics: String| {
            format!(
                include_str!("starter.template"),
                carrier = carrier.unwrap_or(SAMPLE_CARRIER),
                features = Vec::from_iter(self.features.keys().map(String::as_str)).join(", "),
                identities = identities,
                pics = pics,
            )
        };
        let explained =
            text(pics().map(|(name, item)| entry(name, &item.default.to_string(), &item.about)).collect());
        match explained.lines().count() <= MOST_LINES {
            true => explained,
            false => text(packed(pics().map(|(name, item)| format!("{name}: {},", item.default)))),
        }
    }

    /// The basic ones, and those of the IUT and `peer` without which a quarter of a feature's purposes would be skipped.
    fn identities(&self) -> Vec<&str> {
        let mut further = BTreeSet::new();
        for purposes in self.features.values() {
            let needs: Vec<_> = purposes.iter().map(|purpose| purpose.needs(&self.setup.profile)).collect();
            let names = self.setup.suite.items.identities.keys().map(String::as_str);
            further.extend(names.filter(|name| {
                let users = needs.iter().filter(|needs| needs.variables.contains(name)).count();
                matches!(name.split_once('.'), Some(("iut" | "peer", _))) && users * 4 >= purposes.len()
            }));
        }
        BASIC.into_iter().chain(further.into_iter().filter(|name| !BASIC.contains(name))).collect()
    }
}

fn entry(name: &str, value: &str, about: &str) -> String {
    format!("  {:<40} # {about}\n", format!("{name}: {value}"))
}

/// A map in braces, several entries to a line.
fn packed(entries: impl Iterator<Item = String>) -> String {
    const WIDTH: usize = 130;
    let mut lines = vec!["  {".to_owned()];
    for entry in entries {
        match lines.last_mut() {
            Some(line) if line.len() + entry.len() < WIDTH => *line += &format!(" {entry}"),
            _ => lines.push(format!("    {entry}")),
        }
    }
    lines.join("\n") + " }\n"
}
