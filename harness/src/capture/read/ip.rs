//! IPv4 and IPv6 headers, and the tunnels that mirrored traffic arrives in.

use std::net::IpAddr;

use etherparse::{IpNumber, Ipv4HeaderSlice, Ipv6FragmentHeaderSlice, Ipv6HeaderSlice};

use super::link;

#[derive(Clone, Copy)]
pub(super) struct Packet<'a> {
    pub from: IpAddr,
    pub to: IpAddr,
    pub protocol: IpNumber,
    pub payload: &'a [u8],
    /// Octets at the end of the payload that the capture lacks.
    pub missing: usize,
    pub fragment: Option<Fragment>,
}

#[derive(Clone, Copy)]
pub(super) struct Fragment {
    pub id: u32,
    pub offset: usize,
    pub last: bool,
}

impl<'a> Packet<'a> {
    pub fn parse(data: &'a [u8]) -> Option<Self> {
        match data.first()? >> 4 {
            4 => Self::v4(data),
            6 => Self::v6(data),
            _ => None,
        }
    }

    fn v4(data: &'a [u8]) -> Option<Self> {
        let header = Ipv4HeaderSlice::from_slice(data).ok()?;
        let rest = &data[header.slice().len()..];
        // Segmentation offload leaves the length at zero.
        let length = if header.total_len() == 0 { rest.len() } else { header.payload_len().ok()?.into() };
        Some(Self {
            from: header.source_addr().into(),
            to: header.destination_addr().into(),
            protocol: header.protocol(),
            payload: &rest[..length.min(rest.len())],
            missing: length.saturating_sub(rest.len()),
            fragment: header.is_fragmenting_payload().then(|| Fragment {
                id: header.identification().into(),
                offset: usize::from(header.fragments_offset().value()) * 8,
                last: !header.more_fragments(),
            }),
        })
    }

    fn v6(data: &'a [u8]) -> Option<Self> {
        let header = Ipv6HeaderSlice::from_slice(data).ok()?;
        let rest = &data[header.slice().len()..];
        let length = if header.payload_length() == 0 { rest.len() } else { header.payload_length().into() };
        let packet = Self {
            from: header.source_addr().into(),
            to: header.destination_addr().into(),
            protocol: header.next_header(),
            payload: &rest[..length.min(rest.len())],
            missing: length.saturating_sub(rest.len()),
            fragment: None,
        };
        packet.without_extensions()
    }

    /// Skips the extension headers (RFC 8200 clause 4), as far as a fragment header.
    pub fn without_extensions(mut self) -> Option<Self> {
        while self.fragment.is_none() {
            let length = match self.protocol {
                IpNumber::IPV6_HEADER_HOP_BY_HOP
                | IpNumber::IPV6_ROUTE_HEADER
                | IpNumber::IPV6_DESTINATION_OPTIONS => (usize::from(*self.payload.get(1)?) + 1) * 8,
                IpNumber::AUTHENTICATION_HEADER => (usize::from(*self.payload.get(1)?) + 2) * 4,
                IpNumber::IPV6_FRAGMENTATION_HEADER => {
                    let header = Ipv6FragmentHeaderSlice::from_slice(self.payload).ok()?;
                    self.fragment = header.is_fragmenting_payload().then(|| Fragment {
                        id: header.identification(),
                        offset: usize::from(header.fragment_offset().value()) * 8,
                        last: !header.more_fragments(),
                    });
                    header.slice().len()
                }
                _ => break,
            };
            (self.protocol, self.payload) = (IpNumber(self.payload[0]), self.payload.get(length..)?);
        }
        Some(self)
    }

    /// The IP packet inside, if this one is IP-in-IP or GRE.
    pub fn tunnelled(&self) -> Option<&'a [u8]> {
        match self.protocol {
            IpNumber::IPV4 | IpNumber::IPV6 => Some(self.payload),
            IpNumber::GRE => gre(self.payload),
            _ => None,
        }
    }
}

/// RFC 2890, and ERSPAN types I and II, by which a switch sends its mirror port to another host.
fn gre(data: &[u8]) -> Option<&[u8]> {
    const ERSPAN: u16 = 0x88be;
    const OPTIONAL_WORDS: u16 = 0xb000;
    const HAS_SEQUENCE_NUMBER: u16 = 0x1000;
    let (flags, kind) = (link::number(data, 0)?, link::number(data, 2)?);
    let inner = data.get(4 + 4 * (flags & OPTIONAL_WORDS).count_ones() as usize..)?;
    match kind {
        ERSPAN if flags & HAS_SEQUENCE_NUMBER == 0 => link::by_ether_type(link::ETHER_BRIDGING, inner),
        ERSPAN => link::by_ether_type(link::ETHER_BRIDGING, inner.get(8..)?),
        _ => link::by_ether_type(kind, inner),
    }
}
