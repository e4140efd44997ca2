//! The syntax, on what other implementations write and on whatever else may come.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::head::NoHead;
use super::value::parameter;
use super::*;

const OWN: &str = "application/x-lab";
const LIVE: MediaTypes = MediaTypes { own: Some(OWN), any: true };

fn read_as<'a>(content_type: &str, octets: &'a [u8], types: MediaTypes) -> Body<'a> {
    let head = format!("INFO sip:h SIP/2.0\r\nc: {content_type}\r\n\r\n");
    Body::read(&Head::read(head.as_bytes()).unwrap(), octets, types)
}

fn read<'a>(content_type: &str, octets: &'a [u8]) -> Body<'a> {
    read_as(content_type, octets, LIVE)
}

#[test]
fn compact_folded_and_oddly_cased_headers_are_read() {
    let text = b"sip/2.0 180 Ringing\nSubject: \xe9\xe9\r\nI: a@b\r\ncSeQ :  7\r\n\tINVITE\r\nf: \"x;tag=no\" <sip:1@h;tag=no> ; Tag = t1\r\nL:3\r\n\r\nabc";
    let head = Head::read(text).unwrap();
    assert_eq!((head.status(), head.subject(), head.text(Name::CallId)), (Some(180), "180 Ringing", "a@b"));
    assert_eq!((head.cseq(), head.tag(Name::From)), ((Some(7), "INVITE"), Some("t1")));
    assert_eq!((head.content_length(), head.length), (Ok(Some(3)), Some(text.len() - 3)));
}

#[test]
fn other_protocols_are_not_taken_for_sip() {
    for data in [&b"GET / HTTP/1.1\r\n"[..], b"\x80\x60rtp", b"SIP/2.0/UDP host\r\n", b"INFO SIP/2.0x\r\n"] {
        assert_eq!(Head::read(data).unwrap_err(), NoHead::NotSip);
    }
    assert_eq!(Head::read(b"INVITE sip:1").unwrap_err(), NoHead::NotYet);
}

#[test]
fn a_start_line_is_found_after_a_binary_body() {
    assert_eq!(find_start(b"Via: SIP/2.0/TCP h\r\n\r\n\xa1XPRACK sip:h SIP/2.0\r\n"), Some(24));
    assert_eq!(find_start(b"\x00ASIP/2.0 200 OK\r\n"), Some(2));
}

#[test]
fn quotes_and_brackets_hide_separators_unless_they_stay_open() {
    let value = r#""a;tag=no, \"<b>\\" <sip:1%23;x=y@h;tag=inner>; Tag = yes"#;
    assert_eq!(parameter(value, "tag"), Some("yes"));
    assert_eq!(uri::within(value), Some("sip:1%23;x=y@h;tag=inner"));
    assert_eq!(parameter("\"open <sip:h>;tag=yes", "tag"), Some("yes"));
    let head = format!("BYE sip:h SIP/2.0\r\nm: {value}, <sip:2@h>\r\nTo: x\r\nContact: <sip:3@h>\r\n\r\n");
    let head = Head::read(head.as_bytes()).unwrap();
    assert_eq!(head.items(Name::Contact).map(uri::user).collect::<Vec<_>>(), ["1#", "2", "3"]);
}

#[test]
fn the_user_part_is_found_in_every_form() {
    let forms = ["sip:10%230@h", "\"a@b\" <sips:10%230;isub=1@h:5061>;tag=1", "<tel:10%230>"];
    assert_eq!(forms.map(uri::user), ["10#0"; 3]);
    assert_eq!(uri::user("<sip:host:5060>"), "");
}

#[test]
fn a_uri_is_followed_only_on_the_same_host() {
    let host = "::1".parse().unwrap();
    assert_eq!(uri::address_on(host, "sip:1@[::1]:5070;lr", 5060), "[::1]:5070".parse().ok());
    assert_eq!(uri::address_on(host, "sip:[::1]", 5060), "[::1]:5060".parse().ok());
    assert_eq!(uri::address_on(host, "sip:1@[2001:db8::1]:5070", 5060), None);
    assert_eq!(uri::address_on(host, "sip:1@swmi.example", 5060), None);
}

#[test]
fn binary_parts_are_kept_to_the_octet() {
    let content = b"preamble\r\n--b 1\r\nContent-Type: application/sdp\r\n\r\nv=0\r\n\r\n\
        --b 1 \r\ncontent-type: Application/tetra_isi;v=1\r\n\r\n\r\n--b 1x\r\n\r\n\
        --b 1\r\nContent-Type: multipart/mixed;boundary=in\r\n\r\n--in\nc: application/ISI\n\n\xa1\r\n--in--\r\n--b 1--";
    let apdus = vec![b"\r\n--b 1x\r\n".to_vec(), b"\xa1\r".to_vec()];
    let expected = Body { apdus, sdp: Some(b"v=0\r\n".into()), ..Body::default() };
    assert_eq!(read("Multipart/Mixed; boundary=\"b 1\"", content), expected);
}

