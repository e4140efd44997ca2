//! One sequence of PDUs: what it remembers, and how each PDU is judged in it.

mod debts;
mod demands;
mod noting;
mod state;
mod stepping;

pub(super) use state::{Sequence, Setting, Shared};
