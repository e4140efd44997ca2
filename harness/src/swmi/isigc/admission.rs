//! What becomes of a request or an invitation: a new call, a place in one, a re-routeing or a rejection.

use super::Isigc;
use super::carrier::{self, Occasion, has_pss1_edition};
use super::codes::{BARRED_BY_BIC, EMERGENCY, cause};
use super::controlling::Controlling;
use super::member::{Invitation, Member};
use super::request::Request;
use super::role::Role;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Incoming, not_now};
use crate::swmi::pdu::Pdu;
use crate::swmi::register::Itsi;
use crate::wire::{ConnectionId, MessageKind};

/// Ends a session with ISI-REJECT (6.5.2.7).
pub(super) fn reject(
    cx: &mut Context,
    link: ConnectionId,
    cause: u32,
    notice: Option<u32>,
    occasion: Occasion,
) {
    let reject = Pdu::new("ISI-REJECT").with("reject_cause", cause).with("notification_indicator", notice);
    let is_bare = match occasion {
        Occasion::RequestRefused => cx.fault("gc-request-refused-without-pdu"),
        _ => cx.fault("gc-invitation-refused-without-pdu"),
    };
    if is_bare {
        return cx.clear(link);
    }
    cx.send(link, carrier::with_faults(cx, cx.with_proprietary(reject), occasion));
}

/// Sends the originating SwMI on to another (6.5.2.2 and 6.6.1).
fn reroute(cx: &mut Context, link: ConnectionId, to: Itsi) {
    let reroute =
        Pdu::new("ISI-REROUTE").with("forwarded_to_group_ssi", to.ssi).with("group_home_swmi_mni", to.mni);
    // Only EN 300 392-3-3 says which side closes the session.
    let keeps_session = cx.fault("pss1-gc-reroute-keeps-session")
        || cx.habit("leaves-closing-to-peer") && !has_pss1_edition(cx);
    let kind = if keeps_session { MessageKind::Connect } else { MessageKind::Disconnect };
    if cx.fault("pss1-gc-release-complete-after-connect") {
        cx.signal(link, MessageKind::Connect);
    }
    cx.send(
        link,
        carrier::with_faults(cx, cx.with_proprietary(reroute), Occasion::Rerouteing).carried_in(kind),
    );
}

/// It keeps no call identifier by which to find the call (EN 300 392-3-3 6.5.3.3).
pub(super) fn refuse_restoration(cx: &mut Context, incoming: &Incoming) {
    let refusal =
        Pdu::copy_as("ISI-CALL RESTORATION NACK", incoming.pdu).with("fail_cause", "invalid_call_identifier");
    cx.send(incoming.connection, refusal.answering(incoming.pdu));
}

impl Isigc {
    /// The PDU that opens a session.
    pub(super) fn begin(&mut self, cx: &mut Context, incoming: &Incoming) {
        let (link, pdu) = (incoming.connection, incoming.pdu);
        let is_request = pdu.name() == "ISI-ORIGINATING SETUP";
        if let Some(notice) = cx.connections.get(link).and_then(|connection| connection.veto) {
            let occasion = if is_request { Occasion::RequestRefused } else { Occasion::InvitationRefused };
            reject(cx, link, cause::SS_SPECIFIC, Some(notice), occasion);
        } else if let Some(request) = Request::read(pdu).filter(|_| is_request) {
            self.take_request(cx, link, request);
        } else if let Some(invitation) = Invitation::read(pdu).filter(|_| pdu.name() == "ISI-SETUP INITIATE")
        {
            self.take_invitation(cx, link, invitation);
        } else {
            cx.clear(link);
        }
    }

    fn take_request(&mut self, cx: &mut Context, link: ConnectionId, mut request: Request) {
        if let Some(cause) = self.objection(cx, &request) {
            let notice =
                (cause == cause::SS_SPECIFIC && cx.habit("optional-elements")).then_some(BARRED_BY_BIC);
            return reject(cx, link, cause, notice, Occasion::RequestRefused);
        }
        let (called, leading) = (request.called, self.site.leading(request.called));
        if let Some(to) = self.site.group(called).forwarded_to {
            return reroute(
                cx,
                link,
                Itsi { ssi: cx.slip("gc-forwarding-keeps-ssi", called.ssi, to.ssi), ..to },
            );
        } else if leading.mni != cx.mni {
            let mni = cx.slip("gc-reroute-names-itself", cx.mni, leading.mni);
            return reroute(cx, link, Itsi { mni, ..leading });
        }
        // The controlling SwMI has the last word on the priority (6.6.4).
        if request.caller.priority != EMERGENCY && !cx.pics("isigc.priority_calls") {
            request.caller.priority = 0;
        }
        self.pre_empt(cx, leading, &request);
        match self.controlled.iter_mut().find(|call| call.basics().group == leading && !call.is_over()) {
            Some(call) => call.merge(cx, &self.site, link, &request),
            None => self.control(cx, leading, Some(link), &request),
        }
    }

