//! A signalling connection, and what has come on it.

use std::rc::Rc;
use std::time::Duration;

use super::Judge;
use crate::suite::purpose::{Extra, MESSAGE_FIELD, is_detail};
use crate::wire::{Anf, ConnectionId, Decoded, Details, Finding, MessageKind, PduLayout, Service, Value};

pub(super) struct Connection {
    pub id: ConnectionId,
    /// `None` until a step claims a connection that the IUT opened.
    pub name: Option<String>,
    /// Of several connections with one name, that with the highest turn is in use.
    turn: usize,
    /// The SwMI that the tester plays on it.
    pub peer: String,
    pub service: Service,
    /// The ANF of its first PDU.
    pub anf: Option<Anf>,
    /// The id that the tester sends with.
    pub invoke_id: Option<Vec<u8>>,
    /// Every id that the call began with or the tester has sent; `None` for one that could not be read.
    pub known_ids: Vec<Option<Vec<u8>>>,
    /// Whether the tester has sent an APDU whose Reject may bear any id (EN 300 392-3-9 7.4.5).
    pub sent_unreadable_header: bool,
    /// What no step has taken yet.
    pub queue: Vec<Arrival>,
    /// The kinds of message that have come.
    pub came: Vec<MessageKind>,
    /// The kinds that the tester has sent.
    pub went: Vec<MessageKind>,
    pub posted: Posted,
    pub released: bool,
    /// Whether all that has come on it was set aside.
    pub is_foreign: bool,
    /// Whether clearing with no PDU is the IUT's own affair by now.
    pub may_clear: bool,
    /// A PDU that passed only as part of a clearing, which must then follow.
    pub herald: Option<Arrival>,
    pub arrivals_before_send: usize,
    /// The message of the APDU that was taken last.
    pub last_message: Option<usize>,
    /// Each extra that has come, once for each time.
    pub extras: Vec<*const Extra>,
}

/// What the tester has sent on a connection.
#[derive(Clone, Copy, Default)]
pub(super) struct Posted {
    pub messages: u64,
    /// How many must arrive before time counts: those up to the last that was not a mere answer.
    pub awaited: u64,
    pub delivered: u64,
    pub latest: Duration,
}

/// An APDU, or, after its APDUs, a message that opens, alerts, connects or clears.
#[derive(Clone)]
pub(super) struct Arrival {
    /// Counts the arrivals of all connections.
    pub order: usize,
    /// The order of the first arrival in the same message.
    pub message: usize,
    pub time: Duration,
    pub kind: MessageKind,
    pub details: Rc<Details>,
    pub apdu: Option<Rc<Decoded>>,
    /// The first broken "shall" in it.
    pub error: Option<Finding>,
    /// Its index in the trace.
    pub entry: Option<usize>,
    /// A step may take it, but none has to.
    pub spare: bool,
}

impl Connection {
    pub fn new(id: ConnectionId, peer: String, service: Service) -> Self {
        Self {
            id,
            name: None,
            turn: 0,
            peer,
            service,
            anf: None,
            invoke_id: None,
            known_ids: Vec::new(),
            sent_unreadable_header: false,
            queue: Vec::new(),
            came: Vec::new(),
            went: Vec::new(),
            posted: Posted::default(),
            released: false,
            is_foreign: false,
            // Either end releases a call-independent connection when it has no more use for it.
            may_clear: service == Service::CallIndependent,
            herald: None,
            arrivals_before_send: 0,
            last_message: None,
            extras: Vec::new(),
        }
    }

    /// Whether nothing more can come.
    pub fn has_ended(&self) -> bool {
        self.released || self.came.contains(&MessageKind::Disconnect)
    }

    pub fn is_clearing(&self) -> bool {
        self.has_ended() || self.went.contains(&MessageKind::Disconnect)
    }

    pub fn note_pdu(&mut self, apdu: &Decoded) {
        self.may_clear |= may_end_call(apdu);
    }
}

/// Whether the call may be cleared after this PDU without another: it is one that clears, or a
/// negative reply (EN 300 392-3-9 7.4.3 and 7.4.4).
pub(super) fn may_end_call(apdu: &Decoded) -> bool {
    apdu.pdu.as_ref().is_some_and(|pdu| pdu.anf().is_none() || pdu.carried_in() == MessageKind::Disconnect)
}

impl Arrival {
    /// As a step sees it that expects a carrier message, whatever that holds.
    pub fn as_bare_message(&self) -> Self {
        Self { apdu: None, ..self.clone() }
    }

    pub fn get(&self, field: &str) -> Option<Value> {
        match field {
            MESSAGE_FIELD => Some(Value::Digits(kind_name(self.kind))),
            _ if is_detail(field) => self.details.get(field).cloned().map(Value::Digits),
            _ => self.apdu.as_ref()?.get(field),
        }
    }
}

pub(super) fn kind_name(kind: MessageKind) -> String {
    format!("{kind:?}").to_lowercase()
}

impl Judge<'_> {
    pub(super) fn named(&self, name: &str) -> Option<usize> {
        let indices = 0..self.connections.len();
        let named = indices.filter(|index| self.connections[*index].name.as_deref() == Some(name));
        named.max_by_key(|index| self.connections[*index].turn)
    }

    /// Makes this the connection that `name` stands for.
    pub(super) fn claim(&mut self, index: usize, name: &str) {
        let turn = self.named(name).map_or(0, |latest| self.connections[latest].turn + 1);
        let connection = &mut self.connections[index];
        connection.name.get_or_insert_with(|| name.to_owned());
        connection.turn = turn;
    }

    /// The connection of that name, if `pdu` may travel on another to the same SwMI instead. A sequence of
    /// call-independent PDUs is tied to its invoke id, not to a connection (EN 300 392-3-9 7.4.1).
    pub(super) fn replaceable(&self, name: &str, pdu: &PduLayout) -> Option<&Connection> {
        let is_free = pdu.anf().is_some() && pdu.service() == Service::CallIndependent;
        let connection = &self.connections[self.named(name)?];
        (is_free && connection.service == Service::CallIndependent).then_some(connection)
    }
}
