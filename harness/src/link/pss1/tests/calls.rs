//! Q.931 against a far end that is written out in octets, and against itself.

use MessageKind::*;

use super::*;
use crate::link::memory::{End, Medium};
use crate::link::pss1::{Settings, in_memory};
use crate::wire::pss1::{Q931, tpkt};

/// A Facility element with the APDU marked 9.
const APDU: &str = "1c0c 9f aa06800100820100 a10109";

struct Bench {
    stack: Stack,
    now: Duration,
}

impl Bench {
    fn new(side: Side, channels: u8) -> Self {
        Self { stack: stack(false, side, channels, Duration::ZERO), now: Duration::ZERO }
    }

    /// With our call 1 on channel 1 in the state that these responses lead to.
    fn calling(responses: &[&str]) -> Self {
        let mut bench = Self::new(Side::Network, 2);
        bench.send(OUT, message(Setup, 1));
        responses.iter().for_each(|response| _ = bench.hear(&format!("8001 {response}")));
        _ = (bench.sent(), bench.events());
        bench
    }

    /// With their call 1 just presented.
    fn called() -> Self {
        let mut bench = Self::new(Side::Network, 2);
        bench.hear("0001 05 a1 04028890 1803a98382 7003893130").tells(&["Setup"]);
        bench
    }

    fn send(&mut self, id: ConnectionId, message: Message) -> &mut Self {
        self.stack.send(self.now, id, message);
        self
    }

    /// A message from its call reference on.
    fn hear(&mut self, text: &str) -> &mut Self {
        let octets = hex::decode(format!("0802{text}").replace(' ', "")).unwrap();
        self.stack.receive(self.now, &tpkt::wrap(&octets));
        self
    }

    fn wait(&mut self, seconds: u64) -> &mut Self {
        let end = self.now + Duration::from_secs(seconds);
        while let Some(deadline) = self.stack.deadline().filter(|deadline| *deadline <= end) {
            self.stack.tick(deadline);
        }
        self.now = end;
        self
    }

    /// Each as its name and then its elements in hex.
    fn sent(&mut self) -> Vec<String> {
        let show = |packet: Vec<u8>| {
            let kind = Q931::parse(&packet[tpkt::HEADER..]).unwrap().kind;
            format!("{kind}:{}", hex::encode(&packet[tpkt::HEADER + 5..]))
        };
        std::iter::from_fn(|| self.stack.poll_frame(self.now)).map(show).collect()
    }

    fn events(&mut self) -> Vec<String> {
        std::iter::from_fn(|| self.stack.poll_event()).filter(is_news).map(|event| brief(&event)).collect()
    }

    #[track_caller]
    fn sends(&mut self, expected: &[&str]) -> &mut Self {
        assert_starts(self.sent(), expected);
        self
    }

    #[track_caller]
    fn tells(&mut self, expected: &[&str]) -> &mut Self {
        assert_starts(self.events(), expected);
        self
    }
}

#[test]
fn an_outgoing_call_is_set_up_and_cleared() {
    let mut bench = Bench::new(Side::Network, 2);
    bench.send(OUT, message(Setup, 1)).sends(&["SETUP:a1040288901803a18381"]);
    bench.hear("8001 02 1803a98381").tells(&[]).hear("8001 01").tells(&["Alerting"]);
    bench.hear(&format!("8001 07 {APDU}")).tells(&["Connect 9"]).sends(&["CONNECT ACKNOWLEDGE:"]);
    bench.wait(3600).sends(&[]).send(OUT, message(Disconnect, 2)).sends(&["DISCONNECT:0802819f1c"]);
    bench.hear("8001 4d").sends(&["RELEASE COMPLETE:"]).tells(&["Released"]);
    assert_eq!(bench.stack.deadline(), None);
}

#[test]
fn an_incoming_call_is_answered_and_cleared() {
    let mut bench = Bench::called();
    bench.send(IN, message(Alerting, 1)).sends(&["CALL PROCEEDING:1803a98382", "ALERTING:"]);
    bench.send(IN, message(Connect, 2)).sends(&["CONNECT:"]).hear("0001 0f").wait(3600).sends(&[]);
    bench.hear(&format!("0001 45 08028190 {APDU}")).tells(&["Disconnect 9"]).sends(&["RELEASE:"]);
    bench.send(IN, message(Facility, 3)).sends(&[]).hear("0001 5a").tells(&["Released"]);
}

