//! SIP and IUA over SCTP.

use super::tapping::*;
use super::traffic::*;
use super::wrapping::*;
use super::{call, on};

/// Whether A sends it, and its octets.
type Chunk = (bool, Vec<u8>);

fn item(kind: usize, value: &[u8]) -> Vec<u8> {
    [&be16(kind)[..], &be16(4 + value.len()), value, &vec![0; value.len().next_multiple_of(4) - value.len()]]
        .concat()
}

/// DATA chunks of at most `most` octets, numbered from just before the TSN wraps.
fn data(said: &[Said], protocol: u8, most: usize) -> Vec<Chunk> {
    let (mut next, mut chunks) = ([(u32::MAX - 2, 0), (500, 0)], Vec::new());
    for (from_a, message) in said {
        let (number, in_stream) = &mut next[usize::from(*from_a)];
        for (index, piece) in message.chunks(most).enumerate() {
            let flags = usize::from(index == 0) << 1 | usize::from((index + 1) * most >= message.len());
            let header =
                [&number.to_be_bytes()[..], &[0, 1], &be16(*in_stream), &[0, 0, 0, protocol]].concat();
            chunks.push((*from_a, item(flags, &[&header, piece].concat())));
            *number = number.wrapping_add(1);
        }
        *in_stream += 1;
    }
    chunks
}

fn acknowledgement(from_a: bool, last: u32) -> Chunk {
    (from_a, item(0x0300, &[&last.to_be_bytes()[..], &[0, 1, 0, 0, 0, 0, 0, 0]].concat()))
}

fn sent_between(hosts: [[u8; 4]; 2], port: usize, (from_a, chunks): &Chunk) -> Vec<u8> {
    ipv4(
        hosts,
        132,
        &[&be16(port)[..], &be16(port), &[9, 9, 9, u8::from(*from_a), 0, 0, 0, 0], chunks].concat(),
    )
}

fn capture(port: usize, chunks: &[Chunk]) -> Vec<u8> {
    pcap(ETHERNET, &chunks.iter().map(|chunk| sent_between(ends(chunk.0), port, chunk)).collect::<Vec<_>>())
}

fn iua(interface: u8, (from_a, message): Said) -> Said {
    let parameters = [item(1, &[0, 0, 0, interface]), item(5, &[0, 1, 0, 0]), item(0x0e, &message)].concat();
    (
        from_a,
        [&[1, 0, 5, if from_a { 1 } else { 2 }, 0, 0][..], &be16(8 + parameters.len()), &parameters].concat(),
    )
}

#[test]
fn chunks_may_be_bundled_split_reordered_and_sent_again() {
    let mut bundles: Vec<Chunk> = Vec::new();
    for (from_a, chunk) in data(&call(), 0, 201) {
        match bundles.last_mut().filter(|(last, _)| *last == from_a) {
            Some((_, bundle)) => bundle.extend(chunk),
            None => bundles.push((from_a, [item(0x0400, &item(1, b"beat")), chunk].concat())),
        }
    }
    holds_calls(&capture(5060, &bundles), 1);
    let mut chunks = data(&call(), 0, 150);
    tshark_finds(&capture(5060, &data(&call(), 0, 9000)), "sctp.data_tsn", 12);
    chunks.swap(0, 2);
    chunks.swap(8, 9);
    chunks.insert(20, chunks[3].clone());
    chunks.push(chunks[11].clone());
    holds_calls(&capture(5060, &chunks), 1);
}

#[test]
fn an_association_is_one_link_over_all_its_addresses() {
    let chunks = data(&pss1_call(1).into_iter().map(|said| iua(1, said)).collect::<Vec<_>>(), 1, 9000);
    let elsewhere = |from_a| ends(from_a).map(|host| [10, 0, 0, host[3]]);
    let mut frames = Vec::new();
    for (index, chunk) in chunks.iter().enumerate() {
        frames.extend((index < 6).then(|| sent_between(ends(chunk.0), 9900, chunk)));
        frames.extend((index > 3).then(|| sent_between(elsewhere(chunk.0), 9900, chunk)));
    }
    assert!(!holds_calls(&pcap(ETHERNET, &frames), 1).stdout.contains("10.0.0."));
}

#[test]
fn iua_keeps_its_interfaces_apart() {
    let [first, second] = [1, 2]
        .map(|interface| numbered_pss1_call(7, interface).into_iter().map(move |said| iua(interface, said)));
    let mut said = vec![(true, vec![1, 0, 3, 1, 0, 0, 0, 8])];
    said.extend(first.zip(second).flat_map(<[Said; 2]>::from));
    let file = capture(9900, &data(&said, 1, 9000));
    holds_calls(&file, 2);
    tshark_finds(&file, "iua.int_interface_identifier == 2", 11);
}

#[test]
fn a_lost_chunk_is_a_gap_and_another_payload_is_unread_signalling() {
    let chunks = data(&pss1_call(1).into_iter().map(|said| iua(1, said)).collect::<Vec<_>>(), 1, 9000);
    let in_the_middle = [&chunks[..5], &chunks[6..]].concat();
    let at_the_end = [&chunks[..8], &[acknowledgement(false, 504)]].concat();
    for lossy in [in_the_middle, at_the_end] {
        on(&capture(9900, &lossy), "check", &[]).exits(3).says("gap").says("6 APDUs");
    }
    let m3ua = &data(&[(true, vec![1, 0, 1, 1, 0, 0, 0, 8])], 3, 9000)[0];
    for (hosts, status) in [([A, B], 3), ([PROBE, COLLECTOR], 0)] {
        let file = pcap(ETHERNET, &[frames(&call()), vec![sent_between(hosts, 2905, m3ua)]].concat());
        on(&file, "check", &[]).exits(status).says("1 frame of SCTP with payload protocol 3");
    }
}
