//! The baseline: findings that are known and not reported.
//!
//! A finding is known by its file, its rule and the code that it is on, so it survives moved lines.

use crate::Fatal;
use crate::files::{shown, write_atomically};
use crate::problem::{Outcome, Problem};
use jslint_lint::prelude::listed;
use jslint_project::FileId;
use jslint_project::Workspace;
use jslint_tree::Span;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

pub const DEFAULT_NAME: &str = "jslint-baseline.jsonl";
/// Version 2 adds `members`. A baseline that has none is still written as version 1, for older releases to read.
const NEWEST_VERSION: u64 = 2;
const MAX_CODE_CHARS: usize = 120;

/// One line of the file.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Line {
    file: String,
    rule: String,
    code: String,
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    members: Members,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    /// From the baseline's folder, with `/`.
    file: String,
    rule: String,
    /// The start of the finding's line and its own code, without white space.
    code: String,
}

/// The missing members that an entry excuses. One that lists none excuses any.
type Members = BTreeSet<String>;

/// For each place, one item for each finding there.
type Entries = BTreeMap<Place, Vec<Members>>;

#[derive(Default)]
pub struct Baseline {
    path: PathBuf,
    entries: Entries,
}

/// Of the entries at a finding's place, the one that leaves the fewest of its members new, and those members.
fn closest<'a>(entries: &[Members], members: &'a [String]) -> Option<(usize, Vec<&'a String>)> {
    let new_to =
        |known: &Members| members.iter().filter(|member| !known.is_empty() && !known.contains(*member)).collect();
    // Among equals the narrowest is taken, so that a wider one is left for another finding.
    let width = |index: usize| if entries[index].is_empty() { usize::MAX } else { entries[index].len() };
    entries.iter().map(new_to).enumerate().min_by_key(|(index, new): &(usize, Vec<_>)| (new.len(), width(*index)))
}

fn code_at(text: &str, span: Span) -> String {
    let (before, after) = text.split_at(text.floor_char_boundary(span.start as usize));
    let is_code = |c: &char| !c.is_whitespace();
    let on_line = |c: &char| !matches!(c, '\n' | '\r');
    let lead: Vec<char> = before.chars().rev().take_while(on_line).filter(is_code).take(MAX_CODE_CHARS / 3).collect();
    lead.into_iter().rev().chain(after.chars().take_while(on_line).filter(is_code)).take(MAX_CODE_CHARS).collect()
}

/// Adds the entries of a file whose code it still has.
fn keep_unchanged(entries: &Entries, name: String, text: &str, kept: &mut Entries) {
    let first = Place { file: name.clone(), rule: String::new(), code: String::new() };
    let code = std::cell::LazyCell::new(|| text.replace(char::is_whitespace, ""));
    for (place, known) in entries.range(first..).take_while(|(place, _)| place.file == name) {
        if !known.is_empty() && code.contains(&place.code) {
            kept.entry(place.clone()).or_default().extend(known.iter().cloned());
        }
    }
}

impl Baseline {
    /// A file that does not exist is an empty baseline.
    pub fn read(path: PathBuf) -> Result<Baseline, Fatal> {
        let mut baseline = Baseline { path, entries: BTreeMap::new() };
        if !baseline.path.exists() {
            return Ok(baseline);
        }
        let name = shown(&baseline.path);
        let (text, _) =
            jslint_project::read_text_of_any_size(&baseline.path).map_err(|message| format!("{name}: {message}"))?;
        let damaged = |line: usize| {
            format!(
                "{name}:{}: The baseline is damaged here, and is left as it is. Restore it, or delete it and run --write-baseline.",
                line + 1
            )
        };
        let mut lines = text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
        let header = lines.next().and_then(|(_, line)| serde_json::from_str::<serde_json::Value>(line).ok());
        match header.and_then(|header| header["jslintBaseline"].as_u64()) {
            Some(1..=NEWEST_VERSION) => {}
            Some(newer) if newer > NEWEST_VERSION => {
                return Err(format!(
                    "{name}: The baseline has version {newer}, from a newer jslint. This one reads up to version {NEWEST_VERSION}, and leaves it as it is."
                ));
            }
            _ => return Err(damaged(0)),
        }
        for (number, line) in lines {
            let Line { file, rule, code, members } = serde_json::from_str(line).map_err(|_| damaged(number))?;
            baseline.entries.entry(Place { file, rule, code }).or_default().push(members);
        }
        Ok(baseline)
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }

    fn name_of(&self, file: &Path) -> String {
        jslint_project::relative(self.folder(), file)
    }

