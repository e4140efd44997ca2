//! Gathers the rule files, and has each set compiled.

use std::collections::HashMap;
use std::sync::Arc;

use super::compiler::Compiler;
use super::keys::RuleKeys;
use crate::monitor::rules::{RuleSet, Rules};
use crate::source::{Content, File, Node, Problem, Problems};
use crate::wire::{Anf, Layouts};

const FORMAT: u32 = 1;
/// In one layer, with each case counted. Each call keeps a few octets for each.
const MOST_DEFINITIONS: usize = 1000;

/// In the order in which they are compiled.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Link,
    Variable,
    Reaction,
    Rule,
}

const KINDS: [(Kind, &str, &str); 4] = [
    (Kind::Link, "links", "link"),
    (Kind::Variable, "memory", "variable"),
    (Kind::Reaction, "reactions", "reaction"),
    (Kind::Rule, "rules", "rule"),
];

/// A definition whose names are not yet looked up.
struct Written {
    kind: Kind,
    anf: Option<Anf>,
    name: Node,
    /// A rule has one for each of its cases.
    bodies: Vec<Node>,
    is_builtin: bool,
}

impl Written {
    /// A user's definition replaces the built-in one with the same key. The ids of rules hold across ANFs.
    fn key(&self) -> (Kind, Option<Anf>, String) {
        let name = self.name.text().unwrap_or_default().to_lowercase();
        (self.kind, self.anf.filter(|_| self.kind != Kind::Rule), name)
    }
}

/// The built-in rules, with those of `own` suite files added or put in their place.
pub(crate) fn load(layouts: &Layouts, own: &[Arc<File>]) -> Result<Rules, Problems> {
    let mut problems = Problems::default();
    let mut builtin = File::embedded("suites");
    builtin.retain(|file| file.name.ends_with("/rules.yaml") || file.name.contains("/rules/"));
    let mut written = read_layer(&builtin, true, &mut problems);
    let mut places: HashMap<_, _> =
        written.iter().map(Written::key).zip(0..).filter(|_| !own.is_empty()).collect();
    for definition in read_layer(own, false, &mut problems) {
        match places.remove(&definition.key()) {
            Some(place) => written[place] = definition,
            None => written.push(definition),
        }
    }
    let mut rules = Rules::default();
    for anf in written.iter().map(|definition| definition.anf) {
        if rules.sets.iter().all(|set| set.anf != anf) {
            let definitions: Vec<_> = written.iter().filter(|definition| definition.anf == anf).collect();
            compile(&mut rules, layouts, &definitions, &mut problems);
        }
    }
    problems.or(rules)
}

fn read_layer(files: &[Arc<File>], is_builtin: bool, problems: &mut Problems) -> Vec<Written> {
    let (mut written, mut places, mut count) = (Vec::new(), HashMap::new(), 0);
    for file in files {
        let Some(file) = problems.note(Node::parse(file)) else { continue };
        for (kind, key, word) in KINDS {
            let Some(section) = file.get(key) else { continue };
            let anf = file.check_format(FORMAT).and_then(|()| file.get("anf").map(Node::read).transpose());
            let Some(anf) = problems.note(anf) else { break };
            let named: Vec<_> = match kind {
                Kind::Rule => section.items().iter().filter_map(|rule| problems.note(cases(rule))).collect(),
                _ => {
                    let entries = problems.note(section.entries()).unwrap_or_default();
                    entries.iter().map(|(name, body)| (name.clone(), vec![body.clone()])).collect()
                }
            };
            for (name, bodies) in named {
                count += bodies.len();
                let definition = Written { kind, anf, name, bodies, is_builtin };
                let (place, name) = (&definition.name.place, definition.name.text().unwrap_or_default());
                if let Some(first) = places.insert(definition.key(), place.clone()) {
                    problems
                        .push(place.problem(format!("the {word} `{name}` is already defined at {first}")));
                } else if count > MOST_DEFINITIONS && !is_builtin {
                    problems.push(
                        place.problem(format!("there are more rules than the limit of {MOST_DEFINITIONS}")),
                    );
                    return written;
                } else {
                    written.push(definition);
                }
            }
        }
    }
    written
}

/// A rule's id, and a whole rule for each of its `cases`: the case's keys, and those of the rule that it lacks.
fn cases(rule: &Node) -> Result<(Node, Vec<Node>), Problem> {
    let Some(id) = rule.get("id") else {
        return rule.read::<RuleKeys>().and(Err(rule.place.problem("a rule needs an `id`")));
    };
    id.text()?;
    let Some(cases) = rule.get("cases") else { return Ok((id.clone(), vec![rule.clone()])) };
    if !matches!(&cases.content, Content::List(cases) if !cases.is_empty()) {
        return Err(cases.place.problem("expected a list of cases"));
    }
    let whole = |case: &Node| {
        if let Some(own) = case.get("id") {
            return Err(own.place.problem("a case has the `id` of its rule"));
        }
        let is_inherited = |key: &str| key != "cases" && case.get(key).is_none();
        let inherited = rule.entries()?.iter().filter(|(key, _)| key.text().is_ok_and(is_inherited));
        let entries = case.entries()?.iter().chain(inherited).cloned().collect();
        Ok(Node { place: case.place.clone(), content: Content::Map(entries) })
    };
    Ok((id.clone(), cases.items().iter().map(whole).collect::<Result<_, _>>()?))
}

fn compile(rules: &mut Rules, layouts: &Layouts, definitions: &[&Written], problems: &mut Problems) {
    let mut set = RuleSet { anf: definitions[0].anf, ..RuleSet::default() };
    let (variables, link_names, used, given, kept) = Default::default();
    let mut compiler = Compiler {
        layouts: layouts.clone(),
        set: &mut set,
        tables: &mut rules.tables,
        variables,
        link_names,
        used,
        given,
        kept,
    };
    type Pass = fn(&mut Compiler, &Node, &Node) -> Result<(), Problem>;
    let passes: [(Kind, Pass); 6] = [
        (Kind::Link, |compiler, name, body| compiler.declare_link(name, body)),
        (Kind::Variable, |compiler, name, body| compiler.declare_variable(name, body)),
        (Kind::Variable, |compiler, name, body| compiler.define_variable(name, body)),
        (Kind::Link, |compiler, name, body| compiler.define_link(name, body)),
        (Kind::Reaction, |compiler, _, body| compiler.define_reaction(body)),
        (Kind::Rule, |compiler, _, body| {
            let keys: RuleKeys = body.read()?;
            let in_edition = compiler.layouts.in_edition(keys.pdu_edition);
            let usual = std::mem::replace(&mut compiler.layouts, in_edition);
            let result = compiler.rule(body, keys);
            compiler.layouts = usual;
            result
        }),
    ];
    let mut failed = Vec::new();
    for (kind, pass) in passes {
        for definition in definitions.iter().filter(|definition| definition.kind == kind) {
            if failed.contains(&std::ptr::from_ref(*definition)) {
                continue;
            }
            let mut results =
                definition.bodies.iter().map(|body| pass(&mut compiler, &definition.name, body));
            let Some(problem) = results.find_map(Result::err) else { continue };
            failed.push(std::ptr::from_ref(*definition));
            // A lab's layout or variable need not fit the built-in rules.
            if definition.is_builtin {
                compiler.set.is_forgetful |= kind != Kind::Rule;
                rules.misfits.push(format!(
                    "{}: {}",
                    definition.name.text().unwrap_or_default(),
                    problem.message
                ));
            } else {
                problems.push(problem);
            }
        }
    }
    rules.sets.push(set);
}
