//! The verdicts on a capture as a report's tests. The first calls of each kind get a test of their
//! own, and the rest share one, so that memory does not grow with the file.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::Judged;
use crate::capture::{Call, Census, Decoder, Heard};
use crate::judge::{EntryKind, Failure, Outcome, RuleBreach, TraceEntry, Verdict};
use crate::monitor::{Breach, Rules};
use crate::report::requirements::{Exercised, Exercises};
use crate::report::{TestResult, count};
use crate::wire::{Basis, Finding, Layouts};

const MOST_CLEAN: usize = 100;
/// Of each of: failed, inconclusive, and passed with warnings.
const MOST_TROUBLED: usize = 300;
/// The clause that every APDU is held to.
const GENERAL_CLAUSE: &str = "EN 300 392-3-9 7.4";

pub(crate) struct Gathered<'a> {
    layouts: &'a Layouts,
    rules: &'a Rules,
    show_keys: bool,
    exercises: Exercises,
    /// Each with its call's number.
    tests: Vec<(usize, TestResult)>,
    /// By verdict and whether they are clean: how many calls, and their weakest basis.
    groups: BTreeMap<(Verdict, bool), (usize, Basis)>,
}

fn most_listed(is_clean: bool) -> usize {
    if is_clean { MOST_CLEAN } else { MOST_TROUBLED }
}

impl<'a> Gathered<'a> {
    pub fn new(layouts: &'a Layouts, rules: &'a Rules, show_keys: bool) -> Self {
        Self {
            layouts,
            rules,
            show_keys,
            exercises: Exercises::default(),
            tests: Vec::new(),
            groups: BTreeMap::new(),
        }
    }

    pub fn add(&mut self, judged: &Judged) {
        let breaches: Vec<_> =
            judged.breaches.iter().map(|(_, breach)| RuleBreach::new(breach, None)).collect();
        self.exercises.add(judged.findings.held(self.rules).map(Cow::Borrowed), &breaches);
        let (calls, basis) = self.groups.entry((judged.verdict, judged.is_clean())).or_default();
        (*calls, *basis) = (*calls + 1, judged.basis.max(*basis));
        if *calls <= most_listed(judged.is_clean()) {
            self.tests.push((judged.call.number, self.test(judged)));
        }
    }

    /// Over all the calls, listed or not.
    pub fn requirements(&self) -> Vec<Exercised> {
        self.exercises.listed()
    }

    /// "2 pass (1 with warnings), 1 fail".
    pub fn totals(&self) -> String {
        let calls = |verdict, is_clean| self.groups.get(&(verdict, is_clean)).map_or(0, |(calls, _)| *calls);
        let warned = calls(Verdict::Pass, false);
        let mut text = format!("{} pass", calls(Verdict::Pass, true) + warned);
        if warned > 0 {
            text += &format!(" ({warned} with warnings)");
        }
        text + &format!(
            ", {} fail, {} inconclusive",
            calls(Verdict::Fail, false),
            calls(Verdict::Inconclusive, false)
        )
    }

    pub fn into_tests(mut self, census: &Census) -> Vec<TestResult> {
        self.tests.sort_by_key(|(number, _)| *number);
        let mut tests: Vec<_> = self.tests.into_iter().map(|(_, test)| test).collect();
        let mut add = |id, text, outcome| {
            tests.push(TestResult::new(id, text, vec![GENERAL_CLAUSE.to_owned()], outcome))
        };
        for ((verdict, is_clean), (calls, basis)) in self.groups {
            let Some(more @ 1..) = calls.checked_sub(most_listed(is_clean)) else { continue };
            let word = match verdict {
                Verdict::Pass if is_clean => "passed",
                Verdict::Pass => "warned",
                Verdict::Fail => "failed",
                _ => "inconclusive",
            };
            let more = count(more, "more call");
            let reason =
                (verdict != Verdict::Pass).then(|| format!("{more} {word}; the terminal lists them"));
            let outcome = Outcome::not_run(verdict, reason.unwrap_or_default(), basis);
            add(format!("CALL/MORE-{}", word.to_uppercase()), format!("{more}: {word}."), outcome);
        }
        if census.is_incomplete() {
            let outcome =
                Outcome::not_run(Verdict::Inconclusive, census.warnings().join("; "), Basis::Standard);
            let text = "All the signalling in the capture can be read.".to_owned();
            add("CAPTURE/COMPLETE".to_owned(), text, outcome);
        }
        tests
    }

