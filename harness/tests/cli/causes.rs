//! End-to-end tests: what the reports say of causes, and of who tested what.

use serde_json::{Value, json};

use crate::run::{SUITE, isitest};
use crate::support::{ISITEST, Lab, project};

/// Gives the first cause's command to a shell, as a user would paste it.
#[cfg(unix)]
fn repeat(lab: &Lab, results: &Value) -> std::process::Output {
    let command = results["causes"][0]["command"].as_str().unwrap();
    let script = format!("isitest() {{ \"$0\" \"$@\"; }}; {command}");
    lab.command("sh").args(["-c", &script, ISITEST]).output().unwrap()
}

#[cfg(unix)]
#[test]
fn a_causes_command_repeats_it_whatever_the_names() {
    let lab = Lab::new();
    let (suite, profile) = ("my 'suite' $(touch made).yaml", "-lab; `touch made`.yaml");
    lab.write(suite, SUITE.replace("LAB/FAIL/BI-01", "\"-LAB/A B;$HOME\"")).write(profile, "builtin: true\n");
    lab.isitest(&["run", "--suite", suite, &format!("--iut={profile}"), "--timeout", "1500ms"]).exits(1);
    let results = lab.json("reports/latest/results.json");
    assert_eq!(repeat(&lab, &results).status.code(), Some(1));
    let again = lab.json("reports/latest/repeat/results.json");
    assert_eq!(again["totals"], json!({"pass": 0, "fail": 1, "inconclusive": 0, "skipped": 0, "error": 0}));
    for key in ["test", "reason", "command"] {
        assert_eq!(again["causes"][0][key], results["causes"][0][key]);
    }
    assert_eq!(lab.json("reports/latest/results.json"), results);
    assert!(!lab.path("made").exists());
}

#[cfg(unix)]
#[test]
fn the_command_of_a_captures_cause_checks_it_again() {
    let lab = Lab::new();
    lab.isitest(&["check", &project("captures/sip-faulty.pcap"), "--report", "out"]).exits(1);
    let results = lab.json("out/results.json");
    assert_eq!(repeat(&lab, &results).status.code(), Some(1));
    assert!(results["standings"].as_object().unwrap().values().any(|one| one["state"] == "held"));
}

#[test]
fn after_a_merge_a_cause_names_the_iut_that_showed_it() {
    let lab = crate::run::lab();
    for (index, status) in [(1, 3), (2, 1)] {
        lab.write(&format!("{index}.yaml"), format!("builtin: true\nreport: {{ operator: No. {index} }}\n"));
        crate::run::run(&lab, &format!("--iut {index}.yaml --shard {index}/2 --report {index}"))
            .exits(status);
    }
    isitest(&lab, "report 1 2 --report all").exits(1).says("run LAB/FAIL/BI-01 --iut 2.yaml");
    assert!(lab.read("all/summary.md").contains("Operator: No. 1 + No. 2"));
}

#[test]
fn one_defect_ends_in_one_screen_and_the_report_is_fit_to_sign() {
    let lab = Lab::new();
    lab.write("lab.yaml", "builtin: true\nreport: { laboratory: Lab <7>, iut_version: R7.2 }\n");
    let run = "run ISIIC/TERM/SETUP/BV-0 --plain --iut lab.yaml --fault terminating-mni-of-originator";
    isitest(&lab, run).exits(1).says("Cause 1 of 1").says("Not tested: ");
    assert!(isitest(&lab, "report").exits(1).stdout.lines().count() < 50);
    let (page, results) = (lab.read("reports/latest/report.html"), lab.json("reports/latest/results.json"));
    let recorded = [&results["suites_sha256"], &results["pics_wording"]["isiic.duplex"]];
    for text in
        ["Lab &lt;7&gt;", "R7.2", "Signatures"].into_iter().chain(recorded.map(|one| one.as_str().unwrap()))
    {
        assert!(page.contains(text) && !text.is_empty(), "{text}");
    }
}
