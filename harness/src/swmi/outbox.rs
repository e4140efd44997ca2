//! Sending: PDUs are gathered into messages, which are encoded once every ANF has had its say.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::context::Context;
use super::feature::{Incoming, Notice};
use super::pdu::Pdu;
use super::{FEATURES, gfp, pss1};
use crate::source::Problem;
use crate::wire::{ConnectionId, Draft, INVOKE_ID, Message, MessageKind, Opening, PduLayout, Service, Value};

/// How long the personality `slow` takes over each message.
const SLOW_RESPONSE: Duration = Duration::from_millis(300);

/// A message to which PDUs may still be added.
struct Staged {
    connection: ConnectionId,
    twin: Option<ConnectionId>,
    service: Service,
    invoke_id: Vec<u8>,
    message: Message,
    pdus: Vec<(Arc<PduLayout>, Pdu)>,
}

#[derive(Default)]
pub(super) struct Outbox {
    staged: Vec<Staged>,
    ready: VecDeque<(Duration, ConnectionId, Message)>,
    /// Messages from this SwMI to itself, each with the connection on which it arrives.
    pub looped: VecDeque<(ConnectionId, Message)>,
}

impl Outbox {
    pub fn pop(&mut self, now: Duration) -> Option<(ConnectionId, Message)> {
        self.ready.pop_front_if(|(due, ..)| *due <= now).map(|(_, connection, message)| (connection, message))
    }

    pub fn next_due(&self, now: Duration) -> Option<Duration> {
        self.ready.front().map(|&(due, ..)| due.max(now))
    }
}

impl Context {
    /// Sends a PDU in a message of its own. Nothing is sent on a connection that has ended.
    pub fn send(&mut self, connection: ConnectionId, pdu: Pdu) {
        self.send_together(connection, [pdu]);
    }

    /// Sends PDUs in one message, whose kind is that of the first.
    pub fn send_together(&mut self, connection: ConnectionId, pdus: impl IntoIterator<Item = Pdu>) {
        let pdus: Vec<_> = pdus.into_iter().filter_map(|pdu| Some((self.layout_of(&pdu)?, pdu))).collect();
        if let Some((layout, first)) = pdus.first() {
            self.stage(connection, first.kind.unwrap_or(layout.carried_in()), pdus);
        }
    }

    /// Sends a message with no APDU.
    pub fn signal(&mut self, connection: ConnectionId, kind: MessageKind) {
        self.stage(connection, kind, Vec::new());
    }

    pub fn clear(&mut self, connection: ConnectionId) {
        self.signal(connection, MessageKind::Disconnect);
    }

    pub fn clear_with(&mut self, connection: ConnectionId, pdu: Pdu) {
        self.send(connection, pdu.carried_in(MessageKind::Disconnect));
    }

    /// Answers an APDU with a ReturnError or Reject, and clears a connection that it was to open.
    pub fn refuse(&mut self, incoming: &Incoming, reply: Pdu) {
        let Some(connection) = self.connections.get(incoming.connection) else { return };
        let clears = connection.owner.is_none() && !incoming.rides(connection.service);
        let lacks_id = incoming.pdu.has_unreadable_header() && self.habit("loses-id-with-header");
        let reply = if lacks_id || self.fault("error-with-other-invoke-id") {
            reply.with(INVOKE_ID, Value::octets(&self.unused_invoke_id("")))
        } else {
            reply.answering(incoming.pdu)
        };
        self.send(
            incoming.connection,
            reply.carried_in(if clears { MessageKind::Disconnect } else { MessageKind::Facility }),
        );
    }

    /// Adds a PDU to the message that is about to carry the PDU named `host`, and says if there is one.
    pub fn attach(&mut self, connection: ConnectionId, host: &str, pdu: Pdu) -> bool {
        let Some(layout) = self.layout_of(&pdu) else { return false };
        let carries_host = |staged: &&mut Staged| {
            staged.connection == connection && staged.pdus.iter().any(|(layout, _)| layout.name() == host)
        };
        self.outbox
            .staged
            .iter_mut()
            .rfind(carries_host)
            .map(|staged| staged.pdus.push((layout, pdu)))
            .is_some()
    }

