//! Compares recorded calls with those of another capture, or of an expected trace.

mod condition;
mod fields;
mod pairing;
pub(crate) mod trace;

use std::fmt::Write;
use std::time::{Duration, Instant};

use anstyle::AnsiColor;
use similar::DiffTag;
use similar::algorithms::{Capture, Compact, Replace, myers};

use super::{Apdu, Conversation};
use crate::report::{count, first_of};
use crate::source::printable;
use crate::wire::{Anf, Layouts, PduLayout};
pub(crate) use fields::Comparison;
use trace::{WrittenCall, WrittenPdu};

/// After it, an alignment is finished coarsely: it stays right, but may show more than the least change.
const LONGEST_ALIGNMENT: Duration = Duration::from_secs(2);

pub(crate) enum Expected {
    Recorded(Box<Conversation>),
    Written(WrittenCall),
}

/// What aligns one PDU with another: whether the opener sends it, its ANF and its name.
type Key<'a> = (bool, Option<Anf>, &'a str);

enum Model<'a> {
    Recorded(Box<Apdu<'a>>),
    Written(&'a WrittenPdu),
}

enum Difference {
    Missing(String),
    Extra(String),
    Changed(String, Vec<String>),
}

#[derive(Default)]
pub(crate) struct Totals {
    pub same_calls: usize,
    pub changed_calls: usize,
    pub missing_calls: usize,
    pub extra_calls: usize,
}

impl Totals {
    pub fn differ(&self) -> bool {
        self.changed_calls + self.missing_calls + self.extra_calls > 0
    }

    pub fn text(&self) -> String {
        let Self { same_calls, changed_calls, missing_calls, extra_calls } = self;
        if !self.differ() {
            return format!("No difference in {}.\n", count(*same_calls, "call"));
        }
        format!(
            "Calls: {same_calls} the same, {changed_calls} changed, {missing_calls} missing, {extra_calls} extra.\n"
        )
    }
}

pub(crate) struct Differ<'a> {
    pub layouts: &'a Layouts,
    pub comparison: Comparison,
}

impl Differ<'_> {
    /// Gives `say` the text for each call that differs.
    pub fn run<E>(
        &self,
        expected: &[Expected],
        actual: &[Conversation],
        mut say: impl FnMut(&str) -> Result<(), E>,
    ) -> Result<Totals, E> {
        let (mut totals, mut is_paired) = (Totals::default(), vec![false; actual.len()]);
        let (red, green) = (AnsiColor::Red.on_default().bold(), AnsiColor::Green.on_default().bold());
        for (index, (expected, partner)) in expected.iter().zip(self.pair(expected, actual)).enumerate() {
            let Some(partner) = partner else {
                totals.missing_calls += 1;
                let summary = summary(self.models(expected).iter().map(|model| model.key().2));
                say(&format!(
                    "{red}- missing call{red:#} {}: {summary}\n",
                    printable(&expected.describe(index))
                ))?;
                continue;
            };
            is_paired[partner] = true;
            let differences = self.differences(expected, &actual[partner]);
            if differences.is_empty() {
                totals.same_calls += 1;
                continue;
            }
            totals.changed_calls += 1;
            let call = &actual[partner].call;
            let heading = format!(
                "expected call {}, actual call {} (frame {})",
                expected.describe(index),
                call.number,
                call.first.frame
            );
            say(&format!(
                "{}\n{}",
                printable(&heading),
                differences.iter().map(Difference::text).collect::<String>()
            ))?;
        }
        for (conversation, _) in actual.iter().zip(is_paired).filter(|(_, is_paired)| !is_paired) {
            totals.extra_calls += 1;
            let (call, apdus) = (&conversation.call, conversation.apdus(self.layouts));
            let summary = summary(apdus.iter().map(|apdu| apdu.decoded.name()));
            say(&format!(
                "{green}+ extra call{green:#} {} (frame {}): {summary}\n",
                call.number, call.first.frame
            ))?;
        }
        Ok(totals)
    }

    fn models<'a>(&self, expected: &'a Expected) -> Vec<Model<'a>> {
        match expected {
            Expected::Recorded(call) => {
                call.apdus(self.layouts).into_iter().map(|apdu| Model::Recorded(apdu.into())).collect()
            }
            Expected::Written(call) => call.pdus.iter().map(Model::Written).collect(),
        }
    }

    fn differences(&self, expected: &Expected, actual: &Conversation) -> Vec<Difference> {
        let (models, apdus) = (self.models(expected), actual.apdus(self.layouts));
        let old: Vec<Key> = models.iter().map(|model| model.key()).collect();
        let align = |as_recorded: bool| {
            let new: Vec<Key> = apdus.iter().map(|apdu| key(apdu, as_recorded)).collect();
            // `capture_diff` would compile every algorithm.
            let mut changes = Compact::new(Replace::new(Capture::new()), &old, &new);
            let deadline = Some(Instant::now() + LONGEST_ALIGNMENT);
            let Ok(()) = myers::diff_deadline(&mut changes, &old, 0..old.len(), &new, 0..new.len(), deadline);
            let changes = changes.into_inner().into_inner().into_ops();
            let mut differences = Vec::new();
            for (tag, old_range, new_range) in changes.iter().map(|change| change.as_tag_tuple()) {
                let (models, apdus) = (models[old_range].iter(), apdus[new_range].iter());
                if tag == DiffTag::Equal {
                    differences.extend(
                        models.zip(apdus).filter_map(|(model, apdu)| self.change(model, apdu, as_recorded)),
                    );
                    continue;
                }
                let needed = models.filter(|model| !matches!(model, Model::Written(pdu) if pdu.optional));
                differences.extend(
                    needed.map(|model| {
                        Difference::Missing(format!("{} ({})", title(model.key()), model.place()))
                    }),
                );
                differences.extend(apdus.map(|apdu| {
                    Difference::Extra(format!(
                        "{} (frame {})",
                        title(key(apdu, as_recorded)),
                        apdu.heard.stamp.frame
                    ))
                }));
            }
            differences
        };
        let differences = align(true);
        // Of a call whose start was not seen, either end may be the opener.
        let is_sure = actual.call.opening.is_some()
            && !matches!(expected, Expected::Recorded(one) if one.call.opening.is_none());
        if is_sure || differences.is_empty() {
            differences
        } else {
            std::cmp::min_by_key(differences, align(false), Vec::len)
        }
    }

    fn change(&self, model: &Model, apdu: &Apdu, as_recorded: bool) -> Option<Difference> {
        let lines = match model {
            Model::Recorded(expected) => self.comparison.of_recorded(&expected.decoded, &apdu.decoded),
            Model::Written(expected) => self.comparison.of_written(&expected.conditions, &apdu.decoded),
        };
        let heading = || {
            format!(
                "{} (expected {}, actual frame {})",
                title(key(apdu, as_recorded)),
                model.place(),
                apdu.heard.stamp.frame
            )
        };
        (!lines.is_empty()).then(|| Difference::Changed(heading(), lines))
    }
}

