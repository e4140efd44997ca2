//! The purposes of the suite files. All are listed at once, but a built-in one is compiled only when it is wanted.

use std::sync::Arc;

use super::Purpose;
use super::compile::{self, Conventions, Listed};
use super::items::Items;
use super::library::{Definitions, Library, builtin_files};
use crate::source::{File, Node, Problems};
use crate::wire::Layouts;

pub(crate) struct Suite {
    pub listed: Vec<Listed>,
    pub items: Items,
    /// The files that were listed, for their catalogues and freedoms.
    pub documents: Vec<Node>,
    library: Library,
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
                    if own.is_some() {
                        problems.note(purpose.compile(&library));
                    } else if let Some(misfit) = misfits.0.first() {
                        purpose.refuse(misfit);
                    }
                    listed.push(purpose);
                }
            }
        }
        Self { listed, items: library.items.clone(), documents, library }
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
