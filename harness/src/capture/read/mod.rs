//! Reads a capture as a stream of calls and their messages, holding only what is open at once.

mod ahead;
mod branches;
mod calls;
mod carried;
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
mod lapd;
mod layers;
mod ledger;
mod live;
mod merge;
mod numbering;
mod order;
mod progress;
mod queue;
mod reader;
mod references;
mod repeats;
mod resent;
mod route;
mod sctp;
mod stranger;
mod summary;
mod tcp;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use crate::source::Problem;
pub(crate) use census::{Census, Loss};
pub(crate) use container::Stamp;
pub(crate) use events::{Address, Call, Event, Heard};
pub(crate) use input::Input;
use ledger::{Detail, Kind, Tally, Weight, holds_an_apdu};
use route::{Flow, Route};

/// Gives each ISI message and the end of each call to `take`, until that fails or the capture ends.
/// `own_type` is a media type that holds an APDU, beside the usual ones.
pub(crate) fn read(
    input: &mut Input,
    own_type: Option<&str>,
    take: &mut dyn FnMut(Event) -> ControlFlow<()>,
) -> Result<Census, Problem> {
    let read = if input.is_large_file { ahead::read_ahead } else { read_in_step };
    read(input, own_type, take)
}

fn read_in_step(
    input: &mut Input,
    own_type: Option<&str>,
    take: &mut dyn FnMut(Event) -> ControlFlow<()>,
) -> Result<Census, Problem> {
    let mut reader = reader::Reader::new(Signalling {
        now: Stamp::default(),
        counts: None,
        lanes: counts::Lanes::default(),
        queue: queue::Queue::default(),
        census: Census::default(),
        carried: carried::Carried::default(),
        hep_packets: Vec::new(),
        calls: calls::Calls::new(take),
        dialogs: dialogs::Dialogs::new(own_type),
        references: references::References::default(),
    });
    let files = match input.is_live {
        true => live::read_frames(input, &mut reader),
        false => merge::read_frames(input, |frame| reader.frame(frame)),
    };
    input.progress.finish_and_clear();
    reader.out.census.files = files?;
    Ok(reader.finish())
}

/// Where whole SIP and Q.931 messages go, and word of those that the capture lacks.
struct Signalling<'a> {
    now: Stamp,
    /// Set while TCP or LAPD passes messages on, which are put in order by it.
    counts: Option<counts::Counts>,
    lanes: counts::Lanes,
    queue: queue::Queue,
    census: Census,
    carried: carried::Carried,
    /// Cut from a TCP stream, and yet to be taken through their own layers.
    hep_packets: Vec<(Stamp, Flow, Vec<u8>)>,
    calls: calls::Calls<'a>,
    dialogs: dialogs::Dialogs,
    references: references::References,
}

impl Signalling<'_> {
    fn lost(&mut self, stamp: Stamp, route: Route, loss: Loss) {
        self.census.count(stamp, loss);
        for route in self.carried.inside(route).chain([route]) {
            self.calls.lost(stamp, route, loss);
        }
    }

    /// In a part of a SIP message that is not read, and lies as `place` says.
    fn look_for_an_apdu(&mut self, stamp: Stamp, part: &[u8], place: &'static str) {
        if !part.is_empty() && holds_an_apdu(part) {
            self.unread(stamp, Kind::new(Weight::Isi, "SIP").with(Detail::Words(place)), None);
        }
    }

    fn unread(&mut self, stamp: Stamp, kind: Kind, flow: Option<Flow>) {
        self.census.ledger.note(kind, flow, Tally::of(stamp));
    }
}
