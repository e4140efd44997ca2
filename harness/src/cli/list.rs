//! `isitest list`

use serde_json::json;

use super::run::choice::Choice;
use super::{Ending, Status, print};
use crate::report;
use crate::source::printable;
use crate::suite::{Purpose, Selection, Setup};
use crate::wire::{Basis, Carrier};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Print JSON, shaped like results.json
    #[arg(long)]
    json: bool,
    /// Also say which purposes would be skipped for this IUT, and why. Nothing is sent
    #[arg(long, value_name = "PROFILE|ADDRESS")]
    iut: Option<String>,
    /// Likewise, for this carrier
    #[arg(long, value_name = "sip|pss1")]
    carrier: Option<Carrier>,
    #[command(flatten)]
    choice: Choice,
}

pub(super) fn run(args: Args) -> Ending {
    let foresees = args.iut.is_some() || args.carrier.is_some();
    let suites = args.choice.suites.clone();
    let setup =
        Setup::load(&Selection { iut: args.iut, carrier: args.carrier, suites, ..Selection::default() })?;
    let purposes = args.choice.choose(&setup.suite)?.purposes;
    let obstacle =
        |purpose: &Purpose| purpose.obstacle(&setup.profile, &setup.suite.items).filter(|_| foresees);
    let text = if args.json {
        let tests: Vec<_> = purposes.iter().map(|purpose| as_json(purpose, obstacle(purpose))).collect();
        format!("{:#}\n", json!({ "format": 1, "tests": tests }))
    } else {
        let width = purposes.iter().map(|purpose| purpose.id.len()).max().unwrap_or(0).min(60);
        let lines: String =
            purposes.iter().map(|purpose| as_line(purpose, obstacle(purpose), width)).collect();
        let skipped = purposes.iter().filter_map(|purpose| obstacle(purpose)).count();
        let skipped = if foresees { format!(", of which {skipped} would be skipped") } else { String::new() };
        format!("{lines}{}{skipped}\n", report::count(purposes.len(), "purpose"))
    };
    print(&text)?;
    Ok(Status::Well)
}

fn as_json(purpose: &Purpose, obstacle: Option<String>) -> serde_json::Value {
    let mut test = json!({
        "id": purpose.id,
        "purpose": purpose.text,
        "clauses": purpose.clauses,
        "kind": purpose.kind,
        "basis": purpose.basis,
        "place": purpose.place.to_string(),
    });
    if let Some(obstacle) = obstacle {
        test["skipped"] = obstacle.into();
    }
    test
}

fn as_line(purpose: &Purpose, obstacle: Option<String>, width: usize) -> String {
    let basis = (purpose.basis != Basis::Standard).then(|| format!(" [basis {}]", purpose.basis));
    let skipped = obstacle.map(|obstacle| format!(" [skipped: {obstacle}]"));
    let tags: String = basis.into_iter().chain(skipped).collect();
    let line = format!("{:<width$}  {} ({}){tags}", purpose.id, purpose.text, purpose.clauses.join(", "));
    format!("{}\n", printable(&line))
}
