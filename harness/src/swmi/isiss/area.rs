//! SS-AS in an individual call, as far as it is known without the procedures of EN 300 392-12-8:
//! the area number, its invocation and failure, and the two notifications of EN 300 392-9 table 3.

use super::container::Container;
use super::related::host;
use super::ss_pdu::{Reading, SsPdu, service};
use super::{Isiss, send_error};
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu};
use crate::wire::{ConnectionId, Decoded, Value};

/// The call related PDUs.
pub(super) const ACTIONS: &[&str] =
    &["invocation_qualifier", "invoke", "invoke_confirm", "invoke_ext", "invocation_failure"];
/// The two numbers that restrict nothing (EN 300 392-2 14.8.1).
const NO_AREA: u32 = 0;
const ALL_AREAS: u32 = 15;
/// Notification indicators.
const CALL_REJECTED: u32 = 16;
const NOT_INVOKED: u32 = 17;

impl Isiss {
    /// Applies an area to a new call, if the called user is here, and says whether the area is known.
    pub fn select_area(&mut self, cx: &mut Context, link: ConnectionId, setup: &Decoded, area: u32) -> bool {
        let is_settled = self.links.get(&link).is_some_and(|link| link.has_area);
        if is_settled
            || matches!(area, NO_AREA | ALL_AREAS)
            || !cx.register.is_here(setup.itsi("called_party"))
        {
            return true;
        }
        let is_supported = cx.pics("as.supported");
        if !is_supported && cx.fault("as-area-number-refused") {
            cx.send(link, Pdu::error("requestNotSupported").with("ss_types", Value::octets(&[service::AS])));
        }
        let is_known = is_supported && self.definitions.get(cx, setup.itsi("calling_party"), area).is_some();
        let is_outside = cx.config.number("iut.empty_area") == Some(area) && !cx.fault("as-area-not-applied")
            || cx.fault("as-known-area-rejected");
        // A SwMI without the service need not know what the number means.
        let is_told =
            is_supported && !cx.habit("reports-area-in-ss-pdu") && !cx.fault("as-failure-not-notified")
                || cx.habit("reports-missing-as");
        if is_known && is_outside {
            let notification = cx.slip("as-rejected-with-17", NOT_INVOKED, CALL_REJECTED);
            if let Some(connection) = cx.connections.get_mut(link) {
                connection.veto = Some(notification);
            }
        } else if !is_known && cx.habit("clears-for-unknown-area") {
            if let Some(connection) = cx.connections.get_mut(link) {
                connection.veto = Some(NOT_INVOKED);
            }
        } else if !is_known
            && is_told
            && let Some(link) = self.link(cx, link)
        {
            link.notification = Some(NOT_INVOKED);
        }
        is_known
    }

    /// Only INVOKE asks for anything: INVOKE EXT brings its own definition, and the others inform.
    pub fn take_invocation(&mut self, cx: &mut Context, incoming: &Incoming, ss: &Reading) {
        let link = incoming.connection;
        if ss.holds("as_pdu_type", &["invocation_failure"]) && cx.fault("as-failure-refused") {
            return send_error(cx, incoming, Pdu::error("unspecified"));
        }
        // Nobody has a position here, so every user counts as inside what it defines.
        if ss.holds("as_pdu_type", &["invoke_ext"])
            && let Some(link) = self.link(cx, link)
        {
            link.has_area = true;
        }
        let setup = host(incoming).filter(|host| host.name() == "ISI-SETUP");
        if let Some(setup) = setup.filter(|_| ss.holds("as_pdu_type", &["invoke"]))
            && !self.select_area(cx, link, setup, ss.code("selected_area_number"))
        {
            self.report_unknown_area(cx, link);
        }
    }

    pub fn report_unknown_area(&mut self, cx: &mut Context, link: ConnectionId) {
        let failure = as_pdu("invocation_failure").with("invocation_failure_cause", "area_not_defined");
        if let Some(failure) = SsPdu::build(cx, failure) {
            self.send(cx, link, Container::related([failure]), None);
        }
    }

    /// Changes the area of a set-up that is about to go, if the personality or a fault does.
    pub fn amend_area(&self, cx: &mut Context, link: ConnectionId, host: &str) {
        let area = match host {
            "ISI-SETUP" if cx.fault("as-area-in-every-call") => cx.config.number("iut.area"),
            // The area is to be used at late entry, which need not mean passing it on (EN 300 392-3-3 6.7.3).
            "ISI-SETUP INITIATE" if cx.habit("gives-late-swmi-no-area") => {
                let group = cx.staged(link, host).map(|setup| setup.itsi("connected_party"));
                self.links.values().any(|link| link.is_connected && link.group == group).then_some(NO_AREA)
            }
            _ => None,
        };
        if let Some((area, setup)) = area.zip(cx.staged(link, host)) {
            setup.set("selected_area_number", area);
        }
    }

    /// Puts the notification in the first answer to the set-up.
    pub fn notify_of_area(&mut self, cx: &mut Context, link: ConnectionId, host: &str) {
        if matches!(host, "ISI-ALERTING" | "ISI-CONNECT")
            && let Some(notification) = self.links.get_mut(&link).and_then(|link| link.notification.take())
            && let Some(answer) = cx.staged(link, host)
        {
            answer.set("notification_indicator", notification);
        }
    }
}

pub(super) fn as_pdu(pdu_type: &str) -> Pdu {
    Pdu::new("SS-AS").with("ss_type", "as").with("as_pdu_type", pdu_type)
}
