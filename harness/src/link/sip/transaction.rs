//! Transactions (RFC 3261 17): a message of ours is repeated until it is answered, or its time is up.

use std::time::Duration;

use super::compose::{self, Content};
use super::context::Context;
use super::credentials::Tries;
use super::heard::Heard;
use super::network::Hop;
use crate::wire::sip::{Head, Method, Name};

/// RFC 3261 17.1.2.2 has 4 s for T2 and 500 ms for T1.
const T2_IN_T1: u32 = 8;

/// A request of ours that has no final response yet, or an INVITE of theirs that has no ACK yet.
pub(super) struct Transaction {
    pub hop: Hop,
    pub sequence: u32,
    pub method: Method,
    /// The latest that was sent or received.
    pub status: Option<u16>,
    /// Of the same request, in earlier transactions.
    pub tries: Tries,
    /// Our request, or our latest response.
    sent: Vec<u8>,
    /// When that goes again, and the pause before it.
    repeat: Option<(Duration, Duration)>,
    longest_pause: Duration,
    times_out_at: Option<Duration>,
    /// Since when the first answer is awaited.
    asked_at: Option<Duration>,
}

impl Transaction {
    fn new(hop: Hop, sequence: u32, method: Method) -> Self {
        let (status, tries, sent, repeat, times_out_at, asked_at) = Default::default();
        Self {
            hop,
            sequence,
            method,
            status,
            tries,
            sent,
            repeat,
            longest_pause: Duration::MAX,
            times_out_at,
            asked_at,
        }
    }

    pub fn client(cx: &mut Context, hop: Hop, (sequence, method): (u32, Method), request: Vec<u8>) -> Self {
        let mut client = Self { sent: cx.signed(method, request), ..Self::new(hop, sequence, method) };
        client.send_again(cx);
        client.await_answer(cx, hop.stream.is_none(), method != Method::Invite);
        client
    }

    pub fn server(invite: &Heard) -> Self {
        Self::new(invite.reply_hop(), invite.sequence, invite.method)
    }

    pub fn is(&self, message: &Heard) -> bool {
        self.sequence == message.sequence && self.method == message.method
    }

    /// Nothing follows a final response. A provisional one that `is_reliable` awaits its PRACK.
    pub fn respond(&mut self, cx: &mut Context, status: u16, response: Vec<u8>, is_reliable: bool) {
        if self.status >= Some(200) {
            return;
        }
        (self.status, self.sent) = (Some(status), response);
        self.send_again(cx);
        if status >= 200 || is_reliable {
            // RFC 3261 13.3.1.4 and 17.2.1, RFC 3262 3: a connection spares only a failure its repeats.
            self.await_answer(cx, self.hop.stream.is_none() || status < 300, status >= 200);
        }
    }

    pub fn send_again(&self, cx: &mut Context) {
        if !self.sent.is_empty() {
            cx.network.send(self.hop, self.sent.clone());
        }
    }

    fn await_answer(&mut self, cx: &Context, repeats: bool, pauses_at_most_t2: bool) {
        let t1 = cx.settings.t1.0;
        self.asked_at = Some(cx.now);
        self.repeat = repeats.then_some((cx.now + t1, t1));
        self.longest_pause = if pauses_at_most_t2 { T2_IN_T1 * t1 } else { Duration::MAX };
        self.times_out_at = Some(cx.now + cx.settings.timeout.0);
    }

    pub fn awaits_answer(&self) -> bool {
        self.times_out_at.is_some()
    }

    /// For the first answer: how long it took.
    pub fn round_trip(&mut self, cx: &Context) -> Option<Duration> {
        self.asked_at.take().map(|asked| cx.now - asked)
    }

    pub fn stop_waiting(&mut self) {
        (self.repeat, self.times_out_at) = (None, None);
    }

    /// A provisional response slows or stops the repeats, and an INVITE's failure gets its ACK.
    pub fn hear(&mut self, cx: &mut Context, response: &Heard) {
        self.status = Some(response.status());
        match (self.method, response.status()) {
            (Method::Invite, ..200) => {
                self.repeat = None;
                self.times_out_at = Some(cx.now + cx.settings.timeout.0);
            }
            (Method::Invite, 300..) => {
                let ack = self.companion(cx, Method::Ack, response.head.first(Name::To), Content::default());
                cx.network.send(self.hop, ack);
            }
            _ => self.repeat.iter_mut().for_each(|(_, pause)| *pause = self.longest_pause),
        }
    }

    /// The CANCEL or ACK of our INVITE.
    pub fn companion(&self, cx: &Context, method: Method, to: Option<&str>, content: Content) -> Vec<u8> {
        let Ok(invite) = Head::read(&self.sent) else { return Vec::new() };
        let head = compose::companion(method, invite.subject(), &invite, to.unwrap_or(invite.text(Name::To)));
        content.after(head, &cx.settings)
    }

    /// The head and body of our request.
    pub fn request(&self) -> Option<(Head<'_>, &[u8])> {
        let head = Head::read(&self.sent).ok()?;
        let body = &self.sent[head.length?..];
        Some((head, body))
    }

    pub fn has_body(&self) -> bool {
        self.request().is_some_and(|(_, body)| !body.is_empty())
    }

    pub fn deadline(&self) -> Option<Duration> {
        self.repeat.map(|(due, _)| due).into_iter().chain(self.times_out_at).min()
    }

    /// Repeats what is due, and says whether the far end has had its time.
    pub fn times_out(&mut self, cx: &mut Context) -> bool {
        if self.times_out_at.is_some_and(|due| due <= cx.now) {
            return true;
        }
        if let Some((_, pause)) = self.repeat.filter(|(due, _)| *due <= cx.now) {
            let pause = pause.saturating_mul(2).min(self.longest_pause);
            self.repeat = Some((cx.now + pause, pause));
            self.send_again(cx);
        }
        false
    }
}
