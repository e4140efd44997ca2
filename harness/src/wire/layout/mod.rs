//! The tables of the standards as data: read from YAML and compiled once.

mod compile;
mod condition;
mod editions;
mod keys;
mod leaf;
mod library;
mod outline;
mod plan;
mod slot;
mod spec;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

use self::compile::{Compiler, Scope, body_of};
pub(super) use self::condition::Condition;
pub(crate) use self::keys::LayoutFile;
use self::library::{Layer, Library, PduDefinition, Subjects};
pub(crate) use self::outline::Row;
pub(super) use self::plan::{
    Closing, ELEMENT_ID_BITS, Group, Member, PDU_TYPE, Part, Rule, Step, Tagged, Tail,
};
pub(crate) use self::plan::{PduLayout, intern};
pub(super) use self::slot::{ENCODING_RULES, Measured, Reference, Size, Slot, SlotId};
pub(super) use super::field::MOST_ITEMS;
use super::field::{Format, same_name};
use super::{Anf, Basis, PduEdition, Service, apdu};
use crate::source::{File, Node, Problem, Problems, unknown};

const UNKNOWN_PDU: &str = "unknown PDU";
const APDU_CLAUSE: &str = "EN 300 392-3-9 7.4.1";

/// The layouts of one edition, from which those of the other can be had. Cheap to clone.
#[derive(Clone, Debug)]
pub(crate) struct Layouts {
    /// By edition.
    tables: Arc<[Tables; 2]>,
    edition: PduEdition,
    /// Whether that edition holds over either carrier.
    is_chosen: bool,
    pub subjects: Arc<Subjects>,
}

#[derive(Clone, Debug)]
struct Tables {
    /// With those that only the other edition has, which can be named but not decoded.
    pdus: Vec<Arc<PduLayout>>,
    anfs: BTreeMap<Anf, AnfLayouts>,
    /// Stands in where not even a PDU type can be read.
    opaque: Arc<PduLayout>,
}

#[derive(Clone, Debug)]
pub(super) struct AnfLayouts {
    pub type_bits: usize,
    /// By PDU type.
    pub typed: Vec<Option<Arc<PduLayout>>>,
    /// Those with no PDU type, which their connection's service tells apart.
    pub untyped: Vec<Arc<PduLayout>>,
    /// Stands in for a PDU type with no layout.
    pub unknown: Arc<PduLayout>,
}

impl Layouts {
    pub fn builtin() -> Arc<Self> {
        static BUILTIN: LazyLock<Arc<Layouts>> = LazyLock::new(|| {
            Layouts::load(&[], BTreeSet::new())
                .unwrap_or_else(|problems| panic!("a built-in layout is faulty:\n{problems}"))
        });
        BUILTIN.clone()
    }

    /// The built-in layouts, with the PDUs, elements and family members of `files` added or put in their place.
    pub fn with_overrides(files: &[Arc<File>]) -> Result<Arc<Self>, Problems> {
        Self::confirming(files, BTreeSet::new())
    }

    /// Likewise, with what is guessed of these subjects taken as `standard`.
    pub fn confirming(files: &[Arc<File>], subjects: BTreeSet<String>) -> Result<Arc<Self>, Problems> {
        if files.is_empty() && subjects.is_empty() {
            Ok(Self::builtin())
        } else {
            Self::load(files, subjects)
        }
    }

    fn load(overrides: &[Arc<File>], confirmed: BTreeSet<String>) -> Result<Arc<Self>, Problems> {
        let mut subjects = Subjects { confirmed, ..Subjects::default() };
        let tables = Arc::new(editions::load(&File::embedded("harness/layouts"), overrides, &mut subjects)?);
        Ok(Arc::new(Self {
            tables,
            edition: PduEdition::default(),
            is_chosen: false,
            subjects: subjects.into(),
        }))
    }

    fn tables(&self) -> &Tables {
        &self.tables[self.edition as usize]
    }

