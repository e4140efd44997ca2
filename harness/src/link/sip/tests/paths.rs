//! The verdicts of purposes when a box stands between the tester and the reference SwMI, on virtual time.

use std::sync::LazyLock;

use super::super::memory::{Linked, join};
use super::super::settings::Transport;
use super::*;
use crate::judge::Verdict::{self, Fail, Inconclusive, Pass};
use crate::judge::{Outcome, SecondTry};
use crate::link::Impairment;
use crate::link::memory::Machine;
use crate::runner::{Simulation, Variant};
use crate::suite::{Iut, Profile, Selection, Setup};

const CONNECTS: &str = "ISIIC/TERM/SETUP/BV-01";
const RINGS: &str = "ISIIC/TERM/SETUP/BV-02";
const CLEARS_UNKNOWN_PDU: &str = "ISIIC/TERM/UNKNOWN/BI-03";
const REROUTES: &str = "ISIIC/ORIG/ROUTE/BV-01";
const DELIVERS: &str = "ISISDS/DEST/DELIVER/BV-01";
const WITHHOLDS: &str = "LAB/WITHHOLD";

/// The built-in suites, and a purpose that an IUT could pass by doing nothing.
static SETUPS: LazyLock<[Setup; 2]> = LazyLock::new(|| {
    let steps = "[{ send: ISISDS-UNITDATA }, { observe: sds_not_received, with: { status: 1 } }]";
    let own =
        format!("anf: isisds\npurposes: [{{ id: {WITHHOLDS}, clause: C, purpose: P, steps: {steps} }}]");
    let usual = Selection::default();
    [Setup::load(&usual), Setup::from_files(&usual, Some(&[File::new("own.yaml", &own)]))].map(|setup| {
        let setup = setup.unwrap_or_else(|problems| panic!("{problems}"));
        Setup { profile: Profile { iut: Iut::Loopback, ..setup.profile.clone() }, ..setup }
    })
});

/// What the box does with a message.
enum Fate {
    Passed,
    Changed(Vec<u8>),
    Answered(Vec<u8>),
    Lost,
}

/// An end, with the box that takes what it sends.
struct Boxed<'a> {
    end: Linked,
    fate: &'a dyn Fn(&Raw) -> Fate,
}

impl Machine for Boxed<'_> {
    fn send(&mut self, now: Duration, connection: ConnectionId, message: Message) {
        self.end.send(now, connection, message);
    }

    fn receive(&mut self, now: Duration, frame: &[u8]) {
        self.end.receive(now, frame);
    }

    fn tick(&mut self, now: Duration) {
        self.end.tick(now);
    }

    fn deadline(&self) -> Option<Duration> {
        self.end.deadline()
    }

    /// What is answered or lost leaves an empty datagram, which the far end ignores.
    fn poll_frame(&mut self, now: Duration) -> Option<Vec<u8>> {
        let octets = self.end.poll_frame(now)?;
        Some(match (self.fate)(&Raw::new(&octets)) {
            Fate::Passed => octets,
            Fate::Changed(octets) => octets,
            Fate::Answered(response) => {
                self.receive(now, &response);
                Vec::new()
            }
            Fate::Lost => Vec::new(),
        })
    }

    fn poll_event(&mut self) -> Option<Event> {
        self.end.poll_event()
    }
}

struct Trial<'a> {
    iut_settings: &'a str,
    fate: &'a dyn Fn(&Raw) -> Fate,
    /// The SwMI itself leaves out the APDUs of such messages.
    omits: Option<MessageKind>,
    fault: Option<&'a str>,
}

const CLEAN: Trial = Trial { iut_settings: STILL, fate: &|_| Fate::Passed, omits: None, fault: None };

impl Trial<'_> {
    fn outcome(&self, id: &str) -> Outcome {
        let ends = Linked::pair(settings(STILL), settings(self.iut_settings));
        let ends = ends.map(|end| Boxed { end, fate: self.fate });
        let mut medium = join(ends, Transport::Udp, Impairment::default());
        let tamper = |mut message: Message| {
            message.apdus.retain(|_| Some(message.kind) != self.omits);
            Some(message)
        };
        let named =
            |setup: &'static Setup| Some((setup, setup.suite.purposes(|one| one.id() == id).unwrap().pop()?));
        let (setup, purpose) = SETUPS.iter().find_map(named).unwrap();
        Simulation::untraced(setup, Variant::named(self.fault, None).unwrap()).run_over(
            &purpose,
            &mut medium,
            tamper,
        )
    }

    #[track_caller]
    fn gives(&self, id: &str, verdict: Verdict, reason: &str) {
        let outcome = self.outcome(id);
        assert!(outcome.verdict == verdict && outcome.reason.contains(reason), "{id}: {}", outcome.reason);
    }
}

