//! `isitest encode`

mod lines;

use std::path::PathBuf;
use std::sync::Arc;

use serde_json::Value as Json;

pub(super) use self::lines::Lines;
use super::{Ending, Status, print};
use crate::source::{File, Node, Problem, Problems, complain, printable};
use crate::suite::{Selection, Setup, vector};
use crate::wire::{Draft, Edition, Layouts, Severity};

#[derive(clap::Args)]
pub(super) struct Args {
    /// YAML with `pdu` and `with`, a file of vectors, or the lines of `decode --json`; `-` is standard input
    file: PathBuf,
    /// Use this profile's layouts and editions
    #[arg(long, value_name = "PROFILE")]
    iut: Option<String>,
}

pub(super) fn run(args: Args) -> Ending {
    let (layouts, edition) = wire_settings(args.iut)?;
    let mut lines = Lines::open(&args.file)?;
    let first = lines.peek()?.unwrap_or_default();
    if first.starts_with('{') && first.contains("\"fields\"") {
        let sound =
            lines.convert(|line| encode_json(&layouts, &serde_json::from_str(line).map_err(bad_json)?))?;
        return Ok(if sound { Status::Well } else { Status::Unable });
    }
    let file = lines.into_file()?;
    if first == "{" && file.text.contains("\"fields\": [") {
        // The lines of `decode --json`, which a tool such as jq has spread over several.
        for json in serde_json::Deserializer::from_str(&file.text).into_iter() {
            print(&encode_json(&layouts, &json.map_err(bad_json)?)?)?;
        }
    } else {
        print(&encode_yaml(&layouts, edition, &file)?)?;
    }
    Ok(Status::Well)
}

/// The layouts and edition of a profile, or the built-in ones.
pub(super) fn wire_settings(iut: Option<String>) -> Result<(Arc<Layouts>, Edition), Problems> {
    if iut.is_none() {
        return Ok((Layouts::builtin(), Edition::Current));
    }
    let setup = Setup::load(&Selection { iut, ..Selection::default() })?;
    Ok((setup.layouts, setup.profile.edition))
}

fn bad_json(error: serde_json::Error) -> Problem {
    Problem::new(format!("bad JSON: {}", error.to_string().replace(" line 1 ", " ")))
}

fn encode_json(layouts: &Layouts, json: &Json) -> Result<String, Problem> {
    let known_faulty =
        json["findings"].as_array().is_some_and(|all| all.iter().any(|one| one["severity"] == "error"));
    encode(layouts, &layouts.draft_from_json(json)?, !known_faulty)
}

fn encode_yaml(layouts: &Layouts, edition: Edition, file: &Arc<File>) -> Result<String, Problems> {
    let drafts = vector::drafts(&Node::parse(file)?, layouts)?;
    if drafts.is_empty() {
        let problem = Problem::new(format!("{} holds nothing to encode", file.name));
        let example = "write `pdu: isiic/ISI-DISCONNECT` and `with: { disconnect_cause: user_requested }`";
        return Err(problem.hint(example).into());
    }
    let mut problems = Problems::default();
    let lines = drafts.into_iter().filter_map(|draft| {
        let line = encode(layouts, &Draft { edition, ..draft.value }, true);
        problems.note(line.map_err(|problem| problem.at(&draft.place)))
    });
    let lines = lines.collect();
    problems.or(lines)
}

/// A faulty APDU may be just what is wanted, but one from a count left stale by an edit is not.
fn encode(layouts: &Layouts, draft: &Draft, warn: bool) -> Result<String, Problem> {
    let octets = layouts.encode(draft)?;
    let findings = layouts.in_edition(draft.pdu.edition()).decode(&octets, draft.pdu.service()).findings;
    if let Some(error) = findings.iter().find(|finding| warn && finding.severity == Severity::Error) {
        complain(format!(
            "warning: this {} is faulty: {}",
            printable(draft.pdu.name()),
            printable(&error.message)
        ));
    }
    Ok(hex::encode(octets) + "\n")
}
