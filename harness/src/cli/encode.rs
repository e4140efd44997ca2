//! `isitest encode`

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Ending, Status, print};
use crate::source::{File, Node, Place, Problem, Problems};
use crate::suite::vector;
use crate::wire::Layouts;

/// `decode --json` of a day's calls is far larger than any file that people write.
const LARGEST_INPUT: u64 = 512 << 20;
const LARGEST_YAML: usize = 4 << 20;
const MOST_FAULTY_LINES: usize = 20;

#[derive(clap::Args)]
pub(super) struct Args {
    /// YAML with `pdu` and `with`, a file of vectors, or the lines of `decode --json`; `-` is standard input
    file: PathBuf,
}

pub(super) fn run(args: Args) -> Ending {
    let layouts = Layouts::builtin();
    let file = read_input(&args.file)?;
    if is_json_lines(&file.text) {
        each_line(&file, |line| encode_json(&layouts, line))?;
    } else {
        print(&encode_yaml(&layouts, &file)?)?;
    }
    Ok(Status::Well)
}

fn is_json_lines(text: &str) -> bool {
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#'));
    first.is_some_and(|line| line.starts_with('{') && line.contains("\"fields\""))
}

fn encode_json(layouts: &Layouts, line: &str) -> Result<String, Problem> {
    let json = serde_json::from_str(line).map_err(|error| {
        let cause = error.to_string();
        Problem::new(format!("bad JSON: {}", cause.replace(" line 1 ", " ")))
    })?;
    Ok(hex::encode(layouts.encode(&layouts.draft_from_json(&json)?)?) + "\n")
}

fn encode_yaml(layouts: &Layouts, file: &Arc<File>) -> Result<String, Problems> {
    if file.text.len() > LARGEST_YAML {
        let problem =
            Problem::new(format!("{} is over the limit of {} MiB for YAML", file.name, LARGEST_YAML >> 20));
        return Err(problem.into());
    }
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

pub(super) fn read_input(path: &Path) -> Result<Arc<File>, Problem> {
    File::read_up_to(path, LARGEST_INPUT)
}

/// Prints what `convert` makes of each line, but for blank ones and comments. A faulty line does not stop the others.
pub(super) fn each_line(
    file: &Arc<File>,
    mut convert: impl FnMut(&str) -> Result<String, Problem>,
) -> Result<(), Problems> {
    const BATCH: usize = 64 << 10;
    let (mut problems, mut output, mut offset) = (Problems::default(), String::new(), 0);
    let (mut lines, mut faulty) = (0, 0);
    for line in file.text.split_inclusive('\n') {
        if !line.trim().is_empty() && !line.trim_start().starts_with('#') {
            lines += 1;
            match convert(line.trim()) {
                Ok(text) => output += &text,
                Err(problem) => {
                    faulty += 1;
                    if faulty <= MOST_FAULTY_LINES {
                        problems.push(problem.at(&Place { file: file.clone(), offset }));
                    }
                }
            }
        }
        if output.len() > BATCH {
            print(&std::mem::take(&mut output))?;
        }
        offset += line.len();
    }
    print(&output)?;
    if lines == 0 {
        problems.push(Problem::new(format!("{} holds no APDU", file.name)));
    } else if faulty > MOST_FAULTY_LINES {
        problems.push(Problem::new(format!("{} more lines are faulty", faulty - MOST_FAULTY_LINES)));
    }
    problems.or(())
}
