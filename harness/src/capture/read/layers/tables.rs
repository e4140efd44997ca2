//! What each number, port and shape stands for. To read a new wrapping, add a row and its `peel`.

use super::packet::{Content, ETHERNET, IP, LAPD, Next, Packet, irrelevant};
use super::{ip, link, probes, shapes, tunnels};
use crate::capture::read::ledger::{Detail, Kind, Weight};
use crate::capture::read::route::Flow;

/// Takes a header off, and says what is behind it. None if the header is cut or cannot be read.
type Peel = fn(&mut Packet) -> Option<Next>;
type Shape = fn(&Packet) -> bool;

#[derive(Clone, Copy)]
pub(super) enum Row {
    Header(&'static str, Peel),
    Tunnel(&'static str, Peel),
    /// A tag of so many octets, which ends in an EtherType.
    Tag(usize),
    Then(Next),
}
use Row::{Header, Tag, Then, Tunnel};

const fn other(kind: Kind) -> Row {
    Then(Next::Is(Content::Other(kind)))
}

/// A tunnel that is encrypted, or is not read.
const fn closed(name: &'static str) -> Row {
    other(Kind::new(Weight::Tunnel, name))
}

const fn ignored(name: &'static str) -> Row {
    Then(irrelevant(name))
}

const GRE: Row = Tunnel("GRE", tunnels::gre);
const MPLS: Row = Tunnel("MPLS", tunnels::mpls);
const VXLAN: Row = Tunnel("VXLAN", tunnels::vxlan);
const GENEVE: Row = Tunnel("GENEVE", tunnels::geneve);
const TZSP: Row = Tunnel("TZSP", tunnels::tzsp);
const GTP: Row = Tunnel("GTP", tunnels::gtp);

/// The numbers are tcpdump.org's LINKTYPE values.
pub(super) fn link(link: u16) -> Row {
    match link {
        0 | 108 => Header("loopback", link::loopback),
        1 => Header("Ethernet", link::typed::<14>),
        9 | 50 => Header("PPP", link::ppp),
        // Raw IP was 12 or 14 on some systems before 101 was assigned.
        12 | 14 | 101 | 228 | 229 => Header("IP", ip::ip),
        51 => Header("PPPoE", link::pppoe),
        104 => Header("HDLC", link::typed::<4>),
        113 => Header("SLL", link::linux_cooked),
        128 => TZSP,
        177 => Header("LAPD", link::linux_lapd),
        203 => Then(Next::Is(LAPD)),
        239 => Tunnel("NFLOG", link::nflog),
        248 => Then(Next::Is(Content::Sctp)),
        252 => Header("PDU", probes::exported),
        276 => Header("SLL", link::linux_cooked_v2),
        _ => other(Kind::new(Weight::Unknown, "link").with(Detail::Link(link))),
    }
}

pub(super) fn ether_type(ether_type: u16) -> Row {
    match ether_type {
        0x0800 | 0x86dd => Header("IP", ip::ip),
        ..link::LOWEST_ETHER_TYPE => Header("LLC", link::llc),
        0x6558 => Then(ETHERNET),
        0x8847 | 0x8848 => MPLS,
        0x8864 => Header("PPPoE", link::pppoe),
        0x88be | 0x22eb => Header("ERSPAN", tunnels::erspan),
        0x894f => Tunnel("NSH", tunnels::nsh),
        0x88e5 => closed("MACsec"),
        0x22f3 => closed("TRILL"),
        0x8903 => closed("FabricPath"),
        0x88d8 | 0xd00d => closed("TDMoE"),
        0x0806 | 0x8035 => ignored("ARP"),
        0x88cc => ignored("LLDP"),
        0x88f7 => ignored("PTP"),
        0x0842 | 0x2001 | 0x8808 | 0x8809 | 0x8863 | 0x888e | 0x88e3 | 0x8902 | 0x9000 => {
            ignored("link-control")
        }
        _ => link::tag_length(ether_type)
            .map_or(other(Kind::new(Weight::Unknown, "EtherType").with(Detail::EtherType(ether_type))), Tag),
    }
}

pub(super) fn protocol(protocol: u8) -> Row {
    match protocol {
        17 => Header("UDP", ip::udp),
        6 => Then(Next::Is(Content::Tcp)),
        132 => Then(Next::Is(Content::Sctp)),
        0 | 43 | 60 => Header("IPv6", ip::extension::<8>),
        44 => Header("IPv6", ip::fragment),
        51 => Header("AH", ip::extension::<4>),
        4 | 41 => Tunnel("IP-in-IP", |_| Some(IP)),
        47 => GRE,
        97 => Tunnel("EtherIP", tunnels::ether_ip),
        137 => MPLS,
        143 => Tunnel("SRv6", |_| Some(ETHERNET)),
        50 => closed("ESP"),
        108 => closed("IPComp"),
        115 => closed("L2TP"),
        1 | 58 => other(Kind::new(Weight::Quoting, "ICMP")),
        2 | 46 | 59 | 88 | 89 | 103 | 112 => ignored("routing"),
        _ => other(Kind::new(Weight::Unknown, "IP").with(Detail::Number("protocol", protocol.into()))),
    }
}

/// On any port, and in any carrier of whole messages.
const SIGNALLING: [(Shape, Row); 4] = [
    (shapes::is_sip, Header("SIP", shapes::sip)),
    (|packet| packet.data.starts_with(probes::HEP_MAGIC), Tunnel("HEP", probes::hep_3)),
    (probes::is_hep_2, Tunnel("HEP", probes::hep_2)),
    (shapes::is_lapd, Then(Next::Is(LAPD))),
];

/// In UDP, on any port.
const DATAGRAMS: [(Shape, Row); 6] = [
    (|packet| tunnels::fits(tunnels::vxlan, packet), VXLAN),
    (|packet| tunnels::fits(tunnels::geneve, packet), GENEVE),
    (|packet| tunnels::fits(tunnels::tzsp, packet), TZSP),
    (|packet| tunnels::fits(tunnels::gtp, packet), GTP),
    (shapes::is_wireguard, closed("WireGuard")),
    (|packet| packet.missing == 0 && shapes::is_keep_alive(packet.data), ignored("keep-alive")),
];

/// In SCTP or from a probe. Too much other UDP starts like these.
const MESSAGES: [(Shape, Row); 5] = [
    (probes::is_iua, Header("IUA", probes::iua)),
    (shapes::is_q931, Then(Next::Is(Content::Q931 { channel: 0 }))),
    (|packet| shapes::is_tpkt(packet.data), Then(Next::Is(Content::Stream))),
    (|packet| packet.missing == 0 && shapes::is_keep_alive(packet.data), ignored("keep-alive")),
    (shapes::is_stun, ignored("STUN")),
];

fn by_shape(rows: &[(Shape, Row)], packet: &Packet) -> Option<Row> {
    rows.iter().find(|(fits, _)| fits(packet)).map(|(_, row)| *row)
}

pub(super) fn message(packet: &Packet, unknown: Kind) -> Row {
    by_shape(&SIGNALLING, packet).or_else(|| by_shape(&MESSAGES, packet)).unwrap_or(other(unknown))
}

/// The shape decides before the port does, since any port may be used for anything.
pub(super) fn datagram(packet: &Packet) -> Row {
    if let Some(row) = by_shape(&SIGNALLING, packet).or_else(|| by_shape(&DATAGRAMS, packet)) {
        return row;
    }
    let unknown = by_port("UDP", packet.flow());
    let ports = [packet.flow().to.port(), packet.flow().from.port()];
    match ports {
        _ if unknown.weight <= Weight::Irrelevant => other(unknown),
        // RFC 3948 2.2.
        [4500, _] | [_, 4500] if packet.data.starts_with(&[0; 4]) => ignored("IKE"),
        [4500, _] | [_, 4500] => closed("ESP"),
        [1194, _] | [_, 1194] => closed("OpenVPN"),
        [1701, _] | [_, 1701] => closed("L2TP"),
        [4754, _] => GRE,
        [6635, _] => MPLS,
        [9899, _] | [_, 9899] => Then(Next::Is(Content::Sctp)),
        _ if shapes::is_rtp(packet) => ignored("RTP"),
        _ if shapes::is_stun(packet) => ignored("STUN"),
        [4789 | 4790 | 8472, _] => VXLAN,
        [6081, _] => GENEVE,
        [37008, _] => TZSP,
        [2152, _] => GTP,
        [2142, _] => closed("TDMoIP"),
        [5247, _] | [_, 5247] => closed("CAPWAP"),
        _ => other(unknown),
    }
}

/// What to call a segment of a TCP stream in which no signalling is found.
pub(in crate::capture::read) fn stream(flow: Flow, data: &[u8], is_cut: bool) -> Kind {
    let kind = match by_port("TCP", flow) {
        kind if kind.weight <= Weight::Irrelevant => kind,
        _ if !is_cut && shapes::is_keep_alive(data) => Kind::new(Weight::Irrelevant, "keep-alive"),
        // SIP's port for TLS tells it even where no record starts a segment.
        Kind { detail, .. } if shapes::is_tls(data) || detail == Detail::Number("port", 5061) => {
            Kind::new(Weight::Signalling, "TLS").with(detail)
        }
        kind => kind,
    };
    kind.holding(data)
}

/// For what has no shape that is known.
fn by_port(transport: &'static str, flow: Flow) -> Kind {
    let at = |weight, port: u16| Kind::new(weight, transport).with(Detail::Number("port", port.into()));
    let known = |port| {
        let name = match port {
            // H.225, PSS1 over TPKT, SIP and IUA.
            1720 | 4029 | 5060 | 5061 | 9900 => return Some(at(Weight::Signalling, port)),
            514 => return Some(Kind::new(Weight::Quoting, "syslog")),
            2055 | 4739 | 6343 => return Some(Kind::new(Weight::Quoting, "flow samples")),
            22 => "SSH",
            53 | 5353 | 5355 => "DNS",
            67 | 68 | 546 | 547 => "DHCP",
            123 => "NTP",
            137 | 138 => "NetBIOS",
            161 | 162 => "SNMP",
            179 | 520 | 646 | 1985 | 3784 | 3785 | 4784 => "routing",
            319 | 320 => "PTP",
            500 => "IKE",
            1900 => "SSDP",
            _ => return None,
        };
        Some(Kind::new(Weight::Irrelevant, name))
    };
    let (low, high) = (flow.from.port().min(flow.to.port()), flow.from.port().max(flow.to.port()));
    known(low).or_else(|| known(high)).unwrap_or(at(Weight::Unknown, low))
}
