//! The files that a path may stand for.

use super::Request;
use jslint_summary::{Framework, Language};
use std::path::{Path, PathBuf};

/// Packages are searched for types first, and only then for JavaScript.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wanted {
    Types,
    Script,
    Any,
}

/// The endings that a written one stands for, in the order that they are tried. Longer written ones come first.
const ENDINGS: [(&[&str], &[&str]); 5] = [
    (&[".d.mts", ".mts", ".mjs"], &[".mts", ".d.mts", ".mjs"]),
    (&[".d.cts", ".cts", ".cjs"], &[".cts", ".d.cts", ".cjs"]),
    (&[".tsx", ".jsx"], &[".tsx", ".ts", ".d.ts", ".jsx", ".js"]),
    (&[".d.ts", ".ts", ".js"], PLAIN_ENDINGS),
    (&[".json"], &[".d.json.ts", ".json"]),
];
const PLAIN_ENDINGS: &[&str] = &[".ts", ".tsx", ".d.ts", ".js", ".jsx"];

impl Wanted {
    fn takes(self, ending: &str) -> bool {
        self == Wanted::Any || (self == Wanted::Types) == (ending.ends_with("ts") || ending.ends_with("tsx"))
    }
}

/// A path without the ending that it is written with, and the endings to try in its place.
pub(super) fn split_ending(path: &str) -> Option<(&str, &'static [&'static str])> {
    ENDINGS
        .iter()
        .find_map(|&(written, tried)| Some((written.iter().find_map(|ending| path.strip_suffix(ending))?, tried)))
}

impl Request<'_> {
    fn existing(&self, stem: &str, ending: &str) -> Option<PathBuf> {
        let with_suffix = |suffix: &str| {
            let path = PathBuf::from([stem, suffix, ending].concat());
            self.referenced_source(&path).or_else(|| self.disk.is_file(&path).then_some(path))
        };
        match &self.options.module_suffixes[..] {
            [] => with_suffix(""),
            suffixes => suffixes.iter().find_map(|suffix| with_suffix(suffix)),
        }
    }

    fn with_endings(&self, stem: &str, endings: &[&str], wanted: Wanted) -> Option<PathBuf> {
        endings.iter().filter(|ending| wanted.takes(ending)).find_map(|ending| self.existing(stem, ending))
    }

    /// `a.js` may mean `a.ts`, and `a.css` may mean `a.d.css.ts`. `A.vue` is itself, unless it has declarations.
    fn with_other_ending(&self, path: &Path, wanted: Wanted) -> Option<PathBuf> {
        self.as_source(path, wanted).or_else(|| self.as_bundled(path))
    }

    fn as_source(&self, path: &Path, wanted: Wanted) -> Option<PathBuf> {
        let text = path.to_str()?;
        if let Some((stem, endings)) = split_ending(text) {
            return self.with_endings(stem, endings, wanted);
        }
        let declared = format!(".d.{}.ts", path.extension()?.to_str()?);
        let component = || self.existing(text, ".d.ts").or_else(|| self.existing(text, ""));
        self.with_endings(path.with_extension("").to_str()?, &[&declared], wanted)
            .or_else(|| Framework::of(path).and_then(|_| component()))
    }

    /// The compiler's `loadModuleFromFile`.
    pub(super) fn file(&self, path: &Path, wanted: Wanted) -> Option<PathBuf> {
        self.with_other_ending(path, wanted)
            .or_else(|| (!self.needs_extension()).then(|| self.with_endings(path.to_str()?, PLAIN_ENDINGS, wanted))?)
    }

    /// A file that a package.json names. Types that it names are taken as they are.
    pub(super) fn named_file(&self, path: &Path, wanted: Wanted) -> Option<PathBuf> {
        let text = path.to_str()?;
        let stem = split_ending(text).map_or(text, |(stem, _)| stem);
        match Language::of(path) {
            Some(Language::TypeScript | Language::Declarations) if wanted != Wanted::Script => {
                self.existing(stem, &text[stem.len()..])
            }
            _ => self.with_other_ending(path, wanted),
        }
    }

    /// A target of `paths` or `typesVersions`.
    pub(super) fn named_target(&self, path: &Path, wanted: Wanted) -> Option<PathBuf> {
        let is_exact = Language::of(path).is_some() && self.disk.is_file(path);
        if is_exact {
            self.referenced_source(path).or(Some(path.to_owned()))
        } else {
            self.file_or_folder(path, wanted)
        }
    }

    pub(super) fn file_or_folder(&self, path: &Path, wanted: Wanted) -> Option<PathBuf> {
        self.file(path, wanted).or_else(|| self.implied_folder(path, wanted))
    }

    pub(super) fn implied_folder(&self, path: &Path, wanted: Wanted) -> Option<PathBuf> {
        (!self.needs_extension() && self.disk.is_folder(path)).then(|| self.folder(path, wanted))?
    }

    pub(super) fn index(&self, folder: &Path, wanted: Wanted) -> Option<PathBuf> {
        let index = folder.join("index");
        self.with_endings(index.to_str()?, PLAIN_ENDINGS, wanted).or_else(|| self.as_bundled(&index))
    }
}
