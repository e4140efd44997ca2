//! End-to-end tests: sip.
