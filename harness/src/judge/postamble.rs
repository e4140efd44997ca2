//! Clears up, so that one purpose does not spoil the next.

use super::{DONE, Judge, Output, Progress};
use crate::wire::{Act, Message, MessageKind, Service};

impl<'a> Judge<'a> {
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
        let deadline = self.current.since + self.context.profile.timers.act;
        match &self.current.act {
            _ if !self.context.resets => DONE,
            None => self.ask(Act { name: "reset".to_owned(), ..Act::default() }),
            Some(asking) if asking.reply.is_none() && self.now < deadline => Progress::Until(deadline),
            Some(_) => DONE,
        }
    }
}
