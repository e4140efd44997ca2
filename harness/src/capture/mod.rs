//! Recorded traffic: reading, writing, checking and comparing it.

mod record;

pub(crate) use record::{Recorder, SipSketch};
