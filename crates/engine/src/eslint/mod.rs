//! Linting from an ESLint config. jslint runs the rules that it has, and the project's own ESLint is a second source
//! of findings for the rest.

mod answers;
mod combine;
mod comments;
mod planning;
mod pool;
mod split;
mod suppressions;

pub use jslint_bridge::{CONFIG_NAMES, Options};
pub use split::{Placed, Side, Split};
pub use suppressions::{Recording, Suppressions};

use crate::{Fatal, Linted, Linter, Target};
use answers::Answers;
use jslint_project::Workspace;
use pool::{Pool, Task};
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

/// One project's ESLint. Its processes start when they are first needed, and again if one has ended.
pub struct Eslint {
    pool: Pool,
    answers: Answers,
    /// Rules that only warn need not run.
    pub skips_warnings: bool,
    pub suppressions: Suppressions,
    /// Known once something has been listed.
    installation: OnceLock<Installation>,
}

struct Installation {
    major: u32,
    config_file: Option<PathBuf>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// `options` with what the script has to know of our rules.
pub(crate) fn with_our_rules(options: Options) -> Options {
    Options { our_rules: jslint_rules::all().flat_map(|rule| rule.meta.eslint_names()).collect(), ..options }
}

/// The rule that has this name in an ESLint config.
pub(crate) fn our_rule(usual_name: &str) -> Option<&'static jslint_lint::Definition> {
    let as_eslints = format!("{}{usual_name}", jslint_lint::ESLINT_PREFIX);
    let candidates = [as_eslints.as_str(), usual_name].map(jslint_rules::find);
    candidates.into_iter().flatten().find(|rule| rule.meta.eslint_names().iter().any(|name| name == usual_name))
}

impl Eslint {
    /// With a `cache`, ESLint's answers are kept in that file from run to run.
    pub fn new(options: Options, cache: Option<PathBuf>) -> Eslint {
        Eslint {
            pool: Pool::new(with_our_rules(options)),
            answers: Answers::read(cache),
            skips_warnings: false,
            suppressions: Suppressions::default(),
            installation: OnceLock::new(),
        }
    }

    pub fn config_file(&self) -> Option<&PathBuf> {
        self.installation.get()?.config_file.as_ref()
    }

    /// What the config and the plugins have printed.
    pub fn take_printed(&self) -> Vec<String> {
        self.pool.take_printed()
    }

    pub fn write_cache(&self) -> Result<(), Fatal> {
        self.answers.write()
    }

    /// For when a change to one file may change the findings in another.
    pub fn forget_answers(&self) {
        self.answers.clear();
    }

    /// Has the config loaded again when it is next needed.
    pub fn restart(&self) {
        self.pool.stop();
        self.answers.clear();
    }

    /// The project's own files that the config has loaded, such as a local plugin.
    pub fn sources(&self) -> Result<Vec<PathBuf>, Fatal> {
        self.pool.with_main(jslint_bridge::Worker::sources)
    }

    /// The two sides run side by side.
    pub(crate) fn lint(&self, linter: &Linter, workspace: &Workspace, targets: &[Target]) -> Linted {
        let threads = rayon::current_num_threads();
        let ask = |tasks: Vec<Task>| self.ask(&tasks, threads, linter);
        let tasks = targets.iter().filter_map(|target| Task::of(workspace, target)).collect();
        let (mut linted, asked) = std::thread::scope(|scope| {
            let asking = scope.spawn(|| linter.timing.phase("ESLint", || ask(tasks)));
            (
                linter.lint_natively(workspace, targets),
                asking.join().unwrap_or(Err("jslint failed while asking ESLint.".into())),
            )
        });
        // ESLint's parser has the last word on a file that ours refuses.
        let is_refused = |(_, outcome): &(_, &crate::Outcome)| outcome.problems.iter().any(crate::Problem::is_fatal);
        let refused = targets.iter().zip(&linted.outcomes).filter(is_refused);
        let asked =
            asked.and_then(|()| ask(refused.filter_map(|(target, _)| Task::whole(workspace, target)).collect()));
        linted.failure = asked.err();
        self.combine(workspace, targets, &mut linted.outcomes);
        linted
    }

    /// Has ESLint lint one text, so that [`Self::combine`] finds the answer.
    pub fn prepare(&self, workspace: &Workspace, target: &Target) -> Result<(), Fatal> {
        self.ask(Task::of(workspace, target).as_slice(), 1, &Linter::default())
    }

    fn ask(&self, tasks: &[Task], threads: usize, linter: &Linter) -> Result<(), Fatal> {
        let unanswered: Vec<_> = tasks.iter().filter(|task| self.answers.get(task).is_none()).collect();
        linter.progress.inspect(|progress| progress.add_files(unanswered.len()));
        self.pool.lint(&unanswered, threads, |task, answer| {
            linter.progress.inspect(|progress| progress.start_file());
            linter.timing.add_eslint_rules(&answer.times);
            self.answers.insert(task, answer);
        })
    }
}
