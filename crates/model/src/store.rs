//! Handles and tables. None lends out its contents, so the checker can recurse freely through `&self`.

use crate::Node;

use bumpalo::Bump;
use jslint_project::FileId;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::{Cell, RefCell};
use std::collections::hash_map::Entry;
use std::hash::{BuildHasher, Hash, Hasher};

/// A reference into the arena that is compared and hashed by address.
pub struct Id<'p, T>(pub(crate) &'p T);

impl<T> Id<'_, T> {
    pub(crate) fn address(self) -> u64 {
        std::ptr::from_ref(self.0) as usize as u64
    }
}

impl<T> Clone for Id<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Id<'_, T> {}

impl<T> PartialEq for Id<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl<T> Eq for Id<'_, T> {}

impl<T> Hash for Id<'_, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.address());
    }
}

impl<T> std::ops::Deref for Id<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0
    }
}

const MAX_CLEARED_CAPACITY: usize = 4096;

pub struct Memo<K, V>(RefCell<FxHashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo(RefCell::default())
    }
}

impl<K: Hash + Eq, V: Copy> Memo<K, V> {
    pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: std::borrow::Borrow<Q>,
    {
        self.0.borrow().get(key).copied()
    }

    pub fn set(&self, key: K, value: V) {
        self.0.borrow_mut().insert(key, value);
    }

    /// If computing the value also stores one, that one stands.
    pub fn get_or(&self, key: K, compute: impl FnOnce() -> V) -> V {
        self.get(&key).unwrap_or_else(|| self.settle(key, compute()))
    }

    /// Stores a value unless there is one, and returns the one that stands.
    pub fn settle(&self, key: K, value: V) -> V {
        // To read a new entry back would wait for its line of the cache.
        match self.0.borrow_mut().entry(key) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(gap) => {
                gap.insert(value);
                value
            }
        }
    }

    pub fn keys(&self) -> Vec<K>
    where
        K: Copy,
    {
        self.0.borrow().keys().copied().collect()
    }

    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    pub fn clear(&self) {
        let mut map = self.0.borrow_mut();
        // Emptying a table takes time by its capacity.
        if map.capacity() > MAX_CLEARED_CAPACITY { *map = FxHashMap::default() } else { map.clear() }
    }
}

/// Values that are found by their content, and so need no copy of it as a key.
pub struct Pool<V>(Memo<u64, V>);

impl<V> Default for Pool<V> {
    fn default() -> Self {
        Pool(Memo::default())
    }
}

impl<V: Copy + PartialEq> Pool<V> {
    /// If creating the value also stores one, that one stands.
    #[inline]
    pub fn get_or(&self, content: impl Hash, is_it: impl Fn(V) -> bool, create: impl FnOnce() -> V) -> V {
        // Contents with the same hash take the keys after it.
        let mut key = FxBuildHasher.hash_one(content);
        while let Some(known) = self.0.get(&key) {
            if is_it(known) {
                return known;
            }
            key = key.wrapping_add(1);
        }
        let value = create();
        loop {
            let standing = self.0.settle(key, value);
            if standing == value || is_it(standing) {
                return standing;
            }
            key = key.wrapping_add(1);
        }
    }
}

/// A list that is worked out at most once. It takes half the room of a slice.
pub struct LazyList<'p, V>(Cell<Option<&'p &'p [V]>>);

impl<V> Default for LazyList<'_, V> {
    fn default() -> Self {
        LazyList(Cell::new(None))
    }
}

impl<'p, V> LazyList<'p, V> {
    #[inline]
    pub fn get(&self) -> Option<&'p [V]> {
        self.0.get().copied()
    }

    pub fn set(&self, arena: &'p Bump, list: &'p [V]) -> &'p [V] {
        self.0.set(Some(if list.is_empty() { const { &(&[] as &[V]) } } else { arena.alloc(list) }));
        list
    }
}

/// Like [`Memo::get_or`], for one value.
pub fn cached<V: Copy>(cell: &Cell<Option<V>>, compute: impl FnOnce() -> V) -> V {
    cell.get().unwrap_or_else(|| {
        let value = compute();
        let value = cell.get().unwrap_or(value);
        cell.set(Some(value));
        value
    })
}

const PAGE: usize = 128;
type Page<V> = Box<[Option<V>; PAGE]>;

/// One value for each node, symbol or flow node of a file, in pages that exist only where one was asked about.
pub struct FileTable<V>(RefCell<Vec<Vec<Option<Page<V>>>>>);

impl<V> Default for FileTable<V> {
    fn default() -> Self {
        FileTable(RefCell::default())
    }
}

impl<V: Copy> FileTable<V> {
    #[inline]
    pub fn get_at(&self, file: FileId, index: usize) -> Option<V> {
        self.0.borrow().get(file.index())?.get(index / PAGE)?.as_ref()?[index % PAGE]
    }

    pub fn set_at(&self, file: FileId, index: usize, value: V) {
        self.change(file, index, |entry| *entry = Some(value));
    }

    #[inline]
    fn change<R>(&self, file: FileId, index: usize, change: impl FnOnce(&mut Option<V>) -> R) -> R {
        let mut files = self.0.borrow_mut();
        match files.get_mut(file.index()).and_then(|pages| pages.get_mut(index / PAGE)?.as_mut()) {
            Some(page) => change(&mut page[index % PAGE]),
            None => change(&mut Self::add_page(&mut files, file, index / PAGE)[index % PAGE]),
        }
    }

    #[cold]
    fn add_page(files: &mut Vec<Vec<Option<Page<V>>>>, file: FileId, page: usize) -> &mut Page<V> {
        if files.len() <= file.index() {
            files.resize_with(file.index() + 1, Vec::new);
        }
        let pages = &mut files[file.index()];
        if pages.len() <= page {
            pages.resize_with(page + 1, || None);
        }
        pages[page].insert(Box::new([None; PAGE]))
    }

    #[inline]
    pub fn get(&self, node: Node) -> Option<V> {
        self.get_at(node.file.id, node.id.index())
    }

    pub fn set(&self, node: Node, value: V) {
        self.set_at(node.file.id, node.id.index(), value);
    }

    /// Stores a value unless there is one, and returns the one that stands.
    pub fn settle(&self, node: Node, value: V) -> V {
        self.change(node.file.id, node.id.index(), |entry| *entry.get_or_insert(value))
    }
}

pub struct Stack<V>(RefCell<Vec<V>>);

impl<V> Default for Stack<V> {
    fn default() -> Self {
        Stack(RefCell::default())
    }
}

impl<V: Copy> Stack<V> {
    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn with<R>(&self, value: V, run: impl FnOnce() -> R) -> R {
        self.0.borrow_mut().push(value);
        let result = run();
        self.0.borrow_mut().pop();
        result
    }

    /// The topmost entry at or above `floor` that passes the test, with its position.
    pub fn find(&self, floor: usize, test: impl Fn(&V) -> bool) -> Option<(usize, V)> {
        self.0.borrow().iter().copied().enumerate().skip(floor).rfind(|(_, value)| test(value))
    }

    pub fn count(&self, test: impl Fn(&V) -> bool) -> usize {
        self.0.borrow().iter().filter(|value| test(value)).count()
    }
}

/// Runs something with a cell set to another value.
pub fn with_value<V: Copy, R>(cell: &Cell<V>, value: V, run: impl FnOnce() -> R) -> R {
    let outer = cell.replace(value);
    let result = run();
    cell.set(outer);
    result
}
