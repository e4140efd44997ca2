//! How drafts, damage and the decoded form behave.

use super::*;
use crate::wire::{Damage, Defect, Edition, Position, Service, Value};

fn refusal(draft: &Draft) -> String {
    LAYOUTS.encode(draft).unwrap_err().message
}

#[test]
fn every_missing_value_is_named() {
    let message = refusal(&draft("ISI-TX GRANTED", "transmission_grant=queued"));
    assert_eq!(
        message,
        "ISI-TX GRANTED needs a value for `transmission_request_permission`, `encryption_control`"
    );
}

#[test]
fn a_value_needs_a_place_and_a_default_does_not() {
    let mut restoration = draft("ISI-CALL RESTORATION", "new_swmi_mni=1 controlling_swmi=other_end");
    restoration.defaults =
        draft("ISI-CALL RESTORATION", "transmission_grant=1 call_status=1 call_priority=2")
            .values
            .into_iter()
            .map(|(name, value)| (name.into(), value))
            .collect();
    restoration.values.push(("call_priority".into(), None));
    let decoded = through(&restoration);
    let found = ["transmission_grant", "call_status", "call_priority"].map(|name| decoded.get(name));
    assert_eq!(found, [None, Some(1.into()), None]);
    let message = refusal(&restoration.with("transmission_grant", 1));
    assert_eq!(message, "`transmission_grant` has no place in this ISI-CALL RESTORATION");
}

#[test]
fn an_element_can_be_given_whole_or_left_out_whole() {
    let part = "modify_request.basic_service_information.encryption_flag";
    let decoded = through(&draft(
        "ISI-INFO DEMAND",
        &format!("modify_request=0x160 {part}=1 dtmf.type=end dtmf=absent"),
    ));
    assert_eq!((decoded.get("modify_request"), decoded.get("dtmf")), (Some(0x170.into()), None));
}

#[test]
fn a_number_too_wide_is_refused() {
    assert!(refusal(&draft("ISI-DISCONNECT", "").with("disconnect_cause", 64)).contains("from 0 to 63"));
    let long =
        draft("ISI-RESOURCE", "proprietary.owner=1").with("proprietary.data", Value::octets(&[0; 255]));
    assert!(refusal(&long).contains("`2048` does not fit `proprietary.length`"));
}

#[test]
fn damage_is_done_in_order() {
    let mut disconnect = draft("ISI-DISCONNECT", "disconnect_cause=0 notification_indicator=0");
    disconnect.damage = vec![
        Damage::Overwrite { at: Position::Field("disconnect_cause".into()), bits: "101".into() },
        Damage::Cut(Position::Bit(13)),
        Damage::Append(vec![0xff]),
    ];
    assert_eq!(through(&disconnect).tetra(), octets("000111 101000 1 000 11111111"));
    disconnect.damage = vec![Damage::Overwrite { at: Position::Bit(23), bits: "11".into() }];
    assert!(refusal(&disconnect).contains("past the end"));
}

#[test]
fn the_older_edition_sends_the_local_operation() {
    let decoded = through(&Draft { edition: Edition::Rose, ..draft("ISI-RESOURCE", "") });
    assert_eq!(hex::encode(decoded.octets), "a112020200010201013009800103810103820170");
}

#[test]
fn one_field_can_be_changed_in_place() {
    let decoded = through(&draft("ISI-DISCONNECT", "disconnect_cause=1 apdu.length_form=indefinite"));
    let changed = decoded.with_bits(decoded.field("disconnect_cause").unwrap(), 34).unwrap();
    assert_eq!(
        changed,
        through(&draft("ISI-DISCONNECT", "disconnect_cause=34 apdu.length_form=indefinite")).octets
    );
}

#[test]
fn a_broken_apdu_keeps_its_invoke_id_for_the_reject() {
    let apdu = through(&draft("ISI-RESOURCE", "apdu.invoke_id=0a0b")).octets;
    let decoded = LAYOUTS.decode(&apdu[..apdu.len() - 1], Service::Call);
    assert_eq!(
        (decoded.invoke_id, &decoded.defect),
        (Some(vec![10, 11]), &Some(Defect::Reject("badlyStructuredPDU")))
    );
    assert_eq!(hex::encode(through(&decoded.defect.unwrap().answer()).octets), "a40702020001800102");
    let answer = through(&Defect::UnknownPdu(15).answer());
    assert_eq!(hex::encode(answer.octets), "a31202020001020105a00982010f830101840101");
}

#[test]
fn oversized_and_deeply_nested_apdus_are_refused() {
    assert!(messages(&LAYOUTS.decode(&[0xa1; 20_000], Service::Call))[0].contains("over the limit of 16384"));
    let head = hex::decode("a1800201010201013080800103810103").unwrap();
    let nested = [head, vec![0xa2, 0x80], [0x24, 0x80].repeat(3000), [0, 0].repeat(3003)].concat();
    assert_eq!(LAYOUTS.decode(&nested, Service::Call).defect, Some(Defect::Reject("badlyStructuredPDU")));
}
