//! Mobility management: another maker's PDUs, the masking of keys, and replacing an assumed layout.

use serde_json::{Map, Value, json};

use crate::support::{Lab, Ran, interop, project};

/// Our name for a field, and each that their forms use, where they differ by more than letter case.
const NAMES: &[(&str, &[&str])] = &[
    ("isimm_invoke_id", &["ANF_ISIMM_invoke_id"]),
    ("ssi", &["ISSI"]),
    ("cause", &["Reject_cause", "Rejection_cause"]),
    ("validity_type", &["Validity_time_type"]),
    ("subsequent_use", &["Use_of_parameters"]),
    ("restricted_migration_support", &["Restricted_migration"]),
    ("profile_exchange_support", &["Profile_exchange"]),
    ("group_information_support", &["Group_information"]),
    ("subscriber_information_support", &["Subscriber_information"]),
    ("call_restoration_support", &["Call_restoration"]),
    ("mnis_present", &["MNI_Present", "Group_MNI_Present"]),
    ("first_attachment", &["Group_attachment"]),
    ("not_last_detachment", &["Group_detachment"]),
    ("visited_swmi_initiated", &["SwMI_MM_initiated"]),
    ("profile_info", &["Profile_Info_Present"]),
    ("number_of_ss_profiles", &["Nr_of_SS_Profiles"]),
    ("number_of_unsupported_ss", &["Nr_of_Not_supported_SS"]),
    ("unsupported_ss", &["Not_supported_SS"]),
    ("profile_status", &["SS_Profile_status"]),
    ("response_status", &["SS_Profile_status"]),
];

/// What a field should hold, going by the form's inputs.
fn expected(inputs: &Map<String, Value>, field: &str) -> Option<Value> {
    let input = |name: &str| inputs.iter().find(|(key, _)| key.eq_ignore_ascii_case(name))?.1.as_str();
    let number = |name: &str| {
        let text = input(name)?;
        text.strip_prefix("0x").map_or(text.parse().ok(), |digits| u64::from_str_radix(digits, 16).ok())
    };
    let own = field.rsplit('.').next()?.split('[').next()?;
    if own.ends_with("_mni") {
        return Some(json!(number(&format!("{own}_MCC"))? << 14 | number(&format!("{own}_MNC"))?));
    }
    if own.starts_with("session_key") || own == "random_seed" {
        return Some(json!(input(own)?.to_lowercase()));
    }
    let theirs = NAMES.iter().find(|(ours, _)| *ours == own).map_or(&[][..], |(_, theirs)| theirs);
    theirs.iter().chain([&own]).find_map(|name| number(name)).map(Value::from)
}

#[test]
fn another_makers_pdus_decode_to_their_inputs() {
    let Some(path) = interop("third-party-vectors.jsonl") else { return };
    let text = std::fs::read_to_string(path).unwrap();
    let vectors = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let vectors: Vec<_> = vectors.filter(|vector| vector["anf"] == "MM").collect();
    let hex: String =
        vectors.iter().map(|vector| format!("{}\n", vector["apdu"].as_str().unwrap())).collect();
    let lab = Lab::new();
    let decoded = lab.isitest_with_input(&["decode", "--hex", "-", "--json", "--show-keys"], hex.as_bytes());
    assert_eq!((vectors.len(), decoded.json_lines().len()), (36, 36));
    for (vector, line) in vectors.iter().zip(decoded.json_lines()) {
        assert_eq!(line["pdu"], vector["pdu"]);
        // Their encoder writes no basic profile, which must not count against a SwMI.
        if line["pdu"] == "PROFILE UPDATE" {
            assert_eq!(line["findings"][0]["basis"], "assumed");
            continue;
        }
        assert_eq!((&line["findings"], &line["basis"]), (&json!([]), &json!("unconfirmed")), "{line}");
        for field in line["fields"].as_array().unwrap() {
            match field["name"].as_str().unwrap() {
                "pdu_type" => {}
                // An OTAR PDU is opaque from its ISSI, 62055, onward.
                "contents" => assert!(field["value"].as_str().unwrap().starts_with("00f267"), "{line}"),
                name => {
                    let expected = expected(vector["inputs"].as_object().unwrap(), name);
                    assert_eq!(Some(&field["value"]), expected.as_ref(), "{name} of {}", line["pdu"]);
                }
            }
        }
    }
    assert_eq!(lab.isitest_with_input(&["encode", "-"], decoded.stdout.as_bytes()).exits(0).stdout, hex);
}

