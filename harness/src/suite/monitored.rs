//! What the monitor's rules take from the suites and the profile.

use super::Profile;
use super::catalogue::Requirement;
use super::items::{Items, look_up};
use crate::monitor::{Declared, Name, NameKind, Rules};
use crate::source::{Problem, Problems, unknown};

impl Declared for Profile {
    fn fact(&self, name: &str) -> Option<&str> {
        let pics = || self.pics.get(name).map(|is_so| if *is_so { "true" } else { "false" });
        self.identities.get(name).map(String::as_str).or_else(pics)
    }
}

fn check(rules: &Rules, look_up: impl Fn(&Name) -> Result<(), Problem>) -> Result<(), Problems> {
    let mut problems: Vec<_> =
        rules.names().iter().filter_map(|name| Some(look_up(name).err()?.at(&name.place))).collect();
    problems.dedup_by(|a, b| a.message == b.message);
    Problems(problems).or(())
}

/// That the identities, PICS items and acts which rules name are defined.
pub(crate) fn check_items(rules: &Rules, items: &Items) -> Result<(), Problems> {
    check(rules, |Name { kind, text, place }| match kind {
        // A lab may define a built-in act anew, with fewer arguments.
        NameKind::Argument(_) if place.file.is_built_in() => Ok(()),
        NameKind::Fact if !items.identities.contains_key(text) && !items.pics.contains_key(text) => {
            Err(unknown(
                "variable, identity or PICS item",
                text,
                items.identities.keys().chain(items.pics.keys()),
            ))
        }
        NameKind::Act => look_up(&items.acts, "act", text).map(drop),
        NameKind::Argument(act) => items.acts.get(act).map_or(Ok(()), |item| {
            look_up(&item.arguments, &format!("argument of `{act}`:"), text).map(drop)
        }),
        NameKind::Fact | NameKind::Requirement => Ok(()),
    })
}

/// That the requirements which rules name are among the `known`.
pub(crate) fn check_requirements(rules: &Rules, known: &[&Requirement]) -> Result<(), Problems> {
    let ids = || known.iter().map(|requirement| requirement.id.as_str());
    check(rules, |Name { kind, text, .. }| match kind {
        NameKind::Requirement if !ids().any(|id| id == text) => Err(unknown("requirement", text, ids())),
        _ => Ok(()),
    })
}
