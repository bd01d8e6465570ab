//! What a bundler finds and the compiler does not: assets, queries, and paths with no ending.

use super::{Request, Resolver};
use std::path::{Path, PathBuf};

/// The first is for a file that is named in full.
const ENDINGS: [&str; 8] = ["", ".json", ".mjs", ".cjs", ".mts", ".cts", ".node", ".vue"];

impl Request<'_> {
    pub fn module_or_asset(&self, specifier: &str) -> Option<PathBuf> {
        let bundler = Request { resolver: Resolver::Bundler, ..*self };
        self.module(specifier).or_else(|| bundler.module(specifier)).or_else(|| bundler.module(path_in(specifier)?))
    }

    pub(super) fn as_bundled(&self, path: &Path) -> Option<PathBuf> {
        let text = path.to_str().filter(|_| self.resolver == Resolver::Bundler)?;
        ENDINGS.iter().map(|ending| PathBuf::from([text, ending].concat())).find(|file| self.disk.is_file(file))
    }
}

/// The `./a.svg` of `loader!./a.svg?raw#icon`. `None` if the specifier is no more than a path.
fn path_in(specifier: &str) -> Option<&str> {
    let last = specifier.rsplit('!').next()?;
    let end = last.char_indices().find(|&(at, c)| c == '?' || (c == '#' && at > 0)).map_or(last.len(), |(at, _)| at);
    Some(&last[..end]).filter(|path| !path.is_empty() && *path != specifier)
}
