//! The PSS1 carrier as a user meets it, and against libpri and tshark.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{BufRead, BufReader, Read};
use std::net::{SocketAddr, UdpSocket};
use std::path::Path;
use std::process::{Child, ChildStdout, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::support::{ISITEST, Lab, have, have_program, project};

/// Purposes that wait for no timer, and between them use every message of a call.
const SAMPLE: [&str; 2] = ["/PSS1/MESSAGE/", "/PSS1/SEGMENT/"];

const BASIC_CALL: &str = "
format: 1
anf: isiic
purposes:
  - id: BASIC/OUT/BV-01
    clause: Q.931 5.1
    purpose: A call is answered and cleared.
    steps: [send: open, expect: connect, send: clear]
  - id: BASIC/IN/BV-01
    clause: Q.931 5.2
    purpose: A call is returned, and cleared once it is answered.
    steps:
      - send: open
      - expect: open
        on: back
        with: { pss1.calling_number: 1000, pss1.called_number: 2000, pss1.transfer_capability: unrestricted_digital }
      - { send: connect, on: back }
      - { expect: clear, on: back, with: { pss1.cause: 16 } }
";

/// A process of a test's own, which ends with it.
struct Peer {
    child: Child,
    output: BufReader<ChildStdout>,
}

impl Peer {
    /// Also returns its first line, which says that it listens.
    fn start(lab: &Lab, program: &str, args: &[&str]) -> (Self, String) {
        let mut child = lab.command(program).args(args).stdout(Stdio::piped()).spawn().unwrap();
        let mut peer = Self { output: BufReader::new(child.stdout.take().unwrap()), child };
        let mut line = String::new();
        peer.output.read_line(&mut line).unwrap();
        assert!(line.starts_with("listening"), "{line}");
        (peer, line.trim().to_owned())
    }

    /// libpri on `./d-channel`, if it is installed.
    fn libpri(lab: &Lab, side: &str, mode: &str) -> Option<Self> {
        if !have_program("cc") || !have("libpri-dev", Path::new("/usr/include/libpri.h").exists()) {
            return None;
        }
        let source = project("harness/tests/peers/libpri.c");
        assert!(lab.command("cc").args([&source, "-o", "libpri", "-lpri"]).status().unwrap().success());
        Some(Self::start(lab, lab.path("libpri").to_str().unwrap(), &["d-channel", side, mode]).0)
    }

    /// The rest of what it prints before it ends by itself.
    fn log(mut self) -> String {
        let mut log = String::new();
        self.output.read_to_string(&mut log).unwrap();
        log
    }
}

impl Drop for Peer {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// The exit status, and each purpose's verdict and reason.
fn run(lab: &Lab, args: &[&str]) -> (i32, BTreeMap<String, (String, String)>) {
    let ran = lab.isitest(&[&["run", "--report", "out"], args].concat());
    assert!(lab.path("out/results.json").exists(), "{}{}", ran.stdout, ran.stderr);
    (ran.status, lab.verdicts("out"))
}

#[track_caller]
fn passes(lab: &Lab, args: &[&str]) -> usize {
    // With time to spare for a busy machine.
    let (status, results) = run(lab, &[args, &["--timeout", "30s"]].concat());
    assert!(status == 0 && results.values().any(|(verdict, _)| verdict == "pass"), "{args:?}: {results:#?}");
    results.values().filter(|(verdict, _)| verdict == "pass").count()
}

fn builtin_over(lab: &Lab, settings: &str) {
    lab.write("iut.yaml", format!("format: 1\nbuiltin: true\ncarrier: pss1\npss1: {{ {settings} }}\n"));
}

#[test]
fn every_way_down_carries_the_purposes() {
    let lab = Lab::new();
    let in_memory = passes(&lab, &SAMPLE);
    for settings in [
        "transport: tcp",
        "transport: udp, side: network",
        "transport: unix, fcs: true",
        "transport: unix_datagram",
    ] {
        builtin_over(&lab, settings);
        assert_eq!(passes(&lab, &[&["--iut", "iut.yaml"], &SAMPLE[..]].concat()), in_memory, "{settings}");
    }
}

#[test]
fn the_pss1_purposes_are_skipped_on_sip() {
    let lab = Lab::new();
    let ran = lab.isitest(&["run", "/PSS1/", "--carrier", "sip"]).exits(2).says("skipped");
    assert!(!ran.stdout.contains("FAIL"));
}

#[test]
fn tshark_and_decode_read_the_recorded_traffic() {
    if !have_program("tshark") {
        return;
    }
    let lab = Lab::new();
    for transport in ["tcp", "udp"] {
        builtin_over(&lab, &format!("transport: {transport}"));
        passes(&lab, &[&["--iut", "iut.yaml"], &SAMPLE[..]].concat());
        let tshark = |filter: &str, field: &str| {
            let option = "q932.facility_encoding:Dissect facility as QSIG";
            let args = ["-r", "out/traffic.pcapng", "-o", option, "-Y", filter, "-T", "fields", "-e", field];
            let output = lab.command("tshark").args(args).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            String::from_utf8(output.stdout).unwrap()
        };
        let apdus = lab.isitest(&["decode", "out/traffic.pcapng", "--json"]).exits(0).json_lines();
        assert!(apdus.len() > 20, "{transport}");
        assert_eq!(
            tshark("q932", "q932.ros.global").matches("0.4.0.392.0").count(),
            apdus.len(),
            "{transport}"
        );
        assert_eq!(tshark("_ws.malformed", "frame.number"), "", "{transport}");
        let references = tshark("q931.message_type == 5 && !q931.segment_type", "q931.call_ref");
        let distinct = BTreeSet::from_iter(references.lines());
        assert_eq!(distinct.len(), references.lines().count(), "two calls share a reference: {references}");
        lab.isitest(&["check", "out/traffic.pcapng"]).exits(0);
    }
}

#[test]
fn libpri_answers_a_call_from_either_side() {
    for (theirs, ours) in [("network", "user"), ("user", "network")] {
        let lab = Lab::new();
        let Some(libpri) = Peer::libpri(&lab, theirs, "answer") else { return };
        let iut = format!("pss1:./d-channel;fcs=true;side={ours}");
        passes(lab.write("basic.yaml", BASIC_CALL), &["BASIC/OUT", "--suite", "basic.yaml", "--iut", &iut]);
        assert_eq!(libpri.log(), "up\nsetup from 2000 to 1000\ndisconnected\nreleased\n");
    }
}

#[test]
fn libpri_makes_a_call() {
    let lab = Lab::new();
    let Some(libpri) = Peer::libpri(&lab, "network", "call") else { return };
    lab.write("basic.yaml", BASIC_CALL);
    passes(&lab, &["BASIC/IN", "--suite", "basic.yaml", "--iut", "pss1:./d-channel;fcs=true"]);
    assert_eq!(libpri.log(), "up\nsetup from 2000 to 1000\nanswered\nreleased\ndisconnected\nreleased\n");
}

#[test]
fn libpri_knows_no_isi_and_passes_no_isi_purpose() {
    let lab = Lab::new();
    let Some(libpri) = Peer::libpri(&lab, "network", "answer") else { return };
    let filters = ["ISIIC/PSS1/TERM/BV-01", "ISIIC/PSS1/ACCEPT/BV-01", "ISIIC/PSS1/MESSAGE/BV-06"];
    let (status, results) =
        run(&lab, &[&["--iut", "pss1:./d-channel;fcs=true", "--timeout", "1s"], &filters[..]].concat());
    assert_eq!((status, results.len()), (1, 3));
    assert!(results.values().all(|(verdict, _)| verdict == "fail"), "{results:#?}");
    // The fourth is the probe of the subscriber.
    assert_eq!(libpri.log().matches("setup from 2000 to 1000").count(), 4);
}

#[test]
fn a_peer_that_dies_in_a_call_gives_a_verdict_that_says_so() {
    let lab = Lab::new();
    let Some(_libpri) = Peer::libpri(&lab, "network", "die") else { return };
    let ran = lab.isitest(&[
        "run",
        "ISIIC/PSS1/TERM/BV-01",
        "--iut",
        "pss1:./d-channel;fcs=true",
        "--timeout",
        "60s",
    ]);
    ran.exits(2).says("the IUT does not answer");
    assert!(lab.read("reports/latest/results.json").contains("closed its socket; it may have restarted"));
}

#[test]
fn a_wrong_side_is_named() {
    let lab = Lab::new();
    let Some(_libpri) = Peer::libpri(&lab, "user", "answer") else { return };
    let ran = lab.isitest(&["run", "ISIIC/PSS1/TERM/BV-01", "--iut", "pss1:./d-channel;fcs=true"]);
    ran.exits(2).says("both ends are the same LAPD side");
}

/// Passes datagrams between `far` and whoever else sends, losing, repeating and swapping some.
fn relay_badly(socket: &UdpSocket, far: SocketAddr, stop: &AtomicBool) {
    socket.set_read_timeout(Some(Duration::from_millis(20))).unwrap();
    let (mut near, mut late, mut count, mut buffer) = (far, None, 0, [0; 512]);
    while !stop.load(Ordering::Relaxed) {
        let mut due = Vec::from_iter(late.take());
        if let Ok((length, from)) = socket.recv_from(&mut buffer) {
            near = if from == far { near } else { from };
            let datagram = (buffer[..length].to_vec(), if from == far { near } else { far });
            count += 1;
            match count {
                _ if count % 13 == 0 => {}
                _ if count % 7 == 0 => late = Some(datagram),
                _ if count % 5 == 0 => _ = due.splice(..0, [datagram.clone(), datagram]),
                _ => due.insert(0, datagram),
            }
        }
        due.iter().for_each(|(frame, to)| _ = socket.send_to(frame, to));
    }
}

#[test]
fn purposes_pass_over_a_line_that_loses_repeats_and_reorders() {
    let lab = Lab::new();
    let (_swmi, greeting) =
        Peer::start(&lab, ISITEST, &["swmi", "--listen", "pss1:127.0.0.1:0;transport=udp"]);
    let far = greeting.split_once("pss1:").unwrap().1.parse().unwrap();
    let (socket, stop) = (UdpSocket::bind("127.0.0.1:0").unwrap(), AtomicBool::new(false));
    let iut = format!("pss1:{};transport=udp", socket.local_addr().unwrap());
    let ran = std::thread::scope(|scope| {
        scope.spawn(|| relay_badly(&socket, far, &stop));
        let ran = lab.isitest(&["run", "/PSS1/SEGMENT/", "/PSS1/ACCEPT/", "--iut", &iut, "--timeout", "30s"]);
        stop.store(true, Ordering::Relaxed);
        ran
    });
    ran.exits(0).says("5 pass");
}
