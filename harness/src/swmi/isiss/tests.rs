//! Two SwMIs that invoke supplementary services on each other.

use std::sync::Arc;
use std::time::Duration;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::swmi::{Config, Swmi};
use crate::wire::{
    Act, ActReply, Anf, ConnectionId, Draft, Event, Layouts, Message, MessageKind, Opening, Service, Value,
};

const USER: u32 = 1001;
const LIMITED_USER: u32 = 1603;
const DEFAULT_USER: u32 = 1602;
const OPTIONS: [&str; 9] = [
    "isiss.supported",
    "isiss.retransmission",
    "crt.supported",
    "crt.same_values",
    "as.supported",
    "as.definition",
    "as.ranges",
    "as.site_lists",
    "as.simple_areas",
];

/// The networks are 1 and 2, and each has its MNI for its PISN number.
fn swmi(mni: u32) -> Swmi {
    let identities = [
        ("iut.mni", mni),
        ("iut.number", mni),
        ("peer.mni", 3 - mni),
        ("peer.number", 3 - mni),
        ("iut.user", USER),
        ("iut.crt_limited_user", LIMITED_USER),
        ("iut.crt_default_user", DEFAULT_USER),
    ];
    let config = Config {
        pics: OPTIONS.map(|option| (option.to_owned(), true)).into(),
        identities: identities.map(|(name, value)| (name.to_owned(), value.to_string())).into(),
        ..Config::default()
    };
    Swmi::new(Layouts::builtin(), Arc::new(config))
}

struct Pair {
    swmis: [Swmi; 2],
    /// The TETRA PDU of each ANF-ISISS APDU so far, in hex.
    containers: Vec<String>,
}

impl Pair {
    fn new() -> Self {
        Self { swmis: [swmi(1), swmi(2)], containers: Vec::new() }
    }

    fn act(&mut self, side: usize, name: &str, arguments: &[(&str, &dyn ToString)]) {
        let arguments = arguments.iter().map(|(name, value)| (name.to_string(), value.to_string())).collect();
        let act = Act { name: name.into(), arguments };
        assert_eq!(self.swmis[side].act(Duration::ZERO, &act), ActReply::Done, "{act:?}");
        while let Some((from, (near, message))) =
            (0..2).find_map(|side| Some((side, self.swmis[side].poll()?)))
        {
            let far = match near {
                ConnectionId::Outgoing(number) => ConnectionId::Incoming(number),
                ConnectionId::Incoming(number) => ConnectionId::Outgoing(number),
            };
            let apdus = message.apdus.iter().map(|apdu| Layouts::builtin().decode_alone(apdu));
            let containers = apdus.filter(|apdu| apdu.anf == Some(Anf::Isiss));
            self.containers.extend(containers.map(|apdu| hex::encode(apdu.tetra())));
            self.swmis[1 - from].event(Duration::ZERO, Event::Received(far, message));
        }
    }
}

fn assert_comes_to_rest(swmi: &mut Swmi) {
    swmi.tick(Duration::from_secs(3600));
    while swmi.poll().is_some() {}
    assert_eq!((swmi.take_problem(), swmi.deadline()), (None, None));
    assert!(swmi.cx.connections.is_empty() && swmi.features.iter().all(|feature| feature.is_idle()));
}

#[test]
fn both_ends_hold_the_higher_retention_value() {
    let mut pair = Pair::new();
    pair.act(0, "dial", &[("user", &LIMITED_USER), ("to", &DEFAULT_USER), ("network", &2)]);
    // Routeing 0, one SS PDU of 22 bits, SS type 24; then ISI-CRT-F with 2, and ISI-CRT-B with 1.
    assert_eq!(pair.containers, ["0816611000", "081660e800"]);
    pair.act(1, "call_retained", &[("user", &DEFAULT_USER), ("value", &2)]);
    pair.act(1, "retain_call", &[("user", &DEFAULT_USER), ("value", &3)]);
    pair.act(0, "call_retained", &[("user", &LIMITED_USER), ("value", &3)]);
    pair.swmis.iter_mut().for_each(assert_comes_to_rest);
}

#[test]
fn a_radio_learns_what_the_other_swmi_lacks() {
    let mut pair = Pair::new();
    // SS-DGNA, and SS PDU type 31 of SS-CRT.
    for (contents, ss_type, reason) in [("58e0", 22, 0), ("63e0", 24, 1)] {
        pair.act(0, "send_ss_pdu", &[("user", &USER), ("network", &2), ("contents", &contents)]);
        pair.act(0, "ss_pdu_refused", &[("user", &USER), ("ss_type", &ss_type), ("reason", &reason)]);
    }
    assert_eq!(pair.containers.len(), 2);
    pair.swmis.iter_mut().for_each(assert_comes_to_rest);
}

#[test]
fn an_invalid_ss_pdu_is_sent_twice_and_then_given_up() {
    let mut pair = Pair::new();
    // The reserved SS PDU type 3 of SS-CRT.
    pair.act(0, "send_ss_pdu", &[("user", &USER), ("network", &2), ("contents", &"6060")]);
    assert_eq!(pair.containers.len(), 2);
    pair.act(0, "ss_pdu_refused", &[("user", &USER), ("ss_type", &24), ("reason", &2)]);
    pair.swmis.iter_mut().for_each(assert_comes_to_rest);
}

#[test]
fn damaged_definitions_leave_nothing_behind() {
    let layouts = Layouts::builtin();
    let mut define = Draft::new(layouts.find(Some(Anf::Isiss), "ISISS CALL UNRELATED").unwrap().clone());
    let fields =
        "apdu.invoke_id=01 routeing=from_ms source.address_type=ssi source.ssi=1 ss_pdus[0].ss_type=as";
    let of_ss_pdu = "as_pdu_type=define users[0].address_type=ssi users[0].ssi=1001 areas_range_type=range \
        first_area=1 last_area=9 definition.area_type=site_list definition.sites[0]=5 assignment_requested=0";
    let of_ss_pdu = of_ss_pdu.split_whitespace().map(|field| format!("ss_pdus[0].{field}"));
    for field in fields.split(' ').map(str::to_owned).chain(of_ss_pdu) {
        let (name, value) = field.split_once('=').unwrap();
        define = define.with(name, Value::Digits(value.into()));
    }
    let whole = layouts.encode(&define).unwrap();

    let (mut swmi, mut rng) = (swmi(1), TestRng::from_seed(RngAlgorithm::ChaCha, &[9; 32]));
    for number in 0..500 {
        let mut apdu = whole.clone();
        for _ in 0..number % 4 {
            apdu[rng.next_u32() as usize % whole.len()] ^= 1 << (rng.next_u32() % 8);
        }
        let service = if number % 7 == 6 { Service::Call } else { Service::CallIndependent };
        let opening = Some(Opening { service, calling: number.to_string(), ..Opening::default() });
        let message = Message { kind: MessageKind::Setup, opening, apdus: vec![apdu], ..Message::default() };
        swmi.event(Duration::ZERO, Event::Received(ConnectionId::Incoming(number), message));
        assert!(swmi.poll().is_some(), "APDU {number} is not answered");
        while swmi.poll().is_some() {}
    }
    assert_comes_to_rest(&mut swmi);
}
