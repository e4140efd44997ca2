//! Every purpose over each carrier's real sockets, against `isitest swmi` in another process.
//!
//! This mostly waits for the standards' timers. It comes first by name, so other tests run meanwhile.

use std::collections::BTreeMap;
use std::sync::LazyLock;
use std::time::Duration;

use crate::kamailio::Kamailio;
use crate::live::Swmi;
use crate::support::Lab;

/// The run in memory, which tells how long each purpose waits and how it must end.
struct Rehearsal {
    verdicts: BTreeMap<String, (String, String)>,
    /// Neighbouring purposes that together wait no longer than the slowest does alone.
    shards: Vec<Vec<String>>,
}

static REHEARSAL: LazyLock<Rehearsal> = LazyLock::new(|| {
    /// What a purpose takes on sockets beyond its waits: mostly the margins for a lost datagram.
    const OVERHEAD: Duration = Duration::from_millis(500);
    let lab = Lab::new();
    lab.isitest(&["run", "--plain", "--report", "memory"]).exits(0);
    let tests = lab.tests("memory");
    let time =
        |test: &serde_json::Value| Duration::from_micros(test["duration_us"].as_u64().unwrap()) + OVERHEAD;
    let longest = tests.iter().map(time).max().unwrap();
    let (mut shards, mut room) = (Vec::new(), Duration::ZERO);
    for test in &tests {
        if room < time(test) {
            shards.push(Vec::new());
            room = longest;
        }
        room -= time(test);
        shards.last_mut().unwrap().push(test["id"].as_str().unwrap().to_owned());
    }
    Rehearsal { verdicts: lab.verdicts("memory"), shards }
});

fn run_shard(lab: &Lab, profile: &str, ids: &[String]) -> BTreeMap<String, (String, String)> {
    lab.write("iut.yaml", profile);
    let arguments = ["run", "--iut", "iut.yaml", "--report", "out"].into_iter();
    let ran = lab.isitest(&Vec::from_iter(arguments.chain(ids.iter().map(String::as_str))));
    let verdicts = lab.verdicts("out");
    ran.exits(if verdicts.values().all(|(verdict, _)| verdict == "skipped") { 2 } else { 0 });
    verdicts
}

/// Each shard has a SwMI of its own, which must come out of one purpose fit for the next.
fn gives_the_verdicts_of_the_run_in_memory(way: &str, start_swmi: impl Fn(&Lab) -> (Swmi, String)) {
    let live: BTreeMap<_, _> = std::thread::scope(|scope| {
        let start = |ids: &'static Vec<_>| {
            // One after another: a crowd of processes that start at once would hold up running timers.
            let lab = Lab::new();
            let (swmi, profile) = start_swmi(&lab);
            scope.spawn(move || {
                let _running = swmi;
                run_shard(&lab, &profile, ids)
            })
        };
        let threads: Vec<_> = REHEARSAL.shards.iter().map(start).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    let count = |wanted: &str| live.values().filter(|(verdict, _)| verdict == wanted).count();
    println!("{way}: {} pass, {} skipped", count("pass"), count("skipped"));
    assert_eq!(live.len(), REHEARSAL.verdicts.len());
    for (id, (verdict, reason)) in live {
        let is_for_another_carrier = verdict == "skipped"
            && ["requires carrier.", "pdu_edition."].iter().any(|need| reason.contains(need));
        assert!(
            verdict == REHEARSAL.verdicts[&id].0 || is_for_another_carrier,
            "{id} {way}: {verdict}: {reason}"
        );
    }
}

fn directly(carrier: &str, transport: &str) -> impl Fn(&Lab) -> (Swmi, String) {
    move |lab| {
        let swmi = Swmi::start(lab, &format!("{carrier}:127.0.0.1:0;transport={transport}"), &[]);
        let profile = swmi.profile(transport);
        (swmi, profile)
    }
}

/// One test for all, since the test runner would have only as many wait at once as there are cores.
#[test]
fn pass_over_every_carrier() {
    std::thread::scope(|scope| {
        for (carrier, transport) in [("sip", "udp"), ("sip", "tcp"), ("pss1", "tcp"), ("pss1", "udp")] {
            let way = format!("over {carrier} on {transport}");
            scope.spawn(move || gives_the_verdicts_of_the_run_in_memory(&way, directly(carrier, transport)));
        }
    });
}

#[test]
#[ignore = "a fifth crowd of processes would hold up the timers of the others, so .ci/run runs it alone"]
fn pass_through_kamailio() {
    if let Some(proxy) = Kamailio::start() {
        gives_the_verdicts_of_the_run_in_memory("through Kamailio", |lab| proxy.swmi(lab));
    }
}
