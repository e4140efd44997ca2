//! Runs a test purpose: events and the time in, actions and a verdict out. No sockets, no clock.

mod outcome;

pub(crate) use outcome::{EntryKind, Failure, Mismatch, Outcome, TraceEntry, TraceField, Verdict};
