//! Two LAPD stacks on a virtual clock, joined by a line that misbehaves.

use std::collections::BTreeMap;

use MessageKind::*;
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;

const TRANSIT: Duration = Duration::from_millis(5);

pub(super) fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(921);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fate {
    Delivered,
    Lost,
    Repeated,
    Late,
}

struct Wire {
    stacks: [Stack; 2],
    now: Duration,
    /// What happens to each frame in turn; after these, nothing does.
    fates: std::vec::IntoIter<Fate>,
    /// By time of arrival and then of sending, with the end that gets it.
    flying: BTreeMap<(Duration, usize), (usize, Vec<u8>)>,
    sent: usize,
}

impl Wire {
    fn new(sides: [Side; 2], fates: Vec<Fate>) -> Self {
        let (stacks, now) = (sides.map(|side| stack(true, side, 30, Duration::ZERO)), Duration::ZERO);
        Self { stacks, now, fates: fates.into_iter(), flying: BTreeMap::new(), sent: 0 }
    }

    fn in_a_call() -> Self {
        let mut wire = Self::new([Side::User, Side::Network], Vec::new());
        wire.send(0, OUT, message(Setup, 1)).run(2).send(1, IN, message(Connect, 2)).run(2);
        assert_eq!([wire.events(0), wire.events(1)], [["Connect 2"], ["Setup 1"]]);
        wire
    }

    fn send(&mut self, end: usize, id: ConnectionId, message: Message) -> &mut Self {
        self.stacks[end].send(self.now, id, message);
        self
    }

    fn run(&mut self, seconds: u64) -> &mut Self {
        let end = self.now + Duration::from_secs(seconds);
        while self.now < end {
            for from in 0..2 {
                while let Some(frame) = self.stacks[from].poll_frame(self.now) {
                    let delays: &[u32] = match self.fates.next().unwrap_or(Fate::Delivered) {
                        Fate::Delivered => &[1],
                        Fate::Lost => &[],
                        Fate::Repeated => &[1, 7],
                        Fate::Late => &[10],
                    };
                    for delay in delays {
                        self.sent += 1;
                        self.flying
                            .insert((self.now + TRANSIT * *delay, self.sent), (1 - from, frame.clone()));
                    }
                }
            }
            let arrival = self.flying.keys().next().map(|key| key.0);
            self.now = self.stacks.iter().filter_map(Stack::deadline).chain(arrival).fold(end, Duration::min);
            if arrival == Some(self.now) {
                let (_, (to, frame)) = self.flying.pop_first().unwrap();
                self.stacks[to].receive(self.now, &frame);
            }
            self.stacks.iter_mut().for_each(|stack| stack.tick(self.now));
        }
        self
    }

    fn events(&mut self, end: usize) -> Vec<String> {
        std::iter::from_fn(|| self.stacks[end].poll_event())
            .filter(is_news)
            .map(|event| brief(&event))
            .collect()
    }
}

#[test]
fn an_idle_link_stays_up_on_few_frames() {
    let mut wire = Wire::in_a_call();
    let before = wire.sent;
    assert_eq!(wire.run(100).events(0), [""; 0]);
    assert!((10..=44).contains(&(wire.sent - before)), "{} frames", wire.sent - before);
}

#[test]
fn a_far_end_that_restarts_loses_the_call_and_takes_the_next() {
    let mut wire = Wire::in_a_call();
    wire.stacks[1] = stack(true, Side::Network, 30, wire.now);
    assert_starts(wire.run(1).events(0), &["Lost: the far end reset the LAPD link", "Released"]);
    assert_eq!(wire.send(0, ConnectionId::Outgoing(2), message(Setup, 3)).run(1).events(1), ["Setup 3"]);
}

#[test]
fn a_dead_line_loses_the_call_in_four_seconds_and_is_used_again_when_it_is_back() {
    let mut wire = Wire::in_a_call();
    wire.fates = vec![Fate::Lost; 11].into_iter();
    wire.send(0, OUT, message(Facility, 3));
    assert_starts(wire.run(4).events(0), &["Lost: the far end stopped answering", "Released"]);
    wire.run(10).send(0, ConnectionId::Outgoing(2), message(Setup, 4));
    assert_starts(wire.run(1).events(1), &["Lost: ", "Released", "Setup 4"]);
}

