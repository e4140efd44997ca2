//! A subscriber's radio at its peripheral interface (PEI). Clauses are those of EN 300 392-5.
//!
//! Like the SwMI it has no port and no clock. What the terminal types goes in, and becomes acts.
//! What changes on the air interface comes out as result codes.

mod commands;
mod error;
mod reports;
mod routing;
mod state;
mod syntax;

use std::time::Duration;

use super::Swmi;
use super::register::Itsi;
use error::Error;
use state::State;

const BACKSPACE: u8 = 0x08;
const CTRL_Z: u8 = 0x1a;
const ESCAPE: u8 = 0x1b;
/// Room for the longest user data, which has 512 digits.
const LONGEST_LINE: usize = 1024;

pub(crate) struct Radio {
    state: State,
    line: Vec<u8>,
    last_body: String,
    output: Vec<u8>,
}

impl Radio {
    /// `None` unless the SwMI has such a subscriber, and he is registered in it.
    pub fn new(swmi: &Swmi, ssi: u32) -> Option<Self> {
        let user = Itsi { mni: swmi.cx.mni, ssi };
        swmi.cx.register.is_here(user).then(|| Self {
            state: State::new(user),
            line: Vec::new(),
            last_body: String::new(),
            output: Vec::new(),
        })
    }

    /// Takes what the terminal has typed.
    pub fn read(&mut self, swmi: &mut Swmi, now: Duration, typed: &[u8]) {
        swmi.tick(now);
        self.follow(swmi, now);
        for &key in typed {
            self.output.extend(self.state.settings.echoes.then_some(key));
            match key {
                b'\n' | b' ' => {}
                BACKSPACE => self.line.truncate(self.line.len().saturating_sub(1)),
                b'\r' if self.state.draft.is_some() => self.prompt(),
                b'\r' => self.end_line(swmi, now),
                b'/' if self.state.draft.is_none() && self.line.eq_ignore_ascii_case(b"A") => {
                    self.line.clear();
                    self.execute(swmi, now);
                }
                CTRL_Z => {
                    let digits = self.take_line();
                    let result = digits.and_then(|digits| self.state.send(swmi, now, &digits));
                    self.conclude(result);
                }
                ESCAPE if self.state.draft.is_some() => self.conclude(Ok(())),
                ESCAPE => self.line.clear(),
                _ if self.line.len() > LONGEST_LINE => {}
                _ => self.line.push(key.to_ascii_uppercase()),
            }
        }
    }

    /// Notes what has changed in the SwMI, and what is due.
    pub fn follow(&mut self, swmi: &Swmi, now: Duration) {
        if self.state.draft.as_ref().is_some_and(|draft| draft.deadline <= now) {
            self.conclude(Err(Error::DataTimeout));
        }
        self.state.follow(swmi, now, None);
        self.flush_reports();
    }

    /// When [`Self::follow`] should next be called.
    pub fn deadline(&self) -> Option<Duration> {
        let draft = self.state.draft.as_ref().map(|draft| draft.deadline);
        self.state.receipts.front().map(|(due, _)| *due).into_iter().chain(draft).min()
    }

    /// What to send to the terminal.
    pub fn take_output(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.output)
    }

    fn take_line(&mut self) -> Result<String, Error> {
        let line = std::mem::take(&mut self.line);
        if line.len() > LONGEST_LINE { Err(Error::Syntax) } else { Ok(String::from_utf8_lossy(&line).into()) }
    }

    fn end_line(&mut self, swmi: &mut Swmi, now: Duration) {
        match self.take_line() {
            Err(error) => self.conclude(Err(error)),
            // What comes before the prefix is no part of a command line.
            Ok(line) => {
                if let Some((_, body)) = line.split_once("AT") {
                    self.last_body = body.to_owned();
                    self.execute(swmi, now);
                }
            }
        }
    }

    fn execute(&mut self, swmi: &mut Swmi, now: Duration) {
        match self.state.execute(swmi, now, &self.last_body) {
            Ok(()) if self.state.draft.is_some() => self.prompt(),
            result => self.conclude(result),
        }
    }

    /// The first of the two ways of 6.13.2.3.
    fn prompt(&mut self) {
        self.output.extend_from_slice(b"\r\n> ");
    }

    /// Ends a command: its information, its final result, and then what it has brought about.
    fn conclude(&mut self, result: Result<(), Error>) {
        self.state.draft = None;
        self.line.clear();
        let mut texts = std::mem::take(&mut self.state.information);
        texts
            .push(result.map_or_else(|error| error.result(self.state.settings.error_form), |()| "OK".into()));
        self.say(&texts);
        self.flush_reports();
    }

    fn flush_reports(&mut self) {
        if self.state.draft.is_none() {
            let reports = std::mem::take(&mut self.state.reports);
            self.say(&reports);
        }
    }

    fn say(&mut self, texts: &[String]) {
        for text in texts {
            self.output.extend_from_slice(format!("\r\n{text}\r\n").as_bytes());
        }
    }
}
