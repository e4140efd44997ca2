//! Properties of the reader. `tests/cli/captures.rs` has the worked examples.

use std::io::Cursor;

use etherparse::PacketBuilder;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::capture::check::{Checker, Options};
use crate::monitor::Rules;
use crate::wire::Layouts;

const SAMPLES: [&[u8]; 3] = [
    include_bytes!("../../../../captures/sip-call.pcap"),
    include_bytes!("../../../../captures/pss1-call.pcap"),
    include_bytes!("../../../../captures/pss1-faulty.pcap"),
];

fn pcap(packets: &[Vec<u8>]) -> Vec<u8> {
    let record = |packet: &Vec<u8>| {
        [[0, 0, packet.len() as u32, packet.len() as u32].map(u32::to_le_bytes).concat(), packet.clone()]
    };
    let header = [0xa1b2_c3d4u32, 0x0004_0002, 0, 0, 65535, 101].map(u32::to_le_bytes).concat();
    [header].into_iter().chain(packets.iter().flat_map(record)).flatten().collect()
}

fn read_octets(file: Vec<u8>, mut take: impl FnMut(Event)) -> Result<Census, Problem> {
    read(&mut Input::new("test", Cursor::new(file))?, None, &mut |event| {
        take(event);
        ControlFlow::Continue(())
    })
}

fn apdus(packets: &[Vec<u8>]) -> (Vec<Vec<u8>>, Census) {
    let mut apdus = Vec::new();
    let census = read_octets(pcap(packets), |event| {
        if let Event::Message(_, heard) = event {
            apdus.extend(heard.message.apdus);
        }
    });
    (apdus, census.unwrap())
}

fn info(sequence: usize, apdu: &[u8]) -> Vec<u8> {
    let body = [&b"--b\r\nContent-Type: application/TETRA_ISI\r\n\r\n"[..], apdu, b"\r\n--b--"].concat();
    let head = format!(
        "INFO sip:b SIP/2.0\r\ni: x\r\nCSeq: {sequence} INFO\r\nc: multipart/mixed;boundary=b\r\nl: {}\r\n\r\n",
        body.len()
    );
    [head.into_bytes(), body].concat()
}

fn segment(number: u32, syn: bool, data: &[u8]) -> Vec<u8> {
    let (mut packet, tcp) =
        (Vec::new(), PacketBuilder::ipv4([10, 0, 0, 1], [10, 0, 0, 2], 64).tcp(1, 2, number, 1));
    if syn { tcp.syn() } else { tcp }.write(&mut packet, data).unwrap();
    packet
}

fn shuffle<T>(items: &mut [T], swaps: &[(Index, Index)]) {
    swaps.iter().for_each(|(a, b)| items.swap(a.index(items.len()), b.index(items.len())));
}

proptest! {
    #![proptest_config(Config { cases: 128, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_stream_gives_its_apdus_however_it_is_segmented(
        sent in vec(vec(any::<u8>(), 1..60), 1..6),
        start in prop_oneof![any::<u32>(), u32::MAX - 200..],
        size in 1usize..200,
        overlap in 0usize..9,
        swaps in vec(any::<(Index, Index)>(), 0..20),
    ) {
        let stream: Vec<u8> = sent.iter().enumerate().flat_map(|(index, apdu)| info(index, apdu)).collect();
        let piece = |at: usize| segment(start.wrapping_add(at as u32), false, &stream[at..stream.len().min(at + size + overlap)]);
        let mut segments: Vec<_> = (0..stream.len()).step_by(size).map(piece).collect();
        shuffle(&mut segments, &swaps);
        segments.insert(0, segment(start.wrapping_sub(1), true, &[]));
        let (received, census) = apdus(&segments);
        prop_assert_eq!(received, sent);
        prop_assert!(census.warnings().is_empty());
    }

    #[test]
    fn a_lost_segment_is_named_and_invents_no_apdu(sent in vec(vec(any::<u8>(), 1..60), 3..6), size in 20usize..99, lost: Index) {
        let stream: Vec<u8> = sent.iter().enumerate().flat_map(|(index, apdu)| info(index, apdu)).collect();
        let mut segments: Vec<_> = (0..).step_by(size).zip(stream.chunks(size)).map(|(at, data)| segment(at, false, data)).collect();
        segments.remove(1 + lost.index(segments.len() - 2));
        let (received, census) = apdus(&segments);
        prop_assert!(received.len() + 2 >= sent.len() && received.iter().all(|apdu| sent.contains(apdu)));
        prop_assert!(census.is_incomplete());
    }

    #[test]
    fn fragments_give_their_datagram_in_any_order(apdu in vec(any::<u8>(), 1..900), eighths in 1usize..40, swaps in vec(any::<(Index, Index)>(), 0..20)) {
        let mut packet = Vec::new();
        PacketBuilder::ipv4([10, 0, 0, 1], [10, 0, 0, 2], 64).udp(1, 2).write(&mut packet, &info(1, &apdu)).unwrap();
        let (header, datagram) = packet.split_at(20);
        let fragment = |(index, data): (usize, &[u8])| {
            let more = usize::from((index + 1) * eighths * 8 < datagram.len()) << 13;
            let [length, flags] = [20 + data.len(), more | (index * eighths)].map(|word| (word as u16).to_be_bytes());
            [&header[..2], &length, &header[4..6], &flags, &header[8..], data].concat()
        };
        let mut fragments: Vec<_> = datagram.chunks(eighths * 8).enumerate().map(fragment).collect();
        shuffle(&mut fragments, &swaps);
        prop_assert_eq!(apdus(&fragments).0, [apdu]);
    }

    #[test]
    fn every_call_of_a_damaged_capture_gets_one_verdict(sample: Index, damage in vec(any::<(Index, u8)>(), 1..12), cut: Index) {
        static RULES: std::sync::LazyLock<Rules> = std::sync::LazyLock::new(|| crate::monitor::load(&Layouts::builtin(), &[]).unwrap());
        let mut file = sample.get(&SAMPLES).to_vec();
        let length = file.len();
        damage.iter().for_each(|(at, octet)| file[at.index(length)] = *octet);
        file.truncate(length - cut.index(length / 4));
        let layouts = Layouts::builtin();
        let (mut checker, mut verdicts) = (Checker::new(&layouts, &RULES, Options { strict: false, traces: true, ..Options::default() }), 0);
        let census = read_octets(file, |event| verdicts += checker.event(event).iter().count());
        prop_assert_eq!(census.map_or(0, |census| census.calls), verdicts);
    }
}

#[test]
fn an_endless_sip_message_is_given_up() {
    let heads = [
        b"INFO sip:b SIP/2.0\r\nl: 99999999999999999999999\r\n\r\n".to_vec(),
        [&b"INFO sip:b SIP/2.0\r\n"[..], &b"a: b\r\n".repeat(20_000)].concat(),
    ];
    for head in heads {
        let stream = [head, info(1, b"\xa1")].concat();
        let segments: Vec<_> =
            (0..).step_by(1000).zip(stream.chunks(1000)).map(|(at, data)| segment(at, false, data)).collect();
        let (received, census) = apdus(&segments);
        assert_eq!(received, [b"\xa1"]);
        assert!(census.warnings()[0].contains("over the limit"));
    }
}
