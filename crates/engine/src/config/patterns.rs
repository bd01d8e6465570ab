//! The patterns of `files` and `ignores`: as in .gitignore, or with ESLint's meaning.

use super::format::{FilePattern, PatternStyle};
use super::{Mistake, Source};
use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// Braces multiply, so a short pattern could stand for millions.
const MAX_ALTERNATIVES: usize = 4096;

#[derive(Clone)]
pub(super) enum Patterns {
    /// One set for each folder that the patterns start from: the config's own, and those that `../` leads to.
    Git(Vec<Gitignore>),
    /// The globs of an inner list must all match.
    Eslint { folder: PathBuf, globs: Vec<Vec<Glob>> },
}

impl Patterns {
    pub fn read(
        source: &Source,
        style: PatternStyle,
        key: &str,
        patterns: &[FilePattern],
    ) -> Result<Patterns, Mistake> {
        let folder = source.path.parent().unwrap_or(&source.path);
        let bad = |pattern: &str, error: String| source.error(&[key, pattern], &format!("Bad pattern: {error}."));
        if style == PatternStyle::Eslint {
            let glob = |text: &String| Glob::new(text).map_err(|error| bad(text, error));
            let globs = patterns.iter().map(|pattern| pattern.parts().iter().map(glob).collect());
            return Ok(Patterns::Eslint { folder: folder.to_owned(), globs: globs.collect::<Result<_, _>>()? });
        }
        let mut builders = BTreeMap::new();
        for pattern in patterns {
            let FilePattern::One(pattern) = pattern else {
                return Err(source.error(&[key], "A list inside `files` needs `patterns: eslint`."));
            };
            let (sign, path) = pattern.strip_prefix('!').map_or(("", pattern.as_str()), |path| ("!", path));
            let rest = path.trim_start_matches("./").trim_start_matches("../");
            let start = jslint_project::join(folder, &path[..path.len() - rest.len()]);
            let anchor = if rest == path { "" } else { "/" };
            let builder = builders.entry(start).or_insert_with_key(|start| GitignoreBuilder::new(start));
            builder
                .add_line(None, &format!("{sign}{anchor}{rest}"))
                .map_err(|error| bad(pattern, error.to_string()))?;
        }
        let sets: Result<_, _> = builders.values().map(GitignoreBuilder::build).collect();
        sets.map(Patterns::Git).map_err(|error| source.error(&[key], &format!("Bad pattern: {error}.")))
    }

    /// As the top-level `ignores`, where a folder takes all that is in it.
    pub fn hides(&self, path: &Path, is_folder: bool) -> bool {
        match self {
            Patterns::Git(sets) => sets.iter().any(|set| {
                path.starts_with(set.path()) && set.matched_path_or_any_parents(path, is_folder).is_ignore()
            }),
            Patterns::Eslint { folder, globs } => inside(folder, path).is_some_and(|path| {
                let mut above = path.match_indices('/').map(|(end, _)| &path[..end]);
                above.any(|above| last_word(globs, above, true)) || last_word(globs, &path, is_folder)
            }),
        }
    }

    /// As `files`.
    pub fn selects(&self, file: &Path) -> bool {
        let Patterns::Eslint { folder, globs } = self else { return self.hides(file, false) };
        let holds = |glob: &Glob, path: &str| glob.matches(path, false) != glob.is_negated;
        inside(folder, file).is_some_and(|path| globs.iter().any(|all| all.iter().all(|glob| holds(glob, &path))))
    }

    /// As the `ignores` of an override.
    pub fn exempts(&self, file: &Path) -> bool {
        let Patterns::Eslint { folder, globs } = self else { return self.hides(file, false) };
        inside(folder, file).is_some_and(|path| last_word(globs, &path, false))
    }
}

fn inside(folder: &Path, path: &Path) -> Option<String> {
    (path != folder && path.starts_with(folder)).then(|| jslint_project::relative(folder, path))
}

/// Whether the last glob that matches is one that ignores.
fn last_word(globs: &[Vec<Glob>], path: &str, is_folder: bool) -> bool {
    globs.iter().flatten().rfind(|glob| glob.matches(path, is_folder)).is_some_and(|glob| !glob.is_negated)
}

/// One of ESLint's globs.
#[derive(Clone)]
pub(crate) struct Glob {
    is_negated: bool,
    files: GlobSet,
    folders: GlobSet,
}

impl Glob {
    pub fn new(text: &str) -> Result<Glob, String> {
        let (is_negated, text) = text.strip_prefix('!').map_or((false, text), |rest| (true, rest));
        let (mut files, mut folders) = (GlobSetBuilder::new(), GlobSetBuilder::new());
        let compile = |text: &str| {
            let glob = GlobBuilder::new(text).literal_separator(true).backslash_escape(true).build();
            glob.map_err(|error| error.kind().to_string())
        };
        for plain in alternatives(text.trim_start_matches("./"))? {
            if ["+(", "*(", "!("].iter().any(|group| plain.contains(group)) {
                return Err("the groups `+(…)`, `*(…)` and `!(…)` are not supported".to_owned());
            }
            if !plain.ends_with('/') {
                files.add(compile(&plain)?);
            }
            let folder = plain.trim_end_matches('/');
            folders.add(compile(folder)?);
            // `a/**` matches the folder `a` too.
            if let Some(itself) = folder.strip_suffix("/**") {
                folders.add(compile(itself)?);
            }
        }
        let build = |set: GlobSetBuilder| set.build().map_err(|error| error.kind().to_string());
        Ok(Glob { is_negated, files: build(files)?, folders: build(folders)? })
    }

    fn matches(&self, path: &str, is_folder: bool) -> bool {
        if is_folder { &self.folders } else { &self.files }.is_match(path)
    }
}

/// A glob with no choices in it for each way through `{a,b}`, `@(a|b)` and `?(a|b)`.
fn alternatives(glob: &str) -> Result<Vec<String>, String> {
    let (mut open, mut plain) = (vec![glob.to_owned()], Vec::new());
    while let Some(glob) = open.pop() {
        match innermost_group(&glob) {
            Some((before, choices, after)) => open.extend(choices.iter().map(|it| format!("{before}{it}{after}"))),
            None => plain.push(glob),
        }
        if open.len() + plain.len() > MAX_ALTERNATIVES {
            return Err(format!("it has more than {MAX_ALTERNATIVES} alternatives"));
        }
    }
    Ok(plain)
}

/// The text before it, its choices, and the text after it.
fn innermost_group(glob: &str) -> Option<(&str, Vec<&str>, &str)> {
    let last = |opener| glob.rmatch_indices(opener).find(|&(at, _)| !glob[..at].ends_with('\\'));
    let (start, opener) = ["{", "@(", "?("].into_iter().filter_map(last).max()?;
    let (closer, separator) = if opener == "{" { ('}', ',') } else { (')', '|') };
    let (inner, after) = glob[start + opener.len()..].split_once(closer)?;
    Some((&glob[..start], inner.split(separator).chain((opener == "?(").then_some("")).collect(), after))
}
