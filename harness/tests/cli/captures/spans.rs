//! LAPD as E1 taps record it.

use super::on;
use super::tapping::*;
use super::traffic::*;
use super::wrapping::*;

const PLAIN_LAPD: u32 = 203;

/// I frames, with A as the network side and each side numbering from `first`.
fn link(said: &[Said], first: [u8; 2]) -> Vec<Said> {
    let mut next = first;
    let frame = |(from_a, message): &Said| {
        let own = usize::from(*from_a);
        let header = [own as u8 * 2, 1, next[own] << 1, next[1 - own] << 1];
        next[own] = (next[own] + 1) % 128;
        (*from_a, [&header[..], message].concat())
    };
    said.iter().map(frame).collect()
}

fn plain(frames: &[Said]) -> Vec<u8> {
    pcap(PLAIN_LAPD, &frames.iter().map(|(_, frame)| frame.clone()).collect::<Vec<_>>())
}

/// As `dahdi_pcap` writes on A, which does not say that it is the network side.
fn dahdi(frames: &[Said], is_old: bool) -> Vec<u8> {
    let cooked = |(from_a, frame): &Said| {
        let start = if is_old {
            [3, 0, 0, 0, frame.len() as u8 + 2, 0]
        } else {
            [0, 4 * u8::from(*from_a), 0, 0, 0, 8]
        };
        [&start[..], &[0; 9], &[0x30], frame].concat()
    };
    pcap(LINUX_LAPD, &frames.iter().map(cooked).collect::<Vec<_>>())
}

/// A pcapng file of four LAPD interfaces, each with these options.
fn interfaces(options: &[u8], frames: &[(u32, Vec<u8>)]) -> Vec<u8> {
    let block = |kind: u32, words: &[u32], rest: &[u8]| {
        let padding = vec![0; rest.len().next_multiple_of(4) - rest.len()];
        let length = (12 + 4 * words.len() + rest.len() + padding.len()) as u32;
        let words = [kind, length].into_iter().chain(words.iter().copied()).flat_map(u32::to_le_bytes);
        [&words.collect::<Vec<_>>(), rest, &padding, &length.to_le_bytes()].concat()
    };
    let mut file =
        [block(0x0a0d_0d0a, &[0x1a2b_3c4d, 1, !0, !0], &[]), block(1, &[PLAIN_LAPD, 0], options).repeat(4)]
            .concat();
    for (index, (interface, frame)) in (0..).zip(frames) {
        file.extend(block(
            6,
            &[*interface, 0, index * 10_000, frame.len() as u32, frame.len() as u32],
            frame,
        ));
    }
    file
}

/// The second starts `lead` frames after the first.
fn interleaved<T: Clone>(first: &[T], second: &[T], lead: usize) -> Vec<T> {
    let pair = |index: usize| {
        first.get(index).into_iter().chain(index.checked_sub(lead).and_then(|at| second.get(at)))
    };
    (0..first.len() + second.len()).flat_map(pair).cloned().collect()
}

/// Q.921 2.7.
fn with_fcs(frame: &[u8]) -> Vec<u8> {
    let bits = frame.iter().flat_map(|octet| (0..8).map(move |bit| u16::from(octet >> bit & 1)));
    let sum = bits.fold(0xffff, |sum: u16, bit| sum << 1 ^ if sum >> 15 == bit { 0 } else { 0x1021 });
    [frame, &(!sum).reverse_bits().to_le_bytes()].concat()
}

#[test]
fn dahdi_is_read_with_either_header() {
    for is_old in [false, true] {
        holds_calls(&dahdi(&link(&pss1_call(1), [126, 3]), is_old), 1);
    }
}

