//! The requirement catalogue: what each clause asks, and which purposes check it.

use std::collections::{HashMap, HashSet};

use serde::Deserialize;

use super::purpose::Level;
use crate::source::{Located, Node, Problem, Problems, unknown};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Requirement {
    pub id: Located<String>,
    pub clause: String,
    pub role: String,
    pub level: Level,
    pub text: String,
    #[serde(default)]
    pub purposes: Vec<Located<String>>,
    /// Why the ISI cannot show it.
    pub untestable: Option<String>,
}

/// The requirements in these suite files. Files with none are passed over.
pub(crate) fn read(documents: &[Node]) -> Result<Vec<Requirement>, Problems> {
    let mut problems = Problems::default();
    let entries = documents.iter().filter_map(|node| node.get("requirements")).flat_map(Node::items);
    let requirements: Vec<_> = entries.filter_map(|entry| problems.note(requirement(entry))).collect();
    let mut places = HashMap::new();
    for Requirement { id, .. } in &requirements {
        if let Some(first) = places.insert(id.to_lowercase(), &id.place) {
            problems.push(
                id.place.problem(format!("the requirement `{}` is already defined at {first}", id.value)),
            );
        }
    }
    problems.or(requirements)
}

fn requirement(node: &Node) -> Result<Requirement, Problem> {
    let requirement: Requirement = node.read()?;
    let texts = [
        ("id", &*requirement.id),
        ("clause", &requirement.clause),
        ("role", &requirement.role),
        ("text", &requirement.text),
    ];
    let reason = requirement.untestable.iter().map(|reason| ("untestable", reason));
    if let Some((key, _)) = texts.into_iter().chain(reason).find(|(_, text)| text.trim().is_empty()) {
        return Err(node.place.problem(format!("`{key}` is empty")));
    }
    if requirement.untestable.is_some() && !requirement.purposes.is_empty() {
        return Err(node.place.problem("a requirement has `purposes` or is `untestable`, not both"));
    }
    Ok(requirement)
}

/// That every purpose which a requirement names is among the `known`.
pub(crate) fn check_purposes<'a>(
    requirements: &[Requirement],
    known: impl Iterator<Item = &'a str> + Clone,
) -> Result<(), Problems> {
    let ids: HashSet<_> = known.clone().map(str::to_lowercase).collect();
    let named = requirements.iter().flat_map(|requirement| &requirement.purposes);
    let strays = named.filter(|id| !ids.contains(&id.to_lowercase()));
    let problem = |id: &Located<String>| unknown("purpose", id, known.clone()).at(&id.place);
    Problems(strays.map(problem).collect()).or(())
}
