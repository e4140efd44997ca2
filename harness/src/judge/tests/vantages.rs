//! Each thing that a vantage may lack changes a verdict on its own.

use super::*;

const OPENS: &str = "ISI-RESOURCE";

/// The tester's side opens with `opening`, and then come `events`, all at once.
fn seen_from(vantage: Vantage, steps: &str, opening: &str, events: Vec<Event>) -> (Outcome, Reach) {
    let (setup, counter) = (load(&format!("steps: [{OPEN}, {steps}]")), Cell::new(0));
    // The traffic is made up to try the steps, and keeps to no procedure.
    let rules = Rules::default();
    let context = Context { vantage, ..Context::new(&setup.layouts, &rules, &setup.profile, &counter) };
    let purposes = setup.suite.purposes(|_| true).unwrap();
    let mut judge = Judge::new(context, &purposes[0], Duration::ZERO);
    if !vantage.steers {
        judge.witness(
            MAIN,
            Message { opening: Some(Opening::default()), ..message(MessageKind::Setup, &[opening]) },
        );
    }
    judge.advance(Duration::ZERO);
    for event in events {
        judge.event(Duration::ZERO, event);
        judge.advance(Duration::ZERO);
    }
    judge.run_out();
    assert_eq!(judge.poll().is_some(), vantage.steers);
    judge.finish_with_reach()
}

#[track_caller]
fn verdicts(lacking: Vantage, steps: &str, events: Vec<Event>) -> [Verdict; 2] {
    [Vantage::PEER, lacking].map(|vantage| seen_from(vantage, steps, OPENS, events.clone()).0.verdict)
}

#[test]
fn unsteered_traffic_fails_only_if_it_holds_the_purposes_stimulus() {
    let verdict = |opening, answer| {
        let vantage = Vantage { steers: false, ..Vantage::PEER };
        seen_from(vantage, "{ expect: ISI-TX WAIT }", opening, vec![says(&[answer])]).0.verdict
    };
    assert_eq!(verdict(OPENS, WAIT), Verdict::Pass);
    assert_eq!(verdict(OPENS, CEASED), Verdict::Fail);
    assert_eq!(verdict(CEASED, CEASED), Verdict::Inconclusive);
}

#[test]
fn what_only_an_act_could_show_does_not_pass() {
    let vantage = Vantage { shows_acts: false, ..Vantage::PEER };
    let steps = "{ expect: ISI-TX WAIT }, { observe: call_ended }";
    let (outcome, reach) = seen_from(vantage, steps, OPENS, vec![says(&[WAIT])]);
    assert_eq!((outcome.verdict, reach), (Verdict::Inconclusive, Reach::AllThatIsShown));
    assert!(outcome.reason.contains("only an upper tester can observe"), "{}", outcome.reason);
}

#[test]
fn a_pdu_is_early_only_where_the_order_is_shown() {
    let steps = format!("{{ expect: ISI-TX WAIT }}, {OPEN}, {{ expect: {CEASED} }}");
    let vantage = Vantage { shows_order: false, ..Vantage::PEER };
    assert_eq!(verdicts(vantage, &steps, vec![says(&[WAIT, CEASED])]), [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn another_call_fails_only_an_exclusive_purpose() {
    let vantage = Vantage { is_exclusive: false, ..Vantage::PEER };
    let events = vec![says(&[WAIT]), calls("2000", &[WAIT])];
    assert_eq!(verdicts(vantage, "{ expect: ISI-TX WAIT }", events), [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn an_unknown_identity_is_learnt_once() {
    let vantage = Vantage { knows_identities: false, ..Vantage::PEER };
    let step = "{ expect: DE-REGISTRATION RESP, with: { issi: $iut.user } }";
    let from = |issi: u32| says(&[&format!("DE-REGISTRATION RESP isimm_invoke_id=1 issi={issi}")]);
    let steps = format!("{step}, {step}");
    assert_eq!(verdicts(vantage, &steps, vec![from(7), from(7)]), [Verdict::Fail, Verdict::Pass]);
    assert_eq!(verdicts(vantage, &steps, vec![from(7), from(8)]), [Verdict::Fail, Verdict::Fail]);
}

#[test]
fn a_message_shows_its_carrier_where_the_profile_does_not() {
    let vantage = Vantage { knows_carrier: false, ..Vantage::PEER };
    let mut over_pss1 = message(MessageKind::Facility, &[WAIT]);
    over_pss1.details.insert("pss1.nfe".to_owned(), "present".to_owned());
    let steps = "{ expect: ISI-TX WAIT, with: { message: connect } }";
    assert_eq!(
        verdicts(vantage, steps, vec![Event::Received(MAIN, over_pss1)]),
        [Verdict::Pass, Verdict::Fail]
    );
}
