//! The far end's responses to requests other than the first INVITE.

use rsipstack::sip::{Method, Response};

use super::{Context, Dialog, Stage, Timer, tidy};
use crate::link::Reach;
use crate::link::sip::body::Body;
use crate::link::sip::frame::Heard;
use crate::wire::MessageKind;

/// Such as `486 Busy Here`.
pub(super) fn label(response: &Response) -> String {
    tidy(&format!("{} {}", response.status_code.code(), response.status_code.text()))
}

/// Says that a request was refused, and what to check.
pub(super) fn refusal(method: Method, response: &Response) -> String {
    let check = match response.status_code.code() {
        300..=399 => "redirections are not followed, so set sip.remote to the address that takes calls",
        401 | 407 => "check that the IUT trusts the tester's address, since it has no SIP password",
        403 | 404 | 416 | 484 => "check the numbers and URIs, and that the IUT trusts the tester's address",
        405 | 481 | 501 => "check sip.mapping",
        415 => "check sip.media_type",
        420..=422 => "check sip.prack, sip.session_expires and sip.headers",
        469 => "check sip.info_package",
        488 | 606 => "check that the IUT accepts TETRA_ACELP speech, and sip.mapping",
        _ => "check the IUT's SIP log",
    };
    let phrase = response
        .wire_reason
        .as_ref()
        .map(|phrase| format!(" ({})", &phrase[..phrase.floor_char_boundary(80)]));
    format!("the far end answered {method} with {}{}: {check}", label(response), phrase.unwrap_or_default())
}

impl Dialog {
    pub fn take_response(&mut self, cx: &mut Context, response: &Heard<Response>) {
        self.has_redialled = false;
        let Heard { sequence, method, .. } = *response;
        if self.invite.as_ref().is_some_and(|(invite, _)| invite.is(sequence, method)) {
            self.take_invite_response(cx, response);
        } else if let Some(request) = self.request.as_mut().filter(|request| request.is(sequence, method)) {
            let status = response.sip.status_code.code();
            if status < 200 || (method == Method::Invite && status >= 300) {
                request.hear(&mut cx.wire, &response.sip);
            }
            if status >= 200 || self.stage == Stage::Probing {
                let had_apdus = method != Method::Invite && !request.request().body.is_empty();
                self.request = None;
                self.take_final_response(cx, response, had_apdus);
            }
        } else if method == Method::Invite {
            self.take_late_response(cx, response);
        }
        self.take_held(cx);
        self.advance(cx);
    }

    fn take_final_response(&mut self, cx: &mut Context, heard: &Heard<Response>, had_apdus: bool) {
        if let Some(reply) = self.probe.take() {
            let _ = reply.send(Reach::Answered);
            return self.release(cx);
        }
        let (method, response) = (heard.method, &heard.sip);
        let status = response.status_code.code();
        let body = self.body_of(cx, response);
        let is_refused = status >= 300 && body.apdus.is_empty();
        if status < 300 && self.stage == Stage::Confirmed && matches!(method, Method::Invite | Method::Update)
        {
            self.leg.retarget(&cx.settings, &response.headers);
            self.take_session_answer(&response.headers);
        }
        if status < 300 && method == Method::Invite {
            self.acknowledge(cx, heard, &body);
        }
        self.deliver(cx, MessageKind::Facility, format!("{} to {method}", label(response)), body);
        match method {
            _ if self.stage == Stage::Paging => self.take_page_response(cx, heard, is_refused),
            Method::Bye => {
                // A 481 says that the far end's own clearing has crossed it.
                if is_refused && had_apdus && status != 481 {
                    self.refuse(cx, &refusal(method, response));
                }
                self.release(cx);
            }
            _ if !is_refused => {}
            Method::PRack => {}
            Method::Cancel if status == 481 || !had_apdus => {}
            // RFC 3261 12.2.1.2. Its clearing may be on the way.
            _ if matches!(status, 408 | 481) => {
                self.disowning = refusal(method, response);
                self.start_unless_running(Timer::Disowned, cx.one_repeat());
            }
            _ if !had_apdus && self.retries_refresh(cx, method, status) => {}
            _ => self.refuse(cx, &refusal(method, response)),
        }
    }

    pub(super) fn accept_disowning(&mut self, cx: &mut Context) {
        self.refuse(cx, &self.disowning);
        self.enqueue(cx, MessageKind::Disconnect, Vec::new());
    }

    pub(super) fn body_of(&self, cx: &mut Context, response: &Response) -> Body {
        if response.body.is_empty() {
            return Body::default();
        }
        self.body_in(cx, &response.headers, &response.body, &label(response))
    }
}
