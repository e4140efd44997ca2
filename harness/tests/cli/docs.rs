//! The manual's links, YAML files and commands work as they are written.

use std::path::{Path, PathBuf};

use crate::live::Swmi;
use crate::support::{Lab, have_program, project};

/// Where the manual's SwMI listens. The tests put a free port in its place.
const ADDRESS: &str = "sip:127.0.0.1:5060";

fn read(page: impl AsRef<Path>) -> String {
    std::fs::read_to_string(page).unwrap()
}

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(project(folder)).unwrap().map(|entry| entry.unwrap().path())
}

fn pages() -> impl Iterator<Item = PathBuf> {
    let docs = files_in("docs").filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    docs.chain([project("README.md").into()])
}

fn blocks<'a>(text: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let fenced = text.split("```").skip(1).step_by(2);
    fenced.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

fn prose(text: &str) -> String {
    text.split("```").step_by(2).collect()
}

/// The anchors that GitHub gives a page's headings.
fn anchors(text: &str) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|c: char| !c.is_alphanumeric() && !"-_".contains(c), "")
    };
    prose(text).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

/// Runs the `isitest` and `tshark` commands in order, and gives what each printed.
fn follow(lab: &Lab, text: &str) -> Vec<String> {
    let mut address = "sip:127.0.0.1:0".to_owned();
    let mut swmi = None;
    let mut printed = Vec::new();
    for line in blocks(text, "sh").flat_map(str::lines) {
        let status = line.split_once("# status ").map_or(0, |(_, status)| status.parse().unwrap());
        let words = shlex::split(&line.replace(ADDRESS, &address)).unwrap();
        match words.iter().map(String::as_str).collect::<Vec<_>>().as_slice() {
            ["isitest", "swmi", "--listen", listen, more @ ..] => {
                drop(swmi.take());
                address = swmi.insert(Swmi::start(lab, listen, more)).target.clone();
            }
            ["isitest", args @ ..] => printed.push(lab.isitest(args).exits(status).stdout),
            ["tshark", args @ ..] => {
                let output = lab.command("tshark").arg("-n").args(args).output().unwrap();
                assert_eq!(output.status.code(), Some(status), "{line}");
                printed.push(String::from_utf8(output.stdout).unwrap());
            }
            ["cargo", ..] => {}
            _ => panic!("cannot follow `{line}`"),
        }
    }
    assert!(!printed.is_empty());
    printed
}

#[test]
fn every_relative_link_resolves() {
    let mut broken = Vec::new();
    for page in pages() {
        let text = prose(&read(&page));
        let links = text.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.parent().unwrap().join(file) };
            let has_anchor = || anchors(&read(&target)).iter().any(|known| known == anchor);
            if !(target.exists() && (anchor.is_empty() || has_anchor())) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn every_whole_yaml_file_lints_and_its_purposes_pass() {
    let mut suites = 0;
    for page in pages() {
        let name = page.with_extension("yaml").file_name().unwrap().to_str().unwrap().to_owned();
        for file in blocks(&read(&page), "yaml").filter(|block| block.starts_with("format: 1")) {
            let lab = Lab::new();
            lab.write(&name, file).isitest(&["lint", &name]).exits(0);
            if file.contains("\npurposes:") {
                lab.isitest(&["run", "--suite", &name]).exits(0);
                suites += 1;
            }
        }
    }
    assert!(suites > 0);
}

#[test]
fn the_readme_can_be_followed() {
    let lab = Lab::new();
    for sample in files_in("captures").filter(|path| path.is_file()) {
        let name = sample.file_name().unwrap().to_str().unwrap();
        lab.write(&format!("captures/{name}"), std::fs::read(&sample).unwrap());
    }
    follow(&lab, &read(project("README.md")));
}

#[test]
fn the_walkthrough_leads_to_a_report_and_a_fix() {
    let lab = Lab::new();
    follow(&lab, &read(project("docs/walkthrough.md")));
    assert!(lab.read("finding/report.html").contains("terminating_swmi_mni"));
    assert_eq!(lab.verdicts("fixed")["ISIIC/TERM/SETUP/BV-01"].0, "pass");
}

#[test]
fn the_tshark_command_prints_an_isi_field() {
    if have_program("tshark") {
        let page = read(project("docs/wire.md"));
        let printed = follow(&Lab::new(), page.split_once("## Wireshark").unwrap().1).pop().unwrap();
        assert!(printed.contains("called_party_ssi: 1001"), "{printed}");
    }
}
