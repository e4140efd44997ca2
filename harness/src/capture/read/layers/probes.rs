//! What passes on a message without its packet: HEP, Wireshark's exported PDUs, and IUA.

use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

use super::packet::{Content, ETHERNET, IP, LAPD, Next, Packet, irrelevant, items, number, word};
use crate::capture::read::ledger::{Kind, Weight};
use crate::capture::read::route::Flow;
use crate::wire::digest;

pub(in crate::capture::read) const HEP_MAGIC: &[u8] = b"HEP3";
/// The magic and a length; a chunk's vendor, type and length take as much.
const HEP_HEADER: usize = 6;
pub(in crate::capture::read) const IN_HEP: Next = Next::Message(Kind::new(Weight::Unknown, "HEP"));
const TCP: u8 = 6;

/// The length of the HEP 3 packet that starts here.
pub(in crate::capture::read) fn hep_length(data: &[u8]) -> Option<usize> {
    number(data.strip_prefix(HEP_MAGIC)?, 0).map(usize::from).filter(|length| *length >= HEP_HEADER)
}

/// HEP 3, the Homer Encapsulation Protocol: a chunk for each fact about the message, and one for itself.
pub(super) fn hep_3(packet: &mut Packet) -> Option<Next> {
    let length = hep_length(packet.data).filter(|length| *length <= packet.length())?;
    if packet.data.get(length..).is_some_and(|more| more.starts_with(HEP_MAGIC)) {
        return Some(Next::Is(Content::Stream));
    }
    packet.limit(length);
    packet.skip(HEP_HEADER)?;
    let (mut flow, mut time, mut is_stream, mut is_report, mut payload) =
        (Flow::UNKNOWN, [0; 2], false, false, None);
    while packet.length() > 0 {
        let header = packet.take::<HEP_HEADER>()?;
        let length = usize::from(number(&header, 4)?)
            .checked_sub(HEP_HEADER)
            .filter(|length| *length <= packet.length())?;
        let value = &packet.data[..length.min(packet.data.len())];
        let lacking = length - value.len();
        (packet.data, packet.missing) = (&packet.data[value.len()..], packet.missing - lacking);
        // The vendor is in the upper half, and is 0 for the chunks that all share.
        match word(&header, 0)? {
            2 => is_stream = value == [TCP],
            3 | 5 => flow.from.set_ip(address(value)?),
            4 | 6 => flow.to.set_ip(address(value)?),
            7 => flow.from.set_port(number(value, 0)?),
            8 => flow.to.set_port(number(value, 0)?),
            9 => time[0] = word(value, 0)?,
            10 => time[1] = word(value, 0)?,
            // RTP, RTCP, reports of quality, DNS and logs.
            11 => is_report = matches!(value, [4 | 5 | 32..=38 | 53 | 58 | 99 | 100]),
            kind @ (15 | 16) => payload = Some((value, lacking, kind == 16)),
            _ => {}
        }
    }
    let Some((data, missing, is_packed)) = payload.filter(|_| !is_report) else {
        return Some(irrelevant("HEP"));
    };
    (packet.data, packet.missing, packet.time) = (data, missing, since_1970(time));
    packet.address(flow);
    Some(match (is_packed, is_stream) {
        (true, _) => Next::Is(Content::Packed),
        (_, true) => Next::Is(Content::Stream),
        _ => IN_HEP,
    })
}

pub(super) fn is_hep_2(packet: &Packet) -> bool {
    // The version, the header's length, and the numbers of IPv4 and IPv6 on Linux and the BSDs.
    matches!(
        packet.data,
        [1 | 2, 8 | 16 | 26 | 28, 2, 6 | 17 | 22 | 132, ..]
            | [1 | 2, 8 | 40 | 50 | 52, 10 | 24 | 28 | 30, 6 | 17 | 22 | 132, ..]
    )
}

/// HEP 1 and 2: C structures as they lie in memory. Version 2 adds a time in the sender's byte order, and an id.
pub(super) fn hep_2(packet: &mut Packet) -> Option<Next> {
    let header @ [version, _, family, ..] = packet.take::<8>()?;
    let size = if family == 2 { 4 } else { 16 };
    let end = |index: usize| {
        let host = address(packet.data.get(index * size..)?.get(..size)?)?;
        Some(SocketAddr::new(host, number(&header, 4 + 2 * index)?))
    };
    let flow = Flow { from: end(0)?, to: end(1)? };
    packet.skip(2 * size)?;
    if version == 2 {
        let stamp = packet.take::<10>()?;
        let big_endian = [word(&stamp, 0)?, word(&stamp, 4)?];
        let little_endian = big_endian.map(u32::swap_bytes);
        // The wrong order gives microseconds over a million, or seconds that are decades off.
        const YEAR_2030: u32 = 1_893_456_000;
        let oddness = |[seconds, micros]: &[u32; 2]| (*micros >= 1_000_000, seconds.abs_diff(YEAR_2030));
        packet.time = [little_endian, big_endian].into_iter().min_by_key(oddness).and_then(since_1970);
        // Most senders pad the structure to twelve octets.
        if !packet.data.first_chunk::<3>().is_some_and(|start| start.iter().all(u8::is_ascii_alphabetic)) {
            packet.skip(2)?;
        }
    }
    packet.address(flow);
    Some(IN_HEP)
}

