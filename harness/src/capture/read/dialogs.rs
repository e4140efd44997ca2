//! Sorts SIP messages into connections, drops their repeats, and notes signs of missing ones.

use foldhash::HashMap;

use super::calls::Connection;
use super::progress::SipProgress;
use super::{Address, Flow, Heard, Loss, Signalling, Stamp};
use crate::wire::sip::{self, Body, Head, MediaTypes, Method, Name, OWN_CLEARING, uri};
use crate::wire::{Carrier, Doubt, Message, MessageKind, Opening, digest};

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

/// What tells a message's call, and its place there.
struct Sip<'a> {
    head: &'a Head<'a>,
    status: Option<u16>,
    /// The request's, or that of the request which is answered.
    method: &'a str,
    sequence: u32,
    call_id: &'a [u8],
    from_tag: &'a str,
}

impl<'a> Sip<'a> {
    fn of(head: &'a Head) -> Self {
        Self {
            head,
            status: head.status(),
            method: head.method(),
            sequence: head.cseq().0.unwrap_or_default(),
            call_id: head.text(Name::CallId).as_bytes(),
            from_tag: head.tag(Name::From).unwrap_or_default(),
        }
    }

    fn is(&self, method: Method) -> bool {
        self.method.eq_ignore_ascii_case(method.spelling())
    }

    fn addressee_tag(&self) -> &str {
        self.head.tag(Name::To).unwrap_or_default()
    }
}

impl Dialogs {
    pub fn new(own_type: Option<&str>) -> Self {
        Self { own_type: own_type.map(str::to_owned), seen: Default::default() }
    }

    /// Addresses and Via do not count, so a message seen on both sides of a proxy is one message.
    fn is_repeat(&mut self, stamp: Stamp, sip: &Sip, content: &[u8]) -> bool {
        let Sip { head, call_id, sequence, method, status, from_tag } = sip;
        let digest = digest((call_id, sequence, method, status, head.text(Name::RSeq), from_tag, content));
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
        let Ok(head) = Head::read(data) else {
            return loss.into_iter().for_each(|loss| self.lost(stamp, flow.route(), loss));
        };
        let content = &data[head.length.unwrap_or(data.len())..];
        // RFC 3261 18.3: without a Content-Length, the body runs to the end of the datagram.
        let stated = head.length.and(head.content_length().ok().flatten());
        let length = stated.or(loss.is_none().then_some(content.len()));
        if let Some(content) = length.and_then(|length| content.get(..length)) {
            return self.sip(stamp, flow, &head, content);
        }
        // As Wireshark counts.
        self.census.sip_messages += usize::from(loss != Some(Loss::Fragment));
        let loss = loss.unwrap_or(Loss::Unreadable);
        match self.calls.find(head.text(Name::CallId).as_bytes()) {
            Some(slot) => {
                self.census.count(stamp, loss);
                self.calls.at(slot).doubt(loss, stamp);
            }
            None => self.lost(stamp, flow.route(), loss),
        }
    }

    pub(super) fn sip(&mut self, stamp: Stamp, flow: Flow, head: &Head, content: &[u8]) {
        self.census.sip_messages += 1;
        let sip = &Sip::of(head);
        if self.dialogs.is_repeat(stamp, sip, content) {
            self.census.repeats += 1;
            return;
        }
        let body =
            Body::read(head, content, MediaTypes { own: self.dialogs.own_type.as_deref(), any: false });
        if body.is_unread {
            self.lost(stamp, flow.route(), Loss::Body);
        }
        let Some((slot, opens)) = self.dialog(stamp, flow, sip, &body) else { return };
        let connection = self.calls.at(slot);
        let from_opener = is_from_opener(connection, flow, sip);
        connection.touch(stamp, from_opener);
        let kind = if opens { MessageKind::Setup } else { kind(connection, sip, from_opener, stamp) };
        follow_numbering(connection, sip, from_opener, stamp);
        if kind == MessageKind::Facility && body.apdus.is_empty() {
            return;
        }
        connection.sip.is_proxied |= opens && head.shows_a_proxy();
        let is_bare_clearing = kind == MessageKind::Disconnect && body.apdus.is_empty();
        let doubt = if is_bare_clearing { doubt_of_bare_clearing(connection, sip) } else { None };
        let opening = opens.then(|| Opening {
            service: body.service(),
            calling: uri::user(head.text(Name::From)),
            called: uri::user(head.subject()),
        });
        let label = shortened(if sip.status.is_some() { head.subject() } else { sip.method }, 40);
        let is_isi = !body.apdus.is_empty();
        let message = Message { kind, opening, apdus: body.apdus, label, ..Message::default() };
        let heard = Heard { stamp, from_opener, message, element_findings: Vec::new(), doubt };
        self.calls.hear(slot, heard, is_isi);
    }

