//! A part of an id, as the command line gives it.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use crate::source::{Problem, unknown};
use crate::suite::purpose::Variation;
use crate::suite::{Listed, Purpose, Suite};

pub(super) struct Filter {
    /// In lower case.
    text: String,
    kind: Kind,
}

enum Kind {
    /// Of the ids of purposes, whose variants come with them.
    Part,
    WholeId,
    /// A part of the ids of variants that reaches into their values.
    Values,
    WholeVariant(Arc<Purpose>),
}

impl Filter {
    pub fn read(typed: &str, suite: &Suite) -> Result<Self, Problem> {
        let text = typed.to_lowercase();
        let kind = match suite.split_id(typed) {
            Some((_, values)) if values.is_empty() => Kind::WholeId,
            _ if suite.ids().any(|id| has_part(id, &text)) => Kind::Part,
            Some((_, values)) if !values.contains(&"") => Kind::WholeVariant(suite.named(typed)?),
            _ if text.contains(Variation::SEPARATOR) => Kind::Values,
            _ => return Err(no_such_id(typed, &suite.listed)),
        };
        Ok(Self { text, kind })
    }

    pub fn is_whole(&self) -> bool {
        matches!(self.kind, Kind::WholeId | Kind::WholeVariant(_))
    }

    pub fn is_of_values(&self) -> bool {
        matches!(self.kind, Kind::Values)
    }

    pub fn variant(&self) -> Option<&Arc<Purpose>> {
        match &self.kind {
            Kind::WholeVariant(variant) => Some(variant),
            _ => None,
        }
    }

    /// Whether it may take the purpose, or one of the variants that a run has of it.
    pub fn bears_on(&self, purpose: &Listed) -> bool {
        match self.kind {
            Kind::Part | Kind::WholeId => has_part(purpose.id(), &self.text),
            Kind::Values => has_part(purpose.id(), self.ends().0),
            Kind::WholeVariant(_) => false,
        }
    }

    /// A purpose's whole id takes its variants only `with_variants`.
    pub fn takes(&self, test: &Purpose, with_variants: bool) -> bool {
        match (&self.kind, &test.variation) {
            (Kind::WholeId, Some(_)) if !with_variants => false,
            (Kind::Part | Kind::WholeId, _) => has_part(test.family(), &self.text),
            (Kind::WholeVariant(variant), _) => variant.id == test.id,
            (Kind::Values, variation) => variation.as_ref().is_some_and(|variation| {
                let (part, values) = self.ends();
                let has = |name: &str| name.is_empty() || variation.values.iter().any(|(_, own)| own == name);
                has_part(&variation.of, part) && values.split(Variation::SEPARATOR).all(has)
            }),
        }
    }

    /// The part of a purpose's id, and the values after it.
    fn ends(&self) -> (&str, &str) {
        self.text.split_once(Variation::SEPARATOR).unwrap_or((&self.text, ""))
    }

    pub fn no_such_variant(&self) -> Problem {
        Problem::new(format!("nothing is selected by `{}`: the run has no such variant", self.text))
            .hint("`isitest list` shows the variants, and `isitest list --dimensions` their values")
    }
}

fn has_part(id: &str, part: &str) -> bool {
    id.to_lowercase().contains(part)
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

pub(super) fn suggestion(typed: &str, known: BTreeSet<String>) -> String {
    let near = unknown("name", typed, known).hint.filter(|hint| hint.starts_with("did you mean"));
    near.unwrap_or_else(|| "`isitest list` shows the ids and clauses".into())
}
