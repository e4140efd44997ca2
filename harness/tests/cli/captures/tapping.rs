//! What taps wrap frames and messages in, built from the formats' own tables.

use std::io::Write;

use super::traffic::*;
use super::wrapping::*;
use super::{WHOLE_CALL, on};
use crate::support::{Lab, Ran, have_program};

pub const PROBE: [u8; 4] = [198, 51, 100, 1];
pub const COLLECTOR: [u8; 4] = [198, 51, 100, 2];
pub const MACS: [u8; 12] = [2, 0, 0, 0, 0, 1, 2, 0, 0, 0, 0, 2];

pub fn be16(number: usize) -> [u8; 2] {
    (number as u16).to_be_bytes()
}

pub fn ends(from_a: bool) -> [[u8; 4]; 2] {
    if from_a { [A, B] } else { [B, A] }
}

pub fn ethernet(ether_type: usize, content: &[u8]) -> Vec<u8> {
    [&MACS[..], &be16(ether_type), content].concat()
}

/// An Ethernet frame, with an option in its IP header.
pub fn ipv4([from, to]: [[u8; 4]; 2], protocol: u8, content: &[u8]) -> Vec<u8> {
    let header =
        [&[0x46, 0][..], &be16(24 + content.len()), &[0, 0, 0, 0, 64, protocol, 0, 0], &from, &to, &[1; 4]];
    ethernet(0x0800, &[&header.concat(), content].concat())
}

pub fn v6(address: [u8; 4]) -> Vec<u8> {
    [&[0x20, 0x01, 0x0d, 0xb8][..], &[0; 8], &address].concat()
}

/// An Ethernet frame, with destination options.
pub fn ipv6([from, to]: [[u8; 4]; 2], protocol: u8, content: &[u8]) -> Vec<u8> {
    let header = [&[0x60, 0, 0, 0][..], &be16(8 + content.len()), &[60, 64], &v6(from), &v6(to)].concat();
    ethernet(0x86dd, &[&header[..], &[protocol, 0, 1, 4, 0, 0, 0, 0], content].concat())
}

pub fn datagram(port: usize, content: &[u8]) -> Vec<u8> {
    [&be16(port)[..], &be16(port), &be16(8 + content.len()), &[0, 0], content].concat()
}

/// From the probe to its collector.
pub fn in_udp(port: usize, header: &[u8], content: &[u8]) -> Vec<u8> {
    ipv4([PROBE, COLLECTOR], 17, &datagram(port, &[header, content].concat()))
}

pub fn in_ip(protocol: u8, header: &[u8], content: &[u8]) -> Vec<u8> {
    ipv4([PROBE, COLLECTOR], protocol, &[header, content].concat())
}

pub fn vxlan(frame: &[u8]) -> Vec<u8> {
    in_udp(4789, &[8, 0, 0, 0, 0, 0, 7, 0], frame)
}

/// A frame of [`ipv4`] in fragments.
pub fn fragmented(frame: &[u8], id: usize) -> Vec<Vec<u8>> {
    const PIECE: usize = 200;
    let (headers, content) = frame.split_at(ETHERNET_HEADER + 24);
    let piece = |(index, data): (usize, &[u8])| {
        let place = usize::from((index + 1) * PIECE < content.len()) << 13 | (index * PIECE / 8);
        [&headers[..16], &be16(24 + data.len()), &be16(id), &be16(place), &headers[22..], data].concat()
    };
    content.chunks(PIECE).enumerate().map(piece).collect()
}

pub fn gzip(octets: &[u8]) -> Vec<u8> {
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(octets).unwrap();
    gzip.finish().unwrap()
}

/// With `more` as further chunks, each a type and a value.
pub fn hep(from_a: bool, more: &[(usize, &[u8])]) -> Vec<u8> {
    let [from, to] = ends(from_a);
    let usual: [(usize, &[u8]); 7] =
        [(1, &[2]), (2, &[17]), (3, &from), (4, &to), (7, &be16(5060)), (8, &be16(5060)), (11, &[1])];
    let chunk = |(kind, value): &(usize, &[u8])| {
        [&(*kind as u32).to_be_bytes()[..], &be16(6 + value.len()), value].concat()
    };
    let chunks: Vec<u8> = usual.iter().chain(more).flat_map(chunk).collect();
    [&b"HEP3"[..], &be16(6 + chunks.len()), &chunks].concat()
}

/// A TCP stream from the probe, in segments of `most` octets.
pub fn probe_stream(stream: &[u8], most: usize) -> Vec<Vec<u8>> {
    let segment = |(number, data): (u32, &[u8])| {
        let header = [
            &be16(40000)[..],
            &be16(9060),
            &number.to_be_bytes(),
            &[0, 0, 0, 1, 0x50, 0x18, 1, 0, 0, 0, 0, 0],
        ];
        in_ip(6, &header.concat(), data)
    };
    (1..).step_by(most).zip(stream.chunks(most)).map(segment).collect()
}

pub fn numbered_call(number: usize) -> Vec<Said> {
    Dialog::whole(number as u32, 1000 + number as u32).said
}

/// The sample call over PSS1 with another call reference and invoke id.
pub fn numbered_pss1_call(reference: u8, invoke_id: u8) -> Vec<Said> {
    let mut call = pss1_call(1000 + u32::from(invoke_id));
    for (_, message) in &mut call {
        message[3] = reference;
        if let Some(at) = message.windows(5).position(|octets| octets == [2, 2, 0, 1, 6]) {
            message[at + 3] = invoke_id;
        }
    }
    call
}

/// Asserts that so many whole calls are read, and nothing else, with no warning.
#[track_caller]
pub fn holds_calls(capture: &[u8], calls: usize) -> Ran {
    let ran = on(capture, "decode", &["--json"]).exits(0);
    let lines = ran.json_lines();
    for call in 1..=calls {
        let names: Vec<_> =
            lines.iter().filter(|line| line["call"] == call).map(|line| &line["pdu"]).collect();
        assert_eq!(names, WHOLE_CALL, "call {call}: {}", ran.stderr);
    }
    assert_eq!((lines.len(), &*ran.stderr), (calls * WHOLE_CALL.len(), ""));
    ran
}

/// Asserts that tshark finds so many frames that pass a filter, so that the test's own octets are right.
#[track_caller]
pub fn tshark_finds(capture: &[u8], filter: &str, frames: usize) {
    if have_program("tshark") {
        let lab = Lab::new();
        lab.write("made.pcap", capture);
        let output = lab.command("tshark").args(["-n", "-r", "made.pcap", "-Y", filter]).output().unwrap();
        let found = String::from_utf8_lossy(&output.stdout);
        assert_eq!(found.lines().count(), frames, "{filter}");
    }
}
