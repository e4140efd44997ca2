//! The judge against scripted IUTs. Each script is what the IUT sends, and when.

mod answers;
mod delivery;
mod vantages;

use super::*;
use crate::monitor::Rules;
use crate::source::File;
use crate::suite::{Selection, Setup};
use crate::wire::{ActReply, Draft, Event, MessageKind, Opening, Service, Value};

const MAIN: ConnectionId = ConnectionId::Outgoing(1);
/// The first that the tester uses: `peer.mni`, then its counter.
const INVOKE_ID: &str = "4180010102";
const OPEN: &str = "{ send: ISI-RESOURCE }";
const WAIT: &str = "ISI-TX WAIT transmission_request_permission=0";
const CEASED: &str = "ISI-TX CEASED IN TERMINATING SwMI";

/// `NAME field=value …`, or hex after `0x`.
fn apdu(text: &str) -> Vec<u8> {
    if let Some(octets) = text.strip_prefix("0x") {
        return hex::decode(octets).unwrap();
    }
    let layouts = Layouts::builtin();
    let (values, name): (Vec<_>, Vec<_>) = text.split(' ').partition(|word| word.contains('='));
    let pdu = layouts.find(Some(crate::wire::Anf::Isiic), &name.join(" ")).unwrap();
    let values = [("apdu.invoke_id", INVOKE_ID)]
        .into_iter()
        .chain(values.iter().map(|value| value.split_once('=').unwrap()));
    let draft = values.fold(Draft::new(pdu.clone()), |draft, (field, value)| {
        draft.with(field, Value::Digits(value.into()))
    });
    layouts.encode(&draft).unwrap()
}

fn message(kind: MessageKind, apdus: &[&str]) -> Message {
    Message { kind, apdus: apdus.iter().map(|text| apdu(text)).collect(), ..Message::default() }
}

fn says(apdus: &[&str]) -> Event {
    Event::Received(MAIN, message(MessageKind::Facility, apdus))
}

fn clears(apdus: &[&str]) -> Event {
    Event::Received(MAIN, message(MessageKind::Disconnect, apdus))
}

fn calls(number: &str, apdus: &[&str]) -> Event {
    let opening = Some(Opening { called: number.into(), ..Opening::default() });
    Event::Received(ConnectionId::Incoming(1), Message { opening, ..message(MessageKind::Setup, apdus) })
}

/// `keys` are those of one purpose, in flow style.
fn load(keys: &str) -> Setup {
    let text = format!(
        "anf: isiic\nacts: {{ poke: {{ about: x }} }}\npurposes: [{{ id: T, clause: C, purpose: P, {keys} }}]"
    );
    Setup::from_files(&Selection::default(), Some(&[File::new("t.yaml", &text)]))
        .unwrap_or_else(|problems| panic!("{problems}"))
}

fn play(setup: &Setup, script: Vec<(u64, Event)>, reply: &ActReply) -> (Outcome, Vec<Message>) {
    play_from(Vantage::PEER, setup, script, reply)
}

fn play_from(
    vantage: Vantage,
    setup: &Setup,
    script: Vec<(u64, Event)>,
    reply: &ActReply,
) -> (Outcome, Vec<Message>) {
    let counter = Cell::new(0);
    // The traffic is made up to try the steps, and keeps to no procedure.
    let rules = Rules::default();
    let context = Context { vantage, ..Context::new(&setup.layouts, &rules, &setup.profile, &counter) };
    let purposes = setup.suite.purposes(|_| true).unwrap();
    let mut judge = Judge::new(context, &purposes[0], Duration::ZERO);
    let mut script = script.into_iter().map(|(time, event)| (Duration::from_millis(time), event)).peekable();
    let (mut now, mut sent) = (Duration::ZERO, Vec::new());
    while !judge.is_done() {
        judge.advance(now);
        let mut next = judge.deadline();
        while let Some(output) = judge.poll() {
            match output {
                Output::Send(_, message) => sent.push(message),
                Output::Act(number, _) => {
                    judge.act_reply(number, Ok(reply.clone()));
                    next = now;
                }
                Output::Abandon(_) => {}
            }
        }
        now = script.peek().map_or(next, |(time, _)| next.min(*time)).max(now);
        while let Some((_, event)) = script.next_if(|(time, _)| *time <= now) {
            judge.event(now, event);
        }
    }
    (judge.finish(), sent)
}

