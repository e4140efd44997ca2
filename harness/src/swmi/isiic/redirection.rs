//! SwMI A, which is told by ISI-REDIRECT that the called user is elsewhere (6.5.1.2 and 6.7.2.1).
//!
//! That is the originating SwMI, or the last one that forward switched the call.

use super::call::Call;
use super::codes::{barring, cause, choice, response};
use super::originating::connect;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Incoming, Notice};
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{ConnectionId, Decoded};

impl Call {
    pub fn take_redirect(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        let (redirect, link) = (incoming.pdu, incoming.connection);
        if redirect.flag("trombone_or_loop_detected") {
            return match redirect.number("incoming_call_barring_status") {
                Some(barring::BARRED) if !cx.fault("barring-status-ignored") => {
                    self.end(cx, cause::SUPPLEMENTARY_SERVICE);
                }
                _ if cx.fault("trombone-forward-switched") => cx.send(link, Pdu::new("ISI-FORWARD SWITCH")),
                _ if cx.fault("trombone-call-dropped") => self.end(cx, cause::REROUTED),
                _ => self.reroute(cx, site, link, redirect, cx.mni),
            };
        }
        let may_reroute =
            self.setup.code("routeing_method_choice") != choice::NO_REROUTEING && cx.pics("isiic.rerouteing");
        let network = redirect.number("visited_swmi_mni").or(redirect.number("forwarded_to_user_extension"));
        let response = redirect.code("routeing_method_response");
        let wants_switching = match response {
            response::CAN_SWITCH => !(may_reroute && cx.habit("prefers-re-routeing")),
            response::SELECT_REROUTEING => cx.fault("select-re-routeing-ignored"),
            _ => cx.fault("switching-asked-though-refused"),
        };
        match network {
            _ if wants_switching => cx.send(link, Pdu::new("ISI-FORWARD SWITCH")),
            Some(network) if may_reroute => self.reroute(cx, site, link, redirect, network),
            _ if response == response::SELECT_REROUTEING
                && !may_reroute
                && !cx.fault("inconsistent-response-no-error") =>
            {
                cx.clear_with(link, Pdu::error("requestNotSupported"));
                self.end(cx, cause::NO_ROUTE);
            }
            _ if cx.fault("unrouteable-call-left-open") => {}
            _ => self.end(cx, cx.slip("unrouteable-call-wrong-cause", cause::REROUTED, cause::NO_ROUTE)),
        }
    }

    fn reroute(
        &mut self,
        cx: &mut Context,
        site: &Site,
        old: ConnectionId,
        redirect: &Decoded,
        network: u32,
    ) {
        let number = redirect.digits("visited_swmi_pisn_number");
        let network = if cx.fault("re-routed-to-called-swmi") { self.other_end } else { network };
        let number = number.filter(|_| !cx.fault("re-routed-to-called-swmi"));
        let Some(new) = connect(cx, site, network, number) else {
            return self.end(cx, cause::NO_ROUTE);
        };
        self.amend_setup_for(cx, redirect, network);
        cx.notify(Notice::Continues { from: old, to: new });
        if old == self.link {
            self.link = new;
            self.other = self.setup.itsi("called_party");
            self.other_end = network;
            self.send_setup(cx);
        } else {
            self.second = Some(new);
            self.keep_calling_number(cx, new);
            cx.send(new, self.setup.clone());
        }
        if !cx.fault("re-routeing-keeps-first-connection") {
            let cause = cx.slip("re-routeing-wrong-cause", cause::USER_REQUESTED, cause::REROUTED);
            self.disconnect(cx, old, cause);
        }
    }

    fn amend_setup_for(&mut self, cx: &Context, redirect: &Decoded, network: u32) {
        let setup = &mut self.setup;
        if !cx.fault("re-routeing-drops-notification") {
            setup.set("notification_indicator", redirect.number("notification_indicator"));
        }
        if redirect.flag("ss_cf_invoked") && !cx.fault("re-routeing-ignores-forwarding") {
            setup.set_itsi("called_party", redirect.itsi("forwarded_to_user"));
            let number = redirect.digits("forwarded_to_external_number");
            if !cx.fault("re-routeing-drops-external-number") {
                setup.set("called_external_number", number);
            }
            setup.set("ss_cf_invocation_counter", redirect.code("ss_cf_invocation_counter"));
        }
        if cx.fault("re-routeing-changes-extension") {
            setup.set("called_party_extension", network);
        }
        if cx.fault("as-area-lost-by-re-routeing") {
            setup.set("selected_area_number", 0);
        }
        if cx.fault("re-routeing-loses-encryption") {
            setup.set("basic_service_information.encryption_flag", false);
        }
        if cx.fault("re-routeing-loses-clir") {
            setup.set("calling_party_presentation_indicator", 0);
        }
    }
}