#[test]
fn a_silent_user_does_not_let_the_far_ends_t303_expire() {
    Bench::called().wait(1).sends(&["CALL PROCEEDING:"]).wait(3600).sends(&[]).tells(&[]);
}

#[test]
fn a_refusal_as_first_response_is_release_complete() {
    Bench::called()
        .send(IN, message(Disconnect, 1))
        .sends(&["RELEASE COMPLETE:0802819f1c"])
        .tells(&["Released"]);
    Bench::calling(&[]).hear(&format!("8001 5a 08028181 {APDU}")).tells(&["Disconnect 9", "Released"]);
}

#[test]
fn what_the_state_forbids_goes_in_a_facility() {
    let mut bench = Bench::called();
    for kind in [Alerting, Alerting, Connect, Connect, Progress] {
        bench.send(IN, message(kind, 1));
    }
    bench.sends(&["CALL PROCEEDING:", "ALERTING:", "FACILITY:", "CONNECT:", "FACILITY:", "FACILITY:"]);
}

#[test]
fn a_facility_waits_for_the_first_response_and_keeps_its_order() {
    let mut bench = Bench::calling(&[]);
    bench.send(OUT, message(Facility, 2)).send(OUT, message(Disconnect, 3)).sends(&[]);
    bench.hear("8001 02").sends(&["FACILITY:", "DISCONNECT:"]);
}

#[test]
fn crossing_clears_both_arrive() {
    let mut bench = Bench::calling(&["07"]);
    bench.send(OUT, message(Disconnect, 2)).hear(&format!("8001 45 08028190 {APDU}"));
    bench.sends(&["DISCONNECT:", "RELEASE:"]).hear("8001 4d").sends(&[]).tells(&["Disconnect 9", "Released"]);
}

#[test]
fn apdus_in_later_clearing_messages_arrive() {
    let mut bench = Bench::calling(&["07", "45 08028190"]);
    bench.hear(&format!("8001 5a {APDU}")).tells(&["Facility 9", "Released"]);
    let mut bench = Bench::calling(&["07"]);
    bench
        .send(OUT, message(Disconnect, 2))
        .hear(&format!("8001 4d {APDU}"))
        .tells(&["Disconnect 9", "Released"]);
}

#[test]
fn a_number_sent_in_overlap_is_collected() {
    let mut bench = Bench::new(Side::User, 2);
    bench.hear("0001 05 04028890 70028931").sends(&["SETUP ACKNOWLEDGE:1803a98382"]).tells(&[]);
    bench.hear("0001 7b 70028932").tells(&[]).hear("0001 7b a1 70028933").sends(&["CALL PROCEEDING:"]);
    let Some(Event::Received(IN, setup)) = bench.stack.poll_event() else { panic!("no SETUP") };
    assert_eq!((&setup.opening.unwrap().called[..], &setup.details["pss1.overlap"][..]), ("123", "present"));
    bench.hear("0002 05 04028890 70028931").wait(2).tells(&["Setup"]);
    Bench::calling(&[]).hear("8001 0d").sends(&["INFORMATION:a1"]);
}

#[test]
fn timers_end_a_call_that_the_far_end_neglects() {
    let mut bench = Bench::calling(&[]);
    bench.wait(4).sends(&["SETUP:"]).wait(4).sends(&["RELEASE COMPLETE:080281e6"]);
    bench.tells(&["Lost: SETUP was sent twice", "Released"]);
    Bench::calling(&["02"]).wait(120).sends(&["DISCONNECT:"]).tells(&["Lost: nothing followed"]);
    Bench::calling(&["02", &format!("62 {APDU}")]).wait(3600).sends(&[]).tells(&[]);
    Bench::called().send(IN, message(Connect, 1)).wait(4).tells(&["Lost: CONNECT was not acknowledged"]);
}

