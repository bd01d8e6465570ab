//! Later texts of the file that is being typed in, added while a model still borrows the workspace.
//!
//! Each draft is a file of its own, with the same path, so nothing that a model knows of an earlier one applies to it.

use crate::file::{File, FileId};
use crate::workspace::Workspace;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

const MAX_DRAFTS: usize = 100;
/// All drafts stay in memory until they end, so a long file gets fewer.
const MAX_TOTAL_BYTES: usize = 4 << 20;

#[derive(Default)]
pub(crate) struct Drafts {
    pub of: Option<FileId>,
    /// The same slots serve every series of drafts.
    slots: Vec<FileId>,
    count: AtomicUsize,
}

impl Workspace {
    /// Lets [`Self::add_draft`] give this file new texts.
    pub fn start_drafts(&mut self, id: FileId) {
        self.end_drafts();

        let blank = |workspace: &Workspace| workspace.slots[id.index()].blank_draft(id);
        while self.drafts.slots.len() < MAX_DRAFTS {
            self.drafts.slots.push(FileId(self.slots.push(blank(self)) as u32));
        }
        for position in 0..self.drafts.slots.len() {
            let fresh = blank(self);
            if let Some(slot) = self.slots.get_mut(self.drafts.slots[position].index()) {
                *slot = fresh;
            }
        }
        self.drafts.of = Some(id);
    }

    /// Replaces a file's text. False if programs that hold the file must be loaded anew, after [`Self::set_text`].
    pub fn add_draft(&self, id: FileId, text: &str) -> bool {
        let count = self.drafts.count.load(SeqCst);
        let has_room = self.drafts.of == Some(id) && (count + 1) * text.len() <= MAX_TOTAL_BYTES;
        let Some(&own) = self.drafts.slots.get(count).filter(|_| has_room) else { return false };
        let draft = self.summarize(own, Ok((text.to_owned(), Default::default())));
        if self.slots[own.index()].file.set(draft).is_err() {
            return false;
        }
        let (draft, before) = (self.file(own), self.module(id));
        let keeps_program = !draft.has_syntax
            || (draft.contribution().is_some_and(|own| before.contribution() == Some(own))
                && draft.references == before.references
                && draft.deprecated_names == before.deprecated_names
                && self.imports(own) == self.imports(id));
        self.drafts.count.store(count + usize::from(keeps_program), SeqCst);
        keeps_program
    }

    /// The drafts of a file, newest first.
    pub(crate) fn drafts_of(&self, id: FileId) -> impl Iterator<Item = &File> {
        let count = if self.drafts.of == Some(id) { self.drafts.count.load(SeqCst) } else { 0 };
        self.drafts.slots[..count].iter().rev().filter_map(|own| self.slots[own.index()].file.get())
    }

    /// Makes the newest draft the file's text, and frees the others.
    pub fn end_drafts(&mut self) {
        let Some(id) = self.drafts.of.take() else { return };
        let count = std::mem::take(self.drafts.count.get_mut());
        for position in 0..self.drafts.slots.len() {
            let draft = self.slots.get_mut(self.drafts.slots[position].index()).and_then(|slot| slot.file.take());
            // In order, so that importers go on seeing the last one that parsed.
            if let Some(draft) = draft.filter(|_| position < count) {
                self.set_text(id, Some((draft.text.clone(), draft.encoding)));
                self.slots[id.index()].file.get_or_init(|| File { id, ..draft });
            }
        }
    }
}
