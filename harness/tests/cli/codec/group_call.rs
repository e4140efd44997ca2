//! Another maker's group call and short data PDUs decode to their inputs, but where its encoder breaks a table.

use serde_json::{Map, Value, json};

use super::interop::expected;
use crate::support::{Lab, interop};

/// Our name for a field or for the start of one, and theirs.
const NAMES: &[(&str, &str)] = &[
    ("calling_group_identifier", "Calling_group_type_identifier"),
    ("group_home_swmi_mni", "Group_Linking_home_SwMI"),
    ("participating_swmi_mni", "Participating_SwMI"),
    ("forwarded_to_group_ssi", "Forwarded_to_GSSI"),
    ("request_to_transmit", "Request_to_tx_data"),
    ("call_resource_time", "Call_resource_timeout"),
    ("setup_response_time_out", "Set_up_response_timeout"),
    ("ss_colr_invoked", "SS_COLR_invoked_for_calling_party"),
    ("calling_party_information_present", "Call_amalgamation"),
    ("call_specific_group_profiles_present", "Temporary_group_member_indication"),
    ("number_of_external_group_members", "Nr_of_External_Group_Identities"),
    ("external_group_members.number", "member_external_number"),
    ("number_of_critical_users", "Nr_of_Critical_users"),
    ("critical_users.", "Critical_user_"),
    ("short_data_type_identifier", "Short_data_type_id"),
    ("new_swmi_mni", "New_SwMI"),
    ("previous_swmi_mni", "Previous_SwMI"),
    ("previous_call_identifier", "Previous_SwMI_Call_Id"),
];

/// How one of their names starts, and the name that `expected` seeks.
const INPUTS: &[(&str, &str)] = &[
    ("SS_CLIR_invoked", "ss_clir_invoked"),
    ("Security_level", "Security_level_at_AI"),
    ("MSISDN_present", "MSISDN_present_as_ESN"),
    ("ESN", "Calling_party_ESN"),
    ("External_Group_ESN", "member_external_number"),
    ("Calling_Party_Ext", "Calling_party_ESN"),
    ("Called_Party_Ext", "Called_party_ESN"),
    ("Requesting_party_ESN", "Calling_party_ESN"),
    ("Transmitting_party_ESN", "Calling_party_ESN"),
    ("Ceasing_party_ESN", "Calling_party_ESN"),
];

/// The PDUs that their encoder gets wrong, and the table that the finding cites.
const WRONG: &[(&str, &str)] = &[
    // The profiles are flagged as present, and left out.
    ("SETUP INITIATE", "EN 300 392-3-13 table 6.2"),
    // There is no ISI-INFO type.
    ("INFO", "EN 300 392-3-13 tables 6.3 to 6.5"),
    // A delay has a disconnect cause.
    ("RELEASE", "EN 300 392-3-13 table 6.19"),
    // The user is flagged as a temporary member, and the profiles are left out.
    ("CALL RESTORATION ACK", "EN 300 392-3-3 table 50"),
];

fn vectors() -> Option<Vec<Value>> {
    let text = std::fs::read_to_string(interop("third-party-vectors.jsonl")?).unwrap();
    let all = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    Some(all.filter(|vector| vector["anf"] == "GC" || vector["anf"] == "SD").collect())
}

/// They have the restoration PDUs of EN 300 392-3-3, but code external numbers as EN 300 392-3-13 does.
fn decode(name: &str, hex: &str) -> Value {
    let edition = if name.starts_with("CALL RESTORATION") { "pss1" } else { "transport_independent" };
    let lab = Lab::new();
    lab.write("iut.yaml", format!("builtin: true\npdu_edition: {edition}\n"));
    lab.isitest(&["decode", "--hex", hex, "--json", "--iut", "iut.yaml"]).json_lines().remove(0)
}

fn errors(line: &Value) -> Vec<&Value> {
    line["findings"].as_array().unwrap().iter().filter(|finding| finding["severity"] == "error").collect()
}

