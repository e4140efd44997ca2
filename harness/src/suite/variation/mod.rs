//! Variants of test purposes (docs/variations.md): which values a purpose leaves free, which variants a run
//! holds, and what each does to the steps.

mod applying;
mod candidate;
mod covering;
pub(super) mod dimension;
mod freedom;
mod planning;
mod sites;
pub(super) mod syntax;
#[cfg(test)]
mod tests;
mod weaving;
mod wishing;

pub(crate) use dimension::Dimensions;
pub(crate) use planning::{Depth, LeftOut, Planner};
pub(crate) use weaving::{Strand, weave};
