//! What a radio has told of its calls and messages, and what that says of an observation. Clauses are those of EN 300 392-5.

use crate::wire::{ActReply, parse_mni};

/// The AI service of a pre-coded status (6.17.3).
pub(super) const STATUS: u32 = 13;
/// A radio that reports more of either has gone wrong.
const MOST_KEPT: usize = 256;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    Individual,
    Group,
}

pub(super) enum Question {
    InCall,
    Idle(Scope),
    Talking(Scope),
    /// And, if it matters, whether the call is end-to-end encrypted.
    Listening(Scope, Option<bool>),
    CallerIsHidden,
    /// Whether exactly so many such messages have come.
    Received(Wanted, usize),
}

#[derive(Clone, PartialEq)]
pub(super) struct Message {
    pub service: u32,
    pub bits: usize,
    /// As 6.3 writes it.
    pub digits: String,
}

pub(super) struct Wanted {
    pub ssi: Option<u32>,
    pub mni: Option<u32>,
    pub service: Option<u32>,
    pub message: Option<Message>,
}

#[derive(Clone, Copy, Default)]
struct Sender {
    ssi: Option<u32>,
    mni: Option<u32>,
}

pub(super) struct Call {
    pub instance: u32,
    scope: Scope,
    is_incoming: bool,
    pub is_connected: bool,
    is_duplex: bool,
    pub is_encrypted: bool,
    names_caller: bool,
    pub is_granted: bool,
    /// From a demand to talk until its end.
    pub has_key_down: bool,
    is_paused: bool,
}

#[derive(Default)]
pub(super) struct State {
    calls: Vec<Call>,
    /// A call that was dialled, and of which the radio has said nothing yet.
    pub dialled: Option<Scope>,
    messages: Vec<(Sender, Message)>,
    /// The head of a message whose data is on the next line.
    announced: Option<(Sender, u32, usize)>,
    /// Whether it is known to tell of calls, and of messages. A radio may keep either to itself.
    pub reports_calls: bool,
    pub reports_messages: bool,
    /// What has gone wrong on the radio's side during this purpose.
    pub trouble: Option<String>,
}

impl Message {
    pub fn new(service: u32, mut octets: Vec<u8>, bits: usize) -> Self {
        octets.resize(bits.div_ceil(8), 0);
        octets.last_mut().into_iter().for_each(|last| *last &= 0xff << (bits.next_multiple_of(8) - bits));
        Self { service, bits, digits: hex::encode_upper(octets)[..bits.div_ceil(4)].to_owned() }
    }
}

impl Sender {
    /// 6.5.3. Radios give a bare SSI under any type, so the length decides.
    fn read(digits: &str, kind: Option<u32>) -> Self {
        let is_external = matches!(kind, Some(3 | 4));
        let (mcc, mnc) = match digits.len() {
            _ if is_external || !digits.is_ascii() => return Self::default(),
            17 => (4, 9),
            9.. => (3, 7),
            _ => return Self { ssi: digits.parse().ok(), mni: None },
        };
        let mni = parse_mni(&format!("{}-{}", &digits[..mcc], &digits[mcc..mnc])).ok();
        Self { ssi: digits[mnc..].parse().ok(), mni }
    }
}

impl State {
    pub fn call(&mut self, scope: Scope) -> Option<&mut Call> {
        self.calls.iter_mut().rfind(|call| call.scope == scope)
    }

    pub fn is_ringing(&self) -> bool {
        self.calls.iter().any(|call| call.is_incoming && !call.is_connected)
    }

    pub fn open_calls(&self) -> usize {
        self.calls.len() + usize::from(self.dialled.is_some())
    }

    pub fn start_afresh(&mut self) {
        *self = Self {
            reports_calls: self.reports_calls,
            reports_messages: self.reports_messages,
            ..Self::default()
        };
    }

    /// Takes a line that is no command's final result.
    pub fn hear(&mut self, line: &str) {
        if let Some((sender, service, bits)) = self.announced.take() {
            match hex::decode(format!("{line}{}", "0".repeat(line.len() % 2))) {
                Ok(octets) if bits <= line.len() * 4 && self.messages.len() < MOST_KEPT => {
                    return self.messages.push((sender, Message::new(service, octets, bits)));
                }
                _ => self.trouble = Some("gave a message's data in a form that cannot be read".to_owned()),
            }
        }
        let (name, rest) = line.split_once(':').unwrap_or((line, ""));
        let fields: Vec<_> = rest.split(',').map(|field| field.trim().trim_matches('"')).collect();
        let text = |index: usize| fields.get(index).copied().unwrap_or_default();
        let number = |index| text(index).parse::<u32>().ok();
        match name.trim().to_uppercase().as_str() {
            "+CTSDSR" => {
                self.reports_messages = true;
                let (service, bits) = (number(0).unwrap_or_default(), number(5).unwrap_or_default());
                self.announced = Some((Sender::read(text(1), number(2)), service, bits as usize));
            }
            "+CMTI" => self.trouble = Some("stores its messages, and does not pass them on".to_owned()),
            "+CMGS" if number(1) == Some(5) => self.trouble = Some("could not send its message".to_owned()),
            "+CME ERROR" | "NO CARRIER" | "NO DIAL TONE" => self.trouble = Some(format!("reported {line}")),
            "+CTCR" => {
                let known = self.calls.iter().position(|call| Some(call.instance) == number(0));
                match known {
                    Some(index) => drop(self.calls.remove(index)),
                    None => self.dialled = None,
                }
            }
            name @ ("+CTICN" | "+CTOCP" | "+CTCC" | "+CTXG" | "+CTXI" | "+CDTXC" | "+CTXW" | "+CTXN") => {
                self.reports_calls = true;
                if let Some(call) = number(0).and_then(|instance| self.call_of(instance, name)) {
                    call.hear(name, text, number);
                }
            }
            _ => {}
        }
    }

