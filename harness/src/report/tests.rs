use super::baseline::Baseline;
use super::merge::{Part, merge};
use super::overview::Overview;
use super::results::Standing;
use super::*;
use crate::judge::{EntryKind, Failure, Mismatch, Outcome, TraceEntry, TraceField, Verdict};
use crate::suite::Particulars;
use crate::wire::{Basis, Carrier, Finding};

pub(super) fn test(id: &str, verdict: Verdict, reason: &str) -> TestResult {
    let clauses = vec!["EN 300 392-3-2 6.5.1.4".into()];
    TestResult::new(
        id.into(),
        "A call is alerted.".into(),
        clauses,
        Outcome::not_run(verdict, reason, Basis::Standard),
    )
}

/// The field is bits 6 to 9 of a PDU that starts at the third octet. Only its last bit is wrong.
pub(super) fn failed() -> TestResult {
    let mut test = test("ISIIC/TERM/BV-02", Verdict::Fail, "ISI-ALERTING has a wrong call_status");
    let (field, actual) = ("call_status".to_owned(), "queued (1)".to_owned());
    test.outcome.trace = vec![TraceEntry {
        time_us: 1500,
        kind: EntryKind::Received,
        title: "ISI-ALERTING".into(),
        hex: "a103084000".into(),
        pdu_start: Some(2),
        fields: vec![TraceField { name: field.clone(), offset: 6, bits: 4, value: actual.clone() }],
        ..TraceEntry::default()
    }];
    test.outcome.failure = Some(Failure {
        requirement: None,
        place: "suites/setup.yaml:12".into(),
        step: "  - expect: ISI-ALERTING".into(),
        signature: "wrong call_status".into(),
        entry: Some(0),
        mismatches: vec![Mismatch {
            field,
            expected: "proceeding (0)".into(),
            actual,
            offset: Some(6),
            bits: 4,
        }],
        expected_hex: Some("a103080000".into()),
        hint: None,
    });
    test
}

pub(super) fn results(tests: Vec<TestResult>) -> Results {
    let iut = Iut { name: "Lab SwMI".into(), carrier: Some(Carrier::Sip), ..Iut::default() };
    let (tool, started) = ("isitest 1".into(), "2026-01-02T03:04:05Z".into());
    Results { tool, started, duration_us: 1_250_000, ..Results::new(iut) }.with_tests(tests)
}

fn every_verdict() -> Results {
    let mut weak = test("ISIMM/BV-01", Verdict::Pass, "");
    weak.clauses = vec!["EN 300 392-3-5 6.10".into(), "EN 300 392-3-5 6.9".into()];
    weak.outcome.basis = Basis::Unconfirmed;
    weak.outcome.warnings.push(Finding::warning("EN 300 392-3-9 7.4.1", "the length is in the long form"));
    let results = results(vec![
        test("ISIIC/TERM/BV-01", Verdict::Pass, ""),
        failed(),
        test("ISIIC/TERM/BV-03", Verdict::Inconclusive, "the preamble failed"),
        test("ISIIC/TERM/BV-04", Verdict::Skipped, "the PICS rules it out: it requires isiic.duplex"),
        test("ISIIC/TERM/BV-05", Verdict::Error, "the upper tester has gone"),
        test("ISIIC/TERM/BV-06", Verdict::Skipped, "it needs an upper tester"),
        weak,
    ]);
    let requirement = |id: &str, numbers: &[u8]| Requirement {
        id: id.into(),
        text: "It alerts.".into(),
        purposes: numbers.iter().map(|number| format!("isiic/term/bv-0{number}")).collect(),
        ..Requirement::default()
    };
    Results {
        command: Some(Command::run(["--iut my lab.yaml".to_owned()])),
        particulars: Particulars { laboratory: "The lab".into(), ..Particulars::default() },
        pics: [("isiic.duplex".into(), false)].into(),
        pics_wording: [("isiic.duplex".into(), "Duplex calls.".into())].into(),
        sip_mapping: vec![("Alerting".into(), "180".into())],
        catalogue: vec![
            requirement("IC-held", &[1, 4]),
            requirement("IC-broken", &[1, 2]),
            requirement("IC-stopped", &[3]),
            requirement("IC-ruled-out", &[4]),
            requirement("IC-partly", &[1, 6]),
            requirement("LAB-unchosen", &[9]),
        ],
        ..results
    }
}

#[test]
fn a_requirement_is_held_only_if_all_that_applies_passed() {
    let json: serde_json::Value =
        serde_json::from_str(&Overview::of(&every_verdict()).json().unwrap()).unwrap();
    for (id, state) in [
        ("IC-held", "held"),
        ("IC-broken", "broken"),
        ("IC-stopped", "not_tested"),
        ("IC-ruled-out", "not_applicable"),
        ("IC-partly", "held_in_part"),
        ("LAB-unchosen", "not_tested"),
    ] {
        assert_eq!(json["standings"][id]["state"], state, "{id}");
    }
}

