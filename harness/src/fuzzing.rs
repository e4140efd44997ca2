//! What the targets in `.ci/fuzz` call. Each must return, soon, on any input.

use std::io::Cursor;
use std::ops::ControlFlow;
use std::sync::{Arc, LazyLock};

use crate::capture::check::{Checker, Gathered, Options};
use crate::capture::diff::{Comparison, Differ, Expected, trace};
use crate::capture::{self, Conversation, Input};
use crate::monitor::{self, Rules};
use crate::source::{File, Node};
use crate::suite::{Selection, Setup, vector};
use crate::wire::pss1::{Reassembler, lapd, tpkt};
use crate::wire::{Layouts, Service};

static RULES: LazyLock<Rules> = LazyLock::new(|| monitor::load(&Layouts::builtin(), &[]).unwrap());

/// A pcap or pcapng file, through `check` and `diff`.
pub fn capture(file: &[u8]) {
    let layouts = Layouts::builtin();
    let read = |take: &mut dyn FnMut(capture::Event)| {
        let mut input = Input::new("fuzz", Cursor::new(file.to_vec())).ok()?;
        let census = capture::read(&mut input, None, &mut |event| {
            take(event);
            ControlFlow::Continue(())
        });
        census.ok()
    };
    let mut checker =
        Checker::new(&layouts, &RULES, Options { strict: false, traces: true, ..Options::default() });
    let mut gathered = Gathered::new(&layouts, &RULES, false);
    let census = read(&mut |event| {
        if let Some(judged) = checker.event(event) {
            judged.text();
            gathered.add(&judged);
        }
    });
    let Some(census) = census.inspect(|census| drop(census.warnings())).filter(|census| census.calls > 0)
    else {
        return;
    };
    assert!(!gathered.into_tests(&census).is_empty());
    let [expected, actual] = [(); 2].map(|()| {
        let mut calls = Default::default();
        read(&mut |event| Conversation::gather(&mut calls, event));
        calls.into_values().collect::<Vec<_>>()
    });
    let expected: Vec<_> = expected.into_iter().map(Box::new).map(Expected::Recorded).collect();
    let differ =
        Differ { layouts: &layouts, comparison: Comparison::new(&layouts, &[], true, false).unwrap() };
    differ.run(&expected, &actual, |text| Err(text.to_owned())).expect("a capture is the same as itself");
}

/// SIP, TPKT or HEP. The first octet sets the size of the TCP segments that carry the rest; 0 is one UDP datagram.
pub fn signalling(data: &[u8]) {
    let Some((&size, data)) = data.split_first().filter(|_| data.len() < 60_000) else { return };
    crate::link::sip::fuzz(data);
    let ip = || etherparse::PacketBuilder::ipv4([10, 0, 0, 1], [10, 0, 0, 2], 64);
    let mut file = [0xa1b2_c3d4u32, 0x0004_0002, 0, 0, 65535, 101].map(u32::to_le_bytes).concat();
    let step = if size == 0 { data.len().max(1) } else { size.into() };
    for (number, data) in (0..).step_by(step).zip(data.chunks(step)) {
        let mut packet = Vec::new();
        match size {
            0 => ip().udp(5060, 5060).write(&mut packet, data).unwrap(),
            _ => ip().tcp(5060, 5060, number, 1).write(&mut packet, data).unwrap(),
        }
        file.extend([0, 0, packet.len() as u32, packet.len() as u32].map(u32::to_le_bytes).concat());
        file.extend(packet);
    }
    capture(&file);
}

