//! Gathers the definitions of all layout files. One of a later layer replaces that of the same name.

use std::collections::{BTreeMap, BTreeSet};

use super::Closing;
use super::keys::{FieldKeys, LayoutFile, MemberKeys, PduKeys};
use super::spec::{Origin, Shape, Spec, known_key, plain_name};
use crate::source::{Node, Problem, Problems, unknown};
use crate::wire::field::same_name;
use crate::wire::{Anf, Service};

const FORMAT: u32 = 1;
const USUAL_PDU_TYPE_BITS: usize = 6;

/// Where a definition comes from, the weakest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Layer {
    BuiltIn,
    BuiltInEdition,
    Lab,
    LabEdition,
}

#[derive(Clone)]
pub(super) struct Definition {
    pub name: String,
    pub spec: Spec,
    pub layer: Layer,
}

#[derive(Clone)]
pub(super) struct PduDefinition {
    pub anf: Anf,
    pub definition: Definition,
    pub service: Option<Service>,
    pub m_bit: Option<Closing>,
    /// The earlier one, whose code, carrier message and service stand unless they are given anew.
    pub replaced: Option<Box<PduDefinition>>,
}

#[derive(Clone, Default)]
pub(super) struct Library {
    elements: BTreeMap<(Option<Anf>, String), Definition>,
    families: BTreeMap<String, Vec<Definition>>,
    pdu_types: BTreeMap<Anf, Spec>,
    pub pdus: Vec<PduDefinition>,
    pub subjects: Subjects,
}

/// The names by which a profile confirms guesses.
#[derive(Clone, Debug, Default)]
pub(crate) struct Subjects {
    /// Those of the layout files.
    pub known: BTreeSet<String>,
    /// Those that count as `standard`, in layouts, purposes and rules alike.
    pub confirmed: BTreeSet<String>,
}

impl Definition {
    fn may_replace(&self, earlier: &Self) -> Result<(), Problem> {
        if self.layer > earlier.layer {
            return Ok(());
        }
        let problem = self.spec.place.problem(format!("`{}` is defined twice", self.name));
        Err(problem.hint(format!("it is also at {}", earlier.spec.place)))
    }
}

impl Library {
    pub fn add(&mut self, root: &Node, layer: Layer) -> Result<(), Problems> {
        root.check_format(FORMAT)?;
        root.entries()?.iter().try_for_each(|(key, _)| known_key(key, LayoutFile::NAMES).map(drop))?;
        let subject =
            root.get("subject").or(root.get("anf")).map(Node::text).transpose()?.map(str::to_lowercase);
        let origin = Origin {
            anf: root.get("anf").map(Node::read).transpose()?,
            standard: root.get("standard").map(Node::read).transpose()?,
            is_confirmed: subject.as_ref().is_some_and(|subject| self.subjects.confirmed.contains(subject)),
            ..Origin::default()
        };
        let origin = Origin { basis: origin.basis_of(root)?, ..origin };
        self.subjects.known.extend(subject);
        let define = |name: String, node: &Node, keys: &[&'static str]| {
            Spec::read(node, keys, &origin).map(|spec| Definition { name, spec, layer })
        };
        let section = |key| root.get(key).map_or(Ok(&[][..]), Node::entries);
        let anf = |node: &Node| origin.anf.ok_or_else(|| node.place.problem("this file needs an `anf`"));
        let mut problems = Problems::default();
        if let Some(node) = root.get("pdu_type") {
            self.pdu_types.insert(anf(node)?, Spec::read(node, &["bits"], &origin)?);
        }
        for (name, node) in section("elements")? {
            let element = plain_name(name).and_then(|name| define(name, node, FieldKeys::NAMES));
            problems.note(element.and_then(|element| self.add_element(origin.anf, element)));
        }
        for (family, members) in section("families")? {
            let known = self.families.entry(plain_name(family)?).or_default();
            for (name, node) in members.entries()? {
                let member = define(name.text()?.to_owned(), node, MemberKeys::NAMES);
                problems.note(member.and_then(|member| add_member(known, member)));
            }
        }
        let service = root.get("service").map(Node::read).transpose()?;
        let m_bit = root.get("m_bit").map(Node::read).transpose()?;
        for (name, node) in section("pdus")? {
            let anf = anf(name)?;
            let pdu = define(name.text()?.to_owned(), node, PduKeys::NAMES).map(|definition| PduDefinition {
                anf,
                definition,
                service,
                m_bit,
                replaced: None,
            });
            problems.note(pdu.and_then(|pdu| self.add_pdu(pdu)));
        }
        problems.or(())
    }

