//! ANF-ISISDS, short data and status messages. Clauses and tables are those of EN 300 392-3-4.

mod acts;
mod directory;
mod faults;
mod message;
mod routeing;
#[cfg(test)]
mod tests;
mod transport;

use std::collections::VecDeque;

use super::air::Air;
use super::context::Context;
use super::feature::{Acted, Arguments, Definition, Feature, Incoming, Notice};
use super::pdu::{Fields, Pdu};
use super::personality::Share;
use super::register::Itsi;
use super::timers::Timer;
use crate::wire::Anf;
use directory::Directory;
use message::Message;
use transport::Transport;

pub(super) const DEFINITION: Definition = Definition {
    anf: Anf::Isisds,
    new: |_| Box::new(ShortData::default()),
    faults: &[faults::FAULTS],
    personalities: SHARES,
};

const SHARES: &[Share] = &[
    Share {
        personality: "minimal",
        pics: &[
            ("isisds.external_numbers", false),
            ("isisds.gateway", false),
            ("isisds.migration", false),
            ("isisds.groups", false),
            ("isisds.area_selection", false),
            ("isisds.call_forwarding", false),
        ],
        habits: &[],
    },
    Share {
        personality: "talkative",
        pics: &[],
        habits: &["reports-undelivered", "reuses-connections", "sds-codes-no-area"],
    },
    Share { personality: "terse", pics: &[], habits: &["sds-discards-reserved-level"] },
    Share { personality: "hasty", pics: &[], habits: &["clears-when-served", "sds-allows-two-hops"] },
    Share { personality: "unusual-coding", pics: &[], habits: &["opens-before-sending"] },
];

#[derive(Default)]
struct ShortData {
    directory: Directory,
    transport: Transport,
    /// What each radio has received since the last reset.
    delivered: VecDeque<(Itsi, Message)>,
    /// How many messages have ever been delivered.
    deliveries: u64,
}

impl Feature for ShortData {
    fn reset(&mut self, cx: &mut Context) {
        self.directory = Directory::provision(cx);
        self.transport.start_afresh();
        self.delivered.clear();
    }

    fn receive(&mut self, cx: &mut Context, incoming: &Incoming) {
        self.transport.accept(cx, incoming);
        let Some(mut message) = Message::read(incoming.pdu) else { return };
        if cx.fault("sds-sender-taken-for-neighbour") {
            message.calling.mni = cx.config.number("peer.mni").unwrap_or_default();
        }
        // A message from a higher security class is discarded (4.3).
        let highest = self.directory.security;
        let is_discarded = message.security > highest && !cx.fault("sds-higher-security-delivered")
            || message.security < highest && cx.fault("sds-lower-security-discarded");
        let outcome = if is_discarded { Err("unspecified") } else { self.route(cx, message) };
        if let Some(error) = outcome.err().filter(|_| cx.habit("reports-undelivered")) {
            cx.refuse(incoming, Pdu::error(error));
        }
    }

    fn unreadable(&mut self, cx: &mut Context, incoming: &Incoming, error: Pdu) {
        // The reserved level is also higher than any SwMI's own (4.3).
        let is_discarded = incoming.pdu.code("security_level") > directory::HIGHEST_SECURITY
            && cx.habit("sds-discards-reserved-level");
        if !is_discarded && !cx.fault("sds-unreadable-pdu-dropped") {
            cx.refuse(incoming, error);
        }
    }

    fn act(&mut self, cx: &mut Context, name: &str, arguments: Arguments) -> Option<Acted> {
        acts::perform(self, cx, name, arguments)
    }

    fn tell(&self, user: Itsi, air: &mut Air) {
        let unseen = self.deliveries - std::mem::replace(&mut air.deliveries_seen, self.deliveries);
        let news = self.delivered.iter().skip(self.delivered.len().saturating_sub(unseen as usize));
        air.messages.extend(news.filter(|(to, _)| *to == user).map(|(_, message)| message.on_air()));
    }

    fn timeout(&mut self, cx: &mut Context, timer: Timer) {
        self.transport.expire(cx, timer.key);
    }

    fn notice(&mut self, cx: &mut Context, notice: &Notice) {
        if let Notice::Ended(link) = *notice {
            self.transport.forget(cx, link);
        }
    }

    #[cfg(test)]
    fn is_idle(&self) -> bool {
        self.transport.is_empty()
    }
}
