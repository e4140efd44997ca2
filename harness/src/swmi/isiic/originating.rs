//! The originating SwMI and the incoming gateway, up to ISI-CONNECT (6.5.1.1, 6.5.1.3 and 6.6).

use super::bearer::Bearer;
use super::call::{Call, LONGEST_SETUP_TIME, Phase};
use super::codes::{NUMBER_NOT_AVAILABLE, PRESENTATION_RESTRICTED, TETRA_CODEC_BIT, cause, choice};
use super::directory::Authorization;
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Incoming, Notice, not_now, require};
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::{Itsi, Location};
use crate::wire::{ActReply, ConnectionId, Decoded, Service};

/// The call time-out that this SwMI suggests: 10 minutes.
const CALL_TIME_OUT: u32 = 10;

/// What a calling user asks for.
#[derive(Default)]
pub(super) struct Request {
    pub user: Itsi,
    pub called: Itsi,
    pub called_number: Option<String>,
    /// The telephone that calls through the gateway.
    pub calling_number: Option<String>,
    pub is_hook: bool,
    pub bearer: Bearer,
    pub security_level: u32,
    pub priority: u32,
    /// The selected area number.
    pub area: u32,
}

/// Prepares a connection to a network, which may be this one.
pub(super) fn connect(
    cx: &mut Context,
    site: &Site,
    network: u32,
    number: Option<&str>,
) -> Option<ConnectionId> {
    if network == cx.mni {
        return Some(cx.open_loop(Service::Call).0);
    }
    let number = site.route(cx, network, number)?;
    Some(cx.open(&number, Service::Call))
}

/// Adds a party's external number, which for a subscriber is an MSISDN (tables 27 and 32).
pub(super) fn with_external_number(
    cx: &Context,
    pdu: Pdu,
    party: &str,
    digits: &str,
    is_msisdn: bool,
) -> Pdu {
    const E164: u32 = 1;
    const PRIVATE_PLAN: u32 = 9;
    const UNKNOWN_TYPE: u32 = 0;
    const NETWORK_PROVIDED: u32 = 3;
    let parameters = format!("{party}_external_number_parameters");
    pdu.with(format!("{party}_external_number"), digits)
        .with("msisdn_present", cx.slip("msisdn-flag-inverted", !is_msisdn, is_msisdn))
        .with(format!("{parameters}.numbering_plan"), cx.slip("msisdn-in-private-plan", PRIVATE_PLAN, E164))
        .with(format!("{parameters}.type_of_number"), UNKNOWN_TYPE)
        .with(format!("{parameters}.screening_indicator"), NETWORK_PROVIDED)
}

pub(super) fn routeing_choice(cx: &Context) -> u32 {
    if !cx.pics("isiic.rerouteing") {
        cx.slip("routeing-choice-untrue", choice::CALLER_CHOOSES, choice::NO_REROUTEING)
    } else if cx.habit("prefers-switching") {
        choice::PREFERS_SWITCHING
    } else if cx.habit("lets-called-choose") {
        choice::CALLED_CHOOSES
    } else {
        choice::CALLER_CHOOSES
    }
}

