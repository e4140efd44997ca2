//! The record of a purpose. It is put into words only at the end, since a soak run wants few.

use std::rc::Rc;
use std::time::Duration;

use super::connection::kind_name;
use super::{EntryKind, Judge, Phase, TraceEntry, microseconds};
use crate::wire::{Decoded, Finding, Message};

pub(super) const MOST_ENTRIES: usize = 1000;
pub(super) const MOST_OCTETS: usize = 64 << 10;

#[derive(Default)]
pub(super) struct Trace {
    entries: Vec<Entry>,
    octets: usize,
}

struct Entry {
    time: Duration,
    kind: EntryKind,
    connection: Option<usize>,
    /// An act, a note, or the carrier's name for the message.
    text: String,
    apdu: Option<Rc<Decoded>>,
    /// Beside those of the APDU itself.
    findings: Vec<Finding>,
    postamble: bool,
}

impl Trace {
    pub fn is_bare_message_on(&self, connection: usize, entry: usize) -> bool {
        self.entries
            .get(entry)
            .is_some_and(|entry| entry.connection == Some(connection) && entry.apdu.is_none())
    }

    /// The APDUs that the tester has sent on some connections.
    pub fn sent(&self, is_on: impl Fn(usize) -> bool) -> impl Iterator<Item = &Decoded> {
        self.entries
            .iter()
            .filter(move |entry| entry.kind == EntryKind::Sent && entry.connection.is_some_and(&is_on))
            .filter_map(|entry| entry.apdu.as_deref())
    }

    /// The APDUs of either side, and the acts, each with its text.
    pub fn of_kind(&self, kind: EntryKind) -> impl Iterator<Item = (&str, Option<&Decoded>)> {
        let entries = self.entries.iter().filter(move |entry| entry.kind == kind);
        entries.map(|entry| (entry.text.as_str(), entry.apdu.as_deref()))
    }

    /// The APDUs of both ends on some connections.
    pub fn apdus(&self, is_on: impl Fn(usize) -> bool) -> impl Iterator<Item = &Decoded> {
        let entries = self.entries.iter().filter(move |entry| entry.connection.is_some_and(&is_on));
        entries.filter_map(|entry| entry.apdu.as_deref())
    }

    pub fn apdu(&self, entry: usize) -> Option<&Decoded> {
        self.entries.get(entry)?.apdu.as_deref()
    }

    pub fn text(&self, entry: usize) -> &str {
        &self.entries[entry].text
    }

    pub fn latest(&self) -> usize {
        self.entries.len().saturating_sub(1)
    }

    pub fn is_full(&self) -> bool {
        self.entries.len() >= MOST_ENTRIES || self.octets >= MOST_OCTETS
    }
}

impl Judge<'_> {
    pub(super) fn note(&mut self, connection: Option<usize>, text: String) {
        self.record(EntryKind::Note, connection, text, None, Vec::new());
    }

    pub(super) fn record_message(
        &mut self,
        kind: EntryKind,
        connection: usize,
        message: &Message,
        apdu: Option<Rc<Decoded>>,
        findings: Vec<Finding>,
    ) -> Option<usize> {
        let label = if message.label.is_empty() { kind_name(message.kind) } else { message.label.clone() };
        let entry = self.record(kind, Some(connection), label, apdu, findings)?;
        self.log_message(entry, connection, kind == EntryKind::Received, message);
        Some(entry)
    }

    /// Returns the entry's index, if there was room.
    pub(super) fn record(
        &mut self,
        kind: EntryKind,
        connection: Option<usize>,
        text: String,
        apdu: Option<Rc<Decoded>>,
        findings: Vec<Finding>,
    ) -> Option<usize> {
        if self.trace.is_full() {
            return None;
        }
        self.trace.octets += text.len() + apdu.as_ref().map_or(0, |apdu| apdu.octets.len());
        let (time, postamble) = (self.now - self.started, self.phase >= Phase::Finally);
        self.trace.entries.push(Entry { time, kind, connection, text, apdu, findings, postamble });
        Some(self.trace.entries.len() - 1)
    }

    pub(super) fn render_trace(&self) -> Vec<TraceEntry> {
        self.trace.entries.iter().map(|entry| self.render(entry)).collect()
    }

    fn render(&self, entry: &Entry) -> TraceEntry {
        let connection = entry.connection.map(|index| &self.connections[index]);
        let rendered = TraceEntry {
            time_us: microseconds(entry.time),
            kind: entry.kind,
            peer: connection.map(|connection| connection.peer.clone()).unwrap_or_default(),
            call: connection
                .map(|connection| connection.name.as_deref().unwrap_or("unasked"))
                .unwrap_or_default()
                .to_owned(),
            findings: entry.findings.clone(),
            postamble: entry.postamble,
            ..TraceEntry::default()
        };
        match entry.kind {
            EntryKind::Act | EntryKind::Note => TraceEntry { title: entry.text.clone(), ..rendered },
            EntryKind::Sent | EntryKind::Received => TraceEntry { message: entry.text.clone(), ..rendered }
                .carrying(entry.apdu.as_deref(), self.context.profile.show_keys),
        }
    }
}