#[test]
fn unless_any_is_taken_another_media_type_counts_only_when_named() {
    let apdus = |own| read_as("application/x-isi", b"\xa1\0", MediaTypes { own, any: false }).apdus;
    assert!(apdus(None).is_empty());
    assert_eq!(apdus(Some("application/X-ISI")), [b"\xa1\0"]);
}

#[test]
fn each_media_type_is_read_in_any_case() {
    for name in
        ["application/TETRA_ISI", "Application/tetra_isi ; v=1", "application/isi", "APPLICATION/X-LAB"]
    {
        assert_eq!(read(name, b"\0\r\n"), Body { apdus: vec![b"\0\r\n".into()], ..Body::default() });
    }
}

#[test]
fn an_apdu_of_another_media_type_is_taken_with_a_warning() {
    let body = read("application/octet-stream", b"\xa1\x00");
    assert_eq!(body.apdus, [b"\xa1\x00"]);
    assert!(body.findings[0].message.contains("`application/octet-stream`"));
    assert_eq!(read("text/plain", b"hello"), Body::default());
}

#[test]
fn a_multipart_may_be_nested_padded_and_folded() {
    let octets = b"preamble\r\n--a b \t\r\nContent-Type: multipart/related;\r\n boundary=c\r\n\r\n\
        --c\r\nContent-Type: application/ISI\r\nContent-Transfer-Encoding: binary\r\n\r\n\r\n--a bc\r\n\r\n--c--\
        \r\n--a b\r\n\r\nno type\r\n--a b\r\nCONTENT-TYPE:application/TETRA_ISI\r\n\r\nx--a b\r\n--a b--\r\nepilogue";
    let body = read("Multipart/Mixed; Boundary=\"a b\"", octets);
    assert_eq!(body.flaw, None);
    assert_eq!(body.apdus, [&b"\r\n--a bc\r\n"[..], b"x--a b"]);
}

#[test]
fn a_body_that_cannot_be_read_says_why() {
    let nested = (0..5).fold(String::new(), |inner, depth| {
        let content_type = format!("Content-Type: multipart/mixed;boundary={}", depth - 1);
        format!("--{depth}\r\n{content_type}\r\n\r\n{inner}\r\n--{depth}--")
    });
    for (content_type, octets, why) in [
        ("multipart/mixed", "--b--", "names no boundary"),
        ("multipart/mixed;boundary=b", "--b\r\n\r\nx", "no closing boundary"),
        (
            "multipart/mixed;boundary=b",
            "--b\r\nContent-Transfer-Encoding: base64\r\n\r\noQA=\r\n--b--",
            "base64",
        ),
        ("multipart/mixed;boundary=4", &nested, "more than 4 deep"),
    ] {
        assert!(read(content_type, octets.as_bytes()).flaw.unwrap().contains(why), "{why}");
    }
}

fn awkward_octets() -> impl Strategy<Value = Vec<u8>> {
    let pieces: [&[u8]; 7] =
        [b"\r\n", b"\0", b"--", b"isi-boundary", b"\r\n--isi-boundary--\r\n", b"\xa1", b" "];
    prop::collection::vec(prop::sample::select(pieces.to_vec()), 0..8).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_apdus_survive_a_round_trip(apdus in prop::collection::vec(awkward_octets(), 0..4), has_sdp: bool) {
        let sdp = has_sdp.then_some("v=0\r\n");
        let octets = Writer::response(200).finish(sdp, &apdus, OWN);
        let Frame::Message(head, body, length) = frame(&octets, usize::MAX) else { panic!("no message") };
        prop_assert_eq!(length, octets.len());
        prop_assert_eq!(Body::read(&head, body, LIVE), Body { apdus, sdp: sdp.map(|sdp| sdp.as_bytes().into()), ..Body::default() });
    }

    #[test]
    fn any_number_survives_in_a_uri(number: String) {
        prop_assert_eq!(uri::user(&format!("<sip:{}@h>", uri::escaped(&number))), number);
    }

    #[test]
    fn a_multipart_never_yields_more_than_it_holds(octets in awkward_octets()) {
        let body = read("multipart/mixed;boundary=isi-boundary", &octets);
        prop_assert!(body.apdus.concat().len() <= octets.len());
    }
}
