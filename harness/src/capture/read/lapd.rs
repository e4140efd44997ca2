//! Follows recorded LAPD links (Q.921): each I frame once and in order, and where some are lacking.

use std::collections::BTreeMap;

use super::container::Frame;
use super::counts::{Counts, MOST_SKEW};
use super::{Address, Loss, Route, Signalling, Stamp};
use crate::wire::pss1::lapd::{self, Control, MODULUS, Unnumbered, distance};

const CALL_CONTROL: u8 = 0;
/// A frame further ahead than this is taken for a repeat of an old one.
const WIDEST_WINDOW: u8 = MODULUS / 2;
/// Frames that wait behind a missing one.
const MOST_HELD: usize = 16;
const MOST_LINKS: usize = 1024;

#[derive(Default)]
pub(super) struct DataLinks {
    /// By interface and TEI: what the user side sends, and what the network side does.
    links: BTreeMap<(u32, u8), [Direction; 2]>,
}

#[derive(Default)]
struct Direction {
    /// The N(S) that is due.
    next: Option<u8>,
    /// Each with its N(S) and N(R).
    held: Vec<(u8, u8, Stamp, Vec<u8>)>,
    /// An N(R) of the other end that covers frames which have not come yet.
    acknowledged: Option<(u8, Stamp)>,
}

fn route(interface: u32, from_network_side: bool) -> Route {
    let end = |network_side| Address::Lapd { interface, network_side };
    Route { from: end(from_network_side), to: end(!from_network_side), channel: 0 }
}

impl DataLinks {
    pub fn frame(
        &mut self,
        captured: &Frame,
        data: &[u8],
        from_network_side: Option<bool>,
        out: &mut Signalling,
    ) {
        let Some(frame) = lapd::Frame::parse(data).ok().filter(|frame| frame.sapi == CALL_CONTROL) else {
            return;
        };
        let (stamp, interface) = (captured.stamp, captured.interface);
        let side = match frame.control {
            // I and UI frames are commands, whose C/R bit tells the sender (Q.921 3.3.2).
            Control::Information { .. } | Control::Unnumbered(Unnumbered::Ui) => Some(frame.command_response),
            Control::Unnumbered(Unnumbered::Ua) => Some(!frame.command_response),
            _ => None,
        };
        let Some(side) = from_network_side.or(side) else { return };
        if self.links.len() >= MOST_LINKS {
            self.finish(out);
        }
        let [user, network] = self.links.entry((interface, frame.tei)).or_default();
        let (own, reverse) = if side { (network, user) } else { (user, network) };
        let (forth, back) = (route(interface, side), route(interface, !side));
        // What the snap length has cut must not be read as a whole message.
        let information = if captured.snapped { &[] } else { frame.information };
        if captured.snapped {
            out.lost(stamp, forth, Loss::Snapped);
        }
        match frame.control {
            Control::Information { sent, received } => {
                reverse.acknowledge(received, stamp, back, out);
                own.information(sent, received, stamp, information, forth, out);
            }
            Control::Supervisory { received, .. } => reverse.acknowledge(received, stamp, back, out),
            Control::Unnumbered(Unnumbered::Ui) => pass(stamp, forth, information, out),
            Control::Unnumbered(Unnumbered::Ua) => {
                own.restart(forth, out);
                reverse.restart(back, out);
            }
            Control::Unnumbered(_) => {}
        }
    }

    pub fn finish(&mut self, out: &mut Signalling) {
        for ((interface, _), [mut user, mut network]) in std::mem::take(&mut self.links) {
            user.restart(route(interface, false), out);
            network.restart(route(interface, true), out);
        }
    }
}

fn pass(stamp: Stamp, route: Route, information: &[u8], out: &mut Signalling) {
    if !information.is_empty() {
        out.q931(stamp, route, information);
    }
}

impl Direction {
    fn information(
        &mut self,
        sent: u8,
        received: u8,
        stamp: Stamp,
        information: &[u8],
        route: Route,
        out: &mut Signalling,
    ) {
        self.give_up(Some(stamp), route, out);
        let ahead = distance(*self.next.get_or_insert(sent), sent);
        if ahead >= WIDEST_WINDOW || self.held.iter().any(|(number, ..)| *number == sent) {
            out.census.q931_messages += 1;
            out.census.repeats += 1;
            return;
        }
        self.held.push((sent, received, stamp, information.to_vec()));
        self.advance(if self.held.len() > MOST_HELD { ahead } else { 0 }, stamp, route, out);
    }

    fn acknowledge(&mut self, received: u8, stamp: Stamp, route: Route, out: &mut Signalling) {
        self.give_up(Some(stamp), route, out);
        if self.lacks(received).is_some() {
            self.acknowledged = Some((received, self.acknowledged.map_or(stamp, |(_, since)| since)));
        }
    }

    /// How many of the frames before this N(R) are still due.
    fn lacks(&self, received: u8) -> Option<u8> {
        self.next.map(|next| distance(next, received)).filter(|ahead| (1..WIDEST_WINDOW).contains(ahead))
    }

    /// What the other end has received and the capture lacks will never be sent again, but the tap
    /// of this direction may be late. With no `now`, nothing more comes.
    fn give_up(&mut self, now: Option<Stamp>, route: Route, out: &mut Signalling) {
        let is_overdue = |since: Stamp| now.is_none_or(|now| now.time.abs_diff(since.time) > MOST_SKEW);
        if let Some((received, stamp)) = self.acknowledged.take_if(|(_, since)| is_overdue(*since))
            && let Some(ahead) = self.lacks(received)
        {
            self.advance(ahead, stamp, route, out);
        }
    }

    /// Moves on by `least` frames whether they are there or not, and further while they are.
    fn advance(&mut self, least: u8, now: Stamp, route: Route, out: &mut Signalling) {
        let Some(mut next) = self.next else { return };
        let mut in_gap = false;
        for step in 0..MODULUS {
            match self.held.iter().position(|(number, ..)| *number == next) {
                Some(index) => {
                    let (sent, received, stamp, information) = self.held.swap_remove(index);
                    out.counts = Some(Counts::Lapd { sent, received });
                    pass(stamp, route, &information, out);
                    out.counts = None;
                    in_gap = false;
                }
                None if step >= least => break,
                None if in_gap => {}
                None => {
                    out.lost(now, route, Loss::Gap);
                    in_gap = true;
                }
            }
            next = (next + 1) % MODULUS;
        }
        self.next = Some(next);
        self.acknowledged = self.acknowledged.filter(|(received, _)| self.lacks(*received).is_some());
    }

    fn restart(&mut self, route: Route, out: &mut Signalling) {
        self.give_up(None, route, out);
        let next = self.next.unwrap_or_default();
        if let Some((furthest, stamp)) = self
            .held
            .iter()
            .map(|(number, _, stamp, _)| (distance(next, *number), *stamp))
            .max_by_key(|(ahead, _)| *ahead)
        {
            self.advance(furthest, stamp, route, out);
        }
        self.next = Some(0);
    }
}
