//! The editions from which the built-in layouts and purposes were written.

const EDITIONS: [(&str, &str); 10] = [
    ("EN 300 392-3-9", "V1.4.0 (2026-03), draft"),
    ("EN 300 392-3-2", "V1.3.0 (2007-03), final draft"),
    ("EN 300 392-3-3", "V1.3.1 (2011-11)"),
    ("EN 300 392-3-4", "V1.3.1 (2010-08)"),
    ("EN 300 392-3-5", "V1.3.1 (2007-10), in part"),
    ("EN 300 392-3-13", "V1.2.1 (2020-04)"),
    ("EN 300 392-9", "V1.7.1 (2020-04)"),
    ("EN 300 392-12-8", "V1.2.1 (2010-07), contents only"),
    ("ETS 300 392-12-24", "(1999-12), draft"),
    ("TS 100 392-2", "V3.10.1"),
];

pub(super) fn cited_by<'a>(clauses: impl Iterator<Item = &'a String> + Clone) -> Vec<String> {
    let is_cited = |standard: &str| {
        clauses
            .clone()
            .any(|clause| clause.split_once(standard).is_some_and(|(_, rest)| rest.starts_with(' ')))
    };
    let cited = EDITIONS.iter().filter(|(standard, _)| is_cited(standard));
    cited.map(|(standard, edition)| format!("{standard} {edition}")).collect()
}
