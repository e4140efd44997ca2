//! All that `show` explains but a purpose.

use std::sync::Arc;

use crate::report::{count, some_of};
use crate::source::Problems;
use crate::suite::catalogue::Requirement;
use crate::suite::purpose::{Fact, Level};
use crate::suite::{Purpose, Setup};
use crate::wire::{Basis, PduLayout, Row, Service};

pub(super) fn labelled(label: &str, text: impl AsRef<str>) -> String {
    format!("  {label:<11} {}", text.as_ref())
}

pub(super) fn requirement(setup: &Setup, requirement: &Requirement) -> Result<Vec<String>, Problems> {
    let level = if requirement.level == Level::Should { "should" } else { "shall" };
    let mut lines = vec![
        format!("{}: {}", *requirement.id, requirement.text.trim()),
        labelled("clause", &requirement.clause),
        labelled("role", &requirement.role),
        labelled("level", level),
    ];
    lines.extend(requirement.untestable.as_ref().map(|why| labelled("untestable", why.trim())));
    lines.extend(setup.rules.naming(&requirement.id).into_iter().map(|rule| labelled("rule", rule)));
    let is_named = |id: &str| requirement.purposes.iter().any(|named| named.eq_ignore_ascii_case(id));
    for purpose in setup.suite.purposes(|listed| is_named(listed.id()))? {
        lines.push(labelled("purpose", format!("{}: {}", purpose.id, purpose.text)));
        let obstacle = purpose.obstacle(&setup.profile, &setup.suite.items);
        lines.extend(obstacle.map(|why| labelled("", format!("(skipped: {why})"))));
    }
    Ok(lines)
}

/// An act, a PICS item or an identity.
pub(super) fn item(setup: &Setup, name: &str) -> Result<Option<Vec<String>>, Problems> {
    let Setup { suite, profile, .. } = setup;
    let users = |uses: &dyn Fn(&Purpose) -> bool| {
        let purposes: Vec<Arc<Purpose>> = suite.purposes(|_| true)?;
        let ids: Vec<_> =
            purposes.iter().filter(|purpose| uses(purpose)).map(|purpose| &purpose.id).collect();
        let text = format!("{}: {}", count(ids.len(), "purpose"), some_of(&ids));
        Ok::<_, Problems>(labelled("needed by", text.trim_end_matches(": ")))
    };
    let place = profile.places.get(name).map_or("the default".to_owned(), ToString::to_string);
    let mut lines = Vec::new();
    if let Some(act) = suite.items.acts.get(name) {
        lines.push(format!("{name}, an act of the upper tester: {}", act.about));
        for (argument, item) in &act.arguments {
            let default = item.default.as_ref().and_then(|default| default.text().ok());
            let default = default.map_or("Optional.".to_owned(), |default| format!("By default {default}."));
            lines.push(labelled("argument", format!("{argument}: {} {default}", item.about)));
        }
        lines.push(users(&|purpose| purpose.needs(profile).acts.contains(name))?);
    } else if let Some(item) = suite.items.pics.get(name) {
        lines.push(format!("{name}, an item of the PICS: {}", item.about));
        lines.push(labelled("value", format!("{} ({place})", profile.pics[name])));
        lines.push(users(&|purpose| {
            let mut facts = purpose.requires.iter().flat_map(|condition| &condition.alternatives);
            facts.any(|(fact, _)| matches!(fact, Fact::Pics(item) if item == name))
        })?);
    } else if let Some(item) = suite.items.identities.get(name) {
        lines.push(format!("{name}, an identity: {}", item.about));
        let value = profile.identities.get(name).map(|value| format!("{} ({place})", item.kind.spell(value)));
        lines.push(labelled("value", value.unwrap_or("the profile lacks it".to_owned())));
        lines.push(users(&|purpose| purpose.needs(profile).variables.contains(name))?);
    }
    Ok((!lines.is_empty()).then_some(lines))
}

pub(super) fn pdu(pdu: &PduLayout) -> Vec<String> {
    let mut lines = vec![pdu.anf().map_or(pdu.name().to_owned(), |anf| format!("{anf}/{}", pdu.name()))];
    lines.push(labelled("clause", pdu.clause()));
    lines.push(labelled("basis", pdu.basis().name()));
    lines.extend(pdu.edition().map(|edition| labelled("edition", edition.name())));
    if pdu.anf().is_some() {
        let message = format!("{:?}", pdu.carried_in()).to_lowercase();
        let service = if pdu.service() == Service::Call { "a call" } else { "a call-independent connection" };
        lines.push(labelled("carried in", format!("the {message} message of {service}")));
    }
    let rows = pdu.rows();
    let name = |row: &Row| format!("{}{}", "  ".repeat(row.depth), row.name);
    let width = rows.iter().filter(|row| !row.width.is_empty()).map(|row| name(row).len()).max().unwrap_or(0);
    lines.extend([String::new(), format!("  bits  {:width$}  values", "field")]);
    for row in &rows {
        let is_guessed = row.basis != Basis::Standard && row.basis != pdu.basis();
        let basis = if is_guessed { format!("[{}] ", row.basis) } else { String::new() };
        lines.push(format!("  {:>4}  {:width$}  {basis}{}", row.width, name(row), row.values));
    }
    lines
}