#[test]
fn the_headline_is_green_only_if_nothing_that_applies_was_left_out() {
    let headline = |numbers: &[u8], catalogue: usize| {
        let mut results = every_verdict();
        results
            .tests
            .retain(|test| numbers.iter().any(|number| test.id == format!("ISIIC/TERM/BV-0{number}")));
        results.catalogue.truncate(catalogue);
        let overview = Overview::of(&results);
        (overview.headline().word, overview.headline().tone == Verdict::Pass, overview.extent())
    };
    assert_eq!(headline(&[1, 4], 1), ("Passed", true, String::new()));
    assert_eq!(
        headline(&[1, 4, 6], 1),
        ("Passed in part", false, "Not tested: 1 of 2 applicable purposes.".into())
    );
    assert_eq!(
        headline(&[1, 4], 3),
        ("Selection passed", false, "Not tested: 1 of 3 applicable requirements.".into())
    );
}

fn plain(text: &str) -> String {
    anstream::adapter::strip_str(text).to_string()
}

#[test]
fn terminal_summary() {
    insta::assert_snapshot!(plain(&terminal::summary(&every_verdict())));
}

#[test]
fn junit_report() {
    insta::assert_snapshot!(junit::render(&Overview::of(&every_verdict())).unwrap());
}

#[test]
fn markdown_summary() {
    insta::assert_snapshot!(markdown::render(&Overview::of(&every_verdict())));
}

#[test]
fn results_read_back_whole_and_nothing_else_is_left() {
    let folder = tempfile::tempdir().unwrap();
    write(&every_verdict(), folder.path()).unwrap();
    assert_eq!(read(folder.path()).unwrap(), every_verdict());
    assert_eq!(folder.path().read_dir().unwrap().count(), 4);
}

#[test]
fn only_the_wrong_bits_are_marked() {
    let wrong = |change: fn(&mut Failure)| {
        let mut outcome = failed().outcome;
        change(outcome.failure.as_mut().unwrap());
        marks::Marked::of(&outcome).unwrap().wrong
    };
    assert_eq!(wrong(|_| ()), [0, 0, 0, 0x40, 0]);
    assert_eq!(wrong(|failure| failure.expected_hex = None), [0, 0, 0x03, 0xc0, 0]);
    assert_eq!(wrong(|failure| failure.mismatches.clear()), [0, 0, 0, 0x40, 0]);
    assert_eq!(wrong(|failure| failure.mismatches[0].offset = Some(usize::MAX)), [0, 0, 0, 0x40, 0]);
}

#[test]
fn markup_and_control_characters_stay_text() {
    const HOSTILE: &str = "</script><img src=x>\"\u{1b}[2J\0\u{202e}\u{ffff}]]>|[a](b)\n# c";
    fn poison(value: &mut serde_json::Value, key: &str) {
        match value {
            serde_json::Value::String(_)
                if ["verdict", "basis", "kind", "severity", "carrier"].contains(&key) => {}
            serde_json::Value::String(text) => text.push_str(HOSTILE),
            serde_json::Value::Array(items) => items.iter_mut().for_each(|item| poison(item, key)),
            serde_json::Value::Object(map) => map.iter_mut().for_each(|(key, item)| poison(item, key)),
            _ => {}
        }
    }
    let mut json = serde_json::to_value(every_verdict()).unwrap();
    poison(&mut json, "");
    let results: Results = serde_json::from_value(json).unwrap();
    let (html, junit) =
        (html::render(&Overview::of(&results)).unwrap(), junit::render(&Overview::of(&results)).unwrap());
    let markdown = markdown::render(&Overview::of(&results));
    let terminal = terminal::summary(&results) + &terminal::line(&results.tests[1]);
    for report in [&html, &junit, &markdown, &terminal] {
        assert!(
            !report.contains("\u{1b}[2J")
                && !report.contains(['\0', '\u{202e}'])
                && !report.contains("\n# c")
        );
        assert!(report.contains("u{1b}"));
    }
    // A fenced command is shown as it stands.
    let unfenced = markdown.lines().filter(|line| !line.starts_with("isitest "));
    let markdown = unfenced.collect::<Vec<_>>().join("\n");
    assert!([&html, &junit, &markdown].iter().all(|report| !report.contains("<img")));
    assert_eq!(html.matches("</script>").count(), 2);
    assert!(!junit.contains('\u{ffff}'));
    assert!(markdown.lines().filter(|line| !line.starts_with("<details>")).all(|line| !line.contains("[a]")));
}

#[test]
fn the_conclusion_follows_the_gravest_verdict() {
    use Verdict::*;
    let cases: [(&[Verdict], _); 6] = [
        (&[], Conclusion::Unable),
        (&[Skipped], Conclusion::Unable),
        (&[Pass, Skipped], Conclusion::Well),
        (&[Pass, Inconclusive], Conclusion::Inconclusive),
        (&[Inconclusive, Error], Conclusion::Unable),
        (&[Error, Fail], Conclusion::Failed),
    ];
    for (verdicts, conclusion) in cases {
        let results = results(verdicts.iter().map(|verdict| test("A", *verdict, "")).collect());
        assert_eq!(results.conclusion(), conclusion, "{verdicts:?}");
        let junit = junit::render(&Overview::of(&results)).unwrap();
        assert_eq!(junit.contains("<error") || junit.contains("<failure"), conclusion != Conclusion::Well);
    }
}