fn judge(steps: &str, script: Vec<(u64, Event)>) -> Outcome {
    play(&load(&format!("steps: [{OPEN}, {steps}]")), script, &ActReply::Done).0
}

#[track_caller]
fn passes(steps: &str, script: Vec<(u64, Event)>) {
    let outcome = judge(steps, script);
    assert_eq!(outcome.verdict, Verdict::Pass, "{}", outcome.reason);
}

#[track_caller]
fn ends(verdict: Verdict, steps: &str, script: Vec<(u64, Event)>, reason: &str) {
    let outcome = judge(steps, script);
    assert_eq!(outcome.verdict, verdict, "{}", outcome.reason);
    assert!(outcome.reason.contains(reason), "{}", outcome.reason);
}

#[track_caller]
fn fails(steps: &str, script: Vec<(u64, Event)>, reason: &str) {
    ends(Verdict::Fail, steps, script, reason);
}

#[test]
fn nothing_is_told_from_something_else() {
    let steps = "{ expect: ISI-TX WAIT }";
    passes(steps, vec![(4999, says(&[WAIT]))]);
    fails(steps, vec![(5001, says(&[WAIT]))], "expected ISI-TX WAIT, but nothing came in 5.0 s");
    fails(steps, vec![(1, says(&[CEASED]))], "but ISI-TX CEASED IN TERMINATING SwMI came");
    fails(steps, vec![(1, clears(&[]))], "but clearing with no PDU came");
}

#[test]
fn a_wrong_field_is_placed_and_corrected() {
    let outcome = judge(
        "{ expect: ISI-TX WAIT, with: { transmission_request_permission: 1 } }",
        vec![(1, says(&[WAIT]))],
    );
    let failure = outcome.failure.unwrap();
    let Mismatch { field, offset, bits, .. } = &failure.mismatches[0];
    assert_eq!((field.as_str(), *offset, *bits), ("transmission_request_permission", Some(6), 1));
    // PDU type 011010, the field, and the O-bit.
    assert!(outcome.trace[failure.entry.unwrap()].hex.ends_with("68"));
    assert!(failure.expected_hex.unwrap().ends_with("6a"));
}

#[test]
fn every_kind_of_value_can_match_and_fail() {
    let cases = [
        ("5", "6"),
        ("[1, 5]", "[1, absent]"),
        ("4..5", "6..9"),
        ("present", "absent"),
        ("{ not: 6 }", "{ not: 5 }"),
        ("any", "0"),
    ];
    for (right, wrong) in cases {
        let steps = |value| format!("{{ expect: ISI-TX WAIT, with: {{ notification_indicator: {value} }} }}");
        let script = || vec![(1, says(&[&format!("{WAIT} notification_indicator=5")]))];
        passes(&steps(right), script());
        fails(&steps(wrong), script(), "notification_indicator is");
    }
}

#[test]
fn bound_and_kept_values_bind_later_steps() {
    let script =
        |second| vec![(1, says(&[&format!("{WAIT} notification_indicator=5"), &format!("{WAIT} {second}")]))];
    for steps in [
        "{ expect: ISI-TX WAIT, bind: { n: notification_indicator } }, { expect: ISI-TX WAIT, with: { notification_indicator: $n } }",
        "{ expect: ISI-TX WAIT, keep: first }, { expect: ISI-TX WAIT, copy: first }",
    ] {
        passes(steps, script("notification_indicator=5"));
        fails(steps, script("notification_indicator=6"), "notification_indicator is");
        fails(steps, script("transmission_request_permission=0"), "notification_indicator is absent");
    }
}

#[test]
fn every_apdu_is_checked_whatever_the_step_asks() {
    let steps = "{ expect: ISI-TX WAIT, allow: [ISI-DISCONNECT] }";
    fails(steps, vec![(1, says(&["ISI-DISCONNECT disconnect_cause=47", WAIT]))], "reserved");
    fails(steps, vec![(1, says(&[&format!("{WAIT} apdu.invoke_id=4180010103")]))], "not that of the call");
    fails(steps, vec![(1, says(&["0x0000"]))], "unreadable APDU");
}

