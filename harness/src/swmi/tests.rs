//! The SwMI against a copy of itself, and its tables against its code.

use std::collections::BTreeSet;
use std::path::Path;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::pdu::Pdu;
use super::*;
use crate::wire::{MessageKind, Service};

const POOL: u32 = 100_000;
const MNIS: [u32; 2] = [1, 2];
const OPTIONS: [&str; 6] =
    ["hook_signalling", "queuing", "dtmf", "call_restoration", "specific_restoration", "release_signalling"];

fn swmi(side: usize) -> Swmi {
    let identities = [("iut", MNIS[side]), ("peer", MNIS[1 - side])]
        .into_iter()
        .flat_map(|(swmi, mni)| [(format!("{swmi}.mni"), mni), (format!("{swmi}.number"), mni * 1000)])
        .chain([("iut.pool_first".into(), POOL), ("iut.pool_size".into(), 50)]);
    let config = Config {
        pics: OPTIONS.iter().map(|option| (format!("isiic.{option}"), true)).collect(),
        identities: identities.map(|(name, value)| (name, value.to_string())).collect(),
        ..Config::default()
    };
    Swmi::new(Layouts::builtin(), Arc::new(config))
}

/// Two SwMIs, each the other's peer.
struct Pair {
    swmis: [Swmi; 2],
    now: Duration,
    /// Every message so far, with its sender.
    traffic: Vec<(usize, Message)>,
}

impl Pair {
    fn new() -> Self {
        Self { swmis: [swmi(0), swmi(1)], now: Duration::ZERO, traffic: Vec::new() }
    }

    fn try_act(&mut self, side: usize, name: &str, arguments: &[(&str, &dyn ToString)]) -> ActReply {
        let arguments = arguments.iter().map(|(name, value)| (name.to_string(), value.to_string())).collect();
        let reply = self.swmis[side].act(self.now, &Act { name: name.into(), arguments });
        self.deliver();
        reply
    }

    fn act(&mut self, side: usize, name: &str, user: u32) {
        assert_eq!(self.try_act(side, name, &[("user", &user)]), ActReply::Done, "{name}");
    }

    fn dial(&mut self, user: u32, is_hook: bool) -> ActReply {
        self.try_act(0, "dial", &[("user", &user), ("to", &user), ("network", &MNIS[1]), ("hook", &is_hook)])
    }

    fn deliver(&mut self) {
        while let Some((from, (near, message))) =
            (0..2).find_map(|side| Some((side, self.swmis[side].poll()?)))
        {
            let far = match near {
                ConnectionId::Outgoing(number) => ConnectionId::Incoming(number),
                ConnectionId::Incoming(number) => ConnectionId::Outgoing(number),
            };
            self.traffic.push((from, message.clone()));
            self.swmis[1 - from].event(self.now, Event::Received(far, message));
        }
    }

    fn wait(&mut self, time: Duration) {
        self.now += time;
        self.swmis.iter_mut().for_each(|swmi| swmi.tick(self.now));
        self.deliver();
    }

    fn take_names(&mut self) -> Vec<String> {
        let apdus = self.traffic.drain(..).flat_map(|(_, message)| message.apdus);
        apdus.map(|apdu| Layouts::builtin().decode(&apdu, Service::Call).name().to_owned()).collect()
    }

    fn assert_idle(&mut self) {
        for swmi in &mut self.swmis {
            assert_eq!(swmi.take_problem(), None);
            assert_eq!(swmi.deadline(), None);
            assert!(swmi.cx.connections.is_empty() && swmi.features.iter().all(|feature| feature.is_idle()));
        }
    }
}

#[test]
fn a_hook_call_has_the_pdus_of_the_standard() {
    let mut pair = Pair::new();
    assert_eq!(pair.dial(POOL, true), ActReply::Done);
    for (side, act) in
        [(1, "answer"), (1, "press_to_talk"), (1, "may_talk"), (0, "listening"), (0, "hang_up")]
    {
        pair.act(side, act, POOL);
    }
    let expected =
        ["SETUP", "ALERTING", "CONNECT", "CONNECT ACKNOWLEDGE", "TX DEMAND", "TX GRANTED", "DISCONNECT"];
    assert_eq!(pair.take_names(), expected.map(|name| format!("ISI-{name}")));
    pair.assert_idle();
}

#[test]
fn calls_side_by_side_leave_nothing_behind() {
    let mut pair = Pair::new();
    for user in POOL..POOL + 50 {
        assert_eq!(pair.dial(user, user % 2 == 0), ActReply::Done);
    }
    for user in POOL..POOL + 40 {
        pair.act(usize::from(user % 3 == 0), "hang_up", user);
    }
    // The rest end by their set-up or call timers.
    pair.wait(Duration::from_secs(3600));
    pair.assert_idle();
}

#[test]
fn a_call_becomes_local_when_the_caller_joins_the_called_user() {
    let mut pair = Pair::new();
    pair.dial(POOL, false);
    pair.take_names();
    assert_eq!(pair.try_act(0, "migrate", &[("user", &POOL), ("network", &MNIS[1])]), ActReply::Done);
    let visitor: [(&str, &dyn ToString); 2] = [("user", &POOL), ("home", &MNIS[0])];
    assert_eq!(pair.try_act(1, "restore", &visitor), ActReply::Done);
    pair.wait(Duration::from_secs(5));
    assert_eq!(
        pair.take_names(),
        ["ISI-END CALL RESTORE PREPARE", "ISI-CALL RESTORE PREPARED", "ISI-DISCONNECT"]
    );
    assert_eq!(pair.try_act(1, "press_to_talk", &visitor), ActReply::Done);
    pair.act(1, "listening", POOL);
    pair.act(1, "hang_up", POOL);
    assert!(pair.take_names().is_empty());
    pair.assert_idle();
}

