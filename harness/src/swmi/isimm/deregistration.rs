//! De-registration, in the visited and in the home SwMI (clause 9).

use std::time::Duration;

use super::request::{Moment, cause, subscriber_of};
use super::sequence::{Next, Procedure, Sequence};
use super::site::{Radio, Site};
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::{Itsi, Location};
use crate::wire::Decoded;

/// Clause 9.4.1.1 allows a wait of 10 s, in case the radio is switched on again.
const DELAY: Duration = Duration::from_secs(8);
/// How many seconds it may take to be sure that a radio is gone.
const SEARCH: u32 = 60;

/// The two cases of 9.4.1.1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Initiator {
    Subscriber,
    VisitedSwmi,
}

struct Deregistration {
    sequence: Sequence,
    user: Itsi,
    initiator: Initiator,
    moment: Moment,
}

/// Tells a visitor's home SwMI that he is no longer here.
pub(super) fn begin(cx: &mut Context, site: &mut Site, user: Itsi, initiator: Initiator) {
    let has_searched = initiator == Initiator::VisitedSwmi && cx.habit("mm-ages-from-last-contact");
    let moment = site.moment(cx, if has_searched { SEARCH } else { 0 });
    let deregistration = Deregistration { sequence: Sequence::default(), user, initiator, moment };
    if initiator == Initiator::Subscriber && cx.habit("mm-delays-deregistration") {
        site.started.push((Box::new(deregistration), Next::Pauses(DELAY)));
    } else {
        site.start(cx, deregistration);
    }
}

impl Procedure for Deregistration {
    fn sequence(&self) -> &Sequence {
        &self.sequence
    }

    fn is_continued_by(&self, cx: &Context, incoming: &Incoming) -> bool {
        matches!(incoming.pdu.name(), "DE-REGISTRATION RESP" | "DE-REG REJ")
            && self.sequence.includes(cx, incoming)
    }

    /// Clause 9.4.1.2.
    fn invoke(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        let is_back = matches!(site.radios.get(&self.user), Some(Radio::Asking | Radio::Accepted));
        let Some(home) = cx.number_of(self.user.mni).filter(|_| !is_back) else { return Next::Ends };
        self.sequence = Sequence::towards(cx, site, home, self.user.ssi);
        let is_subscriber = self.initiator == Initiator::Subscriber || cx.fault("mm-lost-contact-type-wrong");
        let request = Pdu::new("DE-REGISTRATION")
            .with("subscriber_mni", self.user.mni)
            .with("visited_swmi_mni", cx.slip("mm-deregistration-gives-home-mni", self.user.mni, cx.mni))
            .with("deregistration_type", if is_subscriber { "subscriber" } else { "visited_swmi" })
            .with("age_stamp", self.moment.age(cx));
        self.sequence.send(cx, request);
        Next::Awaits
    }

    fn receive(&mut self, cx: &mut Context, site: &mut Site, incoming: &Incoming) -> Next {
        self.sequence.follow(incoming);
        self.fail(cx, site)
    }

    /// Our copy of 9.5 ends before it says what follows a failure. The radio is gone in any case.
    fn fail(&mut self, cx: &mut Context, _: &mut Site) -> Next {
        self.sequence.end(cx);
        Next::Ends
    }
}

/// As home SwMI (9.4.2 and 9.5).
pub(super) fn serve(cx: &mut Context, site: &mut Site, incoming: &Incoming) {
    let user = subscriber_of(incoming.pdu);
    let moment = site.moment(cx, incoming.pdu.code("age_stamp"));
    let mut sequence = Sequence::started_by(cx, incoming);
    if let Some(cause) = obstacle(cx, site, incoming.pdu, moment) {
        // Clause 9.4.2 can be read as acknowledging whatever its check of the location shows.
        if cause == cause::UNKNOWN_ERROR && cx.habit("mm-acknowledges-stray-deregistration") {
            return sequence.answer(cx, Pdu::new("DE-REGISTRATION RESP"));
        }
        if cx.fault("mm-rejected-deregistration-carried-out") {
            cx.register.set(user, Location::Detached);
        }
        let rejection = Pdu::new("DE-REG REJ").with("cause", cause);
        let rejection = sequence.misnumber(cx.fault("mm-deregistration-rejection-with-own-id"), rejection);
        return sequence.answer(cx, rejection);
    }
    if !cx.fault("mm-deregistration-not-recorded") {
        cx.register.set(user, Location::Detached);
    }
    if cx.fault("mm-deregistration-age-not-saved") {
        site.recorded.remove(&user);
    } else {
        site.recorded.insert(user, moment);
    }
    let is_faulty = cx.fault("mm-deregistration-answer-with-own-id");
    let answer = sequence.misnumber(is_faulty, Pdu::new("DE-REGISTRATION RESP"));
    sequence.answer(cx, answer);
}

fn obstacle(cx: &Context, site: &Site, request: &Decoded, moment: Moment) -> Option<&'static str> {
    let (user, sender) = (subscriber_of(request), request.code("visited_swmi_mni"));
    let is_there =
        matches!(cx.register.locate(user), Location::Migrated { network, .. } if network == sender);
    if cx.number_of(user.mni).is_none() || cx.number_of(sender).is_none() {
        Some(cause::UNKNOWN_SWMI)
    } else if site.subscription(cx, user).is_none() {
        Some(cause::UNKNOWN_SUBSCRIBER)
    } else if site.is_suspended {
        Some(cause::TEMPORARY)
    } else if !is_there && !cx.fault("mm-deregistration-sender-not-checked") {
        Some(cause::UNKNOWN_ERROR)
    } else if site.is_older_than_record(user, moment) {
        Some(cause::TOO_OLD)
    } else {
        None
    }
}
