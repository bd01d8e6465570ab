//! The life of a model. Rules never see this.

use crate::api::model::Model;
use crate::checker::Checker;
use bumpalo::Bump;
use jslint_project::{File, FileId, Program, Workspace};

/// Runs one thread's model of one program.
#[derive(Clone, Copy)]
pub struct ModelHost<'p>(&'p Checker<'p>);

impl ModelHost<'_> {
    /// The model and all its answers end with the job. Needs a thread with [`jslint_summary::STACK_BYTES`] of stack.
    pub fn run<R>(workspace: &Workspace, program: &Program, job: impl for<'p> FnOnce(ModelHost<'p>) -> R) -> R {
        let arena = Bump::new();
        let checker = Checker::new(&arena, workspace, program);
        job(ModelHost(&checker))
    }
}

impl<'p> ModelHost<'p> {
    pub fn workspace(self) -> &'p Workspace {
        self.0.workspace
    }

    pub fn model(self) -> Model<'p> {
        Model { checker: self.0 }
    }

    pub fn file(self, id: FileId) -> &'p File {
        self.0.workspace.file(id)
    }

    /// Starts a new question from outside, with a full budget.
    #[inline]
    pub fn renew_budget(self) {
        self.0.renew_budget();
    }

    /// For a later text of a file, whose `declare module` blocks say the same as those that the model has merged.
    pub fn adopt_draft(self, draft: &'p File) {
        for (id, module, _) in draft.module_blocks() {
            self.0.link_block(crate::Node { file: draft, id }, module);
        }
    }

    /// Frees what only served the file just checked.
    pub fn finish_file(self) {
        self.0.flow.forget_walks();
        self.0.tables.settled_contexts.clear();
    }

    /// Whether any answer so far has followed an import to this file.
    pub fn has_imported(self, file: FileId) -> bool {
        self.0.tables.imported.get(&file).is_some()
    }

    /// The files to which an answer so far has followed an import.
    pub fn imported_files(self) -> Vec<FileId> {
        self.0.tables.imported.keys()
    }

    /// Whether an answer was cut short. The simple types that it met on its way may then be kept as not known, so the
    /// model should serve no other file.
    pub fn has_met_limit(self) -> bool {
        self.0.has_met_limit.get()
    }

    pub fn bytes_used(self) -> usize {
        self.0.arena.allocated_bytes() - self.0.arena.chunk_capacity()
    }
}
