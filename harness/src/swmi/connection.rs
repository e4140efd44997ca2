//! The open signalling connections, and the invoke ids that they use (EN 300 392-3-9 7.4.1).

use foldhash::HashMap;

use super::register::Itsi;
use crate::wire::{ConnectionId, MessageKind, Service};

/// What the supplementary services need to know of an individual call.
#[derive(Clone, Copy)]
pub(super) struct IndividualCall {
    /// The basic service information, as its octet.
    pub basic_service: u32,
    /// Whether `user` made the call.
    pub is_caller: bool,
    /// Whether `user` is here, and connected to the other party over this connection.
    pub is_established: bool,
}

pub(super) struct Connection {
    pub service: Service,
    /// The PISN number of the far SwMI. It may be empty.
    pub peer: String,
    /// What the opening message gives as calling number, if not this SwMI's own.
    pub calling: Option<String>,
    /// The subscriber of this SwMI whose call it carries. The owning ANF keeps it up to date.
    pub user: Option<Itsi>,
    /// The call's other connection, while this SwMI only joins the two. Likewise.
    pub joined: Option<ConnectionId>,
    /// Likewise, if it is an individual call.
    pub individual: Option<IndividualCall>,
    /// Set by a supplementary service, to have the call's set-up refused with this notification indicator.
    pub veto: Option<u32>,
    /// The index of the ANF that gets the Rejects and ReturnErrors which come on it.
    pub(super) owner: Option<usize>,
    pub(super) invoke_id: Vec<u8>,
    /// Whether the opening message has passed.
    pub(super) is_open: bool,
    /// Whether the far SwMI has sent anything on it.
    pub(super) is_heard: bool,
    /// Whether its clearing message has come.
    pub(super) is_closing: bool,
    /// Whether this SwMI has sent the message that connects it.
    pub(super) is_answered: bool,
    /// The other end of a connection from this SwMI to itself.
    pub(super) twin: Option<ConnectionId>,
}

impl Connection {
    pub(super) fn new(service: Service, peer: String) -> Self {
        Self {
            service,
            peer,
            calling: None,
            user: None,
            joined: None,
            individual: None,
            veto: None,
            owner: None,
            invoke_id: Vec::new(),
            is_open: false,
            is_heard: false,
            is_closing: false,
            is_answered: false,
            twin: None,
        }
    }

    /// The kind of message that its state allows for what is wanted, unless it is cleared unopened.
    pub(super) fn advance(&mut self, id: ConnectionId, wanted: MessageKind) -> Option<MessageKind> {
        use MessageKind::*;
        let may_answer = matches!(id, ConnectionId::Incoming(_)) && !self.is_answered;
        let kind = match wanted {
            _ if self.twin.is_some() => wanted,
            Disconnect if !self.is_open => return None,
            _ if !self.is_open => Setup,
            Progress | Alerting | Connect if may_answer => wanted,
            Disconnect => Disconnect,
            _ => Facility,
        };
        self.is_open = true;
        self.is_answered |= kind == Connect;
        Some(kind)
    }
}

#[derive(Default)]
pub(super) struct Connections {
    open: HashMap<ConnectionId, Connection>,
    /// By the far SwMI's number and the invoke id.
    by_invoke_id: HashMap<(String, Vec<u8>), ConnectionId>,
}

impl Connections {
    pub fn get(&self, id: ConnectionId) -> Option<&Connection> {
        self.open.get(&id)
    }

    pub fn get_mut(&mut self, id: ConnectionId) -> Option<&mut Connection> {
        self.open.get_mut(&id)
    }

    pub fn insert(&mut self, id: ConnectionId, connection: Connection) {
        self.open.insert(id, connection);
    }

    pub fn remove(&mut self, id: ConnectionId) -> Option<Connection> {
        self.assign(id, Vec::new());
        self.open.remove(&id)
    }

    /// Gives a connection its invoke id, and frees the one that it had.
    pub fn assign(&mut self, id: ConnectionId, invoke_id: Vec<u8>) {
        let Some(connection) = self.open.get_mut(&id) else { return };
        let old = (connection.peer.clone(), std::mem::replace(&mut connection.invoke_id, invoke_id));
        if self.by_invoke_id.get(&old) == Some(&id) {
            self.by_invoke_id.remove(&old);
        }
        if !connection.invoke_id.is_empty() && connection.twin.is_none() {
            self.by_invoke_id.entry((old.0, connection.invoke_id.clone())).or_insert(id);
        }
    }

    /// The connection on which that invoke id is in use with that SwMI.
    pub fn using(&self, peer: &str, invoke_id: &[u8]) -> Option<ConnectionId> {
        self.by_invoke_id.get(&(peer.to_owned(), invoke_id.to_vec())).copied()
    }

    /// The connections of a user's individual calls.
    pub fn of_user(&self, user: Itsi) -> impl Iterator<Item = (ConnectionId, IndividualCall)> {
        let own = self.open.iter().filter(move |(_, connection)| connection.user == Some(user));
        own.filter_map(|(&id, connection)| Some((id, connection.individual?)))
    }

    pub fn established(&self, user: Itsi) -> Option<(ConnectionId, IndividualCall)> {
        self.of_user(user).filter(|(_, call)| call.is_established).max_by_key(|&(id, _)| id)
    }

    pub fn loops(&self) -> Vec<ConnectionId> {
        let mut loops: Vec<_> = self.open.iter().filter_map(|(&id, one)| one.twin.and(Some(id))).collect();
        loops.sort();
        loops
    }

    #[cfg(test)]
    pub fn is_empty(&self) -> bool {
        self.open.is_empty() && self.by_invoke_id.is_empty()
    }
}
