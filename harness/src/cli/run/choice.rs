//! Which purposes a command is about.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::filter::{Filter, suggestion};
use crate::report::{self, Shard};
use crate::source::{Problem, Problems};
use crate::suite::{Depth, Family, LeftOut, Listed, Profile, Purpose, Suite};

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing purposes")]
pub(in crate::cli) struct Choice {
    /// Parts of ids, in any letter case, such as ISIIC/TERM or +duplex. A test must match one
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// Only purposes for this clause or those under it: 6.5.1, or "392-3-2 6.5.1". May be repeated
    #[arg(long = "clause", value_name = "CLAUSE")]
    clauses: Vec<String>,
    /// A file or folder of purposes to use in place of the built-in ones. May be repeated
    #[arg(long = "suite", value_name = "PATH")]
    pub suites: Vec<PathBuf>,
    /// Only what failed, was inconclusive or met an error in these results
    #[arg(long, value_name = "RESULTS")]
    pub rerun: Option<PathBuf>,
    /// Only the Ith of N equal shares, for a CI matrix
    #[arg(long, value_name = "I/N", value_parser = parse_shard)]
    shard: Option<(usize, usize)>,
    /// Vary every purpose in all pairs of values
    #[arg(long)]
    thorough: bool,
    /// Leave the variants out
    #[arg(long, conflicts_with = "thorough")]
    plain: bool,
}

pub(in crate::cli) struct Chosen {
    pub purposes: Vec<Arc<Purpose>>,
    pub shard: Option<Shard>,
    pub left_out: LeftOut,
}

impl Chosen {
    /// Counts and names the values that the profile cannot supply.
    pub fn remark(&self) -> Option<String> {
        let each =
            self.left_out.iter().map(|((dimension, value), why)| format!("{value} of {dimension} ({why})"));
        let count = report::count(self.left_out.len(), "value");
        (!self.left_out.is_empty())
            .then(|| format!("Left out of the variants, {count}: {}.", Vec::from_iter(each).join("; ")))
    }
}

fn parse_shard(text: &str) -> Result<(usize, usize), &'static str> {
    let numbers = text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    numbers.filter(|(index, count)| (1..=*count).contains(index)).ok_or("write it like 2/4, counting from 1")
}

impl Choice {
    /// Every filter must match something, so that a misspelt one cannot quietly leave tests out. With no
    /// `profile`, the only variants are those that are named.
    pub fn choose(&self, suite: &Suite, profile: Option<&Profile>) -> Result<Chosen, Problems> {
        let all = &suite.listed;
        if all.is_empty() {
            return Err(Problem::new("nothing is selected: the suites hold no purposes").into());
        }
        let mut problems = Problems::default();
        let read = |text: &String| problems.note(Filter::read(text, suite));
        let filters: Vec<_> = self.filters.iter().filter_map(read).collect();
        let idle_clauses = self.clauses.iter().filter(|clause| !all.iter().any(|one| cites(one, clause)));
        problems.0.extend(idle_clauses.map(|clause| no_such_clause(clause, all)));
        let again = self.rerun.as_ref().and_then(|path| problems.note(went_wrong(path, suite)));
        problems.or(())?;

        let is_cited =
            |one: &Listed| self.clauses.is_empty() || self.clauses.iter().any(|clause| cites(one, clause));
        let (mut tests, left_out) = match again {
            Some(again) => (again, LeftOut::new()),
            None => self.candidates(suite, profile, &filters, is_cited)?,
        };
        let idle = filters
            .iter()
            .find(|filter| filter.is_of_values() && !tests.iter().any(|test| filter.takes(test, true)));
        if let Some(filter) = idle {
            return Err(filter.no_such_variant().into());
        }
        let cited: HashMap<_, _> = all
            .iter()
            .enumerate()
            .filter(|(_, one)| is_cited(one))
            .map(|(index, one)| (one.id(), index))
            .collect();
        let takes_all = self.thorough || self.rerun.is_some();
        tests.retain(|test| {
            cited.contains_key(test.family())
                && (filters.is_empty() || filters.iter().any(|filter| filter.takes(test, takes_all)))
        });
        tests.sort_by_key(|test| cited[test.family()]);
        if tests.is_empty() {
            return Err(Problem::new(format!(
                "nothing is selected: no purpose fits all of `{}`",
                self.words().join(" ")
            ))
            .into());
        }
        Ok(Chosen { left_out, ..self.share(tests)? })
    }

