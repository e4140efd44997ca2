//! End-to-end tests: mobility.
