//! A lab's upper tester gets the same lines, and its replies mean the same.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};

use serde_json::{Value, json};

use super::json::extends;
use super::{isitest, lab};
use crate::live::Swmi;
use crate::support::Lab;

/// Each request with its reply.
fn stored_exchanges(lab: &Lab) -> VecDeque<[Value; 2]> {
    let lines: Vec<Value> =
        lab.read("upper_tester.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    lines.as_chunks().0.iter().cloned().collect()
}

/// Gives the stored replies in turn, and `done` to any other request. Returns the exchanges that never came.
fn play(listener: &TcpListener, mut exchanges: VecDeque<[Value; 2]>) -> VecDeque<[Value; 2]> {
    let (mut stream, _) = listener.accept().unwrap();
    for line in BufReader::new(stream.try_clone().unwrap()).lines().map_while(Result::ok) {
        let request: Value = serde_json::from_str(&line).unwrap();
        let stored = exchanges.pop_front_if(|[stored, _]| extends(stored, &request, &["id"]));
        let mut reply = stored.map_or(json!({ "result": "done" }), |[_, reply]| reply);
        reply["id"] = request["id"].as_u64().unwrap().into();
        stream.write_all(format!("{reply}\n").as_bytes()).unwrap();
    }
    exchanges
}

#[test]
fn every_act_is_asked_for_with_the_same_arguments() {
    let lab = lab();
    let swmi = Swmi::start(&lab, "sip:127.0.0.1:0;transport=tcp", &[]);
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    lab.write("iut.yaml", swmi.profile("tcp").replace(&swmi.upper_tester, &address.to_string()));
    let exchanges = stored_exchanges(&lab);
    let player = std::thread::spawn(move || play(&listener, exchanges));

    isitest(&lab, "run --iut iut.yaml --suite acts.yaml").exits(0);
    assert_eq!(player.join().unwrap().front(), None, "this line was never written");
    let tests = &lab.json("reports/latest/results.json")["tests"];
    assert_eq!([&tests[0]["verdict"], &tests[1]["verdict"]], ["pass", "skipped"]);
}

#[test]
fn the_reference_swmi_answers_the_same_lines() {
    let lab = lab();
    let swmi = Swmi::start(&lab, "sip:127.0.0.1:0", &[]);
    let mut stream = TcpStream::connect(&swmi.upper_tester).unwrap();
    let mut replies = BufReader::new(stream.try_clone().unwrap()).lines();
    let exchanges = stored_exchanges(&lab);
    // Nobody has called, so there is nothing to answer.
    for (act, result) in [("block_channels", "done"), ("answer", "refused")] {
        let [request, _] = exchanges.iter().find(|[request, _]| request["act"] == act).unwrap();
        stream.write_all(format!("{request}\n").as_bytes()).unwrap();
        let reply: Value = serde_json::from_str(&replies.next().unwrap().unwrap()).unwrap();
        assert_eq!((&reply["id"], &reply["result"]), (&request["id"], &result.into()));
    }
}
