//! Each feature of the layout language, against bits worked out by hand.

use super::*;
use crate::wire::{Anf, Basis, Defect, Service, Value};

/// Checks both directions, and that `values` gives a faithful copy.
#[track_caller]
fn both_ways(pdu: &str, values: &str, bits: &str) -> Decoded {
    let original = draft(pdu, values);
    let decoded = through(&original);
    assert_eq!(hex::encode(decoded.tetra()), hex::encode(octets(bits)));
    for (name, value) in &original.values {
        assert_eq!(decoded.get(name), *value, "{name}");
    }
    assert_eq!(through(&Draft { values: decoded.values(), ..original }).tetra(), decoded.tetra());
    decoded
}

#[test]
fn a_condition_in_a_list_sees_only_its_own_item() {
    let values = "users[0].kind=long users[0].extension=7 users[0].flagged=1 users[1].kind=short";
    assert_eq!(messages(&both_ways("LISTS", values, "101000 0010 1 111 1 0 0 0")), [""; 0]);
    both_ways("LISTS", "users[0].kind=short users[0].flagged=1", "101000 0001 0 1 0 0");
}

#[test]
fn a_range_has_two_bounds_and_a_mask_to_match() {
    both_ways("LISTS", "range_type=15 users[0].kind=0 users[1].kind=0 mask=4/2", "101000 1111 0 0 1 01 0");
}

#[test]
fn a_flag_that_announces_nothing_is_kept() {
    both_ways("LISTS", "has_mask=yes", "101000 0000 1 0");
}

#[test]
fn a_nested_element_has_an_o_bit_and_no_m_bit() {
    both_ways("OPTIONS", "variant=0 inner.a=3 inner.b=1", "101001 0 11 1 1 01 0");
}

#[test]
fn a_type_2_element_has_a_p_bit_only_where_it_is_defined() {
    both_ways("OPTIONS", "variant=0 inner.a=0 number=7#", "101001 0 00 0 1 1 10 0111 1011 0");
    both_ways("OPTIONS", "variant=1 inner.a=0 number_length=0", "101001 1 00 0 1 0 1 00 0");
}

#[test]
fn the_length_of_a_type_4_element_includes_its_count() {
    let bits = "101001 0 00 0 1 0 1 0100 00000001110 000010 0101 1111 0";
    both_ways("OPTIONS", "variant=0 inner.a=0 addresses[0]=5 addresses[1]=15", bits);
}

#[test]
fn a_missing_m_bit_can_be_a_warning() {
    let decoded = decode_bits("OPTIONS", "101001 1 00 0 1 1 11 1 00");
    assert_eq!(messages(&decoded), [""; 0], "the padding holds the M-bit");
    let decoded = decode_bits("OPTIONS", "101001 0 00 0 1 0 1 1001 00000000100 1111");
    assert_eq!(messages(&decoded), ["the closing M-bit at bit 32 is missing"]);
    assert!(!decoded.has_error());
}

#[test]
fn the_basis_is_that_of_the_parts_present() {
    assert_eq!(through(&draft("OPTIONS", "variant=0 inner.a=0")).basis, Basis::Standard);
    assert_eq!(through(&draft("OPTIONS", "variant=0 inner.a=0 guess=ff")).basis, Basis::Assumed);
    let pdu = draft("OPTIONS", "").pdu;
    assert_eq!((pdu.basis(), pdu.field("guess").unwrap().basis()), (Basis::Standard, Basis::Assumed));
}

#[test]
fn families_nest_and_an_unknown_member_stays_opaque() {
    let values = "inner[0].service=first inner[0].action=set inner[0].level=5 \
                  inner[1].service=opaque inner[1].contents=a8/5 inner[2].service=7 inner[2].vendor=1";
    let bits = "101011 11  01001 001 10 101 0  01000 010 10101  00101 111 01  0";
    let decoded = both_ways("CONTAINER", values, bits);
    assert_eq!((messages(&decoded), decoded.basis), (vec![], Basis::Unconfirmed));
}

#[test]
fn a_length_can_leave_out_the_closing_o_bit() {
    let values = "inner[0].length=8 inner[0].service=first inner[0].action=set inner[0].level=5";
    let decoded = both_ways("CONTAINER", values, "101011 01 01000 001 10 101 0");
    assert_eq!(messages(&decoded), ["the closing O-bit at bit 21 is missing"]);
    assert_eq!(decoded.findings[0].basis, Basis::Unconfirmed);
    let decoded = decode_bits("CONTAINER", "101011 01 00011 010");
    assert_eq!((messages(&decoded), decoded.get("apdu.closing_bit_omitted")), (vec![], Some(1.into())));
}

#[test]
fn a_finding_after_a_delimited_guess_is_firm() {
    let decoded = decode_bits("CONTAINER", "101011 10 01001 001 10 101 0 11111 010");
    assert_eq!((decoded.findings[0].basis, decoded.basis), (Basis::Standard, Basis::Unconfirmed));
}

#[test]
fn a_defect_counts_elements_of_its_own_type_and_pdu() {
    let invalid = |indicator: &[u8], element_type, element_position| {
        Some(Defect::InvalidElement { pdu_indicator: indicator.into(), element_type, element_position })
    };
    let proceeding = "call_time_out_setup_phase=1 simplex_duplex_selection=0 basic_service_information=0";
    let defect = |more: &str| through(&draft("ISI-CALL PROCEEDING", &format!("{proceeding} {more}"))).defect;
    assert_eq!(defect(""), None);
    assert_eq!(defect("call_time_out_setup_phase=0"), invalid(&[1], 1, 2));
    assert_eq!(defect("speech_service_chosen=1"), invalid(&[1], 2, 2));
    assert_eq!(defect("proprietary.owner=1 proprietary.length=0"), invalid(&[1], 3, 1));
    assert_eq!(defect("pdu_type=15"), Some(Defect::UnknownPdu(15)));
    assert_eq!(decode_bits("CONTAINER", "101011 01 00101 001 11 0").defect, invalid(&[1, 3], 1, 2));
}

