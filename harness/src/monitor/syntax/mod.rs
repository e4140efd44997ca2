//! Reads rules from YAML, and turns their patterns into hooks on PDUs.

mod compiler;
mod files;
mod keys;
mod memory;
mod patterns;
mod rule;
mod terms;

pub(crate) use files::load;
