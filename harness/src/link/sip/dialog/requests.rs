//! The far end's requests in a dialog: each taken once, and in the order of their CSeq.

use std::collections::VecDeque;

use rsipstack::sip::{Headers, Method, Request};

use super::{Context, Dialog, Stage, Timer};
use crate::link::sip::body::Body;
use crate::link::sip::frame::Heard;
use crate::link::sip::header::{Fields, parameter};
use crate::link::sip::leg::Content;
use crate::link::sip::table::digest;
use crate::wire::{MessageKind, Service};

const REMEMBERED_MESSAGES: usize = 64;
const MOST_HELD: usize = 4;

#[derive(Default)]
pub(super) struct Order {
    /// The highest CSeq taken.
    pub highest: Option<u32>,
    /// Digests of the latest messages.
    seen: VecDeque<u64>,
    /// Requests that have overtaken something, and are not yet answered.
    held: Vec<Heard<Request>>,
}

impl Order {
    pub fn is_new(&mut self, message: u64) -> bool {
        if self.seen.contains(&message) {
            return false;
        }
        self.seen.truncate(REMEMBERED_MESSAGES - 1);
        self.seen.push_front(message);
        true
    }
}

pub(super) fn identity(request: &Heard<Request>) -> u64 {
    digest((request.sequence, request.method, parameter(request.sip.headers.top_via(), "branch")))
}

impl Dialog {
    pub fn take_request(&mut self, cx: &mut Context, request: Heard<Request>) {
        self.has_redialled = false;
        let served = self.serving.as_ref().filter(|serving| serving.is(request.sequence, request.method));
        match (request.method, served) {
            (_, Some(serving)) => serving.repeat_response(&mut cx.wire),
            (Method::Ack, _) => self.take_ack(cx, &request),
            (Method::Cancel, _) => self.take_cancel(cx, &request),
            (Method::Invite, _) if request.sip.headers.tag("To").is_none() => {}
            _ if self.stage == Stage::Paging => self.take_page(cx, &request),
            _ if self.is_ahead(cx, &request) => self.hold(cx, request),
            _ => self.take_in_turn(cx, &request),
        }
        self.take_held(cx);
        self.advance(cx);
    }

    /// Whether a datagram that was sent before this one has yet to come.
    fn is_ahead(&self, cx: &Context, request: &Heard<Request>) -> bool {
        let lacks_response = self.stage == Stage::Early
            && self.is_caller()
            && (self.leg.remote_tag().is_none() || matches!(request.method, Method::Bye | Method::Invite));
        request.hop.stream.is_none()
            && !self.is_released
            && (lacks_response || (self.leaves_gap(request) && !cx.skips_sequence_numbers))
    }

    fn leaves_gap(&self, request: &Heard<Request>) -> bool {
        self.order.highest.is_some_and(|highest| request.sequence > highest.saturating_add(1))
    }

    /// One that finds no room will be sent again.
    fn hold(&mut self, cx: &Context, request: Heard<Request>) {
        let held = &mut self.order.held;
        if held.len() < MOST_HELD && held.iter().all(|other| other.sequence != request.sequence) {
            held.insert(held.partition_point(|other| other.sequence < request.sequence), request);
        }
        self.start_unless_running(Timer::Held, cx.one_repeat());
    }

    pub(super) fn take_held(&mut self, cx: &mut Context) {
        while self.order.held.first().is_some_and(|first| !self.is_ahead(cx, first)) {
            let request = self.order.held.remove(0);
            self.take_in_turn(cx, &request);
        }
        if self.order.held.is_empty() {
            self.stop(Timer::Held);
        }
    }

    pub(super) fn stop_holding(&mut self, cx: &mut Context) {
        for request in std::mem::take(&mut self.order.held) {
            cx.skips_sequence_numbers |= self.leaves_gap(&request);
            self.take_in_turn(cx, &request);
        }
    }

