//! `isitest list`

use std::sync::Arc;

use serde_json::json;

use super::run::choice::Choice;
use super::{Ending, Status, print, warn};
use crate::report;
use crate::source::printable;
use crate::suite::{Purpose, Selection, Setup, Suite};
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
    /// List the dimensions in which purposes vary, and their values
    #[arg(long, conflicts_with = "json")]
    dimensions: bool,
    #[command(flatten)]
    choice: Choice,
}

pub(super) fn run(args: Args) -> Ending {
    let foresees = args.iut.is_some() || args.carrier.is_some();
    let suites = args.choice.suites.clone();
    let setup =
        Setup::load(&Selection { iut: args.iut, carrier: args.carrier, suites, ..Selection::default() })?;
    warn(&setup.profile);
    let chosen = args.choice.choose(&setup.suite, Some(&setup.profile))?;
    if args.dimensions {
        print(&dimensions(&setup.suite, &chosen.purposes))?;
        return Ok(Status::Well);
    }
    let purposes = &chosen.purposes;
    let obstacle =
        |purpose: &Purpose| purpose.obstacle(&setup.profile, &setup.suite.items).filter(|_| foresees);
    let text = if args.json {
        let tests: Vec<_> = purposes.iter().map(|purpose| as_json(purpose, obstacle(purpose))).collect();
        format!("{:#}\n", json!({ "format": 1, "tests": tests }))
    } else {
        let width = purposes.iter().map(|purpose| purpose.family().len()).max().unwrap_or(0).min(60);
        let lines: String =
            purposes.iter().map(|purpose| as_line(purpose, obstacle(purpose), width)).collect();
        let skipped = purposes.iter().filter_map(|purpose| obstacle(purpose)).count();
        let skipped = if foresees { format!(", of which {skipped} would be skipped") } else { String::new() };
        let variants = purposes.iter().filter(|purpose| purpose.variation.is_some()).count();
        let plain = report::count(purposes.len() - variants, "purpose");
        let variants = if variants > 0 {
            format!(", and {}", report::count(variants, "variant"))
        } else {
            String::new()
        };
        let remark = chosen.remark().map(|remark| printable(&remark).to_string() + "\n").unwrap_or_default();
        format!("{lines}{remark}{plain}{skipped}{variants}\n")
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
    if let Some(variation) = &purpose.variation {
        test["variant_of"] = variation.of.clone().into();
        test["values"] = variation.values.iter().cloned().collect();
    }
    if let Some(obstacle) = obstacle {
        test["skipped"] = obstacle.into();
    }
    test
}

fn as_line(purpose: &Purpose, obstacle: Option<String>, width: usize) -> String {
    let basis = (purpose.basis != Basis::Standard).then(|| format!(" [basis {}]", purpose.basis));
    let skipped = obstacle.map(|obstacle| format!(" [skipped: {obstacle}]"));
    let tags: String = basis.into_iter().chain(skipped).collect();
    let line = match purpose.variation {
        Some(_) => format!("  {}{tags}", purpose.id),
        None => format!("{:<width$}  {} ({}){tags}", purpose.id, purpose.text, purpose.clauses.join(", ")),
    };
    format!("{}\n", printable(&line))
}

/// Each value, with how many of the chosen `tests` have it.
fn dimensions(suite: &Suite, tests: &[Arc<Purpose>]) -> String {
    let (all, mut lines) = (suite.dimensions(), Vec::new());
    let width = all.settings.iter().map(|setting| setting.name.len()).max().unwrap_or(0);
    for (index, dimension) in all.dimensions.iter().enumerate() {
        lines.push(format!("{}, usually {}", dimension.name, dimension.usual));
        for setting in all.settings.iter().filter(|setting| setting.dimension == index) {
            let values =
                tests.iter().flat_map(|test| &test.variation).flat_map(|variation| &variation.values);
            let uses = values.filter(|(own, value)| *own == dimension.name && *value == setting.name).count();
            lines.push(format!(
                "  {:<width$}  {} ({})",
                setting.name,
                setting.about,
                report::count(uses, "variant")
            ));
        }
    }
    lines.iter().map(|line| format!("{}\n", printable(line))).collect()
}
