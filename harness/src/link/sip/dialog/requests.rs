//! The far end's requests in a dialog: each taken once, and in the order of their CSeq.

use std::collections::VecDeque;

use super::{Context, Dialog, Stage, Timer};
use crate::link::sip::compose::Content;
use crate::link::sip::heard::Heard;
use crate::link::sip::transaction::Transaction;
use crate::wire::sip::value::parameter;
use crate::wire::sip::{Body, Head, Method, Name};
use crate::wire::{MessageKind, Service, digest};

const REMEMBERED_MESSAGES: usize = 64;
const MOST_HELD: usize = 4;

#[derive(Default)]
pub(super) struct Order {
    /// The highest CSeq taken.
    pub highest: Option<u32>,
    /// Digests of the latest messages.
    seen: VecDeque<u64>,
    /// Requests that have overtaken something, and are not yet answered.
    held: Vec<Heard<'static>>,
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

pub(super) fn identity(request: &Heard) -> u64 {
    digest((request.sequence, request.method, parameter(request.head.top_via(), "branch")))
}

/// A connection beside UDP keeps no order with the datagrams.
fn may_overtake(cx: &Context, request: &Heard) -> bool {
    !cx.network.uses_connections || !request.came_on_one_connection()
}

impl Dialog {
    pub fn take_request(&mut self, cx: &mut Context, request: &Heard) {
        self.has_redialled = false;
        let served = self.serving.as_ref().filter(|serving| serving.is(request));
        match (request.method, served) {
            (_, Some(serving)) => serving.send_again(cx),
            (Method::Ack, _) => self.take_ack(cx, request),
            (Method::Cancel, _) => self.take_cancel(cx, request),
            (Method::Invite, _) if request.head.tag(Name::To).is_none() => {}
            _ if self.stage == Stage::Paging => self.take_page(cx, request),
            _ if self.is_ahead(cx, request) => self.hold(cx, request),
            _ => self.take_in_turn(cx, request),
        }
        self.take_held(cx);
        self.advance(cx);
    }

    /// Whether a message that was sent before this one has yet to come.
    fn is_ahead(&self, cx: &Context, request: &Heard) -> bool {
        let lacks_response = self.stage == Stage::Early
            && self.is_caller()
            && (self.leg.remote_tag().is_none() || matches!(request.method, Method::Bye | Method::Invite));
        (lacks_response || (self.leaves_gap(request) && !cx.far_end.skips_sequence_numbers))
            && !self.is_released
            && may_overtake(cx, request)
    }

    fn leaves_gap(&self, request: &Heard) -> bool {
        self.order.highest.is_some_and(|highest| request.sequence > highest.saturating_add(1))
    }

    /// One that finds no room will be sent again.
    fn hold(&mut self, cx: &Context, request: &Heard) {
        let held = &mut self.order.held;
        if held.len() < MOST_HELD && held.iter().all(|other| other.sequence != request.sequence) {
            held.insert(held.partition_point(|other| other.sequence < request.sequence), request.to_owned());
        }
        self.start_unless_running(cx, Timer::Held, cx.one_repeat());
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
            cx.far_end.skips_sequence_numbers |= self.leaves_gap(&request);
            self.take_in_turn(cx, &request);
        }
    }

    fn take_in_turn(&mut self, cx: &mut Context, request: &Heard) {
        let (method, head) = (request.method, &request.head);
        if self.is_released {
            return self.reply(
                cx,
                request,
                if method == Method::Bye { 200 } else { 481 },
                Content::default(),
            );
        }
        let is_late = Some(request.sequence) < self.order.highest && may_overtake(cx, request);
        self.order.highest = self.order.highest.max(Some(request.sequence));
        if let Some((status, content)) = self.forbids_reinvite(method) {
            return self.reply(cx, request, status, content);
        }
        let is_new = self.order.is_new(identity(request));
        if self.leg.remote_tag().is_none() {
            // The request itself opens the early dialog.
            head.text(Name::From).clone_into(&mut self.leg.remote);
        }
        let body = match (cx.unsupported(request), request.body(&cx.settings)) {
            (None, Ok(body)) => body,
            _ if method == Method::Bye => self.body_of(cx, request),
            (Some(names), _) => {
                let content = Content::default().with(Name::Unsupported, &names);
                return self.turn_down(cx, request, is_new, (420, content), &format!("it requires {names}"));
            }
            (None, Err(why)) => return self.turn_down(cx, request, is_new, (400, Content::default()), &why),
        };
        if self.stage == Stage::Early && self.is_caller() {
            self.weigh_first_word(cx, request, &body);
        }
        if is_new && matches!(method, Method::Invite | Method::Update) {
            self.leg.retarget(&cx.settings, head);
            self.learn(cx, head);
        }
        match method {
            Method::Invite if !is_new => {}
            Method::Invite | Method::Update => self.take_change(cx, request, &body),
            _ => {
                let (status, content) = self.plain_answer(cx, request, &body);
                self.reply(cx, request, status, content);
            }
        }
        match method {
            _ if !is_new => {}
            Method::Bye => self.take_clearing(cx, request, body),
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
            self.invite.is_some() || self.request.as_ref().is_some_and(|own| own.method == method);
        match self.stage {
            _ if method != Method::Invite => None,
            _ if is_inviting => Some((491, Content::default())),
            Stage::Early => Some((500, Content::default().with(Name::RetryAfter, "1"))),
            _ => None,
        }
    }

    fn plain_answer(&mut self, cx: &mut Context, request: &Heard, body: &Body) -> (u16, Content<'static>) {
        match request.method {
            Method::PRack => self.take_prack(cx, request, body),
            Method::Options => (200, Content::capabilities(&cx.settings)),
            method if method == Method::Bye || !body.apdus.is_empty() => (200, Content::default()),
            Method::Info | Method::Message if request.content.is_empty() => (200, Content::default()),
            Method::Info | Method::Message => (415, Content::capabilities(&cx.settings)),
            _ => (405, Content::capabilities(&cx.settings)),
        }
    }

    /// A re-INVITE or UPDATE, which may change the media and refreshes the session.
    fn take_change(&mut self, cx: &mut Context, request: &Heard, body: &Body) {
        let is_invite = request.method == Method::Invite;
        let needs_sdp = body.sdp.is_some() || (is_invite && self.service == Service::Call);
        let sdp = needs_sdp.then(|| self.describe_media(cx, body.sdp.as_deref()));
        let mut content = Content { sdp, ..Content::capabilities(&cx.settings) };
        if self.stage == Stage::Confirmed {
            content = self.session.agreed(&request.head, content);
            self.restart_session_timer(cx);
        }
        if is_invite {
            self.serving = Some(Transaction::server(request));
            self.respond(cx, request, 200, content, false);
        } else {
            self.reply(cx, request, 200, content.with(Name::Contact, &self.leg.contact));
        }
    }

    fn turn_down(&self, cx: &mut Context, request: &Heard, is_new: bool, answer: (u16, Content), why: &str) {
        let (status, content) = answer;
        self.reply(cx, request, status, content);
        if is_new {
            self.refuse(cx, &format!("the far end's {} got {status}, because {why}", request.method));
        }
    }

    /// Notes what the far end says that it can do, and how it is reached.
    pub(super) fn learn(&mut self, cx: &mut Context, head: &Head) {
        cx.far_end.is_behind_a_proxy |= !self.leg.routes.is_empty();
        if head.first(Name::RecvInfo).is_some() {
            self.takes_package = head.lists(Name::RecvInfo, &cx.settings.info_package.0);
        }
        self.session.takes_update |= head.lists(Name::Allow, "UPDATE");
    }
}
