//! Takes the link layer off a frame. The numbers are tcpdump.org's LINKTYPE values.

const NULL: u16 = 0;
const ETHERNET: u16 = 1;
const PPP: u16 = 9;
/// What raw IP was called on some systems before 101 was assigned.
const OLD_RAW: [u16; 2] = [12, 14];
const PPP_HDLC: u16 = 50;
const PPPOE: u16 = 51;
const RAW: u16 = 101;
const LOOP: u16 = 108;
const LINUX_SLL: u16 = 113;
const LINUX_LAPD: u16 = 177;
const LAPD: u16 = 203;
const IPV4: u16 = 228;
const IPV6: u16 = 229;
const LINUX_SLL2: u16 = 276;

pub(super) const ETHER_BRIDGING: u16 = 0x6558;
const ETHER_IPV4: u16 = 0x0800;
const ETHER_IPV6: u16 = 0x86dd;
const ETHER_VLANS: [u16; 3] = [0x8100, 0x88a8, 0x9100];
const ETHER_MPLS: u16 = 0x8847;
const ETHER_PPPOE: u16 = 0x8864;

pub(super) enum Payload<'a> {
    Ip(&'a [u8]),
    /// A frame from its address field on, and which side sent it, if the link type tells.
    Lapd {
        frame: &'a [u8],
        from_network_side: Option<bool>,
    },
    /// ARP, say.
    Other,
    UnknownLink,
}

pub(super) fn strip(link: u16, frame: &[u8]) -> Payload<'_> {
    let ip = match link {
        ETHERNET => by_ether_type(ETHER_BRIDGING, frame),
        LINUX_SLL => number(frame, 14).and_then(|kind| by_ether_type(kind, frame.get(16..)?)),
        LINUX_SLL2 => number(frame, 0).and_then(|kind| by_ether_type(kind, frame.get(20..)?)),
        // The address family has no fixed value or byte order; the IP header tells its own version.
        NULL | LOOP => frame.get(4..),
        RAW | IPV4 | IPV6 => Some(frame),
        _ if OLD_RAW.contains(&link) => Some(frame),
        PPP | PPP_HDLC => ppp(frame.strip_prefix(&[0xff, 0x03]).unwrap_or(frame)),
        PPPOE => by_ether_type(ETHER_PPPOE, frame),
        LAPD => return Payload::Lapd { frame, from_network_side: None },
        LINUX_LAPD => return linux_lapd(frame),
        _ => return Payload::UnknownLink,
    };
    ip.map_or(Payload::Other, Payload::Ip)
}

/// The IP packet in `data`, which is of the given EtherType.
pub(super) fn by_ether_type(mut kind: u16, mut data: &[u8]) -> Option<&[u8]> {
    loop {
        (kind, data) = match kind {
            ETHER_IPV4 | ETHER_IPV6 => return Some(data),
            ETHER_BRIDGING => (number(data, 12)?, &data[14..]),
            _ if ETHER_VLANS.contains(&kind) => (number(data, 2)?, &data[4..]),
            ETHER_MPLS if number(data, 2)? & 0x100 == 0 => (kind, &data[4..]),
            ETHER_MPLS => return data.get(4..),
            ETHER_PPPOE => return ppp(data.get(6..)?),
            _ => return None,
        };
    }
}

/// RFC 1661: the protocol number may be compressed to one octet.
fn ppp(data: &[u8]) -> Option<&[u8]> {
    match data {
        [0, 0x21 | 0x57, packet @ ..] | [0x21 | 0x57, packet @ ..] => Some(packet),
        _ => None,
    }
}

fn linux_lapd(frame: &[u8]) -> Payload<'_> {
    const OUTGOING: u8 = 4;
    let Some((header, frame)) = frame.split_first_chunk::<16>() else { return Payload::Other };
    let (sent, recorded_by_network_side) = (header[1] == OUTGOING, header[6] != 0);
    Payload::Lapd { frame, from_network_side: Some(sent == recorded_by_network_side) }
}

pub(super) fn number(data: &[u8], at: usize) -> Option<u16> {
    data.get(at..)?.first_chunk().copied().map(u16::from_be_bytes)
}
