//! Runs the `isitest` binary as a user would.

mod all_purposes;
mod captures;
mod causes;
mod codec;
mod compare;
mod docs;
mod explore;
mod kamailio;
mod live;
mod mobility;
mod pdu_edition;
mod proof;
mod pss1;
mod radios;
mod release1;
mod run;
mod sip;
mod starting;
mod support;
mod variations;
mod workflow;
