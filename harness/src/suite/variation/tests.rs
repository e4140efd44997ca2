//! Variants of small suites, and of the built-in ones.
