//! End-to-end tests: `run` and `list`.

use std::net::TcpListener;

use serde_json::{Value, json};

use crate::support::{Lab, Ran};

/// Against the built-in SwMI, each of these has the verdict that its id names.
pub const SUITE: &str = "
format: 1
anf: isiic
defaults:
  send:
    ISI-SETUP: {
      selected_area_number: 0, originating_swmi_mni: $peer.mni, call_has_been_forward_switched: no,
      routeing_method_choice: 0, ss_cf_invocation_counter: 0, call_time_out_setup_phase: 30s, call_time_out: 5min,
      hook_method_selection: hook, simplex_duplex_selection: simplex, basic_service_information: 0,
      speech_service_requested: tetra, security_level: 0, call_priority: 0, called_party_ssi: $iut.user,
      called_party_extension: $iut.mni, calling_party_presentation_indicator: 0, calling_party_ssi: $peer.user,
      calling_party_extension: $peer.mni, call_identified_as_fleet_call: no, override_ss_cad_invocation: no }
purposes:
  - id: LAB/PASS/BV-01
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A hook call is alerted.
    steps: &alerted
      - { send: ISI-SETUP, with: { hook_method_selection: hook } }
      - { expect: ISI-ALERTING, allow: [ISI-CALL PROCEEDING] }
  - id: LAB/FAIL/BI-01
    clause: EN 300 392-3-2 6.5.10
    purpose: A busy user is <b>unknown</b>.
    steps:
      - { send: ISI-SETUP, with: { called_party_ssi: $iut.busy_user } }
      - { expect: ISI-DISCONNECT, with: { disconnect_cause: expiry_of_timer }, allow: [ISI-CALL PROCEEDING] }
  - id: LAB/INCONCLUSIVE/BV-01
    clause: EN 300 392-3-9 7.4.1
    purpose: The preamble waits for what never comes.
    preamble: [{ expect: ISI-SETUP, on: other }]
    steps: *alerted
  - id: LAB/SKIPPED/BV-01
    clause: EN 300 392-3-2 6.5.1.4
    purpose: The PICS rules it out.
    requires: [not isiic.hook_signalling]
    steps: *alerted
";

pub fn lab() -> Lab {
    let lab = Lab::new();
    lab.write("suite.yaml", SUITE);
    lab
}

/// Runs [`SUITE`], with more arguments parted by spaces.
pub fn run(lab: &Lab, arguments: &str) -> Ran {
    isitest(lab, &format!("run --suite suite.yaml {arguments}"))
}

pub fn isitest(lab: &Lab, arguments: &str) -> Ran {
    lab.isitest(&arguments.split_whitespace().collect::<Vec<_>>())
}

/// One key of every test.
pub fn column(results: &Value, key: &str) -> Value {
    results["tests"].as_array().unwrap().iter().map(|test| test[key].clone()).collect()
}

#[test]
fn a_run_explains_its_failure_and_writes_every_report() {
    let lab = lab();
    let ran = run(&lab, "").exits(1).says("suite.yaml:25").says("EN 300 392-3-2 6.5.10").says("^^");
    let ran = ran.says("disconnect_cause: expected expiry_of_timer").says("got called_party_busy");
    assert!(!ran.stdout.contains('\u{1b}'), "a log has no colour");

    let results = lab.json("reports/latest/results.json");
    assert_eq!(column(&results, "verdict"), json!(["pass", "fail", "inconclusive", "skipped"]));
    assert_eq!(column(&results, "kind"), json!(["normal", "exceptional", "normal", "normal"]));
    assert_eq!((&results["format"], &results["identities"]["iut.mni"]), (&json!(1), &json!("260-279")));
    let mut files: Vec<_> =
        lab.path("reports/latest").read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
    files.sort();
    assert_eq!(files, ["junit.xml", "report.html", "results.json", "summary.md", "traffic.pcapng"]);
    assert!(lab.read("reports/latest/report.html").contains("&lt;b&gt;unknown"));
}

#[test]
fn the_exit_status_tells_the_gravest_verdict() {
    let lab = lab();
    for (filters, status) in
        [("pass skipped", 0), ("Fail inconclusive", 1), ("skipped", 2), ("pass inconclusive", 3)]
    {
        run(&lab, filters).exits(status);
    }
}

#[test]
fn a_mistake_on_the_command_line_is_named_and_costs_no_report() {
    let lab = lab();
    run(&lab, "pass lab/fial").exits(2).says("did you mean `LAB/FAIL`?");
    run(&lab, "--clause 6.5.1.5").exits(2).says("did you mean `6.5.1.4`?");
    run(&lab, "fail --clause 7").exits(2).says("nothing is selected");
    run(&lab, "--fault nonesuch").exits(2).says("unknown fault `nonesuch`");
    run(&lab, "--shard 5/5").exits(2).says("shard 5/5 of 4 purposes is empty");
    run(&lab, "--shard 0/2").exits(2).says("counting from 1");
    run(&lab, "--baseline absent.yaml").exits(2).says("cannot read absent.yaml");
    run(&lab, "--report suite.yaml").exits(2).says("cannot write suite.yaml");
    assert!(!lab.path("reports").exists());
}

#[test]
fn list_chooses_as_run_does() {
    let lab = lab();
    let listed = isitest(&lab, "list --suite suite.yaml --clause 6.5.1 --json").exits(0);
    let listed: Value = serde_json::from_str(&listed.stdout).unwrap();
    run(&lab, "--clause 6.5.1").exits(0);
    assert_eq!(column(&listed, "id"), json!(["LAB/PASS/BV-01", "LAB/SKIPPED/BV-01"]));
    for key in ["id", "clauses", "kind", "basis"] {
        assert_eq!(column(&listed, key), column(&lab.json("reports/latest/results.json"), key));
    }
    isitest(&lab, "list --suite suite.yaml --iut sip:127.0.0.1:5060").exits(0).says("1 would be skipped");
}

#[test]
fn an_absent_iut_leaves_no_earlier_success_standing() {
    let lab = lab();
    run(&lab, "pass").exits(0);
    let closed = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    run(&lab, &format!("pass --iut sip:{closed};transport=tcp")).exits(2).says(&closed.to_string());
    assert_eq!(column(&lab.json("reports/latest/results.json"), "verdict"), json!(["error"]));
}

#[test]
fn repeats_are_counted_and_timed() {
    let lab = lab();
    run(&lab, "pass --repeat 20 --jobs 4 --carrier sip").exits(0).says("20 pass; p50");
    let results = lab.json("reports/latest/results.json");
    assert_eq!(
        (&results["tests"][0]["runs"]["pass"], &results["response_times"]["count"]),
        (&json!(20), &json!(20))
    );
}

#[test]
fn colour_can_be_forced_and_forbidden() {
    let lab = lab();
    let is_coloured = |variables: &[&str]| {
        let mut command = lab.command(crate::support::ISITEST);
        command.args(["run", "--suite", "suite.yaml", "pass"]).env_remove("NO_COLOR");
        command.envs(variables.iter().map(|name| (name, "1"))).output().unwrap().stdout.contains(&0x1b)
    };
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}
