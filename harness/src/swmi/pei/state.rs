//! What a radio remembers, and how it keeps up with the SwMI.

use std::collections::VecDeque;
use std::time::Duration;

use super::reports::{self, STATUS_SERVICE, Shown};
use super::routing::Routing;
use super::syntax::SSI;
use crate::swmi::Swmi;
use crate::swmi::air::Air;
use crate::swmi::register::Itsi;

/// A CC instance has three digits (6.17.13).
pub(super) const LAST_INSTANCE: u32 = 999;

/// What `ATZ` puts back.
pub(super) struct Settings {
    pub echoes: bool,
    /// The parameter of `+CMEE`.
    pub error_form: u32,
    pub routing: Routing,
    /// The parameters of `+CTSDC`.
    pub call: [Option<u32>; 11],
    /// The parameters of `+CTSDS`.
    pub message: [Option<u32>; 5],
}

impl Default for Settings {
    fn default() -> Self {
        let mut call = [None; 11];
        (call[0], call[1]) = (Some(0), Some(SSI));
        let message = [Some(STATUS_SERVICE), Some(SSI), None, None, None];
        // Up to V2.3.1 of the standard, a radio echoes until it is told not to (6.17.15a).
        Self { echoes: true, error_form: 0, routing: Routing::default(), call, message }
    }
}

/// A `+CMGS` that waits for its user data.
pub(super) struct Draft {
    pub called: Itsi,
    pub bits: usize,
    pub deadline: Duration,
}

/// The kind of command that has just been carried out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Asked {
    Dial,
    Other,
}

pub(super) struct State {
    pub user: Itsi,
    pub settings: Settings,
    /// The oldest first.
    pub calls: Vec<Shown>,
    pub draft: Option<Draft>,
    /// The next SDS instance, which has two digits (6.17.49).
    pub next_message: u32,
    /// The reports that say whether a message has left, and when each is due.
    pub receipts: VecDeque<(Duration, String)>,
    /// The current command's answer, before its final result.
    pub information: Vec<String>,
    /// Unsolicited result codes that have yet to be sent.
    pub reports: Vec<String>,
    last_instance: u32,
    deliveries_seen: u64,
}

impl State {
    pub fn new(user: Itsi) -> Self {
        Self {
            user,
            settings: Settings::default(),
            calls: Vec::new(),
            draft: None,
            next_message: 0,
            receipts: VecDeque::new(),
            information: Vec::new(),
            reports: Vec::new(),
            last_instance: 0,
            deliveries_seen: 0,
        }
    }

    pub fn next_instance(&mut self) -> u32 {
        loop {
            self.last_instance = self.last_instance % LAST_INSTANCE + 1;
            if self.calls.iter().all(|shown| shown.instance != self.last_instance) {
                return self.last_instance;
            }
        }
    }

    pub fn follow(&mut self, swmi: &Swmi, now: Duration, asked: Option<Asked>) {
        let mut air = Air { deliveries_seen: self.deliveries_seen, ..Air::default() };
        swmi.features.iter().for_each(|feature| feature.tell(self.user, &mut air));
        self.deliveries_seen = air.deliveries_seen;
        let (home, is_asked, is_dialled) = (self.user.mni, asked.is_some(), asked == Some(Asked::Dial));

        for ended in self.calls.extract_if(.., |shown| !air.calls.iter().any(|call| shown.is(call))) {
            self.reports.push(reports::release(ended.instance, asked == Some(Asked::Other)));
        }
        for call in air.calls {
            let is_new = !self.calls.iter().any(|shown| shown.is(&call));
            if is_new && (is_dialled || self.settings.routing.shows_call(&call)) {
                let instance = self.next_instance();
                self.calls.push(Shown::begin(instance, call, is_dialled, home, &mut self.reports));
            }
            if let Some(shown) = self.calls.iter_mut().find(|shown| shown.is(&call)) {
                shown.follow(call, is_asked, home, &mut self.reports);
            }
        }
        let messages = air.messages.iter().filter(|message| self.settings.routing.shows_message(message));
        self.reports.extend(messages.map(|message| reports::message(message, home)));
        while let Some((_, receipt)) = self.receipts.pop_front_if(|(due, _)| *due <= now) {
            self.reports.push(receipt);
        }
    }
}
