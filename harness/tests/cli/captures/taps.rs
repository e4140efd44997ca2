//! Tunnels, and probes that pass on messages.

use std::io::Write;

use super::tapping::*;
use super::traffic::*;
use super::wrapping::*;
use super::{call, on, replace};

type Wrap = fn(&[u8]) -> Vec<u8>;
const LABELS: [u8; 8] = [0, 1, 0, 64, 0, 2, 1, 64];

fn packet(frame: &[u8]) -> &[u8] {
    &frame[ETHERNET_HEADER..]
}

fn tagged(tag: &[u8], frame: &[u8]) -> Vec<u8> {
    [&frame[..12], tag, &frame[12..]].concat()
}

fn erspan_3(last: [u8; 2], subheader: &[u8], content: &[u8]) -> Vec<u8> {
    in_ip(
        47,
        &[&[0x10, 0, 0x22, 0xeb, 0, 0, 0, 1, 0x20, 1, 0, 1, 0, 0, 0, 9, 0, 0][..], &last, subheader].concat(),
        content,
    )
}

/// A call in each wrapping.
fn each_in(wraps: &[Wrap]) -> Vec<u8> {
    let wrapped = |(number, wrap): (usize, &Wrap)| {
        frames(&numbered_call(number)).iter().map(|frame| wrap(frame)).collect::<Vec<_>>()
    };
    pcap(ETHERNET, &(1..).zip(wraps).flat_map(wrapped).collect::<Vec<_>>())
}

#[test]
fn every_tunnel_gives_its_call_as_it_does_in_tshark() {
    let wraps: [Wrap; 15] = [
        vxlan,
        |frame| {
            ipv6([PROBE, COLLECTOR], 17, &datagram(4789, &[&[0x88, 0, 0, 5, 0, 0, 7, 0], frame].concat()))
        },
        |frame| in_udp(4790, &[0x0c, 0, 0, 1, 0, 0, 7, 0], packet(frame)),
        |frame| in_udp(6081, &[2, 0, 0x65, 0x58, 0, 0, 7, 0, 1, 0x08, 1, 1, 9, 9, 9, 9], frame),
        |frame| in_udp(6081, &[0, 0, 8, 0, 0, 0, 7, 0], packet(frame)),
        |frame| in_udp(37008, &[1, 0, 0, 1, 0, 41, 2, 1, 1, 1], frame),
        |frame| {
            in_udp(
                2152,
                &[&[0x34, 0xff][..], &be16(frame.len() - 6), &[0, 0, 0, 1, 0, 0, 0, 0x85, 1, 0, 9, 0]]
                    .concat(),
                packet(frame),
            )
        },
        |frame| erspan_3([0, 0], &[], frame),
        |frame| erspan_3([0, 1], &[0x0c, 0, 0, 1, 0, 0, 0, 0], frame),
        |frame| in_ip(47, &[0x20, 0, 0x65, 0x58, 0, 0, 7, 0], frame),
        |frame| tagged(&[0x89, 0x26, 0x80, 1, 0, 2, 0x81, 0, 0, 5], frame),
        |frame| tagged(&[0x89, 0x3f, 0, 0, 0, 1, 0, 0], frame),
        |frame| in_udp(6635, &LABELS, packet(frame)),
        |frame| in_ip(97, &[0x30, 0], frame),
        |frame| erspan_3([0, 0], &[], &tagged(&[0x81, 0, 0, 5], &vxlan(&vxlan(frame)))),
    ];
    let file = each_in(&wraps);
    let lines = holds_calls(&file, wraps.len()).json_lines();
    assert!(lines.iter().all(|line| line["from"].as_str().unwrap().starts_with("192.0.2.")));
    tshark_finds(&file, "sip", 12 * wraps.len());
}

#[test]
fn a_tunnel_is_told_by_its_shape_where_no_number_tells() {
    fn without_control_word(first: u8, frame: &[u8]) -> Vec<u8> {
        ethernet(0x8847, &[&LABELS[..], &[first], &frame[1..]].concat())
    }
    let wraps: [Wrap; 9] = [
        |frame| in_udp(10800, &[8, 0, 0, 0, 0, 0, 7, 0], frame),
        |frame| in_udp(53, &[0, 0, 0x65, 0x58, 0, 0, 7, 0], frame),
        |frame| in_udp(9000, &[1, 0, 0, 1, 1], frame),
        |frame| erspan_3([2 << 2, 0], &[], packet(frame)),
        |frame| ethernet(0x8847, &[&LABELS[..], &[0, 0, 0, 9], frame].concat()),
        // Addresses that start like a control word, IPv4 and IPv6.
        |frame| without_control_word(0, frame),
        |frame| without_control_word(0x48, frame),
        |frame| without_control_word(0x60, frame),
        |frame| (0..8).fold(frame.to_vec(), |inner, _| vxlan(&inner)),
    ];
    holds_calls(&each_in(&wraps), wraps.len());
}

