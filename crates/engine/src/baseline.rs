//! The baseline: findings that are known and not reported.
//!
//! A finding is known by its file, its rule and the code that it is on, so it survives moved lines.

use crate::Fatal;
use crate::files::{shown, write_atomically};
use crate::problem::{Outcome, Problem};
use jslint_project::{File, Workspace};
use jslint_tree::Span;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

pub const DEFAULT_NAME: &str = "jslint-baseline.jsonl";
const VERSION: u64 = 1;
const MAX_CODE_CHARS: usize = 120;

#[derive(Serialize, Deserialize, Clone, PartialEq, Eq, PartialOrd, Ord)]
#[serde(deny_unknown_fields)]
struct Entry {
    /// From the baseline's folder, with `/`.
    file: String,
    rule: String,
    /// The start of the finding's line and its own code, without white space.
    code: String,
}

pub struct Baseline {
    path: PathBuf,
    /// How many findings each entry covers.
    entries: BTreeMap<Entry, usize>,
}

fn code_at(file: &File, span: Span) -> String {
    let (before, after) = file.text.split_at(file.text.floor_char_boundary(span.start as usize));
    let is_code = |c: &char| !c.is_whitespace();
    let on_line = |c: &char| !matches!(c, '\n' | '\r');
    let lead: Vec<char> = before.chars().rev().take_while(on_line).filter(is_code).take(MAX_CODE_CHARS / 3).collect();
    lead.into_iter().rev().chain(after.chars().take_while(on_line).filter(is_code)).take(MAX_CODE_CHARS).collect()
}

impl Baseline {
    /// A file that does not exist is an empty baseline.
    pub fn read(path: PathBuf) -> Result<Baseline, Fatal> {
        let mut baseline = Baseline { path, entries: BTreeMap::new() };
        if !baseline.path.exists() {
            return Ok(baseline);
        }
        let name = shown(&baseline.path);
        let (text, _) = jslint_project::read_text(&baseline.path).map_err(|message| format!("{name}: {message}"))?;
        let damaged = |line: usize| {
            format!(
                "{name}:{}: The baseline is damaged here, and is left as it is. Restore it, or delete it and run --write-baseline.",
                line + 1
            )
        };
        let mut lines = text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
        let header = lines.next().and_then(|(_, line)| serde_json::from_str::<serde_json::Value>(line).ok());
        match header.and_then(|header| header["jslintBaseline"].as_u64()) {
            Some(VERSION) => {}
            Some(newer) if newer > VERSION => {
                return Err(format!(
                    "{name}: The baseline has version {newer}, from a newer jslint. This one reads version {VERSION}, and leaves it as it is."
                ));
            }
            _ => return Err(damaged(0)),
        }
        for (number, line) in lines {
            *baseline.entries.entry(serde_json::from_str(line).map_err(|_| damaged(number))?).or_default() += 1;
        }
        Ok(baseline)
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }

    fn name_of(&self, file: &Path) -> String {
        jslint_project::relative(self.folder(), file)
    }

    /// Syntax errors and the like cannot be recorded.
    fn entry(&self, file: &File, problem: &Problem) -> Option<Entry> {
        Some(Entry {
            rule: problem.finding.rule?.to_owned(),
            file: self.name_of(&file.path),
            code: code_at(file, problem.finding.span),
        })
    }

    fn entries_of(&self, workspace: &Workspace, outcomes: &[Outcome]) -> BTreeMap<Entry, usize> {
        let mut found = BTreeMap::new();
        for outcome in outcomes {
            for entry in outcome.problems.iter().filter_map(|problem| self.entry(workspace.file(outcome.id), problem)) {
                *found.entry(entry).or_default() += 1;
            }
        }
        found
    }

    /// Drops what is mended and, with `adds`, records what is new. Files that were not linted keep their entries.
    pub fn update(&mut self, workspace: &Workspace, outcomes: &[Outcome], adds: bool) -> Result<usize, Fatal> {
        let linted = outcomes.iter().filter(|outcome| !outcome.problems.iter().any(|problem| problem.is_fatal()));
        let linted: BTreeSet<_> = linted.map(|outcome| self.name_of(workspace.path(outcome.id))).collect();
        let (mut found, folder) = (self.entries_of(workspace, outcomes), self.folder().to_owned());
        self.entries.retain(|entry, count| {
            if linted.contains(&entry.file) {
                *count = found.get(entry).map_or(0, |&now| now.min(*count));
            }
            *count > 0 && folder.join(&entry.file).exists()
        });
        if adds {
            self.entries.append(&mut found);
        }
        let mut text = format!("{{\"jslintBaseline\":{VERSION}}}\n");
        for (entry, &count) in &self.entries {
            text += &(serde_json::to_string(entry).unwrap_or_default() + "\n").repeat(count);
        }
        write_atomically(&self.path, text.as_bytes())
            .map_err(|error| format!("Cannot write {}: {error}.", shown(&self.path)))?;
        Ok(self.entries.values().sum())
    }

    /// Takes out the findings that are known, and counts them.
    pub fn hide_known(&self, workspace: &Workspace, outcomes: &mut [Outcome]) -> usize {
        let mut used = BTreeMap::<Entry, usize>::new();
        for outcome in outcomes.iter_mut().filter(|_| !self.entries.is_empty()) {
            outcome.problems.retain(|problem| {
                let Some((entry, &count)) =
                    self.entry(workspace.file(outcome.id), problem).and_then(|it| self.entries.get_key_value(&it))
                else {
                    return true;
                };
                let used = used.entry(entry.clone()).or_default();
                std::mem::replace(used, count.min(*used + 1)) == count
            });
        }
        used.values().sum()
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// The baseline that a config names, or else the default one beside the config.
pub fn path_for(config: &crate::config::Config, fallback_folder: &Path) -> PathBuf {
    let folder = config.sources.first().and_then(|source| source.parent()).unwrap_or(fallback_folder);
    config.baseline.clone().unwrap_or_else(|| folder.join(DEFAULT_NAME))
}
