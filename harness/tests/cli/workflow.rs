//! End-to-end tests: workflow.
