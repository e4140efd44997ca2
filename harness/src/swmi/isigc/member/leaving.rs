//! Leaving a call, and being released from it (6.5.2.7 and 6.5.5).

use super::{Member, Phase};
use crate::swmi::context::Context;
use crate::swmi::isigc::admission;
use crate::swmi::isigc::carrier::Occasion;
use crate::swmi::isigc::codes::cause;
use crate::swmi::isigc::radios::Radios;
use crate::swmi::pdu::Pdu;
use crate::swmi::register::Itsi;
use crate::wire::{Carrier, Service};

/// How long ISI-RELEASE is awaited before the session is ended from this side.
const RELEASE_SECONDS: u32 = 30;

impl Member {
    pub(super) fn end(&mut self, cx: &mut Context) {
        cx.clear(self.link);
        self.phase = Phase::Ended;
    }

    pub(super) fn reject(&mut self, cx: &mut Context, cause: u32) {
        admission::reject(cx, self.link, cause, None, Occasion::InvitationRefused);
        self.phase = Phase::Ended;
    }

    pub(super) fn disconnection(cx: &Context, cause: u32, is_owner: bool) -> Pdu {
        let is_owner =
            is_owner && !cx.fault("gc-owner-request-not-set") || cx.fault("gc-owner-request-always-set");
        let disconnect = Pdu::new("ISI-DISCONNECT").with("call_owner_request", is_owner);
        cx.with_proprietary(disconnect.with("disconnect_cause", cause))
    }

    /// The users are cleared at once, and the session when ISI-RELEASE comes.
    pub(super) fn disconnect(&mut self, cx: &mut Context, cause: u32, is_owner: bool) {
        let disconnect = Self::disconnection(cx, cause, is_owner);
        if cx.fault("gc-leaves-without-pdu") {
            return self.end(cx);
        } else if cx.config.carrier == Carrier::Pss1 && cx.habit("leaves-as-pss1-says") {
            // EN 300 392-3-3 6.5.4.
            cx.clear_with(self.link, disconnect);
            return self.end(cx);
        }
        cx.send(self.link, disconnect);
        (self.basics.radios, self.talker) = (Radios::default(), None);
        self.enter(cx, Phase::Leaving, RELEASE_SECONDS);
    }

    /// ISI-REJECT can be sent only before the acknowledgement (6.3.1.18).
    pub(super) fn leave(&mut self, cx: &mut Context, reject_cause: u32, disconnect_cause: u32) {
        match self.phase {
            Phase::Leaving | Phase::Ended => {}
            _ if self.has_acknowledged => self.disconnect(cx, disconnect_cause, false),
            _ => self.reject(cx, reject_cause),
        }
    }

    /// A user leaves the connected call.
    pub(super) fn take_leave(&mut self, cx: &mut Context, user: Itsi) {
        self.basics.radios.remove(user);
        if self.owner == Some(user) {
            return self.disconnect(cx, cause::USER_REQUESTED, true);
        }
        // There is nothing to cease unless the user talks or waits to.
        let _ = self.cease(cx, user);
        if self.basics.radios.present.is_empty() {
            self.disconnect(cx, cause::NO_PARTICIPANTS, false);
        }
    }

    /// ISI-RELEASE or ISI-REJECT has come.
    pub(super) fn take_release(&mut self, cx: &mut Context, name: &str) {
        let is_missed = match name {
            "ISI-REJECT" => cx.fault("gc-rejected-caller-waits-on"),
            _ => cx.fault("gc-members-outlast-release"),
        };
        if is_missed {
            // The faulty SwMI keeps the radios in a call that has no session.
            self.link = cx.open_loop(Service::Call).0;
        } else {
            self.end(cx);
        }
    }
}
