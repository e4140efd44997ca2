//! What `isitest run` records, as isitest and tshark read it.

use crate::support::{Lab, have_program, project};

const PURPOSE: &str = "ISIIC/TERM/SETUP/BV-02";

fn record(lab: &Lab, args: &[&str]) {
    lab.isitest(&[&["run", "--report", "out"], args].concat()).exits(0);
}

#[test]
fn the_traffic_of_normal_purposes_keeps_to_the_rules() {
    let lab = Lab::new();
    let list: serde_json::Value =
        serde_json::from_str(&lab.isitest(&["list", "--json"]).exits(0).stdout).unwrap();
    let normal = list["tests"].as_array().unwrap().iter().filter(|test| test["kind"] == "normal");
    let ids = normal.map(|test| test["id"].as_str().unwrap());
    // Whether each purpose passes is for its own test to say.
    lab.isitest(&["run", "--report", "out"].into_iter().chain(ids).collect::<Vec<_>>());
    lab.isitest(&["check", "out/traffic.pcapng"]).exits(0).says(" 0 fail, 0 inconclusive");
}

#[test]
fn a_recording_passes_the_purpose_that_made_it_on_every_carrier() {
    let lab = Lab::new();
    record(&lab, &[PURPOSE]);
    std::fs::rename(lab.path("out/traffic.pcapng"), lab.path("memory.pcapng")).unwrap();
    for carrier in ["sip", "pss1"] {
        record(&lab, &[PURPOSE, "--carrier", carrier]);
        lab.isitest(&["check", "out/traffic.pcapng"]).exits(0);
        lab.isitest(&["check", "out/traffic.pcapng", "--expect", PURPOSE]).exits(0);
        lab.isitest(&["diff", "memory.pcapng", "out/traffic.pcapng"]).exits(0);
    }
}

#[test]
fn tshark_dissects_a_recording_with_no_complaint() {
    if !have_program("tshark") {
        return;
    }
    let lab = Lab::new();
    let count = |filter: &str| {
        let checksums = ["ip", "udp", "tcp"].map(|layer| format!("-o{layer}.check_checksum:TRUE"));
        let output = lab
            .command("tshark")
            .args(["-n", "-r", "out/traffic.pcapng", "-Y", filter])
            .args(checksums)
            .output();
        String::from_utf8(output.unwrap().stdout).unwrap().lines().count()
    };
    let complaints = "ip.checksum.status == 0 || udp.checksum.status == 0 || tcp.checksum.status == 0 || tcp.analysis.flags";
    for (options, protocol) in
        [(&[][..], "sip"), (&["--carrier", "sip"], "sip"), (&["--carrier", "pss1"], "q931")]
    {
        record(&lab, &[&[PURPOSE], options].concat());
        assert!(count(protocol) >= 8, "{options:?}");
        assert_eq!(count(&format!("{complaints} || !({protocol} || lapd)")), 0, "{options:?}");
    }
}

#[test]
fn a_recording_tells_what_the_run_did_as_far_as_traffic_can() {
    let lab = Lab::new();
    let agrees = |file: &str, id: &str, options: &[&str], status: i32, text: &str| {
        let suite = project(&format!("suites/{file}.yaml"));
        lab.isitest(&[&["run", id, "--suite", &suite, "--report", "out"], options].concat())
            .exits(status.min(1));
        lab.isitest(&["check", "out/traffic.pcapng", "--suite", &suite, "--expect", id])
            .exits(status)
            .says(text);
    };
    // The IUT passes the call on under the caller's number.
    for options in [&[][..], &["--carrier", "sip"]] {
        agrees("isiic/called/routeing", "ISIIC/CALLED/ROUTE/BV-01", options, 0, "pass");
    }
    // Their sequences move from connection to connection.
    agrees("isimm/visited/removal", "ISIMM/PREVIOUS/REMOVE/BV-01", &[], 0, "pass");
    agrees("isimm/home/removal", "ISIMM/HOME/REMOVE/BV-13", &[], 0, "pass");
    let fault = |name| ["--fault", name];
    agrees(
        "isimm/apdus",
        "ISIMM/APDU/RESULT/BV-04",
        &fault("mm-removal-repeated"),
        3,
        "cannot show whether this is a fault",
    );
    agrees(
        "gfp/encoding",
        "GFP/APDU/BV-02",
        &fault("hook-method-inverted"),
        1,
        "hook_method_selection is hook",
    );
    // The tester clears the call at the moment when it stops waiting.
    agrees(
        "isiic/originating/transmission",
        "ISIIC/ORIG/TX/BV-01",
        &fault("demand-unanswered"),
        1,
        "nothing came",
    );
    let barred = fault("barring-status-ignored");
    agrees("isiic/originating/routeing", "ISIIC/ORIG/TROMBONE/BV-02", &barred, 3, "only an upper tester");
}

#[test]
fn a_recording_passes_with_the_answers_that_the_tester_gave_unasked() {
    let lab = Lab::new();
    let id = "ISIIC/TERM/MODIFY/BV-05";
    record(&lab, &[id, "ISIIC/ORIG/SETUP/BV-01", "ISIMM/VISITED/MIGRATE/BV-01", "--personality", "busy"]);
    lab.isitest(&["check", "out/traffic.pcapng"]).exits(0);
    lab.isitest(&["check", "out/traffic.pcapng", "--expect", id]).exits(0);
}

#[test]
fn a_silence_that_the_other_side_cut_short_does_not_pass() {
    let lab = Lab::new();
    let purpose = |id: &str, time: &str| {
        let steps = format!("[{{ send: ISI-SETUP }}, {{ use: expect_connect }}, {{ silence: {time} }}]");
        format!("  - {{ id: {id}, clause: Ours 1, purpose: So., steps: {steps} }}\n")
    };
    lab.write(
        "own.yaml",
        format!("anf: isiic\npurposes:\n{}{}", purpose("SHORT", "1s"), purpose("LONG", "9s")),
    );
    record(&lab, &["--suite", "own.yaml", "SHORT"]);
    let expect = |id| lab.isitest(&["check", "out/traffic.pcapng", "--suite", "own.yaml", "--expect", id]);
    expect("SHORT").exits(0);
    expect("LONG").exits(3).says("did not wait through a silence of 9s");
}

#[test]
fn a_long_recording_matches_the_trace_written_from_it() {
    let lab = Lab::new();
    lab.isitest(&["run", "ISIIC/", "--report", "out"]);
    lab.write("trace.yaml", lab.isitest(&["decode", "out/traffic.pcapng", "--yaml"]).stdout);
    lab.isitest(&["diff", "trace.yaml", "out/traffic.pcapng"]).exits(0);
}
