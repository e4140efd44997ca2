//! Sends a request again when the far end asks who sent it (RFC 3261 22.2 and 22.3).

use super::{Context, Dialog, Timer};
use crate::link::sip::credentials::answers_in;
use crate::link::sip::heard::Heard;
use crate::link::sip::transaction::Transaction;
use crate::wire::sip::Method;

impl Dialog {
    /// Whether the response is a challenge, and has been answered.
    pub(super) fn authenticates(&mut self, cx: &mut Context, response: &Heard) -> bool {
        let Some(credentials) = &mut cx.credentials else { return false };
        let is_first = self.invite.as_ref().is_some_and(|(invite, _)| invite.is(response));
        let invite = self.invite.as_mut().map(|(invite, _)| invite);
        let mut clients = invite.into_iter().chain(self.request.as_mut());
        let Some(client) = clients.find(|client| client.is(response)) else { return false };
        let (method, mut tries) = (client.method, client.tries);
        let Some((head, body)) = client.request() else { return false };
        if method == Method::Invite {
            self.leg.credentials = answers_in(&head);
        }
        let is_past_repeating =
            method == Method::Cancel || is_first && (self.has_cleared || self.has_delivered);
        if !matches!(response.status(), 401 | 407)
            || is_past_repeating
            || !credentials.take_challenges(&response.head, &mut tries)
        {
            return false;
        }
        let request = self.leg.renewed(&cx.settings, method, &head, body);
        client.hear(cx, response);
        *client = Transaction::client(cx, client.hop, (self.leg.sequence, method), request);
        client.tries = tries;
        if is_first {
            self.stop(Timer::NoEarlyDialog);
        }
        true
    }
}
