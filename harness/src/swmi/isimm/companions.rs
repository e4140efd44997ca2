//! What a visitor's registration may bring with it (6.7): authentication before the migration, and group attachment
//! beside it. We hold no text of either, so all that is done is to ask and to wait for an answer.

use super::sequence::{Next, Procedure, Sequence};
use super::site::{Radio, Site};
use super::visited;
use crate::swmi::context::Context;
use crate::swmi::feature::Incoming;
use crate::swmi::pdu::Pdu;
use crate::swmi::register::Itsi;

/// A group of the visitor's home network that no profile lists.
const GROUP: u32 = 0x77_0001;

#[derive(Clone, Copy)]
enum Service {
    /// Whether the migration that follows asks for call restoration.
    Authentication {
        restores: bool,
    },
    GroupAttachment,
}

struct Companion {
    sequence: Sequence,
    service: Service,
    user: Itsi,
    home: String,
}

pub(super) fn authenticates(cx: &Context) -> bool {
    cx.habit("mm-authenticates-visitors") && cx.pics("isimm.authentication")
}

/// A radio of another network asks to register.
pub(super) fn begin(cx: &mut Context, site: &mut Site, user: Itsi, restores: bool) {
    if !(authenticates(cx) && start(cx, site, user, Service::Authentication { restores })) {
        migrate(cx, site, user, restores);
    }
}

fn migrate(cx: &mut Context, site: &mut Site, user: Itsi, restores: bool) {
    visited::begin(cx, site, user, restores);
    if cx.habit("mm-attaches-groups") {
        start(cx, site, user, Service::GroupAttachment);
    }
}

/// Says whether his home SwMI can be reached.
fn start(cx: &mut Context, site: &mut Site, user: Itsi, service: Service) -> bool {
    let Some(home) = cx.number_of(user.mni).map(str::to_owned) else { return false };
    site.start(cx, Companion { sequence: Sequence::default(), service, user, home });
    true
}

impl Procedure for Companion {
    fn sequence(&self) -> &Sequence {
        &self.sequence
    }

    fn is_continued_by(&self, cx: &Context, incoming: &Incoming) -> bool {
        let answers = match self.service {
            Service::Authentication { .. } => ["AUTHENTICATION RESP", "AUTH REJ"],
            Service::GroupAttachment => ["GROUP ATTACHMENT RESP", "GROUP ATTACHMENT REJ"],
        };
        answers.contains(&incoming.pdu.name()) && self.sequence.includes(cx, incoming)
    }

    fn invoke(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        self.sequence = Sequence::towards(cx, site, &self.home, self.user.ssi);
        let request = match self.service {
            Service::Authentication { .. } => Pdu::new("AUTHENTICATION DEMAND"),
            Service::GroupAttachment => Pdu::new("GROUP ATTACHMENT")
                .with("gssi", GROUP)
                .with("group_mni", self.user.mni)
                .with("first_attachment", true)
                .with("visited_swmi_initiated", true)
                .with("profile_exchange_support", false)
                .with("subscriber_information_support", false),
        };
        self.sequence
            .send(cx, request.with("subscriber_mni", self.user.mni).with("visited_swmi_mni", cx.mni));
        Next::Awaits
    }

    /// Whatever the home SwMI says, he may come: unauthenticated, or without his group.
    fn receive(&mut self, cx: &mut Context, site: &mut Site, _: &Incoming) -> Next {
        self.sequence.end(cx);
        if let Service::Authentication { restores } = self.service {
            migrate(cx, site, self.user, restores);
        }
        Next::Ends
    }

    fn fail(&mut self, cx: &mut Context, site: &mut Site) -> Next {
        self.sequence.end(cx);
        if let Service::Authentication { .. } = self.service {
            site.radios.insert(self.user, Radio::Rejected);
        }
        Next::Ends
    }
}
