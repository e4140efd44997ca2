//! `isitest explore`, as a user runs it.

use crate::support::Lab;

const WRITTEN: &str = "reports/latest/seed-1-walk-";

/// The file that `explore` says it has written.
fn written(stdout: &str) -> String {
    let rest = &stdout[stdout.find(WRITTEN).expect(stdout)..];
    rest[..rest.find(".yaml").unwrap()].to_owned() + ".yaml"
}

#[test]
fn the_sound_swmi_passes_in_every_role() {
    let lab = Lab::new();
    let ran = lab.isitest(&["explore", "--calls", "150"]).exits(0).says("Made 150 calls");
    for role in
        ["originating", "terminating", "transit", "old_swmi", "new_swmi", "controlling", "participating"]
    {
        assert!(ran.stdout.contains(role), "{role}");
    }
    let verdicts = lab.verdicts("reports/latest");
    assert_eq!(verdicts["ISIIC/TERM/call"].0, "pass");
    assert_eq!(verdicts["ISIIC/ORIG/cannot-re-route"].0, "skipped");
}

#[test]
fn a_breach_is_written_as_a_purpose_that_fails_only_with_the_fault() {
    for fault in ["silence-unannounced", "gc-grant-drops-encryption"] {
        let lab = Lab::new();
        let file =
            written(&lab.isitest(&["explore", "--fault", fault]).exits(1).says("` repeats EXPLORE/").stdout);
        assert!(lab.read(&file).lines().count() < 120, "{}", lab.read(&file));
        lab.isitest(&["run", "--suite", &file, "--report", "again", "--fault", fault]).exits(1);
        lab.isitest(&["run", "--suite", &file, "--report", "again"]).exits(0);
    }
}

#[test]
fn a_known_defect_can_be_left_out() {
    let explore = |more: &[&str]| {
        Lab::new().isitest(
            &[&["explore", "--calls", "100", "--fault", "gc-members-outlast-release"], more].concat(),
        )
    };
    explore(&[]).exits(1);
    explore(&["--without", "isigc/"]).exits(0).says("--without isigc/ leaves it out");
    explore(&["--without", "ISIIC/TERM/cal1"]).exits(2).says("did you mean `ISIIC/TERM/call`");
    explore(&["--without", "ISI"]).exits(2).says("no stimulus that opens a call can be used");
}

#[test]
fn walks_go_over_both_carriers() {
    std::thread::scope(|scope| {
        for carrier in ["sip", "pss1"] {
            scope.spawn(move || {
                let lab = Lab::new();
                lab.isitest(&["explore", "--carrier", carrier, "--calls", "2"]).exits(0).says("Made 2 calls");
                lab.isitest(&["check", "reports/latest/traffic.pcapng"]).exits(0);
            });
        }
    });
}

const OWN: &str = "format: 1
anf: isiic
stimuli:
  - id: OWN/notify
    clause: EN 300 392-3-2 6.5.2.2
    about: The tester sends a notification.
    from: terminating.silent
    weight: 1000
    steps: [{ send: ISI-INFO DEMAND, with: { notification_indicator: call_forwarded } }]
";

#[test]
fn own_stimuli_are_walked_and_their_mistakes_are_placed() {
    let lab = Lab::new();
    lab.write("own.yaml", OWN).isitest(&["explore", "--suite", "own.yaml", "--calls", "40"]).exits(0);
    assert_eq!(lab.verdicts("reports/latest")["OWN/notify"].0, "pass");
    for (right, wrong, place, says) in [
        ("terminating.silent", "terminating.silnet", 7, "did you mean `terminating.silent`"),
        ("weight: 1000", "when: { pth: direct }", 8, "did you mean `path`"),
        ("notification_indicator", "notification", 9, "notification_indicator"),
        ("send: ISI-INFO DEMAND", "level: should, expect: ISI-INFO DEMAND", 9, "may end the walk early"),
        ("format: 1", "format: 2", 1, "upgrade isitest"),
    ] {
        lab.write("own.yaml", OWN.replace(right, wrong));
        lab.isitest(&["lint", "own.yaml"]).exits(2).says(&format!("own.yaml:{place}:")).says(says);
    }
}

const CALLS: &str = "anf: isiic
purposes:
  - id: TWO
    clause: C 1
    purpose: P
    calls: [{ values: [encrypted] }, { identities: { iut.user: iut.user2 } }]
    steps:
      - { use: incoming_call }
      - call: 2
      - { use: incoming_call }
      - call: 1
      - { use: iut_user_is_granted }
";

#[test]
fn each_call_of_a_purpose_has_its_own_values_and_subscribers() {
    let lab = Lab::new();
    lab.write("two.yaml", CALLS).isitest(&["run", "--suite", "two.yaml"]).exits(0);
    lab.isitest(&["run", "--suite", "two.yaml", "--fault", "encryption-control-never-set"]).exits(1);
    for (right, wrong, says) in [
        ("call: 2", "call: 3", "numbered from 1 to 2"),
        ("[encrypted]", "[duplex]", "cannot take the value `duplex`"),
        ("      - call: 2\n", "", "no step follows `call: 2`"),
    ] {
        lab.write("two.yaml", CALLS.replace(right, wrong)).isitest(&["lint", "two.yaml"]).exits(2).says(says);
    }
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn walks_catch_half_the_faults_and_blame_no_personality() {
    let ran = Lab::new().isitest(&["explore", "--prove", "--calls", "300"]).exits(0).says("The proof holds.");
    println!("{}", ran.stdout);
}
