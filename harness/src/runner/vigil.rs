//! Tells an IUT that fails a purpose from one that is not there, and ends a run that can show no more.

use tokio::sync::oneshot;

use crate::judge::{Outcome, Verdict};
use crate::link::{Command, Link, Reach};
use crate::source::Problem;
use crate::wire::Event;

/// How many purposes in a row may go without a word: before the IUT has ever spoken, and after.
const PATIENCE: [usize; 2] = [3, 8];
const WHAT_TO_CHECK: &str = "check the IUT's address, port and transport, that its ISI is running, and that it has a route to the tester";

pub(super) struct Vigil {
    /// Why the first probe got no answer, if it did not. Some IUTs answer none, yet work.
    pub first_silence: Option<String>,
    has_heard: bool,
    unanswered: usize,
    noise: Option<String>,
}

impl Vigil {
    pub async fn begin(link: &mut Link) -> Result<Self, Problem> {
        let mut vigil = Self { first_silence: None, has_heard: false, unanswered: 0, noise: None };
        match vigil.probe(link).await {
            Reach::Answered => {}
            Reach::Silent(why) => vigil.first_silence = Some(why),
            Reach::Unreachable(why) => return Err(vigil.problem(&format!("the IUT is unreachable: {why}"))),
        }
        Ok(vigil)
    }

    pub fn note_noise(&mut self, what: &str) {
        self.noise = Some(what.to_owned());
    }

    pub fn note_answer(&mut self) {
        (self.has_heard, self.unanswered) = (true, 0);
    }

    /// Takes a purpose that ran out of time, or lost its carrier, without a word from the IUT.
    /// An error ends the run. `link` is given only if no other purpose is using it.
    pub async fn note_silence(
        &mut self,
        outcome: &mut Outcome,
        link: Option<&mut Link>,
    ) -> Result<(), Problem> {
        self.unanswered += 1;
        let absence = match (&self.first_silence, link) {
            (Some(why), _) => (!self.has_heard).then(|| why.clone()),
            (None, None) => None,
            (None, Some(link)) => match self.probe(link).await {
                Reach::Answered => None,
                Reach::Silent(why) | Reach::Unreachable(why) => Some(why),
            },
        };
        if let Some(why) = absence {
            // Silence from something that is not there says nothing about conformance.
            (outcome.verdict, outcome.reason) = (Verdict::Error, format!("the IUT does not answer: {why}"));
            return Err(self.problem(&outcome.reason));
        }
        if self.unanswered >= PATIENCE[usize::from(self.has_heard)] {
            return Err(self.problem(&format!(
                "the IUT sent no ISI PDU in {} purposes in a row, so the run was ended",
                self.unanswered
            )));
        }
        Ok(())
    }

    fn problem(&self, message: &str) -> Problem {
        let noise = self.noise.as_ref().filter(|noise| !message.contains(*noise));
        Problem::new(
            noise
                .map_or_else(|| message.to_owned(), |noise| format!("{message} (it did send this: {noise})")),
        )
        .hint(WHAT_TO_CHECK)
    }

    async fn probe(&mut self, link: &mut Link) -> Reach {
        let (sender, mut answer) = oneshot::channel();
        link.commands.send(Command::Probe(sender)).ok();
        loop {
            tokio::select! {
                biased;
                reach = &mut answer => return reach.unwrap_or_else(|_| Reach::Unreachable("the carrier stopped".to_owned())),
                Some(event) = link.events.recv() => match event {
                    Event::Noise(what) => self.note_noise(&what),
                    event => link.turn_away(&event),
                },
            }
        }
    }
}
