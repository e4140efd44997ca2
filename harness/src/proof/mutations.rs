//! Mutations that nobody chose: each field of each PDU that the SwMI sends is changed, and each
//! PDU is dropped and repeated.

use std::collections::BTreeMap;
use std::fmt;

use super::trial::{Bench, Trial, in_parallel};
use crate::judge::Verdict;
use crate::suite::Purpose;
use crate::wire::{Anf, Basis, Decoded, Field, Layouts, Message, MessageKind, Severity, without_indices};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mutation {
    pub anf: Option<Anf>,
    pub pdu: String,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Change {
    Drop,
    Repeat,
    /// With `[]` for each index in the name.
    Field(String),
}

impl fmt::Display for Mutation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let anf = self.anf.map(|anf| format!("{anf}/")).unwrap_or_default();
        match &self.change {
            Change::Drop => write!(f, "{anf}{} dropped", self.pdu),
            Change::Repeat => write!(f, "{anf}{} repeated", self.pdu),
            Change::Field(field) => write!(f, "{anf}{} with another {field}", self.pdu),
        }
    }
}

/// One of the APDUs that the SwMI sent in a trial, and the field to change in it, if any.
#[derive(Clone, Copy)]
struct Site<'t, 'a> {
    trial: &'t Trial<'a>,
    apdu: usize,
    field: usize,
}

/// Each mutation, with the first purpose whose pass it spoils when made at one APDU.
pub(super) fn try_all<'a>(bench: &Bench<'a>) -> Vec<(Mutation, Option<&'a Purpose>)> {
    let mut sites: BTreeMap<Mutation, Vec<Site>> = BTreeMap::new();
    for trial in bench.trials.iter().filter(|trial| trial.outcome.verdict == Verdict::Pass) {
        for (mutation, site) in sites_of(&bench.layouts(trial), trial) {
            let known = sites.entry(mutation).or_default();
            // A personality adds only what the purpose has not shown yet.
            let is_new = |other: &Site| {
                !std::ptr::eq(other.trial.purpose, trial.purpose) || std::ptr::eq(other.trial, trial)
            };
            if known.iter().all(is_new) {
                known.push(site);
            }
        }
    }
    let sites: Vec<_> =
        sites.into_iter().filter(|(_, sites)| sites.iter().any(|site| site.trial.is_chosen)).collect();
    in_parallel(&sites, |(mutation, sites)| {
        let caught = sites.iter().find(|site| is_caught(bench, &mutation.change, **site));
        (mutation.clone(), caught.map(|site| site.trial.purpose))
    })
}

pub(super) fn can_fail(bench: &Bench, purpose: &Purpose) -> bool {
    let mut sites =
        bench.passes(purpose).flat_map(|trial| sites_of(&bench.layouts(trial), trial).into_iter().rev());
    sites.any(|(mutation, site)| mutated_verdict(bench, &mutation.change, site).0 == Verdict::Fail)
}

fn sites_of<'t, 'a>(layouts: &Layouts, trial: &'t Trial<'a>) -> Vec<(Mutation, Site<'t, 'a>)> {
    let mut sites = Vec::new();
    for (apdu, octets) in trial.sent.iter().enumerate() {
        let decoded = layouts.decode_alone(octets);
        let fields = decoded.fields.iter().enumerate().filter(|(_, field)| field.bits > 0);
        let name = |field: &Field| without_indices(&field.name).as_deref().unwrap_or(&field.name).to_owned();
        let fields = fields.map(|(index, field)| (Change::Field(name(field)), index));
        for (change, field) in fields.chain([(Change::Repeat, 0), (Change::Drop, 0)]) {
            sites.push((
                Mutation { anf: decoded.anf, pdu: decoded.name().to_owned(), change },
                Site { trial, apdu, field },
            ));
        }
    }
    sites
}

fn is_caught(bench: &Bench, change: &Change, site: Site) -> bool {
    let (verdict, is_noticed) = mutated_verdict(bench, change, site);
    verdict == Verdict::Fail || is_noticed
}

/// The verdict, and whether the mutation was noticed in one of the two ways that cannot fail an IUT:
/// by a warning, or as a misfit with a layout that is not `standard`.
fn mutated_verdict(bench: &Bench, change: &Change, site: Site) -> (Verdict, bool) {
    let layouts = &bench.layouts(site.trial);
    let mut is_weak_misfit = false;
    // From the APDU of this very run: the trial's has another invoke id, which alone would be caught.
    let mut alter = |octets: Vec<u8>| match change {
        Change::Drop => Vec::new(),
        Change::Repeat => vec![octets; 2],
        Change::Field(_) => {
            let decoded = layouts.decode_alone(&octets);
            let altered =
                decoded.fields.get(site.field).and_then(|field| another_value(layouts, &decoded, field));
            let mut findings = altered.iter().flat_map(|altered| &altered.findings);
            is_weak_misfit = findings
                .any(|finding| finding.severity == Severity::Error && finding.basis != Basis::Standard);
            vec![altered.map_or(octets, |altered| altered.octets)]
        }
    };
    let mut count = 0..;
    let mut simulation = site.trial.simulation.afresh();
    let outcome = simulation.run_tampered(site.trial.purpose, |mut message: Message| {
        let mutate = |octets| if count.next() == Some(site.apdu) { alter(octets) } else { vec![octets] };
        message.apdus = message.apdus.into_iter().flat_map(mutate).collect();
        Some(message).filter(|message| message.kind != MessageKind::Facility || !message.apdus.is_empty())
    });
    let warns =
        outcome.verdict == Verdict::Pass && outcome.warnings.len() > site.trial.outcome.warnings.len();
    (outcome.verdict, warns || is_weak_misfit && outcome.verdict == Verdict::Inconclusive)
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
