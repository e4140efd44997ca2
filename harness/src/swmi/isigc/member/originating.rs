//! Asking another SwMI for a call (6.5.2.1), following its re-routeing, and further callers (6.5.2.8).

use super::{Member, Phase};
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Notice, not_now};
use crate::swmi::isigc::carrier::{self, Occasion, has_pss1_edition};
use crate::swmi::isigc::codes::cause;
use crate::swmi::isigc::request::Request;
use crate::swmi::isigc::site::Site;
use crate::swmi::pdu::Fields;
use crate::swmi::register::Itsi;
use crate::wire::{ActReply, ConnectionId, Decoded, Service};

/// Longer than any set-up time-out that the controlling SwMI can give (table 6.22 and 4.2.2.3.5).
const REQUEST_SECONDS: u32 = 65;
/// Two SwMIs could otherwise send a request to each other for ever.
const MOST_REROUTEINGS: u32 = 4;

/// Opens a session with the request, if there is a route.
fn forward(cx: &mut Context, network: u32, request: &Request) -> Option<ConnectionId> {
    let number = cx.number_of(network).filter(|_| network != cx.mni)?.to_owned();
    let link = cx.open(&number, Service::Call);
    let setup = match request.caller.party.number {
        Some(_) => carrier::with_faults(cx, request.to_pdu(cx).interworking(cx), Occasion::GatewayRequest),
        None => carrier::with_faults(cx, request.to_pdu(cx), Occasion::Request),
    };
    cx.send(link, setup);
    Some(link)
}

impl Member {
    /// `group` is the one whose home controls the call.
    pub fn originate(cx: &mut Context, key: u64, group: Itsi, request: Request) -> Result<Self, ActReply> {
        let link =
            forward(cx, group.mni, &request).ok_or_else(|| not_now("there is no route to that network"))?;
        let mut call = Self::new(key, link, group, request.service, request.caller.priority);
        call.basics.radios.add_caller(request.caller.clone());
        (call.request, call.is_originating) = (Some((request, 0)), true);
        call.enter(cx, Phase::Requesting, REQUEST_SECONDS);
        Ok(call)
    }

    pub fn is_requesting(&self, group: Itsi) -> bool {
        self.basics.group == group && self.phase == Phase::Requesting
    }

    /// The request is made again to the SwMI and the group that are named (6.5.2.2 and 6.6.1).
    pub(super) fn take_reroute(&mut self, cx: &mut Context, site: &Site, reroute: &Decoded) {
        let from = self.link;
        let to =
            Itsi { mni: reroute.code("group_home_swmi_mni"), ssi: reroute.code("forwarded_to_group_ssi") };
        let follows = cx.pics("isigc.rerouteing") && !cx.fault("gc-reroute-not-followed");
        let Some((request, count)) =
            self.request.as_mut().filter(|(_, count)| follows && *count < MOST_REROUTEINGS)
        else {
            return self.end(cx);
        };
        if cx.habit("names-both-groups") {
            request.dialled.get_or_insert(request.called);
        }
        request.called =
            Itsi { ssi: cx.slip("gc-rerouted-request-keeps-ssi", request.called.ssi, to.ssi), ..to };
        *count += 1;
        let Some(link) = forward(cx, to.mni, request) else { return self.end(cx) };
        cx.notify(Notice::Continues { from, to: link });
        cx.clear(from);
        (self.link, self.basics.group) = (link, site.leading(to));
        self.enter(cx, Phase::Requesting, REQUEST_SECONDS);
    }

    /// Gives its callers to the group's other call, which goes on in its place (4.2.2.3.7 and 6.5.2.8.9).
    pub fn hand_over(&mut self, cx: &mut Context, other: &mut Self) {
        for caller in std::mem::take(&mut self.basics.radios.callers) {
            if other.phase == Phase::Active {
                other.basics.radios.join(caller.party.itsi);
            } else {
                other.basics.radios.add_caller(caller);
                other.is_originating |= !cx.fault("gc-new-caller-not-acknowledged");
            }
            cx.notify(Notice::Continues { from: self.link, to: other.link });
        }
        self.phase = Phase::Superseded;
    }

    /// Whether a new calling party would make this participating SwMI an originating one (6.5.2.8.5).
    pub fn would_report(&self, cx: &Context) -> bool {
        // EN 300 392-3-3 6.3.1.1.1.1 leaves no choice.
        let keeps_local = match has_pss1_edition(cx) {
            true => cx.fault("pss1-gc-new-caller-kept-local"),
            false => cx.habit("keeps-new-callers-local"),
        };
        self.phase != Phase::Active && !self.is_originating && !keeps_local
    }

    /// A further user calls the group.
    pub(super) fn take_caller(&mut self, cx: &mut Context, request: &Request) -> Acted {
        // A party that is not compatible is turned away, and the ISI shows nothing (6.5.2.8.7).
        if request.service != self.basics.service {
            return Ok(());
        }
        let is_needless = match self.phase {
            // EN 300 392-3-3 6.5.1.8.2 allows it.
            Phase::Active if has_pss1_edition(cx) => cx.habit("reports-progress"),
            Phase::Active => cx.fault("gc-active-call-requested-again"),
            _ => self.is_originating && cx.fault("gc-second-caller-requested"),
        };
        if self.would_report(cx) || is_needless {
            cx.send(self.link, request.to_pdu(cx));
            self.is_originating |= !cx.fault("gc-new-caller-not-acknowledged");
        }
        if self.phase != Phase::Active {
            self.basics.radios.add_caller(request.caller.clone());
            return Ok(());
        }
        self.basics.radios.join(request.caller.party.itsi);
        if self.may_request { self.demand(cx, request.caller.party.clone(), 0) } else { Ok(()) }
    }

    /// A calling user gives up before the call is connected (6.5.2.4 and 6.5.2.7).
    pub(super) fn cancel(&mut self, cx: &mut Context, user: Itsi) {
        self.basics.radios.remove(user);
        if !self.is_originating || !self.basics.radios.callers.is_empty() {
            return;
        }
        // EN 300 392-3-3 6.5.4 has the last calling party of a SwMI leave in the owner's name.
        let is_owner = self.owner.take() == Some(user) || has_pss1_edition(cx);
        match (self.has_acknowledged, self.phase) {
            (false, _) if cx.fault("gc-cancel-sends-disconnect") => {
                self.disconnect(cx, cause::USER_REQUESTED, false)
            }
            (false, Phase::Requesting) if cx.habit("cancels-when-asked") => self.phase = Phase::Superseded,
            (false, _) if has_pss1_edition(cx) => self.disconnect(cx, cause::USER_REQUESTED, is_owner),
            (false, _) => self.reject(cx, cause::CALLING_PARTY_GONE),
            (true, _) if cx.fault("gc-cancel-rejects-after-acknowledge") => {
                self.reject(cx, cause::CALLING_PARTY_GONE)
            }
            (true, _) if cx.habit("cancels-when-asked") => {}
            (true, _) if cx.habit("leaves-with-caller") => {
                self.disconnect(cx, cause::NO_PARTICIPANTS, is_owner)
            }
            // With an air interface cause the SwMI stays, as a participating one.
            (true, _) => cx.send(self.link, Self::disconnection(cx, cause::USER_REQUESTED, is_owner)),
        }
    }
}
