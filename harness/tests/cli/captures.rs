//! End-to-end tests: captures.