    /// Whatever a filter may take: purposes, their variants, and the variants that are named whole.
    fn candidates(
        &self,
        suite: &Suite,
        profile: Option<&Profile>,
        filters: &[Filter],
        is_cited: impl Fn(&Listed) -> bool,
    ) -> Result<(Vec<Arc<Purpose>>, LeftOut), Problems> {
        let is_wanted = |one: &Listed| {
            is_cited(one) && (filters.is_empty() || filters.iter().any(|filter| filter.bears_on(one)))
        };
        let wants_variants = filters.is_empty() || filters.iter().any(|filter| !filter.is_whole());
        let depth = match self.thorough {
            true => Some(Depth::AllPairs),
            false => (suite.varies && wants_variants && !self.plain).then_some(Depth::EachValue),
        };
        let (mut tests, left_out) = match profile.zip(depth) {
            Some((profile, depth)) => {
                let (families, left_out) = suite.families(is_wanted, profile, depth)?;
                let tests = families
                    .into_iter()
                    .flat_map(|Family { purpose, variants }| [purpose].into_iter().chain(variants));
                (tests.collect(), left_out)
            }
            None => (suite.purposes(is_wanted)?, LeftOut::new()),
        };
        for variant in filters.iter().filter_map(Filter::variant) {
            if tests.iter().all(|test| test.id != variant.id) {
                tests.push(variant.clone());
            }
        }
        Ok((tests, left_out))
    }

    /// Purposes are dealt like cards, so that slow neighbours are spread over the shards. Each keeps its variants.
    fn share(&self, tests: Vec<Arc<Purpose>>) -> Result<Chosen, Problem> {
        let (index, count) = self.shard.unwrap_or((1, 1));
        let families = || tests.chunk_by(|one, other| one.family() == other.family());
        if index > families().count() {
            let few = report::count(families().count(), "purpose");
            return Err(Problem::new(format!(
                "nothing is selected: shard {index}/{count} of {few} is empty"
            ))
            .hint("use fewer shards"));
        }
        let whole = || tests.iter().map(|test| test.id.clone()).collect();
        Ok(Chosen {
            purposes: families().skip(index - 1).step_by(count).flatten().cloned().collect(),
            shard: self.shard.map(|_| Shard { index, count, whole: whole() }),
            left_out: LeftOut::new(),
        })
    }

    /// As it was typed, less the shard.
    pub fn words(&self) -> Vec<String> {
        let clauses = self.clauses.iter().map(|clause| format!("--clause {clause}"));
        let suites = self.suites.iter().map(|path| format!("--suite {}", path.display()));
        let rerun = self.rerun.iter().map(|path| format!("--rerun {}", path.display()));
        let depth = [self.thorough.then(|| "--thorough".into()), self.plain.then(|| "--plain".into())];
        self.filters
            .iter()
            .cloned()
            .chain(clauses)
            .chain(suites)
            .chain(rerun)
            .chain(depth.into_iter().flatten())
            .collect()
    }
}

fn cites(purpose: &Listed, wanted: &str) -> bool {
    purpose.clauses.iter().any(|clause| is_under(clause, wanted))
}

/// Whole numbers must match: 6.1 covers 6.1.2, but neither 6.10 nor 5.6.1.
fn is_under(clause: &str, wanted: &str) -> bool {
    let tidy = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    let (clause, wanted) = (tidy(clause), tidy(wanted.trim_end_matches('.')));
    !wanted.is_empty()
        && clause.match_indices(&wanted).any(|(at, _)| {
            let (before, after) = (&clause[..at], &clause[at + wanted.len()..]);
            let starts =
                before.is_empty() || before.ends_with(' ') || (before.ends_with('-') && wanted.contains('-'));
            starts && (after.is_empty() || after.starts_with(['.', ' ', ',']))
        })
}

fn no_such_clause(wanted: &str, all: &[Listed]) -> Problem {
    let clauses = all.iter().flat_map(|purpose| &purpose.clauses);
    let as_typed = |clause: &String| match clause.rsplit_once(' ') {
        Some((_, number)) if !wanted.contains(' ') => number.to_owned(),
        _ => clause.clone(),
    };
    Problem::new(format!("nothing is selected by `--clause {wanted}`: no purpose cites it"))
        .hint(suggestion(wanted, clauses.map(as_typed).collect()))
}

fn went_wrong(path: &Path, suite: &Suite) -> Result<Vec<Arc<Purpose>>, Problem> {
    let mut tests = report::read(path)?.tests;
    tests.retain(|test| test.went_wrong());
    if tests.is_empty() {
        return Err(Problem::new(format!("nothing is selected: nothing went wrong in {}", path.display())));
    }
    let mut seen = HashSet::new();
    let again = |id: &String| match suite.split_id(id) {
        Some(_) => suite.named(id),
        None => Err(Problem::new(format!("{id} of {} is not among the purposes", path.display()))
            .hint("give the same --suite as in that run")),
    };
    tests.iter().map(|test| &test.id).filter(|id| seen.insert(*id)).map(again).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clause_matches_by_whole_numbers() {
        let clause = "EN 300 392-3-2 6.10.1";
        for wanted in ["6", "6.10", "6.10.", "6.10.1", "3-2 6.10", "en 300  392-3-2", "392-3-2 6"] {
            assert!(is_under(clause, wanted), "{wanted}");
        }
        for wanted in ["6.1", "10.1", "2", "392-3", "392-3-9 6", "6.10.1.1", ""] {
            assert!(!is_under(clause, wanted), "{wanted}");
        }
    }
}
