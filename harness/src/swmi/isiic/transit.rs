//! A SwMI on the path of a call, which joins two connections (6.2.4 and 6.5.2.3.1.2).

use super::call::{Call, Phase};
use super::codes::resource;
use super::dispatcher::{diverted_connect, through_alerting, through_connect};
use super::queuing::plain_queuing;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu};

impl Call {
    pub fn receive_in_transit(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        let pdu = incoming.pdu;
        let is_backwards = incoming.connection != self.link;
        let is_for_path_swmi =
            || incoming.message.iter().any(|one| one.name() == "ISI-PATH CALL RESTORE PREPARE");
        match (self.phase, pdu.name()) {
            (_, "ISI-PATH CALL RESTORE PREPARE") => self.prepare_on_path(cx, site, incoming),
            (_, "ISI-SIMULTANEOUS MIGRATION") if is_for_path_swmi() => {}
            // It was the dispatcher's side that asked.
            (Phase::Resuming, "ISI-INFO REPLY") => {}
            _ if !is_backwards => self.relay(cx, incoming),
            (_, "ISI-REDIRECT") if !pdu.flag("pdu_addressed_to_originating_swmi") => {
                self.take_redirect(cx, site, incoming)
            }
            (Phase::Diverted, "ISI-CONNECT") => cx.send(self.link, diverted_connect(cx, pdu)),
            (Phase::Resuming, "ISI-ALERTING") if cx.fault("through-alerting-not-sent") => {}
            (Phase::Resuming, "ISI-ALERTING") => cx.send(self.link, through_alerting(cx, pdu)),
            (Phase::Resuming, "ISI-CONNECT") if cx.fault("connect-sent-twice") => self.relay(cx, incoming),
            // ISI-THROUGH CONNECT cannot ask for a delay, so it waits here for the called user's channel.
            (Phase::Resuming, "ISI-CONNECT") if pdu.code("resource_indicator") == resource::DELAYED => {
                self.held_back = Some(through_connect(cx, pdu));
                cx.send(incoming.connection, plain_queuing());
            }
            (Phase::Resuming, "ISI-CONNECT") => self.connect_through(cx, through_connect(cx, pdu)),
            (Phase::Resuming, "ISI-RESOURCE-RESPONSE")
                if pdu.code("resource_indicator") == resource::RESERVED =>
            {
                if let Some(connect) = self.held_back.take() {
                    self.connect_through(cx, connect);
                }
            }
            (Phase::Resuming, _) => {}
            // ALERTING never passes twice on one connection (6.7.2.2).
            (_, "ISI-ALERTING") if self.has_alerted && !cx.fault("alerting-twice-after-no-reply") => {
                self.alert_again(cx);
            }
            (_, name) => {
                self.has_alerted |= name == "ISI-ALERTING";
                self.relay(cx, incoming);
            }
        }
    }

    fn connect_through(&mut self, cx: &mut Context, connect: Pdu) {
        cx.send(self.link, connect);
        self.phase = Phase::Transit;
    }

    /// Passes a PDU, octet for octet, to the call's other connection.
    pub fn relay(&self, cx: &mut Context, incoming: &Incoming) {
        let Some(onward) = self.links().find(|&link| link != incoming.connection) else { return };
        let pdu = match incoming.pdu.name() {
            "ISI-CONNECT" if cx.fault("transit-replaces-terminating-mni") => {
                Pdu::copy(incoming.pdu).with("terminating_swmi_mni", cx.mni)
            }
            name if name.starts_with("ISI-TX") && cx.fault("transit-drops-tx-control") => return,
            "ISI-TX INTERRUPT" if cx.fault("transit-drops-interrupt") => return,
            "ISI-TX INTERRUPT"
                if cx.fault("joined-call-drops-interrupt")
                    && !self.setup.flag("call_has_been_forward_switched") =>
            {
                return;
            }
            _ if cx.fault("transit-keeps-invoke-id") => Pdu::relay(incoming).answering(incoming.pdu),
            _ => Pdu::relay(incoming),
        };
        cx.send(onward, pdu);
    }
}
