//! The options that say what to test and how to judge it, for every command that plays the peer SwMI.

use std::path::PathBuf;
use std::time::Duration;

use crate::report::{self, Command, Results};
use crate::runner::Plan;
use crate::source::Problem;
use crate::suite::{Iut, Selection, Setup};
use crate::wire::Carrier;

#[derive(clap::Args)]
pub(in crate::cli) struct Target {
    /// What to test: a profile, sip:HOST:PORT or pss1:HOST:PORT [default: the built-in SwMI]
    #[arg(long, value_name = "PROFILE|ADDRESS")]
    iut: Option<String>,
    /// The carrier. With it, the built-in SwMI is tested through the real stack on loopback
    #[arg(long, value_name = "sip|pss1")]
    carrier: Option<Carrier>,
    /// How long to wait for a PDU that must come [default: the profile's, or 5s]
    #[arg(long, value_name = "TIME", value_parser = parse_time)]
    timeout: Option<Duration>,
    /// Stretch all waiting for a slow IUT, but never the standard's timers
    #[arg(long, value_name = "FACTOR")]
    slow_factor: Option<f64>,
    /// Fail on a broken "should" too
    #[arg(long)]
    strict: bool,
    /// Run the purposes that rest on an assumed layout or procedure
    #[arg(long)]
    allow_assumed: bool,
    /// Show keys and other secrets in the reports
    #[arg(long)]
    show_keys: bool,
    /// Seed this fault in the built-in SwMI; `isitest swmi --list` names them. May be repeated
    #[arg(long = "fault", value_name = "NAME")]
    faults: Vec<String>,
    /// Give the built-in SwMI this lawful but unusual behaviour
    #[arg(long, value_name = "NAME")]
    personality: Option<String>,
}

pub(in crate::cli) fn parse_time(text: &str) -> Result<Duration, &'static str> {
    humantime::parse_duration(&text.to_lowercase()).map_err(|_| "write it like 500ms or 5s")
}

impl Target {
    pub fn selection(&self, suites: &[PathBuf]) -> Selection {
        Selection {
            iut: self.iut.clone(),
            carrier: self.carrier,
            suites: suites.to_vec(),
            identities: None,
            timeout: self.timeout,
            slow_factor: self.slow_factor,
            strict: self.strict,
            allow_assumed: self.allow_assumed,
            show_keys: self.show_keys,
        }
    }

    /// With no purposes yet.
    pub fn plan(&self) -> Plan {
        Plan { faults: self.faults.clone(), personality: self.personality.clone(), ..Plan::default() }
    }

    /// With no tests yet. `options` are the command's own.
    pub fn results(
        &self,
        setup: &Setup,
        options: impl IntoIterator<Item = String>,
    ) -> Result<Results, Problem> {
        let variant = self.plan().variant(&setup.profile)?;
        let profile = &variant.declared(&setup.profile);
        let link = match profile.iut {
            Iut::Memory => "in memory, on virtual time".into(),
            Iut::Loopback => "on loopback".into(),
            Iut::External => profile.target.clone().unwrap_or_default(),
        };
        let iut = report::Iut {
            name: profile.name.clone(),
            link,
            carrier: Some(profile.carrier),
            edition: Some(profile.edition),
            pdu_edition: Some(profile.edition_of_pdus()),
        };
        let identities = profile
            .identities
            .iter()
            .map(|(name, value)| (name.clone(), setup.suite.items.spell(name, value)));
        let confirmed =
            Vec::from_iter(setup.layouts.subjects.confirmed.iter().map(String::as_str)).join(", ");
        let remark = format!("Counted as standard, because the profile confirms them: {confirmed}.");
        let mut particulars = profile.particulars.clone();
        if particulars.iut_address.is_empty() && profile.iut == Iut::External {
            let is_sip = profile.carrier == Carrier::Sip;
            let address = if is_sip { profile.sip.address() } else { profile.pss1.address() };
            particulars.iut_address = address.unwrap_or_default();
        }
        let wording = setup.suite.items.pics.iter().map(|(name, item)| (name.clone(), item.about.clone()));
        let speaks_sip = profile.carrier == Carrier::Sip && profile.iut != Iut::Memory;
        Ok(Results {
            particulars,
            suites_sha256: report::digest(&setup.suite),
            pics_wording: wording.collect(),
            sip_mapping: if speaks_sip { profile.sip.assumed_mapping() } else { Vec::new() },
            options: self.options(options),
            pics: profile.pics.clone(),
            identities: identities.collect(),
            remarks: (!confirmed.is_empty())
                .then_some(remark)
                .into_iter()
                .chain(profile.warnings.clone())
                .collect(),
            ..Results::new(iut)
        })
    }

    /// What runs a test again against the same IUT. `options` are those of the results.
    pub fn command(&self, suites: &[PathBuf], options: &[String]) -> Command {
        let iut = self.iut.iter().map(|iut| format!("--iut {iut}"));
        let carrier = self.carrier.iter().map(|carrier| format!("--carrier {carrier}"));
        let suites = suites.iter().map(|path| format!("--suite {}", path.display()));
        Command::run(iut.chain(carrier).chain(suites).chain(options.iter().cloned()))
    }

    fn options(&self, own: impl IntoIterator<Item = String>) -> Vec<String> {
        let options = [
            self.strict.then(|| "--strict".into()),
            self.allow_assumed.then(|| "--allow-assumed".into()),
            self.timeout.map(|time| format!("--timeout {}", humantime::format_duration(time))),
            self.slow_factor.map(|factor| format!("--slow-factor {factor}")),
        ];
        let faults = self.faults.iter().map(|name| format!("--fault {name}"));
        let personality = self.personality.iter().map(|name| format!("--personality {name}"));
        options.into_iter().flatten().chain(own).chain(faults).chain(personality).collect()
    }
}
