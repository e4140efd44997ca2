//! Results as the terminal, JSON, JUnit, Markdown and HTML show them, and what CI does with them.

pub(crate) mod baseline;
mod catalogue;
mod causes;
mod clauses;
mod command;
pub(crate) mod compare;
mod editions;
mod folder;
mod html;
mod journal;
mod junit;
mod markdown;
mod marks;
pub(crate) mod merge;
mod overview;
mod purposes;
pub(crate) mod requirements;
mod results;
mod standings;
mod symptom;
mod tally;
pub(crate) mod terminal;
mod test_result;
#[cfg(test)]
mod tests;
mod totals;
mod words;

pub(crate) use catalogue::{Requirement, digest};
pub(crate) use clauses::reading_order;
pub(crate) use command::Command;
pub(crate) use folder::{Folder, read, replace, write};
pub(crate) use journal::Journal;
pub(crate) use results::{Conclusion, Iut, Results, Shard, Standing, TestResult};
pub(crate) use tally::Tally;
pub(crate) use words::{count, first_of, some_of};