#[test]
fn a_baseline_excuses_only_the_failure_that_it_pins() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("known.yaml");
    let mut baseline = Baseline::default();
    baseline
        .update(&results(vec![test("A", Verdict::Fail, "late: \"x\""), test("B", Verdict::Error, "gone")]));
    baseline.write(&path).unwrap();
    let cases = [
        (test("A", Verdict::Fail, "late: \"x\""), Some(Standing::Known), Conclusion::Well),
        (test("A", Verdict::Fail, "early"), Some(Standing::Changed), Conclusion::Failed),
        (test("A", Verdict::Skipped, "PICS"), Some(Standing::Changed), Conclusion::Failed),
        (test("A", Verdict::Pass, ""), Some(Standing::UnexpectedPass), Conclusion::Failed),
        (test("B", Verdict::Fail, "gone"), Some(Standing::New), Conclusion::Failed),
        (test("B", Verdict::Error, "gone"), None, Conclusion::Unable),
    ];
    for (test, standing, conclusion) in cases {
        let mut results = results(vec![test]);
        Baseline::read(&path).unwrap().apply(&mut results);
        assert_eq!((results.tests[0].baseline, results.conclusion()), (standing, conclusion));
    }
}

#[test]
fn a_baseline_outlasts_a_change_in_what_was_expected() {
    let failing = |reason| results(vec![test("A", Verdict::Fail, reason)]);
    let mut baseline = Baseline::default();
    baseline.update(&failing("P: cause is 2, expected 3"));
    for (reason, standing) in [
        ("P: cause is 2, expected 3 or 0", Standing::Known),
        ("P: cause is 1, expected 3", Standing::Changed),
    ] {
        let mut results = failing(reason);
        baseline.apply(&mut results);
        assert_eq!(results.tests[0].baseline, Some(standing));
    }
}

fn planned(ids: &[&str]) -> Results {
    let unreached = |id: &&str| TestResult {
        outcome: TestResult::unreached(Basis::Standard),
        ..test(id, Verdict::Pass, "")
    };
    results(ids.iter().map(unreached).collect())
}

#[test]
fn a_journal_cut_at_any_octet_gives_the_verdicts_before_the_cut() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("journal.jsonl");
    let mut journal = Journal::create(&path, &planned(&["A", "B"])).unwrap();
    journal.record(&test("A", Verdict::Pass, "")).unwrap();
    let first = std::fs::read(&path).unwrap().len();
    journal.record(&test("B", Verdict::Fail, "é")).unwrap();
    let whole = std::fs::read(&path).unwrap();
    for length in first..=whole.len() {
        std::fs::write(&path, &whole[..length]).unwrap();
        let results = read(&path).unwrap();
        assert!(results.interrupted);
        assert_eq!((results.totals.pass, results.tests[1].was_reached()), (1, length == whole.len()));
    }
}

#[test]
fn repeats_keep_the_worst_run_and_journal_little() {
    let mut tally = Tally::new(planned(&["A"]), 100_000);
    let mut milestones = 0;
    for run in 1..=100_000 {
        let verdict = [(70, Verdict::Fail), (90, Verdict::Error)]
            .iter()
            .find(|one| one.0 == run)
            .map_or(Verdict::Pass, |one| one.1);
        let outcome =
            Outcome { response_times_us: vec![run], ..Outcome::not_run(verdict, "", Basis::Standard) };
        milestones += usize::from(tally.add("A", outcome).is_milestone);
    }
    let results = tally.finish(0);
    let (test, times) = (&results.tests[0], results.response_times.unwrap());
    assert_eq!((test.outcome.verdict, test.is_flaky(), results.interrupted), (Verdict::Fail, true, false));
    assert_eq!((milestones, times.count, times.max_us), (18, 100_000, 100_000));
    assert!(times.p50_us.abs_diff(50_000) < 500 && times.p99_us.abs_diff(99_000) < 990);
}

#[test]
fn repeats_that_were_cut_short_are_not_a_success() {
    let mut tally = Tally::new(planned(&["A"]), 2);
    tally.add("A", Outcome::not_run(Verdict::Pass, "", Basis::Standard));
    assert_eq!(tally.finish(0).conclusion(), Conclusion::Unable);
}

#[test]
fn a_merge_hides_neither_a_conflict_nor_a_replaced_verdict() {
    let parts = || {
        [Verdict::Fail, Verdict::Pass].map(|verdict| Part {
            name: verdict.name().to_uppercase(),
            results: results(vec![test("A", verdict, "")]),
        })
    };
    assert_eq!(merge(parts().into(), false).unwrap_err().0[0].message, "A is fail in FAIL, but pass in PASS");
    let merged = merge(parts().into(), true).unwrap();
    assert_eq!((merged.totals.pass, merged.tests[0].replaces), (1, Some(Verdict::Fail)));
}
