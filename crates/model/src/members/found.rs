//! The look-ups that one type has answered.

use crate::members::property::PropertyRef;
use bumpalo::Bump;
use jslint_tree::Name;
use std::cell::Cell;

type Entry<'p> = Cell<Answer<'p>>;

#[derive(Clone, Copy, Default)]
struct Answer<'p> {
    is_used: bool,
    name: Name,
    property: Option<PropertyRef<'p>>,
}

/// A hash table in the arena. One table for all types would outgrow the processor's cache.
#[derive(Default)]
pub(crate) struct Found<'p>(Cell<Option<&'p Table<'p>>>);

struct Table<'p> {
    /// A power of two long, and never full.
    entries: &'p [Entry<'p>],
    used: Cell<usize>,
}

impl<'p> Table<'p> {
    /// The entry that has the name, or else the one that it would get.
    #[inline]
    fn entry(&self, name: Name) -> &'p Entry<'p> {
        let mut at = (name.key().wrapping_mul(0x9E37_79B9) >> 8) as usize;
        loop {
            let entry = &self.entries[at & (self.entries.len() - 1)];
            if !entry.get().is_used || entry.get().name == name {
                return entry;
            }
            at += 1;
        }
    }
}

impl<'p> Found<'p> {
    #[inline]
    pub fn get(&self, name: Name) -> Option<Option<PropertyRef<'p>>> {
        let slot = self.0.get()?.entry(name).get();
        slot.is_used.then_some(slot.property)
    }

    /// Stores an answer unless there is one, and returns the one that stands.
    pub fn settle(&self, arena: &'p Bump, name: Name, property: Option<PropertyRef<'p>>) -> Option<PropertyRef<'p>> {
        let table = self
            .0
            .get()
            .filter(|table| table.used.get() * 4 < table.entries.len() * 3)
            .unwrap_or_else(|| self.grow(arena));
        let entry = table.entry(name);
        if entry.get().is_used {
            return entry.get().property;
        }
        entry.set(Answer { is_used: true, name, property });
        table.used.update(|used| used + 1);
        property
    }

    fn grow(&self, arena: &'p Bump) -> &'p Table<'p> {
        let (old, used) = self.0.get().map_or((&[][..], 0), |table| (table.entries, table.used.get()));
        let entries = arena.alloc_slice_fill_default((old.len() * 2).max(4));
        let table = &*arena.alloc(Table { entries, used: Cell::new(used) });
        old.iter().map(Cell::get).filter(|answer| answer.is_used).for_each(|kept| table.entry(kept.name).set(kept));
        self.0.set(Some(table));
        table
    }
}
