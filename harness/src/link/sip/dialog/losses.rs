//! What becomes of a dialog when its connection ends, or one end gives up.

use super::{Context, Dialog, tidy};
use crate::link::Reach;
use crate::link::sip::network::{Ending, Network};
use crate::wire::{Doubt, Event};

impl Dialog {
    pub fn connection_ended(&mut self, cx: &mut Context, ending: &Ending) {
        let far = self.leg.hop.far;
        let unanswered =
            self.request.is_some() || self.invite.as_ref().is_some_and(|(one, _)| one.status.is_none());
        match ending {
            Ending::Closed | Ending::Reset(_) if !(unanswered || self.has_redialled || self.is_released) => {
                // The dialog outlives the connection (RFC 3261 18.2.2), unless the far end is gone.
                self.has_redialled = true;
                if let Ending::Reset(why) = ending {
                    self.doubt(cx, Doubt::Course, why);
                }
                // A response keeps to the transport of its request.
                let way = if self.serving.is_some() { Network::connect } else { Network::reach };
                self.leg.hop = way(&mut cx.network, self.leg.hop.listener, self.leg.listens_at);
                let invite = self.invite.as_mut().map(|(transaction, _)| transaction);
                [invite, self.serving.as_mut()].into_iter().flatten().for_each(|one| one.hop = self.leg.hop);
            }
            Ending::Closed => {
                let check = "check that the IUT is still running, and its transport";
                self.lose(cx, Reach::Unreachable, format!("{far} closed the connection: {check}"));
            }
            Ending::Broken(why) | Ending::Reset(why) => self.lose(cx, Reach::Unreachable, why.clone()),
        }
    }

    pub fn abandon(&mut self, cx: &mut Context) {
        self.hang_up(cx);
        self.is_released = true;
        self.serving = None;
    }

    pub(super) fn give_up(&mut self, cx: &mut Context, awaited: &str) {
        let (far, timeout, transport) =
            (self.leg.hop.far, cx.settings.timeout.0, cx.settings.transport.name());
        let instead = cx.noise.as_ref().filter(|(when, _)| cx.now <= *when + timeout + cx.settings.t1.0);
        let why = format!(
            "no {awaited} from {far} over {transport} in {}{}: check that the IUT is running, \
             its address, port and transport, and any firewall",
            humantime::format_duration(timeout),
            instead.map(|(_, what)| format!(" ({what})")).unwrap_or_default(),
        );
        self.hang_up(cx);
        self.lose(cx, Reach::Silent, why);
    }

    /// The far end has cleared because its SIP gave up, which says nothing of its ISI.
    pub(super) fn report_time_out(&self, cx: &mut Context, label: &str) {
        let why = format!(
            "{} sent {label} because SIP had timed out: check the network, and the load on both ends",
            self.leg.hop.far
        );
        self.tell(cx, Event::Lost(self.id, why));
    }

    /// `reach` is what a probe makes of it.
    pub(super) fn lose(&mut self, cx: &mut Context, reach: fn(String) -> Reach, why: String) {
        match self.probe.take() {
            Some(reply) => drop(reply.send(reach(tidy(&why)))),
            None => self.tell(cx, Event::Lost(self.id, tidy(&why))),
        }
        self.release(cx);
        self.serving = None;
    }
}
