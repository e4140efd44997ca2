//! End-to-end tests: codec.
