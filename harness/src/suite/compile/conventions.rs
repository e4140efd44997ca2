//! The defaults, tolerated extras and answers that hold for a file's purposes.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::Compiler;
use crate::source::{Node, Problem, Problems};
use crate::suite::library::Library;
use crate::suite::purpose::{Answer, Assignment, Check, Extra, Level, Outline, Target};
use crate::suite::syntax::SuiteFile;
use crate::wire::{Anf, PduLayout};

type PduKey = (Option<Anf>, String);

fn key(pdu: &PduLayout) -> PduKey {
    (pdu.anf(), pdu.name().to_owned())
}

#[derive(Clone, Default)]
pub(in crate::suite) struct Conventions {
    sent: HashMap<PduKey, Arc<Vec<Assignment>>>,
    expected: HashMap<PduKey, Arc<Vec<Check>>>,
    pub(super) tolerated: Vec<Arc<Extra>>,
    pub(super) answers: Arc<Vec<Arc<Answer>>>,
    pub(super) clearing: BTreeMap<Anf, Arc<Outline>>,
    /// Whether a file of purposes has changed the defaults.
    pub(super) has_own_defaults: bool,
}

impl Conventions {
    pub(super) fn sent(&self, pdu: &PduLayout) -> Arc<Vec<Assignment>> {
        self.sent.get(&key(pdu)).cloned().unwrap_or_default()
    }

    pub(super) fn expected(&self, pdu: &PduLayout) -> &[Check] {
        self.expected.get(&key(pdu)).map_or(&[], |checks| checks)
    }

    /// These with what `files` say on top.
    pub fn overlaid<'a>(
        &self,
        library: &Library,
        files: impl IntoIterator<Item = &'a SuiteFile>,
        problems: &mut Problems,
    ) -> Self {
        let mut result = self.clone();
        let mut clearings = Vec::new();
        for file in files {
            let mut compiler = Compiler::new(library, self, file.anf);
            let has_defaults = file.defaults.send.is_some() || file.defaults.expect.is_some();
            result.has_own_defaults |= has_defaults && !file.purposes.is_empty();
            for (name, values) in by_pdu(file.defaults.send.as_ref(), problems) {
                problems.note(result.add_sent(&mut compiler, name, values));
            }
            let is_any = |node: &&Node| node.text().is_ok_and(|text| text.eq_ignore_ascii_case("any"));
            if file.defaults.expect.as_ref().filter(is_any).is_some() {
                result.expected.clear();
            }
            for (name, values) in by_pdu(file.defaults.expect.as_ref().filter(|node| !is_any(node)), problems)
            {
                problems.note(result.add_expected(&mut compiler, name, values));
            }
            for node in &file.tolerate {
                result.tolerated.extend(problems.note(compiler.extras(Some(node))).unwrap_or_default());
            }
            clearings.extend(file.clearing.iter().map(|name| (file.anf, name)));
        }
        // Last, because the PDU takes its defaults from any of the files.
        for (anf, name) in clearings {
            let clearing = problems.note(Compiler::new(library, &result, anf).clearing(name));
            result.clearing.extend(clearing);
        }
        result
    }

    /// Puts the answers of `files` before those that there are, since the first that fits is used.
    pub fn add_answers<'a>(
        &mut self,
        library: &Library,
        files: impl IntoIterator<Item = &'a SuiteFile>,
        problems: &mut Problems,
    ) {
        let entries = files.into_iter().flat_map(|file| file.answers.iter().map(|node| (file.anf, node)));
        let compile = |(anf, node)| problems.note(Compiler::new(library, self, anf).answers(node));
        let mut answers: Vec<_> = entries.filter_map(compile).flatten().collect();
        if !answers.is_empty() {
            answers.extend(self.answers.iter().cloned());
            self.answers = Arc::new(answers);
        }
    }

    fn add_sent(&mut self, compiler: &mut Compiler, name: &Node, values: &Node) -> Result<(), Problem> {
        let pdu = compiler.pdu(name)?;
        let added = compiler.assignments(Some(&pdu), Some(values))?;
        let defaults = Arc::make_mut(self.sent.entry(key(&pdu)).or_default());
        defaults.retain(|(field, _)| added.iter().all(|(other, _)| other != field));
        defaults.extend(added);
        Ok(())
    }

    fn add_expected(&mut self, compiler: &mut Compiler, name: &Node, values: &Node) -> Result<(), Problem> {
        let pdu = compiler.pdu(name)?;
        let defaults = Arc::make_mut(self.expected.entry(key(&pdu)).or_default());
        let added = compiler.checks(&[Target::Pdu(pdu)], Some(values), Level::Shall)?.remove(0);
        defaults.retain(|check| added.iter().all(|other| other.field != check.field));
        defaults.extend(added.into_iter().map(|check| Check { is_default: true, ..check }));
        Ok(())
    }
}

fn by_pdu<'a>(section: Option<&'a Node>, problems: &mut Problems) -> &'a [(Node, Node)] {
    section.and_then(|section| problems.note(section.entries())).unwrap_or_default()
}
