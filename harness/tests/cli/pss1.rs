//! End-to-end tests: pss1.
