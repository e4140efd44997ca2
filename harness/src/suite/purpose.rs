//! A test purpose as the judge runs it: names resolved, values parsed, preambles written out.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use super::condition::{Condition, Fact};
use crate::source::Place;
use crate::wire::{Anf, Basis, Damage, Decoded, Dialect, Matcher, MessageKind, PduLayout, Service, Value};

/// The field of every APDU that tells which kind of message carried it.
pub(crate) const MESSAGE_FIELD: &str = "message";
/// The SwMI that the tester plays unless a step says otherwise.
pub(crate) const USUAL_PEER: &str = "peer";
pub(crate) const USUAL_CONNECTION: &str = "main";

/// The name under which an [`Answer`]'s reply finds the PDU that came.
pub(crate) const REQUEST: &str = "request";

/// Whether a field belongs to the carrier's [`crate::wire::Details`].
pub(crate) fn is_detail(field: &str) -> bool {
    field.starts_with("pss1.")
}

/// `name` with `self` replaced by the SwMI that the tester plays.
pub(crate) fn identity_name<'a>(name: &'a str, peer: &str) -> Cow<'a, str> {
    name.strip_prefix("self.").map_or(name.into(), |part| [peer, ".", part].concat().into())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    Normal,
    Exceptional,
}

#[derive(Clone)]
pub(crate) struct Purpose {
    pub id: String,
    pub clauses: Vec<String>,
    pub text: String,
    pub kind: Kind,
    /// The weakest basis of its procedure and of the layouts that its steps name.
    pub basis: Basis,
    pub place: Place,
    pub requires: Vec<Condition>,
    pub preamble: Vec<Step>,
    pub steps: Vec<Step>,
    pub finally: Vec<Step>,
    /// Its own `allow`, then what every purpose tolerates.
    pub allow: Vec<Arc<Extra>>,
    /// Of those that fit a PDU, the first is used.
    pub answers: Arc<Vec<Arc<Answer>>>,
    /// What the tester sends to clear a call of each ANF.
    pub clearing: BTreeMap<Anf, Arc<Outline>>,
    /// The dimensions and values that it says it cannot vary in.
    pub fixes: Vec<String>,
    /// Whether its file changes the shared defaults.
    pub has_own_defaults: bool,
    pub variation: Option<Variation>,
}

/// What makes a purpose a variant of another.
#[derive(Clone)]
pub(crate) struct Variation {
    /// The other's id.
    pub of: String,
    /// Each dimension in which it differs, and its value there.
    pub values: Vec<(String, String)>,
    /// Whether it uses other subscribers.
    pub substitutes: bool,
}

impl Purpose {
    /// Its id, or that of the purpose of which it is a variant.
    pub fn family(&self) -> &str {
        self.variation.as_ref().map_or(&self.id, |variation| &variation.of)
    }
}

impl Variation {
    /// Stands before each value in a variant's id.
    pub const SEPARATOR: &str = "+";
}

#[derive(Clone)]
pub(crate) struct Step {
    pub place: Place,
    pub mark: Option<String>,
    pub action: Action,
    pub uses: Option<Use>,
}

/// The shared preamble that a step stands for.
#[derive(Clone)]
pub(crate) struct Use {
    pub preamble: String,
    /// Whether its parameters keep their defaults.
    pub is_plain: bool,
}

#[derive(Clone)]
pub(crate) enum Action {
    Send(Send),
    Await(Await),
    Act(ActStep),
    Silence(Silence),
    Wait(Time),
    If {
        conditions: Vec<Condition>,
        then: Vec<Step>,
        otherwise: Vec<Step>,
    },
    /// The steps of a shared preamble.
    Group(Vec<Step>),
    Allow {
        on: Option<String>,
        extras: Vec<Arc<Extra>>,
    },
    Inconclusive(String),
}

#[derive(Clone)]
pub(crate) enum Time {
    Fixed(Duration),
    Quiet,
    Response,
    Identity(String),
}

#[derive(Clone, PartialEq)]
pub(crate) enum Term {
    Literal(Value),
    /// For `message`, the carrier's details and an act's arguments, which have no layout.
    Text(String),
    /// Without its `$`.
    Variable(String),
}

impl Dialect for Term {
    const WORDS: [&str; 3] = ["anything", " to ", "anything but"];
}

/// A PDU whose values a step starts from.
#[derive(Clone)]
pub(crate) enum Model {
    Kept(String),
    Vector(Arc<Decoded>),
}

