//! Calls that need a dispatcher's authorization: SS-CAD (6.7.3).

use super::call::{Call, LONGEST_SETUP_TIME, Phase};
use super::called::Destination;
use super::codes::{barring, cause, status};
use super::directory::Authorization;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, not_now};
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::{Itsi, Location};
use crate::wire::{Decoded, Service};

impl Call {
    /// Suspends or diverts an incoming call, and says whether it did (6.7.3.2).
    pub fn intercept(&mut self, cx: &mut Context, site: &Site) -> bool {
        if self.setup.flag("override_ss_cad_invocation") && !cx.fault("cad-override-ignored") {
            return false;
        }
        match (site.directory.get(self.user).authorization, cx.subscriber("iut.dispatcher")) {
            (Some(Authorization::DivertsIncoming), Some(dispatcher)) => {
                let (onward, _) = cx.open_loop(Service::Call);
                cx.send(onward, self.setup.clone().with_itsi("called_party", dispatcher));
                self.join(cx, onward, Phase::Diverted);
            }
            (Some(Authorization::DivertsIncomingTo(dispatcher)), _) => self.divert_away(cx, site, dispatcher),
            (Some(Authorization::SuspendsIncoming), _) if !cx.fault("cad-does-not-suspend") => {
                self.phase = Phase::Suspended;
                self.time_setup(cx, Some(LONGEST_SETUP_TIME));
            }
            _ => return false,
        }
        true
    }

    /// A dispatcher in another SwMI is reached by forward switching, whatever the routeing method choice.
    fn divert_away(&mut self, cx: &mut Context, site: &Site, dispatcher: Itsi) {
        let diverted = self.setup.clone().with_itsi("called_party", dispatcher);
        let original = std::mem::replace(&mut self.setup, diverted);
        self.destination.network = dispatcher.mni;
        if cx.fault("diversion-by-redirect") {
            self.route(cx, site);
        } else {
            self.forward_switch(cx, site, Phase::Diverted);
        }
        self.setup = original;
    }

    /// Lets the call go on (6.7.3.4).
    pub fn authorize(&mut self, cx: &mut Context, site: &Site) -> Acted {
        self.destination.barring_status =
            cx.slip("cad-authorization-not-reported", barring::NONE, barring::AUTHORIZED_BY_CAD);
        match self.phase {
            Phase::Unauthorized => {
                // Table 73, note 2.
                self.setup.set("override_ss_cad_invocation", !cx.fault("cad-not-overridden"));
                self.send_setup(cx);
            }
            Phase::Suspended if cx.fault("authorized-call-not-resumed") => {}
            Phase::Suspended => self.locate(cx, site),
            Phase::Diverted => self.resume(cx, site),
            _ => return Err(not_now("no call waits for authorization")),
        }
        Ok(())
    }

    fn resume(&mut self, cx: &mut Context, site: &Site) {
        if let Some(to_dispatcher) = self.second.take() {
            self.disconnect(cx, to_dispatcher, cause::SUPPLEMENTARY_SERVICE);
        }
        let (network, number) = match cx.register.locate(self.user) {
            Location::Migrated { network, number } => (network, number),
            _ => {
                self.setup.set("override_ss_cad_invocation", true);
                (cx.mni, None)
            }
        };
        self.destination =
            Destination { network, number, is_migration: network != cx.mni, ..self.destination };
        if network == self.other_end && network != cx.mni {
            self.report_trombone(cx, true);
        } else {
            self.forward_switch(cx, site, Phase::Resuming);
        }
    }
}

/// The ISI-CONNECT of the dispatcher, as the originating SwMI is to get it (6.7.3.2).
pub(super) fn diverted_connect(cx: &Context, connect: &Decoded) -> Pdu {
    Pdu::copy(connect).with("call_diverted_to_dispatcher", !cx.fault("diversion-not-marked"))
}

/// The called user's ISI-ALERTING, for a connection that is long connected (table 53).
pub(super) fn through_alerting(cx: &Context, alerting: &Decoded) -> Pdu {
    // The table marks a status mandatory, and allows only queued and waiting.
    let call_status =
        alerting.number("call_status").or((!cx.habit("leaves-out-optional")).then_some(status::QUEUED));
    Pdu::copy_as("ISI-THROUGH ALERTING", alerting)
        .with("hook_method_selection", true)
        .with("call_status", call_status)
}

/// Likewise the ISI-CONNECT (table 54).
pub(super) fn through_connect(cx: &Context, connect: &Decoded) -> Pdu {
    let mut through = Pdu::copy_as("ISI-THROUGH CONNECT", connect);
    if cx.fault("through-connect-loses-clir") {
        through.set("connected_party_presentation_indicator", 0);
    }
    if cx.fault("through-connect-loses-fleet-number") {
        through.set("call_identified_as_fleet_call", false);
    }
    if cx.fault("through-connect-loses-external-number") {
        through.set("connected_external_number", None::<&str>);
        through.set("connected_external_number_length", 0);
    }
    if cx.fault("through-connect-loses-priority") {
        through.set("call_priority", None::<u32>);
    }
    if cx.fault("through-connect-always-simplex") {
        through.set("simplex_duplex_selection", false);
    }
    through
}