    /// The problem's own place, and then those of the findings that it stands for. A syntax error has none.
    fn places_of(&self, (workspace, id): (&Workspace, FileId), problem: &Problem) -> Vec<Place> {
        let own = problem.finding.rule.map(|rule| (rule, problem.finding.span));
        let place = |&(rule, span): &(&str, Span)| Place {
            file: self.name_of(workspace.path(id)),
            rule: rule.to_owned(),
            code: code_at(workspace.linted_text(id).0, span),
        };
        own.iter().chain(&problem.merged).map(place).collect()
    }

    /// Takes the entry that is there for a problem out of `entries`, with the members that it does not excuse.
    fn take_entry(
        &self,
        entries: &mut Entries,
        file: (&Workspace, FileId),
        problem: &Problem,
    ) -> Option<(Place, Members, Vec<String>)> {
        self.places_of(file, problem).into_iter().find_map(|place| {
            let known = entries.get_mut(&place)?;
            let (index, new) = closest(known, &problem.finding.members)?;
            Some((place, known.swap_remove(index), new.into_iter().cloned().collect()))
        })
    }

    /// Drops what is mended and, with `adds`, records what is new. Files that were not linted keep their entries. So
    /// does code that is still there if the run `is_blind`, since a rule that lacks types is silent.
    pub fn update(
        &mut self,
        workspace: &Workspace,
        outcomes: &[Outcome],
        adds: bool,
        is_blind: bool,
    ) -> Result<usize, Fatal> {
        // Another run may have written it since this one began.
        let _lock = crate::files::lock_for_update(&self.path);
        *self = Baseline::read(self.path.clone())?;
        let linted = || outcomes.iter().filter(|outcome| !outcome.problems.iter().any(Problem::is_fatal));
        let names: BTreeSet<_> = linted().map(|outcome| self.name_of(workspace.path(outcome.id))).collect();
        let (mut earlier, mut kept): (Entries, Entries) =
            std::mem::take(&mut self.entries).into_iter().partition(|(place, _)| names.contains(&place.file));
        kept.retain(|place, _| !matches!(self.folder().join(&place.file).try_exists(), Ok(false)));
        for outcome in linted() {
            let file = (workspace, outcome.id);
            for problem in &outcome.problems {
                let now: Members = problem.finding.members.iter().cloned().collect();
                let taken = self.take_entry(&mut earlier, file, problem);
                let entry = match adds {
                    true => self.places_of(file, problem).into_iter().next().map(|place| (place, now)),
                    false => taken.and_then(|(place, known, _)| {
                        let left = &known & &now;
                        (known.is_empty() || now.is_empty() || !left.is_empty()).then_some((place, left))
                    }),
                };
                entry.into_iter().for_each(|(place, members)| kept.entry(place).or_default().push(members));
            }
            if is_blind {
                keep_unchanged(
                    &earlier,
                    self.name_of(workspace.path(outcome.id)),
                    workspace.linted_text(outcome.id).0,
                    &mut kept,
                );
            }
        }
        kept.values_mut().for_each(|known| known.sort());
        self.entries = kept;
        write_atomically(&self.path, self.text().as_bytes())
            .map_err(|error| format!("Cannot write {}: {error}.", shown(&self.path)))?;
        Ok(self.entries.values().map(Vec::len).sum())
    }

    fn text(&self) -> String {
        let version = if self.entries.values().flatten().all(Members::is_empty) { 1 } else { NEWEST_VERSION };
        let mut text = format!("{{\"jslintBaseline\":{version}}}\n");
        for (place, known) in &self.entries {
            for members in known.iter().cloned() {
                let Place { file, rule, code } = place.clone();
                text += &serde_json::to_string(&Line { file, rule, code, members }).unwrap_or_default();
                text.push('\n');
            }
        }
        text
    }

    /// Takes out the findings that are known, and counts them.
    pub fn hide_known(&self, workspace: &Workspace, outcomes: &mut [Outcome]) -> usize {
        let (mut unused, mut hidden) = (self.entries.clone(), 0);
        for outcome in outcomes.iter_mut().filter(|_| !self.entries.is_empty()) {
            outcome.problems.retain_mut(|problem| {
                let Some((_, _, new)) = self.take_entry(&mut unused, (workspace, outcome.id), problem) else {
                    return true;
                };
                if new.is_empty() {
                    hidden += 1;
                } else {
                    let names: Vec<_> = new.iter().map(|member| format!("`{member}`")).collect();
                    problem.finding.message += &format!(" New since the baseline: {}.", listed(&names));
                }
                !new.is_empty()
            });
        }
        hidden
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
