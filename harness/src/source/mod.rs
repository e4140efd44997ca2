//! The files that users write: their text, their YAML, and errors that point into them.

mod de;
mod problem;
mod tape;
#[cfg(test)]
mod tests;
mod text;
mod yaml;

pub(crate) use de::Located;
pub(crate) use problem::{Place, Problem, Problems, complain, printable, unknown};
pub(crate) use text::File;
pub(crate) use yaml::{Content, Node, quote};
