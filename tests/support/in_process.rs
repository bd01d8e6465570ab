//! Runs the engine on a sandbox, in this process.

use crate::support::sandbox::Sandbox;
use jslint_engine::config::Configs;
use jslint_engine::{Lines, Linter, Outcome, Target, discover, fixer, thread_pool};
use jslint_lint::Safety;
use jslint_project::{FileId, Workspace};
use std::sync::{Arc, LazyLock};

/// Runs a test on threads whose stacks are large enough for the engine.
pub fn on_engine_threads<R: Send>(test: impl FnOnce() -> R + Send) -> R {
    static POOL: LazyLock<rayon::ThreadPool> = LazyLock::new(|| thread_pool(None).unwrap());
    POOL.install(test)
}

pub struct Project<'a> {
    sandbox: &'a Sandbox,
    pub workspace: Workspace,
    pub targets: Vec<Target>,
}

impl<'a> Project<'a> {
    pub fn open(sandbox: &'a Sandbox) -> Project<'a> {
        let mut workspace = Workspace::default();
        let found =
            discover(std::slice::from_ref(&sandbox.root), &Arc::new(Configs::default()), &mut workspace).unwrap();
        Project { sandbox, workspace, targets: found.targets }
    }

    /// From the sandbox's root, where the file is in it.
    pub fn name(&self, id: FileId) -> String {
        let path = self.workspace.path(id);
        path.strip_prefix(&self.sandbox.root).unwrap_or(path).to_string_lossy().replace('\\', "/")
    }

    pub fn text(&self, name: &str) -> &str {
        self.workspace.text(self.workspace.find(&jslint_project::join(&self.sandbox.root, name)).unwrap())
    }

    pub fn lint(&self) -> Vec<Outcome> {
        Linter::default().lint(&self.workspace, &self.targets).outcomes
    }

    /// Changes the workspace's copies, and returns what is left to report.
    pub fn fix(&mut self, allowed: Safety) -> Vec<Outcome> {
        let linter = Linter { records_basis: true, ..Linter::default() };
        fixer::fix(&linter, &mut self.workspace, &self.targets, allowed, |_| true).outcomes
    }

    /// Each finding as `file:line rule`. Without a rule, its message stands there.
    pub fn findings(&self, outcomes: &[Outcome]) -> Vec<String> {
        let mut findings = Vec::new();
        for outcome in outcomes {
            let lines = Lines::new(self.workspace.text(outcome.id));
            for finding in outcome.problems.iter().map(|problem| &problem.finding) {
                let label = finding.rule.unwrap_or(&finding.message);
                findings.push(format!("{}:{} {label}", self.name(outcome.id), lines.line(finding.span.start)));
            }
        }
        findings
    }
}
