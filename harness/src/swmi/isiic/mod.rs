//! ANF-ISIIC, the individual call. Clauses and tables are those of EN 300 392-3-2.
//!
//! One [`Call`] goes through the phases of whichever roles this SwMI has in it, and each role has a
//! file. This one finds the call that a PDU, a timer or a notice is for.

mod acts;
mod air;
mod bearer;
mod call;
mod called;
mod clearing;
mod codes;
mod collision;
mod directory;
mod dispatcher;
mod faults;
mod floor;
mod information;
mod new_swmi;
mod old_swmi;
mod originating;
mod personalities;
mod queuing;
mod redirection;
mod site;
mod terminating;
mod transit;

use std::time::Duration;

use foldhash::HashMap;

use super::air::Air;
use super::context::Context;
use super::feature::{Acted, Arguments, Definition, Feature, Incoming, Notice};
use super::pdu::Pdu;
use super::register::{EMERGENCY_PRIORITY, Itsi};
use super::timers::Timer;
use crate::wire::{Anf, ConnectionId, MessageKind};
use call::{Call, Phase};
use codes::cause;
use site::Site;

pub(super) const DEFINITION: Definition = Definition {
    anf: Anf::Isiic,
    new: |cx| {
        Box::new(Isiic {
            site: Site::new(cx),
            calls: HashMap::default(),
            by_link: HashMap::default(),
            last_key: 0,
        })
    },
    faults: faults::FAULTS,
    personalities: personalities::SHARES,
};

/// The timer of a radio that asks to restore a call of which nothing is known yet.
const ARRIVAL: &str = "arrival";
const ARRIVAL_PATIENCE: Duration = Duration::from_secs(60);

struct Isiic {
    site: Site,
    calls: HashMap<u64, Box<Call>>,
    by_link: HashMap<ConnectionId, u64>,
    /// Numbers calls and arrivals, for their timers.
    last_key: u64,
}

impl Isiic {
    fn next_key(&mut self) -> u64 {
        self.last_key += 1;
        self.last_key
    }

    /// Takes a call out of the tables, lets it act, and files it again as it then stands.
    fn with_call<T>(
        &mut self,
        cx: &mut Context,
        key: u64,
        run: impl FnOnce(&mut Call, &mut Context, &Site) -> T,
    ) -> Option<T> {
        let mut call = self.calls.remove(&key)?;
        for link in call.links() {
            self.by_link.remove(&link);
        }
        self.site.unlist(&call);
        let result = run(&mut call, cx, &self.site);
        self.file(cx, call);
        Some(result)
    }

    fn file(&mut self, cx: &mut Context, mut call: Box<Call>) {
        if let Some(mut half) = call.local_half.take() {
            half.key = self.next_key();
            self.file(cx, half);
        }
        if call.phase == Phase::Ended {
            return cx.stop_timers(call.key);
        }
        self.by_link.extend(call.links().map(|link| (link, call.key)));
        self.site.list(cx, &call);
        call.describe_links(cx);
        self.calls.insert(call.key, call);
    }

    /// The first PDU on a connection that has no call.
    fn begin(&mut self, cx: &mut Context, incoming: &Incoming) {
        let mut call = Box::new(Call::new(self.next_key(), incoming.connection));
        match incoming.pdu.name() {
            _ if incoming.kind == MessageKind::Disconnect => return,
            "ISI-SETUP" => {
                if let Some(key) = self.colliding_call(cx, incoming) {
                    self.with_call(cx, key, |own, cx, site| own.collide(cx, site, incoming));
                    return;
                }
                call.take_setup(incoming.pdu);
                call.admit(cx, &self.site);
            }
            "ISI-CALL RESTORE PREPARE" => call.prepare_restoration(cx, &self.site, incoming),
            _ => call.end(cx, cause::INVALID_CALL_IDENTIFIER),
        }
        self.file(cx, call);
    }

    fn on_link(
        &mut self,
        cx: &mut Context,
        link: ConnectionId,
        run: impl FnOnce(&mut Call, &mut Context, &Site),
    ) -> bool {
        self.by_link.get(&link).copied().and_then(|key| self.with_call(cx, key, run)).is_some()
    }

    /// A radio asks to restore its call, before or after the old SwMI has announced it.
    fn arrive(&mut self, cx: &mut Context, user: Itsi) {
        if let Some(&key) = self.site.awaited.get(&user) {
            self.with_call(cx, key, |call, cx, _| call.take_late_guest(cx));
        } else if !self.site.engaged.contains_key(&user) {
            let fresh = self.next_key();
            let key = *self.site.arrivals.entry(user).or_insert(fresh);
            cx.start_timer(key, ARRIVAL, ARRIVAL_PATIENCE);
        }
    }
}

impl Feature for Isiic {
    fn reset(&mut self, cx: &mut Context) {
        self.site.reset(cx);
        let unsent = self.calls.values().filter(|call| call.phase == Phase::Unauthorized);
        for key in unsent.map(|call| call.key).collect::<Vec<_>>() {
            self.with_call(cx, key, |call, cx, _| call.end(cx, cause::SWMI_REQUESTED));
        }
    }

    fn receive(&mut self, cx: &mut Context, incoming: &Incoming) {
        if !self.on_link(cx, incoming.connection, |call, cx, site| call.receive(cx, site, incoming)) {
            self.begin(cx, incoming);
        }
    }

    fn unreadable(&mut self, cx: &mut Context, incoming: &Incoming, error: Pdu) {
        clearing::refuse_unreadable(cx, incoming, error);
    }

    fn refused(&mut self, cx: &mut Context, incoming: &Incoming) {
        self.on_link(cx, incoming.connection, |call, cx, site| call.take_refusal(cx, site, incoming));
    }

    fn act(&mut self, cx: &mut Context, name: &str, arguments: Arguments) -> Option<Acted> {
        acts::perform(self, cx, name, arguments)
    }

    fn tell(&self, user: Itsi, air: &mut Air) {
        air.calls.extend(air::call_of(self, user));
    }

    fn timeout(&mut self, cx: &mut Context, timer: Timer) {
        if timer.name == ARRIVAL {
            self.site.arrivals.retain(|_, key| *key != timer.key);
        } else {
            self.with_call(cx, timer.key, |call, cx, site| call.timeout(cx, site, timer.name));
        }
    }

    fn notice(&mut self, cx: &mut Context, notice: &Notice) {
        match notice {
            &Notice::Ended(link) => {
                self.on_link(cx, link, |call, cx, site| call.lose(cx, site, link, None));
            }
            Notice::Left { user, network, number } => {
                if let Some(&key) = self.site.engaged.get(user) {
                    self.with_call(cx, key, |call, cx, site| {
                        call.follow(cx, site, *user, *network, number.clone())
                    });
                }
            }
            Notice::Removed { user, spares_emergency } => {
                if let Some(&key) = self.site.engaged.get(user) {
                    self.with_call(cx, key, |call, cx, _| {
                        if !spares_emergency || call.priority != EMERGENCY_PRIORITY {
                            call.end(cx, cause::NOT_REACHABLE);
                        }
                    });
                }
            }
            &Notice::Restores(user) => self.arrive(cx, user),
            _ => {}
        }
    }

    #[cfg(test)]
    fn is_idle(&self) -> bool {
        let Site { engaged, passing, awaited, arrivals, .. } = &self.site;
        let indexes = [engaged, passing, awaited, arrivals];
        self.calls.is_empty() && self.by_link.is_empty() && indexes.iter().all(|index| index.is_empty())
    }
}
