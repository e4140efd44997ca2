//! `isitest probe`: the basic interconnection test of ISO 9646.

mod asking;
mod findings;
mod survey;
mod writing;

use std::path::PathBuf;
use std::time::Duration;

use findings::{Finding, Mark};
use survey::Survey;

use super::run::interrupt;
use super::run::target::parse_time;
use super::{Ending, Status, print, warn};
use crate::report::count;
use crate::runner::Plan;
use crate::source::{Problem, printable};
use crate::suite::{self, Selection, Setup};
use crate::wire::Carrier;

#[derive(clap::Args)]
pub(super) struct Args {
    /// What to check: a profile, sip:HOST:PORT or pss1:HOST:PORT
    #[arg(long, value_name = "PROFILE|ADDRESS")]
    iut: String,
    /// With an address: the IUT's network
    #[arg(long, value_name = "MCC-MNC", requires = "user")]
    mni: Option<String>,
    /// With an address: an idle subscriber of the IUT, who may be called
    #[arg(long, value_name = "SSI", requires = "mni")]
    user: Option<String>,
    /// The carrier, if the profile has both
    #[arg(long, value_name = "sip|pss1")]
    carrier: Option<Carrier>,
    /// How long to wait for a PDU that must come [default: the profile's, or 5s]
    #[arg(long, value_name = "TIME", value_parser = parse_time)]
    timeout: Option<Duration>,
    /// Write the profile, corrected by what was found, to this new file
    #[arg(long, value_name = "FILE")]
    write: Option<PathBuf>,
}

pub(super) fn run(args: Args) -> Ending {
    let subscriber = args.mni.as_deref().zip(args.user.as_deref());
    let source = writing::Source::of(&args.iut, subscriber)?;
    let selection = Selection {
        iut: Some(args.iut.clone()),
        carrier: args.carrier,
        identities: subscriber.map(|(mni, user)| suite::subscriber(mni, user)).transpose()?,
        timeout: args.timeout,
        ..Selection::default()
    };
    let mut setup = Setup::load(&selection)?;
    warn(&setup.profile);
    if let Some(path) = args.write.as_ref().filter(|path| path.exists()) {
        let problem = Problem::new(format!("{} is there already", path.display()));
        return Err(problem.hint("--write makes a new profile: name a new file").into());
    }
    if args.write.is_some() && !setup.profile.states_identities {
        let problem = Problem::new("--write needs a subscriber to go on");
        return Err(problem
            .hint("give --mni and --user with an address, or `identities` in a profile")
            .into());
    }
    source.narrow(&mut setup.profile);

    let plan = Plan::default();
    interrupt::stops(&plan)?;
    let (findings, is_whole) = Survey::make(setup.clone(), plan, |finding| drop(print(&finding.text())));
    let marked = |mark| findings.iter().filter(|finding| finding.mark == mark).count();
    let (wrong, unclear) = (marked(Mark::Wrong), marked(Mark::Unclear));
    let mut profile = args.iut.clone();
    let mut ending = match (wrong, unclear) {
        (0, _) if !is_whole => "The probe did not finish.".to_owned(),
        (0, 0) => "Nothing was found to correct.".to_owned(),
        (0, _) => format!("Nothing was found to correct, but {} unclear.", count(unclear, "answer")),
        _ => format!("{} to correct. None of this is a verdict on the IUT.", count(wrong, "thing")),
    };
    let mut is_ready = is_whole && wrong == 0 && setup.profile.states_identities;
    if let Some(path) = args.write.as_ref().filter(|_| is_whole) {
        let changes: Vec<_> = findings.iter().filter_map(|finding| finding.change.clone()).collect();
        let remark = source.write(path, &setup, &changes, args.carrier)?;
        profile = path.display().to_string();
        ending +=
            &format!("\nWrote {}, with {}.{remark}", printable(&profile), count(changes.len(), "correction"));
        is_ready = findings.iter().all(Finding::is_settled);
    }
    if is_ready && subscriber.is_some() && args.write.is_none() {
        ending += "\nNext: add `--write profile.yaml`, which makes a profile for `isitest run`.";
    } else if is_ready {
        ending += &format!("\nNext: isitest run --iut {}", printable(&profile));
    }
    print(&format!("\n{ending}\n"))?;
    Ok(match (is_whole, wrong, unclear) {
        (false, ..) => Status::Unable,
        (_, 0, 0) => Status::Well,
        (_, 0, _) => Status::Inconclusive,
        _ => Status::Failed,
    })
}
