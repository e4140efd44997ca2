//! SS-CRT, call retention. Clauses and tables are those of prETS 300 392-12-24.

use super::Isiss;
use super::container::Container;
use super::related::joined;
use super::ss_pdu::{Reading, SsPdu};
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, not_now};
use crate::swmi::pdu::{Fields, Pdu};
use crate::swmi::register::Itsi;
use crate::wire::ConnectionId;

/// The PDUs that cross the ISI. CRT-B and CRT-F are a radio's (5.2.1).
pub(super) const ACTIONS: &[&str] = &["isi_crt_b", "isi_crt_f"];
pub(super) const TOTAL_PROTECTION: u32 = 3;
const DEFAULT_CRV: u32 = 1;
const GROUP_CRV: u32 = 2;

/// The subscribers whose radios invoke it in every call: what each asks for, and the most that it may have.
pub(super) const SUBSCRIBERS: [(&str, Option<u32>, u32); 3] = [
    ("iut.crt_user", Some(2), TOTAL_PROTECTION),
    ("iut.crt_default_user", None, TOTAL_PROTECTION),
    ("iut.crt_limited_user", Some(TOTAL_PROTECTION), 2),
];

/// The parts of the basic service information, each with its place in the octet and its largest value.
const BASIC_SERVICE: [(&str, u32, u32); 5] = [
    ("basic_service_information.circuit_mode_type", 5, 7),
    ("basic_service_information.encryption_flag", 4, 1),
    ("basic_service_information.communication_type", 2, 3),
    ("basic_service_information.speech_service", 0, 3),
    ("basic_service_information.slots_per_frame", 0, 3),
];

const ENCRYPTED: u32 = 1 << 4;