#[test]
fn acts_are_refused_for_now_or_for_good() {
    let mut pair = Pair::new();
    assert!(matches!(pair.try_act(0, "answer", &[("user", &POOL)]), ActReply::Refused(_)));
    assert!(matches!(pair.try_act(0, "answer", &[("user", &"nobody")]), ActReply::Unsupported(_)));
    assert!(matches!(pair.try_act(0, "interrupt_call", &[("user", &POOL)]), ActReply::Unsupported(_)));
    assert!(matches!(pair.try_act(0, "fly", &[]), ActReply::Unsupported(_)));
    assert_eq!(pair.dial(POOL, true), ActReply::Done);
    assert!(matches!(pair.dial(POOL, true), ActReply::Refused(_)));
}

#[test]
fn an_attached_apdu_shares_the_message_and_the_invoke_id() {
    let mut swmi = swmi(0);
    let link = swmi.cx.open("2000", Service::Call);
    swmi.cx.send(link, Pdu::new("isiic/ISI-RESOURCE"));
    assert!(!swmi.cx.attach(link, "ISI-SETUP", Pdu::new("isiic/ISI-FORWARD SWITCH")));
    assert!(swmi.cx.attach(link, "ISI-RESOURCE", Pdu::new("isiic/ISI-FORWARD SWITCH")));
    swmi.settle();
    let (_, message) = swmi.poll().unwrap();
    let ids: Vec<_> =
        message.apdus.iter().map(|apdu| swmi.cx.layouts.decode(apdu, Service::Call).invoke_id).collect();
    assert_eq!(message.kind, MessageKind::Setup);
    assert!(matches!(&ids[..], [Some(first), Some(second)] if first == second));
}

#[test]
fn random_acts_and_damaged_messages_leave_nothing_behind() {
    const ACTS: [&str; 12] = [
        "dial",
        "dial",
        "answer",
        "hang_up",
        "press_to_talk",
        "release_talk",
        "block_channels",
        "free_channels",
        "migrate",
        "restore",
        "send_dtmf",
        "force_clear",
    ];
    let mut rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let mut below = move |limit: usize| rng.next_u32() as usize % limit;
    let mut pair = Pair::new();
    for _ in 0..1500 {
        let (user, to) = (POOL + below(2) as u32, POOL + below(2) as u32);
        let (home, network, is_hook) = (MNIS[below(2)], MNIS[below(2)], below(2) == 0);
        let arguments: [(&str, &dyn ToString); 6] = [
            ("user", &user),
            ("to", &to),
            ("home", &home),
            ("network", &network),
            ("hook", &is_hook),
            ("digits", &12),
        ];
        pair.try_act(below(2), ACTS[below(ACTS.len())], &arguments);
        if below(4) == 0
            && let Some((from, mut message)) = pair.traffic.pop()
            && let Some(apdu) = message.apdus.first_mut()
        {
            let at = below(apdu.len());
            apdu[at] ^= 1 << below(8);
            (message.kind, message.opening) = (MessageKind::Facility, None);
            let link = ConnectionId::Incoming(pair.swmis[from].cx.connections_opened.saturating_sub(1));
            pair.swmis[1 - from].event(pair.now, Event::Received(link, message));
        }
        if below(40) == 0 {
            pair.try_act(below(2), "reset", &[]);
        }
        pair.wait(Duration::from_millis(below(2000) as u64));
    }
    pair.wait(Duration::from_secs(3600));
    (0..2).for_each(|side| drop(pair.try_act(side, "reset", &[])));
    pair.assert_idle();
}

/// The source of the SwMI, less this file.
fn source(folder: &Path) -> String {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: std::path::PathBuf| {
        if path.is_dir() { source(&path) } else { std::fs::read_to_string(path).unwrap() }
    };
    paths.filter(|path| !path.ends_with("tests.rs")).map(read).collect()
}

/// The names that follow each of these calls in the source.
fn asked_for(source: &str, calls: &[&str]) -> BTreeSet<String> {
    let after = calls.iter().flat_map(|call| source.split(call).skip(1));
    after
        .filter_map(|rest| Some(rest.trim_start().strip_prefix('"')?.split('"').next()?.to_owned()))
        .collect()
}

#[test]
fn the_tables_name_the_faults_and_habits_that_the_code_has() {
    let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("harness/src/swmi"));
    let declared: BTreeSet<_> = faults().map(|fault| fault.name.to_owned()).collect();
    assert_eq!(declared.len(), faults().count(), "two faults share a name");
    let asked = asked_for(&source, &[".fault(", ".slip(", ".count_end(cx,"]);
    assert_eq!(asked.symmetric_difference(&declared).collect::<Vec<_>>(), [""; 0]);
    let is_kebab_case = |name: &String| name.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '-'));
    assert!(declared.iter().all(is_kebab_case));

    let habits: BTreeSet<_> = personalities().flat_map(Personality::habits).map(str::to_owned).collect();
    assert_eq!(asked_for(&source, &[".habit("]).symmetric_difference(&habits).collect::<Vec<_>>(), [""; 0]);
    let shares = personality::shares().map(|share| share.personality);
    for name in shares.chain(faults().filter_map(|fault| fault.personality)) {
        assert!(personalities().any(|known| known.name == name), "there is no personality `{name}`");
    }
}
