//! `isitest run` against `isitest swmi` in another process, and against upper testers.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use crate::support::{ISITEST, Lab, have_program};

/// The reference SwMI in a process of its own, on free ports.
pub struct Swmi {
    process: Child,
    /// What `--iut` takes.
    pub target: String,
    pub upper_tester: String,
    /// Where each `--radio` is.
    pub radios: Vec<String>,
}

impl Swmi {
    pub fn start(lab: &Lab, listen: &str, more: &[&str]) -> Self {
        let mut command = lab.command(ISITEST);
        command.args(["swmi", "--listen", listen, "--upper-tester", "127.0.0.1:0"]).args(more);
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(process.stdout.take().unwrap()).lines();
        let mut address = || lines.next().unwrap().unwrap().rsplit(' ').next().unwrap().to_owned();
        let (target, upper_tester) = (address(), address());
        let radios = more.iter().filter(|option| **option == "--radio").map(|_| address()).collect();
        Self { process, target, upper_tester, radios }
    }

    /// A profile for it, with the default identities.
    pub fn profile(&self, transport: &str) -> String {
        let (carrier, address) = self.target.split(';').next().unwrap().split_once(':').unwrap();
        self.profile_with(&format!("{carrier}: {{ remote: '{address}', transport: {transport} }}"))
    }

    pub fn profile_with(&self, carrier: &str) -> String {
        format!(
            "{carrier}\nupper_tester: {{ tcp: '{}' }}\nallow_assumed: true\ntimers: {{ response: 20s, tolerance: 1s }}\n",
            self.upper_tester
        )
    }
}

