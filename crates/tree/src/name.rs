//! Interned strings, shared by all threads.

use bumpalo::Bump;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::cell::Cell;
use std::fmt;
use std::hash::BuildHasher;
use std::sync::{LazyLock, Mutex, PoisonError};

/// An interned string. Ids depend on thread timing, so they have no order.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Name(u32);

macro_rules! known_names {
    ($($constant:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($constant,)* }
        const KNOWN: &[&str] = &[$($text,)*];
        /// Names that the type model matches on.
        pub mod known {
            pub const COUNT: usize = super::KNOWN.len();
            $(pub const $constant: super::Name = super::Name(super::Position::$constant as u32);)*
        }
    };
}

known_names! {
    // No source text holds this character, so it stands for "no name".
    NONE = "\u{1}", EMPTY = "", STAR = "*", DEFAULT = "default", EXPORT_EQUALS = "export=", THIS = "this",
    UNDEFINED = "undefined", ARGUMENTS = "arguments", GLOBAL_THIS = "globalThis", REQUIRE = "require",
    MODULE = "module", EXPORTS = "exports", PROTOTYPE = "prototype", CONSTRUCTOR = "constructor", LENGTH = "length",
    PUSH = "push", UNSHIFT = "unshift", THEN = "then", NEXT = "next", DONE = "done", VALUE = "value", GET = "get",
    SET = "set", HAS = "has", DELETE = "delete", CLEAR = "clear", FOR_EACH = "forEach", CONST = "const",
    DEFINE_PROPERTY = "defineProperty", ITERATOR = "__@iterator", ASYNC_ITERATOR = "__@asyncIterator",
    HAS_INSTANCE = "__@hasInstance", OBJECT = "Object", FUNCTION = "Function", CALLABLE_FUNCTION = "CallableFunction",
    NEWABLE_FUNCTION = "NewableFunction", STRING = "String", NUMBER = "Number", BOOLEAN = "Boolean", BIG_INT = "BigInt",
    SYMBOL = "Symbol", SYMBOL_CONSTRUCTOR = "SymbolConstructor", ARRAY = "Array", READONLY_ARRAY = "ReadonlyArray",
    REG_EXP = "RegExp", PROMISE = "Promise", PROMISE_LIKE = "PromiseLike", AWAITED = "Awaited", OMIT = "Omit",
    THIS_TYPE = "ThisType", GENERATOR = "Generator", ASYNC_GENERATOR = "AsyncGenerator", ITERABLE = "Iterable",
    I_ARGUMENTS = "IArguments", IMPORT_META = "ImportMeta", TEMPLATE_STRINGS = "TemplateStringsArray", MAP = "Map",
    WEAK_MAP = "WeakMap", READONLY_MAP = "ReadonlyMap", ERROR = "Error", JSX = "JSX", FINALLY = "finally",
    FILTER = "filter", FIND = "find", FIND_INDEX = "findIndex", FIND_LAST = "findLast", SOME = "some", EVERY = "every",
    FIND_LAST_INDEX = "findLastIndex",
}

const SHARDS: usize = 64;
const RECENT_NAMES: usize = 1 << 13;

struct Interner {
    texts: boxcar::Vec<&'static str>,
    /// Each name is kept with its hash, so that a table grows without reading any text.
    ids: [Mutex<HashTable<(u32, Name)>>; SHARDS],
}

impl Interner {
    #[inline(never)]
    fn intern(&self, text: &str) -> Name {
        let hash = FxBuildHasher.hash_one(text);
        let mut ids = self.ids[(hash >> 40) as usize % SHARDS].lock().unwrap_or_else(PoisonError::into_inner);
        // A table reads both ends of a hash.
        let (hash, spread) = (hash as u32, |hash: u32| u64::from(hash) << 32 | u64::from(hash));
        let is_it = |&(other, name): &(u32, Name)| other == hash && self.texts[name.0 as usize] == text;
        let add = || (hash, Name(self.texts.push(TEXTS.with(|texts| &*texts.alloc_str(text))) as u32));
        ids.entry(spread(hash), is_it, |entry| spread(entry.0)).or_insert_with(add).get().1
    }
}

static INTERNER: LazyLock<Interner> = LazyLock::new(|| {
    let interner = Interner { texts: boxcar::Vec::new(), ids: std::array::from_fn(|_| Mutex::default()) };
    for text in KNOWN {
        interner.intern(text);
    }
    interner
});

