//! A purpose as a ladder, with its preambles and defaults written out.

use std::sync::Arc;

use super::entries::labelled;
use crate::suite::catalogue::Requirement;
use crate::suite::purpose::{
    Action, Await, Expect, Extra, Level, Payload, Step, Target, USUAL_PEER, identity_name,
};
use crate::suite::{Detail, Purpose, Setup, Wording};
use crate::wire::{Anf, Value};

const ARROW: usize = 44;

pub(super) fn of(setup: &Setup, purpose: &Purpose, requirements: &[Requirement]) -> Vec<String> {
    let profile = &*purpose.profile(&setup.profile);
    let mut lines =
        vec![format!("{}: {}", purpose.id, purpose.text), labelled("clause", purpose.clauses.join(", "))];
    let checked = requirements
        .iter()
        .filter(|one| one.purposes.iter().any(|id| id.eq_ignore_ascii_case(purpose.family())));
    lines.extend(checked.map(|one| labelled("checks", format!("{}: {}", *one.id, one.text.trim()))));
    lines.extend(purpose.requires.iter().map(|condition| labelled("requires", condition.to_string())));
    lines.push(labelled("basis", purpose.basis.name()));
    lines.extend(purpose.obstacle(profile, &setup.suite.items).map(|why| labelled("skipped", why)));

    let value = |name: &str, peer: &str| {
        profile.identities.get(&*identity_name(name, peer)).cloned().map(Value::Digits)
    };
    let layouts = &setup.layouts.over(profile.carrier);
    let mut ladder =
        Ladder { wording: Wording { layouts, profile, value: &value }, lines, depth: 0, peers: Vec::new() };
    let parts = [
        ("Preamble (a failure here is inconclusive)", &purpose.preamble),
        ("Test", &purpose.steps),
        ("Finally, whatever the verdict", &purpose.finally),
    ];
    for (title, steps) in parts.into_iter().filter(|(_, steps)| !steps.is_empty()) {
        ladder.lines.extend([String::new(), title.to_owned()]);
        ladder.under(None, steps);
    }
    let anfs = Vec::from_iter(ladder.peers.iter().filter_map(|(.., anf)| *anf));
    let is_relevant = |extra: &&Arc<Extra>| match &extra.pattern.target {
        Target::Pdu(pdu) => pdu.anf().is_none_or(|anf| anfs.contains(&anf)),
        _ => true,
    };
    let extras: Vec<_> = purpose
        .allow
        .iter()
        .filter(is_relevant)
        .map(|extra| ladder.wording.extra(extra, USUAL_PEER))
        .collect();
    if !extras.is_empty() {
        ladder.lines.extend([String::new(), "At any time".to_owned()]);
        ladder.lines.extend(extras.into_iter().map(|extra| format!("  {extra}")));
    }
    let key =
        "The tester plays the peers. * marks a default, which counts only where the PDU has that field.";
    ladder.lines.extend([String::new(), key.to_owned()]);
    ladder.lines
}

struct Ladder<'a> {
    wording: Wording<'a>,
    lines: Vec<String>,
    depth: usize,
    /// Each rung so far: its connection, who plays on that, and its PDU's ANF.
    peers: Vec<(String, String, Option<Anf>)>,
}