#[test]
fn a_channel_that_is_never_released_is_restarted() {
    let mut bench = Bench::calling(&["07"]);
    bench.send(OUT, message(Disconnect, 2)).wait(38);
    bench.sends(&["DISCONNECT:", "RELEASE:", "RELEASE:", "RESTART:1803a98381790180"]);
    bench.tells(&["Lost: RELEASE was sent twice", "Released"]);
    bench.send(ConnectionId::Outgoing(2), message(Setup, 1)).sends(&["SETUP:a1040288901803a18382"]);
    bench.hear("8000 4e 1803a98381 790180").tells(&[]);
    bench.send(ConnectionId::Outgoing(3), message(Setup, 1)).sends(&["SETUP:a1040288901803a18381"]);
}

#[test]
fn a_far_end_that_has_forgotten_the_call_loses_it() {
    for (sign, answer) in [
        ("8001 5a 080281d1", &[][..]),
        ("8001 7d 0802819e 140100", &[]),
        ("0000 46 790187", &["RESTART ACKNOWLEDGE:790187"]),
        ("0000 46 1803a98381 790180", &["RESTART ACKNOWLEDGE:1803a98381790180"]),
        ("0000 46 1803a98382 1803a98381 790180", &["RESTART ACKNOWLEDGE:1803a983821803a98381790180"]),
    ] {
        Bench::calling(&["07"]).hear(sign).sends(answer).tells(&["Lost: the far end", "Released"]);
    }
    Bench::calling(&["07"]).hear("0000 46 1803a98382 790180").tells(&[]);
}

#[test]
fn a_refusal_by_the_carrier_is_not_taken_for_the_isis() {
    Bench::calling(&[]).hear("8001 5a 080281ac").tells(&["Refused: SETUP was answered", "Released"]);
    Bench::calling(&[]).hear("8001 5a 08028190").tells(&["Disconnect", "Released"]);
    Bench::calling(&["07"]).hear("8001 7d 080281e1 14010a").tells(&["Refused: a message was answered"]);
    Bench::calling(&["07"]).hear("8001 7d 080381e331 14010a").tells(&[]);
}

#[test]
fn strays_get_the_answers_of_q931() {
    let mut bench = Bench::calling(&["07"]);
    bench.hear("8001 75").sends(&["STATUS:0802819e14010a"]).hear("8001 01").sends(&["STATUS:080281e5"]);
    bench.hear("8001 33").sends(&["STATUS:080281e1"]).hear("8009 62").sends(&["RELEASE COMPLETE:080281d1"]);
    bench.hear("8009 5a").hear("8009 05").sends(&[]).tells(&[]);
    bench.hear("8001 60 0002 8162 1c").wait(4).tells(&["Noise: the next segment"]);
}

#[test]
fn a_collision_is_won_by_the_network_side() {
    let preferring = |channel: u8| format!("0001 05 a1 04028890 1803a1838{channel}");
    Bench::calling(&[]).hear(&preferring(1)).wait(1).sends(&["CALL PROCEEDING:1803a98382"]);
    Bench::calling(&[]).hear("0001 05 a1 04028890 1803a98381").sends(&["RELEASE COMPLETE:080281ac"]);
    let mut user = Bench::new(Side::User, 2);
    user.send(OUT, message(Setup, 1)).sends(&["SETUP:a1040288901803a18382"]);
    user.hear(&preferring(2)).wait(1).sends(&["CALL PROCEEDING:1803a98382"]);
}

#[test]
fn a_call_waits_a_while_for_a_channel() {
    let mut bench = Bench::new(Side::Network, 1);
    for number in 1..=3 {
        bench.send(ConnectionId::Outgoing(number), message(Setup, 1));
    }
    bench.sends(&["SETUP:"]).hear("8001 5a 08028190").sends(&["SETUP:"]).tells(&["Disconnect", "Released"]);
    bench.wait(2).tells(&["Refused: every B-channel", "Released"]);
}

