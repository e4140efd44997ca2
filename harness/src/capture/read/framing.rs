//! Cuts a TCP stream into SIP messages, or TPKT or HEP packets, and finds its place again after a gap.

use memchr::memmem;

use super::layers::{HEP_MAGIC, hep_length, is_keep_alive, is_tpkt};
use super::stranger::{PART_OF_A_MESSAGE, Stranger};
use super::{Flow, Loss, Signalling, Stamp};
use crate::wire::pss1::tpkt;
use crate::wire::sip::{self, Frame, Head, LONGEST_HEAD};

const LONGEST_MESSAGE: usize = 1 << 20;
/// A stream that shows no message in so many octets is searched only at the start of each segment.
const LONGEST_SEARCH: usize = 64 << 10;
/// What is kept of a fruitless search, since a message may start in it.
const KEPT_TAIL: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Protocol {
    Sip,
    Tpkt,
    Hep,
}

#[derive(Default)]
pub(super) struct Framer {
    protocol: Option<Protocol>,
    /// The start of a message.
    buffer: Vec<u8>,
    wait: Wait,
    /// Whether the next octet is known to start a message.
    in_step: bool,
    searched: usize,
    /// A loss from before the stream was known to be signalling.
    early_loss: Option<(Stamp, Loss)>,
    /// Whether a message has started in this direction.
    is_known: bool,
    stranger: Stranger,
    /// Of the last octets.
    latest: Stamp,
}

/// What the buffer must have before it is worth reading again.
#[derive(Clone, Copy, Default)]
enum Wait {
    #[default]
    Anything,
    EndOfHead,
    Length(usize),
}

enum Step {
    /// So many octets were a message, or filling between messages.
    Took(usize),
    Needs(Wait),
    Astray(Loss),
}

impl Framer {
    pub fn is_signalling(&self) -> bool {
        self.protocol.is_some()
    }

    /// Both directions speak one protocol.
    pub fn learn_from(&mut self, reverse: &Self) {
        self.protocol = self.protocol.or(reverse.protocol);
    }

    pub fn push(&mut self, stamp: Stamp, flow: Flow, data: &[u8], out: &mut Signalling) {
        self.latest = stamp;
        self.append(stamp, flow, data, out);
        if !self.is_known {
            self.stranger.see(stamp, flow, data);
        }
    }

    /// For segments that a probe passes on. Only a message that starts inside another shows that some are lost.
    pub fn push_unnumbered(&mut self, stamp: Stamp, flow: Flow, data: &[u8], out: &mut Signalling) {
        if self.is_inside_a_message() && (Head::read(data).is_ok() || is_tpkt(data)) {
            self.skip(stamp, flow, Loss::Gap, out);
        }
        self.push(stamp, flow, data, out);
    }

    fn is_inside_a_message(&self) -> bool {
        self.in_step && !is_keep_alive(&self.buffer)
    }

    fn append(&mut self, stamp: Stamp, flow: Flow, data: &[u8], out: &mut Signalling) {
        if self.buffer.is_empty() {
            let used = self.read(stamp, flow, data, out);
            self.buffer.extend(&data[used..]);
            return;
        }
        let mut buffer = std::mem::take(&mut self.buffer);
        let fresh = buffer.len().saturating_sub(2);
        buffer.extend(data);
        let ready = match self.wait {
            Wait::Anything => true,
            Wait::EndOfHead => {
                let ends = |end: &&[u8]| memmem::find(&buffer[fresh..], end).is_some();
                buffer.len() > LONGEST_HEAD || [&b"\n\r\n"[..], b"\n\n"].iter().any(ends)
            }
            Wait::Length(length) => buffer.len() >= length,
        };
        if ready {
            let used = self.read(stamp, flow, &buffer, out);
            buffer = buffer[used..].to_vec();
        }
        self.buffer = buffer;
    }

    /// Some octets are missing here.
    pub fn skip(&mut self, stamp: Stamp, flow: Flow, loss: Loss, out: &mut Signalling) {
        (self.buffer, self.wait, self.in_step) = (Vec::new(), Wait::Anything, false);
        if self.is_signalling() {
            out.lost(stamp, flow.route(), loss);
        } else {
            self.early_loss = Some((stamp, loss));
            self.stranger.see_cut(flow);
        }
    }

    pub fn close(&mut self, flow: Flow, out: &mut Signalling) {
        self.tell_early_loss(flow, out);
        if self.is_inside_a_message() {
            out.unread(self.latest, PART_OF_A_MESSAGE, None);
        }
        std::mem::take(&mut self.stranger).leave(flow, self.is_signalling(), &mut out.census.ledger);
    }

    fn tell_early_loss(&mut self, flow: Flow, out: &mut Signalling) {
        if let Some((stamp, loss)) = self.early_loss.take_if(|_| self.protocol.is_some()) {
            out.lost(stamp, flow.route(), loss);
        }
    }

