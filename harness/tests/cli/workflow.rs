//! End-to-end tests: from `init` to a merged report.

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::json;

use crate::run::{SUITE, column, isitest, lab, run};
use crate::support::{ISITEST, Lab, have_program};

#[test]
fn a_baseline_passes_known_failures_and_nothing_else() {
    let lab = lab();
    run(&lab, "--write-baseline known.yaml").exits(1).says("2 known failures");
    run(&lab, "--baseline known.yaml").exits(0).says("As the baseline");

    lab.write("known.yaml", lab.read("known.yaml") + "    note: ticket 7\n");
    run(&lab, "inconclusive --write-baseline known.yaml").exits(3).says("2 known failures");
    assert!(lab.read("known.yaml").contains("note: ticket 7"));

    lab.write("suite.yaml", SUITE.replace("expiry_of_timer", "user_requested"));
    run(&lab, "--baseline known.yaml").exits(0).says("As the baseline");
    lab.write(
        "other.yaml",
        lab.read("known.yaml").replace("called_party_busy (2)", "called_party_not_reachable (3)"),
    );
    run(&lab, "--baseline other.yaml").exits(1).says("changed since the baseline");
    lab.write("suite.yaml", SUITE.replace("expiry_of_timer", "called_party_busy"));
    run(&lab, "--baseline known.yaml").exits(1).says("unexpected pass");
    assert!(lab.read("reports/latest/junit.xml").contains("<failure"));
    lab.write("suite.yaml", SUITE.replace("LAB/FAIL", "LAB/NEW"));
    run(&lab, "--baseline known.yaml")
        .exits(1)
        .says("not in the baseline")
        .says("do not hold: LAB/FAIL/BI-01");
}

#[test]
fn shards_merge_to_the_whole_and_a_missing_one_is_refused() {
    let lab = lab();
    run(&lab, "").exits(1);
    for (index, status) in [(1, 0), (2, 1), (3, 3)] {
        run(&lab, &format!("--shard {index}/3 --report {index}")).exits(status);
    }
    isitest(&lab, "report 3 1/results.json 2 --report all").exits(1);
    assert_eq!(
        column(&lab.json("all/results.json"), "id"),
        column(&lab.json("reports/latest/results.json"), "id")
    );
    isitest(&lab, "report all --compare reports/latest").exits(0).says("0 differences");

    isitest(&lab, "report 1 3").exits(2).says("shard 2/3 are missing");
    isitest(&lab, "report 1").exits(2).says("shard 2/3, 3/3 are missing");
    run(&lab, "--shard 2/2 --report 2").exits(1);
    isitest(&lab, "report 1 2 3").exits(2).says("shards of different runs");
    run(&lab, "--shard 2/3 --strict --report 2").exits(1);
    isitest(&lab, "report 1 2 3").exits(2).says("differ in their options");
}

#[test]
fn a_rerun_takes_what_went_wrong_and_leaves_the_first_reports() {
    let lab = lab();
    run(&lab, "pass fail").exits(1);
    lab.write("suite.yaml", SUITE.replace("expiry_of_timer", "called_party_busy"));
    run(&lab, "--rerun reports/latest").exits(0);
    assert_eq!(column(&lab.json("reports/latest/rerun/results.json"), "id"), json!(["LAB/FAIL/BI-01"]));

    let both = "report reports/latest reports/latest/rerun";
    isitest(&lab, both).exits(2).says("LAB/FAIL/BI-01 is fail in reports/latest, but pass in");
    isitest(&lab, &format!("{both} --last-wins --report final"))
        .exits(0)
        .says("Replaced by a later run: 1 test");
    isitest(&lab, "report final --compare reports/latest").exits(1).says("fixed      LAB/FAIL/BI-01");
    isitest(&lab, "report --compare final").exits(1).says("regressed  LAB/FAIL/BI-01");
    run(&lab, "--rerun final").exits(2).says("nothing went wrong");
}

