//! `check` follows the call, not the Call-ID: reuse, fail-over, forks and proxies.

use super::traffic::*;
use super::wrapping::*;
use super::{call, on, replace};
use crate::support::Ran;

/// The last octets of the sender's and the receiver's address, and the message.
type Hop = (u8, u8, Vec<u8>);

const CALLER: u8 = 1;
const CALLEE: u8 = 2;
const OTHER: u8 = 3;
const PROXY: u8 = 10;

fn between(near: u8, far: u8, said: &[Said]) -> Vec<Hop> {
    let hop = |(from_a, message): &Said| {
        if *from_a { (near, far, message.clone()) } else { (far, near, message.clone()) }
    };
    said.iter().map(hop).collect()
}

/// Both sides of a proxy, which does `change` to what it passes on.
fn proxied(said: &[Said], change: impl Fn(&Said) -> Vec<u8>) -> Vec<Hop> {
    let hops = |said: &Said| {
        let (from, to) = if said.0 { (CALLER, CALLEE) } else { (CALLEE, CALLER) };
        [(from, PROXY, said.1.clone()), (PROXY, to, change(said))]
    };
    said.iter().flat_map(hops).collect()
}

fn check_paced(hops: &[Hop], micros: impl Fn(u64) -> u64) -> Ran {
    let record = |(index, (from, to, message)): (u64, &Hop)| {
        let mut frame = udp(&(true, message.clone()));
        (frame[ETHERNET_HEADER + 15], frame[ETHERNET_HEADER + 19]) = (*from, *to);
        pcap_record(micros(index), &frame, frame.len())
    };
    on(
        &pcap_header(ETHERNET).into_iter().chain((0..).zip(hops).flat_map(record)).collect::<Vec<_>>(),
        "check",
        &[],
    )
}

fn check(hops: &[Hop]) -> Ran {
    check_paced(hops, |index| index * 10_000)
}

fn changed(said: &[Said], from: &str, to: &str) -> Vec<Said> {
    said.iter().map(|(from_a, message)| (*from_a, replace(message, from, to))).collect()
}

/// The callee grants what only the caller may.
fn faulty() -> Vec<Said> {
    let mut dialog = Dialog::answered(1, 1001);
    dialog.request(true, "INFO", &connect_acknowledge());
    dialog.request(false, "INFO", &tx_granted());
    dialog.request(true, "BYE", &disconnect(1));
    dialog.said
}

/// An INVITE that an end with the tag `z` refuses, and its ACK.
fn refused(status: &str, pdu: &[u8]) -> Vec<Said> {
    let mut dialog = Dialog::invited(1, &setup(1001, 0));
    dialog.respond(status, pdu);
    dialog.said.push(call().swap_remove(3));
    changed(&dialog.said, "tag=b1", "tag=z")
}

#[track_caller]
fn blames_only_the_callee(ran: Ran) -> Ran {
    let ran = ran.exits(1).says("IC-controlling-side").says(" 1 fail, 0 inconclusive");
    let findings: Vec<_> = ran.stdout.lines().filter(|line| line.starts_with("  frame")).collect();
    assert!(matches!(findings[..], [one] if one.contains(", 192.0.2.2:5060: error")), "{}", ran.stdout);
    ran
}

#[test]
fn a_call_id_may_be_used_again() {
    let new_tags = changed(&changed(&faulty(), "tag=a1", "tag=c"), "tag=b1", "tag=d");
    for second in [new_tags, changed(&faulty(), "tag=b1", "tag=d"), faulty()] {
        for first in [&call()[..], &call()[..10]] {
            let hops = between(CALLER, CALLEE, &[first, &second].concat());
            // The first call is forgotten in the middle of the second, or before it, or never.
            for step in [1, 7, 100] {
                let ran = check_paced(&hops, |index| {
                    index.min(11) * 1000
                        + index.saturating_sub(9) * step * 1_000_000
                        + if index < first.len() as u64 { 0 } else { 3_000_000 }
                });
                blames_only_the_callee(ran).says("2 calls");
            }
        }
    }
}

#[test]
fn two_calls_may_share_a_call_id_at_once() {
    let other = changed(&Dialog::whole(2, 7).said, "call-2", "call-1");
    let mixed: Vec<_> = faulty().into_iter().zip(other).flat_map(<[_; 2]>::from).collect();
    blames_only_the_callee(check(&between(CALLER, CALLEE, &mixed))).says("2 calls");
}

#[test]
fn a_caller_may_try_again_elsewhere_or_later() {
    let busy = refused("503 Service Unavailable", &[]);
    let again = |said: &[Said]| changed(said, "z9hG4bK", "z9hG4bK2");
    for (first, target) in [(&busy[..], OTHER), (&busy[..], CALLEE), (&busy[..1], OTHER)] {
        let tries =
            |said: &[Said]| [between(CALLER, target, first), between(CALLER, CALLEE, &again(said))].concat();
        check(&tries(&call())).exits(0);
        blames_only_the_callee(check(&tries(&faulty())));
    }
    // The first address refuses again, or for the first time, while the second try is under way.
    for heard_before in [3, 1] {
        let mut hops = between(CALLER, CALLEE, &again(&faulty()));
        hops.splice(1..1, between(CALLER, OTHER, &busy[1..]));
        blames_only_the_callee(check(&[between(CALLER, OTHER, &busy[..heard_before]), hops].concat()));
    }
}

