//! What each act asks of a radio. Clauses are those of EN 300 392-5.

use std::cell::Cell;

use super::state::{Message, Question, STATUS, Scope, Wanted};
use crate::wire::{Act, split_mni};

pub(super) enum Task {
    /// The parameters of +CTSDC, and the dial string.
    Dial(Scope, String, String),
    Answer,
    HangUp(Scope),
    /// With the priority of the demand.
    Talk(Scope, u32),
    StopTalking(Scope),
    /// The parameters of +CTSDS, and the dial string.
    Send(String, String, Message),
    Observe(Question),
}

/// Hands out an act's arguments, and counts them, so that none is passed over.
struct Arguments<'a> {
    act: &'a Act,
    taken: Cell<usize>,
}

type Reader = fn(&Arguments) -> Option<Task>;

const ACTS: &[(&str, Reader)] = &[
    ("dial", |with| dial(with, Scope::Individual)),
    ("answer", |_| Some(Task::Answer)),
    ("reject", |_| Some(Task::HangUp(Scope::Individual))),
    ("hang_up", |_| Some(Task::HangUp(Scope::Individual))),
    ("press_to_talk", |with| Some(Task::Talk(Scope::Individual, with.number("priority").unwrap_or(0)))),
    ("release_talk", |_| Some(Task::StopTalking(Scope::Individual))),
    ("in_call", |_| Some(Task::Observe(Question::InCall))),
    ("call_ended", |_| Some(Task::Observe(Question::Idle(Scope::Individual)))),
    ("may_talk", |_| Some(Task::Observe(Question::Talking(Scope::Individual)))),
    ("listening", |_| Some(Task::Observe(Question::Listening(Scope::Individual, None)))),
    ("identity_hidden", |_| Some(Task::Observe(Question::CallerIsHidden))),
    ("group_call", |with| dial(with, Scope::Group)),
    ("group_hang_up", |_| Some(Task::HangUp(Scope::Group))),
    ("group_talk", |with| Some(Task::Talk(Scope::Group, with.number("priority").unwrap_or(0)))),
    ("group_stop_talking", |_| Some(Task::StopTalking(Scope::Group))),
    ("group_talking", |_| Some(Task::Observe(Question::Talking(Scope::Group)))),
    ("group_listening", |with| {
        Some(Task::Observe(Question::Listening(Scope::Group, with.flag("encrypted"))))
    }),
    ("group_call_ended", |_| Some(Task::Observe(Question::Idle(Scope::Group)))),
    ("sds_send", send),
    ("sds_received", |with| Some(Task::Observe(Question::Received(wanted(with)?, 1)))),
    ("sds_not_received", |with| Some(Task::Observe(Question::Received(wanted(with)?, 0)))),
];

/// Whether a radio can do an act of this name, with some arguments at least.
pub(crate) fn knows(act: &str) -> bool {
    ACTS.iter().any(|(name, _)| *name == act)
}

/// None if the act, or one of its arguments, has no place in the AT commands.
pub(super) fn read(act: &Act) -> Option<Task> {
    let (_, reader) = ACTS.iter().find(|(name, _)| *name == act.name)?;
    let with = Arguments { act, taken: Cell::new(0) };
    with.number("user")?;
    reader(&with).filter(|_| with.taken.get() == act.arguments.len())
}

impl Arguments<'_> {
    fn take<T>(&self, name: &str, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        parse(self.act.arguments.get(name)?).inspect(|_| self.taken.update(|count| count + 1))
    }

    fn number(&self, name: &str) -> Option<u32> {
        self.take(name, |text| text.parse().ok())
    }

    fn flag(&self, name: &str) -> Option<bool> {
        self.take(name, |text| match text.to_lowercase().as_str() {
            "true" | "yes" | "1" => Some(true),
            "false" | "no" | "0" => Some(false),
            _ => None,
        })
    }

    /// The identity type and the dial string (6.5.3). Not every radio takes an extended TSI, so it is the last resort.
    fn called(&self, ssi: &str) -> Option<(u8, String)> {
        let (ssi, (mcc, mnc)) = (self.number(ssi)?, split_mni(self.number("network")?.into()));
        Some(match mcc <= 999 && mnc <= 9999 {
            true => (1, format!("{mcc:03}{mnc:04}{ssi:08}")),
            false => (5, format!("{mcc:04}{mnc:05}{ssi:08}")),
        })
    }

    /// The AI service of a message (6.17.3).
    fn service(&self) -> Option<u32> {
        self.take("type", |text| {
            text.parse::<u32>().ok().filter(|kind| (1..=4).contains(kind)).map(|kind| 8 + kind)
        })
    }

    fn status(&self) -> Option<Message> {
        let status = self.take("status", |text| text.parse::<u16>().ok())?;
        Some(Message::new(STATUS, status.to_be_bytes().into(), 16))
    }

    fn data(&self, service: u32) -> Option<Message> {
        let octets = self.take("data", |text| hex::decode(text).ok())?;
        let bits = self.number("bits").map_or(octets.len() * 8, |bits| bits as usize);
        (bits <= octets.len() * 8).then(|| Message::new(service, octets, bits))
    }
}

/// 6.14.5. In its parameters for hook signalling, duplex and the request to talk, 0 means yes.
fn dial(with: &Arguments, scope: Scope) -> Option<Task> {
    let is_group = scope == Scope::Group;
    let (kind, called) = with.called(if is_group { "group" } else { "to" })?;
    let unless = |name| u8::from(!with.flag(name).unwrap_or(false));
    let (direct, simplex, encrypted) = (unless("hook"), unless("duplex"), 1 - unless("encrypted"));
    let communication = if is_group { with.number("communication_type").unwrap_or(1) } else { 0 };
    let (service, slots) = (with.number("circuit_mode").unwrap_or(0), with.number("slots").unwrap_or(1));
    let slots_or_codec = if service == 0 { 1 } else { slots.checked_sub(1)? };
    let (listens, priority) = (u8::from(!is_group), with.number("priority").unwrap_or(0));
    let parameters = format!(
        "{service},{kind},0,{direct},{simplex},{encrypted},{communication},{slots_or_codec},{listens},{priority}"
    );
    Some(Task::Dial(scope, parameters, called))
}

/// 6.14.6 and 6.13.2.
fn send(with: &Arguments) -> Option<Task> {
    let (kind, called) = with.called("to")?;
    let message = with.status().or_else(|| with.data(with.service()?))?;
    Some(Task::Send(format!("{},{kind}", message.service), called, message))
}

fn wanted(with: &Arguments) -> Option<Wanted> {
    let service = with.service();
    let message = with.status().or_else(|| with.data(service?));
    Some(Wanted { ssi: with.number("from"), mni: with.number("network"), service, message })
}