#[test]
fn a_tunnel_may_be_fragmented_and_carry_tcp() {
    let inner = [frames(&numbered_call(1)), tcp(&numbered_call(2), 7, 300)].concat();
    let pieces =
        inner.iter().enumerate().flat_map(|(id, frame)| fragmented(&vxlan(frame), id).into_iter().rev());
    holds_calls(&pcap(ETHERNET, &pieces.collect::<Vec<_>>()), 2);
}

#[test]
fn netfilter_logs_are_read_in_either_byte_order() {
    let logged = |(index, frame): (usize, &Vec<u8>)| {
        let half = |number: usize| if index % 2 == 0 { (number as u16).to_le_bytes() } else { be16(number) };
        let prefix = [&half(9)[..], &half(10), b"isi:\0\0\0\0"].concat();
        [&[2, 0, 0, 1][..], &prefix, &half(4 + packet(frame).len()), &half(9), packet(frame)].concat()
    };
    holds_calls(&pcap(239, &frames(&call()).iter().enumerate().map(logged).collect::<Vec<_>>()), 1);
}

#[test]
fn exported_pdus_keep_their_addresses() {
    let export = |name: (usize, &str), port_type: u8, from_a: bool, content: &[u8]| {
        let [from, to] = ends(from_a);
        let port = [0, 0, 0x13, 0xc4];
        let tags: [(usize, &[u8]); 7] = [
            (name.0, name.1.as_bytes()),
            (20, &from),
            (21, &to),
            (24, &[0, 0, 0, port_type]),
            (25, &port),
            (26, &port),
            (0, &[]),
        ];
        let tags = tags.map(|(tag, value)| [&be16(tag)[..], &be16(value.len()), value].concat());
        [&tags.concat(), content].concat()
    };
    let mut records = Vec::new();
    records
        .extend(numbered_call(1).iter().map(|(from_a, message)| export((12, "sip\0"), 3, *from_a, message)));
    records
        .extend(frames(&numbered_call(2)).iter().map(|frame| export((12, "ip\0\0"), 0, true, packet(frame))));
    records.extend(pss1_call(1).iter().map(|(from_a, message)| export((12, "q931"), 2, *from_a, message)));
    tshark_finds(&pcap(252, &records), "sip or q931", records.len());
    for (from_a, message) in numbered_call(3) {
        records.extend(message.chunks(200).map(|segment| export((14, "tcp.port"), 2, from_a, segment)));
    }
    let lines = holds_calls(&pcap(252, &records), 4).json_lines();
    assert!(
        lines
            .iter()
            .filter(|line| line["pdu"] == "ISI-ALERTING")
            .all(|line| line["from"] == "192.0.2.2:5060")
    );
}