#[test]
fn an_extra_may_come_only_as_often_as_allowed() {
    let script = || vec![(1, says(&[CEASED, CEASED, WAIT]))];
    fails(&format!("{{ expect: ISI-TX WAIT, allow: [{CEASED}] }}"), script(), "came");
    passes(&format!("{{ expect: ISI-TX WAIT, allow: [{{ pdu: {CEASED}, most: 2 }}] }}"), script());
}

#[test]
fn what_is_left_over_fails() {
    fails("{ expect: ISI-TX WAIT }", vec![(1, says(&[WAIT])), (50, says(&[WAIT]))], "after the last step");
    fails("{ expect: ISI-TX WAIT }", vec![(1, says(&[WAIT])), (50, clears(&[]))], "after the last step");
    let disconnect = "ISI-DISCONNECT disconnect_cause=1";
    passes("{ expect: ISI-DISCONNECT }", vec![(1, says(&[disconnect])), (50, clears(&[]))]);
    passes("{ expect: ISI-DISCONNECT }, { expect: clear }", vec![(1, clears(&[disconnect]))]);
}

#[test]
fn a_wrong_pdu_is_not_taken_as_mere_clearing() {
    let steps = "{ expect: [ISI-DISCONNECT, clear], with: { disconnect_cause: 2 } }";
    passes(steps, vec![(1, clears(&[]))]);
    fails(steps, vec![(1, clears(&["ISI-DISCONNECT disconnect_cause=1"]))], "disconnect_cause is");
}

#[test]
fn an_answer_before_its_cause_fails() {
    let steps = format!("{{ expect: {CEASED} }}, {{ act: poke }}, {{ expect: ISI-TX WAIT }}");
    passes(&steps, vec![(1, says(&[CEASED])), (2, says(&[WAIT]))]);
    fails(&steps, vec![(1, says(&[CEASED, WAIT]))], "before the step that should cause it");
}

#[test]
fn either_order_needs_both() {
    let steps = format!("{{ any_order: [{{ expect: ISI-TX WAIT }}, {{ expect: {CEASED} }}] }}");
    passes(&steps, vec![(1, says(&[CEASED, WAIT]))]);
    passes(&steps, vec![(1, says(&[WAIT, CEASED]))]);
    fails(&steps, vec![(1, says(&[CEASED]))], "expected ISI-TX WAIT, but nothing came");
}

#[test]
fn the_branch_that_fits_is_followed() {
    let steps = format!(
        "{{ one_of: [[{{ expect: ISI-TX WAIT }}], [{{ expect: {CEASED} }}, {{ expect: clear }}], [{{ silence: 1s }}, {{ inconclusive: mute }}]] }}"
    );
    passes(&steps, vec![(1, says(&[WAIT]))]);
    fails(&steps, vec![(1, says(&[CEASED]))], "expected clearing");
    ends(Verdict::Inconclusive, &steps, vec![(1001, says(&[WAIT]))], "mute");
}

#[test]
fn silence_lasts_its_time() {
    let steps = "{ silence: 2s }, { expect: ISI-TX WAIT }";
    passes(steps, vec![(2001, says(&[WAIT]))]);
    fails(steps, vec![(1999, says(&[WAIT]))], "expected nothing");
}

#[test]
fn a_window_has_two_edges() {
    let steps = "{ expect: ISI-TX WAIT, between: [5s, 30s] }";
    passes(steps, vec![(4800, says(&[WAIT]))]);
    passes(steps, vec![(30_200, says(&[WAIT]))]);
    fails(steps, vec![(4700, says(&[WAIT]))], "too early");
    fails(steps, vec![(30_300, says(&[WAIT]))], "nothing came");
}

