//! Shows a run as it goes: a bar on a terminal, plain lines in a log.

use std::collections::HashSet;
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::cli::print;
use crate::report::{TestResult, terminal};

/// A log must not fall silent during a soak, or the CI server takes the job for hung.
const HEARTBEAT: Duration = Duration::from_secs(30);

pub(super) struct Progress {
    display: Display,
    done: u64,
    total: u64,
    /// Of what has gone wrong so far.
    symptoms: HashSet<String>,
}

impl Progress {
    pub fn start(total: u64, shares_terminal: bool) -> Self {
        Self {
            display: Display::start(total, "{pos}/{len}", shares_terminal),
            done: 0,
            total,
            symptoms: HashSet::new(),
        }
    }

    /// `is_news` is false for a repeat that changed nothing.
    pub fn show(&mut self, test: &TestResult, is_news: bool) {
        self.done += 1;
        if let Some(bar) = &self.display.bar {
            bar.inc(1);
            if is_news {
                bar.set_message(crate::source::printable(&test.id).into_owned());
            }
        }
        // One defect may stop hundreds of tests, and a purpose has many variants.
        let is_new_symptom = is_news && test.went_wrong() && self.symptoms.insert(test.symptom());
        if is_new_symptom || (is_news && self.display.bar.is_none() && test.variant_of.is_none()) {
            self.say(&terminal::line(test));
        } else if self.display.has_fallen_silent() {
            self.say(&format!("{} of {} runs done\n", self.done, self.total));
        }
    }

    pub fn say(&mut self, text: &str) {
        self.display.say(text);
    }
}

pub(in crate::cli) struct Display {
    bar: Option<ProgressBar>,
    last_line: Instant,
}

impl Display {
    /// `shares_terminal`: something else, such as a prompt to the operator, writes there too.
    pub fn start(total: u64, count: &str, shares_terminal: bool) -> Self {
        let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
        let on_terminal = io::stdout().is_terminal() && io::stderr().is_terminal() && !is_dumb;
        let bar = (on_terminal && !shares_terminal).then(|| {
            let style =
                ProgressStyle::with_template(&["[{bar:30}]", count, "{elapsed} {wide_msg}"].join(" "));
            let bar = ProgressBar::new(total)
                .with_style(style.expect("the template is valid").progress_chars("=> "));
            bar.enable_steady_tick(Duration::from_millis(250));
            bar
        });
        Self { bar, last_line: Instant::now() }
    }

    pub fn update(&mut self, position: Option<u64>, message: String) {
        if let Some(bar) = &self.bar {
            position.into_iter().for_each(|position| bar.set_position(position));
            bar.set_message(message);
        } else if self.has_fallen_silent() {
            self.say(&(message + "\n"));
        }
    }

    fn has_fallen_silent(&self) -> bool {
        self.bar.is_none() && self.last_line.elapsed() >= HEARTBEAT
    }

    /// A log that cannot be written must not end the run; printing the summary reports it.
    pub fn say(&mut self, text: &str) {
        match &self.bar {
            Some(bar) => bar.suspend(|| print(text).ok()),
            None => print(text).ok(),
        };
        self.last_line = Instant::now();
    }
}

impl Drop for Display {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}
