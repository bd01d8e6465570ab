//! Runs a job over many files, with one checker for each thread and project.

use crate::queue::Queue;
use jslint_model::ModelHost;
use jslint_project::{File, FileId, Program, Project, Workspace, panic_text};
use jslint_summary::Language;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

/// Whether a checker should start afresh. In plain JavaScript little of it serves later files, and small tables are
/// quicker. TypeScript and JSX lean on instances of generic types, which many files share. Near the end of the run,
/// working those out again would cost more than it saves.
fn is_too_large(host: ModelHost, last: FileId, is_near_end: impl Fn() -> bool) -> bool {
    let file = host.file(last);
    let limit = if file.language == Language::JavaScript && !file.has_jsx { 12 << 20 } else { 40 << 20 };
    host.bytes_used() > limit && (host.bytes_used() > limit + limit / 2 || !is_near_end())
}

/// Files with the programs that they are checked in.
pub struct Session<'w> {
    workspace: &'w Workspace,
    pub programs: Vec<Program>,
    /// The position of a program, the position of a file in the caller's list, and that file.
    tasks: Vec<(usize, usize, FileId)>,
}

impl<'w> Session<'w> {
    /// Reads all that the files' projects reach.
    pub fn load(workspace: &'w Workspace, files: &[FileId]) -> Session<'w> {
        let (mut groups, mut positions) = (Vec::<(Arc<Project>, Vec<FileId>)>::new(), FxHashMap::default());
        let mut tasks = Vec::with_capacity(files.len());
        for (position, &id) in files.iter().enumerate() {
            let project = workspace.project_of(id);
            let group = *positions.entry(Arc::as_ptr(&project)).or_insert(groups.len());
            if group == groups.len() {
                groups.push((project, Vec::new()));
            }
            groups[group].1.push(id);
            tasks.push((group, position, id));
        }
        let programs =
            groups.into_par_iter().map(|(project, linted)| Program::load(workspace, project, &linted)).collect();
        tasks.sort_by_key(|&(group, ..)| group);
        Session { workspace, programs, tasks }
    }

    /// The job's result for each file, in the caller's order. The error is what a panic said.
    pub fn run<R: Send>(
        &self,
        job: impl for<'p> Fn(ModelHost<'p>, &'p File, usize) -> R + Sync,
    ) -> Vec<Result<R, String>> {
        let workers = rayon::current_num_threads().min(self.tasks.len());
        let queue = Queue::new(self.tasks.iter().copied(), |&(.., id)| self.workspace.file(id).tree.size(), workers);
        let work = |worker| {
            let take = || queue.take(worker);
            let (mut results, mut task) = (Vec::new(), take());
            while let Some((group, ..)) = task {
                let with_one_model = || {
                    ModelHost::run(self.workspace, &self.programs[group], |host| {
                        let before = results.len();
                        while let Some((_, position, id)) = task.filter(|task| task.0 == group) {
                            let result = job(host, host.file(id), position);
                            host.finish_file();
                            results.push((position, Ok(result)));
                            task = take();
                            let is_near_end = || queue.left_for_each() < results.len() - before;
                            if host.has_met_limit() || is_too_large(host, id, is_near_end) {
                                break;
                            }
                        }
                    })
                };
                // A model that stopped halfway through an answer is not used again.
                if let (Err(panic), Some((_, position, _))) = (catch_unwind(AssertUnwindSafe(with_one_model)), task) {
                    results.push((position, Err(panic_text(&*panic))));
                    task = take();
                }
            }
            results
        };
        let mut results: Vec<_> = (0..workers).into_par_iter().with_max_len(1).flat_map_iter(work).collect();
        results.sort_unstable_by_key(|&(position, _)| position);
        results.into_iter().map(|(_, result)| result).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_the_result_of_its_file_alone() {
        let folder = tempfile::tempdir().unwrap();
        let mut workspace = Workspace::default();
        let files = ["a.js", "b.js", "c.js"].map(|name| workspace.add_linted(&folder.path().join(name)));
        let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
        let job = || Session::load(&workspace, &files).run(|_, _, at| if at == 1 { panic!("on purpose") } else { at });
        let bug = "jslint failed on this file, which is a bug in jslint: on purpose";
        assert_eq!(pool.install(job), [Ok(0), Err(bug.to_owned()), Ok(2)]);
    }
}