impl Request {
    fn setup(&self, cx: &Context, site: &Site) -> Pdu {
        let caller = site.directory.get(self.user);
        let ignores_clir =
            cx.fault("calling-clir-ignored") || self.is_hook && cx.fault("hook-call-loses-clir");
        let hides = caller.has_clir && !ignores_clir
            || cx.fault("calling-always-restricted")
            || site.last_caller_had_clir && cx.fault("clir-sticks-to-next-call");
        let drops_priority = cx.fault("priority-not-sent")
            || !self.bearer.basic.is_speech() && cx.fault("data-call-loses-priority");
        let called =
            cx.slip("dialled-ssi-cut", Itsi { ssi: self.called.ssi & 0xffff, ..self.called }, self.called);
        let codec = self.bearer.basic.codec();
        let lists_codecs =
            cx.fault("codec-list-in-data-call") || codec.is_some() && cx.habit("optional-elements");
        let calling =
            cx.slip("calling-extension-of-called", Itsi { mni: self.called.mni, ..self.user }, self.user);
        let area = if self.area == 0 { caller.area } else { self.area };
        let setup = Pdu::new("ISI-SETUP")
            .with("selected_area_number", cx.slip("as-area-not-sent", 0, area))
            .with("originating_swmi_mni", cx.slip("originating-mni-of-called", self.called.mni, cx.mni))
            .with("call_has_been_forward_switched", cx.fault("first-setup-marked-switched"))
            .with("last_forwarding_swmi_mni", cx.mni)
            .with("routeing_method_choice", routeing_choice(cx))
            .with("ss_cf_invocation_counter", cx.slip("forwarding-counter-from-one", 1, 0))
            .with("call_time_out_setup_phase", cx.slip("setup-time-predefined", 0, Call::own_setup_time(cx)))
            .with("call_time_out", CALL_TIME_OUT)
            .with("hook_method_selection", self.is_hook != cx.fault("hook-method-inverted"))
            .with("speech_service_requested", codec)
            .with("security_level", cx.slip("security-level-not-sent", 0, self.security_level))
            .with("call_priority", if drops_priority { 0 } else { self.priority })
            .with_itsi("called_party", called)
            .with(
                "called_external_number",
                self.called_number.as_deref().filter(|_| !cx.fault("external-number-dropped")),
            )
            .with("calling_party_presentation_indicator", hides)
            .with_itsi("calling_party", calling)
            .with("call_identified_as_fleet_call", false)
            .with("override_ss_cad_invocation", cx.fault("cad-always-overridden"))
            .with("speech_services_supported", lists_codecs.then_some(TETRA_CODEC_BIT));
        let mut bearer = self.bearer;
        bearer.basic.encrypted &= !cx.fault("encryption-flag-not-sent");
        bearer.basic.encrypted &= !(bearer.duplex && cx.fault("duplex-call-loses-encryption"));
        bearer.basic.extra_slots +=
            u32::from(cx.fault("slots-counted-from-one") && bearer.basic.extra_slots < 3);
        bearer.duplex &= !cx.fault("duplex-not-sent");
        let setup = cx.with_proprietary(bearer.write(setup));
        match (&self.calling_number, &caller.msisdn) {
            (Some(_), _) if cx.fault("gateway-drops-calling-number") => setup.interworking(cx),
            (Some(_), _) if !cx.pics("isiic.gateway_calling_number") => {
                setup.with("calling_party_presentation_indicator", NUMBER_NOT_AVAILABLE).interworking(cx)
            }
            (Some(number), _) => with_external_number(cx, setup, "calling", number, false).interworking(cx),
            (None, Some(msisdn)) => with_external_number(cx, setup, "calling", msisdn, true),
            (None, None) => setup,
        }
    }
}

impl Call {
    pub fn originate(cx: &mut Context, site: &Site, key: u64, request: &Request) -> Result<Self, ActReply> {
        require(cx.register.is_here(request.user), "the caller is not registered here")?;
        require(!site.is_busy(request.user), "the caller is busy")?;
        // The home SwMI knows where its own subscribers have gone (4.2.2.2).
        let (network, number) = match cx.register.locate(request.called) {
            Location::Migrated { network, number } => (network, number),
            // Clause 6.5.1.2.2, note 1.
            Location::Here if cx.habit("finds-own-visitors") => (cx.mni, None),
            _ => (request.called.mni, None),
        };
        let link =
            connect(cx, site, network, number.as_deref()).ok_or_else(|| not_now("there is no route"))?;
        let mut call = Self {
            user: request.user,
            other: request.called,
            other_end: network,
            is_controlling: true,
            setup: request.setup(cx, site),
            bearer: request.bearer,
            priority: request.priority,
            security_level: request.security_level,
            time_out: CALL_TIME_OUT,
            is_hook: request.is_hook,
            ..Self::new(key, link)
        };
        if site.directory.get(call.user).authorization == Some(Authorization::SuspendsOutgoing) {
            call.phase = Phase::Unauthorized;
            call.time_setup(cx, Some(LONGEST_SETUP_TIME));
        } else {
            call.send_setup(cx);
        }
        Ok(call)
    }

    pub fn send_setup(&mut self, cx: &mut Context) {
        self.phase = Phase::Calling;
        cx.send(self.link, self.setup.clone());
        self.time_setup(cx, None);
    }

