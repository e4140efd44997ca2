//! `send`: builds a message and puts it on its connection.

use std::rc::Rc;

use super::connection::Connection;
use super::stop::Stop;
use super::{DONE, EntryKind, Judge, Output, Phase, Progress};
use crate::source::Problem;
use crate::suite::purpose::{Outline, Payload, Send};
use crate::wire::{self, ConnectionId, Decoded, Message, MessageKind, Opening};

impl<'a> Judge<'a> {
    pub(super) fn send(&mut self, send: &'a Send) -> Result<Progress<'a>, Stop> {
        let known = self.named(&send.on);
        if known.is_none() && self.phase == Phase::Finally && send.kind != MessageKind::Setup {
            // The test stopped before it opened the connection that this step would end.
            return Ok(DONE);
        }
        if let Some(time) = self.settles_at(known) {
            return Ok(Progress::Until(time));
        }
        let index = self
            .reopen(send, None)
            .or(known)
            .unwrap_or_else(|| self.add_outgoing(ConnectionId::Outgoing(self.next_number()), send));
        let mut message =
            Message { kind: fitting_kind(&self.connections[index], send.kind), ..Message::default() };
        let peer = self.connections[index].peer.clone();
        if message.kind == MessageKind::Setup {
            let number = |swmi: &str| self.identity(&format!("{swmi}.number")).unwrap_or_default();
            message.opening =
                Some(Opening { service: send.service, calling: number(&peer), called: number("iut") });
        }
        for (name, term) in &send.details {
            let value = term
                .as_ref()
                .map(|term| term.value(None, name, |name| self.variable(name, &peer)))
                .transpose()?;
            message.details.insert(
                name.to_string(),
                value.flatten().map_or("absent".to_owned(), |value| value.to_string()),
            );
        }
        for payload in &send.payloads {
            message.apdus.push(self.encode(index, payload)?);
        }
        self.connections[index].arrivals_before_send = self.stimulate();
        self.unsettled = Some((index, self.now));
        let apdus = self.transmit(index, message);
        self.keep_sent(send, &apdus);
        Ok(DONE)
    }

    pub(super) fn add_outgoing(&mut self, id: ConnectionId, send: &Send) -> usize {
        self.add_named(Connection::new(id, send.peer.clone(), send.service), &send.on)
    }

    fn add_named(&mut self, connection: Connection, name: &str) -> usize {
        self.connections.push(connection);
        let index = self.connections.len() - 1;
        self.claim(index, name);
        index
    }

    /// A new connection for a call-independent sequence, if its own has been cleared.
    pub(super) fn reopen(&mut self, send: &Send, witnessed: Option<ConnectionId>) -> Option<usize> {
        let old = self.cleared_sequence(send)?;
        let id = witnessed.unwrap_or_else(|| ConnectionId::Outgoing(self.next_number()));
        let mut new = Connection::new(id, old.peer.clone(), old.service);
        new.invoke_id.clone_from(&old.invoke_id);
        Some(self.add_named(new, &send.on))
    }

    pub(super) fn cleared_sequence(&self, send: &Send) -> Option<&Connection> {
        let Payload::Pdu(outline) = send.payloads.first()? else { return None };
        self.replaceable(&send.on, &outline.pdu).filter(|old| old.is_clearing())
    }

    pub(super) fn keep_sent(&mut self, send: &'a Send, apdus: &[Rc<Decoded>]) {
        for (payload, apdu) in send.payloads.iter().zip(apdus) {
            if let Payload::Pdu(outline) = payload {
                self.variables.kept.extend(outline.keep.as_deref().map(|name| (name, apdu.clone())));
            }
        }
    }

    pub(super) fn encode(&mut self, index: usize, payload: &Payload) -> Result<Vec<u8>, Problem> {
        match payload {
            Payload::Pdu(outline) => self.encode_outline(index, outline),
            Payload::Raw(parts) => {
                let id = self.invoke_id(index);
                Ok(parts.join([&[id.len() as u8], id.as_slice()].concat().as_slice()))
            }
        }
    }

    pub(super) fn encode_outline(&mut self, index: usize, outline: &Outline) -> Result<Vec<u8>, Problem> {
        let invoke_id = self.invoke_id(index);
        let model = outline.model.as_ref().map(|model| self.model(model)).transpose()?;
        let mut draft =
            outline.draft(model, &invoke_id, |name| self.variable(name, &self.connections[index].peer))?;
        draft.edition = self.context.profile.edition;
        draft.pdu = self.context.layouts.version_of(&draft.pdu);
        self.context.layouts.encode(&draft)
    }

    /// The connection's invoke id, or a new one if it has none yet.
    fn invoke_id(&mut self, index: usize) -> Vec<u8> {
        if let Some(id) = &self.connections[index].invoke_id {
            return id.clone();
        }
        let mni =
            self.context.profile.number(&format!("{}.mni", self.connections[index].peer)).unwrap_or_default();
        // From 256 to 32767, so that on PSS1 the two octets are also a minimal, positive BER integer.
        let counter = 0x100 + self.next_number() % 0x7f00;
        let id = wire::invoke_id(self.context.profile.carrier, mni as u32, counter as u16);
        self.connections[index].invoke_id.insert(id).clone()
    }

    /// Sends the message, unless the connection is past carrying it. Returns its APDUs.
    pub(super) fn transmit(&mut self, index: usize, message: Message) -> Vec<Rc<Decoded>> {
        let (connection, apdus) = (&self.connections[index], self.decode_all(index, &message));
        if connection.is_clearing() {
            let names: Vec<_> = apdus.iter().map(|apdu| apdu.name()).collect();
            if !names.is_empty() {
                self.note(
                    Some(index),
                    format!("{} not sent: the connection has been cleared", names.join(" and ")),
                );
            }
        } else if message.kind != MessageKind::Facility || !apdus.is_empty() {
            self.note_sent(index, &message, &apdus);
            self.note_posted(index);
            self.outputs.push_back(Output::Send(self.connections[index].id, message));
        }
        apdus
    }

    pub(super) fn decode_all(&self, index: usize, message: &Message) -> Vec<Rc<Decoded>> {
        let service = self.connections[index].service;
        message.apdus.iter().map(|octets| Rc::new(self.context.layouts.decode(octets, service))).collect()
    }

    pub(super) fn note_sent(&mut self, index: usize, message: &Message, apdus: &[Rc<Decoded>]) {
        let connection = &mut self.connections[index];
        if message.kind == MessageKind::Setup {
            // A step may have chosen the call's id itself.
            let first = apdus.first().and_then(|apdu| apdu.invoke_id.clone());
            connection.invoke_id = first.or(connection.invoke_id.take());
        }
        connection.went.push(message.kind);
        connection.may_clear |= message.kind == MessageKind::Disconnect;
        for apdu in apdus {
            connection.anf = connection.anf.or(apdu.anf);
            connection.known_ids.push(apdu.invoke_id.clone());
            connection.sent_unreadable_header |= apdu.has_unreadable_header();
            connection.note_pdu(apdu);
            if self.phase < Phase::Finally && apdu.pdu.is_some() {
                self.basis = self.basis.max(apdu.basis);
            }
        }
        for apdu in apdus.iter().cloned().map(Some).chain(apdus.is_empty().then_some(None)) {
            self.record_message(EntryKind::Sent, index, message, apdu, Vec::new());
        }
    }
}

/// The usual message for a PDU may not be possible in the connection's state.
pub(super) fn fitting_kind(connection: &Connection, usual: MessageKind) -> MessageKind {
    let was_called = matches!(connection.id, ConnectionId::Incoming(_));
    let may_answer = was_called && !connection.went.contains(&MessageKind::Connect);
    match usual {
        _ if !was_called && connection.went.is_empty() => MessageKind::Setup,
        MessageKind::Disconnect => usual,
        MessageKind::Setup | MessageKind::Connect if may_answer => MessageKind::Connect,
        MessageKind::Progress if may_answer => usual,
        MessageKind::Alerting if may_answer && !connection.went.contains(&usual) => usual,
        _ => MessageKind::Facility,
    }
}