impl Drop for Swmi {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

const HOOK_CALL: &str = "ISIIC/TERM/SETUP/BV-02";

#[test]
fn without_an_upper_tester_what_needs_one_is_skipped() {
    let lab = Lab::new();
    let swmi = Swmi::start(&lab, "sip:[::1]:0", &[]);
    lab.isitest(&["run", "ISIIC/TERM/SETUP/BV-01", HOOK_CALL, "--iut", &swmi.target, "--report", "r"])
        .exits(0);
    let verdicts = lab.verdicts("r");
    assert_eq!(verdicts["ISIIC/TERM/SETUP/BV-01"].0, "pass");
    assert_eq!(
        verdicts[HOOK_CALL],
        ("skipped".into(), "it needs an upper tester, which the profile lacks".into())
    );
}

/// A profile for `swmi` with another upper tester.
pub fn with_upper_tester(swmi: &Swmi, upper_tester: &str) -> String {
    swmi.profile("udp").replace(&format!("{{ tcp: '{}' }}", swmi.upper_tester), upper_tester)
}

#[test]
fn a_command_is_the_upper_tester() {
    const RELAY: &str = "import socket, sys
host, port = sys.argv[1].split(':')
swmi = socket.create_connection((host, int(port))).makefile('rw')
for line in sys.stdin:
    swmi.write(line); swmi.flush(); print(swmi.readline(), end='', flush=True)";
    if !have_program("python3") {
        return;
    }
    let lab = Lab::new();
    let swmi = Swmi::start(&lab, "sip:127.0.0.1:0", &[]);
    let command = format!("{{ command: [python3, relay.py, '{}'] }}", swmi.upper_tester);
    lab.write("lab/relay.py", RELAY).write("lab/iut.yaml", with_upper_tester(&swmi, &command));
    lab.isitest(&["run", HOOK_CALL, "--iut", "lab/iut.yaml"]).exits(0);
}

#[test]
fn a_broken_upper_tester_is_the_testers_error() {
    let lab = Lab::new();
    let swmi = Swmi::start(&lab, "sip:127.0.0.1:0", &[]);
    let cases =
        [("[true]", "has ended"), ("[cat]", "not the JSON expected"), ("['echo a; echo b']", "cannot start")];
    for (command, message) in cases {
        lab.write("iut.yaml", with_upper_tester(&swmi, &format!("{{ command: {command} }}")));
        lab.isitest(&["run", HOOK_CALL, "--iut", "iut.yaml"]).exits(2).says(message);
    }
}

#[test]
fn the_operator_is_asked() {
    let lab = Lab::new();
    let swmi = Swmi::start(&lab, "sip:127.0.0.1:0", &[]);
    lab.write("iut.yaml", with_upper_tester(&swmi, "prompt"));
    lab.isitest_with_input(&["run", HOOK_CALL, "--iut", "iut.yaml"], b"n\n")
        .exits(3)
        .says(&format!(">>> answer, for {HOOK_CALL}\n    Answer the call on radio 1001."))
        .says("You have 5m.")
        .says("the operator said no");
    lab.isitest_with_input(&["run", HOOK_CALL, "--iut", "iut.yaml"], b"r\nr\ns\n")
        .says("the operator skipped it");
}

#[test]
fn calls_in_both_directions_run_side_by_side() {
    let lab = Lab::new();
    let swmi = Swmi::start(&lab, "sip:127.0.0.1:0", &[]);
    lab.write("iut.yaml", swmi.profile("udp"));
    let run = ["run", "--iut", "iut.yaml", "--jobs", "20", "ISIIC/TERM/SETUP/BV-01", HOOK_CALL];
    lab.isitest(&[&run[..], &["--repeat", "30"]].concat()).exits(0);
    // A call that the IUT makes has it to itself, so the others must make way.
    lab.isitest(&[&run[..], &["ISIIC/ORIG/SETUP/BV-01", "--repeat", "4"]].concat()).exits(0);
}

#[test]
fn no_purpose_and_no_part_of_the_swmi_depends_on_the_default_identities() {
    let lab = Lab::new();
    let mut profile = "builtin: true\nidentities:\n".to_owned();
    let items = ["items.yaml"].into_iter().map(String::from).chain(
        std::fs::read_dir(crate::support::project("suites"))
            .unwrap()
            .map(|folder| format!("{}/items.yaml", folder.unwrap().file_name().display())),
    );
    for text in items
        .filter_map(|name| std::fs::read_to_string(crate::support::project(&format!("suites/{name}"))).ok())
    {
        let file: serde_yaml::Value = serde_yaml::from_str(&text).unwrap();
        for (name, item) in file["identities"].as_mapping().into_iter().flatten() {
            let usual = serde_yaml::to_string(&item["default"]).unwrap().trim().to_owned();
            let value = match item["type"].as_str().unwrap() {
                "ssi" => ((usual.parse::<u32>().unwrap() + 7_000_000) % (1 << 24)).to_string(),
                "mni" => format!("7{}", &usual[1..]),
                _ => usual,
            };
            profile += &format!("  {}: {value}\n", name.as_str().unwrap());
        }
    }
    lab.write("iut.yaml", profile).isitest(&["run", "--iut", "iut.yaml", "--report", "other"]).exits(0);
    lab.isitest(&["run", "--report", "usual"]).exits(0);
    assert_eq!(lab.verdicts("other"), lab.verdicts("usual"));
}

#[test]
fn a_profile_with_identities_has_only_those() {
    let lab = Lab::new();
    lab.write("iut.yaml", "builtin: true\nidentities: { iut: { mni: 1-1, user: 5 } }");
    lab.isitest(&["run", "ISIIC/", "--iut", "iut.yaml", "--report", "r"]).exits(0);
    let reasons: Vec<_> = lab.verdicts("r").into_values().map(|(_, reason)| reason).collect();
    assert!(reasons.contains(&"it needs the neighbour `peer2`, which the profile lacks".to_owned()));
    assert!(reasons.contains(&"it needs the identity `iut.busy_user`, which the profile lacks".to_owned()));
}

#[test]
fn every_mistake_in_a_profile_is_shown_with_its_line() {
    let lab = Lab::new();
    lab.write(
        "iut.yaml",
        "builtin: true\npics:\n  isiic.duplx: true\nidentities:\n  iut: { mni: 1-1, user: 16777216 }\n",
    );
    let ran = lab.isitest(&["run", "--iut", "iut.yaml"]).exits(2);
    ran.says("iut.yaml:3:3")
        .says("did you mean `isiic.duplex`?")
        .says("iut.yaml:5:")
        .says("from 0 to 16777215");
    lab.write("iut.yaml", "name: X")
        .isitest(&["run", "--iut", "iut.yaml"])
        .exits(2)
        .says("does not say where the IUT is");
}
