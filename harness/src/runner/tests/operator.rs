//! A whole run against one SwMI, with a person who does what is asked and nothing else.

use std::cell::Cell;
use std::time::Duration;

use super::BUILT_IN;
use crate::judge::{Context, Judge, Output, Verdict};
use crate::link::memory::{Direct, End, Medium};
use crate::runner::Variant;
use crate::suite::{Iut, Profile, Timers};
use crate::swmi::Swmi;
use crate::wire::{Act, ActReply, RESET};

/// The purposes that do not pass, if the person takes `before` to do each act and then `after` to answer.
fn not_passed(before: Duration, after: Duration) -> Vec<(Verdict, String)> {
    let (setup, counter) = (&*BUILT_IN, Cell::new(0));
    let timers = Timers { act: Duration::from_secs(300), ..setup.profile.timers };
    let profile = Profile { iut: Iut::Loopback, timers, ..setup.profile.clone() };
    let mut swmi = Swmi::new(setup.layouts.clone(), Variant::default().config(&profile).into());
    let (mut instructions, mut medium) = (setup.suite.items.instructions(), Direct::default());
    let (mut now, mut wrong) = (Duration::ZERO, Vec::new());
    let purposes = setup.suite.purposes(|_| true).unwrap();
    for purpose in purposes.iter().filter(|purpose| purpose.obstacle(&profile, &setup.suite.items).is_none())
    {
        let mut judge = Judge::new(
            Context { resets: true, ..Context::new(&setup.layouts, &setup.rules, &profile, &counter) },
            purpose,
            now,
        );
        let mut task: Option<(Duration, u64, Result<ActReply, Act>)> = None;
        loop {
            while let Some((connection, message)) = swmi.poll() {
                medium.send(now, End::Iut, connection, message);
            }
            match (medium.poll(now), task.take_if(|(due, ..)| *due <= now)) {
                (Some((end, event)), due) => {
                    task = task.or(due);
                    if end == End::Iut {
                        swmi.event(now, event)
                    } else {
                        judge.event(now, event)
                    }
                    continue;
                }
                (None, Some((_, _, Err(act)))) if act.name == RESET => {
                    judge.act_reply(counter.get(), Ok(ActReply::Done));
                    if !instructions.take_put_backs().is_empty() {
                        swmi.act(now, &act);
                    }
                    continue;
                }
                (None, Some((_, number, Err(act)))) => {
                    instructions.note(&act, true);
                    task = Some((now + after, number, Ok(swmi.act(now, &act))));
                    continue;
                }
                (None, Some((_, number, Ok(reply)))) => judge.act_reply(number, Ok(reply)),
                (None, None) if judge.is_done() => break,
                (None, None) => {}
            }
            judge.advance(now);
            let outputs = Vec::from_iter(std::iter::from_fn(|| judge.poll()));
            if outputs.is_empty() && !judge.is_done() {
                let deadlines = [swmi.deadline(), task.as_ref().map(|(due, ..)| *due)];
                now = deadlines.into_iter().flatten().fold(judge.deadline(), Ord::min).max(now);
                swmi.tick(now);
            }
            for output in outputs {
                match output {
                    Output::Send(connection, message) => medium.send(now, End::Tester, connection, message),
                    Output::Act(number, act) => task = Some((now + before, number, Err(act))),
                    Output::Abandon(_) => {}
                }
            }
        }
        let outcome = judge.finish();
        if outcome.verdict != Verdict::Pass {
            wrong.push((outcome.verdict, format!("{}: {}", purpose.id, outcome.reason)));
            // So that each cause is told once.
            swmi.act(now, &Act { name: RESET.to_owned(), ..Act::default() });
        }
    }
    wrong
}

#[test]
fn putting_back_what_is_asked_for_is_enough() {
    let wrong = not_passed(Duration::ZERO, Duration::ZERO);
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_slow_person_fails_nothing() {
    for (before, after) in [(4, 3), (100, 100)] {
        let mut wrong = not_passed(Duration::from_secs(before), Duration::from_secs(after));
        wrong.retain(|(verdict, _)| *verdict != Verdict::Inconclusive);
        assert!(wrong.is_empty(), "{before} s, then {after} s: {wrong:#?}");
    }
}

#[test]
fn only_what_still_lasts_is_to_be_put_back_and_in_plain_words() {
    let mut instructions = BUILT_IN.suite.items.instructions();
    let act = |name: &str, arguments: &[(&str, &str)]| Act {
        name: name.to_owned(),
        arguments: arguments.iter().map(|(name, value)| ((*name).to_owned(), (*value).to_owned())).collect(),
    };
    for (name, network) in [("block_route", "4292609"), ("block_route", "4292610"), ("free_route", "4292610")]
    {
        instructions.note(&act(name, &[("network", network)]), true);
    }
    assert_eq!(instructions.take_put_backs(), ["Free the IUT's connections to network 262-1."]);
    assert_eq!(instructions.take_put_backs(), [""; 0]);
    assert_eq!(
        instructions.sentences(&act("hang_up", &[("user", "7"), ("home", "4292609")])),
        ["End the call on radio 7.", "Its home is 262-1. (A visitor's home network.)"]
    );
}
