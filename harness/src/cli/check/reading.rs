//! What `decode`, `check` and `diff` share: their layouts, and reading a capture.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::sync::Arc;

use crate::capture::{self, Census, Conversation, Event, Input};
use crate::source::{Problem, Problems, complain, printable};
use crate::suite::{Selection, Setup};
use crate::wire::Layouts;

/// `diff` and `check --expect` hold a whole capture's ISI messages.
const MOST_HELD_MESSAGES: usize = 2_000_000;

#[derive(clap::Args)]
pub(in crate::cli) struct Options {
    /// A profile, for its layouts, its media type and its identities. `check` then judges that SwMI alone
    #[arg(long, value_name = "PROFILE")]
    pub iut: Option<String>,
    /// Show session keys, which are otherwise masked
    #[arg(long)]
    pub show_keys: bool,
    /// Judge without this kind of unread traffic, as its warning names it, or without `all`
    #[arg(long, value_name = "KIND", value_delimiter = ',')]
    pub waive: Vec<String>,
}

pub(in crate::cli) struct Reader {
    pub layouts: Arc<Layouts>,
    media_type: Option<String>,
    waived: Vec<String>,
}

impl Options {
    pub fn selection(&self) -> Selection {
        Selection { iut: self.iut.clone(), show_keys: self.show_keys, ..Selection::default() }
    }

    pub fn reader(&self) -> Result<Reader, Problems> {
        match self.iut {
            Some(_) => Ok(self.reader_for(&Setup::load(&self.selection())?)),
            None => Ok(Reader { layouts: Layouts::builtin(), media_type: None, waived: self.waive.clone() }),
        }
    }

    pub fn reader_for(&self, setup: &Setup) -> Reader {
        let media_type = Some(setup.profile.sip.media_type().to_owned());
        Reader { layouts: setup.layouts.clone(), media_type, waived: self.waive.clone() }
    }
}

impl Reader {
    /// Reads until `take` breaks, and warns of what the capture lacks. One with no ISI traffic is a problem.
    pub fn read(
        &self,
        mut input: Input,
        mut take: impl FnMut(Event) -> Result<ControlFlow<()>, Problem>,
    ) -> Result<Census, Problem> {
        let mut problem = None;
        let mut take = |event: Event| {
            take(event).unwrap_or_else(|error| {
                problem = Some(error);
                ControlFlow::Break(())
            })
        };
        let mut census = capture::read(&mut input, self.media_type.as_deref(), &mut take)?;
        problem.map_or(Ok(()), Err)?;
        census.waive(&self.waived);
        for warning in census.warnings() {
            complain(format!("warning: {}", printable(&format!("{}: {warning}", input.name))));
        }
        if census.apdus > 0 {
            return Ok(census);
        }
        let hint = if census.sip_messages > 0 {
            "an APDU is a SIP body of type application/TETRA_ISI; name another type in a profile, and pass that with --iut"
        } else {
            "isitest reads SIP, and PSS1 over TPKT, LAPD and IUA; it cannot see into TLS or IPsec. docs/taps.md lists what is read"
        };
        Err(Problem::new(format!("{} holds no ISI traffic: {}", input.name, census.contents())).hint(hint))
    }

    /// Every call, by number.
    pub fn read_whole(&self, input: Input) -> Result<(Vec<Conversation>, Census), Problem> {
        let (name, mut held) = (input.name.clone(), 0);
        let mut calls = BTreeMap::new();
        let census = self.read(input, |event| {
            held += usize::from(matches!(event, Event::Message(..)));
            if held > MOST_HELD_MESSAGES {
                let problem = Problem::new(format!(
                    "{name} holds more ISI messages than the limit of {MOST_HELD_MESSAGES}"
                ));
                return Err(problem.hint("cut out the part that matters, with editcap or Wireshark"));
            }
            Conversation::gather(&mut calls, event);
            Ok(ControlFlow::Continue(()))
        })?;
        Ok((calls.into_values().collect(), census))
    }
}