#[test]
fn spans_on_one_interface_are_told_apart() {
    for (first, second, reference, lead) in
        [([40, 40], [10, 10], 8, 0), ([3, 90], [70, 20], 7, 3), ([0, 0], [60, 0], 7, 1)]
    {
        let spans = [link(&numbered_pss1_call(7, 1), first), link(&numbered_pss1_call(reference, 2), second)];
        let frames = interleaved(&spans[0], &spans[1], lead);
        for file in [dahdi(&frames, lead == 3), plain(&frames)] {
            on(&file, "check", &[]).exits(0).says("2 calls with 14 APDUs: 2 pass");
        }
    }
    let in_step = [1, 2].map(|id| link(&numbered_pss1_call(7, id), [0, 0]));
    on(&dahdi(&interleaved(&in_step[0], &in_step[1], 0), false), "check", &[])
        .exits(0)
        .says("2 calls with 14 APDUs: 2 pass");
}

#[test]
fn no_jump_in_the_numbering_drops_a_call() {
    let first = link(&numbered_pss1_call(7, 1), [0, 0]);
    for next in [[75, 76], [5, 76], [4, 2], [125, 127], [8, 9]] {
        let frames = [first.clone(), link(&numbered_pss1_call(7, 2), next)].concat();
        on(&plain(&frames), "check", &[]).exits(3).says("gap").says("2 calls with 14 APDUs").says("0 fail");
    }
    let afresh = link(&numbered_pss1_call(7, 2), [0, 0]);
    on(&plain(&[first.clone(), afresh.clone()].concat()), "check", &[])
        .exits(0)
        .says("2 pass")
        .says("or a restart");
    let set_up = vec![(true, vec![2, 1, 0x7f]), (false, vec![2, 1, 0x73])];
    holds_calls(&plain(&[first.clone(), set_up, afresh].concat()), 2);
    let resumed = link(&numbered_pss1_call(7, 1)[6..], [70, 80]);
    on(&plain(&[&first[..6], &resumed].concat()), "check", &[]).exits(3).says("1 call with 7 APDUs");
}

#[test]
fn each_direction_may_have_an_interface_of_its_own() {
    let span = |id: u8, first| {
        let frames = link(&numbered_pss1_call(7, id), first).into_iter();
        frames.map(|(from_a, frame)| (u32::from(id) * 2 + u32::from(from_a), frame)).collect::<Vec<_>>()
    };
    holds_calls(&interfaces(&[], &interleaved(&span(0, [5, 9]), &span(1, [50, 90]), 0)), 2);
    // Both ends call at once.
    let from_b: Vec<_> =
        numbered_pss1_call(7, 2).into_iter().map(|(from_a, message)| (!from_a, message)).collect();
    let frames = link(&interleaved(&numbered_pss1_call(7, 1), &from_b, 0), [0, 0]);
    holds_calls(
        &interfaces(
            &[],
            &frames.into_iter().map(|(from_a, frame)| (from_a.into(), frame)).collect::<Vec<_>>(),
        ),
        2,
    );
}

#[test]
fn an_fcs_is_taken_off_if_it_is_declared_or_right() {
    let frames = link(&pss1_call(1), [0, 0]);
    let ending =
        |end: fn(&[u8]) -> Vec<u8>| frames.iter().map(|(_, frame)| (0, end(frame))).collect::<Vec<_>>();
    let dummies = ending(|frame| [frame, &[0x1c, 0x1c]].concat());
    for length in [16, 2] {
        holds_calls(&interfaces(&[13, 0, 1, 0, length, 0, 0, 0], &dummies), 1);
    }
    holds_calls(
        &pcap(
            1 << 28 | 1 << 26 | PLAIN_LAPD,
            &dummies.into_iter().map(|(_, frame)| frame).collect::<Vec<_>>(),
        ),
        1,
    );
    let mut checked = ending(with_fcs);
    holds_calls(&interfaces(&[], &checked), 1);
    checked.insert(6, checked[6].clone());
    *checked[6].1.iter_mut().nth_back(3).unwrap() ^= 0xff;
    on(&interfaces(&[], &checked), "check", &[])
        .exits(0)
        .says("1 frame of LAPD with a wrong FCS")
        .says("7 APDUs");
}
