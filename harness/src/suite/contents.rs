//! The purposes of the suite files. All are listed at once, but a built-in one is compiled only when it is wanted.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use super::compile::{self, Conventions, Listed};
use super::items::Items;
use super::library::{Definitions, Library, builtin_files};
use super::purpose::Variation;
use super::variation::{Depth, Dimensions, LeftOut, Planner};
use super::{Profile, Purpose, SuiteFile};
use crate::source::{File, Node, Problem, Problems, unknown};
use crate::wire::{Anf, Layouts};

pub(crate) struct Suite {
    pub listed: Vec<Listed>,
    pub items: Items,
    /// The files that were listed, for their catalogues and freedoms.
    pub documents: Vec<Node>,
    pub(super) library: Library,
    /// The defaults that hold for all files.
    pub(super) shared: Conventions,
    declared: Vec<Declared>,
    /// Compiled when first wanted.
    dimensions: OnceLock<Dimensions>,
    /// Whether a default run varies the purposes: a user's do not, unless their files declare a dimension.
    pub varies: bool,
}

pub(crate) struct Family {
    pub purpose: Arc<Purpose>,
    pub variants: Vec<Arc<Purpose>>,
}

/// A dimension as its file states it.
struct Declared {
    name: String,
    anf: Option<Anf>,
    node: Node,
    is_own: bool,
}

impl Suite {
    /// Lists the purposes of `own` files, or else the built-in ones. Notes every problem, and returns what could be
    /// read in spite of them.
    pub(super) fn load(layouts: &Arc<Layouts>, own: Option<&[Arc<File>]>, problems: &mut Problems) -> Self {
        let mut library = Library::new(layouts.clone());
        let builtin = builtin_files();
        let (mut documents, mut layers) = (Vec::new(), Vec::new());
        // A user's definitions replace the built-in ones of the same name.
        for files in [Some(&builtin[..]), own].into_iter().flatten() {
            documents = files.iter().filter_map(|file| problems.note(Node::parse(file))).collect();
            layers.push(library.read_layer(&documents, problems));
        }
        let mut shared = Conventions::default();
        for (index, layer) in layers.iter().enumerate() {
            let files = || layer.iter().filter(|file| file.purposes.is_empty());
            shared = shared.overlaid(&library, files(), problems);
            // A built-in answer that does not fit a lab's layout is merely not given.
            let mut misfits = Problems::default();
            shared.add_answers(&library, files(), if index == 0 { &mut misfits } else { &mut *problems });
        }

        let declared = declared(&layers, problems);

        let (mut listed, mut defined) = (Vec::new(), Definitions::default());
        for file in layers.pop().iter().flatten().filter(|file| !file.purposes.is_empty()) {
            // Where a lab's layout does not fit a built-in file's own defaults, only that file's purposes suffer.
            let mut misfits = Problems::default();
            let noted = if own.is_some() { &mut *problems } else { &mut misfits };
            let mut conventions = shared.overlaid(&library, [file], noted);
            conventions.add_answers(&library, [file], noted);
            let conventions = Arc::new(conventions);
            for node in file.purposes.iter().take_while(|_| !library.expander.is_spent()) {
                let rows = compile::list(&library, &conventions, file.anf, node, problems);
                for purpose in rows.into_iter().take_while(|_| !library.expander.is_spent()) {
                    problems.note(defined.add("purpose", purpose.id(), purpose.place()));
                    // A user learns of every mistake at once, whatever is chosen.
                    if own.is_some() && purpose.calls().is_empty() {
                        problems.note(purpose.compile(&library));
                    } else if let Some(misfit) = misfits.0.first() {
                        purpose.refuse(misfit);
                    }
                    listed.push(purpose);
                }
            }
        }
        let varies = own.is_none() || declared.iter().any(|dimension| dimension.is_own);
        let (items, dimensions) = (library.items.clone(), OnceLock::new());
        let suite = Self { listed, items, documents, library, shared, declared, dimensions, varies };
        if own.is_some() && (varies || suite.listed.iter().any(|purpose| !purpose.fixes().is_empty())) {
            let dimensions = suite.dimensions.get_or_init(|| suite.compile_dimensions(problems));
            let rivals = dimensions.settings.iter().flat_map(|setting| &setting.not_with);
            for name in suite
                .listed
                .iter()
                .flat_map(Listed::fixes)
                .chain(rivals.filter(|_| dimensions.misfits.is_empty()))
            {
                problems.note(dimensions.check_name(name).map_err(|problem| problem.at(&name.place)));
            }
        }
        for purpose in suite.listed.iter().filter(|purpose| !purpose.calls().is_empty()) {
            purpose.settle(suite.weave_calls(purpose));
            problems.note(purpose.compile(&suite.library));
        }
        suite
    }

