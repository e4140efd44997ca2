//! The provisioned subscribers: what their radios do, and which supplementary services they have.

use foldhash::HashMap;

use crate::swmi::context::Context;
use crate::swmi::register::{Itsi, Location};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Answering {
    #[default]
    AsAsked,
    AlwaysRings,
    AtOnce,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Forwarding {
    Unconditional,
    OnBusy,
    OnNotReachable,
    OnNoReply,
}

/// What SS-CAD does with a subscriber's calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Authorization {
    DivertsIncoming,
    SuspendsIncoming,
    SuspendsOutgoing,
    /// To a dispatcher in another SwMI. No CAD REQUEST goes with the call, for want of its layout.
    DivertsIncomingTo(Itsi),
    DivertsOutgoingTo(Itsi),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Barring {
    Everybody,
    AllBut(Itsi),
}

/// The default is an idle subscriber with a capable radio and no supplementary service.
#[derive(Clone, Debug, Default)]
pub(super) struct Subscriber {
    pub answering: Answering,
    /// No duplex, one slot, and no encryption.
    pub has_basic_radio: bool,
    pub is_busy: bool,
    pub has_call_waiting: bool,
    pub has_clir: bool,
    pub is_gateway: bool,
    pub msisdn: Option<String>,
    /// The area that its radio selects in every call (SS-AS), or 0.
    pub area: u32,
    pub forwarding: Option<(Forwarding, Itsi)>,
    /// If it forwards to a gateway.
    pub forwarded_to_number: Option<String>,
    pub authorization: Option<Authorization>,
    pub barring: Option<Barring>,
}

pub(super) struct Directory {
    subscribers: HashMap<Itsi, Subscriber>,
    locations: Vec<(Itsi, Location)>,
    /// Each fleet number, and the subscriber that it stands for.
    fleet: Vec<(Itsi, Itsi)>,
    plain: Subscriber,
}

impl Directory {
    /// Reads the identities of `suites/isiic/items.yaml`. A service that the PICS denies is not given.
    pub fn new(cx: &Context) -> Self {
        use Location::{Detached, Here};
        let foreign = |swmi: &str, user: &str| {
            Some(Itsi { mni: cx.config.number(&format!("{swmi}.mni"))?, ssi: cx.config.number(user)? })
        };
        let peer2_user = foreign("peer2", "peer2.user");
        let away = cx
            .config
            .number("peer2.mni")
            .map_or(Detached, |network| Location::Migrated { network, number: None });

        let plain = Subscriber::default;
        let basic = || Subscriber { has_basic_radio: true, ..plain() };
        let busy = || Subscriber { is_busy: true, ..plain() };
        let answers = |answering| Subscriber { answering, ..plain() };
        let bars = |barring: Option<Barring>| Subscriber {
            barring: barring.filter(|_| cx.pics("isiic.bic")),
            ..plain()
        };
        let cad = |how| Subscriber { authorization: cx.pics("isiic.cad").then_some(how), ..plain() };
        let forwards = |when, to: Option<Itsi>| Subscriber {
            forwarding: to.filter(|_| cx.pics("isiic.call_forwarding")).map(|to| (when, to)),
            ..plain()
        };
        let distant_cad = |how: fn(Itsi) -> _| peer2_user.map(how).map_or_else(plain, cad);
        let telephone = cx.config.digits("peer.external_number").map(str::to_owned);
        let msisdn = cx.config.digits("iut.msisdn").filter(|_| cx.pics("isiic.msisdn")).map(str::to_owned);
        let area = cx.config.number("iut.area").filter(|_| cx.pics("as.supported")).unwrap_or_default();
        let has_gateway = cx.pics("isiic.gateway");

        let table = [
            ("iut.user", Here, plain()),
            ("iut.user2", Here, plain()),
            ("iut.low_user", Here, plain()),
            ("iut.high_user", Here, plain()),
            ("iut.busy_user", Here, busy()),
            ("iut.detached_user", Detached, plain()),
            ("iut.hook_user", Here, answers(Answering::AlwaysRings)),
            ("iut.direct_user", Here, answers(Answering::AtOnce)),
            ("iut.basic_user", Here, basic()),
            ("iut.clir_user", Here, Subscriber { has_clir: cx.pics("isiic.clir"), ..plain() }),
            ("iut.msisdn_user", Here, Subscriber { msisdn, ..plain() }),
            (
                "iut.waiting_user",
                Here,
                Subscriber { has_call_waiting: cx.pics("isiic.call_waiting"), ..busy() },
            ),
            ("iut.area_user", Here, Subscriber { area, ..plain() }),
            ("iut.barred_user", Here, bars(Some(Barring::Everybody))),
            ("iut.migrated_user", away.clone(), plain()),
            ("iut.migrated_basic_user", away.clone(), basic()),
            ("iut.migrated_barred_user", away.clone(), bars(Some(Barring::Everybody))),
            ("iut.migrated_screened_user", away.clone(), bars(peer2_user.map(Barring::AllBut))),
            ("iut.cfu_user", Here, forwards(Forwarding::Unconditional, peer2_user)),
            ("iut.cfu_local_user", Here, forwards(Forwarding::Unconditional, cx.subscriber("iut.user"))),
            (
                "iut.cfu_migrated_user",
                Here,
                forwards(Forwarding::Unconditional, cx.subscriber("iut.migrated_user")),
            ),
            (
                "iut.cfu_external_user",
                Here,
                Subscriber {
                    forwarded_to_number: telephone,
                    ..forwards(Forwarding::Unconditional, foreign("peer", "peer.gateway"))
                },
            ),
            ("iut.cfb_user", Here, Subscriber { is_busy: true, ..forwards(Forwarding::OnBusy, peer2_user) }),
            ("iut.cfnrc_user", Detached, forwards(Forwarding::OnNotReachable, peer2_user)),
            ("iut.cfnry_user", Here, forwards(Forwarding::OnNoReply, peer2_user)),
            ("iut.dispatcher", Here, answers(Answering::AtOnce)),
            ("iut.cad_user", Here, cad(Authorization::DivertsIncoming)),
            ("iut.migrated_cad_user", away.clone(), cad(Authorization::DivertsIncoming)),
            ("iut.migrated_held_user", away, cad(Authorization::SuspendsIncoming)),
            ("iut.cad_caller", Here, cad(Authorization::SuspendsOutgoing)),
            ("iut.distant_cad_user", Here, distant_cad(Authorization::DivertsIncomingTo)),
            ("iut.distant_cad_caller", Here, distant_cad(Authorization::DivertsOutgoingTo)),
            (
                "iut.gateway",
                if has_gateway { Here } else { Location::Unknown },
                Subscriber { is_gateway: has_gateway, ..plain() },
            ),
        ];
        let fleet = [("iut.fleet_number", "iut.user"), ("iut.migrated_fleet_number", "iut.migrated_user")];
        let fleet =
            fleet.into_iter().filter_map(|(number, user)| cx.subscriber(number).zip(cx.subscriber(user)));
        let mut directory = Self {
            subscribers: HashMap::default(),
            locations: Vec::from_iter(foreign("peer", "iut.visitor").map(|visitor| (visitor, Here))),
            fleet: fleet.filter(|_| cx.pics("isiic.fleet_calls")).collect(),
            plain: plain(),
        };
        for (identity, location, subscriber) in table {
            if let Some(user) = cx.subscriber(identity) {
                directory.locations.push((user, location));
                directory.subscribers.entry(user).or_insert(subscriber);
            }
        }
        directory
    }

    /// Where two identities name one subscriber, the earlier in the table counts.
    pub fn provision(&self, cx: &mut Context) {
        for (user, location) in self.locations.iter().rev() {
            cx.register.set(*user, location.clone());
        }
    }

    pub fn get(&self, user: Itsi) -> &Subscriber {
        self.subscribers.get(&user).unwrap_or(&self.plain)
    }

    pub fn fleet_member(&self, number: Itsi) -> Option<Itsi> {
        self.fleet.iter().find(|(known, _)| *known == number).map(|&(_, user)| user)
    }
}
