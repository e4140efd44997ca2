//! Every frame is read, known to be irrelevant, or counted and named.

use super::tapping::*;
use super::traffic::*;
use super::wrapping::*;
use super::{call, on, replace};
use crate::support::{Lab, Ran};

const TLS_RECORD: [u8; 12] = [23, 3, 3, 0, 7, 1, 2, 3, 4, 5, 6, 7];

fn beside_a_call(others: &[Vec<u8>]) -> Vec<u8> {
    pcap(ETHERNET, &[&frames(&call()), others].concat())
}

fn check(others: &[Vec<u8>], options: &[&str]) -> Ran {
    on(&beside_a_call(others), "check", options)
}

fn stream(hosts: [[u8; 4]; 2], port: usize, data: &[u8]) -> Vec<u8> {
    ipv4(
        hosts,
        6,
        &[&be16(50000)[..], &be16(port), &[0, 0, 0, 1, 0, 0, 0, 1, 0x50, 0x18, 1, 0, 0, 0, 0, 0], data]
            .concat(),
    )
}

#[test]
fn a_mirror_ports_other_traffic_is_named_and_changes_no_verdict() {
    let arp = ethernet(0x0806, &[0, 1, 8, 0, 6, 4, 0, 1]);
    let known = [
        arp.clone(),
        vxlan(&arp),
        ipv4([A, B], 17, &datagram(37008, &[0x80; 40])),
        ipv4([A, B], 17, &datagram(5060, b"\r\n\r\n")),
        ipv4([A, B], 17, &datagram(53, &[7; 30])),
        ipv4([B, A], 1, &[&[3, 3, 0, 0, 0, 0, 0, 0], &udp(&call()[0])[ETHERNET_HEADER..]].concat()),
        stream([A, B], 22, b"SSH-2.0-x\r\n"),
    ];
    let ran = check(&known, &[])
        .exits(0)
        .says("7 irrelevant frames (2 ARP, 1 ICMP, 1 DNS, 1 RTP, 1 SSH, 1 keep-alive)");
    assert_eq!(ran.stderr, "");
    let unknown = [
        stream([A, COLLECTOR], 443, &TLS_RECORD),
        ipv4([A, B], 17, &datagram(7000, b"heartbeat")),
        ethernet(0x88b5, &[1; 50]),
        in_ip(253, &[], &[1; 50]),
    ];
    check(&unknown, &[])
        .exits(0)
        .says("1 frame of TLS port 443 (first at frame 13)")
        .says("1 frame of UDP port 7000 (first at frame 14)")
        .says("1 frame of EtherType 0x88b5")
        .says("1 frame of IP protocol 253");
}

#[test]
fn what_may_hide_signalling_is_inconclusive_until_it_is_waived() {
    let invite = udp(&numbered_call(2)[0]);
    let other_type = replace(&numbered_call(3)[1].1, "TETRA_ISI", "other-isi");
    let hiding = [
        (
            stream([B, A], 5061, &TLS_RECORD),
            "TLS port 5061 not read, first at frame 13; it may be signalling between the SwMIs",
        ),
        (in_ip(50, &[0x80; 8], &[9; 40]), "ESP not read, first at frame 14; a tunnel may hold"),
        (in_udp(51820, &[4, 0, 0, 0], &[9; 60]), "WireGuard not read"),
        (in_ip(47, &[0, 0, 0x12, 0x34], &[9; 40]), "GRE 0x1234 not read"),
        (ethernet(0x8847, &[&[0, 2, 1, 64][..], &[0xd5; 64]].concat()), "MPLS with a cut or unknown header"),
        (vxlan(&invite[..20]), "VXLAN with a cut or unknown header"),
        ((0..9).fold(invite.clone(), |inner, _| vxlan(&inner)), "nesting past the limit of 8 tunnels"),
        (
            in_udp(7000, &[0xf0; 11], &invite),
            "UDP port 7000 not read, first at frame 20; there is an ISI APDU inside",
        ),
        (udp(&(false, other_type)), "SIP with a body of another media type"),
    ];
    let frames = hiding.clone().map(|(frame, _)| frame);
    let ran = hiding.iter().fold(check(&frames, &[]).exits(3), |ran, (_, words)| ran.says(words));
    let waivers: Vec<_> =
        ran.stderr.split("`--waive ").skip(1).map(|rest| &rest[..rest.find('`').unwrap()]).collect();
    assert_eq!(waivers, ["tls", "esp", "wireguard", "gre", "mpls", "vxlan", "nesting", "udp", "sip"]);
    check(&frames, &["--waive", &waivers.join(",")]).exits(0).says("This is waived");
    check(&frames, &["--waive", &waivers[1..].join(",")]).exits(3);

    let lab = Lab::new();
    lab.write("hiding.pcap", beside_a_call(&frames[..2])).write("plain.pcap", beside_a_call(&[]));
    lab.isitest(&["diff", "plain.pcap", "hiding.pcap"]).exits(3);
    lab.isitest(&["check", "hiding.pcap", "--waive", "all", "--report", "out"]).exits(0);
    assert!(lab.read("out/results.json").contains("--waive all"));
}

#[test]
fn what_a_tunnel_loses_is_lost_to_the_calls_inside() {
    let pieces = frames(&call()).into_iter().enumerate().map(|(id, frame)| fragmented(&vxlan(&frame), id));
    let pieces: Vec<_> = pieces.collect();
    for (datagram, piece) in [(2, 0), (2, 1), (0, 0)] {
        let mut pieces = pieces.clone();
        pieces[datagram].remove(piece);
        on(&pcap(ETHERNET, &pieces.concat()), "check", &[]).exits(3).says("lacks a fragment").says("0 fail");
    }
}

#[test]
fn a_segment_is_a_repeat_only_if_its_octets_are_the_same() {
    let [first, second] = [1, 2].map(|number| tcp(&numbered_call(number), 9000, 1400));
    holds_calls(&pcap(ETHERNET, &[&first[..], &first[..3], &second].concat()), 2);
    let earlier = tcp(&numbered_call(2), 1, 1400);
    on(&pcap(ETHERNET, &[first, earlier].concat()), "check", &[])
        .exits(3)
        .says("from before its stream's start");
}
