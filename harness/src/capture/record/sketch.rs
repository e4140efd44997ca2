//! The SIP that would have carried the messages of an in-memory run, by the default mapping.

use std::collections::{HashMap, VecDeque};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::SystemTime;

use crate::link::memory::End;
use crate::link::{Packet, Path};
use crate::wire::sip::{Description, Method, Name, OWN_CLEARING, REGISTERED_MEDIA_TYPE, Writer, uri};
use crate::wire::{ConnectionId, Message, MessageKind, Opening, Service};

/// So many cleared dialogs are remembered, for a message that crosses the clearing one.
const CLEARED_DIALOGS: usize = 64;
const DECLINE: u16 = 603;
const INVITE_SEQUENCE: u32 = 1;
const MEDIA_PORT: u16 = 40_000;

/// Several sketches may write to one file, in which each Call-ID must be unique.
static DIALOGS: AtomicU64 = AtomicU64::new(1);

#[derive(Default)]
pub(crate) struct SipSketch {
    dialogs: HashMap<ConnectionId, Dialog>,
    cleared: VecDeque<ConnectionId>,
}

impl SipSketch {
    /// `connection` is as the tester names it.
    pub fn packets(
        &mut self,
        time: SystemTime,
        from: End,
        connection: ConnectionId,
        message: &Message,
    ) -> Vec<Packet> {
        if let Some(opening) = &message.opening {
            self.cleared.retain(|cleared| *cleared != connection);
            self.dialogs.insert(connection, Dialog::new(from, opening));
        }
        let Some(dialog) = self.dialogs.get_mut(&connection) else { return Vec::new() };
        let datagrams = dialog.exchange(from, message);
        if message.kind == MessageKind::Disconnect && !self.cleared.contains(&connection) {
            self.cleared.push_back(connection);
        }
        if self.cleared.len() > CLEARED_DIALOGS
            && let Some(oldest) = self.cleared.pop_front()
        {
            self.dialogs.remove(&oldest);
        }
        let packet = |(from, payload): (End, _)| Packet {
            time,
            path: Path::Udp { from: address(from), to: address(from.other()) },
            payload,
        };
        datagrams.into_iter().map(packet).collect()
    }
}

/// Addresses for documentation (RFC 5737).
fn address(end: End) -> SocketAddr {
    SocketAddr::new(IpAddr::V4(Ipv4Addr::new(192, 0, 2, if end == End::Tester { 1 } else { 2 })), 5060)
}

struct Dialog {
    number: u64,
    opener: End,
    opening: Opening,
    /// Whether the INVITE still lacks its final response.
    early: bool,
    /// The last CSeq number of the tester and of the IUT.
    sequences: [u32; 2],
}

#[derive(Clone, Copy)]
struct Transaction {
    client: End,
    method: Method,
    sequence: u32,
    /// Whether it is the INVITE's own: the CANCEL, and the ACK of a refusal, share its branch.
    of_invite: bool,
}

/// SDP and APDUs.
type Content<'a> = (Option<&'a str>, &'a [Vec<u8>]);
const EMPTY: Content = (None, &[]);

impl Dialog {
    fn new(opener: End, opening: &Opening) -> Self {
        let number = DIALOGS.fetch_add(1, Ordering::Relaxed);
        Self { number, opener, opening: opening.clone(), early: true, sequences: [INVITE_SEQUENCE; 2] }
    }

