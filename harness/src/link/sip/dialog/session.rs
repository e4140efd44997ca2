//! Session timers (RFC 4028).

use std::time::Duration;

use super::{Context, Dialog, Timer};
use crate::link::Reach;
use crate::link::sip::compose::Content;
use crate::wire::sip::value::parameter;
use crate::wire::sip::{Head, Method, Name};
use crate::wire::{Service, digest};

#[derive(Default)]
pub(super) struct Session {
    /// In seconds; 0 if there is no timer.
    pub interval: u32,
    /// The far end has named UPDATE in Allow.
    pub takes_update: bool,
    /// From a 422.
    least: Option<u32>,
    is_refresher: bool,
}

impl Session {
    /// For the first INVITE, which leaves the choice of refresher to the callee.
    pub fn proposed<'a>(&self, content: Content<'a>) -> Content<'a> {
        self.add_to(content, "")
    }

    /// For a later INVITE or UPDATE, which would end the timer by saying nothing.
    pub fn restated<'a>(&self, content: Content<'a>) -> Content<'a> {
        let refresher = if self.is_refresher { ";refresher=uac" } else { ";refresher=uas" };
        self.add_to(content.with(Name::Supported, "timer"), refresher)
    }

    fn add_to<'a>(&self, mut content: Content<'a>, refresher: &str) -> Content<'a> {
        if self.interval > 0 {
            content = content.with(Name::SessionExpires, &format!("{}{refresher}", self.interval));
        }
        self.least.into_iter().fold(content, |content, least| content.with(Name::MinSe, &least.to_string()))
    }

    /// Whether the Min-SE of a 422 makes another try worth while. There is only one.
    pub fn raise_to(&mut self, least: Option<u32>) -> bool {
        let Some(least) = least.filter(|least| *least > self.interval && self.least.is_none()) else {
            return false;
        };
        (self.interval, self.least) = (least, Some(least));
        true
    }

    /// Takes on what a request asks for, and says so in its 2xx (RFC 4028 9).
    pub fn agreed<'a>(&mut self, request: &Head, content: Content<'a>) -> Content<'a> {
        let is_supported = request.lists(Name::Supported, "timer") || request.lists(Name::Require, "timer");
        self.interval = request.number(Name::SessionExpires).unwrap_or(0);
        self.is_refresher = !is_supported || refresher_is(request, "uas");
        if self.interval == 0 {
            return content;
        }
        let refresher = if self.is_refresher { "uas" } else { "uac" };
        let content = content.with(Name::SessionExpires, &format!("{};refresher={refresher}", self.interval));
        if is_supported { content.with(Name::Require, "timer") } else { content }
    }
}

fn refresher_is(head: &Head, role: &str) -> bool {
    parameter(head.text(Name::SessionExpires), "refresher").is_some_and(|one| one.eq_ignore_ascii_case(role))
}

impl Dialog {
    /// From the 2xx to an INVITE or UPDATE of ours.
    pub(super) fn take_session_answer(&mut self, cx: &Context, response: &Head) {
        self.session.interval = response.number(Name::SessionExpires).unwrap_or(0);
        self.session.is_refresher = !refresher_is(response, "uas");
        self.restart_session_timer(cx);
    }

    pub(super) fn restart_session_timer(&mut self, cx: &Context) {
        self.stop(Timer::Refresh);
        self.stop(Timer::SessionExpiry);
        let interval = Duration::from_secs(self.session.interval.into());
        match self.session.is_refresher {
            _ if interval.is_zero() => {}
            true => self.start(cx, Timer::Refresh, interval / 2),
            // RFC 4028 10.
            false => {
                self.start(cx, Timer::SessionExpiry, interval - (interval / 3).min(Duration::from_secs(32)))
            }
        }
    }

    pub(super) fn refresh(&mut self, cx: &mut Context) {
        let content = self.session.restated(Content::default());
        if self.session.takes_update {
            return self.start_request(cx, Method::Update, content);
        }
        self.early_offer = None;
        let sdp = (self.service == Service::Call).then(|| self.describe_media(cx, None));
        self.start_request(cx, Method::Invite, Content { sdp, ..content });
    }

    /// Whether a refresh that failed so will be tried again.
    pub(super) fn retries_refresh(&mut self, cx: &Context, method: Method, status: u16) -> bool {
        let pause = match (method, status) {
            (Method::Update, 405 | 501) => {
                self.session.takes_update = false;
                Duration::ZERO
            }
            // RFC 3261 14.1, for a T1 of 500 ms: the caller waits from 2.1 to 4 s, the callee up to 2 s.
            (_, 491) => {
                let chance = (digest((&self.leg.tag, self.leg.sequence)) % 190) as u32;
                cx.settings.t1.0 / 50 * (chance + if self.is_caller() { 210 } else { 0 })
            }
            _ => return false,
        };
        self.start(cx, Timer::Refresh, pause);
        true
    }

    pub(super) fn let_session_expire(&mut self, cx: &mut Context) {
        let (far, interval) = (self.leg.hop.far, self.session.interval);
        let why = format!(
            "{far} did not refresh a session of {interval} s: check the IUT's session timers, \
             or set sip.session_expires to 0"
        );
        self.hang_up(cx);
        self.lose(cx, Reach::Silent, why);
    }
}