#[test]
fn a_status_from_a_box_that_never_read_the_apdu_gives_no_verdict() {
    for status in ["200 OK", "404 Not Found", "408 Request Timeout", "486 Busy Here", "603 Decline"] {
        let fate = |raw: &Raw| match raw.head.split(' ').next() {
            Some("INVITE") => Fate::Answered(raw.response(status, "Reason: Q.850;cause=21\r\n", b"")),
            _ => Fate::Lost,
        };
        for id in [CONNECTS, CLEARS_UNKNOWN_PDU, DELIVERS, WITHHOLDS] {
            Trial { fate: &fate, ..CLEAN }.gives(id, Inconclusive, status);
        }
    }
}

#[test]
fn the_swmis_own_bare_messages_give_their_verdicts() {
    let omitting = |kind| Trial { omits: Some(kind), ..CLEAN };
    CLEAN.gives(WITHHOLDS, Pass, "");
    omitting(MessageKind::Disconnect).gives(CLEARS_UNKNOWN_PDU, Pass, "");
    omitting(MessageKind::Disconnect).gives(REROUTES, Fail, "clearing with no PDU");
    omitting(MessageKind::Connect).gives(CONNECTS, Fail, "expected ISI-CONNECT");
    omitting(MessageKind::Alerting).gives(RINGS, Fail, "expected ISI-ALERTING");
}

#[test]
fn short_data_that_is_seen_to_arrive_was_read_whatever_the_status() {
    let fate = |raw: &Raw| match raw.head.starts_with("SIP/2.0 603") {
        true => Fate::Changed(raw.rebuilt("", b"")),
        false => Fate::Passed,
    };
    Trial { fate: &fate, ..CLEAN }.gives(DELIVERS, Pass, "");
}

#[test]
fn a_cancel_that_a_proxy_rebuilt_blames_nobody() {
    let fate = |raw: &Raw| match raw.head.split(' ').next() {
        Some("INVITE") => {
            let extra =
                format!("Via: SIP/2.0/UDP far.invalid\r\nContent-Type: {}\r\n", raw.get("Content-Type"));
            Fate::Changed(raw.rebuilt(&extra, &raw.body))
        }
        Some("CANCEL") => Fate::Changed(raw.rebuilt("", b"")),
        _ => Fate::Passed,
    };
    Trial { fate: &fate, ..CLEAN }.gives(REROUTES, Inconclusive, "the CANCEL is a proxy's");
}

#[test]
fn a_lost_unreliable_180_blames_nobody() {
    let fate = |raw: &Raw| match raw.head.starts_with("SIP/2.0 180") {
        true => {
            Fate::Changed(Raw { head: raw.head.replacen("180", "183", 1), ..raw.clone() }.rebuilt("", b""))
        }
        false => Fate::Passed,
    };
    let unreliable = Trial { iut_settings: "prack: false", ..CLEAN };
    Trial { fate: &fate, ..unreliable }.gives(RINGS, Inconclusive, "without 100rel");
    // One that only says that it can repeat a 180 is tried again.
    let advertising = Trial { omits: Some(MessageKind::Alerting), ..CLEAN }.outcome(RINGS);
    assert_eq!((advertising.verdict, advertising.second_try), (Fail, Some(SecondTry::MustAgree)));
    // A 200 is repeated, so what it lacks is still the IUT's fault.
    Trial { omits: Some(MessageKind::Connect), ..unreliable }.gives(CONNECTS, Fail, "expected ISI-CONNECT");
}

#[test]
fn a_wrong_value_breaks_its_rule_whether_or_not_a_180_could_be_lost() {
    for iut_settings in [STILL, "prack: false"] {
        let outcome =
            Trial { iut_settings, fault: Some("terminating-mni-of-originator"), ..CLEAN }.outcome(CONNECTS);
        assert_eq!(outcome.verdict, Fail);
        assert_eq!(outcome.breaches[0].doubt, None, "{iut_settings}");
    }
}
