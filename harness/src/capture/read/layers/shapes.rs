//! Tells what a datagram or a stream holds by how it starts.

use memchr::memchr;

use super::packet::{Content, Next, Packet};
use crate::wire::sip::{self, stun};

/// RFC 3261 7.5 lets line ends stand before a message.
fn without_line_ends(data: &[u8]) -> &[u8] {
    &data[data.iter().take_while(|octet| matches!(octet, b'\r' | b'\n')).count()..]
}

pub(super) fn is_sip(packet: &Packet) -> bool {
    let data = without_line_ends(packet.data);
    sip::begins_a_message(data) && (packet.missing > 0 || memchr(b'\n', data).is_some())
}

pub(super) fn sip(packet: &mut Packet) -> Option<Next> {
    packet.data = without_line_ends(packet.data);
    Some(Next::Is(Content::Sip))
}

/// A frame of call control or TEI management, with or without its FCS (Q.921 clause 3).
pub(super) fn is_lapd(packet: &Packet) -> bool {
    const POLL: u8 = 0x10;
    match *packet.data {
        [_, low, ..] if low & 1 == 0 => false,
        [0 | 2, _, sent, _, 0x08, ..=2, ..] if sent & 1 == 0 => true,
        [0 | 2, _, 0x03, 0x08, ..=2, ..] | [0xfc | 0xfe, 0xff, 0x03, 0x0f, ..] => true,
        [0 | 2, _, 0x01 | 0x05 | 0x09, _] | [0 | 2, _, 0x01 | 0x05 | 0x09, _, _, _] => true,
        [0 | 2, _, kind] | [0 | 2, _, kind, _, _] => matches!(kind & !POLL, 0x6f | 0x0f | 0x43 | 0x63),
        _ => false,
    }
}

pub(super) fn is_q931(packet: &Packet) -> bool {
    matches!(packet.data, [0x08, 1, _, ..0x80, ..] | [0x08, 2, _, _, ..0x80, ..])
}

/// Whether this is a TPKT packet of up to 8 KiB with a Q.931 message.
pub(in crate::capture::read) fn is_tpkt(data: &[u8]) -> bool {
    /// A TPKT header, and a Q.931 header with a call reference of one octet.
    const SHORTEST: u8 = 8;
    matches!(*data, [3, 0, high @ ..0x20, low, 0x08, 1 | 2, ..] if high > 0 || low >= SHORTEST)
}

/// Too short to say anything, or only filling.
pub(in crate::capture::read) fn is_keep_alive(data: &[u8]) -> bool {
    data.len() <= 4 || data.iter().all(|octet| matches!(octet, b'\r' | b'\n' | b' ' | 0))
}

pub(super) fn is_stun(packet: &Packet) -> bool {
    stun::is_message(packet.data)
}

/// RTP or RTCP. The version is all that tells them.
pub(super) fn is_rtp(packet: &Packet) -> bool {
    matches!(packet.data, [0x80..0xc0, ..]) && packet.length() >= 8
}

/// A record of TLS (RFC 8446 5.1).
pub(super) fn is_tls(data: &[u8]) -> bool {
    matches!(data, [20..=23, 3, ..=4, ..=0x48, _, ..])
}

/// A message of transport data, which is padded to sixteen octets and is empty in a keep-alive.
pub(super) fn is_wireguard(packet: &Packet) -> bool {
    packet.data.starts_with(&[4, 0, 0, 0]) && packet.length() > 32 && packet.length().is_multiple_of(16)
}
