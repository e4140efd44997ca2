//! A conformance tester for the TETRA Inter-System Interface (ISI).
//!
//! The product is the `isitest` command; this library only starts it, and offers the
//! purposes and vectors to `cargo test`.

mod capture;
mod cli;
mod explore;
#[cfg(fuzzing)]
pub mod fuzzing;
mod judge;
mod link;
mod monitor;
mod proof;
mod purpose_tests;
mod report;
mod runner;
mod source;
mod suite;
mod swmi;
mod wire;

pub use cli::main;
pub use purpose_tests::test_purposes;
pub use suite::vector::vector_trials;
