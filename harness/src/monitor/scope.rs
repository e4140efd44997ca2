//! Works out terms, tests and patterns against what a sequence knows.

use std::cell::OnceCell;
use std::convert::Infallible;
use std::time::Duration;

use super::memory::{Memory, View};
use super::rules::{Hook, Role, Rules};
use super::step::{Event, Leg};
use super::values::{Datum, Field, Reading, Term, Test};
use crate::wire::Value;

/// What a profile says of the IUT.
pub(crate) trait Declared {
    /// An identity, or a PICS item as `true` or `false`.
    fn fact(&self, name: &str) -> Option<&str>;
}

/// What the monitor may rely on.
#[derive(Clone, Copy)]
pub(crate) struct Outlook<'a> {
    pub declared: Option<&'a dyn Declared>,
    pub shows_acts: bool,
    /// Whether a breach may quote a secret field.
    pub shows_keys: bool,
    /// How long a message may take from where it is seen to its receiver, and a reaction back.
    pub crossing: Duration,
    /// How long the IUT has for what it must do at once.
    pub patience: Duration,
    /// What a breach calls a place in the traffic.
    pub frame_word: &'static str,
}

impl Default for Outlook<'_> {
    /// That of a capture with no profile.
    fn default() -> Self {
        Self {
            declared: None,
            shows_acts: false,
            shows_keys: false,
            crossing: Duration::from_secs(1),
            patience: Duration::from_secs(10),
            frame_word: "frame",
        }
    }
}

/// What holds for every leg.
pub(super) struct Ground<'a> {
    pub rules: &'a Rules,
    pub outlook: Outlook<'a>,
    facts: Vec<OnceCell<Datum>>,
}

impl<'a> Ground<'a> {
    pub fn new(rules: &'a Rules, outlook: Outlook<'a>) -> Self {
        Self { rules, outlook, facts: vec![OnceCell::new(); rules.tables.facts.len()] }
    }

    fn fact(&self, index: usize) -> Reading<'_> {
        let text = || self.outlook.declared?.fact(&self.rules.tables.facts[index]);
        self.facts[index]
            .get_or_init(|| text().map_or(Datum::Unknown, |text| Reading::of_text(text).keep()))
            .read()
    }
}

/// Where a sequence is kept.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Address {
    pub slot: usize,
    /// Never used twice.
    pub serial: u64,
}

/// One end of a link between two sequences.
#[derive(Clone, Copy)]
pub(super) struct Tie {
    /// What this sequence calls the other, and the reverse.
    pub name: usize,
    pub back: usize,
    pub to: Address,
    /// The side of the SwMI that they share: here, and there.
    pub sides: [usize; 2],
}

/// The memories of the other sequences.
pub(super) trait Others {
    fn memory(&self, address: Address) -> Option<&Memory>;
}

#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub ground: &'a Ground<'a>,
    pub others: &'a dyn Others,
    pub leg: &'a Leg,
    pub event: &'a Event<'a>,
    pub memory: &'a Memory,
    pub ties: &'a [Tie],
    pub given: &'a [Datum],
    pub view: View,
    /// The profile speaks of the IUT, and so can be held against no other SwMI.
    pub knows_facts: bool,
}

