//! The messages of all the calls in a recording, as one stream.

use std::collections::HashMap;
use std::time::Duration;

use crate::capture::{Call, Census, Conversation};
use crate::wire::{Doubt, Message};

pub(super) struct Traffic {
    pub messages: Vec<Recorded>,
    /// How long the capture is known to go on.
    pub end: Duration,
    /// By connection.
    calls: Vec<Call>,
    /// A sign that the capture lacks signalling which belongs to no known call.
    unread: Option<String>,
}

pub(super) struct Recorded {
    pub time: Duration,
    pub frame: u64,
    pub connection: usize,
    /// The same number stands for the same host or socket: that of the call's opener, then its acceptor's.
    pub ends: [usize; 2],
    pub from_opener: bool,
    pub message: Message,
    pub doubt: Option<Doubt>,
}

impl Traffic {
    pub fn new(conversations: Vec<Conversation>, census: &Census) -> Self {
        let (mut messages, mut calls, mut known) = (Vec::new(), Vec::new(), HashMap::new());
        let mut end = Duration::ZERO;
        for (connection, Conversation { call, messages: own, until }) in conversations.into_iter().enumerate()
        {
            // Ports may change from call to call, so they count only where both ends share a host.
            let shares_host = call.opener.host() == call.acceptor.host();
            let ends = [call.opener, call.acceptor].map(|end| {
                let next = known.len();
                *known.entry(if shares_host { end } else { end.host() }).or_insert(next)
            });
            let mut turn = 0;
            for heard in own {
                // A call's own order stands, even where the reader had to restore it.
                turn = heard.stamp.frame.max(turn);
                let (time, frame) = (call.offset(heard.stamp), heard.stamp.frame);
                let (from_opener, message, doubt) = (heard.from_opener, heard.message, heard.doubt);
                messages
                    .push((turn, Recorded { time, frame, connection, ends, from_opener, message, doubt }));
            }
            end = end.max(call.offset(until));
            calls.push(call);
        }
        messages.sort_by_key(|(turn, _)| *turn);
        let messages = messages.into_iter().map(|(_, recorded)| recorded).collect();
        let unread = census.warnings().into_iter().next().filter(|_| census.is_incomplete());
        Self { messages, end, calls, unread }
    }

    /// Where each call's opening message stands.
    pub fn starts(&self) -> impl Iterator<Item = usize> {
        (0..self.messages.len()).filter(|index| self.messages[*index].message.opening.is_some())
    }

    /// The first sign that the capture may not show these connections as they were.
    pub fn loss_in(&self, connections: &[usize]) -> Option<String> {
        let own = connections.iter().find_map(|connection| describe_loss(&self.calls[*connection]));
        own.or_else(|| self.unread.clone())
    }

    /// The first sign that one of them had a message which the capture lacks.
    pub fn lack_in(&self, connections: &[usize]) -> Option<String> {
        let mut calls = connections.iter().map(|connection| &self.calls[*connection]);
        calls.find(|call| call.lacks_a_message()).and_then(describe_loss)
    }
}

fn describe_loss(call: &Call) -> Option<String> {
    call.loss.map(|(loss, frame)| format!("{} (frame {frame})", loss.describe()))
}
