//! The tunnels that carry whole frames or packets.

use super::packet::{ETHERNET, IP, Next, PPP, Packet, irrelevant, number};
use super::{ip, link};

/// RFC 2784 and 2890.
pub(super) fn gre(packet: &mut Packet) -> Option<Next> {
    const OPTIONAL_WORDS: u16 = 0xb000;
    const HAS_SEQUENCE_NUMBER: u16 = 0x1000;
    /// Source routing, or PPTP's version.
    const OTHER_LAYOUT: u16 = 0x4007;
    const ERSPAN: u16 = 0x88be;
    let header = packet.take::<4>()?;
    let (flags, kind) = (number(&header, 0).filter(|flags| flags & OTHER_LAYOUT == 0)?, number(&header, 2)?);
    packet.skip(4 * (flags & OPTIONAL_WORDS).count_ones() as usize)?;
    Some(match kind {
        0 => irrelevant("keep-alive"),
        // Type I has no header of its own.
        ERSPAN if flags & HAS_SEQUENCE_NUMBER == 0 && !is_erspan_2(packet) => ETHERNET,
        _ => Next::EtherType(kind),
    })
}

fn is_erspan_2(packet: &Packet) -> bool {
    !holds_ethernet(packet, 0) && holds_ethernet(packet, 8)
}

/// Types II and III (draft-foschiano-erspan-03 4.2 and 4.3).
pub(super) fn erspan(packet: &mut Packet) -> Option<Next> {
    let [version, ..] = packet.take::<8>()?;
    if version >> 4 != 2 {
        return Some(ETHERNET);
    }
    let [_, _, frame_type, has_subheader] = packet.take()?;
    packet.skip(8 * usize::from(has_subheader & 1))?;
    match frame_type >> 2 & 0x1f {
        0 => Some(ETHERNET),
        2 => Some(IP),
        _ => None,
    }
}

/// Nothing says what is under the last label (RFC 4928), so it is told by its shape: IP, or an Ethernet
/// pseudowire with or without a control word (RFC 4448).
pub(super) fn mpls(packet: &mut Packet) -> Option<Next> {
    while packet.take::<4>()?[2] & 1 == 0 {}
    let first = packet.data.first()? >> 4;
    let has_control_word = first == 0 && holds_ethernet(packet, 4);
    if !has_control_word && holds_ethernet(packet, 0) {
        return Some(ETHERNET);
    }
    let is_chatter = |at: usize| {
        let is_multicast = packet.data.get(at).is_some_and(|octet| *octet == 1);
        is_multicast
            && matches!(number(packet.data, at + 12), Some(..0x0600 | 0x8809 | 0x88cc | 0x88f7 | 0x8902))
    };
    match first {
        0 if has_control_word || is_chatter(4) => packet.skip(4).map(|()| ETHERNET),
        0 if is_chatter(0) => Some(ETHERNET),
        // RFC 4385 clause 5.
        1 if packet.data.starts_with(&[0x10, 0]) => Some(irrelevant("OAM")),
        _ => ip::is_packet(packet.data, packet.missing).then_some(IP),
    }
}

/// RFC 7348, and the generic protocol extension.
pub(super) fn vxlan(packet: &mut Packet) -> Option<Next> {
    const NAMES_ITS_PROTOCOL: u8 = 0x04;
    const HAS_NETWORK_ID: u8 = 0x08;
    match packet.take::<8>()? {
        [flags, ..] if flags & HAS_NETWORK_ID == 0 => None,
        [flags, ..] if flags & NAMES_ITS_PROTOCOL == 0 => Some(ETHERNET),
        [_, _, _, protocol, ..] => numbered(protocol),
    }
}

/// RFC 8300.
pub(super) fn nsh(packet: &mut Packet) -> Option<Next> {
    let [_, words, _, protocol] = packet.take()?;
    packet.skip(4 * usize::from(words & 0x3f).checked_sub(1)?)?;
    numbered(protocol)
}

/// VXLAN and NSH share their numbers.
fn numbered(protocol: u8) -> Option<Next> {
    match protocol {
        1 | 2 => Some(IP),
        3 => Some(ETHERNET),
        4 => Some(Next::EtherType(0x894f)),
        5 => Some(Next::EtherType(0x8847)),
        _ => None,
    }
}

/// RFC 8926.
pub(super) fn geneve(packet: &mut Packet) -> Option<Next> {
    let header @ [option_words @ ..0x40, ..] = packet.take::<8>()? else { return None };
    packet.skip(4 * usize::from(option_words))?;
    number(&header, 2).map(Next::EtherType)
}

/// The TaZmen Sniffer Protocol, which MikroTik's routers send: a header, tags, and the frame.
pub(super) fn tzsp(packet: &mut Packet) -> Option<Next> {
    const PADDING: u8 = 0;
    const END: u8 = 1;
    let next = match packet.take()? {
        [1, 0 | 1, 0, 1] => ETHERNET,
        [1, 0 | 1, 0, 4] => PPP,
        [1, 0 | 1, 0, 7] => IP,
        [1, 3..=5, ..] => return Some(irrelevant("keep-alive")),
        _ => return None,
    };
    loop {
        match packet.take()? {
            [PADDING] => {}
            [END] => return Some(next),
            _ => packet.take().and_then(|[length]| packet.skip(length.into()))?,
        }
    }
}

/// 3GPP TS 29.281 clause 5.
pub(super) fn gtp(packet: &mut Packet) -> Option<Next> {
    const USER_DATA: u8 = 0xff;
    let [flags @ 0x30..=0x37, kind, ..] = packet.take::<8>()? else { return None };
    let [.., mut extension] = if flags & 7 == 0 { [0; 4] } else { packet.take()? };
    while flags & 4 != 0 && extension != 0 {
        let [words] = packet.take()?;
        packet.skip((4 * usize::from(words)).checked_sub(2)?)?;
        [extension] = packet.take()?;
    }
    Some(if kind == USER_DATA { IP } else { irrelevant("keep-alive") })
}

/// RFC 3378.
pub(super) fn ether_ip(packet: &mut Packet) -> Option<Next> {
    packet.skip(2).map(|()| ETHERNET)
}

/// Whether `peel` finds a frame or packet in this datagram. That tells a tunnel on any port.
pub(super) fn fits(peel: fn(&mut Packet) -> Option<Next>, packet: &Packet) -> bool {
    let mut inner = *packet;
    let next = peel(&mut inner);
    // A tunnel may cut what it mirrors, so the frame may lack more than the datagram does.
    match next {
        Some(Next::Link(1) | Next::EtherType(0x6558)) => link::is_ethernet(inner.data, usize::MAX),
        Some(Next::Link(101) | Next::EtherType(0x0800 | 0x86dd)) => {
            inner.data.len() >= 28 && ip::is_packet(inner.data, inner.missing)
        }
        _ => false,
    }
}

fn holds_ethernet(packet: &Packet, at: usize) -> bool {
    packet.data.get(at..).is_some_and(|data| link::is_ethernet(data, packet.missing))
}
