//! Judges recorded calls: the coding of each APDU, and the procedure rules.

mod results;
mod verdict;

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::{Call, Decoder, Event, Heard};
use crate::monitor::{Breach, Claims, Leg, Procedure, Rules, Step};
use crate::wire::{Anf, Basis, Finding, Layouts, Severity, digest};
pub(crate) use results::Gathered;
pub(crate) use verdict::Judged;

/// Of each severity and degree of certainty, in one call. More would not change its verdict.
const MOST_ALIKE: usize = 20;
/// Messages of one call that a report shows.
const MOST_TRACED: usize = 200;

#[derive(Clone, Copy)]
pub(crate) struct Options {
    /// Whether a warning is a failure.
    pub strict: bool,
    /// Whether to keep each call's messages, for a report.
    pub traces: bool,
}

pub(crate) struct Checker<'a> {
    layouts: &'a Layouts,
    rules: &'a Rules,
    options: Options,
    open: HashMap<usize, Box<Following>>,
    claims: Claims,
    anfs: BTreeSet<Anf>,
}

#[derive(Default)]
struct Following {
    decoder: Decoder,
    procedure: Procedure,
    breaches: Vec<Breach>,
    left_out: usize,
    basis: Basis,
    messages: Vec<Heard>,
}

impl<'a> Checker<'a> {
    pub fn new(layouts: &'a Layouts, rules: &'a Rules, options: Options) -> Self {
        Self {
            layouts,
            rules,
            options,
            open: HashMap::default(),
            claims: Claims::default(),
            anfs: BTreeSet::new(),
        }
    }

    /// Returns the verdict on a call when it ends.
    pub fn event<'c>(&mut self, event: Event<'c>) -> Option<Judged<'c>> {
        match event {
            Event::Message(call, heard) => {
                let following = self.open.entry(call.number).or_default();
                let (leg, side) = (&leg(call), usize::from(!heard.from_opener));
                let step = Step {
                    leg,
                    service: None,
                    stamp: heard.stamp,
                    message: &heard.message,
                    side,
                    decoded: None,
                };
                let coding = |finding: Finding| Breach::new(heard.stamp.frame, heard.from_opener, finding);
                for finding in heard.findings() {
                    following.add(coding(finding.clone()));
                }
                for octets in &heard.message.apdus {
                    let decoded = following.decoder.decode(self.layouts, call, octets);
                    for finding in &decoded.findings {
                        let message = format!("{}: {}", decoded.name(), finding.message);
                        following.add(coding(Finding { message, ..finding.clone() }));
                    }
                    following.basis = following.basis.max(decoded.basis);
                    self.anfs.extend(decoded.anf);
                    let step =
                        Step { service: following.decoder.service(call), decoded: Some(&decoded), ..step };
                    following.procedure.hear(self.rules, &mut self.claims, &step);
                }
                let step = Step { service: following.decoder.service(call), ..step };
                following.procedure.hear(self.rules, &mut self.claims, &step);
                following.take_breaches();
                if self.options.traces && following.messages.len() < MOST_TRACED {
                    following.messages.push(heard);
                }
                None
            }
            Event::Paused(..) => None,
            Event::Ended(call, now) => {
                let mut following = self.open.remove(&call.number)?;
                following.procedure.end(self.rules, &mut self.claims, &leg(call), now);
                following.take_breaches();
                Some(Judged::new(call, *following, self.options.strict))
            }
        }
    }

    /// The ANFs that were heard and have no procedure rules, so that only their coding was checked.
    pub fn unruled(&self) -> impl Iterator<Item = Anf> {
        self.anfs.iter().copied().filter(|anf| !self.rules.cover(*anf))
    }
}

fn leg(call: &Call) -> Leg<'_> {
    let Call { number, carrier, first, last, .. } = *call;
    // Each branch of a fork leads to another SwMI, if only behind one address.
    let hosts = [digest(call.opener.host()), digest(call.acceptor.host()) ^ u64::from(call.fork)];
    Leg { number, carrier, opening: call.opening.as_ref(), hosts, first, last }
}

impl Following {
    fn take_breaches(&mut self) {
        for breach in self.procedure.take_breaches() {
            self.add(breach);
        }
    }

    fn add(&mut self, breach: Breach) {
        let class = |breach: &Breach| -> (Severity, Basis, bool, bool) {
            (breach.finding.severity, breach.finding.basis, breach.rests_on_absence, breach.doubt.is_some())
        };
        if self.breaches.iter().filter(|known| class(known) == class(&breach)).count() < MOST_ALIKE {
            self.breaches.push(breach);
        } else {
            self.left_out += 1;
        }
    }
}
