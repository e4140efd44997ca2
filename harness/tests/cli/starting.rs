//! A lab's first hour: `init --for`, `probe`, `plan` and `show`, and the mistakes that people make in a profile.

use crate::live::Swmi;
use crate::support::{Lab, Ran, project};

const PLAIN_CALL: &str = "ISIIC/TERM/SETUP/BV-01";
const SUBSCRIBER: &str = "identities:\n  iut.mni: 260-279\n  iut.user: 1001\n";

fn isitest(lab: &Lab, line: &str) -> Ran {
    lab.isitest(&line.split(' ').collect::<Vec<_>>())
}

fn start(lab: &Lab, more: &[&str]) -> Swmi {
    Swmi::start(lab, "sip:127.0.0.1:0;transport=tcp", more)
}

/// Writes `p.yaml`, whose identities start at line 6.
fn describe(lab: &Lab, swmi: &Swmi, rest: &str) {
    lab.write("p.yaml", swmi.profile("tcp") + "features: [isiic, isisds]\n" + rest);
}

#[test]
fn a_short_profile_is_short_and_valid() {
    for features in ["isiic", "isiic,ISIGC,isisds"] {
        let lab = Lab::new();
        isitest(&lab, &format!("init --for {features}")).exits(0);
        let profile = lab.read("profile.yaml");
        assert!(profile.lines().count() < 80, "{profile}");
        assert_eq!(lab.read("upper_tester.py").contains("\"sds_send\""), features.contains("isisds"));
        isitest(&lab, "show ISIIC/TERM/SETUP/BV-01 --iut profile.yaml").exits(0);
    }
    isitest(&Lab::new(), "init --for isic").exits(2).says("did you mean `isiic`?");
}

#[test]
fn an_address_and_a_subscriber_give_a_profile_and_a_verdict() {
    let lab = Lab::new();
    lab.write("iut.yaml", "builtin: true\npics: { isiic.duplex: false }\n");
    let swmi = start(&lab, &["--profile", "iut.yaml"]);
    isitest(&lab, &format!("probe --iut {}", swmi.target)).exits(0).says("nobody is called");
    let probe = format!("probe --iut {} --mni 260-279 --user 1001 --write lab/p.yaml", swmi.target);
    isitest(&lab, &probe).exits(1).says("change `isiic.duplex: true` (the default) to false");
    assert!(lab.read("lab/p.yaml").contains("isiic.duplex: false"));
    isitest(&lab, &probe).exits(2).says("is there already");
    isitest(&lab, &format!("run --iut lab/p.yaml {PLAIN_CALL}")).exits(0).says("1 pass");
}

#[test]
fn the_probe_corrects_the_mni_and_drops_a_subscriber_who_is_not_there() {
    let lab = Lab::new();
    let swmi = start(&lab, &[]);
    describe(&lab, &swmi, "identities:\n  iut.mni: 260279\n  iut.user: 1001 # ours\n  iut.user2: 77\n");
    isitest(&lab, "probe --iut p.yaml --write new.yaml")
        .exits(1)
        .says("`iut.mni: 260279` is read as one 24-bit number, which is 15-14519")
        .says("change `iut.mni: 15-14519` (p.yaml:7) to 260-279")
        .says("correct `iut.user2: 77` (p.yaml:9)")
        .says("route to peer: a call of the IUT reaches the tester");
    assert!(lab.read("new.yaml").ends_with("iut.mni: 260-279\n  iut.user: 1001 # ours\n  iut.user2: none\n"));
}

#[test]
fn the_probe_names_a_dead_link_and_a_dead_upper_tester() {
    let lab = Lab::new();
    let swmi = start(&lab, &[]);
    let profile =
        swmi.profile("tcp").replace(&format!("tcp: '{}'", swmi.upper_tester), "command: [./nonesuch]");
    lab.write("p.yaml", profile + "features: [isisds]\n" + SUBSCRIBER);
    isitest(&lab, "probe --iut p.yaml").exits(1).says("upper tester: cannot start").says("it takes a call");
    drop(swmi);
    isitest(&lab, "probe --iut p.yaml").exits(2).says("link to the IUT: the IUT is unreachable");
}

#[test]
fn a_mistyped_subscriber_or_network_fails_nothing() {
    let lab = Lab::new();
    let swmi = start(&lab, &[]);
    for (right, wrong) in [("1001", "7777"), ("260-279", "260-297")] {
        describe(&lab, &swmi, &(SUBSCRIBER.replace(right, wrong) + "  iut.sds_security_level: 1\n"));
        let purposes = "ISIIC/TERM/SETUP/BV-01 ISIIC/TERM/CLEAR/BV-01 ISISDS/DEST/DELIVER/BV-01";
        isitest(&lab, &format!("run --iut p.yaml --timeout 2s --report r {purposes}")).exits(3);
        for (id, (verdict, reason)) in lab.verdicts("r") {
            assert!(
                verdict == "inconclusive" && reason.contains(&format!("{wrong}` (p.yaml:")),
                "{id}: {reason}"
            );
        }
    }
}

#[test]
fn a_denial_of_a_subscriber_whom_the_iut_has_is_a_failure() {
    let lab = Lab::new();
    let swmi = start(&lab, &[]);
    describe(&lab, &swmi, SUBSCRIBER);
    // The IUT knows the subscriber, and denies it in this call alone.
    lab.write(
        "suite.yaml",
        "anf: isiic
purposes:
  - id: LAB/BV-01
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A call is connected.
    steps: [{ send: ISI-SETUP, with: { called_party_extension: 1-1 } }, { use: expect_connect }]",
    );
    isitest(&lab, "run --iut p.yaml --suite suite.yaml --report r").exits(1).says("unknown_tetra_identity");
    assert_eq!(lab.tests("r")[0]["failure"]["step"], "expect ISI-CONNECT, on `main`");
}