    /// The basis of a purpose or rule that states one.
    pub fn basis_of(&self, subject: &str, stated: Basis) -> Basis {
        if self.subjects.confirmed.contains(subject) { Basis::Standard } else { stated }
    }

    /// Every PDU, with `ReturnError`, `Reject` and the empty `Result`.
    pub fn pdus(&self) -> &[Arc<PduLayout>] {
        &self.tables().pdus
    }

    pub(super) fn of(&self, anf: Anf) -> Option<&AnfLayouts> {
        self.tables().anfs.get(&anf)
    }

    /// The layout of a PDU that no other layout fits: its PDU type, if `anf` has such, and nothing more.
    pub(super) fn stand_in(&self, anf: Option<Anf>) -> &Arc<PduLayout> {
        anf.and_then(|anf| self.of(anf)).map_or(&self.tables().opaque, |layouts| &layouts.unknown)
    }

    /// The PDU of this name, or of `anf/name`. Where several ANFs have one, that of `preferred`.
    pub fn find(&self, preferred: Option<Anf>, name: &str) -> Result<&Arc<PduLayout>, Problem> {
        if let Some(pdu) = self.pdus().iter().find(|pdu| pdu.anf == preferred && pdu.name == name) {
            return Ok(pdu);
        }
        let qualified = name.split_once('/').and_then(|(anf, name)| Some((anf.trim().parse().ok()?, name)));
        let (only, name) = qualified.map_or((None, name), |(anf, name)| (Some(anf), name));
        let candidates = || self.pdus().iter().filter(|pdu| only.is_none() || pdu.anf == only);
        let is_named =
            |pdu: &&Arc<PduLayout>| pdu.aliases.iter().chain([&pdu.name]).any(|own| same_name(own, name));
        if let Some(pdu) = candidates().filter(|pdu| pdu.anf == preferred).find(is_named) {
            return Ok(pdu);
        }
        match &candidates().filter(is_named).collect::<Vec<_>>()[..] {
            [pdu] => Ok(pdu),
            [] => Err(unknown("PDU", name, candidates().map(|pdu| &pdu.name))),
            several => {
                let spelt = several.iter().filter_map(|pdu| Some(format!("`{}/{}`", pdu.anf?, pdu.name)));
                Err(Problem::new(format!("several ANFs have a PDU named `{name}`"))
                    .hint(format!("write {}", spelt.collect::<Vec<_>>().join(" or "))))
            }
        }
    }
}

impl Tables {
    fn new() -> Self {
        let opaque = Arc::new(PduLayout::plain(UNKNOWN_PDU, APDU_CLAUSE, Vec::new()));
        Self { pdus: apdu::reply_layouts().into(), anfs: BTreeMap::new(), opaque }
    }

    fn add(
        &mut self,
        library: &Library,
        definition: &PduDefinition,
        edition: Option<PduEdition>,
    ) -> Result<(), Problem> {
        let (type_bits, type_spec) = library.pdu_type(definition.anf)?;
        let pdu = Arc::new(PduLayout { edition, ..compile(library, definition, type_bits)? });
        let anf = self.anfs.entry(definition.anf).or_insert_with(|| {
            let clause = type_spec.and_then(|spec| spec.clause).unwrap_or(APDU_CLAUSE);
            let basis = type_spec.map_or(pdu.basis, |spec| spec.basis);
            let slots = vec![Slot { basis, ..pdu_type(type_bits, None) }];
            let unknown = PduLayout {
                anf: Some(definition.anf),
                basis,
                steps: vec![Step::Field(0)],
                ..PduLayout::plain(UNKNOWN_PDU, clause, slots)
            };
            AnfLayouts {
                type_bits,
                typed: vec![None; 1 << type_bits],
                untyped: Vec::new(),
                unknown: Arc::new(unknown),
            }
        });
        // A lab may have added a PDU of one edition under a name of its own.
        if definition.definition.layer == Layer::BuiltInEdition && is_labs(library, &pdu) {
            return Ok(());
        }
        let rival = match pdu.code {
            Some(code) => anf.typed[code as usize].replace(pdu.clone()).or(anf.untyped.first().cloned()),
            None => {
                let same_service = anf.untyped.iter().find(|other| other.service == pdu.service);
                let rival = same_service.or(anf.typed.iter().flatten().next()).cloned();
                anf.untyped.push(pdu.clone());
                rival
            }
        };
        if let Some(rival) = rival {
            let problem = Problem::new(format!("{} cannot be told from {}", pdu.name, rival.name));
            return Err(problem.at(&definition.definition.spec.place).hint("give each its own `code`"));
        }
        self.pdus.push(pdu);
        Ok(())
    }
}

