//! Reading captures: `decode CAPTURE`. The calls are made here, bit by bit, without isitest.

mod accounting;
mod checking;
mod files;
mod following;
mod ordering;
mod recorded;
mod samples;
mod sctp;
mod spans;
mod tapping;
mod taps;
pub mod traffic;
mod watching;
pub mod wrapping;

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::io::Write;
use std::path::Path;

use self::traffic::*;
use self::wrapping::*;
use crate::support::{Lab, Ran, interop};

const WHOLE_CALL: [&str; 7] = [
    "ISI-SETUP",
    "ISI-ALERTING",
    "ISI-CONNECT",
    "ISI-CONNECT ACKNOWLEDGE",
    "ISI-TX DEMAND",
    "ISI-TX GRANTED",
    "ISI-DISCONNECT",
];

/// Runs a command on a capture that it reads from standard input.
fn on(capture: &[u8], command: &str, options: &[&str]) -> Ran {
    // As seeds for fuzzing.
    if let Some(folder) = std::env::var_os("ISITEST_KEEP_CAPTURES").filter(|_| capture.len() < 64 << 10) {
        let name = BuildHasherDefault::<DefaultHasher>::default().hash_one(capture);
        std::fs::write(Path::new(&folder).join(format!("{name:x}")), capture).unwrap();
    }
    Lab::new().isitest_with_input(&[&[command, "-"], options].concat(), capture)
}

fn names(ran: &Ran) -> Vec<String> {
    ran.json_lines().iter().map(|line| line["pdu"].as_str().unwrap().to_owned()).collect()
}

#[track_caller]
fn holds_the_call(capture: &[u8]) {
    let ran = on(capture, "decode", &["--json"]).exits(0);
    assert_eq!(names(&ran), WHOLE_CALL);
    assert!(ran.json_lines().iter().all(|line| line["call"] == 1));
    assert_eq!(ran.stderr, "");
}

fn call() -> Vec<Said> {
    Dialog::whole(1, 1001).said
}

fn replace(data: &[u8], from: &str, to: &str) -> Vec<u8> {
    let found = data.windows(from.len()).position(|window| window == from.as_bytes());
    found.map_or(data.to_vec(), |at| [&data[..at], to.as_bytes(), &data[at + from.len()..]].concat())
}

#[test]
fn every_container_gives_the_same_call() {
    let frames = frames(&call());
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(&pcap(ETHERNET, &frames)).unwrap();
    holds_the_call(&gzip.finish().unwrap());
    holds_the_call(&[pcapng(true, 9, 1000, &frames[..5]), pcapng(false, 3, 1, &frames[5..])].concat());
    for (resolution, quarter_second) in [(12, 250_000_000_000), (0x80 | 32, 1 << 30)] {
        let lines =
            on(&pcapng(false, resolution, quarter_second, &frames), "decode", &["--json"]).json_lines();
        assert_eq!((&lines[2]["frame"], &lines[2]["time"]), (&3.into(), &0.5.into()));
    }
}

#[test]
fn every_link_layer_gives_the_same_call() {
    let macs = [2; 12];
    let tunnel = |protocol: u8| [0x45, 0, 0, 0, 0, 0, 0, 0, 64, protocol, 0, 0, 10, 0, 0, 1, 10, 0, 0, 2];
    let links: [(u32, Vec<u8>); 9] = [
        (ETHERNET, [&macs[..], &[0x88, 0xa8, 0, 5, 0x81, 0, 0, 6, 8, 0]].concat()),
        (ETHERNET, [&macs[..], &[0x88, 0x64, 0x11, 0, 0, 1, 0, 0, 0, 0x21]].concat()),
        (113, [&[0; 14][..], &[8, 0]].concat()),
        (276, [&[8, 0][..], &[0; 18]].concat()),
        (0, vec![2, 0, 0, 0]),
        (108, vec![0, 0, 0, 2]),
        (101, Vec::new()),
        (101, tunnel(4).to_vec()),
        (101, [&tunnel(47)[..], &[0x10, 0, 0x88, 0xbe], &[0; 12], &macs, &[8, 0]].concat()),
    ];
    for (link, header) in links {
        let wrap = |frame: &Vec<u8>| [&header[..], &frame[ETHERNET_HEADER..], &[0xee; 4]].concat();
        holds_the_call(&pcap(link, &frames(&call()).iter().map(wrap).collect::<Vec<_>>()));
    }
}