#[test]
fn dm_with_the_final_bit_resets_the_link_only_in_answer_to_an_enquiry() {
    let [unasked, answering] = [[0x00, 0x01, 0x0f], [0x00, 0x01, 0x1f]];
    let lost = ["Lost: the far end has lost the LAPD link", "Released"];
    let mut wire = Wire::in_a_call();
    wire.stacks[0].receive(wire.now, &answering);
    assert_eq!(wire.send(0, OUT, message(Facility, 3)).run(1).events(1), ["Facility 3"]);
    wire.stacks[0].receive(wire.now, &unasked);
    assert_starts(wire.events(0), &lost);

    let mut wire = Wire::in_a_call();
    wire.fates = vec![Fate::Lost; 9].into_iter();
    wire.send(0, OUT, message(Facility, 3)).run(2);
    wire.stacks[0].receive(wire.now, &answering);
    assert_starts(wire.events(0), &lost);
}

#[test]
fn two_ends_of_one_side_are_told_so() {
    let mut wire = Wire::new([Side::User; 2], Vec::new());
    let events = wire.send(0, OUT, message(Setup, 1)).run(4).events(0);
    let lost = "Lost: the far end does not answer LAPD's SABME: both ends are the same LAPD side";
    assert_starts(events, &["Noise: both ends", lost, "Released"]);
}

#[test]
fn nothing_is_sent_to_a_busy_far_end_until_it_is_ready() {
    let mut user = stack(true, Side::User, 30, Duration::ZERO);
    let mut after = |frame: &[u8]| {
        user.receive(Duration::ZERO, frame);
        user.send(Duration::ZERO, OUT, message(Setup, 1));
        std::iter::from_fn(|| user.poll_frame(Duration::ZERO)).map(hex::encode).collect::<Vec<_>>()
    };
    assert_eq!(after(&[]), ["00017f"]);
    assert_starts(after(&[0x00, 0x01, 0x73]), &["000100000802000105"]);
    assert_eq!(after(&[0x02, 0x01, 0x05, 0x01]), ["02010101"]);
    assert_starts(after(&[0x00, 0x01, 0x09, 0x00]), &["000100000802000105"]);
}

/// About one frame in four goes wrong. Losses are apart, since many in a row rightly end a link.
fn fates() -> impl Strategy<Value = Vec<Fate>> {
    let harmless = prop_oneof![6 => Just(Fate::Delivered), 1 => Just(Fate::Repeated), 1 => Just(Fate::Late)];
    vec(vec(harmless, 4..12), 0..150).prop_map(|runs| {
        let mut fates = runs.join(&Fate::Lost);
        fates.drain(..fates.len().min(4));
        fates
    })
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn every_message_arrives_once_and_in_order(fates in fates()) {
        // More than the sequence numbers count, and every tenth in segments.
        const COUNT: u8 = 140;
        let mut wire = Wire::new([Side::User, Side::Network], fates);
        wire.send(0, OUT, message(Setup, 0)).run(10);
        for mark in 1..=COUNT {
            let mut facility = message(Facility, mark);
            facility.details.extend((mark % 10 == 0).then(|| ("pss1.segments".into(), "3".into())));
            wire.send(0, OUT, facility.clone()).send(1, IN, facility).run((mark % 20 == 0).into());
        }
        wire.run(120).send(0, OUT, message(Disconnect, 0)).run(30);
        let facilities = || (1..=COUNT).map(|mark| format!("Facility {mark}"));
        prop_assert_eq!(wire.events(0), Vec::from_iter(facilities().chain(["Released".into()])));
        let all = ["Setup 0".into()].into_iter().chain(facilities()).chain(["Disconnect 0".into(), "Released".into()]);
        prop_assert_eq!(wire.events(1), Vec::from_iter(all));
    }

    #[test]
    fn the_link_comes_back_after_any_frames(frames in vec((0..2u8, vec(any::<u8>(), 1..4)), 0..60)) {
        let mut wire = Wire::in_a_call();
        for (command, control) in frames {
            wire.stacks[0].receive(wire.now, &[&[command << 1, 1], &control[..]].concat());
        }
        wire.run(60).send(0, ConnectionId::Outgoing(2), message(Setup, 7));
        prop_assert_eq!(wire.run(1).events(1).pop(), Some("Setup 7".into()));
    }
}
