//! Another maker's individual call PDUs decode to the inputs that they were made from.

use serde_json::{Map, Value, json};

use crate::support::{Lab, interop};

/// Our name and theirs, where they differ by more than letter case.
const NAMES: &[(&str, &str)] = &[
    ("call_time_out", "Call_timeout"),
    ("call_time_out_setup_phase", "Call_timeout_setup_phase"),
    ("security_level", "Security_level_at_AI"),
    ("call_has_been_forward_switched", "Call_forward_switched"),
    ("called_external_number", "Called_party_ESN"),
    ("calling_external_number", "Calling_party_ESN"),
    ("connected_external_number", "Connected_party_ESN"),
    ("forwarded_to_external_number", "Forwarded_party_ESN"),
    ("forwarded_to_user_ssi", "Forwarded_party_SSI"),
    ("forwarded_to_user_extension", "Forwarded_party"),
    ("visited_swmi_pisn_number", "Visited_SwMI_PISN"),
    ("msisdn_present", "MSISDN_present_as_ESN"),
    ("numbering_plan", "Numbering_plan_identification"),
    ("calling_party_fleet_number_ssi", "Fleet_SSI"),
    ("connected_party_fleet_number_ssi", "Fleet_SSI"),
    ("called_party_fleet_number_ssi", "Forwarded_to_Fleet_SSI"),
    ("trombone_or_loop_detected", "Possible_ISI_trombone"),
    ("called_user_having_migrated", "Called_to_user_migrated"),
    ("pdu_addressed_to_originating_swmi", "PDU_to_originating_SwMI"),
    ("cause_for_pdu_addressed_to_originating_swmi", "Cause_for_PDU_to_originating_SwMI"),
    ("incoming_call_barring_status", "Call_barring_status"),
    ("radio_traffic_channel_release_permission", "Radio_TCH_release_permission"),
];

/// What a field should hold, going by the form's inputs.
pub(super) fn expected(inputs: &Map<String, Value>, field: &str) -> Option<Value> {
    let input = |name: &str| {
        let spellings = [name.to_owned(), format!("Calling_party_{name}")];
        inputs.iter().find(|(key, _)| spellings.iter().any(|one| one.eq_ignore_ascii_case(key)))?.1.as_str()
    };
    let number = |name: &str| {
        let text = input(name)?;
        text.strip_prefix("0x").map_or(text.parse().ok(), |digits| u64::from_str_radix(digits, 16).ok())
    };
    if let Some(digits) = field.strip_suffix("_length") {
        return Some(json!(expected(inputs, digits)?.as_str()?.len()));
    }
    let own = field.rsplit('.').next()?;
    let name = NAMES.iter().find(|(ours, _)| *ours == own).map_or(own, |(_, theirs)| theirs);
    let network = name.trim_end_matches("_extension");
    match number(&format!("{network}_MCC")).zip(number(&format!("{network}_MNC"))) {
        Some((mcc, mnc)) => Some(json!(mcc << 14 | mnc)),
        None if own.ends_with("external_number") || own.ends_with("pisn_number") => {
            input(name).map(Value::from)
        }
        None => number(name).map(Value::from),
    }
}

#[test]
fn the_individual_call_pdus_decode_to_their_inputs() {
    let Some(path) = interop("third-party-vectors.jsonl") else { return };
    let text = std::fs::read_to_string(path).unwrap();
    let vectors = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let vectors: Vec<_> = vectors.filter(|vector| vector["anf"] == "IC").collect();
    let hex: String =
        vectors.iter().map(|vector| format!("{}\n", vector["apdu"].as_str().unwrap())).collect();
    let lab = Lab::new();
    let decoded = lab.isitest_with_input(&["decode", "--hex", "-", "--json"], hex.as_bytes()).exits(0);
    assert_eq!((vectors.len(), decoded.json_lines().len()), (31, 31));
    for (vector, line) in vectors.iter().zip(decoded.json_lines()) {
        let words =
            |name: &Value| name.as_str().unwrap().to_uppercase().replace("ISI-", "").replace('-', " ");
        let (ours, theirs) = (words(&line["pdu"]), words(&vector["pdu"]));
        // They shorten some words.
        let alike = ours.split(' ').zip(theirs.split(' ')).all(|(ours, theirs)| ours.starts_with(theirs));
        assert!(alike && ours.split(' ').count() == theirs.split(' ').count(), "{ours} is not {theirs}");
        for field in line["fields"].as_array().unwrap() {
            let name = field["name"].as_str().unwrap();
            if !["pdu_type", "reserved"].contains(&name) {
                let expected = expected(vector["inputs"].as_object().unwrap(), name);
                assert_eq!(Some(&field["value"]), expected.as_ref(), "{name} of {}", line["pdu"]);
            }
        }
    }
    assert_eq!(lab.isitest_with_input(&["encode", "-"], decoded.stdout.as_bytes()).exits(0).stdout, hex);
}
