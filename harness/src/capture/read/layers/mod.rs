//! Takes the headers off a frame, one after another as the tables say. Nothing is remembered or copied.

mod ip;
mod link;
mod packet;
mod probes;
mod shapes;
mod tables;
mod tunnels;

use super::ledger::{Detail, Kind, Weight};
pub(super) use packet::{Content, Fragment, Next, Packet, items, number, word};
pub(super) use probes::{HEP_MAGIC, IN_HEP, address, hep_length};
pub(super) use shapes::{is_keep_alive, is_tpkt};
use tables::Row;
pub(super) use tables::stream;

const DEEPEST_TUNNEL: u8 = 8;
const MOST_HEADERS: u8 = 64;
pub(super) const TOO_DEEP: Kind =
    Kind::new(Weight::Tunnel, "nesting").with(Detail::Words("past the limit of 8 tunnels or 64 headers"));

/// Leaves in `packet` what is behind its headers, and says what that is.
pub(super) fn peel(mut next: Next, packet: &mut Packet) -> Content {
    // The tunnel whose header named `next`, if one did.
    let mut named_by = None;
    loop {
        let row = match next {
            Next::Link(link) => tables::link(link),
            Next::EtherType(ether_type) => tables::ether_type(ether_type),
            Next::Protocol(protocol) => tables::protocol(protocol),
            Next::Datagram => tables::datagram(packet),
            Next::Message(unknown) => tables::message(packet, unknown),
            Next::Is(Content::Other(
                kind @ Kind { weight: Weight::Unknown, detail: Detail::EtherType(_), .. },
            )) => {
                return Content::Other(named_by.map_or(kind, |name| Kind {
                    weight: Weight::Tunnel,
                    name,
                    ..kind
                }));
            }
            Next::Is(content) => return content,
        };
        let whole = packet.data;
        let (name, behind) = match row {
            Row::Then(then) => {
                next = then;
                continue;
            }
            Row::Header(name, peel) => (name, peel(packet)),
            Row::Tag(length) => {
                ("VLAN", packet.skip(length).and(number(whole, length - 2)).map(Next::EtherType))
            }
            Row::Tunnel(name, peel) => {
                (packet.tunnel, packet.tunnels) = (Some(name), packet.tunnels + 1);
                (name, peel(packet))
            }
        };
        packet.headers += 1;
        if packet.tunnels > DEEPEST_TUNNEL || packet.headers > MOST_HEADERS {
            return Content::Other(TOO_DEEP);
        }
        let Some(behind) = behind else {
            packet.data = whole;
            return Content::Other(unreadable(name, packet));
        };
        (next, named_by) = (behind, matches!(row, Row::Tunnel(..)).then_some(name));
    }
}

/// What to call a packet whose header of this name is cut, malformed or of an unknown kind.
pub(super) fn unreadable(name: &'static str, packet: &Packet) -> Kind {
    let kind = match (packet.tunnel, packet.flow) {
        (Some(tunnel), _) => Kind::new(Weight::Tunnel, tunnel),
        (None, Some(_)) => Kind::new(Weight::Signalling, name),
        (None, None) => Kind::new(Weight::Unknown, name),
    };
    kind.with(Detail::Words("with a cut or unknown header"))
}
