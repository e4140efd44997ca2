//! A number that stands for part of a message, so that what is remembered does not grow with it.

use std::hash::{BuildHasher, Hash};

/// The same in every run.
pub(crate) fn digest(of: impl Hash) -> u64 {
    foldhash::quality::FixedState::default().hash_one(of)
}
