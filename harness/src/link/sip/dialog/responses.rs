//! The far end's responses to requests other than the first INVITE.

use super::statuses::{BREAKDOWNS, label, refusal};
use super::{Context, Dialog, Stage, Timer, tidy};
use crate::link::Reach;
use crate::link::sip::compose::Content;
use crate::link::sip::heard::Heard;
use crate::wire::MessageKind;
use crate::wire::sip::{Body, Method};

impl Dialog {
    pub fn take_response(&mut self, cx: &mut Context, response: &Heard) {
        self.has_redialled = false;
        let mut clients = self.invite.iter_mut().map(|(invite, _)| invite).chain(&mut self.request);
        let round_trip = clients.find(|one| one.is(response)).and_then(|one| one.round_trip(cx));
        self.note_round_trip(round_trip);
        if self.authenticates(cx, response) {
            return;
        }
        if self.invite.as_ref().is_some_and(|(invite, _)| invite.is(response)) {
            self.take_invite_response(cx, response);
        } else if let Some(request) = self.request.as_mut().filter(|request| request.is(response)) {
            request.hear(cx, response);
            if response.status() >= 200 {
                let had_apdus =
                    response.status() >= 300 && request.method != Method::Invite && request.has_body();
                self.request = None;
                self.take_final_response(cx, response, had_apdus);
            }
        } else if response.method == Method::Invite {
            self.take_late_response(cx, response);
        }
        self.take_held(cx);
        self.advance(cx);
    }

    /// `had_apdus` is known only of a request that has failed.
    fn take_final_response(&mut self, cx: &mut Context, response: &Heard, had_apdus: bool) {
        if let Some(reply) = self.probe.take() {
            // A proxy turns a 503 into a 500 (RFC 3261 16.7).
            let is_cut_off = BREAKDOWNS.contains(&response.status()) || response.status() == 500;
            let _ = reply.send(if is_cut_off {
                Reach::Silent(tidy(&refusal(response)))
            } else {
                Reach::Answered
            });
            return self.release(cx);
        }
        let (method, status) = (response.method, response.status());
        let body = self.body_of(cx, response);
        let is_refused = status >= 300 && body.apdus.is_empty();
        if status < 300 && self.stage == Stage::Confirmed && matches!(method, Method::Invite | Method::Update)
        {
            self.leg.retarget(&cx.settings, &response.head);
            self.take_session_answer(cx, &response.head);
        }
        if status < 300 && method == Method::Invite {
            self.acknowledge(cx, response, &body);
        }
        if self.stage == Stage::Paging && !is_refused {
            self.take_page_receipt(cx, response, &body);
        }
        self.deliver(cx, MessageKind::Facility, format!("{} to {method}", label(response)), body);
        match method {
            _ if self.stage == Stage::Paging => self.take_page_response(cx, response, is_refused),
            Method::Bye => {
                // A 481 says that the far end's own clearing has crossed it.
                if is_refused && had_apdus && status != 481 {
                    self.refuse(cx, &refusal(response));
                }
                if is_refused {
                    // Before the answer, the call would ring on.
                    self.cancel_once(cx, Content::default());
                }
                self.release(cx);
            }
            Method::Cancel if !is_refused => self.weigh_cancel_response(cx, response),
            _ if !is_refused => {}
            Method::PRack => {}
            Method::Cancel if status == 481 || !had_apdus => {}
            // RFC 3261 12.2.1.2. Its clearing may be on the way.
            _ if matches!(status, 408 | 481) => {
                self.disowning = refusal(response);
                self.start_unless_running(cx, Timer::Disowned, cx.one_repeat());
            }
            _ if !had_apdus && self.retries_refresh(cx, method, status) => {}
            _ => self.refuse(cx, &refusal(response)),
        }
    }

    pub(super) fn accept_disowning(&mut self, cx: &mut Context) {
        self.refuse(cx, &self.disowning);
        self.enqueue(cx, MessageKind::Disconnect, Vec::new());
    }

    /// The body of a message that takes effect even if the body cannot be read.
    pub(super) fn body_of<'a>(&self, cx: &mut Context, message: &'a Heard) -> Body<'a> {
        message.body(&cx.settings).unwrap_or_else(|why| {
            self.refuse(cx, &format!("the far end's {} cannot be read, because {why}", label(message)));
            Body::default()
        })
    }
}
