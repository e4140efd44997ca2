//! The call independent connections that carry the messages (6.4).

use std::collections::HashMap;
use std::time::Duration;

use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::Pdu;
use crate::wire::{ConnectionId, INVOKE_ID, MessageKind, Service, Value};

const IDLE: &str = "idle";
/// How long the sender keeps a connection, for a ReturnError to come back on.
const SENDER_PATIENCE: Duration = Duration::from_secs(2);
/// The receiver leaves the clearing to the sender for this long.
const RECEIVER_PATIENCE: Duration = Duration::from_secs(30);

#[derive(Default)]
pub(super) struct Transport {
    /// Each connection that is this ANF's to clear, and the key of its timer.
    open: HashMap<ConnectionId, u64>,
    by_key: HashMap<u64, ConnectionId>,
    /// The last one that this SwMI has opened.
    latest: Option<ConnectionId>,
    last_key: u64,
}

impl Transport {
    /// Sends a PDU as an invocation of its own (4.2).
    pub fn send(&mut self, cx: &mut Context, number: &str, mut pdu: Pdu) {
        let leads_there =
            |&link: &ConnectionId| cx.connections.get(link).is_some_and(|open| open.peer == number);
        let link = match self.latest.filter(leads_there).filter(|_| cx.habit("reuses-connections")) {
            Some(link) => {
                pdu.set(INVOKE_ID, Value::octets(&cx.unused_invoke_id(number)));
                link
            }
            None => {
                let link =
                    cx.open(number, cx.slip("sds-sent-in-a-call", Service::Call, Service::CallIndependent));
                // Table 9 shows the APDU in a FACILITY message.
                if cx.habit("opens-before-sending") {
                    cx.signal(link, MessageKind::Setup);
                }
                link
            }
        };
        if cx.fault("pss1-sds-nfe-missing") {
            pdu = pdu.with_detail("pss1.nfe", "absent");
        } else if cx.fault("pss1-sds-rose-profile") {
            pdu = pdu.with_detail("pss1.protocol_profile", "rose");
        }
        cx.send(link, pdu);
        self.latest = Some(link);
        self.keep(cx, link, SENDER_PATIENCE);
    }

    /// Accepts the connection that has brought a message, unless it is another ANF's.
    pub fn accept(&mut self, cx: &mut Context, incoming: &Incoming) {
        let link = incoming.connection;
        if !cx.claim(link) {
            return;
        }
        if incoming.kind == MessageKind::Setup && !self.open.contains_key(&link) {
            cx.signal(link, MessageKind::Connect);
        }
        self.keep(cx, link, if cx.habit("clears-when-served") { Duration::ZERO } else { RECEIVER_PATIENCE });
    }

    fn keep(&mut self, cx: &mut Context, link: ConnectionId, time: Duration) {
        self.last_key += 1;
        let key = *self.open.entry(link).or_insert(self.last_key);
        self.by_key.insert(key, link);
        cx.start_timer(key, IDLE, time);
    }

    pub fn expire(&self, cx: &mut Context, key: u64) {
        if let Some(&link) = self.by_key.get(&key) {
            cx.clear(link);
        }
    }

    /// The next message goes on a new connection.
    pub fn start_afresh(&mut self) {
        self.latest = None;
    }

    pub fn forget(&mut self, cx: &mut Context, link: ConnectionId) {
        if let Some(key) = self.open.remove(&link) {
            self.by_key.remove(&key);
            cx.stop_timers(key);
        }
    }

    #[cfg(test)]
    pub fn is_empty(&self) -> bool {
        self.open.is_empty() && self.by_key.is_empty()
    }
}
