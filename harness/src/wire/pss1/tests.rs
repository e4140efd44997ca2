use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::elements::{Channel, FACILITY};
use super::lapd::{Control, Frame, Status, Unnumbered};
use super::*;
use crate::wire::{Basis, Message, MessageKind, Opening, Service, Severity};

const REFERENCE: CallReference = CallReference { value: 0x0123, to_originator: false };
/// An ANF-ISIIC invoke with id 1 and the one-octet TETRA PDU `ab`.
const INVOKE: &str = "a116 02020001 06050400830800 3009 800103 810103 8201ab";
const WRAPPING: &str = "9f aa06800100820100";

fn octets(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

fn parsed(text: &str) -> Q931 {
    Q931::parse(&octets(text)).unwrap()
}

fn with_facilities(kind: MessageType, contents: &[&str]) -> Message {
    let elements = contents.iter().map(|content| Element::new(FACILITY, octets(content))).collect();
    Q931::new(REFERENCE, kind, elements).to_message()
}

fn opening(service: Service) -> Opening {
    Opening { service, calling: "20".into(), called: "10".into() }
}

fn composed(kind: MessageType, apdus: Vec<Vec<u8>>, details: &[(&str, &str)]) -> Result<Q931, String> {
    let details = details.iter().map(|(name, value)| (name.to_string(), value.to_string())).collect();
    let channel = (kind == MessageType::SETUP).then_some(Channel { number: 5, exclusive: false });
    let context = Context { kind, opening: &opening(Service::Call), channel, split_long_apdus: true };
    Ok(Q931::new(REFERENCE, kind, compose(&Message { apdus, details, ..Message::default() }, &context)?))
}

fn invoke_of(pdu: &[u8]) -> Vec<u8> {
    let argument = [octets("800105 810105"), tlv::wrap(0x82, pdu)].concat();
    tlv::wrap(0xa1, &[octets("02020001 06050400830800"), tlv::wrap(0x30, &argument)].concat())
}

fn fields(findings: &[crate::wire::Finding]) -> Vec<&str> {
    findings.iter().filter_map(|finding| finding.field.as_deref()).collect()
}

#[test]
fn a_setup_is_written_and_read_to_the_octet() {
    let text =
        format!("0802 0123 05 a1 04028890 1803a18385 1c24 {WRAPPING} 8b0101 {INVOKE} 6c03893230 7003893130");
    assert_eq!(composed(MessageType::SETUP, vec![octets(INVOKE)], &[]).unwrap().emit(), octets(&text));
    let message = parsed(&text).to_message();
    assert_eq!((message.kind, message.opening), (MessageKind::Setup, Some(opening(Service::Call))));
    assert_eq!((message.apdus, message.findings), (vec![octets(INVOKE)], vec![]));
    assert_eq!(message.details["pss1.interpretation"], "clear_call");
    assert_eq!(message.details["pss1.transfer_rate"], "64_kbit");
    assert_eq!(parsed(&text).element_findings(Service::Call), []);
}

#[test]
fn a_call_independent_setup_has_no_bearer_and_no_channel() {
    let (kind, opening) = (MessageType::SETUP, &opening(Service::CallIndependent));
    let context = Context { kind, opening, channel: None, split_long_apdus: false };
    let setup = Q931::new(REFERENCE, kind, compose(&Message::default(), &context).unwrap());
    assert_eq!(setup.emit(), octets("0802 0123 05 a1 0402a880 1801ac 6c03893230 7003893130"));
    assert_eq!(setup.service(), Service::CallIndependent);
}

#[test]
fn every_detail_that_is_set_reads_back() {
    for detail in details::ALL {
        let value = match detail.form {
            _ if [
                "pss1.message",
                "pss1.segments",
                "pss1.overlap",
                "pss1.interworking",
                "pss1.first_response",
            ]
            .contains(&detail.name) =>
            {
                continue;
            }
            details::Form::Flag => "present".into(),
            details::Form::Descriptions => "1+16+17".into(),
            details::Form::Digits | details::Form::Octets => "0012".into(),
            form => form.show(&[2]),
        };
        check_detail(detail.name, Some(&value)).unwrap();
        for value in [value.as_str(), "absent"] {
            let needed = [("pss1.progress", "16"), ("pss1.cause", "16"), ("pss1.connected_number", "1")];
            let wishes = [&needed[..], &[(detail.name, value)]].concat();
            let sent = composed(MessageType::SETUP, vec![octets(INVOKE)], &wishes).unwrap().emit();
            let read = Q931::parse(&sent).unwrap().to_message().details;
            assert_eq!(read.get(detail.name).map_or("absent", String::as_str), value, "{}", detail.name);
        }
    }
}

#[test]
fn a_wrong_detail_gets_a_hint() {
    let hint = |name, value| check_detail(name, value).unwrap_err().hint.unwrap();
    assert_eq!(hint("pss1.sending_complet", None), "did you mean `pss1.sending_complete`?");
    assert_eq!(hint("pss1.calling_plan", Some("privat")), "did you mean `private`?");
    assert_eq!(hint("pss1.calling_plan", Some("9")), "write it as `private`");
    assert_eq!(hint("pss1.progress", Some("16+1")), "write it as `1+16`");
    assert_eq!(hint("pss1.cause", Some("128")), "expected a number up to 127");
}

#[test]
fn the_manual_lists_every_detail() {
    let manual = include_str!("../../../../docs/pss1.md");
    for detail in details::ALL {
        assert!(manual.contains(&format!("`{}`", detail.name)), "{}", detail.name);
    }
}

#[test]
fn a_gateways_own_progress_indicators_give_the_location() {
    let read = |elements| {
        let details = parsed(&format!("08020001 03 {elements}")).to_message().details;
        ["pss1.progress", "pss1.interworking", "pss1.progress_location"].map(|name| details[name].clone())
    };
    assert_eq!(read("1e02a390 1e028288 1e028381"), ["1+8+16", "public_network", "transit_network"]);
    assert_eq!(read("1e02a394 1e028081"), ["1+20", "private_network", "user"]);
}

#[test]
fn both_kinds_of_shift_are_followed() {
    let codesets = |text| parsed(text).elements.iter().map(|element| element.codeset).collect::<Vec<_>>();
    assert_eq!(codesets("08020001 05 9c 310183 700181"), [4, 0]);
    assert_eq!(codesets("08020001 05 94 310183 700181"), [4, 4]);
}

#[test]
fn one_element_may_hold_several_apdus_in_any_length_form() {
    let indefinite = "a180 02020002 3080 0000 0000";
    let message =
        with_facilities(MessageType::FACILITY, &[&format!("{WRAPPING} {INVOKE} {indefinite} {INVOKE}")]);
    assert_eq!(message.apdus, [INVOKE, indefinite, INVOKE].map(octets));
}

#[test]
fn broken_apdus_are_handed_over_as_they_are() {
    let apdus = ["", "a1", "a17f0202", &format!("{INVOKE} 00ff"), "3000"].map(octets).to_vec();
    assert_eq!(composed(MessageType::FACILITY, apdus.clone(), &[]).unwrap().to_message().apdus, apdus);
}

#[test]
fn another_qsig_service_that_asks_to_be_ignored_is() {
    let calling_name = format!("{WRAPPING} 8b0100 a109 020101 020100 800141");
    let message = with_facilities(MessageType::FACILITY, &[&calling_name, &format!("{WRAPPING} {INVOKE}")]);
    assert_eq!((message.apdus, message.findings), (vec![octets(INVOKE)], vec![]));
    assert!(!message.details.contains_key("pss1.interpretation"));
}

#[test]
fn a_wrong_wrapping_is_read_and_reported() {
    let any_pinx_at_30 = "9f aa0c 800100 820101 a304 80023330";
    for (kind, wrapping, expected) in [
        (MessageType::FACILITY, "91", &["pss1.protocol_profile", "pss1.nfe"][..]),
        (MessageType::SETUP, WRAPPING, &["pss1.interpretation"]),
        (MessageType::CONNECT, "9f aa06800100820100 8b0101", &["pss1.interpretation"]),
        (MessageType::FACILITY, "9f aa06800101820100", &["pss1.nfe_source"]),
        (MessageType::FACILITY, "9f aa06800100820101", &["pss1.nfe_destination_address"]),
        (MessageType::FACILITY, any_pinx_at_30, &[]),
        (MessageType::CONNECT, any_pinx_at_30, &["pss1.nfe_destination"]),
    ] {
        let message = with_facilities(kind, &[&format!("{wrapping} {INVOKE}")]);
        assert_eq!((&message.apdus, fields(&message.findings)), (&vec![octets(INVOKE)], expected.to_vec()));
        assert!(message.findings.iter().all(|finding| finding.severity == Severity::Error));
    }
}

#[test]
fn mobility_is_not_failed_by_the_rules_of_other_anfs() {
    let message = with_facilities(MessageType::SETUP, &[&format!("91 {}", INVOKE.replace("0103", "0102"))]);
    assert_eq!(message.findings.len(), 2);
    assert!(message.findings.iter().all(|it| (it.severity, it.basis) == (Severity::Warning, Basis::Assumed)));
}

#[test]
fn recorded_messages_are_checked_for_their_elements() {
    let check = |kind, wishes: &[_]| {
        composed(kind, vec![octets(INVOKE)], wishes).unwrap().element_findings(Service::Call)
    };
    let wrong = [("pss1.calling_plan", "e164"), ("pss1.called_subaddress", "present")];
    assert_eq!(fields(&check(MessageType::SETUP, &wrong)), wrong.map(|(name, _)| name));
    let missing = [("pss1.connected_number", "absent")];
    assert_eq!(fields(&check(MessageType::CONNECT, &missing)), ["pss1.connected_number"]);
}

#[test]
fn segments_are_written_and_read_to_the_octet() {
    let message = parsed("0802 0123 62 1c03 aabbcc");
    let segments = ["0802 0123 60 0002 81 62 1c03aa", "0802 0123 60 0002 00 62 bbcc"].map(octets);
    assert_eq!(segment(&message, 260, 2).unwrap(), segments);
    let mut reassembler = Reassembler::default();
    assert_eq!(reassembler.push(&segments[0]), Ok(None));
    assert!(reassembler.interrupted_by(&segments[0]) && !reassembler.interrupted_by(&segments[1]));
    assert_eq!(reassembler.push(&segments[1]), Ok(Some(Q931 { segments: 2, ..message })));
    assert!(reassembler.push(&segments[1]).is_err());
    assert!(reassembler.push(&octets("0802 0123 60 0002 88 62 00")).is_err());
}

#[test]
fn a_message_of_more_than_eight_segments_is_not_sent() {
    let message = composed(MessageType::FACILITY, vec![invoke_of(&[0; 2000])], &[]).unwrap();
    assert_eq!(segment(&message, 260, 1), None);
}

#[test]
fn frames_are_written_and_read_to_the_octet() {
    for (text, command_response, poll_final, control, information) in [
        ("02017f", true, true, Control::Unnumbered(Unnumbered::Sabme), &[][..]),
        ("000173", false, true, Control::Unnumbered(Unnumbered::Ua), &[]),
        ("0001090b", false, true, Control::Supervisory { status: Status::Reject, received: 5 }, &[]),
        ("0201fe0408", true, false, Control::Information { sent: 127, received: 2 }, &[8]),
    ] {
        let frame = Frame { sapi: 0, tei: 0, command_response, poll_final, control, information };
        assert_eq!((Frame::parse(&octets(text)), frame.emit()), (Ok(frame), octets(text)));
    }
    // The check value of CRC-16/X-25 is 906e.
    assert_eq!(lapd::fcs(b"123456789"), [0x6e, 0x90]);
}

#[test]
fn tpkt_waits_for_a_whole_packet() {
    assert_eq!(tpkt::wrap(&[8, 0]), octets("03000006 0800"));
    assert_eq!(tpkt::packet_length(&octets("03000006 08")), Ok(None));
    assert_eq!(tpkt::packet_length(&octets("03000006 0800 03")), Ok(Some(6)));
    assert!(tpkt::packet_length(&octets("03000003")).is_err() && tpkt::packet_length(b"I").is_err());
}

/// Octets that are often tags, lengths and identifiers.
fn noise(longest: usize) -> impl Strategy<Value = Vec<u8>> {
    let likely =
        prop::sample::select(&[0x1c, 0x18, 0x6c, 0x9f, 0xaa, 0xa1, 0xa3, 0x8b, 0x80, 0x82, 0x30][..]);
    vec(prop_oneof![any::<u8>(), 0..8u8, likely], 0..longest)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(931), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_message_body_is_read_and_survives_being_written(kind in 0..0x60u8, body in noise(80)) {
        let message = Q931::parse(&[&[8, 2, 1, 0x23, kind], &body[..]].concat()).unwrap();
        let again = Q931::parse(&message.emit()).unwrap();
        prop_assert_eq!(&again.elements, &message.elements);
        prop_assert_eq!(again.to_message().apdus, message.to_message().apdus);
        prop_assert!(Channel::listed(&body).all(|channel| channel.number < 128));
    }

    #[test]
    fn a_facility_element_loses_nothing_after_its_wrapping(rest in noise(200)) {
        let content = [octets(WRAPPING), octets("8b0101"), rest.clone()].concat();
        prop_assert_eq!(facility::Facility::parse(&content).apdus.concat(), &rest[..]);
        prop_assert!(rest.ends_with(&facility::Facility::parse(&rest).apdus.concat()));
    }

    #[test]
    fn invokes_of_any_length_cross_a_lapd_link(lengths in vec(prop_oneof![0..500usize, 215..225usize], 1..4)) {
        let apdus: Vec<_> = lengths.iter().map(|n| invoke_of(&Vec::from_iter((0..*n).map(|i| i as u8)))).collect();
        let sent = composed(MessageType::FACILITY, apdus.clone(), &[]).unwrap();
        let frames = segment(&sent, 260, 1).unwrap();
        prop_assert!(frames.iter().all(|frame| frame.len() <= 260));
        let mut reassembler = Reassembler::default();
        let whole: Vec<_> = frames.iter().filter_map(|frame| reassembler.push(frame).unwrap()).collect();
        prop_assert_eq!(whole.iter().flat_map(|it| it.to_message().apdus).collect::<Vec<_>>(), apdus);
    }

    #[test]
    fn stray_segments_never_make_more_than_eight(positions in vec(prop_oneof![0..10u8, 0x80..0x8au8], 0..40)) {
        let mut reassembler = Reassembler::default();
        for position in positions {
            if let Ok(Some(whole)) = reassembler.push(&[8, 2, 0, 1, 0x60, 0, 2, position, 0x62, 0xa1]) {
                prop_assert!(whole.segments <= 8 && whole.elements.len() == whole.segments);
            }
        }
    }

    #[test]
    fn a_frame_that_parses_is_written_the_same(frame in noise(8)) {
        let frame = [&[0, 1], &frame[..]].concat();
        prop_assert!(Frame::parse(&frame).ok().is_none_or(|parsed| parsed.emit() == frame));
    }

    #[test]
    fn a_tpkt_length_is_within_the_stream(rest in noise(12)) {
        let stream = [&[3, 0, 0], &rest[..]].concat();
        let length = tpkt::packet_length(&stream).ok().flatten();
        prop_assert!(length.is_none_or(|length| (tpkt::HEADER..=stream.len()).contains(&length)));
    }
}