    /// Why another SwMI's request cannot be served.
    fn objection(&self, cx: &Context, request: &Request) -> Option<u32> {
        let (called, caller) = (request.called, &request.caller);
        let is_ours = called.mni == cx.mni || self.site.leading(called).mni == cx.mni;
        let admits_outsiders = cx.pics("isigc.non_member_calls") && !cx.fault("gc-outsider-rejected");
        if !is_ours || !self.site.knows(called) {
            Some(cx.slip("gc-unknown-group-misreported", cause::USER_REQUESTED, cause::UNKNOWN_GROUP))
        } else if self.site.group(called).bars_other_networks && caller.party.itsi.mni != cx.mni {
            Some(cause::SS_SPECIFIC)
        } else if !caller.is_attached && !admits_outsiders {
            Some(cause::TRAFFIC_CASE_NOT_ALLOWED)
        } else if !request.service.has_supported_type(cx)
            || caller.priority == EMERGENCY && !cx.pics("isigc.emergency_calls")
        {
            Some(cause::SERVICE_NOT_AVAILABLE)
        } else {
            request.service.obstacle(cx)
        }
    }

    /// An emergency request ends the group's normal call (6.5.2.8.6).
    fn pre_empt(&mut self, cx: &mut Context, group: Itsi, request: &Request) {
        if request.caller.priority != EMERGENCY || cx.fault("gc-emergency-merged") {
            return;
        }
        let gives_way =
            |call: &&mut Controlling| call.basics().group == group && call.basics().priority != EMERGENCY;
        self.controlled.iter_mut().filter(gives_way).for_each(|call| call.release_all(cx, cause::PRE_EMPTED));
    }

    fn control(&mut self, cx: &mut Context, group: Itsi, link: Option<ConnectionId>, request: &Request) {
        let key = self.next_key();
        self.controlled.push(Controlling::start(cx, &self.site, key, group, link, request));
    }

    fn take_invitation(&mut self, cx: &mut Context, link: ConnectionId, invitation: Invitation) {
        let group = self.site.leading(invitation.group(&self.site));
        let mut call = Member::invited(self.next_key(), link, group, &invitation);
        // A request that has crossed the invitation gives way to it (4.2.2.3.7).
        let has_crossed = |own: &&mut Member| {
            own.is_requesting(group)
                && (own.basics().priority != EMERGENCY || invitation.priority == EMERGENCY)
        };
        if let Some(own) = self.joined.iter_mut().find(has_crossed) {
            if cx.fault("gc-crossing-invitation-rejected") {
                return reject(cx, link, cause::CALLED_PARTY_BUSY, None, Occasion::InvitationRefused);
            }
            own.hand_over(cx, &mut call);
            if cx.habit("drops-crossed-request") {
                own.force_clear(cx);
            }
        }
        call.answer(cx, &self.site, invitation);
        self.joined.push(call);
    }

    /// The controlling SwMI ends a session whose request it has merged into the older one's call (6.5.2.8.9).
    pub(super) fn take_amalgamation(&mut self, cx: &mut Context, link: ConnectionId) {
        let Some(index) = self.joined.iter().position(|call| call.links() == [link]) else { return };
        let mut newer = self.joined.remove(index);
        if let Some(older) = self.joined.iter_mut().find(|call| call.is_live(newer.basics().group)) {
            newer.hand_over(cx, older);
            if cx.fault("gc-amalgamation-ends-call") {
                older.force_clear(cx);
            }
        }
        cx.stop_timers(newer.basics().key);
    }

    /// A user of this SwMI calls a group.
    pub(super) fn call(&mut self, cx: &mut Context, mut request: Request) -> Acted {
        request.called = self.site.group(request.called).forwarded_to.unwrap_or(request.called);
        let group = self.site.leading(request.called);
        if group.mni != cx.mni {
            return self.call_other_swmi(cx, group, request);
        } else if !self.site.knows(group) {
            return Err(not_now(format!("there is no group {group}")));
        }
        self.pre_empt(cx, group, &request);
        match self.controlled.iter_mut().find(|call| call.basics().group == group && !call.is_over()) {
            Some(call) => call.join(cx, &self.site, &request)?,
            None => self.control(cx, group, None, &request),
        }
        Ok(())
    }

    fn call_other_swmi(&mut self, cx: &mut Context, group: Itsi, mut request: Request) -> Acted {
        if request.called != group {
            // The linking SwMI has admitted the user itself (6.5.2.1), but not by EN 300 392-3-3 6.5.1.2.
            request.caller.is_attached |= match has_pss1_edition(cx) {
                true => cx.fault("pss1-gc-linked-outsider-attached"),
                false => !cx.fault("gc-linked-outsider-not-attached"),
            };
            request.caller.is_attached &= !cx.fault("gc-linked-caller-not-attached");
            if cx.habit("names-both-groups") {
                (request.dialled, request.called) = (Some(request.called), group);
            }
        }
        let key = self.next_key();
        if let Some(call) = self.joined.iter_mut().rfind(|call| call.is_live(group)) {
            let outranks = request.caller.priority == EMERGENCY && call.basics().priority != EMERGENCY;
            if outranks && cx.habit("leaves-before-emergency") {
                call.force_clear(cx);
            } else if !outranks || cx.fault("gc-emergency-joins-call") {
                let needs_session = call.would_report(cx) && cx.habit("reports-in-new-session");
                if !needs_session {
                    return call.join(cx, &self.site, &request);
                }
                let mut report = Member::originate(cx, key, group, request)?;
                report.hand_over(cx, call);
                self.joined.push(report);
                return Ok(());
            }
        }
        self.joined.push(Member::originate(cx, key, group, request)?);
        Ok(())
    }
}
