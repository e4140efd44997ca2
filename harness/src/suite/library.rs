//! Gathers from suite files the parts that their purposes share.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, OnceLock};

use super::items::Items;
use super::syntax::{FORMAT, Preamble, SuiteFile};
use super::template::Expander;
use super::vector::{self, Vector};
use crate::source::{Content, File, Located, Node, Place, Problem, Problems};
use crate::wire::{Anf, Layouts};

pub(crate) fn builtin_files() -> Vec<Arc<File>> {
    File::embedded("suites")
}

/// What any purpose may refer to.
pub(super) struct Library {
    pub layouts: Arc<Layouts>,
    pub items: Items,
    /// Each with the ANF of its file.
    pub preambles: BTreeMap<String, (Option<Anf>, Preamble)>,
    pub expander: Expander,
    /// By name in lower case. Read when first needed.
    vectors: OnceLock<Result<BTreeMap<String, Vector>, Problem>>,
    own_vectors: Vec<Node>,
}

impl Library {
    pub fn new(layouts: Arc<Layouts>) -> Self {
        Self {
            layouts,
            items: Items::default(),
            preambles: BTreeMap::new(),
            expander: Expander::default(),
            vectors: OnceLock::new(),
            own_vectors: Vec::new(),
        }
    }

    pub fn vectors(&self) -> Result<&BTreeMap<String, Vector>, Problem> {
        let read = || {
            // The built-in vectors belong to the built-in layouts, whatever a profile overrides.
            let builtin = vector::builtin_files()
                .into_iter()
                .map(|file| vector::read(&Node::parse(&file)?, &Layouts::builtin()));
            let own = self.own_vectors.iter().map(|node| vector::read(node, &self.layouts));
            let files: Result<Vec<_>, Problems> = builtin.chain(own).collect();
            let vectors = files.map_err(|mut problems| problems.0.swap_remove(0))?.into_iter().flatten();
            Ok(vectors.map(|vector| (vector.name.to_lowercase(), vector)).collect())
        };
        self.vectors.get_or_init(read).as_ref().map_err(Clone::clone)
    }

    /// Takes in what `documents` define, and returns what else they hold.
    pub fn read_layer(&mut self, documents: &[Node], problems: &mut Problems) -> Vec<SuiteFile> {
        let mut layer: Vec<_> =
            documents.iter().filter_map(|node| problems.note(self.read_file(node)).flatten()).collect();
        let mut defined = Definitions::default();
        for file in &mut layer {
            for identity in file.identities.values() {
                problems.note(identity.kind.canonical(&identity.default));
            }
            defined.gather("PICS item", &mut file.pics, &mut self.items.pics, problems);
            defined.gather("identity", &mut file.identities, &mut self.items.identities, problems);
            defined.gather("act", &mut file.acts, &mut self.items.acts, problems);
            for (name, node) in std::mem::take(&mut file.preambles) {
                problems.note(defined.add("preamble", &name, &node.place));
                let preamble = problems.note(node.read());
                self.preambles.extend(preamble.map(|preamble| (name.to_lowercase(), (file.anf, preamble))));
            }
        }
        layer
    }

    /// `None` for a file of vectors, which may lie among a user's purposes.
    fn read_file(&mut self, node: &Node) -> Result<Option<SuiteFile>, Problem> {
        if node.get("vectors").is_some() {
            self.own_vectors.push(node.clone());
            return Ok(None);
        }
        if let Content::List(purposes) = &node.content {
            let mut file = SuiteFile::default();
            file.purposes = purposes.to_vec();
            return Ok(Some(file));
        }
        node.check_format(FORMAT)?;
        node.read().map(Some)
    }
}

/// Where each name was first defined.
#[derive(Default)]
pub(super) struct Definitions(HashMap<(&'static str, String), Place>);

impl Definitions {
    pub fn add(&mut self, what: &'static str, name: &str, place: &Place) -> Result<(), Problem> {
        match self.0.insert((what, name.to_lowercase()), place.clone()) {
            Some(first) => Err(place.problem(format!("the {what} `{name}` is already defined at {first}"))),
            None => Ok(()),
        }
    }

    fn gather<T>(
        &mut self,
        what: &'static str,
        from: &mut BTreeMap<String, Located<T>>,
        into: &mut BTreeMap<String, T>,
        problems: &mut Problems,
    ) {
        for (name, item) in std::mem::take(from) {
            problems.note(self.add(what, &name, &item.place));
            into.insert(name.to_lowercase(), item.value);
        }
    }
}
