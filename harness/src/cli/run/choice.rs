//! Which purposes a command is about.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::report::{self, Shard};
use crate::source::{Problem, Problems, unknown};
use crate::suite::{Listed, Purpose, Suite};

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing purposes")]
pub(in crate::cli) struct Choice {
    /// Parts of ids, in any letter case, such as ISIIC/TERM. A purpose must match one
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
}

pub(in crate::cli) struct Chosen {
    pub purposes: Vec<Arc<Purpose>>,
    pub shard: Option<Shard>,
}

fn parse_shard(text: &str) -> Result<(usize, usize), &'static str> {
    let numbers = text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    numbers.filter(|(index, count)| (1..=*count).contains(index)).ok_or("write it like 2/4, counting from 1")
}

impl Choice {
    /// Every filter must match something, so that a misspelt one cannot quietly leave tests out.
    pub fn choose(&self, suite: &Suite) -> Result<Chosen, Problems> {
        let all = &suite.listed;
        if all.is_empty() {
            return Err(Problem::new("nothing is selected: the suites hold no purposes").into());
        }
        let mut problems = Problems::default();
        let idle_filters = self.filters.iter().filter(|filter| !all.iter().any(|one| has_part(one, filter)));
        problems.0.extend(idle_filters.map(|filter| no_such_id(filter, all)));
        let idle_clauses = self.clauses.iter().filter(|clause| !all.iter().any(|one| cites(one, clause)));
        problems.0.extend(idle_clauses.map(|clause| no_such_clause(clause, all)));
        let again = self.rerun.as_ref().and_then(|path| problems.note(went_wrong(path, all)));
        problems.or(())?;

        let is_chosen = |purpose: &&Listed| {
            (self.filters.is_empty() || self.filters.iter().any(|filter| has_part(purpose, filter)))
                && (self.clauses.is_empty() || self.clauses.iter().any(|clause| cites(purpose, clause)))
                && again.as_ref().is_none_or(|ids| ids.contains(purpose.id()))
        };
        let whole: Vec<_> = all.iter().filter(is_chosen).map(Listed::id).collect();
        if whole.is_empty() {
            return Err(Problem::new(format!(
                "nothing is selected: no purpose fits all of `{}`",
                self.words().join(" ")
            ))
            .into());
        }
        let (index, count) = self.shard.unwrap_or((1, 1));
        if index > whole.len() {
            let few = report::count(whole.len(), "purpose");
            return Err(Problem::new(format!(
                "nothing is selected: shard {index}/{count} of {few} is empty"
            ))
            .hint("use fewer shards")
            .into());
        }
        // Dealt like cards, so that slow neighbours are spread over the shards.
        let share: BTreeSet<_> = whole.iter().skip(index - 1).step_by(count).collect();
        Ok(Chosen {
            purposes: suite.purposes(|purpose| share.contains(&purpose.id()))?,
            shard: self.shard.map(|_| Shard {
                index,
                count,
                whole: whole.into_iter().map(String::from).collect(),
            }),
        })
    }

    /// As it was typed, less the shard.
    pub fn words(&self) -> Vec<String> {
        let clauses = self.clauses.iter().map(|clause| format!("--clause {clause}"));
        let suites = self.suites.iter().map(|path| format!("--suite {}", path.display()));
        let rerun = self.rerun.iter().map(|path| format!("--rerun {}", path.display()));
        self.filters.iter().cloned().chain(clauses).chain(suites).chain(rerun).collect()
    }
}

fn has_part(purpose: &Listed, filter: &str) -> bool {
    purpose.id().to_lowercase().contains(&filter.to_lowercase())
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

fn no_such_id(filter: &str, all: &[Listed]) -> Problem {
    let depth = filter.trim_matches('/').split('/').count();
    let parts = all.iter().flat_map(|purpose| {
        let words: Vec<_> = purpose.id().split('/').collect();
        words.windows(depth.min(words.len())).map(|words| words.join("/")).collect::<Vec<_>>()
    });
    let problem = Problem::new(format!("nothing is selected by `{filter}`: no purpose has that in its id"));
    if is_path(filter) {
        return problem.hint("name a file of purposes with --suite, and a profile with --iut");
    }
    problem.hint(suggestion(filter, parts.collect()))
}

fn is_path(filter: &str) -> bool {
    Path::new(filter).extension().is_some_and(|ending| ending == "yaml" || ending == "yml")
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

fn suggestion(typed: &str, known: BTreeSet<String>) -> String {
    let near = unknown("name", typed, known).hint.filter(|hint| hint.starts_with("did you mean"));
    near.unwrap_or_else(|| "`isitest list` shows the ids and clauses".into())
}

fn went_wrong(path: &Path, all: &[Listed]) -> Result<BTreeSet<String>, Problem> {
    let tests = report::read(path)?.tests.into_iter();
    let ids: BTreeSet<_> = tests.filter(|test| test.went_wrong()).map(|test| test.id).collect();
    if ids.is_empty() {
        return Err(Problem::new(format!("nothing is selected: nothing went wrong in {}", path.display())));
    }
    match ids.iter().find(|id| all.iter().all(|purpose| purpose.id() != *id)) {
        Some(id) => Err(Problem::new(format!("{id} of {} is not among the purposes", path.display()))
            .hint("give the same --suite as in that run")),
        None => Ok(ids),
    }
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