#[test]
fn a_missing_route_back_fails_nothing() {
    let lab = Lab::new();
    // The IUT sends its calls here, where nobody answers.
    let elsewhere = std::net::UdpSocket::bind("127.0.0.1:0").unwrap();
    lab.write(
        "iut.yaml",
        format!("sip: {{ remote: '127.0.0.1', listen: '{}' }}\n", elsewhere.local_addr().unwrap()),
    );
    let swmi = Swmi::start(&lab, "sip:127.0.0.1:0", &["--profile", "iut.yaml"]);
    lab.write(
        "p.yaml",
        swmi.profile("udp") + "features: [isiic]\nunsupported_acts: [sds_send]\n" + SUBSCRIBER,
    );
    isitest(&lab, &format!("run --iut p.yaml --timeout 2s ISIIC/ORIG/SETUP/BV-01 {PLAIN_CALL}"))
        .exits(3)
        .says("no call of the IUT reaches the tester as `peer`")
        .says("the IUT must route `peer.mni: 262-1`");
}

#[test]
fn a_wrong_pics_item_is_named_beside_its_failure() {
    let lab = Lab::new();
    lab.write("iut.yaml", "builtin: true\npics: { isiic.hook_signalling: false }\n");
    let swmi = start(&lab, &["--profile", "iut.yaml"]);
    describe(&lab, &swmi, SUBSCRIBER);
    isitest(&lab, "run --iut p.yaml ISIIC/TERM/SETUP/BV-02")
        .exits(1)
        .says("check `isiic.hook_signalling: true`");
}

#[test]
fn the_plan_counts_what_a_further_subscriber_unlocks() {
    let lab = Lab::new();
    let profile = format!("sip: {{ remote: 127.0.0.1 }}\nfeatures: [isiic]\n{SUBSCRIBER}");
    let plan = |profile: &str| {
        lab.write("p.yaml", profile);
        isitest(&lab, "plan --iut p.yaml --csv new/sheet.csv ISIIC/TERM").exits(0).stdout
    };
    let number = |line: &str| line.split_whitespace().next().unwrap().parse::<usize>().unwrap();
    let before = plan(&profile);
    let step = before.lines().find(|line| line.contains("identity iut.user2")).unwrap();
    assert!(lab.read("new/sheet.csv").contains(r#""identity","iut.mni","'260-279""#));
    let after = plan(&(profile + "  iut.user2: 1003\n"));
    assert!(!after.contains("iut.user2"));
    assert!((1..=number(step)).contains(&(number(&after) - number(&before))), "{before}{after}");
}

#[test]
fn show_explains_each_kind_of_name() {
    let lab = Lab::new();
    let purpose = isitest(&lab, "show isiic/term/setup/bv-02").exits(0);
    assert!(!purpose.stdout.contains("${") && !purpose.stdout.contains("last_forwarding_swmi_mni"));
    purpose.says("<- ISI-ALERTING").says("* calling_party_extension: 262-1 (peer.mni)").says("acts: answer");
    isitest(&lab, "show ISI-CONNECT").exits(0).says("isiic/ISI-CONNECT").says("isigc/ISI-CONNECT");
    isitest(&lab, "show isiic/isi-tx demand").exits(0).says("0 low, 1 high");
    isitest(&lab, "show IC-6.5.1.4-a").exits(0).says("ISIIC/TERM/SETUP/BV-02");
    isitest(&lab, "show IC-6.5.4-e").exits(0).says("IC-disconnect-is-last");
    isitest(&lab, "show dial").exits(0).says("to: The called SSI. By default $peer.user.");
    isitest(&lab, "show iut.mni").exits(0).says("260-279 (the default)");
    isitest(&lab, "show isiic.dupex").exits(2).says("did you mean `isiic.duplex`?");
}

#[test]
fn lint_takes_an_expected_trace_and_caps_its_errors() {
    let lab = Lab::new();
    lab.isitest(&["lint", &project("captures/call.yaml")]).exits(0);
    lab.write("t.yaml", "calls: [{ anf: isiic, pdus: [{ pdu: ISI-SETUPP, from: opener }] }]");
    isitest(&lab, "lint t.yaml").exits(2).says("did you mean `ISI-SETUP`?");
    lab.write(
        "p.yaml",
        (0..50).fold("builtin: true\npics:\n".to_owned(), |text, n| text + &format!("  a.b{n}: true\n")),
    );
    let ran = isitest(&lab, "lint p.yaml").exits(2).says("and 30 more errors");
    assert_eq!(ran.stderr.matches("error: ").count(), 20);
}

#[test]
fn faults_add_up_and_an_output_makes_its_folder() {
    let lab = Lab::new();
    let faults = "--fault unknown-user-unanswered --fault detached-user-reported-busy";
    let failures = |faults: &str| {
        isitest(&lab, &format!("run --plain ISIIC/TERM --report r {faults}")).exits(1);
        lab.verdicts("r").values().filter(|(verdict, _)| verdict == "fail").count()
    };
    assert!(failures(faults) > failures("--fault unknown-user-unanswered"));
    isitest(&lab, "dissector -o plugins/isi.lua").exits(0);
    assert!(lab.read("plugins/isi.lua").contains("Proto"));
}