/// Every hex digit is the same, so a key shows as one of four runs however it is shifted against the octets.
const KEY: &str = "99999999999999999999999999999999";
const OTHER_KEY: &str = "cccccccccccccccccccccccccccccccc";

fn shows_a_key(text: &str) -> bool {
    let packed = text.to_lowercase().replace(' ', "");
    ["9", "3", "6", "c"].iter().any(|digit| packed.contains(&digit.repeat(12)))
}

fn said(ran: &Ran) -> String {
    format!("{}{}", ran.stdout, ran.stderr)
}

/// Runs a purpose that sends every kind of key material and then fails, so that its trace is shown.
fn send_keys(lab: &Lab, key: &str, report: &str, options: &[&str]) -> Ran {
    let seed = &key[..20];
    let suite = format!(
        "
anf: isimm
purposes:
  - id: LAB/KEYS/BV-01
    clause: Ours 1
    purpose: Keys are sent.
    allow: [{{ pdu: [ReturnError, Reject], most: any }}]
    steps:
      - send: AUTHENTICATION RESP
        with: {{ isimm_invoke_id: 1, issi: 2, session_key: {key}, random_seed: {seed}, session_key_prime: {key}, validity_type: once }}
      - {{ send: OTAR-PARAM PROVIDE, on: second, with: {{ isimm_invoke_id: 2, contents: {key} }} }}
      - {{ send: OTAR-KEY PROVIDE, on: third, with: {{ isimm_invoke_id: 3, contents: {key} }} }}
      - {{ expect: VMM RECOVERY, within: 1s }}
"
    );
    lab.write("keys.yaml", suite);
    lab.isitest(&[&["run", "--suite", "keys.yaml", "--report", report], options].concat()).exits(1)
}

#[test]
fn a_run_masks_keys_everywhere_but_in_the_recorded_traffic() {
    let lab = Lab::new();
    let masked = send_keys(&lab, KEY, "masked", &[]);
    assert!(!shows_a_key(&said(&masked)), "{}", said(&masked));
    for file in ["results.json", "junit.xml", "report.html"] {
        assert!(!shows_a_key(&lab.read(&format!("masked/{file}"))), "{file}");
    }
    assert!(lab.read("masked/results.json").contains("session_key"));
    let traffic = std::fs::read(lab.path("masked/traffic.pcapng")).unwrap();
    assert!(traffic.windows(12).any(|octets| octets == [0x66; 12]));

    send_keys(&lab, KEY, "shown", &["--show-keys"]);
    for file in ["results.json", "report.html"] {
        assert!(lab.read(&format!("shown/{file}")).contains(KEY), "{file}");
    }
}

#[test]
fn decode_check_and_diff_mask_keys_unless_asked() {
    let lab = Lab::new();
    send_keys(&lab, KEY, "one", &[]);
    send_keys(&lab, OTHER_KEY, "other", &[]);
    let rule =
        "{ id: OWN, clause: Ours 1, text: So., when: AUTHENTICATION RESP, with: { session_key: absent } }";
    lab.write("rules.yaml", format!("format: 1\nanf: isimm\nrules: [{rule}]\n"));
    let (one, other) = ("one/traffic.pcapng", "other/traffic.pcapng");
    let first = &lab.isitest(&["decode", one, "--json", "--show-keys"]).json_lines()[0];
    let hex = first["hex"].as_str().unwrap();
    let commands: [&[&str]; 7] = [
        &["decode", "--hex", hex],
        &["decode", "--hex", hex, "--json"],
        &["decode", one, "--fields"],
        &["decode", one, "--json"],
        &["decode", one, "--yaml"],
        &["check", one, "--suite", "rules.yaml"],
        &["diff", one, other],
    ];
    for command in commands {
        let masked = said(&lab.isitest(command));
        assert!(masked.contains("session_key") && !shows_a_key(&masked), "{command:?}: {masked}");
        lab.isitest(&[command, &["--show-keys"]].concat()).says(KEY);
    }
}

