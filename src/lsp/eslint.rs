//! ESLint's share in the editor. Each workspace folder gets one warm process, and a thread that waits for it.

use super::disk::Disk;
use jslint_engine::config::{Buffers, Configs, EslintKey, Settings};
use jslint_engine::eslint::{CONFIG_NAMES, Eslint, Options, Suppressions};
use jslint_engine::{Fatal, Scope};
use jslint_project::{Encoding, Workspace};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};

/// A buffer for ESLint to lint.
struct Question {
    number: u64,
    path: PathBuf,
    text: String,
    buffers: Buffers,
}

/// `None` for a file that ESLint does not lint.
pub type Plan = Result<Option<Arc<Settings>>, Fatal>;

enum News {
    /// Comes once when the split is known, and again when ESLint has linted the text.
    Plan {
        path: PathBuf,
        plan: Plan,
    },
    Sources(Vec<PathBuf>),
    /// All questions up to this one are answered.
    Done(u64),
}

pub struct Bridge {
    pub eslint: Arc<Eslint>,
    questions: Sender<Question>,
    news: Receiver<News>,
    asked: u64,
    answered: u64,
    /// The text that each file was last asked about.
    texts: FxHashMap<PathBuf, String>,
    pub plans: FxHashMap<PathBuf, Plan>,
    /// What the config is made of.
    sources: Disk,
}

/// Where ESLint runs for a file, if it has a config there. `open` is the workspace folder.
pub fn place_of(file: &Path, open: &Path, configs: &Configs) -> Option<EslintKey> {
    let has_config = |folder: &&Path| CONFIG_NAMES.iter().any(|name| folder.join(name).is_file());
    let found = || {
        let nearest = file.ancestors().skip(1).find(has_config)?;
        Some(EslintKey { folder: if nearest.starts_with(open) { nearest } else { open }.to_owned(), file: None })
    };
    let at_top = || has_config(&open).then(|| EslintKey { folder: open.to_owned(), file: None });
    configs.of_file(file).ok().and_then(|config| config.eslint.clone()).or_else(at_top).or_else(found)
}

impl Bridge {
    pub fn start(EslintKey { folder, file }: EslintKey) -> Result<Bridge, Fatal> {
        let (mut sources, suppressions) = (Disk::default(), folder.join(Suppressions::DEFAULT_NAME));
        let markers = super::editor::PACKAGE_MARKERS.iter().map(|name| folder.join(name));
        markers.chain(file.clone()).chain([suppressions.clone()]).for_each(|path| sources.watch(&path));
        let mut eslint = Eslint::new(Options { cwd: folder.clone(), config_file: file, ..Options::default() }, None);
        eslint.suppressions = Suppressions::read(suppressions, folder.clone())?;

        let (eslint, (questions, asked), (tell, news)) = (Arc::new(eslint), channel(), channel());
        let worker = Worker { eslint: eslint.clone(), folder, tell };
        let thread = std::thread::Builder::new().stack_size(jslint_summary::STACK_BYTES);
        thread.spawn(move || worker.serve(asked)).map_err(|error| format!("Cannot start a thread: {error}."))?;
        let (texts, plans) = Default::default();
        Ok(Bridge { eslint, questions, news, asked: 0, answered: 0, texts, plans, sources })
    }

    /// Does nothing if this very text was asked about last.
    pub fn ask(&mut self, path: &Path, text: &str, buffers: &Buffers) {
        if self.texts.get(path).is_some_and(|last| last == text) {
            return;
        }
        let configs = path.ancestors().skip(1).flat_map(|folder| CONFIG_NAMES.map(|name| folder.join(name)));
        configs.for_each(|config| self.sources.watch(&config));
        self.texts.insert(path.to_owned(), text.to_owned());
        self.asked += 1;
        let question =
            Question { number: self.asked, path: path.to_owned(), text: text.to_owned(), buffers: buffers.clone() };
        if self.questions.send(question).is_err() {
            self.answered = self.asked;
        }
    }

    /// Has every file asked about again, since something that its findings rest on has changed.
    pub fn forget_answers(&mut self) {
        self.texts.clear();
        self.eslint.forget_answers();
    }

    pub fn forget_text(&mut self, path: &Path) {
        self.texts.remove(path);
    }

    pub fn is_waiting(&self) -> bool {
        self.answered < self.asked
    }

    pub fn has_new_config(&mut self) -> bool {
        !self.sources.changes().is_empty()
    }

    /// The files of which there is news. With `waits`, all questions are answered first.
    pub fn take_news(&mut self, waits: bool) -> Vec<PathBuf> {
        let mut changed = Vec::new();
        loop {
            let news = if waits && self.is_waiting() { self.news.recv().ok() } else { self.news.try_recv().ok() };
            match news {
                Some(News::Plan { path, plan }) => {
                    self.plans.insert(path.clone(), plan);
                    changed.push(path);
                }
                Some(News::Sources(paths)) => paths.iter().for_each(|path| self.sources.watch(path)),
                Some(News::Done(number)) => self.answered = number,
                None => return changed,
            }
        }
    }
}

struct Worker {
    eslint: Arc<Eslint>,
    folder: PathBuf,
    tell: Sender<News>,
}

impl Worker {
    fn serve(self, asked: Receiver<Question>) {
        let mut has_told_sources = false;
        while let Ok(first) = asked.recv() {
            // Of the texts that were typed meanwhile, only the last of each file counts.
            let waiting: Vec<_> = [first].into_iter().chain(asked.try_iter()).collect();
            let is_latest =
                |it: &&Question| waiting.iter().all(|other| other.path != it.path || other.number <= it.number);
            for question in waiting.iter().rev().filter(is_latest) {
                // A process that has died, or has loaded a broken config, gets one successor.
                let plan = self.answer(question).or_else(|_| {
                    self.eslint.restart();
                    self.answer(question)
                });
                let _ = self.tell.send(News::Plan { path: question.path.clone(), plan });
            }
            if !std::mem::replace(&mut has_told_sources, true) {
                let _ = self.tell.send(News::Sources(self.eslint.sources().unwrap_or_default()));
            }
            self.eslint.take_printed();
            let _ = self.tell.send(News::Done(waiting.last().map_or(0, |last| last.number)));
        }
    }

    fn answer(&self, Question { path, text, buffers, .. }: &Question) -> Plan {
        let (configs, mut workspace) = (Configs::with_buffers(buffers.clone()).beside_eslint(), Workspace::default());
        workspace.add_folder(self.folder.clone());
        let scope = Scope { configs: &configs, top: &self.folder };
        let Some(target) = self.eslint.target_for(path, text, scope, &mut workspace)? else { return Ok(None) };
        let _ = self.tell.send(News::Plan { path: path.clone(), plan: Ok(Some(target.settings.clone())) });
        workspace.set_text(target.id, Some((text.clone(), Encoding::default())));
        self.eslint.prepare(&workspace, &target)?;
        Ok(Some(target.settings))
    }
}
