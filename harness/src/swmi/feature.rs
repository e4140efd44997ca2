//! What an ANF gives the core, and what ANFs tell each other.

use std::str::FromStr;
use std::sync::Arc;

use super::Fault;
use super::air::Air;
use super::context::Context;
use super::pdu::Pdu;
use super::personality::Share;
use super::register::Itsi;
use super::timers::Timer;
use crate::wire::{Act, ActReply, Anf, ConnectionId, Decoded, Details, MessageKind, PduLayout, Service};

pub(super) struct Definition {
    pub anf: Anf,
    pub new: fn(&Context) -> Box<dyn Feature>,
    pub faults: &'static [&'static [Fault]],
    pub personalities: &'static [Share],
}

/// The protocol entity of one ANF.
pub(super) trait Feature: Send {
    /// Returns subscribers and resources to their provisioned state. Also called at the start.
    fn reset(&mut self, cx: &mut Context);

    /// A well-formed PDU for this ANF has come, in an Invoke or a Result.
    fn receive(&mut self, cx: &mut Context, incoming: &Incoming);

    /// A PDU for this ANF cannot be read. `error` is the ReturnError of EN 300 392-3-9 7.4.3.
    fn unreadable(&mut self, cx: &mut Context, incoming: &Incoming, error: Pdu) {
        cx.refuse(incoming, error);
    }

    /// A well-formed PDU that opens a connection is about to go to its ANF, which may be another.
    fn overhear(&mut self, _cx: &mut Context, _incoming: &Incoming) {}

    /// Whether a ReturnError or Reject on another ANF's connection is for this one.
    fn claims_refusal(&self, _cx: &Context, _incoming: &Incoming) -> bool {
        false
    }

    /// A ReturnError or Reject has come on a connection that this ANF owns, or it has claimed one.
    fn refused(&mut self, _cx: &mut Context, _incoming: &Incoming) {}

    /// `None` if the act is not one of this ANF's.
    fn act(&mut self, cx: &mut Context, name: &str, arguments: Arguments) -> Option<Acted>;

    /// Adds what the user's radio knows of this ANF's business.
    fn tell(&self, _user: Itsi, _air: &mut Air) {}

    fn timeout(&mut self, _cx: &mut Context, _timer: Timer) {}

    /// Every ANF gets every notice, its own too, before anything is sent.
    fn notice(&mut self, cx: &mut Context, notice: &Notice);

    /// Whether it holds nothing of any call.
    #[cfg(test)]
    fn is_idle(&self) -> bool {
        true
    }
}

/// One received APDU.
#[derive(Clone, Copy)]
pub(super) struct Incoming<'a> {
    pub connection: ConnectionId,
    pub kind: MessageKind,
    pub pdu: &'a Decoded,
    /// Every APDU of its message, itself included.
    pub message: &'a [Decoded],
    pub details: &'a Details,
}

impl Incoming<'_> {
    /// Whether it is a supplementary service's APDU on the connection of another ANF's call.
    pub(super) fn rides(&self, service: Service) -> bool {
        self.pdu.anf == Some(Anf::Isiss) && service == Service::Call
    }
}

pub(super) enum Notice {
    /// The connection is gone, whoever cleared it.
    Ended(ConnectionId),
    /// This PDU is about to be sent, and [`Context::attach`] can still add to its message.
    Sending(ConnectionId, Arc<PduLayout>),
    /// Every APDU of a message has been delivered. An ANF that is given one sends this to wait for the rest.
    Delivered,
    /// A call goes on over a new connection: it is forward switched, re-routed or restored.
    Continues { from: ConnectionId, to: ConnectionId },
    /// A subscriber who was registered here has registered in that network.
    Left { user: Itsi, network: u32, number: Option<String> },
    /// A subscriber is no longer registered here, and his calls are to be cleared. If an emergency call
    /// is spared, `Left` follows (EN 300 392-3-5 8.4.2).
    Removed { user: Itsi, spares_emergency: bool },
    /// A radio that has registered here asks to restore its call (U-CALL RESTORE).
    Restores(Itsi),
}

pub(super) type Acted = Result<(), ActReply>;

/// An act that makes no sense now. The tester will ask again.
pub(super) fn not_now(why: impl Into<String>) -> ActReply {
    ActReply::Refused(why.into())
}

pub(super) fn unsupported(why: impl Into<String>) -> ActReply {
    ActReply::Unsupported(why.into())
}

pub(super) fn require(condition: bool, otherwise: &str) -> Acted {
    if condition { Ok(()) } else { Err(not_now(otherwise)) }
}

#[derive(Clone, Copy)]
pub(super) struct Arguments<'a>(pub &'a Act);

impl Arguments<'_> {
    pub fn optional<T: FromStr>(self, name: &str) -> Result<Option<T>, ActReply> {
        let Some(text) = self.0.arguments.get(name) else { return Ok(None) };
        let parsed = text.parse().or_else(|_| text.to_lowercase().parse());
        let unfit = |_| unsupported(format!("`{text}` is no `{name}` for `{}`", self.0.name));
        parsed.map(Some).map_err(unfit)
    }

    pub fn required<T: FromStr>(self, name: &str) -> Result<T, ActReply> {
        let missing = || unsupported(format!("`{}` needs the argument `{name}`", self.0.name));
        self.optional(name)?.ok_or_else(missing)
    }

    /// A number from 0 to `most`.
    pub fn code(self, name: &str, most: u32) -> Result<Option<u32>, ActReply> {
        match self.optional(name)? {
            Some(code) if code > most => {
                Err(unsupported(format!("`{name}` of `{}` is at most {most}", self.0.name)))
            }
            code => Ok(code),
        }
    }

    /// The subscriber named by `user` and `home`, which is this SwMI if not given.
    pub fn user(self, cx: &Context) -> Result<Itsi, ActReply> {
        Ok(Itsi { mni: self.optional("home")?.unwrap_or(cx.mni), ssi: self.required("user")? })
    }
}
