//! Bodies, and the parsing of whatever arrives.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rsipstack::sip::Headers;

use super::super::body::{self, Body};
use super::super::header::header;

const OWN: &str = "application/x-lab";

fn read(content_type: &str, octets: &[u8]) -> Result<Body, String> {
    Body::read(&Headers::from(header("c", content_type)), octets, OWN)
}

#[test]
fn each_media_type_is_read_in_any_case() {
    for name in
        ["application/TETRA_ISI", "Application/tetra_isi ; v=1", "application/isi", "APPLICATION/X-LAB"]
    {
        assert_eq!(read(name, b"\0\r\n"), Ok(Body { apdus: vec![b"\0\r\n".into()], ..Body::default() }));
    }
}

#[test]
fn an_apdu_of_another_media_type_is_taken_with_a_warning() {
    let body = read("application/octet-stream", b"\xa1\x00").unwrap();
    assert_eq!(body.apdus, [b"\xa1\x00"]);
    assert!(body.findings[0].message.contains("`application/octet-stream`"));
    assert_eq!(read("text/plain", b"hello"), Ok(Body::default()));
}

#[test]
fn a_multipart_may_be_nested_padded_and_folded() {
    let octets = b"preamble\r\n--a b \t\r\nContent-Type: multipart/related;\r\n boundary=c\r\n\r\n\
        --c\r\nContent-Type: application/ISI\r\nContent-Transfer-Encoding: binary\r\n\r\n\r\n--a bc\r\n\r\n--c--\
        \r\n--a b\r\n\r\nno type\r\n--a b\r\nCONTENT-TYPE:application/TETRA_ISI\r\n\r\nx--a b\r\n--a b--\r\nepilogue";
    let body = read("Multipart/Mixed; Boundary=\"a b\"", octets).unwrap();
    assert_eq!(body.apdus, [&b"\r\n--a bc\r\n"[..], b"x--a b"]);
}

#[test]
fn a_body_that_cannot_be_read_says_why() {
    let nested = (0..4).fold(String::new(), |inner, depth| {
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
        ("multipart/mixed;boundary=3", &nested, "more than 3 deep"),
    ] {
        assert!(read(content_type, octets.as_bytes()).unwrap_err().contains(why), "{why}");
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
        let (mut headers, sdp) = (Vec::new(), has_sdp.then_some("v=0\r\n"));
        let octets = body::write(&mut headers, sdp, &apdus, OWN);
        let expected = Body { apdus, sdp: sdp.map(Into::into), findings: Vec::new() };
        prop_assert_eq!(Body::read(&headers.into(), &octets, OWN), Ok(expected));
    }

    #[test]
    fn a_multipart_never_yields_more_than_it_holds(octets in awkward_octets()) {
        let body = read("multipart/mixed;boundary=isi-boundary", &octets).unwrap_or_default();
        prop_assert!(body.apdus.concat().len() <= octets.len());
    }
}