    /// The connection that a message belongs to, if it is worth following, and whether it opens it.
    fn dialog(&mut self, stamp: Stamp, flow: Flow, sip: &Sip, body: &Body) -> Option<(usize, bool)> {
        let invites = sip.status.is_none() && sip.is(Method::Invite) && sip.addressee_tag().is_empty();
        let (mut slot, mut own_key) = (self.calls.find(sip.call_id), None);
        let known_tag = slot.map(|slot| self.calls.at(slot).sip.tag);
        if known_tag.is_some_and(|tag| tag != digest(sip.from_tag) && tag != digest(sip.addressee_tag())) {
            // A SwMI that passes a call on may keep its Call-ID.
            let keys =
                [sip.from_tag, sip.addressee_tag()].map(|tag| [sip.call_id, b"\n", tag.as_bytes()].concat());
            slot = keys.iter().find_map(|key| self.calls.find(key)).or(slot.filter(|_| !invites));
            own_key = keys.into_iter().next();
        }
        let loose = slot.is_none() && sip.is(Method::Message);
        if loose {
            // Outside a dialog, only the invoke id ties an answer to its request.
            let hosts = (flow.from.ip().min(flow.to.ip()), flow.from.ip().max(flow.to.ip()));
            let invoke_id = sip::invoke_id_octets(body.apdus.first()?).unwrap_or_default();
            let key = [&b"\r"[..], &digest(hosts).to_be_bytes(), invoke_id].concat();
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
        let slot = self.calls.open(
            key,
            Carrier::Sip,
            shortened(sip.head.text(Name::CallId), LONGEST_ID),
            route,
            stamp,
        );
        self.calls.at(slot).sip.tag = digest(sip.from_tag);
        if loose {
            self.calls.linger(slot);
        }
        Some((slot, invites))
    }
}

/// The addresses tell, unless a proxy stands between or both ends share a host. Then the tag does.
fn is_from_opener(connection: &Connection, flow: Flow, sip: &Sip) -> bool {
    let (opener, acceptor) = (connection.call.opener, connection.call.acceptor);
    let (from, to) = (Address::Socket(flow.from), Address::Socket(flow.to));
    let by = |part: fn(Address) -> Address| {
        let forth = part(from) == part(opener) && part(to) == part(acceptor);
        let back = part(from) == part(acceptor) && part(to) == part(opener);
        (forth != back).then_some(forth)
    };
    let by_tag = || (digest(sip.from_tag) == connection.sip.tag) == sip.status.is_none();
    by(|address| address).or_else(|| by(Address::host)).unwrap_or_else(by_tag)
}

fn kind(connection: &mut Connection, sip: &Sip, from_opener: bool, stamp: Stamp) -> MessageKind {
    let answers_invite = !from_opener && !connection.sip.settled && sip.is(Method::Invite);
    match sip.status {
        None if sip.is(Method::Bye) || sip.is(Method::Cancel) => MessageKind::Disconnect,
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

/// A status may be from any box, unless `isitest` has marked it, and a proxy makes its own CANCEL.
fn doubt_of_bare_clearing(connection: &Connection, sip: &Sip) -> Option<Doubt> {
    match sip.status {
        _ if connection.call.cleared.is_some() => None,
        Some(_) if !sip.head.lists(Name::IsiStep, OWN_CLEARING) => Some(Doubt::Unread),
        None if sip.is(Method::Cancel) && connection.sip.is_proxied => Some(Doubt::BareClearing),
        _ => None,
    }
}

/// Over UDP, only SIP's own numbering shows that the capture dropped a message.
fn follow_numbering(connection: &mut Connection, sip: &Sip, from_opener: bool, stamp: Stamp) {
    let client = usize::from(from_opener != sip.status.is_none());
    let SipProgress { sequences, settled, counts_apart, .. } = connection.sip;
    let (own, previous) = (sequences[client], Some(sip.sequence.wrapping_sub(1)));
    let loss = if sip.status.is_some() {
        (own < Some(sip.sequence)).then_some(Loss::Unseen)
    } else if sip.is(Method::Ack) {
        (!settled && connection.call.opening.is_some()).then_some(Loss::Unseen)
    } else if sip.is(Method::Cancel) || own.is_none() || (!counts_apart && sequences[1 - client] == previous)
    {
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

fn shortened(text: &str, longest: usize) -> String {
    text[..text.floor_char_boundary(longest)].to_owned()
}
