//! Reads the IUT profile, as docs/profiles.md describes it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use schemars::JsonSchema;
use serde::Deserialize;

use super::items::look_up;
use super::profile_items::{self, Reader};
use super::upper_tester_keys;
use super::{Items, Iut, Particulars, Profile, Selection, Timers, UpperTester};
use crate::link::{pss1, sip};
use crate::source::{File, Located, Node, Place, Problem, Problems, quote, unknown};
use crate::wire::{Carrier, Edition, Layouts, PduEdition};

const FORMAT: u32 = 1;
const SLOW_FACTORS: std::ops::RangeInclusive<f64> = 0.01..=1000.0;
/// An operator needs longer than a program.
const OPERATOR_TIME: Duration = Duration::from_secs(300);

/// Describes one implementation under test.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ProfileFile {
    /// The version of this file format.
    #[serde(rename = "format")]
    _format: Option<u32>,
    /// What reports call the IUT.
    name: Option<String>,
    /// Who tested what, for the test report.
    report: Particulars,
    /// Test the built-in SwMI, provisioned as this profile says.
    builtin: bool,
    /// Needed only if both `sip` and `pss1` are given.
    carrier: Option<Carrier>,
    sip: Option<sip::Settings>,
    pss1: Option<pss1::Settings>,
    #[schemars(with = "Option<upper_tester_keys::Forms>")]
    upper_tester: Option<Node>,
    /// Acts that the upper tester cannot do. Purposes that need one are skipped.
    unsupported_acts: Vec<Located<String>>,
    edition: Edition,
    /// Which standard the group calls follow. By default `pss1` over PSS1, and `transport_independent` over SIP.
    pdu_edition: Option<PduEdition>,
    /// The features to test, such as `isiic` and `isisds`. By default all.
    features: Option<Vec<Located<String>>>,
    /// The options that the IUT supports.
    #[schemars(with = "Option<BTreeMap<String, bool>>")]
    pics: Option<Node>,
    /// By SwMI (`iut`, `peer`, …), then by name.
    #[schemars(with = "Option<BTreeMap<String, BTreeMap<String, Node>>>")]
    identities: Option<Node>,
    timers: TimerKeys,
    /// Files or folders of layouts that replace or add to the built-in ones.
    layouts: Vec<Located<String>>,
    /// Run the purposes that rest on an `assumed` layout or procedure.
    allow_assumed: bool,
    /// The subjects, such as `isimm`, `crt` and `as`, whose guesses have been checked against the standard.
    confirmed: Vec<Located<String>>,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct TimerKeys {
    /// How long to wait for a PDU that must come.
    response: Option<Node>,
    /// How long to wait for one that need not, or must not.
    quiet: Option<Node>,
    /// How long the IUT needs to digest a message that it does not answer.
    settle: Option<Node>,
    /// How long the upper tester may take.
    act: Option<Node>,
    /// The margin either side of a timer of the standard.
    tolerance: Option<Node>,
    /// Stretches all waiting, never the standard's timers.
    slow_factor: Option<f64>,
}

/// What `--iut` says, before the suite's items are known.
#[derive(Default)]
pub(super) struct Stated {
    keys: ProfileFile,
    /// What `--iut` named, if it could be read.
    target: Option<String>,
    place: Option<Place>,
    folder: PathBuf,
}

impl Stated {
    pub fn read(iut: Option<&str>) -> Result<Self, Problem> {
        let Some(iut) = iut else { return Ok(Self::default()) };
        let mut stated = Self { target: Some(iut.to_owned()), ..Self::default() };
        match iut.split_once(':').map(|(scheme, _)| scheme.to_lowercase()).as_deref() {
            Some("sip" | "sips") => stated.keys.sip = Some(sip::Settings::from_target(iut)?),
            Some("pss1") => stated.keys.pss1 = Some(pss1::Settings::from_target(iut)?),
            _ => {
                let file = File::read(Path::new(iut)).map_err(|problem| match problem.hint {
                    Some(_) => problem,
                    None => problem.hint("--iut takes a profile, sip:HOST:PORT or pss1:HOST:PORT"),
                })?;
                let node = Node::parse(&file)?;
                node.check_format(FORMAT)?;
                (stated.keys, stated.place) = (node.read()?, Some(node.place));
                stated.folder = Path::new(iut).parent().unwrap_or(Path::new("")).to_owned();
            }
        }
        Ok(stated)
    }

    /// In the edition that holds over its carrier.
    pub fn layouts(&self, selection: &Selection) -> Result<Arc<Layouts>, Problems> {
        let mut files = Vec::new();
        for named in &self.keys.layouts {
            let here = |problem: Problem| problem.at(&named.place);
            for path in File::yaml_under(&self.folder.join(&named.value)).map_err(here)? {
                files.push(File::read(&path).map_err(here)?);
            }
        }
        // `resolve` reports what is wrong with the carrier.
        let carrier = self.carrier(selection, self.is_builtin()).ok().flatten().unwrap_or_default();
        let confirmed = self.keys.confirmed.iter().map(|subject| subject.to_lowercase()).collect();
        Ok(Layouts::confirming(&files, confirmed)?.in_edition(self.keys.pdu_edition).over(carrier).into())
    }

    fn is_builtin(&self) -> bool {
        self.target.is_none() || self.keys.builtin
    }

    /// A misspelt subject would leave verdicts inconclusive for no visible reason.
    pub fn check_confirmed(&self, subjects: impl Fn() -> BTreeSet<String>, problems: &mut Problems) {
        for named in &self.keys.confirmed {
            let known = subjects();
            if !known.contains(&named.to_lowercase()) {
                problems.push(unknown("subject", named, &known).at(&named.place));
            }
        }
    }