#[test]
fn a_secret_is_masked_even_when_cut_short() {
    let decoded = through(&draft("KEYS", "index=0 key=a1a2a3a4a5a6a7a8a9 after=255"));
    assert!(decoded.hex(false).ends_with(&format!("a8{}ff00", "xx".repeat(9))));
    let cut = through(&Draft { tetra: Some(decoded.tetra()[..5].into()), ..draft("KEYS", "") });
    for decoded in [decoded, cut] {
        let shown = |keys| format!("{:?} {}", decoded.json(keys), decoded.text(keys));
        assert!(shown(true).contains("a2a3") && !shown(false).contains("a2a3"), "{}", shown(false));
        let problem = LAYOUTS.draft_from_json(&decoded.json(false).into()).unwrap_err();
        assert!(problem.message.contains("is masked"));
    }
}

#[test]
fn an_override_replaces_by_name_and_keeps_the_code() {
    let yaml = "anf: isiic\nbasis: assumed\npdus: { isi-disconnect: { fields: [disconnect_cause: 9] } }";
    let layouts = load(yaml).unwrap();
    let pdu = layouts.find(Some(Anf::Isiic), "ISI-DISCONNECT").unwrap();
    let apdu = layouts.encode(&Draft::new(pdu.clone()).with("disconnect_cause", 257)).unwrap();
    let decoded = layouts.decode(&apdu, Service::Call);
    assert_eq!((decoded.name(), decoded.basis), ("ISI-DISCONNECT", Basis::Assumed));
    assert_eq!(decoded.tetra(), octets("000111 100000001 0"));
    assert_eq!(pdu.carried_in(), crate::wire::MessageKind::Disconnect);
}

#[test]
fn an_element_override_reaches_every_pdu_that_uses_it() {
    let layouts = load(
        "anf: isiic\nelements: { call_status: { bits: 4, values: { 1: queued, 8: waiting, 10: retrieved, 11: parked } } }",
    );
    let field = layouts.unwrap().find(None, "ISI-PROGRESS").unwrap().field("call_status").unwrap().clone();
    assert_eq!(field.parse("Parked").unwrap(), Value::Number(11));
}

#[test]
fn a_faulty_layout_is_refused_with_its_place() {
    let cases = [
        ("fields: [call_prioity]", "did you mean `call_priority`?"),
        ("fields: [a: { bit: 1 }]", "did you mean `bits`?"),
        ("fields: [a: { bits: 1, if: b = 1 }, b: 1]", "unknown earlier field `b`"),
        ("fields: [a: flag, b: { bits: 1, if: a = maybe }]", "expected one of: no, yes"),
        ("fields: [a: 1, b: { bits: 1, if: a = 1 and }]", "expected a field in this condition"),
        ("fields: [a: { bits: 1, values: { 2: two } }]", "2 does not fit the 1 bits"),
        ("fields: [a: { bits: 40, values: { 2: two } }]", "not a plain number"),
        ("fields: [a: 0]", "a size is from 1 to 2047"),
        ("type3: [a: 4]", "needs an `id`"),
        ("fields: [a: { is: ssi, o_bit: required }]", "need an element that has parts"),
        ("fields: [loop]", "nested deeper than 16"),
        ("fields: [same]", "defined by itself"),
        ("fields: [a: { bits: 1, family: none }]", "unknown family"),
    ];
    for (body, expected) in cases {
        let elements = "elements: { loop: { fields: [loop] }, same: same }";
        let error =
            load(&format!("anf: isiic\n{elements}\npdus: {{ X: {{ code: 50, clause: A, {body} }} }}"))
                .unwrap_err();
        assert!(error.contains(expected) && error.contains("lab.yaml:"), "{body}: {error}");
    }
    let clash = load("anf: isiic\npdus: { X: { code: 16, clause: A } }").unwrap_err();
    assert!(clash.contains("X cannot be told from ISI-SETUP"), "{clash}");
}

#[test]
fn keys_beside_is_replace_only_their_own() {
    let cases = [
        ("is: pair, m_bit: none", "", "110010 101 1 1 11"),
        ("is: pair, rules: [{ require: a = 5, message: So. }]", "", "110010 101 1 1 11 0"),
        ("is: pair, type2: [c: 1, b: 2]", "", "110010 101 1 0 1 11 0"),
        (
            "fields: [pair: { m_bit: required }, c: { bits: 1, default: 1 }]",
            "pair.",
            "110010 101 1 1 11 0 1 0",
        ),
    ];
    for (body, prefix, bits) in cases {
        let elements = "elements: { pair: { fields: [a: 3], type2: [b: 2] } }";
        let layouts =
            load(&format!("anf: isiic\n{elements}\npdus: {{ X: {{ code: 50, clause: A, {body} }} }}"))
                .unwrap();
        let mut draft = Draft::new(layouts.find(None, "X").unwrap().clone());
        let values = [("a", 5), ("b", 3)];
        draft
            .values
            .extend(values.map(|(name, value)| (format!("{prefix}{name}"), Some(Value::Number(value)))));
        let decoded = layouts.decode(&layouts.encode(&draft).unwrap(), Service::Call);
        assert_eq!(decoded.tetra(), octets(bits), "{body}");
    }
}
