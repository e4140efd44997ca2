//! The PSS1 (QSIG) carrier: Q.931 basic call over TPKT or LAPD.
//!
//! `stack` and everything beneath it (`exchange`, `call`, `datalink`) take octets and the time, and
//! know no socket. `driver` runs one on a `line` from `ip` or `unix`; `memory` joins two.

mod call;
mod channels;
mod config;
mod datalink;
mod driver;
mod exchange;
mod ip;
mod line;
mod memory;
mod opening;
mod settings;
mod stack;
#[cfg(test)]
mod tests;
mod timers;
mod unix;

pub(crate) use memory::in_memory;
pub(crate) use opening::{open, pair};
pub(crate) use settings::Settings;
