//! Sorts SIP messages into connections, drops their repeats, and notes signs of missing ones.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::quality::FixedState;

use super::body::Body;
use super::calls::Connection;
use super::sip::{self, Sip, Start};
use super::{Address, Flow, Heard, Loss, Signalling, Stamp};
use crate::wire::{Carrier, Message, MessageKind, Opening, Service};

/// At least so many messages are remembered, to know their repeats. It fills a hash table exactly.
const REMEMBERED: usize = 28_672;
/// Twice the life of a transaction (RFC 3261 17.1.2.2).
const LATEST_REPEAT_SECONDS: u64 = 64;
const LONGEST_ID: usize = 256;

pub(super) struct Dialogs {
    own_type: Option<String>,
    /// The second at which each digest was seen: the recent ones, and those before.
    seen: [HashMap<u64, u64>; 2],
}

#[derive(Default)]
pub(super) struct Progress {
    /// A digest of the opener's tag.
    tag: u64,
    /// Whether the INVITE that opened it has had its final response.
    settled: bool,
    /// The highest CSeq number of the opener and of the acceptor.
    sequences: [Option<u32>; 2],
    /// Whether a request has shown that the two ends do not share one count.
    counts_apart: bool,
}

fn digest(value: impl std::hash::Hash) -> u64 {
    FixedState::default().hash_one(value)
}

impl Dialogs {
    pub fn new(own_type: Option<&str>) -> Self {
        Self { own_type: own_type.map(str::to_owned), seen: Default::default() }
    }

    /// Addresses and Via do not count, so a message seen on both sides of a proxy is one message.
    fn is_repeat(&mut self, stamp: Stamp, sip: &Sip, from_tag: &[u8], content: &[u8]) -> bool {
        let Sip { call_id, sequence, method, status, response_sequence, .. } = sip;
        let digest = digest((call_id, sequence, method, status, response_sequence, from_tag, content));
        if self.seen[0].len() >= REMEMBERED {
            self.seen.swap(0, 1);
            self.seen[0].clear();
        }
        let now = stamp.time.as_secs();
        let before = self.seen[0].insert(digest, now).or_else(|| self.seen[1].get(&digest).copied());
        before.is_some_and(|before| before.abs_diff(now) <= LATEST_REPEAT_SECONDS)
    }
}

impl Signalling<'_> {
    /// `loss` says why `data` is not the whole datagram.
    pub(super) fn sip_datagram(&mut self, stamp: Stamp, flow: Flow, data: &[u8], loss: Option<Loss>) {
        let sip = match Sip::start(data) {
            Start::Line { sip, length } => sip.with_headers(data, length),
            _ => return loss.into_iter().for_each(|loss| self.lost(stamp, flow.route(), loss)),
        };
        let content = &data[sip.head.unwrap_or(data.len())..];
        // RFC 3261 18.3: without a Content-Length, the body runs to the end of the datagram.
        let length =
            sip.content_length.filter(|_| sip.head.is_some()).or(loss.is_none().then_some(content.len()));
        if let Some(content) = length.and_then(|length| content.get(..length)) {
            return self.sip(stamp, flow, &sip, content);
        }
        // As Wireshark counts.
        self.census.sip_messages += usize::from(loss != Some(Loss::Fragment));
        let loss = loss.unwrap_or(Loss::Unreadable);
        match self.calls.find(sip.call_id) {
            Some(slot) => {
                self.census.count(stamp, loss);
                self.calls.at(slot).doubt(loss, stamp);
            }
            None => self.lost(stamp, flow.route(), loss),
        }
    }

    pub(super) fn sip(&mut self, stamp: Stamp, flow: Flow, sip: &Sip, content: &[u8]) {
        self.census.sip_messages += 1;
        let from_tag = sip::tag(sip.from);
        if self.dialogs.is_repeat(stamp, sip, from_tag, content) {
            self.census.repeats += 1;
            return;
        }
        let body = Body::read(sip.content_type, content, self.dialogs.own_type.as_deref());
        let Some((slot, opens)) = self.dialog(stamp, flow, sip, from_tag, &body) else { return };
        let connection = self.calls.at(slot);
        let from_opener = is_from_opener(connection, flow, sip, from_tag);
        connection.touch(stamp, from_opener);
        let kind = if opens { MessageKind::Setup } else { kind(connection, sip, from_opener, stamp) };
        follow_numbering(connection, sip, from_opener, stamp);
        if kind == MessageKind::Facility && body.apdus.is_empty() {
            return;
        }
        let opening = opens.then(|| Opening {
            service: if body.has_sdp { Service::Call } else { Service::CallIndependent },
            calling: sip::user(sip.from),
            called: sip::user(sip.subject),
        });
        let label = text(if sip.status.is_some() { sip.subject } else { sip.method }, 40);
        let is_isi = !body.apdus.is_empty();
        let message = Message { kind, opening, apdus: body.apdus, label, ..Message::default() };
        self.calls.hear(slot, Heard { stamp, from_opener, message, element_findings: Vec::new() }, is_isi);
    }

    /// The connection that a message belongs to, if it is worth following, and whether it opens it.
    fn dialog(
        &mut self,
        stamp: Stamp,
        flow: Flow,
        sip: &Sip,
        from_tag: &[u8],
        body: &Body,
    ) -> Option<(usize, bool)> {
        let invites = sip.status.is_none() && sip.is("INVITE") && sip::tag(sip.to).is_empty();
        let (mut slot, mut own_key) = (self.calls.find(sip.call_id), None);
        let known_tag = slot.map(|slot| self.calls.at(slot).sip.tag);
        if known_tag.is_some_and(|tag| tag != digest(from_tag) && tag != digest(sip::tag(sip.to))) {
            // A SwMI that passes a call on may keep its Call-ID.
            let keys = [from_tag, sip::tag(sip.to)].map(|tag| [sip.call_id, b"\n", tag].concat());
            slot = keys.iter().find_map(|key| self.calls.find(key)).or(slot.filter(|_| !invites));
            own_key = keys.into_iter().next();
        }
        let loose = slot.is_none() && sip.is("MESSAGE");
        if loose {
            // Outside a dialog, only the invoke id ties an answer to its request.
            let hosts = (flow.from.ip().min(flow.to.ip()), flow.from.ip().max(flow.to.ip()));
            let key = [&b"\r"[..], &digest(hosts).to_be_bytes(), invoke_id(body.apdus.first()?)].concat();
            (slot, own_key) = (self.calls.find(&key), Some(key));
        }
        match slot {
            Some(slot) if !invites => return Some((slot, false)),
            // A new INVITE after one that was challenged or refused starts afresh.
            Some(slot) if self.calls.at(slot).sip.settled && self.calls.at(slot).call.cleared.is_none() => {
                return Some((slot, false));
            }
            None if !invites && body.apdus.is_empty() => return None,
            _ => {}
        }
        let route = if sip.status.is_none() { flow } else { flow.reversed() }.route();
        let key = own_key.as_deref().unwrap_or(sip.call_id);
        let slot = self.calls.open(key, Carrier::Sip, text(sip.call_id, LONGEST_ID), route, stamp);
        self.calls.at(slot).sip.tag = digest(from_tag);
        if loose {
            self.calls.linger(slot);
        }
        Some((slot, invites))
    }
}