#[test]
fn fragments_may_come_backwards_and_twice() {
    for v6 in [false, true] {
        let pieces = (0..).zip(call()).flat_map(|(id, said)| fragments(&said, id, 104, v6).into_iter().rev());
        holds_the_call(&pcap(101, &pieces.flat_map(|piece| [piece.clone(), piece]).collect::<Vec<_>>()));
    }
}

#[test]
fn tcp_segments_may_be_split_joined_reordered_and_repeated() {
    let mut joined: Vec<Said> = Vec::new();
    for (from_a, message) in call() {
        match joined.last_mut().filter(|(last, _)| *last == from_a) {
            Some((_, stream)) => stream.extend([b"\r\n\r\n", &message[..]].concat()),
            None => joined.push((from_a, message)),
        }
    }
    for most in [1, 100, 9000] {
        holds_the_call(&pcap(ETHERNET, &tcp(&joined, u32::MAX - 300, most)));
    }
    let mut frames = tcp(&call(), 1000, 100);
    frames.swap(0, 2);
    frames.swap(8, 9);
    frames.insert(30, frames[3].clone());
    let keep_alive = segment(true, 999, 1000, b"G");
    holds_the_call(&pcap(ETHERNET, &[vec![keep_alive], frames].concat()));
}

#[test]
fn a_stream_that_starts_inside_a_message_is_read_from_the_next() {
    let ran = on(&pcap(ETHERNET, &tcp(&call(), 1, 100)[2..]), "decode", &["--json"]).exits(0);
    assert_eq!(names(&ran), WHOLE_CALL[1..]);
}

#[test]
fn sip_may_be_compact_and_in_any_case() {
    let changes =
        [("Call-ID", "i"), ("From:", "f :"), ("To:", "T:"), ("CSeq", "cseq"), ("Content-Length", "l")];
    let types = [
        ("Content-Type: app", "CONTENT-TYPE: APP"),
        ("Content-Type: multi", "c: Multi"),
        ("TETRA_ISI\r\nl", "isi\r\nl"),
    ];
    let respell = |(from_a, message): Said| {
        (
            from_a,
            changes.iter().chain(&types).fold(message, |message, (from, to)| replace(&message, from, to)),
        )
    };
    holds_the_call(&over_udp(&call().into_iter().map(respell).collect::<Vec<_>>()));
}

#[test]
fn a_retransmission_or_mirror_duplicate_counts_once() {
    let mut twice: Vec<_> = call().into_iter().flat_map(|said| [said.clone(), said]).collect();
    twice.push(twice[0].clone());
    holds_the_call(&over_udp(&twice));
    on(&over_udp(&twice), "check", &[]).exits(0).says("25 SIP messages, 0 Q.931 messages (13 repeated)");
}

#[test]
fn pss1_is_read_over_tpkt_and_lapd() {
    let call = pss1_call(1001);
    holds_the_call(&pcap(ETHERNET, &tcp(&tpkt(&call), 5, 9)));
    holds_the_call(&pcap(203, &lapd(&call, false)));
    let twice = lapd(&call, true).into_iter().flat_map(|frame| [frame.clone(), frame]);
    holds_the_call(&pcap(LINUX_LAPD, &twice.collect::<Vec<_>>()));
    let again_after_t303 = [&call[..1], &call].concat();
    holds_the_call(&pcap(LINUX_LAPD, &lapd(&again_after_t303, true)));
}

#[test]
fn every_facility_element_is_read() {
    let said = [q931(true, FACILITY, &[connect_acknowledge(), tx_granted()])];
    let ran = on(&pcap(LINUX_LAPD, &lapd(&said, true)), "decode", &["--json"]).exits(0);
    assert_eq!(names(&ran), ["ISI-CONNECT ACKNOWLEDGE", "ISI-TX GRANTED"]);
}

