//! `isitest init`: the files with which a lab starts.

mod profile;
pub(super) mod schemas;
pub(super) mod starter;
mod upper_tester;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use starter::Starter;

use super::{Ending, Status, print};
use crate::source::{Problem, printable};
use crate::suite::{Selection, Setup};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Where to write. A file that is already there is kept
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
    /// Write a short profile with one subscriber for these features, such as isiic or isiic,isisds
    #[arg(long = "for", value_name = "FEATURES", value_delimiter = ',', conflicts_with = "suites")]
    features: Vec<String>,
    /// Also list the items and acts that this suite declares. May be repeated
    #[arg(long = "suite", value_name = "PATH")]
    suites: Vec<PathBuf>,
}

pub(super) fn run(args: Args) -> Ending {
    let setup = Setup::load(&Selection { suites: args.suites, ..Selection::default() })?;
    let starter = (!args.features.is_empty()).then(|| Starter::new(&setup, &args.features)).transpose()?;
    let (items, acts) = (&setup.suite.items, starter.as_ref().map(Starter::acts));
    let is_wanted = |act: &str| acts.as_ref().is_none_or(|acts| acts.contains(act));
    let files = [
        ("profile.yaml", starter.as_ref().map_or_else(|| profile::text(items), |one| one.profile(None))),
        ("suites/sample.yaml", include_str!("init/sample.yaml").to_owned()),
        ("upper_tester.py", upper_tester::text(items, is_wanted)),
        ("schemas/profile.json", schemas::profile()),
        ("schemas/suite.json", schemas::suite()),
        ("schemas/vectors.json", schemas::vectors()),
        ("schemas/layouts.json", schemas::layouts()),
    ];
    let named = |name: &str| {
        args.folder.join(name).components().skip_while(|part| part.as_os_str() == ".").collect::<PathBuf>()
    };
    for (name, text) in files {
        let path = named(name);
        let is_new = create(&path, &text)
            .map_err(|error| Problem::new(format!("cannot write {}: {error}", path.display())))?;
        let done = if is_new { "wrote" } else { "kept " };
        print(&format!("{done} {}\n", printable(&path.display().to_string())))?;
    }
    let [profile, suites] =
        ["profile.yaml", "suites"].map(|name| printable(&named(name).display().to_string()).into_owned());
    let further = match starter {
        Some(_) => format!("isitest plan --iut {profile}    # what to provision next"),
        None => format!("isitest run --iut {profile} --suite {suites}    # the sample purpose"),
    };
    print(&format!(
        "\nEdit {profile} to describe your SwMI, or start a stand-in with `isitest swmi --profile {profile}`. Then:\n  \
         isitest probe --iut {profile}    # checks the link and the profile\n  \
         isitest run --iut {profile}    # the verdicts\n  \
         {further}\n"
    ))?;
    Ok(Status::Well)
}

/// False if something of that name is there already.
pub(super) fn create(path: &Path, text: &str) -> io::Result<bool> {
    path.parent().map(fs::create_dir_all).transpose()?;
    let mut file = match fs::File::create_new(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => return Ok(false),
        file => file?,
    };
    // Half a file would be kept by the next `init`.
    file.write_all(text.as_bytes()).inspect_err(|_| drop(fs::remove_file(path)))?;
    Ok(true)
}

/// `text` as comment lines, which YAML and Python spell alike.
fn comment(indent: &str, text: &str) -> String {
    const WIDTH: usize = 100;
    let mut lines = vec![format!("{indent}#")];
    for word in text.split_whitespace().map(printable) {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(format!("{indent}# {word}")),
        }
    }
    lines.join("\n") + "\n"
}