#[test]
fn a_profile_replaces_the_assumed_basic_profile() {
    const PURPOSE: &str = "ISIMM/VISITED/PROFILE/BV-01";
    let builtin = std::fs::read_to_string(project("harness/layouts/isimm/basic_profile.yaml")).unwrap();
    let confirmed = builtin.replace("basis: assumed", "basis: standard").replace(
        "      - profile_status\n",
        "      - profile_status\n      - spare: { bits: 8, default: 165 }\n",
    );
    let lab = Lab::new();
    lab.write("confirmed.yaml", confirmed);
    let run = |layouts: &str| {
        lab.write("lab.yaml", format!("format: 1\nbuiltin: true\nlayouts: [{layouts}]\n"));
        lab.isitest(&["run", PURPOSE, "--iut", "lab.yaml", "--report", "out"]).exits(0);
        let lines =
            lab.isitest(&["decode", "out/traffic.pcapng", "--json", "--iut", "lab.yaml"]).json_lines();
        let update = lines.into_iter().find(|line| line["pdu"] == "PROFILE UPDATE").unwrap();
        // After the type, the invoke id, the SSI and two flags, the profile starts at the seventh octet.
        let (_, tetra) = update["hex"].as_str().unwrap().split_once("80010281010282").unwrap();
        (lab.json("out/results.json")["tests"][0]["basis"].clone(), tetra[2 + 12..].to_owned())
    };
    // Status 00, (the spare octet,) 17 services, 3 classes and end-to-end encryption, then 11 bits of 0.
    assert_eq!(run(""), (json!("assumed"), "3ffffe0000".to_owned()));
    assert_eq!(run("confirmed.yaml"), (json!("unconfirmed"), "297ffffe0000".to_owned()));

    // A real IUT is held to the layout only once it has been replaced.
    let listed = |layouts: &str| {
        let iut = "sip: { remote: \"127.0.0.1:9\" }\nupper_tester: prompt";
        lab.write("real.yaml", format!("format: 1\n{iut}\nlayouts: [{layouts}]\n"));
        lab.isitest(&["list", PURPOSE, "--iut", "real.yaml"]).exits(0).stdout
    };
    assert!(listed("").contains("rests on an assumed layout"));
    assert!(!listed("confirmed.yaml").contains("assumed"));
}

#[test]
fn a_recording_fails_on_a_guess_only_once_that_is_confirmed() {
    const PURPOSE: &str = "ISIMM/HOME/REMOVE/BV-04";
    let lab = Lab::new();
    lab.isitest(&["run", PURPOSE, "--fault", "mm-restriction-lifted", "--report", "out"]).exits(1);
    let check = |keys: &str| {
        lab.write("lab.yaml", format!("format: 1\nbuiltin: true\n{keys}\n"));
        lab.isitest(&["check", "out/traffic.pcapng", "--expect", PURPOSE, "--iut", "lab.yaml"])
    };
    check("").exits(3).says("migration_type is migration (0), expected restricted (2)").says("`confirmed`");
    check("confirmed: [isimm]").exits(1);
    check("confirmed: [isim]").exits(2).says("lab.yaml:3").says("did you mean `isimm`");

    // A lab's own layouts are as good as a confirmation.
    for file in std::fs::read_dir(project("harness/layouts/isimm")).unwrap().map(Result::unwrap) {
        let text =
            std::fs::read_to_string(file.path()).unwrap().replace("basis: unconfirmed", "basis: standard");
        lab.write(&format!("own/{}", file.file_name().display()), text);
    }
    check("layouts: [own]").exits(1);
}

#[test]
fn the_rules_pass_lawful_traffic_and_doubt_a_breach() {
    let lab = Lab::new();
    let check = |filters: &[&str]| {
        lab.isitest(&[&["run", "--report", "out"], filters].concat()).exits(0);
        lab.isitest(&["check", "out/traffic.pcapng"])
    };
    let lawful = check(&["ISIMM/HOME/SSPROFILE/BV", "ISIMM/HOME/REMOVE/B", "ISIMM/VISITED/RESTRICTED/BV"]);
    assert!(!lawful.exits(0).stdout.contains("WARNING"));
    // In these the tester itself uses a wrong invoke id.
    check(&["ISIMM/VISITED/MIGRATE/BI-01", "ISIMM/VISITED/PROFILE/BI-02"])
        .exits(3)
        .says("MM-migration-answer-matches")
        .says("MM-profile-matches");
    lab.write("lab.yaml", "format: 1\nbuiltin: true\nconfirmed: [isimm]\n");
    lab.isitest(&["check", "out/traffic.pcapng", "--iut", "lab.yaml"]).exits(1);
}