    fn call_of(&mut self, instance: u32, report: &str) -> Option<&mut Call> {
        let opens = ["+CTICN", "+CTOCP", "+CTCC"].contains(&report) && self.calls.len() < MOST_KEPT;
        if opens && self.calls.iter().all(|call| call.instance != instance) {
            let dialled = self.dialled.take_if(|_| report != "+CTICN");
            self.calls.push(Call {
                instance,
                scope: dialled.unwrap_or(Scope::Individual),
                is_incoming: dialled.is_none(),
                is_connected: false,
                is_duplex: false,
                is_encrypted: false,
                names_caller: false,
                is_granted: false,
                has_key_down: dialled == Some(Scope::Group),
                is_paused: false,
            });
        }
        self.calls.iter_mut().find(|call| call.instance == instance)
    }

    /// `Unable` says why this radio cannot tell.
    pub fn observe(&self, question: &Question) -> ActReply {
        let connected =
            |scope| self.calls.iter().filter(move |call| call.scope == scope && call.is_connected);
        let talks = |call: &Call| call.is_duplex || call.is_granted && !call.is_paused;
        let is_seen = match *question {
            Question::Received(ref wanted, count) => return self.count(wanted, count),
            _ if !self.reports_calls => {
                return ActReply::Unable("is not known to report its calls".to_owned());
            }
            Question::InCall => connected(Scope::Individual).next().is_some(),
            Question::Idle(scope) => {
                self.dialled != Some(scope) && self.calls.iter().all(|call| call.scope != scope)
            }
            Question::Talking(scope) => connected(scope).any(talks),
            Question::Listening(scope, encrypted) => connected(scope)
                .any(|call| !talks(call) && encrypted.is_none_or(|encrypted| encrypted == call.is_encrypted)),
            Question::CallerIsHidden if self.calls.iter().any(|call| !call.is_incoming) => {
                return ActReply::Unsupported("a radio that calls does not tell who answered".to_owned());
            }
            Question::CallerIsHidden => self.calls.iter().any(|call| !call.names_caller),
        };
        if is_seen { ActReply::Done } else { ActReply::Refused(self.summary()) }
    }

    fn count(&self, wanted: &Wanted, count: usize) -> ActReply {
        let agrees = |wanted: Option<u32>, shown: Option<u32>| wanted.zip(shown).is_none_or(|(a, b)| a == b);
        let fits = |(sender, message): &&(Sender, Message)| {
            agrees(wanted.ssi, sender.ssi)
                && agrees(wanted.mni, sender.mni)
                && agrees(wanted.service, Some(message.service))
                && wanted.message.as_ref().is_none_or(|wanted| wanted == message)
        };
        let fitting: Vec<_> = self.messages.iter().filter(fits).collect();
        let hides = |(sender, _): &&(Sender, Message)| {
            wanted.ssi.is_some() && sender.ssi.is_none() || wanted.mni.is_some() && sender.mni.is_none()
        };
        match fitting.len() {
            _ if !self.reports_messages => {
                ActReply::Unable("is not known to pass on its messages".to_owned())
            }
            found if found != count => {
                ActReply::Refused(format!("has {found} such messages, of {} in all", self.messages.len()))
            }
            _ if fitting.iter().any(hides) => {
                ActReply::Unable("does not show the sender's full identity".to_owned())
            }
            _ => ActReply::Done,
        }
    }

    fn summary(&self) -> String {
        match self.calls.last() {
            None if self.dialled.is_none() => "is in no call",
            Some(call) if call.is_connected && call.is_granted => "is in a call, and may talk",
            Some(call) if call.is_connected => "is in a call",
            _ => "has a call that is being set up",
        }
        .to_owned()
    }
}

impl Call {
    /// 6.15.2 to 6.15.14.
    fn hear<'a>(
        &mut self,
        report: &str,
        text: impl Fn(usize) -> &'a str,
        number: impl Fn(usize) -> Option<u32>,
    ) {
        let (simplex, encryption, communication) = match report {
            "+CTICN" => (number(6), number(7), number(8)),
            "+CTOCP" => (number(4), number(5), number(6)),
            "+CTCC" => (number(2), number(4), number(5)),
            "+CTXG" | "+CTXI" => (None, number(3), None),
            _ => (None, None, None),
        };
        self.is_duplex = simplex.map_or(self.is_duplex, |simplex| simplex == 0);
        self.is_encrypted = encryption.map_or(self.is_encrypted, |encryption| encryption == 1);
        self.scope =
            communication.map_or(self.scope, |kind| if kind == 0 { Scope::Individual } else { Scope::Group });
        match report {
            "+CTICN" => self.names_caller |= !text(4).is_empty(),
            "+CTCC" => self.is_connected = true,
            "+CTXG" | "+CTXI" => {
                (self.is_connected, self.is_paused, self.is_granted) = (true, false, number(1) == Some(0));
                self.names_caller |= !self.is_granted && !text(5).is_empty();
            }
            "+CDTXC" => self.is_granted = false,
            "+CTXW" => self.is_paused = true,
            "+CTXN" => (self.is_paused, self.is_granted) = (false, self.is_granted && number(1) == Some(1)),
            _ => {}
        }
    }
}
