//! JSON keeps its keys and their types.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{isitest, lab};

/// Each key's path with its type. The items of a list share one path, and a null tells no type.
fn shape(value: &Value, path: &str) -> BTreeSet<String> {
    let (kind, mut inner): (_, BTreeSet<_>) = match value {
        Value::Null => return [path.to_owned()].into(),
        Value::Bool(_) => ("boolean", [].into()),
        Value::Number(number) => (if number.is_f64() { "fraction" } else { "integer" }, [].into()),
        Value::String(_) => ("string", [].into()),
        Value::Array(items) => {
            ("list", items.iter().flat_map(|item| shape(item, &format!("{path}[]"))).collect())
        }
        Value::Object(entries) => (
            "object",
            entries.iter().flat_map(|(key, value)| shape(value, &format!("{path}.{key}"))).collect(),
        ),
    };
    inner.extend([path.to_owned(), format!("{path}: {kind}")]);
    inner
}

#[track_caller]
fn assert_keeps_shape(then: &Value, now: &Value) {
    let lost = &shape(then, "") - &shape(now, "");
    assert!(lost.is_empty(), "lost: {lost:#?}");
}

/// Whether `now` is `then`, but for added keys and the text under the keys in `prose`.
pub fn extends(then: &Value, now: &Value, prose: &[&str]) -> bool {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => then.iter().all(|(key, then)| {
            now.get(key).is_some_and(|now| prose.contains(&key.as_str()) || extends(then, now, prose))
        }),
        (Value::Array(then), Value::Array(now)) => {
            then.len() == now.len() && then.iter().zip(now).all(|(then, now)| extends(then, now, prose))
        }
        _ => then == now,
    }
}

/// These keys of every test.
fn columns(results: &Value, keys: &[&str]) -> Vec<Vec<Value>> {
    let row = |test: &Value| keys.iter().map(|key| test[key].clone()).collect();
    results["tests"].as_array().unwrap().iter().map(row).collect()
}

const TEST_KEYS: &[&str] = &["id", "purpose", "clauses", "kind", "verdict", "basis", "runs", "baseline"];

#[test]
fn a_suite_gives_the_same_results_with_the_same_defaults() {
    let lab = lab();
    isitest(&lab, "run LAB --suite suite.yaml --repeat 2 --shard 1/1 --baseline baseline.yaml").exits(1);
    let (then, now) = (lab.json("results.json"), lab.json("reports/latest/results.json"));
    assert_keeps_shape(&then, &now);
    assert_eq!(columns(&then, TEST_KEYS), columns(&now, TEST_KEYS));
    for section in ["identities", "pics", "totals", "shard"] {
        for (name, value) in then[section].as_object().unwrap() {
            assert_eq!(now[section][name], *value, "{section}: {name}");
        }
    }
    assert_eq!(now["format"], 1);
    for report in ["junit.xml", "summary.md", "report.html", "traffic.pcapng"] {
        assert!(lab.path("reports/latest").join(report).is_file(), "{report}");
    }
}

#[test]
fn stored_results_are_read_whole() {
    let lab = lab();
    isitest(&lab, "report results.json --report again").exits(1);
    let (then, now) = (lab.json("results.json"), lab.json("again/results.json"));
    assert!(extends(&then["tests"], &now["tests"], &["baseline"]));

    let again = isitest(&lab, "list --suite suite.yaml --rerun results.json --json").exits(0).stdout;
    let again = columns(&serde_json::from_str(&again).unwrap(), &["id"]);
    assert_eq!(again, [["LAB/FAIL/BI-01"], ["LAB/INCONCLUSIVE/BV-01"]]);
}

#[test]
fn a_journal_is_recovered() {
    let lab = lab();
    isitest(&lab, "report journal.jsonl --report saved").exits(2);
    let verdicts = columns(&lab.json("saved/results.json"), &["id", "verdict"]);
    assert_eq!(verdicts, [["LAB/PASS/BV-02", "pass"], ["LAB/INCONCLUSIVE/BV-01", "error"]]);
}

#[test]
fn list_and_coverage_print_the_same() {
    let lab = lab();
    for (sample, command) in [("list.json", "list --carrier sip"), ("coverage.json", "coverage")] {
        let printed = isitest(&lab, &format!("{command} --suite suite.yaml --json")).exits(0).stdout;
        let (then, now) = (lab.json(sample), serde_json::from_str(&printed).unwrap());
        assert_keeps_shape(&then, &now);
        assert!(extends(&then, &now, &["skipped"]), "{printed}");
    }
}

#[test]
fn decode_prints_the_same_and_encode_reads_it() {
    let lab = lab();
    let then: Vec<Value> =
        lab.read("decode.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let mut now = isitest(&lab, "decode pss1-faulty.pcap --json").exits(0).json_lines();
    let faulty = then.last().unwrap()["hex"].as_str().unwrap();
    now.extend(isitest(&lab, &format!("decode --json --hex {faulty}")).exits(1).json_lines());
    assert_keeps_shape(&then.clone().into(), &now.clone().into());
    assert_eq!(then.len(), now.len());
    for (then, now) in then.iter().zip(&now) {
        assert!(extends(then, now, &["findings"]), "{then}\nis now\n{now}");
    }

    let octets: Vec<_> = then.iter().map(|line| line["hex"].as_str().unwrap()).collect();
    assert_eq!(isitest(&lab, "encode decode.jsonl").exits(0).stdout.lines().collect::<Vec<_>>(), octets);
}
