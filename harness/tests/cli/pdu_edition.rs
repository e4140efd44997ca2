//! Every command takes the edition of the group call from the profile, or else from the carrier.

use crate::live::Swmi;
use crate::support::Lab;

/// The editions code the parameters of its external number differently.
const EXTERNAL_CALLER: &str = "ISIGC/CTRL/SETUP/BV-06";
const CAPTURE: &str = "out/traffic.pcapng";
/// An ISI-INFO of EN 300 392-3-3 table 33 that states temporary resources.
const INFO: &str = "a1170202000106050400830800300a80010481010482029540";

/// Only a SwMI of the PSS1 edition knows this PDU.
const RESTORATION: &str = "format: 1
anf: isigc
purposes:
  - id: LAB/RESTORE/BV-01
    clause: EN 300 392-3-3 6.5.3.3
    purpose: The restoration of an unknown call is refused.
    steps:
      - send: ISI-CALL RESTORATION
        with:
          new_swmi_mni: $peer.mni
          previous_swmi_mni: $iut.mni
          previous_call_identifier: 77
          restoring_party_ssi: $peer.user
          restoring_party_extension: $peer.mni
          ss_clir_invoked: no
          request_to_transmit: requested
          group_ssi: $iut.group
          group_extension: $iut.mni
      - if: pdu_edition.pss1
        then: [{ expect: ISI-CALL RESTORATION NACK, with: { previous_call_identifier: 77 } }]
        else: [{ expect: ReturnError }]
";

/// The carrier, what the profile chooses, and the edition that then holds.
const CASES: [(&str, &str, &str); 4] = [
    ("sip", "", "transport_independent"),
    ("pss1", "", "pss1"),
    ("sip", "pdu_edition: pss1", "pss1"),
    ("pss1", "pdu_edition: transport_independent", "transport_independent"),
];

fn profile(lab: &Lab, name: &str, choice: &str) {
    lab.write(name, format!("builtin: true\nallow_assumed: true\n{choice}\n"));
}

fn recorded(carrier: &str, choice: &str) -> Lab {
    let lab = Lab::new();
    profile(&lab, "iut.yaml", choice);
    lab.isitest(&["run", EXTERNAL_CALLER, "--iut", "iut.yaml", "--carrier", carrier, "--report", "out"])
        .exits(0);
    lab
}

#[test]
fn a_run_and_its_capture_have_the_same_edition() {
    for (carrier, choice, edition) in CASES {
        let lab = recorded(carrier, choice);
        assert_eq!(lab.json("out/results.json")["iut"]["pdu_edition"], edition);
        lab.isitest(&["check", CAPTURE, "--iut", "iut.yaml"]).exits(0);
        lab.isitest(&["check", CAPTURE, "--iut", "iut.yaml", "--expect", EXTERNAL_CALLER]).exits(0);

        // What `decode` writes names its edition, and so needs no profile to be read again.
        let decoded = lab.isitest(&["decode", CAPTURE, "--iut", "iut.yaml", "--json"]).exits(0);
        let lines = decoded.json_lines();
        assert!(lines.iter().all(|line| line["pdu_edition"] == edition), "{carrier} {choice}");
        let encoded = lab.isitest_with_input(&["encode", "-"], decoded.stdout.as_bytes()).exits(0).stdout;
        assert!(encoded.lines().eq(lines.iter().map(|line| line["hex"].as_str().unwrap())));
        let trace = lab.isitest(&["decode", CAPTURE, "--iut", "iut.yaml", "--yaml"]).exits(0);
        lab.write("trace.yaml", trace.says(&format!("pdu_edition: {edition}")).stdout);
        lab.isitest(&["diff", "trace.yaml", CAPTURE, "--iut", "iut.yaml"]).exits(0);
    }
}

#[test]
fn a_capture_does_not_fit_the_other_edition() {
    let lab = recorded("sip", "");
    profile(&lab, "other.yaml", "pdu_edition: pss1");
    lab.write("trace.yaml", lab.isitest(&["decode", CAPTURE, "--yaml"]).exits(0).stdout);
    lab.isitest(&["diff", "trace.yaml", CAPTURE, "--iut", "other.yaml"]).exits(1);
    // The PSS1 edition's layout of the parameters is assumed, and so can fail nobody.
    lab.isitest(&["check", CAPTURE, "--iut", "other.yaml"]).exits(3).says("0 fail, 2 inconclusive");
}

#[test]
fn a_lone_apdu_has_the_edition_of_the_profile() {
    let lab = Lab::new();
    lab.write("iut.yaml", "pss1: { remote: '127.0.0.1:1' }\n");
    lab.write(
        "info.yaml",
        "pdu: isigc/ISI-INFO\nwith: { isi_info_type: from_participating, resource_allocation: temporary }\n",
    );
    lab.isitest(&["encode", "info.yaml", "--iut", "iut.yaml"]).exits(0).says("82029540");
    lab.isitest(&["decode", "--hex", INFO, "--iut", "iut.yaml"]).exits(0).says("temporary");
    lab.isitest(&["encode", "info.yaml"]).exits(2).says("resource_allocation");
    assert!(!lab.isitest(&["decode", "--hex", INFO]).stdout.contains("temporary"));
}

#[test]
fn the_reference_swmi_has_the_edition_of_its_profile_or_its_carrier() {
    for (carrier, choice, _) in CASES {
        let lab = Lab::new();
        profile(&lab, "swmi.yaml", choice);
        let swmi =
            Swmi::start(&lab, &format!("{carrier}:127.0.0.1:0;transport=tcp"), &["--iut", "swmi.yaml"]);
        lab.write("iut.yaml", swmi.profile("tcp") + choice).write("restoration.yaml", RESTORATION);
        lab.isitest(&["run", "LAB/", "--iut", "iut.yaml", "--suite", "restoration.yaml"]).exits(0);
    }
}

#[test]
fn no_purpose_fails_a_lawful_swmi_of_the_pss1_edition() {
    let lab = Lab::new();
    profile(&lab, "iut.yaml", "pdu_edition: pss1");
    // These have the habits that depend on the edition.
    for personality in ["terse", "hasty", "slow"] {
        lab.isitest(&["run", "ISIGC/", "--iut", "iut.yaml", "--personality", personality, "--report", "out"]);
        let verdicts = lab.verdicts("out");
        assert_eq!(verdicts["ISIGC/PSS1/PART/TI-01"].0, "pass");
        for (id, (verdict, reason)) in verdicts {
            assert!(verdict != "fail" && verdict != "error", "{personality}: {id}: {reason}");
        }
    }
}
