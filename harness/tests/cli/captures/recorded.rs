//! What `isitest run` records, as isitest and tshark read it.

use crate::support::{Lab, have_program};

const PURPOSE: &str = "ISIIC/TERM/SETUP/BV-02";

fn record(lab: &Lab, args: &[&str]) {
    lab.isitest(&[&["run", "--report", "out"], args].concat()).exits(0);
}

#[test]
fn the_traffic_of_normal_purposes_keeps_to_the_rules() {
    let lab = Lab::new();
    let list: serde_json::Value =
        serde_json::from_str(&lab.isitest(&["list", "--json"]).exits(0).stdout).unwrap();
    let normal = list["tests"].as_array().unwrap().iter().filter(|test| test["kind"] == "normal");
    let ids = normal.map(|test| test["id"].as_str().unwrap());
    // Whether each purpose passes is for its own test to say.
    lab.isitest(&["run", "--report", "out"].into_iter().chain(ids).collect::<Vec<_>>());
    lab.isitest(&["check", "out/traffic.pcapng"]).exits(0).says(" 0 fail, 0 inconclusive");
}

#[test]
fn a_recording_passes_the_purpose_that_made_it_on_every_carrier() {
    let lab = Lab::new();
    record(&lab, &[PURPOSE]);
    std::fs::rename(lab.path("out/traffic.pcapng"), lab.path("memory.pcapng")).unwrap();
    for carrier in ["sip", "pss1"] {
        record(&lab, &[PURPOSE, "--carrier", carrier]);
        lab.isitest(&["check", "out/traffic.pcapng"]).exits(0);
        lab.isitest(&["check", "out/traffic.pcapng", "--expect", PURPOSE]).exits(0);
        lab.isitest(&["diff", "memory.pcapng", "out/traffic.pcapng"]).exits(0);
    }
}

#[test]
fn tshark_dissects_a_recording_with_no_complaint() {
    if !have_program("tshark") {
        return;
    }
    let lab = Lab::new();
    let count = |filter: &str| {
        let checksums = ["ip", "udp", "tcp"].map(|layer| format!("-o{layer}.check_checksum:TRUE"));
        let output = lab
            .command("tshark")
            .args(["-n", "-r", "out/traffic.pcapng", "-Y", filter])
            .args(checksums)
            .output();
        String::from_utf8(output.unwrap().stdout).unwrap().lines().count()
    };
    let complaints = "ip.checksum.status == 0 || udp.checksum.status == 0 || tcp.checksum.status == 0 || tcp.analysis.flags";
    for (options, protocol) in
        [(&[][..], "sip"), (&["--carrier", "sip"], "sip"), (&["--carrier", "pss1"], "q931")]
    {
        record(&lab, &[&[PURPOSE], options].concat());
        assert!(count(protocol) >= 8, "{options:?}");
        assert_eq!(count(&format!("{complaints} || !({protocol} || lapd)")), 0, "{options:?}");
    }
}
