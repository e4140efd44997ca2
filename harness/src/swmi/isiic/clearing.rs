//! Clearing (6.5.4), and errors in either direction (6.3.3 and 6.3.2.1.5).

use super::call::{Call, NewSwmi, Phase};
use super::codes::cause;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::Pdu;
use crate::wire::{ConnectionId, MessageKind, Service};

/// Answers a PDU that cannot be read.
pub(super) fn refuse_unreadable(cx: &mut Context, incoming: &Incoming, error: Pdu) {
    let is_unsupported = match incoming.pdu.name() {
        "ISI-CALL RESTORE PREPARE" => !cx.pics("isiic.call_restoration"),
        "ISI-PATH CALL RESTORE PREPARE" | "ISI-END CALL RESTORE PREPARE" => {
            !cx.pics("isiic.specific_restoration")
        }
        _ => false,
    };
    // Of several errors, the one of highest rank is sent (EN 300 392-3-9 7.4.3).
    let is_outranked = is_unsupported && !cx.fault("error-priority-ignored");
    let error = if is_outranked { Pdu::error("requestNotSupported") } else { error };
    // An unknown PDU type ends the call (6.3.2.1.5). After any other error, that is a choice.
    let is_unknown = incoming.pdu.pdu.is_none() && !cx.fault("unknown-pdu-does-not-clear");
    if !is_unknown && !cx.habit("clears-after-errors") {
        return cx.refuse(incoming, error);
    }
    let error = (!is_unknown || !cx.habit("leaves-out-optional")).then(|| error.answering(incoming.pdu));
    let pdus = error.into_iter().chain([Call::disconnection(cause::UNKNOWN)]);
    cx.send_together(incoming.connection, pdus.map(|pdu| pdu.carried_in(MessageKind::Disconnect)));
}

impl Call {
    pub fn disconnection(cause: u32) -> Pdu {
        Pdu::new("ISI-DISCONNECT").with("disconnect_cause", cause)
    }

    /// Clears one of the call's connections.
    pub fn disconnect(&self, cx: &mut Context, link: ConnectionId, cause: u32) {
        if cx.fault("pss1-disconnect-in-facility") {
            cx.send(link, Self::disconnection(cause).carried_in(MessageKind::Facility));
            return cx.clear(link);
        }
        cx.send(link, cx.with_proprietary(Self::disconnection(cause)));
    }

    /// Ends the call on every connection that it still has.
    pub fn end(&mut self, cx: &mut Context, cause: u32) {
        for link in self.links() {
            self.disconnect(cx, link, cause);
        }
        self.phase = Phase::Ended;
    }

    pub fn hang_up(&mut self, cx: &mut Context) {
        let is_bare = match self.phase {
            // Before the call is established, no TETRA PDU is needed.
            Phase::Calling if cx.fault("abandoned-call-not-cleared") => return self.phase = Phase::Ended,
            Phase::Calling => cx.habit("leaves-out-optional"),
            _ if cx.fault("talker-cannot-hang-up") && !self.bearer.duplex && self.may_talk() => return,
            _ if cx.fault("paused-call-cleared-without-pdu") && self.floor.is_paused() => true,
            _ if self.is_controlling => cx.fault("originating-clears-without-pdu"),
            _ => cx.fault("terminating-clears-without-pdu"),
        };
        if is_bare {
            cx.clear(self.link);
        }
        self.end(cx, cx.slip("hang-up-cause-wrong", cause::SWMI_REQUESTED, cause::USER_REQUESTED));
    }

    pub fn force_clear(&mut self, cx: &mut Context) {
        if cx.fault("path-swmi-clears-one-way") {
            self.second = None;
        }
        self.end(cx, cx.slip("forced-clearing-cause-wrong", cause::USER_REQUESTED, cause::SWMI_REQUESTED));
    }

    pub fn take_disconnect(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        cx.clear(incoming.connection);

        self.lose(cx, site, incoming.connection, Some(Pdu::relay(incoming)));
    }

    /// A connection has ended, with this ISI-DISCONNECT or with none.
    pub fn lose(&mut self, cx: &mut Context, site: &Site, link: ConnectionId, disconnect: Option<Pdu>) {
        if link == self.link {
            if self.turn_to_rival(cx, site) || self.become_local(cx) {
                return;
            }
            let is_deaf = match self.phase {
                Phase::Calling if cx.fault("rejected-call-not-ended") => true,
                Phase::Ringing if cx.fault("ringing-outlasts-call") => true,
                _ => disconnect.is_none() && cx.fault("bare-clearing-ignored"),
            };
            if is_deaf && self.other_end != cx.mni {
                return self.strand(cx);
            }
        } else if self.has_radio() {
            // It was a colliding call, or the way to a SwMI that the user has left.
            (self.second, self.held_back) = (None, None);
            return;
        } else if self.phase == Phase::Left(NewSwmi::Elsewhere) {
            return self.end(cx, cause::RESTORATION_FAILED);
        }
        if let Some(onward) = self.links().find(|&other| other != link) {
            match disconnect {
                _ if cx.fault("transit-does-not-pass-clearing") => {}
                Some(_) if cx.fault("transit-replaces-cause") => self.disconnect(cx, onward, cause::UNKNOWN),
                Some(disconnect) => cx.clear_with(onward, disconnect),
                None if self.phase == Phase::Transit => cx.clear(onward),
                None => self.disconnect(cx, onward, cause::SWMI_REQUESTED),
            }
        }
        self.phase = Phase::Ended;
    }

    /// A faulty SwMI keeps the radio in a call that has lost its connection, until `reset`.
    fn strand(&mut self, cx: &mut Context) {
        (self.link, self.other_end) = (cx.open_loop(Service::Call).0, cx.mni);
    }

    /// A ReturnError or a Reject has come. What follows is left to the implementation (6.3.3).
    pub fn take_refusal(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        if let Phase::Left(new_swmi) = self.phase {
            self.take_restoration_refusal(cx, site, new_swmi, incoming);
        } else if incoming.kind == MessageKind::Disconnect {
            // Unless the call has moved to another, the connection's end follows.
            if incoming.connection == self.link && cx.habit("retries-refused-setup") {
                self.retry_setup(cx, site);
            }
        } else if let (Phase::Transit, Some(onward)) =
            (self.phase, self.links().find(|&link| link != incoming.connection))
        {
            cx.send(onward, Pdu::copy(incoming.pdu));
        } else if cx.habit("clears-after-errors") {
            self.end(cx, cause::SWMI_REQUESTED);
        }
    }
}
