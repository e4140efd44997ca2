//! Writes a walk as a suite file with one purpose.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::inlining::Inlining;
use super::nodes::{self, keyed, list, text};
use super::stimuli::{Stimuli, Stimulus};
use super::walk::{Call, Move, Walk};
use crate::source::{Node, Problem, printable};
use crate::suite::Suite;

/// The walk has a move, and its calls have only values that they can take.
pub(super) fn yaml(
    suite: &Suite,
    stimuli: &Stimuli,
    walk: &Walk,
    id: &str,
    comment: &str,
) -> Result<String, Problem> {
    let taken = || walk.moves.iter().map(|one| &stimuli.all[one.stimulus]);
    let openers: Vec<_> = taken().filter(|stimulus| stimulus.from.is_empty()).collect();
    let (last, latest_opener) = taken().next_back().zip(openers.last()).expect("the walk has a move");
    let place = &last.id.place;
    let mut yaml: String = comment.lines().map(|line| format!("# {}\n", printable(line))).collect();
    stimuli
        .head_of_file(latest_opener)
        .iter()
        .for_each(|(key, value)| nodes::write(&mut yaml, &format!("{key}: "), value));
    yaml += "purposes:\n";
    nodes::write(&mut yaml, "  - id: ", &text(place, id));
    nodes::write(
        &mut yaml,
        "    clause: ",
        &list(place, distinct(taken().rev().flat_map(|one| &one.clauses))),
    );
    nodes::write(&mut yaml, "    purpose: ", &text(place, &last.about));
    let requires = distinct(taken().flat_map(|stimulus| &stimulus.requires));
    if !requires.is_empty() {
        nodes::write(&mut yaml, "    requires: ", &list(place, requires));
    }
    let calls: Vec<_> = walk.opened().into_iter().map(|call| &walk.calls[call]).collect();
    if calls != [&Call::default()] {
        yaml += "    calls:\n";
        calls
            .iter()
            .zip(openers)
            .for_each(|(call, opener)| write_call(&mut yaml, suite, stimuli, call, opener));
    }
    yaml += "    steps:\n";
    write_steps(&mut yaml, suite, stimuli, walk)?;
    Ok(yaml)
}

fn write_call(yaml: &mut String, suite: &Suite, stimuli: &Stimuli, call: &Call, opener: &Stimulus) {
    let place = &opener.id.place;
    let values = || call.values.iter().map(|value| &suite.dimensions().settings[*value]);
    for value in values() {
        writeln!(yaml, "      # {}: {}", printable(&value.name), printable(&value.about)).ok();
    }
    let stand_ins = stimuli.anfs[&opener.anf].stand_ins_of(call.seat).iter();
    let keys = [
        Some(("anf", text(place, opener.anf.to_string()))),
        (!call.values.is_empty())
            .then(|| ("values", list(place, values().map(|value| text(place, &value.name))))),
        (call.seat > 0).then(|| {
            ("identities", keyed(place, stand_ins.map(|(usual, other)| (usual.as_str(), text(place, other)))))
        }),
    ];
    nodes::write(yaml, "      - ", &keyed(place, keys.into_iter().flatten()));
}

fn write_steps(yaml: &mut String, suite: &Suite, stimuli: &Stimuli, walk: &Walk) -> Result<(), Problem> {
    let opened = walk.opened();
    let (mut memories, mut latest) = (BTreeMap::new(), None);
    for &Move { call, stimulus } in &walk.moves {
        let stimulus = &stimuli.all[stimulus];
        let (customs, number) =
            (&stimuli.anfs[&stimulus.anf], opened.iter().take_while(|other| **other != call).count());
        if latest.replace(call) != Some(call) && opened.len() > 1 {
            writeln!(yaml, "\n      - call: {}", number + 1).ok();
        }
        let facts = memories.entry(call).or_insert_with(|| customs.memory.clone());
        let steps = customs.steps(stimulus, facts, number > 0)?;
        facts.extend(stimulus.set.iter().cloned());
        let kept = walk.calls[call]
            .values
            .iter()
            .flat_map(|value| &suite.dimensions().settings[*value].skip)
            .collect();
        writeln!(yaml, "      # {} ({})", printable(&stimulus.about), printable(&stimulus.id)).ok();
        for step in (Inlining { suite, anf: stimulus.anf, kept }).steps(&steps)?.items() {
            nodes::write(yaml, "      - ", step);
        }
    }
    Ok(())
}

fn distinct<'n>(texts: impl IntoIterator<Item = &'n Node>) -> Vec<Node> {
    let mut distinct: Vec<Node> = Vec::new();
    for node in texts {
        if !distinct.iter().any(|known| node.text().is_ok_and(|text| nodes::is_named(known, text))) {
            distinct.push(node.clone());
        }
    }
    distinct
}
