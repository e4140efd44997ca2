//! The PDUs of one invocation of a service, which are tied by their ids and not by a connection.

use std::time::Duration;

use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::{Fields, Pdu, holds};
use crate::wire::{ConnectionId, Decoded, INVOKE_ID, Service, Value};

/// What a procedure does after a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Next {
    /// Waits for the far SwMI.
    Awaits,
    /// Invokes its service after so long.
    Pauses(Duration),
    /// Goes on as if nothing had come.
    Unchanged,
    Ends,
}

/// One service in one role, while it waits.
pub(super) trait Procedure: Send {
    fn sequence(&self) -> &Sequence;

    /// Whether it waits for this PDU, with these ids.
    fn is_continued_by(&self, cx: &Context, incoming: &Incoming) -> bool;

    /// Sends the PDU that starts it, for the first time or after a pause.
    fn invoke(&mut self, cx: &mut Context, site: &mut Site) -> Next;

    fn receive(&mut self, cx: &mut Context, site: &mut Site, incoming: &Incoming) -> Next;

    fn unreadable(&mut self, cx: &mut Context, site: &mut Site, incoming: &Incoming, error: Pdu) -> Next {
        cx.refuse(incoming, error);
        self.fail(cx, site)
    }

    /// No answer has come in time, or a ReturnError or Reject has.
    fn fail(&mut self, cx: &mut Context, site: &mut Site) -> Next;
}

/// Stage 1 has no timers, so ours lie within the limits that the profile declares.
fn share_of(cx: &Context, limit: &str, otherwise: Duration) -> Duration {
    const SHORTEST: Duration = Duration::from_millis(50);
    let twelfths = if cx.habit("long-timers") {
        8
    } else if cx.habit("short-timers") {
        5
    } else {
        6
    };
    (cx.config.time(limit).unwrap_or(otherwise) * twelfths / 12).max(SHORTEST)
}

pub(super) fn answer_time(cx: &Context) -> Duration {
    share_of(cx, "iut.mm_answer_time", Duration::from_secs(6))
}

pub(super) fn retry_time(cx: &Context) -> Duration {
    share_of(cx, "iut.mm_retry_time", Duration::from_secs(2))
}

/// The profile PDUs serve groups too, and so call the subscriber `ssi`.
fn subscriber_field(pdu: &str) -> &'static str {
    if pdu.contains("PROFILE") { "ssi" } else { "issi" }
}

pub(super) fn subscriber_in(pdu: &Decoded) -> Option<u32> {
    pdu.number(subscriber_field(pdu.name()))
}

#[derive(Default)]
pub(super) struct Sequence {
    /// The ANF-ISIMM invoke id. There is none between two invocations.
    id: Option<u32>,
    ssi: u32,
    /// The PISN number of the far SwMI.
    peer: String,
    /// The connection that was last used.
    link: Option<ConnectionId>,
    /// The invoke id of the APDUs.
    apdu_id: Option<Vec<u8>>,
    /// Whether the next PDU is the first answer to the first Invoke (EN 300 392-3-9 7.4.5).
    may_be_result: bool,
}

impl Sequence {
    /// A sequence that this SwMI starts.
    pub fn towards(cx: &Context, site: &mut Site, peer: &str, ssi: u32) -> Self {
        let id = cx.slip("mm-invoke-id-constant", 1, site.invoke_id());
        Self { id: Some(id), ssi, peer: peer.to_owned(), ..Self::default() }
    }

    /// The sequence that this PDU starts.
    pub fn started_by(cx: &Context, incoming: &Incoming) -> Self {
        let peer = cx.connections.get(incoming.connection).map(|connection| connection.peer.clone());
        Self {
            id: incoming.pdu.number("isimm_invoke_id"),
            ssi: subscriber_in(incoming.pdu).unwrap_or_default(),
            peer: peer.unwrap_or_default(),
            link: Some(incoming.connection),
            apdu_id: incoming.pdu.invoke_id.clone(),
            may_be_result: true,
        }
    }

    pub fn uses(&self, link: ConnectionId) -> bool {
        self.link == Some(link)
    }

