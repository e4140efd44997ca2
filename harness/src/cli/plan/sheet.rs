//! The provisioning sheet: what the lab has, then what it should add.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::ranking::Stage;
use crate::source::printable;
use crate::suite::{Lack, Purpose, Setup};

const HEADINGS: [&str; 7] =
    ["Step", "Purposes unlocked", "Kind", "Name", "Value", "Suggested value", "What it must be"];

pub(super) struct Item {
    pub kind: &'static str,
    pub name: String,
    pub suggested: String,
    pub about: String,
}

impl Item {
    pub fn of(lack: &Lack, setup: &Setup) -> Self {
        let items = &setup.suite.items;
        let default = |name: &str| {
            items.identities.get(name).and_then(|item| item.default.text().ok()).unwrap_or_default()
        };
        let (kind, name, suggested, about) = match lack {
            Lack::Identity(name) => {
                ("identity", name.clone(), default(name), items.identities[name].about.clone())
            }
            Lack::Peer(peer) => {
                let mni = format!("{peer}.mni");
                let number = default(&format!("{peer}.number"));
                let about = format!(
                    "A further network that the IUT routes to the tester, at the number {peer}.number ({number})."
                );
                ("peer", mni.clone(), default(&mni), about)
            }
            Lack::Act { name, .. } => ("act", name.clone(), "", items.acts[name].about.clone()),
            _ => (
                "setting",
                "allow_assumed".to_owned(),
                "true",
                "Runs what rests on a guess of ours, which cannot fail the IUT.".to_owned(),
            ),
        };
        Self { kind, name, suggested: suggested.to_owned(), about }
    }
}

pub(super) fn text(setup: &Setup, purposes: &[Arc<Purpose>], stages: &[Stage]) -> String {
    let Setup { profile, suite, .. } = setup;
    let mut rows = vec![HEADINGS.map(String::from)];
    let applicable = purposes.iter().filter(|purpose| !profile.left_out.contains(&purpose.feature()));
    let used: BTreeSet<_> = applicable.flat_map(|purpose| purpose.needs(profile).variables).collect();
    for (name, value) in &profile.identities {
        if used.contains(name.as_str()) || name.ends_with(".mni") || name.ends_with(".number") {
            let (value, about) = (suite.items.spell(name, value), &suite.items.identities[name].about);
            rows.push(["in the profile", "", "identity", name, &value, "", about].map(String::from));
        }
    }
    for (step, stage) in (1..).zip(stages) {
        for (index, lack) in stage.lacks.iter().enumerate() {
            let Item { kind, name, suggested, about } = Item::of(lack, setup);
            let unlocked = if index == 0 { stage.unlocked.to_string() } else { String::new() };
            rows.push([format!("{step}"), unlocked, kind.to_owned(), name, String::new(), suggested, about]);
        }
    }
    // Without the byte-order mark, Excel does not read it as UTF-8.
    rows.iter().fold("\u{feff}".to_owned(), |text, row| {
        text + &row.each_ref().map(|text| cell(text)).join(",") + "\r\n"
    })
}

/// An apostrophe goes before what a spreadsheet would take for a formula or a date, or would rob of digits.
fn cell(text: &str) -> String {
    const LONGEST_NUMBER: usize = 11;
    let text = printable(text);
    let is_safe_number =
        text.len() <= LONGEST_NUMBER && text.parse::<u64>().is_ok_and(|number| number.to_string() == text);
    let is_at_risk =
        text.trim_start().starts_with(|c: char| "=+-@".contains(c) || c.is_ascii_digit()) && !is_safe_number;
    format!("\"{}{}\"", if is_at_risk { "'" } else { "" }, text.replace('"', "\"\""))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_cell_stays_text() {
        for (text, cell) in [
            ("1001", r#""1001""#),
            ("262-1", r#""'262-1""#),
            ("0221234567", r#""'0221234567""#),
            ("486010010100", r#""'486010010100""#),
            ("+49", r#""'+49""#),
            (" =SUM(A1)", r#""' =SUM(A1)""#),
            ("a \"b\",\nc", r#""a ""b"",\nc""#),
        ] {
            assert_eq!(super::cell(text), cell);
        }
    }
}