    pub fn resolve(self, selection: &Selection, items: &Items, problems: &mut Problems) -> Profile {
        let builtin = self.is_builtin();
        let carrier = problems.note(self.carrier(selection, builtin)).flatten();
        let upper_tester = self
            .keys
            .upper_tester
            .as_ref()
            .and_then(|node| problems.note(upper_tester_keys::read(node, &self.folder)));
        let acts = self
            .keys
            .unsupported_acts
            .iter()
            .map(|act| look_up(&items.acts, "act", act).map_err(|problem| problem.at(&act.place)));
        let unsupported_acts: BTreeSet<_> =
            acts.filter_map(|act| Some(problems.note(act)?.0.clone())).collect();
        let unnamed = if builtin { "the built-in SwMI" } else { self.target.as_deref().unwrap_or_default() };
        let allow_assumed = builtin || selection.allow_assumed || self.keys.allow_assumed;
        let mut pss1 = self.keys.pss1.clone().unwrap_or_default();
        pss1.split_long_apdus |= allow_assumed;
        let timers = problems.note(self.timers(selection, upper_tester.as_ref())).unwrap_or_default();
        let features = self.keys.features.as_deref();
        let left_out = features.map(|listed| profile_items::left_out(listed, problems)).unwrap_or_default();
        let (mut reader, section) =
            (Reader::new(items), selection.identities.clone().or(self.keys.identities));
        let pics = reader.pics(self.keys.pics.as_ref(), problems);
        let identities = reader.identities(section.as_ref(), features.is_some(), problems);
        let mut sip = self.keys.sip.unwrap_or_default().slowed(timers.slow_factor);
        sip.probed_number = identities.get("iut.number").cloned().unwrap_or_default();
        Profile {
            name: self.keys.name.clone().unwrap_or_else(|| unnamed.to_owned()),
            particulars: self.keys.report,
            iut: match (builtin, carrier) {
                (true, None) => Iut::Memory,
                (true, Some(_)) => Iut::Loopback,
                (false, _) => Iut::External,
            },
            carrier: carrier.unwrap_or_default(),
            timers,
            upper_tester,
            unsupported_acts,
            edition: self.keys.edition,
            pdu_edition: self.keys.pdu_edition,
            left_out,
            pics,
            identities: identities.into_iter().collect(),
            states_identities: section.is_some(),
            places: reader.places.into(),
            warnings: reader.warnings,
            strict: selection.strict,
            allow_assumed,
            show_keys: selection.show_keys,
            target: self.target.filter(|_| !builtin),
            sip,
            pss1,
        }
    }

    fn problem(&self, message: impl Into<String>) -> Problem {
        Problem { place: self.place.clone(), ..Problem::new(message) }
    }

    /// `None` for the built-in SwMI in memory.
    fn carrier(&self, selection: &Selection, builtin: bool) -> Result<Option<Carrier>, Problem> {
        let sections = [(Carrier::Sip, self.keys.sip.is_some()), (Carrier::Pss1, self.keys.pss1.is_some())];
        let given: Vec<_> =
            sections.into_iter().filter_map(|(carrier, given)| given.then_some(carrier)).collect();
        match (selection.carrier.or(self.keys.carrier), given.as_slice()) {
            (chosen, _) if builtin => Ok(chosen),
            (Some(chosen), _) if given.contains(&chosen) => Ok(Some(chosen)),
            (Some(chosen), _) => {
                Err(self.problem(format!("the carrier is {chosen}, but the IUT has no {chosen} address")))
            }
            (None, [only]) => Ok(Some(*only)),
            (None, []) => Err(self
                .problem("the profile does not say where the IUT is")
                .hint("add a `sip` or `pss1` section, or `builtin: true`")),
            (None, _) => Err(self
                .problem("the profile has two carriers")
                .hint("choose one with `carrier` or --carrier")),
        }
    }

    fn timers(&self, selection: &Selection, upper_tester: Option<&UpperTester>) -> Result<Timers, Problem> {
        let (keys, usual) = (&self.keys.timers, Timers::default());
        let slow_factor = selection.slow_factor.or(keys.slow_factor).unwrap_or(usual.slow_factor);
        if !SLOW_FACTORS.contains(&slow_factor) {
            return Err(Problem::new(format!(
                "the slow factor must be from {} to {}",
                SLOW_FACTORS.start(),
                SLOW_FACTORS.end()
            )));
        }
        let stated = |key: &Option<Node>, usual| key.as_ref().map_or(Ok(usual), Node::duration);
        let response = selection.timeout.map_or_else(|| stated(&keys.response, usual.response), Ok)?;
        if response.is_zero() || response > Duration::from_secs(24 * 60 * 60) {
            return Err(Problem::new("the response time must be more than 0 and at most 24 h"));
        }
        let act =
            if upper_tester.is_some_and(UpperTester::asks_a_person) { OPERATOR_TIME } else { usual.act };
        Ok(Timers {
            response: response.mul_f64(slow_factor),
            quiet: stated(&keys.quiet, usual.quiet)?.mul_f64(slow_factor),
            settle: stated(&keys.settle, usual.settle)?.mul_f64(slow_factor),
            act: stated(&keys.act, act)?.mul_f64(slow_factor),
            tolerance: stated(&keys.tolerance, usual.tolerance)?,
            slow_factor,
        })
    }
}

/// What `--mni` and `--user` say, as a profile would.
pub(crate) fn subscriber(mni: &str, user: &str) -> Result<Node, Problem> {
    let text = format!("iut.mni: {}\niut.user: {}\n", quote(mni), quote(user));
    Node::parse(&File::new("--mni and --user", &text))
}
