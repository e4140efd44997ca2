//! Reads a capture as a stream of calls and their messages, holding only what is open at once.

mod ahead;
mod branches;
mod calls;
mod census;
mod connection;
mod container;
mod counts;
mod course;
mod dialogs;
mod events;
mod fragments;
mod framing;
mod hops;
mod input;
mod ip;
mod lapd;
mod link;
mod numbering;
mod order;
mod progress;
mod queue;
mod references;
mod repeats;
mod summary;
mod tcp;
#[cfg(test)]
mod tests;

use std::net::SocketAddr;
use std::ops::ControlFlow;

use etherparse::{IpNumber, TcpSlice, UdpHeaderSlice};

use crate::source::Problem;
use crate::wire::sip;
pub(crate) use census::{Census, Loss};
use container::Frame;
pub(crate) use container::Stamp;
pub(crate) use events::{Address, Call, Event, Heard};
pub(crate) use input::Input;
use ip::Packet;
use link::Payload;

const DEEPEST_TUNNEL: usize = 8;

/// Gives each ISI message and the end of each call to `take`, until that fails or the capture ends.
/// `own_type` is a media type that holds an APDU, beside the usual ones.
pub(crate) fn read(
    input: &mut Input,
    own_type: Option<&str>,
    take: &mut dyn FnMut(Event) -> ControlFlow<()>,
) -> Result<Census, Problem> {
    // A pipe may be a live capture, whose events must not wait for later ones.
    let read = if input.is_large_file { ahead::read_ahead } else { read_in_step };
    read(input, own_type, take)
}

fn read_in_step(
    input: &mut Input,
    own_type: Option<&str>,
    take: &mut dyn FnMut(Event) -> ControlFlow<()>,
) -> Result<Census, Problem> {
    let mut reader = Reader {
        fragments: fragments::Fragments::default(),
        streams: tcp::Streams::default(),
        data_links: lapd::DataLinks::default(),
        out: Signalling {
            now: Stamp::default(),
            counts: None,
            lanes: counts::Lanes::default(),
            queue: queue::Queue::default(),
            census: Census::default(),
            calls: calls::Calls::new(take),
            dialogs: dialogs::Dialogs::new(own_type),
            references: references::References::default(),
        },
    };
    let stop = container::read_frames(input, |frame| reader.frame(frame));
    input.progress.finish_and_clear();
    reader.out.census.stop = stop?;
    Ok(reader.finish())
}

/// One direction between two sockets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Flow {
    from: SocketAddr,
    to: SocketAddr,
}

impl Flow {
    fn reversed(self) -> Self {
        Self { from: self.to, to: self.from }
    }

    fn route(self) -> Route {
        Route { from: Address::Socket(self.from), to: Address::Socket(self.to), channel: 0 }
    }
}

/// One direction of any link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Route {
    from: Address,
    to: Address,
    /// Which D-channel, where several lie between the same two addresses.
    channel: u64,
}

impl Route {
    fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }
}

/// The layers below signalling.
struct Reader<'a> {
    fragments: fragments::Fragments,
    streams: tcp::Streams,
    data_links: lapd::DataLinks,
    out: Signalling<'a>,
}

/// Where whole SIP and Q.931 messages go, and word of those that the capture lacks.
struct Signalling<'a> {
    now: Stamp,
    /// Set while TCP or LAPD passes messages on, which are put in order by it.
    counts: Option<counts::Counts>,
    lanes: counts::Lanes,
    queue: queue::Queue,
    census: Census,
    calls: calls::Calls<'a>,
    dialogs: dialogs::Dialogs,
    references: references::References,
}

impl Signalling<'_> {
    fn lost(&mut self, stamp: Stamp, route: Route, loss: Loss) {
        self.census.count(stamp, loss);
        self.calls.lost(stamp, route, loss);
    }
}