    /// The SIP message that carries `message`, and those that complete its transaction.
    fn exchange(&mut self, from: End, message: &Message) -> Vec<(End, Vec<u8>)> {
        let responds = self.early && from != self.opener;
        let offers = message.kind == MessageKind::Setup || (message.kind == MessageKind::Connect && responds);
        let sdp = (offers && self.opening.service == Service::Call).then(|| {
            Description::default().offer(self.number, SocketAddr::new(address(from).ip(), MEDIA_PORT))
        });
        let content = (sdp.as_deref(), &message.apdus[..]);
        let invite = Transaction {
            client: self.opener,
            method: Method::Invite,
            sequence: INVITE_SEQUENCE,
            of_invite: true,
        };
        let ack = Transaction { method: Method::Ack, ..invite };
        match message.kind {
            MessageKind::Setup => {
                vec![self.request(invite, content), self.response(invite, 100, EMPTY)]
            }
            MessageKind::Progress if responds => vec![self.response(invite, 183, content)],
            MessageKind::Alerting if responds => vec![self.response(invite, 180, content)],
            MessageKind::Connect if responds => {
                self.early = false;
                let ack = Transaction { of_invite: false, ..ack };
                vec![self.response(invite, 200, content), self.request(ack, EMPTY)]
            }
            MessageKind::Disconnect if responds => {
                self.early = false;
                vec![self.response(invite, DECLINE, content), self.request(ack, EMPTY)]
            }
            MessageKind::Disconnect if self.early => {
                self.early = false;
                let cancel = Transaction { method: Method::Cancel, ..invite };
                vec![
                    self.request(cancel, content),
                    self.response(cancel, 200, EMPTY),
                    self.response(invite, 487, EMPTY),
                    self.request(ack, EMPTY),
                ]
            }
            kind => {
                self.sequences[from as usize] += 1;
                let sequence = self.sequences[from as usize];
                let method = if kind == MessageKind::Disconnect { Method::Bye } else { Method::Info };
                let within = Transaction { client: from, method, sequence, of_invite: false };
                vec![self.request(within, content), self.response(within, 200, EMPTY)]
            }
        }
    }

    fn request(&self, transaction: Transaction, (sdp, apdus): Content) -> (End, Vec<u8>) {
        let Transaction { client, method, .. } = transaction;
        let mut head = Writer::request(method, &self.uri(client.other()));
        self.address(&mut head, transaction, !matches!(method, Method::Invite | Method::Cancel));
        head.header(Name::MaxForwards, "70");
        match method {
            Method::Invite => self.introduce(&mut head, client),
            Method::Info => drop(head.header(Name::InfoPackage, "ISI")),
            _ => {}
        }
        (client, head.finish(sdp, apdus, REGISTERED_MEDIA_TYPE))
    }

    fn response(&self, transaction: Transaction, status: u16, (sdp, apdus): Content) -> (End, Vec<u8>) {
        let (server, mut head) = (transaction.client.other(), Writer::response(status));
        self.address(&mut head, transaction, status > 100);
        if transaction.method == Method::Invite && (101..300).contains(&status) {
            self.introduce(&mut head, server);
        } else if status == DECLINE && apdus.is_empty() {
            head.header(Name::IsiStep, OWN_CLEARING);
        }
        (server, head.finish(sdp, apdus, REGISTERED_MEDIA_TYPE))
    }

    fn address(&self, head: &mut Writer, transaction: Transaction, has_both_tags: bool) {
        let (Transaction { client, method, sequence, of_invite }, number) = (transaction, self.number);
        let branch = format!("z9hG4bK{number}.{}.{}", client as u8, if of_invite { 0 } else { sequence });
        let tag = |end| format!(";tag={number}{}", if end == self.opener { 'a' } else { 'b' });
        let far_tag = if has_both_tags { tag(client.other()) } else { String::new() };
        head.formatted(Name::Via, format_args!("SIP/2.0/UDP {};branch={branch}", address(client)))
            .formatted(Name::From, format_args!("<{}>{}", self.uri(client), tag(client)))
            .formatted(Name::To, format_args!("<{}>{far_tag}", self.uri(client.other())))
            .formatted(Name::CallId, format_args!("{number}@isitest.invalid"))
            .formatted(Name::CSeq, format_args!("{sequence} {method}"));
    }

    fn introduce(&self, head: &mut Writer, end: End) {
        head.formatted(Name::Contact, format_args!("<{}>", self.uri(end))).header(Name::RecvInfo, "ISI");
    }

    fn uri(&self, end: End) -> String {
        let user =
            uri::escaped(if end == self.opener { &self.opening.calling } else { &self.opening.called });
        format!("sip:{user}{}{}", if user.is_empty() { "" } else { "@" }, address(end).ip())
    }
}