impl Ladder<'_> {
    fn say(&mut self, text: impl AsRef<str>) {
        self.lines.push(format!("{}{}", "  ".repeat(self.depth), text.as_ref()));
    }

    fn remark(&mut self, text: impl AsRef<str>) {
        self.say(format!("        {}", text.as_ref()));
    }

    fn under(&mut self, heading: Option<String>, steps: &[Step]) {
        heading.into_iter().filter(|_| !steps.is_empty()).for_each(|heading| self.say(heading));
        self.depth += 1;
        steps.iter().for_each(|step| self.step(step));
        self.depth -= 1;
    }

    /// Only the step that opens a connection says whom the tester plays on it.
    fn peer_on(&self, on: &str, stated: &str) -> String {
        self.peers.iter().find(|(known, ..)| known == on).map_or(stated, |(_, peer, _)| peer).to_owned()
    }

    fn rung(&mut self, peer: &str, ends: [&str; 2], name: &str, on: &str, details: &[Detail]) {
        let on = if on == "main" { String::new() } else { format!("  on `{on}`") };
        self.say(format!("{peer:<5} {}{:-<ARROW$}{} IUT{on}", ends[0], format!("- {name} "), ends[1]));
        self.details(details);
    }

    fn details(&mut self, details: &[Detail]) {
        for Detail { name, value, is_default } in details {
            self.say(format!("      {} {name}: {value}", if *is_default { '*' } else { ' ' }));
        }
    }

    fn step(&mut self, step: &Step) {
        match &step.action {
            Action::Send(send) => {
                let peer = self.peer_on(&send.on, &send.peer);
                for (index, (name, details)) in self.wording.sent(send, &peer).into_iter().enumerate() {
                    self.rung(&peer, ["-", ">"], &name, &send.on, &details);
                    let outline = match send.payloads.get(index) {
                        Some(Payload::Pdu(outline)) => Some(outline),
                        _ => None,
                    };
                    self.peers.push((send.on.clone(), peer.clone(), outline.and_then(|one| one.pdu.anf())));
                    let kept = outline
                        .and_then(|outline| outline.keep.as_ref())
                        .map(|name| format!("(kept as `{name}`)"));
                    let shared = (index > 0).then(|| "(in the same message)".to_owned());
                    kept.into_iter().chain(shared).for_each(|remark| self.remark(remark));
                }
            }
            Action::Await(wait) => self.wait(wait),
            Action::Act(act) => {
                let should = if act.level == Level::Should { " (should)" } else { "" };
                self.say(format!(
                    "upper tester {}: {}{should}",
                    if act.observes { "observes" } else { "acts" },
                    act.name
                ));
                self.details(&self.wording.arguments(act));
            }
            Action::If { conditions, then, otherwise } => {
                let conditions = Vec::from_iter(conditions.iter().map(ToString::to_string)).join(" and ");
                self.under(Some(format!("if {conditions}:")), then);
                self.under(
                    Some(if then.is_empty() {
                        format!("unless {conditions}:")
                    } else {
                        "otherwise:".to_owned()
                    }),
                    otherwise,
                );
            }
            Action::Group(steps) => steps.iter().for_each(|step| self.step(step)),
            Action::Allow { on, extras } => {
                let on = on.as_ref().map(|on| format!(" on `{on}`")).unwrap_or_default();
                self.say(format!(
                    "from here{on}{}",
                    if extras.is_empty() { ", what was allowed above is no longer" } else { ":" }
                ));
                self.extras(extras);
            }
            Action::Silence(silence) => {
                self.say(
                    self.wording.line(step, None)
                        + if silence.level == Level::Should { " (should)" } else { "" },
                );
                self.extras(&silence.allow);
            }
            Action::Wait(_) | Action::Inconclusive(_) => self.say(self.wording.line(step, None)),
        }
        step.mark.iter().for_each(|mark| self.remark(format!("(this moment is `{mark}`)")));
    }

    fn extras(&mut self, extras: &[Arc<Extra>]) {
        extras.iter().for_each(|extra| self.remark(format!("({})", self.wording.extra(extra, USUAL_PEER))));
    }

    fn wait(&mut self, wait: &Await) {
        let is_choice = wait.branches.len() + usize::from(wait.if_silent.is_some()) > 1;
        for (index, branch) in wait.branches.iter().enumerate() {
            match (is_choice, wait.all, index) {
                (false, ..) | (_, true, 1..) => {}
                (_, true, 0) => self.say("in any order:"),
                (_, false, 0) => self.say("either:"),
                _ => self.say("or:"),
            }
            self.depth += usize::from(is_choice);
            self.expect(&branch.expect);
            if index == 0 {
                wait.within
                    .iter()
                    .for_each(|time| self.remark(format!("(within {})", self.wording.time(time))));
                self.extras(&wait.allow);
            }
            branch.then.iter().for_each(|step| self.step(step));
            self.depth -= usize::from(is_choice);
        }
        if let Some((time, steps)) = &wait.if_silent {
            self.say(format!("or nothing comes for {}", self.wording.time(time)));
            self.under(None, steps);
        }
    }

    fn expect(&mut self, expect: &Expect) {
        let peer = self.peer_on(&expect.on, &expect.peer);
        for (index, pattern) in expect.patterns.iter().enumerate() {
            let name = format!("{}{}", if index > 0 { "or " } else { "" }, pattern.target);
            self.rung(&peer, ["<", "-"], &name, &expect.on, &self.wording.checks(pattern, &peer));
            let anf = match &pattern.target {
                Target::Pdu(pdu) => pdu.anf(),
                _ => None,
            };
            self.peers.push((expect.on.clone(), peer.clone(), anf));
        }
        let window = expect.window.as_ref().map(|window| {
            let since =
                window.since.as_ref().map_or("the step before".to_owned(), |mark| format!("`{mark}`"));
            format!(
                "{} to {} after {since}",
                self.wording.time(&window.earliest),
                self.wording.time(&window.latest)
            )
        });
        let flags = [
            (expect.optional, "optional"),
            (expect.level == Level::Should, "only a warning if it does not come"),
            (expect.early, "may have come earlier"),
            (expect.together, "in the same message as the one before"),
        ];
        let remarks = (flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1.to_owned()))
            .chain(window)
            .chain(expect.bind.iter().map(|(name, field)| format!("its {field} is ${name}")))
            .chain(expect.keep.iter().map(|name| format!("kept as `{name}`")));
        remarks.for_each(|remark| self.remark(format!("({remark})")));
    }
}
