//! The built-in answers, each tried with the vectors of its PDU.

use super::*;
use crate::source::Node;
use crate::suite::purpose::{Payload, Target};
use crate::suite::vector;
use crate::wire::Decoded;

#[test]
fn every_reply_is_well_coded_and_bears_the_invoke_id_of_its_request() {
    let (setup, layouts) = (load("steps: [{ wait: 1s }, { observe: poke }]"), Layouts::builtin());
    let read = |file| vector::read(&Node::parse(&file).unwrap(), &layouts).unwrap();
    let vectors = vector::builtin_files().into_iter().flat_map(read);
    let requests: Vec<_> = vectors.map(|vector| layouts.decode_alone(&vector.octets)).collect();
    let answers = setup.suite.purposes(|_| true).unwrap()[0].answers.clone();
    assert!(answers.len() > 20);
    let mut untried = Vec::new();
    for answer in answers.iter() {
        let (Target::Pdu(pdu), Some(reply)) = (&answer.pattern.target, &answer.reply) else { continue };
        let Payload::Pdu(outline) = &reply.payloads[0] else { continue };
        let is_answered = |request: &Decoded| {
            let ssi = if answer.subscribers.is_empty() { 1001 } else { 4711 };
            let mut octets = request.octets.clone();
            for field in request.fields.iter().filter(|field| field.name.ends_with("ssi")) {
                octets = layouts.decode_alone(&octets).with_bits(field, ssi).unwrap_or(octets);
            }
            let opening = Some(Opening { service: pdu.service(), ..Opening::default() });
            let message =
                Message { kind: MessageKind::Setup, opening, apdus: vec![octets], ..Message::default() };
            let (_, sent) =
                play(&setup, vec![(1, Event::Received(ConnectionId::Incoming(1), message))], &ActReply::Done);
            let first = sent[0].apdus.first().map(|octets| layouts.decode_alone(octets));
            first.is_some_and(|apdu| {
                apdu.name() == outline.pdu.name() && !apdu.has_error() && apdu.invoke_id == request.invoke_id
            })
        };
        let is_request = |request: &&Decoded| {
            request.anf == pdu.anf() && request.name() == pdu.name() && !request.has_error()
        };
        if !requests.iter().filter(is_request).any(is_answered) {
            untried.push(pdu.name());
        }
    }
    assert_eq!(untried, [""; 0]);
}

#[test]
fn a_mistake_in_an_answer_is_told_before_any_traffic() {
    for (answer, message) in [
        ("{ to: ISI-SETUP, subscribers: caling_party_ssi }", "calling_party_ssi"),
        ("{ to: ISI-RESOURCE, reply: { send: ISI-QUEUING, on: other } }", "a reply takes no `on`"),
        (
            "{ to: ISI-RESOURCE, reply: { send: ISI-INFO REPLY, with: { call_time_out: $request.nothing } } }",
            "nothing",
        ),
    ] {
        let file = File::new("t.yaml", &format!("anf: isiic\nanswers: [{answer}]"));
        let problems = Setup::from_files(&Selection::default(), Some(&[file])).err().unwrap().to_string();
        assert!(problems.contains(message) && problems.contains("t.yaml:2"), "{problems}");
    }
}

#[test]
fn a_call_of_no_purpose_is_refused_with_a_pdu_and_noted() {
    let setup = load(&format!("steps: [{OPEN}, {{ expect: ISI-TX WAIT }}]"));
    let (counter, purposes) = (Cell::new(0), setup.suite.purposes(|_| true).unwrap());
    let mut judge = Judge::new(
        Context::new(&setup.layouts, &setup.rules, &setup.profile, &counter),
        &purposes[0],
        Duration::ZERO,
    );
    judge.turn_away(Duration::ZERO, calls("2000", &[WAIT]));
    let Some(Output::Send(ConnectionId::Incoming(1), refusal)) = judge.poll() else { panic!("no refusal") };
    assert_eq!(setup.layouts.decode_alone(&refusal.apdus[0]).name(), "ISI-DISCONNECT");
    judge.advance(Duration::ZERO);
    judge.event(Duration::ZERO, says(&[WAIT]));
    judge.run_out();
    let outcome = judge.finish();
    assert_eq!(outcome.verdict, Verdict::Pass, "{}", outcome.reason);
    assert!(outcome.trace[0].title.starts_with("ISI-TX WAIT is not judged"));
}
