//! Packed files, and several files as one capture.

use std::io::Write;

use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use super::tapping::*;
use super::traffic::*;
use super::wrapping::*;
use super::{call, on};
use crate::support::Lab;

fn zstd(octets: &[u8]) -> Vec<u8> {
    compress_to_vec(octets, CompressionLevel::Fastest)
}

fn lz4(octets: &[u8]) -> Vec<u8> {
    let mut lz4 = lz4_flex::frame::FrameEncoder::new(Vec::new());
    lz4.write_all(octets).unwrap();
    lz4.finish().unwrap()
}

/// The chosen frames of a call over TCP, each at its own time.
fn part(is_chosen: impl Fn(usize, &[u8]) -> bool) -> Vec<u8> {
    let frames = tcp(&call(), 1, 400);
    let chosen = frames.iter().enumerate().filter(|(index, frame)| is_chosen(*index, frame));
    let records = chosen.flat_map(|(index, frame)| pcap_record(index as u64 * 20_000, frame, frame.len()));
    pcap_header(ETHERNET).into_iter().chain(records).collect()
}

fn thirds() -> [Vec<u8>; 3] {
    [0..1, 1..7, 7..99].map(|range| part(|index, _| range.contains(&index)))
}

#[test]
fn files_may_be_packed_and_joined_end_to_end() {
    let [first, second, third] = thirds();
    let skippable = vec![0x50, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 9, 9];
    holds_calls(&[skippable, zstd(&first), lz4(&second), gzip(&third), vec![0; 9]].concat(), 1);
    let in_pcapng = pcapng(true, 6, 20_000, &frames(&numbered_call(2)));
    holds_calls(&[in_pcapng.clone(), first.clone(), second.clone(), third.clone()].concat(), 2);
    holds_calls(&lz4(&[first, second, third, in_pcapng].concat()), 2);
}

#[test]
fn a_cut_or_altered_packed_file_yields_what_came_before() {
    let speech = udp(&(true, vec![0x80; 1000]));
    let file = pcap(ETHERNET, &[frames(&call()), vec![speech; 200]].concat());
    for mut packed in [zstd(&file), gzip(&file)] {
        on(&packed[..packed.len() - 20], "check", &[]).exits(0).says("cut short").says("1 pass");
        *packed.last_mut().unwrap() ^= 1;
        on(&packed, "check", &[]).exits(3).says("is damaged after frame 212").says("1 pass");
    }
}

#[test]
fn a_file_that_unpacks_to_too_much_is_given_up() {
    // RFC 8878 3.1.1: blocks that each repeat one octet 131,072 times, and make up one record.
    let record = zstd(&pcap_record(0, &vec![0; 8 << 20], 8 << 20)[..16]);
    let zeros =
        [&[0x28, 0xb5, 0x2f, 0xfd, 0, 0x38][..], &[2, 0, 0x10, 0].repeat(63), &[3, 0, 0x10, 0]].concat();
    let file = [zstd(&over_udp(&call())), [record, zeros].concat().repeat(1000)].concat();
    on(&file, "check", &[]).exits(3).says("unpacks to over 500 times its size").says("1 pass");
}

#[test]
fn a_wrong_length_near_the_end_is_not_taken_for_a_cut() {
    let file = over_udp(&call());
    let swallowing = [&file[..], &pcap_record(0, &[0; 9000], 60)[..16], &file[24..]].concat();
    let cut_then_joined = [&file[..], &pcap_record(0, &[0; 9000], 9000)[..99], &file].concat();
    for damaged in [swallowing, cut_then_joined] {
        on(&damaged, "check", &[]).exits(3).says("damaged after frame 12");
    }
}

#[test]
fn several_files_are_one_capture_in_the_order_of_their_times() {
    let ([first, second, third], lab) = (thirds(), Lab::new());
    lab.write("ring/x.pcap2", &first).write("ring/x.pcap0.gz", gzip(&second)).write("ring/x.pcap1", &third);
    lab.write("ring/notes.txt", "Tuesday").write("ring/x.pcap3", "").write("whole.pcap", part(|_, _| true));
    lab.isitest(&["check", "ring"])
        .exits(0)
        .says("in 3 files")
        .says("1 pass")
        .says("no capture: ring/x.pcap3 and 1 more");
    lab.write("a.pcap", part(|_, frame| frame[29] == A[3]))
        .write("b.pcap", part(|_, frame| frame[29] == B[3]));
    let decoded = |files: &[&str]| lab.isitest(&[&["decode", "--json"], files].concat()).exits(0).stdout;
    assert_eq!(decoded(&["b.pcap", "a.pcap", "./a.pcap"]), decoded(&["whole.pcap"]));
    lab.isitest(&["diff", "ring", "a.pcap", "b.pcap", "--exact"]).exits(0).says("No difference in 1 call");

    lab.write("ring/x.pcap0.gz", gzip(&second[..second.len() - 9]));
    lab.isitest(&["check", "ring"]).exits(3).says("ring/x.pcap0.gz is cut short");
    lab.write("ring/x.pcap4.xz", b"\xfd7zXZ\0").write("none/notes.txt", "Tuesday");
    lab.isitest(&["check", "ring"]).exits(2).says("ring/x.pcap4.xz is not a pcap");
    lab.isitest(&["check", "none"]).exits(2).says("none holds no pcap or pcapng file");
}
