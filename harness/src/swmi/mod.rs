//! The reference SwMI: a second implementation of the ISI, written from the standards.
//!
//! It has no sockets and no clock. Events, acts and the time go in; messages and the next deadline
//! come out. Each ANF is a [`Feature`] in a folder of its own, and acts through the [`Context`].

mod air;
mod air_codes;
mod bystanders;
mod config;
mod connection;
mod context;
mod fault;
mod feature;
mod gfp;
mod mediation;
mod outbox;
mod pdu;
mod pei;
mod personality;
mod pss1;
mod register;
mod timers;

mod isigc;
mod isiic;
mod isimm;
mod isisds;
mod isiss;

#[cfg(test)]
mod test_network;
#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::time::Duration;

pub(crate) use config::Config;
pub(crate) use fault::{Fault, faults};
pub(crate) use pei::Radio;
pub(crate) use personality::{Personality, personalities};

use crate::wire::{Act, ActReply, ConnectionId, Event, Layouts, Message};
use context::Context;
use feature::{Arguments, Definition, Feature, Notice};

/// The ANFs of the SwMI. Adding one takes its `mod` line above and a line here.
#[rustfmt::skip]
const FEATURES: &[&Definition] = &[
    &isiic::DEFINITION,
    &isimm::DEFINITION,
    &isiss::DEFINITION,
    &isigc::DEFINITION,
    &isisds::DEFINITION,
];

pub(crate) struct Swmi {
    cx: Context,
    /// In the order of [`FEATURES`].
    features: Vec<Box<dyn Feature>>,
    overloaded: bool,
    reserved_id: Option<gfp::ReservedId>,
}

impl Swmi {
    pub fn new(layouts: Arc<Layouts>, config: Arc<Config>) -> Self {
        let cx = Context::new(layouts, config);
        let features = FEATURES.iter().map(|definition| (definition.new)(&cx)).collect();
        let mut swmi = Self { cx, features, overloaded: false, reserved_id: None };
        swmi.reset();
        swmi
    }

    pub fn event(&mut self, now: Duration, event: Event) {
        self.tick(now);
        match event {
            Event::Received(connection, message) => self.receive(connection, message),
            Event::Lost(connection, _) | Event::Released(connection) => self.cx.forget(connection),
            Event::Delivered(..) | Event::Refused(..) | Event::Doubted(..) | Event::Noise(_) => {}
        }
        self.settle();
    }

    pub fn act(&mut self, now: Duration, act: &Act) -> ActReply {
        self.tick(now);
        self.let_bystanders_act(act);
        let reply = self.perform(act);
        self.settle();
        reply
    }

    /// Runs the timers that are due.
    pub fn tick(&mut self, now: Duration) {
        self.cx.now = self.cx.now.max(now);
        while let Some((owner, timer)) = self.cx.timers.expire(self.cx.now) {
            self.with_feature(owner, |feature, cx| feature.timeout(cx, timer));
            self.settle();
        }
    }

    /// When [`Self::tick`] and then [`Self::poll`] should next be called.
    pub fn deadline(&self) -> Option<Duration> {
        self.cx.timers.next().into_iter().chain(self.cx.outbox.next_due(self.cx.now)).min()
    }

    /// The next message to send.
    pub fn poll(&mut self) -> Option<(ConnectionId, Message)> {
        self.cx.outbox.pop(self.cx.now)
    }

    /// Why a PDU could not be built as meant since the last call, which a replaced layout may cause.
    pub fn take_problem(&mut self) -> Option<String> {
        self.cx.problem.take()
    }

    fn with_feature<T>(&mut self, index: usize, run: impl FnOnce(&mut dyn Feature, &mut Context) -> T) -> T {
        self.cx.feature = index;
        run(self.features[index].as_mut(), &mut self.cx)
    }

    fn perform(&mut self, act: &Act) -> ActReply {
        match act.name.as_str() {
            crate::wire::RESET => self.reset(),
            "overload" if self.cx.pics("gfp.overload") => self.overloaded = true,
            "end_overload" => self.overloaded = false,
            _ => return self.offer(act),
        }
        ActReply::Done
    }

    /// Offers an act to each ANF until one does it, since several may know its name.
    fn offer(&mut self, act: &Act) -> ActReply {
        let mut reply = ActReply::Unsupported(format!("the reference SwMI has no act `{}`", act.name));
        for index in 0..self.features.len() {
            match self.with_feature(index, |feature, cx| feature.act(cx, &act.name, Arguments(act))) {
                Some(Ok(())) => return ActReply::Done,
                Some(Err(refusal)) if !matches!(reply, ActReply::Refused(_)) => reply = refusal,
                _ => {}
            }
        }
        reply
    }

    /// Calls with another SwMI are left to end by signalling, as they may belong to another test.
    fn reset(&mut self) {
        self.overloaded = false;
        self.cx.forget_loops();
        self.settle();
        self.cx.register.reset();
        for index in 0..self.features.len() {
            self.with_feature(index, |feature, cx| feature.reset(cx));
        }
        self.settle();
    }

    /// Lets the ANFs react to each other, and only then sends what they have prepared.
    fn settle(&mut self) {
        loop {
            while let Some(notice) = self.cx.notices.pop_front() {
                self.announce(&notice);
            }
            self.cx.flush();
            let Some((connection, message)) = self.cx.outbox.looped.pop_front() else { return };
            self.receive(connection, message);
        }
    }

    fn announce(&mut self, notice: &Notice) {
        for index in 0..self.features.len() {
            self.with_feature(index, |feature, cx| feature.notice(cx, notice));
        }
    }
}