/// Whether a lab's file gives this PDU's type to a PDU.
fn is_labs(library: &Library, pdu: &PduLayout) -> bool {
    let own =
        library.pdus.iter().filter(|own| own.definition.layer >= Layer::Lab && Some(own.anf) == pdu.anf);
    own.filter_map(|own| spec::number(own.definition.spec.setting("code")?).ok())
        .any(|code| Some(code) == pdu.code)
}

fn pdu_type(bits: usize, named: Option<(u64, &str)>) -> Slot {
    let slot = Slot::new(PDU_TYPE, Format::named(bits, named.as_slice()), Size::Fixed(bits));
    Slot { selects: true, default: named.map(|(code, _)| code), ..slot }
}

fn compile(library: &Library, pdu: &PduDefinition, type_bits: usize) -> Result<PduLayout, Problem> {
    let (name, spec) = (&pdu.definition.name, library.resolve(&pdu.definition.spec)?);
    let versions = || std::iter::once(pdu).chain(pdu.replaced.as_deref());
    let setting = |key| versions().find_map(|version| version.definition.spec.setting(key));
    let code = setting("code").map(spec::number).transpose()?;
    if code.is_some_and(|code| code >> type_bits != 0) {
        return Err(spec.place.problem(format!("the code of {name} does not fit {type_bits} bits")));
    }
    let clause = spec.clause.or(versions().find_map(|version| version.definition.spec.clause));
    let clause = clause.ok_or_else(|| spec.place.problem(format!("{name} needs a `clause`")))?;
    let scope = Scope { prefix: String::new(), clause, basis: Basis::Standard, secret: false, nesting: 0 };
    let scope = scope.within(&spec)?;
    let mut compiler = Compiler { library, slots: Vec::new(), declared: Vec::new(), visible: Vec::new() };
    let type_slot = code.map(|code| Slot { clause, ..pdu_type(type_bits, Some((code, name))) });
    let mut steps: Vec<_> =
        type_slot.map(|slot| Step::Field(compiler.add(slot, &scope))).into_iter().collect();
    let mut body = body_of(&spec)?;
    body.o_bit.get_or_insert(Closing::Required);
    body.m_bit.get_or_insert(pdu.m_bit.unwrap_or(Closing::Required));
    steps.extend(compiler.body(&body, &scope)?);
    let service: Option<Service> = match (spec.setting("service"), pdu.service) {
        (None, Some(service)) => Some(service),
        _ => {
            setting("service").map(Node::read).transpose()?.or(versions().find_map(|version| version.service))
        }
    };
    Ok(PduLayout {
        name: name.clone(),
        identity: plan::intern(&format!("{}/{name}", pdu.anf)).as_ptr().addr(),
        edition: None,
        aliases: setting("aliases").map(Node::read).transpose()?.unwrap_or_default(),
        anf: Some(pdu.anf),
        code,
        basis: scope.basis.max(compiler.certain_basis(&steps)),
        clause,
        carried_in: setting("carried_in").map(Node::read).transpose()?.unwrap_or_default(),
        service: service.unwrap_or_default(),
        fields: compiler.take_fields(),
        slots: compiler.slots,
        steps,
    })
}