/// The addresses tell, unless a proxy stands between or both ends share a host. Then the tag does.
fn is_from_opener(connection: &Connection, flow: Flow, sip: &Sip, from_tag: &[u8]) -> bool {
    let (opener, acceptor) = (connection.call.opener, connection.call.acceptor);
    let (from, to) = (Address::Socket(flow.from), Address::Socket(flow.to));
    let by = |part: fn(Address) -> Address| {
        let forth = part(from) == part(opener) && part(to) == part(acceptor);
        let back = part(from) == part(acceptor) && part(to) == part(opener);
        (forth != back).then_some(forth)
    };
    let by_tag = || (digest(from_tag) == connection.sip.tag) == sip.status.is_none();
    by(|address| address).or_else(|| by(Address::host)).unwrap_or_else(by_tag)
}

fn kind(connection: &mut Connection, sip: &Sip, from_opener: bool, stamp: Stamp) -> MessageKind {
    let answers_invite = !from_opener && !connection.sip.settled && sip.is("INVITE");
    match sip.status {
        None if sip.is("BYE") || sip.is("CANCEL") => MessageKind::Disconnect,
        None | Some(..=100) => MessageKind::Facility,
        Some(180) if answers_invite => MessageKind::Alerting,
        Some(..200) if answers_invite => MessageKind::Progress,
        Some(status) if answers_invite => {
            connection.sip.settled = true;
            if status < 300 { MessageKind::Connect } else { MessageKind::Disconnect }
        }
        Some(status) => {
            if status >= 300 && connection.call.cleared.is_none() {
                connection.doubt(Loss::Refused, stamp);
            }
            MessageKind::Facility
        }
    }
}

/// Over UDP, only SIP's own numbering shows that the capture dropped a message.
fn follow_numbering(connection: &mut Connection, sip: &Sip, from_opener: bool, stamp: Stamp) {
    let client = usize::from(from_opener != sip.status.is_none());
    let Progress { sequences, settled, counts_apart, .. } = connection.sip;
    let (own, previous) = (sequences[client], Some(sip.sequence.wrapping_sub(1)));
    let loss = if sip.status.is_some() {
        (own < Some(sip.sequence)).then_some(Loss::Unseen)
    } else if sip.is("ACK") {
        (!settled && connection.call.opening.is_some()).then_some(Loss::Unseen)
    } else if sip.is("CANCEL") || own.is_none() || (!counts_apart && sequences[1 - client] == previous) {
        // RFC 3261 12.2.1.1 counts by one. Some ends count on from the other's number.
        None
    } else if own > Some(sip.sequence) {
        Some(Loss::Disorder)
    } else {
        (own < previous).then_some(Loss::Unseen)
    };
    let is_new = sip.status.is_none() && own.is_none_or(|own| own < sip.sequence);
    let highest = sequences[0].max(sequences[1]);
    connection.sip.counts_apart |= is_new && highest.is_some() && highest != previous;
    connection.sip.sequences[client] = own.max(Some(sip.sequence));
    if let Some(loss) = loss {
        connection.doubt(loss, stamp);
    }
}

/// The first element of an APDU, which is its invoke id (EN 300 392-3-9 table 7.1).
fn invoke_id(apdu: &[u8]) -> &[u8] {
    let long_form = apdu.get(1).filter(|length| **length > 0x80).map_or(0, |length| length & 0x7f);
    match apdu.get(2 + usize::from(long_form)..) {
        Some([0x02, length, rest @ ..]) => &rest[..rest.len().min(usize::from(*length))],
        _ => &[],
    }
}

fn text(octets: &[u8], longest: usize) -> String {
    String::from_utf8_lossy(&octets[..octets.len().min(longest)]).into_owned()
}
