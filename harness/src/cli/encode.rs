//! `isitest encode`

mod lines;

use std::path::PathBuf;
use std::sync::Arc;

pub(super) use self::lines::Lines;
use super::{Ending, Status, print};
use crate::source::{File, Node, Problem, Problems};
use crate::suite::vector;
use crate::wire::Layouts;

#[derive(clap::Args)]
pub(super) struct Args {
    /// YAML with `pdu` and `with`, a file of vectors, or the lines of `decode --json`; `-` is standard input
    file: PathBuf,
}

pub(super) fn run(args: Args) -> Ending {
    let layouts = Layouts::builtin();
    let mut lines = Lines::open(&args.file)?;
    if lines.peek()?.is_some_and(|line| line.starts_with('{') && line.contains("\"fields\"")) {
        let sound = lines.convert(|line| encode_json(&layouts, line))?;
        return Ok(if sound { Status::Well } else { Status::Unable });
    }
    print(&encode_yaml(&layouts, &lines.into_file()?)?)?;
    Ok(Status::Well)
}

fn encode_json(layouts: &Layouts, line: &str) -> Result<String, Problem> {
    let json = serde_json::from_str(line).map_err(|error| {
        let cause = error.to_string();
        Problem::new(format!("bad JSON: {}", cause.replace(" line 1 ", " ")))
    })?;
    Ok(hex::encode(layouts.encode(&layouts.draft_from_json(&json)?)?) + "\n")
}

fn encode_yaml(layouts: &Layouts, file: &Arc<File>) -> Result<String, Problems> {
    let root = Node::parse(file)?;
    if root.get("findings").is_some() && root.get("apdu").is_some() {
        // One line of `decode --json` that a tool such as jq has spread over several.
        return Ok(encode_json(layouts, &file.text).map_err(|problem| problem.at(&root.place))?);
    }
    let drafts = vector::drafts(&root, layouts)?;
    if drafts.is_empty() {
        let problem = Problem::new(format!("{} holds nothing to encode", file.name));
        return Err(problem
            .hint("write `pdu: ISI-DISCONNECT` and `with: { disconnect_cause: user_requested }`")
            .into());
    }
    let mut problems = Problems::default();
    let encoded =
        drafts.iter().map(|draft| layouts.encode(draft).map_err(|problem| problem.at(&draft.place)));
    let lines =
        encoded.filter_map(|octets| problems.note(octets)).map(|octets| hex::encode(octets) + "\n").collect();
    problems.or(lines)
}
