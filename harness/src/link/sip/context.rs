//! What all the dialogs of a link share, and the answers that need no dialog.

use std::collections::VecDeque;
use std::time::Duration;

use super::compose::{self, Content};
use super::credentials::Credentials;
use super::heard::Heard;
use super::leg::Leg;
use super::network::{Hop, Network};
use super::settings::{Settings, Withdraw};
use crate::source::printable;
use crate::wire::Event;
use crate::wire::sip::{Method, Name, uri};

/// Above any CSeq that a forgotten dialog can have used.
const LATE_SEQUENCE: u32 = 1 << 30;

pub(super) struct Context {
    pub settings: Settings,
    pub network: Network,
    pub events: VecDeque<Event>,
    pub now: Duration,
    pub credentials: Option<Credentials>,
    pub far_end: FarEnd,
    /// The latest, which may explain a silence.
    pub noise: Option<(Duration, String)>,
}

/// What earlier messages have shown of the far end, and of the way there.
#[derive(Default)]
pub(super) struct FarEnd {
    /// It has left out a CSeq number for good, so a gap is no sign of a loss.
    pub skips_sequence_numbers: bool,
    pub has_sent_apdus: bool,
    /// Whether its latest provisional response with an APDU was reliable.
    pub asks_for_prack: Option<bool>,
    pub is_behind_a_proxy: bool,
}

impl Context {
    pub fn new(settings: Settings, network: Network) -> Self {
        let (events, now, credentials, far_end, noise) = Default::default();
        Self { settings, network, events, now, credentials, far_end, noise }
    }

    /// A request with what digest authentication adds. A CANCEL has nothing (RFC 3261 22.1).
    pub fn signed(&mut self, method: Method, request: Vec<u8>) -> Vec<u8> {
        match &mut self.credentials {
            Some(credentials) if method != Method::Cancel => credentials.sign(request),
            _ => request,
        }
    }

    /// Sends a request whose response is of no interest.
    pub fn send_once(&mut self, hop: Hop, method: Method, request: Vec<u8>) {
        let request = self.signed(method, request);
        self.network.send(hop, request);
    }

    pub fn noise(&mut self, what: &str) {
        let what = tidy(what);
        self.noise = Some((self.now, what.clone()));
        self.events.push_back(Event::Noise(what));
    }

    /// Whether a caller clears with BYE before the answer. Through a proxy, only that brings an APDU.
    pub fn withdraws_by_bye(&self, apdus: &[Vec<u8>]) -> bool {
        let stated = self.settings.mapping.withdraw;
        stated.map_or(self.far_end.is_behind_a_proxy && !apdus.is_empty(), |way| way == Withdraw::Bye)
    }

    /// Long enough for what was lost to be sent again.
    pub fn one_repeat(&self) -> Duration {
        self.settings.t1.0 * 3 / 2
    }

    /// A repeat of the request gets the same answer by being handled again.
    pub fn reply(&mut self, request: &Heard, status: u16, tag: &str, content: Content) {
        let response = content.after(compose::response(request, status, tag), &self.settings);
        self.network.send(request.reply_hop(), response);
    }

    /// The extensions that a request requires and this end lacks (RFC 3261 8.2.2.3).
    pub fn unsupported(&self, request: &Heard) -> Option<String> {
        let is_known = |name: &&str| {
            name.eq_ignore_ascii_case("timer") || (self.settings.prack && name.eq_ignore_ascii_case("100rel"))
        };
        let unknown: Vec<_> = request.head.items(Name::Require).filter(|name| !is_known(name)).collect();
        (!unknown.is_empty()).then(|| unknown.join(", "))
    }

    /// Acknowledges a final response to an INVITE, and ends a dialog that it opens (RFC 3261 13.2.2.4).
    pub fn disown(&mut self, response: &Heard) {
        let Self { settings, network, .. } = self;
        match (response.method, response.status()) {
            (Method::Invite, 200..300) => {
                let leg = Leg::answered(settings, response, network.shown(response.hop));
                network
                    .send(leg.hop, leg.request(settings, Method::Ack, response.sequence, Content::default()));
                let bye = leg.request(settings, Method::Bye, LATE_SEQUENCE, Content::timed_out());
                self.send_once(leg.hop, Method::Bye, bye);
            }
            (Method::Invite, 300..) => {
                let to = response.head.text(Name::To);
                let ack = compose::companion(
                    Method::Ack,
                    uri::within(to).unwrap_or("sip:invalid"),
                    &response.head,
                    to,
                );
                network.send(response.hop, Content::default().after(ack, settings));
            }
            _ => {}
        }
    }
}

/// Text that quotes the far end, made fit to show.
pub(super) fn tidy(text: &str) -> String {
    const LONGEST: usize = 400;
    printable(&text[..text.floor_char_boundary(LONGEST)]).into_owned()
}
