//! `dumpcap -w - | isitest check -`

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

use super::traffic::*;
use super::wrapping::*;
use super::{call, on};
use crate::support::{ISITEST, Lab};

/// Only a failing test waits so long.
const PATIENCE: Duration = Duration::from_secs(120);

struct Watch {
    child: Child,
    pipe: ChildStdin,
    lines: Receiver<String>,
}

impl Watch {
    /// The pipe stays open after `capture`.
    fn start(lab: &Lab, options: &[&str], capture: &[u8]) -> Self {
        let mut command = lab.command(ISITEST);
        command.args(["check", "-"]).args(options);
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let (mut pipe, output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            output.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        pipe.write_all(capture).unwrap();
        Self { child, pipe, lines }
    }

    fn line(&self) -> String {
        self.lines.recv_timeout(PATIENCE).expect("nothing was printed")
    }

    fn finding(&self) -> Value {
        serde_json::from_str(&self.line()).unwrap()
    }

    /// The exit status, the remaining lines and standard error.
    fn end(mut self) -> (i32, Vec<String>, String) {
        drop(self.pipe);
        let mut errors = String::new();
        self.child.stderr.take().unwrap().read_to_string(&mut errors).unwrap();
        (self.child.wait().unwrap().code().unwrap(), self.lines.into_iter().collect(), errors)
    }
}

fn granted_by_the_callee() -> Vec<Said> {
    let mut dialog = Dialog::answered(1, 1001);
    dialog.request(true, "INFO", &connect_acknowledge());
    dialog.request(false, "INFO", &tx_granted());
    dialog.said
}

#[test]
fn a_finding_is_told_once_while_its_call_is_open_and_the_link_quiet() {
    let faulty = [q931(false, FACILITY, &[disconnect(63)])];
    let captures = [
        (over_udp(&granted_by_the_callee()), 7),
        (pcap(ETHERNET, &tcp(&tpkt(&faulty), 1, 9000)), 1),
        (pcap(LINUX_LAPD, &lapd(&faulty, true)), 1),
    ];
    let lab = Lab::new();
    for (watch, frame) in captures.map(|(capture, frame)| (Watch::start(&lab, &["--json"], &capture), frame))
    {
        let first = watch.finding();
        assert_eq!(
            [&first["call"], &first["frame"], &first["verdict"]],
            [&json!(1), &json!(frame), &json!("fail")]
        );
        let (status, rest, errors) = watch.end();
        assert!(status == 1 && errors.contains("1 fail"), "{errors}");
        assert!(rest.iter().all(|line| serde_json::from_str::<Value>(line).unwrap() != first));
    }
}

#[test]
fn a_finding_that_later_frames_put_in_doubt_is_told_again() {
    let mut dialog = Dialog::answered(1, 1001);
    for _ in 0..4 {
        dialog.request(true, "INFO", &connect_acknowledge());
    }
    let mut watch = Watch::start(&Lab::new(), &["--json"], &over_udp(&dialog.said[..8]));
    let first = watch.finding();
    assert_eq!((&first["verdict"], &first["from"]), (&json!("fail"), &json!("192.0.2.1:5060")));
    // The response to a request that the capture lacks.
    let frame = udp(&dialog.said[11]);
    watch.pipe.write_all(&pcap_record(900_000, &frame, frame.len())).unwrap();
    let second = watch.finding();
    assert_eq!((&second["verdict"], &second["rule"]), (&json!("inconclusive"), &first["rule"]));
    assert_eq!(watch.end().0, 3);
}

#[test]
fn a_missing_answer_is_told_when_the_call_is_cleared() {
    let mut dialog = Dialog::answered(1, 1001);
    dialog.request(true, "INFO", &connect_acknowledge());
    dialog.request(true, "INFO", &pdu(&[(10, 6), (1, 1), (1, 1), (9, 4), (0, 5), (0, 1)]));
    dialog.request(true, "BYE", &disconnect(1));
    let record =
        |(index, frame): (u64, Vec<u8>)| pcap_record(index / 8 * 11_000_000 + index, &frame, frame.len());
    let records = (0..).zip(frames(&dialog.said)).flat_map(record);
    let watch =
        Watch::start(&Lab::new(), &[], &pcap_header(ETHERNET).into_iter().chain(records).collect::<Vec<_>>());
    assert!(watch.line().starts_with("FAIL call 1"));
    assert!(watch.line().contains("no ISI-INFO REPLY"));
    assert!(watch.end().1.iter().all(|line| !line.contains("call 1")));
}

#[cfg(unix)]
#[test]
fn ctrl_c_writes_the_reports() {
    let lab = Lab::new();
    let said = [Dialog::whole(2, 7).said, granted_by_the_callee()].concat();
    let mut watch = Watch::start(&lab, &["--report", "out"], &over_udp(&said));
    assert!(watch.line().starts_with("FAIL call 2"));
    let process = watch.child.id().to_string();
    assert!(lab.command("sh").args(["-c", "kill -INT $0", &process]).status().unwrap().success());
    assert_eq!(watch.child.wait().unwrap().code(), Some(1));
    let verdicts = lab.verdicts("out");
    assert_eq!((&*verdicts["CALL/1"].0, &*verdicts["CALL/2"].0), ("pass", "fail"));
}

#[test]
fn json_is_all_that_standard_output_holds() {
    assert_eq!(
        on(&over_udp(&call()), "check", &["--json", "--report", "out"]).exits(0).says("1 pass").stdout,
        ""
    );
    let expect = ["--json", "--expect", "ISIIC/TERM/SETUP/BV-02"];
    assert_eq!(on(&over_udp(&call()), "check", &expect).json_lines()[0]["id"], expect[2]);
}
