//! Every purpose through each carrier's own machines, on virtual time.

mod bystanders;
mod guesses;
mod monitored;
mod operator;
mod replays;

use std::sync::LazyLock;

use super::{Simulation, Variant};
use crate::judge::Verdict;
use crate::link::memory::Medium;
use crate::link::{Impairment, pss1, sip};
use crate::suite::{Iut, Profile, Selection, Setup};
use crate::swmi;
use crate::wire::Carrier;

static BUILT_IN: LazyLock<Setup> = LazyLock::new(|| Setup::load(&Selection::default()).unwrap());

/// Holds a carrier to the verdicts of a plain run. A purpose that the usual SwMI's PICS rules out
/// runs against the first personality that it applies to.
fn carries_every_purpose<M: Medium>(carrier: Carrier, connect: impl Fn() -> M) {
    let plain = &*BUILT_IN;
    let carried =
        Setup { profile: Profile { carrier, iut: Iut::Loopback, ..plain.profile.clone() }, ..plain.clone() };
    let mut left = plain.suite.purposes(|_| true).unwrap();
    for personality in [None].into_iter().chain(swmi::personalities().map(Some)) {
        let variant = Variant { faults: &[], personality };
        let [mut plain, mut carried] = [plain, &carried].map(|setup| Simulation::untraced(setup, variant));
        left.retain(|purpose| {
            let (expected, outcome) = (plain.run(purpose), carried.run_over(purpose, &mut connect(), Some));
            let is_for_another_carrier = outcome.verdict == Verdict::Skipped
                && ["requires carrier.", "pdu_edition."].iter().any(|need| outcome.reason.contains(need));
            assert!(
                outcome.verdict == expected.verdict || is_for_another_carrier,
                "{} against {personality:?}: {:?}: {}",
                purpose.id,
                outcome.verdict,
                outcome.reason
            );
            outcome.verdict != Verdict::Pass && !is_for_another_carrier
        });
    }
    assert_eq!(left.iter().map(|purpose| &purpose.id).collect::<Vec<_>>(), [""; 0], "these never passed");
}

fn pss1_carries_every_purpose(parameters: &str) {
    let settings = pss1::Settings::from_target(&format!("pss1:localhost;{parameters}")).unwrap();
    carries_every_purpose(Carrier::Pss1, || pss1::in_memory(&settings, Impairment::default(), None));
}

fn sip_carries_every_purpose(parameters: &str) {
    let settings = sip::Settings::from_target(&format!("sip:localhost;{parameters}")).unwrap();
    carries_every_purpose(Carrier::Sip, || sip::in_memory(&settings, Impairment::default()));
}

#[test]
fn sip_over_udp_carries_every_purpose() {
    sip_carries_every_purpose("transport=udp");
}

#[test]
fn sip_over_tcp_carries_every_purpose() {
    sip_carries_every_purpose("transport=tcp");
}

#[test]
fn tpkt_carries_every_purpose() {
    pss1_carries_every_purpose("transport=tcp");
}

#[test]
fn lapd_carries_every_purpose_from_either_side() {
    pss1_carries_every_purpose("transport=udp;side=user");
    pss1_carries_every_purpose("transport=udp;side=network");
}