/// Frames, with `ff ff fe` between them. The first octet chooses the link type or the header that they are behind.
pub fn taps(data: &[u8]) {
    const LINKS: [u32; 10] = [1, 9, 101, 113, 128, 177, 203, 239, 248, 252];
    const PROTOCOLS: [u8; 5] = [44, 47, 97, 132, 137];
    const UDP_PORTS: [u16; 7] = [2152, 4754, 4789, 6081, 6635, 9060, 37008];
    let Some((&choice, data)) = data.split_first().filter(|_| data.len() < 60_000) else { return };
    let choice = usize::from(choice) % (LINKS.len() + PROTOCOLS.len() + UDP_PORTS.len());
    let link = LINKS.get(choice).unwrap_or(&101);
    let mut file = [0xa1b2_c3d4, 0x0004_0002, 0, 0, 65535, *link].map(u32::to_le_bytes).concat();
    let mut start = 0;
    for (index, end) in (0u32..).zip(memchr::memmem::find_iter(data, &[0xff, 0xff, 0xfe]).chain([data.len()]))
    {
        let (content, mut frame) = (&data[start..end], Vec::new());
        // An odd length turns the packet round.
        let [from, to] = [1, 0].map(|side| [10, 0, 0, 1 + ((content.len() as u8 & 1) ^ side)]);
        let ip = etherparse::PacketBuilder::ipv4(from, to, 64);
        match choice.checked_sub(LINKS.len()) {
            None => frame.extend(content),
            Some(at) if at < PROTOCOLS.len() => ip.write(&mut frame, PROTOCOLS[at].into(), content).unwrap(),
            Some(at) => ip.udp(9000, UDP_PORTS[at - PROTOCOLS.len()]).write(&mut frame, content).unwrap(),
        }
        file.extend([index / 2, 0, frame.len() as u32, frame.len() as u32].map(u32::to_le_bytes).concat());
        file.extend(frame);
        start = end + 3;
    }
    capture(&file);
}

/// What follows the magic number of gzip, zstd or lz4, or a packed SIP body. The first octet chooses.
pub fn packed(data: &[u8]) {
    const MAGICS: [&[u8]; 3] = [&[0x1f, 0x8b], &[0x28, 0xb5, 0x2f, 0xfd], &[0x04, 0x22, 0x4d, 0x18]];
    let Some((&choice, data)) = data.split_first() else { return };
    match MAGICS.get(usize::from(choice) % (MAGICS.len() + 1)) {
        Some(magic) => capture(&[magic, data].concat()),
        None => drop(crate::wire::sip::inflate(data)),
    }
}

/// Q.931 messages or their segments, with `ff ff` between them.
pub fn q931(data: &[u8]) {
    let mut reassembler = Reassembler::default();
    let ends = memchr::memmem::find_iter(data, &[0xff, 0xff]).chain([data.len()]);
    let mut start = 0;
    for end in ends {
        if let Ok(Some(message)) = reassembler.push(&data[start..end]) {
            message.to_message();
            message.element_findings(message.service());
        }
        start = end + 2;
    }
    tpkt::packet_length(data).ok();
}

pub fn lapd(data: &[u8]) {
    if let Ok(frame) = lapd::Frame::parse(data) {
        assert_eq!(lapd::Frame::parse(&frame.emit()), Ok(frame));
    }
}

/// An APDU with its PDU. One with no finding must encode to the same fields again.
pub fn apdu(data: &[u8]) {
    let layouts = Layouts::builtin();
    for service in [Service::Call, Service::CallIndependent] {
        let decoded = layouts.decode(data, service);
        decoded.text(false);
        decoded.hex(false);
        let draft = layouts.draft_from_json(&decoded.json(true).into());
        let again = draft.and_then(|draft| layouts.encode(&draft));
        if decoded.findings.is_empty() {
            assert_eq!(layouts.decode(&again.unwrap(), service).values(), decoded.values());
        }
    }
}

/// A YAML file. The first octet chooses what it is read as.
pub fn yaml(data: &[u8]) {
    let Some((kind, Ok(file))) = data.split_first().map(|(kind, text)| (kind, File::read_from("fuzz", text)))
    else {
        return;
    };
    let (layouts, files): (_, [Arc<File>; 1]) = (Layouts::builtin(), [file.clone()]);
    // Bad YAML is refused before anything slow is done.
    let Ok(root) = Node::parse(&file).map_err(|problem| problem.to_string()) else { return };
    let problems = match kind % 5 {
        0 => Setup::from_files(&Selection::default(), Some(&files)).err(),
        1 => monitor::load(&layouts, &files).err(),
        2 => trace::read(&file, &layouts).err(),
        3 => vector::read(&root, &layouts).err(),
        _ => Layouts::with_overrides(&files).err(),
    };
    problems.as_ref().map(ToString::to_string);
}