impl<'a> Scope<'a> {
    pub fn field(&self, field: &Field) -> Reading<'a> {
        match (self.event.act, self.event.step.decoded) {
            (Some(act), _) => {
                act.arguments.get(&field.name).map_or(Reading::Absent, |text| Reading::of_text(text))
            }
            (None, Some(decoded)) => field.read(decoded, self.event.is_faulty),
            (None, None) => Reading::Absent,
        }
    }

    pub fn read<'t>(&'t self, term: &'t Term) -> Reading<'t> {
        let tie = |name: usize| self.ties.iter().rfind(|tie| tie.name == name);
        match term {
            Term::Fixed(datum) => datum.read(),
            Term::This(field) => self.field(field),
            Term::Given(index) => self.given.get(*index).map_or(Reading::Unknown, Datum::read),
            Term::Memory { link: None, variable, field } => self.memory.read(*variable, *field, self.view),
            Term::Memory { link: Some(link), variable, field } => {
                let tie = tie(*link).filter(|tie| tie.sides[0] == self.view.side);
                let there = |tie: &Tie| {
                    let view = View { side: tie.sides[1], has_all: false, ..self.view };
                    Some(self.others.memory(tie.to)?.read(*variable, *field, view))
                };
                tie.and_then(there).unwrap_or(Reading::Unknown)
            }
            Term::Link(link) => tie(*link).map_or(Reading::Absent, |_| Reading::Number(1)),
            Term::Fact(index) if self.knows_facts => self.ground.fact(*index),
            Term::Fact(_) => Reading::Unknown,
            Term::First(terms) => {
                let mut readings = terms.iter().map(|term| self.read(term));
                readings.find(|reading| !matches!(reading, Reading::Absent)).unwrap_or(Reading::Absent)
            }
        }
    }

    /// `None` if that cannot be told.
    pub fn holds(&self, test: &Test) -> Option<bool> {
        let reading = self.read(&test.subject);
        // Apart from its terms, a matcher asks only whether there is a value, and in which range.
        let outline = match &reading {
            Reading::Unknown => return None,
            Reading::Absent => None,
            Reading::Number(number) => Some(*number),
            Reading::Digits(digits) => Some(digits.parse().unwrap_or(u64::MAX)),
            Reading::Bits(bits) => Some(bits.to_string().parse().unwrap_or(u64::MAX)),
        };
        let is = |term: &Term| Ok(reading.equals(&self.read(term)));
        let Ok(answer) = test.matcher.matches::<Infallible>(outline.map(Value::Number).as_ref(), &is);
        answer
    }

    pub fn all_hold(&self, tests: &[Test]) -> Option<bool> {
        let mut answer = Some(true);
        for test in tests {
            match self.holds(test) {
                Some(false) => return Some(false),
                Some(true) => {}
                None => answer = None,
            }
        }
        answer
    }

    /// `side` is the would-be sender of the rule's `when` PDU.
    pub fn fits(&self, hook: &Hook, side: usize) -> Option<bool> {
        let (event, sender) = (self.event, self.event.step.side);
        let is_joint = || self.ties.iter().any(|tie| Some(tie.name) == event.link && tie.sides[0] == sender);
        let sender_fits = match hook.from {
            None => Some(true),
            Some(Role::Sender) => Some(sender == side),
            Some(Role::Receiver) => Some(sender != side),
            Some(Role::Opener) => event.is_by_opener,
            Some(Role::Acceptor) => event.is_by_opener.map(|is| !is),
            Some(Role::Iut) => self.leg.iut.map(|iut| iut == sender),
            Some(Role::Peer) => self.leg.iut.map(|iut| iut != sender),
            Some(Role::Joint) => Some(is_joint()),
            Some(Role::Far) => Some(!is_joint()),
        };
        if sender_fits == Some(false) {
            return sender_fits;
        }
        self.all_hold(&hook.conditions).and_then(|hold| if hold { sender_fits } else { Some(false) })
    }

    pub fn matches(&self, hook: &Hook, side: usize) -> bool {
        self.fits(hook, side).unwrap_or(hook.excuses)
    }

    /// The value that a test looks at, and what it asks for.
    pub fn describe(&self, test: &Test) -> [String; 2] {
        let (words, shows_keys) = (&self.ground.rules.tables.words, self.ground.outlook.shows_keys);
        let show = |term: &Term| test.form.show(self.read(term), words, shows_keys);
        let Ok(wanted) = test.matcher.describe::<Infallible>(&|term| Ok(show(term)));
        [show(&test.subject), wanted]
    }
}
