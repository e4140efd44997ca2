//! Removal of subscriber information, as the home SwMI invokes it (8.4.1 and 8.5).

use super::request::{MigrationType, Moment, cause};
use super::sequence::{Next, Procedure, Sequence, retry_time};
use super::site::{NewSwmi, Site, clear_calls, hand_over_calls};
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Pdu, holds};
use crate::swmi::register::{Itsi, Location};

/// The two cases of 8.4.1.1.
pub(super) enum Reason {
    /// His radio has asked to register in `network`.
    Moved {
        kind: MigrationType,
        moment: Moment,
        network: u32,
        new_swmi: Option<NewSwmi>,
    },
    Deleted,
}

impl Reason {
    /// Where his calls are to go, if this SwMI supports that too (6.5.2.1.1).
    fn restoring_swmi(&self, cx: &Context) -> Option<&NewSwmi> {
        let Self::Moved { kind, new_swmi, .. } = self else { return None };
        let is_supported =
            cx.pics("isimm.call_restoration") || cx.fault("mm-restoration-passed-on-unsupported");
        new_swmi.as_ref().filter(|_| kind.restores && is_supported)
    }
}

struct Removal {
    sequence: Sequence,
    user: Itsi,
    /// The previous visited SwMI, and its PISN number.
    previous: u32,
    number: String,
    reason: Reason,
    invocations: u32,
    /// The age stamp of the first invocation.
    first_age: Option<u32>,
}

/// Takes a home subscriber out of the SwMI in which the register still has him, which may be this one.
pub(super) fn vacate(cx: &mut Context, site: &mut Site, user: Itsi, reason: Reason) {
    match (cx.register.locate(user), &reason) {
        (Location::Here, Reason::Moved { network, .. }) if *network == cx.mni => {}
        (Location::Here, Reason::Moved { kind, .. }) => {
            let new_swmi = reason.restoring_swmi(cx).cloned();
            hand_over_calls(cx, user, *kind, new_swmi);
        }
        (Location::Here, Reason::Deleted) => clear_calls(cx, user),
        // A SwMI that asks again for its own visitor is a previous one only by the letter of 8.4.1.1.
        (Location::Migrated { network: previous, .. }, Reason::Moved { network, .. })
            if previous == *network && !cx.habit("mm-removes-from-same-swmi") => {}
        (Location::Migrated { network: previous, number }, _) => {
            let number = number.filter(|_| !cx.fault("mm-removal-ignores-saved-number"));
            if let Some(number) = number.or_else(|| cx.number_of(previous).map(str::to_owned)) {
                let sequence = Sequence::default();
                site.leaving.insert(user);
                site.start(
                    cx,
                    Removal { sequence, user, previous, number, reason, invocations: 0, first_age: None },
                );
            }
        }
        (Location::Unknown | Location::Detached, _) => {}
    }
}

impl Removal {
    fn finish(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        self.sequence.end(cx);
        site.leaving.remove(&self.user);
        Next::Ends
    }

    /// The PDU has room for one of the two MNIs that 8.4.1.2 lists for a restoration.
    fn named_swmi(&self, cx: &Context) -> u32 {
        match self.reason {
            Reason::Moved { kind, network, .. }
                if kind.restores && cx.habit("mm-names-new-swmi")
                    || cx.fault("mm-removal-names-new-swmi") =>
            {
                network
            }
            _ => self.previous,
        }
    }
}

impl Procedure for Removal {
    fn sequence(&self) -> &Sequence {
        &self.sequence
    }

    fn is_continued_by(&self, cx: &Context, incoming: &Incoming) -> bool {
        matches!(incoming.pdu.name(), "REMOVE SUBS RESP" | "REMOVE REJ")
            && self.sequence.includes(cx, incoming)
    }

    /// Clause 8.4.1.2.
    fn invoke(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        let location = cx.register.locate(self.user);
        let has_returned = matches!(location, Location::Migrated { network, .. } if network == self.previous);
        if self.invocations > 0 && has_returned {
            return self.finish(cx, site);
        }
        self.invocations = self.invocations.saturating_add(1);
        self.sequence = Sequence::towards(cx, site, &self.number, self.user.ssi);
        let (kind, age, is_forced) = match self.reason {
            Reason::Moved { kind, moment, .. } => {
                (kind, moment.stamp(cx), cx.fault("mm-every-removal-forced"))
            }
            Reason::Deleted => (MigrationType::unapproved(cx), None, !cx.fault("mm-deletion-not-forced")),
        };
        if self.invocations == 1 {
            self.first_age = age;
        }
        let age = cx.slip("mm-removal-age-frozen", self.first_age, age);
        let new_swmi = self.reason.restoring_swmi(cx).filter(|_| !cx.fault("mm-removal-denies-restoration"));
        let number =
            new_swmi.map(|new| cx.slip("mm-removal-gives-old-number", self.number.as_str(), &new.number));
        let removal = Pdu::new("REMOVE SUBS")
            .with("subscriber_mni", cx.slip("mm-removal-gives-visited-mni", self.previous, self.user.mni))
            .with("visited_swmi_mni", self.named_swmi(cx))
            .with("migration_type", cx.slip("mm-removal-type-always-plain", 0, kind.code()))
            .with("call_restoration_support", new_swmi.is_some())
            .with("visited_swmi_pisn_number", number)
            .with("forced_removal", (is_forced || cx.habit("optional-elements")).then_some(is_forced))
            .with("age_stamp", age.filter(|_| !cx.fault("mm-removal-without-age")));
        self.sequence.send(cx, removal);
        Next::Awaits
    }

    fn receive(&mut self, cx: &mut Context, site: &mut Site, incoming: &Incoming) -> Next {
        self.sequence.follow(incoming);
        let is_over = match incoming.pdu.name() {
            "REMOVE SUBS RESP" => !cx.fault("mm-removal-repeated") || self.invocations > 1,
            _ => holds(incoming.pdu, "cause", cause::TOO_OLD) && !cx.fault("mm-old-removal-retried"),
        };
        if is_over { self.finish(cx, site) } else { self.fail(cx, site) }
    }

    /// It is invoked again until it succeeds (8.5).
    fn fail(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        self.sequence.end(cx);
        let gives_up = cx.fault("mm-removal-not-retried")
            || self.invocations > 2 && cx.fault("mm-removal-retried-only-twice");
        if gives_up { self.finish(cx, site) } else { Next::Pauses(retry_time(cx)) }
    }
}
