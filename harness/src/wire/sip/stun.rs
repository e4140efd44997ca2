//! STUN, as far as it keeps a SIP flow over UDP alive (RFC 5626 4.4.2, RFC 5389).

use std::net::{IpAddr, SocketAddr};

const HEADER: usize = 20;
const MAGIC_COOKIE: [u8; 4] = [0x21, 0x12, 0xa4, 0x42];
const BINDING_REQUEST: [u8; 2] = [0x00, 0x01];
const BINDING_SUCCESS: [u8; 2] = [0x01, 0x01];
const XOR_MAPPED_ADDRESS: [u8; 2] = [0x00, 0x20];

/// Also in the form of RFC 3489, which has no magic cookie.
pub(crate) fn is_message(datagram: &[u8]) -> bool {
    matches!(*datagram, [0 | 1, _, high, low, ..]
        if datagram.len() == HEADER + usize::from(u16::from_be_bytes([high, low])))
}

/// The response that a message needs, if any: it tells the sender its address.
pub(crate) fn response(message: &[u8], sender: SocketAddr) -> Option<Vec<u8>> {
    let mask = message.strip_prefix(&BINDING_REQUEST)?.get(2..HEADER - 2)?;
    let masked =
        |octets: &[u8]| octets.iter().zip(mask).map(|(octet, mask)| octet ^ mask).collect::<Vec<_>>();
    let (family, address) = match sender.ip().to_canonical() {
        IpAddr::V4(ip) => (1, masked(&ip.octets())),
        IpAddr::V6(ip) => (2, masked(&ip.octets())),
    };
    let (length, port) = (4 + address.len() as u8, masked(&sender.port().to_be_bytes()));
    let header = [&BINDING_SUCCESS[..], &[0, 4 + length], mask].concat();
    let attribute = [&XOR_MAPPED_ADDRESS[..], &[0, length, 0, family], &port, &address].concat();
    mask.starts_with(&MAGIC_COOKIE).then(|| [header, attribute].concat())
}
