//! Spreads ESLint's share over Node processes.

use super::{Split, lock};
use crate::{Fatal, Target};
use jslint_bridge::{Answer, Job, Options, Worker};
use jslint_project::{Encoding, Workspace};
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Each process has to load the config and warm up, which takes about as long as linting this much code.
const BYTES_PER_PROCESS: usize = 600_000;

/// One file for ESLint.
pub(super) struct Task<'a> {
    pub path: &'a Path,
    pub text: &'a str,
    has_bom: bool,
    pub split: &'a Split,
    /// Whether ESLint runs every rule, and applies the comments.
    pub is_whole: bool,
}

impl<'a> Task<'a> {
    /// `None` if nothing is left for ESLint.
    pub fn of(workspace: &'a Workspace, target: &'a Target) -> Option<Task<'a>> {
        let split = target.settings.eslint.as_deref().filter(|split| split.needs_eslint())?;
        Some(Task { is_whole: !split.is_shared, ..Task::whole(workspace, target)? })
    }

    /// `None` for a file that cannot be read.
    pub fn whole(workspace: &'a Workspace, target: &'a Target) -> Option<Task<'a>> {
        let (split, (text, encoding)) = (target.settings.eslint.as_deref()?, workspace.text_alone(target.id).ok()?);
        let has_bom = encoding == Encoding::Utf8 { bom: true };
        split.notice.is_none().then(|| Task { path: workspace.path(target.id), text, has_bom, split, is_whole: true })
    }

    fn run(&self, worker: &mut Worker, may_build_program: bool) -> Result<Option<Answer>, Fatal> {
        let (&Task { path, text, has_bom, split, is_whole }, compiler) = (self, self.split.compiler.as_ref());
        let skipped = split.skipped(is_whole);
        worker.lint(&Job { path, text, has_bom, skipped: &skipped, is_shared: !is_whole, compiler, may_build_program })
    }
}

pub(super) struct Pool {
    options: Options,
    /// It stays warm, and is the only one that builds a TypeScript program, since each other would build it again.
    main: Mutex<Option<Worker>>,
    printed: Mutex<Vec<String>>,
}

impl Pool {
    pub fn new(options: Options) -> Pool {
        Pool { options, main: Mutex::default(), printed: Mutex::default() }
    }

    pub fn with_main<R>(&self, ask: impl FnOnce(&mut Worker) -> Result<R, Fatal>) -> Result<R, Fatal> {
        let mut main = lock(&self.main);
        let mut worker = main.take().map_or_else(|| Worker::start(&self.options), Ok)?;
        let answer = ask(&mut worker);
        lock(&self.printed).extend(worker.take_printed());
        *main = Some(worker).filter(|worker| !worker.has_ended());
        answer
    }

    /// The next question starts a new process.
    pub fn stop(&self) {
        *lock(&self.main) = None;
    }

    pub fn take_printed(&self) -> Vec<String> {
        let mut seen = BTreeSet::new();
        lock(&self.printed).drain(..).filter(|line| seen.insert(line.clone())).collect()
    }

    pub fn lint(&self, tasks: &[&Task], threads: usize, take: impl Fn(&Task, Answer) + Sync) -> Result<(), Fatal> {
        let (typed, tasks): (Vec<&Task>, Vec<_>) = tasks.iter().partition(|task| task.is_whole && task.split.has_types);
        let (next, put_off) = (AtomicUsize::new(0), Mutex::new(Vec::new()));
        let take_one = |worker: &mut Worker, task: &Task| {
            let _: () = task.run(worker, true)?.into_iter().for_each(|it| take(task, it));
            Ok::<_, Fatal>(())
        };
        let help = || {
            let mut worker = Worker::start(&self.options)?;
            while let Some(&task) = tasks.get(next.fetch_add(1, Ordering::Relaxed)) {
                match task.run(&mut worker, false)? {
                    Some(answer) => take(task, answer),
                    None => lock(&put_off).push(task),
                }
            }
            lock(&self.printed).extend(worker.take_printed());
            Ok(())
        };
        let lead = |worker: &mut Worker| {
            let shared = std::iter::from_fn(|| tasks.get(next.fetch_add(1, Ordering::Relaxed)));
            typed.iter().chain(shared).try_for_each(|task| take_one(worker, task))
        };
        if typed.is_empty() && tasks.is_empty() {
            return Ok(());
        }
        let helpers = (tasks.iter().map(|task| task.text.len()).sum::<usize>() / BYTES_PER_PROCESS).min(threads - 1);
        // After a failure the others take no more work.
        let stop = |_: &Fatal| next.store(tasks.len(), Ordering::Relaxed);
        std::thread::scope(|scope| {
            let helping: Vec<_> = (0..helpers).map(|_| scope.spawn(|| help().inspect_err(stop))).collect();
            let led = self.with_main(lead).inspect_err(stop);
            helping.into_iter().filter_map(|helper| helper.join().ok()).chain([led]).collect::<Result<(), Fatal>>()
        })?;
        self.with_main(|worker| lock(&put_off).iter().try_for_each(|task| take_one(worker, task)))
    }
}
