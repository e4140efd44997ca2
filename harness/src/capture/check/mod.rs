//! Has the monitor follow the calls of a capture, and gives each a verdict.

mod results;
mod sides;
mod telling;
mod verdict;

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::{Call, Decoder, Event, Heard};
use crate::monitor::{Findings, Leg, Monitor, Outlook, Rules, Slot, Step};
use crate::report::count;
use crate::suite::{Iut, Profile};
use crate::wire::{Anf, Basis, Layouts, digest};
pub(crate) use results::Gathered;
use sides::Sides;
pub(crate) use telling::Teller;
pub(crate) use verdict::Judged;

/// Messages of one call that a report shows.
const MOST_TRACED: usize = 200;

#[derive(Clone, Copy, Default)]
pub(crate) struct Options<'a> {
    /// Whether a warning is a failure.
    pub strict: bool,
    /// Whether to keep each call's messages, for a report.
    pub traces: bool,
    pub shows_keys: bool,
    /// That of the one SwMI which is judged.
    pub profile: Option<&'a Profile>,
}

pub(crate) struct Checker<'a> {
    layouts: &'a Layouts,
    rules: &'a Rules,
    options: Options<'a>,
    monitor: Monitor<'a>,
    sides: Sides<'a>,
    open: HashMap<usize, Box<Following>>,
    anfs: BTreeSet<Anf>,
    /// The latest frame at which any call is known to lack a message.
    latest_loss: Option<u64>,
    unjudged: Unjudged,
}

/// What a profile leaves out of the verdicts, or cannot be applied to.
#[derive(Default)]
struct Unjudged {
    others_breaches: usize,
    upset_calls: usize,
    calls_without_iut: usize,
}

struct Following {
    slot: Slot,
    iut: Option<usize>,
    decoder: Decoder,
    basis: Basis,
    messages: Vec<Heard>,
}

impl<'a> Checker<'a> {
    pub fn new(layouts: &'a Layouts, rules: &'a Rules, options: Options<'a>) -> Self {
        let mut outlook = Outlook { shows_keys: options.shows_keys, ..Outlook::default() };
        if let Some(profile) = options.profile {
            outlook = Outlook { declared: Some(profile), patience: profile.timers.response, ..outlook };
        }
        let (monitor, sides) = (Monitor::new(rules, outlook), Sides::new(options.profile));
        let (open, anfs, latest_loss, unjudged) = Default::default();
        Self { layouts, rules, options, monitor, sides, open, anfs, latest_loss, unjudged }
    }