    fn take_in_turn(&mut self, cx: &mut Context, request: &Heard<Request>) {
        let (method, headers) = (request.method, &request.sip.headers);
        if self.is_released {
            return self.reply(
                cx,
                request,
                if method == Method::Bye { 200 } else { 481 },
                Content::default(),
            );
        }
        let is_late = request.hop.stream.is_none() && Some(request.sequence) < self.order.highest;
        self.order.highest = self.order.highest.max(Some(request.sequence));
        if let Some((status, content)) = self.forbids_reinvite(method) {
            return self.reply(cx, request, status, content);
        }
        let is_new = self.order.is_new(identity(request));
        if self.leg.remote_tag().is_none() {
            // The request itself opens the early dialog.
            headers.text("From").clone_into(&mut self.leg.remote);
        }
        let body = match (
            cx.unsupported(&request.sip),
            Body::read(headers, &request.sip.body, &cx.settings.media_type.0),
        ) {
            (None, Ok(body)) => body,
            _ if method == Method::Bye => self.body_in(cx, headers, &request.sip.body, "BYE"),
            (Some(names), _) => {
                let content = Content::default().with("Unsupported", names.as_str());
                return self.turn_down(cx, request, is_new, (420, content), &format!("it requires {names}"));
            }
            (None, Err(why)) => return self.turn_down(cx, request, is_new, (400, Content::default()), &why),
        };
        if is_new && matches!(method, Method::Invite | Method::Update) {
            self.leg.retarget(&cx.settings, headers);
            self.learn(cx, headers);
        }
        match method {
            Method::Invite if !is_new => {}
            Method::Invite | Method::Update => self.take_change(cx, request, &body),
            _ => {
                let (status, content) = self.plain_answer(cx, &request.sip, &body);
                self.reply(cx, request, status, content);
            }
        }
        match method {
            _ if !is_new => {}
            Method::Bye => self.take_clearing(cx, &request.sip, body),
            _ if is_late && !body.apdus.is_empty() => {
                self.refuse(
                    cx,
                    &format!("the APDU in {method} {} came after a later request", request.sequence),
                );
            }
            _ => self.deliver(cx, MessageKind::Facility, method.to_string(), body),
        }
    }

    /// RFC 3261 14.2: two INVITEs may not overlap.
    fn forbids_reinvite(&self, method: Method) -> Option<(u16, Content<'static>)> {
        let is_inviting =
            self.invite.is_some() || self.request.as_ref().is_some_and(|own| own.request().method == method);
        match self.stage {
            _ if method != Method::Invite => None,
            _ if is_inviting => Some((491, Content::default())),
            Stage::Early => Some((500, Content::default().with("Retry-After", "1"))),
            _ => None,
        }
    }

    fn plain_answer(&mut self, cx: &Context, request: &Request, body: &Body) -> (u16, Content<'static>) {
        match request.method {
            Method::PRack => (if self.take_prack(request) { 200 } else { 481 }, Content::default()),
            Method::Options => (200, Content::capabilities(&cx.settings)),
            method if method == Method::Bye || !body.apdus.is_empty() => (200, Content::default()),
            Method::Info | Method::Message if request.body.is_empty() => (200, Content::default()),
            Method::Info | Method::Message => (415, Content::capabilities(&cx.settings)),
            _ => (405, Content::capabilities(&cx.settings)),
        }
    }

    /// A re-INVITE or UPDATE, which may change the media and refreshes the session.
    fn take_change(&mut self, cx: &mut Context, request: &Heard<Request>, body: &Body) {
        let is_invite = request.method == Method::Invite;
        let needs_sdp = body.sdp.is_some() || (is_invite && self.service == Service::Call);
        let sdp = needs_sdp.then(|| self.describe_media(cx, body.sdp.as_deref()));
        let mut content = Content { sdp, ..Content::capabilities(&cx.settings) };
        if self.stage == Stage::Confirmed {
            content = self.session.agreed(&request.sip.headers, content);
            self.restart_session_timer();
        }
        if is_invite && self.serve(cx, request).is_some() {
            self.respond(cx, 200, content);
        } else {
            self.reply(cx, request, 200, content.with("Contact", self.leg.contact.as_str()));
        }
    }

    fn turn_down(
        &self,
        cx: &mut Context,
        request: &Heard<Request>,
        is_new: bool,
        answer: (u16, Content),
        why: &str,
    ) {
        let (status, content) = answer;
        self.reply(cx, request, status, content);
        if is_new {
            self.refuse(cx, &format!("the far end's {} got {status}, because {why}", request.method));
        }
    }

    /// The body of a message that takes effect even if the body cannot be read.
    pub(super) fn body_in(&self, cx: &mut Context, headers: &Headers, octets: &[u8], label: &str) -> Body {
        Body::read(headers, octets, &cx.settings.media_type.0).unwrap_or_else(|why| {
            self.refuse(cx, &format!("the far end's {label} cannot be read, because {why}"));
            Body::default()
        })
    }

    /// Notes what the far end says that it can do.
    pub(super) fn learn(&mut self, cx: &Context, headers: &Headers) {
        if headers.first("Recv-Info").is_some() {
            self.takes_package = headers.lists("Recv-Info", &cx.settings.info_package.0);
        }
        self.session.takes_update |= headers.lists("Allow", "UPDATE");
    }
}
