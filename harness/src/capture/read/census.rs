//! What a capture held, and what it lacks.

use std::collections::BTreeMap;

use super::Stamp;
use super::container::Stop;
use super::ledger::{Ledger, Tally};
use super::merge::Files;
use crate::report::count;

/// Calls that are followed at once.
pub(super) const MOST_OPEN: usize = 100_000;

/// Why the capture may not show all that was said, or not in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Loss {
    Snapped,
    Gap,
    Fragment,
    Unreadable,
    Oversize,
    Body,
    // The rest leave no message unread that is known to have been there.
    Disorder,
    Unordered,
    Altered,
    Fork,
    Unseen,
    Refused,
    Restart,
    OneSided,
}

impl Loss {
    /// Whether signalling surely went unread.
    pub fn is_certain(self) -> bool {
        self < Self::Disorder
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Snapped => "a signalling packet is cut by the snap length",
            Self::Gap => "there is a gap in the signalling stream",
            Self::Fragment => "an IP datagram lacks a fragment",
            Self::Unreadable => "a carrier message cannot be read",
            Self::Oversize => "a SIP message is over the limit of 1 MiB, or its headers over 64 KiB",
            Self::Body => "a SIP body cannot be unpacked, or unpacks to over 1 MiB",
            Self::Disorder => "messages are out of order",
            Self::Unordered => "the capture does not show which of two messages was sent first",
            Self::Altered => "a box on the path has changed an APDU",
            Self::Fork => "the INVITE was forked, and this branch was given up",
            Self::Unseen => "the SIP numbering shows that a message is missing",
            Self::Refused => "a SIP request was refused, so its APDU may not have been read",
            Self::Restart => "the link was restarted",
            Self::OneSided => "only one direction is in the capture",
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct Census {
    pub frames: u64,
    /// Repeats too, as Wireshark counts.
    pub sip_messages: usize,
    pub q931_messages: usize,
    /// Retransmissions and mirror duplicates among those.
    pub repeats: usize,
    pub calls: usize,
    pub apdus: usize,
    /// Whether signalling went unread on a link that has ISI calls.
    pub(super) lacks_signalling: bool,
    pub(super) snapped: Tally,
    pub(super) losses: BTreeMap<Loss, Tally>,
    pub(super) ledger: Ledger,
    /// Where LAPD's numbering jumped, and nothing shows whether frames were lost.
    pub(super) other_spans: Tally,
    /// Calls that were forgotten while open, because too many were.
    pub(super) forgotten: usize,
    pub(super) files: Files,
}

impl Census {
    pub(super) fn count(&mut self, stamp: Stamp, loss: Loss) {
        self.losses.entry(loss).or_default().add(Tally::of(stamp));
    }

    /// Lets the result stand without these kinds of unread traffic.
    pub fn waive(&mut self, names: &[String]) {
        self.ledger.waive(names);
    }

    /// "12 frames, 10 SIP messages, 0 Q.931 messages".
    pub fn contents(&self) -> String {
        let (frames, sip) = (count(self.frames as usize, "frame"), count(self.sip_messages, "SIP message"));
        let repeats = if self.repeats > 0 { format!(" ({} repeated)", self.repeats) } else { String::new() };
        let files =
            if self.files.count > 1 { format!(" in {} files", self.files.count) } else { String::new() };
        let irrelevant = self.ledger.irrelevant().map(|frames| format!(", {frames}")).unwrap_or_default();
        format!("{frames}{files}, {sip}, {}{repeats}{irrelevant}", count(self.q931_messages, "Q.931 message"))
    }

    /// Whether there may have been ISI traffic that could not be read. A capture whose last packet
    /// is cut short is like any other that ends mid-call.
    pub fn is_incomplete(&self) -> bool {
        let hides_frames =
            |(_, after, stop): &(String, u64, Stop)| *stop != Stop::Cut || (1..self.frames).contains(after);
        self.lacks_signalling || self.ledger.hides_signalling() || self.files.stops.iter().any(hides_frames)
    }

    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.ledger.grave_warnings();
        warnings.extend(self.files.stops.iter().map(|(name, after, stop)| {
            let file = if self.files.count > 1 { name } else { "the file" };
            match stop {
                Stop::Cut => format!("{file} is cut short in the middle of a packet, after frame {after}"),
                Stop::Damaged(cause) => {
                    format!("{file} is damaged after frame {after} ({cause}); the rest is not read")
                }
            }
        }));
        if let Tally { times: times @ 1.., first_frame } = self.snapped {
            warnings.push(format!(
                "{} cut by the snap length, first at frame {first_frame}",
                count(times, "packet")
            ));
        }
        for (loss, Tally { times, first_frame }) in &self.losses {
            if *loss != Loss::Snapped || self.snapped.times == 0 {
                warnings.push(format!(
                    "{} ({}, first at frame {first_frame})",
                    loss.describe(),
                    count(*times, "time")
                ));
            }
        }
        if self.forgotten > 0 {
            let (calls, limit) = (count(self.forgotten, "call"), MOST_OPEN);
            warnings.push(format!("{calls} not followed to the end, because over {limit} were open at once"));
        }
        if let Tally { times: 1.., first_frame } = self.other_spans {
            warnings.push(format!(
                "LAPD's numbering jumps at frame {first_frame}, which is taken for another span or a restart"
            ));
        }
        if self.files.dropped > 0 {
            warnings
                .push(format!("the capturing host dropped {}", count(self.files.dropped as usize, "packet")));
        }
        if let [first, more @ ..] = &self.files.passed_over[..] {
            let more = if more.is_empty() { String::new() } else { format!(" and {} more", more.len()) };
            warnings.push(format!("passed over as empty or no capture: {first}{more}"));
        }
        warnings.extend(self.ledger.mild_warning());
        warnings
    }
}
