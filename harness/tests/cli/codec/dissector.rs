//! tshark with the plug-in shows the same values as `decode`.

use std::path::Path;

use etherparse::PacketBuilder;
use pcap_file::pcap::{PcapPacket, PcapWriter};
use serde_json::Value;

use crate::support::{Lab, have_program, project};

/// A PDU's name, then each field's filter name and value.
type Shown = Vec<(String, String)>;

fn sip(index: usize, media_type: &str, body: &[u8]) -> Vec<u8> {
    let head = format!(
        "INFO sip:b@127.0.0.2 SIP/2.0\r\nVia: SIP/2.0/UDP 127.0.0.1;branch=z9hG4bK{index}\r\n\
         From: <sip:a@127.0.0.1>;tag=1\r\nTo: <sip:b@127.0.0.2>\r\nCall-ID: {index}\r\nCSeq: 1 INFO\r\n\
         Content-Type: {media_type}\r\nContent-Length: {}\r\n\r\n",
        body.len()
    );
    let mut frame = Vec::new();
    let packet = PacketBuilder::ethernet2([2; 6], [4; 6]).ipv4([127, 0, 0, 1], [127, 0, 0, 2], 64);
    packet.udp(5060, 5060).write(&mut frame, &[head.as_bytes(), body].concat()).unwrap();
    frame
}

fn alone(index: usize, apdu: &[u8]) -> Option<Vec<u8>> {
    Some(sip(index, ["application/TETRA_ISI", "application/ISI"][index % 2], apdu))
}

fn after_sdp(index: usize, apdu: &[u8]) -> Option<Vec<u8>> {
    let head = b"--part\r\nContent-Type: application/sdp\r\n\r\nv=0\r\n\r\n\
                 --part\r\nContent-Type: application/TETRA_ISI\r\n\r\n";
    Some(sip(index, "multipart/mixed;boundary=part", &[head, apdu, b"\r\n--part--\r\n"].concat()))
}

/// A FACILITY message over TPKT, if the APDU fits one element.
fn in_facility(index: usize, apdu: &[u8]) -> Option<Vec<u8>> {
    let contents = [&[0x9f, 0xaa, 0x06, 0x80, 0x01, 0x00, 0x82, 0x01, 0x00], apdu].concat();
    let q931 =
        [&[0x08, 0x02, 0x00, 0x01, 0x62, 0x1c, u8::try_from(contents.len()).ok()?], &contents[..]].concat();
    let tpkt = [&[3, 0], &(q931.len() as u16 + 4).to_be_bytes()[..], &q931].concat();
    let mut frame = Vec::new();
    let packet = PacketBuilder::ethernet2([2; 6], [4; 6]).ipv4([127, 0, 0, 1], [127, 0, 0, 2], 64);
    packet.tcp(20_000 + index as u16, 1720, 1, 8192).ack(1).write(&mut frame, &tpkt).unwrap();
    Some(frame)
}

