//! Which changes to other files outdate a file's findings. The fixer and the editor lint only those again.

use crate::problem::Problem;
use crate::surface::Surface;
use crate::unseen::Unseen;
use jslint_project::FileId;
use jslint_summary::Needs;
use rustc_hash::FxHashSet;

/// What the findings of one file rest on, beside its own text.
#[derive(Clone, Default)]
pub struct Basis {
    needs: Needs,
    /// The files that its model has taken types from.
    imported: Vec<FileId>,
    /// The files that its findings point into.
    cited: Vec<FileId>,
    /// Its part of what the run could not see.
    pub(crate) unseen: Unseen,
}

/// The files whose text has changed, by how far that shows.
#[derive(Default)]
pub struct Changes {
    texts: FxHashSet<FileId>,
    types: FxHashSet<FileId>,
    has_outline: bool,
    has_program: bool,
}

impl Basis {
    pub(crate) fn new(needs: Needs, imported: Vec<FileId>, problems: &[Problem], unseen: Unseen) -> Basis {
        let cited = problems.iter().filter_map(|problem| Some(problem.finding.origin.as_ref()?.file)).collect();
        Basis { needs, imported, cited, unseen }
    }

    pub fn looks_at_other_files(&self) -> bool {
        self.needs.intersects(Needs::TYPES | Needs::MODULES)
    }

    pub fn is_outdated_by(&self, changes: &Changes) -> bool {
        (changes.has_program && self.looks_at_other_files())
            || (changes.has_outline && self.needs.contains(Needs::MODULES))
            || self.imported.iter().any(|file| changes.types.contains(file))
            || self.cited.iter().any(|file| changes.texts.contains(file))
    }
}

impl Changes {
    /// Outdates every file that looks at another.
    pub(crate) fn sweeping() -> Changes {
        Changes { has_program: true, ..Changes::default() }
    }

    pub fn add(&mut self, file: FileId, before: Surface, after: Surface) {
        self.texts.insert(file);
        self.types.extend((before.types != after.types).then_some(file));
        self.has_outline |= before.outline != after.outline;
        self.has_program |= before.program != after.program;
    }
}
