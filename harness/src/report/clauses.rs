//! Verdicts by clause.

use std::collections::BTreeMap;

use super::purposes::Purposes;
use super::results::Totals;

pub(super) struct Standard<'a> {
    pub name: &'a str,
    pub rows: Vec<Row<'a>>,
}

pub(super) struct Row<'a> {
    /// With its standard, as the tests cite it.
    pub clause: &'a str,
    pub number: &'a str,
    pub totals: Totals,
}

/// A purpose counts under each clause that it cites.
pub(super) fn matrix<'a>(purposes: &Purposes<'a>) -> Vec<Standard<'a>> {
    let mut by_clause = BTreeMap::<&str, Totals>::new();
    for test in purposes.all.iter().map(|purpose| purpose.gravest) {
        test.clauses.iter().for_each(|clause| by_clause.entry(clause).or_default().add(test.outcome.verdict));
    }
    let mut clauses: Vec<_> =
        by_clause.into_iter().map(|(clause, totals)| (split(clause), clause, totals)).collect();
    clauses.sort_by_cached_key(|((name, number), ..)| (reading_order(name), reading_order(number)));
    let standards = clauses.chunk_by(|a, b| a.0.0 == b.0.0).map(|clauses| Standard {
        name: clauses[0].0.0,
        rows: clauses.iter().map(|&((_, number), clause, totals)| Row { clause, number, totals }).collect(),
    });
    standards.collect()
}

/// The standard, and the part of it.
fn split(clause: &str) -> (&str, &str) {
    let lower = clause.to_ascii_lowercase();
    let named =
        [" annex ", " clause ", " figure ", " table "].iter().filter_map(|word| lower.find(word)).min();
    let dotted = clause.find('.').and_then(|dot| clause[..dot].rfind(' '));
    match named.into_iter().chain(dotted).min().or_else(|| clause.rfind(' ')) {
        Some(space) => (&clause[..space], &clause[space + 1..]),
        None => ("", clause),
    }
}

/// A key by which 6.9 comes before 6.10.
pub(crate) fn reading_order(text: &str) -> Vec<(usize, &[u8])> {
    let runs = text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clause_is_parted_from_its_standard() {
        assert_eq!(split("EN 300 392-3-2 6.5.1.4"), ("EN 300 392-3-2", "6.5.1.4"));
        assert_eq!(split("EN 300 392-3-2 6.3.1 table 27"), ("EN 300 392-3-2", "6.3.1 table 27"));
        assert_eq!(split("EN 300 392-3-9 Annex B.1"), ("EN 300 392-3-9", "Annex B.1"));
        assert_eq!(split("RFC 3261 17"), ("RFC 3261", "17"));
        assert_eq!(split("6.1"), ("", "6.1"));
    }

    #[test]
    fn clauses_sort_as_a_standard_lists_them() {
        let mut numbers = ["annex B", "6.10", "6.9.1", "10", "6.9"];
        numbers.sort_by_key(|number| reading_order(number));
        assert_eq!(numbers, ["6.9", "6.9.1", "6.10", "10", "annex B"]);
    }
}