    fn test(&self, judged: &Judged) -> TestResult {
        let call = judged.call;
        let trace = self.trace(call, &judged.messages);
        let is_cause =
            |(verdict, _): &&(Verdict, Breach)| *verdict == judged.verdict && *verdict != Verdict::Pass;
        let cause = judged.breaches.iter().find(is_cause).map(|(_, breach)| breach);
        let reason = cause.map(|cause| located(call, cause).message).or_else(|| judged.unread());
        let entry = |breach: &Breach| trace.iter().position(|(frame, _)| *frame == breach.frame);
        let failure = cause.map(|cause| Failure {
            signature: cause.rule.as_ref().map_or(&cause.finding.message, |(id, _)| id).clone(),
            entry: entry(cause),
            requirement: cause.requirement.map(str::to_owned),
            mismatches: cause.mismatch.iter().cloned().collect(),
            hint: cause.rule.as_ref().map(|(_, text)| text.clone()),
            ..Failure::default()
        });
        let others = judged
            .breaches
            .iter()
            .filter(|(_, breach)| !cause.is_some_and(|cause| std::ptr::eq(cause, breach)));
        let outcome = Outcome {
            failure,
            breaches: judged
                .breaches
                .iter()
                .map(|(_, breach)| RuleBreach::new(breach, entry(breach)))
                .collect(),
            held: judged.findings.held(self.rules).map(Cow::Borrowed).collect(),
            warnings: others.map(|(_, breach)| located(call, breach)).collect(),
            duration_us: call.last.time.saturating_sub(call.first.time).as_micros() as u64,
            trace: trace.into_iter().map(|(_, entry)| entry).collect(),
            ..Outcome::not_run(judged.verdict, reason.unwrap_or_default(), judged.basis)
        };
        let causes = judged.breaches.iter().filter(is_cause);
        let mut clauses: Vec<_> = causes.map(|(_, breach)| breach.finding.clause.clone()).collect();
        clauses.extend(clauses.is_empty().then(|| GENERAL_CLAUSE.to_owned()));
        clauses.sort();
        clauses.dedup();
        let text = format!(
            "The call from frame {} on is well coded and keeps to its procedures ({}).",
            call.first.frame,
            call.describe()
        );
        TestResult::new(format!("CALL/{}", call.number), text, clauses, outcome)
    }

    /// Each entry with its frame.
    fn trace(&self, call: &Call, messages: &[Heard]) -> Vec<(u64, TraceEntry)> {
        let (mut decoder, mut trace) = (Decoder::default(), Vec::new());
        for Heard { stamp, from_opener, message, .. } in messages {
            let bare = TraceEntry {
                time_us: stamp.time.saturating_sub(call.first.time).as_micros() as u64,
                kind: if *from_opener { EntryKind::Sent } else { EntryKind::Received },
                message: format!("{}, frame {}", message.label, stamp.frame),
                ..TraceEntry::default()
            };
            let apdus = message.apdus.iter().map(|octets| Some(decoder.decode(self.layouts, call, octets)));
            for apdu in apdus.chain(message.apdus.is_empty().then_some(None)) {
                trace.push((stamp.frame, bare.clone().carrying(apdu.as_ref(), self.show_keys)));
            }
        }
        trace
    }
}

/// The finding, with its frame, the side to blame and any doubt in its message.
fn located(call: &Call, breach: &Breach) -> Finding {
    let [blamed, _] = call.ends(breach.side == 0);
    let doubt = breach.doubt.as_ref().map(|doubt| format!("; not certain: {doubt}")).unwrap_or_default();
    let message = format!("frame {}, {blamed}: {}{doubt}", breach.frame, breach.finding.message);
    Finding { message, ..breach.finding.clone() }
}
