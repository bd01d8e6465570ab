//! Files that are read for one job and not kept, and the text that stays of them.

use super::Workspace;
use crate::{Encoding, File, FileId};
use jslint_summary::Needs;

impl Workspace {
    /// The text that the findings of a linted file lie in.
    pub fn linted_text(&self, id: FileId) -> (&str, Encoding) {
        let slot = &self.slots[id.index()];
        match (self.file_at_hand(id), slot.kept_text.get().or(slot.replacement.as_ref())) {
            (None, Some((text, encoding))) => (text, *encoding),
            _ => (&self.file(id).text, self.file(id).encoding),
        }
    }

    pub(super) fn file_at_hand(&self, id: FileId) -> Option<&File> {
        self.drafts_of(id).next().or(self.slots[id.index()].file.get())
    }

    /// Lends a file for a job that needs no types. Unless it is kept for another reason, it is gone afterwards.
    pub fn with_file<R>(&self, id: FileId, needs: Needs, job: impl FnOnce(&File) -> R) -> R {
        match self.file_at_hand(id) {
            Some(file) => job(file),
            None if needs.contains(Needs::MODULES) => job(self.file(id)),
            None => job(&self.summarize_for(id, self.read(id), needs)),
        }
    }

    /// Keeps the text of a lent file, so that its findings can be shown whatever happens on disk.
    pub fn keep_text(&self, id: FileId, file: &File) {
        if self.file_at_hand(id).is_none() {
            self.slots[id.index()].kept_text.get_or_init(|| (file.text.clone(), file.encoding));
        }
    }

    /// A file's text with no parse, for a file that another tool lints. It is kept, so both see the same.
    pub fn text_alone(&self, id: FileId) -> Result<(&str, Encoding), String> {
        let slot = &self.slots[id.index()];
        if self.file_at_hand(id).is_none() && slot.kept_text.get().is_none() && slot.replacement.is_none() {
            let read = self.read(id)?;
            slot.kept_text.get_or_init(|| read);
        }
        Ok(self.linted_text(id))
    }
}