    /// Whether a PDU comes from its far SwMI, whatever its ANF-ISIMM invoke id.
    pub fn is_near(&self, cx: &Context, incoming: &Incoming) -> bool {
        let is_from_peer = cx.connections.get(incoming.connection).is_some_and(|one| one.peer == self.peer);
        let is_elsewhere = is_from_peer && subscriber_in(incoming.pdu) == Some(self.ssi);
        self.id.is_some() && (self.uses(incoming.connection) || is_elsewhere)
    }

    pub fn includes(&self, cx: &Context, incoming: &Incoming) -> bool {
        let is_lost = holds(incoming.pdu, "apdu.type", "result") && cx.fault("mm-result-ignored");
        self.is_near(cx, incoming) && incoming.pdu.number("isimm_invoke_id") == self.id && !is_lost
    }

    /// A Reject has no invoke id if the far SwMI could not read ours.
    pub fn is_refused_by(&self, incoming: &Incoming) -> bool {
        let apdu_id = &incoming.pdu.invoke_id;
        self.uses(incoming.connection) && (apdu_id.is_none() || *apdu_id == self.apdu_id)
    }

    /// Goes on where the far SwMI has sent its latest PDU.
    pub fn follow(&mut self, incoming: &Incoming) {
        self.link = Some(incoming.connection);
        self.apdu_id = incoming.pdu.invoke_id.clone();
    }

    /// Sends a PDU with the sequence's ids and subscriber, unless it has its own.
    pub fn send(&mut self, cx: &mut Context, pdu: Pdu) {
        let link = self.connect(cx);
        let mut pdu = cx.with_proprietary(pdu);
        let ssi = cx.slip("mm-issi-cut-to-16-bits", self.ssi & 0xffff, self.ssi);
        for (field, value) in [("isimm_invoke_id", self.id), (subscriber_field(&pdu.name), Some(ssi))] {
            if !pdu.has(field) {
                pdu.set(field, value);
            }
        }
        // Only the de-registration and authentication PDUs lack this flag.
        if !pdu.has("recovery") && !pdu.name.starts_with("DE-REG") && !pdu.name.starts_with("AUTH") {
            pdu.set("recovery", false);
        }
        pdu.set(INVOKE_ID, self.apdu_id.as_deref().map(Value::octets));
        self.may_be_result = false;
        cx.send(link, pdu);
    }

    /// Sends a response or a rejection.
    pub fn answer(&mut self, cx: &mut Context, pdu: Pdu) {
        let is_result = if self.may_be_result {
            cx.habit("mm-answers-in-result")
        } else {
            cx.fault("mm-later-answer-in-result")
        };
        self.send(cx, if is_result { pdu.with("apdu.type", "result") } else { pdu });
    }

    /// Answers with another invoke id than the request's, as a faulty SwMI does.
    pub fn misnumber(&self, is_faulty: bool, pdu: Pdu) -> Pdu {
        pdu.with("isimm_invoke_id", self.id.map(|id| id ^ u32::from(is_faulty)))
    }

    /// Has the next PDU open a connection of its own.
    pub fn change_connection(&mut self, cx: &mut Context) {
        if let Some(link) = self.link.filter(|_| !self.peer.is_empty()) {
            cx.clear(link);
        }
    }

    /// Nothing more is to come. The SwMI that opened a connection clears it.
    pub fn end(&mut self, cx: &mut Context) {
        if let Some(link @ ConnectionId::Outgoing(_)) = self.link {
            cx.clear(link);
        }
        *self = Self::default();
    }

    fn connect(&mut self, cx: &mut Context) -> ConnectionId {
        let is_usable = |link: &ConnectionId| cx.connections.get(*link).is_some_and(|one| !one.is_closing);
        if let Some(link) = self.link.filter(is_usable) {
            return link;
        }
        let link = cx.open(&self.peer, Service::CallIndependent);
        match &self.apdu_id {
            // A sequence has one invoke id (EN 300 392-3-9 7.4.1).
            Some(apdu_id) => cx.connections.assign(link, apdu_id.clone()),
            None => self.apdu_id = cx.connections.get(link).map(|connection| connection.invoke_id.clone()),
        }
        self.link = Some(link);
        link
    }
}
