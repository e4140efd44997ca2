//! Tells what the far end's ISI has done from what a proxy or the network may have.
//!
//! Only an APDU shows an ISI. A status alone may come from any box on the way.

use super::statuses::{BREAKDOWNS, REJECTIONS, label, refusal};
use super::{Context, Dialog};
use crate::link::sip::heard::Heard;
use crate::wire::sip::{Body, Name, OWN_CLEARING};
use crate::wire::{Doubt, MessageKind, Service};

impl Dialog {
    /// Takes the callee's first word, which shows what its later ones are worth.
    pub(super) fn weigh_first_word(&mut self, cx: &mut Context, word: &Heard, body: &Body) {
        if std::mem::replace(&mut self.has_responded, true) {
            return;
        }
        let uses_prack = cx.far_end.asks_for_prack.or(word.reliable_number().map(|_| true));
        let loss = match if cx.settings.prack { uses_prack } else { Some(false) } {
            Some(true) => None,
            None if word.head.lists(Name::Supported, "100rel") => Some(Doubt::UnprovenRepeats),
            _ => Some(Doubt::EarlyLoss),
        };
        if let Some(loss) = loss.filter(|_| self.service == Service::Call && !word.came_on_one_connection()) {
            let why = "SIP does not repeat a provisional response without 100rel: \
                       have the IUT use that, or TCP with no proxy";
            self.doubt(cx, loss, why);
        }
        let shows_an_isi =
            !body.apdus.is_empty() || cx.far_end.has_sent_apdus || self.takes_package || self.marks_steps;
        if !shows_an_isi && word.status() < 300 {
            let why = format!(
                "the far end's {} has no APDU, and does not name the Info Package: \
                 check that nothing on the way answers for the IUT or drops bodies",
                label(word)
            );
            self.doubt(cx, Doubt::Unread, &why);
        }
    }

    /// A failure of our first INVITE that has no APDU.
    pub(super) fn take_bare_failure(&mut self, cx: &mut Context, response: &Heard) {
        let (head, status) = (&response.head, response.status());
        let is_vouched_for = head.lists(Name::IsiStep, OWN_CLEARING)
            || cx.settings.mapping.bare_clearing.iter().any(|declared| declared.0 == status);
        let is_from_the_isi = self.has_delivered
            && head.tag(Name::To) == self.leg.remote_tag()
            && !BREAKDOWNS.contains(&status);
        // Signalling alone is often ended so. What follows can still show that it was read.
        let may_yet_prove_read =
            self.service == Service::CallIndependent && !self.has_delivered && REJECTIONS.contains(&status);
        let doubts: &[Doubt] = match status {
            _ if response.is_timed_out() => return self.report_time_out(cx, &label(response)),
            _ if is_vouched_for => &[],
            _ if self.has_cleared && (status == 487 || self.has_delivered) => &[],
            _ if is_from_the_isi => &[Doubt::BareClearing],
            _ if may_yet_prove_read => &[Doubt::Unread, Doubt::BareClearing],
            _ => return self.refuse(cx, &refusal(response)),
        };
        doubts.iter().for_each(|doubt| self.doubt(cx, *doubt, &refusal(response)));
        self.deliver(cx, MessageKind::Disconnect, label(response), Body::default());
    }

    /// A CANCEL goes hop by hop, and a proxy makes its own with no body (RFC 3261 16.10).
    pub(super) fn weigh_bare_cancel(&self, cx: &mut Context) {
        if self.invited.as_ref().is_some_and(|invite| invite.head.shows_a_proxy()) {
            let why = "the CANCEL is a proxy's, which passes on no body: \
                       have the IUT clear with BYE, or test without the proxy";
            self.doubt(cx, Doubt::BareClearing, why);
        }
    }

    /// Likewise, for the 2xx to a CANCEL of ours.
    pub(super) fn weigh_cancel_response(&self, cx: &mut Context, response: &Heard) {
        const WHY: &str = "a proxy has taken the CANCEL, and does not pass its APDU on: \
                           set sip.mapping.withdraw to bye";
        match (response.head.tag(Name::To), self.leg.remote_tag()) {
            _ if self.cancel_apdus.is_empty() => {}
            _ if cx.far_end.is_behind_a_proxy => self.refuse(cx, WHY),
            // RFC 3261 9.2: the callee itself should use the tag of its dialog.
            (Some(tag), Some(callee)) if tag != callee => self.doubt(cx, Doubt::Course, WHY),
            _ => {}
        }
    }

    /// For a response with another To tag than that of the early dialog.
    pub(super) fn weigh_fork(&self, cx: &mut Context, response: &Heard) {
        if self.has_delivered {
            let why = format!(
                "the INVITE has forked, and {} is from a second callee: route the tester's calls to the IUT alone",
                label(response)
            );
            self.doubt(cx, Doubt::Course, &why);
        }
    }
}
