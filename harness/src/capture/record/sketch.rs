//! The SIP that would have carried the messages of an in-memory run, by the default mapping.

use std::collections::{HashMap, VecDeque};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::SystemTime;

use crate::link::memory::End;
use crate::link::{Packet, Path};
use crate::wire::{ConnectionId, Message, MessageKind, Opening, Service};

/// So many cleared dialogs are remembered, for a message that crosses the clearing one.
const CLEARED_DIALOGS: usize = 64;
const INVITE_SEQUENCE: u32 = 1;
const MEDIA_TYPE: &str = "application/TETRA_ISI";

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
    method: &'static str,
    sequence: u32,
    /// Whether it is the INVITE's own: the CANCEL, and the ACK of a refusal, share its branch.
    of_invite: bool,
}

/// The media type and content of each part of a body.
type Parts<'a> = [(&'static str, &'a [u8])];

impl Dialog {
    fn new(opener: End, opening: &Opening) -> Self {
        let number = DIALOGS.fetch_add(1, Ordering::Relaxed);
        Self { number, opener, opening: opening.clone(), early: true, sequences: [INVITE_SEQUENCE; 2] }
    }

    /// The SIP message that carries `message`, and those that complete its transaction.
    fn exchange(&mut self, from: End, message: &Message) -> Vec<(End, Vec<u8>)> {
        let sdp = session_description(self.number, address(from).ip());
        let mut parts: Vec<_> = message.apdus.iter().map(|apdu| (MEDIA_TYPE, apdu.as_slice())).collect();
        let responds = self.early && from != self.opener;
        let offers = message.kind == MessageKind::Setup || (message.kind == MessageKind::Connect && responds);
        if offers && self.opening.service == Service::Call {
            parts.insert(0, ("application/sdp", sdp.as_bytes()));
        }
        let invite =
            Transaction { client: self.opener, method: "INVITE", sequence: INVITE_SEQUENCE, of_invite: true };
        let ack = Transaction { method: "ACK", ..invite };
        match message.kind {
            MessageKind::Setup => {
                vec![self.request(invite, &parts), self.response(invite, "100 Trying", &[])]
            }
            MessageKind::Progress if responds => vec![self.response(invite, "183 Session Progress", &parts)],
            MessageKind::Alerting if responds => vec![self.response(invite, "180 Ringing", &parts)],
            MessageKind::Connect if responds => {
                self.early = false;
                let ack = Transaction { of_invite: false, ..ack };
                vec![self.response(invite, "200 OK", &parts), self.request(ack, &[])]
            }
            MessageKind::Disconnect if responds => {
                self.early = false;
                vec![self.response(invite, "603 Decline", &parts), self.request(ack, &[])]
            }
            MessageKind::Disconnect if self.early => {
                self.early = false;
                let cancel = Transaction { method: "CANCEL", ..invite };
                vec![
                    self.request(cancel, &parts),
                    self.response(cancel, "200 OK", &[]),
                    self.response(invite, "487 Request Terminated", &[]),
                    self.request(ack, &[]),
                ]
            }
            kind => {
                self.sequences[from as usize] += 1;
                let sequence = self.sequences[from as usize];
                let method = if kind == MessageKind::Disconnect { "BYE" } else { "INFO" };
                let within = Transaction { client: from, method, sequence, of_invite: false };
                vec![self.request(within, &parts), self.response(within, "200 OK", &[])]
            }
        }
    }

    fn request(&self, transaction: Transaction, parts: &Parts) -> (End, Vec<u8>) {
        let Transaction { client, method, .. } = transaction;
        let extra = match method {
            "INVITE" => format!("Contact: <{}>\r\nRecv-Info: ISI\r\n", self.uri(client)),
            "INFO" => "Info-Package: ISI\r\n".to_owned(),
            _ => String::new(),
        };
        let headers = self.headers(transaction, !matches!(method, "INVITE" | "CANCEL"));
        let target = self.uri(client.other());
        (
            client,
            with_body(format!("{method} {target} SIP/2.0\r\n{headers}Max-Forwards: 70\r\n{extra}"), parts),
        )
    }

    fn response(&self, transaction: Transaction, status: &str, parts: &Parts) -> (End, Vec<u8>) {
        let (server, trying) = (transaction.client.other(), status.starts_with("100"));
        let mut head = format!("SIP/2.0 {status}\r\n{}", self.headers(transaction, !trying));
        if transaction.method == "INVITE" && !trying && status.starts_with(['1', '2']) {
            head += &format!("Contact: <{}>\r\nRecv-Info: ISI\r\n", self.uri(server));
        }
        (server, with_body(head, parts))
    }

    fn headers(&self, transaction: Transaction, to_tag: bool) -> String {
        let Transaction { client, method, sequence, of_invite } = transaction;
        let number = self.number;
        let branch = format!("{}.{}", client as u8, if of_invite { 0 } else { sequence });
        let tag = |end| format!(";tag={number}{}", if end == self.opener { 'a' } else { 'b' });
        format!(
            "Via: SIP/2.0/UDP {};branch=z9hG4bK{number}.{branch}\r\nFrom: <{}>{}\r\nTo: <{}>{}\r\n\
             Call-ID: {number}@isitest.invalid\r\nCSeq: {sequence} {method}\r\n",
            address(client),
            self.uri(client),
            tag(client),
            self.uri(client.other()),
            if to_tag { tag(client.other()) } else { String::new() },
        )
    }

    fn uri(&self, end: End) -> String {
        let number = if end == self.opener { &self.opening.calling } else { &self.opening.called };
        // RFC 3261 25.1: anything else in a user part is escaped.
        let escaped = |octet: u8| match octet {
            b'+' | b'*' | b'-' | b'.' | b'_' => char::from(octet).to_string(),
            _ if octet.is_ascii_alphanumeric() => char::from(octet).to_string(),
            _ => format!("%{octet:02X}"),
        };
        let user: String = number.bytes().map(escaped).collect();
        format!("sip:{user}{}{}", if user.is_empty() { "" } else { "@" }, address(end).ip())
    }
}

fn session_description(number: u64, host: IpAddr) -> String {
    format!(
        "v=0\r\no=- {number} 1 IN IP4 {host}\r\ns=-\r\nc=IN IP4 {host}\r\nt=0 0\r\nm=audio 40000 RTP/AVP 96\r\n\
         a=rtpmap:96 TETRA_ACELP/8000\r\na=ptime:60\r\na=maxptime:60\r\n"
    )
}

fn with_body(mut head: String, parts: &Parts) -> Vec<u8> {
    let mut body = Vec::new();
    match parts {
        [] => {}
        [(media_type, content)] => {
            head += &format!("Content-Type: {media_type}\r\n");
            body.extend(*content);
        }
        _ => {
            let mut boundary = "isitest-part".to_owned();
            while parts
                .iter()
                .any(|(_, content)| memchr::memmem::find(content, boundary.as_bytes()).is_some())
            {
                boundary.push('x');
            }
            head += &format!("Content-Type: multipart/mixed;boundary={boundary}\r\n");
            for (media_type, content) in parts {
                body.extend(format!("--{boundary}\r\nContent-Type: {media_type}\r\n\r\n").as_bytes());
                body.extend(*content);
                body.extend(b"\r\n");
            }
            body.extend(format!("--{boundary}--\r\n").as_bytes());
        }
    }
    [format!("{head}Content-Length: {}\r\n\r\n", body.len()).into_bytes(), body].concat()
}
