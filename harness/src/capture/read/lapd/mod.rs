//! Follows recorded LAPD links (Q.921).

mod fcs;
mod sequence;
mod spans;

use std::time::Duration;

use foldhash::HashMap;

use super::container::About;
use super::layers::Packet;
use super::ledger::{Detail, Kind, Tally, Weight};
use super::{Address, Flow, Loss, Route, Signalling, Stamp};
use crate::wire::pss1::MessageType;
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
            self.spans.place(arrival).unwrap_or_else(|| (self.start(arrival, route), Fit::Next));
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
        let route = self.route_of_call(index, arrival);
        if let Some(partner) = self.spans.sequences[index].partner {
            self.acknowledge(partner, received, stamp);
        }
        self.spans.sequences[index].take(arrival.frame, route, out);
        index
    }

    fn start(&mut self, arrival: &Arrival, mut route: Route) -> usize {
        let (Numbered { stamp, sent, .. }, tap) = (arrival.frame, &self.spans.taps[arrival.tap]);
        let is_restarted = tap.is_restarted[usize::from(arrival.source.1)] && sent <= WINDOW;
        let (is_shared, mut earlier) = (tap.is_shared, tap.sequences.clone());
        earlier.retain(|index| self.spans.sequences[*index].source == arrival.source);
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

    /// A call keeps the route of its first message. Two sequences that share one are the ends of a link.
    fn route_of_call(&mut self, index: usize, arrival: &Arrival) -> Route {
        let Some(reference) = arrival.reference else { return self.spans.sequences[index].route };
        let its = reference.for_the_other_end();
        if arrival.is_setup() && self.spans.sequences[index].find(reference).is_some() {
            self.forget(index, reference);
        }
        let Sequence { partner, route, .. } = self.spans.sequences[index];
        let route = match self.spans.sequences[index].find(reference) {
            Some(open) => open.route,
            None => {
                let knows = |other: &usize| self.spans.sequences[*other].find(its).is_some();
                // A late tap may show a SETUP after its answer.
                let is_new = arrival.is_setup() && partner.is_some();
                let other =
                    partner.filter(knows).or_else(|| if is_new { None } else { self.spans.caller(arrival) });
                let told =
                    other.and_then(|other| self.spans.sequences[other].find(its)).map(|open| open.route);
                let opener =
                    partner.filter(|_| !reference.is_own).map(|other| self.spans.sequences[other].route);
                let route = told.or(opener).map_or(route, Route::reversed);
                if let Some(other) = other {
                    self.spans.sequences[other].partner = Some(index);
                }
                let own = &mut self.spans.sequences[index];
                own.partner = other.or(partner);
                if own.last.frame == 0 {
                    own.route = route;
                }
                own.remember(reference, route, arrival.frame.information);
                route
            }
        };
        if arrival.kind == Some(MessageType::RELEASE_COMPLETE) {
            self.forget(index, reference);
        }
        route
    }

    fn forget(&mut self, index: usize, reference: sequence::Reference) {
        self.spans.sequences[index].forget(reference);
        if let Some(partner) = self.spans.sequences[index].partner {
            self.spans.sequences[partner].forget(reference.for_the_other_end());
        }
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
