//! TETRA PDUs to fields and back, by the rules of EN 300 392-2 annex E.

mod read;
mod trail;
mod write;

pub(super) use read::{Reading, read};
pub(super) use write::write;