/// A field and its value; `None` leaves it out.
pub(crate) type Assignment = (&'static str, Option<Term>);

#[derive(Clone)]
pub(crate) struct Send {
    pub on: String,
    pub peer: String,
    pub service: Service,
    pub kind: MessageKind,
    pub details: Vec<Assignment>,
    pub payloads: Vec<Payload>,
}

#[derive(Clone)]
pub(crate) enum Payload {
    Pdu(Box<Outline>),
    /// Octets, with the invoke id between each part and the next.
    Raw(Vec<Vec<u8>>),
}

#[derive(Clone)]
pub(crate) struct Outline {
    pub pdu: Arc<PduLayout>,
    pub values: Vec<Assignment>,
    pub defaults: Arc<Vec<Assignment>>,
    pub model: Option<Model>,
    pub damage: Vec<Damage>,
    pub tetra: Option<Vec<u8>>,
    pub keep: Option<String>,
}

/// `expect`, `one_of` and `any_order`: waiting for what some expectations describe.
#[derive(Clone)]
pub(crate) struct Await {
    pub branches: Vec<Branch>,
    /// Whether every branch must come, or only one.
    pub all: bool,
    /// The `one_of` branch for when nothing comes: how long, and its further steps.
    pub if_silent: Option<(Time, Vec<Step>)>,
    pub allow: Vec<Arc<Extra>>,
    pub within: Option<Time>,
}

#[derive(Clone)]
pub(crate) struct Branch {
    pub expect: Expect,
    pub then: Vec<Step>,
}

#[derive(Clone)]
pub(crate) struct Expect {
    pub place: Place,
    pub on: String,
    pub peer: String,
    /// Any one will do.
    pub patterns: Vec<Pattern>,
    pub bind: Vec<(String, String)>,
    pub keep: Option<String>,
    pub mark: Option<String>,
    pub window: Option<Window>,
    pub optional: bool,
    pub level: Level,
    pub early: bool,
    pub together: bool,
}

#[derive(Clone)]
pub(crate) struct Window {
    pub earliest: Time,
    pub latest: Time,
    pub since: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Level {
    #[default]
    Shall,
    Should,
}

#[derive(Clone)]
pub(crate) struct Pattern {
    pub target: Target,
    pub checks: Vec<Check>,
    pub model: Option<Model>,
}

#[derive(Clone)]
pub(crate) enum Target {
    Pdu(Arc<PduLayout>),
    /// A carrier message, whatever it holds.
    Message(MessageKind),
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Pdu(pdu) => pdu.name(),
            Self::Message(MessageKind::Setup) => "a new connection",
            Self::Message(MessageKind::Disconnect) => "clearing",
            Self::Message(MessageKind::Alerting) => "an alerting message",
            Self::Message(MessageKind::Progress) => "a progress message",
            Self::Message(_) => "the connection's answer",
        })
    }
}

/// In place of an index: whichever one item of the list meets all such checks.
pub(crate) const ANY_ITEM: &str = "[*]";

#[derive(Clone)]
pub(crate) struct Check {
    pub field: String,
    pub matcher: Matcher<Term>,
    pub level: Level,
    /// A default says nothing about a field that is not there.
    pub is_default: bool,
}

/// Something that may come without being expected.
#[derive(Clone)]
pub(crate) struct Extra {
    pub pattern: Pattern,
    /// How often, on one connection.
    pub most: usize,
    /// With `Should` it should not come, and is warned of.
    pub level: Level,
    /// That of the layouts by which it is recognized.
    pub basis: Basis,
}

impl Extra {
    pub fn forbids(&self) -> bool {
        self.most == 0 || self.level == Level::Should
    }
}

/// What the tester does about a PDU that no step takes.
pub(crate) struct Answer {
    pub pattern: Pattern,
    /// Whether the PDU is no part of the purpose, so that no step sees it.
    pub is_aside: bool,
    /// If there are any, it applies only where none of these fields names one of the purpose's subscribers.
    pub subscribers: Vec<String>,
    pub reply: Option<Send>,
    /// Whether the IUT may then give up what the purpose asked of it.
    pub may_upset: bool,
}

#[derive(Clone)]
pub(crate) struct ActStep {
    pub name: String,
    pub arguments: Vec<(String, Term)>,
    /// Whether it asks what happened, instead of making something happen.
    pub observes: bool,
    /// Whether what it observes needs a PDU to have been read.
    pub shows_receipt: bool,
    /// With `Should`, what is not observed is only warned of.
    pub level: Level,
}

#[derive(Clone)]
pub(crate) struct Silence {
    pub time: Time,
    pub on: Option<String>,
    pub allow: Vec<Arc<Extra>>,
    pub level: Level,
}

impl Step {
    /// The runs of steps inside this one, whichever may be taken.
    pub fn nested(&self) -> Vec<&[Step]> {
        match &self.action {
            Action::If { then, otherwise, .. } => vec![then, otherwise],
            Action::Group(steps) => vec![steps],
            Action::Await(wait) => {
                let silent = wait.if_silent.iter().map(|(_, steps)| steps.as_slice());
                wait.branches.iter().map(|branch| branch.then.as_slice()).chain(silent).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn nested_mut(&mut self) -> Vec<&mut Vec<Step>> {
        match &mut self.action {
            Action::If { then, otherwise, .. } => vec![then, otherwise],
            Action::Group(steps) => vec![steps],
            Action::Await(wait) => {
                let silent = wait.if_silent.iter_mut().map(|(_, steps)| steps);
                wait.branches.iter_mut().map(|branch| &mut branch.then).chain(silent).collect()
            }
            _ => Vec::new(),
        }
    }
}