fn basic_service(pdu: &impl Fields) -> u32 {
    BASIC_SERVICE.iter().fold(0, |octet, (part, shift, _)| octet | pdu.code(part) << shift)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Direction {
    Forward,
    Backward,
}
use Direction::{Backward, Forward};

#[derive(Clone, Copy)]
struct Invocation {
    direction: Direction,
    value: u32,
    basic_service: u32,
}

impl Invocation {
    fn to_pdu(self, cx: &mut Context) -> Option<SsPdu> {
        let pdu_type = match self.direction {
            Forward => cx.slip("crt-air-pdu-sent", "crt_f", "isi_crt_f"),
            Backward => cx.slip("crt-backward-sent-as-forward", "isi_crt_f", "isi_crt_b"),
        };
        let mut pdu =
            Pdu::new("SS-CRT").with("ss_type", "crt").with("crt_pdu_type", pdu_type).with("crv", self.value);
        let is_for_speech = cx.fault("crt-always-for-speech")
            || self.direction == Backward && cx.fault("crt-backward-always-for-speech");
        let octet = if is_for_speech { 0 } else { self.basic_service };
        let octet = cx.slip("crt-always-for-clear-calls", octet & !ENCRYPTED, octet);
        for (part, shift, most) in BASIC_SERVICE {
            pdu.set(part, octet >> shift & most);
        }
        SsPdu::build(cx, pdu)
    }
}

/// The latest invocation in each direction.
#[derive(Clone, Copy, Default)]
pub(super) struct Retention {
    forward: Option<Invocation>,
    backward: Option<Invocation>,
    latest: u32,
}

impl Retention {
    fn save(&mut self, invocation: Invocation) {
        self.latest = invocation.value;
        match invocation.direction {
            Forward => self.forward = Some(invocation),
            Backward => self.backward = Some(invocation),
        }
    }

    fn invocations(self) -> impl Iterator<Item = Invocation> {
        self.forward.into_iter().chain(self.backward)
    }

    /// The call's CRV is the higher of the two (5.4.2, note 4).
    pub fn value(self, cx: &Context) -> u32 {
        let values = self.invocations().map(|invocation| invocation.value);
        if cx.fault("crt-latest-wins") {
            self.latest
        } else if cx.fault("crt-forward-wins") {
            self.forward.map_or(self.latest, |forward| forward.value)
        } else if cx.fault("crt-lower-wins") {
            values.min().unwrap_or_default()
        } else if cx.fault("crt-backward-wins") {
            self.backward.map_or(self.latest, |backward| backward.value)
        } else {
            values.max().unwrap_or(cx.slip("crt-protects-every-call", DEFAULT_CRV, 0))
        }
    }

    /// What goes with a set-up that is forward switched (5.4.2.3.1) or re-routed (5.6.3).
    pub fn for_new_setup(self, cx: &mut Context, is_switched: bool) -> Option<SsPdu> {
        let is_lost =
            if is_switched { cx.fault("crt-lost-by-switching") } else { cx.fault("crt-lost-by-re-routeing") };
        let forward = self.forward.filter(|_| !is_lost)?;
        Invocation { value: cx.slip("crt-default-on-new-setup", DEFAULT_CRV, forward.value), ..forward }
            .to_pdu(cx)
    }

    /// What the old SwMI tells the new one: both PDUs as recommended, or the one that won (5.6.7.2).
    pub fn for_restoration(self, cx: &mut Context) -> Vec<SsPdu> {
        let is_lost = cx.habit("restores-without-crv") || cx.fault("crt-lost-by-restoration");
        let mut told: Vec<_> = self.invocations().filter(|_| !is_lost).collect();
        if cx.fault("crt-restoration-only-forward") {
            told.retain(|invocation| invocation.direction == Forward);
        } else if cx.habit("restores-winning-crv") {
            told = Vec::from_iter(told.into_iter().max_by_key(|invocation| invocation.value));
        }
        told.into_iter().filter_map(|invocation| invocation.to_pdu(cx)).collect()
    }
}

/// The relation between a CRV and its number on the ISI is left open (table 5, note 1).
fn on_isi(cx: &Context, value: u32) -> u32 {
    if cx.pics("crt.same_values") || value == 0 { value } else { TOTAL_PROTECTION.min(value + 1) }
}

fn provisioned(cx: &Context, user: Itsi) -> Option<(Option<u32>, u32)> {
    let found = SUBSCRIBERS.iter().find(|(identity, ..)| cx.subscriber(identity) == Some(user));
    found.map(|&(_, asked, most)| (asked, most))
}

impl Isiss {
    /// Saves a value for the call, on both connections if this SwMI joins two.
    fn retain(&mut self, cx: &Context, link: ConnectionId, invocation: Invocation) {
        for link in [link].into_iter().chain(joined(cx, link)) {
            if let Some(link) = self.link(cx, link) {
                link.retention.save(invocation);
            }
        }
    }

    pub fn take_retention(&mut self, cx: &mut Context, from: ConnectionId, ss: &Reading) {
        let direction = if ss.holds("crt_pdu_type", &["isi_crt_f"]) { Forward } else { Backward };
        let basic_service = basic_service(ss);
        let call = cx.connections.get(from).and_then(|connection| connection.individual);
        if cx.fault("crt-call-refused") {
            return cx.clear(from);
        }
        let is_ignored = match direction {
            _ if joined(cx, from).is_some() => cx.fault("crt-transit-does-not-save"),
            _ if call.is_some_and(|call| call.is_established) && cx.fault("crt-ignored-in-call") => true,
            Forward => cx.fault("crt-forward-not-saved"),
            Backward => cx.fault("crt-backward-not-saved"),
        };
        if !is_ignored {
            self.retain(cx, from, Invocation { direction, value: ss.code("crv"), basic_service });
        }
        // The controlling SwMI of a group call that has had its ISI-CONNECT answers at once (5.4.2.5.1).
        if direction == Forward && self.links.get(&from).is_some_and(|link| link.is_connected) {
            let answer = self.invoke_for_group(cx, from, basic_service);
            self.send_invocation(cx, from, answer);
        }
    }

    /// The SS PDU that is to go with this PDU of the call.
    pub fn invoke_with(
        &mut self,
        cx: &mut Context,
        link: ConnectionId,
        host: &str,
        is_group: bool,
    ) -> Option<SsPdu> {
        if !cx.pics("isiss.supported") || !cx.pics("crt.supported") || is_group && !cx.pics("crt.group_calls")
        {
            return None;
        }
        let call = cx.connections.get(link)?.individual;
        let pdu = cx.staged(link, host)?;
        let basic_service = call.map_or_else(|| basic_service(pdu), |call| call.basic_service);
        let (caller, called) = (pdu.itsi("calling_party"), pdu.itsi("connected_party"));
        let is_late = cx.habit("invokes-crt-in-facility");
        let is_gateway =
            cx.connections.get(link)?.user.is_some_and(|user| cx.subscriber("iut.gateway") == Some(user));
        let by_default = Invocation { direction: Forward, value: DEFAULT_CRV, basic_service };
        let (user, direction) = match (host, is_group) {
            ("ISI-SETUP INITIATE", _) => {
                self.link(cx, link)?.group = Some(called);
                return None;
            }
            ("ISI-CONNECT", true) => {
                self.links.get_mut(&link)?.is_connected = true;
                return self.invoke_for_group(cx, link, basic_service);
            }
            ("ISI-ORIGINATING SETUP", _) if !cx.pics("crt.group_signalling") => return None,
            ("ISI-ORIGINATING SETUP", _) if !cx.fault("crt-not-sent-in-group-call") => (caller, Forward),
            ("ISI-SETUP", _) if is_gateway && cx.fault("crt-gateway-call-protected") => {
                self.retain(cx, link, by_default);
                return None;
            }
            ("ISI-CONNECT ACKNOWLEDGE", _) if is_gateway && cx.fault("crt-gateway-call-protected-late") => {
                return by_default.to_pdu(cx);
            }
            ("ISI-SETUP", _) if !is_late && !cx.fault("crt-forward-not-sent") => (caller, Forward),
            ("ISI-CONNECT ACKNOWLEDGE", false) if is_late => {
                let is_done = self.links.get(&link).is_some_and(|link| link.retention.forward.is_some());
                (cx.connections.get(link)?.user.filter(|_| !is_done)?, Forward)
            }
            ("ISI-CONNECT", false) if !cx.fault("crt-backward-not-sent") => (called, Backward),
            _ => return None,
        };
        let Some((asked, _)) = provisioned(cx, user) else {
            return if direction == Forward && cx.fault("crt-protects-every-call") {
                by_default.to_pdu(cx)
            } else if cx.habit("states-crv-in-every-call") {
                self.announce(cx, link, Invocation { direction, value: 0, basic_service })
            } else {
                None
            };
        };
        let invocation = self.invoke(cx, link, user, direction, asked, basic_service);
        if is_late && !is_group {
            self.send_invocation(cx, link, invocation);
            return None;
        }
        invocation
    }

    /// The user invokes it in an established call.
    pub fn invoke_in_call(&mut self, cx: &mut Context, user: Itsi, asked: Option<u32>) -> Acted {
        let (link, call) =
            cx.connections.established(user).ok_or_else(|| not_now("the user is in no call"))?;
        let direction =
            if call.is_caller || cx.fault("crt-always-forward-in-call") { Forward } else { Backward };
        let invocation = self.invoke(cx, link, user, direction, asked, call.basic_service);
        self.send_invocation(cx, link, invocation.filter(|_| !cx.fault("crt-not-sent-in-call")));
        Ok(())
    }

    fn send_invocation(&mut self, cx: &mut Context, link: ConnectionId, invocation: Option<SsPdu>) {
        if let Some(pdu) = invocation {
            self.send(cx, link, Container::related([pdu]), None);
        }
    }

    /// Checks what a radio asks for, and saves the outcome (5.4.2.2 and 5.4.2.4).
    fn invoke(
        &mut self,
        cx: &mut Context,
        link: ConnectionId,
        user: Itsi,
        direction: Direction,
        asked: Option<u32>,
        basic_service: u32,
    ) -> Option<SsPdu> {
        // A visitor's limit is in its migration profile, which is for one direction (table 21).
        let profile =
            cx.register.rights(user).retention.filter(|profile| profile.is_forward == (direction == Forward));
        let most = provisioned(cx, user).map(|(_, most)| most).or(profile.map(|profile| profile.range));
        let most = most.unwrap_or(TOTAL_PROTECTION);
        let is_unchecked = match direction {
            Forward => cx.fault("crt-forward-unchecked"),
            Backward => cx.fault("crt-backward-unchecked"),
        };
        let value = match asked {
            None => cx.slip("crt-no-default", 0, DEFAULT_CRV),
            Some(value) if value <= most || is_unchecked => value,
            Some(_) if cx.fault("crt-too-high-clears") => {
                cx.clear(link);
                return None;
            }
            // Clause 5.4.2.2.1, note 3, has the default for an invalid value.
            Some(_) if cx.habit("too-high-crv-is-invalid") => DEFAULT_CRV.min(most),
            Some(_) => cx.slip("crt-too-high-gets-default", DEFAULT_CRV, most),
        };
        let invocation = Invocation { direction, value: on_isi(cx, value), basic_service };
        if !cx.fault("crt-own-value-not-saved") {
            self.retain(cx, link, invocation);
        }
        self.announce(cx, link, invocation)
    }

    /// ISI-CRT-B may hold the called side's value, or the call's resulting one (5.4.2.4.1).
    fn announce(&self, cx: &mut Context, link: ConnectionId, mut invocation: Invocation) -> Option<SsPdu> {
        if invocation.direction == Backward
            && cx.habit("answers-with-resulting-crv")
            && let Some(forward) = self.links.get(&link).and_then(|link| link.retention.forward)
        {
            invocation.value = invocation.value.max(forward.value);
        }
        invocation.to_pdu(cx)
    }

    /// A group's backward value is stored in the controlling SwMI (5.4.2.5.1).
    fn invoke_for_group(&mut self, cx: &mut Context, id: ConnectionId, basic_service: u32) -> Option<SsPdu> {
        let link = self.links.get_mut(&id)?;
        let is_retained = cx.subscriber("iut.crt_group") == Some(link.group?);
        if !is_retained && link.retention.forward.is_none() {
            return None;
        }
        let is_local = !cx.pics("crt.group_signalling");
        let is_ignored =
            cx.fault("crt-group-value-ignored") || is_local && cx.fault("crt-local-group-value-ignored");
        let value = if is_retained && !is_ignored { on_isi(cx, GROUP_CRV) } else { 0 };
        let invocation = Invocation { direction: Backward, value, basic_service };
        link.retention.save(invocation);
        // A participating SwMI is not named as a receiver, yet its connection has the value too.
        let is_told = matches!(id, ConnectionId::Incoming(_)) || cx.habit("tells-participants-the-crv");
        if !is_told || is_local || cx.fault("crt-group-backward-not-sent") {
            return None;
        }
        self.announce(cx, id, invocation)
    }

    /// A group call keeps its forward value when the originating SwMI leaves.
    pub fn hand_over_retention(&mut self, group: Itsi, retention: Retention) {
        let Some(forward) = retention.forward else { return };
        for link in self.links.values_mut().filter(|link| link.group == Some(group)) {
            link.retention.forward.get_or_insert(forward);
        }
    }
}
