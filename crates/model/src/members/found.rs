//! The look-ups that one type has answered.

use crate::checker::Checker;
use crate::members::property::PropertyRef;
use jslint_tree::Name;
use std::cell::{Cell, RefCell};

type Entry<'p> = Cell<Answer<'p>>;

/// Packed, since these tables are a large part of a model.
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
    coverage: Cell<Coverage>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Coverage {
    #[default]
    Partial,
    /// The type's list holds all the properties, and the table can be filled from it.
    Listed,
    /// The table holds them all, so a name that it lacks needs no entry.
    Complete,
}

/// Tables that were outgrown, by the logarithm of their length. An arena takes nothing back.
#[derive(Default)]
pub(crate) struct SpareTables<'p>(RefCell<[Vec<&'p Table<'p>>; 32]>);

impl<'p> SpareTables<'p> {
    fn give(&self, table: &'p Table<'p>) {
        self.0.borrow_mut()[table.entries.len().ilog2() as usize].push(table);
    }

    /// An empty table with at least so many entries.
    fn take(&self, length: usize) -> Option<&'p Table<'p>> {
        let table = self.0.borrow_mut()[length.next_power_of_two().ilog2() as usize].pop()?;
        table.entries.iter().for_each(|entry| entry.set(Answer::default()));
        Some(table)
    }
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
        (slot.key != FREE || table.coverage.get() == Coverage::Complete).then_some(slot.property)
    }

    fn coverage(&self) -> Coverage {
        self.0.get().map(|table| table.coverage.get()).unwrap_or_default()
    }

    /// Whether the type's list holds all that a look-up could find.
    pub fn is_listed(&self) -> bool {
        self.coverage() != Coverage::Partial
    }

    /// `is_stored` says that each property of the list was looked up, and so is in the table already.
    pub fn mark_listed(&self, checker: &Checker<'p>, is_stored: bool) {
        let coverage = if is_stored { Coverage::Complete } else { Coverage::Listed };
        self.with_room(checker, 0, Growth::Exact).coverage.set(coverage);
    }

    /// Stores all the properties that the type has.
    pub fn fill(&self, checker: &Checker<'p>, all: &[PropertyRef<'p>]) -> &Self {
        self.reserve(checker, all.len());
        all.iter().for_each(|&property| _ = self.settle(checker, property.name, Some(property)));
        self.mark_listed(checker, true);
        self
    }

    /// Makes room for so many properties in all, in one step.
    pub fn reserve(&self, checker: &Checker<'p>, count: usize) {
        let answers = self.0.get().into_iter().flat_map(|table| table.entries).map(Cell::get);
        let misses = answers.filter(|answer| answer.key != FREE && { answer.property }.is_none()).count();
        self.with_room(checker, count + misses, Growth::Exact);
    }

    /// Stores an answer unless there is one, and returns the one that stands.
    pub fn settle(
        &self,
        checker: &Checker<'p>,
        name: Name,
        property: Option<PropertyRef<'p>>,
    ) -> Option<PropertyRef<'p>> {
        let count = self.0.get().map_or(0, |table| table.used.get() as usize) + 1;
        let table = self.with_room(checker, count, Growth::Doubling);
        let entry = table.entry(key_of(name));
        if entry.get().key != FREE {
            return entry.get().property;
        }
        entry.set(Answer { key: key_of(name), property });
        table.used.update(|used| used + 1);
        property
    }

    #[inline(always)]
    fn with_room(&self, checker: &Checker<'p>, count: usize, growth: Growth) -> &'p Table<'p> {
        let length = count + count / 3 + 1;
        let grown = || self.grow(checker, if growth == Growth::Exact { length } else { length.next_power_of_two() });
        self.0.get().filter(|table| table.entries.len() >= length).unwrap_or_else(grown)
    }

    #[cold]
    fn grow(&self, checker: &Checker<'p>, length: usize) -> &'p Table<'p> {
        let (arena, spare, length) = (checker.arena, &checker.tables.spare_tables, length.max(MIN_ENTRIES));
        let table = spare.take(length).unwrap_or_else(|| {
            let entries = arena.alloc_slice_fill_default(length);
            arena.alloc(Table { entries, used: Cell::new(0), coverage: Cell::default() })
        });
        table.used.set(self.0.get().map_or(0, |old| old.used.get()));
        table.coverage.set(self.coverage());
        if let Some(old) = self.0.replace(Some(table)) {
            let answers = old.entries.iter().map(Cell::get).filter(|answer| answer.key != FREE);
            answers.for_each(|kept| table.entry(kept.key).set(kept));
            spare.give(old);
        }
        table
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Growth {
    Exact,
    Doubling,
}
