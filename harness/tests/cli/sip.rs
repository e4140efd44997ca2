//! Runs over SIP against far ends that share no code with the tester, and over TLS.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream, UdpSocket};
use std::process::{Child, Stdio};
use std::time::Duration;

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};

use crate::support::{ISITEST, Lab, Ran, have_program, project};

const SCENARIO: &str = include_str!("sipp/terminating.xml");

/// Stops the process when the test ends, however it ends.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

/// The purpose of `sipp/call.yaml`, against the IUT that `sip` describes.
fn run_call(lab: &Lab, sip: &str) -> Ran {
    lab.write("iut.yaml", format!("format: 1\nsip: {{ {sip} }}\ntimers: {{ response: 30s }}\n"));
    let suite = project("harness/tests/cli/sipp/call.yaml");
    lab.isitest(&["run", "--iut", "iut.yaml", "--suite", &suite, "--report", "out"])
}

fn verdicts(lab: &Lab) -> Vec<String> {
    if !lab.path("out/results.json").exists() {
        return Vec::new();
    }
    let results = lab.json("out/results.json");
    results["tests"].as_array().unwrap().iter().map(|test| test["verdict"].as_str().unwrap().into()).collect()
}

fn free_port() -> String {
    UdpSocket::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port().to_string()
}

/// SIPp cannot say which port it took, so it is given one that was free a moment ago.
fn start_sipp(lab: &Lab, scenario: &str, transport: &str) -> (Running, SocketAddr) {
    lab.write("scenario.xml", scenario);
    for _ in 0..5 {
        let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        let mut command = lab.command("sipp");
        command.args(["-sf", "scenario.xml", "-m", "1", "-nostdin", "-timeout", "60s", "-timeout_error"]);
        command.args(["-t", if transport == "udp" { "u1" } else { "t1" }, "-bind_local"]);
        command.args(["-i", "127.0.0.1", "-p", &address.port().to_string()]);
        command.args(["-mi", "127.0.0.1", "-mp", &free_port(), "-ci", "127.0.0.1", "-cp", &free_port()]);
        // It opens this file once it listens.
        command.args(["-trace_stat", "-stf", "started.csv", "-fd", "100ms"]);
        let mut sipp = Running(command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap());
        while sipp.0.try_wait().unwrap().is_none() {
            if lab.path("started.csv").exists() {
                return (sipp, address);
            }
            std::thread::sleep(Duration::from_millis(20));
        }
    }
    panic!("SIPp does not start");
}

#[test]
fn sipp_passes_with_the_right_octets() {
    if !have_program("sipp") {
        return;
    }
    for transport in ["udp", "tcp"] {
        let lab = Lab::new();
        let (mut sipp, address) = start_sipp(&lab, SCENARIO, transport);
        run_call(&lab, &format!("remote: '{address}', transport: {transport}, probe: false, timeout: 20s"))
            .exits(0);
        assert_eq!(verdicts(&lab), ["pass"]);
        assert!(sipp.0.wait().unwrap().success(), "SIPp did not get what it expected over {transport}");
    }
}

#[test]
fn sipp_fails_on_the_field_that_has_one_wrong_bit() {
    if !have_program("sipp") {
        return;
    }
    // Bit 10 of ISI-ALERTING, and bit 68 of ISI-CONNECT, which makes 1001 into 1000.
    for (right, wrong, field) in [
        (r"\x82\x02\x03\x00", r"\x82\x02\x03\x20", "simplex_duplex_selection"),
        (r"\x1f\x4a", r"\x1f\x42", "connected_party_ssi"),
    ] {
        assert_eq!(SCENARIO.matches(right).count(), 1);
        let lab = Lab::new();
        let (_sipp, address) = start_sipp(&lab, &SCENARIO.replace(right, wrong), "udp");
        run_call(&lab, &format!("remote: '{address}', probe: false, timeout: 20s")).exits(1).says(field);
        assert_eq!(verdicts(&lab), ["fail"]);
        assert!(lab.json("out/results.json")["tests"][0]["reason"].as_str().unwrap().contains(field));
    }
}

/// Runs every purpose, of which none may pass or fail.
#[track_caller]
fn gets_nowhere(address: SocketAddr, transport: &str) -> Ran {
    let lab = Lab::new();
    let sip = format!("remote: '{address}', transport: {transport}, t1: 100ms, timeout: 1s");
    lab.write("iut.yaml", format!("format: 1\nsip: {{ {sip} }}\n"));
    let ran = lab.isitest(&["run", "--iut", "iut.yaml", "--report", "out"]).exits(2);
    let verdicts = verdicts(&lab);
    assert!(verdicts.iter().all(|verdict| verdict == "error" || verdict == "skipped"), "{verdicts:?}");
    ran.says(&address.to_string())
}

#[test]
fn an_absent_iut_ends_the_run() {
    // Each socket keeps its port from other tests, and takes nothing new on it.
    let udp = UdpSocket::bind("127.0.0.1:0").unwrap();
    udp.connect(udp.local_addr().unwrap()).unwrap();
    gets_nowhere(udp.local_addr().unwrap(), "udp").says("check that the IUT is running");

    let other = TcpListener::bind("127.0.0.1:0").unwrap();
    let tcp = TcpStream::connect(other.local_addr().unwrap()).unwrap();
    gets_nowhere(tcp.local_addr().unwrap(), "tcp")
        .says("cannot connect")
        .says("check that the IUT is running");
}

