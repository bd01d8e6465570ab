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
    used: Cell<u32>,
    /// Whether it holds all the properties, so that a name that it lacks needs no entry.
    is_complete: Cell<bool>,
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
        let table = self.0.get()?;
        let slot = table.entry(name).get();
        (slot.is_used || table.is_complete.get()).then_some(slot.property)
    }

    pub fn is_complete(&self) -> bool {
        self.0.get().is_some_and(|table| table.is_complete.get())
    }

    /// Says that every property has been stored.
    pub fn complete(&self, arena: &'p Bump) {
        self.with_room(arena, 0).is_complete.set(true);
    }

    /// Makes room for so many answers in all, since a table that is outgrown stays in the arena.
    pub fn reserve(&self, arena: &'p Bump, count: usize) {
        self.with_room(arena, count);
    }

    /// Stores an answer unless there is one, and returns the one that stands.
    pub fn settle(&self, arena: &'p Bump, name: Name, property: Option<PropertyRef<'p>>) -> Option<PropertyRef<'p>> {
        let table = self.with_room(arena, self.0.get().map_or(0, |table| table.used.get() as usize) + 1);
        let entry = table.entry(name);
        if entry.get().is_used {
            return entry.get().property;
        }
        entry.set(Answer { is_used: true, name, property });
        table.used.update(|used| used + 1);
        property
    }

    #[inline]
    fn with_room(&self, arena: &'p Bump, count: usize) -> &'p Table<'p> {
        let length = count + count / 4 + 1;
        self.0.get().filter(|table| table.entries.len() >= length).unwrap_or_else(|| self.grow(arena, length))
    }

    fn grow(&self, arena: &'p Bump, length: usize) -> &'p Table<'p> {
        let (old, used) = self.0.get().map_or((&[][..], 0), |table| (table.entries, table.used.get()));
        let entries = arena.alloc_slice_fill_default(length.next_power_of_two().max(4));
        let table = &*arena.alloc(Table { entries, used: Cell::new(used), is_complete: Cell::new(self.is_complete()) });
        old.iter().map(Cell::get).filter(|answer| answer.is_used).for_each(|kept| table.entry(kept.name).set(kept));
        self.0.set(Some(table));
        table
    }
}
