//! The names that a file may use without declaring them, and what else a config says about where it runs.

use crate::Source;
use crate::platform::access_in;
use jslint_summary::Framework;
use jslint_tree::{Name, Span};
use rustc_hash::FxHashMap;
use serde_json::{Map, Value};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Readonly,
    Writable,
    /// Takes away a global that a set or the language has.
    Off,
}

impl Access {
    /// Also takes ESLint's older words.
    pub fn named(word: &str) -> Option<Access> {
        Some(match word {
            "readonly" | "readable" | "false" | "null" => Access::Readonly,
            "writable" | "writeable" | "true" => Access::Writable,
            "off" => Access::Off,
            _ => return None,
        })
    }

    pub fn of_json(value: &Value) -> Option<Access> {
        Access::named(&value.as_str().map_or_else(|| value.to_string(), str::to_owned))
    }

    pub fn name(self) -> &'static str {
        ["readonly", "writable", "off"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SourceType {
    Module,
    /// Its top-level names are globals.
    Script,
    CommonJs,
}

impl SourceType {
    /// By the extension, then the `type` of the nearest package.json, then the syntax.
    pub fn of(source: Source, package_type: Option<&str>) -> SourceType {
        match source.path().extension().and_then(|extension| extension.to_str()) {
            Some("mjs" | "mts") => SourceType::Module,
            Some("cjs" | "cts") => SourceType::CommonJs,
            _ if package_type == Some("module") || (source.is_module() && !source.is_commonjs()) => SourceType::Module,
            _ if package_type == Some("commonjs") || source.is_commonjs() => SourceType::CommonJs,
            _ => SourceType::Script,
        }
    }

    pub fn named(name: &str) -> Option<SourceType> {
        [SourceType::Module, SourceType::Script, SourceType::CommonJs].into_iter().find(|it| it.name() == name)
    }

    pub fn name(self) -> &'static str {
        ["module", "script", "commonjs"][self as usize]
    }
}

/// What a config says about a file, beside its rules.
#[derive(Clone, Debug, Default)]
pub struct Environment {
    /// The key `env`. Without it, the project's types say which globals there are.
    pub sets: Option<Vec<&'static str>>,
    pub globals: BTreeMap<String, Access>,
    pub source_type: Option<SourceType>,
    pub settings: Map<String, Value>,
    pub uses_types: bool,
    /// Set where the rules run in place of ESLint's, from its own config.
    pub in_eslint: Option<InEslint>,
}

/// What ESLint's parser would take for granted in a file.
#[derive(Clone, Debug, Default)]
pub struct InEslint {
    /// The names that JSX uses without spelling them, such as `React`.
    pub jsx_names: Vec<Name>,
}

/// A name in a `/* global */` comment.
#[derive(Clone, Copy, Debug)]
pub struct Commented {
    pub name: Name,
    pub access: Access,
    /// Where the name stands.
    pub span: Span,
}

/// The globals of one file.
pub struct Globals {
    environment: Arc<Environment>,
    /// The sets that the kind of file brings.
    implied: Vec<&'static str>,
    commented: Vec<Commented>,
    by_comment: FxHashMap<Name, Access>,
    exported: Vec<Name>,
}

impl Globals {
    pub fn of(source: Source, environment: Arc<Environment>, source_type: SourceType, reads_comments: bool) -> Self {
        let of_framework = match source.framework() {
            // In a plain module, `env` is all that counts.
            _ if source.file.has_runes && (source.framework().is_some() || environment.sets.is_none()) => {
                Some("svelte")
            }
            Some(Framework::Vue) => Some("vue"),
            Some(Framework::Astro) => Some("astro"),
            _ => None,
        };
        let implied = [Some("builtin"), (source_type == SourceType::CommonJs).then_some("commonjs"), of_framework];
        let listed = |words: &[&str]| -> Vec<Commented> {
            let comments = source.comments().iter().filter(|_| reads_comments);
            comments.flat_map(|&comment| names_in(source, comment, words)).collect()
        };
        let commented = listed(&["globals", "global"]);
        Globals {
            environment,
            implied: implied.into_iter().flatten().collect(),
            by_comment: commented.iter().map(|it| (it.name, it.access)).collect(),
            commented,
            exported: listed(&["exported"]).iter().map(|it| it.name).collect(),
        }
    }

    /// What the language and the config say of a name, comments aside.
    pub fn configured(&self, name: Name) -> Option<Access> {
        let mut sets = self.environment.sets.iter().flatten().rev().chain(&self.implied);
        let own = self.environment.globals.get(name.as_str()).copied();
        own.or_else(|| sets.find_map(|set| access_in(set, name.as_str())))
    }

    /// `None` if nothing speaks of the name.
    pub fn access(&self, name: Name) -> Option<Access> {
        self.by_comment.get(&name).copied().or_else(|| self.configured(name))
    }

    pub fn has(&self, name: Name) -> bool {
        self.access(name).is_some_and(|access| access != Access::Off)
    }

    pub fn commented(&self) -> &[Commented] {
        &self.commented
    }

    /// Whether an `/* exported */` comment says that other scripts use the name.
    pub fn is_exported(&self, name: Name) -> bool {
        self.exported.contains(&name)
    }
}

/// The list of a block comment that starts with one of these words: `a, b:writable c -- the reason`.
fn names_in(source: Source, comment: Span, words: &[&str]) -> Vec<Commented> {
    let content = source.slice(comment).strip_prefix("/*").and_then(|it| it.strip_suffix("*/")).unwrap_or_default();
    let after_word = words.iter().find_map(|word| content.trim_start().strip_prefix(word));
    let Some(mut rest) = after_word.filter(|rest| rest.starts_with(char::is_whitespace)) else { return Vec::new() };
    let word_at = |text: &str| text.find(|c: char| c.is_whitespace() || c == ',' || c == ':').unwrap_or(text.len());
    let mut found = Vec::new();
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == ':');
        if rest.is_empty() || rest.starts_with("--") {
            return found;
        }
        let start = comment.end - "*/".len() as u32 - rest.len() as u32;
        let (name, mut access) = (&rest[..word_at(rest)], Some(Access::Readonly));
        rest = &rest[name.len()..];
        if let Some(value) = rest.trim_start().strip_prefix(':').map(str::trim_start) {
            (access, rest) = (Access::named(&value[..word_at(value)]), &value[word_at(value)..]);
        }
        let span = Span::new(start, start + name.len() as u32);
        found.extend(access.map(|access| Commented { name: Name::new(name), access, span }));
    }
}
