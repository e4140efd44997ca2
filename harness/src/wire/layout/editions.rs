//! An ANF may have two editions. A file with `pdu_edition` holds what one of them defines differently.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::library::{Layer, Library, Subjects};
use super::{Layouts, PduLayout, Tables};
use crate::source::{File, Node, Problem, Problems};
use crate::wire::{Anf, Carrier, PduEdition};

const EDITIONS: [PduEdition; 2] = [PduEdition::TransportIndependent, PduEdition::Pss1];

impl Layouts {
    pub fn edition(&self) -> PduEdition {
        self.edition
    }

    /// These layouts in the edition that is chosen, if one is, and then over either carrier.
    pub fn in_edition(&self, chosen: Option<PduEdition>) -> Self {
        chosen.map_or_else(|| self.clone(), |edition| Self { edition, is_chosen: true, ..self.clone() })
    }

    /// These layouts as they hold over a carrier.
    pub fn over(&self, carrier: Carrier) -> Self {
        let edition = if self.is_chosen { self.edition } else { PduEdition::usual_over(carrier) };
        Self { edition, ..self.clone() }
    }

    /// This edition's layout of a PDU that may have been found in the other.
    pub fn version_of(&self, pdu: &Arc<PduLayout>) -> Arc<PduLayout> {
        let own = || self.pdus().iter().find(|own| own.identity == pdu.identity);
        pdu.edition.filter(|edition| *edition != self.edition).and_then(|_| own()).unwrap_or(pdu).clone()
    }
}

struct Source {
    root: Node,
    layer: Layer,
    /// The edition that it is for, and whose edition that is.
    only: Option<(PduEdition, Anf)>,
}

impl Source {
    fn read(file: &Arc<File>, layer: Layer, of_edition: Layer) -> Result<Self, Problem> {
        let root = Node::parse(file)?;
        let Some(edition) = root.get("pdu_edition") else { return Ok(Self { root, layer, only: None }) };
        let anf = root.get("anf").ok_or_else(|| edition.place.problem("this file needs an `anf`"))?;
        let only = Some((edition.read()?, anf.read()?));
        Ok(Self { root, layer: of_edition, only })
    }
}

/// The tables of each edition. What the two have in common is read and compiled once.
pub(super) fn load(
    builtin: &[Arc<File>],
    overrides: &[Arc<File>],
    subjects: &mut Subjects,
) -> Result<[Tables; 2], Problems> {
    let mut problems = Problems::default();
    let builtin = builtin.iter().map(|file| Source::read(file, Layer::BuiltIn, Layer::BuiltInEdition));
    let own = overrides.iter().map(|file| Source::read(file, Layer::Lab, Layer::LabEdition));
    let mut sources: Vec<_> = builtin.chain(own).filter_map(|source| problems.note(source)).collect();
    sources.sort_by_key(|source| source.layer);
    let varying: BTreeSet<_> = sources.iter().filter_map(|source| Some(source.only?.1)).collect();
    let (shared, later) = sources.split_at(sources.partition_point(|source| source.layer == Layer::BuiltIn));

    let mut common = Library::default();
    common.subjects = subjects.clone();
    for source in shared {
        problems.note(common.add(&source.root, source.layer));
    }
    let mut tables = [Tables::new(), Tables::new()];
    for (index, edition) in EDITIONS.into_iter().enumerate() {
        let mut library = common.clone();
        for source in later.iter().filter(|source| source.only.is_none_or(|(only, _)| only == edition)) {
            problems.note(library.add(&source.root, source.layer));
        }
        problems = problems.or(Problems::default())?;
        subjects.known.append(&mut library.subjects.known);
        if index > 0 {
            tables[index] = tables[0].without(&varying);
        }
        for pdu in library.pdus.iter().filter(|pdu| index == 0 || varying.contains(&pdu.anf)) {
            problems.note(tables[index].add(&library, pdu, varying.contains(&pdu.anf).then_some(edition)));
        }
        problems = problems.or(Problems::default())?;
    }
    let [first, second] = &mut tables;
    first.learn_names(second);
    second.learn_names(first);
    Ok(tables)
}

impl Tables {
    fn without(&self, anfs: &BTreeSet<Anf>) -> Self {
        let mut rest = self.clone();
        rest.pdus.retain(|pdu| pdu.anf.is_none_or(|anf| !anfs.contains(&anf)));
        rest.anfs.retain(|anf, _| !anfs.contains(anf));
        rest
    }

    fn learn_names(&mut self, other: &Self) {
        for pdu in other.pdus.iter().filter(|pdu| pdu.edition.is_some()) {
            if self.pdus.iter().all(|own| own.identity != pdu.identity) {
                self.pdus.push(pdu.clone());
            }
        }
    }
}
