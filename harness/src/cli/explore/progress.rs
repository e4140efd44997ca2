//! Shows a search as it goes.

use std::time::{Duration, Instant};

use super::summary::share_of_states;
use crate::cli::run::progress::Display;
use crate::explore::{Budget, Search};

/// In memory, thousands of walks end in a second.
const REFRESH: Duration = Duration::from_millis(100);

pub(super) struct Progress {
    display: Display,
    budget: Budget,
    started: Instant,
    shown: Instant,
    tries: u64,
}

impl Progress {
    pub fn start(budget: Budget, shares_terminal: bool) -> Self {
        let display = Display::start(100, "{pos}%", shares_terminal);
        Self { display, budget, started: Instant::now(), shown: Instant::now(), tries: 0 }
    }

    pub fn show(&mut self, search: &Search) {
        self.tries = 0;
        if self.shown.elapsed() >= REFRESH {
            self.shown = Instant::now();
            let calls = search.reach.calls;
            let spent = (calls as f64 / self.budget.calls as f64)
                .max(self.started.elapsed().div_duration_f64(self.budget.time));
            self.display.update(
                Some((spent.min(1.0) * 100.0) as u64),
                format!("{calls} calls, {}", share_of_states(search)),
            );
        }
    }

    pub fn show_try(&mut self) {
        self.tries += 1;
        self.display.update(None, format!("shrinking, try {}", self.tries));
    }

    pub fn say(&mut self, text: &str) {
        self.display.say(text);
    }
}
