//! What a search has been through, in words.

use crate::explore::Search;
use crate::judge::{Outcome, Verdict};
use crate::report::{Results, count, terminal};
use crate::source::printable;

/// Why a walk is worth a look.
pub(super) fn gist(outcome: &Outcome) -> String {
    let warnings =
        || Vec::from_iter(outcome.warnings.iter().map(|warning| warning.message.as_str())).join("; ");
    match outcome.verdict {
        Verdict::Pass => format!("warning: {}", warnings()),
        verdict => format!("{verdict}: {}", outcome.reason),
    }
}

/// How many of the states that the profile allows have been reached.
pub(super) fn share_of_states(search: &Search) -> String {
    let states = search.reach.states(search.map);
    format!("{} of {} states", states.iter().filter(|(.., times)| *times > 0).count(), states.len())
}

/// A line for each role, with how often a call came to each of its states.
fn roles(search: &Search) -> Vec<(String, String)> {
    let states = search.reach.states(search.map);
    let parts = states.iter().map(|(anf, name, times)| {
        let (role, state) = name.split_once('.').unwrap_or_default();
        (format!("{anf} {role}"), format!("{state} {times}"))
    });
    let parts: Vec<_> = parts.collect();
    let line = |role: &[(String, String)]| {
        (role[0].0.clone(), Vec::from_iter(role.iter().map(|(_, state)| state.as_str())).join(", "))
    };
    parts.chunk_by(|a, b| a.0 == b.0).map(line).collect()
}

pub(super) fn states(search: &Search) -> String {
    let lines = roles(search)
        .into_iter()
        .map(|(role, states)| format!("  {:<22} {}\n", printable(&role), printable(&states)));
    format!("\nStates reached, and how often\n{}", lines.collect::<String>())
}

/// `results` with a test for each stimulus after what was found, and the counts.
pub(super) fn add(search: &Search, mut results: Results) -> Results {
    let reach = &search.reach;
    let mut remarks = vec![format!(
        "Made {} in {}. Those that passed took {} through {}, with up to {} in one call and {} at once.",
        count(reach.calls as usize, "call"),
        count(reach.walks as usize, "walk"),
        count(reach.stimuli as usize, "move"),
        share_of_states(search),
        count(reach.longest_call, "move"),
        count(reach.most_at_once, "call"),
    )];
    remarks.extend(
        (search.undecided > 0)
            .then(|| format!("Inconclusive: {}.", count(search.undecided as usize, "walk"))),
    );
    results.remarks.splice(0..0, remarks);
    let mut tests = std::mem::take(&mut results.tests);
    tests.extend(reach.tests(search.map));
    results.with_tests(tests)
}

/// As a run ends, but the states have shown the reach better than a table of every stimulus's clauses would.
pub(super) fn verdicts(results: &Results) -> String {
    let mut shown = results.clone();
    let stimuli =
        shown.tests.iter_mut().filter(|test| !test.went_wrong() && test.outcome.warnings.is_empty());
    stimuli.for_each(|test| test.clauses.clear());
    terminal::summary(&shown)
}
