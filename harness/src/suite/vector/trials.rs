//! The built-in vectors as tests.

use std::collections::HashSet;
use std::sync::Arc;

use libtest_mimic::{Failed, Trial};

use super::{Vector, builtin_files, read};
use crate::source::{Node, Problem, Problems};
use crate::wire::Layouts;

type Check = fn(&Vector, &Layouts) -> Result<(), Problem>;

/// A test for each direction of each built-in vector, for `cargo test`.
pub fn vector_trials() -> Vec<Trial> {
    let layouts = Layouts::builtin();
    let (mut vectors, mut problems) = (Vec::new(), Problems::default());
    for file in builtin_files() {
        let root = problems.note(Node::parse(&file));
        vectors.extend(
            root.and_then(|root| problems.note(read(&root, &layouts))).into_iter().flatten().map(Arc::new),
        );
    }
    let mut trials = vec![Trial::test("files_are_well_formed", move || Ok(problems.or(())?))];
    for vector in &vectors {
        let checks: [(&str, bool, Check); 3] = [
            ("decodes", true, Vector::check_decoding),
            ("encodes", vector.encodes, Vector::check_encoding),
            ("survives_json", vector.encodes, survives_json),
        ];
        for (name, _, check) in checks.into_iter().filter(|(_, applies, _)| *applies) {
            let (vector, layouts) = (vector.clone(), layouts.clone());
            trials
                .push(Trial::test(format!("{}::{name}", vector.name), move || Ok(check(&vector, &layouts)?)));
        }
    }
    trials
        .push(Trial::test("every_pdu_has_a_vector_with_its_own_name", move || complete(&vectors, &layouts)));
    trials
}

fn survives_json(vector: &Vector, layouts: &Layouts) -> Result<(), Problem> {
    let line = vector.decode(layouts).json(true).into();
    match layouts.encode(&layouts.draft_from_json(&line)?)? {
        octets if octets == vector.octets => Ok(()),
        octets => Err(vector.place.problem(format!("{line} encodes as {}", hex::encode(octets)))),
    }
}

fn complete(vectors: &[Arc<Vector>], layouts: &Layouts) -> Result<(), Failed> {
    let mut names = HashSet::new();
    if let Some(twin) = vectors.iter().find(|vector| !names.insert(vector.name.to_lowercase())) {
        return Err(twin.place.problem(format!("`{}` names two vectors", twin.name)).into());
    }
    let covered: Vec<_> =
        vectors.iter().filter(|vector| vector.encodes).flat_map(|vector| &vector.pdu).collect();
    let bare =
        layouts.pdus().iter().filter(|pdu| !covered.iter().any(|other| other.identity() == pdu.identity()));
    let bare: Vec<_> = bare.map(|pdu| pdu.name()).collect();
    if bare.is_empty() { Ok(()) } else { Err(format!("no vector encodes {}", bare.join(", ")).into()) }
}