/// The first 16 bytes of a text, padded with zeros, and its length.
#[derive(Clone, Copy, PartialEq)]
struct Prefix([u64; 2], u32);

impl Prefix {
    /// Only `length` of the bytes count. Masking the others takes no branch, and lengths are hard to predict.
    #[inline]
    fn of(bytes: [u8; 16], length: usize) -> Prefix {
        let kept = u128::from_le_bytes(bytes) & u128::MAX.unbounded_shr(128 - 8 * length.min(16) as u32);
        Prefix([kept as u64, (kept >> 64) as u64], length as u32)
    }
}

thread_local! {
    static TEXTS: &'static Bump = Box::leak(Box::default());
    /// Keeps the common case off the locks, and spares it comparing texts.
    static RECENT: Box<[Cell<(Prefix, Name)>]> = vec![Cell::new((Prefix([0; 2], 0), known::EMPTY)); RECENT_NAMES].into();
}

impl Name {
    pub fn new(text: &str) -> Name {
        Name::starting(text.as_bytes(), text)
    }

    /// Like `new`, and quicker if `rest` starts with the text and goes on beyond it.
    #[inline]
    pub fn starting(rest: &[u8], text: &str) -> Name {
        let padded = || {
            let mut bytes = [0; 16];
            bytes[..rest.len()].copy_from_slice(rest);
            bytes
        };
        let prefix = Prefix::of(rest.first_chunk().copied().unwrap_or_else(padded), text.len());
        let slot = FxBuildHasher.hash_one((prefix.0[0], prefix.0[1], prefix.1)) as usize % RECENT_NAMES;
        let (known, name) = RECENT.with(|recent| recent[slot].get());
        if known == prefix && (text.len() <= 16 || name.as_str() == text) {
            return name;
        }
        let name = INTERNER.intern(text);
        RECENT.with(|recent| recent[slot].set((prefix, name)));
        name
    }

    #[inline]
    pub fn as_str(self) -> &'static str {
        INTERNER.texts[self.0 as usize]
    }

    pub fn is_some(self) -> bool {
        self != known::NONE
    }

    /// Whether this is the key of a symbol-named property.
    pub fn is_symbol(self) -> bool {
        self.as_str().starts_with("__@")
    }

    /// As a message shows a property: a symbol's name stands in square brackets.
    pub fn shown(self) -> String {
        match self.as_str().strip_prefix("__@") {
            Some(label) => format!("[{}]", label.split('@').next().unwrap_or(label)),
            None => self.to_string(),
        }
    }

    /// The number that this property name spells, if it spells one the way JavaScript prints it.
    pub fn as_number(self) -> Option<f64> {
        let text = self.as_str();
        if !text.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
            return None;
        }
        text.parse().ok().filter(|&value| crate::Number::new(value).to_string() == text)
    }

    /// A small number that no other name has. It differs from run to run.
    #[inline]
    pub fn key(self) -> u32 {
        self.0
    }

    /// One of 64 bits, for sets of names that may give false positives.
    #[inline]
    pub fn filter_bit(self) -> u64 {
        1 << (self.0.wrapping_mul(0x9E37_79B9) >> 26)
    }

    /// Another bit, for when the name is assigned to.
    #[inline]
    pub fn target_bit(self) -> u64 {
        self.filter_bit().rotate_left(17)
    }
}

/// A bit for each name.
#[derive(Default)]
pub struct NameSet(Vec<u64>);

impl NameSet {
    /// Says whether it is new.
    #[inline]
    pub fn insert(&mut self, name: Name) -> bool {
        let (word, is_new) = (name.0 as usize / 64, !self.contains(name));
        if self.0.len() <= word {
            self.0.resize(word + 1, 0);
        }
        self.0[word] |= 1 << (name.0 % 64);
        is_new
    }

    #[inline]
    pub fn remove(&mut self, name: Name) {
        self.0.get_mut(name.0 as usize / 64).into_iter().for_each(|word| *word &= !(1 << (name.0 % 64)));
    }

    #[inline]
    pub fn contains(&self, name: Name) -> bool {
        self.0.get(name.0 as usize / 64).is_some_and(|word| word >> (name.0 % 64) & 1 != 0)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
