//! The traces of a page as compact JSON, which `trace.js` draws when a test is opened.

use std::collections::HashMap;

use serde::Serialize;

use crate::judge::{EntryKind, Outcome, TraceEntry};
use crate::report::marks::Marked;
use crate::report::words;
use crate::source::printable;
use crate::wire::Severity;

/// Texts are stored once, and named by their index.
#[derive(Default, Serialize)]
pub(super) struct Traces<'a> {
    texts: Vec<String>,
    /// For each distinct PDU, its fields as name, offset, bits and value, in one flat list.
    fields: Vec<Vec<usize>>,
    tests: Vec<Trace>,
    #[serde(skip)]
    text_indexes: HashMap<&'a str, usize>,
    #[serde(skip)]
    field_indexes: HashMap<Vec<usize>, usize>,
}

#[derive(Serialize)]
struct Trace {
    rungs: Vec<Rung>,
    /// The index of the rung at fault, and a mask of the wrong bits in each of its octets.
    fault: Option<usize>,
    wrong: Vec<u8>,
}

/// Time, kind, then peer, call, title, message and hex, then PDU start, fields, findings, postamble.
#[derive(Serialize)]
struct Rung(u64, EntryKind, [usize; 5], Option<usize>, usize, Vec<(Severity, String)>, bool);

impl<'a> Traces<'a> {
    /// Returns the index by which the page names it.
    pub fn add(&mut self, outcome: &'a Outcome) -> usize {
        let rungs = outcome.trace.iter().map(|entry| self.rung(entry)).collect();
        let fault = outcome.failure.as_ref().and_then(|failure| failure.entry);
        let wrong = Marked::of(outcome).map(|marked| marked.wrong).unwrap_or_default();
        self.tests.push(Trace { rungs, fault, wrong });
        self.tests.len() - 1
    }

    /// Nothing in a script element may look like a tag or a comment.
    pub fn json(&self) -> serde_json::Result<String> {
        Ok(serde_json::to_string(self)?.replace('<', "\\u003c"))
    }

    fn text(&mut self, text: &'a str) -> usize {
        *self.text_indexes.entry(text).or_insert_with(|| {
            self.texts.push(printable(text).into_owned());
            self.texts.len() - 1
        })
    }

    fn rung(&mut self, entry: &'a TraceEntry) -> Rung {
        let texts =
            [&entry.peer, &entry.call, &entry.title, &entry.message, &entry.hex].map(|text| self.text(text));
        let fields = entry.fields.iter();
        let fields = fields
            .flat_map(|field| [self.text(&field.name), field.offset, field.bits, self.text(&field.value)]);
        let fields: Vec<_> = fields.collect();
        let fields = *self.field_indexes.entry(fields).or_insert_with_key(|fields| {
            self.fields.push(fields.clone());
            self.fields.len() - 1
        });
        let findings =
            entry.findings.iter().map(|one| (one.severity, printable(&words::finding(one)).into_owned()));
        Rung(entry.time_us, entry.kind, texts, entry.pdu_start, fields, findings.collect(), entry.postamble)
    }
}
