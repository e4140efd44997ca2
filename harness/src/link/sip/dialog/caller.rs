//! The caller's side of the first INVITE.

use rsipstack::sip::{Headers, Method, Request, Response};

use super::responses::{label, refusal};
use super::{Context, Dialog, Pending, Stage, Timer};
use crate::link::sip::body::Body;
use crate::link::sip::frame::Heard;
use crate::link::sip::header::Fields;
use crate::link::sip::leg::{self, Content, Leg};
use crate::link::sip::settings::Withdraw;
use crate::link::sip::table::digest;
use crate::wire::{ConnectionId, MessageKind, Service};

/// Statuses that reject the call. Any other refuses the INVITE as a SIP message.
const REJECTIONS: [u16; 9] = [404, 410, 480, 484, 486, 487, 600, 603, 604];

impl Dialog {
    pub fn call(cx: &mut Context, id: ConnectionId, leg: Leg, service: Service, apdus: Vec<Vec<u8>>) -> Self {
        let mut dialog = Self::new(id, leg, Stage::Early, service);
        dialog.session.interval = cx.settings.session_expires;
        dialog.send_invite(cx, apdus);
        dialog
    }

    fn send_invite(&mut self, cx: &mut Context, apdus: Vec<Vec<u8>>) {
        let sdp = (self.service == Service::Call).then(|| self.describe_media(cx, None));
        let content =
            self.session.proposed(Content { sdp, apdus: &apdus, ..Content::capabilities(&cx.settings) });
        let request = self.leg.next_request(&cx.settings, Method::Invite, content);
        self.invite = self.transact(cx, self.leg.sequence, request).map(|transaction| (transaction, apdus));
    }

    /// Whether the INVITE has had a provisional response, and no final one.
    pub(super) fn is_proceeding(&self) -> bool {
        self.invite.as_ref().is_some_and(|(invite, _)| invite.status().is_some())
    }

    pub(super) fn take_invite_response(&mut self, cx: &mut Context, response: &Heard<Response>) {
        let status = response.sip.status_code.code();
        if let Some((invite, _)) = self.invite.as_mut().filter(|_| !(200..300).contains(&status)) {
            invite.hear(&mut cx.wire, &response.sip);
        }
        match status {
            ..200 => self.take_provisional(cx, response),
            200..300 => self.take_answer(cx, response),
            _ => self.take_failure(cx, &response.sip),
        }
    }

    fn take_provisional(&mut self, cx: &mut Context, response: &Heard<Response>) {
        let (headers, status) = (&response.sip.headers, response.sip.status_code.code());
        if status > 100 && headers.tag("To").is_some() {
            self.leg.establish(&cx.settings, headers);
            self.learn(cx, headers);
        }
        if !self.is_new_provisional(response) {
            return;
        }
        if let Some(number) = reliable_number(headers).filter(|_| !self.has_cleared) {
            // Only the latest can still await one (RFC 3262 3), and the callee waits until it comes.
            self.queue.retain(|pending| !matches!(pending, Pending::Prack(_)));
            self.queue.push_front(Pending::Prack(format!("{number} {} INVITE", response.sequence)));
        }
        let kind = if status == 180 { MessageKind::Alerting } else { MessageKind::Progress };
        let body = self.body_of(cx, &response.sip);
        self.deliver(cx, kind, label(&response.sip), body);
    }

    fn is_new_provisional(&mut self, response: &Heard<Response>) -> bool {
        let Response { headers, body, status_code, .. } = &response.sip;
        match reliable_number(headers) {
            Some(number) => self.order.is_new(digest((headers.tag("To"), number))),
            // Nothing is repeated on a connection, so the same APDU twice was sent twice.
            None if response.hop.stream.is_some() && !body.is_empty() => true,
            None => self.order.is_new(digest((status_code.code(), body))),
        }
    }

    fn take_answer(&mut self, cx: &mut Context, response: &Heard<Response>) {
        let headers = &response.sip.headers;
        self.leg.establish(&cx.settings, headers);
        self.learn(cx, headers);
        (self.stage, self.invite) = (Stage::Confirmed, None);
        let body = self.body_of(cx, &response.sip);
        self.acknowledge(cx, response, &body);
        self.take_session_answer(headers);
        self.deliver(cx, MessageKind::Connect, label(&response.sip), body);
        if self.is_running(Timer::Cancelled) {
            // RFC 3261 9.2: the CANCEL came too late to have any effect, so its APDUs go again.
            self.stop(Timer::Cancelled);
            self.request = None;
            self.queue =
                [Pending::Message(MessageKind::Disconnect, std::mem::take(&mut self.cancel_apdus))].into();
        }
    }

