//! The other containers, transports and carriers that the tests put calls in.

use etherparse::PacketBuilder;

use super::traffic::*;

pub const ETHERNET: u32 = 1;
pub const LINUX_LAPD: u32 = 177;
pub const ETHERNET_HEADER: usize = 14;

/// The frames 20 ms apart.
pub fn pcap(link: u32, frames: &[Vec<u8>]) -> Vec<u8> {
    let records =
        (0..).zip(frames).flat_map(|(index, frame)| pcap_record(index * 20_000, frame, frame.len()));
    pcap_header(link).into_iter().chain(records).collect()
}

pub fn frames(said: &[Said]) -> Vec<Vec<u8>> {
    said.iter().map(udp).collect()
}

pub fn over_udp(said: &[Said]) -> Vec<u8> {
    pcap(ETHERNET, &frames(said))
}

/// A pcapng section: an interface that is never used, then one with this `if_tsresol`.
pub fn pcapng(big_endian: bool, resolution: u8, ticks_per_frame: u64, frames: &[Vec<u8>]) -> Vec<u8> {
    let word = |word: u32| if big_endian { word.to_be_bytes() } else { word.to_le_bytes() };
    let halves =
        |first: u32, second: u32| word(if big_endian { first << 16 | second } else { second << 16 | first });
    let block = |kind: u32, body: &[u8]| {
        let padded = body.len().next_multiple_of(4);
        let length = word(padded as u32 + 12);
        [&word(kind)[..], &length, body, &vec![0; padded - body.len()], &length].concat()
    };
    let comment_in_latin_1 = [halves(1, 4), *b"caf\xe9"].concat();
    let mut file = block(
        0x0a0d_0d0a,
        &[&word(0x1a2b_3c4d)[..], &halves(1, 0), &[0xff; 8], &comment_in_latin_1].concat(),
    );
    file.extend(block(1, &[halves(101, 0), word(0)].concat()));
    file.extend(block(1, &[halves(ETHERNET, 0), word(0), halves(9, 1), [resolution, 0, 0, 0]].concat()));
    for (index, frame) in (0..).zip(frames) {
        let (ticks, length) = (index * ticks_per_frame, frame.len() as u32);
        let header = [1, (ticks >> 32) as u32, ticks as u32, length, length].map(word).concat();
        file.extend(block(6, &[&header[..], frame].concat()));
    }
    file
}

/// Ethernet frames: each message in segments of at most `most` octets, with no handshake.
pub fn tcp(said: &[Said], first_number: u32, most: usize) -> Vec<Vec<u8>> {
    let mut next = [first_number; 2];
    let mut frames = Vec::new();
    for (from_a, payload) in said {
        for data in payload.chunks(most) {
            let own = usize::from(*from_a);
            frames.push(segment(*from_a, next[own], next[1 - own], data));
            next[own] = next[own].wrapping_add(data.len() as u32);
        }
    }
    frames
}

pub fn segment(from_a: bool, number: u32, acknowledged: u32, data: &[u8]) -> Vec<u8> {
    let ((from, from_port), (to, to_port)) =
        if from_a { ((A, 40001), (B, 4029)) } else { ((B, 4029), (A, 40001)) };
    let ethernet = PacketBuilder::ethernet2([2, 0, 0, 0, 0, from[3]], [2, 0, 0, 0, 0, to[3]]);
    let mut frame = Vec::new();
    ethernet
        .ipv4(from, to, 64)
        .tcp(from_port, to_port, number, 65535)
        .ack(acknowledged)
        .write(&mut frame, data)
        .unwrap();
    frame
}

