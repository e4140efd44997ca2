//! Which requirement a cause breaks. A purpose often checks several, and then only a guess is possible.

use std::collections::HashSet;

use super::clue::{Clue, Kind};
use crate::judge::Verdict;
use crate::report::catalogue::Requirement;
use crate::report::purposes::Purposes;

/// The requirement that a rule finds broken in the first of `clues` for which one does.
pub(super) fn named<'a>(clues: &[&Clue], catalogue: &'a [Requirement]) -> Option<&'a Requirement> {
    let id = clues.iter().find_map(|clue| clue.requirement())?;
    catalogue.iter().find(|requirement| requirement.id.eq_ignore_ascii_case(id))
}

/// The requirements that `clues` may break, the likeliest first.
pub(super) fn suspects<'a>(
    clues: &[&Clue],
    catalogue: &'a [Requirement],
    purposes: &Purposes,
) -> Vec<&'a Requirement> {
    let Some(first) = clues.first() else { return Vec::new() };
    let failing: HashSet<_> = clues.iter().map(|clue| clue.test.purpose_id()).collect();
    let words = stems(&first.test.symptom());
    let is_cited = |requirement: &Requirement| match first.kind {
        Kind::Coding(finding) => {
            let rest = finding.clause.strip_prefix(&requirement.clause);
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
        }
        _ => false,
    };
    let weigh = |requirement: &'a Requirement| {
        let mut ran = purposes.checking(requirement);
        ran.retain(|purpose| purpose.verdict() != Verdict::Skipped);
        let hits = ran.iter().filter(|purpose| failing.contains(purpose.id)).count();
        if hits == 0 && !is_cited(requirement) {
            return None;
        }
        // How far its purposes are the failing ones, and its words those of the symptom.
        let (share, explained) = (hits as f64 / ran.len().max(1) as f64, hits as f64 / failing.len() as f64);
        let echoes = stems(&requirement.text).intersection(&words).count() as f64;
        Some((is_cited(requirement), share + (share * explained).sqrt() + echoes / 4.0, requirement))
    };
    let mut weighed: Vec<_> = catalogue.iter().filter_map(weigh).collect();
    weighed.sort_by(|a, b| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
    weighed.into_iter().map(|(.., requirement)| requirement).collect()
}

/// The start of each word that says something.
fn stems(text: &str) -> HashSet<String> {
    const IDLE: [&str; 10] =
        ["expected", "but", "nothing", "came", "the", "upper", "tester", "did", "not", "observe"];
    let words = text.split(|character: char| !character.is_ascii_alphabetic());
    let telling = words.filter(|word| word.len() > 2 && !IDLE.contains(word));
    telling.map(|word| word[..word.len().min(5)].to_lowercase()).collect()
}