#[test]
fn a_cut_file_yields_what_came_before() {
    for file in [over_udp(&call()), pcapng(false, 6, 1, &frames(&call()))] {
        let ran = on(&file[..file.len() - 400], "decode", &["--json"])
            .exits(0)
            .says("cut short in the middle of a packet, after frame 10");
        assert_eq!(names(&ran), WHOLE_CALL[..6]);
    }
}

#[test]
fn damage_ends_the_reading_and_is_named() {
    let absurd_record = [[0; 8], [0xf0; 8]].concat();
    let odd_block = [6, 0, 0, 0, 13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    for file in [
        [over_udp(&call()), absurd_record].concat(),
        [pcapng(false, 6, 1, &frames(&call())), odd_block.into()].concat(),
    ] {
        on(&file, "check", &[]).exits(3).says("damaged after frame 12").says("1 pass");
    }
}

#[test]
fn what_is_no_capture_is_refused() {
    on(b"", "decode", &[]).exits(2).says("<stdin> is empty");
    on(b"INVITE sip:a SIP/2.0", "check", &[]).exits(2).says("not a pcap or pcapng file");
    on(&pcap_header(1)[..9], "decode", &[]).exits(2).says("ends inside its file header");
    on(&pcap(105, &frames(&call())), "check", &[]).exits(2).says("12 frames of unknown link type 105");
    Lab::new().isitest(&["check", "absent.pcap"]).exits(2).says("cannot read absent.pcap");
}

#[test]
fn filters_choose_calls_and_pdus() {
    let file = over_udp(&[Dialog::whole(1, 1001).said, Dialog::whole(2, 77).said].concat());
    for filter in [["--call", "2"], ["--call", "call-2@192.0.2.1"], ["--subscriber", "77"]] {
        let lines = on(&file, "decode", &[&filter[..], &["--json"]].concat()).exits(0).json_lines();
        assert_eq!(lines.iter().map(|line| &line["call"]).collect::<Vec<_>>(), [2; 7]);
        assert!(!on(&file, "decode", &filter).says("call 2:").stdout.contains("call 1:"));
    }
    assert_eq!(names(&on(&file, "decode", &["--pdu", "isi-setup", "--json"])), ["ISI-SETUP"; 2]);
    on(&file, "decode", &["--pdu", "ISI-ALERTIN"]).exits(2).says("did you mean `ISI-ALERTING`");
    on(&file, "decode", &["--subscriber", "5"]).exits(2).says("2 calls with 14 APDUs");
    on(&file, "decode", &["--fields"]).says("called_party_ssi").says("invoke id 4180010002");
}

#[test]
fn decoded_lines_encode_to_the_same_octets() {
    let lines = on(&over_udp(&call()), "decode", &["--json"]);
    let encoded = on(lines.stdout.as_bytes(), "encode", &[]).exits(0);
    assert_eq!(
        encoded.stdout.lines().next().unwrap(),
        hex::encode(invoke(&[0x41, 0x80, 1, 0, 1], &setup(1001, 0)))
    );
}

#[test]
fn text_from_the_capture_cannot_steer_the_terminal() {
    let said: Vec<_> = call()
        .into_iter()
        .map(|(from_a, message)| (from_a, replace(&message, "call-1", "\x1b[2J\x07")))
        .collect();
    let ran = on(&over_udp(&said), "decode", &[]).says("\\u{1b}[2J");
    assert!(!ran.stdout.contains(['\x1b', '\x07']));
}

#[test]
fn counts_agree_with_tshark_on_public_captures() {
    let Some(folder) = interop("captures") else { return };
    let sources = std::fs::read_to_string(folder.join("SOURCES.tsv")).unwrap();
    let plural = |count: &str| if count == "1" { "" } else { "s" };
    for row in sources.lines().skip(1) {
        let [file, .., frames, sip] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let counts =
            format!("no ISI traffic: {frames} frame{}, {sip} SIP message{},", plural(frames), plural(sip));
        Lab::new().isitest(&["check", folder.join(file).to_str().unwrap()]).exits(2).says(&counts);
    }
}