    /// Returns the verdict on a call when it ends, and in a live capture the verdict so far.
    pub fn event<'c>(&mut self, event: Event<'c>) -> Option<Judged<'c>> {
        let (Event::Message(call, _) | Event::Paused(call, ..) | Event::Ended(call, _)) = event;
        self.latest_loss = self.latest_loss.max(call.loss.map(|(_, frame)| frame));
        match event {
            Event::Message(call, heard) => {
                self.hear(call, heard);
                None
            }
            Event::Paused(call, now) => {
                let &Following { slot, iut, basis, .. } = &**self.open.get(&call.number)?;
                let mut findings = self.monitor.so_far(slot, call.last.time, now.time);
                self.sift(call, iut, &mut findings);
                Some(Judged {
                    is_final: false,
                    ..Judged::new(call, basis, Vec::new(), findings, self.options.strict)
                })
            }
            Event::Ended(call, now) => {
                let Following { slot, iut, basis, messages, .. } = *self.open.remove(&call.number)?;
                let mut findings = self.monitor.end(slot, call.last.time, now.time);
                self.unjudged.others_breaches += self.sift(call, iut, &mut findings);
                self.unjudged.upset_calls += usize::from(findings.was_upset);
                self.unjudged.calls_without_iut += usize::from(iut.is_none());
                Some(Judged::new(call, basis, messages, findings, self.options.strict))
            }
        }
    }

    /// Doubts what another leg's loss could explain. Takes out the breaches of other SwMIs, and returns their count.
    fn sift(&self, call: &Call, iut: Option<usize>, findings: &mut Findings) -> usize {
        if let Some(frame) = self.latest_loss.filter(|frame| *frame >= call.first.frame) {
            for breach in findings.breaches.iter_mut().filter(|breach| breach.crosses_legs) {
                breach.doubt = Some(format!("the capture may lack a message of another leg (frame {frame})"));
            }
        }
        // A profile of layouts alone speaks of no one SwMI.
        let is_about_one = |profile: &Profile| profile.states_identities || profile.iut == Iut::External;
        let alone = iut.filter(|_| self.options.profile.is_some_and(is_about_one));
        findings.breaches.extract_if(.., |one| alone.is_some_and(|iut| iut != one.side)).count()
    }

    fn hear(&mut self, call: &Call, heard: Heard) {
        let following = self.open.entry(call.number).or_insert_with(|| {
            let iut = self.options.profile.and_then(|_| self.sides.of_iut(call));
            let (decoder, basis, messages) = Default::default();
            Following { slot: self.monitor.open(leg(call, iut)), iut, decoder, basis, messages }.into()
        });
        let (slot, side, message) = (following.slot, usize::from(!heard.from_opener), &heard.message);
        let step = Step {
            stamp: heard.stamp,
            side,
            service: None,
            kind: message.kind,
            label: &message.label,
            decoded: None,
        };
        heard.findings().for_each(|finding| self.monitor.note_fault(slot, &step, finding.clone()));
        for octets in &message.apdus {
            let decoded = following.decoder.decode(self.layouts, call, octets);
            following.basis = following.basis.max(decoded.basis);
            self.anfs.extend(decoded.anf);
            self.monitor.hear(
                slot,
                Step { service: following.decoder.service(call), decoded: Some(&decoded), ..step },
            );
        }
        self.monitor.hear(slot, Step { service: following.decoder.service(call), ..step });
        if self.options.traces && following.messages.len() < MOST_TRACED {
            following.messages.push(heard);
        }
    }

    /// What was not judged.
    pub fn remarks(&self) -> Vec<String> {
        let unruled = self.anfs.iter().filter(|anf| !self.rules.cover(**anf));
        let mut remarks: Vec<_> = unruled
            .map(|anf| format!("There are no procedure rules for {anf}, so only its coding was checked."))
            .collect();
        remarks.extend(self.rules.remark());
        let Unjudged { others_breaches, upset_calls, calls_without_iut } = self.unjudged;
        if others_breaches > 0 {
            let findings = count(others_breaches, "finding");
            remarks.push(format!(
                "Only the IUT is judged. Without --iut, `check` also shows {findings} against other SwMIs."
            ));
        }
        if upset_calls > 0 {
            let calls = count(upset_calls, "call");
            remarks.push(format!("In {calls} the other SwMI broke a rule or refused a PDU; the IUT's procedures were judged up to there."));
        }
        if calls_without_iut > 0 && self.options.profile.is_some() {
            let calls = count(calls_without_iut, "call");
            remarks.push(format!("In {calls} `iut.number` does not tell which end is the IUT, so both were judged without the profile."));
        }
        remarks
    }
}

fn leg(call: &Call, iut: Option<usize>) -> Leg {
    let hosts = [call.opener.host(), call.acceptor.host()];
    let ends = match iut {
        Some(iut) => [0, 1].map(|side| u64::from(side == iut)),
        // On one host, only their ports tell two SwMIs apart.
        None if hosts[0] == hosts[1] => [call.opener, call.acceptor].map(digest),
        None => hosts.map(digest),
    };
    // Several networks may stand behind one address, and each branch of a fork leads to another.
    let route =
        digest((hosts, call.fork, call.opening.as_ref().map(|opening| (&opening.calling, &opening.called))));
    let Call { number, carrier, first, .. } = *call;
    Leg { number, carrier, is_whole: call.opening.is_some(), ends, route, iut, first_frame: first.frame }
}
