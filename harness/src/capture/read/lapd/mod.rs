//! Follows recorded LAPD links (Q.921).

mod fcs;
mod pairing;
mod sequence;
mod spans;

use std::time::Duration;

use foldhash::HashMap;

use super::container::About;
use super::layers::Packet;
use super::ledger::{Detail, Kind, Tally, Weight};
use super::{Address, Flow, Loss, Route, Signalling, Stamp};
use crate::wire::pss1::lapd::{Control, Frame, Unnumbered, distance};
use fcs::Fcs;
use sequence::{Jump, Numbered, Sequence};
use spans::{Arrival, Fit, Spans, Tap, WINDOW, apart};

const CALL_CONTROL: u8 = 0;
/// Of taps, and of sequences.
const MOST_FOLLOWED: usize = 1024;
const DAMAGED: Kind = Kind::new(Weight::Unknown, "LAPD").with(Detail::Words("with a wrong FCS"));
const MALFORMED: Kind =
    Kind::new(Weight::Unknown, "LAPD").with(Detail::Words("with a cut or unknown header"));
const OTHER_SERVICE: Kind = Kind::new(Weight::Unknown, "LAPD").with(Detail::Words("for another SAPI"));
const MANAGEMENT: u8 = 63;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Interface(u32),
    /// The lower socket first.
    Sockets(Flow),
}

/// What is known of a tap beside its numbering.
struct Watched {
    index: usize,
    /// From the user side, for the first link on it.
    route: Route,
    /// Whether it has shown polls of a span that sends no I frames.
    has_strays: bool,
}

#[derive(Default)]
pub(super) struct DataLinks {
    spans: Spans,
    /// By place and TEI.
    watched: HashMap<(Place, u8), Watched>,
    checks: HashMap<(Place, Option<bool>), Fcs>,
    /// Links that have been given a number.
    links: u32,
    /// The second in which the waits were last looked at.
    second: u64,
}

impl DataLinks {
    /// `about` has the direction, and `is_shared` says whether the format puts several spans together.
    pub fn frame(
        &mut self,
        stamp: Stamp,
        packet: &Packet,
        about: About,
        is_shared: bool,
        out: &mut Signalling,
    ) {
        if self.spans.sequences.len().max(self.watched.len()).max(self.checks.len()) >= MOST_FOLLOWED {
            self.finish(out);
        }
        let (place, direction) = match packet.flow {
            Some(flow) if flow.from <= flow.to => (Place::Sockets(flow), Some(true)),
            Some(flow) => (Place::Sockets(flow.reversed()), Some(false)),
            None => (Place::Interface(about.interface), about.is_outgoing),
        };
        let declared = if packet.flow.is_some() { 0 } else { usize::from(about.fcs) };
        let octets = match declared.checked_sub(packet.missing) {
            _ if packet.missing == 0 => {
                self.checks.entry((place, direction)).or_default().strip(packet.data, declared)
            }
            kept => packet.data.get(..packet.data.len().saturating_sub(kept.unwrap_or(0))),
        };
        let frame = match octets.map(Frame::parse) {
            Some(Ok(frame)) if frame.sapi == CALL_CONTROL => frame,
            Some(Ok(frame)) if frame.sapi == MANAGEMENT => return,
            Some(Ok(_)) => return out.unread(stamp, OTHER_SERVICE.holding(packet.data), None),
            Some(Err(_)) => return out.unread(stamp, MALFORMED.holding(packet.data), None),
            // Its receiver drops it too. If it is not sent again, the numbering shows that.
            None => return out.unread(stamp, DAMAGED, None),
        };
        let key = (place, frame.tei);
        if !self.watched.contains_key(&key) {
            let route = self.new_route(false);
            self.watched.insert(key, Watched { index: self.spans.taps.len(), route, has_strays: false });
            self.spans.taps.push(Tap { is_shared, ..Tap::default() });
        }
        let Watched { index: tap, route, .. } = self.watched[&key];
        // I and UI frames are commands, whose C/R bit tells the side that sends them (Q.921 3.3.2).
        let source = (direction, frame.command_response);
        let route = match packet.flow {
            Some(flow) => Route { channel: frame.tei.into(), ..flow.route() },
            None if frame.command_response => route.reversed(),
            None => route,
        };
        // What the snap length has cut must not be read as a whole message.
        let is_cut = packet.missing > declared;
        let information = if is_cut { &[] } else { frame.information };
        match frame.control {
            Control::Information { sent, received } => {
                let arrival = Arrival::new(Numbered { stamp, sent, received, information }, tap, source);
                let index = self.information(&arrival, route, out);
                if is_cut {
                    self.spans.sequences[index].lose(stamp, Loss::Snapped, out);
                }
            }
            Control::Supervisory { received, .. } => self.poll(key, direction, received, stamp),
            Control::Unnumbered(Unnumbered::Ui) if is_cut => out.lost(stamp, route, Loss::Snapped),
            Control::Unnumbered(Unnumbered::Ui) if !information.is_empty() => {
                out.q931(stamp, route, information)
            }
            Control::Unnumbered(Unnumbered::Sabme | Unnumbered::Ua) => {
                self.spans.taps[tap].is_restarted = [true; 2]
            }
            Control::Unnumbered(_) => {}
        }
    }

