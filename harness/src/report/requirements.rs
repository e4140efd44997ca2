//! Which requirements the traffic put to the monitor's test, and how they fared.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{count, reading_order};
use crate::judge::RuleBreach;
use crate::source::printable;

/// In how many tests, or calls of a capture, a requirement was exercised. Each counts once, by its worst.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Exercised {
    pub id: String,
    pub held: u64,
    pub broken: u64,
    /// Broken, if something that could not be shown is true.
    pub doubted: u64,
}

#[derive(Default)]
pub(crate) struct Exercises(foldhash::HashMap<Cow<'static, str>, Exercised>);

impl Exercises {
    /// Adds one test or call.
    pub fn add(&mut self, held: impl Iterator<Item = Cow<'static, str>>, breaches: &[RuleBreach]) {
        let mut broken = BTreeMap::new();
        for breach in breaches {
            if let Some(id) = &breach.requirement {
                *broken.entry(&**id).or_insert(false) |= breach.doubt.is_none();
            }
        }
        for id in held.filter(|id| !broken.contains_key(&**id)) {
            self.0.entry(id).or_default().held += 1;
        }
        for (id, is_proven) in broken {
            let counts = self.0.entry(id.to_owned().into()).or_default();
            *if is_proven { &mut counts.broken } else { &mut counts.doubted } += 1;
        }
    }

    pub fn listed(&self) -> Vec<Exercised> {
        let mut all: Vec<_> =
            self.0.iter().map(|(id, counts)| Exercised { id: id.to_string(), ..counts.clone() }).collect();
        all.sort_by(|a, b| (reading_order(&a.id), &a.id).cmp(&(reading_order(&b.id), &b.id)));
        all
    }
}

/// "31 requirements exercised: 29 held, 2 broken (IC-6.5.4-b, IC-6.7.1-c)."
pub(crate) fn summary(all: &[Exercised]) -> String {
    const MOST_NAMED: usize = 12;
    let those =
        |is_such: fn(&&Exercised) -> bool| all.iter().filter(is_such).map(|one| &*one.id).collect::<Vec<_>>();
    let (broken, doubted) = (those(|one| one.broken > 0), those(|one| one.broken == 0 && one.doubted > 0));
    let held = all.len() - broken.len() - doubted.len();
    let mut text = format!("{} exercised: {held} held", count(all.len(), "requirement"));
    for (ids, word) in
        [(broken, "broken"), (doubted, "in doubt")].into_iter().filter(|(ids, _)| !ids.is_empty())
    {
        let more = if ids.len() > MOST_NAMED { ", …" } else { "" };
        text += &format!(", {} {word} ({}{more})", ids.len(), ids[..ids.len().min(MOST_NAMED)].join(", "));
    }
    printable(&text).into_owned() + "."
}

/// A line for each, under a heading.
pub(crate) fn table(all: &[Exercised]) -> String {
    let width = all.iter().map(|one| one.id.chars().count()).fold("requirement".len(), Ord::max);
    let line = |one: &Exercised| {
        format!("{:width$} {:>8} {:>8} {:>8}\n", printable(&one.id), one.held, one.broken, one.doubted)
    };
    let heading = format!("{:width$} {:>8} {:>8} {:>8}\n", "requirement", "held", "broken", "in doubt");
    heading + &all.iter().map(line).collect::<String>()
}
