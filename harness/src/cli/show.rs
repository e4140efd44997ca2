//! `isitest show`

mod entries;
mod ladder;

use std::path::PathBuf;

use super::{Ending, Status, print};
use crate::source::{Problem, Problems, printable, unknown};
use crate::suite::{Selection, Setup, catalogue};
use crate::wire::Carrier;

#[derive(clap::Args)]
pub(super) struct Args {
    /// A purpose's id, a PDU (ISI-SETUP, isigc/ISI-CONNECT), a requirement, an act, a PICS item or an identity
    #[arg(value_name = "NAME", required = true)]
    words: Vec<String>,
    /// Use this profile's identities, PICS and layouts
    #[arg(long, value_name = "PROFILE|ADDRESS")]
    iut: Option<String>,
    /// Use the layouts and steps for this carrier
    #[arg(long, value_name = "sip|pss1")]
    carrier: Option<Carrier>,
    /// A file or folder of purposes to use in place of the built-in ones. May be repeated
    #[arg(long = "suite", value_name = "PATH")]
    suites: Vec<PathBuf>,
}

pub(super) fn run(args: Args) -> Ending {
    let selection =
        Selection { iut: args.iut, carrier: args.carrier, suites: args.suites, ..Selection::default() };
    // A PDU's name may have spaces, and needs no quotes.
    let lines = explain(&Setup::load(&selection)?, args.words.join(" ").trim())?;
    print(&lines.iter().map(|line| format!("{}\n", printable(line.trim_end()))).collect::<String>())?;
    Ok(Status::Well)
}

fn explain(setup: &Setup, name: &str) -> Result<Vec<String>, Problems> {
    let (suite, lower) = (&setup.suite, name.trim_start_matches('$').to_lowercase());
    let requirements = catalogue::read(&suite.documents)?;
    if suite.split_id(name).is_some() {
        return Ok(ladder::of(setup, &*suite.named(name)?, &requirements));
    }
    if let Some(requirement) = requirements.iter().find(|one| one.id.eq_ignore_ascii_case(name)) {
        return entries::requirement(setup, requirement);
    }
    if let Some(lines) = entries::item(setup, &lower)? {
        return Ok(lines);
    }
    // Several ANFs may have a PDU of one name.
    let mut pdus = Vec::from_iter(
        setup.layouts.pdus().iter().filter_map(|pdu| setup.layouts.find(pdu.anf(), name).ok()),
    );
    pdus.sort_by_key(|pdu| pdu.anf());
    pdus.dedup_by_key(|pdu| pdu.anf());
    if !pdus.is_empty() {
        return Ok(Vec::from_iter(pdus.into_iter().map(|pdu| entries::pdu(pdu))).join(&String::new()));
    }
    let items = &suite.items;
    let known = (suite.ids())
        .chain(requirements.iter().map(|one| one.id.as_str()))
        .chain(setup.layouts.pdus().iter().map(|pdu| pdu.name()))
        .chain(items.acts.keys().chain(items.pics.keys()).chain(items.identities.keys()).map(String::as_str));
    let problem = unknown("name", name, known);
    Err(match &problem.hint {
        Some(hint) if hint.starts_with("did you mean") => problem,
        _ => Problem::new(problem.message)
            .hint("`isitest list` names the purposes, and `isitest coverage` the requirements"),
    }
    .into())
}