    pub fn dimensions(&self) -> &Dimensions {
        self.dimensions.get_or_init(|| self.compile_dimensions(&mut Problems::default()))
    }

    fn compile_dimensions(&self, problems: &mut Problems) -> Dimensions {
        let mut dimensions = Dimensions::default();
        for Declared { name, anf, node, is_own } in &self.declared {
            match dimensions.add(&self.library, &self.shared, (name, *anf, node)) {
                Err(problem) if *is_own => problems.push(problem),
                // A built-in one that does not fit a lab's layouts or preambles is left out.
                Err(problem) => dimensions.misfits.push((name.clone(), problem.message)),
                Ok(()) => {}
            }
        }
        dimensions
    }

    /// The purposes that are `wanted`, each with its variants under this profile. These are the same whatever
    /// else is wanted.
    pub fn families(
        &self,
        wanted: impl Fn(&Listed) -> bool,
        profile: &Profile,
        depth: Depth,
    ) -> Result<(Vec<Family>, LeftOut), Problems> {
        let mut procedures = BTreeMap::<_, Vec<_>>::new();
        self.listed
            .iter()
            .enumerate()
            .for_each(|(index, one)| procedures.entry(one.procedure()).or_default().push(index));
        let (mut planner, mut families) =
            (Planner::new(self.dimensions(), &self.items, profile), BTreeMap::new());
        let mut problems = Problems::default();
        for members in
            procedures.values().filter(|members| members.iter().any(|index| wanted(&self.listed[*index])))
        {
            let compile = |index: &usize| match (
                self.listed[*index].compile(&self.library),
                wanted(&self.listed[*index]),
            ) {
                (compiled, true) => problems.note(compiled).map(|purpose| (*index, purpose)),
                (compiled, false) => {
                    compiled.ok().filter(|_| depth == Depth::EachValue).map(|purpose| (*index, purpose))
                }
            };
            let (indices, purposes): (Vec<_>, Vec<_>) = members.iter().filter_map(compile).unzip();
            let variants = planner.variants(&purposes, depth);
            for ((index, purpose), variants) in indices.into_iter().zip(purposes).zip(variants) {
                if wanted(&self.listed[index]) {
                    families.insert(
                        index,
                        Family { purpose, variants: variants.into_iter().map(Arc::new).collect() },
                    );
                }
            }
        }
        problems.or((families.into_values().collect(), planner.left_out))
    }

    /// The purpose whose id `id` begins with, and the names of the values that follow it.
    pub fn split_id<'i>(&self, id: &'i str) -> Option<(&Listed, Vec<&'i str>)> {
        let ends = id.match_indices(Variation::SEPARATOR).map(|(at, _)| at).chain([id.len()]);
        Vec::from_iter(ends).into_iter().rev().find_map(|end| {
            let purpose = self.listed.iter().find(|purpose| purpose.id().eq_ignore_ascii_case(&id[..end]))?;
            Some((purpose, id[end..].split(Variation::SEPARATOR).skip(1).collect()))
        })
    }

    /// The purpose or the variant that has this id, whether or not a run would hold it.
    pub fn named(&self, id: &str) -> Result<Arc<Purpose>, Problem> {
        let (purpose, values) = self.split_id(id).ok_or_else(|| unknown("test purpose", id, self.ids()))?;
        let purpose = purpose.compile(&self.library)?;
        if values.is_empty() {
            Ok(purpose)
        } else {
            self.dimensions().variant(&purpose, &values, &self.items).map(Arc::new)
        }
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> + Clone {
        self.listed.iter().map(Listed::id)
    }

    /// The purposes that are `wanted`, in the order of their files.
    pub fn purposes(&self, mut wanted: impl FnMut(&Listed) -> bool) -> Result<Vec<Arc<Purpose>>, Problems> {
        let mut problems = Problems::default();
        let chosen = self.listed.iter().filter(|purpose| wanted(purpose));
        let purposes = chosen.filter_map(|purpose| problems.note(purpose.compile(&self.library))).collect();
        problems.or(purposes)
    }
}

/// A user's dimension replaces the built-in one of its name.
fn declared(layers: &[Vec<SuiteFile>], problems: &mut Problems) -> Vec<Declared> {
    let mut declared = Vec::<Declared>::new();
    for (index, layer) in layers.iter().enumerate() {
        let mut defined = Definitions::default();
        for (file, section) in layer.iter().filter_map(|file| Some((file, file.dimensions.as_ref()?))) {
            for (key, node) in problems.note(section.entries()).unwrap_or_default() {
                let name = key.text().unwrap_or_default().to_lowercase();
                problems.note(defined.add("dimension", &name, &key.place));
                declared.retain(|earlier| earlier.name != name);
                declared.push(Declared { name, anf: file.anf, node: node.clone(), is_own: index > 0 });
            }
        }
    }
    declared
}