fn shown_by_tshark(lab: &Lab, frames: &[Vec<u8>]) -> Vec<Shown> {
    let mut writer = PcapWriter::new(std::fs::File::create(lab.path("isi.pcap")).unwrap()).unwrap();
    for frame in frames {
        writer
            .write_packet(&PcapPacket::new(Default::default(), frame.len() as u32, frame).unwrap())
            .unwrap();
    }
    drop(writer);
    let mut tshark = lab.command("tshark");
    let output =
        tshark.args(["-n", "-X", "lua_script:isi.lua", "-r", "isi.pcap", "-T", "pdml"]).output().unwrap();
    let (pdml, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert!(output.status.success() && !errors.contains("Lua"), "{errors}");
    assert_eq!(pdml.lines().find(|line| line.contains("Lua Error")), None);
    let field = |line: &str| {
        let name = line.split_once("<field name=\"tetra_isi.")?.1.split_once('"')?.0;
        let value = line.split_once(" show=\"")?.1.split_once('"')?.0;
        (!["reserved_value", "apdu.anf"].contains(&name))
            .then(|| (name.trim_end_matches(".text").into(), value.into()))
    };
    pdml.split("<packet>").skip(1).map(|packet| packet.lines().filter_map(field).collect()).collect()
}

/// Whether tshark's text is this field's value. Short bit strings are numbers in JSON, and hex in Wireshark.
fn same_value(field: &Value, text: &str) -> bool {
    let Some(number) = field["value"].as_u64() else { return field["value"] == text };
    let bits = field["bits"].as_u64().unwrap() as usize;
    let hex = format!("{:01$x}", number << (bits.next_multiple_of(4) - bits), bits.div_ceil(4));
    text == number.to_string() || text == if bits.is_multiple_of(4) { hex } else { format!("{hex}/{bits}") }
}

fn assert_same(line: &Value, shown: &Shown) {
    let head = [("apdu.type", "apdu"), ("apdu.invoke_id", "invoke_id"), ("apdu.pdu", "pdu")];
    let head: Shown =
        head.iter().filter_map(|(name, key)| Some(((*name).into(), line[key].as_str()?.into()))).collect();
    let fields = line["fields"].as_array().unwrap();
    assert!(shown.starts_with(&head) && shown.len() == head.len() + fields.len(), "{line}\n{shown:?}");
    for (field, (name, text)) in fields.iter().zip(&shown[head.len()..]) {
        let plain: String = field["name"].as_str().unwrap().split(['[', ']']).step_by(2).collect();
        assert!(plain == *name && same_value(field, text), "{field} is {name} = {text} in {}", line["hex"]);
    }
}

fn encoded_vectors(lab: &Lab, folder: &Path) -> String {
    let encode = |entry: std::io::Result<std::fs::DirEntry>| match entry.unwrap().path() {
        path if path.is_dir() => encoded_vectors(lab, &path),
        // A file of vectors that are only decoded gives nothing.
        path => lab.isitest(&["encode", path.to_str().unwrap()]).stdout,
    };
    folder.read_dir().unwrap().map(encode).collect()
}

/// Sends the APDUs that have no error finding in each kind of carrier message.
fn assert_tshark_agrees(lab: &Lab, hex: &str) -> Vec<Value> {
    lab.isitest(&["dissector", "--output", "isi.lua"]).exits(0);
    let decode = ["decode", "--hex", "-", "--json", "--show-keys"];
    let mut lines = lab.isitest_with_input(&decode, hex.as_bytes()).json_lines();
    lines.retain(|line| {
        line["findings"].as_array().unwrap().iter().all(|finding| finding["severity"] != "error")
    });
    let (mut expected, mut frames) = (Vec::new(), Vec::new());
    for wrap in [alone, after_sdp, in_facility] {
        for line in &lines {
            if let Some(frame) = wrap(frames.len(), &hex::decode(line["hex"].as_str().unwrap()).unwrap()) {
                frames.push(frame);
                expected.push(line);
            }
        }
    }
    let shown = shown_by_tshark(lab, &frames);
    assert_eq!(shown.len(), expected.len());
    expected.into_iter().zip(&shown).for_each(|(line, shown)| assert_same(line, shown));
    lines
}

#[test]
fn every_valid_vector_has_the_same_values_in_tshark() {
    if !have_program("tshark") {
        return;
    }
    let lab = Lab::new();
    let mut hex = encoded_vectors(&lab, Path::new(&project("vectors")));
    // In a Facility element, a Result with no operation could be any service's.
    hex = hex.replace("a20402020001\n", "");
    let lines = assert_tshark_agrees(&lab, &hex);
    for anf in Path::new(&project("harness/layouts")).read_dir().unwrap() {
        let anf = anf.unwrap().file_name().into_string().unwrap();
        assert!(!anf.starts_with("isi") || lines.iter().any(|line| line["anf"] == anf), "no vector of {anf}");
    }
}

#[test]
fn a_profile_brings_its_own_layouts() {
    if !have_program("tshark") {
        return;
    }
    let lab = Lab::new();
    lab.write("layouts.yaml", include_str!("../../data/layouts.yaml"));
    lab.write("lab.yaml", "format: 1\nbuiltin: true\nlayouts: [layouts.yaml]\n");
    let pdus = r#"
- { pdu: LISTS, with: { range_type: 15, "users[0].kind": 1, "users[0].extension": 7, "users[0].flagged": 1,
                        "users[1].kind": 0, mask: 4/2 } }
- { pdu: OPTIONS, with: { variant: 1, inner.a: 1, inner.b: 2, number: "*1", "addresses[0]": 3, guess: abc } }
- { pdu: KEYS, with: { index: 1, key: a1a2a3a4a5a6a7a8a9, after: 2 } }
- { pdu: CONTAINER, with: { "inner[0].length": 8, "inner[0].service": first, "inner[0].action": set,
                            "inner[0].level": 5, "inner[1].service": opaque, "inner[1].contents": a8/5 } }
"#;
    let hex =
        lab.write("pdus.yaml", pdus).isitest(&["encode", "pdus.yaml", "--iut", "lab.yaml"]).exits(0).stdout;
    lab.isitest(&["dissector", "--iut", "lab.yaml", "-o", "isi.lua"]).exits(0);
    let frames: Vec<_> = hex
        .lines()
        .enumerate()
        .filter_map(|(index, apdu)| alone(index, &hex::decode(apdu).unwrap()))
        .collect();
    let words = |fields: &Shown| {
        let own = fields.iter().filter(|(name, _)| !name.starts_with("apdu."));
        own.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(" ")
    };
    let expected = [
        "pdu_type=40 range_type=15 users.kind=1 users.extension=7 users.flagged=1 users.kind=0 \
         has_mask=1 mask=4/2",
        "pdu_type=41 variant=1 inner.a=1 inner.b=2 number_length=2 number=*1 addresses.length=10 \
         addresses.count=1 addresses=3 guess.length=12 guess=abc",
        "pdu_type=42 index=1 key=a1a2a3a4a5a6a7a8a9 after=2",
        "pdu_type=43 number=2 inner.length=8 inner.service=1 inner.action=2 inner.level=5 \
         inner.length=8 inner.service=2 inner.contents=a8/5",
    ];
    assert_eq!(shown_by_tshark(&lab, &frames).iter().map(words).collect::<Vec<_>>(), expected);
}

#[test]
fn a_faulty_apdu_is_marked_and_stops_nothing() {
    if !have_program("tshark") {
        return;
    }
    let lab = Lab::new();
    lab.isitest(&["dissector", "-o", "isi.lua"]).exits(0);
    let whole = hex::decode(super::ANNEX_B).unwrap();
    let cut = (1..whole.len()).map(|length| whole[..length].to_vec());
    let changed = (0..whole.len() * 8).map(|bit| {
        let mut apdu = whole.clone();
        apdu[bit / 8] ^= 1 << (bit % 8);
        apdu
    });
    let frames: Vec<_> =
        cut.chain(changed).enumerate().filter_map(|(index, apdu)| alone(index, &apdu)).collect();
    let shown = shown_by_tshark(&lab, &frames);
    let has = |fields: &Shown, name: &str| fields.iter().any(|(other, _)| other == name);
    assert!(shown.iter().all(|fields| has(fields, "apdu.pdu")));
    assert!(shown[..whole.len() - 1].iter().all(|fields| has(fields, "malformed")));
}