impl Expected {
    fn describe(&self, index: usize) -> String {
        match self {
            Self::Recorded(one) => format!("{} (frame {})", one.call.number, one.call.first.frame),
            Self::Written(call) => format!("{} ({})", index + 1, call.place),
        }
    }
}

fn key<'a>(apdu: &'a Apdu, as_recorded: bool) -> Key<'a> {
    key_of(apdu.heard.from_opener == as_recorded, apdu.decoded.pdu.as_deref())
}

fn key_of(from_opener: bool, pdu: Option<&PduLayout>) -> Key<'_> {
    (from_opener, pdu.and_then(PduLayout::anf), pdu.map_or(trace::UNREADABLE, PduLayout::name))
}

impl Model<'_> {
    fn key(&self) -> Key<'_> {
        match self {
            Self::Recorded(apdu) => key(apdu, true),
            Self::Written(written) => key_of(written.from_opener, written.pdu.as_deref()),
        }
    }

    fn place(&self) -> String {
        match self {
            Self::Recorded(apdu) => format!("frame {}", apdu.heard.stamp.frame),
            Self::Written(pdu) => pdu.place.to_string(),
        }
    }
}

fn title((from_opener, _, name): Key) -> String {
    format!("{name} from the {}", if from_opener { "opener" } else { "acceptor" })
}

fn summary<'a>(names: impl Iterator<Item = &'a str>) -> String {
    const MOST_NAMED: usize = 4;
    printable(&first_of(&names.collect::<Vec<_>>(), MOST_NAMED)).into_owned()
}

impl Difference {
    fn text(&self) -> String {
        let (colour, label, heading, lines) = match self {
            Self::Missing(heading) => (AnsiColor::Red, "- missing", heading, &[][..]),
            Self::Extra(heading) => (AnsiColor::Green, "+ extra  ", heading, &[][..]),
            Self::Changed(heading, lines) => (AnsiColor::Yellow, "~ changed", heading, &lines[..]),
        };
        let style = colour.on_default();
        let mut text = format!("  {style}{label}{style:#} {}\n", printable(heading));
        for line in lines {
            let _ = writeln!(text, "{:12}{}", "", printable(line));
        }
        text
    }

    fn weight(&self) -> usize {
        const OF_A_WHOLE_PDU: usize = 4;
        match self {
            Self::Changed(_, lines) => lines.len(),
            _ => OF_A_WHOLE_PDU,
        }
    }
}
