//! What all the dialogs of a link share, and the answers that need no dialog.

use std::collections::VecDeque;
use std::time::Duration;

use super::compose::{self, Content};
use super::heard::Heard;
use super::leg::Leg;
use super::network::Network;
use super::settings::Settings;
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
    /// The far end has left out a CSeq number for good, so a gap is no sign of a loss.
    pub skips_sequence_numbers: bool,
    /// The latest, which may explain a silence.
    pub noise: Option<(Duration, String)>,
}

impl Context {
    pub fn new(settings: Settings, network: Network) -> Self {
        let (events, now, skips_sequence_numbers, noise) = Default::default();
        Self { settings, network, events, now, skips_sequence_numbers, noise }
    }

    pub fn noise(&mut self, what: &str) {
        let what = tidy(what);
        self.noise = Some((self.now, what.clone()));
        self.events.push_back(Event::Noise(what));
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
                let leg = Leg::answered(settings, response, network.near(response.hop));
                network
                    .send(leg.hop, leg.request(settings, Method::Ack, response.sequence, Content::default()));
                network
                    .send(leg.hop, leg.request(settings, Method::Bye, LATE_SEQUENCE, Content::timed_out()));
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