#[test]
fn a_silent_iut_ends_the_run() {
    let udp = UdpSocket::bind("127.0.0.1:0").unwrap();
    gets_nowhere(udp.local_addr().unwrap(), "udp").says("no answer to").says("any firewall");
    let tcp = TcpListener::bind("127.0.0.1:0").unwrap();
    gets_nowhere(tcp.local_addr().unwrap(), "tcp").says("no answer to").says("any firewall");
}

/// Answers each datagram, until none has come for a minute.
fn answering(reply: fn(&str) -> Vec<u8>) -> SocketAddr {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    let address = socket.local_addr().unwrap();
    std::thread::spawn(move || {
        let mut buffer = [0; 4096];
        while let Ok((length, from)) = socket.recv_from(&mut buffer) {
            let reply = reply(&String::from_utf8_lossy(&buffer[..length]));
            socket.send_to(&reply, from).ok();
        }
    });
    address
}

#[test]
fn an_iut_that_answers_rubbish_ends_the_run() {
    let ran = gets_nowhere(answering(|_| b"\x1b[2Jhello".into()), "udp").says(r"not SIP: `\x1b[2Jhello`");
    assert!(!ran.stdout.contains('\x1b') && !ran.stderr.contains('\x1b'));

    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten().take(10) {
            stream.write_all(b"HTTP/1.1 400 Bad Request\r\n\r\n").ok();
            stream.read_to_end(&mut Vec::new()).ok();
        }
    });
    gets_nowhere(address, "tcp").says("not SIP: `HTTP/1.1 400").says("check the port and the transport");
}

fn response(request: &str, status: &str, body: &[u8]) -> Vec<u8> {
    if request.starts_with("ACK") {
        return Vec::new();
    }
    let copied =
        |line: &&str| ["Via:", "From:", "To:", "Call-ID:", "CSeq:"].iter().any(|name| line.starts_with(name));
    let headers = request.lines().filter(copied).collect::<Vec<_>>().join("\r\n");
    let head = format!("SIP/2.0 {status}\r\n{headers}\r\nContent-Type: application/TETRA_ISI\r\n\r\n");
    [head.as_bytes(), body].concat()
}

#[test]
fn a_refused_invite_is_inconclusive_and_a_rubbish_apdu_fails() {
    let lab = Lab::new();
    let refusing = answering(|request| response(request, "415 Unsupported Media Type", b""));
    run_call(&lab, &format!("remote: '{refusing}', timeout: 20s")).exits(3).says("sip.media_type");
    assert_eq!(verdicts(&lab), ["inconclusive"]);

    let babbling = answering(|request| response(request, "486 Busy Here", b"\xff\x00\r\nrubbish"));
    run_call(&lab, &format!("remote: '{babbling}', timeout: 20s")).exits(1);
    assert_eq!(verdicts(&lab), ["fail"]);
}

#[test]
fn a_run_over_tls_needs_a_trusted_certificate() {
    let lab = Lab::new();
    let mut authority = CertificateParams::default();
    authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    let authority = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
    let key = KeyPair::generate().unwrap();
    let leaf = CertificateParams::new(["127.0.0.1".into()]).unwrap().signed_by(&key, &authority).unwrap();
    lab.write("lab/ca.pem", authority.pem())
        .write("lab/own.pem", leaf.pem())
        .write("lab/own.key", key.serialize_pem());
    let profile = |address: &str, more: &str| {
        let tls = "ca: ca.pem, certificate: own.pem, key: own.key, require_client_certificate: true";
        format!(
            "format: 1\nsip: {{ remote: '{address}', transport: tls, timeout: 20s, tls: {{ {tls} }} }}\n{more}"
        )
    };

    lab.write("lab/swmi.yaml", profile("127.0.0.1:0", ""));
    let mut command = lab.command(ISITEST);
    command.args(["swmi", "--profile", "lab/swmi.yaml", "--upper-tester", "127.0.0.1:0"]);
    let mut swmi = Running(command.stdout(Stdio::piped()).spawn().unwrap());
    let mut lines = BufReader::new(swmi.0.stdout.take().unwrap()).lines();
    let mut next_address = || {
        let line = lines.next().unwrap().unwrap();
        line[line.find("127.0.0.1:").unwrap()..].split([';', ' ']).next().unwrap().to_owned()
    };
    let (address, upper_tester) = (next_address(), next_address());

    let more = format!("upper_tester: {{ tcp: '{upper_tester}' }}\ntimers: {{ response: 30s }}\n");
    lab.write("lab/iut.yaml", profile(&address, &more));
    let both_roles = ["ISIIC/ORIG/SETUP/BV-01", "ISIIC/TERM/SETUP/BV-01"];
    lab.isitest(&[&["run", "--iut", "lab/iut.yaml", "--report", "out"][..], &both_roles].concat()).exits(0);
    assert_eq!(verdicts(&lab), ["pass", "pass"]);

    lab.isitest(&["run", "--iut", &format!("sips:{address}")])
        .exits(2)
        .says("certificate")
        .says("sip.tls.ca");
}
