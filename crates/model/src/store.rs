//! Handles and tables. None lends out its contents, so the checker can recurse freely through `&self`.

use crate::Node;
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use std::hash::{Hash, Hasher};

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
        self.get(&key).unwrap_or_else(|| {
            let value = compute();
            *self.0.borrow_mut().entry(key).or_insert(value)
        })
    }

    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    pub fn clear(&self) {
        self.0.borrow_mut().clear();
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

const PAGE: usize = 256;
type Page<V> = Box<[Option<V>; PAGE]>;

/// One value for each node, in pages that exist only where a node was asked about.
pub struct NodeTable<V>(RefCell<Vec<Vec<Option<Page<V>>>>>);

impl<V> Default for NodeTable<V> {
    fn default() -> Self {
        NodeTable(RefCell::default())
    }
}

impl<V: Copy> NodeTable<V> {
    #[inline]
    pub fn get(&self, node: Node) -> Option<V> {
        let index = node.id.index();
        self.0.borrow().get(node.file.id.index())?.get(index / PAGE)?.as_ref()?[index % PAGE]
    }

    pub fn set(&self, node: Node, value: V) {
        let (mut files, file, index) = (self.0.borrow_mut(), node.file.id.index(), node.id.index());
        if files.len() <= file {
            files.resize_with(file + 1, Vec::new);
        }
        if files[file].is_empty() {
            files[file].resize_with(node.file.tree.size().div_ceil(PAGE), || None);
        }
        files[file][index / PAGE].get_or_insert_with(|| Box::new([None; PAGE]))[index % PAGE] = Some(value);
    }

    /// Stores a value unless there is one, and returns the one that stands.
    pub fn settle(&self, node: Node, value: V) -> V {
        self.get(node).unwrap_or_else(|| {
            self.set(node, value);
            value
        })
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