#[test]
fn foreign_results_are_refused_by_name() {
    let lab = Lab::new();
    lab.write("new.json", r#"{"format": 2}"#).write("cut.json", r#"{"format": 1, "tests": [{"id""#);
    isitest(&lab, "report new.json cut.json .")
        .exits(2)
        .says("new.json has format 2")
        .says("cut.json does not hold")
        .says("no results.json");
}

/// Starts a run whose first purpose passes and whose second holds a call open, and waits for the first verdict.
fn start_slow_run(lab: &Lab) -> (Child, BufReader<ChildStdout>) {
    let slow = "
  - id: LAB/SLOW/BV-01
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A call rings on.
    preamble: *alerted
    steps: [{ wait: 60s }, { expect: ISI-CONNECT }]
";
    lab.write("suite.yaml", SUITE.to_owned() + slow);
    let mut command = lab.command(ISITEST);
    command.args(["run", "--suite", "suite.yaml", "--carrier", "sip", "pass", "slow"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let (mut output, mut line) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    output.read_line(&mut line).unwrap();
    assert!(line.starts_with("pass"), "{line}");
    (child, output)
}

#[cfg(unix)]
#[test]
fn an_interrupted_run_writes_reports_that_say_so() {
    for signal in ["INT", "TERM", "HUP"] {
        let lab = lab();
        let (mut child, mut output) = start_slow_run(&lab);
        assert!(
            lab.command("sh")
                .args(["-c", &format!("kill -{signal} {}", child.id())])
                .status()
                .unwrap()
                .success()
        );
        let mut summary = String::new();
        output.read_to_string(&mut summary).unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(2));
        assert!(summary.contains("interrupted, with 1 test not run"), "{summary}");
        assert_eq!(column(&lab.json("reports/latest/results.json"), "verdict"), json!(["pass", "error"]));
    }
}

#[test]
fn finished_verdicts_and_earlier_reports_survive_a_kill() {
    let lab = lab();
    run(&lab, "fail").exits(1);
    let earlier = lab.read("reports/latest/results.json");
    let (mut child, _output) = start_slow_run(&lab);
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(lab.read("reports/latest/results.json"), earlier);
    isitest(&lab, "report --report saved").exits(2).says("Incomplete");
    assert_eq!(column(&lab.json("saved/results.json"), "verdict"), json!(["pass", "error"]));
    isitest(&lab, "report saved --write-baseline known.yaml").exits(2).says("did not finish");
}

/// A limit on the size of files stands in for a full disk: the journal fits, and `report.html` does not.
#[cfg(unix)]
#[test]
fn finished_verdicts_and_earlier_reports_survive_a_full_disk() {
    let lab = lab();
    run(&lab, "fail").exits(1);
    let earlier = lab.read("reports/latest/report.html");
    let script = r#"trap "" XFSZ; ulimit -f 48; exec "$0" run --suite suite.yaml pass"#;
    let output = lab.command("sh").args(["-c", script, ISITEST]).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("can be recovered with"));
    assert_eq!(lab.read("reports/latest/report.html"), earlier);
    isitest(&lab, "report --report saved").exits(2);
    assert_eq!(column(&lab.json("saved/results.json"), "verdict"), json!(["pass"]));
}

#[test]
fn what_init_writes_lints_and_runs_and_is_never_replaced() {
    let lab = Lab::new();
    isitest(&lab, "init").exits(0).says("wrote profile.yaml");
    isitest(&lab, "lint .").exits(0).says("No errors in 2 files (1 purpose)");
    let profile = lab.read("profile.yaml") + "builtin: true\n";
    lab.write("profile.yaml", &profile);
    isitest(&lab, "run --iut profile.yaml --suite suites").exits(0).says("1 pass");
    let results = lab.json("reports/latest/results.json");
    for name in ["pics", "identities"].iter().flat_map(|key| results[key].as_object().unwrap().keys()) {
        assert!(profile.contains(&format!("\n  {name}: ")), "{name}");
    }
    for (schema, key) in
        [("profile", "sip"), ("suite", "purposes"), ("vectors", "vectors"), ("layouts", "pdus")]
    {
        assert!(lab.json(&format!("schemas/{schema}.json"))["properties"].get(key).is_some(), "{schema}");
    }
    isitest(&lab, "init").exits(0).says("kept  profile.yaml");
    assert_eq!(lab.read("profile.yaml"), profile);
}

#[test]
fn the_sample_upper_tester_answers_each_line() {
    if !have_program("python3") {
        return;
    }
    let lab = Lab::new();
    isitest(&lab, "init").exits(0);
    lab.write(
        "lines",
        "{\"id\":1,\"act\":\"answer\",\"with\":{\"user\":\"1\"}}\n{\"id\":2,\"act\":\"reset\"}\n",
    );
    let input = std::fs::File::open(lab.path("lines")).unwrap();
    let output = lab.command("python3").arg("upper_tester.py").stdin(input).output().unwrap();
    let replies: Vec<serde_json::Value> =
        output.stdout.lines().map(|line| serde_json::from_str(&line.unwrap()).unwrap()).collect();
    assert_eq!(
        replies,
        [
            json!({"id": 1, "result": "unsupported", "reason": "not filled in"}),
            json!({"id": 2, "result": "done"})
        ]
    );
}

#[test]
fn lint_reports_the_errors_of_every_kind_of_file_at_once() {
    let lab = Lab::new();
    lab.write("a.yaml", SUITE.replace("disconnect_cause", "disconect_cause"))
        .write("b.yaml", "builtin: true\npics: { isiic.dupex: false }\n")
        .write("c.yaml", "anf: isiic\nvectors: [{ name: odd, pdu: ISI-SETUP, hex: a100 }]\n")
        .write("d.yaml", "anf: isiic\npdus: { X: { cod: 1 } }\n")
        .write("e.yaml", "known: [{ id: A, verdict: pass, reason: x }]\n")
        .write("f.yaml", "format: 1\npurpses: []\n")
        .write("g.yaml", "a: [\n")
        .write("h.yaml", "requirements: [{ id: R, levle: shall }]\n")
        .write("i.yaml", "rules: [{ id: R, nonesuch: 1 }]\n");
    let mut ran = isitest(&lab, "lint .").exits(2).says("did you mean `purposes`?");
    for file in 'a'..='i' {
        ran = ran.says(&format!("--> ./{file}.yaml:"));
    }
}

#[test]
fn the_built_in_data_lints() {
    isitest(&Lab::new(), "lint").exits(0);
}

#[test]
fn completions_know_the_options() {
    isitest(&Lab::new(), "completions bash").exits(0).says("--write-baseline");
}

#[test]
fn a_closed_standard_error_leaves_the_exit_status() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let lab = Lab::new();
    let status = lab.command(crate::support::ISITEST).args(["lint", "missing.yaml"]).stderr(writer).status();
    assert_eq!(status.unwrap().code(), Some(2));
}

#[test]
fn the_terminal_folds_the_skips_for_the_pics() {
    let lab = Lab::new();
    let purpose = |id: &str, requires: &str| {
        format!(
            "- {{ id: {id}, clause: Ours 1, purpose: So., requires: {requires}, steps: [{{ expect: open }}] }}\n"
        )
    };
    lab.write("own.yaml", purpose("A", "not isiic.duplex") + &purpose("B", "not isiic.hook_signalling"));
    lab.isitest(&["run", "--suite", "own.yaml"])
        .says("the PICS or the carrier rules them out; the reports say why\n      A, B");
    assert!(lab.read("reports/latest/summary.md").contains("isiic.duplex"));
}