/// The UDP datagram of each message as raw IP packets of at most `most` octets of payload.
pub fn fragments(said: &Said, id: u16, most: usize, v6: bool) -> Vec<Vec<u8>> {
    let frame = udp(said);
    let (header, datagram) = frame[ETHERNET_HEADER..].split_at(20);
    let piece = |(index, data): (usize, &[u8])| {
        let (offset, more) = ((index * most) as u16, u16::from((index + 1) * most < datagram.len()));
        let length = |headers: usize| ((headers + data.len()) as u16).to_be_bytes();
        if !v6 {
            let flags = (more << 13 | offset >> 3).to_be_bytes();
            return [&header[..2], &length(20), &id.to_be_bytes(), &flags, &header[8..], data].concat();
        }
        let address = |v4: &[u8]| [&[0x20, 0x01, 0x0d, 0xb8][..], &[0; 8], v4].concat();
        let fixed =
            [&[0x60, 0, 0, 0][..], &length(16), &[0, 64], &address(&header[12..16]), &address(&header[16..])];
        let hop_by_hop = [44, 0, 1, 4, 0, 0, 0, 0];
        [
            &fixed.concat()[..],
            &hop_by_hop,
            &[17, 0],
            &(offset | more).to_be_bytes(),
            &[0, 0],
            &id.to_be_bytes(),
            data,
        ]
        .concat()
    };
    datagram.chunks(most).enumerate().map(piece).collect()
}

pub const ALERTING: u8 = 0x01;
pub const SETUP: u8 = 0x05;
pub const CONNECT: u8 = 0x07;
pub const DISCONNECT: u8 = 0x45;
pub const FACILITY: u8 = 0x62;

/// A Q.931 message of call reference 7, with a Facility element for each PDU (EN 300 392-3-2 6.2 and 6.3.3).
pub fn q931(from_a: bool, kind: u8, pdus: &[Vec<u8>]) -> Said {
    let element = |id: u8, content: &[u8]| [&[id, content.len() as u8], content].concat();
    let number = |id: u8, digits: &[u8]| element(id, &[&[0x89], digits].concat());
    let (before, interpretation, after) = match kind {
        SETUP => {
            let before = [vec![0xa1], element(0x04, &[0x88, 0x90]), element(0x18, &[0xa9, 0x83, 0x81])];
            (before.concat(), &[0x8b, 1, 1][..], [number(0x6c, b"2000"), number(0x70, b"1000")].concat())
        }
        CONNECT => (Vec::new(), &[][..], number(0x4c, b"1000")),
        DISCONNECT => (element(0x08, &[0x81, 0x90]), &[][..], Vec::new()),
        _ => (Vec::new(), &[][..], Vec::new()),
    };
    let facility = |pdu: &Vec<u8>| {
        element(
            0x1c,
            &[&[0x9f, 0xaa, 6, 0x80, 1, 0, 0x82, 1, 0], interpretation, &invoke(&[0, 1], pdu)].concat(),
        )
    };
    let header = vec![8, 2, if from_a { 0 } else { 0x80 }, 7, kind];
    (from_a, [header, before, pdus.iter().flat_map(facility).collect(), after].concat())
}

/// The same call as [`Dialog::whole`].
pub fn pss1_call(called: u32) -> Vec<Said> {
    vec![
        q931(true, SETUP, &[setup(called, 0)]),
        q931(false, 0x02, &[]),
        q931(false, ALERTING, &[alerting()]),
        q931(false, CONNECT, &[connect(called)]),
        q931(true, 0x0f, &[]),
        q931(true, FACILITY, &[connect_acknowledge()]),
        q931(false, FACILITY, &[tx_demand()]),
        q931(true, FACILITY, &[tx_granted()]),
        q931(true, DISCONNECT, &[disconnect(1)]),
        q931(false, 0x4d, &[]),
        q931(true, 0x5a, &[]),
    ]
}

pub fn tpkt(said: &[Said]) -> Vec<Said> {
    let wrap = |message: &[u8]| [&[3, 0], &(message.len() as u16 + 4).to_be_bytes(), message].concat();
    said.iter().map(|(from_a, message)| (*from_a, wrap(message))).collect()
}

/// I frames, with A as the network side. With `cooked`, each has the header of [`LINUX_LAPD`].
pub fn lapd(said: &[Said], cooked: bool) -> Vec<Vec<u8>> {
    let mut next = [125u8; 2];
    let frame = |(from_a, message): &Said| {
        let own = usize::from(*from_a);
        let header = [0, own as u8 * 4, 0x20, 0xfd, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0x30];
        let control = [own as u8 * 2, 1, next[own] << 1, next[1 - own] << 1];
        next[own] = (next[own] + 1) % 128;
        [if cooked { &header[..] } else { &[] }, &control, message].concat()
    };
    said.iter().map(frame).collect()
}