    /// The PDU of that name that is about to be sent on a connection.
    pub fn staged(&mut self, connection: ConnectionId, name: &str) -> Option<&mut Pdu> {
        let messages = self.outbox.staged.iter_mut().filter(|staged| staged.connection == connection);
        let mut pdus = messages.flat_map(|staged| &mut staged.pdus);
        pdus.rfind(|(layout, _)| layout.name() == name).map(|(_, pdu)| pdu)
    }

    fn layout_of(&mut self, pdu: &Pdu) -> Option<Arc<PduLayout>> {
        let found = self.layouts.find(Some(FEATURES[self.feature].anf), &pdu.name).cloned();
        found.map_err(|problem| self.report(problem)).ok()
    }

    pub fn report(&mut self, problem: Problem) {
        self.problem.get_or_insert(problem.message);
    }

    fn stage(&mut self, id: ConnectionId, wanted: MessageKind, pdus: Vec<(Arc<PduLayout>, Pdu)>) {
        let Some(connection) = self.connections.get_mut(id).filter(|connection| !connection.is_closing)
        else {
            return;
        };
        let Some(kind) = connection.advance(id, wanted) else { return self.forget(id) };
        let opening = (kind == MessageKind::Setup).then(|| Opening {
            service: connection.service,
            calling: connection.calling.take().unwrap_or_else(|| self.number.clone()),
            called: connection.peer.clone(),
        });
        self.notices.extend(pdus.iter().map(|(layout, _)| Notice::Sending(id, layout.clone())));
        self.outbox.staged.push(Staged {
            connection: id,
            twin: connection.twin,
            service: connection.service,
            invoke_id: connection.invoke_id.clone(),
            message: Message { kind, opening, ..Message::default() },
            pdus,
        });
        if kind == MessageKind::Disconnect {
            self.forget(id);
        }
    }

    pub(super) fn flush(&mut self) {
        for mut staged in std::mem::take(&mut self.outbox.staged) {
            for (layout, mut pdu) in staged.pdus {
                staged.message.details.append(&mut pdu.details);
                let apdu = self.draft(layout, pdu, &staged.invoke_id).and_then(|draft| match staged.twin {
                    Some(_) => self.layouts.encode(&draft),
                    None => gfp::encode(self, draft, staged.message.kind, staged.service),
                });
                match apdu {
                    Ok(apdu) => staged.message.apdus.push(apdu),
                    Err(problem) => self.report(problem),
                }
            }
            if let Some(twin) = staged.twin {
                self.outbox.looped.push_back((twin, staged.message));
                continue;
            }
            if staged.service == Service::Call {
                pss1::apply_faults(self, &mut staged.message);
            }
            let delay = if self.habit("responds-slowly") { SLOW_RESPONSE } else { Duration::ZERO };
            self.outbox.ready.push_back((self.now + delay, staged.connection, staged.message));
        }
    }

    fn draft(&self, layout: Arc<PduLayout>, pdu: Pdu, invoke_id: &[u8]) -> Result<Draft, Problem> {
        // The encoder passes over a default that it does not know, which would hide a misspelt name.
        if cfg!(debug_assertions) && !pdu.is_converted {
            pdu.fields.iter().try_for_each(|(name, _)| layout.field(name).map(drop))?;
        }
        let mut draft = Draft { tetra: pdu.tetra, edition: self.config.edition, ..Draft::new(layout) };
        if !invoke_id.is_empty() {
            draft.defaults.push((INVOKE_ID.into(), Some(Value::octets(invoke_id))));
        }
        draft.defaults.extend(pdu.fields);
        Ok(draft)
    }
}
