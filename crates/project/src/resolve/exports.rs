//! The `exports` and `imports` of a package.json. Unlike Node, the compiler passes over a target that does not exist.

use super::{Mode, Request};
use crate::join;
use crate::options::Resolution;
use crate::resolve::files::Wanted;
use crate::resolve::versions::allows_compiler;
use serde_json::{Map, Value};
use std::path::{Path, PathBuf};

enum Target {
    Found(PathBuf),
    /// `null` hides a path, whatever follows it.
    Hidden,
}

/// One key of a map, as it matches a specifier.
#[derive(Clone, Copy)]
struct Match<'a> {
    package: &'a Path,
    /// What the `*` stands for.
    star: &'a str,
    /// What follows a key that ends in `/`.
    rest: &'a str,
    /// Whether a target may be another package, as in `imports`.
    may_leave: bool,
    wanted: Wanted,
}

impl Request<'_> {
    pub(super) fn through_exports(
        &self,
        package: &Path,
        exports: &Value,
        subpath: &str,
        wanted: Wanted,
    ) -> Option<PathBuf> {
        let key = if subpath.is_empty() { ".".to_owned() } else { format!("./{subpath}") };
        match exports.as_object().filter(|map| map.keys().any(|key| key.starts_with('.'))) {
            Some(map) => self.through_map(package, map, &key, wanted),
            None if subpath.is_empty() => {
                self.target(exports, Match { package, star: "", rest: "", may_leave: false, wanted })?.found()
            }
            None => None,
        }
    }

    /// An exact key wins, and then the one with the longest prefix.
    pub(super) fn through_map(
        &self,
        package: &Path,
        map: &Map<String, Value>,
        specifier: &str,
        wanted: Wanted,
    ) -> Option<PathBuf> {
        let plain = Match { package, star: "", rest: "", may_leave: specifier.starts_with('#'), wanted };
        let patterns = map.iter().filter_map(|(key, target)| match key.split_once('*') {
            Some((prefix, suffix)) => Some((
                (prefix.len() + 1, key.len()),
                target,
                Match { star: specifier.strip_prefix(prefix)?.strip_suffix(suffix)?, ..plain },
            )),
            None => Some((
                (key.len(), 0),
                target,
                Match { rest: specifier.strip_prefix(key.as_str()).filter(|_| key.ends_with('/'))?, ..plain },
            )),
        });
        let exact = map.get(specifier).map(|target| (target, plain));
        let (target, matched) =
            exact.or_else(|| patterns.max_by_key(|&(rank, ..)| rank).map(|(_, target, matched)| (target, matched)))?;
        self.target(target, matched)?.found()
    }

    fn target(&self, target: &Value, matched: Match) -> Option<Target> {
        match target {
            Value::Null => Some(Target::Hidden),
            Value::Array(choices) => choices.iter().find_map(|choice| self.target(choice, matched)),
            Value::Object(branches) => branches
                .iter()
                .filter(|(condition, _)| self.holds(condition))
                .find_map(|(_, branch)| self.target(branch, matched)),
            Value::String(written) => {
                let filled = written.replace('*', matched.star) + matched.rest;
                let found = match filled.strip_prefix("./") {
                    Some(inside) if inside.split('/').any(|part| part == "..") => None,
                    Some(inside) => {
                        let path = join(matched.package, inside);
                        self.own_source(matched.package, &path).or_else(|| self.named_file(&path, matched.wanted))
                    }
                    None => {
                        (matched.may_leave && !filled.starts_with(['#', '.', '/'])).then(|| self.package(&filled))?
                    }
                };
                found.map(Target::Found)
            }
            _ => None,
        }
    }

    fn holds(&self, condition: &str) -> bool {
        let is_built_in = match condition {
            "default" | "types" => true,
            "import" => self.mode == Mode::Import,
            "require" => self.mode == Mode::Require,
            "node" => self.resolution() == Resolution::Node16 || self.is_lenient(),
            _ => condition.strip_prefix("types@").is_some_and(allows_compiler),
        };
        is_built_in || self.options.conditions.iter().any(|custom| custom == condition)
    }
}

impl Target {
    fn found(self) -> Option<PathBuf> {
        if let Target::Found(path) = self { Some(path) } else { None }
    }
}