    /// Passes on the whole messages in `data`, and returns how much of it is done with.
    fn read(&mut self, stamp: Stamp, flow: Flow, data: &[u8], out: &mut Signalling) -> usize {
        let mut used = 0;
        self.wait = Wait::Anything;
        while used < data.len() {
            if !self.in_step {
                let Some((start, protocol)) = self.search(&data[used..]) else {
                    let tail =
                        if self.is_signalling() || self.searched <= LONGEST_SEARCH { KEPT_TAIL } else { 0 };
                    let done = used.max(data.len().saturating_sub(tail));
                    self.stranger.passed_over = self.stranger.passed_over.saturating_add(done - used);
                    return done;
                };
                (used, self.protocol, self.in_step) = (used + start, Some(protocol), true);
                self.tell_early_loss(flow, out);
                if !std::mem::replace(&mut self.is_known, true) {
                    self.stranger.passed_over = self.stranger.passed_over.saturating_add(start);
                    std::mem::take(&mut self.stranger).become_known(stamp, &mut out.census.ledger);
                }
            }
            let step = match self.protocol {
                Some(Protocol::Tpkt) => take_tpkt(stamp, flow, &data[used..], out),
                Some(Protocol::Hep) => take_hep(stamp, flow, &data[used..], out),
                _ => take_sip(stamp, flow, &data[used..], out),
            };
            match step {
                Step::Took(octets) => used += octets,
                Step::Needs(wait) => {
                    self.wait = wait;
                    break;
                }
                // The capture began between a HEP header and its SIP message.
                Step::Astray(_)
                    if self.protocol == Some(Protocol::Sip) && data[used..].starts_with(HEP_MAGIC) =>
                {
                    self.protocol = Some(Protocol::Hep);
                }
                Step::Astray(loss) => {
                    out.lost(stamp, flow.route(), loss);
                    // Past the start of the line, or the search would find the same message.
                    let first_word =
                        data[used..].iter().take_while(|octet| octet.is_ascii_alphabetic()).count();
                    (used, self.in_step) = (used + first_word.max(1), false);
                }
            }
        }
        used
    }

    fn search(&mut self, data: &[u8]) -> Option<(usize, Protocol)> {
        let everywhere = self.is_signalling() || self.searched <= LONGEST_SEARCH;
        self.searched = self.searched.saturating_add(data.len().saturating_sub(KEPT_TAIL));
        let sip = || {
            let first = Head::read(data).is_ok().then_some(0);
            let found = everywhere.then(|| sip::find_start(data)).flatten();
            // A method in another letter case is found only at the start; what was searched before may end in letters.
            let in_first_word = |at: &usize| data[..*at].iter().all(u8::is_ascii_alphabetic);
            found.filter(|at| first.is_none() || in_first_word(at)).or(first).map(|at| (at, Protocol::Sip))
        };
        let tpkt = || {
            let searched = if everywhere { data } else { &data[..data.len().min(2)] };
            memmem::find_iter(searched, &[3, 0])
                .find(|at| is_tpkt(&data[*at..]))
                .map(|at| (at, Protocol::Tpkt))
        };
        let hep = || {
            find_hep(if everywhere { data } else { &data[..data.len().min(16)] })
                .map(|at| (at, Protocol::Hep))
        };
        match self.protocol {
            Some(Protocol::Hep) => hep(),
            Some(Protocol::Sip) => sip(),
            Some(Protocol::Tpkt) => tpkt(),
            // SIP before a HEP header is the end of another HEP packet.
            None => hep().or_else(|| sip().into_iter().chain(tpkt()).min_by_key(|(at, _)| *at)),
        }
    }
}

/// Where the first HEP packet starts. Its first chunk is one of those that all vendors share.
fn find_hep(data: &[u8]) -> Option<usize> {
    memmem::find_iter(data, HEP_MAGIC).find(|at| matches!(data[*at..], [_, _, _, _, _, _, 0, 0, 0, _, ..]))
}

fn take_hep(stamp: Stamp, flow: Flow, data: &[u8], out: &mut Signalling) -> Step {
    match hep_length(data) {
        Some(length) if length > data.len() => Step::Needs(Wait::Length(length)),
        Some(length) => {
            out.hep_packets.push((stamp, flow, data[..length].to_vec()));
            Step::Took(length)
        }
        None if data.len() < HEP_MAGIC.len() + 2 => Step::Needs(Wait::Anything),
        None => Step::Astray(Loss::Unreadable),
    }
}

fn take_tpkt(stamp: Stamp, flow: Flow, data: &[u8], out: &mut Signalling) -> Step {
    match tpkt::packet_length(data) {
        // An empty packet is a keep-alive.
        Ok(Some(tpkt::HEADER)) => Step::Took(tpkt::HEADER),
        Ok(Some(length)) => {
            out.q931(stamp, flow.route(), &data[tpkt::HEADER..length]);
            Step::Took(length)
        }
        Ok(None) => Step::Needs(Wait::Anything),
        Err(_) => Step::Astray(Loss::Unreadable),
    }
}

fn take_sip(stamp: Stamp, flow: Flow, data: &[u8], out: &mut Signalling) -> Step {
    match sip::frame(data, LONGEST_MESSAGE) {
        Frame::Filling(length) => Step::Took(length),
        Frame::Message(head, content, length) => {
            out.sip(stamp, flow, &head, content);
            Step::Took(length)
        }
        Frame::NeedsStartLine => Step::Needs(Wait::Anything),
        Frame::NeedsEndOfHead => Step::Needs(Wait::EndOfHead),
        Frame::Needs(length) => Step::Needs(Wait::Length(length)),
        Frame::NotSip => Step::Astray(Loss::Unreadable),
        Frame::TooLarge => Step::Astray(Loss::Oversize),
    }
}
