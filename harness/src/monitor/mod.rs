//! Follows calls and holds them to the rules (docs/rules.md), live or recorded. No sockets, no clock.

mod breach;
mod connection;
mod invoke_ids;
mod links;
mod marks;
mod memory;
mod rules;
mod scope;
mod sequence;
mod step;
mod syntax;
mod values;
mod watch;

pub(crate) use breach::{Breach, Findings, Mismatch};
pub(crate) use rules::{Name, NameKind, Rules};
pub(crate) use scope::{Declared, Outlook};
pub(crate) use step::{Leg, Stamp, Step};
pub(crate) use syntax::load;
pub(crate) use watch::{Monitor, Slot};