#[test]
fn a_proxy_may_try_again_unknown_to_the_caller() {
    for (status, pdu) in [("503 Service Unavailable", Vec::new()), ("486 Busy Here", disconnect(1))] {
        let mut hops = proxied(&faulty(), |said| said.1.clone());
        hops.splice(1..1, between(PROXY, OTHER, &refused(status, &pdu)));
        blames_only_the_callee(check(&hops));
    }
}

#[test]
fn each_branch_of_a_fork_is_judged_alone() {
    let loser = changed(&call()[..4], "tag=b1", "tag=z");
    let mut hung_up = Dialog::answered(1, 1001);
    hung_up.request(true, "BYE", &[]);
    let second_answer = changed(&hung_up.said[2..], "tag=b1", "tag=z");
    for (at, extra) in [(1, &loser[1..2]), (2, &loser[1..2]), (3, &loser[1..2]), (4, &second_answer)] {
        let forked = |said: Vec<Said>| between(CALLER, CALLEE, &[&said[..at], extra, &said[at..]].concat());
        check(&forked(call())).exits(0).says("2 pass");
        blames_only_the_callee(check(&forked(faulty())));
    }
    let mut twice = Dialog::invited(1, &setup(1001, 0));
    twice.respond("180 Ringing", &alerting());
    twice.respond("183 Session Progress", &alerting());
    check(&between(CALLER, CALLEE, &twice.said)).exits(1).says("already sent ISI-ALERTING");
}

#[test]
fn a_proxy_that_forks_cancels_the_branch_that_lost() {
    let ringing = changed(&call()[..2], "tag=b1", "tag=z");
    let cancel = b"CANCEL sip:1000@192.0.2.2 SIP/2.0\r\nFrom: <sip:a>;tag=a1\r\nTo: <sip:b>\r\n\
        Call-ID: call-1@192.0.2.1\r\nCSeq: 1 CANCEL\r\nContent-Length: 0\r\n\r\n";
    let cancelled = [&[(true, cancel.to_vec())], &refused("487 Request Terminated", &[])[1..]].concat();
    let mut hops = proxied(&faulty(), |said| said.1.clone());
    hops.splice(6..6, between(PROXY, OTHER, &cancelled));
    hops.splice(2..2, [between(PROXY, OTHER, &ringing), between(CALLER, PROXY, &ringing[1..])].concat());
    blames_only_the_callee(check(&hops)).says("2 calls");
    hops.retain(|(from, to, _)| ![*from, *to].contains(&CALLER));
    blames_only_the_callee(check(&hops)).says("2 calls");
}

#[test]
fn a_proxy_may_rewrite_all_but_the_apdus() {
    let sdp = |said: &Said| replace(&said.1, "audio 40000", "audio 50000");
    // The far side's numbers are the near side's with a 7 in front.
    let renumbered = |said: &[Said]| {
        let mut hops = proxied(said, sdp);
        for (from, to, message) in &mut hops {
            if [*from, *to].contains(&CALLEE) {
                *message = replace(message, "CSeq: ", "CSeq: 7");
            }
        }
        hops
    };
    let mut repeating = Dialog::answered(1, 1001);
    repeating.request(true, "INFO", &connect_acknowledge());
    repeating.request(true, "INFO", &connect_acknowledge());
    for through in [&(|said: &[Said]| proxied(said, sdp)) as &dyn Fn(&[Said]) -> Vec<Hop>, &renumbered] {
        check(&through(&call())).exits(0).says("1 call with 7 APDUs: 1 pass");
        check(&through(&call()[4..])).exits(0).says("1 call with 4 APDUs: 1 pass");
        blames_only_the_callee(check(&through(&faulty())));
        check(&through(&repeating.said)).exits(1).says("IC-acknowledge-after-connect").says("5 APDUs");
    }
}

#[test]
fn later_requests_may_go_past_the_proxy() {
    let said = faulty();
    blames_only_the_callee(check(
        &[between(CALLER, PROXY, &said[..3]), between(CALLER, CALLEE, &said[3..])].concat(),
    ));
}

#[test]
fn a_message_with_other_apdus_is_no_repeat() {
    let mut other = Dialog::answered(1, 1001);
    other.request(true, "INFO", &disconnect(63));
    let same_number = [&call()[..6], &other.said[4..]].concat();
    check(&between(CALLER, CALLEE, &same_number)).exits(1).says("reserved value 63");
    let connected_elsewhere = Dialog::answered(1, 1002).said.swap_remove(2).1;
    let altered = |said: &Said| if *said == call()[2] { connected_elsewhere.clone() } else { said.1.clone() };
    check(&proxied(&call(), altered)).exits(3).says("a box on the path has changed an APDU");
}

#[test]
fn a_call_reference_may_be_used_again_where_the_clearing_is_missing() {
    let twice = [&pss1_call(1001)[..8], &pss1_call(1001)].concat();
    on(&pcap(ETHERNET, &tcp(&tpkt(&twice), 1, 9000)), "check", &[]).exits(0).says("2 calls with 13 APDUs");
}
