//! `isitest decode --hex`, `encode` and `dissector`.

mod dissector;
mod group_call;
mod interop;

use serde_json::json;

use crate::support::Lab;

const ANNEX_B: &str = "a132020541011704d2060504008308003022800104810104821a\
                       883d04045c82022e428102a6eb7104045c153746082022e00040";
const DISCONNECT: &str = "a1170202000106050400830800300a80010381010382021c10";
const RESERVED_CAUSE: &str = "a1170202000106050400830800300a80010381010382021ef0";

#[test]
fn annex_b_decodes_and_encodes_again() {
    let lab = Lab::new();
    let decoded = lab.isitest(&["decode", "--hex", ANNEX_B, "--json"]).exits(0);
    let line = &decoded.json_lines()[0];
    let head = json!([line["apdu"], line["invoke_id"], line["pdu"], line["hex"], line["findings"]]);
    assert_eq!(head, json!(["invoke", "41011704d2", "ISI-SETUP INITIATE", ANNEX_B, []]));
    assert_eq!(
        line["fields"][1],
        json!({ "name": "selected_area_number", "offset": 6, "bits": 8, "value": 15 })
    );
    assert_eq!(
        lab.isitest_with_input(&["encode", "-"], decoded.stdout.as_bytes()).exits(0).stdout.trim(),
        ANNEX_B
    );
}

#[test]
fn an_error_finding_is_shown_and_fails() {
    let shown = Lab::new().isitest(&["decode", "--hex", RESERVED_CAUSE]).exits(1).stdout;
    let expected = "ISI-DISCONNECT (isiic, invoke, id 0001)
  bit size  field
    0    6  pdu_type          ISI-DISCONNECT (7)
    6    6  disconnect_cause  47
  error: `disconnect_cause` at bit 6 holds the reserved value 47 [EN 300 392-3-2 table 60]
";
    assert_eq!(shown, expected);
}

#[test]
fn a_faulty_line_is_named_and_loses_no_other() {
    let input =
        format!("\u{feff}{}\r\n\r\n# a comment\r\na1 0g\r\n0x{DISCONNECT}\r\n", DISCONNECT.to_uppercase());
    let ran = Lab::new().isitest_with_input(&["decode", "--hex", "-", "--json"], input.as_bytes());
    assert_eq!(
        ran.exits(2).says("<stdin>:4").says("`g` in `a1 0g` is not a hex digit").json_lines().len(),
        2
    );
    let utf16: Vec<u8> =
        format!("\u{feff}{DISCONNECT}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    Lab::new().isitest_with_input(&["decode", "--hex", "-"], &utf16).exits(0).says("user_requested");
    Lab::new().isitest(&["decode", "--hex", "-"]).exits(2).says("holds no APDU");
}

#[test]
fn encode_follows_edited_fields_and_ignores_hex() {
    let lab = Lab::new();
    let mut line = lab.isitest(&["decode", "--hex", DISCONNECT, "--json"]).json_lines().remove(0);
    line["fields"][1]["value"] = json!(47);
    for text in [line.to_string(), format!("{line:#}")] {
        assert_eq!(
            lab.isitest_with_input(&["encode", "-"], text.as_bytes()).exits(0).stdout.trim(),
            RESERVED_CAUSE
        );
    }
    line.as_object_mut().unwrap().remove("anf");
    let ran = lab.isitest_with_input(&["encode", "-"], line.to_string().as_bytes());
    ran.exits(0).says(RESERVED_CAUSE).says("warning: this ISI-DISCONNECT is faulty");
    line["fields"][1]["value"] = json!(64);
    lab.isitest_with_input(&["encode", "-"], line.to_string().as_bytes()).exits(2).says("from 0 to 63");
}

#[test]
fn what_has_no_layout_survives_json() {
    let lab = Lab::new();
    let unknown_type = DISCONNECT.replace("1c10", "3c55");
    let unknown_entity = DISCONNECT.replace("810103", "810109");
    let input = [unknown_type, unknown_entity].join("\n") + "\n";
    let decoded = lab.isitest_with_input(&["decode", "--hex", "-", "--json"], input.as_bytes()).exits(1);
    assert_eq!(lab.isitest_with_input(&["encode", "-"], decoded.stdout.as_bytes()).exits(0).stdout, input);
    let unreadable = lab.isitest(&["decode", "--hex", "a1ff", "--json"]).exits(1);
    lab.isitest_with_input(&["encode", "-"], unreadable.stdout.as_bytes()).exits(2).says("unreadable");
}

#[test]
fn encode_reads_yaml() {
    let lab = Lab::new();
    lab.write("one.yaml", "pdu: isiic/isi-disconnect\nwith: { Disconnect_Cause: User_Requested }\n");
    assert_eq!(lab.isitest(&["encode", "one.yaml"]).exits(0).stdout.trim(), DISCONNECT);
    lab.write(
        "two.yaml",
        "- { anf: isiic, pdu: ISI-DISCONNECT, with: { disconect_cause: 1 } }\n- pdu: ISI-SETPU\n",
    );
    let ran = lab.isitest(&["encode", "two.yaml"]).exits(2);
    ran.says("two.yaml:1:46").says("did you mean `disconnect_cause`?").says("did you mean `ISI-SETUP`?");
}

#[test]
fn pasted_dumps_and_bare_pdus_are_read() {
    let lab = Lab::new();
    let dump = "00000000: a117 0202 0001 0605 0400 8308 0030 0a80  .............0..\n\
                00000010: 0103 8101 0382 021c 10                   .........\n";
    let input =
        format!("{dump}\n{dump}'A11702020001060504008308\n00300A80010381010382021C10'H\n1c10\n{dump}");
    let ran = lab.isitest_with_input(&["decode", "--json", "--anf", "isiic", "--hex", "-"], input.as_bytes());
    let names: Vec<_> = ran.exits(0).json_lines().iter().map(|line| line["pdu"].clone()).collect();
    assert_eq!(names, ["ISI-DISCONNECT"; 5]);
    lab.isitest(&["decode", "--hex", dump]).exits(0).says("user_requested");
    lab.isitest(&["decode", "--hex", "1c10"]).exits(1).says("--anf isiic");
    lab.isitest(&["decode", "--hex", "1c10", "--anf", "isixx"]).exits(2).says("isiic");
}