#[test]
fn hep_has_its_own_addresses_and_times() {
    const SECONDS: u32 = 1_600_000_000;
    type Pass = fn(bool, [u32; 2], &[u8]) -> Vec<u8>;
    fn hep_2(from_a: bool, time: [[u8; 4]; 2], id: &[u8], message: &[u8]) -> Vec<u8> {
        [&[2, 16, 2, 17, 0x13, 0xc4, 0x13, 0xc4][..], &ends(from_a).concat(), &time.concat(), id, message]
            .concat()
    }
    fn hep_3(from_a: bool, time: [u32; 2], more: &[(usize, &[u8])]) -> Vec<u8> {
        hep(from_a, &[&[(9, &time[0].to_be_bytes()[..]), (10, &time[1].to_be_bytes())], more].concat())
    }
    let passes: [Pass; 6] = [
        |from_a, time, message| hep_3(from_a, time, &[(15, message), (0x0003_000f, b"a vendor's")]),
        |from_a, time, message| hep_3(from_a, time, &[(16, &gzip(message))]),
        |from_a, time, message| hep_3(from_a, time, &[(2, &[6]), (15, message)]),
        |from_a, time, message| hep_2(from_a, time.map(u32::to_le_bytes), &[7, 0, 0, 0], message),
        |from_a, time, message| hep_2(from_a, time.map(u32::to_be_bytes), &[0, 7], message),
        |from_a, time, message| {
            hep_3(from_a, time, &[(5, &v6(ends(from_a)[0])), (6, &v6(ends(from_a)[1])), (15, message)])
        },
    ];
    let mut packets = vec![hep(true, &[(11, &[5]), (15, b"{\"ssrc\":1}")])];
    for (number, pass) in (1..).zip(passes) {
        let said = (0..).zip(numbered_call(number));
        packets.extend(said.map(|(index, (from_a, message))| {
            pass(from_a, [SECONDS + number as u32, index * 62_500], &message)
        }));
    }
    let file = pcap(ETHERNET, &packets.iter().map(|packet| in_udp(9063, &[], packet)).collect::<Vec<_>>());
    let lines = holds_calls(&file, passes.len()).json_lines();
    for (number, line) in (1..).zip(lines.iter().filter(|line| line["pdu"] == "ISI-ALERTING")) {
        assert_eq!(line["time"], f64::from(SECONDS + number) + 0.0625);
        assert_eq!(line["from"], if number == 6 { "[2001:db8::c000:202]:5060" } else { "192.0.2.2:5060" });
    }
    on(&file, "check", &[]).exits(0).says("6 pass");
}

#[test]
fn hep_over_tcp_blames_no_agent() {
    let packets = |number| {
        numbered_call(number).into_iter().flat_map(|(from_a, message)| hep(from_a, &[(15, &message)]))
    };
    let stream: Vec<u8> = packets(1).chain(packets(2)).collect();
    for most in [7, 1400] {
        assert!(!holds_calls(&pcap(ETHERNET, &probe_stream(&stream, most)), 2).stdout.contains("198.51"));
    }
    let late = on(&pcap(ETHERNET, &probe_stream(&stream[20..], 1400)), "decode", &[]).exits(0);
    assert!(!late.says("TCP with part of a message").stdout.contains("198.51"));
    let mut segments = probe_stream(&stream, 300);
    segments.remove(4);
    on(&pcap(ETHERNET, &segments), "check", &[]).exits(3).says("gap").says("0 fail");
}

#[test]
fn lapd_is_read_in_udp_on_any_ports() {
    let said = numbered_pss1_call(7, 1);
    let sent = |((from_a, _), frame): (&Said, Vec<u8>)| {
        ipv6(ends(*from_a), 17, &datagram(9001 + usize::from(*from_a), &frame))
    };
    let mut frames: Vec<_> = said.iter().zip(lapd(&said, false)).map(sent).collect();
    holds_calls(&pcap(ETHERNET, &frames), 1);
    frames.remove(5);
    on(&pcap(ETHERNET, &frames), "check", &[]).exits(3).says("gap");
}

#[test]
fn a_body_may_be_packed() {
    fn zlib(octets: &[u8]) -> Vec<u8> {
        let mut zlib = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
        zlib.write_all(octets).unwrap();
        zlib.finish().unwrap()
    }
    let packed = |number, header: &str, pack: Wrap| {
        let repack = |(from_a, message): Said| {
            let (head, body) =
                message.split_at(message.windows(4).position(|end| end == b"\r\n\r\n").unwrap() + 4);
            let new = if body.is_empty() { Vec::new() } else { pack(body) };
            let length = |body: &[u8]| format!("Content-Length: {}", body.len());
            (from_a, [replace(head, &length(body), &format!("{header}\r\n{}", length(&new))), new].concat())
        };
        numbered_call(number).into_iter().map(repack).collect::<Vec<_>>()
    };
    let calls = [
        packed(1, "Content-Encoding: gzip", gzip),
        packed(2, "e: Deflate", zlib),
        packed(3, "Content-Encoding: deflate, x-gzip", |body| gzip(&zlib(body)[2..])),
    ];
    holds_calls(&over_udp(&calls.concat()), 3);
    for unread in
        [packed(1, "Content-Encoding: br", gzip), packed(1, "e: gzip", |_| gzip(&[0; (1 << 20) + 1]))]
    {
        let file = over_udp(&[&unread[..1], &call()[1..]].concat());
        on(&file, "check", &[]).exits(3).says("a SIP body cannot be unpacked").says("0 fail");
    }
}