#[test]
fn a_delayed_pdu_does_not_shorten_the_timer_that_it_starts() {
    let steps = format!("{{ expect: {CEASED} }}, {{ expect: ISI-TX WAIT, between: [5s, 30s] }}");
    passes(&steps, vec![(700, says(&[CEASED])), (5000, says(&[WAIT]))]);
    fails(&steps, vec![(700, says(&[CEASED])), (4700, says(&[WAIT]))], "too early");
    fails(&steps, vec![(3000, says(&[CEASED])), (6000, says(&[WAIT]))], "too early");
}

#[test]
fn over_sip_the_pdu_of_a_clearing_may_come_ahead_of_it() {
    let disconnect = || (1, says(&["ISI-DISCONNECT disconnect_cause=1"]));
    passes("{ expect: clear }", vec![disconnect(), (2, clears(&[]))]);
    fails("{ expect: clear }", vec![disconnect()], "nothing came");
    let steps = "{ expect: ISI-TX WAIT, allow: [clear] }";
    passes(steps, vec![disconnect(), (1, says(&[WAIT])), (900, clears(&[]))]);
    fails(steps, vec![disconnect(), (1, says(&[WAIT]))], "no clearing followed");
}

#[test]
fn finally_opens_no_connection_just_to_clear_it() {
    let setup = load("steps: [{ expect: ISI-SETUP }], finally: [{ send: ISI-DISCONNECT }]");
    assert_eq!(play(&setup, vec![], &ActReply::Done).1, []);
}

#[test]
fn a_new_connection_must_be_to_the_right_swmi() {
    let steps = "{ expect: ISI-TX WAIT, on: second, as: peer2 }";
    passes(steps, vec![(1, calls("3000", &[WAIT]))]);
    fails(steps, vec![(1, calls("2000", &[WAIT]))], "on a new connection to `peer`");
}

#[test]
fn a_broken_should_warns_and_fails_only_when_strict() {
    let mut setup =
        load(&format!("steps: [{OPEN}, {{ expect: ISI-TX WAIT, should: {{ notification_indicator: 1 }} }}]"));
    let (outcome, _) = play(&setup, vec![(1, says(&[WAIT]))], &ActReply::Done);
    assert_eq!((outcome.verdict, outcome.warnings.len()), (Verdict::Pass, 1));
    setup.profile.strict = true;
    assert_eq!(play(&setup, vec![(1, says(&[WAIT]))], &ActReply::Done).0.verdict, Verdict::Fail);
}

#[test]
fn a_mute_iut_does_not_pass_a_should() {
    ends(Verdict::Inconclusive, "{ expect: ISI-TX WAIT, level: should }", vec![], "nothing came");
    passes("{ expect: ISI-TX WAIT, level: should }", vec![(1, says(&[CEASED]))]);
}

#[test]
fn a_tolerated_namesake_does_not_fail_a_should() {
    let wanted = "expect: ISI-TX WAIT, with: { transmission_request_permission: 1 }, level: should";
    let outcome = judge(&format!("{{ {wanted}, allow: [ISI-TX WAIT] }}"), vec![(1, says(&[WAIT]))]);
    assert_eq!((outcome.verdict, outcome.warnings.len()), (Verdict::Pass, 1));
    fails(&format!("{{ {wanted} }}"), vec![(1, says(&[WAIT]))], "transmission_request_permission");
}

#[test]
fn only_the_reject_of_an_unreadable_header_may_bear_any_invoke_id() {
    let steps = |tag, reply| {
        let apdu = "80 02{invoke_id} 0605 0400830800 300b 800103 810103 8203 2ba000 0000";
        format!("{{ raw: '{tag}{apdu}' }}, {{ expect: {reply} }}")
    };
    let answer = |apdu: &str| vec![(1, says(&[apdu]))];
    passes(&steps("a5", "Reject"), answer("0xa406020100800100"));
    fails(&steps("a1", "Reject"), answer("0xa406020100800100"), "invoke id");
    fails(&steps("a5", "ISI-TX WAIT"), answer(&format!("{WAIT} apdu.invoke_id=07")), "invoke id");
}

