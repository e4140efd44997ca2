//! `isitest coverage`

use std::path::PathBuf;

use serde_json::json;

use super::{Ending, Status, print};
use crate::monitor::Rules;
use crate::report;
use crate::source::{Problem, printable};
use crate::suite::catalogue::{self, Requirement};
use crate::suite::purpose::Level;
use crate::suite::{Selection, Setup};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Parts of a requirement's id or clause, in any letter case, such as IC-6.5 or 392-3-9
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// A file or folder of purposes and catalogues to use in place of the built-in ones. May be repeated
    #[arg(long = "suite", value_name = "PATH")]
    suites: Vec<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args) -> Ending {
    let setup = Setup::load(&Selection { suites: args.suites, ..Selection::default() })?;
    let mut requirements = catalogue::read(&setup.suite.documents)?;
    catalogue::check_purposes(&requirements, setup.suite.ids())?;
    let matches = |requirement: &Requirement, filter: &String| {
        [&*requirement.id, &requirement.clause]
            .iter()
            .any(|text| text.to_lowercase().contains(&filter.to_lowercase()))
    };
    if let Some(filter) =
        args.filters.iter().find(|filter| !requirements.iter().any(|one| matches(one, filter)))
    {
        return Err(Problem::new(format!("no requirement's id or clause holds `{filter}`")).into());
    }
    requirements
        .retain(|one| args.filters.is_empty() || args.filters.iter().any(|filter| matches(one, filter)));
    if requirements.is_empty() {
        return Err(Problem::new("the suites hold no requirement catalogue").into());
    }
    requirements.sort_by(|a, b| report::reading_order(&a.clause).cmp(&report::reading_order(&b.clause)));
    let rules = &*setup.rules;
    print(&if args.json { as_json(&requirements, rules) } else { as_text(&requirements, rules) })?;
    Ok(if requirements.iter().any(|one| is_unchecked(one, rules)) { Status::Failed } else { Status::Well })
}

fn is_unchecked(requirement: &Requirement, rules: &Rules) -> bool {
    requirement.purposes.is_empty()
        && requirement.untestable.is_none()
        && rules.naming(&requirement.id).is_empty()
}

fn level(requirement: &Requirement) -> &'static str {
    if requirement.level == Level::Should { "should" } else { "shall" }
}

fn purposes(requirement: &Requirement) -> Vec<&str> {
    requirement.purposes.iter().map(|id| id.as_str()).collect()
}

fn as_json(requirements: &[Requirement], rules: &Rules) -> String {
    let entry = |one: &Requirement| {
        json!({
            "id": *one.id, "clause": one.clause, "role": one.role, "level": level(one), "text": one.text,
            "purposes": purposes(one), "rules": rules.naming(&one.id), "untestable": one.untestable,
        })
    };
    format!(
        "{:#}\n",
        json!({ "format": 1, "requirements": requirements.iter().map(entry).collect::<Vec<_>>() })
    )
}

fn as_text(requirements: &[Requirement], rules: &Rules) -> String {
    let mut lines = Vec::new();
    for clause in requirements.chunk_by(|a, b| a.clause == b.clause) {
        lines.push(clause[0].clause.clone());
        for one in clause {
            lines.push(format!("  {} ({}, {}) {}", *one.id, one.role, level(one), one.text.trim()));
            lines.push(match &one.untestable {
                Some(why) => format!("      untestable: {}", why.trim()),
                None if one.purposes.is_empty() => "      NO PURPOSE".to_owned(),
                None => format!("      {}", purposes(one).join(", ")),
            });
            let naming = rules.naming(&one.id);
            lines.extend((!naming.is_empty()).then(|| format!("      in every call: {}", naming.join(", "))));
        }
        lines.push(String::new());
    }
    let unchecked = requirements.iter().filter(|one| is_unchecked(one, rules)).count();
    let untestable = requirements.iter().filter(|one| one.untestable.is_some()).count();
    let checked = requirements.len() - unchecked - untestable;
    let total = report::count(requirements.len(), "requirement");
    let ruled = requirements.iter().filter(|one| !rules.naming(&one.id).is_empty()).count();
    lines.push(format!("The monitor holds every call to {ruled} of them."));
    lines.push(format!("{total}: {checked} checked, {untestable} untestable, {unchecked} with no purpose"));
    lines.iter().map(|line| format!("{}\n", printable(line))).collect()
}
