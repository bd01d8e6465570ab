//! ESLint's latest answer for each file. With `--cache` they outlive the run, in a file of our own: they hold only
//! ESLint's share, so in `.eslintcache` they would hide findings from a plain `eslint --cache`.

use super::lock;
use super::pool::Task;
use crate::{Fatal, shown, write_atomically};
use jslint_bridge::Answer;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::sync::Mutex;

pub(super) struct Answers {
    file: Option<PathBuf>,
    /// Each with a hash of all that it rests on.
    by_path: Mutex<BTreeMap<PathBuf, (u64, Answer)>>,
}

fn hash_of(task: &Task) -> u64 {
    let mut hasher = DefaultHasher::new();
    let split = task.split;
    (
        env!("CARGO_PKG_VERSION"),
        task.text,
        task.is_whole,
        &split.fingerprint,
        &split.compiler,
        split.skipped(task.is_whole),
    )
        .hash(&mut hasher);
    hasher.finish()
}

impl Answers {
    /// A cache that cannot be read is an empty one.
    pub fn read(file: Option<PathBuf>) -> Answers {
        let stored = file.as_ref().and_then(|file| serde_json::from_slice(&std::fs::read(file).ok()?).ok());
        Answers { file, by_path: Mutex::new(stored.unwrap_or_default()) }
    }

    pub fn get(&self, task: &Task) -> Option<Answer> {
        let (hash, answer) = lock(&self.by_path).get(task.path).cloned()?;
        (hash == hash_of(task)).then_some(answer)
    }

    pub fn insert(&self, task: &Task, answer: Answer) {
        let hash = hash_of(task);
        lock(&self.by_path).insert(task.path.to_owned(), (hash, answer));
    }

    pub fn clear(&self) {
        lock(&self.by_path).clear();
    }

    pub fn write(&self) -> Result<(), Fatal> {
        let Some(file) = &self.file else { return Ok(()) };
        let mut by_path = lock(&self.by_path);
        by_path.retain(|path, _| path.exists());
        let bytes = serde_json::to_vec(&*by_path).map_err(std::io::Error::other);
        let written =
            file.parent().map_or(Ok(()), std::fs::create_dir_all).and_then(|()| write_atomically(file, &bytes?));
        written.map_err(|error| format!("Cannot write {}: {error}.", shown(file)))
    }
}
