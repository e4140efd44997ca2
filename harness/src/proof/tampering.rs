//! Runs a trial again with some of the SwMI's APDUs changed.

use super::trial::{Bench, Trial};
use crate::judge::Verdict;
use crate::wire::{Basis, Decoded, Field, Layouts, Message, MessageKind, Severity, Value};

pub(super) enum Edit<'t> {
    Drop,
    Repeat,
    /// Gives the field of this index some other value.
    Alter(usize),
    /// With a PDU that has what the new values call for.
    Set(Vec<(String, Option<Value>)>, &'t Decoded),
}

pub(super) struct Attempt<'t, 'a> {
    pub trial: &'t Trial<'a>,
    /// Each with the index of its APDU among those that the SwMI sends.
    pub edits: Vec<(usize, Edit<'t>)>,
}

impl Attempt<'_, '_> {
    pub fn is_caught(&self, bench: &Bench) -> bool {
        let (verdict, is_noticed) = self.run(bench);
        verdict == Verdict::Fail || is_noticed
    }

    /// The verdict, and whether the change was noticed in one of the two ways that cannot fail an IUT:
    /// by a warning, or as a misfit with a layout that is not `standard`.
    pub fn run(&self, bench: &Bench) -> (Verdict, bool) {
        let Self { trial, edits } = self;
        let layouts = &bench.layouts(trial);
        let mut is_weak_misfit = false;
        let mut count = 0..;
        let mut mutate = |octets: Vec<u8>| {
            let index = count.next();
            let Some((index, edit)) = edits.iter().find(|(own, _)| Some(*own) == index) else {
                return vec![octets];
            };
            // From the APDU of this very run: the trial's has another invoke id, which alone would be caught.
            let decoded = layouts.decode_alone(&octets);
            let altered = match edit {
                // An earlier edit has sent the run another way.
                _ if decoded.name() != trial.sent[*index].apdu.name() => None,
                Edit::Drop => return Vec::new(),
                Edit::Repeat => return vec![octets; 2],
                Edit::Alter(field) => {
                    decoded.fields.get(*field).and_then(|field| another_value(layouts, &decoded, field))
                }
                Edit::Set(values, donor) => {
                    decoded.rewritten(values, donor).map(|octets| layouts.decode_alone(&octets))
                }
            };
            let mut findings = altered.iter().flat_map(|altered| &altered.findings);
            is_weak_misfit |= findings
                .any(|finding| finding.severity == Severity::Error && finding.basis != Basis::Standard);
            vec![altered.map_or(octets, |altered| altered.octets)]
        };
        let outcome = trial.simulation.afresh().run_tampered(trial.purpose, |mut message: Message| {
            message.apdus = message.apdus.into_iter().flat_map(&mut mutate).collect();
            Some(message).filter(|message| message.kind != MessageKind::Facility || !message.apdus.is_empty())
        });
        let warns = outcome.verdict == Verdict::Pass && outcome.warnings.len() > trial.outcome.warnings.len();
        (outcome.verdict, warns || is_weak_misfit && outcome.verdict == Verdict::Inconclusive)
    }
}

/// The PDU with another value in `field`: one that is well coded if there is any, since coding
/// faults are caught whatever the purpose says.
fn another_value(layouts: &Layouts, decoded: &Decoded, field: &Field) -> Option<Decoded> {
    const BITS_TRIED: usize = 6;
    let width = field.bits.min(64);
    let bit = |at: usize| u64::from(decoded.octets[at / 8] >> (7 - at % 8) & 1);
    let end = decoded.pdu_start? * 8 + field.offset + field.bits;
    let value = (end - width..end).fold(0, |value, at| value << 1 | bit(at));
    let altered = |flips: u64| Some(layouts.decode_alone(&decoded.with_bits(field, value ^ flips)?));
    let mut candidates = (1..1 << width.min(BITS_TRIED)).filter_map(altered);
    candidates.find(|other| other.findings.len() <= decoded.findings.len()).or_else(|| altered(1))
}
