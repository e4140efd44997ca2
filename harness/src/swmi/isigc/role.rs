//! What a call does whichever role this SwMI has in it.

use super::radios::Radios;
use super::request::{BasicService, Request};
use super::site::Site;
use crate::swmi::context::Context;
use crate::swmi::feature::{Acted, Incoming};
use crate::swmi::register::Itsi;
use crate::wire::ConnectionId;

/// What every role knows of its call.
pub(super) struct Basics {
    /// Numbers the call, for its timers.
    pub key: u64,
    /// Of linked groups, the one whose home controls the call.
    pub group: Itsi,
    pub service: BasicService,
    pub priority: u32,
    pub radios: Radios,
}

pub(super) trait Role {
    fn basics(&self) -> &Basics;

    fn links(&self) -> Vec<ConnectionId>;

    /// Whose call its connections carry: at the controlling SwMI the group's, and elsewhere a calling user's.
    fn served(&self) -> Option<Itsi>;

    fn is_over(&self) -> bool;

    /// The user of this SwMI who has the permission to talk.
    fn own_talker(&self) -> Option<Itsi>;

    fn receive(&mut self, cx: &mut Context, site: &Site, incoming: &Incoming);

    fn timeout(&mut self, cx: &mut Context, site: &Site, timer: &str);

    /// One of its sessions has ended.
    fn lose(&mut self, cx: &mut Context, site: &Site, link: ConnectionId);

    /// Ends one of its sessions of this SwMI's own accord.
    fn abandon(&mut self, cx: &mut Context, site: &Site, link: ConnectionId);

    /// Ends the call here, and waits for no answer.
    fn clear(&mut self, cx: &mut Context);

    /// The congestion is over.
    fn resume(&mut self, cx: &mut Context, site: &Site);

    /// A user of this SwMI calls the group, and keeps the key down.
    fn join(&mut self, cx: &mut Context, site: &Site, request: &Request) -> Acted;

    fn hang_up(&mut self, cx: &mut Context, site: &Site, user: Itsi);

    /// The operator gives the call up.
    fn force_clear(&mut self, cx: &mut Context);

    fn talk(&mut self, cx: &mut Context, site: &Site, user: Itsi, priority: u32) -> Acted;

    fn stop_talking(&mut self, cx: &mut Context, site: &Site, user: Itsi) -> Acted;

    fn send_digits(&mut self, cx: &mut Context, digits: &str);
}
