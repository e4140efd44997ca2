//! Recorded traffic: reading, writing, checking and comparing it.

mod apdus;
pub(crate) mod check;
pub(crate) mod diff;
pub(crate) mod ladder;
mod read;
mod record;

pub(crate) use apdus::{Apdu, Conversation, Decoder, subscribers};
pub(crate) use read::{Call, Census, Event, Heard, Input, read};
pub(crate) use record::{Recorder, SipSketch, pcapng};
