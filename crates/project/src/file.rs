//! A summary with where it came from.

use crate::Encoding;
use jslint_summary::Summary;
use jslint_summary::scopes::Scopes;
use jslint_summary::{Needs, RawToken};
use std::path::PathBuf;

/// Ids depend on thread timing, so they have no order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileId(pub(crate) u32);

impl FileId {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Project,
    /// Under `node_modules`.
    Package,
    /// TypeScript's own declarations.
    Lib,
    Embedded,
}

pub struct File {
    pub id: FileId,
    pub path: PathBuf,
    pub origin: Origin,
    pub encoding: Encoding,
    /// A hash of the end of the path, which is the same in every run and every checkout.
    pub key: u64,
    /// The file on disk that it is a part of, and where in that it starts. Most files are their own only part.
    pub whole: (FileId, u32),
    pub summary: Summary,
}

impl File {
    /// Whether it may declare something that other files see without importing it.
    pub(crate) fn may_share_names(&self) -> bool {
        self.language == jslint_summary::Language::Declarations
            || self.global_containers().next().is_some()
            || self.module_blocks().next().is_some()
    }

    /// If no rule said that it needs them, the file is parsed again.
    pub fn tokens(&self) -> &[RawToken] {
        self.tokens.get_or_init(|| self.read_again(Needs::TOKENS).tokens.take().unwrap_or_default())
    }

    /// If no rule said that it needs them, the file is parsed again.
    pub fn scopes(&self) -> &Scopes {
        self.scopes.get_or_init(|| self.read_again(Needs::SCOPES).scopes.take().unwrap_or_default())
    }

    fn read_again(&self, needs: Needs) -> Summary {
        Summary::with(&self.path, self.text.clone(), jslint_summary::Checks::All, needs)
    }

    /// A TypeScript module, with JSX if it needs that, which belongs to no workspace. It is for its syntax alone.
    pub fn detached(text: String) -> File {
        let parse = |name: &str| Summary::new(name.as_ref(), text.clone(), jslint_summary::Checks::Syntax);
        let summary = parse("detached.mts");
        let with_jsx = (!summary.errors.is_empty() && text.contains('<')).then(|| parse("detached.tsx"));
        match with_jsx.filter(|with_jsx| with_jsx.errors.is_empty()) {
            Some(with_jsx) => File::of_no_workspace(with_jsx, "detached.tsx"),
            None => File::of_no_workspace(summary, "detached.mts"),
        }
    }

    /// Like [`Self::detached`], for code whose JSDoc counts.
    pub fn detached_javascript(text: String) -> File {
        File::of_no_workspace(
            Summary::new("detached.mjs".as_ref(), text, jslint_summary::Checks::Syntax),
            "detached.mjs",
        )
    }

    fn of_no_workspace(summary: Summary, name: &str) -> File {
        let (id, path) = (FileId(u32::MAX), PathBuf::from(name));
        File { id, path, origin: Origin::Embedded, encoding: Encoding::default(), key: 0, whole: (id, 0), summary }
    }
}

impl std::ops::Deref for File {
    type Target = Summary;

    #[inline]
    fn deref(&self) -> &Summary {
        &self.summary
    }
}
