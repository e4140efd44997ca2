//! `isitest plan`

mod ranking;
mod sheet;

use std::collections::BTreeMap;
use std::path::PathBuf;

use ranking::{Stage, Tested};

use super::run::choice::Choice;
use super::{Ending, Status, print, warn, write_file};
use crate::report::count;
use crate::source::printable;
use crate::suite::{Lack, Selection, Setup};
use crate::wire::Carrier;

const USUAL_STAGES: usize = 12;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The lab as it is: a profile, sip:HOST:PORT or pss1:HOST:PORT. Nothing is sent
    #[arg(long, value_name = "PROFILE|ADDRESS")]
    iut: String,
    /// The carrier, if the profile has both
    #[arg(long, value_name = "sip|pss1")]
    carrier: Option<Carrier>,
    /// List every step, not only the first
    #[arg(long)]
    all: bool,
    /// Write a provisioning sheet with every step
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    #[command(flatten)]
    choice: Choice,
}

pub(super) fn run(args: Args) -> Ending {
    let suites = args.choice.suites.clone();
    let selection = Selection { iut: Some(args.iut), carrier: args.carrier, suites, ..Selection::default() };
    let setup = Setup::load(&selection)?;
    warn(&setup.profile);
    let purposes = args.choice.choose(&setup.suite, None)?.purposes;
    let tested = Tested::sort(&setup, &purposes);
    let stages = ranking::stages(&tested.waiting);

    let mut lines = vec![format!("{} of {} can run.", tested.ready, count(purposes.len(), "purpose"))];
    lines.extend(excluded(&tested));
    if !stages.is_empty() {
        lines.push(format!(
            "{} for something that the lab can add. What unlocks most comes first:\n",
            match tested.waiting.len() {
                1 => "1 waits".to_owned(),
                waiting => format!("{waiting} wait"),
            }
        ));
    }
    let shown = if args.all { stages.len() } else { stages.len().min(USUAL_STAGES) };
    lines.extend(stages[..shown].iter().flat_map(|stage| stage_lines(stage, &setup)));
    if shown < stages.len() {
        let rest = stages[shown..].iter().map(|stage| stage.unlocked).sum();
        let (steps, rest) = (count(stages.len() - shown, "further step"), count(rest, "purpose"));
        lines.push(format!("\n{steps} would unlock {rest}: see --all, or the sheet from --csv FILE."));
    }
    let needs_upper_tester = |lack: &Lack| matches!(lack, Lack::Act { has_upper_tester: false, .. });
    if stages.iter().flat_map(|stage| &stage.lacks).any(needs_upper_tester) {
        lines.push(
            "An act takes an `upper_tester` in the profile. With `upper_tester: prompt`, that is you."
                .to_owned(),
        );
    }
    if let Some(path) = &args.csv {
        write_file(path, &sheet::text(&setup, &purposes, &stages))?;
        lines.push(format!("\nWrote {}", path.display()));
    }
    let lines = lines.iter().flat_map(|line| line.split('\n'));
    print(&lines.map(|line| format!("{}\n", printable(line))).collect::<String>())?;
    Ok(Status::Well)
}

/// What no provisioning would bring in.
fn excluded(tested: &Tested) -> Vec<String> {
    let mut reasons: BTreeMap<_, (usize, BTreeMap<&str, usize>)> = BTreeMap::new();
    for lack in &tested.excluded {
        let (reason, name) = match lack {
            Lack::Feature(name) => ("for features that the profile leaves out", Some(name)),
            Lack::Carrier(..) => ("for the other carrier", None),
            _ => ("for an IUT with another PICS or edition", None),
        };
        let (total, names) = reasons.entry(reason).or_default();
        *total += 1;
        name.into_iter().for_each(|name| *names.entry(name).or_default() += 1);
    }
    let line = |(reason, (total, names)): (&str, (usize, BTreeMap<&str, usize>))| {
        let names = Vec::from_iter(names.iter().map(|(name, count)| format!("{name} {count}"))).join(", ");
        let verb = if total == 1 { "is" } else { "are" };
        format!("{total} {verb} {reason}{}.", if names.is_empty() { names } else { format!(" ({names})") })
    };
    reasons.into_iter().map(line).collect()
}

fn stage_lines(stage: &Stage, setup: &Setup) -> Vec<String> {
    let line = |(index, lack): (usize, &Lack)| {
        let gain = if index == 0 { format!("+{}", stage.unlocked) } else { String::new() };
        let item = sheet::Item::of(lack, setup);
        format!("{gain:>6}  {:<34} {}", format!("{} {}", item.kind, item.name), item.about)
    };
    stage.lacks.iter().enumerate().map(line).collect()
}