    pub fn expire(&mut self, now: Duration, out: &mut Signalling) {
        if !self.spans.sequences.is_empty()
            && std::mem::replace(&mut self.second, now.as_secs()) != now.as_secs()
        {
            self.spans.sequences.iter_mut().for_each(|sequence| sequence.give_up(Some(now), out));
        }
    }

    pub fn finish(&mut self, out: &mut Signalling) {
        for sequence in &mut self.spans.sequences {
            sequence.give_up(None, out);
            if let Some(Jump { stamp, .. }) = sequence.jump {
                out.census.other_spans.add(Tally::of(stamp));
            }
        }
        *self = Self { links: self.links, ..Self::default() };
    }

    /// Returns the sequence that the frame is of. `route` is the tap's own.
    fn information(&mut self, arrival: &Arrival, route: Route, out: &mut Signalling) -> usize {
        let Numbered { stamp, sent, received, .. } = arrival.frame;
        let (index, fit) =
            self.spans.place(arrival).unwrap_or_else(|| (self.start(arrival, route, out), Fit::Next));
        let (tap, sequence) = (&mut self.spans.taps[arrival.tap], &mut self.spans.sequences[index]);
        match fit {
            Fit::Repeat => {
                out.census.q931_messages += 1;
                out.census.repeats += 1;
                return index;
            }
            Fit::Restart => sequence.renumber(0, out),
            Fit::Far => {
                sequence.renumber(sent, out);
                sequence.lose(stamp, Loss::Gap, out);
            }
            Fit::Near | Fit::Next => {}
        }
        tap.is_restarted[usize::from(arrival.source.1)] &= tap.is_shared && sent > WINDOW;
        let route = self.spans.route_of_call(index, arrival);
        if let Some(partner) = self.spans.sequences[index].partner {
            self.acknowledge(partner, received, stamp);
        }
        self.spans.sequences[index].take(arrival.frame, route, out);
        index
    }

    fn start(&mut self, arrival: &Arrival, mut route: Route, out: &mut Signalling) -> usize {
        let (Numbered { stamp, sent, received, .. }, tap) =
            (arrival.frame, &mut self.spans.taps[arrival.tap]);
        let mut earlier = tap.sequences.clone();
        earlier.retain(|index| self.spans.sequences[*index].source == arrival.source);
        // Both numbers are 0 by chance after one gap in 16,384, so the link was set up unseen.
        if (sent, received) == (0, 0)
            && !earlier.is_empty()
            && !tap.is_restarted[usize::from(arrival.source.1)]
        {
            tap.is_restarted = [true; 2];
            out.census.other_spans.add(Tally::of(stamp));
        }
        let is_restarted = tap.is_restarted[usize::from(arrival.source.1)] && sent <= WINDOW;
        let is_shared = tap.is_shared;
        if !earlier.is_empty() && matches!(route.from, Address::Lapd { .. }) {
            route = self.new_route(arrival.source.1);
        }
        for index in earlier.into_iter().filter(|_| !is_restarted) {
            let is_likely_a_gap = !is_shared || self.spans.could_follow(index, arrival);
            let sequence = &mut self.spans.sequences[index];
            if !sequence.is_dead {
                sequence.jump.get_or_insert(Jump { stamp, to: route, is_likely_a_gap });
            }
        }
        let index = self.spans.sequences.len();
        self.spans.taps[arrival.tap].sequences.push(index);
        self.spans.sequences.push(Sequence::new(
            arrival.tap,
            arrival.source,
            route,
            if is_restarted { 0 } else { sent },
        ));
        index
    }

    fn new_route(&mut self, from_network_side: bool) -> Route {
        self.links = self.links.wrapping_add(1);
        let end = |network_side| Address::Lapd { interface: self.links, network_side };
        Route { from: end(from_network_side), to: end(!from_network_side), channel: 0 }
    }

    fn acknowledge(&mut self, index: usize, received: u8, stamp: Stamp) {
        let sequence = &mut self.spans.sequences[index];
        if !self.spans.taps[sequence.tap].is_restarted[usize::from(sequence.source.1)] {
            sequence.acknowledge(received, stamp);
        }
    }

    /// A supervisory frame shows that a link is alive and, if its sender can be told, what that has received.
    fn poll(&mut self, key: (Place, u8), direction: Option<bool>, received: u8, stamp: Stamp) {
        let Some(watched) = self.watched.get_mut(&key) else { return };
        let (tap, sequences) = (&self.spans.taps[watched.index], &self.spans.sequences);
        let senders =
            tap.sequences.iter().map(|index| &sequences[*index]).filter(|one| one.source.0 == direction);
        let answered: Vec<usize> = senders.filter_map(|sender| sender.partner).collect();
        let is_near = |index: &usize| apart(sequences[*index].next, received) <= WINDOW;
        watched.has_strays |= tap.is_shared && !answered.is_empty() && !answered.iter().any(is_near);
        let mut exact = answered.iter().filter(|index| distance(sequences[**index].next, received) == 0);
        match (exact.next(), exact.next(), &answered[..]) {
            (Some(&only), None, _) => self.spans.sequences[only].jump = None,
            (None, _, &[only]) if !watched.has_strays => self.acknowledge(only, received, stamp),
            _ => {}
        }
    }
}
