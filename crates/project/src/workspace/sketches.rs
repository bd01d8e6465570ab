//! The project's own files that are not linted. Most are parsed only when a type in them is asked for.

use super::Workspace;
use crate::{FileId, Origin, read_text};
use jslint_summary::{Checks, Sketch};

pub(crate) struct Sketched {
    /// The files that it may import.
    pub targets: Vec<FileId>,
    pub may_deprecate: bool,
}

impl Workspace {
    /// `None` for a file that has been parsed, or has to be.
    pub(crate) fn sketched(&self, id: FileId) -> Option<&Sketched> {
        let slot = &self.slots[id.index()];
        let can_wait = slot.origin == Origin::Project && slot.checks == Checks::Grammar && slot.replacement.is_none();
        if !can_wait || slot.file.get().is_some() {
            return None;
        }
        let sketch = || {
            let language = slot.language?;
            let Sketch { possible_imports, may_have_jsx, may_deprecate } =
                Sketch::of(&read_text(&slot.path).ok()?.0, language)?;
            let runtime = may_have_jsx.then(|| self.jsx_import(id, |_| None)).flatten();
            let resolved = self.resolve_all(id, possible_imports.into_iter().chain(runtime));
            Some(Sketched { targets: resolved.into_values().collect(), may_deprecate })
        };
        slot.sketched.get_or_init(sketch).as_ref()
    }
}
