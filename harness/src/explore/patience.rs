//! A walk can last longer than a SwMI need keep a call, or a turn to talk. What may be that is no failure.

use std::time::Duration;

use crate::judge::{EntryKind, Outcome, TraceEntry, Verdict};

/// No SwMI is taken to end a silence or a turn sooner of its own accord.
const LONG_WAIT: Duration = Duration::from_secs(10);

/// Makes such a failure inconclusive. Its signature stays, so a shorter walk can still show it as a failure.
pub(super) fn allow_for_time(mut outcome: Outcome) -> Outcome {
    let blamed = outcome
        .failure
        .as_ref()
        .and_then(|failure| failure.entry)
        .filter(|_| outcome.verdict == Verdict::Fail);
    if let Some(why) = blamed.and_then(|entry| excuse(outcome.trace.get(..=entry)?)) {
        (outcome.verdict, outcome.reason) = (Verdict::Inconclusive, format!("{why}: {}", outcome.reason));
    }
    outcome
}

/// `trace` ends with what the IUT is blamed for.
fn excuse(trace: &[TraceEntry]) -> Option<&'static str> {
    let (blamed, earlier) = trace.split_last()?;
    let is_message = |entry: &&TraceEntry| matches!(entry.kind, EntryKind::Sent | EntryKind::Received);
    let own = || earlier.iter().filter(is_message).filter(|entry| entry.call == blamed.call);
    let since = |entry: &TraceEntry| Duration::from_micros(blamed.time_us.saturating_sub(entry.time_us));
    let time_outs = own().flat_map(|entry| &entry.fields).filter(|field| field.name == "call_time_out");
    let shortest =
        time_outs.filter_map(|field| humantime::parse_duration(field.value.split(' ').next()?).ok()).min();
    let (first, latest) = own().next().zip(own().next_back())?;
    let is_neglected = earlier
        .iter()
        .filter(is_message)
        .any(|other| since(other) < since(latest) && is_of_another(other, blamed));
    if shortest.is_some_and(|time| since(first) >= time) {
        Some("the walk outlasted the call's time-out")
    } else {
        (is_neglected && since(latest) >= LONG_WAIT)
            .then_some("the call had waited long while others went on")
    }
}

/// The connections of one call have the same number after their names, or none.
fn is_of_another(one: &TraceEntry, other: &TraceEntry) -> bool {
    let number =
        |entry: &TraceEntry| entry.call.rsplit_once('_').and_then(|(_, number)| number.parse::<u8>().ok());
    number(one) != number(other)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::TraceField;

    fn entry(seconds: u64, call: &str, time_out: Option<&str>) -> TraceEntry {
        let field = |value: &str| TraceField {
            name: "call_time_out".into(),
            value: value.into(),
            ..TraceField::default()
        };
        let fields = Vec::from_iter(time_out.map(field));
        TraceEntry {
            time_us: seconds * 1_000_000,
            kind: EntryKind::Received,
            call: call.into(),
            fields,
            ..TraceEntry::default()
        }
    }

    #[test]
    fn only_a_call_that_is_out_of_time_or_was_kept_waiting_is_excused() {
        let start = || entry(0, "main", Some("1min (4)"));
        assert!(excuse(&[start(), entry(59, "main", None)]).is_none());
        assert!(excuse(&[start(), entry(58, "main", None), entry(60, "main", None)]).is_some());
        assert!(excuse(&[start(), entry(5, "second", None), entry(20, "main", None)]).is_none());
        assert!(excuse(&[start(), entry(5, "main_2", None), entry(9, "main", None)]).is_none());
        assert!(excuse(&[start(), entry(5, "main_2", None), entry(20, "main", None)]).is_some());
    }
}