#[test]
fn an_abandoned_call_frees_its_channel_in_silence() {
    let mut bench = Bench::calling(&["07"]);
    bench.stack.abandon(bench.now, OUT);
    bench.sends(&["RELEASE COMPLETE:"]).tells(&[]);
    bench.send(ConnectionId::Outgoing(2), message(Setup, 1)).sends(&["SETUP:a1040288901803a18381"]);
}

#[test]
fn a_call_independent_connection_has_no_channel_and_ends_with_release() {
    let mut setup = message(Setup, 1);
    setup.opening.as_mut().unwrap().service = Service::CallIndependent;
    let mut bench = Bench::new(Side::User, 1);
    bench.send(OUT, setup).send(OUT, message(Facility, 2)).sends(&["SETUP:a10402a8801801ac"]);
    bench.hear("8001 02").sends(&[]).hear("8001 07").sends(&["CONNECT ACKNOWLEDGE:", "FACILITY:"]);
    bench
        .send(OUT, message(Disconnect, 3))
        .sends(&["RELEASE:"])
        .hear("8001 5a")
        .tells(&["Connect", "Released"]);
}

#[test]
fn an_apdu_that_cannot_be_sent_is_refused() {
    let long = Message { apdus: vec![vec![0; 300]], ..message(Setup, 1) };
    Bench::new(Side::User, 1)
        .send(OUT, long)
        .sends(&[])
        .tells(&["Refused: the SETUP cannot be sent", "Released"]);
}

#[test]
fn in_memory_a_whole_call_takes_no_time() {
    let mut medium = in_memory(&Settings::default(), Default::default(), None);
    let mut exchange = |from, id, messages: &[Message]| {
        messages.iter().for_each(|message| medium.send(Duration::ZERO, from, id, message.clone()));
        let events = std::iter::from_fn(|| medium.poll(Duration::ZERO));
        events
            .filter(|(_, event)| is_news(event))
            .map(|(end, event)| format!("{end:?} {}", brief(&event)))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        exchange(End::Tester, OUT, &[message(Setup, 1), message(Facility, 2)]),
        ["Iut Setup 1", "Iut Facility 2"]
    );
    assert_eq!(exchange(End::Iut, IN, &[message(Connect, 3)]), ["Tester Connect 3"]);
    let cleared = ["Tester Disconnect 4", "Iut Released", "Tester Released"];
    assert_eq!(exchange(End::Iut, IN, &[message(Disconnect, 4)]), cleared);
    assert_eq!(medium.deadline(), None);
}

proptest::proptest! {
    #![proptest_config(super::frames::seeded(256))]

    /// Whatever either side does, a connection's last event is its one `Released`.
    #[test]
    fn every_connection_ends_once(steps in proptest::collection::vec((0..5u8, 0..16usize, 0..6usize), 0..40)) {
        let types = ["05 a1", "05", "05 0402a880", "01", "02", "03", "07", "0d", "0f", "45", "4d", "5a", "62", "7b", "7d 140100", "75"];
        let kinds = [Setup, Progress, Alerting, Connect, Facility, Disconnect];
        let (mut bench, mut opened) = (Bench::new(Side::User, 2), 0);
        for (action, kind, which) in steps {
            match action {
                0 | 1 => bench.hear(&format!("{}00{} {} {APDU}", action * 8, which % 2 + 1, types[kind])),
                2 if which == 0 => {
                    opened += 1;
                    bench.send(ConnectionId::Outgoing(opened), message(Setup, 1))
                }
                2 => bench.send(ConnectionId::Outgoing(opened), message(kinds[which], 1)),
                3 => bench.send(ConnectionId::Incoming(kind as u64 % 3), message(kinds[which], 1)),
                _ => bench.wait(kind as u64 * which as u64),
            };
        }
        bench.stack.detach("the test is over");
        let mut ended = std::collections::BTreeMap::new();
        while let Some(event) = bench.stack.poll_event() {
            if let Event::Received(id, _) | Event::Refused(id, _) | Event::Lost(id, _) | Event::Released(id) = event {
                proptest::prop_assert_ne!(ended.insert(id, event == Event::Released(id)), Some(true));
            }
        }
        proptest::prop_assert!(ended.values().all(|ended| *ended) && ended.len() as u64 >= opened);
    }
}