#[test]
fn trouble_that_is_not_the_iuts_fault_does_not_fail_it() {
    let steps = "{ expect: ISI-TX WAIT }";
    ends(
        Verdict::Inconclusive,
        steps,
        vec![(1, Event::Refused(MAIN, "415".into())), (1, Event::Released(MAIN))],
        "415",
    );
    ends(
        Verdict::Error,
        steps,
        vec![(1, Event::Lost(MAIN, "gone".into())), (1, Event::Released(MAIN))],
        "gone",
    );
    let setup = load(&format!("preamble: [{OPEN}, {steps}], steps: [{steps}]"));
    assert_eq!(play(&setup, vec![], &ActReply::Done).0.verdict, Verdict::Inconclusive);
}

#[test]
fn only_an_observation_can_fail_by_the_upper_tester() {
    let verdict = |verb, reply| {
        play(&load(&format!("steps: [{{ {verb}: poke }}, {{ observe: poke }}]")), vec![], &reply).0.verdict
    };
    assert_eq!(verdict("observe", ActReply::Done), Verdict::Pass);
    assert_eq!(verdict("observe", ActReply::Refused("no".into())), Verdict::Fail);
    assert_eq!(verdict("act", ActReply::Refused("no".into())), Verdict::Inconclusive);
    assert_eq!(verdict("act", ActReply::Unsupported("no".into())), Verdict::Skipped);
}

#[test]
fn an_extra_that_should_not_come_excuses_nothing_else() {
    let steps = format!("{{ expect: {CEASED}, allow: [{{ pdu: ISI-TX WAIT, level: should }}] }}");
    let outcome = judge(&steps, vec![(1, says(&[WAIT])), (2, says(&[CEASED]))]);
    assert_eq!((outcome.verdict, outcome.warnings.len()), (Verdict::Pass, 1));
    assert!(judge(&steps, vec![(2, says(&[CEASED]))]).warnings.is_empty());
    fails(&steps, vec![(1, says(&[WAIT]))], "expected");
}

#[test]
fn a_should_that_is_not_observed_is_a_warning() {
    let setup =
        load(&format!("steps: [{OPEN}, {{ expect: ISI-TX WAIT }}, {{ observe: poke, level: should }}]"));
    let (outcome, _) = play(&setup, vec![(1, says(&[WAIT]))], &ActReply::Refused("no".into()));
    assert_eq!((outcome.verdict, outcome.warnings.len()), (Verdict::Pass, 1));
}

#[test]
fn a_failed_purpose_still_clears_up() {
    let setup = load(&format!("steps: [{OPEN}, {{ expect: ISI-TX WAIT }}], finally: [{OPEN}]"));
    let (outcome, sent) = play(&setup, vec![(1, says(&[CEASED]))], &ActReply::Done);
    let kinds: Vec<_> = sent.iter().map(|message| message.kind).collect();
    assert_eq!(outcome.verdict, Verdict::Fail);
    assert_eq!(kinds, [MessageKind::Setup, MessageKind::Facility, MessageKind::Disconnect]);
}

#[test]
fn a_flood_is_cut_off() {
    let steps = format!("{{ expect: ISI-TX WAIT, allow: [{{ pdu: {CEASED}, most: any }}] }}");
    let outcome = judge(&steps, vec![(1, says(&[CEASED])); 5000]);
    assert_eq!((outcome.verdict, outcome.trace.len()), (Verdict::Inconclusive, trace::MOST_ENTRIES));
}

#[test]
fn a_call_independent_sequence_may_move_between_connections() {
    const ANSWER: &str = "DE-REGISTRATION RESP isimm_invoke_id=1 issi=2";
    let setup = load(
        "steps: [{ send: DE-REGISTRATION }, { expect: DE-REGISTRATION RESP }, { wait: 1s }, { send: DE-REGISTRATION }]",
    );
    let run = |script| {
        let (outcome, sent) = play(&setup, script, &ActReply::Done);
        let kinds = sent.iter().filter(|message| !message.apdus.is_empty()).map(|message| message.kind);
        (outcome.verdict, kinds.collect::<Vec<_>>())
    };
    let opens = |called: &str, service| {
        let opening = Some(Opening { service, called: called.into(), ..Opening::default() });
        Event::Received(
            ConnectionId::Incoming(1),
            Message { opening, ..message(MessageKind::Setup, &[ANSWER]) },
        )
    };
    let anew = |called| vec![(1, clears(&[])), (2, opens(called, Service::CallIndependent))];
    let passed = |second| (Verdict::Pass, vec![MessageKind::Setup, second]);
    assert_eq!(run(vec![(1, says(&[ANSWER]))]), passed(MessageKind::Facility));
    assert_eq!(run(vec![(1, clears(&[ANSWER]))]), passed(MessageKind::Setup));
    assert_eq!(run(anew("2000")), passed(MessageKind::Connect));
    // Neither a connection to another SwMI nor a call will do.
    assert_eq!(run(anew("3000")).0, Verdict::Fail);
    assert_eq!(run(vec![(1, opens("2000", Service::Call))]).0, Verdict::Fail);
}