impl Reader<'_> {
    fn frame(&mut self, frame: &Frame) -> ControlFlow<()> {
        let (stamp, census) = (frame.stamp, &mut self.out.census);
        if stamp.frame == 1 {
            self.out.calls.start = stamp.time;
        }
        (self.out.now, census.frames) = (stamp, stamp.frame);
        if frame.snapped {
            census.snapped.add(stamp);
        }
        match frame.link.map(|link| (link, link::strip(link, frame.data))) {
            Some((_, Payload::Ip(data))) => self.ip(stamp, Packet::parse(data), 0),
            Some((_, Payload::Lapd { frame: data, from_network_side })) => {
                self.data_links.frame(frame, data, from_network_side, &mut self.out);
            }
            Some((link, Payload::UnknownLink)) => *census.unknown_links.entry(link).or_default() += 1,
            Some((_, Payload::Other)) | None => {}
        }
        self.abandon_fragments(Some(stamp));
        self.streams.expire(stamp.time, &mut self.out);
        self.out.goes_on()
    }

    fn ip(&mut self, stamp: Stamp, packet: Option<Packet>, depth: usize) {
        let Some(packet) = packet.filter(|_| depth < DEEPEST_TUNNEL) else { return };
        if let Some(fragment) = packet.fragment {
            if let Some((datagram, payload)) = self.fragments.add(stamp, &packet, fragment) {
                self.ip(stamp, datagram.packet(&payload).without_extensions(), depth + 1);
            }
            return;
        }
        match packet.protocol {
            IpNumber::UDP => {
                let Some((flow, data, whole)) = udp(&packet) else { return };
                if self.streams.is_settling() && sip::begins_a_message(data) {
                    self.streams.settle(&mut self.out);
                }
                if whole || sip::begins_a_message(data) {
                    self.out.sip_datagram(stamp, flow, data, (!whole).then_some(Loss::Snapped));
                }
            }
            IpNumber::TCP => {
                let Ok(tcp) = TcpSlice::from_slice(packet.payload) else { return };
                let flow = flow(&packet, tcp.source_port(), tcp.destination_port());
                self.streams.segment(stamp, flow, &tcp, packet.missing, &mut self.out);
            }
            _ => self.ip(stamp, packet.tunnelled().and_then(Packet::parse), depth + 1),
        }
    }

    /// With no frame, the file has ended.
    fn abandon_fragments(&mut self, now: Option<Stamp>) {
        while let Some(datagram) = self.fragments.abandon(now.map(|now| now.time)) {
            let start = datagram.start();
            let packet = datagram.packet(&start);
            match udp(&packet).filter(|_| packet.protocol == IpNumber::UDP) {
                Some((flow, data, _)) if sip::begins_a_message(data) => {
                    self.out.sip_datagram(datagram.stamp, flow, data, Some(Loss::Fragment));
                }
                Some(_) => self.out.census.count(datagram.stamp, Loss::Fragment),
                None => self.out.lost(datagram.stamp, flow(&packet, 0, 0).route(), Loss::Fragment),
            }
        }
    }

    fn finish(mut self) -> Census {
        self.abandon_fragments(None);
        self.streams.finish(&mut self.out);
        self.data_links.finish(&mut self.out);
        self.out.pass_on_up_to(u64::MAX);
        self.out.calls.finish(self.out.now, &mut self.out.census);
        self.out.census
    }
}

fn flow(packet: &Packet, from_port: u16, to_port: u16) -> Flow {
    Flow { from: SocketAddr::new(packet.from, from_port), to: SocketAddr::new(packet.to, to_port) }
}

/// A datagram's data, and whether that is all of it.
fn udp<'a>(packet: &Packet<'a>) -> Option<(Flow, &'a [u8], bool)> {
    let header = UdpHeaderSlice::from_slice(packet.payload).ok()?;
    let data = &packet.payload[header.slice().len()..];
    let length =
        usize::from(header.length()).checked_sub(header.slice().len()).unwrap_or(data.len() + packet.missing);
    let flow = flow(packet, header.source_port(), header.destination_port());
    Some((flow, &data[..length.min(data.len())], length <= data.len()))
}
