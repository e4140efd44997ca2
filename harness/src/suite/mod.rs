//! Test purposes, vectors and the IUT profile, read and checked before any traffic.

pub(crate) mod catalogue;
pub(crate) mod vector;
