//! Runs probes, and keeps the weightiest reply to each premise.

use std::collections::BTreeMap;
use std::sync::atomic::Ordering;

use crate::judge::{EntryKind, Outcome, Verdict};
use crate::runner::{self, Plan};
use crate::source::{Problem, Problems};
use crate::suite::Setup;
use crate::suite::probes::{self, Answer, Premise, Probe};

/// The fields in which a SwMI names its own network, in the calls that the probes make.
const OWN_MNI: [(&str, &str); 2] =
    [("ISI-SETUP", "originating_swmi_mni"), ("ISI-CONNECT", "terminating_swmi_mni")];

pub(super) struct Reply {
    pub answer: Answer,
    /// The IUT's last PDU, with its cause.
    pub evidence: Option<String>,
    /// As MCC-MNC.
    pub own_mni: Option<String>,
    /// Whether the upper tester was asked.
    pub has_acted: bool,
    /// The tester's side could not do its part.
    pub is_error: bool,
}

impl Reply {
    fn of(outcome: &Outcome) -> Self {
        let entries = |kind| outcome.trace.iter().filter(move |entry| entry.kind == kind && !entry.postamble);
        let apdus =
            || entries(EntryKind::Received).filter(|entry| !entry.hex.is_empty() && entry.call != "unasked");
        let evidence = apdus().next_back().map(|entry| {
            let is_cause = |name: &str| name.ends_with("cause") || name == "error" || name == "problem";
            let cause = entry.fields.iter().find(|field| is_cause(&field.name));
            cause.map_or(entry.title.clone(), |cause| format!("{} with {}", entry.title, cause.value))
        });
        let has_acted = entries(EntryKind::Act).next().is_some();
        // A call that the IUT only passes on names the network from which it came.
        let own_mni = apdus().filter(|entry| has_acted || entry.call == "main").find_map(|entry| {
            let field = entry.fields.iter().find(|field| OWN_MNI.contains(&(&entry.title, &field.name)))?;
            Some(field.value.split(' ').next()?.to_owned())
        });
        let is_error = outcome.verdict == Verdict::Error;
        Self { answer: runner::answer_of(outcome), evidence, own_mni, has_acted, is_error }
    }

    pub fn words(&self) -> String {
        let words = self.answer.words();
        let evidence = self
            .evidence
            .as_ref()
            .filter(|one| !matches!(self.answer, Answer::Yes(_)) && !words.contains(*one));
        evidence.map_or(words.to_owned(), |evidence| format!("{words} ({evidence})"))
    }
}

pub(super) struct Asker {
    pub probes: Vec<Probe>,
    pub replies: BTreeMap<Premise, Reply>,
    /// For its signal to stop.
    plan: Plan,
}

impl Asker {
    pub fn new(setup: &Setup, plan: Plan) -> Self {
        Self {
            probes: probes::load(&setup.layouts, &mut Problems::default()),
            replies: BTreeMap::new(),
            plan,
        }
    }

    /// Tries the probes of each premise in turn, until one has a final answer.
    pub fn ask(&mut self, setup: &Setup, premises: &[Premise]) -> Result<(), Problem> {
        self.replies.retain(|premise, _| !premises.contains(premise));
        let mut untried: Vec<_> =
            self.probes.iter().filter(|probe| premises.contains(&probe.premise)).collect();
        while !untried.is_empty() {
            let mut round: Vec<&Probe> = Vec::new();
            for probe in &untried {
                round.extend(round.iter().all(|other| other.premise != probe.premise).then_some(probe));
            }
            let purposes = round.iter().map(|probe| probe.purpose.clone()).collect();
            let plan = Plan { purposes, stop: self.plan.stop.clone(), ..Plan::default() };
            let mut is_broken = true;
            let ran = runner::run(setup, &plan, |purpose, outcome| {
                let Some(index) = untried.iter().position(|probe| probe.purpose.id == purpose.id) else {
                    return;
                };
                let (premise, reply) = (&untried.remove(index).premise, Reply::of(&outcome));
                is_broken = reply.is_error;
                let rank = |reply: &Reply| (reply.answer.weight(), reply.has_acted);
                if self.replies.get(premise).is_none_or(|earlier| rank(earlier) < rank(&reply)) {
                    self.replies.insert(premise.clone(), reply);
                }
            });
            if plan.stop.load(Ordering::Relaxed) {
                return Err(Problem::new("it was interrupted"));
            }
            // A run also ends after a few silences, which here are answers.
            if let (Err(mut problems), true) = (ran, is_broken) {
                return Err(problems.0.swap_remove(0));
            }
            untried.retain(|probe| {
                !self.replies.get(&probe.premise).is_some_and(|one| one.answer.is_final() || one.is_error)
            });
        }
        Ok(())
    }

    pub fn is_stopped(&self) -> bool {
        self.plan.stop.load(Ordering::Relaxed)
    }

    pub fn holds(&self, premise: &Premise) -> Option<bool> {
        self.replies.get(premise).map(|reply| matches!(reply.answer, Answer::Yes(_)))
    }
}
