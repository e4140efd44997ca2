//! The files in `captures/`. Run with `ISITEST_WRITE_SAMPLES=1` to write them anew.

use super::traffic::*;
use super::wrapping::*;
use crate::support::{Lab, project};

/// The first call grants talk from the wrong side; the second is refused with a reserved cause.
fn faulty_sip() -> Vec<Said> {
    let mut first = Dialog::answered(1, 1001);
    first.request(true, "INFO", &connect_acknowledge());
    first.request(false, "INFO", &tx_granted());
    first.request(true, "BYE", &disconnect(14));
    let mut second = Dialog::invited(2, &setup(1002, 0));
    second.respond("486 Busy Here", &disconnect(63));
    [first.said, second.said].concat()
}

/// Talk is granted by the terminating SwMI, which does not control it.
fn faulty_pss1() -> Vec<Said> {
    let mut call = pss1_call(1001);
    call.splice(6..8, [q931(false, FACILITY, &[tx_granted()])]);
    call
}

#[test]
fn the_samples_are_what_they_are_said_to_be() {
    let samples = [
        ("sip-call.pcap", over_udp(&Dialog::whole(1, 1001).said), 0),
        ("sip-faulty.pcap", over_udp(&faulty_sip()), 1),
        ("pss1-call.pcap", pcap(LINUX_LAPD, &lapd(&pss1_call(1001), true)), 0),
        ("pss1-faulty.pcap", pcap(ETHERNET, &tcp(&tpkt(&faulty_pss1()), 1, 1400)), 1),
    ];
    let lab = Lab::new();
    for (name, octets, status) in samples {
        let path = project(&format!("captures/{name}"));
        if std::env::var_os("ISITEST_WRITE_SAMPLES").is_some() {
            std::fs::write(&path, &octets).unwrap();
        }
        assert!(std::fs::read(&path).unwrap() == octets, "{name} is out of date");
        lab.isitest(&["check", &path]).exits(status);
        lab.isitest(&["diff", &project("captures/call.yaml"), &path]).exits(status);
    }
}

#[test]
fn the_manual_shows_what_the_commands_print() {
    let manual = std::fs::read_to_string(project("docs/captures.md")).unwrap().replace("\r\n", "\n");
    let examples: Vec<_> = manual.split("$ isitest ").skip(1).collect();
    assert!(examples.len() >= 3);
    for example in examples {
        let (command, shown) = example.split("```").next().unwrap().split_once('\n').unwrap();
        let mut isitest = Lab::new().command(crate::support::ISITEST);
        let output = isitest.current_dir(project("")).args(command.split(' ')).output().unwrap();
        assert!(!shown.is_empty());
        assert_eq!(String::from_utf8(output.stdout).unwrap(), shown, "{command}");
    }
}
