//! Variants as a user meets them: filters, faults that only they catch, baselines, shards and re-runs.

use serde_json::{Value, json};

use crate::support::Lab;

fn run(lab: &Lab, line: &str, status: i32) -> Vec<Value> {
    lab.isitest(&Vec::from_iter(["run", "--report", "out"].into_iter().chain(line.split(' ')))).exits(status);
    lab.tests("out")
}

fn ids(tests: &[Value]) -> Vec<&str> {
    tests.iter().map(|test| test["id"].as_str().unwrap()).collect()
}

fn failures(tests: &[Value]) -> Vec<Value> {
    tests.iter().filter(|test| test["verdict"] == "fail").cloned().collect()
}

const ID: &str = "ISIIC/ORIG/SETUP/BV-03";

#[test]
fn a_filter_takes_a_purpose_a_variant_or_a_value() {
    let lab = Lab::new();
    assert_eq!(ids(&run(&lab, ID, 0)), [ID]);
    let tests = run(&lab, &format!("{ID}+level_2+encrypted"), 0);
    assert_eq!(ids(&tests), [format!("{ID}+encrypted+level_2")]);
    assert_eq!(tests[0]["variant_of"], ID);
    assert_eq!(tests[0]["values"], json!({ "isiic.encryption": "encrypted", "isiic.security": "level_2" }));

    let tests = run(&lab, "TERM/CLEAR+paused", 0);
    assert!(tests.len() >= 4 && tests.iter().all(|test| test["values"]["isiic.state"] == "paused"));
    assert!(run(&lab, &format!("{ID} --thorough"), 0).len() > 10);
    assert!(ids(&run(&lab, "ISIIC/ORIG/TX --plain", 0)).iter().all(|id| !id.contains('+')));

    lab.isitest(&["list", &format!("{ID}+duplex")]).exits(2).says("cannot take the value `duplex`");
    lab.isitest(&["list", "TERM/CLEAR+pased"]).exits(2).says("no such variant");
}

#[test]
fn a_fault_in_a_combination_is_caught_and_its_values_are_named() {
    let lab = Lab::new();
    run(&lab, "ISIIC/ORIG/SETUP --fault hook-call-loses-clir --plain", 0);
    let mut failed = run(&lab, "ISIIC/ORIG/SETUP --fault hook-call-loses-clir", 1);
    failed.retain(|test| test["verdict"] == "fail" || test["verdict"] == "inconclusive");
    let breaking = json!({ "isiic.near_party": "near_clir", "isiic.signalling": "hook" });
    let named = failed.iter().map(|test| &test["breaking_values"]).find(|values| !values.is_null()).unwrap();
    // A purpose may itself be a hook call.
    assert!(*named == breaking || *named == json!({ "isiic.near_party": "near_clir" }), "{named}");

    std::fs::rename(lab.path("out"), lab.path("first")).unwrap();
    assert_eq!(ids(&run(&lab, "--rerun first/results.json", 0)), ids(&failed));
}

#[test]
fn a_baseline_of_purposes_covers_the_same_defect_in_their_variants_and_no_other() {
    let lab = Lab::new();
    let faulty = "ISIIC/TERM/SETUP --fault connected-party-is-caller";
    run(&lab, &format!("{faulty} --plain --write-baseline known.yaml"), 1);
    let failed = failures(&run(&lab, &format!("{faulty} --baseline known.yaml"), 0));
    assert!(failed.iter().any(|test| test["variant_of"].is_string()));
    run(&lab, &format!("{faulty} ISIIC/ORIG/SETUP --fault hook-call-loses-clir --baseline known.yaml"), 1);
}

#[test]
fn shards_keep_variants_with_their_purposes_and_merge_to_the_whole() {
    let lab = Lab::new();
    let whole = run(&lab, "ISIGC/PART/RELEASE", 0);
    for shard in ["1", "2"] {
        lab.isitest(&["run", "ISIGC/PART/RELEASE", "--shard", &format!("{shard}/2"), "--report", shard])
            .exits(0);
        let tests = lab.tests(shard);
        assert!(
            tests.iter().filter_map(|test| test["variant_of"].as_str()).all(|id| ids(&tests).contains(&id))
        );
    }
    lab.isitest(&["report", "1/results.json", "2/results.json", "--report", "all"]).exits(0);
    assert_eq!(ids(&lab.tests("all")), ids(&whole));
}

#[test]
fn values_that_the_iut_lacks_are_counted() {
    let lab = Lab::new();
    run(&lab, "ISIIC/TERM/CLEAR --personality minimal", 0);
    let remarks = lab.json("out/results.json")["remarks"].to_string();
    assert!(remarks.contains("Left out of the variants") && remarks.contains("duplex"), "{remarks}");
}

#[test]
fn variants_pass_over_each_carrier() {
    for carrier in ["sip", "pss1"] {
        let ids = "ISIIC/TERM/CLEAR/BV-01+paused+hook+encrypted+near_clir+far_msisdn+highest_ssi \
                   ISIGC/CTRL/RELEASE/BV-03+talking+multislot+far_clir+lowest_ssi";
        assert_eq!(run(&Lab::new(), &format!("{ids} --carrier {carrier}"), 0).len(), 2);
    }
}

#[test]
#[ignore = "it runs everything once for each personality, so .ci/run runs it"]
fn every_variant_passes_against_every_personality() {
    let lab = Lab::new();
    let listed = lab.isitest(&["swmi", "--list"]).exits(0).stdout;
    let personalities = listed.lines().skip_while(|line| *line != "Personalities:").skip(1);
    let names = Vec::from_iter(personalities.map_while(|line| line.split_whitespace().next()));
    assert!(names.len() > 10);
    for name in names {
        lab.isitest(&["run", "--personality", name, "--report", name]);
        let verdicts = lab.verdicts(name);
        for (id, (verdict, reason)) in &verdicts {
            // A purpose may end on a lawful path on which it shows nothing, and then so may its variants.
            let Some((purpose, _)) = id.split_once('+') else { continue };
            let is_like_purpose = verdict == "inconclusive" && verdicts[purpose].1 == *reason;
            assert!(verdict == "pass" || is_like_purpose, "{id} against {name}: {verdict}: {reason}");
        }
    }
}
