//! Frames out of time order, taps that are apart, and clocks that step.

use super::traffic::*;
use super::wrapping::*;
use super::{WHOLE_CALL, call, names, on};

/// A link type, and its frames in the order in which they were sent, each with whether A sent it.
type Sent = (u32, Vec<(bool, Vec<u8>)>);

fn on_each_carrier(sip: &[Said], pss1: &[Said]) -> [Sent; 4] {
    let sent =
        |link, said: &[Said], frames: Vec<_>| (link, said.iter().map(|said| said.0).zip(frames).collect());
    [
        sent(ETHERNET, sip, frames(sip)),
        sent(ETHERNET, sip, tcp(sip, u32::MAX - 900, 9000)),
        sent(ETHERNET, pss1, tcp(&tpkt(pss1), 7, 9000)),
        sent(LINUX_LAPD, pss1, lapd(pss1, true)),
    ]
}

fn file(link: u32, frames: &[(u64, &Vec<u8>)]) -> Vec<u8> {
    let records = frames.iter().flat_map(|(millis, frame)| pcap_record(millis * 1000, frame, frame.len()));
    pcap_header(link).into_iter().chain(records).collect()
}

/// The ways in which a capture may disagree with the true order.
fn disorders((link, sent): &Sent) -> Vec<Vec<u8>> {
    let timed = |time: &dyn Fn(u64, bool) -> u64| -> Vec<_> {
        (0..).zip(sent).map(|(index, (from_a, frame))| (time(index, *from_a), frame)).collect()
    };
    let mut files = Vec::new();
    for (late, skew) in [(true, 25), (false, 25), (true, 90), (false, 90)] {
        let mut frames = timed(&|index, from_a| index * 10 + if from_a == late { skew } else { 0 });
        files.push(file(*link, &frames));
        frames.sort_by_key(|(time, _)| *time);
        files.push(file(*link, &frames));
    }
    for at in 1..sent.len() {
        let mut frames = timed(&|index, _| index * 10);
        frames.swap(at - 1, at);
        files.push(file(*link, &frames));
    }
    for (at, step) in [(2, 500), (5, 3_600_000)] {
        files.push(file(*link, &timed(&|index, _| index * 10 + if index < at { step } else { 0 })));
    }
    let mut one_direction_first = timed(&|index, _| index * 10);
    one_direction_first.sort_by_key(|(time, _)| sent[*time as usize / 10].0);
    files.push(file(*link, &one_direction_first));
    files
}

#[test]
fn a_sound_call_is_read_in_its_true_order() {
    for (carrier, sent) in on_each_carrier(&call(), &pss1_call(1001)).iter().enumerate() {
        for (index, file) in disorders(sent).iter().enumerate() {
            let ran = on(file, "decode", &["--json"]);
            assert_eq!(names(&ran), WHOLE_CALL, "carrier {carrier}, file {index}");
            assert_eq!(ran.stderr, "", "carrier {carrier}, file {index}");
        }
    }
}

#[test]
fn a_pdu_that_is_truly_out_of_order_fails_whatever_the_taps() {
    let mut sip = Dialog::answered(1, 1001);
    sip.request(true, "INFO", &connect_acknowledge());
    sip.request(true, "INFO", &connect_acknowledge());
    let mut pss1 = pss1_call(1001);
    pss1.insert(5, pss1[5].clone());
    for sent in on_each_carrier(&sip.said, &pss1) {
        for file in &disorders(&sent)[..4] {
            on(file, "check", &[]).exits(1).says("IC-acknowledge-after-connect");
        }
    }
}

#[test]
fn nobody_is_blamed_for_an_order_that_cannot_be_known() {
    let check = |said: &[Said], order: &[usize], millis: u64| {
        let frames = frames(said);
        let timed: Vec<_> = (0..).zip(order).map(|(index, at)| (index * millis, &frames[*at])).collect();
        on(&file(ETHERNET, &timed), "check", &[])
    };
    // Tables 41 and 42.
    let mut dialog = Dialog::answered(1, 1001);
    dialog.request(true, "INFO", &connect_acknowledge());
    dialog.request(false, "INFO", &pdu(&[(10, 6), (1, 1), (1, 1), (9, 4), (0, 5), (0, 1)]));
    dialog.request(true, "INFO", &pdu(&[(11, 6), (1, 1), (1, 1), (9, 4), (0, 3), (0, 1)]));
    let reply_first = [0, 1, 2, 3, 4, 5, 8, 6, 7, 9];
    check(&dialog.said, &reply_first, 10).exits(3).says("does not show which of two messages was sent first");
    check(&dialog.said, &reply_first, 400).exits(1).says("IC-reply-to-demand");
    // Its response shows that the reply came before the demand was sent.
    check(&dialog.said, &[0, 1, 2, 3, 4, 5, 8, 9, 6, 7], 10).exits(1).says("IC-reply-to-demand");
    check(&call(), &[0, 2, 1, 3], 10).exits(3);
    check(&call(), &[0, 2, 1, 3], 400).exits(1).says("IC-connect-ends-setup");
    // UDP may swap two requests of one end, which their CSeq numbers undo.
    check(&call(), &[0, 1, 2, 3, 4, 5, 6, 7, 10, 8, 9, 11], 10).exits(0);
}
