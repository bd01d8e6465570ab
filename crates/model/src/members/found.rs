//! The look-ups that one type has answered.

use crate::members::property::PropertyRef;
use bumpalo::Bump;
use jslint_tree::Name;
use std::cell::Cell;

type Entry<'p> = Cell<Answer<'p>>;

/// Packed, since these tables are the largest part of a model.
#[derive(Clone, Copy, Default)]
#[repr(Rust, packed(4))]
struct Answer<'p> {
    /// `FREE`, or what `key_of` gives.
    key: u32,
    property: Option<PropertyRef<'p>>,
}

const FREE: u32 = 0;
const MIN_ENTRIES: usize = 4;

fn key_of(name: Name) -> u32 {
    name.key() + 1
}

/// A hash table in the arena. One table for all types would outgrow the processor's cache.
#[derive(Default)]
pub(crate) struct Found<'p>(Cell<Option<&'p Table<'p>>>);

struct Table<'p> {
    /// At most three quarters full.
    entries: &'p [Entry<'p>],
    used: Cell<u32>,
    /// Whether it holds all the properties, so that a name that it lacks needs no entry.
    is_complete: Cell<bool>,
}

impl<'p> Table<'p> {
    /// The entry that has the key, or else the one that it would get.
    #[inline]
    fn entry(&self, key: u32) -> &'p Entry<'p> {
        // Scales a 32-bit hash to the length, with no division.
        let mut at = ((u64::from(key.wrapping_mul(0x9E37_79B9)) * self.entries.len() as u64) >> 32) as usize;
        loop {
            let entry = &self.entries[at];
            if [FREE, key].contains(&{ entry.get().key }) {
                return entry;
            }
            at = if at + 1 == self.entries.len() { 0 } else { at + 1 };
        }
    }
}

impl<'p> Found<'p> {
    #[inline]
    pub fn get(&self, name: Name) -> Option<Option<PropertyRef<'p>>> {
        let table = self.0.get()?;
        let slot = table.entry(key_of(name)).get();
        (slot.key != FREE || table.is_complete.get()).then_some(slot.property)
    }

    pub fn is_complete(&self) -> bool {
        self.0.get().is_some_and(|table| table.is_complete.get())
    }

    /// Says that every property has been stored.
    pub fn complete(&self, arena: &'p Bump) {
        self.with_room(arena, 0).is_complete.set(true);
    }

    /// Makes room for so many properties in all, since a table that is outgrown stays in the arena.
    pub fn reserve(&self, arena: &'p Bump, count: usize) {
        let answers = self.0.get().into_iter().flat_map(|table| table.entries).map(Cell::get);
        let misses = answers.filter(|answer| answer.key != FREE && { answer.property }.is_none()).count();
        self.with_room(arena, count + misses);
    }

    /// Stores an answer unless there is one, and returns the one that stands.
    pub fn settle(&self, arena: &'p Bump, name: Name, property: Option<PropertyRef<'p>>) -> Option<PropertyRef<'p>> {
        let table = self.with_room(arena, self.0.get().map_or(0, |table| table.used.get() as usize) + 1);
        let entry = table.entry(key_of(name));
        if entry.get().key != FREE {
            return entry.get().property;
        }
        entry.set(Answer { key: key_of(name), property });
        table.used.update(|used| used + 1);
        property
    }

    #[inline]
    fn with_room(&self, arena: &'p Bump, count: usize) -> &'p Table<'p> {
        let length = count + count / 3 + 1;
        self.0.get().filter(|table| table.entries.len() >= length).unwrap_or_else(|| self.grow(arena, length))
    }

    fn grow(&self, arena: &'p Bump, length: usize) -> &'p Table<'p> {
        let (old, used) = self.0.get().map_or((&[][..], 0), |table| (table.entries, table.used.get()));
        let entries = arena.alloc_slice_fill_default(length.max(old.len() * 2).max(MIN_ENTRIES));
        let table = &*arena.alloc(Table { entries, used: Cell::new(used), is_complete: Cell::new(self.is_complete()) });
        old.iter().map(Cell::get).filter(|answer| answer.key != FREE).for_each(|kept| table.entry(kept.key).set(kept));
        self.0.set(Some(table));
        table
    }
}