    fn add_element(&mut self, anf: Option<Anf>, element: Definition) -> Result<(), Problem> {
        let key = (anf, element.name.clone());
        if let Some(earlier) = self.elements.get(&key) {
            element.may_replace(earlier)?;
        }
        self.elements.insert(key, element);
        Ok(())
    }

    fn add_pdu(&mut self, mut pdu: PduDefinition) -> Result<(), Problem> {
        let same = |other: &PduDefinition| {
            other.anf == pdu.anf && same_name(&other.definition.name, &pdu.definition.name)
        };
        if let Some(index) = self.pdus.iter().position(same) {
            pdu.definition.may_replace(&self.pdus[index].definition)?;
            let earlier = self.pdus.remove(index);
            pdu.definition.name.clone_from(&earlier.definition.name);
            pdu.replaced = Some(Box::new(earlier));
        }
        self.pdus.push(pdu);
        Ok(())
    }

    /// `spec` with all that it takes from the element which it `is`.
    pub fn resolve(&self, spec: &Spec) -> Result<Spec, Problem> {
        const LONGEST_CHAIN: usize = 16;
        let mut spec = spec.clone();
        for _ in 0..LONGEST_CHAIN {
            let Some(name) = &spec.is else { return Ok(spec) };
            let base = self.element(spec.anf, &name.text()?.to_ascii_lowercase());
            let base = base.map_err(|problem| problem.at(&name.place))?;
            spec = spec.over(base)?;
        }
        Err(spec
            .place
            .problem("this element is defined by itself")
            .hint("name a common one as `common/NAME`"))
    }

    fn element(&self, anf: Option<Anf>, name: &str) -> Result<&Spec, Problem> {
        let (anf, name) = match name.split_once('/') {
            Some(("common", name)) => (None, name),
            Some((anf, name)) => (Some(anf.parse().map_err(Problem::new)?), name),
            None => (anf, name),
        };
        let found = [anf, None].into_iter().find_map(|owner| self.elements.get(&(owner, name.to_owned())));
        found.map(|element| &element.spec).ok_or_else(|| {
            let visible = self.elements.keys().filter(|(owner, _)| owner.is_none() || *owner == anf);
            unknown("element", name, visible.map(|(_, name)| name))
        })
    }

    pub fn family(&self, name: &Node) -> Result<&[Definition], Problem> {
        let text = name.text()?.to_ascii_lowercase();
        let members = self.families.get(&text).map(Vec::as_slice);
        members.ok_or_else(|| unknown("family", &text, self.families.keys()).at(&name.place))
    }

    /// The width of an ANF's PDU type, and the definition that says so.
    pub fn pdu_type(&self, anf: Anf) -> Result<(usize, Option<&Spec>), Problem> {
        const WIDEST: usize = 8;
        let Some(spec) = self.pdu_types.get(&anf) else { return Ok((USUAL_PDU_TYPE_BITS, None)) };
        let bits = match &spec.shape {
            Some(Shape::Bits(bits)) => bits.read()?,
            _ => USUAL_PDU_TYPE_BITS,
        };
        match bits {
            1..=WIDEST => Ok((bits, Some(spec))),
            _ => Err(spec.place.problem(format!("a PDU type has 1 to {WIDEST} bits"))),
        }
    }
}

fn add_member(known: &mut Vec<Definition>, member: Definition) -> Result<(), Problem> {
    if let Some(index) = known.iter().position(|other| same_name(&other.name, &member.name)) {
        member.may_replace(&known[index])?;
        known.remove(index);
    }
    known.push(member);
    Ok(())
}
