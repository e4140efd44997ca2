//! A SwMI in service, which does more than a purpose asks.

use crate::judge::{EntryKind, Outcome, Verdict};
use crate::runner::{Simulation, Variant};
use crate::source::File;
use crate::suite::{Selection, Setup};
use crate::wire::{Layouts, Message};

/// `keys` are those of one purpose, and `shared` further sections of its file.
fn run(shared: &str, keys: &str, tamper: impl FnMut(Message) -> Option<Message>) -> Outcome {
    let text = format!("anf: isiic\n{shared}\npurposes: [{{ id: T, clause: C, purpose: P, {keys} }}]");
    let setup = Setup::from_files(&Selection::default(), Some(&[File::new("t.yaml", &text)]))
        .unwrap_or_else(|problems| panic!("{problems}"));
    let purpose = setup.suite.purposes(|_| true).unwrap().remove(0);
    Simulation::new(&setup, Variant::named(None, Some("busy")).unwrap(), None).run_tampered(&purpose, tamper)
}

fn titles(outcome: &Outcome, kind: EntryKind) -> Vec<&str> {
    let entries = outcome.trace.iter().filter(|entry| entry.kind == kind && !entry.postamble);
    entries.map(|entry| entry.title.as_str()).collect()
}

/// Makes `field` hold `wrong` wherever it holds `right`.
fn misname(field: &str, right: u64, wrong: u64) -> impl FnMut(Message) -> Option<Message> {
    move |mut message| {
        for octets in &mut message.apdus {
            let apdu = Layouts::builtin().decode_alone(octets);
            if let Some(field) = apdu.field(field).filter(|field| field.value.number() == Some(right)) {
                *octets = apdu.with_bits(field, wrong).unwrap();
            }
        }
        Some(message)
    }
}

const CALL_AND_SILENCE: &str = "steps: [{ use: outgoing_call }, { silence: 1s }]";

#[test]
fn other_subscribers_are_refused_and_noted() {
    let outcome = run("", CALL_AND_SILENCE, Some);
    assert_eq!((outcome.verdict, &outcome.warnings[..]), (Verdict::Pass, &[][..]), "{}", outcome.reason);
    assert_eq!(outcome.basis.name(), "standard");
    for (request, refusal) in
        [("ISI-SETUP", "ISI-DISCONNECT"), ("ISISDS-UNITDATA", "ReturnError"), ("MIGRATION", "MIGRATION REJ")]
    {
        let note = format!("{request} is not judged: it concerns another subscriber");
        assert!(titles(&outcome, EntryKind::Note).contains(&note.as_str()), "{note}");
        assert!(titles(&outcome, EntryKind::Sent).contains(&refusal), "{refusal}");
    }
}

#[test]
fn a_wrong_identity_in_the_purposes_own_call_still_fails() {
    let outcome = run("", CALL_AND_SILENCE, misname("calling_party_ssi", 1001, 4711));
    assert_eq!(outcome.verdict, Verdict::Fail);
    assert_eq!(outcome.reason, "ISI-SETUP: calling_party_ssi is 4711, expected 1001");
}

#[test]
fn a_step_that_waits_for_any_connection_takes_that_of_a_known_subscriber() {
    let verdict = |act, hidden| {
        run("", &format!("steps: [{act}, {{ expect: open }}]"), misname("calling_party_ssi", hidden, 4711))
            .verdict
    };
    assert_eq!(verdict("{ act: dial, with: { user: 100007 } }", 0), Verdict::Pass);
    assert_eq!(verdict("{ act: external_call }", 0), Verdict::Pass);
    assert_eq!(verdict("{ act: external_call }", 1045), Verdict::Inconclusive);
}

#[test]
fn what_may_have_been_an_optional_pdu_with_a_wrong_identity_is_warned_of() {
    let steps = "steps: [{ use: mm_visitor }, { act: power_off },
        { expect: DE-REGISTRATION, with: { issi: $peer.roamer }, optional: true }]";
    let warnings = |mut tamper: Box<dyn FnMut(Message) -> Option<Message>>| {
        let outcome = run("", steps, &mut tamper);
        assert_eq!(outcome.verdict, Verdict::Pass, "{}", outcome.reason);
        outcome.warnings.into_iter().map(|warning| warning.message).collect::<Vec<_>>()
    };
    assert_eq!(warnings(Box::new(Some)), [""; 0]);
    let mut misname = misname("issi", 2301, 4711);
    let is_deregistration =
        |octets: &Vec<u8>| Layouts::builtin().decode_alone(octets).name() == "DE-REGISTRATION";
    let tamper = move |message: Message| {
        if message.apdus.iter().any(is_deregistration) { misname(message) } else { Some(message) }
    };
    assert_eq!(
        warnings(Box::new(tamper)),
        ["DE-REGISTRATION was taken as another subscriber's, and no other came"]
    );
}

#[test]
fn a_tolerated_demand_is_answered_once_unless_a_step_takes_it() {
    let replies = |outcome: &Outcome| {
        titles(outcome, EntryKind::Sent).iter().filter(|title| **title == "ISI-INFO REPLY").count()
    };
    let modifies = "steps: [{ use: incoming_call }, { act: modify_call, with: { time_out: 12 } },
        { expect: ISI-INFO DEMAND, with: { call_time_out: 12 } }]";
    let outcome = run("", modifies, Some);
    assert_eq!((outcome.verdict, replies(&outcome)), (Verdict::Pass, 1), "{}", outcome.reason);
    // This SwMI makes no second demand while the first is open.
    let outcome = run("answers: [{ to: ISI-INFO DEMAND }]", modifies, Some);
    assert_eq!((outcome.verdict, replies(&outcome)), (Verdict::Inconclusive, 0));

    let outcome = run("", "steps: [{ use: incoming_call }, { wait: 1s }, { expect: ISI-INFO DEMAND }]", Some);
    assert_eq!((outcome.verdict, replies(&outcome)), (Verdict::Pass, 0), "{}", outcome.reason);
}

#[test]
fn a_migration_goes_on_when_its_companions_are_declined() {
    let outcome = run("", "steps: [{ use: mm_visitor }]", Some);
    assert_eq!(outcome.verdict, Verdict::Pass, "{}", outcome.reason);
    let sent = titles(&outcome, EntryKind::Sent);
    assert!(
        ["AUTH REJ", "GROUP ATTACHMENT REJ", "MIGRATION RESP"].iter().all(|pdu| sent.contains(pdu)),
        "{sent:?}"
    );

    // A SwMI need not let in a radio that it could not authenticate.
    let is_migration = |octets: &Vec<u8>| Layouts::builtin().decode_alone(octets).name() == "MIGRATION";
    let outcome = run("", "steps: [{ use: mm_visitor }]", |message| {
        Some(message).filter(|one| !one.apdus.iter().any(is_migration))
    });
    assert_eq!(outcome.verdict, Verdict::Inconclusive);
    assert!(
        outcome.reason.starts_with("the tester had to decline AUTHENTICATION DEMAND"),
        "{}",
        outcome.reason
    );
}
