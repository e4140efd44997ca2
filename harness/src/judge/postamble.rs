//! Clears up, so that one purpose does not spoil the next.

use std::time::Duration;

use super::{DONE, Judge, Output, Phase, Progress, Verdict};
use crate::wire::{Act, ActReply, Event, Message, MessageKind, RESET, Service};

impl<'a> Judge<'a> {
    /// Refuses a connection that belongs to no purpose under way, as this one would if it were over.
    pub fn turn_away(&mut self, now: Duration, opening: Event) {
        let mut doorman = Judge::new(self.context, self.purpose, now);
        doorman.enter(Phase::Clearing);
        doorman.event(now, opening);
        let came = doorman.render_trace().into_iter().next().map(|entry| entry.title).unwrap_or_default();
        doorman.advance(now);
        self.outputs.append(&mut doorman.outputs);
        self.now = now;
        self.note(None, format!("{came} is not judged: it opened a connection of no purpose under way"));
    }

    /// What the test left in the queues is no concern of its `finally` steps.
    pub(super) fn forget_arrivals(&mut self) {
        self.connections.iter_mut().for_each(|connection| connection.queue.clear());
        self.stimulus.open = false;
    }

    pub(super) fn clear_connections(&mut self) -> Progress<'a> {
        let timers = self.context.profile.timers;
        if let Some(time) = self.settles_at(None) {
            return Progress::Until(time);
        }
        self.clear_the_rest();
        // An IUT that has not said a word will not finish clearing either.
        let deadline = self.current.since
            + if self.has_heard() { timers.response + self.lag.usual() } else { timers.quiet };
        let mut open = self.connections.iter().filter(|connection| !connection.released).peekable();
        if open.peek().is_some() && self.now < deadline {
            return Progress::Until(deadline);
        }
        self.outputs.extend(open.map(|connection| Output::Abandon(connection.id)));
        DONE
    }

    /// Also those that the IUT opens on seeing the others cleared.
    fn clear_the_rest(&mut self) {
        for index in 0..self.connections.len() {
            if !self.connections[index].is_clearing() {
                self.clear(index);
            }
        }
    }

    fn clear(&mut self, index: usize) {
        let connection = &self.connections[index];
        let anf = connection.anf.filter(|_| connection.service == Service::Call);
        let outline = anf.and_then(|anf| self.purpose.clearing.get(&anf));
        // If the PDU cannot be built, the connection must go all the same.
        let apdu = outline.and_then(|outline| self.encode_outline(index, outline).ok());
        self.transmit(
            index,
            Message {
                kind: MessageKind::Disconnect,
                apdus: apdu.into_iter().collect(),
                ..Message::default()
            },
        );
    }

    pub(super) fn reset(&mut self) -> Progress<'a> {
        self.clear_the_rest();
        let deadline = self.current.since + self.patience_for_acts();
        match &self.current.act {
            _ if !self.context.resets => DONE,
            None => self.ask(Act { name: RESET.to_owned(), ..Act::default() }),
            Some(asking) if asking.reply.is_none() && self.now < deadline => Progress::Until(deadline),
            Some(asking) => {
                let failure = self.stop.as_mut().filter(|stop| stop.verdict == Verdict::Fail);
                if let (Some(Ok(ActReply::Unable(why))), Some(stop)) = (&asking.reply, failure) {
                    stop.doubt("the laboratory's equipment had trouble");
                    stop.reason += &format!(" ({why})");
                }
                DONE
            }
        }
    }
}
