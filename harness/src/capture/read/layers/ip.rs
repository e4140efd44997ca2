//! IPv4, IPv6 with its extension headers, and UDP.

use etherparse::{Ipv4HeaderSlice, Ipv6HeaderSlice};

use super::packet::{Content, Fragment, Next, Packet, number, word};
use crate::capture::read::route::Flow;

pub(super) fn ip(packet: &mut Packet) -> Option<Next> {
    if packet.data.first()? >> 4 == 4 { v4(packet) } else { v6(packet) }
}

/// For where no header says what follows: whether this has an IP header whose length fits.
pub(super) fn is_packet(data: &[u8], missing: usize) -> bool {
    let length = match data.first() {
        Some(0x45..=0x4f) => number(data, 2).map(usize::from).filter(|length| *length >= 20),
        Some(0x60..=0x6f) => number(data, 4).map(|length| usize::from(length) + 40),
        _ => None,
    };
    // Padding, a frame check sequence and a tap's trailer.
    const MOST_AFTER: usize = 64;
    length.is_some_and(|length| {
        length <= data.len().saturating_add(missing) && length + MOST_AFTER >= data.len()
    })
}

fn v4(packet: &mut Packet) -> Option<Next> {
    let header = Ipv4HeaderSlice::from_slice(packet.data).ok()?;
    packet.skip(header.slice().len())?;
    // Segmentation offload leaves the length at zero.
    if header.total_len() != 0 {
        packet.limit(header.payload_len().ok()?.into());
    }
    packet.address(Flow::between(header.source_addr().into(), header.destination_addr().into()));
    Some(piece(Fragment {
        protocol: header.protocol().0,
        id: header.identification().into(),
        offset: usize::from(header.fragments_offset().value()) * 8,
        last: !header.more_fragments(),
    }))
}

fn v6(packet: &mut Packet) -> Option<Next> {
    let header = Ipv6HeaderSlice::from_slice(packet.data).ok()?;
    packet.skip(header.slice().len())?;
    if header.payload_length() != 0 {
        packet.limit(header.payload_length().into());
    }
    packet.address(Flow::between(header.source_addr().into(), header.destination_addr().into()));
    Some(Next::Protocol(header.next_header().0))
}

/// RFC 8200 4.5.
pub(super) fn fragment(packet: &mut Packet) -> Option<Next> {
    let header = packet.take::<8>()?;
    let place = number(&header, 2)?;
    let (offset, last) = (usize::from(place & !7), place & 1 == 0);
    Some(piece(Fragment { protocol: header[0], id: word(&header, 4)?, offset, last }))
}

fn piece(fragment: Fragment) -> Next {
    let is_whole = fragment.offset == 0 && fragment.last;
    if is_whole { Next::Protocol(fragment.protocol) } else { Next::Is(Content::Fragment(fragment)) }
}

/// A header whose length counts `UNIT` octets beyond the first eight (RFC 8200 clause 4, RFC 4302 2.2).
pub(super) fn extension<const UNIT: usize>(packet: &mut Packet) -> Option<Next> {
    let [protocol, length, ..] = packet.take::<8>()?;
    packet.skip(usize::from(length) * UNIT).map(|()| Next::Protocol(protocol))
}

pub(super) fn udp(packet: &mut Packet) -> Option<Next> {
    let (header, flow) = (packet.take::<8>()?, packet.flow.get_or_insert(Flow::UNKNOWN));
    flow.from.set_port(number(&header, 0)?);
    flow.to.set_port(number(&header, 2)?);
    if let Some(length) = usize::from(number(&header, 4)?).checked_sub(header.len()) {
        packet.limit(length);
    }
    Some(Next::Datagram)
}
