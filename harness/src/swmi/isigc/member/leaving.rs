//! Leaving a call, and being released from it (6.5.2.7 and 6.5.5).

use super::{Member, Phase};
use crate::swmi::context::Context;
use crate::swmi::isigc::admission;
use crate::swmi::isigc::carrier::{Occasion, has_pss1_edition};
use crate::swmi::isigc::codes::cause;
use crate::swmi::isigc::radios::Radios;
use crate::swmi::isigc::role::Role;
use crate::swmi::pdu::Pdu;
use crate::swmi::register::Itsi;
use crate::wire::Service;

/// How long ISI-RELEASE is awaited before the session is ended from this side.
const RELEASE_SECONDS: u32 = 30;

/// EN 300 392-3-3 wants that after T2 and a refused change (6.5.1.4 and 6.5.3.2), and otherwise allows both (6.5.4).
fn clears_at_once(cx: &Context, cause: u32) -> bool {
    match cause {
        _ if !has_pss1_edition(cx) => cx.habit("clears-with-disconnect"),
        cause::ISI_TIMER_EXPIRED => !cx.fault("pss1-gc-t2-keeps-connection"),
        cause::SERVICE_NOT_AVAILABLE => true,
        _ => !cx.habit("awaits-release"),
    }
}

impl Member {
    pub(super) fn end(&mut self, cx: &mut Context) {
        cx.clear(self.link);
        self.phase = Phase::Ended;
    }

    pub(super) fn reject(&mut self, cx: &mut Context, cause: u32) {
        admission::reject(cx, self.link, cause, None, Occasion::InvitationRefused);
        self.phase = Phase::Ended;
    }

    /// What is not supported may also get a ReturnError (EN 300 392-3-9 7.4.5).
    pub(super) fn reject_with_error(&mut self, cx: &mut Context) {
        let reject = Pdu::new("ISI-REJECT").with("reject_cause", cause::SERVICE_NOT_AVAILABLE);
        cx.send_together(self.link, [reject, Pdu::error("unspecified")]);
        self.phase = Phase::Ended;
    }

    pub(super) fn disconnection(cx: &Context, cause: u32, is_owner: bool) -> Pdu {
        let is_owner =
            is_owner && !cx.fault("gc-owner-request-not-set") || cx.fault("gc-owner-request-always-set");
        let disconnect = Pdu::new("ISI-DISCONNECT").with("call_owner_request", is_owner);
        cx.with_proprietary(disconnect.with("disconnect_cause", cause))
    }

    /// The users are cleared at once, and the session with this PDU or when ISI-RELEASE comes.
    pub(super) fn disconnect(&mut self, cx: &mut Context, cause: u32, is_owner: bool) {
        // By EN 300 392-3-3 table 44, the owner's flag says that no calling party is left.
        let is_flagged = is_owner || has_pss1_edition(cx) && cx.habit("flags-no-caller-left");
        let disconnect = Self::disconnection(cx, cause, is_flagged);
        if cx.fault("gc-leaves-without-pdu")
            || self.talker.is_some() && cx.fault("gc-talker-leaves-without-pdu")
        {
            return self.end(cx);
        } else if clears_at_once(cx, cause) {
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
        } else if self.own_talker() == Some(user) && cx.habit("leaves-with-caller") {
            return self.disconnect(cx, cause::SWMI_REQUESTED, false);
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
