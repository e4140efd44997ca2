//! `junit.xml`. JUnit has no inconclusive verdict; it is an `<error>`, which no CI server shows as a pass.

use std::collections::BTreeMap;
use std::io;
use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::overview::Overview;
use super::results::{Conclusion, TestResult};
use super::{terminal, words};
use crate::judge::Verdict;
use crate::source::printable;

pub(super) fn render(overview: &Overview) -> io::Result<String> {
    let results = overview.results;
    let mut groups = BTreeMap::<&str, Vec<&TestResult>>::new();
    for test in &results.tests {
        groups.entry(test.id.split('/').next().unwrap_or_default()).or_default().push(test);
    }
    let mut report = Report::new("isitest");
    report.set_time(Duration::from_micros(results.duration_us));
    for (name, tests) in groups {
        let mut suite = TestSuite::new(text(name));
        suite.set_time(tests.iter().map(|test| Duration::from_micros(test.outcome.duration_us)).sum());
        for (label, value) in words::facts(results) {
            suite.add_property(quick_junit::Property::new(label, text(&value)));
        }
        suite.add_test_cases(tests.into_iter().map(case));
        report.add_test_suite(suite);
    }
    // All skipped, or cut short between repeats: the tests alone would look like a success.
    if results.conclusion() == Conclusion::Unable && report.errors == 0 {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_type("error").set_message(overview.headline().sentence);
        let mut case = TestCase::new("the run", status);
        case.set_classname("isitest");
        let mut suite = TestSuite::new("isitest");
        suite.add_test_case(case);
        report.add_test_suite(suite);
    }
    report.to_string().map_err(io::Error::other)
}

fn case(test: &TestResult) -> TestCase {
    let verdict = test.outcome.verdict;
    let mut status = match verdict {
        _ if test.is_known() => TestCaseStatus::skipped(),
        _ if test.outdates_baseline() => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Verdict::Pass => TestCaseStatus::success(),
        Verdict::Skipped => TestCaseStatus::skipped(),
        Verdict::Fail => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Verdict::Inconclusive | Verdict::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
    };
    let tags: String = words::tags(test).iter().map(|tag| format!(" [{tag}]")).collect();
    status.set_message(text(&format!("{verdict}{tags}: {}", test.outcome.reason)));
    let details: String = terminal::plain_details(test).lines().map(|line| text(line) + "\n").collect();
    // The Jenkins schema gives `<skipped>` a message and nothing else.
    let explained = matches!(status, TestCaseStatus::NonSuccess { .. });
    if explained {
        status.set_type(verdict.name()).set_description(&details);
    }
    let mut case = TestCase::new(text(&test.id), status);
    let group = test.id.rsplit_once('/').map_or("isitest", |(group, _)| group);
    let group = test.variant_of.as_deref().unwrap_or(group);
    case.set_classname(text(&group.replace('/', ".")))
        .set_time(Duration::from_micros(test.outcome.duration_us));
    // A variant would only repeat its purpose's words.
    if !explained && (test.variant_of.is_none() || !test.outcome.warnings.is_empty()) {
        case.set_system_out(details);
    }
    case
}

/// XML 1.0 cannot hold control characters, U+FFFE or U+FFFF, even escaped.
fn text(text: &str) -> String {
    printable(text).replace('\u{fffe}', "\\u{fffe}").replace('\u{ffff}', "\\u{ffff}")
}
