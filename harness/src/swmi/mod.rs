//! The reference SwMI.
