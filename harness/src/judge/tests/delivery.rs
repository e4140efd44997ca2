//! Over a carrier that takes time, and says when the IUT has a message.

use super::*;
use crate::wire::Delivery;

const EXPECT: &str = "{ expect: ISI-TX WAIT }";

/// Word of the opening message, from a carrier that repeats after 500 ms.
fn delivered(milliseconds: u64) -> (u64, Event) {
    let [round_trip, repeat] = [milliseconds, 500].map(Duration::from_millis);
    (milliseconds, Event::Delivered(MAIN, Delivery { messages: 1, round_trip: Some(round_trip), repeat }))
}

fn waits(milliseconds: u64) -> (u64, Event) {
    (milliseconds, says(&[WAIT]))
}

fn verdict(steps: &str, script: &[(u64, Event)]) -> Verdict {
    let vantage = Vantage { delivers_at_once: false, ..Vantage::PEER };
    play_from(vantage, &load(&format!("steps: [{OPEN}, {steps}]")), script.to_vec(), &ActReply::Done)
        .0
        .verdict
}

#[test]
fn nothing_is_concluded_from_a_message_that_may_not_have_arrived() {
    assert_eq!(verdict(EXPECT, &[delivered(10)]), Verdict::Fail);
    assert_eq!(verdict(EXPECT, &[]), Verdict::Inconclusive);
    let unanswered = "{ silence: 1s }, { observe: call_ended }";
    assert_eq!(verdict(unanswered, &[delivered(10)]), Verdict::Pass);
    assert_eq!(verdict(unanswered, &[]), Verdict::Inconclusive);
}

#[test]
fn the_wait_for_a_pdu_starts_at_delivery() {
    assert_eq!(verdict(EXPECT, &[delivered(400), waits(5300)]), Verdict::Pass);
    assert_eq!(verdict(EXPECT, &[delivered(400), waits(5500)]), Verdict::Fail);
}

#[test]
fn a_silence_starts_at_delivery_and_waits_for_a_repeat() {
    let steps = format!("{{ silence: 1s }}, {EXPECT}");
    let verdicts = [1300, 1800, 2000].map(|time| verdict(&steps, &[delivered(400), waits(time)]));
    assert_eq!(verdicts, [Verdict::Fail, Verdict::Inconclusive, Verdict::Pass]);
}

#[test]
fn a_window_is_missed_only_by_more_than_the_link_explains() {
    let steps = "{ expect: ISI-TX WAIT, between: [3s, 3s] }";
    let verdicts = [2700, 2760, 3020, 3520, 3800].map(|time| verdict(steps, &[delivered(20), waits(time)]));
    assert_eq!(
        verdicts,
        [Verdict::Fail, Verdict::Inconclusive, Verdict::Pass, Verdict::Inconclusive, Verdict::Fail]
    );
    assert_eq!(verdict(steps, &[delivered(400), waits(3400)]), Verdict::Inconclusive);
}

#[test]
fn nothing_passes_after_a_stall() {
    let answers = |time| verdict(EXPECT, &[delivered(time), waits(time + 1)]);
    assert_eq!([1500, 3500].map(answers), [Verdict::Pass, Verdict::Inconclusive]);
}

#[test]
fn an_iut_that_was_kept_waiting_may_give_up() {
    let gives_up = |time| verdict(EXPECT, &[delivered(time), (time + 1, says(&[CEASED]))]);
    assert_eq!([100, 3500].map(gives_up), [Verdict::Fail, Verdict::Inconclusive]);
}
