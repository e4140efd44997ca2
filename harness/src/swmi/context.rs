//! What an ANF can ask of the SwMI around it.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::connection::{Connection, Connections};
use super::feature::{Acted, Notice};
use super::outbox::Outbox;
use super::register::{Itsi, Register};
use super::timers::{Timer, Timers};
use super::{Config, Personality};
use crate::wire::{self, ActReply, ConnectionId, Layouts, Service};

/// On PSS1 both SwMIs draw 2-octet ids from one range, so this one starts far from where most do.
const FIRST_INVOKE_COUNTER: u16 = 0x4000;

pub(super) struct Context {
    pub config: Arc<Config>,
    pub layouts: Arc<Layouts>,
    /// This SwMI's MNI.
    pub mni: u32,
    /// This SwMI's PISN number.
    pub number: String,
    pub now: Duration,
    pub register: Register,
    pub connections: Connections,

    // The rest is the core's own.
    pub(super) timers: Timers,
    pub(super) outbox: Outbox,
    pub(super) notices: VecDeque<Notice>,
    /// The index of the ANF that is running.
    pub(super) feature: usize,
    pub(super) problem: Option<String>,
    routes: Vec<(u32, String)>,
    declared: Vec<(&'static str, bool)>,
    habits: Vec<&'static str>,
    pub(super) connections_opened: u64,
    invoke_counter: u16,
}

impl Context {
    pub(super) fn new(layouts: Arc<Layouts>, config: Arc<Config>) -> Self {
        let mni = config.number("iut.mni").unwrap_or_default();
        Self {
            layouts,
            mni,
            number: config.digits("iut.number").unwrap_or_default().to_owned(),
            now: Duration::ZERO,
            register: Register::new(mni, &config),
            connections: Connections::default(),
            timers: Timers::default(),
            outbox: Outbox::default(),
            notices: VecDeque::new(),
            feature: 0,
            problem: None,
            routes: config.networks().map(|(mni, number)| (mni, number.to_owned())).collect(),
            declared: config.personality.into_iter().flat_map(Personality::pics).collect(),
            habits: config.personality.into_iter().flat_map(Personality::habits).collect(),
            connections_opened: 0,
            invoke_counter: FIRST_INVOKE_COUNTER.wrapping_add(config.first_invoke_offset),
            config,
        }
    }

    pub fn pics(&self, item: &str) -> bool {
        match self.declared.iter().find(|(name, _)| *name == item) {
            Some(&(_, value)) => value,
            None => self.config.pics.get(item) == Some(&true),
        }
    }

    /// Makes an act unsupported if its option is.
    pub fn offers(&self, item: &str) -> Acted {
        if self.pics(item) { Ok(()) } else { Err(ActReply::Unsupported(format!("`{item}` is false"))) }
    }

    /// Whether the personality makes this choice.
    pub fn habit(&self, name: &str) -> bool {
        self.habits.contains(&name)
    }

    /// Whether this fault is seeded.
    pub fn fault(&self, name: &str) -> bool {
        #[cfg(test)]
        super::fault::note_asked(name);
        self.config.faults.iter().any(|fault| fault.name == name)
    }

    /// `wrong` if this fault is seeded, and otherwise `right`.
    pub fn slip<T>(&self, name: &str, wrong: T, right: T) -> T {
        if self.fault(name) { wrong } else { right }
    }

    /// The home subscriber that an identity such as `iut.user` names.
    pub fn subscriber(&self, identity: &str) -> Option<Itsi> {
        Some(Itsi { mni: self.mni, ssi: self.config.number(identity)? })
    }

    /// The PISN number of a network, from the routeing table.
    pub fn number_of(&self, network: u32) -> Option<&str> {
        self.routes.iter().find(|(mni, _)| *mni == network).map(|(_, number)| number.as_str())
    }

    /// The network at the far end of a connection, if its number is in the routeing table.
    pub fn network_at(&self, connection: ConnectionId) -> Option<u32> {
        let peer = &self.connections.get(connection)?.peer;
        self.routes.iter().find(|(_, number)| number == peer).map(|&(mni, _)| mni)
    }

    /// Whether the far SwMI has sent anything on a connection, so that there is a signalling path.
    pub fn is_heard(&self, connection: ConnectionId) -> bool {
        self.connections.get(connection).is_some_and(|connection| connection.is_heard)
    }

    /// Starts or restarts a timer of the running ANF.
    pub fn start_timer(&mut self, key: u64, name: &'static str, length: Duration) {
        self.timers.start((self.feature, Timer { key, name }), self.now + length);
    }

    pub fn stop_timer(&mut self, key: u64, name: &'static str) {
        self.timers.stop((self.feature, Timer { key, name }));
    }

    pub fn stop_timers(&mut self, key: u64) {
        self.timers.stop_all(self.feature, key);
    }

    pub fn notify(&mut self, notice: Notice) {
        self.notices.push_back(notice);
    }

    /// Prepares a connection to the SwMI with that PISN number. The first PDU sent on it opens it.
    pub fn open(&mut self, peer: &str, service: Service) -> ConnectionId {
        let id = ConnectionId::Outgoing(self.connections_opened);
        self.connections_opened += 1;
        let invoke_id = self.unused_invoke_id(peer);
        self.connections
            .insert(id, Connection { owner: Some(self.feature), ..Connection::new(service, peer.into()) });
        self.connections.assign(id, invoke_id);
        id
    }

    /// Prepares a connection from this SwMI to itself, and returns its two ends. Nothing on it reaches
    /// the carrier, so a call between two local users can be handled like any other.
    pub fn open_loop(&mut self, service: Service) -> (ConnectionId, ConnectionId) {
        let number = self.number.clone();
        let (near, far) = (self.open(&number, service), self.open(&number, service));
        let invoke_id = self.unused_invoke_id(&number);
        for (end, twin) in [(near, far), (far, near)] {
            if let Some(connection) = self.connections.get_mut(end) {
                connection.twin = Some(twin);
            }
            self.connections.assign(end, invoke_id.clone());
        }
        (near, far)
    }

    /// Makes the running ANF the owner of a connection that has none, and says whether it is the owner.
    pub fn claim(&mut self, connection: ConnectionId) -> bool {
        let running = self.feature;
        self.connections.get_mut(connection).is_some_and(|one| *one.owner.get_or_insert(running) == running)
    }

    /// An id is unique between two networks (EN 300 392-3-9 7.4.1).
    pub(super) fn unused_invoke_id(&mut self, peer: &str) -> Vec<u8> {
        let mut invoke_id = Vec::new();
        for _ in 0..=u16::MAX {
            invoke_id = wire::invoke_id(self.config.carrier, self.mni, self.invoke_counter);
            if self.fault("invoke-id-constant") {
                break;
            }
            self.invoke_counter = self.invoke_counter.wrapping_add(1);
            if self.connections.using(peer, &invoke_id).is_none() {
                break;
            }
        }
        invoke_id
    }

    /// Drops a connection without a message, and tells every ANF.
    pub(super) fn forget(&mut self, connection: ConnectionId) {
        if self.connections.remove(connection).is_some() {
            self.notify(Notice::Ended(connection));
        }
    }

    pub(super) fn forget_loops(&mut self) {
        for connection in self.connections.loops() {
            self.forget(connection);
        }
    }
}
