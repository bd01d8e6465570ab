//! A workspace that is being typed in, with a model that outlives the edits to one file.
//!
//! What a model has worked out about other files stays true as long as none of them led it back to that file.

use crate::discover::Target;
use crate::linted::Linted;
use crate::linter::Linter;
use jslint_model::ModelHost;
use jslint_project::{Encoding, FileId, Program, Workspace};
use jslint_summary::Needs;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::JoinHandle;

/// What later answers add to a model is mostly about texts that are gone. Past this, it starts afresh.
const MAX_GROWTH_BYTES: usize = 16 << 20;

#[derive(Default)]
pub struct LiveWorkspace {
    workspace: Arc<Workspace>,
    kept: Option<KeptModel>,
}

impl std::ops::Deref for LiveWorkspace {
    type Target = Workspace;

    fn deref(&self) -> &Workspace {
        &self.workspace
    }
}

impl LiveWorkspace {
    /// For any change but an edit. It ends the model.
    pub fn changed(&mut self) -> &mut Workspace {
        if let Some(KeptModel { questions, thread, .. }) = self.kept.take() {
            drop(questions);
            // A panic there has been answered already.
            let _ = thread.join();
        }
        let workspace = Arc::get_mut(&mut self.workspace).expect("only the model's thread shares the workspace");
        workspace.end_drafts();
        workspace
    }

    pub fn edit(&mut self, id: FileId, text: &str) {
        if !self.workspace.add_draft(id, text) {
            self.changed().set_text(id, Some((text.to_owned(), Encoding::default())));
        }
    }

    /// Lints any file, with a model of its own. Must run in a [`crate::thread_pool`].
    pub fn lint(&self, target: &Target) -> Linted {
        linter().lint(&self.workspace, std::slice::from_ref(target))
    }

    /// Lints the file that the next edit is expected in. Must run in a [`crate::thread_pool`].
    pub fn lint_edited(&mut self, target: &Target) -> Linted {
        if !target.settings.rules.needs().contains(Needs::TYPES) {
            return linter().lint(self.changed(), std::slice::from_ref(target));
        }
        if let Some(linted) = self.kept.as_ref().and_then(|kept| kept.lint(target)) {
            return linted;
        }
        self.changed().expect(target.id, target.settings.rules.needs());
        self.changed().start_drafts(target.id);
        self.kept = KeptModel::start(self.workspace.clone(), target.id);
        // An ordinary run turns a panic into a problem.
        self.kept.as_ref().and_then(|kept| kept.lint(target)).unwrap_or_else(|| self.lint(target))
    }
}

fn linter() -> Linter<'static> {
    Linter { records_basis: true, ..Linter::default() }
}

/// A model borrows its arena, so it lives on the stack of a thread of its own.
struct KeptModel {
    file: FileId,
    questions: Sender<Target>,
    answers: Receiver<Linted>,
    thread: JoinHandle<()>,
}

impl KeptModel {
    fn start(workspace: Arc<Workspace>, file: FileId) -> Option<KeptModel> {
        let program = Program::load(&workspace, workspace.project_of(file), &[file]);
        let ((questions, asked), (answered, answers)) = (channel(), channel());
        let work = move || ModelHost::run(&workspace, &program, |host| answer(host, &program, asked, answered));
        let thread = std::thread::Builder::new().stack_size(jslint_summary::STACK_BYTES).spawn(work).ok()?;
        Some(KeptModel { file, questions, answers, thread })
    }

    /// `None` if the model has ended, or is for another file.
    fn lint(&self, target: &Target) -> Option<Linted> {
        (target.id == self.file).then(|| self.questions.send(target.clone()).ok())??;
        self.answers.recv().ok()
    }
}

fn answer(host: ModelHost, program: &Program, questions: Receiver<Target>, answers: Sender<Linted>) {
    let mut first_size = None;
    for target in questions {
        if first_size.is_some() {
            host.adopt_draft(host.file(target.id));
        }
        let linted = linter().lint_with(host, program, &target);
        // From here on, the types of other files may rest on a text that is gone.
        let is_spoilt = host.has_imported(target.id) || host.has_met_limit();
        let is_worn = host.bytes_used() > *first_size.get_or_insert(host.bytes_used()) + MAX_GROWTH_BYTES;
        if answers.send(linted).is_err() || is_spoilt || is_worn {
            return;
        }
    }
}
