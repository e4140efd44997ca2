//! Link layers and their tags.

use super::ip;
use super::packet::{Content, IP, Next, PPP, Packet, irrelevant, number};
use crate::capture::read::ledger::{Detail, Kind, Weight};

/// An EtherType has no lower value; one that low is the length of an LLC frame.
pub(super) const LOWEST_ETHER_TYPE: u16 = 0x0600;
const ADDRESSES: usize = 12;

/// A header of `N` octets that ends in an EtherType.
pub(super) fn typed<const N: usize>(packet: &mut Packet) -> Option<Next> {
    number(&packet.take::<N>()?, N - 2).map(Next::EtherType)
}

/// The octets in a tag of this type, up to and with the next EtherType.
pub(super) fn tag_length(ether_type: u16) -> Option<usize> {
    match ether_type {
        // 802.1Q, 802.1ad and its forerunners.
        0x8100 | 0x88a8 | 0x9100 | 0x9200 => Some(4),
        // VN-Tag, HSR and the redundancy tag of 802.1CB.
        0x8926 | 0x892f | 0xf1c1 => Some(6),
        // 802.1BR and Cisco's metadata.
        0x893f | 0x8909 => Some(8),
        // 802.1ah, with the customer's addresses.
        0x88e7 => Some(18),
        _ => None,
    }
}

/// For where no header says what follows: whether this is an Ethernet frame with IP, ARP or MPLS in it.
pub(super) fn is_ethernet(data: &[u8], missing: usize) -> bool {
    const MOST_TAGS: usize = 8;
    let mut at = ADDRESSES;
    for _ in 0..MOST_TAGS {
        let Some(ether_type) = number(data, at) else { return false };
        let rest = &data[at + 2..];
        match (ether_type, tag_length(ether_type)) {
            (_, Some(length)) => at += length,
            (0x0800 | 0x86dd, _) => return ip::is_packet(rest, missing),
            (0x0806, _) => return rest.starts_with(&[0, 1, 8, 0]),
            _ => return matches!(ether_type, 0x8847 | 0x8864),
        }
    }
    false
}

/// 802.2. Only SNAP leads on to an EtherType; the rest is spanning tree and its like.
pub(super) fn llc(packet: &mut Packet) -> Option<Next> {
    if packet.data.starts_with(&[0xaa, 0xaa, 3, 0, 0, 0]) {
        typed::<8>(packet)
    } else {
        Some(irrelevant("LLC"))
    }
}

/// The address family has no fixed value or byte order; the IP header tells its own version.
pub(super) fn loopback(packet: &mut Packet) -> Option<Next> {
    packet.skip(4).map(|()| IP)
}

pub(super) fn linux_cooked(packet: &mut Packet) -> Option<Next> {
    const LAPD: u16 = 0x0030;
    if number(packet.data, 14)? == LAPD { linux_lapd(packet) } else { typed::<16>(packet) }
}

pub(super) fn linux_cooked_v2(packet: &mut Packet) -> Option<Next> {
    number(&packet.take::<20>()?, 0).map(Next::EtherType)
}

/// RFC 1661 and 1662: the address may be left out, and the protocol number compressed to one octet.
pub(super) fn ppp(packet: &mut Packet) -> Option<Next> {
    packet.data = packet.data.strip_prefix(&[0xff, 0x03]).unwrap_or(packet.data);
    let protocol = match packet.take()? {
        [only] if only & 1 == 1 => only.into(),
        [high] => u16::from_be_bytes([high, packet.take::<1>()?[0]]),
    };
    Some(match protocol {
        0x21 | 0x57 => IP,
        0x0281 => Next::EtherType(0x8847),
        0x8000.. => irrelevant("PPP"),
        // Compressed, encrypted or multilink.
        _ => Next::Is(Content::Other(
            Kind::new(Weight::Tunnel, "PPP").with(Detail::Number("protocol", protocol.into())),
        )),
    })
}

pub(super) fn pppoe(packet: &mut Packet) -> Option<Next> {
    packet.skip(6).map(|()| PPP)
}

/// The header of vISDN and DAHDI. DAHDI's older one has no direction, and neither tells the span.
pub(super) fn linux_lapd(packet: &mut Packet) -> Option<Next> {
    const TO_THIS_HOST: u16 = 0;
    const OUTGOING: u16 = 4;
    let kind = number(&packet.take::<16>()?, 0)?;
    let is_outgoing = matches!(kind, TO_THIS_HOST | OUTGOING).then_some(kind == OUTGOING);
    Some(Next::Is(Content::Lapd { is_outgoing, is_shared: true }))
}

/// Netfilter's log: attributes in the byte order of the host that wrote them, one of which is the packet.
pub(super) fn nflog(packet: &mut Packet) -> Option<Next> {
    const PAYLOAD: u16 = 9;
    const INET: [u8; 3] = [1, 2, 10];
    const ARP: u8 = 3;
    let [family, ..] = packet.take::<4>()?;
    while !packet.data.is_empty() {
        let [a, b, c, d] = packet.take()?;
        // A type is under 256, but for two flags at its top.
        let read = if c & 0x3f == 0 { u16::from_be_bytes } else { u16::from_le_bytes };
        let length = usize::from(read([a, b])).checked_sub(4)?;
        if read([c, d]) == PAYLOAD {
            packet.limit(length);
            let is_ip = INET.contains(&family) || ip::is_packet(packet.data, usize::MAX);
            return Some(if is_ip && family != ARP { IP } else { irrelevant("ARP") });
        }
        packet.data = packet.data.get(length.next_multiple_of(4)..).unwrap_or_default();
    }
    None
}
