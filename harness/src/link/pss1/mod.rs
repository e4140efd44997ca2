//! The PSS1 (QSIG) carrier: Q.931 basic call over TPKT or LAPD.
//!
//! `stack` and everything beneath it (`exchange`, `call`, `datalink`) take octets and the time, and
//! know no socket. `driver` runs one on a `line`; `memory` joins two.

mod call;
mod channels;
mod datalink;
mod driver;
mod exchange;
mod line;
mod memory;
mod settings;
mod stack;
#[cfg(test)]
mod tests;
mod timers;
mod unix;

pub(crate) use driver::{open, pair};
pub(crate) use memory::InMemory;
pub(crate) use settings::Settings;