/// SS-CI, then a backward SS-CRT PDU with the value 1, then a forward one with the value 2.
const THREE_SS_PDUS: &str = "ISISS CALL RELATED routeing=0 apdu.invoke_id=07 \
    ss_pdus[0].ss_type=1 ss_pdus[0].ss_pdu_type=9 \
    ss_pdus[1].ss_type=24 ss_pdus[1].crt_pdu_type=7 ss_pdus[1].crv=1 ss_pdus[1].basic_service_information=0 \
    ss_pdus[2].ss_type=24 ss_pdus[2].crt_pdu_type=8 ss_pdus[2].crv=2 ss_pdus[2].basic_service_information=0";

#[test]
fn one_item_of_a_list_must_meet_every_check_of_any_item() {
    let steps = |crv: u8| {
        let fields = format!("'ss_pdus[*].crt_pdu_type': isi_crt_f, 'ss_pdus[*].crv': {crv}");
        format!("{{ expect: ISISS CALL RELATED, with: {{ {fields} }} }}")
    };
    passes(&steps(2), vec![(1, says(&[THREE_SS_PDUS]))]);
    fails(&steps(1), vec![(1, says(&[THREE_SS_PDUS]))], "ss_pdus[1].crt_pdu_type is isi_crt_b");
    fails(&steps(3), vec![(1, says(&[THREE_SS_PDUS]))], "ss_pdus[2].crv is medium (2), expected total (3)");
}

#[test]
fn an_extra_that_may_come_no_times_overrides_a_later_one() {
    let steps = |ss_type: &str| {
        let never =
            format!("{{ pdu: ISISS CALL RELATED, with: {{ 'ss_pdus[*].ss_type': {ss_type} }}, most: 0 }}");
        format!("{{ expect: ISI-TX WAIT, allow: [{never}, ISISS CALL RELATED] }}")
    };
    passes(&steps("as"), vec![(1, says(&[THREE_SS_PDUS, WAIT]))]);
    fails(&steps("crt"), vec![(1, says(&[THREE_SS_PDUS, WAIT]))], "but ISISS CALL RELATED came");
}

#[test]
fn an_extra_may_misfit_a_doubtful_layout() {
    let too_long = format!("{THREE_SS_PDUS} ss_pdus[2].length=24");
    let steps = "{ expect: ISI-TX WAIT, allow: [ISISS CALL RELATED] }";
    let outcome = judge(steps, vec![(1, says(&[&too_long, WAIT]))]);
    assert_eq!((outcome.verdict, outcome.warnings.len()), (Verdict::Pass, 1), "{}", outcome.reason);
    ends(
        Verdict::Inconclusive,
        "{ expect: ISISS CALL RELATED }",
        vec![(1, says(&[&too_long]))],
        "unconfirmed",
    );
}

#[test]
fn ss_pdus_that_come_first_do_not_give_the_call_its_invoke_id() {
    let steps =
        "{ expect: ISI-TX WAIT, on: new, allow: [ISISS CALL RELATED] }, { expect: ISI-TX WAIT, on: new }";
    passes(steps, vec![(1, calls("2000", &[THREE_SS_PDUS, WAIT, WAIT]))]);
    let other = format!("{WAIT} apdu.invoke_id=07");
    fails(steps, vec![(1, calls("2000", &[THREE_SS_PDUS, WAIT, &other]))], "not that of the call");
}