    /// The ACK of a 2xx, which answers an offer that the INVITE left to the callee.
    pub(super) fn acknowledge(&mut self, cx: &mut Context, response: &Heard<Response>, body: &Body) {
        let offer = body.sdp.as_deref().filter(|_| self.service == Service::CallIndependent);
        let content =
            Content { sdp: offer.map(|offer| self.describe_media(cx, Some(offer))), ..Content::default() };
        let ack = self.leg.request(&cx.settings, Method::Ack, response.sequence, content);
        cx.wire.sockets.send(self.leg.hop, ack.to_bytes());
    }

    fn take_failure(&mut self, cx: &mut Context, response: &Response) {
        let (headers, status) = (&response.headers, response.status_code.code());
        let body = self.body_of(cx, response);
        let is_unread = body.apdus.is_empty() && !self.has_delivered;
        if status == 422
            && is_unread
            && !self.has_cleared
            && self.leg.remote_tag().is_none()
            && self.session.raise_to(headers.number("Min-SE"))
            && let Some((_, apdus)) = self.invite.take()
        {
            return self.send_invite(cx, apdus);
        }
        if body.apdus.is_empty() && leg::is_timed_out(headers) {
            self.report_time_out(cx, &label(response));
        } else if is_unread && !REJECTIONS.contains(&status) && !headers.lists("Reason", "Q.850") {
            self.refuse(cx, &refusal(Method::Invite, response));
        } else {
            self.deliver(cx, MessageKind::Disconnect, label(response), body);
        }
        self.release(cx);
    }

    /// A response to an INVITE that has had its final one.
    pub(super) fn take_late_response(&mut self, cx: &mut Context, response: &Heard<Response>) {
        let (headers, octets) = (&response.sip.headers, &response.sip.body);
        let body = Body::read(headers, octets, &cx.settings.media_type.0).unwrap_or_default();
        match response.sip.status_code.code() {
            ..200 if !body.apdus.is_empty() && self.is_new_provisional(response) => {
                self.refuse(
                    cx,
                    &format!("the APDU in {} came after the final response", label(&response.sip)),
                );
            }
            200..300 if headers.tag("To") == self.leg.remote_tag() => self.acknowledge(cx, response, &body),
            _ => cx.disown(response),
        }
    }

    pub(super) fn withdraw(&mut self, cx: &mut Context, apdus: Vec<Vec<u8>>) {
        if cx.settings.mapping.withdraw == Withdraw::Bye && self.leg.remote_tag().is_some() {
            return self.start_request(cx, Method::Bye, Content::of(&apdus));
        }
        let (Some(cancel), Some((invite, _))) = (self.cancel(cx, Content::of(&apdus)), &self.invite) else {
            return;
        };
        // RFC 3261 9.1: it goes where the INVITE went, whatever Contact has come since.
        let (hop, sequence) = (invite.hop, invite.sequence);
        let dialog_hop = std::mem::replace(&mut self.leg.hop, hop);
        self.start(Timer::Cancelled, cx.settings.timeout.0);
        self.request = self.transact(cx, sequence, cancel);
        self.leg.hop = dialog_hop;
        self.cancel_apdus = apdus;
    }

    pub(super) fn cancel(&self, cx: &Context, content: Content) -> Option<Request> {
        let (transaction, _) = self.invite.as_ref()?;
        let Request { uri, headers, .. } = transaction.request();
        let of = (headers, transaction.sequence);
        Some(leg::companion(&cx.settings, Method::Cancel, &uri.to_string(), of, content))
    }

    /// Gives up on the message that waits for an early dialog.
    pub(super) fn drop_blocked(&mut self, cx: &mut Context) {
        match self.queue.pop_front() {
            Some(Pending::Message(MessageKind::Disconnect, apdus)) => {
                self.has_cleared = true;
                self.withdraw(cx, apdus);
            }
            _ => self.refuse(
                cx,
                "an APDU could not be sent, because the far end opened no early dialog: \
                 that takes a response from 180 to 183 with a To tag",
            ),
        }
    }
}

/// RFC 3262 4.
fn reliable_number(headers: &Headers) -> Option<u32> {
    headers.number("RSeq").filter(|_| headers.lists("Require", "100rel"))
}