fn since_1970([seconds, micros]: [u32; 2]) -> Option<Duration> {
    (seconds > 0).then(|| Duration::from_secs(seconds.into()) + Duration::from_micros(micros.into()))
}

pub(in crate::capture::read) fn address(octets: &[u8]) -> Option<IpAddr> {
    let v6 = || <[u8; 16]>::try_from(octets).map(|v6| IpAddr::from(v6).to_canonical());
    <[u8; 4]>::try_from(octets).map(IpAddr::from).or_else(|_| v6()).ok()
}

/// Wireshark's exported PDUs: tags for the addresses and for the dissector to use (`exported_pdu_tlvs.h`).
pub(super) fn exported(packet: &mut Packet) -> Option<Next> {
    const PORT_OF_TCP: u32 = 2;
    const PORT_OF_UDP: u32 = 3;
    let (mut flow, mut name, mut key, mut port_type) = (Flow::UNKNOWN, &[][..], 0, 0);
    loop {
        let header = packet.take::<4>()?;
        let value = packet.data.get(..number(&header, 2)?.into())?;
        packet.skip(value.len())?;
        match number(&header, 0)? {
            0 => break,
            12..=14 => name = value.split(|octet| *octet == 0).next()?,
            20 | 22 => flow.from.set_ip(address(value)?),
            21 | 23 => flow.to.set_ip(address(value)?),
            24 => port_type = word(value, 0)?,
            25 => flow.from.set_port(word(value, 0)? as u16),
            26 => flow.to.set_port(word(value, 0)? as u16),
            32 => key = word(value, 0)?,
            _ => {}
        }
    }
    let next = match name {
        b"eth" | b"eth_withoutfcs" | b"eth_withfcs" | b"eth_maybefcs" => return Some(ETHERNET),
        b"ip" | b"ipv6" => return Some(IP),
        b"ethertype" => return Some(Next::EtherType(key as u16)),
        b"ip.proto" => Next::Protocol(key as u8),
        b"tcp" => Next::Protocol(TCP),
        b"udp" => Next::Protocol(17),
        b"sctp" => Next::Protocol(132),
        b"lapd" => Next::Is(LAPD),
        b"q931" | b"q931.ie" if packet.data.starts_with(&[8]) => Next::Is(Content::Q931 { channel: 0 }),
        _ if port_type == PORT_OF_TCP => Next::Is(Content::Stream),
        _ if port_type == PORT_OF_UDP => Next::Datagram,
        _ => Next::Message(Kind::new(Weight::Unknown, "PDU")),
    };
    packet.flow = Some(flow).filter(|flow| *flow != Flow::UNKNOWN);
    Some(next)
}

/// The common header, with a class of management or of Q.921's primitives (RFC 4233 3.1).
pub(super) fn is_iua(packet: &Packet) -> bool {
    let fits = |length: u32| (length as usize).abs_diff(packet.length()) < 4;
    matches!(packet.data, [1, 0, 0 | 3..=5, ..]) && word(packet.data, 4).is_some_and(fits)
}

/// RFC 4233 3.2 and 3.3.1: Q.931 is in the requests and indications of data and unit data.
pub(super) fn iua(packet: &mut Packet) -> Option<Next> {
    const INTERFACE_NUMBER: u16 = 0x01;
    const INTERFACE_NAME: u16 = 0x03;
    const DATA_LINK: u16 = 0x05;
    const PROTOCOL_DATA: u16 = 0x0e;
    let [_, _, 5, 1..=4, ..] = packet.take::<8>()? else { return Some(irrelevant("IUA")) };
    let (mut interface, mut tei, mut message) = (&[][..], 0, None);
    for item in items(packet.data) {
        match item {
            (INTERFACE_NUMBER | INTERFACE_NAME, value, _) => interface = value,
            (DATA_LINK, [sapi, ..], _) if sapi >> 2 != 0 => return Some(irrelevant("IUA")),
            (DATA_LINK, [_, second, ..], _) => tei = second >> 1,
            (PROTOCOL_DATA, value, lacking) => message = Some((value, lacking)),
            _ => {}
        }
    }
    (packet.data, packet.missing) = message?;
    Some(Next::Is(Content::Q931 { channel: digest((interface, tei)) }))
}
