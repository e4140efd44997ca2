//! What results keep of the suites, so that a report can be made again without them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::requirements::Exercised;
use crate::source::{File, Node, Problems};
use crate::suite::purpose::Level;
use crate::suite::{Suite, builtin_files, catalogue};

/// By the start of a requirement's id. Any other start is a feature of its own.
const FEATURES: [(&[&str], &str); 8] = [
    (&["GFP"], "APDUs and their errors"),
    (&["IC"], "Individual call"),
    (&["GC", "GCP"], "Group call"),
    (&["SDS"], "Short data"),
    (&["MM"], "Mobility management"),
    (&["SS"], "Supplementary services"),
    (&["CRT"], "Call retention"),
    (&["AS"], "Area selection"),
];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Requirement {
    pub id: String,
    pub clause: String,
    pub text: String,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub should: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub purposes: Vec<String>,
    /// Why the ISI cannot show it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub untestable: Option<String>,
}

impl Requirement {
    pub fn all_in(documents: &[Node]) -> Result<Vec<Self>, Problems> {
        let keep = |one: catalogue::Requirement| Self {
            id: one.id.value,
            clause: one.clause,
            text: one.text.trim().to_owned(),
            should: one.level == Level::Should,
            purposes: one.purposes.into_iter().map(|id| id.value).collect(),
            untestable: one.untestable,
        };
        Ok(catalogue::read(documents)?.into_iter().map(keep).collect())
    }

    /// For a capture, which no purpose steers: those that were `exercised`, as `own` files or the built-in ones word them.
    pub fn exercised(exercised: &[Exercised], own: &[Arc<File>]) -> Vec<Self> {
        let read = |files: &[Arc<File>]| {
            let documents: Vec<_> = files.iter().filter_map(|file| Node::parse(file).ok()).collect();
            Self::all_in(&documents).unwrap_or_default()
        };
        let known = [read(own), read(&builtin_files())].concat();
        let worded = |Exercised { id, .. }: &Exercised| {
            let found = known.iter().find(|one| one.id.eq_ignore_ascii_case(id)).cloned().unwrap_or_default();
            Self { id: id.clone(), purposes: Vec::new(), untestable: None, ..found }
        };
        exercised.iter().map(worded).collect()
    }

    /// Its feature's place among the others, and its name.
    pub(super) fn feature(&self) -> (usize, &str) {
        let start = self.id.split('-').next().unwrap_or_default();
        let known = FEATURES.iter().position(|(starts, _)| starts.contains(&start));
        known.map_or((FEATURES.len(), start), |place| (place, FEATURES[place].1))
    }
}

/// SHA-256 over the sorted SHA-256 of each file's text, so that names and line ends do not count.
pub(crate) fn digest(suite: &Suite) -> String {
    let texts = suite.documents.iter().map(|document| document.place.file.text.as_bytes());
    let mut digests: Vec<[u8; 32]> = texts.map(|text| Sha256::digest(text).into()).collect();
    digests.sort_unstable();
    hex::encode(Sha256::digest(digests.as_flattened()))
}
