//! Joins the results of several runs, refusing whatever would make the whole say more than its parts.

use std::collections::{BTreeSet, HashMap};

use super::results::{Results, Shard, TestResult, Totals};
use super::words;
use crate::source::{Problem, Problems};
use crate::suite::Particulars;

/// Results, and what messages call them.
pub(crate) struct Part {
    pub name: String,
    pub results: Results,
}

/// With `last_wins`, the verdict of a run that started later replaces an earlier one's; otherwise they must agree.
pub(crate) fn merge(mut parts: Vec<Part>, last_wins: bool) -> Result<Results, Problems> {
    parts.sort_by(|a, b| a.results.started.cmp(&b.results.started));
    let mut problems = Problems::default();
    let Some(first) = parts.first() else { return Err(Problem::new("no results were given").into()) };
    for part in &parts[1..] {
        problems.note(check_alike(first, part));
    }
    let whole = problems.note(check_shards(&parts)).unwrap_or_default();
    let mut tests = join_tests(&parts, last_wins, &mut problems);
    let order: HashMap<_, _> = whole.iter().zip(0..).collect();
    tests.sort_by_key(|test| order.get(&test.id).copied().unwrap_or(usize::MAX));

    let all = || parts.iter().map(|part| &part.results);
    let made_good = last_wins && tests.iter().all(TestResult::was_reached) && !all().any(was_repeated);
    let mut iut = first.results.iut.clone();
    iut.name = distinct(all().map(|results| &results.iut.name)).join(" + ");
    iut.link = distinct(all().map(|results| &results.iut.link)).join(" + ");
    let joined =
        |text: fn(&Results) -> &String| distinct(all().map(text).filter(|text| !text.is_empty())).join(" + ");
    let mut ids = BTreeSet::new();
    let catalogue = all().rev().flat_map(|results| &results.catalogue).filter(|one| ids.insert(&one.id));
    let merged = Results {
        iut,
        particulars: Particulars {
            laboratory: joined(|results| &results.particulars.laboratory),
            operator: joined(|results| &results.particulars.operator),
            client: joined(|results| &results.particulars.client),
            reference: joined(|results| &results.particulars.reference),
            iut_version: joined(|results| &results.particulars.iut_version),
            iut_address: joined(|results| &results.particulars.iut_address),
        },
        suites_sha256: joined(|results| &results.suites_sha256),
        catalogue: catalogue.cloned().collect(),
        started: all().map(|results| results.started.clone()).min().unwrap_or_default(),
        duration_us: all().fold(0, |sum, results| sum.saturating_add(results.duration_us)),
        selection: distinct(all().flat_map(|results| &results.selection)),
        editions: distinct(all().flat_map(|results| &results.editions)),
        remarks: distinct(all().flat_map(|results| &results.remarks)),
        shard: None,
        interrupted: all().any(|results| results.interrupted) && !made_good,
        // Percentiles cannot be added up. Each test keeps its own.
        response_times: first.results.response_times.filter(|_| parts.len() == 1),
        totals: Totals::of(&tests),
        requirements: Results::exercised_in(&tests),
        tests,
        ..first.results.clone()
    };
    problems.or(merged)
}

fn was_repeated(results: &Results) -> bool {
    results.tests.iter().any(|test| test.runs.is_some())
}

fn distinct<'a>(texts: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut seen = BTreeSet::new();
    texts.filter(|text| seen.insert(*text)).cloned().collect()
}

fn check_alike(first: &Part, other: &Part) -> Result<(), Problem> {
    let (a, b) = (&first.results, &other.results);
    let differences = [
        ("tool version", a.tool != b.tool),
        ("carrier", a.iut.carrier != b.iut.carrier),
        ("APDU edition", a.iut.edition != b.iut.edition),
        ("PDU edition", a.iut.pdu_edition.zip(b.iut.pdu_edition).is_some_and(|(a, b)| a != b)),
        ("SIP mapping", a.sip_mapping != b.sip_mapping),
        ("PICS", a.pics != b.pics),
        ("options", a.options != b.options),
    ];
    let differing: Vec<_> =
        differences.iter().filter(|(_, differs)| *differs).map(|(what, _)| *what).collect();
    if differing.is_empty() {
        return Ok(());
    }
    let message = format!("{} and {} differ in their {}", first.name, other.name, differing.join(" and "));
    Err(Problem::new(message).hint("only like runs can be merged; --compare shows how two runs differ"))
}

/// The ids that the shards were cut from, if there are shards.
fn check_shards(parts: &[Part]) -> Result<&[String], Problem> {
    let shards: Vec<(&Part, &Shard)> =
        parts.iter().filter_map(|part| Some((part, part.results.shard.as_ref()?))).collect();
    let Some(&(first, Shard { count, whole, .. })) = shards.first() else { return Ok(&[]) };
    if let Some((other, _)) = shards.iter().find(|(_, shard)| shard.count != *count || shard.whole != *whole)
    {
        return Err(Problem::new(format!("{} and {} are shards of different runs", first.name, other.name))
            .hint("give every shard the same suites, filters and number of shards"));
    }
    let absent =
        (1..=whole.len().min(*count)).filter(|index| shards.iter().all(|(_, shard)| shard.index != *index));
    let absent: Vec<_> = absent.map(|index| format!("{index}/{count}")).collect();
    if !absent.is_empty() {
        return Err(Problem::new(format!("the results of shard {} are missing", words::some_of(&absent)))
            .hint("name every shard's results; a job that crashed may have left a journal in its folder"));
    }
    let held: BTreeSet<_> = parts.iter().flat_map(|part| &part.results.tests).map(|test| &test.id).collect();
    let lost: Vec<_> = whole.iter().filter(|id| !held.contains(id)).collect();
    if !lost.is_empty() {
        return Err(Problem::new(format!("no shard holds a result for {}", words::some_of(&lost))));
    }
    Ok(whole)
}

fn join_tests(parts: &[Part], last_wins: bool, problems: &mut Problems) -> Vec<TestResult> {
    let mut tests = Vec::<TestResult>::new();
    let mut origins = HashMap::<&str, (usize, &str)>::new();
    for part in parts {
        let own_command =
            part.results.command.as_ref().filter(|_| part.results.command != parts[0].results.command);
        for test in &part.results.tests {
            let command = test.command.as_ref().or(own_command).filter(|_| test.went_wrong()).cloned();
            let kept = TestResult { command, ..test.clone() };
            let (index, origin) = *origins.entry(&test.id).or_insert((tests.len(), &part.name));
            let Some(earlier) = tests.get_mut(index) else {
                tests.push(kept);
                continue;
            };
            let (before, after) = (earlier.outcome.verdict, test.outcome.verdict);
            if !test.was_reached() {
                continue;
            } else if !earlier.was_reached() {
                *earlier = kept;
            } else if last_wins || (before == after && earlier.signature() == test.signature()) {
                let replaces = Some(before).filter(|_| before != after).or(earlier.replaces);
                *earlier = TestResult { replaces, ..kept };
            } else {
                let again = if before == after { " for another reason" } else { "" };
                let message =
                    format!("{} is {before} in {origin}, but {after}{again} in {}", test.id, part.name);
                problems.push(Problem::new(message).hint("with --last-wins the later result stands"));
            }
        }
    }
    tests
}