    /// Makes one more attempt at a set-up that was cleared with a negative reply (EN 300 392-3-9 7.4.3 and 7.4.4).
    pub fn retry_setup(&mut self, cx: &mut Context, site: &Site) {
        if self.phase == Phase::Calling
            && !std::mem::replace(&mut self.has_retried, true)
            && let Some(link) = connect(cx, site, self.other_end, None)
        {
            cx.notify(Notice::Continues { from: self.link, to: link });
            self.link = link;
            self.send_setup(cx);
        }
    }

    pub fn receive_as_originating(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming) {
        let pdu = incoming.pdu;
        match (self.phase, pdu.name()) {
            (Phase::Calling | Phase::Active, "ISI-REDIRECT") => self.take_redirect(cx, site, incoming),
            (Phase::Calling, _)
                if pdu.has("notification_indicator") && cx.fault("as-notification-clears-call") =>
            {
                self.end(cx, cause::SUPPLEMENTARY_SERVICE);
            }
            (Phase::Calling, "ISI-CALL PROCEEDING") if cx.fault("call-proceeding-not-understood") => {
                self.end(cx, cause::UNKNOWN);
            }
            (Phase::Calling, "ISI-ALERTING")
                if pdu.has("call_status") && cx.fault("waiting-status-clears") =>
            {
                self.end(cx, cause::BUSY);
            }
            (
                Phase::Calling,
                "ISI-CALL PROCEEDING" | "ISI-PROGRESS" | "ISI-ALERTING" | "ISI-THROUGH ALERTING",
            ) => {
                self.bearer = self.bearer.amended(pdu);
                self.time_setup(cx, pdu.number("call_time_out_setup_phase"));
                if pdu.name() == "ISI-ALERTING" && cx.fault("alerting-acknowledged") {
                    self.acknowledge(cx);
                }
            }
            (Phase::Calling | Phase::Queuing, "ISI-SETUP PROLONGATION")
                if !cx.fault("prolongation-ignored") =>
            {
                self.time_setup(cx, pdu.number("call_time_out_setup_phase"));
            }
            (Phase::Calling, "ISI-CONNECT" | "ISI-THROUGH CONNECT") => {
                self.dismiss_rival(cx);
                self.note_connected_party(cx, pdu);
                self.take_connect(cx, site, pdu);
            }
            (Phase::Queuing, "ISI-RESOURCE-RESPONSE") => self.take_resource_response(cx, site, pdu),
            // After a talk with the dispatcher, these are the true ALERTING and CONNECT (6.7.3.4.2).
            (Phase::Active, "ISI-THROUGH ALERTING") if !cx.fault("through-service-ignored") => {
                self.bearer = self.bearer.amended(pdu);
            }
            (Phase::Active, "ISI-THROUGH CONNECT") if !cx.fault("through-connect-unacknowledged") => {
                let before = self.bearer;
                self.note_connected_party(cx, pdu);
                self.bearer = cx.slip("through-service-ignored", before, self.bearer);
                self.acknowledge(cx);
            }
            _ => {}
        }
        self.send_stored_digits(cx);
    }

    fn note_connected_party(&mut self, cx: &Context, connect: &Decoded) {
        let terminating = connect.code("terminating_swmi_mni");
        if terminating != self.other_end {
            self.switched_by.get_or_insert(self.other_end);
        }
        self.other_end = terminating;
        self.other = connect.itsi("connected_party");
        self.other_is_hidden = connect.code("connected_party_presentation_indicator")
            == PRESENTATION_RESTRICTED
            && !cx.fault("other-party-clir-ignored");
        self.bearer = self.bearer.amended(connect);
        self.time_out = connect.code("call_time_out");
        self.priority = connect.number("call_priority").unwrap_or(self.priority);
    }

    /// Gives the set-up more time, as either end (6.5.1.3).
    pub fn prolong(&mut self, cx: &mut Context) -> Acted {
        use Phase::*;
        require(
            matches!(self.phase, Calling | Queuing | Ringing | Connecting),
            "the call is not being set up",
        )?;
        require(cx.is_heard(self.link), "the other SwMI has not been heard yet")?;
        if !cx.fault("prolongation-unannounced") {
            self.announce_prolongation(cx);
        }
        self.time_setup(cx, Some(LONGEST_SETUP_TIME));
        Ok(())
    }

    pub fn announce_prolongation(&self, cx: &mut Context) {
        cx.send(
            self.link,
            Pdu::new("ISI-SETUP PROLONGATION").with("call_time_out_setup_phase", LONGEST_SETUP_TIME),
        );
    }
}