fn input_of(inputs: &Map<String, Value>, field: &str) -> Option<Value> {
    // Their generator puts an SDS-TL text header before the text.
    let data = || format!("82007b08{}", hex::encode(inputs["User_defined_data_4"].as_str().unwrap()));
    match field {
        "length_of_user_defined_data_4" => return Some(json!(data().len() * 4)),
        "user_defined_data_4" => return Some(json!(data())),
        _ => {}
    }
    // Every item of a list is made from the same inputs.
    let mut field = field.replace("[0]", "").replace("[1]", "").replace("[2]", "");
    if field.starts_with("external_number") {
        field.insert_str(0, "calling_");
    }
    if let Some((ours, theirs)) = NAMES.iter().find(|(ours, _)| field.starts_with(ours)) {
        field = field.replacen(ours, theirs, 1);
    }
    expected(inputs, &field)
}

fn assert_holds_its_inputs(line: &Value, inputs: &Value) {
    let renamed = inputs.as_object().unwrap().iter().map(|(name, value)| {
        let usual = INPUTS.iter().find(|(theirs, _)| name.starts_with(theirs));
        (usual.map_or(name.clone(), |(_, usual)| (*usual).to_owned()), value.clone())
    });
    let inputs = renamed.collect();
    assert_eq!(errors(line), Vec::<&Value>::new(), "{}", line["pdu"]);
    for field in &line["fields"].as_array().unwrap()[1..] {
        let name = field["name"].as_str().unwrap();
        assert_eq!(Some(&field["value"]), input_of(&inputs, name).as_ref(), "{name} of {}", line["pdu"]);
    }
}

#[test]
fn each_pdu_decodes_to_its_inputs_or_is_faulted_by_its_table() {
    let Some(vectors) = vectors() else { return };
    assert_eq!(vectors.len(), 24);
    for vector in vectors {
        let name = vector["pdu"].as_str().unwrap();
        let line = decode(name, vector["apdu"].as_str().unwrap());
        if let Some((_, table)) = WRONG.iter().find(|(wrong, _)| *wrong == name) {
            let clauses: Vec<_> = errors(&line).iter().map(|error| error["clause"].clone()).collect();
            assert_eq!(clauses, [*table], "{name}");
        } else {
            let (_, ours) = line["pdu"].as_str().unwrap().split_once('-').unwrap();
            assert_eq!(ours.replace("ACKNOWLEDGE", "ACK"), name);
            assert_holds_its_inputs(&line, &vector["inputs"]);
        }
    }
}

#[test]
fn the_setup_initiate_is_right_but_for_its_profile_flag_and_linking_group() {
    let Some(vectors) = vectors() else { return };
    let mut vector = vectors.into_iter().find(|vector| vector["pdu"] == "SETUP INITIATE").unwrap();
    let mut octets = hex::decode(vector["apdu"].as_str().unwrap()).unwrap();
    let line = decode("SETUP INITIATE", vector["apdu"].as_str().unwrap());
    let fields = line["fields"].as_array().unwrap();
    let flag = fields.iter().find(|field| field["name"] == "call_specific_group_profiles_present").unwrap();
    let pdu_start = octets.len() * 8 - vector["bits"].as_u64().unwrap().next_multiple_of(8) as usize;
    let bit = pdu_start + flag["offset"].as_u64().unwrap() as usize;
    octets[bit / 8] ^= 0x80 >> (bit % 8);
    vector["inputs"]["Temporary_group_member_indication"] = json!("0");
    // They write the MNI first, where table 6.2 has the SSI.
    let mut line = decode("SETUP INITIATE", &hex::encode(octets));
    let fields = line["fields"].as_array_mut().unwrap();
    let ssi = fields.iter().position(|field| field["name"] == "linking_group_ssi").unwrap();
    fields[ssi]["name"] = json!("linking_group_mni");
    fields[ssi + 1]["name"] = json!("linking_group_ssi");
    assert_holds_its_inputs(&line, &vector["inputs"]);
}
