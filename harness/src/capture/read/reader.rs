//! Takes each frame through its layers, to where it is put together with others, passed on or counted.

use std::ops::ControlFlow;
use std::time::Duration;

use etherparse::TcpSlice;
use foldhash::HashMap;

use super::carried::between;
use super::container::{About, Frame};
use super::fragments::Fragments;
use super::framing::Framer;
use super::lapd::DataLinks;
use super::layers::{self, Content, IN_HEP, Next, Packet, TOO_DEEP};
use super::ledger::{Detail, Kind, Tally, Weight};
use super::sctp::{Associations, Outcome};
use super::tcp::Streams;
use super::{Census, Flow, Loss, Route, Signalling, Stamp};
use crate::wire::sip;

const MOST_RELAYED: usize = 1024;
/// HEP in a stream that HEP carries, and so on.
const DEEPEST_RELAY: usize = 4;

pub(super) struct Reader<'a> {
    fragments: Fragments,
    streams: Streams,
    /// The TCP streams that a probe passes on, in order and without their numbers.
    relayed: HashMap<Flow, Framer>,
    associations: Associations,
    data_links: DataLinks,
    /// Of the frame in hand.
    about: About,
    /// The most by which a probe's clock is behind the file's.
    lag: Duration,
    pub out: Signalling<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(out: Signalling<'a>) -> Self {
        Self {
            fragments: Fragments::default(),
            streams: Streams::default(),
            relayed: HashMap::default(),
            associations: Associations::default(),
            data_links: DataLinks::default(),
            about: About::default(),
            lag: Duration::ZERO,
            out,
        }
    }

    pub fn frame(&mut self, frame: &Frame) -> ControlFlow<()> {
        let Frame { stamp, about, data } = *frame;
        if stamp.frame == 1 {
            self.out.calls.start = stamp.time;
        }
        (self.about, self.out.now, self.out.census.frames) = (about, stamp, stamp.frame);
        if about.missing > about.fcs.into() {
            self.out.census.snapped.add(Tally::of(stamp));
        }
        match about.link {
            Some(link) => self.read(stamp, Next::Link(link), &mut Packet::new(data, about.missing)),
            None => self.out.unread(stamp, Kind::new(Weight::Irrelevant, "records of no packet"), None),
        }
        self.reach(stamp.time);
        self.out.goes_on()
    }

    /// In a live capture, where no further frame may come for long.
    pub fn idle(&mut self, now: Duration) {
        self.streams.settle(&mut self.out);
        self.reach(now);
    }

    /// Gives up what has waited for too long.
    fn reach(&mut self, now: Duration) {
        self.abandon_fragments(Some(now));
        self.streams.expire(now, &mut self.out);
        self.associations.expire(now);
        self.read_what_is_whole();
        self.data_links.expire(now, &mut self.out);
        self.out.now.time = now.saturating_sub(self.lag);
    }

    pub fn finish(mut self) -> Census {
        self.abandon_fragments(None);
        self.streams.finish(&mut self.out);
        self.associations.finish();
        self.read_what_is_whole();
        self.close_relayed();
        self.data_links.finish(&mut self.out);
        self.out.pass_on_up_to(u64::MAX);
        let Signalling { mut calls, mut census, carried, now, .. } = self.out;
        calls.finish(now, &mut census);
        let carries_isi = |route| carried.inside(route).any(|inner| calls.is_isi_link(inner));
        census.lacks_signalling |=
            carried.tunnels().any(|tunnel| carries_isi(tunnel) && calls.has_lost(tunnel));
        census.ledger.settle(|hosts| calls.is_isi_link(between(hosts)) || carries_isi(between(hosts)));
        census
    }

    fn read(&mut self, mut stamp: Stamp, next: Next, packet: &mut Packet) {
        let content = layers::peel(next, packet);
        if let Some(time) = packet.time.take() {
            self.lag = self.lag.max(stamp.time.saturating_sub(time));
            self.out.calls.start = self.out.calls.start.min(time);
            stamp.time = time;
        }
        let (flow, is_cut) = (packet.flow(), packet.missing > 0);
        let mut signalling = Some(flow);
        match content {
            Content::Sip => {
                self.streams.settle(&mut self.out);
                self.out.sip_datagram(stamp, flow, packet.data, is_cut.then_some(Loss::Snapped));
            }
            Content::Q931 { .. } if is_cut => self.out.lost(stamp, flow.route(), Loss::Snapped),
            Content::Q931 { channel } => self.out.q931(stamp, Route { channel, ..flow.route() }, packet.data),
            Content::Lapd { is_outgoing, is_shared } => {
                let about = About { is_outgoing: is_outgoing.or(self.about.is_outgoing), ..self.about };
                self.data_links.frame(stamp, packet, about, is_shared, &mut self.out);
            }
            Content::Tcp => signalling = self.segment(stamp, packet),
            Content::Stream => self.relay(stamp, packet),
            Content::Sctp => {
                signalling = self.associations.packet(stamp, packet);
                self.associations.make_room();
                if signalling.is_none() {
                    self.unread(stamp, layers::unreadable("SCTP", packet), packet);
                }
            }
            Content::Fragment(fragment) => {
                if let Some(payload) = self.fragments.add(stamp, packet, fragment) {
                    self.read(stamp, Next::Protocol(fragment.protocol), &mut packet.with(&payload));
                }
                return;
            }
            Content::Packed => {
                // Only SIP, or packed HEP packets inside could multiply past the limit.
                return match sip::inflate(packet.data).filter(|message| sip::begins_a_message(message)) {
                    Some(message) => self.read(stamp, Next::Is(Content::Sip), &mut packet.with(&message)),
                    None => self.unread(
                        stamp,
                        Kind::new(Weight::Tunnel, "HEP").with(Detail::Words("that does not unpack to SIP")),
                        packet,
                    ),
                };
            }
            Content::Other(kind) => return self.unread(stamp, kind, packet),
        }
        if let Some((outer, inner)) = packet.outer.zip(signalling) {
            self.out.carried.note(outer, inner);
        }
    }

    fn unread(&mut self, stamp: Stamp, kind: Kind, packet: &Packet) {
        self.out.unread(stamp, kind.holding(packet.data), Some(packet.flow()));
    }

    /// Returns the segment's flow if that is in a tunnel, and has shown signalling.
    fn segment(&mut self, stamp: Stamp, packet: &Packet) -> Option<Flow> {
        let Ok(tcp) = TcpSlice::from_slice(packet.data) else {
            self.unread(stamp, layers::unreadable("TCP", packet), packet);
            return None;
        };
        let mut flow = packet.flow();
        flow.from.set_port(tcp.source_port());
        flow.to.set_port(tcp.destination_port());
        self.streams.segment(stamp, flow, &tcp, packet.missing, &mut self.out);
        (packet.outer.is_some() && self.streams.is_signalling(flow)).then_some(flow)
    }

    fn relay(&mut self, stamp: Stamp, packet: &Packet) {
        let flow = packet.flow();
        if self.relayed.len() >= MOST_RELAYED && !self.relayed.contains_key(&flow) {
            self.close_relayed();
        }
        let framer = self.relayed.entry(flow).or_default();
        framer.push_unnumbered(stamp, flow, packet.data, &mut self.out);
        if packet.missing > 0 {
            framer.skip(stamp, flow, Loss::Snapped, &mut self.out);
        }
    }

    fn close_relayed(&mut self) {
        for (flow, mut framer) in self.relayed.drain() {
            framer.close(flow, &mut self.out);
        }
    }

    /// The messages of SCTP, and the HEP packets that were cut from a stream.
    fn read_what_is_whole(&mut self) {
        for round in 0.. {
            if self.associations.outcomes.is_empty() && self.out.hep_packets.is_empty() {
                return;
            }
            for (flow, outcome) in std::mem::take(&mut self.associations.outcomes) {
                let sctp = |weight, detail| Kind::new(weight, "SCTP").with(detail);
                match outcome {
                    Outcome::Message(message) => {
                        let unknown = sctp(
                            Weight::Signalling,
                            Detail::Number("with payload protocol", message.protocol),
                        );
                        let mut packet =
                            Packet { flow: Some(flow), ..Packet::new(&message.data, message.missing) };
                        self.out.counts = Some(message.counts);
                        self.read(message.stamp, Next::Message(unknown), &mut packet);
                        self.out.counts = None;
                    }
                    Outcome::Lost(stamp, loss) => self.out.lost(stamp, flow.route(), loss),
                    Outcome::Part(stamp) => {
                        self.out.unread(
                            stamp,
                            sctp(Weight::Unknown, Detail::Words("with part of a message")),
                            None,
                        );
                    }
                }
            }
            for (stamp, flow, octets) in std::mem::take(&mut self.out.hep_packets) {
                let mut packet = Packet { flow: Some(flow), ..Packet::new(&octets, 0) };
                self.read(
                    stamp,
                    if round < DEEPEST_RELAY { IN_HEP } else { Next::Is(Content::Other(TOO_DEEP)) },
                    &mut packet,
                );
            }
        }
    }

    /// Judges by its start what each unfinished datagram was. With no time, the file has ended.
    fn abandon_fragments(&mut self, now: Option<Duration>) {
        while let Some(datagram) = self.fragments.abandon(now) {
            let (stamp, start) = (datagram.stamp, datagram.start());
            let mut packet =
                Packet { flow: Some(datagram.flow()), ..Packet::new(&start, usize::from(u16::MAX)) };
            match layers::peel(Next::Protocol(datagram.protocol()), &mut packet) {
                Content::Sip => {
                    self.out.sip_datagram(stamp, packet.flow(), packet.data, Some(Loss::Fragment));
                    continue;
                }
                Content::Other(kind) if kind.weight == Weight::Tunnel => self.unread(stamp, kind, &packet),
                Content::Other(kind) if kind.weight < Weight::Signalling => {
                    self.out.census.count(stamp, Loss::Fragment)
                }
                _ => self.out.lost(stamp, packet.flow().route(), Loss::Fragment),
            }
            if datagram.holds_an_apdu() {
                self.out.unread(stamp, Kind::new(Weight::Isi, "IP").with(Detail::Words("fragments")), None);
            }
        }
    }
}
