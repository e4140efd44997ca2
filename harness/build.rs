//! Builds the layouts, suites and vectors into the binary with their YAML already scanned, so that no start pays for it.

#[path = "src/source/tape.rs"]
mod tape;

use std::fs;
use std::io::{Error, Result};
use std::path::{Path, PathBuf};

fn main() -> Result<()> {
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets it"));
    let mut names = Vec::new();
    for folder in ["harness/layouts", "suites", "vectors"] {
        println!("cargo::rerun-if-changed={folder}");
        collect_yaml(folder, &mut names)?;
    }
    names.sort();
    let mut table = String::new();
    for (index, name) in names.iter().enumerate() {
        let text = tape::plain_text(&fs::read_to_string(name)?);
        let tape = tape::scan(&text).map_err(|(offset, message)| {
            Error::other(format!("{name}:{}: {message}", text[..offset].split('\n').count()))
        })?;
        fs::write(out.join(format!("{index}.tape")), tape)?;
        table += &format!("({name:?}, {text:?}, include_bytes!(\"{index}.tape\")),\n");
    }
    fs::write(out.join("embedded.rs"), format!("&[{table}]"))
}

fn collect_yaml(folder: &str, names: &mut Vec<String>) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let name = format!("{folder}/{}", entry?.file_name().display());
        if Path::new(&name).is_dir() {
            collect_yaml(&name, names)?;
        } else if [".yaml", ".yml"].iter().any(|ending| name.to_lowercase().ends_with(ending)) {
            names.push(name);
        }
    }
    Ok(())
}
